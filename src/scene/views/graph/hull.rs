//! Convex hulls.

use crate::graph::Point;

fn turn(a: Point, b: Point, c: Point) -> f64 {
    (b - a).normal().dot(c - a)
}

/// By Andrew's monotone chain.
pub fn convex_hull(mut points: Vec<Point>) -> Vec<Point> {
    points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let mut hull: Vec<Point> = Vec::new();
    for _side in 0..2 {
        let base = hull.len();
        for &point in &points {
            while matches!(hull[base..], [.., a, b] if turn(a, b, point) <= 0.0) {
                hull.pop();
            }
            hull.push(point);
        }
        hull.pop();
        points.reverse();
    }
    hull
}

/// Whether the point is inside the hull or within `margin` of it.
pub fn reaches(hull: &[Point], point: Point, margin: f64) -> bool {
    let mut sides = hull.iter().zip(hull.iter().cycle().skip(1));
    sides.clone().all(|(&a, &b)| turn(a, b, point) > 0.0)
        || sides.any(|(&a, &b)| point.distance_to_segment(a, b) < margin)
}
