//! The geometry of discs and of the edges between them.

use std::collections::HashMap;

use crate::graph::{Edge, Point};
use crate::scene::bow_between;

/// Each point's distance from its nearest neighbour, or `most` if that is less.
pub fn gaps(points: &[Point], most: f64) -> Vec<f64> {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    let mut gaps = vec![most; points.len()];
    for (at, &a) in order.iter().enumerate() {
        for &b in order[at + 1..].iter().take_while(|&&b| points[b].x - points[a].x < most) {
            let gap = points[a].distance(points[b]);
            (gaps[a], gaps[b]) = (gaps[a].min(gap), gaps[b].min(gap));
        }
    }
    gaps
}

/// A curve for each edge. Those between the same two discs fan out, and loops nest.
pub fn fan_out(
    edges: &[Edge],
    disc: impl Fn(usize) -> usize,
    positions: &[Point],
    radii: &[f64],
    unit: f64,
) -> Vec<[Point; 4]> {
    let pair = |edge: &Edge| (disc(edge.u).min(disc(edge.v)), disc(edge.u).max(disc(edge.v)));
    let mut bundles: HashMap<(usize, usize), (f64, f64)> = HashMap::new();
    edges.iter().for_each(|edge| bundles.entry(pair(edge)).or_default().0 += 1.0);
    let route = |edge: &Edge| {
        let (size, drawn) = bundles.entry(pair(edge)).or_default();
        let (from, to) = (positions[edge.u], positions[edge.v]);
        *drawn += 1.0;
        if edge.u == edge.v {
            let reach = unit * (1.8 + 1.4 * drawn.min(3.0));
            let rim = radii[edge.u] * 0.707;
            // Towards the middle of the picture, where there is room for it.
            let side = if positions.iter().any(|other| other.x > from.x + reach) { 1.0 } else { -1.0 };
            let at = |x: f64, y: f64| from + Point::new(x * side, y);
            return [at(rim, -rim), at(reach, -reach * 0.8), at(reach, reach * 0.8), at(rim, rim)];
        }
        let spacing = (unit * 1.8).min(unit * 2.8 / (*size - 1.0).max(1.0));
        let bend = (*drawn - (*size + 1.0) / 2.0) * if disc(edge.u) < disc(edge.v) { spacing } else { -spacing };
        bow_between(from, to, bend, [radii[edge.u], radii[edge.v]])
    };
    edges.iter().map(route).collect()
}
