//! Finds each arc of a stage's short lists a slot among O(n + m / log n), with no scan of the whole graph.
//!
//! Each vertex owns a home, and so does every so manyth arc of a vertex. A merged list holds a whole tree of 2^x vertices,
//! or else a vertex whose list was full. Either way, its arcs bring enough homes for those that are left in it.

use crate::algorithms::chong_han_lam::process::Slots;
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::sorted_lists::SortedLists;
use crate::machine::{Array, CostFormula, Kind, Lane, Size, log2_ceil};
use crate::primitives::probe::is_some;
use crate::primitives::{Links, lists};

#[derive(Clone, Copy)]
pub struct Homes {
    stage: Phase,
    vertices: Size,
    arcs: Size,
    /// One in 2^this of a vertex's arcs owns a home.
    log_spacing: usize,
    /// The slots of one home.
    room: usize,
}

impl Homes {
    pub fn new(vertices: Size, arcs: Size, stage: Phase) -> Self {
        let log_spacing = stage.to.min(log2_ceil(vertices.log() as usize));
        Self { stage, vertices, arcs, log_spacing, room: 1 << stage.i.saturating_sub(2 * stage.to) }
    }

    fn all_rooms(self) -> Size {
        (self.vertices + self.arcs.halved(self.log_spacing as u64)).times(self.room as u64)
    }

    /// If not, each arc is its own slot.
    fn save_room(self) -> bool {
        self.all_rooms().log() < self.arcs.log()
    }

    pub fn slots(self) -> Size {
        match self.stage.to {
            0 => self.vertices,
            _ if self.save_room() => self.all_rooms(),
            _ => self.arcs,
        }
    }

    /// Takes the vertices' lists with their order, and after the first stage the short lists with their rings.
    pub fn deal(
        self,
        m: &Lane,
        owner: &Lane,
        whole: (SortedLists, Array<usize>),
        short: Option<(SortedLists, Links)>,
    ) -> Slots {
        let (lists, count) = (short.map_or(whole.0, |it| it.0), self.slots().count());
        let graph = lists.graph;
        let home = owner.array("slot: where each process of this stage keeps this arc", graph.arcs, None);
        let slots = Slots::Dealt { home, count };
        m.expose(slots);
        match short {
            None => {
                _ = m.step("Each vertex's lightest arc takes that vertex's slot.", graph.arcs, move |p| {
                    if p.read(lists.rank, p.id()) == Some(0) {
                        let vertex = p.read(graph.from, p.id());
                        p.write(home, p.id(), Some(vertex));
                    }
                })
            }
            Some((_, ring)) if self.save_room() => {
                let spare = self.link_slots(m, whole, (lists, ring), home);
                self.pair_off(m, lists, spare, home);
            }
            Some(_) => {
                _ = m.step("Each arc of a short list takes the slot with its own number.", graph.arcs, move |p| {
                    if p.read(lists.rank, p.id()).is_some() {
                        p.write(home, p.id(), Some(p.id()));
                    }
                })
            }
        }
        slots
    }

    /// Makes a ring of each list's slots, and gives the list's first arc one of them.
    fn link_slots(
        self,
        m: &Lane,
        (whole, order): (SortedLists, Array<usize>),
        (short, ring): (SortedLists, Links),
        home: Array<Option<usize>>,
    ) -> Links {
        let arcs = whole.graph.arcs;
        let vertices = self.vertices.count();
        let room = self.room;
        let owned = m.array("home: the first of the slots that this arc brings to its list, if any", arcs, None);
        m.step(
            "Each vertex's lightest arc owns a home, and so do its others at even intervals.",
            order.domain,
            move |p| {
                let arc = p.read(order, p.id());
                let nth = match p.read(whole.rank, arc) {
                    Some(0) => p.read(whole.graph.from, arc),
                    // These lie at least one interval apart in the order, so no two get the same home.
                    Some(rank) if rank % (1 << self.log_spacing) == 0 => vertices + (p.id() >> self.log_spacing),
                    _ => return,
                };
                p.write(owned, arc, Some(nth * room));
            },
        );
        let longest = self.stage.longest().min(arcs.len);
        let next_owner = lists::skip(m, ring, longest, is_some(owned));
        let spare = m.array_of(Kind::Count, "spare: a later slot of the same list's homes", self.slots().count(), None);
        m.step("The slots of each list's homes link up.", arcs, move |p| {
            if let Some((first, after)) = p.read(owned, p.id()).zip(p.read(ring, p.id())) {
                let onward = p.read(owned, after);
                (first..first + room - 1).for_each(|slot| p.write(spare, slot, Some(slot + 1)));
                p.write(spare, first + room - 1, onward);
            }
        });
        m.step("The first arc of each short list takes a slot of its list.", arcs, move |p| {
            if p.read(short.rank, p.id()) == Some(0) {
                let slot = p.read(next_owner, p.id()).and_then(|arc| p.read(owned, arc));
                p.write(home, p.id(), slot);
            }
        });
        spare
    }

    /// The r-th arc of each list takes its r-th slot.
    fn pair_off(self, m: &Lane, short: SortedLists, spare: Links, home: Array<Option<usize>>) {
        let ahead = m.array_like(short.heavier, "ahead: the arc 1, 2, 4, … places further on in its short list", None);
        lists::copy(m, short.heavier, ahead);
        for _ in self.stage.to..self.stage.i {
            m.step("Each arc that has a slot gives one to the arc that it points at.", ahead.domain, move |p| {
                if let Some(other) = p.read(ahead, p.id()) {
                    let further = p.read(ahead, other);
                    if let Some(slot) = p.read(home, p.id()) {
                        let as_far = p.read(spare, slot);
                        p.write(home, other, as_far);
                    }
                    p.write(ahead, p.id(), further);
                }
            });
            m.step("Each slot points twice as far.", spare.domain, move |p| {
                if let Some(other) = p.read(spare, p.id()) {
                    let further = p.read(spare, other);
                    p.write(spare, p.id(), further);
                }
            });
        }
    }

    pub fn deal_cost(self, log_longest: u64) -> CostFormula {
        if self.stage.to == 0 || !self.save_room() {
            return CostFormula::arrays(1) + CostFormula::step(2, 1);
        }
        let link = CostFormula::step(3, 1)
            + lists::skip_cost(log_longest, 1)
            + CostFormula::step(3, self.room as u64)
            + CostFormula::step(3, 1);
        let pair = CostFormula::step(1, 1)
            + (CostFormula::step(4, 2) + CostFormula::step(2, 1)) * (self.stage.i - self.stage.to) as u64;
        CostFormula::arrays(4) + link + pair
    }
}
