//! Section 7: elements are dealt out to groups of processors at random, on the QRQW PRAM.
//!
//! Each group's elements then collect in its own array by throwing darts, which is heavy multiple compaction. With
//! high probability the loads are even and no queue is long, and so it is for any subset that is left later. From then
//! on each group shares out its own elements, and no prefix sum runs over all of them.

use crate::machine::{Array, Domain, Lane, Machine, Processor, listing, log2_ceil};
use crate::primitives::prefix_sums::prefix_sums_in_groups;
use crate::primitives::{ElementFn, Links};

pub const CHOOSE: &str = "Choose";
pub const ROUND: &str = "Round";
pub const THROW: &str = "Throw";
pub const CHECK: &str = "Check";
pub const CONFIRM: &str = "Confirm";
pub const COUNT: &str = "Count";
pub const REALLOCATE: &str = "Reallocate";

/// An array's cells are shared equally among the groups, in order.
#[derive(Clone, Copy)]
pub struct Groups {
    pub count: usize,
    /// The room that a group gets beyond twice its fair share.
    slack: usize,
}

impl Groups {
    /// Without an allocation, everything is one group.
    pub const ONE: Self = Self { count: 1, slack: 0 };

    /// Each expects log² n elements.
    pub fn for_elements(n: usize) -> Self {
        Self { count: n.div_ceil(log2_ceil(n).pow(2).max(1)).max(1), slack: log2_ceil(n) }
    }

    /// The cells that a group needs, with high probability, if there are so many elements in all.
    pub fn room_for(self, elements: usize) -> usize {
        if self.count == 1 { elements.max(1) } else { 2 * elements.div_ceil(self.count) + self.slack }
    }

    /// For each cell, how many of its group's are `taken`, up to and including itself.
    pub fn number(self, m: &Lane, cells: Domain, taken: impl ElementFn<bool>) -> Array<usize> {
        let so_far = m.array("taken so far: how many of this group's cells count, up to and including this", cells, 0);
        m.step("Each cell that is taken counts 1.", cells, move |p| {
            if taken(p, p.id()) {
                p.write(so_far, p.id(), 1);
            }
        });
        prefix_sums_in_groups(m, so_far, self.count);
        so_far
    }
}

#[derive(Clone, Copy)]
pub struct Allocation {
    /// The cells of `board` for each group.
    pub room: usize,
    pub group: Array<Option<usize>>,
    pub board: Links,
    /// The cell that the element is aiming at, until it has one.
    pub dart: Array<Option<usize>>,
    pub is_placed: Array<bool>,
}

/// Each element's number within its group, which names its processor, and how many each group has.
#[derive(Clone, Copy)]
pub struct Seats {
    pub seat: Array<Option<usize>>,
    pub load: Array<usize>,
}

