//! Section 3.2.4: what is left of the tree is small enough to answer every question that could be asked of it.

use super::queries::{Preorder, Queries, Tour};
use crate::machine::{Array, Machine, fragment, listing};
use crate::primitives::combine;
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::Weight;
use crate::primitives::look_up::look_up;
use crate::primitives::prefix_sums::{maximum, segmented_prefix_sums, spread_over_runs};
use crate::primitives::probe::{action, probe, through};

pub const PATHS: &str = "Paths";
pub const MAXIMA: &str = "Maxima";
pub const BUCKETS: &str = "Buckets";

#[derive(Clone, Copy)]
pub struct Macrotree {
    pub order: Preorder,
    /// Places in `order`.
    pub leaves: Array<usize>,
    pub depth: usize,
    /// The paper's Path_To_Anc: a row of `depth` cells for each leaf, from the leaf upwards.
    pub paths: Array<Weight>,
    /// For each query that has a piece left, its cell of `paths`.
    pub row: Array<usize>,
    pub column: Array<Option<usize>>,
}

pub async fn verify_macrotree(owner: &Machine, tour: Tour, queries: Queries) {
    let m = owner.span(PATHS);
    let order @ Preorder { node, size } = tour.preorder(&m, owner).await;
    let (places, slots) = (size.domain, queries.at.domain);
    let depth = maximum(&m, places, through(node, tour.level)).await;
    let is_leaf = probe(move |p, place| p.read(size, place) == 1, move |place| fragment!("{size}[{place}] == 1"));
    let leaves = Compaction::new(&m, places, is_leaf)
        .collect(&m, owner, "macro leaf: a leaf of the macrotree, from left to right")
        .await;
    let it @ Macrotree { paths, .. } = Macrotree {
        order,
        leaves,
        depth,
        paths: owner.array(
            "path weight: the weight of one edge above a leaf, then the heaviest up to there",
            leaves.len() * depth,
            Weight::LEAST,
        ),
        row: owner.blank_array(
            leaves.named_places().kind,
            "bucket leaf: the leaf of the macrotree that this query climbs from",
            slots,
        ),
        column: owner.array("bucket: how many edges this query still has to climb, less one", slots, None),
    };
    owner.expose(it);
    let current = m.array(
        "weight held: the weight that this node holds as weights pass down to the leaves",
        places,
        Weight::LEAST,
    );
    m.step("Each node starts with the weight of the edge to its parent.", places, move |p| {
        let weight = p.follow(node, p.id(), tour.tree.weight);
        p.write(current, p.id(), weight);
    })
    .listed(listing!(
        "
        for place in nodes in preorder pardo
          v = {node}[place]
          own = {weight}[v]
          {current}[place] = own",
        tour.tree.weight
    ));
    for column in 0..depth {
        m.step("Each leaf saves the weight that has reached it.", leaves.named_places(), move |p| {
            let weight = p.follow(leaves, p.id(), current);
            p.write(paths, p.id() * depth + column, weight);
        })
        .listed(listing!(
            "
            for row in leaves pardo
              place = {leaves}[row]
              arrived = {current}[place]
              {paths}[{depth} * row + {column}] = arrived"
        ));
        m.step("Each node sends its weight on to its children.", places, move |p| {
            if p.read(size, p.id()) > 1 {
                let weight = p.read(current, p.id());
                for child in order.children(p, p.id()) {
                    p.write(current, child, weight);
                }
            }
        })
        .listed(listing!(
            "
            for place in nodes in preorder pardo
              if {size}[place] == 1 then stop
              held = {current}[place]
              second = place + 1 + {size}[place + 1]
              {current}[place + 1] = held
              {current}[second] = held
            # A node is a child of only one node."
        ));
    }
    drop(m);

    let starts_row = probe(move |_, cell| cell % depth == 0, move |cell| format!("{cell} mod {depth} == 0"));
    segmented_prefix_sums(&owner.span(MAXIMA), paths, starts_row, combine::max());

    let m = owner.span(BUCKETS);
    let row_of = m.array("row: this leaf's row in the table of paths", tour.tree.nodes, 0);
    let level = m.array("leaf level: the level of the leaf that this query climbs from", slots, 0);
    m.step("Each leaf notes its row.", leaves.named_places(), move |p| {
        let leaf = p.follow(leaves, p.id(), node);
        p.write(row_of, leaf, p.id());
    })
    .listed(listing!(
        "
        for row in leaves pardo
          place = {leaves}[row]
          leaf = {node}[place]
          {row_of}[leaf] = row"
    ));
    spread_over_runs(&m, queries.at, (it.row, level), (row_of, tour.level));
    m.step("Each query that has a piece left goes in the bucket of its leaf and its ancestor.", slots, move |p| {
        if let Some(top) = p.read(queries.top, p.id()) {
            let column = p.read(level, p.id()) - top - 1;
            p.write(it.column, p.id(), Some(column));
        }
    })
    .listed(listing!(
        "
        for query in queries pardo
          top = {top}[query]
          if top == none then stop
          {column}[query] = {level}[query] - top - 1",
        queries.top,
        it.column
    ));
    let table = action(
        move |p, row, column: usize| p.read(paths, row * depth + column),
        move |row, column| fragment!("{paths}[{depth} * {row} + {column}]"),
    );
    look_up(&m, (table, depth), it.row, it.column, queries.improve());
}
