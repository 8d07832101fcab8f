//! Vertices, edges, hook arrows and components.

mod components;
mod edges;
mod routes;
mod words;

use std::borrow::Cow;

use super::{Placement, ViewContext, framing};
use crate::graph::{Edge, EntityId, Names, Point};
use crate::primitives::edge_lists::VERTEX;
use crate::prose::list;
use crate::scene::color::{CURRENT, INK, PAPER};
use crate::scene::{
    Camera, Color, Emphasis, Label, Lighting, Mark, Rect, SMALLEST_TEXT, Scene, Site, Target, bow_between, curve_until,
    text_width,
};

/// The square pixels that an edge needs, to be drawn in full and with its weight.
const ROOM_FOR_AN_EDGE: f64 = 2200.0;
/// A graph that has room for its names is not zoomed, so it makes do with less.
const LEAST_ROOM_FOR_AN_EDGE: f64 = 1800.0;

#[derive(Clone, Default)]
pub struct VertexStyle {
    pub ring: Option<Mark>,
    /// A few characters beside the vertex.
    pub note: Option<String>,
}

#[derive(Clone)]
pub struct GraphPicture<'a> {
    pub names: &'a Names,
    pub lighting: Cow<'a, Lighting>,
    pub positions: Vec<Point>,
    pub radius: f64,
    /// An edge without a mark is not drawn.
    pub edges: Vec<Option<Mark>>,
    /// Nor is one of these, even if it is lit.
    pub hidden: Vec<bool>,
    /// A word after an edge's weight, or in its place.
    pub tags: Vec<Option<String>>,
    /// The colour of the group of edges that each is in.
    pub bands: Vec<Option<Color>>,
    pub vertices: Vec<VertexStyle>,
    /// For each vertex, the vertex after which its component is named.
    pub leaders: Vec<usize>,
    /// The arcs to draw as arrows.
    pub hooks: Vec<usize>,
    pub show_weights: bool,
    /// Whether a contracted vertex lists what is in it.
    pub show_members: bool,
    /// Whether the vertices stand in their own places.
    pub draggable: bool,
    pub area: Rect,
    camera: Camera,
    is_close_up: bool,
    /// Above 1, there are more edges than there is room for.
    crowding: f64,
    /// The width of the widest name that is a word, in type of size 1.
    widest_word: f64,
    /// For each vertex, the one in whose disc it is drawn, and where it stands when that is itself.
    discs: Vec<usize>,
    homes: Vec<Point>,
    /// The vertex that the reader has clicked.
    picked: Option<usize>,
}

impl<'a> GraphPicture<'a> {
    pub fn new(context: &ViewContext<'a>, area: Rect) -> Self {
        Self::placed_by(context, context.placement, area)
    }

    /// With the vertices in other places than their own.
    pub fn placed_by(context: &ViewContext<'a>, placement: &Placement, area: Rect) -> Self {
        let close_up = || framing::close_up(context.names, placement, context.lighting, area);
        let camera = context.camera.or_else(close_up);
        let picture = Self::placed(context.names, placement, context.lighting, area, camera.unwrap_or_default());
        Self { is_close_up: context.camera.is_none() && camera.is_some(), picked: context.picked(VERTEX), ..picture }
    }

    pub fn placed(names: &'a Names, placement: &Placement, lighting: &'a Lighting, area: Rect, camera: Camera) -> Self {
        let n = names.graph.n();
        let m = names.graph.m();
        let spread = camera.apply(area);
        let positions = placement.positions(spread);
        // A long edge crosses much of the picture, so it counts as several.
        let ink: f64 = names.graph.edges().map(|e| (positions[e.u].distance(positions[e.v]) / 250.0).max(1.0)).sum();
        let room = if placement.has_room_for_names(spread) { LEAST_ROOM_FOR_AN_EDGE } else { ROOM_FOR_AN_EDGE };
        let words = (0..n).map(|v| names.vertex(v)).filter(|name| is_word(name));
        Self {
            names,
            lighting: Cow::Borrowed(lighting),
            homes: positions.clone(),
            positions,
            radius: placement.radius(spread),
            edges: vec![Some(Mark::Edge); m],
            hidden: vec![false; m],
            tags: vec![None; m],
            bands: vec![None; m],
            vertices: vec![VertexStyle::default(); n],
            leaders: (0..n).collect(),
            hooks: Vec::new(),
            show_weights: true,
            show_members: true,
            draggable: true,
            area,
            camera,
            is_close_up: false,
            crowding: (ink * room / (spread.w * spread.h)).max(m as f64 / n.max(12) as f64 / 3.0),
            widest_word: words.map(|word| text_width(&word, 1.0)).fold(0.0, f64::max),
            discs: (0..n).collect(),
            picked: None,
        }
    }

