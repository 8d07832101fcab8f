//! Section 3.2.2: the Borůvka tree's Euler tour, and each edge as two queries from a leaf up to a common ancestor.

use super::binary_tree::BinaryTree;
use crate::machine::{Array, Lane, Machine, Processor, fragment, listing};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::{maximum, prefix_sums, spread_over_runs};
use crate::primitives::probe::{action, probe};
use crate::primitives::subgraph::{Derived, subgraph};
use crate::primitives::{Action, Probe, combine};

pub const TOUR: &str = "Tour";
pub const ANCESTORS: &str = "Ancestors";
pub const SPLIT: &str = "Split";

/// How many turns of a path from the root go in one cell.
const TURNS: usize = 30;

#[derive(Clone, Copy)]
pub struct Tour {
    pub tree: BinaryTree,
    position: Array<usize>,
    pub level: Array<usize>,
    depth: usize,
    /// The round of microtrees that removed the node.
    pub cut_in: Array<Option<usize>>,
}

/// The nodes that are not removed, in preorder.
#[derive(Clone, Copy)]
pub struct Preorder {
    pub node: Array<usize>,
    pub size: Array<usize>,
}

/// The level of the least common ancestor of each arc's ends. A loop has none.
#[derive(Clone, Copy)]
pub struct Ancestors {
    pub edges: Derived,
    pub level: Array<Option<usize>>,
}

/// A query for each arc, in the preorder of the nodes that they start at.
#[derive(Clone, Copy)]
pub struct Queries {
    pub edges: Derived,
    /// Each arc's query.
    pub slot: Array<usize>,
    /// The part of its path that is still to be searched: from this node up to this level.
    pub at: Array<usize>,
    pub top: Array<Option<usize>>,
    /// The heaviest weight on the part that has been.
    pub best: Array<Weight>,
}

pub async fn tour(owner: &Machine, tree: BinaryTree) -> Tour {
    let m = owner.span(TOUR);
    let position = owner.array(
        "position: where in the Euler tour a node is entered (even cell) or left (odd)",
        2 * tree.nodes.len,
        0,
    );
    let level = owner.array("level: how many edges lie between this node and the Borůvka tree's root", tree.nodes, 0);
    let tour = Tour {
        tree,
        position,
        level,
        depth: 0,
        cut_in: owner.array("cut in: the round of microtrees that cut this node off, if any", tree.nodes, None),
    };
    owner.expose(tour);
    tree.tour(&m, position).await;
    let open = tour.sums(
        &m,
        "open: how many nodes the Euler tour has entered but not left at this point",
        probe(|_, _| (1, -1), |_| "(1, -1)".into()),
    );
    m.step("A node's level is the number of visits that are open around it.", tree.nodes, move |p| {
        let open = tour.on_entry(open).get(p, p.id());
        p.write(level, p.id(), open as usize - 1);
    })
    .listed(listing!(
        "
        for v in nodes pardo
          entry = {position}[2 * v]
          {level}[v] = {open}[entry] - 1"
    ));
    Tour { depth: maximum(&m, tree.nodes, level).await, ..tour }
}

impl Tour {
    /// Prefix sums along the tour, of what each node adds as it is entered and as it is left.
    fn sums(self, m: &Lane, name: &'static str, adds: impl Probe<(i32, i32)>) -> Array<i32> {
        let sums = m.array(name, self.position.domain, 0);
        m.step("Each node puts a number at its entry and at its exit.", self.tree.nodes, move |p| {
            let entry = p.read(self.position, 2 * p.id());
            let exit = p.read(self.position, 2 * p.id() + 1);
            let (entering, leaving) = adds.get(p, p.id());
            p.write(sums, entry, entering);
            p.write(sums, exit, leaving);
        })
        .listed(listing!(
            "
            for v in nodes pardo
              entry = {position}[2 * v]
              exit = {position}[2 * v + 1]
              (entering, leaving) = {adds}
              {sums}[entry] = entering
              {sums}[exit] = leaving",
            self.position,
            adds = adds.at("v")
        ));
        prefix_sums(m, sums, combine::operation("{a} + {b}", i32::wrapping_add));
        sums
    }

