//! The input graph: its generators, the places of its vertices, and the names of its parts.

mod entity;
mod generate;
mod layout;
mod names;
mod point;
mod proposal;
mod tree_layout;
mod weights;

use petgraph::graph::{NodeIndex, UnGraph};

pub use entity::EntityId;
pub use generate::Family;
pub use layout::layout;
pub use names::{NONE, Namer, Names};
pub use point::Point;
pub use tree_layout::tree_layout;
pub use weights::{WeightChanges, weight_label};

/// The limit on a weight. It is small enough that no sum of a graph's weights overflows.
pub const HEAVIEST: f64 = 1e300;

/// An undirected multigraph. Vertices and edges are numbered from 0, edges in the order of the input.
#[derive(Clone, Default)]
pub struct Graph {
    inner: UnGraph<String, Length>,
    /// Where the author put the vertices, if anywhere.
    pub positions: Option<Vec<Point>>,
    /// For verification: whether each edge is in the proposed tree.
    pub tree: Option<Vec<bool>>,
}

/// An edge's weight, and the way it was written.
#[derive(Clone, Debug)]
struct Length {
    value: f64,
    label: String,
    source: Option<usize>,
    original: Option<Box<(f64, String)>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge<'a> {
    pub id: usize,
    pub u: usize,
    pub v: usize,
    pub weight: f64,
    pub label: &'a str,
    /// In a graph that is made from the user's: the id of the user's edge whose weight this is.
    pub source: Option<usize>,
    /// If the reader has changed the weight: what it was, and its label.
    pub original: Option<&'a (f64, String)>,
}

impl Edge<'_> {
    pub fn original_weight(&self) -> f64 {
        self.original.map_or(self.weight, |original| original.0)
    }
}

/// One end's copy of an edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    pub from: usize,
    pub to: usize,
    pub edge: usize,
}

/// The largest graph that a caller accepts.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub vertices: usize,
    pub edges: usize,
    pub bytes: usize,
    /// Ends the sentence that refuses a larger one.
    pub advice: &'static str,
}

impl Limits {
    pub const COMMAND_LINE: Self = Self { vertices: 1 << 17, edges: 1 << 20, bytes: 64 << 20, advice: "" };
    pub const PLAYER: Self =
        Self { vertices: 2_000, edges: 20_000, bytes: 8 << 20, advice: "; `pram-mst run` takes larger graphs" };
}

impl std::fmt::Debug for Graph {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let edges: Vec<_> = self.edges().map(|edge| (edge.u, edge.v, edge.weight)).collect();
        write!(f, "{} vertices, {edges:?}", self.n())
    }
}

impl Graph {
    pub fn add_vertex(&mut self, name: impl Into<String>) -> usize {
        self.inner.add_node(name.into()).index()
    }

    pub fn add_edge(&mut self, u: usize, v: usize, weight: f64, label: impl Into<String>) {
        // Adding zero turns −0 into 0, so that the two tie.
        let length = Length { value: weight + 0.0, label: label.into(), source: None, original: None };
        self.inner.add_edge(NodeIndex::new(u), NodeIndex::new(v), length);
    }

    /// The same vertices in the same places, with other edges.
    pub fn with_edges<'a>(&self, edges: impl IntoIterator<Item = Edge<'a>>) -> Self {
        let mut graph = self.clone();
        graph.inner.clear_edges();
        graph.tree = None;
        for Edge { u, v, weight, label, source, original, .. } in edges {
            let original = original.cloned().map(Box::new);
            let length = Length { value: weight, label: label.into(), source, original };
            graph.inner.add_edge(NodeIndex::new(u), NodeIndex::new(v), length);
        }
        graph
    }

    /// With their ends, and no other vertex.
    pub fn first_edges(&self, count: usize) -> Self {
        let mut graph = Self::default();
        let mut ids = vec![None; self.n()];
        for edge in self.edges().take(count) {
            let [u, v] = [edge.u, edge.v].map(|end| *ids[end].get_or_insert_with(|| graph.add_vertex(self.name(end))));
            graph.add_edge(u, v, edge.weight, edge.label);
        }
        graph
    }

    pub fn n(&self) -> usize {
        self.inner.node_count()
    }

    pub fn m(&self) -> usize {
        self.inner.edge_count()
    }

    pub fn name(&self, vertex: usize) -> &str {
        &self.inner[NodeIndex::new(vertex)]
    }

    pub fn edge(&self, id: usize) -> Edge<'_> {
        let edge = &self.inner.raw_edges()[id];
        Edge {
            id,
            u: edge.source().index(),
            v: edge.target().index(),
            weight: edge.weight.value,
            label: &edge.weight.label,
            source: edge.weight.source,
            original: edge.weight.original.as_deref(),
        }
    }

    pub fn edges(&self) -> impl Iterator<Item = Edge<'_>> {
        (0..self.m()).map(|id| self.edge(id))
    }

    /// Both copies of every edge, grouped by vertex and in input order within each group.
    pub fn arcs(&self) -> Vec<Arc> {
        let mut lists = vec![Vec::new(); self.n()];
        for Edge { id: edge, u, v, .. } in self.edges() {
            lists[u].push(Arc { from: u, to: v, edge });
            lists[v].push(Arc { from: v, to: u, edge });
        }
        lists.concat()
    }

    /// Edge ids in the order (weight, position in the input), but with the edges of a proposed tree winning ties.
    pub fn edges_by_weight(&self) -> Vec<usize> {
        let outside = |id: usize| self.tree.as_ref().is_some_and(|tree| !tree[id]);
        let keys: Vec<(f64, bool)> = self.edges().map(|edge| (edge.weight, outside(edge.id))).collect();
        let mut ids: Vec<usize> = (0..self.m()).collect();
        ids.sort_by(|&a, &b| keys[a].0.total_cmp(&keys[b].0).then(keys[a].1.cmp(&keys[b].1)));
        ids
    }

    pub fn components(&self) -> usize {
        petgraph::algo::connected_components(&self.inner)
    }

    /// The total of these edges, without the stray last digits that adding decimals in binary leaves.
    pub fn total_weight(&self, edges: &[usize]) -> f64 {
        let mut sum = 0.0_f64;
        let mut lost = 0.0;
        for weight in edges.iter().map(|&id| self.edge(id).weight) {
            let next = sum + weight;
            lost += if sum.abs() >= weight.abs() { (sum - next) + weight } else { (weight - next) + sum };
            sum = next;
        }
        let total = sum + lost;
        if total.fract() == 0.0 { total } else { format!("{total:.14e}").parse().unwrap_or(total) }
    }

    /// A phrase such as "8 vertices, 16 edges and 1 component".
    pub fn summary(&self) -> String {
        use crate::prose::count;
        let (n, m) = (count(self.n(), "vertex"), count(self.m(), "edge"));
        format!("{n}, {m} and {}", count(self.components(), "component"))
    }

    /// petgraph's minimum spanning forest, as ascending edge ids.
    pub fn reference_forest(&self) -> Vec<usize> {
        use petgraph::data::Element;
        let ranked = self.inner.map(|_, _| (), |id, length| (length.value, id.index()));
        let edge_id = |element: Element<(), (f64, usize)>| match element {
            Element::Edge { weight, .. } => Some(weight.1),
            Element::Node { .. } => None,
        };
        let mut forest: Vec<usize> = petgraph::algo::min_spanning_tree(&ranked).filter_map(edge_id).collect();
        forest.sort_unstable();
        forest
    }
}
