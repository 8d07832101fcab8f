//! Pettie and Ramachandran's algorithm, as a lesson.

mod code;
mod examples;
mod filter_forest;
mod flaws;
mod motion;
mod narration;
mod phase_one;
mod phase_two;
mod questions;
mod views;

use super::components::Components;
use super::{Chapter, Lesson, StageView};
use crate::algorithms;
use crate::algorithms::pettie_ramachandran::definition::{GROWTH, K};
use crate::algorithms::pettie_ramachandran::lists::Life;
use crate::algorithms::pettie_ramachandran::observer::{merging_hooks, named};
use crate::scene::Mark;
use crate::scene::views::ViewContext;

pub const PETTIE_RAMACHANDRAN: Lesson = Lesson {
    algorithm: &algorithms::pettie_ramachandran::PETTIE_RAMACHANDRAN,
    title: "Pettie–Ramachandran",
    about: "k-Min trees first, then growth control and sampling: O(log n) time and linear work, with high probability.",
    idea: "Find only a few edges near each vertex first. Its time and work are both optimal.",
    chapter: Chapter::PettieRamachandran,
    pictured_at: "Call/Phase 1/Call/Call/Return",
    examples: examples::ALL,
    example_of_old_addresses: Some("both-phases"),
    flaws: flaws::ALL,
    code: code::LINES,
    views: &[
        StageView::graph("Input", |context, scene, area| views::input(context, scene, area).draw(scene)).with_inset(),
        StageView::graph("This call", views::own_graph),
        StageView::new("Filter forest", filter_forest::draw),
        StageView::graph("k-Min tree", |context, scene, area| views::k_min_tree(context, scene, area).draw(scene)),
    ],
    numbers: |_, settings| vec![("k", settings.number(&K).to_string()), ("l", settings.number(&GROWTH).to_string())],
    glosses: &[
        (Mark::Group, "contracted into one vertex"),
        (Mark::Aside, "set aside for now"),
        (Mark::Finished, "dead: takes no more edges"),
        (Mark::Waiting, "sits out"),
        (Mark::Badge, "threshold"),
        (Mark::Dummy, "a merged vertex"),
    ],
    gauge: views::gauge,
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
};

/// The input's vertices by what Phase 1 has merged them into, named as the machine names them.
pub fn groups(context: &ViewContext) -> Components {
    let merged: Vec<usize> = context.find_all().flat_map(|lists| named(context, lists, Life::Merged)).collect();
    let mut is_name = vec![true; context.names.graph.n()];
    for v in merged {
        is_name[v] = false;
    }
    let edges = merging_hooks(context).into_iter().map(|arc| context.names.arcs[arc].edge);
    Components::joined_by(&context.names.graph, edges, (0..is_name.len()).filter(|&v| is_name[v]))
}
