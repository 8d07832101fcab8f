//! What stands in the place of an algorithm for a user's program, which brings its own steps and model.

use super::limits;
use crate::algorithms::{Algorithm, Setting, Values};

pub const SIZE: Setting = Setting {
    name: "n",
    title: "Size of the input, n",
    about: "The size of the input, for a program that does not take the graph.",
    in_paper: None,
    values: Values::Number { min: 1, max: limits::PROCESSORS, default: |_, _, _| 8 },
};

pub const PROGRAM: Algorithm = Algorithm { name: "program", flips_coins: true, settings: &[SIZE], ..Algorithm::PLAIN };
