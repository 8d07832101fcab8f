//! Rooted trees that are not the input graph: of hooks, of merges, of parents.

use super::detour::{Bend, Disc, Obstacles};
use crate::graph::{EntityId, Point};
use crate::prose::count;
use crate::scene::color::{CURRENT, INK, LINE, PAPER};
use crate::scene::{
    Color, Emphasis, Form, Key, Label, Lighting, Mark, Rect, SMALLEST_TEXT, Scene, Shape, Site, Words, text_width,
};

/// In pixels, the least that a leaf with a name and a level need to be read.
const LEAST_COLUMN: f64 = 21.0;
const LEAST_LEVEL: f64 = 20.0;
/// Above the root and under the leaves, together.
const LEAST_MARGINS: f64 = 24.0;
/// The share of a column that a leaf without a name takes.
const NARROW: f64 = 0.5;

#[derive(Clone, Default)]
pub struct Node {
    /// The same from scene to scene, and different from any other tree's in the scene.
    pub key: usize,
    pub label: String,
    /// It is drawn small, and its label shows only when a sentence names it.
    pub is_dummy: bool,
    /// A dummy that shows its label all the same.
    pub is_named: bool,
    pub parent: Option<usize>,
    /// Tints it, and the edge to its parent.
    pub fill: Option<Color>,
    pub ring: Option<Mark>,
    pub note: Option<String>,
    pub entity: Option<EntityId>,
    /// The edge to the parent.
    pub link: Link,
    /// Another edge, to this node, which has no say in the layout.
    pub shortcut: Option<(usize, Link)>,
    /// Whether some of its children are left out.
    pub is_folded: bool,
}

impl Node {
    fn disc(&self, center: Point, usual_radius: f64) -> Disc {
        Disc { center, radius: if self.is_dummy { 0.45 * usual_radius } else { usual_radius } }
    }
}

#[derive(Clone, Default)]
pub struct Link {
    pub label: String,
    pub mark: Option<Mark>,
    pub entity: Option<EntityId>,
}

/// Whether a level counts from the root, or a node stands just above its highest child.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Levels {
    FromRoot,
    FromLeaves,
}

pub struct TreePicture<'a> {
    nodes: Vec<Node>,
    lighting: &'a Lighting,
    places: Vec<Point>,
    radius: f64,
    area: Rect,
    obstacles: Obstacles,
}

impl<'a> TreePicture<'a> {
    /// Children stand from left to right in the order of the nodes. Of too large a tree, only what is lit is kept.
    pub fn new(mut nodes: Vec<Node>, levels: Levels, lighting: &'a Lighting, area: Rect) -> Self {
        let (mut grid, mut size) = lay_out(&nodes, levels);
        if size.x * LEAST_COLUMN > area.w || size.y * LEAST_LEVEL + LEAST_MARGINS > area.h {
            nodes = around_lit(nodes, lighting);
            (grid, size) = lay_out(&nodes, levels);
        }
        // The triangle under a folded node needs room too.
        let is_folded = nodes.iter().zip(&grid).any(|(node, at)| node.is_folded && at.y == size.y);
        let (whole, area) = (area, Rect { h: area.h - if is_folded { 8.0 } else { 0.0 }, ..area });
        // The outer leaves may have labels beside them.
        let sides = (area.w - size.x * 1.2 * LEAST_COLUMN).clamp(0.0, 70.0);
        let across = ((area.w - sides) / size.x.max(1.0)).min(90.0);
        let margins = (area.h - size.y * 1.5 * LEAST_LEVEL).clamp(LEAST_MARGINS, 44.0);
        let down = ((area.h - margins) / size.y.max(1.0)).clamp(0.1, 80.0);
        // Where only the leaves have names, their discs may be higher than a level.
        let has_named_parent = nodes.iter().filter_map(|node| node.parent).any(|parent| !nodes[parent].is_dummy);
        let highest = down * if has_named_parent { 0.46 } else { 0.8 };
        let frame = Rect::around(area.center(), across * size.x, down * size.y);
        let places: Vec<Point> =
            grid.iter().map(|at| Point::new(frame.x + at.x * across, frame.y + at.y * down)).collect();
        let radius = (across * 0.45).min((down * 0.3).max(10.0)).min(highest).clamp(1.2, 16.0);
        let discs = nodes.iter().zip(&places).map(|(node, &center)| node.disc(center, radius)).collect();
        let obstacles = Obstacles::new(discs, radius, whole, nodes.len());
        Self { nodes, lighting, places, radius, area: whole, obstacles }
    }

