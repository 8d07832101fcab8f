//! What the pictures and the sentences both read from memory.

use std::iter::successors;

use crate::algorithms::chong_han_lam::team::Delivery;
use crate::algorithms::corollaries::biconnectivity::Linking;
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::tree::Tree;
use crate::algorithms::johnson_metaxas::Growth;
use crate::explanation::{Change, Mention};
use crate::graph::{EntityId, Graph};
use crate::machine::{Array, View};
use crate::primitives::sort::LAST;
use crate::scene::views::ViewContext;
use crate::sets::distinct;

/// A cell's value, unless it has not been written yet.
pub fn known(view: &View, array: Array<usize>, index: usize) -> Option<usize> {
    view.get(array, index).filter(|&value| value < LAST)
}

/// "A–B". Weights play no part here.
pub fn edge(now: &Change, edge: usize) -> Mention {
    Mention::of(EntityId::edge(edge), now.names.edge(edge))
}

/// The edges, or links, that a call to connectivity has taken so far.
pub fn taken(view: &View, call: Components) -> Vec<usize> {
    let mut taken = view.flagged(call.forest);
    taken.extend(view.find::<Growth>().into_iter().flat_map(|growth| view.flagged(growth.mark)));
    let delivered = view.find_all::<Delivery>().flat_map(|set| view.flagged(set.arcs));
    taken.extend(delivered.filter_map(|arc| view.get(call.graph.edge, arc)));
    distinct(taken)
}

/// An edge of the input that makes a link, and the two tree edges that it links.
#[derive(Clone, Copy)]
pub struct Link {
    pub edge: usize,
    pub ends: [usize; 2],
}

pub struct Rooted<'a> {
    pub tree: Tree,
    context: ViewContext<'a>,
    graph: &'a Graph,
    pub above: Vec<Option<usize>>,
}

impl<'a> Rooted<'a> {
    pub fn of(context: &ViewContext<'a>) -> Option<Self> {
        let (tree, graph) = (context.find::<Tree>()?, &context.names.graph);
        let above = (0..graph.n()).map(|v| context.get(tree.above, v).flatten()).collect();
        Some(Self { tree, context: *context, graph, above })
    }

    pub fn parent(&self, v: usize) -> Option<usize> {
        self.above[v].map(|edge| self.graph.edge(edge)).map(|edge| edge.u + edge.v - v)
    }

    /// From the vertex up to its root.
    pub fn way_up(&self, v: usize) -> impl Iterator<Item = usize> {
        successors(Some(v), |&v| self.parent(v))
    }

    pub fn children(&self) -> impl Iterator<Item = usize> {
        (0..self.above.len()).filter(|&v| self.above[v].is_some())
    }

    pub fn number(&self, v: usize) -> usize {
        known(&self.context, self.tree.preorder, v).unwrap_or(0)
    }

    pub fn size(&self, v: usize) -> usize {
        known(&self.context, self.tree.last, v).map_or(self.above.len(), |last| last + 1 - self.number(v))
    }

    pub fn is_under(&self, v: usize, top: usize) -> bool {
        (self.number(top)..self.number(top) + self.size(top)).contains(&self.number(v))
    }

    pub fn subtree(&self, top: usize) -> Vec<EntityId> {
        (0..self.above.len()).filter(|&v| self.is_under(v, top)).map(EntityId::vertex).collect()
    }

    /// The vertex under a tree edge.
    pub fn below(&self, edge: usize) -> Option<usize> {
        let edge = self.graph.edge(edge);
        [edge.u, edge.v].into_iter().find(|&end| self.above[end] == Some(edge.id))
    }

    /// The edges outside the tree, but no loops.
    pub fn closers(&self) -> impl Iterator<Item = usize> {
        self.graph.edges().filter(|edge| edge.u != edge.v && self.below(edge.id).is_none()).map(|edge| edge.id)
    }

    /// An edge outside the tree, from the subtree of `inner` to somewhere outside that of `outer`.
    pub fn way_out(&self, inner: usize, outer: usize) -> Option<usize> {
        let leaves = |from, to| self.is_under(from, inner) && !self.is_under(to, outer);
        self.closers().map(|id| self.graph.edge(id)).find(|it| leaves(it.u, it.v) || leaves(it.v, it.u)).map(|it| it.id)
    }

    /// The top of the cycle that an edge closes, and that cycle's edges.
    pub fn cycle(&self, closer: usize) -> (usize, Vec<EntityId>) {
        let edge = self.graph.edge(closer);
        let top = self.way_up(edge.u).find(|&it| self.is_under(edge.v, it)).unwrap_or(edge.u);
        let side = |end| self.way_up(end).take_while(|&it| it != top).filter_map(|it| self.above[it]);
        (top, side(edge.u).chain(side(edge.v)).chain([closer]).map(EntityId::edge).collect())
    }

    pub fn links(&self) -> Vec<Link> {
        let (context, twin) = (&self.context, self.tree.graph.twin);
        let Some(Linking { kept, near }) = context.find() else { return Vec::new() };
        let link = |arc: usize| {
            let back = context.get(twin, arc).filter(|&back| arc < back)?;
            let end = |arc| self.above[known(context, near, arc)?];
            Some(Link { edge: context.names.arcs[arc].edge, ends: [end(arc)?, end(back)?] })
        };
        context.flagged(kept).into_iter().filter_map(link).collect()
    }
}
