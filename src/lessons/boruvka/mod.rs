//! Borůvka's algorithm, as a lesson.

mod code;
mod narration;
mod questions;
mod views;

use super::example::{EIGHT_TOWNS, ODDS_AND_ENDS, THREE_ROUNDS};
use super::{Gauge, Lesson};
use crate::algorithms::boruvka::bill::boruvka_bill;
use crate::algorithms::boruvka::{self, Contraction, Status};
use crate::algorithms::claim::Claim;
use crate::algorithms::loader::load_edge_lists;
use crate::algorithms::{Event, Findings};
use crate::machine::{View, log2_ceil};
use crate::scene::views::Sight;

const TWO_CYCLE: Event = Event { name: "two-cycle", title: "Two components choose each other" };

pub const LESSON: Lesson = Lesson {
    name: "boruvka",
    title: "Borůvka",
    about: "Every component hooks along its lightest edge, for ⌈log n⌉ rounds.",
    claim: |_| Some(Claim::LOG_SQUARED_TIME),
    forecast: Some(|vertices, edges, _| boruvka_bill(vertices, edges)),
    examples: &[EIGHT_TOWNS, THREE_ROUNDS, ODDS_AND_ENDS],
    program: |m, graph, _| {
        let lists = load_edge_lists(&m, graph);
        Box::pin(async move { boruvka::boruvka(&m, lists).await })
    },
    events: &[TWO_CYCLE],
    observe,
    code: code::LINES,
    numbers: |sight, _| vec![("rounds", log2_ceil(sight.names.graph.n()).to_string())],
    views: views::ALL,
    gauge,
    primitives_view: Some(views::LISTS),
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
};

fn observe(view: View, findings: &mut Findings) {
    let Some(state) = view.find::<Contraction>() else { return };
    if view.title() == boruvka::ROOTS {
        let roots = view.all(state.status).into_iter().filter(|&status| status == Status::Root);
        findings.count(view, TWO_CYCLE, roots.count());
    }
    if [boruvka::PREPARE, boruvka::ROUND, ""].contains(&view.title()) {
        findings.close_stage(&view.all(state.mark));
    }
}

fn gauge(sight: &Sight) -> Option<Gauge> {
    let left = crate::sets::distinct(views::leaders(sight, sight.find::<Contraction>()?)).len();
    Some(Gauge { title: "Components", bars: vec![("at first", sight.names.graph.n()), ("now", left)] })
}
