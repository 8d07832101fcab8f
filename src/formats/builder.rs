//! Collects what a reader finds, and holds it to the limits before anything large is allocated.

use std::collections::{HashMap, HashSet};

use super::attributes::{Attributes, NO_WEIGHT, WEIGHT_NAMES};
use super::error::ReadError;
use super::numbers::{is_number, is_same_unit, is_whole, quantity, weight};
use super::reading::{Preview, Reading};
use super::text::{composed, is_among};
use crate::graph::{Graph, Limits, Point};
use crate::prose::{count, list, quote};

/// Its value, and how it was written.
type Weight = (f64, String);

/// More than this would bury the first.
const MOST_DOUBTS: usize = 5;

struct Vertex {
    name: String,
    place: Option<Point>,
}

pub struct Builder {
    pub limits: Limits,
    pub format: &'static str,
    pub attributes: Attributes,
    pub notes: Vec<String>,
    pub doubts: Vec<ReadError>,
    pub preview: Preview,
    /// The editor's files keep their names letter for letter.
    pub is_verbatim: bool,
    /// Whether the file lists or counts its vertices, so that a graph with no edge can be what it means.
    pub has_vertex_list: bool,
    /// Whether only their places on a line say which words are the ends.
    pub goes_by_position: bool,
    /// Whether each line has a vertex and then its neighbours.
    pub lists_neighbours: bool,
    pub edges: Vec<(usize, usize, Option<Weight>)>,
    /// Each edge's line, where the reader is one of sheets.
    pub lines: Vec<usize>,
    ids: HashMap<String, usize>,
    vertices: Vec<Vertex>,
    /// The first weight, which sets the unit for all.
    first_weight: Option<String>,
}

impl Builder {
    pub fn new(limits: Limits, wanted: Option<&str>) -> Self {
        let mut attributes = Attributes::default();
        attributes.wanted = wanted.map(String::from);
        Self {
            limits,
            format: "",
            attributes,
            notes: Vec::new(),
            doubts: Vec::new(),
            preview: Preview::default(),
            is_verbatim: false,
            has_vertex_list: false,
            goes_by_position: false,
            lists_neighbours: false,
            edges: Vec::new(),
            lines: Vec::new(),
            ids: HashMap::new(),
            vertices: Vec::new(),
            first_weight: None,
        }
    }

    pub fn n(&self) -> usize {
        self.vertices.len()
    }

    pub fn m(&self) -> usize {
        self.edges.len()
    }

    pub fn name(&self, vertex: usize) -> &str {
        &self.vertices[vertex].name
    }

    /// A second one about the same line and choice mostly follows from the first.
    pub fn doubt(&mut self, doubt: ReadError) {
        if self.doubts.len() < MOST_DOUBTS
            && self.doubts.iter().all(|other| other.line != doubt.line || other.option != doubt.option)
        {
            self.doubts.push(doubt);
        }
    }

    /// Refuses a size that a header promises, if it is past the limits.
    pub fn expect(&self, n: u64, m: u64) -> Result<(), String> {
        let Limits { vertices, edges, advice, .. } = self.limits;
        match [(n, vertices, "vertices"), (m, edges, "edges")].into_iter().find(|size| size.0 > size.1 as u64) {
            Some((size, most, what)) => Err(format!("the graph has {size} {what}, and the limit is {most}{advice}")),
            None => Ok(()),
        }
    }

    pub fn check_edge_count(&self, promised: u64, found: usize) -> Result<(), String> {
        match promised == found as u64 {
            true => Ok(()),
            false => Err(format!("the header promises {promised} edges, but the file has {found}")),
        }
    }

    fn find(&self, id: &str) -> Option<usize> {
        let by_normal_form = || self.ids.get(&composed(id)).filter(|_| !self.is_verbatim);
        self.ids.get(id).or_else(by_normal_form).copied()
    }

    fn add(&mut self, id: &str) -> Result<usize, String> {
        let vertex = self.vertices.len();
        if vertex == self.limits.vertices {
            return Err(format!("more than the limit of {vertex} vertices{}", self.limits.advice));
        }
        self.ids.insert(id.into(), vertex);
        if !self.is_verbatim && !id.is_ascii() {
            self.ids.entry(composed(id)).or_insert(vertex);
        }
        self.vertices.push(Vertex { name: id.into(), place: None });
        Ok(vertex)
    }

    /// The vertex with this id, which is added if it is new.
    pub fn vertex(&mut self, id: &str) -> Result<usize, String> {
        self.find(id).map_or_else(|| self.add(id), Ok)
    }

    /// For formats in which each vertex is declared once.
    pub fn declare(&mut self, id: &str) -> Result<usize, String> {
        self.has_vertex_list = true;
        match self.ids.get(id).filter(|&&known| self.name(known) == id || id.is_ascii()) {
            Some(_) => Err(format!("two vertices have the id {}", quote(id))),
            None => self.add(id),
        }
    }

    pub fn declared(&self, id: &str) -> Result<usize, String> {
        let n = self.vertices.len();
        self.find(id).ok_or_else(|| format!("an edge ends at {}, which is not one of the {n} vertices", quote(id)))
    }

