//! Memory at Story level: a few cells of the arrays that an explanation names, each under the processors that touch it.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::cells::{Row, draw_change, wire_key};
use crate::graph::{EntityId, NONE, Namer, Point};
use crate::machine::{Access, Cell, Domain, Kind, Outline};
use crate::scene::color::{FAINT, FOCUS, INK, MUTED, PAPER, READ, WRITE};
use crate::scene::{Align, BOLD, Emphasis, Lighting, Rect, Scene, Target, text_width};
use crate::sets::{distinct, groups};

const MOST_PROCESSORS_AT_A_CELL: usize = 4;
const PILL_HEIGHT: f64 = 19.0;
const INDEX_HEIGHT: f64 = 14.0;
/// Between cells that are not neighbours in their array.
const BREAK: f64 = 14.0;

pub struct MemoryStrip<'a> {
    pub names: Namer<'a>,
    pub outline: &'a Outline,
    /// They have the same indices.
    pub rows: &'a [Row],
    /// The accesses to the first row that get wires.
    pub wires: &'a [Access],
    pub step: usize,
    pub processors: Domain,
    pub first_processor: usize,
    /// The cells that the sentence names.
    pub mentioned: &'a [Cell],
    pub lighting: &'a Lighting,
    pub is_of_focus: &'a dyn Fn(EntityId) -> bool,
    pub followed: Option<usize>,
}

/// Cells that share their processors, and so stand together.
struct Block<'a> {
    cells: Vec<usize>,
    wires: Vec<&'a Access>,
    is_of_focus: bool,
}

impl Block<'_> {
    fn processors(&self) -> Vec<usize> {
        let mut ids = distinct(self.wires.iter().map(|wire| wire.processor));
        ids.truncate(MOST_PROCESSORS_AT_A_CELL);
        ids
    }
}

impl<'a> MemoryStrip<'a> {
    pub fn draw(&self, area: Rect) -> Scene {
        let mut scene = Scene::default();
        let Some(first) = self.rows.first() else { return scene };
        let titles: Vec<&str> = self.rows.iter().map(|row| self.outline.arrays[row.array].name).collect();
        let titles_width = titles.iter().map(|title| text_width(title, 13.0) * BOLD).fold(64.0, f64::max) + 12.0;
        let row_height = ((area.h - PILL_HEIGHT - INDEX_HEIGHT - 14.0) / self.rows.len() as f64).clamp(15.0, 28.0);
        let top = area.y + area.h - INDEX_HEIGHT - row_height * self.rows.len() as f64;
        let title_at = |y| Point::new(area.x + titles_width - 8.0, y);
        if !self.wires.is_empty() {
            scene.text(title_at(area.y + PILL_HEIGHT / 2.0 + 1.0), "processor", 13.0).align(Align::Right).fill(MUTED);
        }
        for (nth, title) in titles.into_iter().enumerate() {
            scene.text(title_at(top + (nth as f64 + 0.5) * row_height), title, 13.0).align(Align::Right).bold(true);
        }

        let blocks = self.blocks(first.new.raw(first.array).map_or(0, <[i32]>::len));
        let shown = self.in_sight(&blocks, area.w - titles_width - 46.0);
        let has_focus = shown.iter().any(|&(at, _)| blocks[at].is_of_focus);
        let mut x = area.x + titles_width;
        for (nth, &(at, width)) in shown.iter().enumerate() {
            x += if nth > 0 && at != shown[nth - 1].0 + 1 { BREAK } else { 0.0 };
            let pills = Rect::new(x, area.y + 1.0, width, PILL_HEIGHT);
            let cells = Rect::new(x, top, width, row_height);
            self.draw_block(&mut scene, &blocks[at], pills, cells, has_focus && !blocks[at].is_of_focus);
            x += width;
        }
        let cells = |blocks: &mut dyn Iterator<Item = &Block>| blocks.map(|block| block.cells.len()).sum::<usize>();
        let left_out = cells(&mut blocks.iter()) - cells(&mut shown.iter().map(|&(at, _)| &blocks[at]));
        for (line, text) in [left_out.to_string(), "more".into()].into_iter().enumerate().filter(|_| left_out > 0) {
            scene.text(Point::new(x + 6.0, top + 6.0 + 13.0 * line as f64), text, 12.0).align(Align::Left).fill(MUTED);
        }
        scene
    }

