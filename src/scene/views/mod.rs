//! The kinds of picture that lessons put on the stage. A lesson describes one from memory, and it is drawn here.

pub mod chain;
mod context;
mod detour;
mod framing;
pub mod graph;
pub mod inset;
pub mod lists;
pub mod network;
mod placement;
pub mod rings;
pub mod tree;

pub use context::ViewContext;
pub use placement::Placement;
