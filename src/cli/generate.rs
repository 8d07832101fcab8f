//! `pram-mst generate`

use std::process::ExitCode;

use crate::graph::{Family, Limits};

#[derive(clap::Args)]
pub struct Options {
    /// random, geometric, grid, complete, path, star, tree, halving, cycle or regular
    family: Family,
    /// The number of vertices
    n: usize,
    /// The same seed gives the same graph
    #[arg(long, default_value_t = 0)]
    seed: u64,
}

pub fn generate(Options { family, n, seed }: Options) -> Result<ExitCode, String> {
    let graph = family.generate(n, seed, Limits::COMMAND_LINE)?;
    let mut is_alone = vec![true; n];
    let mut lines = Vec::new();
    for edge in graph.edges() {
        (is_alone[edge.u], is_alone[edge.v]) = (false, false);
        lines.push(format!("{} {} {}", graph.name(edge.u), graph.name(edge.v), edge.label));
    }
    lines.extend((0..n).filter(|&v| is_alone[v]).map(|v| graph.name(v).to_owned()));
    super::print(&lines.join("\n"))?;
    Ok(ExitCode::SUCCESS)
}