    pub fn mark(&mut self, edges: impl IntoIterator<Item = usize>, mark: Mark) {
        for edge in edges {
            self.edges[edge] = Some(mark);
        }
    }

    /// Each component as one disc, but for the one that the reader has clicked open.
    pub fn contracted(mut self) -> Self {
        let opened = self.picked.map(|v| self.leaders[v]);
        let disc = |(v, &leader): (usize, &usize)| if Some(leader) == opened { v } else { leader };
        self.contract(self.leaders.iter().enumerate().map(disc).collect());
        self.hidden = self.names.graph.edges().map(|edge| self.discs[edge.u] == self.discs[edge.v]).collect();
        self
    }

    /// Draws each vertex in the disc of this one, at that one's own place.
    pub fn contract(&mut self, discs: Vec<usize>) {
        self.positions = discs.iter().map(|&disc| self.homes[disc]).collect();
        self.discs = discs;
    }

    pub fn discs(&self) -> &[usize] {
        &self.discs
    }

    pub fn draw(&self, scene: &mut Scene) {
        self.draw_around(scene, Scene::default(), Vec::new());
    }

    /// With `extras` over the edges and under the vertices, and with more labels.
    pub fn draw_around(&self, scene: &mut Scene, extras: Scene, mut labels: Vec<Label>) {
        let components = members_of(&self.leaders);
        let mut own = Scene::default();
        let glosses = scene.glosses.clone();
        scene.describe(|words| self.describe(words, &components, &glosses));
        let (hues, contents) = (self.hues(&components), members_of(&self.discs));
        let radii = self.radii();
        let lines = self.lines(&radii);
        self.draw_components(&mut own, &hues, &lines, &radii);
        let weights = self.draw_edges(&mut own, &lines);
        own.items.extend(extras.items);
        let mut notes = Vec::new();
        let in_sight = (0..radii.len()).filter(|&v| self.area.inset(-80.0).contains(self.positions[v]));
        let window = if self.is_close_up { framing::window(self.area) } else { self.area };
        // A close-up leaves out the discs that its window would slice.
        let is_whole = |v: usize| window.holds(Rect::around(self.positions[v], 2.0 * radii[v], 2.0 * radii[v]));
        let (shown, unseen): (Vec<usize>, Vec<usize>) =
            in_sight.partition(|&v| self.discs[v] == v && (!self.is_close_up || is_whole(v)));
        unseen.into_iter().for_each(|v| self.draw_unseen(&mut own, v, radii[v]));
        for v in shown {
            labels.extend(self.draw_vertex(&mut own, v, radii[v], &contents[v], hues[self.leaders[v]]));
            notes.extend(self.note(v, radii[v], &contents[v]));
        }
        if self.camera != Camera::default() {
            framing::crop(&mut own, window);
        }
        if self.is_close_up {
            framing::draw_map(&mut own, self.area, self.camera);
            scene.close_up = Some(self.camera);
        }
        own.label(window, labels.into_iter().chain(weights).chain(notes).collect());
        // First, so that its mask hides nothing else.
        scene.items.splice(0..0, own.items);
    }

