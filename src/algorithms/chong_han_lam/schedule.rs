//! Section 3: the phases of a process, and the turns in which they read.

/// The sets that a phase reads in one superstep.
pub const SETS_IN_WINDOW: usize = 4;
/// The steps that are set aside for that, so that each reader of a set can have one to itself.
pub const WINDOW: u64 = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variant {
    /// On one clock, processes read a B_k together.
    Crew,
    /// They take turns.
    Erew,
    /// The phases of `Erew`, one process after another.
    Sequential,
    /// Example 1: a process waits for all the earlier sets.
    OnePhase,
    /// Example 2: it starts when half of them have come, and finishes when all have.
    TwoPhases,
}

impl Variant {
    pub fn has_clock(self) -> bool {
        matches!(self, Self::Crew | Self::Erew)
    }

    pub fn overlaps(self) -> bool {
        !matches!(self, Self::Sequential | Self::OnePhase)
    }

    pub fn most_phases(self) -> usize {
        match self {
            Self::OnePhase => 1,
            Self::TwoPhases => 2,
            _ => usize::MAX,
        }
    }

    /// Process i's phases from 0 on. Each takes in half of the sets that are still missing, and the last takes the rest.
    pub fn phases(self, i: usize) -> impl Iterator<Item = Phase> {
        let following = move |last: &Phase| {
            let (j, from) = (last.j + 1, last.to);
            let to = if j == self.most_phases() { i - 1 } else { from + (i - from).div_ceil(2) };
            (!last.is_last()).then_some(Phase { i, j, from, to })
        };
        std::iter::successors(Some(Phase { i, j: 0, from: 0, to: 0 }), following)
    }
}

/// Phase j of Process i, which takes in B[from + 1, to].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phase {
    pub i: usize,
    pub j: usize,
    /// The paper's a_(j−1) and a_j.
    pub from: usize,
    pub to: usize,
}

impl Phase {
    pub fn is_last(self) -> bool {
        self.to + 1 == self.i
    }

    /// How many supersteps it has on the clock, from superstep `to + 1` on.
    pub fn supersteps(self) -> usize {
        (self.i - self.to).div_ceil(2)
    }

    /// The most edges in a list as it ends (R3).
    pub fn capacity(self) -> usize {
        (1 << (self.i - self.to)) - 1
    }

    /// The most edges in a merged list that is kept.
    pub fn longest(self) -> usize {
        ((1_usize << (self.i - self.from)) - 1).saturating_pow(2)
    }

    /// Windows open the supersteps. But of several, the first closes the superstep before, since its sets are old.
    pub fn windows(self) -> usize {
        (self.to - self.from).div_ceil(SETS_IN_WINDOW)
    }

    /// The step of its window in which it reads B_k on EREW. The phases that read one set in one window differ by less
    /// than 3 in j, and those with one j differ by less than 3 in i.
    pub fn turn(self, k: usize) -> u64 {
        (k + self.i % 3 + 3 * (self.j % 3)) as u64 % WINDOW
    }
}
