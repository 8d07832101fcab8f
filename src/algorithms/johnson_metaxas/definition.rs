//! Johnson and Metaxas's algorithm and connectivity as the catalogue runs them.

use super::cost::{johnson_metaxas_cost, labels_cost};
use super::flaws::{NO_REST, SHORT_LISTS};
use super::sub_phase::{CLEAN, PLUG, PROMOTE, SubPhase};
use super::{Growth, MULTIPLES, PHASE, RESET, State, Useful, connectivity, critical_size, history, johnson_metaxas};
use crate::algorithms::claim::{Bound, Claim, LINEAR};
use crate::algorithms::history::Observer;
use crate::algorithms::loader::load_edge_lists;
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Algorithm, Event, Findings, Params, Setting, Settings, Values, planned};
use crate::graph::Graph;
use crate::machine::{CostFormula, Size, View};
use crate::sets::distinct;

pub const B: Setting = Setting {
    name: "B",
    title: "Growth in a phase, B",
    about: "A phase merges at least this many components into one, and each works from a list of this many of its lightest edges.",
    in_paper: Some("2 to the power ⌈√log n⌉"),
    values: Values::Number {
        min: 2,
        max: 256,
        default: |params, n, _| {
            if params == Params::Classroom { 3 } else { critical_size(n.into()).count() }
        },
    },
};

pub const LATER_PHASE: Event = Event { name: "later-phase", title: "Components go on to another phase" };
pub const UNPLUGGED: Event = Event { name: "unplugged-list", title: "A list cannot be plugged" };
pub const BY_LENGTH: Event = Event { name: "promotion-by-length", title: "Promotion by list length" };
pub const BY_COUNTER: Event = Event { name: "promotion-by-counter", title: "Promotion by counter" };
pub const MULTIPLE: Event = Event { name: "multiple-edge", title: "A multiple edge is found" };

pub const JOHNSON_METAXAS: Algorithm = Algorithm {
    name: "johnson-metaxas",
    claim: |_| {
        Some(Claim {
            time: Bound::new("log^1.5 n", |_, log| log * log.sqrt()),
            work: Bound::new("(n + m) log^1.5 n", |size, log| size * log * log.sqrt()),
            processors: LINEAR,
        })
    },
    forecast: Some(forecast),
    settings: &[B, SORT],
    flaws: &[SHORT_LISTS, NO_REST],
    program: |m, graph, settings| {
        planned(|| _ = johnson_metaxas(&m, load_edge_lists(&m, graph), settings.number(&B), sorter(settings)))
    },
    events: &[LATER_PHASE, UNPLUGGED, BY_LENGTH, BY_COUNTER, MULTIPLE],
    observe,
    history: Observer::deciding(history::observe),
    lemmas: super::lemmas::ALL,
    ..Algorithm::PLAIN
};

pub const CONNECTIVITY: Algorithm = Algorithm {
    name: "connectivity",
    forecast: Some(|vertices, edges, settings| forecast(vertices, edges, settings) + labels_cost(edges.times(2))),
    flaws: &[],
    input: weighed_by_id,
    program: |m, graph, settings| {
        planned(|| connectivity(&m, load_edge_lists(&m, graph), settings.number(&B), sorter(settings)))
    },
    outputs: &["component"],
    ..JOHNSON_METAXAS
};

fn forecast(vertices: Size, edges: Size, settings: &Settings) -> CostFormula {
    let b = if settings.is_assigned(&B) { settings.number(&B).into() } else { critical_size(vertices) };
    johnson_metaxas_cost(vertices, edges.times(2), b, sorter(settings))
}

pub fn weighed_by_id(graph: &Graph) -> Graph {
    let mut weighed = graph.with_edges([]);
    graph.edges().for_each(|edge| weighed.add_edge(edge.u, edge.v, edge.id as f64, edge.id.to_string()));
    weighed
}

fn observe(view: View, findings: &mut Findings) {
    let Some(growth) = view.find::<Growth>() else { return };
    match (view.title(), view.find::<SubPhase>()) {
        (RESET, _) if view.number_of(PHASE) > Some(1) => {
            findings.count(LATER_PHASE, view.holding(growth.state, State::Active).len().min(1));
        }
        (PLUG, Some(it)) => {
            let waiting = view.entries(it.choice).filter(|&(v, _)| view.get(growth.state, v) == Some(State::Waiting));
            findings.count(UNPLUGGED, waiting.count());
        }
        (PROMOTE, Some(it)) => {
            let promoted = view.entries(it.length).filter(|&(v, _)| view.get(growth.state, v) == Some(State::Promoted));
            let (long, short): (Vec<_>, Vec<_>) = promoted.partition(|&(_, length)| length > it.longest());
            findings.count(BY_LENGTH, long.len());
            findings.count(BY_COUNTER, short.len());
        }
        (CLEAN | MULTIPLES, _) => findings.count(MULTIPLE, multiple_edges(&view, growth).len()),
        _ => {}
    }
}

/// The edges that this step of a phase or of a sub-phase has found to be multiple.
pub fn multiple_edges(view: &View, growth: Growth) -> Vec<usize> {
    let arcs: Vec<usize> = match (view.find::<SubPhase>(), view.find::<Useful>()) {
        (Some(sub_phase), _) => view.flagged(sub_phase.multiple),
        (_, Some(Useful(useful))) => {
            view.entries(useful).filter(|(arc, best)| arc != best).map(|(arc, _)| arc).collect()
        }
        _ => Vec::new(),
    };
    distinct(arcs.into_iter().filter_map(|arc| view.get(growth.lists.edge, arc)))
}
