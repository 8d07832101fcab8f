//! The input of an algorithm.

use super::{Error, ErrorKind};
use crate::graph::{self, HEAVIEST, Limits};

const LIMITS: Limits = Limits::COMMAND_LINE;

/// An undirected graph with weighted edges. Loops and parallel edges are allowed.
///
/// Vertices are numbered from 0. So are edges, in the order in which they were given. A graph has at most 2¹⁷
/// vertices and 2²⁰ edges, and each weight is a number between −10³⁰⁰ and 10³⁰⁰.
#[derive(Clone, Debug)]
pub struct Graph {
    pub(super) inner: graph::Graph,
    warnings: Vec<String>,
}

impl Graph {
    /// A graph of `vertices` vertices, with an edge for each `(u, v, weight)`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::InvalidGraph`] if an edge ends at no vertex, a weight is out of range, or the graph is too large.
    pub fn new(vertices: usize, edges: impl IntoIterator<Item = (usize, usize, f64)>) -> Result<Self, Error> {
        let invalid = |message: String| Err(Error::new(ErrorKind::InvalidGraph, message));
        if vertices > LIMITS.vertices {
            return invalid(format!("the graph has more than the limit of {} vertices", LIMITS.vertices));
        }
        let mut inner = graph::Graph::default();
        for vertex in 0..vertices {
            inner.add_vertex(vertex.to_string());
        }
        for (id, (u, v, weight)) in edges.into_iter().enumerate() {
            if id == LIMITS.edges {
                return invalid(format!("the graph has more than the limit of {} edges", LIMITS.edges));
            }
            if u.max(v) >= vertices {
                return invalid(format!("edge {id} ends at vertex {}, but the vertices are 0..{vertices}", u.max(v)));
            }
            if !(-HEAVIEST..=HEAVIEST).contains(&weight) {
                return invalid(format!("edge {id} has the weight {weight:e}, which is no number within ±1e300"));
            }
            inner.add_edge(u, v, weight, weight.to_string());
        }
        Ok(Self { inner, warnings: Vec::new() })
    }

    /// As [`Graph::new`], with the vertices from 0 to the greatest that an edge names.
    pub fn from_edges(edges: impl IntoIterator<Item = (usize, usize, f64)>) -> Result<Self, Error> {
        let edges: Vec<_> = edges.into_iter().take(LIMITS.edges + 1).collect();
        let vertices = edges.iter().map(|&(u, v, _)| u.max(v).saturating_add(1)).max().unwrap_or(0);
        Self::new(vertices, edges)
    }

    /// Reads the bytes of a graph file, such as an edge list, CSV, DOT or GraphML. The format is told from the content.
    ///
    /// It needs the feature `formats`. Show [`Graph::warnings`] to the user afterwards.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::InvalidGraph`], with [`Error::line`] if one line is at fault.
    #[cfg(feature = "formats")]
    pub fn read(bytes: impl AsRef<[u8]>) -> Result<Self, Error> {
        let reading = graph::Graph::read(bytes.as_ref(), LIMITS, &Default::default())
            .map_err(|error| Error::new(ErrorKind::InvalidGraph, &error).at_line(error.line))?;
        Ok(Self { inner: reading.graph, warnings: reading.doubts.iter().map(ToString::to_string).collect() })
    }

    /// Reasons why a graph that was read from a file may not be the one that its author meant.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.inner.n()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.inner.m()
    }

    /// The name that the file gave this vertex, or else its number. `None` if there is no such vertex.
    pub fn vertex_name(&self, vertex: usize) -> Option<&str> {
        (vertex < self.inner.n()).then(|| self.inner.name(vertex))
    }

    /// The ends and the weight of this edge. `None` if there is no such edge.
    pub fn edge(&self, id: usize) -> Option<(usize, usize, f64)> {
        (id < self.inner.m()).then(|| self.inner.edge(id)).map(|edge| (edge.u, edge.v, edge.weight))
    }
}
