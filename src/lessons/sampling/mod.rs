//! What the lessons of the randomized algorithms share: the lines, pictures and words for sampling and filtering.

pub mod calls;
pub mod lines;
mod narration;
pub mod questions;
pub mod views;

use super::Gauge;
use super::components::Components;
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::sampling::observer::{heavy_edges, joined};
use crate::scene::Mark;
use crate::scene::views::Sight;
pub use narration::{coin_outcome, contraction, what_is_left};

pub const GLOSSES: &[(Mark, &str)] = &[(Mark::Group, "contracted into one vertex"), (Mark::Aside, "out of this call")];

pub fn gauge(sight: &Sight) -> Option<Gauge> {
    let Problem { graph, .. } = sight.latest().filter(|_| sight.title() != crate::algorithms::sampling::RETURN)?;
    let bars = vec![("input", sight.names.graph.m()), ("in hand", graph.edges.len - heavy_edges(sight).len())];
    Some(Gauge { title: "Edges to work on", bars })
}

/// The input's vertices by what they have been contracted into, named as the machine names them.
pub fn components(sight: &Sight) -> Components {
    let vertices = sight.latest().map_or(0.into(), |problem: Problem| problem.graph.vertices);
    let names = (0..vertices.len).filter_map(|v| sight.origin(vertices, v));
    Components::joined_by(&sight.names.graph, joined(sight).into_iter().map(|(edge, _)| edge), names)
}
