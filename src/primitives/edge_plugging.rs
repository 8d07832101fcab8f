//! Johnson and Metaxas's edge-plugging: a whole tree of edge lists becomes one list in a single step.

use super::edge_lists::EdgeLists;
use super::{Links, Probe};
use crate::machine::{CostFormula, Lane, Processor, fragment, listing};

/// Joins the rings of two elements into one.
#[inline]
pub fn swap_successors(p: &mut Processor, next: Links, a: usize, b: usize) {
    let (after_a, after_b) = (p.read(next, a), p.read(next, b));
    p.write(next, b, after_a);
    p.write(next, a, after_b);
}

pub fn swap_successors_fragment(next: Links, a: &str, b: &str) -> String {
    fragment!(
        "
        after_{a} = {next}[{a}]
        after_{b} = {next}[{b}]
        {next}[{b}] = after_{a}
        {next}[{a}] = after_{b}"
    )
}

/// Each vertex with a `hook` arc plugs its list in after that arc's twin, gives the list up, and does `then`.
///
/// The hooks must form a forest, with no edge taken from both ends. On rings, plugging is a swap of successors.
pub fn plug(m: &Lane, lists: EdgeLists, hook: impl Probe<Option<usize>>, then: impl Probe<()>) {
    let EdgeLists { first, next, twin, .. } = lists;
    let caption = "Each child swaps the successors of its hook arc and that arc's twin, which joins two rings.";

    m.step(caption, lists.vertices, move |p| {
        if let Some(arc) = hook.get(p, p.id()) {
            let socket = p.read(twin, arc);
            swap_successors(p, next, arc, socket);
            p.write(first, p.id(), None);
            then.get(p, p.id());
        }
    })
    .listed(listing!(
        "
        for v in vertices pardo
          arc = {hook}
          if arc == none then stop
          socket = {twin}[arc]
          {swap}
          {first}[v] = none
          {then}
        # Only one vertex hooks along an edge, so each has an arc and a socket of its own.",
        hook = hook.at("v"),
        swap = swap_successors_fragment(next, "arc", "socket"),
        then = then.at("v")
    ));
}

pub fn plug_cost(hook_reads: u64, then_writes: u64) -> CostFormula {
    CostFormula::step(hook_reads + 3, then_writes + 3)
}
