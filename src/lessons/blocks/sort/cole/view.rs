//! The tree: a row of unions for each level, and between the rows the samples that are on their way.

use super::memory::{Key, came_by, has_merged, message, node_entity, tree, union};
use crate::algorithms::blocks::Sorting;
use crate::graph::{EntityId, Point};
use crate::primitives::sort::cole::LEAVES;
use crate::primitives::sort::cole::stage::{MERGE, RANK, SEND, STAGE};
use crate::primitives::sort::cole::tree::{PARENT, Tree, stages};
use crate::prose::count;
use crate::scene::color::{CURRENT, FAINT, INK, LINE, MUTED, PAPER, WASH};
use crate::scene::views::ViewContext;
use crate::scene::{Align, Emphasis, Mark, Rect, Scene};

/// In pixels: the room for a level's name, the least for a node and the most for a key.
const NAMES: f64 = 62.0;
const LEAST_NODE: f64 = 7.0;
const WIDEST_KEY: f64 = 34.0;

struct Picture<'a> {
    context: &'a ViewContext<'a>,
    /// With the stage at whose start the unions are as memory has them.
    tree: Tree,
    has_messages: bool,
    plot: Rect,
    /// For each level, its row of nodes.
    rows: Vec<Rect>,
}

pub fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Some(began) = tree(context) else {
        scene.text(area.center(), "There is nothing to sort.", 16.0).fill(MUTED);
        return;
    };
    let tree = began.at(began.stage + usize::from(has_merged(context)));
    let has_sent = context.is_after_step && context.title() == SEND || [RANK, MERGE].contains(&context.title());
    let plot = Rect::new(area.x + NAMES, area.y + 4.0, area.w - NAMES - 6.0, area.h - 8.0);
    let picture = Picture { context, tree, has_messages: has_sent && tree == began, plot, rows: rows(began, plot) };
    (0..tree.height).for_each(|level| picture.draw_branches(scene, level));
    (0..=tree.height).for_each(|level| picture.draw_level(scene, level));
}

/// The live levels get most of the height, with room between them for samples.
fn rows(tree: Tree, plot: Rect) -> Vec<Rect> {
    let is_live = |level: usize| tree.live_levels().contains(&level);
    let wanted = |level: usize| {
        let gap = if level == tree.height {
            0.0
        } else if is_live(level) && is_live(level + 1) {
            46.0
        } else {
            12.0
        };
        (gap, if is_live(level) { 28.0 } else { 14.0 })
    };
    let total: f64 = (0..=tree.height).map(wanted).map(|(gap, height)| gap + height).sum();
    let scale = (plot.h / total).min(1.5);
    let mut y = plot.y;
    let row = |(gap, height): (f64, f64)| {
        y += (gap + height) * scale;
        Rect { y: y - height * scale, h: height * scale.min(1.1), ..plot }
    };
    let mut rows: Vec<Rect> = (0..=tree.height).rev().map(wanted).map(row).collect();
    rows.reverse();
    rows
}

