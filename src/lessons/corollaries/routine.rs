//! The setting that chooses the connectivity routine.

use crate::algorithms::corollaries::connectivity::{Routine, Tools};
use crate::algorithms::sorter::sorter;
use crate::algorithms::{Params, Setting, Settings, Values};

pub const ROUTINE: Setting = Setting {
    name: "connectivity",
    about: "Which algorithm finds the connected components: in O(log^1.5 n) time, or in O(log n) on more processors.",
    values: Values::Choice { choices: &["johnson-metaxas", "chong-han-lam"] },
};

pub fn is_by_chong_han_lam(settings: &Settings) -> bool {
    settings.choice(&ROUTINE) == "chong-han-lam"
}

pub fn tools(settings: &Settings) -> Tools {
    let b = (settings.params == Params::Classroom).then_some(3);
    let routine = if is_by_chong_han_lam(settings) { Routine::ChongHanLam } else { Routine::JohnsonMetaxas(b) };
    Tools { routine, sorter: sorter(settings) }
}
