//! The vertices grouped by component, for sentences and pictures alike.

use petgraph::unionfind::UnionFind;

use crate::explanation::{Change, Explanation, Sentence, say};
use crate::graph::{EntityId, Graph};

pub struct Components {
    /// For each vertex, the vertex after which its component is named.
    pub leaders: Vec<usize>,
    members: Vec<Vec<usize>>,
}

impl Components {
    pub fn new(leaders: Vec<usize>) -> Self {
        let mut members = vec![Vec::new(); leaders.len()];
        leaders.iter().enumerate().for_each(|(v, &leader)| members[leader].push(v));
        Self { leaders, members }
    }

    /// What these edges join. Each is named after the last of `names` that is in it, or else after its first vertex.
    pub fn joined_by(
        graph: &Graph,
        edges: impl IntoIterator<Item = usize>,
        names: impl IntoIterator<Item = usize>,
    ) -> Self {
        let mut sets = UnionFind::new(graph.n());
        edges.into_iter().map(|id| graph.edge(id)).for_each(|edge| _ = sets.union(edge.u, edge.v));
        let labels = sets.into_labeling();
        let mut name = vec![0; graph.n()];
        (0..graph.n()).rev().chain(names).for_each(|v| name[labels[v]] = v);
        Self::new(labels.iter().map(|&label| name[label]).collect())
    }

    /// All that are in the same component as `v`.
    pub fn members(&self, v: usize) -> &[usize] {
        &self.members[self.leaders[v]]
    }

    pub fn entities(&self, v: usize) -> impl Iterator<Item = EntityId> + use<'_> {
        self.members(v).iter().map(|&member| EntityId::vertex(member))
    }

    /// "A", or "A’s component" if there is more to it.
    pub fn name(&self, now: &Change, v: usize) -> Sentence {
        if self.members(v).len() == 1 { now.vertex(v).into() } else { say!("{v}’s component", v = now.vertex(v)) }
    }

    /// Makes `v` the explanation's focus, and lights its component.
    pub fn focus(&self, explanation: Explanation, v: usize) -> Explanation {
        explanation.about(EntityId::vertex(v)).lights(self.entities(v))
    }

    /// The most arcs that the vertices of one component have between them, of those that `counts`.
    pub fn longest_list(&self, graph: &Graph, counts: impl Fn(usize) -> bool) -> usize {
        let mut lengths = vec![0; self.leaders.len()];
        let ends = graph.edges().filter(|edge| counts(edge.id)).flat_map(|edge| [edge.u, edge.v]);
        ends.for_each(|end| lengths[self.leaders[end]] += 1);
        lengths.into_iter().max().unwrap_or(0)
    }
}
