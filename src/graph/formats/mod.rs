//! One reader for every format, which it tells from the content. docs/graphs.md gives the rules.
//!
//! A `standard` format announces itself. Any other text is cut into a `sheet` of cells by each `notation` that suits
//! it, and `loose` takes the one that accounts for every line.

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
mod phrase;
mod read;
mod reading;
mod saved;
mod sheet;
mod standard;
#[cfg(test)]
mod tests;
mod text;
mod write;

pub use error::{ReadError, quote};
pub use numbers::weight;
pub use read::pairs;
#[cfg(not(target_arch = "wasm32"))]
pub use reading::Layout;
pub use reading::{Choices, Preview, Reading};
pub use text::composed;
