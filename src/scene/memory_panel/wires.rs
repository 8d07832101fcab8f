//! The processors of the memory panel, and their wires.

use std::collections::{BTreeSet, HashMap};

use super::cells::{fit_text, wire_key};
use super::{MemoryPanel, Shown};
use crate::graph::Point;
use crate::machine::{Access, Cell};
use crate::scene::color::{CONFLICT, CURRENT, Color, FAINT, FOCUS, GOOD, INK, MUTED, PAPER};
use crate::scene::{Align, BOLD, Rect, SMALLEST_TEXT, Scene, Target, curve_until, text_width};

const WIDEST_PILL: f64 = 84.0;
const LONGEST_TAG: f64 = 140.0;

/// The processors in sight, by their machine-wide ids, and where their title ends.
pub struct Pills {
    rects: Vec<(usize, Rect)>,
    title_end: Point,
}

impl MemoryPanel<'_> {
    fn processor_name(&self, processor: usize) -> String {
        self.names.value(self.processors.kind, (processor - self.first_processor) as i32)
    }

    /// The block that shows the cell's array, and the room of that row.
    fn row_of<'a>(&self, shown: &'a [Shown], cell: Cell) -> Option<(&'a Shown, Rect)> {
        let own = |block: &'a Shown| Some((block, block.rows().find(|it| self.rows[it.0].array == cell.array)?.1));
        shown.iter().find_map(own)
    }

    /// Over the first block's columns if they have its indices. Otherwise the followed one, and those near it that
    /// have a cell in sight, and the idle ones if all would fit.
    pub(super) fn place_processors(&self, shown: &[Shown], row: Rect) -> Pills {
        let left = shown.first().map_or(row.x + 82.0, |first| first.block.cells.x);
        let title_end = Point::new(left - 8.0, row.center().y);
        let followed = self.followed.unwrap_or(self.first_processor);
        let has_followed =
            |first: &Shown| first.column_of(followed - self.first_processor).is_some_and(|it| !it.is_left_out);
        if let Some(first) = shown.first().filter(|first| first.block.domain == self.processors && has_followed(first))
        {
            let columns = first.columns.iter().filter(|column| !column.is_left_out);
            let rects = columns.map(|it| (self.first_processor + it.indices.start, it.within(row).pad(3.0, 0.0)));
            return Pills { rects: rects.collect(), title_end };
        }
        let is_in_sight = |access: &&Access| {
            self.row_of(shown, access.cell)
                .and_then(|it| it.0.column_of(access.cell.index))
                .is_some_and(|it| !it.is_left_out)
        };
        let mut wired: Vec<usize> = self.wired().filter(is_in_sight).map(|access| access.processor).collect();
        wired.sort_by_key(|&id| (!self.is_in_conflict(id), id.abs_diff(followed)));
        let all = self.first_processor..self.first_processor + self.processors.len;
        let names = wired.iter().copied().chain([followed]).chain(all.clone().take(32)).filter(|id| all.contains(id));
        let widest = names.map(|id| text_width(&self.processor_name(id), 13.0) * BOLD).fold(20.0, f64::max);
        let room = row.x + row.w - 2.0 - left;
        let pitch = (widest + 20.0).min(room / 2.0);
        let most = ((room / pitch) as usize).max(1);
        let idle = all.clone().filter(|&id| all.len() <= most && self.wired().all(|access| access.processor != id));
        let mut ids = BTreeSet::new();
        for id in [followed].into_iter().chain(wired).chain(idle) {
            ids.extend((ids.len() < most && all.contains(&id)).then_some(id));
        }
        let right =
            shown.iter().filter(|it| it.block.cells.y == shown[0].block.cells.y).flat_map(|it| it.columns.last());
        let span = right.map(|it| it.x + it.w - left).fold(ids.len() as f64 * pitch, f64::max).min(room);
        let share = span / ids.len().max(1) as f64;
        let width = share.min(WIDEST_PILL.max(pitch)) - 6.0;
        let centre = |nth: usize| Point::new(left + (nth as f64 + 0.5) * share, row.center().y);
        Pills {
            rects: ids.into_iter().enumerate().map(|(nth, id)| (id, Rect::around(centre(nth), width, row.h))).collect(),
            title_end,
        }
    }

    pub(super) fn draw_processors(&self, scene: &mut Scene, Pills { rects, title_end }: &Pills) {
        if self.processors.len > 0 {
            scene.text(*title_end, "processors", SMALLEST_TEXT).align(Align::Right).fill(MUTED);
        }
        if rects.len() < self.processors.len {
            let share = format!("{} of {}", rects.len(), self.processors.len);
            scene.text(*title_end + Point::new(0.0, 14.0), share, SMALLEST_TEXT).align(Align::Right).fill(MUTED);
        }
        for &(id, rect) in rects {
            let color = self.wired().find(|access| access.processor == id).map(|access| self.wire_color(access));
            let (fill, ink, rim) = match (color, self.followed == Some(id)) {
                (Some(color), true) => (color, PAPER, (FOCUS, 3.0)),
                (None, true) => (PAPER, INK, (FOCUS, 3.0)),
                (Some(color), false) => (PAPER, color, (color, 1.2)),
                (None, false) => (PAPER, MUTED, (FAINT, 1.0)),
            };
            let shape = scene.rect(rect, rect.h / 2.0).fill(fill).stroke(rim.0, rim.1).target(Target::Processor(id));
            shape.standing_for(self.names.entity(self.processors.kind, id - self.first_processor));
            let name = fit_text(&self.processor_name(id), SMALLEST_TEXT * BOLD, rect.w - 4.0);
            scene.fitted_text(rect.center(), &name, 13.0, (rect.w - 4.0) / BOLD + 0.01).fill(ink).bold(color.is_some());
        }
    }

    /// A write that has won its cell from others that brought another value has a colour of its own.
    fn wire_color(&self, access: &Access) -> Color {
        let has_landed = |row: &super::Row| self.has_landed && row.new.cell(access.cell) == Some(access.value);
        let has_won = access.cycle.is_write()
            && self.rows.first().is_some_and(has_landed)
            && self.wired().any(|other| other.cell == access.cell && other.value != access.value);
        if has_won { GOOD } else { self.color_of(access) }
    }

    /// A read is dashed and points at its processor. A write is solid and points at its cell.
    ///
    /// Gives the followed processor's value on its wire, which is to be drawn over all else.
    pub(super) fn draw_wires(&self, scene: &mut Scene, shown: &[Shown], pills: &Pills, top: f64) -> Scene {
        let pills: HashMap<usize, Rect> = pills.rects.iter().copied().collect();
        let mut tag = Scene::default();
        let wired: Vec<(&Access, &Rect)> =
            self.wired().filter_map(|it| Some((it, pills.get(&it.processor)?))).collect();
        let ends: BTreeSet<usize> = wired.iter().map(|(access, _)| access.cell.index).collect();
        for (access, pill) in wired {
            let Some((block, row)) = self.row_of(shown, access.cell) else { continue };
            let Some(column) = block.column_of(access.cell.index) else { continue };
            let cell = column.within(row);
            let (color, is_followed) = (self.wire_color(access), self.followed == Some(access.processor));
            let width = if is_followed || [GOOD, CONFLICT].contains(&color) { 2.6 } else { 1.2 };
            // Wires cross only above the arrays, and then run down between the columns, clear of the values.
            let is_direct = cell.y <= top + 1.0;
            let start = pill.at(0.5, 1.0);
            // Wires to different cells that are left out must not meet, which would look like a conflict.
            let before = ends.range(column.indices.start..access.cell.index).count();
            let across = (before as f64 + 0.5) / ends.range(column.indices.clone()).count() as f64;
            let end = if is_direct { cell.at(across, 0.0) } else { cell.at(0.0, 0.5) };
            let turn = Point::new(end.x, top);
            let pull = Point::new(0.0, (turn.y - start.y) * 0.7);
            let way = [start, start + pull, turn - pull, turn];
            let (is_write, key) = (access.cycle.is_write(), wire_key(access, self.step));
            scene
                .curve(way)
                .stroke(color, width)
                .dashed(!is_write)
                .heads([!is_write, is_write && is_direct])
                .key("wire", key);
            if !is_direct {
                let hook = [turn, end, end - Point::new(0.0, 4.0), end + Point::new(3.0, 0.0)];
                scene.curve(hook).stroke(color, width).dashed(!is_write).key("drop", key);
            }
            if is_followed {
                self.draw_value_on(&mut tag, access, way, color);
            }
        }
        tag
    }

    /// It comes from the cell for a read and from the processor for a write, and rests halfway.
    fn draw_value_on(&self, scene: &mut Scene, access: &Access, mut way: [Point; 4], color: Color) {
        if !access.cycle.is_write() {
            way.reverse();
        }
        let way = curve_until(way, 0.5);
        let value = self.names.in_words(self.outline.arrays[access.cell.array].holds, access.value);
        let value = fit_text(&value, SMALLEST_TEXT * BOLD, LONGEST_TAG);
        let rect = Rect::around(way[3], text_width(&value, SMALLEST_TEXT) * BOLD + 12.0, 17.0);
        let key = wire_key(access, self.step);
        scene.rect(rect, 4.0).fill(CURRENT).stroke(color, 1.0).key("value", key).arriving(&[way]);
        scene.text(way[3], value, SMALLEST_TEXT).bold(true).key("value's text", key).arriving(&[way]);
    }
}
