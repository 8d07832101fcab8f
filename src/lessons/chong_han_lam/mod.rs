//! Chong, Han and Lam's concurrent processes, as a lesson.

mod chart;
mod code;
mod examples;
mod memory;
mod narration;
mod phase;
mod questions;
mod schedule;
mod views;
mod worker;

use super::{Gauge, Lesson, StageView};
use crate::algorithms::chong_han_lam::process::{self, Fate};
use crate::algorithms::chong_han_lam::schedule::{Phase, Variant};
use crate::algorithms::chong_han_lam::{chong_han_lam, chong_han_lam_bill, linear};
use crate::algorithms::claim::{Claim, LINEAR_LOG, LINEAR_LOG_SQUARED, LOG};
use crate::algorithms::forest::forest_program;
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Event, Findings, Settings};
use crate::machine::{Bill, Model, View, log2_ceil};
use crate::scene::Mark;
use crate::scene::views::Sight;
use crate::sets::distinct;
use code::{EXTRA, VARIANT};
use memory::{Plan, half_edges, own_process, sets};

const HALF_EDGE: Event = Event { name: "half-edge", title: "A half edge" };
const LONG_LIST: Event = Event { name: "long-list", title: "A list is dropped for its length" };
const THRESHOLD: Event = Event { name: "threshold-removal", title: "An edge is over its threshold" };
const DUPLICATE: Event = Event { name: "duplicate", title: "A duplicate edge" };
const TRUNCATION: Event = Event { name: "truncation", title: "A list is truncated" };

pub const LESSON: Lesson = Lesson {
    name: "chong-han-lam",
    title: "Chong–Han–Lam",
    about: "log n processes overlap on one clock, so that each set of forest edges follows the last in O(1) time.",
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
        Bill::arrays(1)
            + match extra_if_linear(settings) {
                Some(extra) => linear::in_stages_bill(vertices, arcs, extra, sorter),
                None => chong_han_lam_bill(vertices, arcs, variant(settings), sorter),
            }
    }),
    settings: &[VARIANT, SORT, EXTRA],
    examples: &[
        examples::FOUR_PROCESSES,
        examples::HALF_EDGES,
        examples::IN_STAGES,
        examples::ONE_PHASE,
        examples::TWO_PHASES,
    ],
    program: |m, graph, settings| {
        let (variant, extra, sorter) = (variant(settings), extra_if_linear(settings), sorter(settings));
        m.expose(Plan { variant, levels: log2_ceil(graph.n()) });
        forest_program(m, graph, async move |m, lists, mark| match extra {
            Some(extra) => linear::in_stages(m, lists, extra, sorter, mark),
            None => chong_han_lam(m, lists, variant, sorter, mark),
        })
    },
    unmarked_forest: |view| sets(view).concat(),
    events: &[HALF_EDGE, LONG_LIST, THRESHOLD, DUPLICATE, TRUNCATION],
    observe,
    code: code::LINES,
    views: &[
        StageView::graph("Graph", views::graph).with_inset(),
        StageView { slider: Some(chart::SLIDER), ..StageView::new("Schedule", chart::draw) },
        StageView::new("Lists", views::lists),
    ],
    numbers,
    glosses: &[
        (Mark::Aside, "dropped by this process"),
        (Mark::Forest, "in the forest, with its set"),
        (Mark::Group, "one tree"),
        (Mark::Pointer, "a set that a phase reads"),
        (Mark::NewPointer, "a set that is read now"),
    ],
    gauge,
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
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

fn numbers(sight: &Sight, _: &Settings) -> Vec<(&'static str, String)> {
    let phase = sight.find::<Phase>();
    let or_in_general =
        |number: Option<usize>, formula: &str| number.map_or(formula.into(), |number| number.to_string());
    vec![
        ("processes", log2_ceil(sight.names.graph.n()).to_string()),
        ("copied", or_in_general(phase.map(|phase| (1 << phase.i) - 1), "2^i − 1")),
        ("kept", or_in_general(phase.filter(|phase| phase.j > 0).map(Phase::capacity), "few")),
    ]
}

fn gauge(sight: &Sight) -> Option<Gauge> {
    let (next, mut longest) = (sight.all(own_process(sight)?.next), 0);
    let mut is_seen = vec![false; next.len()];
    for start in 0..next.len() {
        let list = std::iter::successors(Some(start), |&slot| next[slot]);
        longest = longest
            .max(list.take_while(|&slot| next[slot].is_some() && !std::mem::replace(&mut is_seen[slot], true)).count());
    }
    let whole = memory::trees(sight).longest_list(&sight.names.graph, |_| true);
    Some(Gauge {
        title: "Most arcs for a tree to search",
        bars: vec![("all its arcs", whole), ("this process", longest)],
    })
}

fn observe(view: View, findings: &mut Findings) {
    if view.span == 0 {
        findings.stages = Some(sets(&view));
    }
    let Some(process) = own_process(&view) else { return };
    let arcs = |fate| view.holding(process.fate, fate);
    match view.title() {
        process::MERGE => findings.count(view, HALF_EDGE, half_edges(&view, process).len()),
        process::LENGTH => findings.count(view, LONG_LIST, arcs(Fate::TooLong).len().min(1)),
        process::THRESHOLD => findings.count(view, THRESHOLD, arcs(Fate::OverThreshold).len()),
        process::DUPLICATES => findings.count(view, DUPLICATE, arcs(Fate::Duplicate).len() / 2),
        process::TRUNCATE => {
            let lists = distinct(arcs(Fate::Truncated).into_iter().filter_map(|slot| view.get(process.list, slot)?));
            findings.count(view, TRUNCATION, lists.len());
        }
        _ => {}
    }
}
