//! Connectivity as a routine that leaves its graph as it was, and the making of graphs to call it on.

use crate::algorithms::chong_han_lam::chong_han_lam;
use crate::algorithms::chong_han_lam::schedule::Variant;
use crate::algorithms::johnson_metaxas::{LABEL, critical_size, grow};
use crate::machine::{Array, Domain, Kind, Lane};
use crate::primitives::edge_lists::EdgeLists;
use crate::primitives::pointer_jumping::jump_lists;
use crate::primitives::probe::through;
use crate::primitives::sort::{LAST, Sorter};
use crate::primitives::{ElementFn, combine, lists};

pub const CONNECTIVITY: &str = "Connectivity";
pub const REGROUP: &str = "Regroup";

#[derive(Clone, Copy)]
pub enum Routine {
    /// With this B, or else the paper's.
    JohnsonMetaxas(Option<usize>),
    ChongHanLam,
}

/// What the five programs call.
#[derive(Clone, Copy)]
pub struct Tools {
    pub routine: Routine,
    pub sorter: Sorter,
}

#[derive(Clone, Copy)]
pub struct Components {
    pub graph: EdgeLists,
    pub forest: Array<bool>,
    /// An arc's twin if its edge is in the forest, and else the arc itself.
    pub back: Array<usize>,
    /// The least key of each vertex's component, and whether that is its own.
    pub label: Array<usize>,
    pub is_root: Array<bool>,
}

impl Components {
    /// The graph whose Euler tour goes round the forest, and passes the other arcs without crossing them.
    pub fn walkable(self) -> EdgeLists {
        EdgeLists { twin: self.back, ..self.graph }
    }
}

impl Tools {
    /// Of the graph, or of its `kept` arcs. Each vertex has a key of its own. The answer lives as long as `owner`.
    pub fn components(
        self,
        m: &Lane,
        owner: &Lane,
        graph: EdgeLists,
        kept: Option<Array<bool>>,
        (keys, key): (Kind, impl ElementFn<usize>),
    ) -> Components {
        let EdgeLists { vertices, arcs, edges, .. } = graph;
        let found = Components {
            graph,
            forest: owner.array("in tree: whether connectivity has taken this into its spanning forest", edges, false),
            back: owner.blank_array(arcs.kind, "back: this arc's twin if it is in the forest, or else itself", arcs),
            label: owner.blank_array(keys, "label: the least name in this one's connected component", vertices),
            is_root: owner.array("is root: whether its component's label is this one's own name", vertices, false),
        };
        m.expose(found);
        let m = m.span(CONNECTIVITY);
        self.find_forest(&m, working_copy(&m, graph, kept), found.forest);
        label(&m.span(LABEL), found, key);
        found
    }

    fn find_forest(self, m: &Lane, graph: EdgeLists, forest: Array<bool>) {
        match self.routine {
            Routine::JohnsonMetaxas(b) => {
                let b = b.unwrap_or(critical_size(graph.vertices.len.into()).count());
                lists::copy(m, grow(m, graph, b, self.sorter).mark, forest);
            }
            Routine::ChongHanLam => chong_han_lam(m, graph, Variant::Erew, self.sorter, forest),
        }
    }

