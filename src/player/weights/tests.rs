use std::rc::Rc;

use super::increments::Increments;
use super::labels::shown_weight;
use crate::algorithms::Params;
use crate::graph::{EntityId, Graph, HEAVIEST, Point};
use crate::job::{Job, Request};
use crate::machine::mix;
use crate::player::story::Role;
use crate::player::testing::{STAGE, examples, open, story_of};
use crate::player::{Detail, Frame, Move, Panel, Panels};
use crate::scene::{Item, Mark, Scene, Shape};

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
        let is_fold = panels.player.snapshot.segment.as_ref().is_some_and(|it| it.0.role == Role::Fold);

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
    const PROGRAM: &str = r#"graph
shared x[1]
span "Start"
  x[0] = 1
span "Work"
  x[0] = 2
  if weight[0] < weight[3] then
    span "Extra"
      x[0] = 3
  x[0] = 4
span "End"
  x[0] = 5"#;
    let mut panels = open(crate::testing::program_job(PROGRAM, 1, &path_of(&[1.0, 2.0])));
    panels.player.set_range(Some("Work/Extra to End")).unwrap();
    panels.player.open_at(None, None, Some("Work/Extra"));
    let before = panels.player.frame();
    assert_eq!((before.step, panels.player.range()), (3, 2..5));

    assert!(set_weights(&mut panels, "0=3"));
    assert_eq!((panels.player.position().done, panels.player.range()), (3, 1..4));
    assert_eq!(linked(&panels).player.range(), 1..4);
    assert!(set_weights(&mut panels, ""));
    assert_eq!((panels.player.frame(), panels.player.range()), (before, 2..5));
}

#[test]
fn a_scene_stays_on_its_example_until_the_reader_moves() {
    let focus = |panels: &Panels| panels.player.snapshot.explanation.as_ref().unwrap().focus;
    let mut held = 0;
    story_of(&mut example("boruvka", "eight-towns"), |panels| {
        let (before, step) = (focus(panels), panels.player.position().done);
        for edge in 0..11 {
            set_weights(panels, &format!("{edge}=0"));
            if panels.player.case().is_some() {
                held += 1;
                assert_eq!((focus(panels), focus(&linked(panels))), (before, before));
                let mut returned = linked(panels);
                [Move::Start, Move::Step(step)].into_iter().for_each(|to| returned.go(to).unwrap());
                assert_ne!(focus(&returned), before);
            }
        }
        set_weights(panels, "");
    });
    assert!(held > 0);
}

#[test]
fn every_weight_on_the_stage_can_be_taken_hold_of_and_looks_changed_and_no_other_number() {
    for (name, job) in examples() {
        let text = all_raised(&job.graph);
        let mut plain = open(job);
        let mut panels = open(plain.player.recording.with_weights(&text).unwrap().job);
        story_of(&mut panels, |panels| {
            let recording = panels.player.recording.clone();
            let weights = |panels: &mut Panels| {
                let stage = panels.picture(Panel::Stage, STAGE, 1.0).items;
                let names = &panels.player.recording.job.names;
                Vec::from_iter(stage.into_iter().filter(|item| shown_weight(names, item).is_some()))
            };
            for item in weights(panels) {
                assert_eq!(item.mark, Some(Mark::Changed), "{name}");
                let (id, _) = panels.weight_at(item.shape.bounds().center()).expect(&name);
                let (shown, own) = (shown_weight(&recording.job.names, &item).unwrap(), recording.job.graph.edge(id));
                assert_eq!((shown.u, shown.v, shown.weight), (own.u, own.v, own.weight), "{name}");
            }
            // A number that only happens to equal a weight is still there when the weight has changed.
            let stage = panels.picture(Panel::Stage, STAGE, 1.0).items;
            let text_of = |item: &Item| if let Shape::Text(it) = &item.shape { it.text.clone() } else { String::new() };
            for item in weights(&mut plain) {
                let is_same = |it: &Item| (it.key, it.entity, text_of(it)) == (item.key, item.entity, text_of(&item));
                assert!(!stage.iter().any(is_same), "{name}: {item:?}");
            }
            plain.go(Move::Next).unwrap();
        });
    }
}

#[test]
fn the_keyboards_cursor_stays_on_its_weight_and_finds_none_where_weights_play_no_part() {
    let graph = example("boruvka", "eight-towns").player.recording.job.graph.clone();
    let on_edge = |algorithm: &str| {
        let mut panels = open(Job::new(&request(algorithm), graph.clone()).unwrap());
        panels.picture(Panel::Stage, STAGE, 1.0);
        let mut names = std::iter::from_fn(|| panels.move_cursor(Panel::Stage, 1)).take(60);
        assert!(names.any(|name| name.starts_with("edge E–F")), "{algorithm}");
        panels
    };
    let mut panels = on_edge("boruvka");
    assert!(set_weights(&mut panels, "7=20"));
    assert_eq!(panels.weight_at_cursor(), Some(7));
    assert_eq!(on_edge("connectivity").weight_at_cursor(), None);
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
    (0..2).for_each(|_| panels.go(Move::Next).unwrap());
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
    assert!(panels.player.stage_in_words().iter().any(|it| it.starts_with("1–2 weighs 3, and was 2.")));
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
