//! Cole, "Parallel Merge Sort", in a symmetric form for the EREW PRAM: O(log n) time, O(n) processors.
//!
//! The keys sit at the leaves of a binary tree. A node does not wait for its children's sorted lists: it gets ever finer
//! samples of them, and the last sample cuts the next into gaps so short that one processor merges each in O(1) time.
//! Samples go down as well, so that no gap is long from the other side either and no key is read by many.

mod blocks;
mod records;
pub mod stage;
pub mod tree;
mod walk;

use super::{Key, KeyShape};
use crate::machine::{Array, CostFormula, Lane, Size};
use crate::primitives::{Links, Probe};
pub use blocks::height_for;
use blocks::{Blocks, FINDING_READS, Seat, Seats, blocks_cost};
use records::{Kinds, Record};
use stage::{Pipeline, pipeline_cost, put_writes};
use tree::Tree;

pub const LEAVES: &str = "Leaves";

const TO_LEAVES: &str = "Each item puts its key at a leaf.";

pub fn sort<K: Key>(m: &Lane, items: Array<usize>, key: impl Probe<K>) {
    if items.len() < 2 {
        return;
    }
    let tree = Tree { height: height_for(items.len()), stage: 1, base: 0 };
    let pipeline = Pipeline::new(m, Blocks::one(tree.height), Kinds::of::<K>(items.holds), items);
    m.span(LEAVES).step(TO_LEAVES, items.domain, move |p| {
        let item = p.read(items, p.id());
        let record = Record::new(key.get(p, item), item);
        pipeline.put_at_leaf(p, tree, p.id(), record);
    });
    pipeline.run(m, tree.height);
}

pub fn sort_cost(items: Size, key: KeyShape) -> CostFormula {
    let width = key.cells + 1;
    (CostFormula::step(1 + key.reads, put_writes(width)) + pipeline_cost(items.log(), width, 0))
        * (items.log() > 0).into()
}

pub fn sort_lists<K: Key>(
    m: &Lane,
    next: Links,
    place: Array<Option<usize>>,
    longest: usize,
    is_head: impl Probe<bool>,
    key: impl Probe<K>,
) {
    let (elements, longest) = (next.domain, longest.min(next.len()));
    let seats = Seats::new(m, next, longest, is_head);
    let blocks = seats.blocks(m);
    let sorted = m.blank_array(elements.kind, "sorted: the element at this place of a sorted list", blocks.cells);
    let pipeline = Pipeline::new(m, blocks, Kinds::of::<K>(elements.kind), sorted);
    m.span(LEAVES).step(TO_LEAVES, elements, move |p| {
        if let Some(Seat { tree, number, .. }) = seats.get(p, p.id()) {
            let record = Record::new(key.get(p, p.id()), p.id());
            pipeline.put_at_leaf(p, tree, number, record);
        }
    });
    pipeline.run(m, height_for(longest));
    relink(m, seats, sorted, next, place);
}

fn relink(m: &Lane, seats: Seats, sorted: Array<usize>, next: Links, place: Array<Option<usize>>) {
    m.step("Each element is linked to the one after it in sorted order.", next.domain, move |p| {
        if let Some(Seat { tree, number, length }) = seats.get(p, p.id()) {
            let element = p.read(sorted, tree.base + number);
            let successor = (number + 1 < length).then(|| p.read(sorted, tree.base + number + 1));
            p.write(next, element, successor);
            p.write(place, element, Some(number));
        }
    });
}

pub fn sort_lists_cost(elements: Size, log_longest: u64, head_reads: u64, key: KeyShape) -> CostFormula {
    let (log_longest, width) = (log_longest.min(elements.log()), key.cells + 1);
    blocks_cost(elements, log_longest, head_reads)
        + CostFormula::blank_arrays(1)
        + CostFormula::step(3 + key.reads, put_writes(width))
        + pipeline_cost(log_longest.max(1), width, FINDING_READS)
        + CostFormula::step(5, 2)
}
