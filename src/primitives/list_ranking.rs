//! Each element's distance from the end of its list.

use super::Links;
use super::pointer_jumping::{jump_lists, jump_lists_cost};
use crate::machine::{Array, CostFormula, Lane, Processor};

pub const LIST_RANKING: &str = "List ranking";

/// By pointer jumping, for lists of at most `longest` elements: O(log n) time, O(n log n) work.
pub fn rank_lists(m: &Lane, next: Links, rank: Array<usize>, longest: usize) {
    let start = move |p: &mut Processor, me| {
        let successor = p.read(next, me);
        (successor, usize::from(successor.is_some()))
    };
    jump_lists(&m.span(LIST_RANKING), rank, longest, start, |a, b| a + b);
}

pub fn rank_lists_cost(log_longest: u64) -> CostFormula {
    jump_lists_cost(log_longest, 1, 1)
}
