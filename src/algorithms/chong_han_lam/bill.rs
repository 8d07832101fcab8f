//! What the steps of a process cost. The timetable is made from these.

use crate::machine::{Bill, Size};
use crate::primitives::lists::{list_minimum_bill, name_short_rings_bill};
use crate::primitives::sort::{KeyShape, Sorter};

pub fn construct_bill() -> Bill {
    Bill::step(11, 7)
}

/// For one set.
pub fn read_bill() -> Bill {
    Bill::step(3, 2)
}

/// ⌈log⌉ of `Phase::longest`, for a phase that lacks at least two sets.
pub fn log_longest(slots: Size, lacking: u64) -> u64 {
    slots.log().min(2 * lacking)
}

/// Steps 2 to 6.
pub fn phase_bill(slots: Size, lacking: u64, sorter: Sorter) -> Bill {
    let log = log_longest(slots, lacking);
    let sort = |head_reads, cells| sorter.sort_lists_bill(slots, log, head_reads, KeyShape::plain(cells));
    let merge = Bill::step(6, 2);
    let length = name_short_rings_bill(log) + Bill::step(2, 2) + list_minimum_bill(log);
    let half = Bill::arrays(1) + list_minimum_bill(log) + Bill::step(2, 2);
    let internal_and_threshold = Bill::step(5, 1) + Bill::step(3, 1);
    let duplicates = Bill::arrays(2) + Bill::step(4, 1) + Bill::step(2, 1) + sort(2, 2) + Bill::step(4, 2);
    let truncate = Bill::arrays(2) + Bill::step(2, 1) + sort(1, 1) + Bill::step(2, 1) + Bill::step(7, 2);
    merge + length + half + internal_and_threshold + duplicates + truncate
}

pub fn deliver_bill() -> Bill {
    Bill::step(5, 2)
}
