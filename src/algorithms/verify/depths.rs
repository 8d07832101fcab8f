//! A set of depths from 0 to 7 in one cell. No operation loops without an access: King's tables become arithmetic.

use crate::machine::{Kind, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Depths(pub(super) u8);

impl Word for Depths {
    const KIND: Kind = Kind::Count;

    #[inline]
    fn encode(self) -> i32 {
        self.0.into()
    }

    #[inline]
    fn decode(raw: i32) -> Self {
        Self(raw as u8)
    }
}

impl Depths {
    pub const NONE: Self = Self(0);

    #[inline]
    pub fn only(depth: usize) -> Self {
        Self(1 << depth)
    }

    #[inline]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    pub fn has(self, depth: usize) -> bool {
        self.0 >> depth & 1 == 1
    }

    #[inline]
    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Those that are nearer the root than `depth`.
    #[inline]
    pub fn above(self, depth: usize) -> Self {
        Self(self.0 & ((1_u16 << depth) - 1) as u8)
    }

    /// There has to be one.
    #[inline]
    pub fn first_below(self, depth: usize) -> usize {
        depth + 1 + (self.0 >> (depth + 1)).trailing_zeros() as usize
    }

    /// For each of `others`, the first of these below it. A carry runs from each across the gap to the next of these.
    #[inline]
    pub fn first_below_each(self, others: Self) -> Self {
        let (starts, gaps) = (others.0 << 1, !self.0);
        Self(((starts & gaps).wrapping_add(gaps) | starts) & self.0)
    }

    /// From 0. Each bit moves to a byte of its own, and one product gives all their running totals.
    #[inline]
    pub fn nth(self, nth: usize) -> usize {
        const ONES: u64 = u64::MAX / 255;
        const HIGH: u64 = ONES << 7;
        let bits = (((u64::from(self.0) * ONES) & 0x8040_2010_0804_0201) + (HIGH - ONES)) >> 7 & ONES;
        ((((nth as u64 * ONES) | HIGH) - bits.wrapping_mul(ONES)) & HIGH).count_ones() as usize
    }

    /// The leading ones that pass a test, which all the later ones fail, by binary search.
    #[inline]
    pub fn take_while(self, mut passes: impl FnMut(usize) -> bool) -> Self {
        let mut low = 0;
        let mut high = self.len();
        while low < high {
            let middle = (low + high) / 2;
            if passes(self.nth(middle)) { low = middle + 1 } else { high = middle }
        }
        self.above(self.nth(low))
    }
}
