//! `pram-mst measure`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use indicatif::ParallelProgressIterator;
use rayon::prelude::*;

use super::{print, print_json, remark};
use crate::algorithms::Params;
use crate::graph::{Family, Limits};
use crate::job::Request;
use crate::lab::plot::{MEASURES, Style, plot};
use crate::lab::{self, Sample};
use crate::prose::grouped;

#[derive(clap::Args)]
pub struct Options {
    /// Names from `pram-mst list`, each with a variant if need be: chong-han-lam/linear
    #[arg(required = true)]
    algorithms: Vec<String>,
    /// random, geometric, grid, complete, path, star, tree, halving, cycle or regular
    #[arg(long, default_value = "random")]
    family: Family,
    /// The edges for each vertex of a random graph [default: 4]
    #[arg(long, value_name = "M/N")]
    density: Option<usize>,
    /// Numbers of vertices
    #[arg(long, value_delimiter = ',', default_value = "64,256,1024", value_name = "N,N,...")]
    sizes: Vec<usize>,
    /// Fixes the graphs and every random choice
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// paper, classroom or tuned
    #[arg(long, value_parser = Params::named, default_value = "paper")]
    params: Params,
    /// Overrides a setting of every algorithm; one that does not sort ignores `sort`
    #[arg(long = "set", value_name = "KEY=VALUE")]
    settings: Vec<String>,
    /// The most memory that the arrays of each run may take
    #[arg(long, value_name = "MB", default_value_t = Request::MEMORY_MB)]
    max_memory: u64,
    /// Print the points as JSON, with each one's cost by span
    #[arg(long)]
    json: bool,
    /// Also save the points as a table, or their plots
    #[arg(short, long, value_name = "OUT.{csv,svg}")]
    output: Option<PathBuf>,
}

#[derive(serde::Serialize)]
struct Points {
    points: Vec<Sample>,
}

pub fn measure(options: Options) -> Result<ExitCode, String> {
    let Options { algorithms, family, density, sizes, seed, params, settings, max_memory, json, output } = options;
    if density.is_some() && family != Family::Random {
        return Err(format!("--density is for random graphs; the family {} has its own", family.name()));
    }
    let is_too_small = |n: usize| density.is_some_and(|density| density.saturating_mul(2) >= n);
    for &n in sizes.iter().filter(|&&n| is_too_small(n)) {
        let most = n.saturating_sub(1) as f64 / 2.0;
        remark(&format!("warning: {n} vertices have room for only {most} edges each, so that graph is complete"));
    }
    let writer = output.as_deref().map(writer_for).transpose()?;
    let request = Request { seed, params, settings, memory_mb: Some(max_memory), ..Request::default() };
    let requests: Vec<Request> =
        algorithms.into_iter().map(|algorithm| Request { algorithm, ..request.clone() }).collect();
    let runs: Vec<_> = requests.iter().flat_map(|request| sizes.iter().map(move |&n| (request, n))).collect();
    let run = |&(request, n): &(&Request, usize)| {
        let (sample, _) = match density {
            Some(density) => {
                lab::measure_on(request, family, Family::with_density(n, density, seed, Limits::COMMAND_LINE)?, false)?
            }
            None => lab::measure(request, family, n, false)?,
        };
        Ok(sample)
    };
    let points = runs.par_iter().with_max_len(1).progress().map(run).collect::<Result<Vec<_>, String>>()?;
    let file = writer.map(|write| write(&points));
    if json { print_json(&Points { points }) } else { print(&table(&points)) }?;
    if let Some((path, text)) = output.zip(file) {
        std::fs::write(&path, text).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    }
    Ok(ExitCode::SUCCESS)
}

fn writer_for(path: &Path) -> Result<fn(&[Sample]) -> String, String> {
    match &*path.extension().unwrap_or_default().to_string_lossy().to_lowercase() {
        "csv" => Ok(lab::csv),
        "svg" => Ok(|points| plot(points, &MEASURES, Style { per_element: true, without_sorting: false, dark: false })),
        _ => Err(format!("{} has to end in .csv or .svg", path.display())),
    }
}

fn table(points: &[Sample]) -> String {
    let row = |name: &str, [n, m, time, sorting, work, each, processors]: [String; 7]| {
        format!("{name:25} {n:>7} {m:>9} {time:>9} {sorting:>10} {work:>15} {each:>10} {processors:>10}")
    };
    let head = row("algorithm", ["n", "m", "time", "in sorting", "work", "work/(n+m)", "processors"].map(String::from));
    let rows = points.iter().map(|point @ Sample { algorithm, n, m, time, work, processors, .. }| {
        let each = (*work as f64 / (n + m) as f64).round() as u64;
        row(algorithm, [*n as u64, *m as u64, *time, point.sorting().0, *work, each, *processors as u64].map(grouped))
    });
    [head].into_iter().chain(rows).chain([String::new()]).chain(lab::findings(points)).collect::<Vec<_>>().join("\n")
}