/// Puts each element on the board, which lives as long as `owner`.
pub async fn allocate(m: &Machine, owner: &Lane, elements: Domain, groups: usize) -> Allocation {
    let room = 2 * elements.len.div_ceil(groups).max(1);
    let it @ Allocation { group, board, dart, is_placed, .. } = Allocation {
        room,
        group: owner.array("group: the group of processors that this element has picked", elements, None),
        board: owner.array_of(
            elements.kind,
            "board: the element that has won this cell of a group's space",
            groups * room,
            None,
        ),
        dart: m.array("dart: the cell of the board that this element is aiming at", elements, None),
        is_placed: m.array("placed: whether this element has won a cell of the board", elements, false),
    };
    m.expose(it);
    // With fewer processors than elements, each throws for its own queue of them, one after another.
    let queue = elements.len.div_ceil(m.most_processors()).max(1);
    let throwers = if queue == 1 { elements } else { elements.len.div_ceil(queue).into() };
    let done = m.array("done: how many of this processor's elements have a cell", throwers, 0_usize);
    let front = move |me: usize, done: usize| Some(me * queue + done).filter(|&it| done < queue && it < elements.len);
    // A dart wins more often than not, so this many rounds all but surely place everyone.
    let batch = 2 * queue + log2_ceil(elements.len);
    for rounds_so_far in (0..).step_by(batch) {
        // A group can overflow, however rarely, so those who have had no luck for so long choose again.
        m.span(CHOOSE)
            .step("Each element without a place picks a group at random.", elements, move |p| {
                if !p.read(is_placed, p.id()) {
                    p.write(group, p.id(), Some(p.roll(groups)));
                }
            })
            .listed(listing!(
                "
                for i in elements pardo
                  if not {is_placed}[i] then {group}[i] = random({groups})"
            ));
        for round in rounds_so_far + 1..=rounds_so_far + batch {
            let m = m.nth_span(ROUND, round);
            let caption =
                "Each element without a place writes itself into a random cell of its group, if that is free.";
            m.span(THROW)
                .step(caption, throwers, move |p| {
                    let Some(element) = front(p.id(), p.read(done, p.id())) else { return };
                    let cell = p.read(group, element).unwrap_or(0) * room + p.roll(room);
                    if p.read(board, cell).is_none() {
                        p.write(board, cell, Some(element));
                    }
                    p.write(dart, element, Some(cell));
                })
                .listed(listing!(
                    "
                    for k in processors pardo
                      so_far = {done}[k]
                      element = {queue} * k + so_far
                      if so_far == {queue} or element >= {count} then stop
                      cell = {room} * {group}[element] + random({room})
                      if {board}[cell] == none then {board}[cell] = element
                      {dart}[element] = cell
                    # Darts may meet at a cell. They queue there, and with high probability no queue is long.",
                    count = elements.len
                ));
            m.span(CHECK)
                .step("Each thrower reads its cell, to see whether it has won it.", throwers, move |p| {
                    let so_far = p.read(done, p.id());
                    let Some(element) = front(p.id(), so_far) else { return };
                    if p.read(dart, element).is_some_and(|cell| p.read(board, cell) == Some(element)) {
                        p.write(is_placed, element, true);
                        p.write(done, p.id(), so_far + 1);
                    }
                    p.write(dart, element, None);
                })
                .listed(listing!(
                    "
                    for k in processors pardo
                      so_far = {done}[k]
                      element = {queue} * k + so_far
                      if so_far == {queue} or element >= {count} then stop
                      cell = {dart}[element]
                      if {board}[cell] == element then
                        {is_placed}[element] = yes
                        {done}[k] = so_far + 1
                      {dart}[element] = none",
                    count = elements.len
                ));
        }
        let confirm = m.span(CONFIRM);
        let is_short = confirm.array("unfinished: whether any element is still without a cell", 1, false);
        confirm.step("Each processor that has an element left says so, in one common cell.", throwers, move |p| {
            if front(p.id(), p.read(done, p.id())).is_some() {
                p.write(is_short, 0, true);
            }
        });
        if !confirm.peek(is_short, 0).await {
            break;
        }
    }
    it
}

impl Allocation {
    /// Numbers the elements that `stay`, within each group.
    pub fn share_out(self, m: &Lane, Seats { seat, load }: Seats, stays: impl ElementFn<bool>) {
        let Self { board, room, .. } = self;
        let groups = Groups { count: load.len(), slack: 0 };
        let staying = move |p: &mut Processor, cell| p.read(board, cell).filter(|&element| stays(p, element));
        let so_far = groups.number(m, board.domain, move |p, cell| staying(p, cell).is_some());
        m.step("Each element gets its number in its group, and each group its load.", board.domain, move |p| {
            let count = p.read(so_far, p.id());
            if let Some(element) = staying(p, p.id()) {
                p.write(seat, element, Some(count - 1));
            }
            if (p.id() + 1) % room == 0 {
                p.write(load, p.id() / room, count);
            }
        });
    }
}

/// Which elements are left after some work, and their new seats.
#[derive(Clone, Copy)]
pub struct Remainder {
    pub is_left: Array<bool>,
    pub seats: Seats,
}

/// The building block: allocates, numbers, and numbers again when a random half of the elements has gone.
pub async fn allocate_and_reallocate(m: &Machine, elements: Domain, groups: usize) {
    let seats =
        |[seat, load]: [&'static str; 2]| Seats { seat: m.array(seat, elements, None), load: m.array(load, groups, 0) };
    let first = seats([
        "seat: this element's number within its group, from 0",
        "load: how many elements this group has received",
    ]);
    let remainder = Remainder {
        is_left: m.array("left: whether this element is still there after some work", elements, false),
        seats: seats([
            "new seat: this element's number among those left in its group",
            "new load: how many elements this group has left",
        ]),
    };
    m.expose(first);
    m.expose(remainder);
    m.key("seat", first.seat);
    m.key("load", first.load);
    m.key("new seat", remainder.seats.seat);
    m.key("new load", remainder.seats.load);
    let it = allocate(m, m, elements, groups).await;
    m.key("group", it.group);
    it.share_out(&m.span(COUNT), first, |_, _| true);
    let m = m.span(REALLOCATE);
    m.step("Each element flips a coin for whether it stays.", elements, move |p| {
        p.write(remainder.is_left, p.id(), p.roll(2) == 0)
    });
    it.share_out(&m, remainder.seats, move |p, element| p.read(remainder.is_left, element));
}
