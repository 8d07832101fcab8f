//! Processors, the arrays that they touch, and a wire for each access of one cycle.

mod cells;
mod shelves;
mod strip;

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::color::{CONFLICT, FAINT, FOCUS, GOOD, INK, LINE, MUTED, PAPER, READ, WASH, WRITE};
use super::{Align, Color, Rect, SMALLEST_TEXT, Scene, Target, text_width};
use crate::graph::{Namer, Point};
use crate::machine::{Access, Cell, Conflict, Cycle, Domain, Kind, Outline};
pub use cells::Row;
#[cfg(test)]
pub use cells::wired_processor;
use cells::{draw_change, wire_key};
pub use shelves::Window;
use shelves::{Layout, Strip};
pub use strip::MemoryStrip;

/// In pixels: processors that would be thinner share a bucket, and a wire.
const PROCESSOR_BUCKET: f64 = 9.0;

pub struct MemoryPanel<'a> {
    pub names: Namer<'a>,
    pub outline: &'a Outline,
    pub rows: &'a [Row],
    /// The lane's processors, and the machine-wide id of its first.
    pub processors: Domain,
    pub first_processor: usize,
    /// The indices of the arrays over which the processors stand.
    pub anchor: Domain,
    /// The accesses so far in the step. Those of `cycle` get wires.
    pub accesses: &'a [Access],
    pub cycle: Option<Cycle>,
    pub step: usize,
    pub conflicts: &'a [Conflict],
    pub followed: Option<usize>,
    pub window: Window,
}

/// What the step has done to the cells so far.
#[derive(Default)]
struct Marks {
    read: HashSet<Cell>,
    written: HashMap<Cell, i32>,
    wired: HashSet<Cell>,
    conflicts: HashSet<Cell>,
}

