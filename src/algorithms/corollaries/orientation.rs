//! Vishkin's strong orientation: each edge outside the tree gives its cycle a direction, and each tree edge follows the
//! cycle through it that reaches highest. That orients every ear as a path, and the ears need not be open.

use super::connectivity::Tools;
use super::tree::bridgeless_tree;
use crate::machine::{Array, Kind, Machine, Processor, fragment};
use crate::primitives::combine;
use crate::primitives::edge_lists::{EDGE, EdgeLists};
use crate::primitives::probe::action;
use crate::primitives::sort::LAST;

pub const DIRECT: &str = "Direct";
pub const FOLLOW_CYCLES: &str = "Follow the cycles";

#[derive(Clone, Copy)]
pub struct Orientation {
    /// 0 or 1, once it is known.
    pub reversed: Array<Option<usize>>,
    /// For each tree edge, the edge whose cycle it follows.
    pub guide: Array<Option<usize>>,
}

/// `forward` says which arc of each edge goes from its first end to its second.
pub async fn strong_orientation(m: &Machine, graph: EdgeLists, forward: Array<bool>, tools: Tools) -> Option<()> {
    let EdgeLists { arcs, edges, edge, .. } = graph;
    let (tree, _) = bridgeless_tree(m, graph, tools).await?;
    let ancestors = tree.ancestors(m);
    let orientation @ Orientation { reversed, guide } = Orientation {
        reversed: m.array_of(
            Kind::Flag,
            "reversed: whether this edge points from its second end to its first",
            edges,
            None,
        ),
        guide: m.array_of(EDGE, "guide: the non-tree edge whose cycle this tree edge follows", edges, None),
    };
    m.expose(orientation);
    m.key("reversed", reversed);
    let point = move |p: &mut Processor, arc, along: bool| {
        let (own, is_forward) = (p.read(edge, arc), p.read(forward, arc));
        p.write(reversed, own, Some(usize::from(is_forward != along)));
        own
    };
    m.span(DIRECT).step("Each non-tree edge points along the arc that the tour passes first.", arcs, move |p| {
        if p.read(tree.until, p.id()).is_some() && !tree.has(p, p.id()) {
            point(p, p.id(), true);
        }
    });

    let m = m.span(FOLLOW_CYCLES);
    let top = m.blank_array(Kind::Count, "highest: the least top of a cycle in the window from here", arcs.len);
    let closer = m.blank_array(EDGE, "closed by: the edge that closes that cycle", arcs.len);
    let leaves = m.array("leaves: whether that edge points out of the window", arcs.len, false);
    let cycle = move |p: &mut Processor, arc| match tree.has(p, arc) {
        true => (LAST, (LAST, false)),
        false => (p.read(ancestors.top, arc), (p.read(edge, arc), p.read(tree.until, arc).is_some())),
    };
    // If the cycle leaves the subtree by its own edge, then it enters by the tree edge.
    let report = action(
        move |p, arc, (_, (closer, leaves)): (usize, (usize, bool))| {
            let own = point(p, arc, leaves);
            p.write(guide, own, Some(closer));
        },
        move |arc, highest| {
            fragment!(
                "
                (its_top, (closer, is_outward)) = {highest}
                e = {edge}[{arc}]
                is_forward = {forward}[{arc}]
                {reversed}[e] = is_forward != is_outward
                {guide}[e] = closer"
            )
        },
    );
    tree.combine_ranges(&m, ((top, (closer, leaves)), cycle), true, combine::min(), report);
    Some(())
}