    fn on_entry(self, sums: Array<i32>) -> impl Probe<i32> {
        probe(
            move |p, v| p.follow(self.position, 2 * v, sums),
            move |v| fragment!("{sums}[{position}[2 * {v}]]", self.position),
        )
    }

    pub async fn preorder(self, m: &Machine, owner: &Lane) -> Preorder {
        let counts_on_entry = probe(
            move |p, v| (p.read(self.cut_in, v).is_none().into(), 0),
            move |v| fragment!("(1 if {cut_in}[{v}] == none else 0, 0)", self.cut_in),
        );
        let entered = self.sums(
            m,
            "entered: how many nodes not cut off the Euler tour has entered by this point",
            counts_on_entry,
        );
        let node = owner.blank_array(
            self.tree.nodes.kind,
            "preorder: the node at this place in preorder, among those not cut off",
            m.peek(entered, entered.len() - 1).await as usize,
        );
        let size = owner.array(
            "size: how many nodes are left in this node's subtree, itself included",
            node.named_places(),
            0,
        );
        m.step(
            "Each node reads its preorder number and its size from the count of entries.",
            self.tree.nodes,
            move |p| {
                if p.read(self.cut_in, p.id()).is_none() {
                    let entry = self.on_entry(entered).get(p, p.id());
                    let exit = p.follow(self.position, 2 * p.id() + 1, entered);
                    p.write(node, entry as usize - 1, p.id());
                    p.write(size, entry as usize - 1, (exit - entry + 1) as usize);
                }
            },
        )
        .listed(listing!(
            "
            for v in nodes pardo
              if {cut_in}[v] != none then stop
              on_entry = {entered}[{position}[2 * v]]
              on_exit = {entered}[{position}[2 * v + 1]]
              {node}[on_entry - 1] = v
              {size}[on_entry - 1] = on_exit - on_entry + 1",
            self.cut_in,
            self.position
        ));
        Preorder { node, size }
    }
}

impl Queries {
    /// Takes the maximum of one more piece of a query's path.
    pub fn improve(self) -> impl Action<Weight> {
        let best = self.best;
        action(
            move |p, query, weight| {
                let heavier = p.read(best, query).max(weight);
                p.write(best, query, heavier);
            },
            move |query, weight| {
                fragment!(
                    "
                    so_far = {best}[{query}]
                    {best}[{query}] = max(so_far, {weight})"
                )
            },
        )
    }
}

impl Preorder {
    /// The places of an inner node's children. One read.
    pub fn children(self, p: &mut Processor, place: usize) -> [usize; 2] {
        [place + 1, place + 1 + p.read(self.size, place + 1)]
    }
}

