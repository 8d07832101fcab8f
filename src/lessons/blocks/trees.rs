//! The trees that several blocks run on.

use crate::algorithms::loader::breadth_first_forest;
use crate::graph::{Graph, tree_layout};
use crate::lessons::Example;

pub const SMALL_TREE: Example = Example {
    name: "small-tree",
    title: "A small tree",
    vertices: "A, B, C, D, E, F, G, H",
    edges: "A B 4, A C 2, A D 7, B E 1, B F 5, D G 3, D H 6",
    settings: &[],
};

pub const DEEP_TREE: Example = Example {
    name: "deep-tree",
    title: "A deep tree",
    vertices: "A 0 15, B 14 15, C 28 15, D 42 15, E 56 6, F 70 6, G 84 0, H 98 0, I 84 14, J 56 26, K 70 26, L 84 30",
    edges: "A B 1, B C 2, C D 3, D E 4, E F 5, F G 6, G H 7, F I 8, D J 9, J K 10, K L 11",
    settings: &[],
};

/// The graph's breadth-first forest, drawn from the roots down unless it is a forest that its author has placed.
pub fn as_forest(graph: &Graph) -> Graph {
    let mut forest = breadth_first_forest(graph);
    if forest.m() < graph.m() || graph.positions.is_none() {
        let (roots, children) = children_in_ring_order(&forest);
        forest.positions = Some(tree_layout(roots, &children));
    }
    forest
}

/// Each vertex's children as its edge list has them, from the arc after the one to its parent.
pub fn children_in_ring_order(forest: &Graph) -> (Vec<usize>, Vec<Vec<usize>>) {
    let mut children = vec![Vec::new(); forest.n()];
    forest.arcs().iter().for_each(|arc| children[arc.from].push(arc.to));
    let (mut roots, mut seen) = (Vec::new(), vec![false; forest.n()]);
    for root in 0..forest.n() {
        let mut stack = Vec::from_iter((!seen[root]).then_some(root));
        roots.extend(&stack);
        while let Some(v) = stack.pop() {
            seen[v] = true;
            if let Some(at) = children[v].iter().position(|&other| seen[other]) {
                children[v].rotate_left(at + 1);
                children[v].pop();
            }
            stack.extend(&children[v]);
        }
    }
    (roots, children)
}
