//! Time, work and processors against n, on logarithmic axes, with each claim as a dashed guide.

use super::axes::{Axes, frame_in, hue, log_ticks, marker};
use super::chart::{Chart, LegendEntry};
use super::{Sample, Series, series};
use crate::algorithms::claim::{Bound, Claim};
use crate::export::svg;
use crate::graph::Point;
use crate::prose::grouped;
use crate::scene::color::MUTED;
use crate::scene::{Align, Collage, Rect, Scene};

const WIDTH: f64 = 400.0;
const CHART_HEIGHT: f64 = 350.0;
const LEGEND_ROW: f64 = 18.0;

#[derive(Clone, Copy)]
pub struct Style {
    /// Divides work and processors by n + m, so that a linear one is level.
    pub per_element: bool,
    pub without_sorting: bool,
    pub dark: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Time,
    Work,
    Processors,
}

pub const MEASURES: [Measure; 3] = [Measure::Time, Measure::Work, Measure::Processors];

/// One SVG, with a chart for each of the measures.
pub fn plot(samples: &[Sample], measures: &[Measure], style: Style) -> String {
    let all = series(samples);
    let mut scene = Scene::default();
    let size = Point::new(WIDTH * measures.len() as f64, CHART_HEIGHT + LEGEND_ROW * (all.len() as f64 + 1.5));
    let plots: Vec<Plot> = measures.iter().map(|&measure| Plot { measure, style }).collect();
    for (nth, plot) in plots.iter().enumerate() {
        let area = Rect::new(WIDTH * nth as f64, 0.0, WIDTH, CHART_HEIGHT);
        scene.text(Point::new(area.center().x, 18.0), plot.title(), 16.0).bold(true);
        plot.draw(&all, &mut scene, Rect::new(area.x + 56.0, 38.0, area.w - 72.0, area.h - 88.0));
        plot.draw_legend_under(&all, &mut scene, area);
    }
    let titles = crate::prose::list(plots.iter().map(Plot::title), MEASURES.len());
    svg(&Collage::of_scene(scene, size), style.dark, &format!("{titles} against n"))
}

pub fn chart(samples: &[Sample], measure: Measure, style: Style, size: Point) -> Chart {
    let all = series(samples);
    let plot = Plot { measure, style };
    let mut scene = Scene::default();
    plot.draw(&all, &mut scene, frame_in(Rect::sized(size)));
    let title = plot.title();
    let svg = svg(&Collage::of_scene(scene, size), style.dark, &format!("{title} against n"));
    let entry = |(nth, it): (usize, &Series)| LegendEntry::new(nth, &it.title, plot.claimed(it), false, style.dark);
    Chart { title, svg, legend: all.iter().enumerate().map(entry).collect() }
}

struct Plot {
    measure: Measure,
    style: Style,
}

impl Plot {
    fn is_divided(&self) -> bool {
        self.style.per_element && self.measure != Measure::Time
    }

    fn title(&self) -> String {
        let name = ["Time", "Work", "Processors"][self.measure as usize];
        let divided = if self.is_divided() { " / (n + m)" } else { "" };
        let sorting = self.style.without_sorting && self.measure != Measure::Processors;
        format!("{name}{divided}{}", if sorting { ", without sorting" } else { "" })
    }

    fn bound(&self, claim: Claim) -> Bound {
        [claim.time, claim.work, claim.processors][self.measure as usize]
    }

    fn claimed(&self, series: &Series) -> &'static str {
        series.claim.map_or("", |claim| self.bound(claim).text)
    }

    /// The measured curve, and the claimed one scaled to start at the same point.
    fn curves(&self, Series { claim, samples, .. }: &Series) -> [Vec<Point>; 2] {
        let counted = |it: &Sample| {
            let (time, work) = if self.style.without_sorting { it.sorting() } else { (0, 0) };
            [it.time - time, it.work - work, it.processors as u64][self.measure as usize].max(1) as f64
        };
        let curve = |of: &dyn Fn(&Sample) -> f64| {
            let divisor = |it: &Sample| if self.is_divided() { (it.n + it.m) as f64 } else { 1.0 };
            samples.iter().map(|it| Point::new((it.n as f64).log2(), (of(it) / divisor(it)).log2())).collect()
        };
        let (first, bound) = (samples[0], claim.map(|claim| self.bound(claim)));
        let guide = |bound: Bound| curve(&|it| counted(first) * bound.at(it.n, it.m) / bound.at(first.n, first.m));
        [curve(&counted), bound.map_or(Vec::new(), guide)]
    }

    fn draw(&self, all: &[Series], scene: &mut Scene, frame: Rect) {
        let Some(first) = all.first() else { return };
        let curves: Vec<_> = all.iter().map(|series| self.curves(series)).collect();
        let (low, high) = Point::bounds(curves.iter().flatten().flatten().copied());
        let axes = Axes { frame, low: low - Point::new(0.4, 0.7), high: high + Point::new(0.4, 0.7) };
        axes.rule_y(scene, log_ticks(axes.low.y, axes.high.y));
        let longest = all.iter().max_by_key(|series| series.samples.len()).unwrap_or(first);
        let sizes = longest.samples.iter().map(|sample| ((sample.n as f64).log2(), grouped(sample.n)));
        axes.rule_x(scene, sizes, format!("n, on {} graphs", first.samples[0].family));
        for (nth, [measured, guide]) in curves.iter().enumerate() {
            axes.curve(scene, guide, hue(nth), 1.3, true);
            axes.curve(scene, measured, hue(nth), 2.2, false);
            measured.iter().for_each(|&point| marker(scene, axes.place(point), nth));
        }
    }

    fn draw_legend_under(&self, all: &[Series], scene: &mut Scene, area: Rect) {
        if all.is_empty() {
            return;
        }
        let row = |nth: usize| Point::new(area.x + 16.0, area.h + LEGEND_ROW * (nth as f64 + 0.5));
        let right = Point::new(area.w - 32.0, 0.0);
        scene.text(row(0), "Measured", 12.0).align(Align::Left).bold(true);
        scene.text(row(0) + right, "Claimed, dashed", 12.0).align(Align::Right).bold(true);
        for (nth, series) in all.iter().enumerate() {
            let at = row(nth + 1);
            marker(scene, at + Point::new(5.0, 0.0), nth);
            scene.text(at + Point::new(16.0, 0.0), &series.title, 12.0).align(Align::Left);
            scene.text(at + right, self.claimed(series), 12.0).align(Align::Right).fill(MUTED);
        }
    }
}
