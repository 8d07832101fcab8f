//! The edges of a graph's picture, with their weights and their hook arrows.

use std::cmp::Reverse;
use std::f64::consts::TAU;

use super::{GraphPicture, routes};
use crate::graph::{Edge, EntityId, Point};
use crate::scene::color::PAPER;
use crate::scene::{Emphasis, Item, Label, Mark, Rect, Scene, Shape, Site, curve_until};

/// In a dense graph, so many edges for each vertex, the lightest, show its shape. The others all but vanish.
const SHAPING_EDGES: usize = 5;

pub(super) struct Line<'a> {
    pub edge: Edge<'a>,
    emphasis: Emphasis,
    mark: Mark,
    pub points: [Point; 4],
}

impl GraphPicture<'_> {
    /// Gives the labels of their weights, the most important first.
    pub(super) fn draw_edges(&self, scene: &mut Scene, lines: &[Line]) -> Vec<Label> {
        for (line, hue) in lines.iter().filter_map(|line| Some((line, self.bands[line.edge.id]?))) {
            let band = scene.curve(line.points).stroke(PAPER.mix(hue, 0.4), (0.9 * self.radius).clamp(3.0, 14.0));
            band.meaning(Mark::Group).dim(line.emphasis == Emphasis::Dim).key("band", line.edge.id);
            band.between(("vertex", line.edge.u), ("vertex", line.edge.v));
        }
        let mut heads = vec![[false; 2]; self.edges.len()];
        for arc in self.hooks.iter().map(|&arc| self.names.arcs[arc]) {
            heads[arc.edge][usize::from(arc.from == self.names.graph.edge(arc.edge).u)] = true;
        }
        let mut labels: Vec<Label> =
            lines.iter().filter_map(|line| self.draw_line(scene, line, heads[line.edge.id])).collect();
        labels.reverse();
        labels
    }

    /// For each edge the middle of its curve, or of the straight way if it is not drawn.
    pub fn middles(&self) -> Vec<Point> {
        let straight = |edge: Edge| self.positions[edge.u].lerp(self.positions[edge.v], 0.5);
        let mut middles: Vec<Point> = self.names.graph.edges().map(straight).collect();
        for line in self.lines(&self.radii()) {
            middles[line.edge.id] = curve_until(line.points, 0.5)[3];
        }
        middles
    }

    /// Those that are in sight, in the order in which they are painted.
    pub(super) fn lines(&self, radii: &[f64]) -> Vec<Line<'_>> {
        let is_near = |edge: &Edge| {
            let (low, high) = Point::bounds([edge.u, edge.v].map(|end| self.positions[end]));
            Rect::new(low.x, low.y, high.x - low.x, high.y - low.y).overlaps(self.area.inset(-8.0 * self.radius))
        };
        let shown = self.names.graph.edges().filter(|edge| self.mark_of(edge.id).is_some() && !self.hidden[edge.id]);
        let shown = shown.filter(is_near);
        let (inner, outer): (Vec<Edge>, Vec<Edge>) =
            shown.partition(|edge| edge.u != edge.v && self.discs[edge.u] == self.discs[edge.v]);
        let whole = self.camera.apply(self.area);
        let mut routes = routes::routes(&outer, |v| self.discs[v], &self.positions, radii, self.radius, whole);
        routes.extend(self.route_inner(&inner, &outer, radii));
        let mut lines: Vec<Line> = (outer.into_iter().chain(inner).zip(routes))
            .filter(|(_, points)| Shape::Curve { points: *points, heads: [false; 2] }.bounds().overlaps(self.area))
            .filter_map(|(edge, points)| {
                Some(Line { edge, emphasis: self.emphasis_of(&edge), mark: self.mark_of(edge.id)?, points })
            })
            .collect();
        lines.sort_by_cached_key(|&Line { edge, emphasis, mark, .. }| {
            (emphasis >= Emphasis::Lit, mark.max(Mark::Edge), emphasis, Reverse(self.names.rank(edge.id)))
        });
        lines
    }

    /// A contracted edge has shrunk to a point. Any other edge inside a disc is a loop, where its rim has most room.
    fn route_inner(&self, inner: &[Edge], outer: &[Edge], radii: &[f64]) -> Vec<[Point; 4]> {
        const DIRECTIONS: u8 = 16;
        let turned = |turns: f64| Point::new((turns * TAU).cos(), (turns * TAU).sin());
        // By the far ends' own places, so that a loop stays put while those move.
        let mut taken = vec![Vec::new(); self.discs.len()];
        for (near, far) in
            outer.iter().filter(|_| !inner.is_empty()).flat_map(|edge| [(edge.u, edge.v), (edge.v, edge.u)])
        {
            taken[self.discs[near]].push((self.homes[far] - self.positions[near]).unit());
        }
        let route = |edge: &Edge| {
            let (center, radius, taken) = (self.positions[edge.u], radii[edge.u], &mut taken[self.discs[edge.u]]);
            if self.is_branch(edge) {
                return [center; 4];
            }
            let reach = radius + 2.2 * self.radius;
            let room = |turns: f64| {
                let free = taken.iter().rev().take(40).map(|other| other.distance(turned(turns))).fold(2.0, f64::min);
                if self.area.inset(10.0).contains(center + turned(turns) * reach) { free } else { free - 2.0 }
            };
            let choices = (0..DIRECTIONS).map(|step| f64::from(step) / f64::from(DIRECTIONS));
            let turns = choices.max_by(|&a, &b| room(a).total_cmp(&room(b))).unwrap_or(0.0);
            taken.push(turned(turns));
            let [near, far] = [-0.08, 0.08].map(|side| turned(turns + side));
            [near * radius, near * reach * 1.35, far * reach * 1.35, far * radius].map(|it| center + it)
        };
        inner.iter().map(route).collect()
    }

    /// A hook is an arrow of its own over a thin edge, so that it can grow. Two on one edge meet in its middle.
    fn draw_line(&self, scene: &mut Scene, line: &Line, heads: [bool; 2]) -> Option<Label> {
        let &Line { edge, emphasis, mark, points } = line;
        let (entity, ends) = (EntityId::edge(edge.id), [("vertex", edge.u), ("vertex", edge.v)]);
        let own = scene.curve(points).key("edge", edge.id).between(ends[0], ends[1]).standing_for(Some(entity));
        self.style(own, line);
        if points == [points[0]; 4] {
            (own.opacity, own.target, own.entity) = (0.0, None, None);
            return None;
        }
        if heads != [false; 2] {
            own.stroke = own.stroke.map(|(color, width)| (color.mix(PAPER, 0.4), width.min(1.6)));
        }
        let length = if heads == [true; 2] { 0.5 } else { 1.0 };
        for head in (0..2).filter(|&head| heads[head]) {
            let [a, b, c, d] = points;
            let way = curve_until(if head == 1 { points } else { [d, c, b, a] }, length);
            let arrow = scene.curve(way).arrow().growing().key("hook", 2 * edge.id + head);
            self.style(arrow.between(ends[1 - head], ends[head]).standing_for(Some(entity)), line);
        }

        let is_wanted = emphasis >= Emphasis::Lit || self.radius >= 9.0 && !self.is_selective();
        if !is_wanted || self.fades(line) {
            return None;
        }
        let words =
            self.show_weights.then(|| self.names.weight_of(edge.id)).into_iter().chain(self.tags[edge.id].clone());
        Some(Label {
            text: Some(words.collect::<Vec<_>>().join(" · ")).filter(|text| !text.is_empty())?,
            site: Site::Along(if heads == [true; 2] { curve_until(points, 0.4) } else { points }),
            size: (self.radius * 0.85).min(15.0),
            emphasis,
            mark: Some(mark),
            entity: Some(entity),
            key: (["pill", "weight"], edge.id),
            host: Some(("edge", edge.id)),
        })
    }

    fn fades(&self, line: &Line) -> bool {
        self.crowding > 1.0 && line.emphasis < Emphasis::Lit && line.mark <= Mark::Edge
    }

    fn style(&self, item: &mut Item, line @ &Line { edge, emphasis, mark, .. }: &Line) {
        if self.fades(line) {
            let paleness = (0.3 + 0.035 * self.crowding).min(0.7) + if mark == Mark::Edge { 0.0 } else { 0.22 };
            let shapes = self.names.rank(edge.id) < SHAPING_EDGES * self.positions.len();
            let paleness = if shapes { paleness } else { 0.95 };
            item.stroke(mark.look().color, 0.8).meaning(mark).pale(paleness);
            item.dim(emphasis == Emphasis::Dim && paleness < 0.4);
        } else {
            let thickening = if emphasis == Emphasis::Named && mark <= Mark::Edge { 1.4 } else { 1.0 };
            let scale = if emphasis >= Emphasis::Lit { self.scale().max(0.8) } else { self.scale() };
            item.marked(mark, thickening * scale).dim(emphasis == Emphasis::Dim);
        }
    }
}
