//! A tree for each sequence that is sorted: its block of memory, and the processors that serve it.

use super::tree::{CELLS_PER_PAIR, Line, Tree, block_size};
use crate::machine::{Array, CostFormula, Kind, Lane, Processor, Size, fragment, log2_ceil};
use crate::primitives::list_ranking::{rank_lists, rank_lists_cost};
use crate::primitives::pointer_jumping::{jump_lists, jump_lists_cost};
use crate::primitives::prefix_sums::{prefix_sums, prefix_sums_cost};
use crate::primitives::probe::probe;
use crate::primitives::{Links, Probe, combine};

/// With lists of L elements out of n, a prefix sum over all n is O(log L) once log n is at most this many times log L.
const LOG_RATIO: u64 = 5;

/// The reads with which a processor finds its tree, if there are many.
pub const FINDING_READS: u64 = 3;

#[derive(Clone, Copy)]
pub struct Blocks {
    pub cells: usize,
    pub processors: usize,
    trees: Trees,
}

#[derive(Clone, Copy)]
enum Trees {
    One {
        height: usize,
    },
    /// For each processor: its tree, and which cell of the block it looks after.
    Many {
        height: Array<Option<usize>>,
        base: Array<usize>,
        nth: Array<usize>,
    },
}

#[inline]
pub fn height_for(items: usize) -> usize {
    log2_ceil(items).max(1)
}

impl Blocks {
    pub fn one(height: usize) -> Self {
        Self { cells: block_size(height), processors: block_size(height), trees: Trees::One { height } }
    }

    /// A step with a processor for each cell of each line, as the lines lie in this stage.
    pub fn step(
        self,
        m: &Lane,
        caption: &'static str,
        stage: usize,
        body: impl Fn(&mut Processor, Line, usize) + Copy + 'static,
    ) {
        m.step(caption, self.processors, move |p| {
            if let Some((line, place)) = self.find(p, stage) {
                body(p, line, place);
            }
        });
    }

    fn find(&self, p: &mut Processor, stage: usize) -> Option<(Line, usize)> {
        let me = p.id();
        match self.trees {
            Trees::One { height } => Tree { height, stage, base: 0 }.locate(me),
            Trees::Many { height, base, nth } => {
                Tree { height: p.read(height, me)?, stage, base: p.read(base, me) }.locate(p.read(nth, me))
            }
        }
    }
}

/// For each element of a list: its number along it, the list's block, and the list's length, which is 0 for others.
#[derive(Clone, Copy)]
pub struct Seats {
    seat: Array<usize>,
    base: Array<usize>,
    length: Array<usize>,
    /// The cells that are set aside for each element, in case it is a head. Without it, the blocks are packed.
    spacing: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Seat {
    pub tree: Tree,
    pub number: usize,
    pub length: usize,
}

/// Up to this height, a list's block is at its head's number times the size of a block, which needs no prefix sum.
fn highest_spaced(log_elements: u64) -> u64 {
    log_elements.saturating_sub(1) / LOG_RATIO
}

impl Seats {
    pub fn new(m: &Lane, next: Links, longest: usize, is_head: impl Probe<bool>) -> Self {
        let (it, to_go, previous) = Self::rank(m, next, longest);
        m.step(
            "Each head notes its list's length, and each element tells the next of itself.",
            next.domain,
            move |p| {
                let me = p.id();
                if is_head.get(p, me) {
                    let length = p.read(to_go, me) + 1;
                    p.write(it.length, me, length);
                    p.write(it.base, me, block_size(height_for(length)));
                }
                if let Some(after) = p.read(next, me) {
                    p.write(previous, after, Some(me));
                }
            },
        );
        it.spread(m, previous, longest);
        it
    }

    fn rank(m: &Lane, next: Links, longest: usize) -> (Self, Array<usize>, Links) {
        let elements = next.domain;
        let highest = highest_spaced(log2_ceil(elements.len) as u64) as usize;
        let it = Self {
            seat: m.blank_array(Kind::Count, "seat: this element's number along its list, from 0", elements),
            base: m.array("block: where the memory of this element's list starts", elements, 0),
            length: m.array("length: how many elements this one's list has, if it is to be sorted", elements, 0),
            spacing: (height_for(longest) <= highest).then(|| block_size(highest)),
        };
        let to_go = m.blank_array(Kind::Count, "to go: how many elements follow this one in its list", elements);
        rank_lists(m, next, to_go, longest);
        (it, to_go, m.array_like(next, "previous: the element before this one in its list", None))
    }

