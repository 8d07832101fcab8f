//! A whole run in one picture. Time runs to the right, under the spans, the processors at work, and a band for each array.

mod accesses;
mod activity;
mod counts;
mod footer;
mod label;
mod layout;
mod spans;
mod structure;
mod table;
mod words;
mod zoom;

use super::color::{FAINT, MUTED, PAPER};
use super::{Align, Control, Mark, Rect, SMALLEST_TEXT, Scene, Shape, Target, text_width};
use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::graph::{Namer, Point};
use crate::machine::{Cell, Outline, Trace};
use crate::prose::grouped;
use accesses::Accesses;
pub use counts::{Counts, Scope};
pub use label::note;
use label::write;
use layout::PlacedBand;
pub use layout::{Layout, MOST_PIXELS_PER_CELL, Row};
use spans::SpanBars;
pub use structure::Structure;
pub use table::{CostRow, CostTable};
pub use zoom::{Interval, LEAST_TIME, Lower, Scale, Zoom};

/// The most tiles that a canvas paints within a frame, and the most that leave a figure small enough for TeX.
const MOST_TILES: usize = 24_000;
const MOST_TILES_OF_FIGURE: usize = 9_000;

pub struct WholeRunPicture<'a> {
    pub structure: &'a Structure,
    pub outline: &'a Outline,
    pub trace: &'a Trace,
    pub names: Namer<'a>,
    pub zoom: Zoom,
    /// Of the whole run.
    pub whole: &'a Counts,
    /// They cover the zoom, though perhaps coarsely or not yet fully.
    pub counts: &'a Counts,
    /// From 0 to 1, while counting goes on.
    pub progress: Option<f64>,
    /// The step on show, and the time that has passed.
    pub step: Option<usize>,
    pub now: Option<u64>,
    /// Whether a fault ends the run, and the time and the cell of its conflict.
    pub has_fault: bool,
    pub conflict: Option<(u64, Cell)>,
    /// The name of the processor that is followed or, with `false`, of one that could be.
    pub processor: Option<(String, bool)>,
    pub is_figure: bool,
}

