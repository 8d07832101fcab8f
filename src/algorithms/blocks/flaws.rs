//! Edge-plugging without a socket for each child.

use super::Plugging;
use crate::graph::Graph;
use crate::machine::{Array, Flaw, Lane, View, listing};
use crate::primitives::edge_lists::{ARC, EdgeLists};
use crate::primitives::edge_plugging::{swap_successors, swap_successors_fragment};
use crate::primitives::lists;
use crate::sets::walk;

pub const FIRST_ARC: Flaw = Flaw {
    name: "first-arc",
    safeguard: "Each child plugs in after the twin of its own hook",
    instead: "every child plugs in after its parent’s first arc",
};

/// The first arc's number goes round each ring beforehand, so that children can meet only where they plug in.
pub(super) fn plug_after_first_arc(m: &Lane, lists: EdgeLists, hook: Array<Option<usize>>) {
    let EdgeLists { vertices, arcs, first, next, twin, .. } = lists;
    let head = m.array_of(ARC, "head: the first arc of this arc's ring", arcs, None);
    m.step("Each vertex marks the first arc of its ring.", vertices, move |p| {
        if let Some(arc) = p.read(first, p.id()) {
            p.write(head, arc, Some(arc));
        }
    })
    .listed(listing!(
        "
        for v in vertices pardo
          arc = {first}[v]
          if arc != none then {head}[arc] = arc"
    ));
    lists::spread(m, next, arcs.len, head);
    m.step("Each child swaps the successors of its hook arc and its parent's first arc.", vertices, move |p| {
        let Some(arc) = p.read(hook, p.id()) else { return };
        if let Some(socket) = p.follow(twin, arc, head) {
            swap_successors(p, next, arc, socket);
            p.write(first, p.id(), None);
        }
    })
    .listed(listing!(
        "
        for v in vertices pardo
          arc = {hook}[v]
          if arc == none then stop
          back = {twin}[arc]
          socket = {head}[back]
          {swap}
          {first}[v] = none",
        swap = swap_successors_fragment(next, "arc", "socket")
    ));
}

/// The arcs that are on no root's ring. A list that does not come back to its start is no ring.
pub fn lost_arcs(view: &View) -> Vec<usize> {
    let Some(Plugging { lists, .. }) = view.find() else { return Vec::new() };
    let next = view.all(lists.next);
    let mut is_lost = vec![true; next.len()];
    for (_, start) in view.entries(lists.first) {
        let ring = walk(&next, start);
        if ring.last().is_some_and(|&last| next[last] == Some(start)) {
            ring.into_iter().for_each(|arc| is_lost[arc] = false);
        }
    }
    (0..next.len()).filter(|&arc| is_lost[arc]).collect()
}

pub(super) fn has_lost_an_arc(view: &View, _: &Graph) -> bool {
    !lost_arcs(view).is_empty()
}
