//! One graph under many seeds: how many edges pass the filter, and how large the calls are, against the analysis.

use serde::{Deserialize, Serialize};

use super::axes::{Axes, even_ticks, frame_in, hue};
use super::chart::Chart;
use crate::algorithms::Params;
use crate::algorithms::sampling::Call;
use crate::export::svg;
use crate::graph::{Family, Limits, Point};
use crate::job::{Job, Request};
use crate::lessons::call_size;
use crate::machine::Op;
use crate::scene::color::INK;
use crate::scene::{Align, Collage, Rect, Scene};

const VERTICES: usize = 64;
const DENSITY: usize = 16;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Trial {
    /// The edges that passed the first filter, and n / p for the vertices that it had.
    pub passed: f64,
    pub bound: f64,
    /// For each call that a sample or a filter has made, its edges as a percentage of what the analysis expects at most.
    pub calls: Vec<f64>,
}

/// With the classroom's levels and factors, so that samples are drawn at every level.
pub fn trial(algorithm: &str, one_in: usize, seed: u64) -> Result<Trial, String> {
    let long_lists = (algorithm == "pettie-ramachandran").then(|| "k=8".into());
    let settings = [format!("sample={one_in}")].into_iter().chain(long_lists).collect();
    let request =
        Request { algorithm: algorithm.into(), params: Params::Classroom, seed, settings, ..Request::default() };
    let mut job = Job::new(&request, Family::with_density(VERTICES, DENSITY, 0, Limits::PLAYER)?)?;
    let mut trial = Trial::default();
    let mut opened = None;
    let mut first_depth = None;
    while let Some(op) = job.advance() {
        match op {
            Op::Expose { span, handles } if handles.is::<Call>() => opened = Some(span),
            // A call allocates before its first step.
            Op::Alloc { .. } => {
                let Some(view) = opened.take().map(|span| job.run.view(span)) else { continue };
                let Some(call) = view.own::<Call>().filter(|call| call.is_sample || first_depth.is_some()) else {
                    continue;
                };
                let [vertices, edges] = call_size(&view, call);
                let depth = view.find_all::<Call>().count();
                if *first_depth.get_or_insert(depth) == depth && !call.is_sample && trial.bound == 0.0 {
                    (trial.passed, trial.bound) = (edges as f64, (vertices * one_in) as f64);
                }
                trial.calls.push(100.0 * edges as f64 / call.expected.edges.max(1.0));
            }
            _ => {}
        }
    }
    Ok(trial)
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len().max(1) as f64
}

struct Histogram {
    title: &'static str,
    caption: &'static str,
    values: Vec<f64>,
    bound: f64,
    bound_name: String,
}

fn histograms(trials: &[Trial]) -> [Histogram; 2] {
    let bound = trials.first().map_or(0.0, |trial| trial.bound);
    [
        Histogram {
            title: "Runs, by the edges that pass the filter",
            caption: "edges that pass the first filter",
            values: trials.iter().map(|trial| trial.passed).collect(),
            bound,
            bound_name: format!("n / p = {bound}"),
        },
        Histogram {
            title: "Calls, by their size",
            caption: "edges, in % of the bound on their mean",
            values: trials.iter().flat_map(|trial| trial.calls.iter().copied()).collect(),
            bound: 100.0,
            bound_name: "the bound".into(),
        },
    ]
}

impl Histogram {
    fn chart(&self, size: Point, dark: bool) -> Chart {
        let mut scene = Scene::default();
        let most = self.values.iter().fold(1.6 * self.bound, |a, &b| a.max(b)).max(1.0);
        let width = (most / 32.0).ceil();
        let mut bins = vec![0.0_f64; (most / width) as usize + 1];
        self.values.iter().for_each(|value| bins[(value / width) as usize] += 1.0);
        let high = Point::new(width * bins.len() as f64, bins.iter().fold(1.0, |a, &b| b.max(a)) * 1.2);
        let axes = Axes { frame: frame_in(Rect::sized(size)), low: Point::default(), high };
        axes.rule_y(&mut scene, even_ticks(high.y, 5.0));
        axes.rule_x(&mut scene, even_ticks(high.x, 8.0), self.caption.into());
        for (nth, &count) in bins.iter().enumerate().filter(|&(_, &count)| count > 0.0) {
            let [corner, end] =
                [(nth, count), (nth + 1, 0.0)].map(|(x, y)| axes.place(Point::new(x as f64 * width, y)));
            scene.rect(Rect::new(corner.x, corner.y, end.x - corner.x - 1.0, end.y - corner.y), 0.0).fill(hue(0));
        }
        let average = mean(&self.values);
        let marks = [(self.bound, self.bound_name.clone(), true), (average, format!("mean {average:.0}"), false)];
        for (value, name, is_bound) in marks {
            axes.curve(&mut scene, &[Point::new(value, 0.0), Point::new(value, high.y)], INK, 1.5, is_bound);
            let (side, align) =
                if is_bound == (self.bound >= average) { (5.0, Align::Left) } else { (-5.0, Align::Right) };
            scene.text(axes.place(Point::new(value, high.y)) + Point::new(side, 9.0), name, 12.0).align(align);
        }
        Chart {
            title: self.title.into(),
            svg: svg(&Collage::of_scene(scene, size), dark, self.title),
            legend: Vec::new(),
        }
    }
}

/// One of the two histograms.
pub fn chart(trials: &[Trial], nth: usize, size: Point, dark: bool) -> Chart {
    histograms(trials)[nth].chart(size, dark)
}

pub fn finding(trials: &[Trial]) -> String {
    let [passed, calls] = histograms(trials);
    format!(
        "Over {}, a mean of {:.1} edges passed the first filter, and never more than {}. The sampling lemma puts the mean \
         at no more than {}, however many edges there were. The calls averaged {:.0}% of their bounds.",
        crate::prose::count(trials.len(), "seed"),
        mean(&passed.values),
        passed.values.iter().fold(0.0, |a, &b| b.max(a)),
        passed.bound,
        mean(&calls.values),
    )
}
