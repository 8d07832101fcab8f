//! The crate's public face. A release freezes it, so it is small, and it wraps the inner types and does not export them.

mod algorithm;
mod error;
mod graph;
mod pram;
#[cfg(test)]
mod tests;

pub use algorithm::{
    AWERBUCH_SHILOACH, Algorithm, BORUVKA, CHONG_HAN_LAM, JOHNSON_METAXAS, Options, PETTIE_RAMACHANDRAN,
    POON_RAMACHANDRAN, Report, VERIFY,
};
pub use error::{Conflict, Error, ErrorKind};
pub use graph::Graph;
pub use pram::{Array, Machine, Pram, Processor, Run};
