//! What the steps of a process cost. The timetable is made from these.

use crate::machine::{CostFormula, Size};
use crate::primitives::lists::{list_minimum_cost, name_short_rings_cost};
use crate::primitives::sort::{KeyShape, Sorter};

pub fn construct_cost() -> CostFormula {
    CostFormula::step(11, 7)
}

/// For one set.
pub fn read_cost() -> CostFormula {
    CostFormula::step(3, 2)
}

/// ⌈log⌉ of `Phase::longest`, for a phase that lacks at least two sets.
pub fn log_longest(slots: Size, lacking: u64) -> u64 {
    slots.log().min(2 * lacking)
}

/// Steps 2 to 6.
pub fn phase_cost(slots: Size, lacking: u64, sorter: Sorter) -> CostFormula {
    let log = log_longest(slots, lacking);
    let sort = |head_reads, cells| sorter.sort_lists_cost(slots, log, head_reads, KeyShape::plain(cells));
    let merge = CostFormula::step(6, 2);
    let length = name_short_rings_cost(log) + CostFormula::step(2, 2) + list_minimum_cost(log);
    let half = CostFormula::arrays(1) + list_minimum_cost(log) + CostFormula::step(2, 2);
    let internal_and_threshold = CostFormula::step(5, 1) + CostFormula::step(3, 1);
    let duplicates = CostFormula::arrays(2)
        + CostFormula::step(4, 1)
        + CostFormula::step(2, 1)
        + sort(2, 2)
        + CostFormula::step(4, 2);
    let truncate = CostFormula::arrays(2)
        + CostFormula::step(2, 1)
        + sort(1, 1)
        + CostFormula::step(2, 1)
        + CostFormula::step(7, 2);
    merge + length + half + internal_and_threshold + duplicates + truncate
}

pub fn deliver_cost() -> CostFormula {
    CostFormula::step(5, 2)
}
