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
    super::print(graph.numbered_edge_list().trim_end())?;
    Ok(ExitCode::SUCCESS)
}
