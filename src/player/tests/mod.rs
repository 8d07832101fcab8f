mod addresses;
mod clicks;
mod exercises;
pub(super) mod explanations;
mod flaws;
mod histories;
mod jumps;
mod legibility;
mod listings;
mod machine;
mod programs;
mod recount;
mod views;
mod worksheets;

use super::testing::{STAGE, examples, open, story_of};
use super::*;
use crate::graph::{Graph, Point};
use crate::job::{Job, Request};
use crate::lessons::{CATALOGUE, Lesson};
use crate::machine::Model;
use crate::scene::{Scene, Target};
use crate::testing::{any_graph, check_all};

const MEMORY: Point = Point::new(1320.0, 210.0);

fn example(algorithm: &str, model: Option<Model>) -> Panels {
    let request = Request { algorithm: algorithm.into(), model, ..Request::default() };
    open(crate::lessons::find(algorithm).unwrap().examples[0].job(&request).unwrap())
}

fn look(panels: &mut Panels) -> (frame::Frame, [Scene; 3]) {
    let sizes = [(Panel::Stage, STAGE), (Panel::Memory, MEMORY), (Panel::Timeline, Point::new(880.0, 80.0))];
    (panels.player.frame(), sizes.map(|(panel, size)| panels.picture(panel, size, 1.0)))
}

fn go(panels: &mut Panels, moves: &[Move]) -> frame::Frame {
    moves.iter().for_each(|&to| panels.go(to).unwrap());
    panels.player.frame()
}

#[test]
fn stepping_back_and_seeking_give_the_pictures_of_stepping_on() {
    for (lesson, detail) in
        CATALOGUE.iter().flat_map(|it| [Detail::Story, Detail::Steps, Detail::Cycles].map(|d| (it, d)))
    {
        let mut panels = example(lesson.algorithm.name, None);
        go(&mut panels, &[Move::Detail(detail)]);
        let mut seen = vec![look(&mut panels)];
        while !seen[seen.len() - 1].0.at_end && seen.len() < 150 {
            go(&mut panels, &[Move::Next]);
            seen.push(look(&mut panels));
        }
        for earlier in seen.iter().rev().skip(1) {
            go(&mut panels, &[Move::Previous]);
            assert!(look(&mut panels) == *earlier, "{} at {detail:?}, step {}", lesson.algorithm.name, earlier.0.step);
        }
        for sought in seen.iter().step_by(3).filter(|_| detail != Detail::Cycles) {
            go(&mut panels, &[Move::End, Move::Step(sought.0.step)]);
            assert!(look(&mut panels) == *sought, "{} at {detail:?}, step {}", lesson.algorithm.name, sought.0.step);
        }
    }
}

#[test]
fn every_story_stop_of_every_example_has_words_a_line_and_memory() {
    for (name, job) in examples() {
        let is_short = Lesson::of(&job).is_building_block || Lesson::of(&job).code.len() < 6;
        let mut explanations = 0;
        story_of(&mut open(job), |panels| {
            let (frame, [stage, memory, _]) = look(panels);
            assert!(frame.narration.len() > 30 && frame.narration.chars().count() < 400, "{name}: {}", frame.narration);
            assert!(frame.at_start || frame.line.is_some(), "{name} at step {}", frame.step);
            assert!(memory.items.iter().any(|item| matches!(item.target, Some(Target::Cell(_)))), "{name}");
            assert!(!stage.items.is_empty());
            explanations += 1;
        });
        assert!(is_short || (7..=125).contains(&explanations), "{name} takes {explanations} scenes");
    }
}

#[test]
fn every_lesson_shows_any_graph_in_every_view() {
    let play = |graph: Graph| {
        for lesson in CATALOGUE {
            let request = Request {
                algorithm: lesson.algorithm.name.into(),
                params: crate::algorithms::Params::Classroom,
                ..Request::default()
            };
            story_of(&mut open(Job::new(&request, graph.clone()).unwrap()), |panels| {
                for view in (0..lesson.views.len()).map(Some).chain([None]) {
                    go(panels, &[Move::Pin(view)]);
                    let bounds =
                        panels.picture(Panel::Stage, STAGE, 0.5).items.into_iter().map(|item| item.shape.bounds());
                    assert!(
                        bounds.map(|it| it.x + it.y + it.w + it.h).all(f64::is_finite),
                        "{}, view {view:?}",
                        lesson.algorithm.name
                    );
                }
                assert!(!look(panels).0.narration.is_empty());
                let here = panels.player.position().done;
                for to in [Move::Into, Move::Into, Move::Detail(Detail::Story), Move::Step(here)] {
                    go(panels, &[to]);
                    look(panels);
                }
            });
        }
    };
    play(Graph::default());
    play(crate::testing::graph_of(1, [(0, 0, 1)]));
    check_all(25, any_graph(9), play);
}

#[test]
fn story_says_what_it_skips() {
    let frame = go(&mut example("boruvka", None), &[Move::End]);
    assert!(frame.skipped.unwrap().starts_with("Skipped Round 3: nothing changes"));
}

#[test]
fn a_conflict_ends_the_run_on_its_cycle() {
    let mut panels = example("pointer-jumping", Some(Model::Erew));
    let frame = go(&mut panels, &[Move::Next]);
    assert!(frame.at_end && frame.conflicts == 2 && frame.cycles == ["read 1", "read 2"] && frame.cycle == Some(1));
    assert!(frame.narration.contains("E and J both read parent[D] in read cycle 2"), "{}", frame.narration);
    let marked = |scene: &Scene| {
        scene.items.iter().filter(|it| it.stroke.is_some_and(|s| s.0 == crate::scene::color::CONFLICT)).count()
    };
    assert!(look(&mut panels).1.iter().all(|scene| marked(scene) > 0));
    assert_eq!(go(&mut panels, &[Move::Detail(Detail::Cycles), Move::Previous]).conflicts, 0);
    assert_eq!(marked(&look(&mut panels).1[1]), 0);
}

