//! Keys in memory. One key is at many nodes at once, so each has a copy, with the item that it belongs to.

use crate::machine::{Array, Kind, Lane, Processor};
use crate::primitives::sort::Key;

/// The item breaks ties, so records are distinct.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Record {
    key: [i32; 3],
    item: u32,
}

impl Record {
    #[inline]
    pub fn new<K: Key>(key: K, item: usize) -> Self {
        Self { key: std::array::from_fn(|nth| if nth < K::CELLS { key.cell(nth) } else { 0 }), item: item as u32 }
    }

    /// For a leaf that has no item. It comes after every real record.
    #[inline]
    pub fn padding(leaf: usize) -> Self {
        Self { key: [i32::MAX; 3], item: 1 << 31 | leaf as u32 }
    }

    #[inline]
    pub fn item(self) -> Option<usize> {
        usize::try_from(self.item as i32).ok()
    }
}

#[derive(Clone, Copy)]
pub struct Records {
    key: [Option<Array<i32>>; 3],
    pub item: Array<i32>,
}

/// The names of the arrays for a key's three cells and for its item.
macro_rules! record_names {
    ($name:literal, $place:literal) => {
        [
            concat!($name, ": the key at this place of ", $place),
            concat!($name, " 2: the key's second part, in ", $place),
            concat!($name, " 3: the key's third part, in ", $place),
            concat!($name, " item: whose key is at this place of ", $place),
        ]
    };
}
pub(super) use record_names;

/// What the cells of a record stand for.
#[derive(Clone, Copy)]
pub struct Kinds {
    key: [Option<Kind>; 3],
    pub item: Kind,
}

impl Kinds {
    pub fn of<K: Key>(item: Kind) -> Self {
        Self { key: std::array::from_fn(|nth| (nth < K::CELLS).then(|| K::kind(nth))), item }
    }
}

impl Records {
    pub fn new(m: &Lane, kinds: Kinds, names: [&'static str; 4], len: usize) -> Self {
        let key = std::array::from_fn(|nth| kinds.key[nth].map(|kind| m.unset_array(kind, names[nth], len)));
        Self { key, item: m.unset_array(kinds.item, names[3], len) }
    }

    /// The cells of one record.
    pub fn width(self) -> usize {
        self.key.iter().flatten().count() + 1
    }

    /// The array with the first cell of each key.
    pub fn lead(self) -> Array<i32> {
        self.key[0].unwrap_or(self.item)
    }

    pub fn get(&self, p: &mut Processor, cell: usize) -> Record {
        let mut key = [0; 3];
        for (part, &array) in key.iter_mut().zip(self.key.iter().flatten()) {
            *part = p.read(array, cell);
        }
        Record { key, item: p.read(self.item, cell) as u32 }
    }

    pub fn set(&self, p: &mut Processor, cell: usize, record: Record) {
        for (part, &array) in record.key.into_iter().zip(self.key.iter().flatten()) {
            p.write(array, cell, part);
        }
        p.write(self.item, cell, record.item as i32);
    }
}
