//! The accesses of one step, on a tape for each cycle.
//!
//! A body only reads memory and notes its accesses. They are checked, and the writes land, in tight loops
//! afterwards. That keeps every body short and free of calls.

use super::{Cell, MOST_ACCESSES};

/// A cell in one word, which compares as the cell does.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Address(u64);

impl Address {
    #[inline]
    pub fn new(array: usize, index: usize) -> Self {
        Self((array as u64) << 32 | u64::from(index as u32))
    }

    #[inline]
    pub fn array(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as u32 as usize
    }

    #[inline]
    pub fn is_before(self, other: Self) -> bool {
        self.0 < other.0
    }

    #[inline]
    pub fn cell(self) -> Cell {
        Cell { array: self.array(), index: self.index() }
    }
}

/// How many processors run at a time.
pub const BATCH: usize = 256;

/// One cycle's accesses by a batch. Its size is fixed, so that a body notes an access with no test.
pub struct Strip<T> {
    len: usize,
    entries: [(Address, T); BATCH],
}

impl<T: Copy + Default> Strip<T> {
    fn all() -> [Self; MOST_ACCESSES + 1] {
        std::array::from_fn(|_| Self { len: 0, entries: [Default::default(); BATCH] })
    }

    #[inline]
    pub fn note(&mut self, filled: &mut usize, address: Address, value: T) {
        self.entries[*filled % BATCH] = (address, value);
        *filled += 1;
    }

    /// Hands over each cycle that has accesses, empties it, and counts them. They come first: no processor skips a cycle.
    #[inline]
    pub fn drain(strips: &mut [Self], mut take: impl FnMut(usize, &[(Address, T)])) -> usize {
        let mut nth = 0;
        while nth < strips.len() && strips[nth].len > 0 {
            let len = std::mem::take(&mut strips[nth].len);
            take(nth, &strips[nth].entries[..len.min(BATCH)]);
            nth += 1;
        }
        nth
    }
}

/// What a batch of processors has done. The last strip of each kind takes all accesses past the limit.
pub struct Notes {
    pub reads: [Strip<()>; MOST_ACCESSES + 1],
    pub writes: [Strip<i32>; MOST_ACCESSES + 1],
    /// How many processors made no access.
    pub idle: usize,
    /// Whether a processor read a cell that does not exist.
    pub has_stray: bool,
    pub has_stopped: bool,
}

impl Notes {
    pub fn new() -> Box<Self> {
        Box::new(Self { reads: Strip::all(), writes: Strip::all(), idle: 0, has_stray: false, has_stopped: false })
    }

    /// Ends a batch, with how far it has filled each strip of reads and of writes.
    pub fn close(&mut self, [reads, writes]: [[usize; MOST_ACCESSES + 1]; 2], idle: usize) {
        self.reads.iter_mut().zip(reads).for_each(|(strip, len)| strip.len = len);
        self.writes.iter_mut().zip(writes).for_each(|(strip, len)| strip.len = len);
        self.idle += idle;
    }
}

/// One cycle's accesses, in the order of their processors. A write carries its value.
pub type Tape<T> = Vec<(Address, T)>;

#[derive(Default)]
pub struct Tapes {
    reads: [Tape<()>; MOST_ACCESSES + 1],
    pub writes: [Tape<i32>; MOST_ACCESSES + 1],
    /// The numbers of cycles.
    pub read_cycles: usize,
    pub write_cycles: usize,
    pub work: u64,
    pub has_stray: bool,
    pub has_stopped: bool,
}

impl Tapes {
    pub fn reads(&self) -> &[Tape<()>] {
        &self.reads[..self.read_cycles]
    }

    pub fn writes(&self) -> &[Tape<i32>] {
        &self.writes[..self.write_cycles]
    }

    pub fn rewind(&mut self) {
        self.reads[..self.read_cycles].iter_mut().for_each(Vec::clear);
        self.writes[..self.write_cycles].iter_mut().for_each(Vec::clear);
        (self.read_cycles, self.write_cycles, self.work, self.has_stray) = (0, 0, 0, false);
        self.has_stopped = false;
    }

    /// Empties the notes, and gives their numbers of read and write cycles. Reads that nobody will check are only counted.
    pub fn append(&mut self, notes: &mut Notes, keeps_reads: bool) -> (usize, usize) {
        let reads = Strip::drain(&mut notes.reads, |nth, reads| {
            self.reads[nth].extend_from_slice(if keeps_reads { reads } else { &[] });
            self.work += reads.len() as u64;
        });
        let writes = Strip::drain(&mut notes.writes, |nth, writes| {
            self.writes[nth].extend_from_slice(writes);
            self.work += writes.len() as u64;
        });
        (self.read_cycles, self.write_cycles) = (self.read_cycles.max(reads), self.write_cycles.max(writes));
        self.work += std::mem::take(&mut notes.idle) as u64;
        self.has_stray |= std::mem::take(&mut notes.has_stray);
        self.has_stopped |= std::mem::take(&mut notes.has_stopped);
        (reads, writes)
    }
}
