//! What explains each algorithm: its pseudocode, narration, views, examples and questions.

mod awerbuch_shiloach;
mod blocks;
mod boruvka;
mod chapter;
mod chong_han_lam;
mod citation;
mod code_line;
mod components;
mod corollaries;
pub mod cost_split;
mod example;
mod exercise;
mod flaw;
mod forest;
pub mod history;
mod johnson_metaxas;
mod lesson;
mod listing;
mod mistakes;
pub mod papers;
mod pettie_ramachandran;
pub mod place;
mod poon_ramachandran;
pub mod program;
mod question;
mod sampling;
#[cfg(test)]
mod tests;
mod verify;

use crate::algorithms::{self, UnknownAlgorithm, catalogue};

pub use chapter::Chapter;
pub use chong_han_lam::A_PROCESS;
pub use citation::Citation;
pub use code_line::CodeLine;
pub use example::Example;
pub use exercise::Exercise;
pub use flaw::FlawLesson;
pub use lesson::{Gauge, Lesson, Slider, StageView};
pub use listing::{Listing, listing};
pub use question::{Answer, Ask, KINDS, Question};
pub use sampling::calls::call_size;

pub const CATALOGUE: &[&Lesson] = catalogue!();

pub fn find(name: &str) -> Result<&'static Lesson, UnknownAlgorithm> {
    algorithms::position(name).map(|at| CATALOGUE[at])
}