    /// The same arcs and twins, each arc now in the ring of its `near` node, in the order of `key`. This one sorts.
    pub fn regroup(
        self,
        m: &Lane,
        owner: &Lane,
        old: EdgeLists,
        nodes: Domain,
        near: Array<usize>,
        key: Array<usize>,
    ) -> EdgeLists {
        let arcs = old.arcs;
        let new = EdgeLists {
            vertices: nodes,
            first: owner.array_of(arcs.kind, "new first: the first arc of this node's new ring, if any", nodes, None),
            next: owner.array_of(arcs.kind, "new next: the next arc in this arc's new ring", arcs, None),
            from: near,
            to: owner.blank_array(nodes.kind, "new to: the node that this arc leads to in the new graph", arcs),
            ..old
        };
        let m = m.span(REGROUP);
        let order = self.sorter.sorted(&m, arcs, (near, key));
        m.step("Each arc tells its twin its node, and a node's first arc reports to it.", order.domain, move |p| {
            let arc = p.read(order, p.id());
            let (node, back) = (p.read(near, arc), p.read(old.twin, arc));
            p.write(new.to, back, node);
            if p.id() == 0 || p.follow(order, p.id() - 1, near) != node {
                p.write(new.first, node, Some(arc));
            }
        });
        m.step("Each arc links to the one after it, and a node's last to its first.", order.domain, move |p| {
            let arc = p.read(order, p.id());
            let node = p.read(near, arc);
            let onward = (p.id() + 1 < order.len()).then(|| p.read(order, p.id() + 1));
            let successor = onward.filter(|&it| p.read(near, it) == node).or_else(|| p.read(new.first, node));
            p.write(new.next, arc, successor);
        });
        new
    }
}

/// Both routines use up their graph, and both begin by dropping its loops.
fn working_copy(m: &Lane, graph: EdgeLists, kept: Option<Array<bool>>) -> EdgeLists {
    let (nodes, arcs) = (graph.vertices.kind, graph.arcs);
    let copy = EdgeLists {
        first: m.array_like(graph.first, "working first: an arc of this component's ring, in a working copy", None),
        next: m.array_like(graph.next, "working next: the next arc in this arc's ring, in a working copy", None),
        twin: m.blank_array(arcs.kind, "working twin: the same edge from its other end, in a working copy", arcs),
        from: m.blank_array(nodes, "working from: the component that this arc leaves, in a working copy", arcs),
        to: m.blank_array(nodes, "working to: the component that this arc leads to, in a working copy", arcs),
        weight: m.unset_array(graph.weight.holds, "working weight: this arc's weight, in a working copy", arcs),
        ..graph
    };
    lists::copy(m, graph.first, copy.first);
    m.step("Each arc copies its record. One that takes no part becomes a loop.", arcs, move |p| {
        let me = p.id();
        let (next, twin) = (p.read(graph.next, me), p.read(graph.twin, me));
        let from = p.read(graph.from, me);
        let to = p.read(graph.to, me);
        let weight = p.read(graph.weight, me);
        let takes_part = kept.is_none_or(|kept| p.read(kept, me));
        p.write(copy.next, me, next);
        p.write(copy.twin, me, twin);
        p.write(copy.from, me, from);
        p.write(copy.to, me, if takes_part { to } else { from });
        p.write(copy.weight, me, weight);
    });
    copy
}

fn label(m: &Lane, found: Components, key: impl ElementFn<usize>) {
    let Components { graph, forest, back, label, is_root } = found;
    let EdgeLists { vertices, arcs, first, next, twin, edge, .. } = graph;
    m.step("One arc of each edge sees whether it is in the forest, and tells its twin.", arcs, move |p| {
        let (me, other) = (p.id(), p.read(twin, p.id()));
        if me < other {
            let is_in_forest = p.follow(edge, me, forest);
            p.write(back, me, if is_in_forest { other } else { me });
            p.write(back, other, if is_in_forest { me } else { other });
        }
    });
    let least = m.array_of(label.holds, "least: the least name seen so far on this arc's ring", arcs, LAST);
    m.step("Each node writes its name on its first arc.", vertices, move |p| {
        let own = key(p, p.id());
        if let Some(arc) = p.read(first, p.id()) {
            p.write(least, arc, own);
        }
    });

    jump_lists(m, least, arcs.len, (through(back, next), least), combine::min());
    m.step("Each node reads its component's least name from its first arc.", vertices, move |p| {
        let own = key(p, p.id());
        let name = p.read(first, p.id()).map_or(own, |arc| p.read(least, arc));
        p.write(label, p.id(), name);
        p.write(is_root, p.id(), name == own);
    });
}
