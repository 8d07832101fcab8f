//! The three formats that a graph can be saved in. Each reads back as the same graph.

use serde::Deserialize;

use super::reading::Choices;
use super::saved::{HEADER, MARK, VERSION};
use super::text::is_comment;
use crate::graph::{Edge, Graph, Limits};
use crate::prose::json;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum SaveAs {
    Edges,
    Dot,
    Json,
}

impl Graph {
    pub fn save(&self, format: SaveAs) -> String {
        match format {
            SaveAs::Edges => format!("# {MARK}{VERSION}\n{}", self.edge_list()),
            SaveAs::Dot => self.dot(),
            SaveAs::Json => self.json(),
        }
    }

    /// Only the edges if that reads back the same, and otherwise with a header and every vertex first.
    pub fn edge_list(&self) -> String {
        let word = |v: usize| match self.name(v) {
            name if is_comment(name) || name.contains(|c: char| !c.is_alphanumeric() && !"_-.".contains(c)) => {
                format!("\"{}\"", name.replace('"', "\"\""))
            }
            name => name.to_owned(),
        };
        let edges: String =
            self.edges().map(|edge| format!("{} {} {}\n", word(edge.u), word(edge.v), edge.label)).collect();
        let reading = Self::read(edges.as_bytes(), Limits::PLAYER, &Choices::default());
        match reading.is_ok_and(|it| it.graph.is_same_as(self) && (it.doubts.is_empty() || self.n() == 0)) {
            true => edges,
            false => {
                format!("{HEADER}\n{}{edges}", (0..self.n()).map(|v| word(v) + "\n").collect::<String>())
            }
        }
    }

    /// For a generated graph, whose names need no quotes: its edges, and then its isolated vertices. If a reader would
    /// doubt that, as it doubts a graph with no edge, a comment above them says where they are from.
    pub fn numbered_edge_list(&self) -> String {
        let mut is_isolated = vec![true; self.n()];
        let mut text = String::new();
        for edge in self.edges() {
            (is_isolated[edge.u], is_isolated[edge.v]) = (false, false);
            text += &format!("{} {} {}\n", self.name(edge.u), self.name(edge.v), edge.label);
        }
        text.extend((0..self.n()).filter(|&v| is_isolated[v]).map(|v| format!("{}\n", self.name(v))));
        let reading = Self::read(text.as_bytes(), Limits::COMMAND_LINE, &Choices::default());
        let is_clear =
            reading.is_ok_and(|it| it.doubts.is_empty() && (it.graph.n(), it.graph.m()) == (self.n(), self.m()));
        if is_clear { text } else { format!("# {MARK}{VERSION}\n{text}") }
    }

    /// In names, edges and weights.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let edge = |edge: Edge| (edge.u, edge.v, edge.weight);
        (0..self.n()).map(|v| self.name(v)).eq((0..other.n()).map(|v| other.name(v)))
            && self.edges().map(edge).eq(other.edges().map(edge))
    }

    fn dot(&self) -> String {
        let id = |v: usize| format!("\"{}\"", self.name(v).replace('\\', "\\\\").replace('"', "\\\""));
        let place = |v: usize| {
            self.positions.as_ref().map_or(String::new(), |all| format!(" [pos=\"{},{}!\"]", all[v].x, 0.0 - all[v].y))
        };
        let vertices = (0..self.n()).map(|v| format!("  {}{};\n", id(v), place(v)));
        // Graphviz wants its own `weight` to be a small whole number, so the label carries ours.
        let edges =
            self.edges().map(|edge| format!("  {} -- {} [label=\"{}\"];\n", id(edge.u), id(edge.v), edge.label));
        // Places are in points. Without `inputscale`, neato takes them for inches.
        format!("// {MARK}{VERSION}\ngraph {{\n  inputscale=72;\n{}}}\n", vertices.chain(edges).collect::<String>())
    }

    fn json(&self) -> String {
        let place = |v: usize| {
            self.positions.as_ref().map_or(String::new(), |all| format!(r#","x":{},"y":{}"#, all[v].x, all[v].y))
        };
        let nodes: Vec<String> =
            (0..self.n()).map(|v| format!(r#"{{"id":{}{}}}"#, json(self.name(v)), place(v))).collect();
        let number = |edge: Edge| {
            if serde_json::from_str::<serde::de::IgnoredAny>(edge.label).is_ok() {
                edge.label.into()
            } else {
                edge.weight.to_string()
            }
        };
        let link = |edge: Edge| {
            format!(
                r#"{{"source":{},"target":{},"weight":{}}}"#,
                json(self.name(edge.u)),
                json(self.name(edge.v)),
                number(edge)
            )
        };
        let nodes = nodes.join(",\n");
        let links = self.edges().map(link).collect::<Vec<_>>().join(",\n");
        format!(
            "{{\"format\":\"pram-mst-graph\",\"version\":{VERSION},\"nodes\":[\n{nodes}\n],\"links\":[\n{links}\n]}}\n"
        )
    }
}
