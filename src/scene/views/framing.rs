//! A crowded graph zooms in on what a sentence names, as far as all of that stays in sight.

use super::placement::Placement;
use crate::graph::{EntityId, Names, Point};
use crate::scene::color::{FAINT, MUTED, PAPER};
use crate::scene::{Align, Camera, Emphasis, Lighting, Rect, Scene, Shape};

/// In pixels: between vertices on average, and along an edge that has to carry its weight.
const COMFORTABLE_SPACING: f64 = 62.0;
const COMFORTABLE_EDGE: f64 = 60.0;
/// A small graph stays whole while its names can be read, unless a named edge is shorter than this.
const LEAST_EDGE: f64 = 26.0;
/// Few, so that the picture does not breathe from explanation to explanation.
const ZOOMS: [f64; 7] = [1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0];
const MAP_ROW: f64 = 20.0;

pub fn close_up(names: &Names, placement: &Placement, lighting: &Lighting, area: Rect) -> Option<Camera> {
    let positions = placement.positions(area);
    let is_named = |entity| lighting.emphasis(entity) == Emphasis::Named;
    let edges = || names.graph.edges().filter(|edge| is_named(EntityId::edge(edge.id)));
    let mut named: Vec<usize> = (0..positions.len()).filter(|&v| is_named(EntityId::vertex(v))).collect();
    named.extend(edges().flat_map(|edge| [edge.u, edge.v]));
    lighting.focus.and(named.first())?;

    let lengths = edges().filter(|edge| edge.u != edge.v).map(|edge| positions[edge.u].distance(positions[edge.v]));
    let shortest = lengths.fold(f64::INFINITY, f64::min);
    if placement.has_room_for_names(area) && shortest >= LEAST_EDGE {
        return None;
    }
    let wanted = (COMFORTABLE_SPACING / placement.spacing(area)).max(COMFORTABLE_EDGE / shortest);

    let places = |spread: Rect| {
        let frame = placement.frame(spread);
        named.iter().map(move |&v| frame.at(placement.points[v].x, placement.points[v].y))
    };
    let middle = |spread: Rect| {
        let (low, high) = Point::bounds(places(spread));
        low.lerp(high, 0.5)
    };
    let is_in_sight = |point: Point| window(area).inset(Placement::LARGEST_RADIUS + 2.0).contains(point);
    let cameras = ZOOMS
        .into_iter()
        .filter(|&zoom| zoom <= wanted * 1.2)
        .map(|zoom| Camera::close_up(area, window(area), zoom, middle));
    cameras.rev().find(|camera| places(camera.apply(area)).all(is_in_sight))
}

/// The part of a close-up's area that shows the graph. The row above it has the map.
pub fn window(area: Rect) -> Rect {
    area.cut(MAP_ROW).1
}

/// Hides what a zoomed picture has drawn outside its window, and the texts that would be cut.
pub fn crop(scene: &mut Scene, window: Rect) {
    const FAR: f64 = 4000.0;
    scene.items.retain(|item| !matches!(&item.shape, Shape::Text(text) if !window.holds(text.bounds())));
    let left = window.x - FAR;
    let top = window.y - FAR;
    let right = window.x + window.w;
    let bottom = window.y + window.h;
    let sides = [(left, top, FAR, 3.0 * FAR), (right, top, FAR, 3.0 * FAR)];
    for (x, y, w, h) in sides.into_iter().chain([(left, top, 3.0 * FAR, FAR), (left, bottom, 3.0 * FAR, FAR)]) {
        scene.rect(Rect::new(x, y, w, h), 0.0).fill(PAPER);
    }
}

/// A small map of the part that is on show.
pub fn draw_map(scene: &mut Scene, area: Rect, camera: Camera) {
    let (whole, zoom) = (camera.apply(area), camera.factor());
    let map = Rect::new(area.x + 8.0, area.y + 2.0, 32.0, MAP_ROW - 5.0);
    let corner = map.at((area.x - whole.x) / whole.w, (area.y - whole.y) / whole.h);
    scene.rect(map, 2.0).fill(PAPER).stroke(FAINT, 1.5);
    scene.rect(Rect::new(corner.x, corner.y, map.w / zoom, map.h / zoom), 1.0).fill(MUTED).key("map", 0);
    let caption = format!("zoomed {zoom}×");
    scene.text(map.at(1.0, 0.5) + Point::new(5.0, 0.0), caption, 12.0).align(Align::Left).fill(MUTED);
}
