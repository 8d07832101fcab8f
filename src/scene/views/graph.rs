//! Vertices, edges, hook arrows and components.

use std::collections::HashMap;

use super::hull::{convex_hull, reaches};
use super::notes::{Note, draw_notes};
use super::{Placement, Sight};
use crate::graph::{Edge, Point};
use crate::primitives::edge_lists::{EDGE, VERTEX};
use crate::prose::list;
use crate::scene::color::{self, FAINT, INK, LINE, MUTED, PAPER, READ};
use crate::scene::{Color, Names, Rect, Scene, Shape, Target, bow_between, curve_until, text_width};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum EdgeLook {
    Hidden,
    Discarded,
    #[default]
    Plain,
    Forest,
    /// In question just now.
    Chosen,
}

#[derive(Clone, Default)]
pub struct VertexStyle {
    pub ring: Option<Color>,
    /// A few characters beside the vertex.
    pub note: Option<String>,
}

pub struct GraphPicture<'a> {
    names: &'a Names,
    pub positions: Vec<Point>,
    pub radius: f64,
    pub edges: Vec<EdgeLook>,
    /// A colour that overrides the one of an edge's look.
    pub accents: Vec<Option<Color>>,
    /// A word after an edge's weight.
    pub tags: Vec<Option<String>>,
    pub vertices: Vec<VertexStyle>,
    /// For each vertex, the vertex after which its component is named.
    pub leaders: Vec<usize>,
    /// The arcs to draw as arrows.
    pub hooks: Vec<usize>,
    pub show_weights: bool,
    area: Rect,
    /// Whether the vertices stand in their own places.
    pub draggable: bool,
    /// Each component is one disc, in the middle of its vertices.
    contracted: bool,
}

impl<'a> GraphPicture<'a> {
    pub fn new(sight: &Sight<'a>, area: Rect) -> Self {
        Self::placed(sight.names, sight.placement, area)
    }

    pub fn placed(names: &'a Names, placement: &Placement, area: Rect) -> Self {
        let (n, m) = (names.graph.n(), names.graph.m());
        Self {
            names,
            positions: placement.positions(area),
            radius: placement.radius(area),
            edges: vec![EdgeLook::Plain; m],
            accents: vec![None; m],
            tags: vec![None; m],
            vertices: vec![VertexStyle::default(); n],
            leaders: (0..n).collect(),
            hooks: Vec::new(),
            show_weights: area.w * area.h > 3000.0 * m as f64,
            area,
            draggable: true,
            contracted: false,
        }
    }

    /// Makes components of the vertices that these edges join, each named after its first vertex.
    pub fn join(&mut self, edges: impl IntoIterator<Item = usize>) {
        let mut sets = petgraph::unionfind::UnionFind::new(self.leaders.len());
        edges.into_iter().map(|id| self.names.graph.edge(id)).for_each(|edge| _ = sets.union(edge.u, edge.v));
        let mut first = HashMap::new();
        self.leaders = (0..self.leaders.len()).map(|v| *first.entry(sets.find_mut(v)).or_insert(v)).collect();
    }

    pub fn contracted(mut self) -> Self {
        for members in self.components() {
            let sum = members.iter().fold(Point::default(), |sum, &v| sum + self.positions[v]);
            members.iter().for_each(|&v| self.positions[v] = sum * (1.0 / members.len() as f64));
        }
        Self { contracted: true, draggable: false, ..self }
    }

    /// For each leader its members, and for any other vertex none.
    fn components(&self) -> Vec<Vec<usize>> {
        let mut components = vec![Vec::new(); self.leaders.len()];
        self.leaders.iter().enumerate().for_each(|(v, &leader)| components[leader].push(v));
        components
    }

    /// For each leader, its component's colour: its own, unless that is in use while another is free.
    pub fn hues(&self) -> Vec<Color> {
        let mut hues: Vec<Color> = (0..self.leaders.len()).map(color::group).collect();
        let mut used = Vec::new();
        for (leader, _) in
            self.components().into_iter().enumerate().filter(|(_, members)| members.len() > 1).take(color::GROUPS)
        {
            hues[leader] = (leader..).map(color::group).find(|hue| !used.contains(hue)).unwrap_or(hues[leader]);
            used.push(hues[leader]);
        }
        hues
    }

