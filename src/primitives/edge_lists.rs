//! A graph as the papers keep it: a list of arcs for each vertex, each arc with a pointer to its twin.

use super::probe::probe;
use super::{Links, Probe, lists};
use crate::machine::{Array, CostFormula, Domain, Kind, Lane, Size, Word, fragment, listing};

pub const VERTEX: Kind = Kind::Named("vertex");
pub const ARC: Kind = Kind::Named("arc");
pub const EDGE: Kind = Kind::Named("edge");
pub const WEIGHT: Kind = Kind::Named("weight");

/// An edge's rank in the order (weight, position in the input). It can be compared, and nothing else.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Weight(i32);

impl Weight {
    pub const LEAST: Self = Self(i32::MIN);
    pub const INFINITE: Self = Self(i32::MAX);
}

impl Word for Weight {
    const KIND: Kind = WEIGHT;
    #[inline]
    fn encode(self) -> i32 {
        self.0
    }
    #[inline]
    fn decode(raw: i32) -> Self {
        Self(raw)
    }
}

#[derive(Clone, Copy)]
pub struct EdgeLists {
    pub vertices: Domain,
    pub arcs: Domain,
    pub edges: Domain,
    /// For each vertex, an arc of its list.
    pub first: Array<Option<usize>>,
    /// Every list is a ring. An arc that is in no list has no successor.
    pub next: Links,
    /// The same edge, seen from its other end.
    pub twin: Array<usize>,
    pub from: Array<usize>,
    pub to: Array<usize>,
    pub weight: Array<Weight>,
    pub edge: Array<usize>,
}

impl EdgeLists {
    /// Sends each list's owner round its ring, into `name`.
    pub fn name_rings(self, m: &Lane, name: Array<Option<usize>>) {
        m.step("Each root writes its name on one arc of its ring.", self.vertices, move |p| {
            if let Some(arc) = p.read(self.first, p.id()) {
                p.write(name, arc, Some(p.id()));
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              arc = {first}[v]
              if arc != none then {name}[arc] = v",
            self.first
        ));
        lists::spread(m, self.next, self.arcs.len, name);
    }

    pub fn rename_ends(self, m: &Lane, name: Array<Option<usize>>) {
        let caption = "Each arc takes the root's name as its near end, and gives it to its twin as the far end.";
        m.step(caption, self.arcs, move |p| {
            if let Some(root) = p.read(name, p.id()) {
                let back = p.read(self.twin, p.id());
                p.write(self.from, p.id(), root);
                p.write(self.to, back, root);
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              root = {name}[arc]
              if root == none then stop
              back = {twin}[arc]
              {from}[arc] = root
              {to}[back] = root
            # No two arcs have the same twin.",
            self.twin,
            self.from,
            self.to
        ));
    }

    /// An arc of the vertex's ring that `lists::skip` has kept, given what it returned.
    pub fn first_kept(self, onward: Links) -> impl Probe<Option<usize>> {
        let Self { first, next, .. } = self;
        probe(
            move |p, v| {
                let arc = p.read(first, v)?;
                p.read(next, arc).map(|_| arc).or_else(|| p.read(onward, arc))
            },
            move |v| {
                fragment!(
                    "
                    kept = {first}[{v}]
                    if kept != none and {next}[kept] == none then
                      kept = {onward}[kept]
                    kept"
                )
            },
        )
    }
}

pub fn name_rings_cost(arcs: Size) -> CostFormula {
    CostFormula::step(1, 1) + lists::spread_cost(arcs.log())
}

pub fn rename_ends_cost() -> CostFormula {
    CostFormula::step(2, 2)
}
