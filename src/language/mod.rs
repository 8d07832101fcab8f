//! The playground's language, as docs/language.md describes it. Its programs run on the same machine as all others.
//!
//! A program may be a stranger's. It reaches nothing but machine memory, and `limits.rs` bounds all that it can ask for.

mod body;
pub mod challenge;
mod definition;
mod evaluate;
mod grammar;
mod interpreter;
pub mod limits;
pub mod outline;
pub mod samples;
mod schedule;
pub mod script;
pub mod syntax;
#[cfg(test)]
mod tests;
mod warnings;

pub use body::Watched;
pub use interpreter::{Drawn, Remark};
pub use script::Script;
pub use syntax::{Drawing, Place, ProgramError, Source};

pub use definition::{PROGRAM, SIZE};
