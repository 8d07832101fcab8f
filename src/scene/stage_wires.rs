//! Accesses on the stage itself: from what a processor looks after to what the cell is about.

use std::collections::HashMap;

use super::{Mark, Rect, Scene, Shape, bow_between, curve_until};
use crate::graph::{EntityId, Names, Point};
use crate::primitives::edge_lists::ARC;

/// More would hide the picture.
const MOST_WIRES: usize = 120;

pub struct StageWire {
    /// Some processors stand for nothing in the picture.
    pub processor: Option<EntityId>,
    pub cell: EntityId,
    pub is_write: bool,
    pub is_followed: bool,
    /// Whether the model forbids it, since another processor has the same cell.
    pub is_clash: bool,
}

/// An access to a processor's own cell gets no wire. The `followed` processor gets a ring, and so do its cells.
pub fn draw(scene: &mut Scene, names: &Names, wires: &[StageWire], followed: Option<EntityId>, area: Rect) {
    let mut shapes = HashMap::new();
    for item in scene.items.iter().filter(|item| item.target.is_some() && item.opacity > 0.0) {
        if let Some(entity) = item.entity {
            _ = shapes.entry(entity).or_insert(item.shape.clone());
        }
    }
    // An arc that has no box of its own stands on its edge, near the end that it leaves.
    let on_edge = |entity: EntityId| {
        let arc = names.arcs.get(entity.index).filter(|_| entity.kind == ARC)?;
        let Shape::Curve { points, .. } = shapes.get(&EntityId::edge(arc.edge))? else { return None };
        Some((curve_until(*points, if names.graph.edge(arc.edge).u == arc.from { 0.25 } else { 0.75 })[3], 0.0))
    };
    let place = |entity: EntityId| -> Option<(Point, f64)> {
        match shapes.get(&entity) {
            Some(Shape::Curve { points, .. }) => Some((curve_until(*points, 0.5)[3], 10.0)),
            Some(shape) => Some((shape.bounds().center(), shape.bounds().h / 2.0 + 1.0)),
            None => on_edge(entity),
        }
    };
    let place = |entity: EntityId| place(entity).filter(|(center, _)| area.contains(*center));
    let way = |wire: &StageWire| {
        let processor = wire.processor.filter(|&processor| !names.related(processor, wire.cell))?;
        let ((from, near), (to, far)) = place(processor).zip(place(wire.cell))?;
        let length = from.distance(to);
        (length > near + far + 8.0).then(|| bow_between(from, to, (length * 0.2).clamp(12.0, 30.0), [near, far]))
    };
    let mark = |wire: &StageWire| match (wire.is_clash, wire.is_write) {
        (true, _) => Mark::Clash,
        (_, true) => Mark::Write,
        (_, false) => Mark::Read,
    };
    let has_followed = wires.iter().any(|wire| wire.is_followed) || followed.is_some();
    let ways: Vec<_> = wires.iter().filter_map(|wire| Some((wire, way(wire)?))).take(MOST_WIRES).collect();
    for (wire, way) in ways.into_iter().rev() {
        if wire.is_clash {
            scene.curve(way).marked(Mark::Clash, 1.0).arrow();
            continue;
        }
        let curve = scene.curve(way).marked(mark(wire), if wire.is_followed { 2.0 } else { 1.0 });
        curve.heads([!wire.is_write, wire.is_write]).dim(has_followed && !wire.is_followed);
    }
    let mut ring = |entity: EntityId, mark: Mark, gap: f64| {
        let Some((center, radius)) = place(entity) else { return };
        let outline = match shapes.get(&entity) {
            Some(Shape::Box { rect, radius }) => scene.rect(rect.inset(-gap), radius + gap),
            _ => scene.circle(center, radius.max(3.0) + gap),
        };
        outline.marked(mark, if [Mark::Followed, Mark::Contested].contains(&mark) { 1.0 } else { 1.8 });
    };
    followed.into_iter().for_each(|entity| ring(entity, Mark::Followed, 3.0));
    wires.iter().find(|wire| wire.is_clash).into_iter().for_each(|wire| ring(wire.cell, Mark::Contested, 1.5));
    for wire in wires.iter().filter(|wire| wire.is_followed && !wire.is_clash) {
        ring(wire.cell, mark(wire), if Some(wire.cell) == followed { 7.0 } else { 3.0 });
    }
}
