//! What a sample is worth: work for each element against the edges for each vertex.

use super::axes::{Axes, even_ticks, frame_in, hue, marker};
use super::chart::{Chart, LegendEntry};
use super::{Sample, measure_on};
use crate::algorithms::Params;
use crate::export::svg;
use crate::graph::{Family, Limits, Point};
use crate::job::Request;
use crate::prose::grouped;
use crate::scene::{Collage, Rect, Scene};

/// Each with its title, its algorithm and the setting that it adds to `tuned`.
const COMPETITORS: [(&str, &str, Option<&str>); 4] = [
    ("Borůvka", "boruvka", None),
    ("Poon–Ramachandran with no sample", "poon-ramachandran", Some("levels=2")),
    ("Poon–Ramachandran with a sample and a filter", "poon-ramachandran", Some("levels=3")),
    ("Pettie–Ramachandran", "pettie-ramachandran", None),
];

/// A run of each competitor on one random graph.
pub fn measure(n: usize, density: usize) -> Result<Vec<Sample>, String> {
    let graph = Family::with_density(n, density, 0, Limits::COMMAND_LINE)?;
    let run = |(_, algorithm, setting): (&str, &str, Option<&str>)| {
        let settings = setting.into_iter().map(String::from).collect();
        let request = Request { algorithm: algorithm.into(), params: Params::Tuned, settings, ..Request::default() };
        Ok(measure_on(&request, Family::Random, graph.clone(), false)?.0)
    };
    COMPETITORS.into_iter().map(run).collect()
}

fn density(sample: &Sample) -> f64 {
    sample.m as f64 / sample.n as f64
}

fn work(sample: &Sample) -> f64 {
    sample.work as f64 / (sample.n + sample.m) as f64
}

/// `graphs` has the runs on each graph, the sparsest first.
pub fn chart(graphs: &[Vec<Sample>], size: Point, dark: bool) -> Chart {
    let mut scene = Scene::default();
    let place = |sample: &Sample| Point::new(density(sample).log2(), work(sample));
    if let Some(first) = graphs.iter().flatten().next() {
        let (low, high) = Point::bounds(graphs.iter().flatten().map(place));
        let frame = frame_in(Rect::sized(size));
        let axes = Axes { frame, low: Point::new(low.x - 0.3, 0.0), high: Point::new(high.x + 0.3, high.y * 1.08) };
        axes.rule_y(&mut scene, even_ticks(axes.high.y, 6.0));
        let ticks =
            graphs.iter().filter_map(|runs| runs.first()).map(|it| (place(it).x, format!("{:.0}", density(it))));
        axes.rule_x(&mut scene, ticks, format!("m / n, on random graphs with n = {}", grouped(first.n)));
        for nth in 0..COMPETITORS.len() {
            let points: Vec<Point> = graphs.iter().filter_map(|runs| runs.get(nth)).map(place).collect();
            axes.curve(&mut scene, &points, hue(nth), 2.2, false);
            points.iter().for_each(|&at| marker(&mut scene, axes.place(at), nth));
        }
    }
    Chart {
        title: "Work / (n + m) against density".into(),
        svg: svg(&Collage::of_scene(scene, size), dark, "Work for each element against the edges for each vertex"),
        legend: COMPETITORS.iter().enumerate().map(|(nth, it)| LegendEntry::new(nth, it.0, "", false, dark)).collect(),
    }
}

pub fn finding(graphs: &[Vec<Sample>]) -> String {
    let pays = |runs: &&Vec<Sample>| matches!(&runs[..], [_, without, with, _] if with.work < without.work);
    match (graphs.iter().rev().take_while(pays).last(), graphs.last().map(Vec::as_slice)) {
        (Some(first), Some([boruvka, without, with, _])) => format!(
            "Here the sample pays for itself from {:.0} edges for each vertex. At {:.0}, it takes the work for each element \
             from {} down to {}, where Borůvka does {}.",
            density(&first[0]),
            density(with),
            grouped(work(without).round() as u64),
            grouped(work(with).round() as u64),
            grouped(work(boruvka).round() as u64),
        ),
        (_, Some(_)) => "So far the sample and its filter cost more than they save.".into(),
        _ => String::new(),
    }
}
