//! Johnson and Metaxas's algorithm and its corollary, as lessons.

mod code;
mod examples;
mod flaws;
mod memory;
mod motion;
mod phase;
mod questions;
mod sub_phase;
mod views;

use super::{Chapter, Gauge, Lesson};
use crate::algorithms::johnson_metaxas::definition::B;
use crate::algorithms::johnson_metaxas::{Growth, State};
use crate::algorithms::{self, johnson_metaxas as algorithm};
use crate::scene::Mark;
use crate::scene::views::ViewContext;
use memory::{b_list, components};

pub const JOHNSON_METAXAS: Lesson = Lesson {
    algorithm: &algorithms::johnson_metaxas::JOHNSON_METAXAS,
    title: "Johnson–Metaxas",
    about: "Growth control: components merge on their B lightest edges alone, in O(log^1.5 n) time.",
    idea: "Components grow a little at a time, on only a few light edges.",
    chapter: Chapter::JohnsonMetaxas,
    pictured_at: "Phase 1/Sub-phase 2/Hook",
    examples: &[examples::TWO_PHASES, examples::CROWDED_HUB, examples::SLOW_GROWTH],
    flaws: flaws::ALL,
    code: code::LINES.split_at(code::LINES.len() - 1).0,
    numbers: |context, settings| {
        let b = settings.number(&B);
        let phases = algorithm::phases(context.names.graph.n().into(), b.into());
        let numbers = [("B", b as u64), ("phases", phases), ("sub-phases", algorithm::sub_phases(b.into()))];
        numbers.map(|(name, number)| (name, number.to_string())).into()
    },
    views: views::ALL,
    glosses: &[
        (Mark::Aside, "set aside at both ends, for this phase"),
        (Mark::Finished, "promoted: rests"),
        (Mark::Waiting, "waits to be spliced in"),
        (Mark::Badge, "counter / B"),
    ],
    gauge,
    primitives_view: Some(views::LISTS),
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: phase::intro,
    outro: phase::outro,
    ..Lesson::PLAIN
};

pub const CONNECTIVITY: Lesson = Lesson {
    algorithm: &algorithms::johnson_metaxas::CONNECTIVITY,
    title: "Connectivity",
    about: "Connected components, by Johnson–Metaxas with each edge's id as its weight.",
    idea: "Which vertices hang together? Johnson–Metaxas, with no need of weights.",
    chapter: Chapter::JohnsonMetaxas,
    pictured_at: "Label",
    examples: &[examples::ISLANDS, examples::CROWDED_HUB],
    flaws: &[],
    exercise: None,
    code: code::LINES,
    intro: phase::connectivity_intro,
    outro: phase::connectivity_outro,
    ..JOHNSON_METAXAS
};

fn gauge(context: &ViewContext) -> Option<Gauge> {
    let growth = context.find::<Growth>()?;
    let mut is_left = vec![false; context.names.graph.m()];
    let next = context.all(growth.b_lists.next);
    context.entries(growth.lists.next).for_each(|(arc, _)| is_left[context.names.arcs[arc].edge] = true);
    let whole = components(context, growth).longest_list(&context.names.graph, |edge| is_left[edge]);
    let arcs = |v| b_list(context, growth, &next, v).into_iter().filter(|&node| !growth.b_lists.is_dummy(node)).count();
    let short = context
        .within(algorithm::SUB_PHASE)
        .map(|_| context.holding(growth.state, State::Active))?
        .into_iter()
        .map(arcs)
        .max()
        .unwrap_or(0);
    Some(Gauge {
        title: "The longest list of a component",
        bars: vec![("with all edges", whole), ("active B-lists", short)],
    })
}
