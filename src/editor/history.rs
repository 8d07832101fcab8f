//! The graph that is being drawn, and the ones before and after it.

use std::collections::{HashMap, VecDeque};

use petgraph::unionfind::UnionFind;

use crate::formats::weight;
use crate::graph::{EntityId, Graph, Limits, Point};
use crate::primitives::edge_lists::VERTEX;
use crate::prose::quote;
use crate::scene::views::Placement;

const MOST_UNDOS: usize = 100;
/// The unit square is saved as a box with about the stage's shape.
const SAVED_WIDTH: f64 = 1000.0;
/// Of a picture that is drawn from nothing.
const WIDE: f64 = 3.0;

#[derive(Clone, Default, PartialEq)]
pub struct Sketch {
    pub names: Vec<String>,
    /// In the unit square.
    pub places: Vec<Point>,
    /// The shape that the square is stretched to, if the graph came with one.
    aspect: Option<f64>,
    /// Each weight is valid.
    pub edges: Vec<(usize, usize, String)>,
    /// If a tree was proposed for verification: whether each edge is in it. Edits may have left it unfinished.
    tree: Option<Vec<bool>>,
}

impl Sketch {
    pub fn of(graph: &Graph, Placement { points: places, aspect }: Placement) -> Self {
        let edges = graph.edges().map(|edge| (edge.u, edge.v, edge.label.into())).collect();
        let names = (0..graph.n()).map(|v| graph.name(v).into()).collect();
        Self { names, places, aspect: Some(aspect), edges, tree: graph.tree.clone() }
    }

    /// The ids of the proposed tree's edges, and those of them that had to be added to make it span the graph.
    pub fn spanning_tree(&self) -> Option<(Vec<usize>, Vec<usize>)> {
        let tree = self.tree.as_ref()?;
        let (own, others): (Vec<usize>, Vec<usize>) = (0..tree.len()).partition(|&id| tree[id]);
        let mut sets = UnionFind::new(self.names.len());
        let mut ids: Vec<usize> =
            own.into_iter().chain(others).filter(|&id| sets.union(self.edges[id].0, self.edges[id].1)).collect();
        ids.sort_unstable();
        let added = ids.iter().copied().filter(|&id| !tree[id]).collect();
        Some((ids, added))
    }

    fn keep_edges(&mut self, is_kept: &[bool]) {
        fn kept<T: Clone>(items: &[T], is_kept: &[bool]) -> Vec<T> {
            items.iter().zip(is_kept).filter(|(_, is_kept)| **is_kept).map(|(item, _)| item.clone()).collect()
        }
        self.edges = kept(&self.edges, is_kept);
        self.tree = self.tree.as_ref().map(|tree| kept(tree, is_kept));
    }

    /// The proposed tree on another graph: an edge is in it if the edge between the same names was.
    fn tree_on(&self, graph: &Graph) -> Option<Vec<bool>> {
        let pair = |u: &str, v: &str| [u.min(v).to_owned(), u.max(v).to_owned()];
        let mut flags = HashMap::<_, VecDeque<bool>>::new();
        for ((u, v, _), &flag) in self.edges.iter().zip(self.tree.as_ref()?) {
            flags.entry(pair(&self.names[*u], &self.names[*v])).or_default().push_back(flag);
        }
        let mut take = |ends| flags.get_mut(&ends).and_then(VecDeque::pop_front).unwrap_or(false);
        Some(graph.edges().map(|edge| take(pair(graph.name(edge.u), graph.name(edge.v)))).collect())
    }

    pub fn placement(&self) -> Placement {
        Placement { points: self.places.clone(), aspect: self.aspect.unwrap_or(WIDE) }
    }

    pub fn graph(&self) -> Graph {
        let mut graph = Graph::default();
        self.names.iter().for_each(|name| _ = graph.add_vertex(name));
        self.edges.iter().for_each(|(u, v, label)| graph.add_edge(*u, *v, weight(label).unwrap_or(1.0), label));
        let height = SAVED_WIDTH / self.aspect.unwrap_or(WIDE);
        graph.positions = Some(
            self.places.iter().map(|at| Point::new((at.x * SAVED_WIDTH).round(), (at.y * height).round())).collect(),
        );
        graph
    }

    /// Of a grid of places, the one that is furthest from every vertex.
    fn free_place(&self) -> Point {
        let room = |place: &Point| {
            self.places
                .iter()
                .map(|&other| Point::new(3.0 * (other.x - place.x), other.y - place.y).length())
                .fold(9.0, f64::min)
        };
        let grid = (0..75).map(|k| Point::new(f64::from(k % 15) / 14.0, f64::from(k / 15) / 4.0));
        grid.rev().max_by(|a, b| room(a).total_cmp(&room(b))).unwrap_or_default()
    }