    pub fn draw(&self, scene: &mut Scene) {
        self.draw_around(scene, Scene::default());
    }

    /// With `extras` over the edges and under the vertices.
    pub fn draw_around(&self, scene: &mut Scene, extras: Scene) {
        let (components, hues) = (self.components(), self.hues());
        scene.say(|| self.in_words(&components));
        let radius = |v: usize| match components[self.leaders[v]].len() {
            size if self.contracted => self.radius * (size as f64).sqrt().sqrt().min(3.0),
            _ => self.radius,
        };
        if !self.contracted {
            components.iter().enumerate().filter(|(_, members)| members.len() > 1).for_each(|(leader, members)| {
                self.draw_hull(scene, leader, members, hues[leader]);
            });
            self.draw_branches(scene, &hues);
        }
        self.draw_edges(scene, radius);
        scene.items.extend(extras.items);
        for v in 0..self.positions.len() {
            self.draw_vertex(scene, v, radius(v), &components[self.leaders[v]], hues[self.leaders[v]]);
        }
        let note = |v: usize| {
            let (VertexStyle { ring, note }, radius) = (&self.vertices[v], radius(v));
            let in_sight = self.radius >= 8.0 && (!self.contracted || self.leaders[v] == v);
            let text = note.as_deref().filter(|_| in_sight)?;
            Some(Note { key: v, text, color: ring.unwrap_or(MUTED), center: self.positions[v], radius })
        };
        draw_notes(
            scene,
            self.area,
            (self.radius * 0.72).clamp(10.0, 16.0),
            (0..self.positions.len()).filter_map(note),
        );
    }

    /// An arrow's way between two vertices, arched just enough to miss the others.
    pub fn way_around(&self, u: usize, v: usize, area: Rect) -> [Point; 4] {
        let way = |bend: f64| bow_between(self.positions[u], self.positions[v], bend * self.radius, [self.radius; 2]);
        let is_clear = |point: Point| {
            let mut others = (0..self.positions.len()).filter(|&other| other != u && other != v);
            area.contains(point) && others.all(|other| point.distance(self.positions[other]) > 1.35 * self.radius)
        };
        // In a crowd there is no way round, and looking for one would take long.
        let bends = (0..if self.radius >= 8.0 { 24 } else { 0 })
            .map(|k| f64::from((k + 1) / 2) * if k % 2 == 0 { -0.6 } else { 0.6 });
        let mut ways = bends.map(way);
        ways.find(|&way| (1..30).all(|k| is_clear(curve_until(way, f64::from(k) / 30.0)[3]))).unwrap_or(way(0.0))
    }

    fn in_words(&self, components: &[Vec<usize>]) -> Vec<String> {
        let names = self.names;
        let all = |members: &[usize]| list(members.iter().map(|&v| names.vertex(v)), usize::MAX);
        let merged = components.iter().enumerate().filter(|(_, members)| members.len() > 1);
        let mut words = vec![format!("Vertices: {}.", all(&(0..self.leaders.len()).collect::<Vec<_>>()))];
        words.extend(merged.map(|(leader, members)| format!("Component {}: {}.", names.vertex(leader), all(members))));
        words.extend(
            self.vertices
                .iter()
                .enumerate()
                .filter_map(|(v, style)| Some(format!("Vertex {}: {}.", names.vertex(v), style.note.as_ref()?))),
        );
        words.extend(self.hooks.iter().map(|&arc| format!("Arrow {}.", names.arc(arc))));
        for (edge, look) in self.edges.iter().enumerate().filter(|(_, look)| **look != EdgeLook::Hidden) {
            let look =
                [(EdgeLook::Discarded, "discarded"), (EdgeLook::Forest, "in the forest"), (EdgeLook::Chosen, "chosen")]
                    .into_iter()
                    .find(|it| it.0 == *look);
            let marks = look
                .map(|it| it.1)
                .into_iter()
                .chain(self.tags[edge].as_deref())
                .chain(self.accents[edge].map(|_| "highlighted"));
            words.push(format!(
                "Edge {}{}.",
                names.weighted_edge(edge),
                marks.map(|mark| format!(", {mark}")).collect::<String>()
            ));
        }
        words
    }

