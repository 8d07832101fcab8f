//! `pram-mst forecast`

use std::process::ExitCode;

use rayon::prelude::*;

use super::{print, print_json};
use crate::lab::crossover::{Curve, crossover};
use crate::lab::forecast::{Forecaster, Point};
use crate::prose::grouped;

const MOST_LOG_N: u64 = 1_000_000;

#[derive(clap::Args)]
pub struct Options {
    /// boruvka, johnson-metaxas, connectivity, chong-han-lam or sort, with a variant if need be: chong-han-lam/linear
    #[arg(required = true)]
    algorithms: Vec<String>,
    /// Each K stands for a graph of 2^K vertices and four times as many edges
    #[arg(long, required = true, value_delimiter = ',', value_name = "K,K,...")]
    log_n: Vec<u64>,
    /// Overrides a setting of every algorithm; one that does not sort ignores `sort`
    #[arg(long = "set", value_name = "KEY=VALUE")]
    settings: Vec<String>,
    /// Print the points as JSON
    #[arg(long)]
    json: bool,
}

#[derive(serde::Serialize)]
struct Points {
    points: Vec<Point>,
}

pub fn forecast(Options { algorithms, log_n, settings, json }: Options) -> Result<ExitCode, String> {
    if let Some(wrong) = log_n.iter().find(|log_n| !(1..=MOST_LOG_N).contains(log_n)) {
        return Err(format!("--log-n must be from 1 to {}, not {wrong}", grouped(MOST_LOG_N)));
    }
    let forecasters = algorithms.iter().map(|it| Forecaster::new(it, &settings)).collect::<Result<Vec<_>, _>>()?;
    let wanted: Vec<_> = forecasters.iter().flat_map(|it| log_n.iter().map(move |&log_n| (it, log_n))).collect();
    let points: Vec<Point> = wanted.par_iter().with_max_len(1).map(|&(it, log_n)| it.at(log_n)).collect();
    if json { print_json(&Points { points }) } else { print(&(table(&points) + &crossovers(forecasters))) }?;
    Ok(ExitCode::SUCCESS)
}

fn table(points: &[Point]) -> String {
    let row = |name: &str, [log_n, steps, time]: [String; 3]| format!("{name:25} {log_n:>9} {steps:>26} {time:>27}");
    let rows =
        points.iter().map(|it| row(&it.algorithm, [it.log_n.into(), it.steps.into(), it.time].map(grouped::<u128>)));
    let head = row("algorithm", ["log n", "steps", "time, at worst"].map(String::from));
    [head].into_iter().chain(rows).collect::<Vec<_>>().join("\n")
}

/// Of each algorithm with the first.
fn crossovers(forecasters: Vec<Forecaster>) -> String {
    if forecasters.len() < 2 {
        return String::new();
    }
    let curves: Vec<Curve> = forecasters.into_par_iter().map(|it| Curve::new(it.algorithm.clone(), it)).collect();
    let verdict = |curve| format!("\n{}", curves[0].verdict(curve, crossover(&curves[0], curve)));
    "\n".to_owned() + &curves[1..].iter().map(verdict).collect::<String>()
}
