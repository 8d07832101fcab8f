//! The arrays of the memory panel: their names, cells and indices, and the marks for what is left out.

use std::collections::HashMap;

use super::cells::{Row, draw_change, fit_text};
use super::columns::{Column, count_label};
use super::layout::{INDEX_HEIGHT, RowSize};
use super::{MemoryPanel, Shown};
use crate::graph::{NONE, Point};
use crate::machine::{Access, Cell, Kind};
use crate::prose::count;
use crate::scene::color::{FAINT, FOCUS, INK, MUTED, PAPER, READ, WASH, WRITE};
use crate::scene::{Align, BOLD, Rect, SMALLEST_TEXT, Scene, Target, text_width, wrap};

const ROW_HEIGHT: f64 = 26.0;
/// With room for the old value above the new.
const CHANGED_ROW_HEIGHT: f64 = 32.0;
const VALUE_TEXT: f64 = 14.0;
const PITCH: [f64; 2] = [40.0, 150.0];
/// It has to hold "processors", and may take this share of the panel.
const LEAST_TITLE_WIDTH: f64 = 82.0;
const TITLE_SHARE: f64 = 0.34;
/// So many of an array's cells are measured to find its pitch: in an example, and in a large graph.
const MEASURED_CELLS: [usize; 2] = [1024, 96];
const OVERVIEW_HEIGHT: f64 = 14.0;
const SHORTEST_WITH_OVERVIEW: usize = 100;
/// In pixels: the cells under one bar of an overview.
const BAR_WIDTH: f64 = 5.0;

