//! Plays the exercises on the picture, rightly and wrongly.

use std::collections::BTreeSet;

use crate::algorithms::Params;
use crate::graph::EntityId;
use crate::job::Request;
use crate::lessons::{Answer, CATALOGUE, KINDS, Lesson};
use crate::player::exercise::Score;
use crate::player::testing::{PHONE_STAGE, STAGE, open};
use crate::player::{Move, Panel, Panels};
use crate::scene::{Focus, Item, Shape, Target};

pub fn right_button(answer: &Answer) -> usize {
    match answer {
        Answer::Yes(truth) => usize::from(!truth),
        Answer::Choice { right, .. } => *right,
        _ => 0,
    }
}

fn start(lesson: &Lesson, seed: u64) -> Panels {
    let request =
        Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, seed, ..Request::default() };
    let mut panels = open(lesson.exercise().unwrap().job(&request).unwrap());
    panels.player.set_exercise(true).unwrap();
    panels
}

fn lessons() -> impl Iterator<Item = &'static Lesson> {
    CATALOGUE.iter().copied().filter(|lesson| lesson.exercise.is_some())
}

fn click(panels: &mut Panels, entity: EntityId) {
    let is_there = |size| {
        panels.picture(Panel::Stage, size, 1.0).items.iter().any(|it| it.entity == Some(entity) && it.target.is_some())
    };
    assert!([STAGE, PHONE_STAGE].map(is_there) == [true; 2], "{entity:?}: {}", panels.player.frame().narration);
    let names = &panels.player.recording.job.names;
    panels.player.quiz.as_mut().unwrap().click(Focus { target: Target::Entity, entity: Some(entity) }, names);
}

/// Gives each move's kind, its right button if it is answered by yes or no, and what was said of the answer.
fn play(panels: &mut Panels, rightly: bool) -> Vec<(&'static str, Option<bool>, String)> {
    let mut moves = Vec::new();
    while !panels.player.frame().at_end {
        panels.go(Move::Next).unwrap();
        let Some(quiz) = &panels.player.quiz else { continue };
        let (kind, answer) = (quiz.question.kind, &quiz.question.answer);
        let (mut entities, button) = (answer.entities(), right_button(answer));
        let truth = if let Answer::Yes(truth) = answer { Some(*truth) } else { None };
        let stray = match answer {
            Answer::Edges(_) => Some(EntityId::edge(0)),
            Answer::Nodes { .. } => Some(EntityId::vertex(0)),
            _ => None,
        };
        if let Answer::Choice { options, .. } = answer {
            assert!(options.len() > 1, "{}", quiz.question.prompt);
        }
        if let Some(title) = quiz.question.inset.as_ref().map(|inset| inset.title.clone()) {
            let has_title = |item: &Item| matches!(&item.shape, Shape::Text(text) if text.text == title);
            assert!(panels.picture(Panel::Stage, STAGE, 1.0).items.iter().any(has_title), "no inset: {title}");
        }
        if !rightly && entities.pop().is_none() {
            entities.extend(stray);
        }
        entities.into_iter().for_each(|entity| click(panels, entity));
        panels.go(Move::Answer(if rightly { button } else { usize::from(button == 0) })).unwrap();
        let frame = panels.player.frame();
        assert_eq!(frame.quiz.unwrap().is_right, Some(rightly), "{}", frame.narration);
        moves.push((kind, truth, frame.narration));
    }
    moves
}

#[test]
fn every_exercise_asks_about_its_ideas_and_scores_right_and_wrong_moves() {
    let (mut kinds, mut truths) = (BTreeSet::from(["edge", "cell", "legal"]), Vec::new());
    for (lesson, seed) in lessons().flat_map(|lesson| (0..12).map(move |seed| (lesson, seed))) {
        let (mut panels, rightly, exercise) = (start(lesson, seed), seed % 2 == 0, lesson.exercise.unwrap());
        let events = &panels.player.recording.job.findings.events;
        assert!(exercise.needs.iter().all(|event| events[event] > 0), "{} {seed}", lesson.algorithm.name);
        let moves = play(&mut panels, rightly);
        let (frame, all) = (panels.player.frame(), moves.len());
        assert_eq!(frame.score, Some(Score { right: if rightly { all } else { 0 }, made: all, moves: all }));
        assert!(frame.narration.starts_with("Done. You made") && moves.iter().all(|it| it.2.len() < 330), "{moves:?}");
        let own: BTreeSet<_> = moves.iter().map(|it| it.0).collect();
        assert!(own.len() + 2 >= exercise.moves.len() && own.len() >= 3, "{} {seed}: {own:?}", lesson.algorithm.name);
        kinds.extend(own);
        truths.extend(moves.iter().filter_map(|it| it.1));
    }
    assert_eq!(kinds, BTreeSet::from(KINDS));
    let yes = truths.iter().filter(|&&it| it).count();
    assert!((truths.len()..=3 * truths.len()).contains(&(4 * yes)), "{yes} of {}", truths.len());
}

#[test]
fn a_wrong_move_is_named_with_its_reason_and_counts_once() {
    let mut panels = start(crate::lessons::find("boruvka").unwrap(), 1);
    panels.go(Move::Next).unwrap();
    let heaviest = *panels.player.recording.job.graph.edges_by_weight().last().unwrap();
    click(&mut panels, EntityId::edge(heaviest));
    panels.go(Move::Answer(0)).unwrap();
    let (narration, name) =
        (panels.player.frame().narration, panels.player.recording.job.names.weighted_edge(heaviest));
    assert!(
        narration.contains(&format!("{name} is passed over for")) && narration.contains("You missed one"),
        "{narration}"
    );
    [Move::Start, Move::Next, Move::Next].into_iter().for_each(|to| panels.go(to).unwrap());
    assert!(matches!(panels.player.frame().score, Some(Score { right: 0, made: 2, .. })));
    [Move::Replay, Move::Next].into_iter().for_each(|to| panels.go(to).unwrap());
    assert!(
        panels.player.quiz.is_none()
            && panels.player.frame().explanation.is_some_and(|explanation| explanation[0] == 1)
    );
}

#[test]
fn a_seed_fixes_the_graph_and_another_gives_another() {
    for lesson in lessons() {
        let weights =
            |seed| Vec::from_iter(start(lesson, seed).player.recording.job.graph.edges().map(|edge| edge.weight));
        assert!(weights(5) == weights(5) && weights(5) != weights(6));
    }
}
