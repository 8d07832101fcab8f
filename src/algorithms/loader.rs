//! Puts a graph in memory, in the form that the papers assume. This is the only code here that sees the host's graph.

use std::collections::VecDeque;

use crate::graph::Graph;
use crate::machine::{Array, Domain, Kind, Machine, Word};
use crate::primitives::Links;
use crate::primitives::edge_lists::{ARC, EDGE, EdgeLists, VERTEX, WEIGHT, Weight};

pub fn load_edge_lists(m: &Machine, graph: &Graph) -> EdgeLists {
    let arcs = graph.arcs();
    let mut first = vec![None; graph.n()];
    let mut next = Vec::with_capacity(arcs.len());
    for list in arcs.chunk_by(|a, b| a.from == b.from) {
        let start = next.len();
        first[list[0].from] = Some(start);
        next.extend((1..=list.len()).map(|offset| Some(start + offset % list.len())));
    }
    let mut twin = vec![0; arcs.len()];
    let mut earlier_copy = vec![None; graph.m()];
    for (id, arc) in arcs.iter().enumerate() {
        if let Some(other) = earlier_copy[arc.edge].replace(id) {
            (twin[id], twin[other]) = (other, id);
        }
    }
    let weights = ranks(graph);
    EdgeLists {
        vertices: Domain { len: graph.n(), kind: VERTEX },
        arcs: Domain { len: arcs.len(), kind: ARC },
        edges: Domain { len: graph.m(), kind: EDGE },
        first: m.load(ARC, "first: an arc of this vertex's ring, if it has one", VERTEX, &first),
        next: m.load(ARC, "next: the next arc in this arc's ring", ARC, &next),
        twin: m.load(ARC, "twin: the same edge as this arc, seen from its other end", ARC, &twin),
        from: m.load(
            VERTEX,
            "from: the vertex or component that this arc leaves",
            ARC,
            &arcs.iter().map(|arc| arc.from).collect::<Vec<_>>(),
        ),
        to: m.load(
            VERTEX,
            "to: the vertex or component that this arc leads to",
            ARC,
            &arcs.iter().map(|arc| arc.to).collect::<Vec<_>>(),
        ),
        weight: m.load(
            WEIGHT,
            "weight: the weight of this arc's edge, or ∞ if it is marked as useless",
            ARC,
            &arcs.iter().map(|arc| weights[arc.edge]).collect::<Vec<_>>(),
        ),
        edge: m.load(
            EDGE,
            "edge: the edge that this arc belongs to",
            ARC,
            &arcs.iter().map(|arc| arc.edge).collect::<Vec<_>>(),
        ),
    }
}

/// Which end of each edge was written first. Of a loop's two arcs, the first counts as going forward.
pub fn load_forward(m: &Machine, graph: &Graph) -> Array<bool> {
    let arcs = graph.arcs();
    let is_forward = |id: usize| {
        let is_second_of_loop = id > 0 && arcs[id - 1].edge == arcs[id].edge && arcs[id].from == arcs[id].to;
        arcs[id].from == graph.edge(arcs[id].edge).u && !is_second_of_loop
    };
    let flags: Vec<bool> = (0..arcs.len()).map(is_forward).collect();
    m.load(Kind::Flag, "forward: whether this arc leaves the first end of its edge", ARC, &flags)
}

/// For each edge, whether it is in the proposed tree.
pub fn load_tree(m: &Machine, graph: &Graph) -> Array<bool> {
    m.load(
        Kind::Flag,
        "in tree: whether this edge is in the proposed tree",
        EDGE,
        graph.tree.as_deref().unwrap_or(&vec![true; graph.m()]),
    )
}

fn ranks(graph: &Graph) -> Vec<Weight> {
    let mut ranks = vec![Weight::INFINITE; graph.m()];
    graph.edges_by_weight().into_iter().zip(0..).for_each(|(edge, rank)| ranks[edge] = Weight::decode(rank));
    ranks
}

// The building blocks take numbers, a list or a tree. These draw such an input from any graph.

