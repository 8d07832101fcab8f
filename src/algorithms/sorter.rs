//! The setting that every algorithm that sorts has.

use super::settings::{Setting, Settings, Values};
use crate::primitives::sort::Sorter;

pub const SORT: Setting = Setting {
    name: "sort",
    title: "Sorting method",
    about: "Batcher's network takes O(log² n) time. Cole's merge sort takes O(log n), but is slower at any size that fits in a computer.",
    in_paper: Some("a sort in O(log n) time, such as Cole’s"),
    values: Values::Choice { choices: &["network", "cole"], titles: &["Batcher’s network", "Cole’s merge sort"] },
};

pub fn sorter(settings: &Settings) -> Sorter {
    if settings.choice(&SORT) == "cole" { Sorter::Cole } else { Sorter::Network }
}
