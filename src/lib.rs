//! A step-through visualizer of parallel minimum-spanning-tree algorithms, on a PRAM that checks every access.
//!
//! The supported interfaces are the `pram-mst` command and the `<pram-mst>` element; see the README.
//! docs/architecture.md has a map of the code.

// Each layer has code that only the layers above it call. So unused code is looked for only when all are built.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod algorithms;
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "player")]
mod editor;
#[cfg(feature = "player")]
mod export;
#[cfg(feature = "formats")]
mod formats;
mod graph;
mod job;
#[cfg(feature = "player")]
mod lab;
mod language;
#[cfg(feature = "player")]
mod lessons;
mod machine;
#[cfg(feature = "player")]
mod player;
#[cfg(feature = "player")]
mod press;
mod primitives;
mod prose;
#[cfg(feature = "player")]
mod scene;
mod sets;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
#[doc(hidden)]
pub mod web;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{main, main_with_site};
