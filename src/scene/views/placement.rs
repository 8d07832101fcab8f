//! Where the vertices stand, in a unit square that is fitted to the room there is.

use crate::graph::{Graph, Point, layout};
use crate::scene::Rect;

/// A disc this large holds a name of one or two characters.
const NAMED_RADIUS: f64 = 10.0;
const RADIUS_TO_SPACING: f64 = 0.19;

#[derive(Clone, Debug)]
pub struct Placement {
    pub points: Vec<Point>,
    /// The width of the unit square against its height.
    pub aspect: f64,
}

impl Placement {
    pub const LARGEST_RADIUS: f64 = 18.0;
    /// In a graph with more vertices, only what is lit is labelled while there is a focus.
    pub const MOST_LABELLED: usize = 30;

    /// The graph's own positions, or else a layout, which may be pulled wide to fill the stage.
    pub fn of(graph: &Graph) -> Self {
        let Some(positions) = &graph.positions else {
            // A layout goes by the weights, and a changed weight is to move no vertex.
            let placement = Self::new(&layout(&graph.with_original_weights()));
            return Self { aspect: placement.aspect.max(2.0), ..placement };
        };
        Self::new(positions)
    }

    pub fn new(points: &[Point]) -> Self {
        let (low, high) = Point::bounds(points.iter().copied());
        let size = high - low;
        let fraction = |offset: f64, size: f64| if size > 0.0 { offset / size } else { 0.5 };
        let unit = |point: &Point| Point::new(fraction(point.x - low.x, size.x), fraction(point.y - low.y, size.y));
        let aspect = if size.x > 0.0 && size.y > 0.0 { (size.x / size.y).clamp(0.2, 8.0) } else { 3.0 };
        Self { points: points.iter().map(unit).collect(), aspect }
    }

    /// The radius that suits so many vertices in this area.
    pub fn radius(&self, area: Rect) -> f64 {
        let least = if self.has_room_for_names(area) { NAMED_RADIUS } else { 2.0 };
        (RADIUS_TO_SPACING * self.spacing(area) - 1.0).clamp(least, Self::LARGEST_RADIUS)
    }

    /// Whether the graph is small enough for each vertex to have its name inside it. That comes before empty space.
    pub fn has_room_for_names(&self, area: Rect) -> bool {
        self.points.len() <= Self::MOST_LABELLED && self.spacing(area) >= 3.0 * NAMED_RADIUS
    }

    /// The mean distance between neighbouring vertices.
    pub fn spacing(&self, area: Rect) -> f64 {
        self.spacing_in(self.frame(area))
    }

    fn spacing_in(&self, frame: Rect) -> f64 {
        (frame.w * frame.h / self.points.len().max(1) as f64).sqrt()
    }

    /// The picture is stretched only a little, so that it keeps its shape. A phone has no room to be strict.
    pub fn frame(&self, area: Rect) -> Rect {
        let (margin, stretch) = if area.w < area.h * 1.5 { (22.0, 2.4) } else { (30.0, 1.6) };
        // In a low area the discs are small, and need less above and below them.
        let radius = RADIUS_TO_SPACING * self.spacing_in(area.inset(margin));
        let room = area.pad(margin, (1.6 * radius).max(0.1 * area.h).clamp(NAMED_RADIUS + 3.0, margin));
        let aspect = (room.w / room.h).clamp(self.aspect / stretch, self.aspect * stretch);
        Rect::around(room.center(), room.w.min(room.h * aspect), room.h.min(room.w / aspect))
    }

    pub fn positions(&self, area: Rect) -> Vec<Point> {
        let frame = self.frame(area);
        self.points.iter().map(|point| frame.at(point.x, point.y)).collect()
    }

    pub fn move_vertex(&mut self, vertex: usize, by: Point, area: Rect) {
        let frame = self.frame(area);
        self.points[vertex] = self.points[vertex] + Point::new(by.x / frame.w, by.y / frame.h);
    }
}