    /// Spreads the vertices over more room below, unless the picture is zoomed.
    pub fn heighten(&mut self, by: f64) {
        if self.camera == Camera::default() {
            let Rect { y: top, h, .. } = self.area;
            self.positions.iter_mut().chain(&mut self.homes).for_each(|it| it.y += (it.y - top) * by / h);
            self.area.h += by;
        }
    }

    /// An arrow's way between two vertices, arched just enough to miss the others.
    pub fn way_around(&self, u: usize, v: usize) -> [Point; 4] {
        let way = |bend: f64| bow_between(self.positions[u], self.positions[v], bend * self.radius, [self.radius; 2]);
        let is_clear = |point: Point| {
            let mut others = (0..self.positions.len()).filter(|&other| other != u && other != v);
            self.area.contains(point) && others.all(|other| point.distance(self.positions[other]) > 1.35 * self.radius)
        };
        // In a crowd there is no way round, and looking for one would take long.
        let tries = if self.positions.len() <= 40 { 24 } else { 0 };
        let bends = (0..tries).map(|k| f64::from((k + 1) / 2) * if k % 2 == 0 { -0.6 } else { 0.6 });
        let mut ways = bends.map(way);
        ways.find(|&way| (1..30).all(|k| is_clear(curve_until(way, f64::from(k) / 30.0)[3]))).unwrap_or(way(0.0))
    }

    /// How much thinner than usual lines are drawn.
    pub fn scale(&self) -> f64 {
        (self.radius / 15.0).clamp(0.55, 1.0)
    }

    /// No disc reaches a neighbour. One that a sentence names is as large as it can be.
    pub fn radii(&self) -> Vec<f64> {
        let contents = members_of(&self.discs);
        if contents.iter().any(Vec::is_empty) {
            let growth = |disc: usize| (contents[disc].len() as f64).sqrt().sqrt().min(1.5);
            let whole = self.camera.apply(self.area);
            let room = |disc: usize| {
                let Point { x, y } = self.positions[disc] - whole.at(0.0, 0.0);
                (x.min(whole.w - x).min(y).min(whole.h - y) - 2.0).max(self.radius)
            };
            return self.discs.iter().map(|&disc| (self.radius * growth(disc)).min(room(disc))).collect();
        }
        let gaps = routes::gaps(&self.positions, 3.0 * Placement::LARGEST_RADIUS);
        let wanted = |v| if self.lighting.emphasis(EntityId::vertex(v)) == Emphasis::Named { 7.0 } else { 0.0 };
        (0..gaps.len()).map(|v| self.radius.max(wanted(v)).min(0.42 * gaps[v]).max(2.0)).collect()
    }

    fn is_selective(&self) -> bool {
        self.lighting.focus.is_some() && self.positions.len() > Placement::MOST_LABELLED
    }

    fn mark_of(&self, edge: usize) -> Option<Mark> {
        self.lighting.mark(EntityId::edge(edge)).or(self.edges[edge])
    }

    /// The forest between lit vertices is lit with them.
    fn emphasis_of(&self, edge: &Edge) -> Emphasis {
        let is_lit = |v| self.lighting.is_member(EntityId::vertex(v));
        let is_branch = self.is_branch(edge) && is_lit(edge.u) && is_lit(edge.v);
        self.lighting.emphasis(EntityId::edge(edge.id)).max(if is_branch { Emphasis::Plain } else { Emphasis::Dim })
    }

    fn is_branch(&self, edge: &Edge) -> bool {
        matches!(self.edges[edge.id], Some(Mark::Forest | Mark::Trial)) && self.leaders[edge.u] == self.leaders[edge.v]
    }

    /// It stays in the scene, so that it can slide into its disc, or out of sight, with its name.
    fn draw_unseen(&self, scene: &mut Scene, v: usize, radius: f64) {
        let first = scene.items.len();
        self.draw_vertex(scene, v, radius, &[v], PAPER);
        for item in &mut scene.items[first..] {
            (item.opacity, item.target, item.entity) = (0.0, None, None);
        }
    }

