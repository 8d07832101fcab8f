//! Johnson and Metaxas's edge-plugging: a whole tree of edge lists becomes one list in a single step.

use super::edge_lists::EdgeLists;
use super::{Links, Probe};
use crate::machine::{CostFormula, Lane, Processor};

/// Joins the rings of two elements into one.
#[inline]
pub fn swap_successors(p: &mut Processor, next: Links, a: usize, b: usize) {
    let (after_a, after_b) = (p.read(next, a), p.read(next, b));
    p.write(next, b, after_a);
    p.write(next, a, after_b);
}

/// Each vertex with a `hook` arc plugs its list in after that arc's twin, and gives the list up.
///
/// The hooks must form a forest, with no edge taken from both ends. On rings, plugging is a swap of successors.
pub fn plug(m: &Lane, lists: EdgeLists, hook: impl Probe<Option<usize>>) {
    let EdgeLists { first, next, twin, .. } = lists;
    let caption = "Each child swaps the successors of its hook arc and that arc's twin, which joins two rings.";
    // Exclusive: only one vertex hooks along an edge, however many hook to the same parent.
    m.step(caption, lists.vertices, move |p| {
        if let Some(arc) = hook(p, p.id()) {
            let socket = p.read(twin, arc);
            swap_successors(p, next, arc, socket);
            p.write(first, p.id(), None);
        }
    });
}

pub fn plug_cost(hook_reads: u64, hook_writes: u64) -> CostFormula {
    CostFormula::step(hook_reads + 3, hook_writes + 3)
}
