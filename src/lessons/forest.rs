//! How the lessons that find a forest end.

use crate::explanation::{Change, Explanation, Mention, Sentence, Subject, count, say};
use crate::graph::EntityId;
use crate::machine::Array;

pub fn tell_forest(now: &Change, mark: Array<bool>, why: Sentence) -> Explanation {
    let (graph, forest) = (&now.names.graph, now.flagged(mark));
    let edges = count("forest edges", forest.len(), "edge").lighting(forest.iter().map(|&edge| EntityId::edge(edge)));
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
    Explanation::new(what, why).writes(mark)
}