pub fn load_weights(m: &Machine, graph: &Graph) -> Array<Weight> {
    m.load(WEIGHT, "weight: the weight of this edge", EDGE, &ranks(graph))
}

pub fn load_degrees(m: &Machine, graph: &Graph) -> Array<i32> {
    let mut degrees = vec![0; graph.n()];
    graph.arcs().iter().for_each(|arc| degrees[arc.from] += 1);
    m.load(Kind::Number, "value: this cell's number, which starts as its vertex's degree", VERTEX, &degrees)
}

/// A list for each component, through its vertices in the order in which a depth-first search meets them.
pub fn load_list(m: &Machine, graph: &Graph) -> Links {
    let arcs = graph.arcs();
    let mut next = vec![None; graph.n()];
    let mut seen = vec![false; graph.n()];
    // Starting from where the edges start keeps a path in the order in which it was written.
    for start in graph.edges().map(|edge| edge.u) {
        let mut stack = vec![start];
        let mut last = None;
        while let Some(v) = stack.pop() {
            if !std::mem::replace(&mut seen[v], true) {
                if let Some(last) = last.replace(v) {
                    next[last] = Some(v);
                }
                stack.extend(arcs_of(&arcs, v).rev().map(|arc| arcs[arc].to));
            }
        }
    }
    m.load(VERTEX, "next: the element after this one in its list", VERTEX, &next)
}

/// For each vertex, the arc to its parent in the breadth-first forest.
pub fn load_hooks(m: &Machine, graph: &Graph) -> Array<Option<usize>> {
    m.load(ARC, "hook: the arc from this vertex to its parent", VERTEX, &parent_arcs(graph))
}

/// For each vertex, its parent in the breadth-first forest. A root is its own parent.
pub fn load_parents(m: &Machine, graph: &Graph) -> Array<usize> {
    let arcs = graph.arcs();
    let parent = |(v, arc): (usize, Option<usize>)| arc.map_or(v, |arc| arcs[arc].to);
    m.load(
        VERTEX,
        "parent: a vertex above this one in its tree, or itself if it is a root",
        VERTEX,
        &parent_arcs(graph).into_iter().enumerate().map(parent).collect::<Vec<_>>(),
    )
}

/// For each vertex, whether it is a root of the breadth-first forest.
pub fn load_roots(m: &Machine, graph: &Graph) -> Array<bool> {
    m.load(
        Kind::Flag,
        "is root: whether this vertex is the root of its tree",
        VERTEX,
        &parent_arcs(graph).iter().map(Option::is_none).collect::<Vec<_>>(),
    )
}

/// The graph without the edges that are not in its breadth-first forest.
pub fn breadth_first_forest(graph: &Graph) -> Graph {
    let arcs = graph.arcs();
    let mut edges: Vec<usize> = parent_arcs(graph).into_iter().flatten().map(|arc| arcs[arc].edge).collect();
    edges.sort_unstable();
    graph.with_edges(edges.into_iter().map(|id| graph.edge(id)))
}

fn arcs_of(arcs: &[crate::graph::Arc], v: usize) -> std::ops::Range<usize> {
    arcs.partition_point(|arc| arc.from < v)..arcs.partition_point(|arc| arc.from <= v)
}

/// Each component's root is its first vertex.
fn parent_arcs(graph: &Graph) -> Vec<Option<usize>> {
    let arcs = graph.arcs();
    let mut entered_by = vec![None; graph.n()];
    let mut seen = vec![false; graph.n()];
    for root in 0..graph.n() {
        let mut queue = VecDeque::from_iter((!std::mem::replace(&mut seen[root], true)).then_some(root));
        while let Some(v) = queue.pop_front() {
            for arc in &arcs[arcs_of(&arcs, v)] {
                if !std::mem::replace(&mut seen[arc.to], true) {
                    entered_by[arc.to] = Some(arc.edge);
                    queue.push_back(arc.to);
                }
            }
        }
    }
    (0..graph.n()).map(|v| arcs_of(&arcs, v).find(|&arc| Some(arcs[arc].edge) == entered_by[v])).collect()
}
