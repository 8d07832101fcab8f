//! A step-through visualizer of parallel minimum-spanning-tree algorithms, on a PRAM that checks every access.
//!
//! The supported interfaces are the `pram-mst` command and the `<pram-mst>` element; see the README.
//! docs/architecture.md has a map of the code.

mod algorithms;
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod editor;
mod export;
mod formats;
mod graph;
mod job;
mod lab;
mod language;
mod lessons;
mod machine;
mod player;
mod press;
mod primitives;
mod prose;
mod scene;
mod sets;
#[cfg(test)]
mod testing;
#[doc(hidden)]
pub mod web;

#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use cli::main;
