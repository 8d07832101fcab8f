//! Minimum, broadcast and removal along lists and rings of at most `longest` elements, in O(log longest) time.

use super::pointer_jumping::{jump_lists, jump_lists_cost};
use super::probe::probe;
use super::{Links, Probe, combine};
use crate::machine::{Array, CostFormula, Lane, Word, fragment, listing};

pub const LIST_MINIMUM: &str = "List minimum";
pub const SPREAD: &str = "Spread";
pub const MEASURE: &str = "Measure";
pub const SKIP: &str = "Skip";

/// The least `key` from each element to the end of its list. On a ring, every element learns the ring's least.
pub fn list_minimum<T: Word + Ord>(m: &Lane, next: Links, longest: usize, key: impl Probe<T>, least: Array<T>) {
    jump_lists(&m.span(LIST_MINIMUM), least, longest, (next, key), combine::min());
}

/// For a key that takes one read.
pub fn list_minimum_cost(log_longest: u64) -> CostFormula {
    jump_lists_cost(log_longest, 1, 2)
}

/// Each element without a value takes the nearest one after it. One value on a ring reaches the whole ring.
pub fn spread(m: &Lane, next: Links, longest: usize, value: Array<Option<usize>>) {
    let start = probe(
        move |p, i| match (p.read(next, i), p.read(value, i)) {
            (successor, None) => (successor, None),
            (_, own) => (None, own),
        },
        move |i| {
            fragment!(
                "
                successor = {next}[{i}]
                own = {value}[{i}]
                if own != none then successor = none
                (successor, own)"
            )
        },
    );
    jump_lists(&m.span(SPREAD), value, longest, start, combine::first_found());
}

pub fn spread_cost(log_longest: u64) -> CostFormula {
    jump_lists_cost(log_longest, 1, 2)
}

/// Unlinks the elements that are not to be kept, and gives every element the next kept one after it.
pub fn skip(m: &Lane, next: Links, longest: usize, keep: impl Probe<bool>) -> Links {
    let onward = m.array_like(next, "next kept: the next element along the list that is kept", None);
    let m = m.span(SKIP);
    let start = probe(
        move |p, i| match p.read(next, i) {
            Some(successor) if keep.get(p, successor) => (None, Some(successor)),
            successor => (successor, None),
        },
        move |i| {
            fragment!(
                "
                successor = {next}[{i}]
                own = none
                if successor != none then
                  if {is_kept} then
                    own = successor
                    successor = none
                (successor, own)",
                is_kept = keep.at("successor")
            )
        },
    );
    jump_lists(&m, onward, longest, start, combine::first_found());
    m.step("Each kept element links to the next kept one, and the others leave the list.", next.domain, move |p| {
        let me = p.id();
        if p.read(next, me).is_some() {
            let successor = if keep.get(p, me) { p.read(onward, me) } else { None };
            p.write(next, me, successor);
        }
    })
    .listed(listing!(
        "
        for i in elements pardo
          if {next}[i] == none then stop
          is_kept = {is_kept}
          successor = {onward}[i] if is_kept else none
          {next}[i] = successor",
        is_kept = keep.at("i")
    ));
    onward
}

pub fn skip_cost(log_longest: u64, keep_reads: u64) -> CostFormula {
    CostFormula::arrays(1) + jump_lists_cost(log_longest, 1, 1 + keep_reads) + CostFormula::step(2 + keep_reads, 1)
}

/// Names each ring of at most `longest` elements after one of them. Longer rings get no name.
pub fn name_short_rings(m: &Lane, next: Links, longest: usize, name: Array<Option<usize>>) {
    let (elements, reach) = (next.domain, longest.min(next.len()));
    let measure = m.span(MEASURE);
    let least =
        measure.blank_array(elements.kind, "least: the smallest element seen so far, from this one onwards", elements);
    let distance = measure.array("distance: how many links ahead the smallest element seen so far lies", elements, 0);
    let seen = measure.array("seen: how many elements this one has looked at, itself included", elements, 0_usize);
    type Seen = (usize, (usize, usize));
    let start = (next, probe(|_, i| (i, (0, 1)), |i| format!("({i}, (0, 1))")));
    let join = combine::operation("least_and_its_distance({a}, {b})", |a: Seen, b| {
        let (least, distance) = if b.0 < a.0 { (b.0, a.1.1 + b.1.0) } else { (a.0, a.1.0) };
        (least, (distance, a.1.1 + b.1.1))
    });
    jump_lists(&measure, (least, (distance, seen)), reach, start, join);
    measure
        .step("An element that sees itself ahead, and close enough, names its ring.", elements, move |p| {
            let me = p.id();
            let is_leader =
                p.read(next, me).is_some_and(|after| p.read(least, after) == me && p.read(distance, after) < longest);
            p.write(name, me, is_leader.then_some(me));
        })
        .listed(listing!(
            "
            for i in elements pardo
              after = {next}[i]
              sees_itself = after != none and {least}[after] == i
              is_leader = sees_itself and {distance}[after] < {longest}
              {name}[i] = i if is_leader else none"
        ));
    drop(measure);
    spread(m, next, reach, name);
}

pub fn name_short_rings_cost(log_longest: u64) -> CostFormula {
    let measure = CostFormula::blank_arrays(1)
        + CostFormula::arrays(2)
        + jump_lists_cost(log_longest, 3, 1)
        + CostFormula::step(3, 1);
    measure + spread_cost(log_longest)
}

pub fn copy<T: Word>(m: &Lane, from: Array<T>, to: Array<T>) {
    m.step("Each processor copies one cell.", from.domain, move |p| {
        let value = p.read(from, p.id());
        p.write(to, p.id(), value);
    })
    .listed(listing!(
        "
        for i in cells pardo
          value = {from}[i]
          {to}[i] = value"
    ));
}
