//! The EREW routines that the algorithms are built from. One that takes a `Lane` never peeks, and can run in a lane.

pub mod anderson_miller;
pub mod broadcast;
pub mod combine;
pub mod compaction;
pub mod contraction;
pub mod edge_lists;
pub mod edge_plugging;
pub mod euler_tour;
pub mod list_ranking;
pub mod lists;
pub mod look_up;
pub mod pointer_jumping;
pub mod prefix_sums;
pub mod probe;
pub mod range_minima;
pub mod selection;
pub mod sort;
pub mod subgraph;
#[cfg(test)]
mod tests;

use crate::machine::Array;
pub use combine::Combine;
pub use probe::{Action, Column, ElementFn, Probe};

/// For each element, the one after it. No two elements may share a successor.
pub type Links = Array<Option<usize>>;
