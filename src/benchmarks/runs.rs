//! Whole runs: the price of a trace, and whether the host slows down on larger graphs.

use std::fs;

use super::{REPEATS, race, seconds};
use crate::algorithms::Params;
use crate::graph::{Family, Graph, Limits};
use crate::job::{Job, Request};
use crate::lessons::CATALOGUE;
use crate::player::Recording;

/// Where the browser's half finds the graphs and this program.
const FOLDER: &str = "target/bench";

fn algorithms() -> impl Iterator<Item = &'static str> {
    CATALOGUE.iter().filter(|lesson| lesson.is_about_forests()).map(|lesson| lesson.algorithm.name)
}

fn job(algorithm: &str, params: Params, graph: &Graph) -> Job {
    let request = Request { algorithm: algorithm.into(), params, ..Request::default() };
    Job::new(&request, graph.clone()).expect("the defaults are valid")
}

fn run_to_end(job: &mut Job) -> f64 {
    seconds(|| while job.advance().is_some() {})
}

fn graph(file: Option<&String>, n: usize) -> Result<Graph, String> {
    let Some(file) = file else { return Family::Geometric.generate(n, 0, Limits::PLAYER) };
    let bytes = fs::read(file).map_err(|error| format!("{file}: {error}"))?;
    Ok(Graph::read(&bytes, Limits::PLAYER, &Default::default()).map_err(|error| format!("{file}: {error}"))?.graph)
}

fn record(algorithm: &str, graph: &Graph) -> f64 {
    let mut recording = Recording::new(job(algorithm, Params::Classroom, graph));
    seconds(|| recording.advance(u64::MAX))
}

/// For the browser's half, which takes turns with this: prints the milliseconds of a recording, once warm.
pub fn record_linked(algorithm: &str, link: &str) -> Result<(), String> {
    let graph = Graph::from_link(link, Limits::PLAYER)?.graph;
    println!("{}", record(algorithm, &graph).min(record(algorithm, &graph)) * 1e3);
    Ok(())
}

pub fn tracing(files: &[String]) -> Result<(), String> {
    let (large, medium) = (graph(files.first(), 1000)?, graph(files.get(1), 250)?);
    println!(
        "\n{:22} {:>10} {:>10} {:>7}",
        format!("n = {}, m = {}", large.n(), large.m()),
        "bare ms",
        "traced ms",
        "ratio"
    );
    for algorithm in algorithms() {
        let bare = || run_to_end(&mut job(algorithm, Params::Classroom, &large));
        let (bare, traced) = race(REPEATS, bare, || record(algorithm, &large));
        println!("{algorithm:22} {:>10.0} {:>10.0} {:>7.2}", bare * 1e3, traced * 1e3, traced / bare);
    }
    let program = std::env::current_exe().ok();
    let algorithms = algorithms().collect::<Vec<_>>();
    let handover = serde_json::json!({ "large": large.to_link(), "medium": medium.to_link(), "program": program, "algorithms": algorithms });
    let written =
        fs::create_dir_all(FOLDER).and_then(|()| fs::write(format!("{FOLDER}/native.json"), handover.to_string()));
    written.map_err(|error| format!("{FOLDER}: {error}"))
}

pub fn scaling() -> Result<(), String> {
    let [small, large] = [1000, 10_000].map(|n| Family::Random.generate(n, 0, Limits::COMMAND_LINE));
    let (small, large) = (small?, large?);
    println!("\n{:22} {:>10} {:>10} {:>7}", "ns for a unit of work", "n = 1,000", "n = 10,000", "ratio");
    for algorithm in algorithms() {
        let pace = |graph| {
            let mut job = job(algorithm, Params::Paper, graph);
            run_to_end(&mut job) * 1e9 / job.run.cost.work as f64
        };
        let (small, large) = race(2, || pace(&small), || pace(&large));
        println!("{algorithm:22} {small:>10.2} {large:>10.2} {:>7.2}", large / small);
    }
    Ok(())
}
