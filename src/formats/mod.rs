//! One reader for every format, which it tells from the content. docs/graphs.md gives the rules.
//!
//! A `standard` format announces itself. Any other text is cut into a `sheet` of cells by each `notation` that suits
//! it, and `loose` takes the one that accounts for every line. `plausibility` then checks the graph that came out.

mod attributes;
mod builder;
mod dense;
mod error;
mod foreign;
mod link;
mod literal;
mod loose;
mod notation;
mod numbers;
pub mod packing;
mod phrase;
mod plausibility;
mod read;
mod reading;
mod saved;
mod sheet;
mod standard;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod write;

pub use error::ReadError;
pub use numbers::weight;
pub use reading::{Choices, Layout, Preview, Reading};

pub use write::SaveAs;
