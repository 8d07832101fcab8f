//! The settings that the randomized algorithms share.

use crate::algorithms::{Params, Setting, Settings, Values};

pub const SAMPLE_RATE: Setting = Setting {
    name: "sample",
    title: "Sampling rate",
    about: "A sample takes one in this many edges. With 0, a formula chooses the rate for each call.",
    in_paper: Some("a formula that depends on the size of the graph"),
    values: Values::Number {
        min: 0,
        max: 1 << 20,
        default: |params, _, _| if params == Params::Classroom { 2 } else { 0 },
    },
};

pub const FACTOR: Setting = Setting {
    name: "contract",
    title: "Contraction in a call",
    about: "Each call first divides the number of vertices by this or more. With 0, a formula chooses the factor for each level.",
    in_paper: Some("a formula that depends on the size of the graph and on the level"),
    values: Values::Number {
        min: 0,
        max: 1 << 20,
        default: |params, _, _| if params == Params::Classroom { 2 } else { 0 },
    },
};

/// Sampling one edge in r leaves two problems, of m / r and n · r edges, which are least together at r = √(m/n).
pub fn balanced_rate(n: usize, m: usize) -> f64 {
    (m as f64 / n.max(1) as f64).sqrt().max(1.0)
}

/// The setting, unless it is 0.
pub fn given(settings: &Settings, setting: &Setting) -> Option<usize> {
    Some(settings.number(setting)).filter(|&number| number > 0)
}
