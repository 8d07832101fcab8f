//! Seeded families of graphs. The same family, size and seed give the same graph everywhere.

use std::f64::consts::TAU;
use std::str::FromStr;

use super::{Graph, Limits, Point};
use crate::machine::mix;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Random,
    Geometric,
    Grid,
    Complete,
    Path,
    Star,
    Tree,
    Halving,
    Cycle,
    Regular,
}

impl Family {
    /// Each with its name and what it is.
    pub const ALL: [(Self, &str, &str); 10] = [
        (Self::Random, "random", "4n edges between random pairs"),
        (Self::Geometric, "geometric", "random points, joined when they are close"),
        (Self::Grid, "grid", "rows and columns"),
        (Self::Complete, "complete", "every pair joined"),
        (Self::Path, "path", "one line"),
        (Self::Star, "star", "one hub"),
        (Self::Tree, "tree", "each vertex joined to a random earlier one"),
        (Self::Halving, "halving", "Borůvka's worst case: each round only pairs the components"),
        (Self::Cycle, "cycle", "one ring"),
        (Self::Regular, "regular", "four random cycles through all the vertices"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// Refuses, before it allocates, a graph that would be past the limits.
    pub fn generate(self, n: usize, seed: u64, limits: Limits) -> Result<Graph, String> {
        self.build(n, 4, seed, limits)
    }

    /// A random graph with so many edges for each vertex, or else a complete one.
    pub fn with_density(n: usize, density: usize, seed: u64, limits: Limits) -> Result<Graph, String> {
        let Limits { edges, advice, .. } = limits;
        let m = n as u64 * density.min(n / 2) as u64;
        if m > edges as u64 {
            return Err(format!("{density} edges for each of {n} vertices are more than the limit of {edges}{advice}"));
        }
        Self::Random.build(n, density.min(n), seed, limits)
    }

    fn build(self, n: usize, density: usize, seed: u64, limits: Limits) -> Result<Graph, String> {
        let Limits { vertices, edges, advice, .. } = limits;
        if n > vertices {
            return Err(format!("{n} vertices are more than the limit of {vertices}{advice}"));
        }
        let pairs = n as u64 * n.saturating_sub(1) as u64 / 2;
        if self == Self::Complete && pairs > edges as u64 {
            return Err(format!(
                "a complete graph on {n} vertices has {pairs} edges, and the limit is {edges}{advice}"
            ));
        }
        let mut random = Random { seed, rolls: 0 };
        let mut graph = Graph::default();
        (0..n).for_each(|v| {
            _ = graph.add_vertex(if n <= 26 { char::from(b'A' + v as u8).into() } else { v.to_string() })
        });
        let columns = (2 * n).isqrt().max(1);
        let place = |v: usize| match self {
            Self::Geometric => Some(Point::new(random.below(2 * SIDE) as f64, random.below(SIDE) as f64)),
            Self::Grid => Some(Point::new((v % columns) as f64, (v / columns) as f64)),
            Self::Path | Self::Halving => {
                let (row, column) = (v / columns, v % columns);
                Some(Point::new(if row % 2 == 0 { column } else { columns - 1 - column } as f64, row as f64))
            }
            Self::Complete | Self::Cycle => Some(on_circle(v, n)),
            Self::Star => Some(if v == 0 { Point::default() } else { on_circle(v, n - 1) }),
            Self::Random | Self::Tree | Self::Regular => None,
        };
        graph.positions = (0..n).map(place).collect();

        let points = graph.positions.clone().unwrap_or_default();
        let all_pairs = || (0..n).flat_map(|v| (0..v).map(move |u| (u, v))).collect();
        let ends: Vec<(usize, usize)> = match self {
            Self::Random if pairs > density as u64 * n as u64 => random_pairs(n, density * n, &mut random),
            Self::Random | Self::Complete => all_pairs(),
            Self::Geometric => close_pairs(&points),
            Self::Grid => (1..n)
                .flat_map(|v| [(v % columns > 0).then(|| (v - 1, v)), v.checked_sub(columns).map(|u| (u, v))])
                .flatten()
                .collect(),
            Self::Path | Self::Halving => (1..n).map(|v| (v - 1, v)).collect(),
            Self::Star => (1..n).map(|v| (0, v)).collect(),
            Self::Tree => (1..n).map(|v| (random.below(v), v)).collect(),
            Self::Cycle => round(&Vec::from_iter(0..n)),
            Self::Regular => (0..4).flat_map(|_| round(&random.shuffled((0..n).collect()))).collect(),
        };
        let shuffled = random.shuffled((1..=ends.len()).collect());
        for ((u, v), random) in ends.into_iter().zip(shuffled) {
            let weight = match self {
                Self::Geometric => {
                    (points[u].distance(points[v]) * n.isqrt() as f64 * 25.0 / SIDE as f64).round() as usize
                }
                Self::Halving => v.trailing_zeros() as usize + 1,
                _ => random,
            };
            graph.add_edge(u, v, weight as f64, weight.to_string());
        }
        Ok(graph)
    }
}

impl FromStr for Family {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|family| family.1 == name).map(|family| family.0);
        known.ok_or_else(|| format!("there is no family `{name}`; choose from {}", Self::ALL.map(|it| it.1).join(", ")))
    }
}

