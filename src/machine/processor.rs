//! What a step's body sees: one processor, which can only read and write cells.

use std::ops::Range;
use std::rc::Rc;

use super::access_log::{Address, BatchLog};
use super::{Array, ArrayId, MOST_ACCESSES, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    pub array: ArrayId,
    pub index: usize,
}

/// Counted from 0. All reads come before all writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cycle {
    Read(usize),
    Write(usize),
}

impl Cycle {
    pub fn is_write(self) -> bool {
        matches!(self, Self::Write(_))
    }

    /// Its place from 0 among all the cycles of a step that has so many read cycles.
    pub fn place(self, reads: usize) -> usize {
        match self {
            Self::Read(nth) => nth,
            Self::Write(nth) => reads + nth,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Access {
    pub processor: usize,
    pub cycle: Cycle,
    pub cell: Cell,
    pub value: i32,
}

/// Where a lane's random bits come from.
#[derive(Clone, Copy)]
pub(super) struct RandomSeed {
    pub step_seed: u64,
    /// How many processors the lanes before it have.
    pub first_id: usize,
}

pub struct Processor<'a> {
    arrays: &'a [Rc<[i32]>],
    batch: &'a mut BatchLog,
    random_seed: RandomSeed,
    id: usize,
    reads: usize,
    writes: usize,
    /// How far each cycle's buffer is filled. Kept here, they can stay in registers for a whole batch.
    filled: [[usize; MOST_ACCESSES + 1]; 2],
}

impl Processor<'_> {
    /// Runs the body on a batch of processors, one after another.
    #[inline(always)]
    pub(super) fn run_all(
        ids: Range<usize>,
        arrays: &[Rc<[i32]>],
        batch: &mut BatchLog,
        random_seed: RandomSeed,
        body: &impl Fn(&mut Processor),
    ) {
        let filled = Default::default();
        let mut idle = 0;
        let mut p = Processor { arrays, batch, random_seed, id: ids.start, reads: 0, writes: 0, filled };
        while p.id < ids.end {
            // Called through its reference, a body is not inlined in a build for size, and takes twice as long.
            (*body)(&mut p);
            idle += usize::from(p.reads + p.writes == 0);
            (p.id, p.reads, p.writes) = (p.id + 1, 0, 0);
        }
        p.batch.close(p.filled, idle);
    }

    /// From 0 within the lane.
    #[inline]
    pub fn id(&self) -> usize {
        self.id
    }

    /// The cell as it was when the step began. Inlined, a body knows the cycle of each access when it is compiled.
    #[inline(always)]
    pub fn read<T: Word>(&mut self, array: Array<T>, index: usize) -> T {
        let cycle = self.reads.min(MOST_ACCESSES);
        self.batch.reads[cycle].record(&mut self.filled[0][cycle], Address::new(array.id, index), ());
        self.reads += 1;
        if let Some(values) = self.arrays.get(array.id)
            && let Some(&value) = values.get(index)
        {
            return T::decode(value);
        }
        self.batch.has_stray = true;
        T::decode(0)
    }

    /// `array[pointer[index]]`, in two reads.
    #[inline]
    pub fn follow<T: Word>(&mut self, pointer: Array<usize>, index: usize, array: Array<T>) -> T {
        let target = self.read(pointer, index);
        self.read(array, target)
    }

    /// Lands as the step ends.
    #[inline(always)]
    pub fn write<T: Word>(&mut self, array: Array<T>, index: usize, value: T) {
        let cycle = self.writes.min(MOST_ACCESSES);
        self.batch.writes[cycle].record(&mut self.filled[1][cycle], Address::new(array.id, index), value.encode());
        self.writes += 1;
    }

    /// Ends the run with this step, since the processor cannot go on.
    pub fn stop(&mut self) {
        self.batch.has_stopped = true;
    }

    /// 64 bits that depend only on the seed, the step and the processor.
    #[inline]
    pub fn random(&self) -> u64 {
        mix(self.random_seed.step_seed, (self.random_seed.first_id + self.id) as u64)
    }

    /// A random number below `end`.
    #[inline]
    pub fn roll(&self, end: usize) -> usize {
        (self.random() % end as u64) as usize
    }
}

/// A hash of two words, built on the SplitMix64 finalizer.
#[inline]
pub fn mix(seed: u64, salt: u64) -> u64 {
    let scramble = |mut x: u64| {
        x = x.wrapping_add(0x9e37_79b9_7f4a_7c15);
        x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        x ^ (x >> 31)
    };
    scramble(scramble(seed) ^ salt)
}
