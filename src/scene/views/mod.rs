//! The kinds of picture that lessons put on the stage. A lesson describes one from memory, and it is drawn here.

pub mod chain;
mod framing;
pub mod graph;
pub mod inset;
pub mod lists;
pub mod network;
mod placement;
mod sight;
pub mod tree;

pub use placement::Placement;
pub use sight::Sight;
