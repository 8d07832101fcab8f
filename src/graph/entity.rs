//! One part of the input, by kind and index.

use crate::machine::Kind;
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};

/// A vertex, an arc, an edge or the like. Sentences, pictures and results all refer to the input by these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntityId {
    pub kind: Kind,
    pub index: usize,
}

impl EntityId {
    pub fn of(kind: Kind, index: usize) -> Option<Self> {
        Some(Self { kind, index })
    }

    pub fn vertex(index: usize) -> Self {
        Self { kind: VERTEX, index }
    }

    pub fn edge(index: usize) -> Self {
        Self { kind: EDGE, index }
    }

    pub fn arc(index: usize) -> Self {
        Self { kind: ARC, index }
    }
}
