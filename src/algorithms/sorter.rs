//! The setting that every algorithm that sorts has.

use super::settings::{Setting, Settings, Values};
use crate::primitives::sort::Sorter;

pub const SORT: Setting = Setting {
    name: "sort",
    about: "Batcher's network takes O(log² n) time. Cole's merge sort takes O(log n), but is slower at any size that fits in a computer.",
    values: Values::Choice { choices: &["network", "cole"] },
};

pub fn sorter(settings: &Settings) -> Sorter {
    if settings.choice(&SORT) == "cole" { Sorter::Cole } else { Sorter::Network }
}
