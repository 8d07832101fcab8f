//! What items are sorted by.

use crate::machine::{Kind, Word};

/// A count that sorts after every real one.
pub const LAST: usize = i32::MAX as usize;

/// A value, or nested pairs of up to three. Its cells compare in the same order as it does.
pub trait Key: Ord + Copy + 'static {
    const CELLS: usize;
    fn kind(nth: usize) -> Kind;
    fn cell(self, nth: usize) -> i32;
}

impl<T: Word + Ord> Key for T {
    const CELLS: usize = 1;

    fn kind(_: usize) -> Kind {
        T::KIND
    }

    #[inline]
    fn cell(self, _: usize) -> i32 {
        self.encode()
    }
}

impl<A: Key, B: Key> Key for (A, B) {
    const CELLS: usize = A::CELLS + B::CELLS;

    fn kind(nth: usize) -> Kind {
        if nth < A::CELLS { A::kind(nth) } else { B::kind(nth - A::CELLS) }
    }

    #[inline]
    fn cell(self, nth: usize) -> i32 {
        if nth < A::CELLS { self.0.cell(nth) } else { self.1.cell(nth - A::CELLS) }
    }
}

/// For a cost formula: how many cells a key has, and how many reads it takes to work one out.
#[derive(Clone, Copy)]
pub struct KeyShape {
    pub cells: u64,
    pub reads: u64,
}

impl KeyShape {
    /// Each cell is read from an array.
    pub fn plain(cells: u64) -> Self {
        Self { cells, reads: cells }
    }
}
