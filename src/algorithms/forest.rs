//! How the programs that find a forest start and end.

use super::loader::load_edge_lists;
use crate::graph::Graph;
use crate::machine::{Array, Machine, Program, View};
use crate::primitives::edge_lists::EdgeLists;

/// The key of the array that flags the edges known to be in the forest.
pub const IN_FOREST: &str = "in forest";

/// The forest that a program is marking.
#[derive(Clone, Copy)]
pub struct Forest(pub Array<bool>);

/// The edges that the outermost program has marked so far.
pub fn marked_forest(view: &View) -> Vec<usize> {
    let flags = view.outline.keyed(IN_FOREST).and_then(|array| view.memory.raw(array)).unwrap_or_default();
    (0..flags.len()).filter(|&edge| flags[edge] != 0).collect()
}

/// How a set of edges differs from the minimum spanning forest.
pub struct Mistakes {
    pub extra: Vec<usize>,
    pub missing: Vec<usize>,
}

impl Mistakes {
    /// The edges are in ascending order.
    pub fn of(graph: &Graph, edges: &[usize]) -> Self {
        let forest = graph.reference_forest();
        let only = |ours: &[usize], theirs: &[usize]| {
            ours.iter().copied().filter(|edge| theirs.binary_search(edge).is_err()).collect()
        };
        Self { extra: only(edges, &forest), missing: only(&forest, edges) }
    }
}

/// A program that loads the graph, has `find` mark its forest, and declares that the result.
pub fn forest_program(
    m: Machine,
    graph: &Graph,
    find: impl AsyncFnOnce(&Machine, EdgeLists, Array<bool>) + 'static,
) -> Program {
    let lists = load_edge_lists(&m, graph);
    Box::pin(async move {
        let mark =
            m.array("in forest: whether this edge is known to be in the minimum spanning forest", lists.edges, false);
        m.expose(Forest(mark));
        m.key(IN_FOREST, mark);
        find(&m, lists, mark).await;
        m.result(mark);
    })
}