fn point_at(panels: &mut Panels, panel: Panel, wanted: impl Fn(Target) -> bool) -> Point {
    let scene = &look(panels).1[panel as usize];
    let at = scene.items.iter().find(|item| item.target.is_some_and(&wanted)).unwrap().shape.bounds().center();
    panels.point(panel, Some(at));
    at
}

#[test]
fn pointing_lights_a_vertex_in_both_panels_and_dragging_moves_it() {
    let mut panels = example("boruvka", None);
    go(&mut panels, &[Move::Line(3)]);
    let plain = look(&mut panels).1;
    let at = point_at(&mut panels, Panel::Stage, |target| target == Target::Handle(2));
    let lit = look(&mut panels).1;
    // The vertex itself; then its processor and its cell of `parent`.
    assert_eq!([0, 1].map(|panel| lit[panel].items.len() - plain[panel].items.len()), [1, 2]);
    panels.drag(Panel::Stage, Point::new(30.0, -10.0));
    let moved = point_at(&mut panels, Panel::Stage, |target| target == Target::Handle(2));
    assert!(moved.distance(at + Point::new(30.0, -10.0)) < 1e-6);
}

#[test]
fn an_anchor_finds_its_idea_when_the_step_number_has_gone_stale() {
    for name in ["boruvka", "poon-ramachandran"] {
        let (mut panels, mut other) = (example(name, None), example(name, None).player);
        story_of(&mut panels, |panels| {
            let (step, anchor) = (panels.player.position().done, panels.player.anchor());
            for stored in [step, step + 40].into_iter().take(if step == 0 { 1 } else { 2 }) {
                other.open_at(Some(stored), None, anchor.as_deref());
                assert_eq!(other.position().done, step, "{anchor:?}");
            }
        });
    }
    let mut player = example("boruvka", None).player;
    player.open_at(Some(1), None, Some("Round 2/Plug/A span of another release"));
    assert_eq!(player.frame().path, ["Round 2", "Plug the edge lists together"]);
}

#[test]
fn a_range_holds_every_move() {
    let mut panels = example("boruvka", None);
    panels.player.set_range(Some("Round 1/Hook to Round 1/Plug")).unwrap();
    let first = panels.player.frame();
    assert!(first.at_start && go(&mut panels, &[Move::Previous]).step == first.step);
    let last = go(&mut panels, &[Move::End, Move::Next]);
    assert!(last.at_end && last.path == ["Round 1", "Plug the edge lists together"]);
    panels.player.set_range(Some("3-5")).unwrap();
    assert_eq!([Move::Start, Move::Step(99)].map(|to| go(&mut panels, &[to]).step), [3, 5]);
    assert!(panels.player.set_range(Some("Round 9")).is_err());
}

#[test]
fn every_question_on_any_graph_has_its_answer_in_the_picture() {
    use crate::lessons::Answer;
    let asked = std::cell::RefCell::new(std::collections::BTreeSet::new());
    check_all(12, any_graph(10), |graph| {
        for lesson in CATALOGUE {
            let request = Request {
                algorithm: lesson.algorithm.name.into(),
                params: crate::algorithms::Params::Classroom,
                ..Request::default()
            };
            let mut panels = open(Job::new(&request, graph.clone()).unwrap());
            panels.player.set_predict(Some("")).unwrap();
            story_of(&mut panels, |panels| {
                let [stage, memory, _] = look(panels).1;
                let names = &panels.player.recording.job.names;
                let Some(quiz) = &mut panels.player.quiz else { return };
                asked.borrow_mut().insert(quiz.question.kind);
                let find = |scene: &Scene, wanted: &dyn Fn(&crate::scene::Item) -> bool| {
                    scene.items.iter().find(|item| wanted(item)).and_then(|item| item.focus())
                };
                let clicks: Vec<_> = match &quiz.question.answer {
                    Answer::Cell(cells) => {
                        vec![find(&memory, &|item| cells.iter().any(|&cell| item.target == Some(Target::Cell(cell))))]
                    }
                    answer => answer
                        .entities()
                        .into_iter()
                        .map(|entity| find(&stage, &|item| item.entity == Some(entity) && item.target.is_some()))
                        .collect(),
                };
                {
                    clicks.into_iter().for_each(|focus| {
                        quiz.click(
                            focus.unwrap_or_else(|| panic!("{}: {}", lesson.algorithm.name, quiz.question.prompt)),
                            names,
                        )
                    });
                    quiz.answer(exercises::right_button(&quiz.question.answer));
                    assert_eq!(
                        quiz.state().is_right,
                        Some(true),
                        "{}: {}",
                        lesson.algorithm.name,
                        quiz.question.prompt
                    );
                }
            });
        }
    });
    assert!(
        ["edge", "cell", "legal", "shunt", "heavy", "list", "cut"].iter().all(|kind| asked.borrow().contains(kind))
    );
}

#[test]
fn the_opening_states_the_rule_of_the_model_on_show() {
    let opening = |model| example("boruvka", Some(model)).player.frame().narration;
    assert!(opening(Model::Erew).contains("no two may touch the same cell"));
    assert!(opening(Model::Crew).contains("This model lets them share a cell"));
}
