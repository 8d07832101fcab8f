//! Moves the vertices of a small graph off the edges that pass them.

use crate::graph::{Graph, Point};

/// A larger graph has no room for it, and the search would take long.
const MOST_VERTICES: usize = 40;
const MOST_EDGES: usize = 120;
/// The stage pulls a picture about this wide against its height, so distances are judged in that shape.
const LEAST_ASPECT: f64 = 2.5;
/// In mean spacings of the vertices: how far a vertex wants to be from an edge.
const FROM_EDGE: f64 = 0.32;
/// From another vertex it wants the distance that it had at first, within these limits, so that light edges stay short.
const FROM_VERTEX: (f64, f64) = (0.45, 0.8);
/// The lengths of the moves that each round tries. Long moves come first, since a vertex may have to cross an edge.
const MOVES: [f64; 10] = [0.8, 0.4, 0.6, 0.3, 0.2, 0.4, 0.2, 0.1, 0.1, 0.05];
const DIRECTIONS: [(f64, f64); 8] =
    [(1.0, 0.0), (0.7, 0.7), (0.0, 1.0), (-0.7, 0.7), (-1.0, 0.0), (-0.7, -0.7), (0.0, -1.0), (0.7, -0.7)];
/// What it costs to be one spacing from the first place, where a vertex right on an edge costs 1.
const COST_OF_MOVING: f64 = 0.1;

/// A local search. The picture keeps its bounding box, and a vertex with room around it stays.
pub fn clear_edges(graph: &Graph, positions: &mut [Point]) {
    let (low, high) = Point::bounds(positions.iter().copied());
    let size = high - low;
    if graph.n() > MOST_VERTICES || graph.m() > MOST_EDGES || size.x <= 0.0 || size.y <= 0.0 {
        return;
    }
    let aspect = (size.x / size.y).max(LEAST_ASPECT);
    let height = (graph.n() as f64 / aspect).sqrt();
    let corner = Point::new(aspect * height, height);
    let scale = Point::new(corner.x / size.x, corner.y / size.y);
    let first: Vec<Point> =
        positions.iter().map(|at| Point::new((at.x - low.x) * scale.x, (at.y - low.y) * scale.y)).collect();

    let mut edges: Vec<[usize; 2]> = graph.edges().map(|edge| [edge.u.min(edge.v), edge.u.max(edge.v)]).collect();
    edges.retain(|[u, v]| u != v);
    edges.sort_unstable();
    edges.dedup();
    let mut points = first.clone();
    for length in MOVES {
        for v in 0..points.len() {
            let cost = |at: Point| crowding(&edges, &first, &points, v, at) + COST_OF_MOVING * at.distance(first[v]);
            let moved = DIRECTIONS.map(|(x, y)| points[v] + Point::new(x, y) * length);
            let inside = moved.map(|at| Point::new(at.x.clamp(0.0, corner.x), at.y.clamp(0.0, corner.y)));
            let places = [points[v]].into_iter().chain(inside).map(|at| (cost(at), at));
            points[v] = places.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(points[v], |best| best.1);
        }
    }
    for (position, point) in positions.iter_mut().zip(points) {
        *position = low + Point::new(point.x / scale.x, point.y / scale.y);
    }
}

/// With `v` at this place: how far it is too near to other vertices and edges, and its own edges to other vertices.
fn crowding(edges: &[[usize; 2]], first: &[Point], points: &[Point], v: usize, at: Point) -> f64 {
    let shortfall = |distance: f64, wanted: f64| (1.0 - distance / wanted).max(0.0);
    let square = |value: f64| value * value;
    let others = || (0..points.len()).filter(|&other| other != v);
    let under =
        |point: Point, from: Point, to: Point| square(shortfall(point.distance_to_segment(from, to), FROM_EDGE));
    let of_edge = |&[a, b]: &[usize; 2]| {
        if a != v && b != v {
            return under(at, points[a], points[b]);
        }
        let far = a + b - v;
        others().filter(|&other| other != far).map(|other| under(points[other], at, points[far])).sum()
    };
    let of_vertex = |other: usize| {
        let wanted = first[v].distance(first[other]).clamp(FROM_VERTEX.0, FROM_VERTEX.1);
        4.0 * square(shortfall(at.distance(points[other]), wanted))
    };
    edges.iter().map(of_edge).sum::<f64>() + others().map(of_vertex).sum::<f64>()
}
