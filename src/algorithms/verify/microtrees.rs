//! Section 3.2.3: small subtrees are cut off, and one processor answers all the queries in each, by King's method.
//!
//! Depths count from a microtree's root, and a set of depths is the bits of one cell.

use super::queries::{Preorder, Queries, Tour};
use crate::machine::{Array, Lane, Machine, Processor};
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::Weight;
use crate::primitives::look_up::look_up;
use crate::primitives::prefix_sums::{reduce_runs, segmented_prefix_sums, spread_over_runs};

pub const CUT: &str = "Cut";
pub const KING: &str = "King";

/// A microtree of more nodes could have a leaf whose answers do not fit in one step.
pub const LARGEST: usize = 15;

#[derive(Clone, Copy)]
pub struct Microtrees {
    order: Preorder,
    /// The places in `order` of the roots that have children.
    pub roots: Array<usize>,
    /// For each query, its piece: from this leaf up to this depth.
    leaf: Array<usize>,
    pub depth: Array<Option<usize>>,
}

pub async fn verify_microtrees(m: &Machine, tour: Tour, queries: Queries, size: usize, round: usize) {
    let microtrees = cut(m, tour, queries, size, round).await;
    microtrees.king(&m.span(KING), tour, queries, size);
}

async fn cut(owner: &Machine, tour: Tour, queries: Queries, most: usize, round: usize) -> Microtrees {
    let m = owner.span(CUT);
    let order @ Preorder { node, size } = tour.preorder(&m, owner).await;
    let (places, nodes) = (size.domain, tour.tree.nodes);
    let stays = m.array("stays: whether this node stays in the tree when microtrees are cut off", places, false);
    m.step(
        "Each node that is too large for a microtree tells its children, which stay in the tree.",
        places,
        move |p| {
            if p.read(size, p.id()) > most {
                order.children(p, p.id()).into_iter().for_each(|child| p.write(stays, child, true));
            }
            if p.id() == 0 {
                p.write(stays, 0, true);
            }
        },
    );
    let root = (
        m.blank_array(nodes.kind, "root: the root of this node's microtree, or itself if it stays", places),
        m.array("root level: the level of this node's microtree's root, or its own if it stays", places, 0),
    );
    m.step("Each node offers itself as the root.", places, move |p| {
        let me = p.read(node, p.id());
        let level = p.read(tour.level, me);
        p.write(root.0, p.id(), me);
        p.write(root.1, p.id(), level);
    });
    segmented_prefix_sums(&m, root, move |p, place| p.read(stays, place), |first, _| first);
    let place_of = m.array("place: this node's place in preorder, from 0", nodes, 0);
    m.step("Each node under a microtree's root leaves the tree.", places, move |p| {
        let (me, kept) = (p.read(node, p.id()), p.read(stays, p.id()));
        p.write(place_of, me, p.id());
        p.write(tour.cut_in, me, (!kept).then_some(round));
    });
    let chosen =
        Compaction::new(&m, places, move |p, place| p.read(stays, place) && (2..=most).contains(&p.read(size, place)));
    let roots = owner.blank_array(places.kind, "microtree: the root of this microtree", chosen.count(&m).await);
    let slots = queries.at.domain;
    let it = Microtrees {
        order,
        roots,
        leaf: owner.blank_array(nodes.kind, "leaf: the leaf at which this query enters its microtree", slots),
        depth: owner.array("depth: the depth in its microtree that this query climbs to, if it climbs", slots, None),
    };
    owner.expose(it);
    chosen.pack_into(&m, roots);

    let own = (
        m.blank_array(nodes.kind, "own root: the root of the microtree that this query is in", slots),
        m.array("own root level: the level of the root of the microtree that this query is in", slots, 0),
    );
    spread_over_runs(&m, queries.at, own, move |p, at| {
        let place = p.read(place_of, at);
        (p.read(root.0, place), p.read(root.1, place))
    });
    m.step("Each query is split at its microtree's root, and goes on from there.", slots, move |p| {
        let (at, top, root, floor) =
            (p.read(queries.at, p.id()), p.read(queries.top, p.id()), p.read(own.0, p.id()), p.read(own.1, p.id()));
        p.write(it.leaf, p.id(), at);
        p.write(it.depth, p.id(), top.filter(|_| at != root).map(|top| top.saturating_sub(floor)));
        p.write(queries.at, p.id(), root);
        p.write(queries.top, p.id(), top.filter(|&top| top < floor));
    });
    it
}

