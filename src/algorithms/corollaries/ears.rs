//! Maon, Schieber and Vishkin; Miller and Ramachandran: each edge outside the tree makes an ear, in the order of their
//! common ancestors, and each tree edge joins the first ear whose cycle has it.
//!
//! An ear is closed if it is the first on both of its ancestor's branches. So the ears of one ancestor are ordered along
//! a spanning tree of the links between those branches, from a branch that an earlier ear has been through.

use super::biconnectivity::Linking;
use super::connectivity::{Components, Tools};
use super::tree::{Ancestors, Reach, Tree, bridgeless_tree};
use crate::machine::{Array, Kind, Lane, Machine, Processor, fragment};
use crate::primitives::combine;
use crate::primitives::edge_lists::{ARC, EdgeLists, VERTEX};
use crate::primitives::euler_tour::link_tours;
use crate::primitives::list_ranking::rank_lists;
use crate::primitives::probe::action;
use crate::primitives::sort::LAST;

pub const LINK_BRANCHES: &str = "Link the branches";
pub const FOLLOW_BRANCHES: &str = "Follow the links";
pub const ORDER_EARS: &str = "Order the ears";
pub const JOIN_EARS: &str = "Join the ears";

#[derive(Clone, Copy)]
pub struct Ears {
    pub ear: Array<usize>,
    /// The same on both arcs of each edge outside the tree.
    pub of_arc: Array<usize>,
}

pub async fn ear_decomposition(m: &Machine, graph: EdgeLists, tools: Tools) -> Option<()> {
    let (tree, reach) = bridgeless_tree(m, graph, tools).await?;
    let ancestors = tree.ancestors(m);
    find_ears(m, tree, ancestors, link_branches(m, tree, reach, ancestors, tools), tools);
    Some(())
}

/// Its components are the blocks, each with its topmost tree edge as its root.
pub fn link_branches(owner: &Lane, tree: Tree, reach: Reach, ancestors: Ancestors, tools: Tools) -> Components {
    let EdgeLists { vertices, arcs, twin, from, .. } = tree.graph;
    let near = owner.blank_array(VERTEX, "near: the vertex under the tree edge that this arc links", arcs);
    let linking = Linking::new(owner, near);
    let m = owner.span(LINK_BRANCHES);
    m.step("Each non-tree edge links the two tree edges at the top of its cycle, if there are two.", arcs, move |p| {
        let mine = p.read(ancestors.branch, p.id());
        let twins = p.follow(twin, p.id(), ancestors.branch);
        let end = p.read(from, p.id());
        p.write(near, p.id(), mine.unwrap_or(end));
        p.write(linking.kept, p.id(), mine.is_some() && twins.is_some());
    });
    linking.link_upwards(&m, tree, reach);
    let links = tools.regroup(&m, owner, tree.graph, vertices, near, near);
    drop(m);
    let by_number = (Kind::Count, move |p: &mut Processor, v| p.read(tree.preorder, v).min(LAST));
    tools.components(&owner.span(FOLLOW_BRANCHES), owner, links, Some(linking.kept), by_number)
}

pub fn find_ears(owner: &Lane, tree: Tree, ancestors: Ancestors, linked: Components, tools: Tools) -> Ears {
    let EdgeLists { arcs, edges, edge, .. } = tree.graph;
    let ears = Ears {
        ear: owner.blank_array(Kind::Count, "ear: the number of this edge's ear, from 0", edges),
        of_arc: owner.array("own ear: the ear that this arc's edge makes, if it is outside the tree", arcs, LAST),
    };
    owner.expose(ears);
    owner.key("ear", ears.ear);
    order_ears(&owner.span(ORDER_EARS), tree, ancestors, linked, ears, tools);

    let m = owner.span(JOIN_EARS);
    let row = m.blank_array(Kind::Count, "first ear: the least ear in the window from this place", arcs.len);
    let report = action(
        move |p, arc, first| {
            let own = p.read(edge, arc);
            p.write(ears.ear, own, first);
        },
        move |arc, first| fragment!("{ear}[{edge}[{arc}]] = {first}", ears.ear),
    );
    tree.combine_ranges(
        &m,
        (row, move |p: &mut Processor, arc| p.read(ears.of_arc, arc)),
        true,
        combine::min(),
        report,
    );
    ears
}

fn order_ears(m: &Lane, tree: Tree, ancestors: Ancestors, linked: Components, ears: Ears, tools: Tools) {
    let EdgeLists { arcs, edges, twin, edge, .. } = tree.graph;
    let tour = m.array_of(ARC, "tour: the arc that follows this one round the forest of links", arcs, None);
    let rank = m.array("rank: how many arcs come after this one round the forest of links", arcs, 0);
    link_tours(m, linked.walkable(), linked.is_root, tour);
    rank_lists(m, tour, rank, arcs.len);

    let top = m.array("its top: the number of the common ancestor of this edge's ends", edges, LAST);
    let turn = m.array("turn: this edge's turn among those with the same top", edges, 0);
    let owner = m.array_of(ARC, "its arc: an arc of this edge, if it is outside the tree", edges, None);
    m.step(
        "Links of the forest take their turns as its tour meets them. The rest follow, loops last.",
        arcs,
        move |p| {
            let me = p.id();
            let (near, far) = tree.ends(p, p.id());
            let earlier = p.read(rank, me).max(p.follow(twin, me, rank));
            if p.read(tree.until, me).is_some() && !tree.has(p, me) {
                let is_in_forest = p.read(linked.back, me) != me;
                let (own, number) = (p.read(edge, me), p.read(ancestors.top, me));
                p.write(top, own, number);
                p.write(
                    turn,
                    own,
                    if is_in_forest { arcs.len - earlier } else { arcs.len + 1 + usize::from(near == far) },
                );
                p.write(owner, own, Some(me));
            }
        },
    );
    let order = tools.sorter.sorted(m, edges, (top, turn));
    m.step(
        "Each edge outside the tree takes its place in that order as the number of its ear.",
        order.domain,
        move |p| {
            let own = p.read(order, p.id());
            if let Some(arc) = p.read(owner, own) {
                let back = p.read(twin, arc);
                p.write(ears.ear, own, p.id());
                p.write(ears.of_arc, arc, p.id());
                p.write(ears.of_arc, back, p.id());
            }
        },
    );
}