    pub fn add_vertex(&mut self, place: Option<Point>) -> Result<(), String> {
        if self.names.len() == Limits::PLAYER.vertices {
            return Err(format!("the player's limit is {} vertices", Limits::PLAYER.vertices));
        }
        let mut candidates = ('A'..='Z').map(String::from).chain((1..).map(|number| number.to_string()));
        self.names.extend(candidates.find(|name| !self.names.contains(name)));
        self.places.push(place.unwrap_or_else(|| self.free_place()));
        Ok(())
    }

    pub fn add_edge(&mut self, u: usize, v: usize) -> Result<(), String> {
        if self.edges.len() == Limits::PLAYER.edges {
            return Err(format!("the player's limit is {} edges", Limits::PLAYER.edges));
        }
        self.edges.push((u, v, (self.edges.len() + 1).to_string()));
        if let Some(tree) = &mut self.tree {
            tree.push(false);
        }
        Ok(())
    }

    pub fn relabel(&mut self, EntityId { kind, index }: EntityId, text: &str) -> Result<(), String> {
        let text = crate::prose::clip(text.replace(char::is_control, " ").trim(), 1000);
        match kind {
            VERTEX if text.is_empty() => return Err("a vertex needs a name".into()),
            VERTEX if text != self.names[index] && self.names.contains(&text) => {
                return Err(format!("another vertex is called {}", quote(&text)));
            }
            VERTEX => self.names[index] = text,
            _ => self.edges[index].2 = weight(&text).map(|_| text)?,
        }
        Ok(())
    }

    pub fn delete(&mut self, EntityId { kind, index }: EntityId) {
        if kind != VERTEX {
            return self.keep_edges(&Vec::from_iter((0..self.edges.len()).map(|id| id != index)));
        }
        self.names.remove(index);
        self.places.remove(index);
        self.keep_edges(&Vec::from_iter(self.edges.iter().map(|&(u, v, _)| u != index && v != index)));
        self.edges.iter_mut().flat_map(|(u, v, _)| [u, v]).filter(|end| **end > index).for_each(|end| *end -= 1);
    }

    /// Vertices keep their places by name. If many are new, the whole graph is laid out afresh.
    pub fn become_like(&mut self, graph: &Graph) {
        let known: HashMap<&str, Point> =
            self.names.iter().map(String::as_str).zip(self.places.iter().copied()).collect();
        let old: Vec<Option<Point>> = (0..graph.n()).map(|v| known.get(graph.name(v)).copied()).collect();
        if graph.positions.is_some() || old.iter().filter(|place| place.is_none()).count() > 4 {
            *self = Self { tree: self.tree_on(graph), ..Self::of(graph, Placement::of(graph)) };
            return;
        }
        let mut place = |old: Option<Point>| {
            let place = old.unwrap_or_else(|| self.free_place());
            self.places.push(place);
            place
        };
        let points = old.into_iter().map(&mut place).collect();
        *self = Self { tree: self.tree_on(graph), ..Self::of(graph, Placement { points, ..self.placement() }) };
    }
}

pub struct History {
    /// Never empty.
    sketches: Vec<Sketch>,
    at: usize,
    pub revision: usize,
}

impl History {
    pub fn new(sketch: Sketch) -> Self {
        Self { sketches: vec![sketch], at: 0, revision: 0 }
    }

    pub fn present(&self) -> &Sketch {
        &self.sketches[self.at]
    }

    pub fn can_move(&self) -> (bool, bool) {
        (self.at > 0, self.at + 1 < self.sketches.len())
    }

    pub fn change(&mut self, change: impl FnOnce(&mut Sketch) -> Result<(), String>) -> Result<(), String> {
        let mut changed = self.present().clone();
        change(&mut changed).map(|()| self.amend(true, |sketch| *sketch = changed))
    }

    /// Unless it `is_fresh`, the change is undone together with the one before it.
    pub fn amend(&mut self, is_fresh: bool, change: impl FnOnce(&mut Sketch)) {
        let mut changed = self.present().clone();
        change(&mut changed);
        if changed != *self.present() {
            self.sketches.truncate(self.at + usize::from(is_fresh || self.at == 0));
            self.sketches.push(changed);
            self.sketches.drain(..self.sketches.len().saturating_sub(MOST_UNDOS + 1));
            (self.at, self.revision) = (self.sketches.len() - 1, self.revision + 1);
        }
    }

    pub fn undo(&mut self) {
        (self.at, self.revision) = (self.at.saturating_sub(1), self.revision + 1);
    }

    pub fn redo(&mut self) {
        (self.at, self.revision) = ((self.at + 1).min(self.sketches.len() - 1), self.revision + 1);
    }
}