    fn hull_width(&self) -> f64 {
        3.1 * self.radius
    }

    /// A hull that would take in a stranger is left out; the component's branches still mark it.
    fn draw_hull(&self, scene: &mut Scene, leader: usize, members: &[usize], hue: Color) {
        let hull = convex_hull(members.iter().map(|&v| self.positions[v]).collect());
        let mut strangers = (0..self.positions.len()).filter(|&v| self.leaders[v] != leader);
        if !strangers.any(|v| reaches(&hull, self.positions[v], self.hull_width())) {
            let tint = hue.tint();
            scene.add(Shape::Polygon(hull)).fill(tint).stroke(tint, self.hull_width()).key("hull", leader);
        }
    }

    fn draw_branches(&self, scene: &mut Scene, hues: &[Color]) {
        let is_branch = |e: &Edge| self.edges[e.id] >= EdgeLook::Forest && self.leaders[e.u] == self.leaders[e.v];
        for edge in self.names.graph.edges().filter(is_branch) {
            let hue = hues[self.leaders[edge.u]];
            // Thin bands need a stronger colour to be seen.
            let tint = if self.radius < 8.0 { PAPER.mix(hue, 0.4) } else { hue.tint() };
            scene
                .line(self.positions[edge.u], self.positions[edge.v])
                .stroke(tint, self.hull_width())
                .key("branch", edge.id);
        }
    }

