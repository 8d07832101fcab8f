//! A circuit: a row for each cell, a column of gates for each step, and the values riding along.

use crate::graph::{EntityId, Point};
use crate::scene::color::{CURRENT, FAINT, INK, LINE, MUTED, PAPER, WASH};
use crate::scene::{Align, BOLD, Emphasis, Lighting, Mark, Rect, Scene, text_width};

/// In pixels, the least that a row and a column need.
const LEAST_ROW: f64 = 19.0;
const LEAST_COLUMN: f64 = 62.0;

pub struct Column {
    pub title: String,
    /// From one row to another.
    pub gates: Vec<(usize, usize)>,
}

pub struct Row {
    pub name: String,
    /// What the name stands for, if anything.
    pub owner: Option<EntityId>,
    pub carried: Option<CarriedValue>,
}

pub struct CarriedValue {
    pub label: String,
    /// What the value belongs to. A value that changes rows keeps it.
    pub entity: EntityId,
    /// From 0 to 1, to be shown as a bar.
    pub size: f64,
}

pub struct NetworkPicture {
    pub rows: Vec<Row>,
    pub columns: Vec<Column>,
    /// How many columns the values have passed.
    pub passed: usize,
}

impl NetworkPicture {
    pub fn draw(&self, scene: &mut Scene, lighting: &Lighting, area: Rect) {
        let carried_values = || self.rows.iter().filter_map(|row| Some((row, row.carried.as_ref()?)));
        scene.say(|| carried_values().map(|(row, carried)| format!("Row {}: {}.", row.name, carried.label)));
        let area = area.pad(8.0, 4.0);
        let slots = self.slots(lighting, ((area.h - 20.0) / LEAST_ROW) as usize);
        let pitch = ((area.h - 20.0) / slots.len().max(1) as f64).min(44.0);
        let shown = || slots.iter().enumerate().filter_map(|(slot, row)| Some((slot, &self.rows[(*row).ok()?])));
        let y = |slot: usize| area.y + 20.0 + (slot as f64 + 0.5) * pitch;

        let size = (pitch * 0.66).clamp(12.0, 16.0);
        let widest =
            |texts: &mut dyn Iterator<Item = &String>| texts.map(|it| text_width(it, size) * BOLD).fold(0.0, f64::max);
        let left = area.x + widest(&mut shown().map(|(_, row)| &row.name)) + 14.0;
        let carried_width =
            widest(&mut shown().filter_map(|(_, row)| Some(&row.carried.as_ref()?.label))).max(50.0) + 22.0;
        let room = (area.x + area.w - left - carried_width).max(1.0);
        let count = self.columns.len().min((room / LEAST_COLUMN) as usize).max(1);
        let first = self.passed.saturating_sub(count.div_ceil(2)).min(self.columns.len().saturating_sub(count));
        let width = room / count as f64;
        // The carried values take up a place of their own between two columns.
        let x = |column: usize| {
            left + (column - first) as f64 * width + if column >= self.passed { carried_width } else { 0.0 }
        };

        if let Some(column) = self.passed.checked_sub(1) {
            scene
                .rect(Rect::new(x(column), area.y, width, y(slots.len()) - pitch / 2.0 - area.y), 5.0)
                .fill(WASH)
                .key("present column", 0);
        }
        for (slot, row) in slots.iter().enumerate() {
            match row {
                Ok(row) => self.rows[*row].draw_name(scene, lighting, Point::new(left, y(slot)), area, size),
                Err(left_out) => {
                    _ = scene
                        .text(Point::new(left, y(slot)), format!("{left_out} more"), 12.0)
                        .align(Align::Left)
                        .fill(MUTED)
                }
            }
        }
        let mut slot_of = vec![None; self.rows.len()];
        slots.iter().enumerate().for_each(|(slot, row)| row.iter().for_each(|&row| slot_of[row] = Some(slot)));
        for (at, column) in self.columns.iter().enumerate().skip(first).take(count) {
            let is_present = at + 1 == self.passed;
            let title =
                scene.fitted_text(Point::new(x(at) + width / 2.0, area.y + 10.0), &column.title, 13.0, width - 2.0);
            title.fill(if is_present { INK } else { MUTED }).key("column", at);
            let gates: Vec<_> =
                column.gates.iter().filter_map(|&(from, to)| Some((slot_of[from]?, slot_of[to]?, from, to))).collect();
            let (tracks, count) = tracks(gates.iter().map(|gate| (gate.0, gate.1)));
            for (&(top, bottom, from, to), track) in gates.iter().zip(tracks) {
                let x = x(at) + width * (track + 1) as f64 / (count + 1) as f64;
                let mark = if is_present { Mark::NewPointer } else { Mark::Pointer };
                let start = Point::new(x, y(top));
                let is_dim =
                    is_present && [from, to].iter().any(|&row| self.rows[row].emphasis(lighting) == Emphasis::Dim);
                let key = at * self.rows.len() + from;
                scene.line(start, Point::new(x, y(bottom))).marked(mark, 1.0).arrow().dim(is_dim).key("gate", key);
                scene.circle(start, 2.6).fill(mark.look().color).meaning(mark).dim(is_dim).key("gate start", key);
            }
        }
        for (slot, carried) in shown().filter_map(|(slot, row)| Some((slot, row.carried.as_ref()?))) {
            let center = Point::new(left + (self.passed - first) as f64 * width + carried_width / 2.0, y(slot));
            carried.draw(scene, lighting, Rect::around(center, carried_width - 10.0, (pitch * 0.88).min(28.0)), size);
        }
    }

