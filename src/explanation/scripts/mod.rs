//! The motion of each operation, written once for all the algorithms that use it.
//!
//! The example goes first and slowly, and then all the others go together. That order is only in the telling, and the
//! captions say so. A script takes what happened from the lesson, which reads it from memory.

pub mod contraction;
pub mod cutting;
pub mod hooking;
pub mod jumping;
pub mod plugging;
pub mod props;

/// The seconds of a beat of the example, and of one that only prepares or clears up.
pub const SLOW: f64 = 1.1;
pub const QUICK: f64 = 0.5;
