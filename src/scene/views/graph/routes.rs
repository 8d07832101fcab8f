//! The geometry of discs and of the edges between them.

use std::collections::HashMap;

use crate::graph::{Edge, Point};
use crate::scene::views::detour::{Bend, Disc, Obstacles};
use crate::scene::{Rect, curve_until};

/// Among more edges, detours take no notice of one another.
const MOST_NESTED: usize = 100;

/// The pairs of points that are less than `most` apart.
pub fn close_pairs(points: &[Point], most: f64) -> Vec<(usize, usize)> {
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    let mut pairs = Vec::new();
    for (at, &a) in order.iter().enumerate() {
        let near = order[at + 1..].iter().take_while(|&&b| points[b].x - points[a].x < most);
        pairs.extend(near.filter(|&&b| points[a].distance(points[b]) < most).map(|&b| (a, b)));
    }
    pairs
}

/// Each point's distance from its nearest neighbour, or `most` if that is less.
pub fn gaps(points: &[Point], most: f64) -> Vec<f64> {
    let mut gaps = vec![most; points.len()];
    for (a, b) in close_pairs(points, most) {
        let gap = points[a].distance(points[b]);
        (gaps[a], gaps[b]) = (gaps[a].min(gap), gaps[b].min(gap));
    }
    gaps
}

/// A curve for each edge, within `area`. Each bends round the discs in its way, those between the same two discs fan
/// out, and loops nest. `disc` gives the vertex whose disc stands for a vertex.
pub fn routes(
    edges: &[Edge],
    disc: impl Fn(usize) -> usize,
    positions: &[Point],
    radii: &[f64],
    unit: f64,
    area: Rect,
) -> Vec<[Point; 4]> {
    let disc_of = |v: usize| Disc { center: positions[v], radius: radii[v] };
    let discs = (0..positions.len()).filter(|&v| disc(v) == v).map(disc_of).collect();
    let obstacles = Obstacles::new(discs, unit, area, edges.len());
    let pair = |edge: &Edge| (disc(edge.u).min(disc(edge.v)), disc(edge.u).max(disc(edge.v)));
    // For each pair of discs, how many edges it has, and how many of them have their curve.
    let mut bundles: HashMap<(usize, usize), (f64, f64)> = HashMap::new();
    edges.iter().for_each(|edge| bundles.entry(pair(edge)).or_default().0 += 1.0);
    // Short edges come first, and a later detour keeps off their middles. So detours nest, and each has room for a weight.
    let length = |nth: usize| positions[edges[nth].u].distance(positions[edges[nth].v]);
    let mut order: Vec<usize> = (0..edges.len()).collect();
    let is_nested = edges.len() <= MOST_NESTED;
    if is_nested {
        order.sort_by(|&a, &b| length(a).total_cmp(&length(b)));
    }
    let mut middles = Vec::new();
    let mut curves = vec![[Point::default(); 4]; edges.len()];
    for nth in order {
        let (low, high) = pair(&edges[nth]);
        let (size, done) = bundles.entry((low, high)).or_default();
        let is_plain = if low == high {
            curves[nth] = self_loop(disc_of(low), unit * (3.2 + 1.4 * done.min(2.0)), &obstacles);
            false
        } else {
            let spacing = (unit * 1.8).min(unit * 2.8 / (*size - 1.0).max(1.0));
            let ends = [disc_of(low), disc_of(high)];
            let bend = obstacles.way_round(ends, Bend::bow((*done - (*size - 1.0) / 2.0) * spacing), &middles);
            curves[nth] = bend.between(ends);
            bend == Bend::default() && *size == 1.0
        };
        *done += 1.0;
        if disc(edges[nth].u) != low {
            curves[nth].reverse();
        }
        if is_nested && !is_plain {
            middles.push(Disc { center: curve_until(curves[nth], 0.5)[3], radius: 0.7 * unit });
        }
    }
    curves
}

/// On the first side of the disc that has room for it.
fn self_loop(disc: Disc, reach: f64, obstacles: &Obstacles) -> [Point; 4] {
    let sides = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0), (1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0)];
    let curves = sides.map(|(x, y)| {
        let out = Point::new(x, y).unit();
        let at = |along: f64, across: f64| disc.center + out * along + out.normal() * across;
        let rim = disc.radius * 0.707;
        [at(rim, -rim), at(reach, -reach * 0.8), at(reach, reach * 0.8), at(rim, rim)]
    });
    let has_room = |&curve: &[Point; 4]| (1..8).all(|k| obstacles.is_free(curve_until(curve, f64::from(k) / 8.0)[3]));
    curves.into_iter().find(has_room).unwrap_or(curves[0])
}
