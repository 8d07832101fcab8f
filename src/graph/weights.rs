//! Weights that the reader has changed. The graph keeps the original of each.

use std::collections::BTreeMap;

use super::{Graph, Length};

/// New weights, by edge id.
pub type WeightChanges = BTreeMap<usize, f64>;

/// As short as it can be written without changing its value.
pub fn weight_label(weight: f64) -> String {
    let is_plain = weight == 0.0 || (1e-6..1e15).contains(&weight.abs());
    if is_plain { (weight + 0.0).to_string() } else { format!("{weight:e}") }
}

impl Graph {
    /// Makes each edge its own [`source`](super::Edge::source), which graphs made from this one inherit.
    pub fn make_source(&mut self) {
        self.inner.edge_weights_mut().zip(0..).for_each(|(length, id)| length.source = Some(id));
    }

    /// With these weights, and the original ones on all other edges.
    pub fn with_weights(&self, changes: &WeightChanges) -> Self {
        let mut graph = self.clone();
        for (id, length) in graph.inner.edge_weights_mut().enumerate() {
            let source = length.source;
            let (value, label) = length.original.take().map_or((length.value, length.label.clone()), |it| *it);
            *length = match changes.get(&id).filter(|&&new| new != value) {
                Some(&new) => {
                    let original = Some(Box::new((value, label)));
                    Length { value: new + 0.0, label: weight_label(new), source, original }
                }
                None => Length { value, label, source, original: None },
            };
        }
        graph
    }

    pub fn with_original_weights(&self) -> Self {
        self.with_weights(&WeightChanges::new())
    }

    pub fn weight_changes(&self) -> WeightChanges {
        self.edges().filter(|edge| edge.original.is_some()).map(|edge| (edge.id, edge.weight)).collect()
    }

    /// Whether the two differ at most in changed weights, positions and a proposed tree.
    pub fn has_same_original(&self, other: &Self) -> bool {
        let original = |edge: super::Edge| (edge.u, edge.v, edge.original_weight());
        self.inner.node_weights().eq(other.inner.node_weights())
            && self.edges().map(original).eq(other.edges().map(original))
    }
}
