//! The one edge outside the tree that the pictures and the narration follow.

use crate::algorithms::verify::Verdict;
use crate::algorithms::verify::queries::Queries;
use crate::algorithms::verify::shunting::Shunting;
use crate::graph::Edge;
use crate::primitives::edge_lists::{EDGE, VERTEX, Weight};
use crate::scene::views::ViewContext;

/// The edge that is picked, or else the first violation once there is one, or else the last in the input.
pub fn followed<'a>(context: &ViewContext<'a>) -> Option<Edge<'a>> {
    let graph = &context.names.graph;
    let tree = graph.tree.as_ref()?;
    let violation = || context.flagged(context.find::<Verdict>()?.light).first().copied();
    let others = || graph.edges().filter(|edge| !tree[edge.id] && edge.u != edge.v);
    let is_picked = |edge: &Edge| {
        context.picked(EDGE) == Some(edge.id) || [edge.u, edge.v].map(Some).contains(&context.picked(VERTEX))
    };
    let usual = violation().map(|id| graph.edge(id)).or_else(|| others().last());
    usual.into_iter().chain(others()).find(is_picked).or(usual)
}

/// The edges of the given tree between two vertices, and the heaviest of them.
pub fn path_in_given_tree(context: &ViewContext, u: usize, v: usize) -> Option<(Vec<usize>, usize)> {
    let graph = &context.names.graph;
    let path = graph.path(u, v, |edge| graph.tree.as_ref().is_none_or(|tree| tree[edge]))?;
    let path: Vec<usize> = path.into_iter().map(|arc| arc.edge).collect();
    let heaviest =
        path.iter().copied().max_by(|&a, &b| graph.edge(a).weight.total_cmp(&graph.edge(b).weight).then(a.cmp(&b)))?;
    Some((path, heaviest))
}

/// The nodes of the Borůvka tree from each end up to just under their common ancestor, and that ancestor.
pub fn path_in_boruvka_tree(context: &ViewContext, u: usize, v: usize) -> Option<([Vec<usize>; 2], usize)> {
    let parent = context.all(context.find::<Shunting>()?.boruvka.parent);
    let climb = |leaf| std::iter::successors(Some(leaf), |&node: &usize| *parent.get(node)?).collect::<Vec<_>>();
    let mut ours = climb(u);
    let mut theirs = climb(v);
    let mut common = None;
    while !ours.is_empty() && ours.last() == theirs.last() {
        common = ours.pop().and(theirs.pop());
    }
    Some(([ours, theirs], common?))
}

/// The edge's two queries, each with its leaf and the heaviest weight that it has found so far.
pub fn halves(context: &ViewContext, edge: Edge) -> Vec<(usize, usize, Weight)> {
    let Some(Queries { edges, slot, best, .. }) = context.find() else { return Vec::new() };
    let (old_edge, from) = (context.all(edges.old_edge), context.all(edges.lists.from));
    let arcs =
        context.all(edges.lists.edge).into_iter().enumerate().filter(|&(_, id)| old_edge.get(id) == Some(&edge.id));
    arcs.filter_map(|(arc, _)| {
        context.get(slot, arc).and_then(|query| Some((query, from[arc], context.get(best, query)?)))
    })
    .collect()
}