    /// For formats in which an id is an integer, so that `01` and `+1` are `1`.
    pub fn numbered(&self, word: &str) -> Result<usize, String> {
        let is_plain = is_whole(word) && !word.starts_with('0');
        match word.parse::<u64>() {
            Ok(number) if !is_plain => self.declared(&number.to_string()),
            _ => self.declared(word),
        }
    }

    pub fn number_vertices(&mut self, first: u64, n: u64) -> Result<(), String> {
        self.expect(n, 0)?;
        self.has_vertex_list = true;
        (first..first + n).try_for_each(|id| self.vertex(&id.to_string()).map(drop))
    }

    pub fn label(&mut self, vertex: usize, label: &str) {
        if !label.trim().is_empty() {
            self.vertices[vertex].name = crate::prose::clip(label, 1000);
        }
    }

    /// Downwards is positive. A place that is no pair of plain numbers is ignored.
    pub fn place(&mut self, vertex: usize, x: &str, y: &str, y_sign: f64) {
        let coordinate = |word: &str| word.trim().parse::<f64>().ok().filter(|value| value.abs() < 1e15);
        self.vertices[vertex].place = coordinate(x).zip(coordinate(y)).map(|(x, y)| Point::new(x, y * y_sign + 0.0));
    }

    pub fn edge(&mut self, u: usize, v: usize, word: Option<&str>) -> Result<(), String> {
        if self.edges.len() == self.limits.edges {
            return Err(format!("more than the limit of {} edges{}", self.limits.edges, self.limits.advice));
        }
        self.edges.push((u, v, None));
        self.weigh(self.edges.len() - 1, word)
    }

    pub fn weigh(&mut self, edge: usize, word: Option<&str>) -> Result<(), String> {
        let Some(word) = word.map(str::trim).filter(|word| !word.is_empty()) else { return Ok(()) };
        let (number, unit) = quantity(word).unwrap_or((word, ""));
        let value = weight(number)?;
        let first = self.first_weight.get_or_insert_with(|| word.into());
        if !is_same_unit(unit, quantity(first).map_or("", |first| first.1)) {
            let likeness = if is_number(first) { "a plain number like" } else { "in the unit of" };
            let advice = "give all in one unit, or all without";
            return Err(format!("the weight {} is not {likeness} the first, {}; {advice}", quote(word), quote(first)));
        }
        self.edges[edge].2 = Some((value, number.into()));
        Ok(())
    }

    pub fn finish(mut self) -> Result<Reading, ReadError> {
        let is_missed = |wanted: &&str| self.attributes.sources.is_empty() && self.m() > 0 && *wanted != NO_WEIGHT;
        if let Some(wanted) = self.attributes.wanted.as_deref().filter(is_missed) {
            return Err(self.attributes.no_such_weight(wanted));
        }
        let mut graph = self.named_vertices();
        let places: Option<Vec<Point>> = self.vertices.iter().map(|vertex| vertex.place).collect();
        graph.positions = places.filter(|all| all.iter().any(|&it| it != all[0]));
        self.account_for_weights();
        for (u, v, weight) in self.edges {
            let (value, label) = weight.unwrap_or((1.0, "1".into()));
            graph.add_edge(u, v, value, label);
        }
        Ok(Reading { graph, format: self.format, notes: self.notes, doubts: self.doubts })
    }

    fn named_vertices(&mut self) -> Graph {
        let mut graph = Graph::default();
        let mut taken = HashSet::new();
        let mut renamed = 0;
        for (id, vertex) in self.vertices.iter().enumerate() {
            let plain = if self.is_verbatim { vertex.name.clone() } else { composed(&vertex.name) };
            let plain = plain.replace(char::is_control, " ");
            let mut name = Some(plain.trim()).filter(|name| !name.is_empty()).unwrap_or("?").to_owned();
            while !taken.insert(name.clone()) {
                (name, renamed) = (format!("{name} ({})", id + 1), renamed + 1);
            }
            graph.add_vertex(name);
        }
        if renamed > 0 {
            self.notes.push(format!("To tell equal names apart, {} got a number.", count(renamed, "vertex")));
        }
        graph
    }

    fn account_for_weights(&mut self) {
        self.doubts.extend(self.attributes.doubt());
        let sources = list(self.attributes.sources.iter().map(|name| quote(name)), 4);
        if !self.attributes.sources.is_empty() {
            self.notes.push(format!("The weights come from {sources}."));
        }
        let Some(&(u, v, _)) = self.edges.iter().find(|edge| edge.2.is_none()) else { return };
        let unweighted = count(self.edges.iter().filter(|edge| edge.2.is_none()).count(), "edge");
        self.notes.push(format!("With no weight given, {unweighted} got the weight 1."));
        // A missing `weight` or `len` is 1 by the formats' own custom, but a missing label is more likely a mistake.
        if self.lines.is_empty()
            && self.attributes.sources.iter().any(|name| !is_among(name, &WEIGHT_NAMES) && name != "len")
        {
            let edge = format!("the edge from {} to {}", quote(self.name(u)), quote(self.name(v)));
            self.doubts.push(format!("{edge} has no number in {sources}, and got the weight 1; give it one").into());
        }
    }
}
