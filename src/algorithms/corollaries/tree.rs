//! A rooted spanning forest, as Tarjan and Vishkin use it.
//!
//! Its Euler tour also passes every arc that is not in the forest. So each edge is a range of the tour, from one of its
//! arcs to the other: a tree edge's has its subtree, and any other's has its ends' common ancestor. No two of these
//! ranges share an end, which makes their minima exclusive however deep the tree is.

use super::connectivity::{Components, Tools};
use super::preconditions::Precondition;
use crate::machine::{Array, Kind, Lane, Machine, Processor, fragment};
use crate::primitives::edge_lists::{ARC, EDGE, EdgeLists, VERTEX};
use crate::primitives::euler_tour::link_tours;
use crate::primitives::list_ranking::rank_lists;
use crate::primitives::prefix_sums::{prefix_sums, spread_over_runs};
use crate::primitives::probe::{action, probe};
use crate::primitives::range_minima::range_minima;
use crate::primitives::sort::LAST;
use crate::primitives::{Action, Column, Combine, ElementFn, Probe, combine, lists};

pub const SPANNING_TREE: &str = "Spanning tree";
pub const TOUR: &str = "Tour";
pub const PREORDER: &str = "Preorder";
pub const REACH: &str = "Low and high";
pub const ANCESTORS: &str = "Ancestors";

#[derive(Clone, Copy)]
pub struct Spanning(pub Components);

#[derive(Clone, Copy)]
pub struct Tree {
    pub graph: EdgeLists,
    pub spanning: Components,
    /// Each arc's place in the tours, which lie one after another.
    pub place: Array<usize>,
    /// For the earlier arc of each edge, its twin's place.
    pub until: Array<Option<usize>>,
    pub down: Array<bool>,
    /// The edge to each vertex's parent.
    pub above: Array<Option<usize>>,
    /// A subtree's vertices have the numbers from its top's `preorder` to its `last`.
    pub preorder: Array<usize>,
    pub last: Array<usize>,
    /// The same two, of each arc's near end.
    pub near_preorder: Array<usize>,
    pub near_last: Array<usize>,
}

/// The least and the greatest number in a subtree, or one edge outside the tree away from it.
#[derive(Clone, Copy)]
pub struct Reach {
    pub low: Array<usize>,
    pub high: Array<usize>,
    pub bridge: Array<bool>,
}

/// For each arc outside the tree.
#[derive(Clone, Copy)]
pub struct Ancestors {
    /// The number of its ends' lowest common ancestor.
    pub top: Array<usize>,
    /// That ancestor's child towards the arc's near end, unless the near end is the ancestor.
    pub branch: Array<Option<usize>>,
}

/// Each component's root is its vertex of least `key`.
pub fn spanning_forest(m: &Lane, graph: EdgeLists, tools: Tools, key: (Kind, impl ElementFn<usize>)) -> Components {
    let spanning = tools.components(&m.span(SPANNING_TREE), m, graph, None, key);
    m.expose(Spanning(spanning));
    spanning
}

pub fn by_vertex() -> (Kind, impl ElementFn<usize>) {
    (VERTEX, |_: &mut Processor, v| v)
}

pub async fn check_connected(m: &Machine, spanning: Components) -> Option<()> {
    Precondition::OneComponent.check(m, spanning.graph.vertices, spanning.is_root).await
}

/// The tree of a connected graph with no bridge, or nothing for any other.
pub async fn bridgeless_tree(m: &Machine, graph: EdgeLists, tools: Tools) -> Option<(Tree, Reach)> {
    let spanning = spanning_forest(m, graph, tools, by_vertex());
    check_connected(m, spanning).await?;
    let tree = Tree::new(m, spanning);
    let reach = tree.reach(m);
    Precondition::NoBridge.check(m, graph.edges, reach.bridge).await?;
    Some((tree, reach))
}

impl Tree {
    pub fn new(m: &Lane, spanning: Components) -> Self {
        let graph @ EdgeLists { vertices, arcs, .. } = spanning.graph;
        let counts = |name, domain| m.blank_array(Kind::Count, name, domain);
        let tree = Self {
            graph,
            spanning,
            place: counts("place: how many arcs the tour passes before this one", arcs),
            until: m.array("until: the place of this arc's twin, if the tour passes that later", arcs, None),
            down: m.array("down: whether this arc leads from a parent to its child", arcs, false),
            above: m.array_of(EDGE, "above: the tree edge from this vertex to its parent", vertices, None),
            preorder: counts("preorder: this vertex's number, in the order in which the tour meets them", vertices),
            last: counts("last: the greatest number in this vertex's subtree", vertices),
            near_preorder: counts("own number: the number of the vertex that this arc leaves", arcs),
            near_last: counts("own last: the greatest number under the vertex that this arc leaves", arcs),
        };
        m.expose(tree);
        tree.tour(&m.span(TOUR));
        tree.number(&m.span(PREORDER));
        tree
    }

