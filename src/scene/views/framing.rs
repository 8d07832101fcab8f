//! A crowded graph zooms in on what a sentence names, as far as all of that stays in sight.

use super::placement::Placement;
use crate::graph::{EntityId, Names, Point};
use crate::scene::color::{FAINT, MUTED, PAPER};
use crate::scene::{Align, Camera, Emphasis, Lighting, Rect, Scene};

/// In pixels: between vertices on average, and along an edge that has to carry its weight.
const COMFORTABLE_SPACING: f64 = 62.0;
const COMFORTABLE_EDGE: f64 = 60.0;
/// Few, so that the picture does not breathe from explanation to explanation.
const ZOOMS: [f64; 7] = [1.5, 2.0, 3.0, 4.0, 6.0, 8.0, 12.0];

pub fn close_up(names: &Names, placement: &Placement, lighting: &Lighting, area: Rect) -> Option<Camera> {
    let (positions, frame) = (placement.positions(area), placement.frame(area));
    let is_named = |entity| lighting.emphasis(entity) == Emphasis::Named;
    let edges = || names.graph.edges().filter(|edge| is_named(EntityId::edge(edge.id)));
    let mut named: Vec<usize> = (0..positions.len()).filter(|&v| is_named(EntityId::vertex(v))).collect();
    named.extend(edges().flat_map(|edge| [edge.u, edge.v]));
    lighting.focus.and(named.first())?;

    let lengths = edges().filter(|edge| edge.u != edge.v).map(|edge| positions[edge.u].distance(positions[edge.v]));
    let spacing = (frame.w * frame.h / positions.len() as f64).sqrt();
    let wanted = (COMFORTABLE_SPACING / spacing).max(COMFORTABLE_EDGE / lengths.fold(f64::INFINITY, f64::min));

    let places = |spread: Rect| {
        let frame = placement.frame(spread);
        named.iter().map(move |&v| frame.at(placement.points[v].x, placement.points[v].y))
    };
    let middle = |spread: Rect| {
        let (low, high) = Point::bounds(places(spread));
        low.lerp(high, 0.5)
    };
    let is_in_sight = |point: Point| area.inset(20.0).contains(point) && !map_card(area).inset(-20.0).contains(point);
    let cameras =
        ZOOMS.into_iter().filter(|&zoom| zoom <= wanted * 1.2).map(|zoom| Camera::close_up(area, zoom, middle));
    cameras.rev().find(|camera| places(camera.apply(area)).all(is_in_sight))
}

/// Hides what a zoomed picture has drawn outside its area.
pub fn mask(scene: &mut Scene, area: Rect) {
    const FAR: f64 = 4000.0;
    let left = area.x - FAR;
    let top = area.y - FAR;
    let right = area.x + area.w;
    let bottom = area.y + area.h;
    let sides = [(left, top, FAR, 3.0 * FAR), (right, top, FAR, 3.0 * FAR)];
    for (x, y, w, h) in sides.into_iter().chain([(left, top, 3.0 * FAR, FAR), (left, bottom, 3.0 * FAR, FAR)]) {
        scene.rect(Rect::new(x, y, w, h), 0.0).fill(PAPER);
    }
}

pub fn map_card(area: Rect) -> Rect {
    Rect::new(area.x + 4.0, area.y + 4.0, 136.0, 30.0)
}

/// A small map of the part that is on show.
pub fn draw_map(scene: &mut Scene, area: Rect, camera: Camera) {
    let (whole, zoom) = (camera.apply(area), camera.factor());
    let card = map_card(area);
    let map = Rect::new(card.x + 4.0, card.y + 4.0, 46.0, 22.0);
    let corner = map.at((area.x - whole.x) / whole.w, (area.y - whole.y) / whole.h);
    scene.rect(card, 4.0).fill(PAPER);
    scene.rect(map, 2.0).fill(PAPER).stroke(FAINT, 1.5);
    scene.rect(Rect::new(corner.x, corner.y, map.w / zoom, map.h / zoom), 1.0).fill(MUTED).key("map", 0);
    let caption = format!("zoomed {zoom}×");
    scene.text(map.at(1.0, 0.5) + Point::new(5.0, 0.0), caption, 12.0).align(Align::Left).fill(MUTED);
}
