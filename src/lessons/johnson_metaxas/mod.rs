//! Johnson and Metaxas's algorithm and its corollary, as lessons.

mod code;
mod examples;
mod narration;
mod views;

use super::claim::{Bound, Claim, LINEAR};
use super::{Event, Findings, Lesson, Params, Question, Setting, StageView, Values, planned};
use crate::algorithms::johnson_metaxas::sub_phase::{self, SubPhase};
use crate::algorithms::johnson_metaxas::{self as algorithm, Growth, State, Useful};
use crate::algorithms::loader::load_edge_lists;
use crate::graph::Graph;
use crate::machine::View;
use crate::sets::distinct;

const GRAPH: usize = 0;
const LISTS: usize = 1;
const PREORDER: usize = 2;

const B: Setting = Setting {
    name: "B",
    about: "The factor by which a phase grows each component, and the length of a B-list.",
    values: Values::Number {
        min: 2,
        max: 256,
        default: |params, n, _| if params == Params::Paper { algorithm::critical_size(n) } else { 3 },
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
    settings: &[B],
    examples: &[examples::TWO_PHASES, examples::CROWDED_HUB, examples::SLOW_GROWTH],
    program: |m, graph, settings| {
        planned(|| _ = algorithm::johnson_metaxas(&m, load_edge_lists(&m, graph), settings.number(&B)))
    },
    events: &[LATER_PHASE, UNPLUGGED, BY_LENGTH, BY_COUNTER, MULTIPLE],
    observe,
    code: code::LINES.split_at(code::LINES.len() - 1).0,
    views: &[
        StageView::new("Graph", views::graph),
        StageView::detailed("B-lists", views::lists),
        StageView::new("Preorder", views::preorder),
    ],
    primitives_view: Some(LISTS),
    question: |now, _| {
        let it = now.find::<SubPhase>().filter(|_| now.title() == sub_phase::HOOK)?;
        Question::which_edge(now, now.entries(it.choice), GRAPH)
    },
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
};

pub const CONNECTIVITY: Lesson = Lesson {
    name: "connectivity",
    title: "Connectivity",
    about: "Connected components, by Johnson–Metaxas with each edge's id as its weight.",
    examples: &[examples::ISLANDS, examples::CROWDED_HUB],
    input: weighed_by_id,
    program: |m, graph, settings| {
        planned(|| algorithm::connectivity(&m, load_edge_lists(&m, graph), settings.number(&B)))
    },
    outputs: &["component"],
    code: code::LINES,
    intro: narration::connectivity_intro,
    outro: narration::connectivity_outro,
    ..LESSON
};

fn weighed_by_id(graph: &Graph) -> Graph {
    let mut weighed = graph.with_edges([]);
    graph.edges().for_each(|edge| weighed.add_edge(edge.u, edge.v, edge.id as f64, edge.id.to_string()));
    weighed
}

fn with_state(view: &View, wanted: State) -> Vec<usize> {
    let states = view.find::<Growth>().map(|growth| view.all(growth.state)).unwrap_or_default();
    (0..states.len()).filter(|&v| states[v] == wanted).collect()
}

/// The edges that this step of a phase or of a sub-phase has found to be multiple.
fn multiple_edges(view: &View, growth: Growth) -> Vec<usize> {
    let arcs: Vec<usize> = match (view.find::<SubPhase>(), view.find::<Useful>()) {
        (Some(sub_phase), _) => view.flagged(sub_phase.multiple),
        (_, Some(Useful(useful))) => {
            view.entries(useful).filter(|(arc, best)| arc != best).map(|(arc, _)| arc).collect()
        }
        _ => Vec::new(),
    };
    distinct(arcs.into_iter().filter_map(|arc| view.get(growth.lists.edge, arc)))
}

fn observe(view: View, findings: &mut Findings) {
    let Some(growth) = view.find::<Growth>() else { return };
    match (view.title(), view.find::<SubPhase>()) {
        (algorithm::RESET, _) if view.number_of(algorithm::PHASE) > Some(1) => {
            findings.count(view, LATER_PHASE, with_state(&view, State::Active).len().min(1));
        }
        (sub_phase::PLUG, Some(it)) => {
            let waiting = view.entries(it.choice).filter(|&(v, _)| view.get(growth.state, v) == Some(State::Waiting));
            findings.count(view, UNPLUGGED, waiting.count());
        }
        (sub_phase::PROMOTE, Some(it)) => {
            let promoted = view.entries(it.length).filter(|&(v, _)| view.get(growth.state, v) == Some(State::Promoted));
            let (long, short): (Vec<_>, Vec<_>) = promoted.partition(|&(_, length)| length > it.longest());
            findings.count(view, BY_LENGTH, long.len());
            findings.count(view, BY_COUNTER, short.len());
        }
        (sub_phase::CLEAN | algorithm::MULTIPLES, _) => {
            findings.count(view, MULTIPLE, multiple_edges(&view, growth).len())
        }
        _ => {}
    }
}