    /// Gives the label of a name that does not fit in its disc.
    fn draw_vertex(&self, scene: &mut Scene, v: usize, radius: f64, members: &[usize], hue: Color) -> Option<Label> {
        let (center, entity) = (self.positions[v], EntityId::vertex(v));
        let emphasis = self.lighting.emphasis(entity);
        let is_focus = self.lighting.is_focus(entity);
        let is_merged = members.len() > 1;
        let disc = scene.circle(center, radius).fill(PAPER).stroke(INK, 1.6 * self.scale()).key("vertex", v);
        disc.target(if self.draggable { Target::Handle(v) } else { Target::Entity }).standing_for(Some(entity));
        match (is_focus, is_merged) {
            (true, _) => _ = disc.fill(CURRENT).meaning(Mark::Focus),
            (_, true) => _ = disc.fill(hue.tint()).meaning(Mark::Group),
            _ => {}
        }
        disc.dim(emphasis == Emphasis::Dim);
        if let Some(ring) = self.lighting.mark(entity).or(self.vertices[v].ring) {
            scene
                .circle(center, radius)
                .marked(ring, self.scale())
                .dim(emphasis == Emphasis::Dim)
                .key("ring", v)
                .on(("vertex", v))
                .naming(Some(entity));
        }

        let name = self.names.vertex(v);
        // Names that are words share one size, and so stand all inside their discs or all beside them.
        let width = if is_word(&name) { self.widest_word } else { text_width(&name, 1.0) };
        let size = (1.65 * radius / width).min(radius * 1.3).min(self.radius.max(SMALLEST_TEXT));
        if size >= SMALLEST_TEXT {
            scene
                .text(center, name, size)
                .bold(true)
                .dim(emphasis == Emphasis::Dim)
                .naming(Some(entity))
                .key("name", v)
                .on(("vertex", v));
            return None;
        }
        let site = Site::Beside { center, radius };
        let mark = is_focus.then_some(Mark::Focus);
        let label = Label {
            text: name,
            site,
            size: 13.0,
            emphasis,
            mark,
            entity: Some(entity),
            key: (["plate", "name"], v),
            host: Some(("vertex", v)),
        };
        let has_room = self.radius >= 9.0 || self.radius >= 6.0 && self.lighting.focus.is_none();
        (emphasis == Emphasis::Named || has_room && (emphasis == Emphasis::Lit || !self.is_selective()))
            .then_some(label)
    }

    /// Its note and, if it stands for a whole component, the names of the others in it.
    fn note(&self, v: usize, radius: f64, members: &[usize]) -> Vec<Label> {
        let emphasis = self.lighting.emphasis(EntityId::vertex(v));
        let is_focus = self.lighting.is_focus(EntityId::vertex(v));
        let others = members.iter().filter(|&&other| other != v).map(|&other| self.names.vertex(other));
        let others = (members.len() > 1 && self.show_members).then(|| list(others, 6));
        let texts = [
            (["badge", "note"], self.vertices[v].note.clone()),
            (["roster", "members"], others.map(|names| format!("with {names}"))),
        ];
        let matters = emphasis >= Emphasis::Lit || !self.is_selective();
        let is_in_sight = self.radius >= 9.0 && matters || is_focus;
        let label = |(roles, text): (_, Option<String>)| {
            let site = Site::Beside { center: self.positions[v], radius };
            let emphasis = if is_focus { emphasis } else { emphasis.min(Emphasis::Plain) };
            Some(Label {
                text: text?,
                site,
                size: 12.0,
                emphasis,
                mark: Some(Mark::Badge),
                entity: None,
                key: (roles, v),
                host: Some(("vertex", v)),
            })
        };
        texts.into_iter().filter(|_| is_in_sight).filter_map(label).collect()
    }
}

/// For each leader its members, and for any other vertex none.
fn members_of(leaders: &[usize]) -> Vec<Vec<usize>> {
    let mut members = vec![Vec::new(); leaders.len()];
    leaders.iter().enumerate().for_each(|(v, &leader)| members[leader].push(v));
    members
}

fn is_word(name: &str) -> bool {
    name.chars().filter(|it| it.is_alphabetic()).count() > 2
}
