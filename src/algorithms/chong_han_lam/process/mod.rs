//! Section 5: Process i, step by step, on its own copy of the lists.

mod cleaning;

use super::schedule::Phase;
use super::sorted_lists::SortedLists;
use super::timetable::Timetable;
use crate::machine::{Array, Domain, Flaw, Lane, PlannedStep, Processor, fragment, listing, word_enum};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::edge_plugging::{swap_successors, swap_successors_fragment};
use crate::primitives::sort::Sorter;
use crate::primitives::{ElementFn, Links, lists};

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

pub const NO_THRESHOLD: Flaw = Flaw {
    name: "no-threshold",
    safeguard: "A list drops the edges over its threshold",
    instead: "lists ignore their thresholds",
};

word_enum! {
    /// Whether an arc is in a list, or why this phase has taken it out.
    Fate {
        Absent = "–",
        Listed = "listed",
        TooLong = "too long",
        WithHalfEdge = "half edge",
        Internal = "internal",
        OverThreshold = "too heavy",
        Duplicate = "duplicate",
        Truncated = "cut off",
    }
}

/// Where a process keeps its copies of the arcs.
#[derive(Clone, Copy)]
pub enum Slots {
    /// Each under its own number.
    Arcs,
    Dealt {
        home: Array<Option<usize>>,
        count: usize,
    },
}

impl Slots {
    pub fn len(self, graph: EdgeLists) -> usize {
        match self {
            Self::Arcs => graph.arcs.len,
            Self::Dealt { count, .. } => count,
        }
    }