/// The tree is shallow, so a leaf's turns from the root fit in a few cells. Two leaves part where theirs first differ.
async fn least_common_ancestors(owner: &Machine, graph: EdgeLists, asked: impl Probe<bool>, tour: Tour) -> Ancestors {
    let m = owner.span(ANCESTORS);
    let edges = subgraph(&m, owner, graph, asked).await;
    let EdgeLists { arcs, from, twin, .. } = edges.lists;
    let Tour { tree, level, .. } = tour;
    let found = Ancestors {
        edges,
        level: owner.array("ancestor: the level of the lowest node that is above both ends of this arc", arcs, None),
    };
    owner.expose(found);
    for word in 0..tour.depth.div_ceil(TURNS) {
        let turn_bit = probe(
            move |p, v| {
                let turn = p.read(level, v).wrapping_sub(1 + word * TURNS);
                let bit = if turn < TURNS && p.read(tree.is_right, v) { 1 << turn } else { 0 };
                (bit, -bit)
            },
            move |v| {
                fragment!(
                    "
                    turn = {level}[{v}] - {first}
                    turns_right = turn >= 0 and turn < {TURNS} and {is_right}[{v}]
                    bit = 2 ^ turn if turns_right else 0
                    (bit, -bit)",
                    first = 1 + word * TURNS,
                    tree.is_right
                )
            },
        );
        let turns = tour.sums(&m, "turns: the way from the root to this point of the tour, a bit per turn", turn_bit);

        let own = m.array("own turns: the way from the root to this arc's vertex, a bit per turn", arcs, 0);
        spread_over_runs(&m, from, own, tour.on_entry(turns));
        m.step("Each arc compares its turns with its twin's.", arcs, move |p| {
            let difference = p.read(own, p.id()) ^ p.follow(twin, p.id(), own);
            if difference != 0 && p.read(found.level, p.id()).is_none() {
                p.write(found.level, p.id(), Some(word * TURNS + difference.trailing_zeros() as usize));
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              mine = {own}[arc]
              back = {twin}[arc]
              theirs = {own}[back]
              if mine != theirs and {level}[arc] == none then
                {level}[arc] = first_difference(mine, theirs)
            # Each arc has its own copy of its end's turns, and no two arcs have the same twin.",
            found.level
        ));
    }
    found
}

pub async fn split_at_ancestors(owner: &Machine, graph: EdgeLists, asked: impl Probe<bool>, tour: Tour) -> Queries {
    let Ancestors { edges, level } = least_common_ancestors(owner, graph, asked, tour).await;
    let m = owner.span(SPLIT);
    let EdgeLists { arcs, first, next, from, .. } = edges.lists;
    let arc_of = owner.blank_array(arcs.kind, "query: the arc that asks this query", arcs.len);
    let slots = arc_of.named_places();
    let queries = Queries {
        edges,
        slot: owner.blank_array(
            crate::machine::Kind::Count,
            "slot: the place of this arc's query among all the queries",
            arcs,
        ),
        at: owner.blank_array(tour.tree.nodes.kind, "climbed to: the node that this query has climbed to", slots),
        top: owner.array("target level: the level that this query still has to climb to, if any", slots, None),
        best: owner.array("best: the heaviest weight that this query has met so far", slots, Weight::LEAST),
    };
    owner.expose(queries);
    let before = m.array(
        "queries before: how many queries start at leaves that the tour has left by now",
        tour.position.domain,
        0_usize,
    );
    m.step("Each leaf's last arc puts the number of its queries at the leaf's exit.", arcs, move |p| {
        if let Some(start) = p.read(next, p.id()).filter(|&start| start <= p.id()) {
            let leaf = p.read(from, p.id());
            let exit = p.read(tour.position, 2 * leaf + 1);
            p.write(before, exit, p.id() + 1 - start);
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          after = {next}[arc]
          if after == none or after > arc then stop
          leaf = {from}[arc]
          exit = {position}[2 * leaf + 1]
          {before}[exit] = arc + 1 - after",
        tour.position
    ));
    prefix_sums(&m, before, combine::sum());
    let shift = m.array("shift: what to add to this arc's number to get its query's place", arcs, 0);
    let shift_of = probe(
        move |p, leaf| p.follow(tour.position, 2 * leaf, before) as i32 - p.read(first, leaf).unwrap_or(0) as i32,
        move |leaf| {
            fragment!(
                "
                entry = {position}[2 * {leaf}]
                {before}[entry] - {first}[{leaf}]",
                tour.position
            )
        },
    );
    spread_over_runs(&m, from, shift, shift_of);
    m.step("Each arc stores its half of the edge with its leaf's other queries.", arcs, move |p| {
        let slot = (p.id() as i32 + p.read(shift, p.id())) as usize;
        let leaf = p.read(from, p.id());
        let top = p.read(level, p.id());
        p.write(queries.slot, p.id(), slot);
        p.write(arc_of, slot, p.id());
        p.write(queries.at, slot, leaf);
        p.write(queries.top, slot, top);
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          query = arc + {shift}[arc]
          leaf = {from}[arc]
          top = {level}[arc]
          {slot}[arc] = query
          {arc_of}[query] = arc
          {at}[query] = leaf
          {top}[query] = top",
        queries.slot,
        queries.at,
        queries.top
    ));
    queries
}
