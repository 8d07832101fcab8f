//! Section 5: Process i, step by step, on its own copy of the lists.

use super::SortedLists;
use super::schedule::{Phase, Plan};
use crate::machine::{Array, Domain, Lane, Processor, word_enum};
use crate::primitives::edge_lists::Weight;
use crate::primitives::edge_plugging::swap_successors;
use crate::primitives::sort::Sorter;
use crate::primitives::{Links, Probe, lists};

pub const PHASE: &str = "Phase";
pub const CONSTRUCT: &str = "Construct";
pub const READ: &str = "Read";
pub const MERGE: &str = "Merge lists";
pub const LENGTH: &str = "Length";
pub const HALF: &str = "Half edges";
pub const INTERNAL: &str = "Internal";
pub const THRESHOLD: &str = "Threshold";
pub const DUPLICATES: &str = "Duplicates";
pub const TRUNCATE: &str = "Truncate";
pub const DELIVER: &str = "Deliver";

word_enum! {
    /// Whether an arc is in a list, or why this phase has taken it out.
    Fate {
        Absent = "–",
        Listed = "listed",
        TooLong = "long",
        WithHalfEdge = "half",
        Internal = "inner",
        OverThreshold = "≥h",
        Duplicate = "dup",
        Truncated = "cut",
    }
}

#[derive(Clone, Copy)]
pub struct Process {
    pub i: usize,
    sorter: Sorter,
    /// A slot for each arc. If `room` is given, that many for each vertex instead.
    pub slots: Domain,
    room: Option<usize>,
    /// The graph's arc in each slot, and that arc's twin.
    pub arc: Array<usize>,
    back: Array<usize>,
    /// The twin's slot, if it was in Q₀.
    pub twin: Links,
    pub weight: Array<Weight>,
    pub next: Links,
    pub fate: Array<Fate>,
    /// The same throughout a list, and different from any other's.
    pub list: Array<Option<usize>>,
    /// A list's threshold h is the least of these over its arcs.
    pub threshold: Array<Weight>,
    /// Whether the edge is in I_j, and whether it is a half edge there.
    pub fresh: Array<bool>,
    pub half: Array<bool>,
}

impl Process {
    pub fn new(m: &Lane, SortedLists { graph, .. }: SortedLists, i: usize, sorter: Sorter, is_sparing: bool) -> Self {
        let room = Some((1 << i) - 1)
            .filter(|room: &usize| is_sparing && room.saturating_mul(graph.vertices.len) < graph.arcs.len);
        let arc = m.blank_array(
            graph.arcs.kind,
            "arc: the arc of the graph that this slot holds",
            room.map_or(graph.arcs, |room| (room * graph.vertices.len).into()),
        );
        let slots = if room.is_some() { arc.named_places() } else { graph.arcs };
        let [twin, next, list] = [
            "twin: the slot of this arc's twin, if that started out in a list",
            "next: the slot of the next arc in this arc's list",
            "list: the name of this arc's list, which is one of its slots",
        ]
        .map(|name| m.array_of(slots.kind, name, slots, None));
        let [weight, threshold] = [
            "weight: the weight of the arc in this slot",
            "threshold: a weight that was cut off; the least in a list is its threshold",
        ]
        .map(|name| m.array(name, slots, Weight::INFINITE));
        let [fresh, half] = [
            "new: whether this listed arc is in one of the sets that this phase reads",
            "half: whether this arc is of a new forest edge, and its twin is in no list",
        ]
        .map(|name| m.array(name, slots, false));
        let back = m.blank_array(graph.arcs.kind, "arc's twin: the twin, in the graph, of the arc in this slot", slots);
        let fate = m.array("fate: whether this arc is in a list, or why this phase took it out", slots, Fate::Absent);
        Self { i, sorter, slots, room, arc, back, twin, weight, next, fate, list, threshold, fresh, half }
    }

    pub fn plan(self, m: &Lane, lists: SortedLists, sets: &[Array<bool>], take_turns: bool) -> Plan {
        let plan = |phase: Phase| {
            let track = m.track(PHASE, Some(phase.j), |m| {
                m.expose(phase);
                match phase.j {
                    0 => self.construct(&m.span(CONSTRUCT), lists, phase.capacity()),
                    _ => self.phase(m, phase, &sets[phase.from..phase.to], take_turns),
                }
            });
            (phase, track)
        };
        Plan {
            phases: Phase::all(self.i).map(plan).collect(),
            delivery: m.track(DELIVER, None, |m| self.deliver(m, sets[self.i - 1])),
        }
    }

    fn for_listed(self, m: &Lane, caption: &'static str, body: impl Probe<()>) {
        m.step(caption, self.slots, move |p| {
            if p.read(self.fate, p.id()) == Fate::Listed {
                body(p, p.id());
            }
        });
    }

    /// The twin's slot, if the twin is in a list.
    #[inline]
    fn listed_twin(self, p: &mut Processor, slot: usize) -> Option<usize> {
        p.read(self.twin, slot).filter(|&twin| p.read(self.fate, twin) == Fate::Listed)
    }

