//! Johnson and Metaxas's Corollary 1: five problems that reduce to connectivity.
//!
//! Outside its calls to connectivity and to sorting, each takes O(log n) time on O(n + m) processors.

pub mod biconnectivity;
pub mod connectivity;
pub mod definition;
pub mod ears;
pub mod euler_circuit;
pub mod orientation;
pub mod preconditions;
pub mod st_numbering;
#[cfg(test)]
mod tests;
pub mod tree;

pub use definition::{BICONNECTIVITY, EAR_DECOMPOSITION, EULER_CIRCUIT, ST_NUMBERING, STRONG_ORIENTATION};