    /// Edges between the same two discs fan out.
    fn routes(&self, radius: impl Fn(usize) -> f64) -> Vec<(Edge<'a>, [Point; 4])> {
        let disc = |v: usize| if self.contracted { self.leaders[v] } else { v };
        let pair = |edge: &Edge| (disc(edge.u).min(disc(edge.v)), disc(edge.u).max(disc(edge.v)));
        let in_sight = |edge: &Edge| match self.edges[edge.id] {
            EdgeLook::Hidden => false,
            _ => !self.contracted || disc(edge.u) != disc(edge.v),
        };
        let mut bundles: HashMap<(usize, usize), (f64, f64)> = HashMap::new();
        self.names.graph.edges().filter(in_sight).for_each(|edge| bundles.entry(pair(&edge)).or_default().0 += 1.0);
        let route = |edge: Edge<'a>| {
            let (size, drawn) = bundles.entry(pair(&edge)).or_default();
            let (from, to) = (self.positions[edge.u], self.positions[edge.v]);
            *drawn += 1.0;
            if edge.u == edge.v {
                let reach = self.radius * (1.8 + 1.4 * *drawn);
                let at = |x: f64, y: f64| from + Point::new(x, y);
                let rim = self.radius * 0.707;
                return (edge, [at(rim, -rim), at(reach, -reach * 0.8), at(reach, reach * 0.8), at(rim, rim)]);
            }
            let spacing = (self.radius * 1.8).min(self.radius * 8.0 / *size);
            let bend = (*drawn - (*size + 1.0) / 2.0) * if disc(edge.u) < disc(edge.v) { spacing } else { -spacing };
            (edge, bow_between(from, to, bend, [radius(edge.u), radius(edge.v)]))
        };
        self.names.graph.edges().filter(in_sight).map(route).collect()
    }

    fn draw_edges(&self, scene: &mut Scene, radius: impl Fn(usize) -> f64) {
        let mut routes = self.routes(radius);
        routes.sort_by_key(|(edge, _)| (self.accents[edge.id].is_some(), self.edges[edge.id]));
        let scale = (self.radius / 17.0).clamp(0.4, 1.5);
        let mut heads = vec![[false; 2]; self.edges.len()];
        for arc in self.hooks.iter().map(|&arc| self.names.arcs[arc]) {
            heads[arc.edge][usize::from(arc.from == self.names.graph.edge(arc.edge).u)] = true;
        }
        for &(edge, points) in &routes {
            let look = self.edges[edge.id];
            let (color, width) = match look {
                EdgeLook::Hidden | EdgeLook::Discarded => (FAINT.mix(LINE, scale.min(1.0) - 0.4), 1.3),
                EdgeLook::Plain => (LINE, 1.6),
                EdgeLook::Forest => (INK, 3.6),
                EdgeLook::Chosen => (READ, 3.6),
            };
            let (color, width) = self.accents[edge.id].map_or((color, width), |accent| (accent, width + 1.0));
            let hooked = heads[edge.id] != [false; 2];
            let line =
                scene.curve(points).stroke(color, width * scale).dashed(look == EdgeLook::Discarded && scale > 0.5);
            line.heads(heads[edge.id]).key(if hooked { "hook" } else { "edge" }, edge.id).stands_for(EDGE, edge.id);
        }
        let mut taken: Vec<Rect> = Vec::new();
        for (edge, points) in routes.into_iter().rev().filter(|_| self.show_weights) {
            let (size, weight, look) =
                ((self.radius * 0.85).clamp(10.0, 20.0), self.names.weight_of(edge.id), self.edges[edge.id]);
            let label = self.tags[edge.id].as_ref().map_or(weight.clone(), |tag| format!("{weight} {tag}"));
            let pill = |t| {
                Rect::around(curve_until(points, t)[3], (text_width(&label, size) + 9.0).max(size * 1.45), size * 1.45)
            };
            // Searching is quadratic, and in a crowd it finds nothing.
            let is_free =
                |pill: &Rect| taken.len() > 300 || !taken.iter().any(|other| other.inset(2.0).overlaps(*pill));
            let pill =
                [0.5, 0.38, 0.62, 0.27, 0.73, 0.17, 0.83].map(pill).into_iter().find(is_free).unwrap_or(pill(0.5));
            let at = pill.center();
            taken.push(pill);
            let rim = self.accents[edge.id].unwrap_or(if look == EdgeLook::Chosen { READ } else { FAINT });
            scene.rect(pill, pill.h / 2.0).fill(PAPER).stroke(rim, 1.0).key("pill", edge.id).stands_for(EDGE, edge.id);
            let text = scene.text(at, label, size).bold(look >= EdgeLook::Forest).key("weight", edge.id);
            if look == EdgeLook::Discarded {
                text.fill(MUTED).struck();
            }
        }
    }

    fn draw_vertex(&self, scene: &mut Scene, v: usize, radius: f64, members: &[usize], hue: Color) {
        let (at, leader, style) = (self.positions[v], self.leaders[v], &self.vertices[v]);
        // Members stay in the scene, unseen, so that they slide into their component.
        let merged = self.contracted && members.len() > 1;
        let (radius, opacity) = if merged && leader != v { (self.radius, 0.0) } else { (radius, 1.0) };
        let scale = (self.radius / 17.0).clamp(0.5, 1.5);
        let (rim, width) = style.ring.map_or((INK, 1.6), |ring| (ring, 4.0));
        let disc = scene.circle(at, radius).fill(if merged { hue.tint() } else { PAPER });
        disc.stroke(rim, width * scale).opacity(opacity).key("vertex", v);
        if opacity > 0.0 {
            disc.target(if self.draggable { Target::Handle(v) } else { Target::Thing }).stands_for(VERTEX, v);
        }
        if radius < 8.0 {
            return;
        }
        let name = self.names.vertex(v);
        let label = if text_width(&name, (radius * 0.6).max(9.0)) <= 1.9 * radius {
            scene.fitted_text(at, &name, radius.min(self.radius * 1.3), 1.7 * radius)
        } else {
            scene.fitted_text(at + Point::new(0.0, radius + 8.0), &name, 12.0, 7.0 * radius)
        };
        label.bold(true).opacity(opacity).key("name", v);
    }
}