    #[inline]
    fn of(self, p: &mut Processor, arc: usize) -> Option<usize> {
        match self {
            Self::Arcs => Some(arc),
            Self::Dealt { home, .. } => p.read(home, arc),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Process {
    pub i: usize,
    sorter: Sorter,
    pub slots: Domain,
    homes: Slots,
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
    /// How many [`Self::new`] allocates.
    pub const ARRAYS: u64 = 10;

    pub fn new(m: &Lane, graph: EdgeLists, homes: Slots, i: usize, sorter: Sorter) -> Self {
        let is_dealt = matches!(homes, Slots::Dealt { .. });
        let indices = if is_dealt { homes.len(graph).into() } else { graph.arcs };
        let arc = m.blank_array(graph.arcs.kind, "arc: the arc of the graph that this slot holds", indices);
        let slots = if is_dealt { arc.named_places() } else { indices };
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
            "is new: whether this listed arc is in one of the sets that this phase reads",
            "is half edge: whether this arc is of a new forest edge, and its twin is in no list",
        ]
        .map(|name| m.array(name, slots, false));
        let back = m.blank_array(graph.arcs.kind, "arc's twin: the twin, in the graph, of the arc in this slot", slots);
        let fate = m.array("status: whether this arc is in a list, or why this phase took it out", slots, Fate::Absent);
        Self { i, sorter, slots, homes, arc, back, twin, weight, next, fate, list, threshold, fresh, half }
    }

    /// `sets` are B₁, B₂, … of its team.
    pub fn phase(self, m: &Lane, phase: Phase, lists: SortedLists, sets: &[Array<bool>], timetable: &Timetable) {
        m.expose(phase);
        if phase.j == 0 {
            return self.construct(&m.span(CONSTRUCT), lists, phase.capacity());
        }
        self.read_sets(&m.span(READ), phase, sets, timetable);
        self.merge_and_test(m, phase);
        let is_first = self.clean(m, phase);
        self.truncate(&m.span(TRUNCATE), phase, is_first);
    }

    /// Steps 2 and 3(a). Every list that is left still links all the arcs that went into it.
    pub fn merge_and_test(self, m: &Lane, phase: Phase) {
        let longest = self.longest(phase);
        self.merge(&m.span(MERGE));
        self.test_length(&m.span(LENGTH), longest);
        self.remove_lists_with_half_edges(&m.span(HALF), longest);
    }

    /// Steps 3(b) to 4. Opens the rings, and flags their first arcs.
    pub fn clean(self, m: &Lane, phase: Phase) -> Array<bool> {
        self.remove_internal_edges(&m.span(INTERNAL));
        if !m.has_flaw(NO_THRESHOLD) {
            self.remove_edges_over_threshold(&m.span(THRESHOLD));
        }
        self.remove_duplicates(&m.span(DUPLICATES), m, self.longest(phase))
    }

    fn longest(self, phase: Phase) -> usize {
        phase.longest().min(self.slots.len)
    }

    fn for_listed<'a>(self, m: &'a Lane, caption: &'static str, body: impl ElementFn<()>) -> PlannedStep<'a> {
        m.step(caption, self.slots, move |p| {
            if p.read(self.fate, p.id()) == Fate::Listed {
                body(p, p.id());
            }
        })
    }

    /// The twin's slot, if the twin is in a list.
    #[inline]
    fn listed_twin(self, p: &mut Processor, slot: usize) -> Option<usize> {
        p.read(self.twin, slot).filter(|&twin| p.read(self.fate, twin) == Fate::Listed)
    }

    /// It sets `back`.
    fn listed_twin_fragment(self) -> String {
        fragment!(
            "
            back = {twin}[arc]
            if back != none and {fate}[back] != \"listed\" then back = none",
            self.twin,
            self.fate
        )
    }

    /// Phase 0.
    pub fn construct(self, m: &Lane, lists: SortedLists, capacity: usize) {
        let (graph, homes) = (lists.graph, self.homes);
        let caption = "The lightest arcs of each list form a ring, whose threshold is the first weight left out.";
        m.step(caption, graph.arcs, move |p| {
            let arc = p.id();
            let Some(nth) = p.read(lists.rank, arc) else { return };
            let Some(me) = homes.of(p, arc) else { return };
            let weight = p.read(graph.weight, arc);
            p.write(self.fate, me, if nth < capacity { Fate::Listed } else { Fate::Truncated });
            p.write(self.arc, me, arc);
            p.write(self.weight, me, weight);
            if nth >= capacity {
                return;
            }
            let back = p.read(graph.twin, arc);
            let (twins_rank, twins_slot) = (p.read(lists.rank, back), homes.of(p, back));
            let successor = p.read(lists.heavier, arc).filter(|_| nth + 1 < capacity).unwrap_or_else(|| {
                let threshold = p.read(lists.beyond, arc);
                p.write(self.threshold, me, threshold);
                p.follow(lists.list, arc, lists.head)
            });
            let successor = homes.of(p, successor);
            p.write(self.next, me, successor);
            p.write(self.back, me, back);
            p.write(self.twin, me, twins_slot.filter(|_| twins_rank.is_some_and(|rank| rank < capacity)));
        });
    }

    /// Step 1.
    fn read_sets(self, m: &Lane, phase: Phase, sets: &[Array<bool>], timetable: &Timetable) {
        let mut is_first = true;
        for step in 0..timetable.reading(phase) {
            match (phase.from + 1..=phase.to).find(|&k| timetable.read_at(phase, k) == step) {
                Some(k) => self.read_set(m, sets[k - 1], std::mem::take(&mut is_first)),
                None => m.pause(),
            }
        }
    }

    /// The first of a phase also forgets what the phase before has noted.
    pub fn read_set(self, m: &Lane, set: Array<bool>, is_first: bool) {
        m.step("Each arc looks itself up in one more set of forest edges.", self.slots, move |p| {
            let me = p.id();
            let is_listed = p.read(self.fate, me) == Fate::Listed;
            let is_new = is_listed && p.follow(self.arc, me, set);
            if is_new || is_first {
                p.write(self.fresh, me, is_new);
            }
            if is_first && !is_listed {
                p.write(self.fate, me, Fate::Absent);
            }
        });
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
        )
        .listed(listing!(
            "
            for arc in slots pardo
              if {fate}[arc] != \"listed\" then stop
              if not {fresh}[arc] then stop
              {twin}
              if back == none then {half}[arc] = yes
              else if arc < back then
                {swap}
            # Of an edge's two arcs, only the one that is stored first swaps.",
            self.fate,
            self.fresh,
            twin = self.listed_twin_fragment(),
            self.half,
            swap = swap_successors_fragment(self.next, "arc", "back")
        ));
    }

    /// Step 2(b).
    fn test_length(self, m: &Lane, longest: usize) {
        lists::name_short_rings(m, self.next, longest, self.list);
        self.for_listed(m, "The arcs that no name has reached are in a list that is too long.", move |p, me| {
            if p.read(self.list, me).is_none() {
                p.write(self.fate, me, Fate::TooLong);
                p.write(self.next, me, None);
            }
        })
        .listed(listing!(
            "
            for arc in slots pardo
              if {fate}[arc] != \"listed\" then stop
              if {list}[arc] == none then
                {fate}[arc] = \"too long\"
                {next}[arc] = none",
            self.fate,
            self.list,
            self.next
        ));
        lists::list_minimum(m, self.next, longest, self.threshold, self.threshold);
    }

    pub fn deliver(self, m: &Lane, set: Array<bool>) {
        self.for_listed(m, "Each list is down to one edge, which goes into the process's set.", move |p, me| {
            let (arc, back) = (p.read(self.arc, me), p.read(self.back, me));
            if self.listed_twin(p, me).is_none() {
                p.write(set, back, true);
            }
            p.write(set, arc, true);
        })
        .listed(listing!(
            "
            for arc in slots pardo
              if {fate}[arc] != \"listed\" then stop
              own = {arc}[arc]
              reverse = {back}[arc]
              {twin}
              if back == none then {set}[reverse] = yes
              {set}[own] = yes
            # An arc writes its twin's cell only if the twin is in no list, and so writes nothing.",
            self.fate,
            self.arc,
            self.back,
            twin = self.listed_twin_fragment()
        ));
    }
}
