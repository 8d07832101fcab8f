//! The lists of a tree of depth less than k become one, in order and cut to length, in O(k²) steps.
//!
//! Each vertex merges its own list with those that its first child and its next sibling are producing. They start one
//! step earlier and all go at one pace, so the arc that a vertex needs next is always there.

use super::lists::{Life, Lists};
use crate::machine::{Array, Lane, Processor};
use crate::primitives::Links;
use crate::primitives::edge_lists::Weight;

/// The arcs that a vertex passes on in one step.
const PACE: usize = 3;

/// `successors` are each vertex's first child and next sibling, and `depth` counts such links from its root.
pub fn merge_lists(m: &Lane, lists: Lists, successors: [Links; 2], depth: Array<Option<usize>>) {
    let Lists { k, life, first, threshold, next, .. } = lists;
    let (weight, longest) = (lists.graph.weight, lists.merged().longest());
    let heads = [
        "own head: the lightest arc that is left in this vertex's own list",
        "child's head: the lightest arc that is left in its first child's list",
        "sibling's head: the lightest arc that is left in its next sibling's list",
    ]
    .map(|name| m.array_like(first, name, None));
    let tail = m.array_like(first, "tail: the arc that this vertex passed on last, if more may follow", None);

    // The first step of a vertex also takes in its successors' thresholds.
    let open = move |p: &mut Processor, me: usize, has_successors: bool| {
        let [child, sibling] = successors.map(|links| has_successors.then(|| p.read(links, me)).flatten());
        let sources = [Some(me), child, sibling];
        let least = sources.into_iter().flatten().map(|seat| p.read(threshold, seat)).min();
        (sources.map(|seat| p.read(first, seat?)), least)
    };
    // The root looks at one arc more than it keeps, for its threshold.
    for step in 0..k - 1 + (longest + 1).div_ceil(PACE) {
        m.step("Each vertex passes the lightest arcs of three lists on towards its root.", lists.seats(), move |p| {
            let me = p.id();
            let Some(level) = p.read(depth, me) else { return };
            let Some(turn) = (step + level).checked_sub(k - 1) else { return };
            let mut last = None;
            let mut lowered = None;
            let mut fronts;
            if turn == 0 {
                (fronts, lowered) = open(p, me, level + 1 < k);
                if level > 0 {
                    p.write(life, me, Life::Merged);
                }
            } else {
                last = p.read(tail, me);
                let Some(_) = last else { return };
                fronts = heads.map(|head| p.read(head, me));
            }
            let mut weights = [None; 3];
            for nth in PACE * turn..PACE * (turn + 1) {
                for (front, known) in fronts.iter_mut().zip(&mut weights) {
                    if let Some(taken) = front.filter(|&arc| Some(arc) == last) {
                        (*front, *known) = (p.read(next, taken), None);
                    }
                    *known = known.or_else(|| front.map(|arc| p.read(weight, arc)));
                }
                let lightest = (0..3).filter_map(|source| weights[source].zip(fronts[source])).min();
                let is_cut = level == 0 && nth == longest;
                if let Some((lost, _)) = lightest.filter(|_| is_cut) {
                    lowered = Some(lost.min(lowered.unwrap_or_else(|| p.read(threshold, me))));
                }
                let link = lightest.filter(|_| !is_cut).map(|(_, arc): (Weight, _)| arc);
                match last {
                    Some(last) => p.write(next, last, link),
                    None => p.write(first, me, link),
                }
                last = link.filter(|_| nth < longest);
                if last.is_none() {
                    break;
                }
            }
            if let Some(least) = lowered {
                p.write(threshold, me, least);
            }
            p.write(tail, me, last);
            if last.is_some() {
                heads.into_iter().zip(fronts).for_each(|(head, front)| p.write(head, me, front));
            }
        });
    }
}