/// Geometric points lie on a lattice of 2·SIDE × SIDE.
const SIDE: usize = 10_000;

struct Random {
    seed: u64,
    rolls: u64,
}

impl Random {
    fn below(&mut self, end: usize) -> usize {
        self.rolls += 1;
        (mix(self.seed, self.rolls) % end as u64) as usize
    }

    fn shuffled(&mut self, mut items: Vec<usize>) -> Vec<usize> {
        (1..items.len()).for_each(|k| items.swap(k, self.below(k + 1)));
        items
    }
}

/// From each vertex to the next, and from the last to the first.
fn round(vertices: &[usize]) -> Vec<(usize, usize)> {
    (0..vertices.len()).map(|k| (vertices[k], vertices[(k + 1) % vertices.len()])).collect()
}

/// Clockwise from the top. By the exponential series, since platforms round sines differently.
fn on_circle(nth: usize, of: usize) -> Point {
    let angle = TAU * nth as f64 / of as f64;
    let terms = (1..40).scan(Point::new(0.0, -1.0), |term, k| {
        Some(std::mem::replace(term, Point::new(-term.y, term.x) * (angle / f64::from(k))))
    });
    terms.fold(Point::default(), |sum, term| sum + term)
}

fn random_pairs(n: usize, m: usize, random: &mut Random) -> Vec<(usize, usize)> {
    let mut seen = std::collections::HashSet::new();
    let draws = std::iter::repeat_with(|| (random.below(n), random.below(n)));
    draws.filter(|&(u, v)| u != v && seen.insert((u.min(v), u.max(v)))).take(m).collect()
}

/// The reach is such that a vertex has about seven neighbours.
fn close_pairs(points: &[Point]) -> Vec<(usize, usize)> {
    let reach = SIDE as f64 * (4.5 / points.len() as f64).sqrt();
    let mut by_x: Vec<usize> = (0..points.len()).collect();
    by_x.sort_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    let mut pairs = Vec::new();
    for (at, &u) in by_x.iter().enumerate() {
        let strip = by_x[at + 1..].iter().take_while(|&&v| points[v].x - points[u].x <= reach);
        pairs.extend(strip.filter(|&&v| points[u].distance(points[v]) <= reach).map(|&v| (u, v)));
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::observe;

    fn generate(family: Family, n: usize, seed: u64) -> Graph {
        family.generate(n, seed, Limits::PLAYER).unwrap()
    }

    #[test]
    fn each_family_has_its_shape_and_follows_its_seed() {
        let sizes = Family::ALL.map(|(family, ..)| generate(family, 50, 1).m());
        assert_eq!([&sizes[..1], &sizes[2..]].concat(), [200, 85, 1225, 49, 49, 49, 49, 50, 200]);
        assert!((100..250).contains(&sizes[1]));
        for (family, name, _) in Family::ALL {
            assert_eq!((name.parse(), family.name()), (Ok(family), name));
            (0..12).for_each(|n| assert_eq!(generate(family, n, 0).n(), n));
            let [a, b, c] = [1, 1, 2].map(|seed| format!("{:?}", generate(family, 30, seed)));
            assert!(a == b && (a != c || family == Family::Halving), "{name}");
        }
    }

    #[test]
    fn on_the_worst_case_boruvka_only_halves_the_components() {
        let stages = observe("boruvka", &generate(Family::Halving, 64, 0), &[], |_| {}).stages.unwrap();
        assert_eq!(stages.iter().map(Vec::len).collect::<Vec<_>>(), [32, 16, 8, 4, 2, 1]);
    }

    #[test]
    fn a_size_past_the_limits_is_refused() {
        assert!(Family::Complete.generate(1000, 0, Limits::PLAYER).unwrap_err().contains("has 499500 edges"));
        assert!(Family::Path.generate(usize::MAX, 0, Limits::PLAYER).unwrap_err().contains("limit of 2000"));
    }
}