    fn tour(self, m: &Lane) {
        let EdgeLists { vertices, arcs, first, twin, from, to, edge, .. } = self.graph;
        let spanning = self.spanning;
        let tour = m.array_of(ARC, "tour: the arc that follows this one in the Euler tour", arcs, None);
        let rank = m.array("rank: how many arcs come after this one in the Euler tour", arcs, 0);
        link_tours(m, spanning.walkable(), spanning.is_root, tour);
        rank_lists(m, tour, rank, arcs.len);
        let total = m.array("total: the arcs in the tours of all roots up to this vertex", vertices, 0);
        m.step("Each root notes the length of its tour.", vertices, move |p| {
            if let Some(arc) = p.read(first, p.id()).filter(|_| p.read(spanning.is_root, p.id())) {
                let length = p.read(rank, arc) + 1;
                p.write(total, p.id(), length);
            }
        });
        prefix_sums(m, total, combine::sum());
        let end = m.array("end: the place just after this arc's tour", arcs, None);
        m.step("The last arc of each tour asks its root where the tour ends.", arcs, move |p| {
            if p.read(tour, p.id()).is_none() {
                let root = p.follow(spanning.back, p.id(), from);
                let own = p.read(total, root);
                p.write(end, p.id(), Some(own));
            }
        });
        lists::spread(m, tour, arcs.len, end);
        m.step("Each arc works out its place. A tree arc that comes before its twin leads down.", arcs, move |p| {
            let me = p.id();
            let (mine, twins) = (p.read(rank, me), p.follow(twin, me, rank));
            let last_place = p.read(end, me).unwrap_or(0) - 1;
            p.write(self.place, me, last_place - mine);
            if mine > twins {
                p.write(self.until, me, Some(last_place - twins));
                if p.read(spanning.back, me) != me {
                    let (child, own) = (p.read(to, me), p.read(edge, me));
                    p.write(self.down, me, true);
                    p.write(self.above, child, Some(own));
                }
            }
        });
    }

    fn number(self, m: &Lane) {
        let EdgeLists { vertices, arcs, first, from, to, .. } = self.graph;
        let is_root = self.spanning.is_root;
        let met = m.array("met: how many vertices the tours have met, up to this place", arcs.len, 0_usize);
        m.step("Each arc that leads down meets one new vertex.", arcs, move |p| {
            if p.read(self.down, p.id()) {
                let place = p.read(self.place, p.id());
                p.write(met, place, 1);
            }
        });
        let start_of_tour = move |p: &mut Processor| {
            let arc = p.read(first, p.id()).filter(|_| p.read(is_root, p.id()))?;
            Some(p.read(self.place, arc))
        };
        m.step("Each root is met where its tour starts.", vertices, move |p| {
            if let Some(place) = start_of_tour(p) {
                let with_root = p.read(met, place) + 1;
                p.write(met, place, with_root);
            }
        });
        prefix_sums(m, met, combine::sum());
        m.step("Each root takes the first number of its tour.", vertices, move |p| {
            if let Some(place) = start_of_tour(p) {
                let before = if place == 0 { 0 } else { p.read(met, place - 1) };
                p.write(self.preorder, p.id(), before + 1);
            }
        });
        m.step(
            "Each arc down numbers its child, and looks how far the count is when the tour returns.",
            arcs,
            move |p| {
                if let Some(until) = p.read(self.until, p.id()).filter(|_| p.read(self.down, p.id())) {
                    let child = p.read(to, p.id());
                    let own = p.follow(self.place, p.id(), met);
                    let last = p.read(met, until);
                    p.write(self.preorder, child, own);
                    p.write(self.last, child, last);
                }
            },
        );
        // Nothing can leave a root's subtree, and so no bound on it is needed.
        let of_vertex = probe(
            move |p, v| (p.read(self.preorder, v), p.read(self.last, v).min(vertices.len)),
            move |v| {
                fragment!(
                    "
                    number = {preorder}[{v}]
                    greatest = {last}[{v}]
                    (number, {count} if greatest == none else greatest)",
                    self.preorder,
                    self.last,
                    count = vertices.len
                )
            },
        );
        spread_over_runs(m, from, (self.near_preorder, self.near_last), of_vertex);
    }

    /// The numbers of the arc's near end and its far end. Three reads.
    #[inline]
    pub fn ends(self, p: &mut Processor, arc: usize) -> (usize, usize) {
        (p.read(self.near_preorder, arc), p.follow(self.graph.twin, arc, self.near_preorder))
    }

    #[inline]
    pub fn has(self, p: &mut Processor, arc: usize) -> bool {
        p.read(self.spanning.back, arc) != arc
    }

