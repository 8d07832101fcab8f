//! Borůvka's algorithm, as a lesson.

mod blocks;
mod code;
mod flaws;
mod motion;
mod narration;
mod questions;
mod views;

use super::example::{EIGHT_TOWNS, ODDS_AND_ENDS, THREE_ROUNDS};
use super::{Chapter, Gauge, Lesson};
use crate::algorithms;
use crate::algorithms::boruvka::Contraction;
use crate::machine::log2_ceil;
use crate::scene::Mark;
use crate::scene::views::ViewContext;
pub use blocks::{CONTRACTION, HOOKING};

pub const BORUVKA: Lesson = Lesson {
    algorithm: &algorithms::boruvka::BORUVKA,
    title: "Borůvka",
    about: "Every component hooks along its lightest edge, for ⌈log n⌉ rounds.",
    idea: "All components take their lightest edge out at once, and merge. Start here.",
    chapter: Chapter::Boruvka,
    pictured_at: "Round 2/Hook",
    examples: &[
        EIGHT_TOWNS.showing("Eight towns merge into two components, and those two into one.", "Round 2/Hook"),
        THREE_ROUNDS.showing("Twelve components become four, then two, and then one.", "Round 2/Hook"),
        ODDS_AND_ENDS.showing("Untidy input. The graph is in three pieces, so the answer is a forest.", "Collect"),
    ],
    flaws: flaws::ALL,
    code: code::LINES,
    numbers: |context, _| vec![("rounds", log2_ceil(context.names.graph.n()).to_string())],
    views: views::ALL,
    glosses: &[(Mark::Badge, "also in this vertex")],
    gauge,
    primitives_view: Some(views::LISTS),
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
};

fn gauge(context: &ViewContext) -> Option<Gauge> {
    let left = crate::sets::distinct(views::leaders(context, context.find::<Contraction>()?)).len();
    Some(Gauge { title: "Components", bars: vec![("at first", context.names.graph.n()), ("now", left)] })
}
