//! Collects what a reader finds, and holds it to the limits before anything large is allocated.

use std::collections::{HashMap, HashSet};

use super::Reading;
use super::text::{ReadError, is_number, quote, weight};
use crate::graph::{Graph, Limits, Point};
use crate::prose::{count, list};

/// Its value, and how it was written.
type Weight = (f64, String);

/// The names of the weight, in order of preference.
pub const WEIGHT_NAMES: [&str; 2] = ["weight", "value"];

#[derive(Default)]
struct Vertex {
    name: String,
    place: Option<Point>,
}

pub struct Builder<'a> {
    pub limits: Limits,
    /// The column or attribute that the user has chosen as the weight.
    pub wanted: Option<&'a str>,
    pub notes: Vec<String>,
    pub columns: Vec<String>,
    ids: HashMap<String, usize>,
    vertices: Vec<Vertex>,
    edges: Vec<(usize, usize, Option<Weight>)>,
    sources: Vec<String>,
}

impl<'a> Builder<'a> {
    pub fn new(limits: Limits, wanted: Option<&'a str>) -> Self {
        let (notes, columns, ids, vertices, edges, sources) = Default::default();
        Self { limits, wanted, notes, columns, ids, vertices, edges, sources }
    }

    pub fn m(&self) -> usize {
        self.edges.len()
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

    /// The vertex with this id, which is added if it is new.
    pub fn vertex(&mut self, id: &str) -> Result<usize, String> {
        if let Some(&known) = self.ids.get(id) {
            return Ok(known);
        }
        if self.vertices.len() == self.limits.vertices {
            return Err(format!("more than the limit of {} vertices{}", self.limits.vertices, self.limits.advice));
        }
        self.ids.insert(id.into(), self.vertices.len());
        self.vertices.push(Vertex { name: id.into(), place: None });
        Ok(self.vertices.len() - 1)
    }

    /// For formats in which each vertex is declared once.
    pub fn declare(&mut self, id: &str) -> Result<usize, String> {
        if self.ids.contains_key(id) { Err(format!("two vertices have the id {}", quote(id))) } else { self.vertex(id) }
    }

    pub fn declared(&self, id: &str) -> Result<usize, String> {
        self.ids.get(id).copied().ok_or_else(|| {
            format!("an edge ends at {}, which is not one of the {} vertices", quote(id), self.vertices.len())
        })
    }

    pub fn number_vertices(&mut self, first: u64, n: u64) -> Result<(), String> {
        self.expect(n, 0)?;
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
        if let Some(word) = word.map(str::trim).filter(|word| !word.is_empty()) {
            self.edges[edge].2 = Some((weight(word)?, word.into()));
        }
        Ok(())
    }

    /// The weight among an edge's attributes. `fallbacks` count only if they are numbers.
    pub fn weight_among<'b>(&mut self, attributes: &[(&str, &'b str)], fallbacks: &[&str]) -> Option<&'b str> {
        for (name, _) in attributes.iter().filter(|(name, value)| name.len() <= 60 && is_number(value.trim())) {
            if self.columns.len() < 30 && !self.columns.iter().any(|known| known == name) {
                self.columns.push((*name).into());
                self.columns.sort();
            }
        }
        let named = |wanted: &str| {
            attributes.iter().rev().find(|(name, value)| name.eq_ignore_ascii_case(wanted) && !value.trim().is_empty())
        };
        let usual = || WEIGHT_NAMES.into_iter().find_map(named);
        let fallback = || fallbacks.iter().find_map(|name| named(name).filter(|(_, value)| is_number(value.trim())));
        let &(name, value) = self.wanted.map_or_else(|| usual().or_else(fallback), named)?;
        self.weights_from(name);
        Some(value)
    }

    pub fn weights_from(&mut self, name: &str) {
        if !self.sources.iter().any(|known| known == name) {
            self.sources.push(name.into());
        }
    }

    pub fn no_such_column(&self, wanted: &str) -> ReadError {
        let choices = list(self.columns.iter().map(|name| quote(name)), 8);
        ReadError {
            columns: self.columns.clone(),
            ..format!("there is no weight {}; the numbers in this file are {choices}", quote(wanted)).into()
        }
    }

    pub fn finish(mut self, format: &'static str) -> Result<Reading, ReadError> {
        if let Some(wanted) = self.wanted.filter(|_| self.sources.is_empty() && !self.edges.is_empty()) {
            return Err(self.no_such_column(wanted));
        }
        let (mut graph, mut taken, mut renamed) = (Graph::default(), HashSet::new(), 0);
        for (id, vertex) in self.vertices.iter().enumerate() {
            let plain = vertex.name.replace(char::is_control, " ");
            let mut name = Some(plain.trim()).filter(|name| !name.is_empty()).unwrap_or("?").to_owned();
            while !taken.insert(name.clone()) {
                (name, renamed) = (format!("{name} ({})", id + 1), renamed + 1);
            }
            graph.add_vertex(name);
        }
        graph.positions = self
            .vertices
            .iter()
            .map(|vertex| vertex.place)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.iter().any(|&it| it != all[0]));
        let unweighted = self.edges.iter().filter(|edge| edge.2.is_none()).count();
        if !self.sources.is_empty() {
            self.notes.push(format!("The weights come from {}.", list(self.sources.iter().map(|name| quote(name)), 4)));
        }
        if unweighted > 0 {
            let unused =
                list(self.columns.iter().filter(|name| !self.sources.contains(name)).map(|name| quote(name)), 4);
            let hint = if unweighted == self.edges.len() && !self.columns.is_empty() {
                format!(" You can choose {unused} as the weight instead.")
            } else {
                String::new()
            };
            self.notes.push(format!("With no weight given, {} got the weight 1.{hint}", count(unweighted, "edge")));
        }
        if renamed > 0 {
            self.notes.push(format!("To tell equal names apart, {} got a number.", count(renamed, "vertex")));
        }
        for (u, v, weight) in self.edges {
            let (value, label) = weight.unwrap_or((1.0, "1".into()));
            graph.add_edge(u, v, value, label);
        }
        Ok(Reading { graph, format, notes: self.notes, columns: self.columns })
    }
}
