//! One stage, at all live nodes at once, in a fixed number of steps.
//!
//! A rank counts the keys up to and including a key's own value, and is kept as an address in the line that it counts in.

use super::blocks::Blocks;
use super::records::{Kinds, Record, Records, record_names};
use super::tree::{LEFT, Line, Tree, stages};
use super::walk::{Run, Walkers, walk_cost};
use crate::machine::{Array, CostFormula, Kind, Lane, Processor};
use crate::primitives::{Column, Probe};

pub const PAD: &str = "Pad";
pub const STAGE: &str = "Sort stage";
pub const COVER: &str = "Cover";
pub const SEND: &str = "Send";
pub const RANK: &str = "Rank across";
pub const MERGE: &str = "Merge gaps";

/// Up to any value, a message has twice as many keys as the one before it, and at most two more. Up to a key of that
/// one, it has exactly twice as many. docs/sorting.md has the proof. A gap includes its upper end.
pub const MESSAGE_KEYS_IN_GAP: usize = 2;
/// The 4 keys in a gap of a message have become at most 2 × 4 + 2 in its sender's union. The gap's end may be one more.
pub const UNION_KEYS_IN_GAP: usize = 11;

/// Places in a union and in a message.
type Cuts = (Array<usize>, Array<usize>);

/// The arrays are indexed by the cells of the trees' [`Line`]s.
#[derive(Clone, Copy)]
pub struct Pipeline {
    pub blocks: Blocks,
    pub union: Records,
    /// How many entries of the union, up to and including this one, came from the line's neighbour.
    pub count: Array<usize>,
    /// Two processors need a message at once, so there are two copies.
    pub message: [Records; 2],
    /// A message's key's place in its sender's union.
    pub origin: Array<usize>,
    gap_start: Cuts,
    pub gap_end: Cuts,
    /// Of an entry of the union in the line's message.
    pub rank: Array<usize>,
    /// Of a message's key in the node's other two messages.
    pub rank_in_others: [Array<usize>; 2],
    pub walkers: Walkers,
    /// Each tree's items in order, from its base on.
    pub sorted: Array<usize>,
}

impl Pipeline {
    /// Every leaf starts with padding.
    pub fn new(m: &Lane, blocks: Blocks, kinds: Kinds, sorted: Array<usize>) -> Self {
        let places = |name| m.blank_array(Kind::Count, name, blocks.cells);
        let records = |names| Records::new(m, kinds, names, blocks.cells);
        let it = Self {
            blocks,
            union: records(record_names!("union", "a node's union")),
            count: places("count: how many keys of the union, up to here, came from one neighbour"),
            message: [
                records(record_names!("message", "a message")),
                records(record_names!("copy", "a message's second copy")),
            ],
            origin: places("origin: the place of this message's key in its sender's union"),
            gap_start: (
                places("union from: where this gap of the cover starts in the union"),
                places("message from: where this gap of the cover starts in the new message"),
            ),
            gap_end: (
                places("union to: where this gap of the cover ends in the union"),
                places("message to: where this gap of the cover ends in the new message"),
            ),
            rank: places("rank: the first cell of the new message that is above this union key"),
            rank_in_others: [
                places("rank in next: the first cell of the next message that is above this key"),
                places("rank in last: the first cell of the third message that is above this key"),
            ],
            walkers: Walkers::new(m, blocks.processors),
            sorted,
        };
        m.expose(it);
        blocks.step(&m.span(PAD), "Each leaf takes a stand-in key, above all real ones.", 1, move |p, line, place| {
            if (line.side, place) == (LEFT, 0) {
                it.put_at_leaf(p, line.tree, line.node, Record::padding(line.node));
            }
        });
        it
    }

    pub fn put_at_leaf(&self, p: &mut Processor, tree: Tree, leaf: usize, record: Record) {
        self.put(p, tree.line(0, leaf, LEFT), [1, 0, 0], record);
    }

    /// Into all three copies of a union. `counts` has one for each line, from this one on.
    fn put(&self, p: &mut Processor, line: Line, counts: [usize; 3], record: Record) {
        let place = counts.iter().sum::<usize>() - 1;
        for (line, count) in line.and_others().into_iter().zip(counts) {
            self.union.set(p, line.start + place, record);
            p.write(self.count, line.start + place, count);
        }
    }

    /// Sorts the trees, of which none is higher than this.
    pub fn run(self, m: &Lane, height: usize) {
        for stage in 1..=stages(height) {
            let m = m.nth_span(STAGE, stage);
            self.cover(&m.span(COVER), stage);
            self.send(&m.span(SEND), stage);
            self.rank_across(&m.span(RANK), stage);
            self.merge(&m.span(MERGE), stage);
        }
    }

    /// How many keys of the node's two other messages are below this one.
    #[inline]
    fn others_below(&self, p: &mut Processor, line: Line, nth: usize) -> [usize; 2] {
        let [_, next, last] = line.and_others();
        let [in_next, in_last] = self.rank_in_others;
        [p.read(in_next, line.start + nth) - next.start, p.read(in_last, line.start + nth) - last.start]
    }

