//! Sorting by Batcher's odd–even merge network: O(log² n) time, O(n log² n) work.
//!
//! Every comparator spans a power of two and puts the smaller item first, so the network sorts any length, and runs on
//! a linked list with pointers at distances 1, 2, 4, ….

use super::KeyShape;
use crate::machine::{Array, CostFormula, Lane, Processor, Size, fragment, listing, log2_ceil};
use crate::primitives::lists::copy;
use crate::primitives::{Links, Probe};

pub const MERGE: &str = "Merge";
pub const FIRST_LAYER: &str = "Compare halves";
pub const LATER_LAYER: &str = "Compare inside";

const COMPARE: &str = "Each processor compares two items and swaps them if they are out of order.";

/// The comparators of one step, which helps to merge sorted runs of `run` items in pairs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Layer {
    pub run: usize,
    pub distance: usize,
}

impl Layer {
    /// Whether this place is compared with the one `distance` after it.
    pub fn starts_at(self, place: usize) -> bool {
        let (in_block, odd) = (place & (2 * self.run - 1), place & self.distance != 0);
        if self.distance == self.run { !odd } else { odd && in_block + self.distance < 2 * self.run }
    }

    /// The only place that the `nth` processor's comparator could start at.
    fn candidate(self, nth: usize) -> usize {
        let within = nth & (self.distance - 1);
        2 * (nth - within) + within + if self.distance == self.run { 0 } else { self.distance }
    }

    fn candidate_fragment(self) -> String {
        let offset = if self.distance == self.run { String::new() } else { format!(" + {}", self.distance) };
        match self.distance {
            1 => format!("2 * k{offset}"),
            distance => format!("2 * k - k mod {distance}{offset}"),
        }
    }

    /// A condition to add, for a comparator that would reach into the next pair of runs.
    fn crosses_runs_fragment(self) -> String {
        let pair = 2 * self.run;
        if self.distance == self.run { String::new() } else { format!(" or low / {pair} != high / {pair}") }
    }
}

pub fn layers(len: usize) -> impl Iterator<Item = Layer> {
    (0..log2_ceil(len)).flat_map(|merge| (0..=merge).rev().map(move |k| Layer { run: 1 << merge, distance: 1 << k }))
}

fn layer_count(log_len: u64) -> u64 {
    log_len * (log_len + 1) / 2
}

fn run_network(m: &Lane, len: usize, compare: impl Fn(&Lane, Layer)) {
    for merge in layers(len).collect::<Vec<_>>().chunk_by(|a, b| a.run == b.run) {
        let m = m.nth_span(MERGE, merge.len());
        for &layer in merge {
            let m = m.span(if layer.distance == layer.run { FIRST_LAYER } else { LATER_LAYER });
            m.expose(layer);
            compare(&m, layer);
        }
    }
}

#[inline]
fn order<K: Ord>(p: &mut Processor, items: Array<usize>, low: usize, high: usize, key: impl Probe<K>) {
    let (a, b) = (p.read(items, low), p.read(items, high));
    if key.get(p, a) > key.get(p, b) {
        p.write(items, low, b);
        p.write(items, high, a);
    }
}

fn order_fragment<K>(items: Array<usize>, key: impl Probe<K>) -> String {
    fragment!(
        "
        a = {items}[low]
        b = {items}[high]
        key_a = {key_a}
        key_b = {key_b}
        if key_a > key_b then
          {items}[low] = b
          {items}[high] = a",
        key_a = key.at("a"),
        key_b = key.at("b")
    )
}

pub fn sort<K: Ord>(m: &Lane, items: Array<usize>, key: impl Probe<K>) {
    run_network(m, items.len(), |m, layer| {
        m.step(COMPARE, items.len() / 2, move |p| {
            let low = layer.candidate(p.id());
            if layer.starts_at(low) && low + layer.distance < items.len() {
                order(p, items, low, low + layer.distance, key);
            }
        })
        .listed(listing!(
            "
            for k in processors pardo
              low = {candidate}
              high = low + {distance}
              if high >= {count}{crosses} then stop
              {order}
            # No place belongs to two comparators of one layer.",
            candidate = layer.candidate_fragment(),
            layer.distance,
            count = items.len(),
            crosses = layer.crosses_runs_fragment(),
            order = order_fragment(items, key)
        ));
    });
}

