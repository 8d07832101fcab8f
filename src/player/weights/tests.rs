use std::rc::Rc;

use super::increments::Increments;
use crate::algorithms::Params;
use crate::graph::{EntityId, Graph, HEAVIEST, Point};
use crate::job::{Job, Request};
use crate::machine::mix;
use crate::player::testing::{STAGE, examples, open, story_of};
use crate::player::{Detail, Frame, Move, Panel, Panels};
use crate::scene::Scene;

fn request(algorithm: &str) -> Request {
    Request { algorithm: algorithm.into(), params: Params::Classroom, ..Request::default() }
}

fn example(algorithm: &str, name: &str) -> Panels {
    open(crate::lessons::find(algorithm).unwrap().example(name).unwrap().job(&request(algorithm)).unwrap())
}

fn path_of(weights: &[f64]) -> Graph {
    let mut graph = Graph::default();
    (0..=weights.len()).for_each(|v| _ = graph.add_vertex(v.to_string()));
    weights.iter().enumerate().for_each(|(v, &weight)| graph.add_edge(v, v + 1, weight, weight.to_string()));
    graph
}

/// As the page does. Says whether that took a new run.
fn set_weights(panels: &mut Panels, text: &str) -> bool {
    let Some(mut recording) = panels.set_weights(text).unwrap() else { return false };
    assert!(recording.advance(u64::MAX));
    let mut player = panels.player_for(recording);
    while !player.build_story() {}
    panels.continue_in(player);
    true
}

/// The player that a link to this one would open.
fn linked(Panels { player, .. }: &Panels) -> Panels {
    let mut linked = open(player.recording.with_weights(&player.weights().unwrap_or_default()).unwrap().job);
    linked.player.set_range(player.range_text.as_deref()).unwrap();
    linked.go(Move::Detail(player.detail)).unwrap();
    linked.player.open_at(Some(player.position().done), player.cycle(), player.anchor().as_deref());
    linked.player.set_case(player.case().as_deref()).unwrap();
    linked
}

fn look(panels: &mut Panels) -> (Frame, [Scene; 2]) {
    let sizes = [(Panel::Stage, STAGE), (Panel::Memory, Point::new(1320.0, 210.0))];
    (panels.player.frame(), sizes.map(|(panel, size)| panels.picture(panel, size, 1.0)))
}

/// A change of every weight that keeps their order.
fn all_raised(graph: &Graph) -> String {
    graph.edges().map(|edge| format!("{}={} ", edge.id, edge.weight + 100.25)).collect()
}

fn report(panels: &Panels) -> String {
    crate::prose::json(&panels.player.recording.job.report())
}

#[test]
fn weights_in_the_same_order_need_no_run_and_tell_what_a_fresh_run_tells() {
    for (name, job) in examples() {
        let text = all_raised(&job.graph);
        let mut panels = open(job);
        assert!(panels.player.is_quick(), "{name}");
        assert!(!set_weights(&mut panels, &text), "{name}");
        let mut fresh = linked(&panels);
        assert_eq!(report(&panels), report(&fresh), "{name}");
        story_of(&mut panels, |panels| {
            assert_eq!(panels.player.frame(), fresh.player.frame(), "{name}");
            fresh.go(Move::Next).unwrap();
        });
    }
}

#[test]
fn a_new_run_keeps_the_idea_and_a_link_or_the_original_weights_give_the_same_picture() {
    for (seed, (name, job)) in (0..).zip(examples()) {
        let random = |nth: u64, end: usize| (mix(seed, nth) % end as u64) as usize;
        let text = format!("{}=-9 {}=999", random(0, job.graph.m()), random(1, job.graph.m()));
        let mut panels = open(job);
        panels.go(Move::Scrub(random(2, 100) as f64 / 100.0)).unwrap();
        let detail = [Detail::Story, Detail::Story, Detail::Steps, Detail::Cycles][random(3, 4)];
        panels.go(Move::Detail(detail)).unwrap();
        panels.go(Move::Next).unwrap();
        let (before, anchor) = (look(&mut panels), panels.player.anchor());
        let is_fold =
            panels.player.snapshot.segment.as_ref().is_some_and(|it| it.0.role == super::super::story::Role::Fold);

        set_weights(&mut panels, &text);
        let player = &panels.player;
        let has_span = anchor.as_deref().and_then(|it| player.anchor_of(player.anchored(it)?)) == anchor;
        assert_eq!(player.detail, detail, "{name}");
        assert!(player.anchor() == anchor || !has_span || is_fold || before.0.at_end, "{name}: {anchor:?}");
        assert!(look(&mut linked(&panels)) == look(&mut panels), "{name}: {text}");

        set_weights(&mut panels, "");
        assert!(look(&mut panels) == before, "{name}: {text}");
        assert_eq!((panels.player.weights(), panels.player.case()), (None, None), "{name}");
    }
}

