//! Johnson and Metaxas's algorithm and its corollary, as lessons.

mod code;
mod examples;
mod memory;
mod phase;
mod questions;
mod sub_phase;
mod views;

use super::lesson::planned;
use super::{Gauge, Lesson};
use crate::algorithms::claim::{Bound, Claim, LINEAR};
use crate::algorithms::johnson_metaxas::bill::{johnson_metaxas_bill, labels_bill};
use crate::algorithms::johnson_metaxas::sub_phase::{CLEAN, PLUG, PROMOTE, SubPhase};
use crate::algorithms::johnson_metaxas::{Growth, State};
use crate::algorithms::loader::load_edge_lists;
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Event, Findings, Params, Setting, Settings, Values, johnson_metaxas as algorithm};
use crate::graph::Graph;
use crate::machine::{Bill, Size, View};
use crate::scene::Mark;
use crate::scene::views::Sight;
use memory::{b_list, components, multiple_edges};

const B: Setting = Setting {
    name: "B",
    about: "How many components a phase merges into one, at the least, and the length of a B-list.",
    values: Values::Number {
        min: 2,
        max: 256,
        default: |params, n, _| {
            if params == Params::Classroom { 3 } else { algorithm::critical_size(n.into()).count() }
        },
    },
};

const LATER_PHASE: Event = Event { name: "later-phase", title: "Components go on to another phase" };
const UNPLUGGED: Event = Event { name: "unplugged-list", title: "A list cannot be plugged" };
const BY_LENGTH: Event = Event { name: "promotion-by-length", title: "Promotion by list length" };
const BY_COUNTER: Event = Event { name: "promotion-by-counter", title: "Promotion by counter" };
const MULTIPLE: Event = Event { name: "multiple-edge", title: "A multiple edge is found" };

pub const LESSON: Lesson = Lesson {
    name: "johnson-metaxas",
    title: "Johnson–Metaxas",
    about: "Growth control: components merge on their B lightest edges alone, in O(log^1.5 n) time.",
    claim: |_| {
        Some(Claim {
            time: Bound::new("log^1.5 n", |_, log| log * log.sqrt()),
            work: Bound::new("(n + m) log^1.5 n", |size, log| size * log * log.sqrt()),
            processors: LINEAR,
        })
    },
    forecast: Some(forecast),
    settings: &[B, SORT],
    examples: &[examples::TWO_PHASES, examples::CROWDED_HUB, examples::SLOW_GROWTH],
    program: |m, graph, settings| {
        planned(|| {
            _ = algorithm::johnson_metaxas(&m, load_edge_lists(&m, graph), settings.number(&B), sorter(settings))
        })
    },
    events: &[LATER_PHASE, UNPLUGGED, BY_LENGTH, BY_COUNTER, MULTIPLE],
    observe,
    code: code::LINES.split_at(code::LINES.len() - 1).0,
    numbers: |sight, settings| {
        let b = settings.number(&B);
        let phases = algorithm::phases(sight.names.graph.n().into(), b.into());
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
    name: "connectivity",
    title: "Connectivity",
    about: "Connected components, by Johnson–Metaxas with each edge's id as its weight.",
    examples: &[examples::ISLANDS, examples::CROWDED_HUB],
    forecast: Some(|vertices, edges, settings| forecast(vertices, edges, settings) + labels_bill(edges.times(2))),
    input: weighed_by_id,
    program: |m, graph, settings| {
        planned(|| algorithm::connectivity(&m, load_edge_lists(&m, graph), settings.number(&B), sorter(settings)))
    },
    outputs: &["component"],
    exercise: None,
    code: code::LINES,
    intro: phase::connectivity_intro,
    outro: phase::connectivity_outro,
    ..LESSON
};

fn forecast(vertices: Size, edges: Size, settings: &Settings) -> Bill {
    let b = if settings.is_assigned(&B) { settings.number(&B).into() } else { algorithm::critical_size(vertices) };
    johnson_metaxas_bill(vertices, edges.times(2), b, sorter(settings))
}

pub fn weighed_by_id(graph: &Graph) -> Graph {
    let mut weighed = graph.with_edges([]);
    graph.edges().for_each(|edge| weighed.add_edge(edge.u, edge.v, edge.id as f64, edge.id.to_string()));
    weighed
}

fn gauge(sight: &Sight) -> Option<Gauge> {
    let growth = sight.find::<Growth>()?;
    let (mut is_left, next) = (vec![false; sight.names.graph.m()], sight.all(growth.b_lists.next));
    sight.entries(growth.lists.next).for_each(|(arc, _)| is_left[sight.names.arcs[arc].edge] = true);
    let whole = components(sight, growth).longest_list(&sight.names.graph, |edge| is_left[edge]);
    let arcs = |v| b_list(sight, growth, &next, v).into_iter().filter(|&node| !growth.b_lists.is_dummy(node)).count();
    let short = sight
        .within(algorithm::SUB_PHASE)
        .map(|_| sight.holding(growth.state, State::Active))?
        .into_iter()
        .map(arcs)
        .max()
        .unwrap_or(0);
    Some(Gauge {
        title: "The longest list of a component",
        bars: vec![("with all edges", whole), ("active B-lists", short)],
    })
}

fn observe(view: View, findings: &mut Findings) {
    let Some(growth) = view.find::<Growth>() else { return };
    match (view.title(), view.find::<SubPhase>()) {
        (algorithm::RESET, _) if view.number_of(algorithm::PHASE) > Some(1) => {
            findings.count(view, LATER_PHASE, view.holding(growth.state, State::Active).len().min(1));
        }
        (PLUG, Some(it)) => {
            let waiting = view.entries(it.choice).filter(|&(v, _)| view.get(growth.state, v) == Some(State::Waiting));
            findings.count(view, UNPLUGGED, waiting.count());
        }
        (PROMOTE, Some(it)) => {
            let promoted = view.entries(it.length).filter(|&(v, _)| view.get(growth.state, v) == Some(State::Promoted));
            let (long, short): (Vec<_>, Vec<_>) = promoted.partition(|&(_, length)| length > it.longest());
            findings.count(view, BY_LENGTH, long.len());
            findings.count(view, BY_COUNTER, short.len());
        }
        (CLEAN | algorithm::MULTIPLES, _) => findings.count(view, MULTIPLE, multiple_edges(&view, growth).len()),
        _ => {}
    }
}