pub fn sort_cost(items: Size, key: KeyShape) -> CostFormula {
    CostFormula::step(2 + 2 * key.reads, 2) * layer_count(items.log())
}

pub fn sort_lists<K: Ord>(
    m: &Lane,
    next: Links,
    sorted_place: Array<Option<usize>>,
    longest: usize,
    is_head: impl Probe<bool>,
    key: impl Probe<K>,
) {
    let elements = next.domain;
    // The list's nodes stay where they are as seats, and the elements move between them.
    let seat = m.array("seat: this seat's number along its list, from 0", elements, None);
    let occupant = m.blank_array(elements.kind, "occupant: the element that now sits in this seat", elements);
    m.step("Each element sits in its own seat, and each head has seat number 0.", elements, move |p| {
        if is_head.get(p, p.id()) {
            p.write(seat, p.id(), Some(0));
        }
        p.write(occupant, p.id(), p.id());
    })
    .listed(listing!(
        "
        for i in elements pardo
          if {is_head} then {seat}[i] = 0
          {occupant}[i] = i",
        is_head = is_head.at("i")
    ));
    // Processors that take turns need the old links to stay while they write the new.
    let old_next = match elements.len > m.most_processors() {
        true => m.array_like(next, "old next: the seat after this one", None),
        false => next,
    };
    if old_next.id != next.id {
        copy(m, next, old_next);
    }
    let mut ahead = vec![next];
    for round in 0..log2_ceil(longest) {
        let near = ahead[round];
        let far = m.array_like(next, "ahead: the seat a fixed number of links further on (2, 4, 8, …)", None);
        m.step(
            "Each seat doubles its pointer, and numbered seats number the seats they point at.",
            elements,
            move |p| {
                if let Some(other) = p.read(near, p.id()) {
                    let (further, number) = (p.read(near, other), p.read(seat, p.id()));
                    p.write(far, p.id(), further);
                    if let Some(number) = number {
                        p.write(seat, other, Some(number + (1 << round)));
                    }
                }
            },
        )
        .listed(listing!(
            "
            for i in seats pardo
              other = {near}[i]
              if other == none then stop
              further = {near}[other]
              number = {seat}[i]
              {far}[i] = further
              if number != none then {seat}[other] = number + {distance}
            # All pointers span the same distance along a list, so no two point at one seat.",
            distance = 1 << round
        ));
        ahead.push(far);
    }
    run_network(m, longest, |m, layer| {
        let partner = ahead[log2_ceil(layer.distance)];
        m.step(COMPARE, elements, move |p| {
            if p.read(seat, p.id()).is_some_and(|number| layer.starts_at(number))
                && let Some(high) = p.read(partner, p.id())
            {
                order(p, occupant, p.id(), high, key);
            }
        })
        .listed(listing!(
            "
            for low in seats pardo
              number = {seat}[low]
              if number == none or not starts_a_comparator(number) then stop
              high = {partner}[low]
              if high == none then stop
              {order}
            # No seat belongs to two comparators of one layer.",
            order = order_fragment(occupant, key)
        ));
    });
    m.step("Each element links to the one in the seat after its own.", elements, move |p| {
        if let Some(number) = p.read(seat, p.id()) {
            let element = p.read(occupant, p.id());
            let successor = p.read(old_next, p.id()).map(|other| p.read(occupant, other));
            p.write(next, element, successor);
            p.write(sorted_place, element, Some(number));
        }
    })
    .listed(listing!(
        "
        for i in seats pardo
          number = {seat}[i]
          if number == none then stop
          element = {occupant}[i]
          other = {old_next}[i]
          successor = none if other == none else {occupant}[other]
          {next}[element] = successor
          {sorted_place}[element] = number"
    ));
}

pub fn sort_lists_cost(log_longest: u64, head_reads: u64, key: KeyShape) -> CostFormula {
    let seat = CostFormula::arrays(1) + CostFormula::blank_arrays(1) + CostFormula::step(head_reads, 2);
    let number = (CostFormula::arrays(1) + CostFormula::step(3, 2)) * log_longest;
    seat + number + CostFormula::step(4 + 2 * key.reads, 2) * layer_count(log_longest) + CostFormula::step(4, 2)
}