    fn index_kind(&self) -> Kind {
        self.outline.arrays[self.rows[0].array].domain.kind
    }

    fn processor_name(&self, id: usize) -> String {
        self.names.value(self.processors.kind, (id - self.first_processor) as i32)
    }

    fn processor_entity(&self, id: usize) -> Option<EntityId> {
        self.names.entity(self.processors.kind, id - self.first_processor)
    }

    fn blocks(&self, len: usize) -> Vec<Block<'a>> {
        let mut sets = UnionFind::new(len);
        let mut first_cell = HashMap::new();
        let mut wires = vec![Vec::new(); len];
        for wire in self.wires.iter().filter(|wire| wire.cell.index < len) {
            sets.union(*first_cell.entry(wire.processor).or_insert(wire.cell.index), wire.cell.index);
            wires[wire.cell.index].push(wire);
        }
        let is_of_focus = |entity: Option<EntityId>| entity.is_some_and(self.is_of_focus);
        let block = |cells: Vec<usize>| {
            let wires: Vec<&Access> = cells.iter().flat_map(|&cell| wires[cell].iter().copied()).collect();
            let by_cell =
                |&cell: &usize| self.is_mentioned(cell) || is_of_focus(self.names.entity(self.index_kind(), cell));
            let is_of_focus = cells.iter().any(by_cell)
                || wires.iter().any(|wire| is_of_focus(self.processor_entity(wire.processor)));
            Block { cells, wires, is_of_focus }
        };
        let mut blocks: Vec<Block> = groups(0..len, |cell| sets.find(cell)).into_iter().map(block).collect();
        blocks.sort_by_cached_key(|block| block.cells[0]);
        blocks
    }

    fn is_mentioned(&self, index: usize) -> bool {
        self.mentioned.iter().any(|cell| cell.index == index)
    }

    /// The old value, if it is another and worth showing, and the new one.
    fn values(&self, row: &Row, index: usize) -> (Option<String>, String) {
        let cell = Cell { array: row.array, index };
        let kind = self.outline.arrays[row.array].holds;
        let now = row.new.cell(cell).unwrap_or(-1);
        let was = row.old.cell(cell).filter(|&was| was != now && (was >= 0 || kind == Kind::Number));
        (was.map(|was| self.names.value(kind, was)).filter(|was| was != NONE), self.names.value(kind, now))
    }

    fn width(&self, block: &Block) -> f64 {
        let value_width = |row, index| {
            let (was, now) = self.values(row, index);
            was.map_or(0.0, |was| text_width(&format!("{was} ›"), 12.0) + 4.0) + text_width(&now, 14.0) * BOLD
        };
        let cell_width = |&index: &usize| {
            let name = text_width(&self.names.value(self.index_kind(), index as i32), 12.0);
            self.rows.iter().map(|row| value_width(row, index)).fold(name, f64::max)
        };
        let widest = |widths: Vec<f64>| widths.len() as f64 * (widths.into_iter().fold(38.0, f64::max) + 14.0);
        let names = block.processors().into_iter().map(|id| text_width(&self.processor_name(id), 12.0));
        widest(block.cells.iter().map(cell_width).collect()).max(widest(names.collect()))
    }

    /// The places and widths of the blocks that fit: the focus's, and then the nearest, those at work first.
    fn in_sight(&self, blocks: &[Block], room: f64) -> Vec<(usize, f64)> {
        let rank = |block: &Block| {
            let is_mentioned = block.cells.iter().any(|&cell| self.is_mentioned(cell));
            let is_named =
                |entity: Option<EntityId>| block.is_of_focus && self.lighting.emphasis(entity) == Emphasis::Named;
            let is_named = block.cells.iter().any(|&cell| is_named(self.names.entity(self.index_kind(), cell)));
            (!is_mentioned, !block.is_of_focus, block.wires.is_empty(), !is_named)
        };
        let centre = (0..blocks.len()).min_by_key(|&at| rank(&blocks[at])).unwrap_or(0);
        let mut order: Vec<usize> = (0..blocks.len()).collect();
        order.sort_by_cached_key(|&at| (rank(&blocks[at]), at.abs_diff(centre)));
        let mut shown: Vec<(usize, f64)> = Vec::new();
        for at in order {
            let place = shown.partition_point(|other| other.0 < at);
            shown.insert(place, (at, self.width(&blocks[at])));
            let breaks = shown.windows(2).filter(|pair| pair[1].0 != pair[0].0 + 1).count() as f64;
            if shown.len() > 1 && shown.iter().map(|it| it.1).sum::<f64>() + breaks * BREAK > room {
                shown.remove(place);
                break;
            }
        }
        shown
    }

    fn draw_block(&self, scene: &mut Scene, block: &Block, pills: Rect, cells: Rect, is_dim: bool) {
        let share = |room: Rect, nth: usize, of: usize| {
            Rect { x: room.x + room.w * nth as f64 / of as f64, w: room.w / of as f64, ..room }.pad(2.0, 0.5)
        };
        let cell_rect = |index| share(cells, block.cells.partition_point(|&cell| cell < index), block.cells.len());
        let color = if block.wires.first().is_some_and(|wire| wire.cycle.is_write()) { WRITE } else { READ };
        let start = scene.items.len();
        for &index in &block.cells {
            let entity = self.names.entity(self.index_kind(), index);
            let mut rect = cell_rect(index);
            for (nth, row) in self.rows.iter().enumerate() {
                let cell = Cell { array: row.array, index };
                let (was, now) = self.values(row, index);
                let has_changed = row.old.cell(cell).is_some() && row.old.cell(cell) != row.new.cell(cell);
                let accent = (nth == 0 && !block.wires.is_empty()).then_some(color).or(has_changed.then_some(WRITE));
                let shape = scene.rect(rect, 3.0).fill(accent.map_or(PAPER, |accent| accent.tint()));
                shape.stroke(accent.unwrap_or(FAINT), 1.0).target(Target::Cell(cell)).standing_for(entity);
                match has_changed {
                    true => draw_change(scene, rect, was, &now),
                    false => _ = scene.text(rect.center(), now, 13.0),
                }
                rect.y += cells.h;
            }
            let name = self.names.value(self.index_kind(), index as i32);
            scene.text(rect.at(0.5, 0.0) + Point::new(0.0, INDEX_HEIGHT / 2.0), name, 12.0).fill(MUTED);
        }
        let processors = block.processors();
        for (nth, &id) in processors.iter().enumerate() {
            let pill = share(pills, nth, processors.len());
            let pill =
                Rect::around(pill.center(), pill.w.min(text_width(&self.processor_name(id), 12.0) + 40.0), pill.h);
            for wire in block.wires.iter().filter(|wire| wire.processor == id) {
                let (cell, is_write) = (cell_rect(wire.cell.index), wire.cycle.is_write());
                let end = Point::new(pill.center().x.clamp(cell.x + 8.0, cell.x + cell.w - 8.0), cell.y);
                let line = scene.line(pill.at(0.5, 1.0), end).stroke(color, 1.6).dashed(!is_write);
                line.heads([!is_write, is_write]).key("wire", wire_key(wire, self.step));
            }
            let (rim, width) = if self.followed == Some(id) { (FOCUS, 3.0) } else { (color, 1.0) };
            let shape =
                scene.rect(pill, pill.h / 2.0).fill(if is_dim { color.tint() } else { color }).stroke(rim, width);
            shape.target(Target::Processor(id)).standing_for(self.processor_entity(id));
            scene.text(pill.center(), self.processor_name(id), 12.0).fill(if is_dim { INK } else { PAPER });
        }
        scene.items[start..].iter_mut().for_each(|item| _ = item.dim(is_dim));
    }
}
