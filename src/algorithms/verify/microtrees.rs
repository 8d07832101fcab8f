//! Section 3.2.3: small subtrees are cut off, and each query is split at its microtree's root.

use super::queries::{Preorder, Queries, Tour};
use crate::machine::{Array, Machine, fragment, listing};
use crate::primitives::prefix_sums::{segmented_prefix_sums, spread_over_runs};
use crate::primitives::probe::probe;
use crate::primitives::{Probe, combine};

pub const CUT: &str = "Cut";
pub const KING: &str = "King";

/// A microtree of more nodes could have a leaf whose tasks cannot be listed in one step.
pub const LARGEST: usize = 15;

#[derive(Clone, Copy)]
pub struct Microtrees {
    pub order: Preorder,
    /// By place in `order`: how far below its microtree's root a node lies. A single node is no microtree.
    pub node_depth: Array<Option<usize>>,
    /// For each query, its piece: from this leaf up to this depth.
    pub leaf: Array<usize>,
    pub depth: Array<Option<usize>>,
}

pub async fn cut(owner: &Machine, tour: Tour, queries: Queries, most: usize, round: usize) -> Microtrees {
    let m = owner.span(CUT);
    let order @ Preorder { node, size } = tour.preorder(&m, owner).await;
    let (places, nodes) = (size.domain, tour.tree.nodes);
    let stays = m.array("stays: whether this node stays in the tree when microtrees are cut off", places, false);
    m.step(
        "Each node that is too large for a microtree tells its children, which stay in the tree.",
        places,
        move |p| {
            if p.read(size, p.id()) > most {
                for child in order.children(p, p.id()) {
                    p.write(stays, child, true);
                }
            }
            if p.id() == 0 {
                p.write(stays, 0, true);
            }
        },
    )
    .listed(listing!(
        "
        for place in nodes in preorder pardo
          if {size}[place] > {most} then
            second = place + 1 + {size}[place + 1]
            {stays}[place + 1] = yes
            {stays}[second] = yes
          if place == 0 then {stays}[0] = yes
        # A node is a child of only one node."
    ));
    let root = (
        m.blank_array(nodes.kind, "root: the root of this node's microtree, or itself if it stays", places),
        m.array("root level: the level of this node's microtree's root, or its own if it stays", places, 0),
    );
    m.step("Each node offers itself as the root.", places, move |p| {
        let me = p.read(node, p.id());
        let level = p.read(tour.level, me);
        p.write(root.0, p.id(), me);
        p.write(root.1, p.id(), level);
    })
    .listed(listing!(
        "
        for place in nodes in preorder pardo
          v = {node}[place]
          own = {level}[v]
          {its_root}[place] = v
          {root_level}[place] = own",
        tour.level,
        its_root = root.0,
        root_level = root.1
    ));
    segmented_prefix_sums(&m, root, stays, combine::first());
    let place_of = m.array("place: this node's place in preorder, from 0", nodes, 0);
    let node_depth = owner.array("node depth: this node's depth in its microtree, if it is in one", places, None);
    m.step("Each node under a microtree's root leaves the tree.", places, move |p| {
        let (me, kept) = (p.read(node, p.id()), p.read(stays, p.id()));
        let is_in_microtree = !kept || (2..=most).contains(&p.read(size, p.id()));
        let depth = is_in_microtree.then(|| p.read(tour.level, me) - p.read(root.1, p.id()));
        p.write(node_depth, p.id(), depth);
        p.write(place_of, me, p.id());
        p.write(tour.cut_in, me, (!kept).then_some(round));
    })
    .listed(listing!(
        "
        for place in nodes in preorder pardo
          v = {node}[place]
          is_kept = {stays}[place]
          count = {size}[place] if is_kept else 0
          depth = none
          if not is_kept or (count >= 2 and count <= {most}) then
            depth = {level}[v] - {root_level}[place]
          {node_depth}[place] = depth
          {place_of}[v] = place
          {cut_in}[v] = none if is_kept else {round}",
        tour.level,
        root_level = root.1,
        tour.cut_in
    ));
    let slots = queries.at.domain;
    let it = Microtrees {
        order,
        node_depth,
        leaf: owner.blank_array(nodes.kind, "leaf: the leaf at which this query enters its microtree", slots),
        depth: owner.array("depth: the depth in its microtree that this query climbs to, if it climbs", slots, None),
    };
    owner.expose(it);

    let own = (
        m.blank_array(nodes.kind, "own root: the root of the microtree that this query is in", slots),
        m.array("own root level: the level of the root of the microtree that this query is in", slots, 0),
    );
    let root_above = probe(
        move |p, v| {
            let place = p.read(place_of, v);
            root.get(p, place)
        },
        move |v| {
            fragment!(
                "
                its_place = {place_of}[{v}]
                {root}",
                root = root.at("its_place")
            )
        },
    );
    spread_over_runs(&m, queries.at, own, root_above);
    m.step("Each query is split at its microtree's root, and goes on from there.", slots, move |p| {
        let at = p.read(queries.at, p.id());
        let top = p.read(queries.top, p.id());
        let root = p.read(own.0, p.id());
        let floor = p.read(own.1, p.id());
        p.write(it.leaf, p.id(), at);
        p.write(it.depth, p.id(), top.filter(|_| at != root).map(|top| top.saturating_sub(floor)));
        p.write(queries.at, p.id(), root);
        p.write(queries.top, p.id(), top.filter(|&top| top < floor));
    })
    .listed(listing!(
        "
        for query in queries pardo
          v = {at}[query]
          top = {top}[query]
          root = {own_root}[query]
          floor = {root_level}[query]
          {leaf}[query] = v
          {depth}[query] = none if top == none or v == root else max(top - floor, 0)
          {at}[query] = root
          {top}[query] = top if top < floor else none",
        queries.at,
        queries.top,
        own_root = own.0,
        root_level = own.1,
        it.leaf,
        it.depth
    ));
    it
}
