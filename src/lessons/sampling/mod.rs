//! What the lessons of the randomized algorithms share: the lines, pictures and words for sampling and filtering.

pub mod calls;
pub mod flaws;
pub mod lines;
pub mod motion;
mod narration;
pub mod questions;
pub mod views;

use super::Gauge;
use super::components::Components;
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::sampling::observer::{heavy_edges, joined};
use crate::scene::Mark;
use crate::scene::views::ViewContext;
pub use narration::{coin_outcome, contraction, what_is_left};

pub const GLOSSES: &[(Mark, &str)] = &[
    (Mark::Group, "contracted into one vertex"),
    (Mark::Aside, "out of this call"),
    (Mark::Badge, "also in this vertex"),
];

pub fn gauge(context: &ViewContext) -> Option<Gauge> {
    let Problem { graph, .. } = context.latest().filter(|_| context.title() != crate::algorithms::sampling::RETURN)?;
    let bars = vec![("input", context.names.graph.m()), ("in hand", graph.edges.len - heavy_edges(context).len())];
    Some(Gauge { title: "Edges to work on", bars })
}

/// The input's vertices by what they have been contracted into, named as the machine names them.
pub fn components(context: &ViewContext) -> Components {
    let vertices = context.latest().map_or(0.into(), |problem: Problem| problem.graph.vertices);
    let names = (0..vertices.len).filter_map(|v| context.origin(vertices, v));
    Components::joined_by(&context.names.graph, joined(context).into_iter().map(|(edge, _)| edge), names)
}