    /// The rows that there is room for, nearest to the named ones. An error is a count of rows that are left out.
    fn slots(&self, lighting: &Lighting, room: usize) -> Vec<Result<usize, usize>> {
        let mut rows: Vec<usize> = (0..self.rows.len()).collect();
        let named: Vec<usize> =
            rows.iter().copied().filter(|&row| self.rows[row].emphasis(lighting) == Emphasis::Named).collect();
        if rows.len() > room {
            rows.sort_by_cached_key(|&row| named.iter().map(|&other| other.abs_diff(row)).min());
            rows.truncate(room.saturating_sub(named.len() + 1).max(named.len()));
            rows.sort_unstable();
        }
        let mut slots = Vec::new();
        let mut expected = 0;
        for row in rows.into_iter().chain([self.rows.len()]) {
            slots.extend((row > expected).then(|| Err(row - expected)));
            slots.extend((row < self.rows.len()).then_some(Ok(row)));
            expected = row + 1;
        }
        slots
    }
}

impl Row {
    fn emphasis(&self, lighting: &Lighting) -> Emphasis {
        lighting.emphasis(self.carried.as_ref().map(|carried| carried.entity))
    }

    fn draw_name(&self, scene: &mut Scene, lighting: &Lighting, start: Point, area: Rect, size: f64) {
        scene.line(start, Point::new(area.x + area.w, start.y)).stroke(FAINT, 1.2);
        let is_named = lighting.emphasis(self.owner) == Emphasis::Named;
        let name = scene.text(start - Point::new(6.0, 0.0), &self.name, size).align(Align::Right);
        name.fill(if is_named { INK } else { MUTED }).bold(is_named).naming(self.owner);
    }
}

impl CarriedValue {
    fn draw(&self, scene: &mut Scene, lighting: &Lighting, rect: Rect, size: f64) {
        let (id, emphasis) = (self.entity.index, lighting.emphasis(self.entity));
        let shape = scene.rect(rect, 3.0).fill(PAPER).key("rider", id).standing_for(Some(self.entity));
        shape.stroke(
            if emphasis >= Emphasis::Lit { INK } else { LINE },
            if emphasis >= Emphasis::Lit { 1.8 } else { 1.0 },
        );
        if lighting.is_focus(self.entity) {
            shape.fill(CURRENT).meaning(Mark::Focus);
        }
        let bar = Rect::new(rect.x + 1.0, rect.y + rect.h - 4.0, (rect.w - 2.0) * self.size, 3.0);
        scene.rect(bar, 1.0).fill(LINE).dim(emphasis == Emphasis::Dim).key("rider bar", id);
        let label = scene.text(rect.center() - Point::new(0.0, 1.0), &self.label, size).bold(emphasis >= Emphasis::Lit);
        label.dim(emphasis == Emphasis::Dim).naming(Some(self.entity)).key("rider label", id);
    }
}

/// Gates that overlap go on different tracks of their column. Gives each gate's track, and how many there are.
fn tracks(gates: impl Iterator<Item = (usize, usize)>) -> (Vec<usize>, usize) {
    let mut ends: Vec<usize> = Vec::new();
    let place = |(from, to): (usize, usize)| {
        let track = ends.iter().position(|&end| end < from).unwrap_or(ends.len());
        ends.resize(ends.len().max(track + 1), 0);
        ends[track] = to;
        track
    };
    let tracks = gates.map(place).collect();
    (tracks, ends.len())
}