    /// Lays each arc's `value` along the tour, and hands each edge's earlier arc the combination of its range. That is
    /// done for the edges that are `in_tree`, or else for the others.
    pub fn combine_ranges<C: Column>(
        self,
        m: &Lane,
        (row, value): (C, impl ElementFn<C::Value>),
        in_tree: bool,
        combine: impl Combine<C::Value>,
        report: impl Action<C::Value>,
    ) {
        m.step("Each arc writes its value at its place in the tour.", self.graph.arcs, move |p| {
            let (place, own) = (p.read(self.place, p.id()), value(p, p.id()));
            row.set(p, place, own);
        });
        let range = probe(
            move |p, arc| {
                let until = p.read(self.until, arc).filter(|_| p.read(self.down, arc) == in_tree)?;
                Some((p.read(self.place, arc), until))
            },
            move |arc| {
                fragment!(
                    "
                    last = {until}[{arc}]
                    if last == none or {not}{down}[{arc}] then stop
                    ({place}[{arc}], last)",
                    self.until,
                    not = ["", "not "][usize::from(in_tree)],
                    self.down,
                    self.place
                )
            },
        );
        range_minima(m, row, self.graph.arcs, range, combine, report);
    }

    pub fn reach(self, owner: &Lane) -> Reach {
        let EdgeLists { vertices, arcs, edges, to, edge, .. } = self.graph;
        let reach @ Reach { low, high, bridge } = Reach {
            low: owner.blank_array(
                Kind::Count,
                "low: the least number in this subtree, or one non-tree edge away",
                vertices,
            ),
            high: owner.blank_array(
                Kind::Count,
                "high: the greatest number in this subtree, or one non-tree edge away",
                vertices,
            ),
            bridge: owner.array("bridge: whether this edge lies on no cycle", edges, false),
        };
        owner.expose(reach);
        owner.key("bridge", reach.bridge);
        let m = owner.span(REACH);
        let row = (
            m.blank_array(Kind::Count, "lowest: the least number reached in the window from this place", arcs.len),
            m.blank_array(Kind::Count, "highest: the greatest number reached in the window from this place", arcs.len),
        );
        let reached = move |p: &mut Processor, arc| {
            let (near, far) = self.ends(p, arc);
            let number = if self.has(p, arc) { near.max(far) } else { far };
            (number, number)
        };
        let report = action(
            move |p, arc, extremes: (usize, usize)| {
                let child = p.read(to, arc);
                (low, high).set(p, child, extremes);
                if extremes == (self.preorder, self.last).get(p, child) {
                    let own = p.read(edge, arc);
                    p.write(bridge, own, true);
                }
            },
            move |arc, extremes| {
                fragment!(
                    "
                    child = {to}[{arc}]
                    ({low}[child], {high}[child]) = {extremes}
                    subtree = ({preorder}[child], {last}[child])
                    if {extremes} == subtree then
                      {bridge}[{edge}[{arc}]] = yes",
                    self.preorder,
                    self.last
                )
            },
        );
        self.combine_ranges(&m, (row, reached), true, combine::widest(), report);
        reach
    }

    /// Between an edge's two arcs the tour comes up to their common ancestor from one branch, and goes down another.
    pub fn ancestors(self, owner: &Lane) -> Ancestors {
        let EdgeLists { arcs, twin, from, to, .. } = self.graph;
        let ancestors @ Ancestors { top, branch } = Ancestors {
            top: owner.blank_array(Kind::Count, "top: the number of the common ancestor of this arc's ends", arcs),
            branch: owner.array_of(VERTEX, "branch: the child of the top that this arc starts under", arcs, None),
        };
        owner.expose(ancestors);
        let m = owner.span(ANCESTORS);
        let highest =
            m.blank_array(Kind::Count, "highest: the least parent's number in the window from here", arcs.len);
        let came = m.array_of(VERTEX, "came from: the child from which the window first reaches it", arcs.len, None);
        let went = m.array_of(VERTEX, "went to: the child for which the window last leaves it", arcs.len, None);
        let segment = move |p: &mut Processor, arc| {
            let (near, far) = self.ends(p, arc);
            match (self.has(p, arc), near < far) {
                (false, _) => (LAST, (None, None)),
                (true, true) => (near, (None, Some(p.read(to, arc)))),
                (true, false) => (far, (Some(p.read(from, arc)), None)),
            }
        };
        type Visit = (usize, (Option<usize>, Option<usize>));
        let higher = combine::operation(
            "higher({a}, {b})",
            |a: Visit, b| if a.0 == b.0 { (a.0, (a.1.0, b.1.1)) } else { a.min(b) },
        );
        let report = action(
            move |p, arc, (highest, (came, went)): Visit| {
                // Between a loop's two arcs, the tour may not move at all.
                let back = p.read(twin, arc);
                let number = highest.min(p.read(self.near_preorder, arc));
                (top, branch).set(p, arc, (number, came));
                (top, branch).set(p, back, (number, went));
            },
            move |arc, visit| {
                fragment!(
                    "
                    (least, (came, went)) = {visit}
                    back = {twin}[{arc}]
                    number = min(least, {near_preorder}[{arc}])
                    ({top}[{arc}], {branch}[{arc}]) = (number, came)
                    ({top}[back], {branch}[back]) = (number, went)",
                    self.near_preorder
                )
            },
        );
        self.combine_ranges(&m, ((highest, (came, went)), segment), false, higher, report);
        ancestors
    }
}
