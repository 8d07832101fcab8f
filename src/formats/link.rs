//! A graph in a link, as its saved JSON.

use super::packing::{pack, unpack};
use super::reading::{Choices, Reading};
use super::write::SaveAs;
use crate::graph::{Graph, Limits};

impl Graph {
    pub fn to_link(&self) -> String {
        pack(&self.save(SaveAs::Json))
    }

    pub fn from_link(link: &str, limits: Limits) -> Result<Reading, String> {
        const NOT_KEPT: &str = "this address names a graph that was too large for it, and that this browser does not have; open its file again";
        if link.starts_with("kept.") {
            return Err(NOT_KEPT.into());
        }
        Self::read(&unpack(link, "graph", limits.bytes)?, limits, &Choices::default())
            .map_err(|error| format!("the graph in this link cannot be read: {}", error.reason))
    }
}
