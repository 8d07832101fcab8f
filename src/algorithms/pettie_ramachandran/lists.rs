//! The graph of Phase 1: for each live vertex, a short sorted list of arcs, which its one processor walks.
//!
//! An edge may be listed at one end only. No processor reads a cell of the other end: it leaves messages there.

use crate::machine::{Array, Domain, Kind, Lane, MOST_ACCESSES, PlannedStep, Processor, word_enum};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::{ElementFn, Links};

word_enum! {
    Life {
        /// No vertex sits here.
        Absent = "–",
        Live = "live",
        /// It is part of another live vertex.
        Merged = "merged",
        /// It takes no more edges, and nobody attends to it any more.
        Dead = "dead",
    }
}

#[derive(Clone, Copy)]
pub struct Lists {
    /// The input, for its arcs' twins and weights.
    pub graph: EdgeLists,
    pub k: usize,
    /// Whether no vertices have merged yet.
    is_fresh: bool,
    /// By seat: the input's vertex that names the one sitting there.
    pub vertex: Array<usize>,
    pub life: Array<Life>,
    pub first: Links,
    /// The lightest weight that the list has lost.
    pub threshold: Array<Weight>,
    /// By arc.
    pub next: Links,
    /// The name of the vertex across the arc, as last heard.
    pub far: Links,
    /// The seat of a vertex that has just hooked here.
    pub child: Links,
}

/// Where a walker stands: its seat, an arc, and whether that is its last.
#[derive(Clone, Copy)]
pub struct Visit {
    pub me: usize,
    pub arc: usize,
    pub is_last: bool,
}

impl Lists {
    /// With nobody in the seats.
    pub fn new(m: &Lane, graph: EdgeLists, k: usize, seats: usize) -> Self {
        let vertex = m.blank_array(graph.vertices.kind, "vertex: the vertex that names the one in this seat", seats);
        let (life, first, threshold) = Self::seat_arrays(m, graph, vertex.named_places());
        let [next, far, child] = Self::arc_arrays(m, graph);
        Self { graph, k, is_fresh: true, vertex, life, first, threshold, next, far, child }
    }

    /// The same arcs, with new and empty seats.
    pub fn reseated(self, m: &Lane, seats: usize) -> Self {
        let vertex = m.blank_array(self.vertex.holds, "vertex: the vertex that names the one in this seat", seats);
        let (life, first, threshold) = Self::seat_arrays(m, self.graph, vertex.named_places());
        Self { vertex, life, first, threshold, ..self }
    }

    /// The same seats, with nothing in them but names, and no arcs.
    pub fn emptied(self, m: &Lane) -> Self {
        let (life, first, threshold) = Self::seat_arrays(m, self.graph, self.seats());
        let [next, far, child] = Self::arc_arrays(m, self.graph);
        Self { life, first, threshold, next, far, child, ..self }
    }

    fn seat_arrays(m: &Lane, graph: EdgeLists, seats: Domain) -> (Array<Life>, Links, Array<Weight>) {
        (
            m.array("state: whether this vertex is live, merged into another, or dead", seats, Life::Absent),
            m.array_of(graph.arcs.kind, "lightest: the first arc of this vertex's short list", seats, None),
            m.array("threshold: the lightest weight that this vertex has lost, or ∞", seats, Weight::INFINITE),
        )
    }

    fn arc_arrays(m: &Lane, graph: EdgeLists) -> [Links; 3] {
        [
            (graph.arcs.kind, "heavier: the next arc in this arc's short list"),
            (graph.vertices.kind, "far: the vertex that this arc leads to, as last heard"),
            (Kind::Count, "child: the seat number of the vertex that just hooked along this arc's twin"),
        ]
        .map(|(kind, name)| m.array_of(kind, name, graph.arcs, None))
    }

    pub fn seats(self) -> Domain {
        self.life.domain
    }

    /// The most arcs that a list has. So many edges out of a merged vertex have more than k different ends.
    pub fn longest(self) -> usize {
        if self.is_fresh { self.k } else { self.k * self.k / 4 + 1 }.min(self.graph.arcs.len)
    }

    pub fn merged(self) -> Self {
        Self { is_fresh: false, ..self }
    }

    pub fn for_live<'a>(self, m: &'a Lane, caption: &'static str, body: impl ElementFn<()>) -> PlannedStep<'a> {
        let life = self.life;
        m.step(caption, self.seats(), move |p| {
            if p.read(life, p.id()) == Life::Live {
                body(p, p.id());
            }
        })
    }

    /// Each live vertex visits its arcs in order, and carries a number from each to the next.
    ///
    /// `start` gives the first number in at most one read. A visit makes at most `reads` reads and two writes.
    pub fn walk(
        self,
        m: &Lane,
        step: (&'static str, usize),
        start: impl ElementFn<Option<usize>>,
        visit: impl Fn(&mut Processor, Visit, Option<usize>) -> Option<usize> + Copy + 'static,
    ) {
        let life = self.life;
        self.walk_if(m, step, move |p, me| p.read(life, me) == Life::Live, start, visit);
    }

    /// The same for those live vertices that one read shows to be `wanted`.
    pub fn walk_if(
        self,
        m: &Lane,
        (caption, reads): (&'static str, usize),
        wanted: impl ElementFn<bool>,
        start: impl ElementFn<Option<usize>>,
        visit: impl Fn(&mut Processor, Visit, Option<usize>) -> Option<usize> + Copy + 'static,
    ) {
        let Self { first, next, .. } = self;
        let cursor = m.array_like(first, "cursor: the arc that this vertex visits next on its walk", None);
        let carried =
            m.array("carried: what this vertex remembers from the arcs that it has visited", first.domain, None);
        let stride = ((MOST_ACCESSES - 3) / (1 + reads)).min(6);
        for step in 0..self.longest().div_ceil(stride) {
            m.step(caption, self.seats(), move |p| {
                let me = p.id();
                let from = match step {
                    0 => wanted(p, me).then(|| p.read(first, me)).flatten(),
                    _ => p.read(cursor, me),
                };
                let Some(mut arc) = from else { return };
                let mut number = if step == 0 { start(p, me) } else { p.read(carried, me) };
                for _ in 0..stride {
                    let after = p.read(next, arc);
                    number = visit(p, Visit { me, arc, is_last: after.is_none() }, number);
                    let Some(after) = after else { return p.write(cursor, me, None) };
                    arc = after;
                }
                p.write(cursor, me, Some(arc));
                p.write(carried, me, number);
            });
        }
    }

    /// Links the arcs to `keep` into the lists of `target`, which may be these. `keep` makes at most one write.
    pub fn retain(
        self,
        m: &Lane,
        step: (&'static str, usize),
        target: Self,
        keep: impl Fn(&mut Processor, Visit) -> bool + Copy + 'static,
    ) {
        let Self { first, next, .. } = target;
        self.walk(
            m,
            step,
            |_, _| None,
            move |p, visit, mut last| {
                let kept = keep(p, visit).then_some(Some(visit.arc));
                for link in kept.into_iter().chain(visit.is_last.then_some(None)) {
                    match std::mem::replace(&mut last, link) {
                        Some(last) => p.write(next, last, link),
                        None => p.write(first, visit.me, link),
                    }
                }
                last
            },
        );
    }
}
