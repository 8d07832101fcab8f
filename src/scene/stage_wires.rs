//! Accesses on the stage itself: from what a processor looks after to what the cell is about.

use std::collections::HashMap;

use super::{Mark, Rect, Scene, Shape, bow_between, curve_until};
use crate::graph::{EntityId, Names, Point};
use crate::primitives::edge_lists::ARC;

/// More would hide the picture.
const MOST_WIRES: usize = 120;

pub struct StageWire {
    pub processor: EntityId,
    pub cell: EntityId,
    pub is_write: bool,
}

/// An access to a processor's own cell stays where it is, and gets no wire.
pub fn draw(scene: &mut Scene, names: &Names, wires: &[StageWire], area: Rect) {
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
    let ends = wires.iter().filter_map(|wire| Some((place(wire.processor)?, place(wire.cell)?, wire.is_write)));
    let apart = ends.filter(|(from, to, _)| {
        from.0.distance(to.0) > from.1 + to.1 + 8.0 && area.contains(from.0) && area.contains(to.0)
    });
    for ((from, near), (to, far), is_write) in apart.take(MOST_WIRES).collect::<Vec<_>>() {
        let way = bow_between(from, to, (from.distance(to) * 0.2).clamp(12.0, 30.0), [near, far]);
        scene.curve(way).marked(if is_write { Mark::Write } else { Mark::Read }, 1.0).heads([!is_write, is_write]);
    }
}