    /// The height in which the part of a tree that is lit can be read.
    pub fn least_height(nodes: Vec<Node>, levels: Levels, lighting: &Lighting) -> f64 {
        lay_out(&around_lit(nodes, lighting), levels).1.y.max(3.0) * LEAST_LEVEL + LEAST_MARGINS
    }

    fn disc(&self, at: usize) -> Disc {
        self.nodes[at].disc(self.places[at], self.radius)
    }

    fn key(&self, at: usize) -> Key {
        ("node", self.nodes[at].key)
    }

    fn emphasis(&self, node: &Node) -> Emphasis {
        self.lighting.emphasis(node.entity)
    }

    pub fn draw(&self, scene: &mut Scene) {
        scene.describe(|words| self.describe(words));
        for (at, node) in self.nodes.iter().enumerate() {
            let Some((fill, parent)) = node.fill.zip(node.parent) else { continue };
            let band = scene.line(self.places[at], self.places[parent]).stroke(PAPER.mix(fill, 0.6), 1.3 * self.radius);
            band.meaning(Mark::Group).key("link band", node.key).between(self.key(at), self.key(parent));
        }
        let mut labels = Vec::new();
        for (at, node) in self.nodes.iter().enumerate() {
            labels.extend(node.parent.and_then(|parent| self.draw_link(scene, at, parent, &node.link, false)));
            labels.extend(node.shortcut.as_ref().and_then(|(to, link)| self.draw_link(scene, at, *to, link, true)));
        }
        for at in 0..self.nodes.len() {
            labels.extend(self.draw_node(scene, at));
        }
        scene.label(self.area, labels);
    }

    fn scale(&self) -> f64 {
        (self.radius / 14.0).clamp(0.6, 1.0)
    }

    fn draw_link(&self, scene: &mut Scene, from: usize, to: usize, link: &Link, is_shortcut: bool) -> Option<Label> {
        let node = &self.nodes[from];
        let (start, end) = (self.places[from], self.places[to]);
        let ends_are_lit = self.emphasis(node).min(self.emphasis(&self.nodes[to])) >= Emphasis::Lit;
        let emphasis = match self.lighting.emphasis(link.entity) {
            Emphasis::Named => Emphasis::Named,
            _ if ends_are_lit => Emphasis::Lit,
            emphasis => emphasis.min(self.emphasis(node)),
        };
        // A shortcut bends away from the parent that it passes.
        let side = node.parent.map_or(1.0, |parent| (start - self.places[parent]).dot((end - start).normal()).signum());
        let bend = if is_shortcut { side * (1.5 * self.radius + 10.0) } else { 0.0 };
        let ends = [from, to].map(|at| self.disc(at));
        let way = self.obstacles.way_round(ends, Bend::bow(bend), &[]).between(ends);
        let roles = if is_shortcut {
            ["shortcut", "shortcut pill", "shortcut label"]
        } else {
            ["link", "link pill", "link label"]
        };
        let line =
            scene.curve(way).key(roles[0], node.key).between(self.key(from), self.key(to)).standing_for(link.entity);
        // A tree has paths of its own, so what is picked in the graph says nothing about its links.
        let is_shared =
            |&mark: &Mark| mark != Mark::Picked && emphasis == Emphasis::Named && link.mark != Some(Mark::Former);
        let mark = self.lighting.mark(link.entity).filter(is_shared).or(link.mark);
        match mark {
            Some(mark) => line.marked(mark, self.scale()).heads([false, mark.look().form == Form::Arrow]),
            None => line.stroke(LINE, 1.6 * self.scale()),
        };
        line.dim(emphasis == Emphasis::Dim);
        let text = link.label.clone();
        let site = Site::Along(way);
        let key = ([roles[1], roles[2]], node.key);
        let is_shown =
            !text.is_empty() && (emphasis >= Emphasis::Lit || self.radius >= 7.0 && mark != Some(Mark::Former));
        is_shown.then_some(Label {
            text,
            site,
            size: 12.0,
            emphasis,
            mark,
            entity: link.entity,
            key,
            host: Some((roles[0], node.key)),
        })
    }

