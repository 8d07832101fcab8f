//! One processor merges two short runs, a few keys in each step. No two processors share a run.

use std::ops::Range;

use super::records::Records;
use crate::machine::{Array, CostFormula, Kind, Lane, MOST_ACCESSES, Processor};

/// The reads that a processor needs to take up its walk again.
const STATE: usize = 4;

/// For each processor, how far it has come.
#[derive(Clone, Copy)]
pub struct Walkers {
    pub left: Array<usize>,
    pub a: Array<usize>,
    pub a_end: Array<usize>,
    pub b: Array<usize>,
}

/// Where a walk finds one of its runs, and where each key gets its rank in the other run, as an address there.
#[derive(Clone, Copy)]
pub struct Run {
    pub records: Records,
    pub rank: Option<Array<usize>>,
}

/// How many records of this width a step can read. All but one can be ranked, and that one too if it is the last.
fn records_per_step(width: usize) -> usize {
    (MOST_ACCESSES - STATE) / width
}

fn steps(width: usize, longest: usize) -> usize {
    (longest - 1).div_ceil(records_per_step(width) - 1)
}

impl Walkers {
    pub fn new(m: &Lane, processors: usize) -> Self {
        let [a, a_end, b] = [
            "first run: where this processor is in the first of its two runs",
            "run's end: where this processor's first run ends",
            "second run: where this processor is in the second of its two runs",
        ]
        .map(|name| m.blank_array(Kind::Count, name, processors));
        Self {
            left: m.array("left: how many keys this processor has yet to pass in its gap", processors, 0),
            a,
            a_end,
            b,
        }
    }

    /// Gives the processor its two runs.
    #[inline]
    pub fn open(&self, p: &mut Processor, a: Range<usize>, b: Range<usize>) {
        if a.len() + b.len() > 0 {
            p.write(self.left, p.id(), a.len() + b.len());
            p.write(self.a, p.id(), a.start);
            p.write(self.a_end, p.id(), a.end);
            p.write(self.b, p.id(), b.start);
        }
    }

    /// A processor's runs have at most `longest` keys together. Of two equal keys, the second run's comes first.
    pub fn walk(self, m: &Lane, caption: &'static str, [first, second]: [Run; 2], longest: usize) {
        let width = first.records.width();
        let most = records_per_step(width);
        for _ in 0..steps(width, longest) {
            m.step(caption, self.left.domain, move |p| {
                let me = p.id();
                let left = p.read(self.left, me);
                if left == 0 {
                    return;
                }
                let mut a = p.read(self.a, me);
                let a_end = p.read(self.a_end, me);
                let mut b = p.read(self.b, me);
                let b_end = b + left - (a_end - a);
                let moves = if left <= most { left } else { most - 1 };
                let mut at_a = None;
                let mut at_b = None;
                for _ in 0..moves {
                    let takes_a = b == b_end
                        || a < a_end
                            && *at_a.get_or_insert_with(|| first.records.get(p, a))
                                < *at_b.get_or_insert_with(|| second.records.get(p, b));
                    if takes_a {
                        if let Some(rank) = first.rank {
                            p.write(rank, a, b);
                        }
                        (a, at_a) = (a + 1, None);
                    } else {
                        if let Some(rank) = second.rank {
                            p.write(rank, b, a);
                        }
                        (b, at_b) = (b + 1, None);
                    }
                }
                p.write(self.left, me, left - moves);
                if moves < left {
                    p.write(self.a, me, a);
                    p.write(self.b, me, b);
                }
            });
        }
    }
}

pub fn walk_cost(width: u64, longest: usize) -> CostFormula {
    let most = records_per_step(width as usize) as u64;
    let before_last = steps(width as usize, longest) as u64 - 1;
    let last = longest as u64 - before_last * (most - 1);
    CostFormula::step(STATE as u64 + most * width, most + 2) * before_last
        + CostFormula::step(STATE as u64 + last * width, last + 1)
}
