//! Each element's distance from the end of its list.

use super::pointer_jumping::{jump_lists, jump_lists_cost};
use super::probe::probe;
use super::{Links, combine};
use crate::machine::{Array, CostFormula, Lane, fragment};

pub const LIST_RANKING: &str = "List ranking";

/// By pointer jumping, for lists of at most `longest` elements: O(log n) time, O(n log n) work.
pub fn rank_lists(m: &Lane, next: Links, rank: Array<usize>, longest: usize) {
    let start = probe(
        move |p, i| {
            let successor = p.read(next, i);
            (successor, usize::from(successor.is_some()))
        },
        move |i| {
            fragment!(
                "
                successor = {next}[{i}]
                (successor, 0 if successor == none else 1)"
            )
        },
    );
    jump_lists(&m.span(LIST_RANKING), rank, longest, start, combine::sum());
}

pub fn rank_lists_cost(log_longest: u64) -> CostFormula {
    jump_lists_cost(log_longest, 1, 1)
}