impl WholeRunPicture<'_> {
    pub fn draw(&self, scene: &mut Scene, area: Rect, table: &CostTable) {
        if self.trace.steps.is_empty() {
            const EMPTY: &str = "This run has no step, and so no access.";
            scene.describe(|words| words.summary.push(EMPTY.into()));
            scene.fitted_text(area.center(), EMPTY, 16.0, area.w).fill(MUTED);
            return;
        }
        let layout = Layout::new(area, self.structure, self.zoom, self.whole, self.counts);
        scene.describe(|words| self.describe(words, table));
        self.draw_axis(scene, &layout);
        self.span_bars(layout.time).draw(scene, layout.spans);
        self.draw_processors(scene, &layout);
        self.draw_processes(scene, &layout);
        layout.bands.iter().for_each(|band| self.draw_frame_of_band(scene, &layout, band));
        let most_tiles = if self.is_figure { MOST_TILES_OF_FIGURE } else { MOST_TILES };
        Accesses { counts: self.counts, time: layout.time, bands: &layout.bands }.draw(scene, most_tiles);
        if layout.time.unit() < 1.0 || layout.bands.iter().any(|band| band.cells.unit() < 1.0) {
            scene.gloss(Mark::Reads, "reads (pale: few)");
            scene.gloss(Mark::Writes, "writes, or both");
        }
        self.draw_conflict(scene, &layout);
        self.draw_times(
            scene,
            layout.time,
            Rect { y: layout.spans.y, h: layout.plot.h - layout.axis.h, ..layout.plot },
        );
        self.draw_footer(scene, &layout);
        layout.table.into_iter().for_each(|room| table.draw(scene, room));
    }

    /// Only the spans and the processors at work. The area's width is `time`, and `processors` fill the chart's height.
    pub fn draw_compact(&self, scene: &mut Scene, area: Rect, time: u64, processors: usize) {
        let time = Scale { interval: Interval::of(0..time), from: area.x, pixels: area.w };
        let (spans, chart) = area.cut(layout::SPAN_ROW * if area.h < 90.0 { 1.0 } else { 2.0 });
        let first = scene.items.len();
        self.span_bars(time).draw(scene, spans);
        scene.items[first..].iter_mut().for_each(|item| item.target = None);
        self.span_bars(time).draw_all_processes(scene, Rect { h: layout::SPAN_ROW - 2.0, ..spans });
        activity::draw_processors(scene, self.counts, time, chart, processors.max(1));
        self.draw_times(scene, time, area);
    }

    fn span_bars(&self, time: Scale) -> SpanBars<'_> {
        SpanBars { structure: self.structure, outline: self.outline, time, step: self.step }
    }

    fn draw_axis(&self, scene: &mut Scene, layout: &Layout) {
        let Layout { time, axis, .. } = *layout;
        write(scene, layout.beside(axis), "time", Align::Right, false).fill(MUTED);
        let widest = text_width(&grouped(time.interval.units().end), SMALLEST_TEXT);
        for tick in time.ticks(widest + 36.0) {
            let (x, text) = (time.place(tick as f64).round(), grouped(tick));
            scene.line(Point::new(x, axis.y + 3.0), Point::new(x, axis.y + axis.h - 2.0)).stroke(FAINT, 1.0);
            if x + 3.0 + text_width(&text, SMALLEST_TEXT) <= axis.x + axis.w + 6.0 {
                scene.text(Point::new(x + 3.0, axis.center().y), text, SMALLEST_TEXT).align(Align::Left).fill(MUTED);
            }
        }
    }

    fn draw_processors(&self, scene: &mut Scene, layout: &Layout) {
        let (area, time) = (layout.processors, self.zoom.time.units());
        let steps = self.trace.step_at(time.start)
            ..(self.trace.step_at(time.end.saturating_sub(1)) + 1).min(self.trace.steps.len());
        let most = steps.map(|step| self.trace.step(step).processors()).max().unwrap_or(0).max(1);
        draw_frame(scene, area);
        activity::draw_processors(scene, self.counts, layout.time, area, most);
        let room = layout.beside(area);
        let (top, under) = room.cut(13.0);
        write(scene, top, &grouped(most), Align::Right, false).fill(MUTED);
        for (line, y) in [("processors", under.center().y - 14.0), ("at work", under.center().y)] {
            write(scene, Rect { y, h: 14.0, ..room }, line, Align::Right, true);
        }
    }

    fn draw_processes(&self, scene: &mut Scene, layout: &Layout) {
        let Some(first) = layout.processes.first() else { return };
        let every = (14.0 / (first.h + 4.0)).ceil() as usize;
        for (nth, (&area, number)) in layout.processes.iter().zip(&self.structure.processes).enumerate() {
            draw_frame(scene, area);
            self.span_bars(layout.time).draw_process(scene, nth, area);
            if nth % every == 0 {
                write(scene, layout.beside(area), &format!("{PROCESS} {number}"), Align::Right, true);
            }
        }
        let headroom = if first.h >= 28.0 { 14.0 } else { 0.0 };
        activity::draw_processes(scene, self.counts, layout.time, &layout.processes, headroom);
    }

    /// A band that stands alone has its cells' names beside it, and its own in the footer.
    fn draw_frame_of_band(&self, scene: &mut Scene, layout: &Layout, placed: &PlacedBand) {
        let (band, room) = (&self.structure.bands[placed.band], layout.beside(placed.rect));
        draw_frame(scene, placed.rect);
        if !matches!(self.zoom.lower, Lower::Band { .. }) {
            scene.rect(room, 3.0).target(Target::Control(Control::Band(placed.band)));
            write(scene, room, band.name, Align::Right, true);
            return;
        }
        for index in placed.cells.ticks(12.5).filter(|&index| index < band.cells as u64) {
            let y = placed.cells.place(index as f64 + 0.5);
            if y < room.y + room.h - 4.0 {
                let name = self.names.value(band.index, index as i32);
                write(scene, Rect { y, h: 0.0, ..room }, &name, Align::Right, false).fill(MUTED);
            }
        }
    }

    fn draw_conflict(&self, scene: &mut Scene, layout: &Layout) -> Option<()> {
        let (time, cell) = self.conflict.filter(|(time, _)| self.zoom.time.units().contains(time))?;
        let band = layout.bands.iter().find(|it| Some(it.band) == self.structure.band_of(cell.array))?;
        let at = Point::new(layout.time.place(time as f64 + 0.5), band.cells.place(cell.index as f64 + 0.5));
        let is_in_sight = band.cells.interval.units().contains(&(cell.index as u64));
        is_in_sight.then(|| {
            scene.circle(at, 15.0).stroke(PAPER, 6.0);
            scene.circle(at, 15.0).marked(Mark::Contested, 1.0);
        })
    }

    /// The present, and the time of a fault. The cycles after a conflict are charged for, but come to nothing.
    fn draw_times(&self, scene: &mut Scene, scale: Scale, area: Rect) {
        let stop = self.conflict.map_or(self.structure.time, |(time, _)| time + 1);
        let [left, right] = [stop, self.structure.time].map(|time| scale.place(time as f64));
        if left < right {
            scene.rect(Rect { x: left, w: right - left, ..area }, 0.0).fill(PAPER).opacity(0.7);
        }
        let now = self.now.map(|now| now.min(stop));
        for (time, mark) in [(self.has_fault.then_some(stop), Mark::Stopped), (now, Mark::Present)] {
            let is_in_sight = |time: &f64| (scale.interval.start..=scale.interval.end()).contains(time);
            let Some(x) = time.map(|it| it as f64).filter(is_in_sight).map(|it| scale.place(it)) else { continue };
            scene.line(Point::new(x, area.y), Point::new(x, area.y + area.h)).marked(mark, 1.0);
            let head = [(-5.0, -4.0), (5.0, -4.0), (0.0, 3.0)].map(|(dx, dy)| Point::new(x + dx, area.y + dy));
            scene.add(Shape::Polygon(head.into())).fill(mark.look().color);
        }
    }
}

fn draw_frame(scene: &mut Scene, area: Rect) {
    scene.rect(area.inset(-0.5), 0.0).stroke(FAINT, 1.0);
}
