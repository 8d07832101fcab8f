//! "You are the machine": what is asked in a lesson's exercise, and on which graphs.

use crate::graph::{Graph, Point};
use crate::job::{Job, JobError, Request};
use crate::machine::mix;

/// None of them is a symbol in any of the papers.
const NAMES: &str = "CDEGJNOPQRSTUVWXYZ";

pub struct Exercise {
    /// The graph is a grid of so many columns and rows, with a diagonal in so many of its cells.
    pub grid: (usize, usize, usize),
    pub settings: &'static [&'static str],
    /// A graph will do only if its run has all these events.
    pub needs: &'static [&'static str],
    /// The kinds of question, each with the most times that it is asked.
    pub moves: &'static [(&'static str, usize)],
}

impl Exercise {
    /// On the first of the seed's graphs on which the exercise's ideas all occur.
    pub fn job(&self, request: &Request) -> Result<Job, JobError> {
        const MOST_TRIES: u64 = 400;
        let request = request.with_defaults(self.settings);
        let job = |nth| Job::new(&request, self.graph(mix(request.seed, nth)));
        for nth in 0..MOST_TRIES {
            let mut trial = job(nth)?;
            while trial.advance().is_some() {}
            if self.needs.iter().all(|&event| trial.findings.events.get(event) > Some(&0)) {
                return job(nth);
            }
        }
        // The user's settings can rule an idea out.
        job(0)
    }

    /// With the weights 1 to m, and a proposed tree that is nearly minimum.
    pub fn graph(&self, seed: u64) -> Graph {
        let (columns, rows, diagonals) = self.grid;
        let mut graph = Graph::default();
        let n = columns * rows;
        let shuffled = |len: usize, salt: u64| {
            let mut order: Vec<usize> = (0..len).collect();
            order.sort_by_cached_key(|&nth| mix(mix(seed, salt), nth as u64));
            order
        };
        NAMES.chars().take(n).for_each(|name| _ = graph.add_vertex(name.to_string()));
        graph.positions =
            Some((0..n).map(|v| Point::new((v % columns * 5) as f64, (v / columns * 3) as f64)).collect());
        let mut ends: Vec<(usize, usize)> = (0..n).filter(|v| (v + 1) % columns > 0).map(|v| (v, v + 1)).collect();
        ends.extend((columns..n).map(|v| (v - columns, v)));
        for cell in shuffled((columns - 1) * (rows - 1), 0).into_iter().take(diagonals) {
            let corner = cell + cell / (columns - 1);
            let slant = (mix(seed, cell as u64) % 2) as usize;
            ends.push((corner + slant, corner + columns + 1 - slant));
        }
        for (&(u, v), weight) in ends.iter().zip(shuffled(ends.len(), 1)) {
            graph.add_edge(u, v, weight as f64 + 1.0, (weight + 1).to_string());
        }
        let mut roughly: Vec<usize> = (0..graph.m()).collect();
        roughly.sort_by_cached_key(|&edge| graph.edge(edge).weight as u64 + mix(seed, edge as u64) % 8);
        let mut tree = vec![false; graph.m()];
        let fits = graph.with_edges(roughly.iter().map(|&edge| graph.edge(edge))).first_fit_tree();
        roughly.into_iter().zip(fits).for_each(|(edge, fits)| tree[edge] = fits);
        graph.tree = Some(tree);
        graph
    }
}
