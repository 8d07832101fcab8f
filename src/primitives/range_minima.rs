//! The minima of many ranges of one array, with no concurrent read: O(log n) time, O(n log n) work.

use super::{Column, Combine, Probe};
use crate::machine::{Domain, Lane, Processor};

pub const RANGE_MINIMA: &str = "Range minima";
pub const WIDTH: &str = "Width";

/// Hands each query the combination of its `range`, both ends included, and uses up `values`.
///
/// A range has two cells or more. No two ranges may have the same first cell, or the same last. Cells are combined in
/// their order and some twice, so `combine` must not mind that.
pub fn range_minima<C: Column>(
    m: &Lane,
    values: C,
    queries: Domain,
    range: impl Probe<Option<(usize, usize)>>,
    combine: impl Combine<C::Value>,
    report: impl Fn(&mut Processor, usize, C::Value) + Copy + 'static,
) {
    let (m, cells) = (m.span(RANGE_MINIMA), values.lead().0);
    for level in 1..=cells.len.max(1).ilog2() {
        let width = 1 << level;
        let m = m.nth_span(WIDTH, width);
        m.lockstep("Each cell takes in the window after its own, which doubles its window.", cells, move |p| {
            if p.id() + width <= cells.len {
                let both = combine(values.get(p, p.id()), values.get(p, p.id() + width / 2));
                values.set(p, p.id(), both);
            }
        });
        // Exclusive: ranges differ in their first cells and in their last, and all use windows of one width.
        m.step("Each range that two of these windows just cover reads them, one from each end.", queries, move |p| {
            if let Some((first, last)) = range(p, p.id()).filter(|(first, last)| (last - first + 1).ilog2() == level) {
                let both = combine(values.get(p, first), values.get(p, last + 1 - width));
                report(p, p.id(), both);
            }
        });
    }
}
