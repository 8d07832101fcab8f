//! Counts that may be far too large for any machine.

use std::ops::Add;

/// `units × 2^shift`, exactly.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    units: u64,
    shift: u64,
}

impl From<usize> for Size {
    fn from(count: usize) -> Self {
        Self { units: count as u64, shift: 0 }
    }
}

impl Size {
    pub fn power_of_two(log: u64) -> Self {
        Self { units: 1, shift: log }
    }

    pub fn times(self, factor: u64) -> Self {
        Self { units: self.units * factor, ..self }
    }

    pub fn squared(self) -> Self {
        Self { units: self.units * self.units, shift: 2 * self.shift }
    }

    /// Divided by 2^times, and rounded up.
    pub fn halved(self, times: u64) -> Self {
        let rest = times.saturating_sub(self.shift).min(63);
        Self { units: self.units.div_ceil(1 << rest), shift: self.shift.saturating_sub(times) }
    }

    /// ⌈log₂⌉, and 0 for 0.
    pub fn log(self) -> u64 {
        self.shift + u64::from(self.units.next_power_of_two().trailing_zeros())
    }

    pub fn exact_log(self) -> f64 {
        self.shift as f64 + (self.units.max(1) as f64).log2()
    }

    /// How many of `first`, 2 × `first`, 4 × `first`, … it reaches.
    pub fn doublings_from(self, first: u64) -> u64 {
        let spare = self.shift.min(8);
        ((self.units << spare) / first).checked_ilog2().map_or(0, |log| u64::from(log) + 1 + self.shift - spare)
    }

    /// For a size that came from a real count.
    pub fn count(self) -> usize {
        (self.units << self.shift) as usize
    }
}

/// The two must be within a factor of about 2⁴⁰ of each other.
impl Add for Size {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let shift = self.shift.min(other.shift);
        Self { units: (self.units << (self.shift - shift)) + (other.units << (other.shift - shift)), shift }
    }
}
