//! A better bound against a smaller constant: forecasts on an axis of log n, and where they cross.

use super::Sample;
use super::axes::{Axes, frame_in, hue, log_ticks, marker};
use super::chart::{Chart, LegendEntry};
use super::crossover::{Curve, OCTAVES, crossover, rounded};
use super::forecast::Forecaster;
use crate::export::svg;
use crate::graph::{Family, Point};
use crate::prose::grouped;
use crate::scene::color::{INK, MUTED, PAPER, WASH};
use crate::scene::{Align, BOLD, Collage, Rect, Scene, text_width};

/// log n of the command line's largest graph, and of the roughly 10⁸⁰ atoms in the observable universe.
const CAN_BE_RUN: f64 = 17.0;
const ATOMS: f64 = 266.0;
const LABEL_HEIGHT: f64 = 32.0;

/// An algorithm with one of the sorts. Its time grows as log n to the `power`.
pub struct Competitor {
    title: &'static str,
    pub algorithm: &'static str,
    pub sort: &'static str,
    power: f64,
}

const fn competitor(title: &'static str, algorithm: &'static str, sort: &'static str, power: f64) -> Competitor {
    Competitor { title, algorithm, sort, power }
}

/// Each with its title. The first competitor is the one to beat.
pub const CROSSOVER_CHARTS: [(&str, &[Competitor]); 2] = [
    (
        "The papers against Borůvka",
        &[
            competitor("Borůvka", "boruvka", "network", 2.0),
            competitor("Johnson–Metaxas with Cole’s sort", "johnson-metaxas", "cole", 1.5),
            competitor("Chong–Han–Lam with Cole’s sort", "chong-han-lam", "cole", 1.0),
            competitor("Johnson–Metaxas with the network", "johnson-metaxas", "network", 2.5),
            competitor("Chong–Han–Lam with the network", "chong-han-lam", "network", 2.0),
        ],
    ),
    (
        "Sorting 4n keys",
        &[competitor("Batcher’s network", "sort", "network", 2.0), competitor("Cole’s sort", "sort", "cole", 1.0)],
    ),
];

struct Entry {
    competitor: &'static Competitor,
    curve: Curve,
    /// Where it passes the first.
    crossover: Option<u64>,
}

pub struct CrossoverChart {
    title: &'static str,
    entries: Vec<Entry>,
}

impl Competitor {
    fn bound(&self) -> String {
        match self.power {
            1.0 => "log n".into(),
            2.0 => "log² n".into(),
            power => format!("log^{power} n"),
        }
    }

    fn has_run(&self, sample: &Sample) -> bool {
        let is_sorted_alike = sample.sort.as_ref().is_none_or(|sort| sort == self.sort);
        sample.algorithm == self.algorithm
            && is_sorted_alike
            && sample.family == Family::Random.name()
            && sample.n >= 16
    }
}

impl Entry {
    /// The time at this size, as a multiple of the bound.
    fn constant(&self, log_n: u64) -> String {
        rounded(self.curve.forecaster.at(log_n).time as f64 / (log_n as f64).powf(self.competitor.power))
    }
}

impl CrossoverChart {
    pub fn new((title, competitors): (&'static str, &'static [Competitor])) -> Result<Self, String> {
        let mut entries: Vec<Entry> = Vec::new();
        for competitor in competitors {
            let curve = Curve::new(
                competitor.title.into(),
                Forecaster::new(competitor.algorithm, &[format!("sort={}", competitor.sort)])?,
            );
            let crossover = entries.first().and_then(|first| crossover(&first.curve, &curve));
            entries.push(Entry { competitor, curve, crossover });
        }
        Ok(Self { title, entries })
    }

    /// For each challenger: the verdict, and the constants that lead to it.
    pub fn findings(&self) -> Vec<[String; 2]> {
        let first = &self.entries[0];
        let finding = |entry: &Entry| {
            let log_n = entry.crossover.unwrap_or(1 << OCTAVES);
            let (own, theirs) = (entry.constant(log_n), first.constant(log_n));
            let mut reason = format!(
                "There it takes about {own} × {}, against {theirs} × {}.",
                entry.competitor.bound(),
                first.competitor.bound()
            );
            let point = entry.curve.forecaster.at(log_n);
            if entry.competitor.algorithm != first.competitor.algorithm {
                reason += &format!(" Sorting makes up {}% of that {own}.", 100 * point.sorting / point.time);
            }
            [first.curve.verdict(&entry.curve, entry.crossover), reason]
        };
        self.entries[1..].iter().map(finding).collect()
    }