    /// Phase 0.
    fn construct(self, m: &Lane, SortedLists { graph, order, rank_at, rank }: SortedLists, capacity: usize) {
        let slot_of = move |arc: usize, vertex: usize, rank: usize| self.room.map_or(arc, |room| vertex * room + rank);
        m.step(
            "The lightest arcs of each vertex form a ring, whose threshold is the first weight left out.",
            order.domain,
            move |p| {
                let place = p.id();
                let Some(nth) = p.read(rank_at, place).filter(|&nth| nth < capacity || self.room.is_none()) else {
                    return;
                };
                let arc = p.read(order, place);
                let (back, near, far, weight) = (
                    p.read(graph.twin, arc),
                    p.read(graph.from, arc),
                    p.read(graph.to, arc),
                    p.read(graph.weight, arc),
                );
                let (me, twins_rank) = (slot_of(arc, near, nth), p.read(rank, back));
                p.write(self.fate, me, if nth < capacity { Fate::Listed } else { Fate::Truncated });
                p.write(self.arc, me, arc);
                p.write(self.weight, me, weight);
                if nth >= capacity {
                    return;
                }
                let heavier =
                    (place + 1 < order.len() && p.read(rank_at, place + 1) > Some(0)).then(|| p.read(order, place + 1));
                let successor = match heavier {
                    Some(heavier) if nth + 1 < capacity => slot_of(heavier, near, nth + 1),
                    _ => {
                        let threshold = heavier.map_or(Weight::INFINITE, |heavier| p.read(graph.weight, heavier));
                        p.write(self.threshold, me, threshold);
                        slot_of(p.read(order, place - nth), near, 0)
                    }
                };
                p.write(self.next, me, Some(successor));
                p.write(self.back, me, back);
                p.write(self.twin, me, twins_rank.filter(|&rank| rank < capacity).map(|rank| slot_of(back, far, rank)));
            },
        );
    }

    fn phase(self, m: &Lane, phase: Phase, sets: &[Array<bool>], take_turns: bool) {
        let longest = phase.longest().min(self.slots.len);
        self.read_sets(&m.span(READ), sets, take_turns);
        self.merge(&m.span(MERGE));
        self.test_length(&m.span(LENGTH), longest);
        self.remove_lists_with_half_edges(&m.span(HALF), longest);
        self.remove_internal_edges(&m.span(INTERNAL));
        self.remove_edges_over_threshold(&m.span(THRESHOLD));
        let is_first = self.remove_duplicates(&m.span(DUPLICATES), m, longest);
        self.truncate(&m.span(TRUNCATE), is_first, longest, phase.capacity());
    }

    /// Step 1. Two processes reach one B_k together only if they have the same I_j, and then their ids differ by 1.
    fn read_sets(self, m: &Lane, sets: &[Array<bool>], take_turns: bool) {
        for (nth, &set) in sets.iter().enumerate() {
            if take_turns && (nth > 0 || self.i % 2 == 1) {
                m.pause();
            }
            m.step("Each arc looks itself up in one more set of forest edges.", self.slots, move |p| {
                let me = p.id();
                let is_listed = p.read(self.fate, me) == Fate::Listed;
                let is_new = is_listed && p.follow(self.arc, me, set);
                if is_new || nth == 0 {
                    p.write(self.fresh, me, is_new);
                }
                if nth == 0 && !is_listed {
                    p.write(self.fate, me, Fate::Absent);
                }
            });
        }
    }

    /// Step 2(a).
    fn merge(self, m: &Lane) {
        self.for_listed(
            m,
            "The two copies of each full edge swap successors, and a lone copy is a half edge.",
            move |p, me| match p.read(self.fresh, me).then(|| self.listed_twin(p, me)) {
                Some(Some(twin)) if me < twin => swap_successors(p, self.next, me, twin),
                Some(None) => p.write(self.half, me, true),
                _ => {}
            },
        );
    }

    /// Step 2(b).
    fn test_length(self, m: &Lane, longest: usize) {
        lists::name_short_rings(m, self.next, longest, self.list);
        self.for_listed(m, "The arcs that no name has reached are in a list that is too long.", move |p, me| {
            if p.read(self.list, me).is_none() {
                p.write(self.fate, me, Fate::TooLong);
                p.write(self.next, me, None);
            }
        });
        lists::list_minimum(m, self.next, longest, move |p, me| p.read(self.threshold, me), self.threshold);
    }

    /// Step 3(a).
    fn remove_lists_with_half_edges(self, m: &Lane, longest: usize) {
        let is_sound = m.array("no half edge: whether this arc's list is free of half edges", self.slots, true);
        lists::list_minimum(m, self.next, longest, move |p, me| !p.read(self.half, me), is_sound);
        self.for_listed(m, "Each list that holds a half edge is removed.", move |p, me| {
            if !p.read(is_sound, me) {
                p.write(self.fate, me, Fate::WithHalfEdge);
                p.write(self.next, me, None);
            }
        });
    }

