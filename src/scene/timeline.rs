//! The span tree as a flame chart, over a bar for each step's processors.

use super::color::{CONFLICT, CURRENT, FAINT, INK, LINE, MUTED, WASH, WRITE};
use super::{Align, Rect, Scene, text_width};
use crate::algorithms::chong_han_lam::team::{CLOCK, PROCESS};
use crate::graph::Point;
use crate::machine::{Outline, Span, SpanId, Trace};

const ROW: f64 = 18.0;
const ROWS: usize = 3;

/// Where each step lies along the timeline, from 0 to 1.
#[derive(Clone)]
pub struct Axis {
    /// One more than there are steps.
    edges: Vec<f64>,
}

impl Axis {
    pub fn new(widths: impl IntoIterator<Item = f64>) -> Self {
        let mut edges = vec![0.0];
        for width in widths {
            edges.push(edges[edges.len() - 1] + width);
        }
        let total = edges[edges.len() - 1].max(f64::MIN_POSITIVE);
        Self { edges: edges.into_iter().map(|edge| edge / total).collect() }
    }

    /// How many steps are done at the step boundary nearest to this fraction.
    pub fn steps_at(&self, fraction: f64) -> usize {
        let after = self.edges.partition_point(|&edge| edge < fraction).min(self.edges.len() - 1);
        let before = after.saturating_sub(1);
        if fraction - self.edges[before] < self.edges[after] - fraction { before } else { after }
    }
}

pub struct Timeline<'a> {
    pub axis: &'a Axis,
    pub outline: &'a Outline,
    pub trace: &'a Trace,
    /// A span in words, which may be longer than its title.
    pub describe: &'a dyn Fn(SpanId) -> String,
    /// The step on show, and how many are done.
    pub shown: Option<usize>,
    pub done: usize,
    pub ends_in_fault: bool,
}

