//! Chong, Han and Lam's algorithm as the catalogue runs it: settings, program, claimed cost and events.

use super::observer::{DUPLICATE, HALF_EDGE, LONG_LIST, Plan, THRESHOLD, TRUNCATION, observe, sets};
use super::process::NO_THRESHOLD;
use super::schedule::Variant;
use super::{chong_han_lam, chong_han_lam_cost, history, linear};
use crate::algorithms::claim::{Claim, LINEAR_LOG, LINEAR_LOG_SQUARED, LOG};
use crate::algorithms::forest::forest_program;
use crate::algorithms::history::Observer;
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Algorithm, Params, Setting, Settings, Values};
use crate::machine::{CostFormula, Model, log2_ceil};

pub const VARIANT: Setting = Setting {
    name: "variant",
    title: "How the processes run",
    about: "They can take turns to read, read together, run in stages on O(n + m) processors, not overlap at all, or have only the one or two phases of the paper’s examples.",
    in_paper: Some("each of these but “One after another”, which is here for comparison"),
    values: Values::Choice {
        choices: &["erew", "crew", "linear", "sequential", "example-1", "example-2"],
        titles: &[
            "Taking turns to read",
            "Reading together",
            "In stages",
            "One after another",
            "In one phase (Example 1)",
            "In two phases (Example 2)",
        ],
    },
};

pub const EXTRA: Setting = Setting {
    name: "extra",
    title: "Extra processes in a stage",
    about: "Where the processes run in stages, a stage runs this many more than all stages before it. Each one doubles the processors.",
    in_paper: Some("none"),
    values: Values::Number { min: 0, max: 3, default: |params, _, _| if params == Params::Classroom { 3 } else { 0 } },
};

pub const CHONG_HAN_LAM: Algorithm = Algorithm {
    name: "chong-han-lam",
    claim: |settings| {
        Some(match settings.choice(&VARIANT) {
            "linear" => Claim::LOG_TIME,
            "sequential" | "example-1" | "example-2" => Claim::LOG_SQUARED_TIME,
            _ => Claim { time: LOG, work: LINEAR_LOG_SQUARED, processors: LINEAR_LOG },
        })
    },
    model: |settings| {
        if matches!(variant(settings), Variant::Crew | Variant::TwoPhases) { Model::Crew } else { Model::Erew }
    },
    forecast: Some(|vertices, edges, settings| {
        let (arcs, sorter) = (edges.times(2), sorter(settings));
        CostFormula::arrays(1)
            + match extra_if_linear(settings) {
                Some(extra) => linear::in_stages_cost(vertices, arcs, extra, sorter),
                None => chong_han_lam_cost(vertices, arcs, variant(settings), sorter),
            }
    }),
    settings: &[VARIANT, SORT, EXTRA],
    flaws: &[NO_THRESHOLD],
    program: |m, graph, settings| {
        let variant = variant(settings);
        let extra = extra_if_linear(settings);
        let sorter = sorter(settings);
        m.expose(Plan { variant, levels: log2_ceil(graph.n()) });
        forest_program(m, graph, async move |m, lists, mark| match extra {
            Some(extra) => linear::in_stages(m, lists, extra, sorter, mark),
            None => chong_han_lam(m, lists, variant, sorter, mark),
        })
    },
    unmarked_forest: |view| sets(view).concat(),
    events: &[HALF_EDGE, LONG_LIST, THRESHOLD, DUPLICATE, TRUNCATION],
    observe,
    history: Observer::deciding(history::observe),
    lemmas: super::lemmas::ALL,
    ..Algorithm::PLAIN
};

/// The linear variant's stages run as `erew` does.
fn variant(settings: &Settings) -> Variant {
    match settings.choice(&VARIANT) {
        "crew" => Variant::Crew,
        "sequential" => Variant::Sequential,
        "example-1" => Variant::OnePhase,
        "example-2" => Variant::TwoPhases,
        _ => Variant::Erew,
    }
}

fn extra_if_linear(settings: &Settings) -> Option<usize> {
    (settings.choice(&VARIANT) == "linear").then(|| settings.number(&EXTRA))
}