fn members(set: usize) -> impl Iterator<Item = usize> {
    (0..usize::BITS - set.leading_zeros()).map(|bit| bit as usize).filter(move |bit| set >> bit & 1 == 1)
}

/// The depth of the edge that answers a query up to `top`: the first candidate below it.
fn answer(candidates: usize, top: usize) -> usize {
    top + 1 + (candidates >> (top + 1)).trailing_zeros() as usize
}

impl Microtrees {
    /// Runs `visit` on each microtree's `nth` node in preorder, with the root's place, its own, its id and its depth.
    fn visit(
        self,
        m: &Lane,
        caption: &'static str,
        tour: Tour,
        nth: usize,
        visit: impl Fn(&mut Processor, [usize; 4]) + Copy + 'static,
    ) {
        m.step(caption, self.roots.named_places(), move |p| {
            let root = p.read(self.roots, p.id());
            if nth < p.read(self.order.size, root) {
                let node = p.read(self.order.node, root + nth);
                let depth = p.read(tour.level, node) - p.follow(self.order.node, root, tour.level);
                visit(p, [root, root + nth, node, depth]);
            }
        });
    }

    fn king(self, m: &Lane, tour: Tour, queries: Queries, most: usize) {
        let (nodes, slots, order, width) = (tour.tree.nodes, queries.at.domain, self.order, (most - 1) / 2);
        // King's LCA(v): the depths up to which some query through v leads.
        let tops = m.array("tops: the depths that queries through this node climb to, one bit each", nodes, 0_usize);
        let asked = m.array("asked: the depths that this leaf's queries so far climb to, one bit each", slots, 0_usize);
        m.step("Each piece sets the bit of the depth that it leads up to.", slots, move |p| {
            let bit = p.read(self.depth, p.id()).map_or(0, |depth| 1 << depth);
            p.write(asked, p.id(), bit);
        });
        reduce_runs(m, self.leaf, asked, |a, b| a | b, move |p, leaf, bits| p.write(tops, leaf, bits));
        for nth in (1..most).rev() {
            let caption = "Each microtree's processor, going up, notes which queries pass one more node.";
            self.visit(m, caption, tour, nth, move |p, [_, place, node, depth]| {
                if p.read(order.size, place) > 1 {
                    let [left, right] = order.children(p, place).map(|child| p.follow(order.node, child, tops));
                    p.write(tops, node, (left | right) & ((1 << depth) - 1));
                }
            });
        }
        // By depth along the present path: each edge's weight, and King's A(v) as the depths of its edges.
        let path = m.array(
            "path: the weight of the edge at one depth of the path being walked",
            order.node.len(),
            Weight::LEAST,
        );
        let maxima = m.array(
            "maxima: the depths of the path's edges that answer a query, one bit each",
            order.node.len(),
            0_usize,
        );
        let answers = m.array(
            "answers: the heaviest weight from one leaf up to one depth of its microtree",
            nodes.len * width,
            Weight::LEAST,
        );
        for nth in 1..most {
            let caption =
                "Each microtree's processor, going down, places one more edge among the maxima by binary search.";
            self.visit(m, caption, tour, nth, move |p, [root, _, node, depth]| {
                let (weight, wanted) = (p.read(tour.tree.weight, node), p.read(tops, node));
                let above: Vec<usize> = members(p.read(maxima, root + depth - 1)).collect();
                let heavier = above.partition_point(|&other| p.read(path, root + other) > weight);
                let candidates = above[..heavier].iter().fold(1 << depth, |set, other| set | 1 << other);
                let kept = members(wanted).fold(0, |set, top| set | 1 << answer(candidates, top));
                p.write(path, root + depth, weight);
                p.write(maxima, root + depth, kept);
            });
            let caption = "At a leaf, the processor writes down the answer for each depth that is asked.";
            self.visit(m, caption, tour, nth, move |p, [root, place, node, depth]| {
                if p.read(order.size, place) == 1 {
                    let (wanted, kept) = (p.read(tops, node), p.read(maxima, root + depth));
                    let found: Vec<_> =
                        members(wanted).map(|top| (top, p.read(path, root + answer(kept, top)))).collect();
                    found.into_iter().for_each(|(top, weight)| p.write(answers, node * width + top, weight));
                }
            });
        }
        look_up(m, (answers, width), self.leaf, move |p, query| p.read(self.depth, query), queries.improve());
    }
}
