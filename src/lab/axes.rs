//! What the lab's charts share: a frame with its scales, ticks, and the looks of the series.

use crate::graph::Point;
use crate::scene::color::{FAINT, GROUPS, INK, MUTED, PAPER, group};
use crate::scene::{Align, Color, Rect, Scene, text_width};

/// The part of a chart's area that the ticks and the caption leave for the curves.
pub fn frame_in(area: Rect) -> Rect {
    Rect::new(area.x + 42.0, area.y + 8.0, area.w - 56.0, area.h - 52.0)
}

/// Maps values, or their logarithms, into a frame.
#[derive(Clone, Copy)]
pub struct Axes {
    pub frame: Rect,
    pub low: Point,
    pub high: Point,
}

impl Axes {
    pub fn place(self, at: Point) -> Point {
        let Self { frame, low, high } = self;
        frame.at((at.x - low.x) / (high.x - low.x), (high.y - at.y) / (high.y - low.y))
    }

    pub fn rule_y(self, scene: &mut Scene, ticks: impl IntoIterator<Item = (f64, String)>) {
        for (value, label) in ticks {
            let at = self.place(Point::new(self.low.x, value));
            scene.line(at, at + Point::new(self.frame.w, 0.0)).stroke(FAINT, 1.0);
            scene.text(at - Point::new(6.0, 0.0), label, 12.0).align(Align::Right).fill(MUTED);
        }
    }

    /// A label gives way to the one before it.
    pub fn rule_x(self, scene: &mut Scene, ticks: impl IntoIterator<Item = (f64, String)>, caption: String) {
        let mut free_from = f64::MIN;
        for (value, label) in ticks {
            let at = self.place(Point::new(value, self.low.y));
            let half = text_width(&label, 12.0) / 2.0 + 4.0;
            scene.line(at, at - Point::new(0.0, self.frame.h)).stroke(FAINT, 1.0);
            if at.x - half > free_from {
                free_from = at.x + half;
                scene.text(at + Point::new(0.0, 13.0), label, 12.0).fill(MUTED);
            }
        }
        scene.text(self.frame.at(0.5, 1.0) + Point::new(0.0, 32.0), caption, 13.0).fill(MUTED);
    }

    pub fn curve(self, scene: &mut Scene, points: &[Point], color: Color, width: f64, is_dashed: bool) {
        for pair in points.windows(2) {
            scene.line(self.place(pair[0]), self.place(pair[1])).stroke(color, width).dashed(is_dashed);
        }
    }
}

pub fn hue(nth: usize) -> Color {
    if nth == GROUPS { INK } else { group(nth) }
}

/// Shape and filling tell the series apart too, so that colour never does so alone.
pub fn marker(scene: &mut Scene, at: Point, nth: usize) {
    let radius = if nth.is_multiple_of(2) { 4.0 } else { 0.0 };
    let is_hollow = nth % 4 >= 2;
    scene.rect(Rect::around(at, 8.0, 8.0), radius).fill(if is_hollow { PAPER } else { hue(nth) }).stroke(hue(nth), 1.6);
}

fn brief(value: f64) -> String {
    let units = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    let unit = units.into_iter().find(|unit| value >= unit.0).unwrap_or((1.0, ""));
    format!("{}{}", value / unit.0, unit.1)
}

/// 0.01, 0.02, 0.05, 0.1, …, or only the powers of ten.
fn round_numbers(leads: &'static [u64]) -> impl Iterator<Item = f64> {
    (0..17).flat_map(move |power| leads.iter().map(move |lead| (lead * 10_u64.pow(power)) as f64 / 100.0))
}

/// Round numbers between two binary logarithms, each with its logarithm.
pub fn log_ticks(low: f64, high: f64) -> impl Iterator<Item = (f64, String)> {
    let numbers = round_numbers(if high - low > 11.0 { &[1] } else { &[1, 2, 5] });
    numbers.map(|value| (value.log2(), brief(value))).filter(move |tick| (low..=high).contains(&tick.0))
}

/// Whole round numbers from 0, in at most so many even intervals.
pub fn even_ticks(high: f64, intervals: f64) -> impl Iterator<Item = (f64, String)> {
    let step = round_numbers(&[1, 2, 5]).find(|&step| step >= (high / intervals).max(1.0)).unwrap_or(high);
    (0..=(high / step) as u32).map(move |nth| f64::from(nth) * step).map(|value| (value, brief(value)))
}
