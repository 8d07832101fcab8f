//! Tarjan and Vishkin: the blocks are the components of a graph whose nodes are the tree edges.
//!
//! Each vertex stands for the tree edge above it, and each link between two of them comes from one edge of the input.

use super::connectivity::Tools;
use super::tree::{Reach, Tree, by_vertex, spanning_forest};
use crate::machine::{Array, Lane, Processor, fragment};
use crate::primitives::combine;
use crate::primitives::edge_lists::{EDGE, EdgeLists};
use crate::primitives::prefix_sums::{reduce_runs, spread_over_runs};
use crate::primitives::probe::action;
use crate::primitives::sort::LAST;

pub const LINK_ACROSS: &str = "Link across";
pub const LINK_UPWARDS: &str = "Link upwards";
pub const FOLLOW_LINKS: &str = "Follow the links";
pub const BLOCKS: &str = "Blocks";
pub const CUT_VERTICES: &str = "Cut vertices";

/// An arc that is `kept` links the tree edge above its `near` vertex to that of its twin.
#[derive(Clone, Copy)]
pub struct Linking {
    pub kept: Array<bool>,
    pub near: Array<usize>,
}

#[derive(Clone, Copy)]
pub struct Blocks {
    pub block: Array<usize>,
    pub is_cut: Array<bool>,
}

pub fn biconnectivity(m: &Lane, graph: EdgeLists, tools: Tools) {
    let tree = Tree::new(m, spanning_forest(m, graph, tools, by_vertex()));
    let reach = tree.reach(m);
    let linking = Linking::new(m, graph.from);
    m.span(LINK_ACROSS).step("Each non-tree edge between two branches becomes a link.", graph.arcs, move |p| {
        let (_, far) = tree.ends(p, p.id());
        let back = p.read(graph.twin, p.id());
        if far > p.read(tree.near_last, p.id()) {
            p.write(linking.kept, p.id(), true);
            p.write(linking.kept, back, true);
        }
    });
    linking.link_upwards(&m.span(LINK_UPWARDS), tree, reach);
    let edge_above = (EDGE, move |p: &mut Processor, v| p.read(tree.above, v).unwrap_or(LAST));
    let linked = tools.components(&m.span(FOLLOW_LINKS), m, graph, Some(linking.kept), edge_above);
    find_blocks(m, tree, linked.label);
}

impl Linking {
    pub fn new(m: &Lane, near: Array<usize>) -> Self {
        let kept = m.array("link: whether this arc links two tree edges that lie on one cycle", near.domain, false);
        m.expose(Self { kept, near });
        Self { kept, near }
    }

    pub fn link_upwards(self, m: &Lane, tree: Tree, Reach { low, high, .. }: Reach) {
        let EdgeLists { arcs, twin, to, .. } = tree.graph;
        m.step("Each tree edge whose subtree reaches out of its parent's becomes a link.", arcs, move |p| {
            if !p.read(tree.down, p.id()) {
                return;
            }
            let (child, back) = (p.read(to, p.id()), p.read(twin, p.id()));
            let first = p.read(tree.near_preorder, p.id());
            let last = p.read(tree.near_last, p.id());
            if p.read(low, child) < first || p.read(high, child) > last {
                p.write(self.kept, p.id(), true);
                p.write(self.kept, back, true);
            }
        });
    }
}

/// From the `label` of the tree edge above each vertex. A loop is a block by itself, and cuts nothing.
pub fn find_blocks(owner: &Lane, tree: Tree, label: Array<usize>) -> Blocks {
    let EdgeLists { vertices, arcs, edges, twin, from, edge, .. } = tree.graph;
    let blocks @ Blocks { block, is_cut } = Blocks {
        block: owner.blank_array(
            label.holds,
            "block: the label that this edge shares with the rest of its block",
            edges,
        ),
        is_cut: owner.array("cut vertex: whether two blocks meet at this vertex", vertices, false),
    };
    let least = owner.array_of(label.holds, "least block: the least label among this vertex's arcs so far", arcs, LAST);
    let most = owner.array_of(label.holds, "most block: the greatest label among this vertex's arcs so far", arcs, 0);
    owner.expose(blocks);
    owner.key("block", block);
    owner.key("cut vertex", is_cut);

    let m = owner.span(BLOCKS);
    let own = m.blank_array(label.holds, "own label: that of the tree edge above this arc's near end", arcs);
    spread_over_runs(&m, from, own, label);
    m.step("Each edge takes the label of the tree edge above its later end.", arcs, move |p| {
        let me = p.id();
        let (near, far) = tree.ends(p, p.id());
        let back = p.read(twin, p.id());
        let (id, label) = (p.read(edge, me), p.read(own, me));
        if near > far {
            p.write(block, id, label);
            for arc in [me, back] {
                p.write(least, arc, label);
                p.write(most, arc, label);
            }
        } else if near == far && me < back {
            p.write(block, id, id);
        }
    });
    drop(m);

    let report = action(
        move |p, v, (least, most): (usize, usize)| p.write(is_cut, v, least < most),
        move |v, blocks| {
            fragment!(
                "
                (lowest, highest) = {blocks}
                {is_cut}[{v}] = lowest < highest"
            )
        },
    );
    reduce_runs(&owner.span(CUT_VERTICES), from, (least, most), combine::widest(), report);
    blocks
}