    /// Step 3(b). From here on, an arc that is removed stays linked until step 5 closes the ring without it.
    fn remove_internal_edges(self, m: &Lane) {
        self.for_listed(m, "An arc whose twin is in the same list is removed.", move |p, me| {
            let own = p.read(self.list, me);
            if self.listed_twin(p, me).is_some_and(|twin| p.read(self.list, twin) == own) {
                p.write(self.fate, me, Fate::Internal);
            }
        });
    }

    /// Steps 3(c) and 3(d): a list is its arcs, so one that has none is gone.
    fn remove_edges_over_threshold(self, m: &Lane) {
        self.for_listed(m, "An arc that is not below its list's threshold is removed.", move |p, me| {
            if p.read(self.weight, me) >= p.read(self.threshold, me) {
                p.write(self.fate, me, Fate::OverThreshold);
            }
        });
    }

    /// Step 4, which judges all lists as they stood after step 3. Opens the rings, and flags their first arcs.
    fn remove_duplicates(self, m: &Lane, owner: &Lane, longest: usize) -> Array<bool> {
        let far_list = m.array_like(self.list, "twin's list: the list that this arc's twin is in, if any", None);
        self.for_listed(m, "Each arc notes the list that its twin is in, if any.", move |p, me| {
            let far = self.listed_twin(p, me).and_then(|twin| p.read(self.list, twin));
            p.write(far_list, me, far);
        });
        m.step("Each ring is opened before the arc that it is named after.", self.slots, move |p| {
            if p.read(self.next, p.id()) == p.read(self.list, p.id()) {
                p.write(self.next, p.id(), None);
            }
        });
        let is_head = move |p: &mut Processor, me| {
            p.read(self.list, me) == Some(me) && p.read(self.fate, me) != Fate::WithHalfEdge
        };
        let place = self
            .sorter
            .sort_lists(m, self.next, longest, is_head, move |p, me| (p.read(far_list, me), p.read(self.weight, me)));
        let is_first = owner.array(
            "is first: whether this arc heads its list after the sort that finds duplicates",
            self.slots,
            false,
        );
        m.step("An arc whose twin is in the same list as a lighter one's is a duplicate.", self.slots, move |p| {
            let (place, own) = (p.read(place, p.id()), p.read(far_list, p.id()));
            if let Some(after) =
                p.read(self.next, p.id()).filter(|&after| own.is_some() && p.read(far_list, after) == own)
            {
                p.write(self.fate, after, Fate::Duplicate);
            }
            p.write(is_first, p.id(), place == Some(0));
        });
        is_first
    }

    /// Steps 5 and 6.
    fn truncate(self, m: &Lane, is_first: Array<bool>, longest: usize, capacity: usize) {
        // A key of one cell saves two reads in every layer of the sort.
        let key = m.array(
            "key: the weight that this arc is sorted by, or ∞ if it was taken out",
            self.slots,
            Weight::INFINITE,
        );
        self.for_listed(
            m,
            "Each arc that is still listed takes its weight as its key. The others sort last.",
            move |p, me| {
                let weight = p.read(self.weight, me);
                p.write(key, me, weight);
            },
        );
        let place = self.sorter.sort_lists(
            m,
            self.next,
            longest,
            move |p, me| p.read(is_first, me),
            move |p, me| p.read(key, me),
        );
        let head = m.array_like(self.next, "head: the slot of the lightest arc in the list that has this name", None);
        m.step("Each list's lightest arc leaves its address under the list's name.", self.slots, move |p| {
            if p.read(place, p.id()) == Some(0)
                && let Some(name) = p.read(self.list, p.id())
            {
                p.write(head, name, Some(p.id()));
            }
        });
        m.step(
            "The last arc that fits closes the ring, and takes the next weight as the threshold.",
            self.slots,
            move |p| {
                let me = p.id();
                let Some(place) = p.read(place, me) else { return };
                let is_listed = p.read(self.fate, me) == Fate::Listed;
                if !is_listed || place >= capacity {
                    if is_listed {
                        p.write(self.fate, me, Fate::Truncated);
                    }
                    return p.write(self.next, me, None);
                }
                let name = p.read(self.list, me).unwrap_or(me);
                let after = p.read(self.next, me).filter(|&after| p.read(self.fate, after) == Fate::Listed);
                if after.is_none() || place + 1 == capacity {
                    let (first, threshold) = (p.read(head, name), after.map(|after| p.read(self.weight, after)));
                    p.write(self.next, me, first);
                    threshold.into_iter().for_each(|threshold| p.write(self.threshold, me, threshold));
                }
            },
        );
    }

    fn deliver(self, m: &Lane, set: Array<bool>) {
        self.for_listed(m, "Each list is down to one edge, which goes into the process's set.", move |p, me| {
            let (arc, back) = (p.read(self.arc, me), p.read(self.back, me));
            if self.listed_twin(p, me).is_none() {
                p.write(set, back, true);
            }
            p.write(set, arc, true);
        });
    }
}
