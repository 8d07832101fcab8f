//! Runs with a safeguard switched off.

use super::explanations::{demand_none, walk};
use crate::algorithms::Params;
use crate::algorithms::verify::shunting::Shunting;
use crate::export::{Slides, beamer, paper, svg, tikz};
use crate::graph::Graph;
use crate::job::{Job, Request};
use crate::lessons::{CATALOGUE, FlawLesson, Lesson};
use crate::machine::{Fault, Model, Word};
use crate::player::testing::{PHONE_STAGE, STAGE, flawed_examples, open, story_of};
use crate::player::{Contents, Fit, Move, Panel, Player, Recording, Worksheets};
use crate::scene::Mark;
use crate::testing::{any_graph, check_all, graph_of};

fn flaws() -> impl Iterator<Item = (&'static Lesson, &'static FlawLesson)> {
    CATALOGUE.iter().flat_map(|&lesson| lesson.flaws.iter().map(move |flaw| (lesson, flaw)))
}

/// With the settings of the flaw's example, and then these.
fn request(lesson: &Lesson, flaw: &FlawLesson, settings: &[&str]) -> Request {
    let settings = settings.iter().map(|&setting| setting.into()).collect();
    Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, settings, ..Request::default() }
        .with_defaults(flaw.example.settings)
}

fn finish(mut job: Job) -> Job {
    while job.advance().is_some() {}
    job
}

/// The example, with the other graph hung from it by heavy edges. So the run goes wrong, and has more to do then.
fn with_example(flaw: &FlawLesson, other: &Graph) -> Graph {
    let example = flaw.example.graph();
    let n = example.n();
    let own = example.edges().map(|edge| (edge.u, edge.v, edge.weight as i32));
    let others = other.edges().map(|edge| (n + edge.u, n + edge.v, edge.weight as i32));
    let bridges = (0..other.n().min(3)).map(|v| (v % n, n + v, 2000 + v as i32));
    graph_of(n + other.n(), own.chain(others).chain(bridges))
}

#[test]
fn each_flaws_example_ends_on_the_harm_and_is_sound_with_the_safeguard() {
    for lesson in CATALOGUE {
        assert!(lesson.flaws.iter().map(|it| &it.flaw).eq(lesson.algorithm.flaws), "{}", lesson.algorithm.name);
    }
    for (lesson, flaw) in flaws() {
        let (name, graph) = (flaw.flaw.name, flaw.example.graph());
        let job = |settings| Job::new(&request(lesson, flaw, settings), graph.clone()).unwrap();
        let mut panels = open(job(&[]));
        story_of(&mut panels, |_| {});
        let (ending, flawed) = (panels.player.frame(), &panels.player.recording.job);
        assert!(flaw.example.name == name && (flawed.conflicts() > 0 || flawed.is_wrong() == Some(true)), "{name}");
        assert!(ending.narration.contains("With the safeguard"), "{name}: {}", ending.narration);
        let shown = panels.picture(Panel::Stage, STAGE, 1.0).marks();
        assert!(ending.conflicts > 0 || shown.contains(&Mark::Wrong), "{name}: {shown:?}");

        let sound = finish(job(&["flaw=none"]));
        assert!(sound.fault.is_none() && sound.flaw.is_none() && sound.is_wrong().is_none(), "{name}");
        assert!(!(sound.algorithm.is_wrong)(&sound.run.view(0), &sound.names.graph), "{name}");
        for settings in [&[][..], &["flaw=none"]] {
            demand_none(&walk(name, job(settings), &[STAGE, PHONE_STAGE], true));
        }
    }
}

/// A lenient model lets a run go on past its clash.
#[test]
fn a_flawed_run_on_any_graph_ends_in_a_conflict_or_a_verdict_and_can_be_shown_throughout() {
    check_all(3, any_graph(9), |other| {
        for (lesson, flaw) in flaws() {
            let is_exclusive = finish(flaw.example.job(&request(lesson, flaw, &[])).unwrap()).fault.is_some();
            let models = [None].into_iter().chain(is_exclusive.then_some(Some(Model::CrcwArbitrary)));
            for (model, graph) in models.flat_map(|it| [(it, other.clone()), (it, with_example(flaw, &other))]) {
                let job = || Job::new(&Request { model, ..request(lesson, flaw, &[]) }, graph.clone()).unwrap();
                demand_none(&walk(flaw.flaw.name, job(), &[STAGE], false));
                let mut panels = open(job());
                for (view, eighths) in lesson.views.iter().flat_map(|view| (4..=8).map(move |eighths| (view, eighths)))
                {
                    panels.player.set_view(Some(view.title)).unwrap();
                    panels.go(Move::Step(panels.player.steps() * eighths / 8)).unwrap();
                    panels.picture(Panel::Stage, STAGE, 1.0);
                }
                let (ending, job) = (panels.player.frame().narration, &panels.player.recording.job);
                assert!(matches!(job.run.fault, None | Some(Fault::Conflicts(_))));
                assert_eq!(ending.starts_with("Done, and wrong"), job.is_wrong() == Some(true), "{ending}");
                assert_eq!(ending.contains("The run stops"), job.fault.is_some(), "{ending}");
            }
        }
    });
}

