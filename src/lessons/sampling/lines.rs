//! The lines of pseudocode that the randomized algorithms share, each in a lesson's own words.

use super::motion;
use super::narration;
use super::views::INPUT;
use crate::algorithms::sampling::{BASE, FILTER, RETURN, SAMPLE, SAMPLE_FOREST};
use crate::lessons::CodeLine;

pub const fn sample(text: &'static str) -> CodeLine {
    let why = "A sample is small enough to solve cheaply, and its forest will be good enough to condemn most of the other \
               edges. Each edge flips its own coin, so no two processors meet.";
    CodeLine::narrated(text, SAMPLE, INPUT, narration::sample, why).scripted(motion::sample)
}

pub const fn forest(text: &'static str) -> CodeLine {
    let why = "Each edge of a derived graph points at the edge that it came from, so a call's answer travels back in one step.";
    CodeLine::narrated(text, SAMPLE_FOREST, INPUT, narration::sample_forest, why)
}

pub const fn filter(text: &'static str) -> CodeLine {
    let why = "An edge that is the heaviest on a cycle is in no minimum forest. The verification algorithm tests every edge \
               against F in linear work. With n vertices and probability p, only n / p edges are expected to pass, however \
               many there were: Karger, Klein and Tarjan's sampling lemma.";
    CodeLine::narrated(text, FILTER, INPUT, narration::filter, why).scripted(motion::filter)
}

pub const fn base(text: &'static str) -> CodeLine {
    let why = "The base case is fast, but does a factor of log n or more too much work. On a large input, its graph is so \
               much smaller that this no longer matters. “How?” shows Chong–Han–Lam, or Awerbuch–Shiloach, at work.";
    CodeLine::narrated(text, BASE, INPUT, narration::base_case, why).scripted(motion::grow_forest)
}

pub const fn answer(text: &'static str) -> CodeLine {
    let why = "Each edge of a derived graph marks the edge that it came from. Only edges that are the heaviest on a cycle \
               were dropped for good, so the coins decide how fast the answer comes, and never what it is.";
    CodeLine::narrated(text, RETURN, INPUT, narration::answer, why)
}
