//! What the lessons of the randomized algorithms share: the lines, events and words for sampling and filtering.

pub mod calls;
pub mod lines;
pub mod memory;
mod narration;
pub mod questions;
pub mod views;

use super::Gauge;
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::pettie_ramachandran::find_k_min::Drawn;
use crate::algorithms::sampling::{BASE, Call, Coins, FILTER, SAMPLE};
use crate::algorithms::{Event, Findings, Params, Setting, Settings, Values};
use crate::machine::View;
use crate::scene::Mark;
use crate::scene::views::Sight;
use memory::heavy_edges;
pub use narration::{coin_outcome, contraction, what_is_left};

pub const GLOSSES: &[(Mark, &str)] = &[(Mark::Group, "contracted into one vertex"), (Mark::Aside, "out of this call")];

pub const SAMPLE_RATE: Setting = Setting {
    name: "sample",
    about: "A sample takes one in so many edges. 0 stands for the parameter set's formulas.",
    values: Values::Number {
        min: 0,
        max: 1 << 20,
        default: |params, _, _| if params == Params::Classroom { 2 } else { 0 },
    },
};
pub const FACTOR: Setting = Setting {
    name: "contract",
    about: "The factor by which each call contracts its vertices. 0 stands for the parameter set's formulas.",
    values: Values::Number {
        min: 0,
        max: 1 << 20,
        default: |params, _, _| if params == Params::Classroom { 2 } else { 0 },
    },
};

/// Sampling one edge in r leaves two problems, of m / r and n · r edges, which are least together at r = √(m/n).
pub fn balanced_rate(n: usize, m: usize) -> f64 {
    (m as f64 / n.max(1) as f64).sqrt().max(1.0)
}

/// The setting, unless it is 0.
pub fn given(settings: &Settings, setting: &Setting) -> Option<usize> {
    Some(settings.number(setting)).filter(|&number| number > 0)
}

pub const SAMPLED: Event = Event { name: "sampled-edge", title: "A sample is drawn" };
pub const FILTERED: Event = Event { name: "filtered-edge", title: "Heavy edges are filtered out" };
pub const FIRST_CALL: Event = Event { name: "first-call", title: "A call on a sample" };
pub const SECOND_CALL: Event = Event { name: "second-call", title: "A call on what the filter left" };

pub fn gauge(sight: &Sight) -> Option<Gauge> {
    let Problem { graph, .. } = sight.latest().filter(|_| sight.title() != crate::algorithms::sampling::RETURN)?;
    let bars = vec![("input", sight.names.graph.m()), ("in hand", graph.edges.len - heavy_edges(sight).len())];
    Some(Gauge { title: "Edges to work on", bars })
}

pub fn observe(view: View, findings: &mut Findings) {
    match view.title() {
        SAMPLE => {
            let heads = view.latest::<Coins>().map_or(0, |coins| view.flagged(coins.heads).len());
            findings.count(view, SAMPLED, heads);
        }
        FILTER => findings.count(view, FILTERED, heavy_edges(&view).len()),
        _ => {}
    }
    let span = &view.outline.spans[view.span];
    let caller = view.from(span.parent.unwrap_or(0));
    let call_has_sampled = || caller.latest::<Coins>().is_some() || caller.latest::<Drawn>().is_some();
    if let Some(call) = view.own::<Call>().filter(|_| call_has_sampled()) {
        // The moment is where the call's first line ends, or the base case itself.
        let first_line =
            view.outline.spans.iter().find(|inner| inner.parent == Some(view.span) && !inner.steps.is_empty());
        let step = first_line.filter(|_| span.title != BASE).map_or(view.step, |inner| inner.steps.end);
        findings.count(View { step, ..view }, if call.is_sample { FIRST_CALL } else { SECOND_CALL }, 1);
    }
}

pub fn contracted_for_good(view: &View) -> Vec<usize> {
    memory::joined(view).into_iter().filter(|&(_, is_tentative)| !is_tentative).map(|(edge, _)| edge).collect()
}