#[test]
fn no_move_of_a_sound_run_is_taken_for_a_wrong_one() {
    check_all(4, any_graph(12), |other| {
        for (lesson, flaw) in flaws().filter(|(_, flaw)| flaw.flaw.name != "no-filter") {
            let job = Job::new(&request(lesson, flaw, &["flaw=none"]), with_example(flaw, &other)).unwrap();
            let mut recording = Recording { flaw: Some(flaw), ..Recording::new(job) };
            recording.advance(u64::MAX);
            assert_eq!(Player::new(recording).story.first_wrong_move, None, "{}", flaw.flaw.name);
        }
    });
}

#[test]
fn shunting_is_wrong_exactly_if_the_maximum_of_some_path_has_changed() {
    let verdicts = std::cell::RefCell::new(Vec::new());
    check_all(40, any_graph(7), |graph| {
        let settings = vec!["flaw=heavier-edge".into()];
        let job =
            finish(Job::new(&Request { algorithm: "shunting".into(), settings, ..Request::default() }, graph).unwrap());
        let (view, tree) = (job.run.view(0), &job.names.graph);
        let Some(Shunting { boruvka, .. }) = view.find() else { return };
        let above = |leaf| crate::sets::walk(&view.all(boruvka.parent), leaf);
        let has_changed = |u: usize, v: usize| {
            let given = tree.path(u, v, |_| true)?.iter().map(|arc| job.names.rank(arc.edge) as i32).max();
            let passed = (0..boruvka.nodes.len).filter(|node| above(u).contains(node) != above(v).contains(node));
            Some(given != passed.filter_map(|node| view.get(boruvka.weight, node)).map(Word::encode).max())
        };
        let is_wrong = (0..tree.n()).any(|u| (0..u).any(|v| has_changed(u, v) == Some(true)));
        assert_eq!(job.is_wrong(), Some(is_wrong));
        verdicts.borrow_mut().push(is_wrong);
    });
    assert!(verdicts.borrow().contains(&true) && verdicts.borrow().contains(&false));
}

#[test]
fn every_picture_of_every_export_of_a_flawed_run_says_so() {
    let mut panels = open(flawed_examples().next().unwrap());
    let (figure, _) = panels.figure(Contents::STAGE, Fit::AsShown, 1.0).alone(Contents::STAGE);
    let mut pictures = vec![svg(&figure, false, ""), tikz::document(&figure, false)];
    let player = &panels.player;
    pictures.extend(Slides::new(player, None, Contents::STAGE).unwrap().map(|(slide, _)| svg(&slide, false, "")));
    let (handout, _) = paper::handout(player, None, Contents::STAGE).unwrap();
    pictures.extend(handout.figures.map(|figure| svg(&figure.picture, false, "")));
    let tex: String = beamer(player, None, Contents::STAGE, false).unwrap().0.collect();
    pictures.extend(tex.split("\\only<").skip(1).map(String::from));
    assert!(pictures.len() > 12 && pictures.iter().all(|picture| picture.contains("Flawed run: each component reads")));
    assert!(handout.title.contains("flawed") && player.stage_in_words()[0].starts_with("Flawed run"));
}

#[test]
fn nothing_is_asked_graded_or_measured_that_a_flaw_would_falsify() {
    let job = flawed_examples().next().unwrap();
    let request = job.request.clone();
    let mut panels = open(job);
    let refusals = [
        panels.player.set_exercise(true).err(),
        Worksheets::new(request.clone(), 1, "").err(),
        crate::lab::measure(&request, crate::graph::Family::Path, 4, false).err(),
        crate::lab::forecast::Forecaster::new("boruvka", &request.settings).err(),
    ];
    assert!(refusals.iter().all(|it| it.as_ref().is_some_and(|it| it.contains("needs the sound"))), "{refusals:?}");
    panels.player.predict = vec!["picks"];
    while !panels.player.frame().at_end {
        panels.go(Move::Forward).unwrap();
        assert!(panels.player.quiz.is_none());
    }
}