impl MemoryPanel<'_> {
    pub fn draw(&self, area: Rect) -> Scene {
        let marks = self.marks();
        let changes = |row: &Row| {
            row.old.raw(row.array) != row.new.raw(row.array) || marks.written.keys().any(|cell| cell.array == row.array)
        };
        let shapes: Vec<_> = self.rows.iter().map(|row| (self.outline.arrays[row.array], changes(row))).collect();
        let layout = Layout::new(area, self.processors, self.anchor, &shapes, self.window);
        let mut scene = Scene::default();
        for (row, strip) in self.rows.iter().zip(&layout.rows) {
            self.draw_row(&mut scene, row, strip, &marks);
        }
        layout.indices.iter().for_each(|strip| self.draw_indices(&mut scene, strip));
        let winners = self.winners();
        let wired = self.draw_wires(&mut scene, &layout, &winners);
        self.draw_processors(&mut scene, &layout.processors, &wired, &winners);
        scene
    }

    fn wired(&self) -> impl Iterator<Item = &Access> {
        self.accesses.iter().filter(|access| Some(access.cycle) == self.cycle)
    }

    fn marks(&self) -> Marks {
        let mut marks = Marks::default();
        for access in self.accesses {
            match access.cycle {
                Cycle::Read(_) => _ = marks.read.insert(access.cell),
                Cycle::Write(_) => _ = marks.written.entry(access.cell).or_insert(access.value),
            }
        }
        marks.wired = self.wired().map(|access| access.cell).collect();
        marks.conflicts = self.conflicts.iter().map(|conflict| conflict.cell).collect();
        marks
    }

    fn in_conflict(&self, processor: usize) -> bool {
        self.conflicts.iter().any(|conflict| conflict.processors.binary_search(&processor).is_ok())
    }

    /// The processors whose write has won a cell from others that brought another value.
    fn winners(&self) -> HashSet<usize> {
        let mut contests: HashMap<Cell, Vec<&Access>> = HashMap::new();
        self.wired()
            .filter(|access| access.cycle.is_write())
            .for_each(|access| contests.entry(access.cell).or_default().push(access));
        let winner = |writes: Vec<&Access>| {
            let landed = self
                .rows
                .iter()
                .find_map(|row| row.new.cell(writes[0].cell).filter(|_| row.array == writes[0].cell.array));
            let contested = writes.iter().any(|write| write.value != writes[0].value) && self.conflicts.is_empty();
            writes.iter().find(|write| contested && Some(write.value) == landed).map(|write| write.processor)
        };
        contests.into_values().filter_map(winner).collect()
    }

    fn cycle_color(&self) -> Color {
        if self.cycle.is_some_and(Cycle::is_write) { WRITE } else { READ }
    }

    /// Goes by the cell's width and not by the name's, so that a row is written one way throughout.
    fn label(&self, kind: Kind, raw: i32, pitch: f64) -> String {
        if pitch >= 44.0 { self.names.value(kind, raw) } else { self.names.brief(kind, raw) }
    }

    fn draw_row(&self, scene: &mut Scene, row: &Row, strip: &Strip, marks: &Marks) {
        let info = self.outline.arrays[row.array];
        draw_title(scene, strip, info.name, INK);
        let old = row.old.raw(row.array).unwrap_or_default();
        let new = row.new.raw(row.array).unwrap_or_default();
        let cell = |index| Cell { array: row.array, index };
        let written = |index| old.get(index) != new.get(index) || marks.written.contains_key(&cell(index));
        let accent = |indices: Range<usize>| {
            let any = |test: &dyn Fn(usize) -> bool| indices.clone().any(test);
            let conflict = any(&|index| marks.conflicts.contains(&cell(index))).then_some(CONFLICT);
            let write = || any(&written).then_some(WRITE);
            conflict.or_else(write).or_else(|| any(&|index| marks.read.contains(&cell(index))).then_some(READ))
        };
        if strip.folded() {
            let top = new.iter().filter(|&&value| value < i32::MAX).max().map_or(1.0, |&top| f64::from(top.max(1)));
            for (indices, rect) in strip.buckets(2.0) {
                let heat = new.get(indices.start).map_or(0.0, |&value| (f64::from(value) / top).clamp(0.0, 1.0));
                let color = accent(indices.clone());
                let fill = color.map_or(WASH.mix(LINE, heat), |color| PAPER.mix(color, 0.45 + 0.55 * heat));
                scene
                    .rect(rect, 0.0)
                    .fill(fill)
                    .target(Target::Cell(cell(indices.start)))
                    .standing_for(self.names.entity(info.domain.kind, indices.start));
            }
            return;
        }
        for index in strip.visible.clone().filter(|&index| index < new.len()) {
            let (rect, color) = (strip.cell(index), accent(index..index + 1));
            let outlined = marks.wired.contains(&cell(index)) || color == Some(CONFLICT);
            let (edge, width) = color.filter(|_| outlined).map_or((FAINT, 1.0), |color| (color, 1.8));
            let shape = scene.rect(rect, 3.0).fill(color.map_or(PAPER, Color::tint)).stroke(edge, width);
            shape.target(Target::Cell(cell(index))).standing_for(self.names.entity(info.domain.kind, index));
            // A write that has not landed yet is shown with the value that it brings.
            let pending = marks.written.get(&cell(index)).filter(|_| std::ptr::eq(old, new) && color != Some(CONFLICT));
            let now = pending.copied().unwrap_or(new[index]);
            self.draw_value(scene, rect, info.holds, old.get(index).copied().filter(|&was| was != now), now);
        }
    }

    fn draw_value(&self, scene: &mut Scene, rect: Rect, kind: Kind, was: Option<i32>, now: i32) {
        if rect.h < 11.0 {
            return;
        }
        let label = |raw| self.label(kind, raw, rect.w + 3.0);
        match was {
            Some(was) => draw_change(scene, rect, (was >= 0 || kind == Kind::Number).then(|| label(was)), &label(now)),
            None => {
                let is_blank = now < 0 && kind != Kind::Number || now == 0 && kind == Kind::Flag;
                let text = scene.fitted_text(rect.center(), &label(now), (rect.h * 0.75).min(15.0), rect.w - 2.0);
                text.fill(if is_blank { MUTED } else { INK });
            }
        }
    }

    fn draw_indices(&self, scene: &mut Scene, strip: &Strip) {
        let label = |index: usize| self.label(strip.domain.kind, index as i32, strip.pitch);
        let widest = strip
            .visible
            .clone()
            .rev()
            .take(20)
            .map(|index| text_width(&label(index), SMALLEST_TEXT))
            .fold(0.0, f64::max);
        let every = if strip.folded() { 90.0 / strip.pitch } else { (widest + 3.0) / strip.pitch }.ceil() as usize;
        let has_room = |index: &usize| !strip.folded() || index + every <= strip.visible.end;
        for index in strip.visible.clone().step_by(every.max(1)).filter(has_room) {
            let at = strip.cell(index).center();
            let room = strip.pitch * every as f64 - 2.0;
            let align = if strip.folded() { Align::Left } else { Align::Center };
            scene.fitted_text(at, &label(index), SMALLEST_TEXT, room).fill(MUTED).align(align);
        }
    }

    /// Only those that have a wire are lit.
    fn draw_processors(&self, scene: &mut Scene, strip: &Strip, wired: &HashSet<usize>, winners: &HashSet<usize>) {
        if self.processors.len > 0 {
            draw_title(scene, strip, "processor", MUTED);
        }
        for (ids, rect) in strip.buckets(PROCESSOR_BUCKET) {
            let lit = ids
                .clone()
                .map(|id| id + self.first_processor)
                .filter(|id| wired.contains(id))
                .max_by_key(|&id| self.in_conflict(id));
            let id = lit.unwrap_or(ids.start + self.first_processor);
            let color = lit.map(|id| self.color_of(id, winners));
            let shape = scene.rect(rect, if strip.folded() { 0.0 } else { rect.h.min(rect.w) / 2.0 });
            shape.target(Target::Processor(id)).standing_for(self.names.entity(self.processors.kind, ids.start));
            if strip.folded() {
                shape.fill(color.unwrap_or(WASH));
                continue;
            }
            let (edge, width) = if self.followed == Some(id) { (FOCUS, 3.0) } else { (color.unwrap_or(FAINT), 1.0) };
            shape.fill(color.unwrap_or(PAPER)).stroke(edge, width);
            let name = self.label(self.processors.kind, ids.start as i32, strip.pitch);
            scene.fitted_text(rect.center(), &name, 13.0, rect.w - 4.0).fill(if color.is_some() {
                PAPER
            } else {
                MUTED
            });
        }
    }

    fn color_of(&self, processor: usize, winners: &HashSet<usize>) -> Color {
        match (self.in_conflict(processor), winners.contains(&processor)) {
            (true, _) => CONFLICT,
            (_, true) => GOOD,
            _ => self.cycle_color(),
        }
    }

    /// A read is dashed and points at its processor. A write is solid and points at its cell.
    ///
    /// Of processors that share a bucket, the first gets the wire. Gives all that got one.
    fn draw_wires(&self, scene: &mut Scene, layout: &Layout, winners: &HashSet<usize>) -> HashSet<usize> {
        const MOST_CONFLICT_WIRES: usize = 50;
        let pills = &layout.processors;
        let bucket_size = layout.processors.bucket_size(PROCESSOR_BUCKET);
        let mut wired = HashSet::new();
        let mut last_bucket = None;
        let mut clashes = 0;
        for access in self.wired() {
            let id = access.processor.wrapping_sub(self.first_processor);
            if !pills.visible.contains(&id) {
                continue;
            }
            let followed = self.followed == Some(access.processor);
            let clash = self.in_conflict(access.processor);
            let bucket = Some((id - pills.visible.start) / bucket_size);
            clashes += usize::from(clash);
            if bucket == last_bucket && !followed && !(clash && clashes <= MOST_CONFLICT_WIRES) {
                continue;
            }
            let Some(row) = self.rows.iter().position(|row| row.array == access.cell.array) else { continue };
            let strip = &layout.rows[row];
            // A wire to a cell that is scrolled out of sight runs to the side where it is.
            let Some(last) = strip.visible.clone().next_back() else { continue };
            let start = pills.cell(id).at(0.5, 1.0);
            let mut cell = strip.cell(access.cell.index.clamp(strip.visible.start, last));
            if !strip.visible.contains(&access.cell.index) {
                cell = Rect {
                    x: strip.rect.x + if access.cell.index > last { strip.rect.w + 3.0 } else { -3.0 },
                    w: 0.0,
                    ..cell
                };
            }
            last_bucket = bucket;
            wired.insert(access.processor);
            let color = self.color_of(access.processor, winners);
            if pills.folded() && !followed && !clash {
                scene.line(start, cell.at(0.5, 0.0)).stroke(color, 0.8).key("wire", wire_key(access, self.step));
                continue;
            }
            let width = match color {
                GOOD => 3.2,
                _ if followed || clash => 2.4,
                _ => 1.5,
            };
            // Wires cross only above the arrays, and then run down between the columns, clear of the values.
            let direct = cell.y <= layout.top + 2.0;
            let end = if direct { cell.at(0.5, 0.0) } else { cell.at(0.0, 0.0) + Point::new(-1.0, 2.0) };
            let turn = Point::new(end.x, layout.top - if direct { 0.0 } else { 2.0 });
            let pull = Point::new(0.0, (turn.y - start.y) * 0.7);
            let (write, key) = (access.cycle.is_write(), wire_key(access, self.step));
            let fan = scene.curve([start, start + pull, turn - pull, turn]).stroke(color, width).dashed(!write);
            fan.heads([!write, write && direct]).key("wire", key);
            if !direct {
                scene.line(turn, end).stroke(color, width).dashed(!write).heads([false, write]).key("drop", key);
            }
            if !write {
                scene.circle(end, 2.8).fill(PAPER).stroke(color, 1.5).key("tap", key);
            }
        }
        wired
    }
}

fn draw_title(scene: &mut Scene, strip: &Strip, title: &str, color: Color) {
    let at = strip.rect.at(0.0, 0.5) - Point::new(8.0, 0.0);
    let size = (strip.rect.h * 0.9).min(14.0);
    scene.fitted_text(at, title, size, shelves::TITLE_WIDTH - 8.0).fill(color).align(Align::Right);
}
