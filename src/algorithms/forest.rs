//! How the programs that find a forest start and end.

use super::loader::load_edge_lists;
use crate::graph::Graph;
use crate::machine::{Array, Machine, Program};
use crate::primitives::edge_lists::EdgeLists;

/// The key of the array that flags the edges known to be in the forest.
pub const IN_FOREST: &str = "in forest";

/// The forest that a program is marking.
#[derive(Clone, Copy)]
pub struct Forest(pub Array<bool>);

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