impl Timeline<'_> {
    pub fn draw(&self, area: Rect) -> Scene {
        let area = area.pad(2.0, 0.0);
        let x = |steps: usize| area.x + self.axis.edges[steps] * area.w;
        let mut scene = Scene::default();
        if area.h < 2.0 * ROW {
            if self.draw_spans(&mut scene, area, 1, x) == 0 {
                scene.rect(area.cut(area.h - 2.0).0, 3.0).fill(WASH);
            }
        } else {
            let rows = self.draw_spans(&mut scene, area.cut(ROW).0, ROWS.min((area.h / ROW) as usize - 1), x);
            self.draw_processors(&mut scene, area.cut(rows as f64 * ROW + 2.0).1, x);
        }
        let upright = |x: f64| (Point::new(x, area.y), Point::new(x, area.y + area.h));
        if self.ends_in_fault {
            let (top, bottom) = upright(area.x + area.w);
            scene.line(top, bottom).stroke(CONFLICT, 4.0);
        }
        let (top, bottom) = upright(x(self.done));
        // A playhead that glides has the whole timeline painted in every frame, so on a crowded one it jumps.
        let glides = scene.items.len() < 600;
        scene.line(top, bottom).stroke(WRITE, 2.5).key = glides.then_some(("playhead", 0));
        scene
    }

    /// Says how many rows it used. A span that takes up the whole run tells nothing, and gets none.
    fn draw_spans(&self, scene: &mut Scene, first_row: Rect, most_rows: usize, x: impl Fn(usize) -> f64) -> usize {
        let mut depths = vec![0];
        let mut row_ends = [0; ROWS];
        let mut rows = 0;
        for (id, span) in self.outline.spans.iter().enumerate().skip(1) {
            let row = depths[span.parent.unwrap_or(0)];
            let is_whole = span.steps.len() == self.trace.steps.len() && span.steps.len() > 1;
            let is_clock = span.title == CLOCK && self.children(id).any(|(_, child)| child.title == PROCESS);
            depths.push(if is_clock { ROWS } else { row + usize::from(!is_whole) });
            if is_clock && row < most_rows {
                let height = first_row.h - 2.0 + (most_rows - row - 1) as f64 * ROW;
                self.draw_processes(scene, id, Rect { y: first_row.y + row as f64 * ROW, h: height, ..first_row }, &x);
                rows = most_rows;
                continue;
            }
            let (left, right) = (x(span.steps.start), x(span.steps.end));
            // Of lanes that overlap, only the first has room.
            if is_whole || row >= most_rows || right - left < 2.0 || span.steps.start < row_ends[row] {
                continue;
            }
            (row_ends[row], rows) = (span.steps.end, rows.max(row + 1));
            let bar = Rect::new(left + 0.5, first_row.y + row as f64 * ROW, right - left - 1.0, first_row.h - 2.0);
            let current = self.shown.is_some_and(|step| span.steps.contains(&step));
            scene.rect(bar, 3.0).fill(if current { CURRENT } else { WASH });
            if let Some(label) = self.label(id, bar.w) {
                scene.text(bar.center(), label, 12.0).fill(INK);
            }
        }
        rows
    }

    /// The first that fits of the span's words, their first clause, its title and its number.
    fn label(&self, id: SpanId, width: f64) -> Option<String> {
        let span = &self.outline.spans[id];
        let fits = |text: &str| text_width(text, 12.0) <= width - 1.0;
        let title = span.to_string();
        if !fits(&title) {
            return span.number.filter(|_| width > 16.0).map(|number| number.to_string());
        }
        let words = (self.describe)(id);
        let clause = words.split(',').next().unwrap_or_default();
        Some([&*words, clause].into_iter().find(|text| fits(text)).map_or(title, String::from))
    }

    fn children(&self, parent: SpanId) -> impl Iterator<Item = (SpanId, &Span)> {
        let later = self.outline.spans.iter().enumerate().skip(parent + 1);
        later.filter(move |(_, span)| span.parent == Some(parent) && !span.steps.is_empty())
    }

    /// A thin row for each process on a clock, with a bar for each phase. Its name stands on its longest.
    fn draw_processes(&self, scene: &mut Scene, clock: SpanId, area: Rect, x: &dyn Fn(usize) -> f64) {
        let processes: Vec<(SpanId, &Span)> = self.children(clock).collect();
        let pitch = area.h / processes.len() as f64;
        let mut names = Scene::default();
        let [left, right] = [self.outline.spans[clock].steps.start, self.outline.spans[clock].steps.end].map(x);
        scene.rect(Rect { x: left + 0.5, w: (right - left - 1.0).max(1.0), ..area }, 3.0).fill(WASH);
        let mut free_from = left;
        for (nth, &(id, process)) in processes.iter().enumerate() {
            let y = area.y + nth as f64 * pitch;
            for (_, phase) in self.children(id) {
                let (left, right) = (x(phase.steps.start), x(phase.steps.end));
                let current = self.shown.is_some_and(|step| phase.steps.contains(&step));
                let bar = Rect::new(left + 0.5, y, (right - left - 1.0).max(1.0), pitch - (pitch / 4.0).min(1.0));
                scene.rect(bar, 1.0).fill(if current { CURRENT.mix(WRITE, 0.2) } else { FAINT.mix(LINE, 0.4) });
            }
            let free = |(_, phase): (SpanId, &Span)| x(phase.steps.start).max(free_from)..x(phase.steps.end);
            let room =
                self.children(id).map(free).max_by_key(|room| (room.end - room.start) as i64).unwrap_or(0.0..0.0);
            let name = process.to_string();
            let width = text_width(&name, 12.0) + 4.0;
            if width <= room.end - room.start {
                let middle = (y + pitch / 2.0).max(area.y + 7.0).min(area.y + area.h - 7.0);
                free_from = room.start + width + 4.0;
                // A row is thinner than the name, which the bars would strike through.
                names.rect(Rect::new(room.start, middle - 7.0, width, 14.0), 3.0).fill(WASH);
                names.text(Point::new(room.start + 2.0, middle), name, 12.0).align(Align::Left);
            }
        }
        scene.items.extend(names.items);
    }

    /// Pale for the processors that take part, dark for those that write. Thin steps share a bar.
    fn draw_processors(&self, scene: &mut Scene, plot: Rect, x: impl Fn(usize) -> f64) {
        let most = self.trace.steps.last().map_or(1, |last| last.cost.processors.max(1)) as f64;
        let mut first = 0;
        let mut taking_part = 0;
        let mut writing = 0;
        // Painting is quicker with all bars of one colour together.
        let mut layers = [Scene::default(), Scene::default()];
        for (step, record) in self.trace.steps.iter().enumerate() {
            taking_part = self.trace.step(step).processors().max(taking_part);
            writing = record.effect.writers.max(writing);
            let width = x(step + 1) - x(first);
            if width >= 2.5 || step + 1 == self.trace.steps.len() {
                let bars = [(taking_part, FAINT), (writing, if step < self.done { MUTED } else { LINE })];
                for (layer, (count, color)) in layers.iter_mut().zip(bars) {
                    let height = plot.h * count as f64 / most;
                    let bar = Rect::new(x(first) + 0.5, plot.y + plot.h - height, (width - 1.0).max(1.0), height);
                    layer.rect(bar, 0.0).fill(color);
                }
                (first, taking_part, writing) = (step + 1, 0, 0);
            }
        }
        scene.items.extend(layers.into_iter().flat_map(|layer| layer.items));
    }
}
