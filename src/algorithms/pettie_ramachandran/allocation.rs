//! Section 7: elements are dealt out to groups of processors at random, on the QRQW PRAM.
//!
//! Each group's elements then collect in its own array by throwing darts, which is heavy multiple compaction. With
//! high probability the loads are even and no queue is long.

use crate::machine::{Array, Domain, Machine, log2_ceil};
use crate::primitives::Links;
use crate::primitives::prefix_sums::{maximum, segmented_prefix_sums};

pub const CHOOSE: &str = "Choose";
pub const ROUND: &str = "Round";
pub const THROW: &str = "Throw";
pub const CHECK: &str = "Check";
pub const COUNT: &str = "Count";

#[derive(Clone, Copy)]
pub struct Allocation {
    /// The cells of `board` for each group.
    pub room: usize,
    pub group: Array<Option<usize>>,
    pub board: Links,
    /// The cell that the element is aiming at, until it has one.
    pub dart: Array<Option<usize>>,
    pub is_placed: Array<bool>,
    pub load: Array<usize>,
    /// The element's number within its group, which names its processor.
    pub seat: Array<Option<usize>>,
}

pub async fn allocate(m: &Machine, elements: Domain, groups: usize) {
    let room = 2 * elements.len.div_ceil(groups).max(1);
    let it @ Allocation { group, board, dart, is_placed, .. } = Allocation {
        room,
        group: m.array("group: the group of processors that this element has picked", elements, None),
        board: m.array_of(
            elements.kind,
            "board: the element that has won this cell of a group's space",
            groups * room,
            None,
        ),
        dart: m.array("dart: the cell of the board that this element is aiming at", elements, None),
        is_placed: m.array("placed: whether this element has won a cell of the board", elements, false),
        load: m.array("load: how many elements this group has received", groups, 0),
        seat: m.array("seat: this element's number within its group, from 0", elements, None),
    };
    m.expose(it);
    for round in 0.. {
        // A group can overflow, however rarely, so those who have had no luck for long choose again.
        if round % (2 * log2_ceil(elements.len) + 4) == 0 {
            m.span(CHOOSE).step("Each element without a place picks a group at random.", elements, move |p| {
                if !p.read(is_placed, p.id()) {
                    p.write(group, p.id(), Some(p.roll(groups)));
                }
            });
        }
        let m = m.nth_span(ROUND, round + 1);
        m.span(THROW).step(
            "Each element without a place writes itself into a random cell of its group, if that is free.",
            elements,
            move |p| {
                let Some(own) = p.read(group, p.id()).filter(|_| !p.read(is_placed, p.id())) else { return };
                let cell = own * room + p.roll(room);
                if p.read(board, cell).is_none() {
                    p.write(board, cell, Some(p.id()));
                }
                p.write(dart, p.id(), Some(cell));
            },
        );
        let check = m.span(CHECK);
        check.step("Each thrower reads its cell, to see whether it has won it.", elements, move |p| {
            if let Some(cell) = p.read(dart, p.id()) {
                let has_won = p.read(board, cell) == Some(p.id());
                p.write(is_placed, p.id(), has_won);
                p.write(dart, p.id(), None);
            }
        });
        if maximum(&check, elements, move |p, element| (!p.read(is_placed, element)).into()).await == 0 {
            break;
        }
    }
    let m = m.span(COUNT);
    let taken = m.array(
        "taken so far: how many of this group's cells are taken, up to and including this one",
        board.domain,
        0_usize,
    );
    m.step("Each cell that is taken counts 1.", board.domain, move |p| {
        let count = p.read(board, p.id()).iter().count();
        p.write(taken, p.id(), count);
    });
    segmented_prefix_sums(&m, taken, move |_, cell| cell % room == 0, |a, b| a + b);
    m.step("Each element gets its number in its group, and each group its load.", board.domain, move |p| {
        let (count, element) = (p.read(taken, p.id()), p.read(board, p.id()));
        element.into_iter().for_each(|element| p.write(it.seat, element, Some(count - 1)));
        if (p.id() + 1) % room == 0 {
            p.write(it.load, p.id() / room, count);
        }
    });
}