#[test]
fn a_place_and_a_range_that_one_run_lacks_come_back_with_the_next() {
    let mut panels = example("boruvka", "three-rounds");
    panels.player.set_range(Some("Round 2 to Round 3/Hook")).unwrap();
    panels.player.open_at(None, None, Some("Round 3/Hook"));
    let (before, range) = (panels.player.frame(), panels.player.range());
    // The two halves now join in the second round.
    assert!(set_weights(&mut panels, "15=11.5"));
    assert_eq!(panels.player.anchored("Round 3/Hook"), None);
    assert_eq!(panels.player.range(), range.start..panels.player.steps());
    assert_eq!(linked(&panels).player.range(), panels.player.range());
    assert!(set_weights(&mut panels, ""));
    assert_eq!((panels.player.frame(), panels.player.range()), (before, range));
}

#[test]
fn a_scene_stays_on_its_example_until_the_reader_moves() {
    let mut held = 0;
    for edge in 0..11 {
        let mut panels = example("boruvka", "eight-towns");
        panels.go(Move::Next).unwrap();
        let focus = |panels: &Panels| panels.player.snapshot.explanation.as_ref().unwrap().focus;
        let before = focus(&panels);
        set_weights(&mut panels, &format!("{edge}=0"));
        assert_eq!(focus(&panels), before);
        held += usize::from(panels.player.case().is_some());
        panels.go(Move::Next).unwrap();
        assert_eq!(panels.player.case(), None);
    }
    assert!(held > 0);
}

#[test]
fn what_the_reader_has_arranged_stays_and_a_link_has_the_same_layout() {
    let mut panels = open(Job::new(&request("boruvka"), path_of(&[1.0, 5.0, 2.0, 4.0, 3.0])).unwrap());
    let points = panels.player.placement.points.clone();
    set_weights(&mut panels, "0=9");
    assert_eq!(linked(&panels).player.placement.points, points);

    panels.player.set_positions(Some("0_0_1_1_2_2_3_3_4_4_5_5")).unwrap();
    panels.go(Move::Next).unwrap();
    panels.player.pick(Some(EntityId::vertex(4)));
    [Move::Pin(Some(1)), Move::Into].into_iter().for_each(|to| panels.go(to).unwrap());
    panels.zoom(2.0, Point::default());
    let arranged = |Panels { player, camera, .. }: &Panels| {
        (player.positions(), player.view(), player.picked, player.anchor(), player.replay.is_some(), *camera)
    };
    let before = arranged(&panels);
    assert!(set_weights(&mut panels, "1=0"));
    assert_eq!(arranged(&panels), before);
}

#[test]
fn an_open_question_is_about_the_new_weights_and_an_exercise_starts_again() {
    let mut panels = example("boruvka", "eight-towns");
    panels.player.set_predict(Some("picks")).unwrap();
    panels.go(Move::Next).unwrap();
    panels.go(Move::Answer(0)).unwrap();
    let text = all_raised(&panels.player.recording.job.graph);
    assert!(!set_weights(&mut panels, &text));
    let frame = panels.player.frame();
    assert_eq!(frame.quiz.unwrap().is_right, Some(false));
    assert!(frame.narration.contains(".25)"), "{}", frame.narration);

    assert!(set_weights(&mut panels, "4=0"));
    let quiz = panels.player.quiz.as_ref().unwrap();
    assert!(quiz.is_right.is_none() && quiz.question.answer.entities().contains(&EntityId::edge(4)));

    panels.player.set_exercise(true).unwrap();
    for text in ["4=0.5", ""] {
        (0..2).for_each(|_| panels.go(Move::Next).unwrap());
        assert_eq!(panels.player.frame().score.unwrap().made, 1);
        set_weights(&mut panels, text);
        assert_eq!(panels.player.frame().score.unwrap().made, 0);
    }
}

