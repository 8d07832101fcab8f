//! The weights that the stage shows: which one the reader points at, and the look of a changed one.

use crate::graph::{Edge, EntityId, Names, Point};
use crate::player::{Panel, Panels, Player};
use crate::primitives::edge_lists::{ARC, EDGE};
use crate::scene::color::PAPER;
use crate::scene::{Item, Mark, Rect, Scene, Shape, Target};

/// How far round a weight's text a press still takes hold of it.
const REACH: f64 = 8.0;
/// The roles of the texts that give an arc's weight. Any other number on an arc, such as its rank, is not one.
const ARC_WEIGHTS: [&str; 3] = ["box caption", "entry value", "link label"];

/// The edge that this is, or is an arc of, if its weight is one of the user's.
fn weighted_edge(names: &Names, entity: EntityId) -> Option<Edge<'_>> {
    let id = match entity.kind {
        EDGE => Some(entity.index).filter(|&id| id < names.graph.m())?,
        ARC => names.arcs.get(entity.index)?.edge,
        _ => return None,
    };
    Some(names.graph.edge(id)).filter(|edge| edge.source.is_some())
}

/// The edge whose weight the item shows: alone, before a tag, or after the edge's name.
pub(super) fn shown_weight<'a>(names: &'a Names, item: &Item) -> Option<Edge<'a>> {
    let Shape::Text(text) = &item.shape else { return None };
    let entity =
        item.entity.filter(|it| it.kind == EDGE || item.key.is_some_and(|key| ARC_WEIGHTS.contains(&key.0)))?;
    let edge = weighted_edge(names, entity).filter(|_| item.opacity > 0.0)?;
    let first = text.text.split(" · ").next()?;
    (first == names.weight_of(edge.id) || first == names.weighted_edge(edge.id)).then_some(edge)
}

impl Player {
    /// Sets each changed weight on a solid ground, and names it in the picture's words.
    pub(in crate::player) fn mark_changed_weights(&self, stage: &mut Scene) {
        let names = &self.recording.job.names;
        if names.graph.edges().all(|edge| edge.original.is_none()) {
            return;
        }
        let changed = names.graph.edges().filter(|edge| edge.original.is_some());
        stage.say(|| changed.filter_map(|edge| Some(self.weight_in_words(edge.source?, edge.weight))));
        for mut item in std::mem::take(&mut stage.items) {
            if shown_weight(names, &item).is_some_and(|edge| edge.original.is_some()) {
                let (bounds, color) = (item.shape.bounds(), Mark::Changed.look().color);
                let is_own_box = |last: &&mut Item| {
                    last.entity == item.entity && matches!(last.shape, Shape::Box { rect, .. } if rect.holds(bounds))
                };
                match stage.items.last_mut().filter(is_own_box) {
                    Some(own) => _ = own.fill(color),
                    None => {
                        let ground = stage.rect(bounds.pad(-3.0, -1.0), 4.0).fill(color).on(item.key);
                        // It shares the text's role, under an index that no text has.
                        ground.key = item.key.map(|(role, index)| (role, !index));
                    }
                }
                item.fill(PAPER).meaning(Mark::Changed);
            }
            stage.items.push(item);
        }
    }
}

impl Panels {
    /// The user's edge whose weight is at this point of the stage or near it, and that label. A vertex there comes first.
    pub fn weight_at(&mut self, at: Point) -> Option<(usize, Rect)> {
        let recording = self.player.recording.clone();
        let (names, stage) = (&recording.job.names, self.scene(Panel::Stage));
        if stage.hit(at).and_then(|item| item.entity).is_some_and(|it| ![EDGE, ARC].contains(&it.kind)) {
            return None;
        }
        let is_near = |item: &&Item| matches!(&item.shape, Shape::Text(it) if it.bounds().inset(-REACH).contains(at));
        let labels =
            stage.items.iter().filter(is_near).filter_map(|it| Some((shown_weight(names, it)?, it.shape.bounds())));
        let (edge, label) = labels.min_by(|a, b| a.1.center().distance(at).total_cmp(&b.1.center().distance(at)))?;
        Some((edge.source?, label))
    }

    /// The user's edge that the keyboard's cursor is on, itself or by an arc, if the picture shows weights.
    pub fn weight_at_cursor(&mut self) -> Option<usize> {
        let recording = self.player.recording.clone();
        let names = &recording.job.names;
        let edge = weighted_edge(names, self.focus.filter(|it| it.target == Target::Entity)?.entity?)?;
        edge.source.filter(|_| self.scene(Panel::Stage).items.iter().any(|item| shown_weight(names, item).is_some()))
    }
}
