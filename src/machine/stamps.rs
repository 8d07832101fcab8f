//! Tells quickly whether two accesses of some cycles are to one cell.

use super::access_log::{Address, CycleLog};
use super::{ArrayId, Memory};

/// For each cell, the last search that met it. An array has stamps only once a search has needed them.
#[derive(Default)]
pub struct Stamps {
    arrays: Vec<Vec<u16>>,
    search: u16,
}

impl Stamps {
    pub fn forget(&mut self, array: ArrayId) {
        if let Some(stamps) = self.arrays.get_mut(array) {
            *stamps = Vec::new();
        }
    }

    /// Nothing, if one of the cells does not exist.
    pub fn any_cell_shared<T>(&mut self, log: &[CycleLog<T>], memory: &Memory) -> Option<bool> {
        if are_apart(log) {
            return log.iter().all(|accesses| all_exist(accesses, memory)).then_some(false);
        }
        self.start_search(memory);
        let mut have_met = false;
        for mut rest in log.iter().map(Vec::as_slice) {
            while let [(first, _), ..] = rest {
                let (array, search) = (first.array(), self.search);
                let stamps = self.of(array, memory);
                while let [(address, _), later @ ..] = rest
                    && address.array() == array
                {
                    let stamp = stamps.get_mut(address.index())?;
                    have_met |= *stamp == search;
                    (*stamp, rest) = (search, later);
                }
            }
        }
        Some(have_met)
    }

    /// Keeps only the first write to each cell, which is that of the lowest processor.
    pub fn let_first_writes_win(&mut self, accesses: &mut CycleLog<i32>, memory: &Memory) {
        self.start_search(memory);
        let search = self.search;
        let mut winner = Default::default();
        for write in accesses {
            if std::mem::replace(&mut self.of(write.0.array(), memory)[write.0.index()], search) != search {
                winner = *write;
            }
            // Storing any winner a second time changes nothing.
            *write = winner;
        }
    }

    fn start_search(&mut self, memory: &Memory) {
        self.search = self.search.checked_add(1).unwrap_or_else(|| {
            self.arrays.clear();
            1
        });
        self.arrays.resize(memory.ids(), Vec::new());
    }

    #[inline]
    fn of(&mut self, array: ArrayId, memory: &Memory) -> &mut [u16] {
        let stamps = &mut self.arrays[array];
        if stamps.is_empty() {
            *stamps = vec![0; memory.raw(array).unwrap_or_default().len()];
        }
        stamps
    }
}

/// The usual case, which needs no stamps: each tape ascends, in a stretch of addresses of its own.
fn are_apart<T>(log: &[CycleLog<T>]) -> bool {
    let ends = |accesses: &CycleLog<T>| (accesses[0].0, accesses[accesses.len() - 1].0);
    let overlap = |a: (Address, Address), b: (Address, Address)| a.0 <= b.1 && b.0 <= a.1;
    let is_alone = |nth: usize| log[..nth].iter().all(|earlier| !overlap(ends(earlier), ends(&log[nth])));
    (1..log.len()).all(is_alone) && log.iter().all(|accesses| ascends(accesses))
}

/// On an ascending tape, it is enough to look at each array's last entry.
fn all_exist<T>(mut entries: &[(Address, T)], memory: &Memory) -> bool {
    while let [.., (last, _)] = entries
        && memory.cell(last.cell()).is_some()
    {
        entries = &entries[..entries.partition_point(|entry| entry.0.array() < last.array())];
    }
    entries.is_empty()
}

fn ascends<T>(mut entries: &[(Address, T)]) -> bool {
    while let [a, b, c, d, e, ..] = entries
        && a.0.is_before(b.0) & b.0.is_before(c.0) & c.0.is_before(d.0) & d.0.is_before(e.0)
    {
        entries = &entries[4..];
    }
    entries.windows(2).all(|pair| pair[0].0.is_before(pair[1].0))
}