    /// The keys that last crossed an edge of the tree, either way, cut the unions at its ends into short gaps.
    fn cover(self, m: &Lane, stage: usize) {
        let caption = "Each key that was last sent marks a cut at both ends of the tree edge that it crossed.";
        self.blocks.step(m, caption, stage - 1, move |p, line, nth| {
            let Some(sender) = (nth < line.heard()).then(|| line.across()).flatten() else { return };
            let Some((here, there)) = line.later().zip(sender.later()) else { return };
            let origin = p.read(self.origin, line.start + nth);
            // Exclusive: an entry that went to two neighbours is read starting from a different line for each.
            let [sent_back, a, b] = sender.and_others().map(|line| p.read(self.rank, line.start + origin) - line.start);
            let others_there = a + b;
            let others_here = self.others_below(p, line, nth).iter().sum::<usize>();
            let gap = nth + sent_back;
            for (line, in_union, in_message) in [
                (here, others_here + nth + 1, others_there / there.stride()),
                (there, others_there + sent_back, others_here / here.stride()),
            ] {
                let cut = (line.start + in_union, line.start + in_message);
                self.gap_end.set(p, line.start + gap, cut);
                self.gap_start.set(p, line.start + gap + 1, cut);
            }
        });
    }

    fn send(self, m: &Lane, stage: usize) {
        let caption = "Each node sends each neighbour an even sample of the keys that came from the others.";
        self.blocks.step(m, caption, stage, move |p, line, place| {
            let cell = line.start + place;
            if place == line.union_len() {
                return p.write(self.rank, cell, line.start + line.heard());
            }
            let count = p.read(self.count, cell);
            let came_this_way = count > if place == 0 { 0 } else { p.read(self.count, cell - 1) };
            let others = place + 1 - count;
            let target = match came_this_way {
                true => line.is_echo().then(|| line.start + count - 1),
                false if others % line.stride() == 0 => line.across().map(|to| to.start + others / line.stride() - 1),
                false => None,
            };
            if let Some(target) = target {
                let record = self.union.get(p, cell);
                self.message.iter().for_each(|copy| copy.set(p, target, record));
                p.write(self.origin, target, place);
            }
            if !line.has_news() {
                p.write(self.rank, cell, line.start + count);
            }
        });
    }

    /// Each entry of a union gets its rank in each new message.
    fn rank_across(self, m: &Lane, stage: usize) {
        self.blocks.step(m, "One processor takes each gap between two cuts.", stage, move |p, line, gap| {
            if !line.has_news() || gap > line.cover_len() {
                return;
            }
            let from = if gap == 0 { (line.start, line.start) } else { self.gap_start.get(p, line.start + gap) };
            let to = match gap == line.cover_len() {
                true => (line.start + line.union_len(), line.start + line.heard()),
                false => self.gap_end.get(p, line.start + gap),
            };
            self.walkers.open(p, from.0..to.0, from.1..to.1);
        });
        let runs = [Run { records: self.union, rank: Some(self.rank) }, Run { records: self.message[0], rank: None }];
        let caption = "Each processor walks its gap, and ranks the union's keys among the new message's.";
        self.walkers.walk(m, caption, runs, UNION_KEYS_IN_GAP + MESSAGE_KEYS_IN_GAP);
    }

    /// The old union cuts the new messages into short gaps, in which they are merged two by two.
    fn merge(self, m: &Lane, stage: usize) {
        let caption = "One processor takes each gap of the old union, for each pair of messages.";
        self.blocks.step(m, caption, stage, move |p, line, gap| {
            let [_, next, _] = line.and_others();
            let mut ranks = |place| (p.read(self.rank, line.start + place), p.read(self.rank, next.start + place));
            let to = ranks(gap);
            let from = gap.checked_sub(1).map_or((line.start, next.start), ranks);
            self.walkers.open(p, from.0..to.0, from.1..to.1);
        });
        let runs = [0, 1].map(|nth| Run { records: self.message[nth], rank: Some(self.rank_in_others[nth]) });
        let caption = "Each processor walks its gap, and ranks two messages' keys among each other.";
        self.walkers.walk(m, caption, runs, 2 * MESSAGE_KEYS_IN_GAP);
        let caption = "Each key adds up its ranks, and goes to that place of the new union.";
        self.blocks.step(m, caption, stage, move |p, line, nth| {
            let is_done = stage == stages(line.tree.height) && line.level == line.tree.height;
            if nth >= line.heard() || !is_done && line.later().is_none() {
                return;
            }
            let [in_next, in_last] = self.others_below(p, line, nth);
            let record = self.message[0].get(p, line.start + nth);
            if let Some(line) = line.later() {
                self.put(p, line, [nth + 1, in_next, in_last], record);
            } else if let Some(item) = record.item() {
                p.write(self.sorted, line.tree.base + nth + in_next + in_last, item);
            }
        });
    }
}

/// Putting a record of so many cells into a union.
pub fn put_writes(width: u64) -> u64 {
    3 * (width + 1)
}

/// Of [`Pipeline::new`] and [`Pipeline::run`]. A processor finds its tree with `finding` reads.
pub fn pipeline_cost(height: u64, width: u64, finding: u64) -> CostFormula {
    let step = |reads, writes| CostFormula::step(finding + reads, writes);
    let new = CostFormula::blank_arrays(3 * width + 12) + CostFormula::arrays(1) + step(0, put_writes(width));
    let cover = step(6, 8);
    let send = step(2 + width, 2 * width + 2);
    let rank_across = step(4, 4) + walk_cost(width, UNION_KEYS_IN_GAP + MESSAGE_KEYS_IN_GAP);
    let merge = step(4, 4) + walk_cost(width, 2 * MESSAGE_KEYS_IN_GAP) + step(2 + width, put_writes(width));
    new + (cover + send + rank_across + merge) * stages(height as usize) as u64
}
