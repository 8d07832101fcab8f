//! Parallel minimum-spanning-tree algorithms, on a simulated PRAM that checks every access.
//!
//! A PRAM is the textbook parallel computer: many processors that share one memory and move in lockstep. This one
//! counts the time and the work of each run, and stops at the first access that its [`Model`] forbids. It is made for
//! study and not for speed. The `pram-mst` command, which this crate also builds, shows the runs in a browser.
//!
//! # Run an algorithm
//!
//! ```
//! use pram_mst::{BORUVKA, Graph};
//!
//! let report = BORUVKA.run(&Graph::from_edges([(0, 1, 2.5), (1, 2, 1.0), (0, 2, 4.0)])?)?;
//! assert_eq!(report.forest(), [0, 1]);
//! assert_eq!(report.weight(), 3.5);
//! println!("time {}, work {}", report.time(), report.work());
//! # Ok::<(), pram_mst::Error>(())
//! ```
//!
//! # Run a program of your own
//!
//! ```
//! use pram_mst::{Model, Pram};
//!
//! // Adds eight numbers in three steps.
//! let numbers = vec![3, 1, 4, 1, 5, 9, 2, 6];
//! let run = Pram::new(Model::Erew).run(async |m| {
//!     let a = m.input("a", &numbers);
//!     for half in [4, 2, 1] {
//!         m.step(half, move |p| {
//!             let sum = p.read(a, p.id()) + p.read(a, p.id() + half);
//!             p.write(a, p.id(), sum);
//!         });
//!     }
//!     a
//! })?;
//! assert_eq!(run.values(run.output())[0], 31);
//! assert_eq!((run.time(), run.work()), (9, 21));
//!
//! // On EREW, two processors may not read one cell at once.
//! let outcome = Pram::new(Model::Erew).run(async |m| {
//!     let a = m.input("a", &numbers);
//!     m.step(2, move |p| _ = p.read(a, 5));
//! });
//! let error = outcome.unwrap_err();
//! assert!(error.to_string().starts_with("Processors 0 and 1 both read a[5]"));
//! assert_eq!(error.conflict().unwrap().processors(), [0, 1]);
//! # Ok::<(), pram_mst::Error>(())
//! ```
//!
//! # Start from a petgraph graph
//!
//! Edge ids follow the order in which the edges are given, so they match petgraph's edge indices.
//!
//! ```
//! use petgraph::graph::{EdgeIndex, UnGraph};
//! use petgraph::visit::EdgeRef;
//! use pram_mst::{Graph, PETTIE_RAMACHANDRAN};
//!
//! let roads = UnGraph::<(), f64>::from_edges([(0, 1, 7.0), (1, 2, 2.0), (2, 0, 3.0), (2, 3, 5.0)]);
//! let edges = roads.edge_references().map(|it| (it.source().index(), it.target().index(), *it.weight()));
//! let report = PETTIE_RAMACHANDRAN.run(&Graph::new(roads.node_count(), edges)?)?;
//! let weights: Vec<f64> = report.forest().iter().map(|&id| roads[EdgeIndex::new(id)]).collect();
//! assert_eq!(weights, [2.0, 3.0, 5.0]);
//! # Ok::<(), pram_mst::Error>(())
//! ```
//!
//! # Costs
//!
//! A *step* runs one body on many processors at once. Its **time** is the most reads that one of them makes plus the
//! most writes, and at least 1. Its **work** is the sum of all their accesses, and an idle processor counts as 1. On
//! the QRQW PRAM, a read or a write takes as long as the longest queue at a cell. The input is loaded for free.
//!
//! # Features
//!
//! With `default-features = false`, all of the above works and no drawing code is compiled.
//!
//! | feature | adds |
//! |---|---|
//! | `formats` | `Graph::read`, for graph files |
//! | `player` | the lessons and pictures, which have no public Rust interface |
//! | `web` | the WebAssembly bindings of the `<pram-mst>` element |
//! | `cli`, the default | the `pram-mst` command, and with it `formats` and `player` |

#![warn(missing_docs)]
// Each layer has code that only the layers above it call. So unused code is looked for only when all are built.
#![cfg_attr(not(all(feature = "cli", feature = "web")), allow(dead_code, unused_imports))]

mod algorithms;
mod api;
#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "player")]
mod editor;
#[cfg(feature = "player")]
mod explanation;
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

pub use algorithms::Params;
pub use api::*;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::{main, main_with_site};
pub use machine::Model;
