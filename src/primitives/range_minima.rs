//! The minima of many ranges of one array, with no concurrent read: O(log n) time, O(n log n) work.

use super::{Action, Column, Combine, Probe};
use crate::machine::{Domain, Lane, listing};

pub const RANGE_MINIMA: &str = "Range minima";
pub const WIDTH: &str = "Width";

/// Hands each query the combination of its `range`, both ends included, and uses up `values`.
///
/// A range has two cells or more. No two ranges may have the same first cell, or the same last. Cells are combined in
/// their order and some twice, so `combine` must not mind that. The fragment of `range` stops where there is none.
pub fn range_minima<C: Column>(
    m: &Lane,
    values: C,
    queries: Domain,
    range: impl Probe<Option<(usize, usize)>>,
    combine: impl Combine<C::Value>,
    report: impl Action<C::Value>,
) {
    let (m, cells) = (m.span(RANGE_MINIMA), values.lead().0);
    for level in 1..=cells.len.max(1).ilog2() {
        let width = 1 << level;
        let m = m.nth_span(WIDTH, width);
        m.lockstep("Each cell takes in the window after its own, which doubles its window.", cells, move |p| {
            if p.id() + width <= cells.len {
                let both = combine.apply(values.get(p, p.id()), values.get(p, p.id() + width / 2));
                values.set(p, p.id(), both);
            }
        })
        .listed(listing!(
            "
            for i in cells pardo
              if i + {width} > {count} then stop
              other = i + {half}
              left = {left}
              right = {right}
              {left} = {both}",
            count = cells.len,
            half = width / 2,
            left = values.at("i"),
            right = values.at("other"),
            both = combine.of("left", "right")
        ));

        m.step("Each range that two of these windows just cover reads them, one from each end.", queries, move |p| {
            if let Some((first, last)) =
                range.get(p, p.id()).filter(|(first, last)| (last - first + 1).ilog2() == level)
            {
                let both = combine.apply(values.get(p, first), values.get(p, last + 1 - width));
                report.perform(p, p.id(), both);
            }
        })
        .listed(listing!(
            "
            for query in queries pardo
              (first, last) = {range}
              length = last - first + 1
              if length < {width} or length >= {twice} then stop
              other = last + 1 - {width}
              left = {left}
              right = {right}
              both = {both}
              {report}
            # Ranges differ in their first cells and in their last, and all use windows of one width.",
            range = range.at("query"),
            twice = 2 * width,
            left = values.at("first"),
            right = values.at("other"),
            both = combine.of("left", "right"),
            report = report.on("query", "both")
        ));
    }
}
