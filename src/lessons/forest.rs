//! What the lessons that find a forest share: how their programs start, and how their stories end.

use crate::algorithms::IN_FOREST;
use crate::algorithms::loader::load_edge_lists;
use crate::graph::{Graph, Thing};
use crate::machine::{Array, Machine, Program};
use crate::press::{Change, Mention, Press, Sentence, Subject, count, say};
use crate::primitives::edge_lists::EdgeLists;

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

pub fn tell_forest(now: &Change, mark: Array<bool>, why: Sentence) -> Press {
    let (graph, forest) = (&now.names.graph, now.flagged(mark));
    let edges = count("forest edges", forest.len(), "edge").lighting(forest.iter().map(|&edge| Thing::edge(edge)));
    let weight = Mention::new(graph.total_weight(&forest).to_string(), Subject::Total);
    let what = match graph.n() - forest.len() {
        1 => say!("Done: the minimum spanning tree has {edges} and weighs {weight}.", edges, weight),
        trees => say!(
            "Done: the minimum spanning forest has {edges} in {trees}, and weighs {weight}.",
            edges,
            trees = count("trees", trees, "tree"),
            weight
        ),
    };
    Press::new(what, why).writes(mark)
}