impl MemoryPanel<'_> {
    pub(super) fn size_of(&self, row: &Row, width: f64) -> RowSize {
        let info = self.outline.arrays[row.array];
        let (old, new) = (row.old.raw(row.array).unwrap_or_default(), row.new.raw(row.array).unwrap_or_default());
        let own = self.accesses.iter().filter(|it| Some(it.processor) == self.followed && it.cell.array == row.array);
        let measured = MEASURED_CELLS[usize::from(self.has_overviews)];
        let sample = (0..new.len()).step_by(new.len().div_ceil(measured).max(1));
        let widths = sample
            .chain(own.map(|access| access.cell.index))
            .filter(|&index| index < new.len().min(old.len()))
            .map(|index| {
                let width = |kind, raw, size| text_width(&self.names.value(kind, raw), size) * BOLD;
                let name = width(info.domain.kind, index as i32, SMALLEST_TEXT) + 2.0;
                width(info.holds, new[index], VALUE_TEXT).max(width(info.holds, old[index], SMALLEST_TEXT)).max(name)
            });
        let is_long = self.has_overviews && info.domain.len >= SHORTEST_WITH_OVERVIEW && self.cycle.is_some();
        RowSize {
            domain: info.domain,
            title_width: (text_width(info.name, 13.0) * BOLD + 20.0).min(width * TITLE_SHARE).max(LEAST_TITLE_WIDTH),
            pitch: (widths.fold(0.0, f64::max) + 12.0).clamp(PITCH[0], PITCH[1]),
            height: if old == new { ROW_HEIGHT } else { CHANGED_ROW_HEIGHT },
            overview_height: if is_long { OVERVIEW_HEIGHT } else { 0.0 },
        }
    }

    pub(super) fn draw_block(&self, scene: &mut Scene, shown: &Shown, touched: &HashMap<Cell, &Access>) {
        let Shown { block, columns } = shown;
        for (place, room) in shown.rows() {
            let row = &self.rows[place];
            draw_title(scene, self.outline.arrays[row.array].name, room, block.title_width);
            for column in columns.iter().filter(|column| !column.is_left_out) {
                let cell = Cell { array: row.array, index: column.indices.start };
                self.draw_cell(scene, row, cell, column.within(room).pad(2.0, 1.0), touched.get(&cell).copied());
            }
        }
        let array = self.rows[block.rows[0].0].array;
        let under = Rect { y: block.cells.y + block.cells.h, h: INDEX_HEIGHT, ..block.cells };
        for column @ Column { indices, is_left_out, .. } in columns {
            if *is_left_out {
                let target = match indices.start {
                    0 => Target::CellsUpTo(Cell { array, index: indices.end - 1 }),
                    index => Target::CellsFrom(Cell { array, index }),
                };
                let mark = column.within(block.cells).pad(2.0, 1.0);
                scene.rect(mark, 3.0).fill(WASH).target(target);
                scene.text(mark.center(), count_label(indices), SMALLEST_TEXT).fill(MUTED);
                if text_width("cells", SMALLEST_TEXT) <= column.w {
                    scene.text(column.within(under).center(), "cells", SMALLEST_TEXT).fill(MUTED);
                }
            } else {
                let name =
                    fit_text(&self.names.value(block.domain.kind, indices.start as i32), SMALLEST_TEXT, column.w - 3.0);
                scene.text(column.within(under).center(), name, SMALLEST_TEXT).fill(MUTED);
            }
        }
        if block.overview_height > 0.0 {
            self.draw_overview(scene, shown, Rect { y: under.y + under.h, h: block.overview_height - 2.0, ..under });
        }
    }

    /// A write that has not landed yet leaves the old value, in a dashed frame.
    fn draw_cell(&self, scene: &mut Scene, row: &Row, cell: Cell, rect: Rect, access: Option<&Access>) {
        let info = self.outline.arrays[cell.array];
        let Some(now) = row.new.cell(cell) else { return };
        let color = access.map(|access| self.color_of(access));
        let width = match access {
            Some(access) if Some(access.processor) == self.followed => 2.8,
            Some(access) if Some(access.cycle) == self.cycle => 1.2,
            _ => 0.0,
        };
        let is_pending = access.is_some_and(|access| access.cycle.is_write()) && !self.has_landed;
        let (edge, width) =
            color.filter(|_| width > 0.0 || is_pending).map_or((FAINT, 1.0), |color| (color, f64::max(width, 1.2)));
        let shape = scene.rect(rect, 3.0).fill(color.filter(|_| !is_pending).map_or(PAPER, |color| color.tint()));
        shape.stroke(edge, width).dashed(is_pending);
        shape.target(Target::Cell(cell)).standing_for(self.names.entity(info.domain.kind, cell.index));
        let label = |raw| fit_text(&self.names.value(info.holds, raw), SMALLEST_TEXT * BOLD, rect.w - 2.0);
        match row.old.cell(cell).filter(|&was| was != now) {
            Some(was) => draw_change(scene, rect, Some(label(was)).filter(|was| was != NONE), &label(now)),
            None => {
                let is_blank = now < 0 && info.holds != Kind::Number || now == 0 && info.holds == Kind::Flag;
                let text = scene.fitted_text(rect.center(), &label(now), VALUE_TEXT, rect.w - 2.0);
                text.fill(if is_blank { MUTED } else { INK });
            }
        }
    }

    /// The whole array, squeezed. A bar's height is the share of its cells that this cycle touches.
    fn draw_overview(&self, scene: &mut Scene, Shown { block, columns }: &Shown, room: Rect) {
        let (arrays, len) = (self.arrays_in(block), block.domain.len);
        let bars = ((room.w / BAR_WIDTH) as usize).clamp(1, len);
        let mut is_touched = vec![false; len];
        for access in self.wired().filter(|it| arrays.contains(&it.cell.array) && it.cell.index < len) {
            is_touched[access.cell.index] = true;
        }
        let color = if self.cycle.is_some_and(|cycle| cycle.is_write()) { WRITE } else { READ };
        let title = Point::new(room.x - 8.0, room.center().y);
        scene.text(title, format!("all {len}"), SMALLEST_TEXT).align(Align::Right).fill(MUTED);
        for nth in 0..bars {
            let indices = nth * len / bars..(nth + 1) * len / bars;
            let bar = Rect { x: room.x + room.w * nth as f64 / bars as f64, w: room.w / bars as f64, ..room };
            scene.rect(bar, 0.0).fill(WASH).target(Target::CellsFrom(Cell { array: arrays[0], index: indices.start }));
            let h = bar.h * is_touched[indices.clone()].iter().filter(|&&it| it).count() as f64 / indices.len() as f64;
            if h > 0.0 {
                scene.rect(Rect { y: bar.y + bar.h - h, h, ..bar }, 0.0).fill(color);
            }
        }
        for column in columns.iter().filter(|column| !column.is_left_out) {
            let x = room.x + room.w * column.indices.start as f64 / len as f64;
            scene.rect(Rect::new(x, room.y - 2.0, (room.w / len as f64).max(1.5), 2.0), 0.0).fill(FOCUS);
        }
    }

    /// It turns to the arrays that are left out, and after the last back to the first.
    pub(super) fn draw_more_arrays(&self, scene: &mut Scene, shown: &[Shown], first: usize, left_out: &[usize]) {
        let lowest = shown.iter().map(|it| it.block.cells).min_by(|a, b| b.y.total_cmp(&a.y).then(a.x.total_cmp(&b.x)));
        let Some(cells) = lowest.filter(|_| first + left_out.len() > 0) else { return };
        let label = format!("+{}", count(first + left_out.len(), "array"));
        let width = text_width(&label, SMALLEST_TEXT) + 8.0;
        let mark = Rect::new(cells.x - width - 6.0, cells.y + cells.h + 1.0, width, INDEX_HEIGHT - 2.0);
        scene.rect(mark, 3.0).fill(WASH).target(Target::ArraysFrom(left_out.first().copied().unwrap_or(0)));
        scene.text(mark.center(), label, SMALLEST_TEXT).fill(MUTED);
    }
}

impl Column {
    pub(super) fn within(&self, row: Rect) -> Rect {
        Rect { x: self.x, w: self.w, ..row }
    }
}

/// A long name takes two lines.
fn draw_title(scene: &mut Scene, name: &str, row: Rect, width: f64) {
    let room = width - 10.0;
    let size = if text_width(name, 13.0) * BOLD <= room { 13.0 } else { SMALLEST_TEXT };
    let mut lines = wrap(name, size * BOLD, room);
    let rest = lines.split_off(1).join(" ");
    lines.extend((!rest.is_empty()).then_some(rest));
    for (nth, line) in lines.iter().enumerate() {
        let y = row.center().y + (nth as f64 - (lines.len() - 1) as f64 / 2.0) * (size + 0.5);
        scene.text(Point::new(row.x - 8.0, y), fit_text(line, size * BOLD, room), size).align(Align::Right).bold(true);
    }
}