impl Picture<'_> {
    fn nodes(&self, level: usize) -> usize {
        1 << (self.tree.height - level)
    }

    /// All the room of a node.
    fn place(&self, level: usize, node: usize) -> Rect {
        let w = self.plot.w / self.nodes(level) as f64;
        Rect { x: self.plot.x + w * node as f64, w, ..self.rows[level] }.pad((w / 14.0).min(3.0), 0.0)
    }

    fn is_crowded(&self, level: usize) -> bool {
        self.plot.w / (self.nodes(level) as f64) < LEAST_NODE
    }

    fn is_done(&self) -> bool {
        self.tree.stage > stages(self.tree.height)
    }

    fn state(&self, level: usize) -> &'static str {
        let live = self.tree.live_levels();
        match level {
            _ if self.is_done() && level == self.tree.height => "sorted",
            _ if self.is_done() || level < live.start => "retired",
            _ if self.tree.is_full(level) => "full",
            _ if live.contains(&level) && self.tree.union_len(level) > 0 => "filling",
            _ => "empty",
        }
    }

    /// Each with whether it came from the parent.
    fn keys(&self, level: usize, node: usize) -> Vec<(Key, bool)> {
        let context = self.context;
        let has_leaves = self.context.within(STAGE).is_some() || self.context.title() == LEAVES;
        let own = |keys: Vec<Key>| keys.into_iter().map(|key| (key, false)).collect();
        match self.state(level) {
            "sorted" => own(context.all(context.handles::<Sorting>().order).into_iter().map(Some).collect()),
            "retired" | "empty" => Vec::new(),
            // The input is in this order, and shows where it will go.
            _ if !has_leaves || context.title() == LEAVES && !context.is_after_step => {
                own(vec![Some(node).filter(|&edge| edge < context.names.graph.m())])
            }
            _ => {
                let line = self.tree.line(level, node, PARENT);
                union(context, line).into_iter().zip(came_by(context, line)).collect()
            }
        }
    }

    fn draw_branches(&self, scene: &mut Scene, level: usize) {
        for node in (0..self.nodes(level)).filter(|_| !self.is_crowded(level)) {
            let below = self.place(level, node);
            let above = self.place(level + 1, node / 2);
            scene.line(below.at(0.5, 0.0), above.at(0.5, 1.0)).stroke(FAINT, 1.2);
        }
    }

    fn draw_level(&self, scene: &mut Scene, level: usize) {
        let (row, state) = (self.rows[level], self.state(level));
        let is_alive = !["retired", "empty"].contains(&state);
        let name = if row.h < 9.0 { "" } else { state };
        let name = scene.text(row.at(0.0, 0.5) - Point::new(NAMES - 6.0, 0.0), name, 13.0).align(Align::Left);
        name.fill(if is_alive { INK } else { MUTED }).bold(is_alive);
        let summary =
            || format!("{}, {} each", count(self.nodes(level), "node"), count(self.keys(level, 0).len(), "key"));
        scene.say(|| [format!("Level {level} is {state}: {}.", summary())]);
        if self.is_crowded(level) {
            scene.rect(row, 3.0).fill(WASH);
            scene.fitted_text(row.center(), &summary(), 12.0, if is_alive { row.w } else { 0.0 }).fill(MUTED);
            return;
        }
        for node in 0..self.nodes(level) {
            let keys = self.keys(level, node);
            let entity = node_entity(self.tree, level, node);
            let room = self.place(level, node);
            let rect = Rect::around(room.center(), room.w.min(WIDEST_KEY * keys.len().max(1) as f64), room.h);
            let frame =
                scene.rect(rect, 3.0).fill(if keys.is_empty() { WASH } else { PAPER }).key("node", entity.index);
            frame.stroke(if keys.is_empty() { FAINT } else { LINE }, 1.0);
            // While samples are on show, it is they that go on to make the next union.
            let role = if self.has_messages && !self.tree.is_full(level) { "old key" } else { "key" };
            self.draw_keys(scene, rect, &keys, role, level);
            if self.context.lighting.emphasis(entity) >= Emphasis::Lit {
                scene.rect(rect.inset(-2.5), 5.0).marked(Mark::Active, 0.7).key("told node", 0);
            }
            if self.has_messages && self.tree.live_levels().contains(&level) && level < self.tree.height {
                self.draw_messages(scene, level, node);
            }
        }
    }

    /// Those between a node and its parent.
    fn draw_messages(&self, scene: &mut Scene, level: usize, node: usize) {
        let line = self.tree.line(level, node, PARENT);
        let up = line.across().map_or(Vec::new(), |it| message(self.context, it));
        let down = message(self.context, line);
        let room = self.place(level, node);
        let above = self.rows[level + 1];
        let room = Rect { y: (above.y + above.h + room.y) / 2.0 - 0.4 * room.h, h: 0.8 * room.h, ..room };
        let parts =
            [(up, level + 1), (down, level)].into_iter().filter(|(keys, _)| !keys.is_empty()).collect::<Vec<_>>();
        let arrow = room.w.min(40.0) / 4.0;
        let keys = parts.iter().map(|part| part.0.len()).sum::<usize>() as f64;
        let arrows = arrow * parts.len() as f64;
        let key_width = ((room.w - arrows) / keys).min(WIDEST_KEY - 6.0);
        let mut x = room.center().x - (arrows + keys * key_width) / 2.0;
        for (keys, to) in parts {
            let ends = [room.y + room.h + 4.0, room.y - 4.0].map(|y| Point::new(x + arrow / 2.0 - 1.0, y));
            let [from, tip] = if to > level { ends } else { [ends[1], ends[0]] };
            scene.line(from, tip).marked(Mark::NewPointer, 0.7).arrow();
            let rect = Rect { x: x + arrow, w: key_width * keys.len() as f64, ..room };
            scene.rect(rect, 3.0).fill(PAPER).stroke(LINE, 1.0);
            let role = if to > level { "key" } else { "key from above" };
            self.draw_keys(scene, rect, &Vec::from_iter(keys.into_iter().map(|key| (key, to == level))), role, to);
            x = rect.x + rect.w;
        }
    }

    /// Where there is no room for a key's weight, a bar's height stands for it.
    fn draw_keys(&self, scene: &mut Scene, rect: Rect, keys: &[(Key, bool)], role: &'static str, level: usize) {
        let names = self.context.names;
        let lighting = self.context.lighting;
        let width = rect.w / keys.len().max(1) as f64;
        if width < 2.0 {
            scene.fitted_text(rect.center(), &count(keys.len(), "key"), 12.0, rect.w).fill(MUTED);
            return;
        }
        let text = |key: Key| key.map_or("∞".into(), |edge| names.weight_of(edge));
        let has_room = keys.iter().all(|&(key, _)| crate::scene::text_width(&text(key), 12.0) * 1.1 < width);
        for (nth, &(key, is_from_above)) in keys.iter().enumerate() {
            let cell = Rect { x: rect.x + nth as f64 * width, w: width, ..rect };
            let entity = key.map(EntityId::edge);
            let emphasis = lighting.emphasis(entity);
            let id = key.map(|edge| edge * 32 + level);
            let shape = scene.rect(cell.pad(0.8, 1.2), 2.0).standing_for(entity);
            shape.key = id.map(|id| (role, id));
            if lighting.is_focus(entity) {
                shape.fill(CURRENT).meaning(Mark::Focus);
            } else if emphasis >= Emphasis::Lit {
                shape.fill(FAINT).meaning(Mark::Group);
            }
            if is_from_above {
                scene.rect(cell.pad(1.0, 1.2), 2.0).marked(Mark::Asked, 0.55);
            }
            let label = if has_room {
                scene
                    .fitted_text(cell.center(), &text(key), 14.0, width / 1.1)
                    .bold(emphasis >= Emphasis::Lit)
                    .naming(entity)
            } else {
                let share = key.map_or(1.0, |edge| (names.rank(edge) + 1) as f64 / names.graph.m() as f64);
                let height = 2.0 + (cell.h - 6.0) * share;
                let bar = Rect::new(cell.x + width * 0.25, cell.y + cell.h - 2.0 - height, width * 0.5, height);
                scene.rect(bar, 0.0).fill(if emphasis >= Emphasis::Lit { INK } else { LINE })
            };
            label.key = id.filter(|_| role == "key").map(|id| ("key's weight", id));
        }
    }
}