#[test]
fn a_tie_goes_to_the_earlier_edge_or_to_the_tree_under_verification() {
    let mut graph = path_of(&[1.0, 2.0]);
    graph.add_edge(0, 2, 3.0, "3");
    let mut panels = open(Job::new(&request("boruvka"), graph.clone()).unwrap());
    assert!(!set_weights(&mut panels, "1=3"));
    assert_eq!(panels.player.recording.job.report().weight, 4.0);
    assert_eq!(
        panels.player.weight_in_words(1, 3.0),
        "1–2 weighs 3, and was 2. It ties with 0–2, which counts as heavier."
    );
    assert!(set_weights(&mut panels, "2=2 1=2.5"));
    assert_eq!(panels.player.recording.job.report().forest, [0, 2]);

    let mut panels = open(Job::new(&Request { tree: Some("0 2".into()), ..request("verify") }, graph).unwrap());
    assert_eq!(panels.player.recording.job.report().minimum, Some(false));
    assert!(set_weights(&mut panels, "1=3"));
    let report = panels.player.recording.job.report();
    assert_eq!((report.minimum, report.forest), (Some(true), vec![0, 2]));
    assert!(panels.player.weight_in_words(1, 3.0).ends_with("counts as lighter."));
}

#[test]
fn an_export_under_way_keeps_its_weights() {
    let mut panels = example("boruvka", "eight-towns");
    let shared = Rc::clone(&panels.player.recording);
    set_weights(&mut panels, "0=3.5");
    assert_eq!((shared.job.graph.edge(0).label, panels.player.recording.job.graph.edge(0).label), ("3", "3.5"));
}

#[test]
fn bad_text_is_refused_and_an_edge_answers_to_both_its_weights() {
    let mut panels = example("boruvka", "eight-towns");
    set_weights(&mut panels, " 3=1e20\n0=7 1=5.0 0=−0.50 ");
    for (text, complaint) in [
        ("7", "ID=WEIGHT"),
        ("11=1", "no edge `11`: the graph has 11 edges"),
        ("-1=1", "no edge `-1`"),
        ("A–B=1", "no edge `A–B`"),
        ("1=2 0=", "is not a number"),
        ("0=NaN", "not a finite number"),
        ("0=1e301", "beyond"),
    ] {
        let error = panels.set_weights(text).err().unwrap();
        assert!(error.contains(complaint), "{error}");
    }
    assert_eq!(panels.player.weights().unwrap(), "0=-0.5 3=1e20");
    for name in ["A–B (3)", "A–B (-0.5)"] {
        assert_eq!(panels.player.recording.job.names.find(name), Some(EntityId::edge(0)));
    }
}

#[test]
fn increments_suit_the_graphs_own_weights() {
    let check = |weights: &[f64], direction: i32, expected: &[f64]| {
        let increments = Increments::new(&path_of(weights), 0);
        let reached = (1..=expected.len() as i32).map(|count| increments.apply(weights[0], direction * count));
        assert_eq!(Vec::from_iter(reached), expected, "{weights:?}");
    };
    check(&[3.0, 1.0, 7.0, 12.0], 1, &[4.0, 5.0]);
    check(&[2.0, 1.0, 3.0], -1, &[1.0, 0.0, 0.0]);
    check(&[1.0, 0.0, 3.0], -1, &[0.0, -1.0]);
    check(&[0.1, 0.2, 0.4, 0.5], 1, &[0.2, 0.3, 0.4]);
    check(&[-2.5, -2.4, -2.2], -1, &[-2.6, -2.7]);
    check(&[100.0, 200.0, 300.0], 1, &[150.0, 200.0, 250.0]);
    check(&[1e12, 3e12, 5e12], 1, &[2e12, 3e12]);
    check(&[2e-9, 3e-9, 5e-9], 1, &[3e-9, 4e-9]);
    check(&[1.0, 1.0, 1.0], 1, &[2.0, 3.0]);
    check(&[0.0], 1, &[1.0]);
    check(&[HEAVIEST, -HEAVIEST], 1, &[HEAVIEST]);
    // An outlier neither sets the pace of the others nor takes for ever to reach them.
    check(&[1.0, 2.0, 3.0, 4.0, 1e9], 1, &[2.0, 3.0]);
    assert_eq!(Increments::new(&path_of(&[1e9, 1.0, 2.0, 3.0, 4.0]), 0).apply(1e9, -150), 0.0);
    // The way back leads through the original, even if that is not a round number.
    assert_eq!(Increments::new(&path_of(&[137.0, 240.0, 350.0]), 0).apply(150.0, -1), 137.0);
}
