//! Chong, Han and Lam's concurrent processes, as a lesson.

mod chart;
mod code;
mod examples;
mod narration;
mod views;

use super::claim::{Claim, LINEAR_LOG, LINEAR_LOG_SQUARED, LOG};
use super::{Event, Findings, Lesson, Setting, StageView, Values, forest_program};
use crate::algorithms::chong_han_lam::process::{self, Fate, Process};
use crate::algorithms::chong_han_lam::{Delivery, PROCESS, Team, Variant, chong_han_lam};
use crate::machine::{Model, View, log2_ceil};
use crate::sets::distinct;

const GRAPH: usize = 0;
const SCHEDULE: usize = 1;
const LISTS: usize = 2;

const VARIANT: Setting = Setting {
    name: "variant",
    about: "Processes that take turns to read, that read together, that run in stages on O(n + m) processors, or that do not overlap.",
    values: Values::Choice { choices: &["erew", "crew", "linear", "sequential"] },
};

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
            "sequential" => Claim::LOG_SQUARED_TIME,
            _ => Claim { time: LOG, work: LINEAR_LOG_SQUARED, processors: LINEAR_LOG },
        })
    },
    model: |settings| if settings.choice(&VARIANT) == "crew" { Model::Crew } else { Model::Erew },
    settings: &[VARIANT],
    examples: &[examples::FOUR_PROCESSES, examples::HALF_EDGES, examples::IN_STAGES],
    program: |m, graph, settings| {
        let variant = match settings.choice(&VARIANT) {
            "crew" => Variant::Crew,
            "linear" => Variant::Linear,
            "sequential" => Variant::Sequential,
            _ => Variant::Erew,
        };
        m.expose((variant, Levels(log2_ceil(graph.n()))));
        forest_program(m, graph, async move |m, lists, mark| chong_han_lam(m, lists, variant, mark).await)
    },
    events: &[HALF_EDGE, LONG_LIST, THRESHOLD, DUPLICATE, TRUNCATION],
    observe,
    code: code::LINES,
    views: &[
        StageView::new("Graph", views::graph),
        StageView::new("Schedule", chart::draw),
        StageView::detailed("Lists", views::lists),
    ],
    intro: narration::intro,
    outro: super::tell_forest,
    ..Lesson::PLAIN
};

#[derive(Clone, Copy)]
struct Levels(usize);

/// The process that delivers B_level, if its arrays exist now.
fn process(view: &View, level: usize) -> Option<Process> {
    let done = view.find::<Team>()?.done;
    view.find_all::<Process>().find(|process| done + process.i == level)
}

fn own_process(view: &View) -> Option<Process> {
    process(view, view.number_of(PROCESS)?)
}

fn slots_with(view: &View, process: Process, wanted: Fate) -> Vec<usize> {
    view.all(process.fate).into_iter().enumerate().filter_map(|(slot, fate)| (fate == wanted).then_some(slot)).collect()
}

/// The input's edges in each set B_i so far.
fn sets(view: &View) -> Vec<Vec<usize>> {
    let mut sets = vec![Vec::new(); view.find::<(Variant, Levels)>().map_or(0, |(_, Levels(levels))| levels)];
    for Delivery { level, arcs, graph } in view.find_all() {
        let edges =
            view.flagged(arcs).into_iter().filter_map(|arc| view.origin(graph.edges, view.get(graph.edge, arc)?));
        sets[level - 1] = distinct(edges);
    }
    sets
}

fn observe(view: View, findings: &mut Findings) {
    if view.span == 0 {
        findings.stages = Some(sets(&view));
    }
    let Some(process) = own_process(&view) else { return };
    let arcs = |fate| slots_with(&view, process, fate);
    match view.title() {
        process::MERGE => findings.count(view, HALF_EDGE, views::half_edges(&view, process).len()),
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
