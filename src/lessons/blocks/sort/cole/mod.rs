//! Cole's merge sort: what `sort` tells with `sort=cole`.

mod memory;
mod narration;
mod view;

use crate::lessons::{CodeLine, Example, Lesson, StageView};
use crate::primitives::sort::cole::LEAVES;
use crate::primitives::sort::cole::stage::{COVER, MERGE, RANK, SEND, STAGE};
use crate::primitives::sort::cole::tree::stages;
use crate::scene::Mark;

/// With fewer keys, hardly a key travels down.
pub const PIPELINE: Example = Example {
    name: "cole",
    title: "Cole’s merge sort, on 32 edges",
    about: "The levels of a merge sort work at once, on ever finer samples.",
    pictured_at: "Sort/Sort stage 9/Send",
    vertices: "A 0 0, B 25 0, C 50 0, D 75 0, E 100 0, F 0 14, G 25 14, H 50 14, J 75 14, K 100 14, L 0 28, M 25 28, \
               N 50 28, O 75 28, P 100 28, Q 0 42, R 25 42, S 50 42, T 75 42, U 100 42",
    edges: "A B 14, B C 3, C D 27, D E 9, F G 21, G H 31, H J 6, J K 17, L M 11, M N 24, N O 1, O P 19, Q R 29, R S 8, \
            S T 15, T U 22, A F 5, B G 26, C H 12, D J 32, E K 18, F L 2, G M 23, H N 10, J O 28, K P 7, L Q 16, M R 20, \
            N S 4, O T 30, P U 13, A G 25",
    settings: &["sort=cole"],
};

pub const LESSON: Lesson = Lesson {
    title: "Cole’s merge sort",
    about: "All levels of a merge sort work at once, on ever finer samples, which makes it O(log n) time.",
    code: &[
        CodeLine::narrated(
            "put each key at a leaf of a binary tree",
            LEAVES,
            0,
            narration::leaves,
            "A plain merge sort finishes one level of this tree before it starts the next, and a merge of long lists takes \
             more than constant time. Leaves that are left over get the key ∞.",
        ),
        CodeLine::heading("repeat {stages} stages, at all nodes at once", STAGE),
        CodeLine::narrated(
            "  cut the lists at the previous samples",
            COVER,
            0,
            narration::cover,
            "The keys that last crossed an edge of the tree, up or down, know their places at both its ends. So they cut \
             the lists there into stretches that match, without a comparison.",
        ),
        CodeLine::narrated(
            "  send samples up and down",
            SEND,
            0,
            narration::send,
            "A node sends a neighbour every 4th of the keys that it has from the others. Once it is full, it sends its \
             parent every 4th, every 2nd and then all of its keys, and retires. So a level is full three stages after \
             the one below it.",
        ),
        CodeLine::narrated(
            "  place the old keys in the new samples",
            RANK,
            0,
            narration::rank,
            "A new sample is about twice as fine as the last. So a stretch holds at most 2 of its keys and 11 of the \
             union’s, and one processor walks it in constant time, reading cells that no other reads.",
        ),
        CodeLine::narrated(
            "  merge the samples, gap by gap",
            MERGE,
            0,
            narration::merge,
            "Between two keys of the old union lie at most 2 keys of each new sample. A stage takes constant time, but \
             about 100 cycles, so Batcher’s network is faster at every size that fits in a computer.",
        ),
    ],
    numbers: |context, _| vec![("stages", memory::tree(context).map_or(0, |tree| stages(tree.height)).to_string())],
    views: &[StageView::new("Tree", view::draw).with_inset()],
    glosses: &[
        (Mark::NewPointer, "a sample on its way"),
        (Mark::Asked, "from the parent"),
        (Mark::Group, "also shown below"),
        (Mark::Active, "the framed node"),
    ],
    intro: narration::intro,
    outro: narration::outro,
    other_form: |_| None,
    ..super::SORTING
};
