//! One press of Next at Story level, as a value. The sentences, the lighting, the legend, the memory strip and the
//! text form are all made from it.

mod change;
pub mod glossary;
mod sentence;
mod telling;

pub use change::{Change, Clues};
pub(crate) use sentence::say;
pub use sentence::{Mention, Part, Sentence, Subject, count, given, number, several};
pub use telling::Press;
