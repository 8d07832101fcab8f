//! Packs chosen elements into the front of an array, in order: O(log n) time, O(n) work.

use super::prefix_sums::{prefix_sums, prefix_sums_cost};
use super::probe::probe;
use super::{Probe, combine};
use crate::machine::{Array, CostFormula, Domain, Lane, Machine, Size, fragment, listing};

/// The chosen elements, numbered. Lives as long as the span that it was made in.
#[derive(Clone, Copy)]
pub struct Compaction {
    /// How many elements are chosen, up to and including each.
    so_far: Array<usize>,
}

impl Compaction {
    pub fn new(m: &Lane, elements: Domain, chosen: impl Probe<bool>) -> Self {
        let so_far = m.array("count: how many elements are kept, up to and including this one", elements, 0);
        m.step("Each element that is to be kept counts as 1.", elements, move |p| {
            if chosen.get(p, p.id()) {
                p.write(so_far, p.id(), 1);
            }
        })
        .listed(listing!(
            "
            for i in elements pardo
              if {chosen} then
                {so_far}[i] = 1",
            chosen = chosen.at("i")
        ));
        prefix_sums(m, so_far, combine::sum());
        Self { so_far }
    }

    pub fn cost(elements: Size, chosen_reads: u64) -> CostFormula {
        CostFormula::arrays(1) + CostFormula::step(chosen_reads, 1) + prefix_sums_cost(elements)
    }

    /// Peeks. Inside a lane, size the output by a bound known beforehand.
    pub async fn count(self, m: &Machine) -> usize {
        match self.so_far.len() {
            0 => 0,
            len => m.peek(self.so_far, len - 1).await,
        }
    }

    /// Where the element goes, if it was chosen. Up to two reads.
    pub fn place(self) -> impl Probe<Option<usize>> {
        probe(
            move |p, i| {
                let up_to = p.read(self.so_far, i);
                let before = self.before().get(p, i);
                (up_to > before).then_some(before)
            },
            move |i| {
                fragment!(
                    "
                    up_to = {so_far}[{i}]
                    before = {before}
                    before if up_to > before else none",
                    self.so_far,
                    before = self.before().at(i)
                )
            },
        )
    }

    /// How many elements are chosen before this one. Up to one read.
    pub fn before(self) -> impl Probe<usize> {
        probe(
            move |p, i| if i == 0 { 0 } else { p.read(self.so_far, i - 1) },
            move |i| fragment!("0 if {i} == 0 else {so_far}[{i} - 1]", self.so_far),
        )
    }

    /// Where an element goes that is known to be chosen. One read.
    pub fn place_of_chosen(self) -> impl Probe<usize> {
        probe(move |p, i| p.read(self.so_far, i) - 1, move |i| fragment!("{so_far}[{i}] - 1", self.so_far))
    }

    /// The chosen elements, in an array with `room` cells.
    pub fn pack(self, m: &Lane, name: &'static str, room: usize) -> Array<usize> {
        let packed = m.blank_array(self.so_far.domain.kind, name, room);
        self.pack_into(m, packed);
        packed
    }

    pub fn pack_into(self, m: &Lane, packed: Array<usize>) {
        m.step("Each kept element goes to the place that its count gives it.", self.so_far.domain, move |p| {
            if let Some(place) = self.place().get(p, p.id()) {
                p.write(packed, place, p.id());
            }
        })
        .listed(listing!(
            "
            for i in elements pardo
              place = {place}
              if place != none then {packed}[place] = i
            # No two kept elements have the same count.",
            place = self.place().at("i")
        ));
    }

    /// Peeks, and packs the chosen elements into an array that lives as long as `owner`.
    pub async fn collect(self, m: &Machine, owner: &Lane, name: &'static str) -> Array<usize> {
        let packed = owner.blank_array(self.so_far.domain.kind, name, self.count(m).await);
        self.pack_into(m, packed);
        packed
    }
}