    /// Gives its labels.
    fn draw_node(&self, scene: &mut Scene, at: usize) -> Vec<Label> {
        let node = &self.nodes[at];
        let Disc { center, radius } = self.disc(at);
        let emphasis = self.emphasis(node);
        let is_focus = self.lighting.is_focus(node.entity);
        let is_dim = emphasis == Emphasis::Dim;
        if node.is_folded {
            let corners =
                [(0.0, 0.0), (7.0, radius + 12.0), (-7.0, radius + 12.0)].map(|(x, y)| center + Point::new(x, y));
            let triangle = scene.add(Shape::Polygon(corners.into())).fill(LINE).meaning(Mark::Folded).dim(true);
            triangle.key("folded", node.key).on(self.key(at));
        }
        let disc = scene.circle(center, radius).fill(PAPER).key("node", node.key).standing_for(node.entity);
        match (is_focus, node.fill) {
            (true, _) => _ = disc.fill(CURRENT).meaning(Mark::Focus),
            (_, Some(fill)) => _ = disc.fill(fill).meaning(Mark::Group),
            _ if node.is_dummy => _ = disc.meaning(Mark::Dummy),
            _ => {}
        }
        match node.ring {
            Some(ring) => {
                disc.dim(is_dim);
                scene
                    .circle(center, radius)
                    .marked(ring, self.scale())
                    .dim(is_dim)
                    .naming(node.entity)
                    .key("node ring", node.key)
                    .on(self.key(at));
            }
            None => _ = disc.stroke(INK, 1.4 * self.scale()).dim(is_dim),
        }

        let mut labels = Vec::new();
        let label = |text: &str, emphasis, mark, entity, roles| Label {
            text: text.into(),
            site: Site::Beside { center, radius },
            size: 12.0,
            emphasis,
            mark,
            entity,
            key: (roles, node.key),
            host: Some(self.key(at)),
        };
        let size = (1.65 * radius / text_width(&node.label, 1.0)).min(radius * 1.5).min(15.0);
        if size >= SMALLEST_TEXT && !node.is_dummy {
            scene
                .text(center, &node.label, size)
                .bold(true)
                .dim(is_dim)
                .naming(node.entity)
                .key("node label", node.key)
                .on(self.key(at));
        } else if emphasis == Emphasis::Named || (node.is_named || !node.is_dummy) && self.radius >= 7.0 {
            let mark = is_focus.then_some(Mark::Focus);
            labels.push(label(&node.label, emphasis, mark, node.entity, ["node plate", "node label"]));
        }
        let note = node.note.as_ref().filter(|_| self.radius >= 7.0 && !is_dim || emphasis == Emphasis::Named);
        labels.extend(note.map(|note| label(note, emphasis, Some(Mark::Badge), None, ["node badge", "node note"])));
        labels
    }

    fn describe(&self, words: &mut Words) {
        let tell = |node: &Node| {
            let hangs = |parent: usize| format!("hangs from {} {}", self.nodes[parent].label, node.link.label);
            let note = node.note.as_ref().map_or(String::new(), |note| format!(", marked {note}"));
            format!("{} {}{note}.", node.label, node.parent.map_or("is a root".into(), hangs).trim_end())
        };
        self.nodes.iter().for_each(|node| words.add(self.emphasis(node), tell(node)));
        let trees = count(self.nodes.iter().filter(|node| node.parent.is_none()).count(), "tree");
        words.summary.push(format!("The picture shows {} in {trees}.", count(self.nodes.len(), "node")));
    }
}

