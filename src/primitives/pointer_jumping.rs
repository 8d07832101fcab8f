//! Pointer jumping: every element doubles its reach in each step. O(log n) time, O(n log n) work.

use super::{Column, Combine, Links, Probe};
use crate::machine::{Array, ArrayId, CostFormula, Lane, listing, log2_ceil};

pub const START: &str = "Start";
pub const JUMP: &str = "Jump";

/// The pointers that are jumping, and the values that they gather.
#[derive(Clone, Copy)]
pub struct Jumping {
    pub ahead: Links,
    pub value: ArrayId,
}

/// Combines into `value` the values of at least `reach` elements, from each element on along its list.
///
/// `start` gives an element's successor and its own value. On a ring some elements are met twice, so `combine`
/// must not mind that. The pointers that come back are `None` where the end of the list was reached.
pub fn jump_lists<C: Column>(
    m: &Lane,
    value: C,
    reach: usize,
    start: impl Probe<(Option<usize>, C::Value)>,
    combine: impl Combine<C::Value>,
) -> Links {
    let (elements, shown) = value.lead();
    let ahead = m.array_of(
        elements.kind,
        "ahead: the element that this one points at, twice as far after each jump",
        elements,
        None,
    );
    m.expose(Jumping { ahead, value: shown });
    m.span(START)
        .step("Each element starts with its own value and a pointer to its successor.", elements, move |p| {
            let (successor, own) = start.get(p, p.id());
            value.set(p, p.id(), own);
            if successor.is_some() {
                p.write(ahead, p.id(), successor);
            }
        })
        .listed(listing!(
            "
            for i in elements pardo
              (successor, own) = {start}
              {value} = own
              if successor != none then {ahead}[i] = successor",
            start = start.at("i"),
            value = value.at("i")
        ));
    for round in 1..=log2_ceil(reach) {
        let caption = "Each element takes in the value that it points at, then points twice as far.";

        m.nth_span(JUMP, round)
            .lockstep(caption, elements, move |p| {
                let me = p.id();
                if let Some(other) = p.read(ahead, me) {
                    let both = combine.apply(value.get(p, me), value.get(p, other));
                    let further = p.read(ahead, other);
                    value.set(p, me, both);
                    p.write(ahead, me, further);
                }
            })
            .listed(listing!(
                "
                for i in elements pardo
                  other = {ahead}[i]
                  if other == none then stop
                  mine = {mine}
                  theirs = {theirs}
                  further = {ahead}[other]
                  {mine} = {both}
                  {ahead}[i] = further
                # All pointers that are left span the same distance along a list, so no two point at one element.",
                mine = value.at("i"),
                theirs = value.at("other"),
                both = combine.of("mine", "theirs")
            ));
    }
    ahead
}

/// For a value of so many `cells`, which `start` makes with so many reads.
pub fn jump_lists_cost(log_reach: u64, cells: u64, start_reads: u64) -> CostFormula {
    CostFormula::arrays(1)
        + CostFormula::step(start_reads, cells + 1)
        + CostFormula::step(2 * cells + 2, cells + 1) * log_reach
}

/// Points every vertex of a forest at its root, which is its own parent. Not for EREW: siblings read together.
pub fn jump_to_roots(m: &Lane, parent: Array<usize>) {
    for round in 1..=log2_ceil(parent.len()) {
        let caption = "Each vertex reads its parent's parent and makes that its own parent.";
        m.nth_span(JUMP, round)
            .step(caption, parent.domain, move |p| {
                let above = p.read(parent, p.id());
                if above != p.id() {
                    let further = p.read(parent, above);
                    p.write(parent, p.id(), further);
                }
            })
            .listed(listing!(
                "
                for v in vertices pardo
                  above = {parent}[v]
                  if above == v then stop
                  further = {parent}[above]
                  {parent}[v] = further"
            ));
    }
}
