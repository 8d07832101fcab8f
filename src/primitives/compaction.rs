//! Packs chosen elements into the front of an array, in order: O(log n) time, O(n) work.

use super::Probe;
use super::prefix_sums::{prefix_sums, prefix_sums_cost};
use crate::machine::{Array, CostFormula, Domain, Lane, Machine, Processor, Size};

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
            if chosen(p, p.id()) {
                p.write(so_far, p.id(), 1);
            }
        });
        prefix_sums(m, so_far, |a, b| a + b);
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
    #[inline]
    pub fn place(self, p: &mut Processor, element: usize) -> Option<usize> {
        let up_to = p.read(self.so_far, element);
        let before = self.before(p, element);
        (up_to > before).then_some(before)
    }

    /// How many elements are chosen before this one. Up to one read.
    #[inline]
    pub fn before(self, p: &mut Processor, element: usize) -> usize {
        if element == 0 { 0 } else { p.read(self.so_far, element - 1) }
    }

    /// Where an element goes that is known to be chosen. One read.
    #[inline]
    pub fn place_of_chosen(self, p: &mut Processor, element: usize) -> usize {
        p.read(self.so_far, element) - 1
    }

    /// The chosen elements, in an array with `room` cells.
    pub fn pack(self, m: &Lane, name: &'static str, room: usize) -> Array<usize> {
        let packed = m.blank_array(self.so_far.domain.kind, name, room);
        self.pack_into(m, packed);
        packed
    }

    pub fn pack_into(self, m: &Lane, packed: Array<usize>) {
        m.step("Each kept element goes to the place that its count gives it.", self.so_far.domain, move |p| {
            if let Some(place) = self.place(p, p.id()) {
                p.write(packed, place, p.id());
            }
        });
    }

    /// Peeks, and packs the chosen elements into an array that lives as long as `owner`.
    pub async fn collect(self, m: &Machine, owner: &Lane, name: &'static str) -> Array<usize> {
        let packed = owner.blank_array(self.so_far.domain.kind, name, self.count(m).await);
        self.pack_into(m, packed);
        packed
    }
}