/// Each node's children, and all the nodes with parents before their children.
fn preorder(nodes: &[Node]) -> (Vec<Vec<usize>>, Vec<usize>) {
    let mut children = vec![Vec::new(); nodes.len()];
    nodes.iter().zip(0..).for_each(|(node, at)| node.parent.into_iter().for_each(|parent| children[parent].push(at)));
    let mut stack: Vec<usize> = (0..nodes.len()).rev().filter(|&at| nodes[at].parent.is_none()).collect();
    let mut order = Vec::new();
    while let Some(at) = stack.pop() {
        order.push(at);
        stack.extend(children[at].iter().rev());
    }
    (children, order)
}

/// Each node's column and level, and how many of each there are.
fn lay_out(nodes: &[Node], levels: Levels) -> (Vec<Point>, Point) {
    let (children, order) = preorder(nodes);
    let mut grid = vec![Point::default(); nodes.len()];
    let mut columns = 0.0;
    for &at in &order {
        let width = if nodes[at].is_dummy && !nodes[at].is_folded { NARROW } else { 1.0 };
        grid[at] = Point::new(columns + width / 2.0, nodes[at].parent.map_or(0.0, |parent| grid[parent].y + 1.0));
        columns += if children[at].is_empty() { width } else { 0.0 };
    }
    let depth = grid.iter().map(|at| at.y).fold(0.0, f64::max);
    for &at in order.iter().rev() {
        if let (Some(&first), Some(&last)) = (children[at].first(), children[at].last()) {
            grid[at].x = (grid[first].x + grid[last].x) / 2.0;
        }
        if levels == Levels::FromLeaves {
            grid[at].y = children[at].iter().map(|&child| grid[child].y - 1.0).fold(depth, f64::min);
        }
    }
    (grid, Point::new(columns, depth))
}

/// The lit nodes, the paths between them, and a few of their children. All nodes, if none is lit.
fn around_lit(nodes: Vec<Node>, lighting: &Lighting) -> Vec<Node> {
    const MOST_CHILDREN: usize = 3;
    let (children, order) = preorder(&nodes);
    let is_lit = |node: &Node| lighting.emphasis(node.entity) >= Emphasis::Lit;
    let mut lit_below: Vec<usize> = nodes.iter().map(|node| usize::from(is_lit(node))).collect();
    order
        .iter()
        .rev()
        .for_each(|&at| lit_below[at] += children[at].iter().map(|&child| lit_below[child]).sum::<usize>());
    if lit_below.iter().all(|&count| count == 0) {
        return nodes;
    }
    let mut is_needed = vec![false; nodes.len()];
    let mut is_kept = vec![false; nodes.len()];
    for &at in &order {
        let joins = is_lit(&nodes[at]) || children[at].iter().all(|&child| lit_below[child] < lit_below[at]);
        is_needed[at] = lit_below[at] > 0 && (joins || nodes[at].parent.is_some_and(|parent| is_needed[parent]));
        if is_needed[at] {
            is_kept[at] = true;
            children[at].iter().take(MOST_CHILDREN).for_each(|&child| is_kept[child] = true);
        }
    }
    let mut places = vec![None; nodes.len()];
    (0..nodes.len()).filter(|&at| is_kept[at]).zip(0..).for_each(|(at, place)| places[at] = Some(place));
    let keep = |(at, node): (usize, Node)| Node {
        parent: node.parent.and_then(|parent| places[parent]),
        is_folded: children[at].iter().any(|&child| !is_kept[child]),
        shortcut: node.shortcut.clone().and_then(|(to, link)| Some((places[to]?, link))),
        ..node
    };
    nodes.into_iter().enumerate().filter(|&(at, _)| is_kept[at]).map(keep).collect()
}