    /// With those of the samples that the curves continue.
    pub fn chart(&self, samples: &[Sample], size: Point, dark: bool) -> Chart {
        let point = |log_n: f64, time: u128| Point::new(log_n.log2(), (time as f64).log2());
        let forecast = |entry: &Entry| Vec::from_iter(entry.curve.points.iter().map(|it| point(it.0 as f64, it.1)));
        let measured = |entry: &Entry| {
            let own = samples.iter().filter(|sample| entry.competitor.has_run(sample));
            Vec::from_iter(own.map(|sample| point((sample.n as f64).log2(), sample.time.into())))
        };
        let (low, high) = Point::bounds(self.entries.iter().flat_map(|it| [forecast(it), measured(it)].concat()));
        let margin = Point::new(0.4, 1.0);
        let axes = Axes { frame: frame_in(Rect::sized(size)), low: low - margin, high: high + margin };

        let mut scene = Scene::default();
        Self::draw_ground(&mut scene, axes);
        for (nth, entry) in self.entries.iter().enumerate() {
            let width = if nth == 0 || entry.crossover.is_some() { 2.4 } else { 1.2 };
            axes.curve(&mut scene, &forecast(entry), hue(nth), width, true);
            for at in measured(entry) {
                marker(&mut scene, axes.place(at), nth);
            }
        }
        let crossovers =
            self.entries.iter().enumerate().filter_map(|(nth, entry)| Some((nth, entry, entry.crossover?)));
        // The labels hang in the empty corner under the curves. Each is above the one before it, and left of its line.
        let mut corner = Point::new(size.x - 4.0, axes.frame.y + axes.frame.h - 4.0);
        for (nth, entry, log_n) in crossovers {
            let at = axes.place(point(log_n as f64, entry.curve.forecaster.at(log_n).time));
            let name = entry.competitor.title.split(" with").next().unwrap_or_default();
            let lines = [name.into(), format!("from log n = {}", rounded(log_n as f64))];
            Self::mark_crossover(&mut scene, at, nth, corner, lines);
            corner = Point::new(at.x - 4.0, corner.y - LABEL_HEIGHT - 4.0);
        }
        let description = format!("{}: time against log n, measured and forecast", self.title);
        let legend_entry = |(nth, Entry { competitor, .. }): (usize, &Entry)| {
            LegendEntry::new(nth, competitor.title, &competitor.bound(), true, dark)
        };
        Chart {
            title: format!("{}, in cycles", self.title),
            svg: svg(&Collage::of_scene(scene, size), dark, &description),
            legend: self.entries.iter().enumerate().map(legend_entry).collect(),
        }
    }

    fn draw_ground(scene: &mut Scene, axes: Axes) {
        let frame = axes.frame;
        let x = |log_n: f64| axes.place(Point::new(log_n.log2(), 0.0)).x;
        scene.rect(Rect { w: x(CAN_BE_RUN) - frame.x, ..frame }, 0.0).fill(WASH);
        axes.rule_y(scene, log_ticks(axes.low.y, axes.high.y));
        let ticks = (2..=OCTAVES).step_by(2).map(|octave| (f64::from(octave), grouped(1_u64 << octave)));
        axes.rule_x(scene, ticks, "log n: at 64 a graph has 2⁶⁴ vertices".into());
        scene.line(Point::new(x(ATOMS), frame.y), Point::new(x(ATOMS), frame.y + frame.h)).stroke(MUTED, 1.0);
        for (x, lines) in [(frame.x, ["can be", "run"]), (x(ATOMS), ["atoms in the", "universe"])] {
            for (line, down) in lines.into_iter().zip([10.0, 24.0]) {
                scene.text(Point::new(x + 4.0, frame.y + down), line, 12.0).align(Align::Left).fill(MUTED);
            }
        }
    }

    /// The label stays above `corner` and to its left.
    fn mark_crossover(scene: &mut Scene, at: Point, nth: usize, corner: Point, lines: [String; 2]) {
        let top = corner.y - LABEL_HEIGHT;
        scene.line(at, Point::new(at.x, top)).stroke(INK, 1.0);
        scene.circle(at, 6.0).fill(PAPER).stroke(INK, 2.0);
        scene.circle(at, 2.5).fill(hue(nth));
        let width = BOLD * lines.iter().map(|line| text_width(line, 12.0)).fold(0.0, f64::max);
        let middle = at.x.min(corner.x - width / 2.0);
        scene.rect(Rect::new(middle - width / 2.0, top, width, LABEL_HEIGHT), 4.0).fill(PAPER);
        for (line, down) in lines.into_iter().zip([9.0, 23.0]) {
            scene.text(Point::new(middle, top + down), line, 12.0).bold(true);
        }
    }
}
