//! Sorting arrays and short linked lists, by Batcher's network or by Cole's merge sort.

pub mod cole;
mod key;
pub mod network;
#[cfg(test)]
mod tests;

use super::{Links, Probe};
use crate::machine::{Array, CostFormula, Domain, Lane, Size, listing};
pub use key::{Key, KeyShape, LAST};

pub const SORT: &str = "Sort";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sorter {
    /// O(log² n) time with a small constant.
    Network,
    /// O(log n) time with a large one.
    Cole,
}

impl Sorter {
    /// Puts distinct items in ascending order of `key`.
    pub fn sort<K: Key>(self, m: &Lane, items: Array<usize>, key: impl Probe<K>) {
        match self {
            Self::Network => network::sort(&m.span(SORT), items, key),
            Self::Cole => cole::sort(&m.span(SORT), items, key),
        }
    }

    /// The elements of the domain, in ascending order of `key`.
    pub fn sorted<K: Key>(self, m: &Lane, elements: Domain, key: impl Probe<K>) -> Array<usize> {
        let order =
            m.blank_array(elements.kind, "order: the item at this place, as the items are sorted", elements.len);
        self.sort_all(m, order, key);
        order
    }

    /// Fills the array with its own indices, in ascending order of `key`.
    pub fn sort_all<K: Key>(self, m: &Lane, order: Array<usize>, key: impl Probe<K>) {
        line_up(m, order);
        self.sort(m, order, key);
    }

    /// With the array, whether the caller makes it or [`Self::sorted`] does.
    pub fn sorted_cost(self, items: Size, key: KeyShape) -> CostFormula {
        let sort = match self {
            Self::Network => network::sort_cost(items, key),
            Self::Cole => cole::sort_cost(items, key),
        };
        CostFormula::blank_arrays(1) + CostFormula::step(0, 1) + sort.as_sorting()
    }

    /// Relinks each list that `is_head` points out, of at most `longest` elements, in ascending order of `key`.
    ///
    /// Gives each of their elements its new place, from 0. The time is bounded by a function of `longest` alone.
    pub fn sort_lists<K: Key>(
        self,
        m: &Lane,
        next: Links,
        longest: usize,
        is_head: impl Probe<bool>,
        key: impl Probe<K>,
    ) -> Array<Option<usize>> {
        let place = m.array("place: this element's place in its sorted list, from 0", next.domain, None);
        match self {
            Self::Network => network::sort_lists(&m.span(SORT), next, place, longest, is_head, key),
            Self::Cole => cole::sort_lists(&m.span(SORT), next, place, longest, is_head, key),
        }
        place
    }

    /// `is_head` makes at most `head_reads` reads.
    pub fn sort_lists_cost(self, elements: Size, log_longest: u64, head_reads: u64, key: KeyShape) -> CostFormula {
        let sort = match self {
            Self::Network => network::sort_lists_cost(log_longest, head_reads, key),
            Self::Cole => cole::sort_lists_cost(elements, log_longest, head_reads, key),
        };
        CostFormula::arrays(1) + sort.as_sorting()
    }
}

fn line_up(m: &Lane, order: Array<usize>) {
    m.step("Each place takes the item with its own number.", order.domain, move |p| p.write(order, p.id(), p.id()))
        .listed(listing!(
            "
            for place in places pardo
              {order}[place] = place"
        ));
}
