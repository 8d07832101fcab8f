//! What a reader is told by the user, and what it tells back.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::error::ReadError;
use crate::graph::Graph;
use crate::prose::{clip, count};

/// So many edges are shown back, which is enough to see whether the columns were understood.
const EDGES_SHOWN: usize = 3;

/// What a row of a table stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Layout {
    /// An edge
    Edges,
    /// A row of an adjacency matrix
    Matrix,
    /// A vertex and its neighbours, each perhaps with a weight
    Neighbours,
}

/// What the user has settled. Columns go by name, or by number from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(default)]
pub struct Choices {
    /// A column or an attribute, or `none`.
    pub weight: Option<String>,
    /// Two columns with a comma between them, or one that holds both ends.
    pub ends: Option<String>,
    pub layout: Option<Layout>,
    pub header: Option<bool>,
}

/// A graph, and how its reader came by it.
#[derive(Debug, Default)]
pub struct Reading {
    pub graph: Graph,
    pub format: &'static str,
    /// Where the weights came from, and the like.
    pub notes: Vec<String>,
    /// Why this may not be the graph that was meant.
    pub doubts: Vec<ReadError>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    From,
    To,
    Both,
    Weight,
    Unused,
}

/// The first rows as they were understood, even if the file was refused.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Preview {
    /// None if the format leaves no choice.
    pub layout: Option<Layout>,
    /// None if the notation has no header.
    pub header: Option<bool>,
    /// With `Layout::Edges` the file's own, and otherwise those of the edges that were found.
    pub columns: Vec<(String, Role)>,
    /// Each with its line, what it was taken for unless that is an edge, and its cells.
    pub rows: Vec<(Option<usize>, &'static str, Vec<String>)>,
    /// How many rows are not shown.
    pub more: usize,
    /// The attributes that could be the weight.
    pub attributes: Vec<String>,
    pub weight: Option<String>,
}

impl Preview {
    pub(super) const ROWS: usize = 50;
    pub(super) const COLUMNS: usize = 30;
}

impl Reading {
    /// What was read, for the user to check.
    pub fn summary(&self) -> String {
        let graph = &self.graph;
        let loops = graph.edges().filter(|edge| edge.u == edge.v).count();
        let pairs = graph.edges().filter(|edge| edge.u != edge.v).map(|edge| (edge.u.min(edge.v), edge.u.max(edge.v)));
        let parallel = graph.m() - loops - pairs.collect::<HashSet<_>>().len();
        let oddities = [(loops, "loop"), (parallel, "parallel edge")].into_iter().filter(|odd| odd.0 > 0);
        let oddities: String = oddities.map(|(many, what)| format!(", with {}", count(many, what))).collect();
        let name = |vertex| clip(graph.name(vertex), 30);
        let shown =
            graph.edges().take(EDGES_SHOWN).map(|it| format!("{}–{} ({})", name(it.u), name(it.v), clip(it.label, 30)));
        let edges = (graph.m() > 0).then(|| {
            let opening = if graph.m() > EDGES_SHOWN { "First edges" } else { "Edges" };
            format!("{opening}: {}.", shown.collect::<Vec<_>>().join(", "))
        });
        let size = format!("Read {}: {}{oddities}.", self.format, graph.summary());
        [size].into_iter().chain(self.notes.iter().cloned()).chain(edges).collect::<Vec<_>>().join(" ")
    }
}