    /// From each head along its list.
    fn spread(self, m: &Lane, previous: Links, longest: usize) {
        if self.spacing.is_none() {
            prefix_sums(m, self.base, combine::sum());
        }
        let start = probe(
            move |p, me| {
                let (before, length) = (p.read(previous, me), p.read(self.length, me));
                let base = match self.spacing {
                    _ if length == 0 => 0,
                    Some(spacing) => me * spacing,
                    None => p.read(self.base, me) - block_size(height_for(length)),
                };
                (before, (usize::from(before.is_some()), (base, length)))
            },
            move |i| {
                fragment!(
                    "
                    successor = {previous}[{i}]
                    size = {length}[{i}]
                    {base}
                    (successor, (0 if successor == none else 1, (start, size)))",
                    self.length,
                    base = match self.spacing {
                        Some(spacing) => format!("start = 0 if size == 0 else {spacing} * {i}"),
                        None => format!("start = 0 if size == 0 else {}[{i}] - room_for(size)", self.base),
                    }
                )
            },
        );
        let join = combine::operation("sum_and_last({a}, {b})", |a: (usize, (usize, usize)), b| (a.0 + b.0, b.1));
        jump_lists(m, (self.seat, (self.base, self.length)), longest, start, join);
    }

    /// Three reads.
    pub fn get(&self, p: &mut Processor, element: usize) -> Option<Seat> {
        let length = Some(p.read(self.length, element)).filter(|&length| length > 0)?;
        let tree = Tree { height: height_for(length), stage: 1, base: p.read(self.base, element) };
        Some(Seat { tree, number: p.read(self.seat, element), length })
    }

    /// A tree has fewer pairs of leaves than its list has elements, so each element brings one pair's processors.
    pub fn blocks(self, m: &Lane) -> Blocks {
        let elements = self.seat.domain;
        let processors = CELLS_PER_PAIR * elements.len;
        let height = m.array("height: the height of the tree that this processor serves, if any", processors, None);
        let base = m.blank_array(Kind::Count, "base: where the memory of this processor's tree starts", processors);
        let nth = m.blank_array(Kind::Count, "cell: which cell of its tree's memory this processor serves", processors);
        for fact in 0..FINDING_READS {
            m.step("Each element tells its processors one more fact about their tree.", elements, move |p| {
                let Some(Seat { tree, number, .. }) = self.get(p, p.id()) else { return };
                for helper in 0..CELLS_PER_PAIR {
                    let cell = CELLS_PER_PAIR * p.id() + helper;
                    match fact {
                        0 => p.write(height, cell, Some(tree.height)),
                        1 => p.write(base, cell, tree.base),
                        _ => p.write(nth, cell, CELLS_PER_PAIR * number + helper),
                    }
                }
            });
        }
        let cells = self.spacing.map_or(processors, |spacing| spacing.saturating_mul(elements.len));
        Blocks { cells, processors, trees: Trees::Many { height, base, nth } }
    }
}

/// Of [`Seats::new`] and [`Seats::blocks`].
pub fn blocks_cost(elements: Size, log_longest: u64, head_reads: u64) -> CostFormula {
    let is_packed = log_longest.max(1) > highest_spaced(elements.log());
    let rank = CostFormula::blank_arrays(2) + CostFormula::arrays(3) + rank_lists_cost(log_longest);
    let spread = prefix_sums_cost(elements) * is_packed.into() + jump_lists_cost(log_longest, 3, 3);
    let blocks = CostFormula::arrays(1)
        + CostFormula::blank_arrays(2)
        + CostFormula::step(3, CELLS_PER_PAIR as u64) * FINDING_READS;
    rank + CostFormula::step(head_reads + 2, 3) + spread + blocks
}
