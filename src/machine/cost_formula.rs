//! What a program with a fixed schedule will cost, worked out without running it.
//!
//! A routine's `…_cost` function lists its arrays and steps in the routine's own order.

use std::iter::Sum;
use std::ops::{Add, Mul};

use super::Size;

#[derive(Clone, Copy, Debug, Default)]
pub struct CostFormula {
    pub steps: u64,
    /// The most that its steps and peeks can take, and how much of that is sorting.
    pub cycles: u128,
    pub sorting: u128,
    pub filled_arrays: u64,
    pub blank_arrays: u64,
    /// The most reads in one step, and the most writes.
    pub widest: [u64; 2],
}

impl CostFormula {
    /// A step in which no processor makes more reads or writes than these.
    pub fn step(reads: u64, writes: u64) -> Self {
        Self { steps: 1, cycles: (reads + writes).max(1).into(), widest: [reads, writes], ..Self::default() }
    }

    pub fn arrays(count: u64) -> Self {
        Self { filled_arrays: count, ..Self::default() }
    }

    pub fn blank_arrays(count: u64) -> Self {
        Self { blank_arrays: count, ..Self::default() }
    }

    /// On EREW, after a step of at most so many processors.
    pub fn peek(processors: Size) -> Self {
        Self { cycles: processors.log().max(1).into(), ..Self::default() }
    }

    pub fn as_sorting(self) -> Self {
        Self { sorting: self.cycles, ..self }
    }

    /// In a [recycling](super::Lane::recycling) lane, a step fills each array that is not blank.
    pub fn recycled(self) -> Self {
        self + Self::step(0, 1) * self.filled_arrays
    }

    pub fn allocations(self) -> u64 {
        self.filled_arrays + self.blank_arrays
    }

    /// The worst case.
    pub fn time(self) -> u128 {
        self.cycles + u128::from(self.allocations())
    }
}

impl Add for CostFormula {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            steps: self.steps + other.steps,
            cycles: self.cycles + other.cycles,
            sorting: self.sorting + other.sorting,
            filled_arrays: self.filled_arrays + other.filled_arrays,
            blank_arrays: self.blank_arrays + other.blank_arrays,
            widest: [self.widest[0].max(other.widest[0]), self.widest[1].max(other.widest[1])],
        }
    }
}

impl Mul<u64> for CostFormula {
    type Output = Self;

    fn mul(self, times: u64) -> Self {
        Self {
            steps: self.steps * times,
            cycles: self.cycles * u128::from(times),
            sorting: self.sorting * u128::from(times),
            filled_arrays: self.filled_arrays * times,
            blank_arrays: self.blank_arrays * times,
            widest: if times == 0 { [0; 2] } else { self.widest },
        }
    }
}

impl Sum for CostFormula {
    fn sum<I: Iterator<Item = Self>>(formulas: I) -> Self {
        formulas.fold(Self::default(), Add::add)
    }
}
