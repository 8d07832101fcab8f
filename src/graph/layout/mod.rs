//! Places the vertices so that distances in the picture follow distances in the graph, light edges being short.
//!
//! Pivot MDS (Brandes and Pich) gives a first picture, and stress majorization refines it. Last, vertices move
//! off the edges that pass them. Only + − × ÷ and square roots are used, so every platform computes the same positions.

mod clearance;

use petgraph::algo::{dijkstra, kosaraju_scc};
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::EdgeRef;

use super::{Graph, Point};

/// Up to this size, every vertex of a component is a pivot.
const ALL_PIVOTS: usize = 300;
const FEW_PIVOTS: usize = 60;
/// A component with more vertices is too crowded to keep its distances.
const CROWD: usize = 40;
const REFINEMENTS: usize = 60;
/// The stage is wide, so components are packed in rows about this many times wider than their stack is high.
const ASPECT: f64 = 2.5;

pub fn layout(graph: &Graph) -> Vec<Point> {
    let lengths = edge_lengths(graph);
    let mut components = kosaraju_scc(&lengths);
    components.iter_mut().for_each(|members| members.sort_unstable());
    components.sort_by_cached_key(|members| (std::cmp::Reverse(members.len()), members[0]));
    let pictures: Vec<Vec<Point>> = components.iter().map(|members| place_component(&lengths, members)).collect();

    let gap = Point::new(2.0, 2.0);
    let boxes: Vec<(Point, Point)> = pictures.iter().map(|points| Point::bounds(points.iter().copied())).collect();
    let area: f64 = boxes.iter().map(|&(low, high)| high - low + gap).map(|size| size.x * size.y).sum();
    let row_width = (area * ASPECT).sqrt();
    let mut positions = vec![Point::default(); graph.n()];
    let mut corner = Point::default();
    let mut row_height = 0.0_f64;
    for ((members, points), (low, high)) in components.iter().zip(pictures).zip(boxes) {
        if corner.x >= row_width {
            (corner, row_height) = (Point::new(0.0, corner.y + row_height), 0.0);
        }
        members.iter().zip(points).for_each(|(v, point)| positions[v.index()] = corner + point - low);
        corner.x += high.x - low.x + gap.x;
        row_height = row_height.max(high.y - low.y + gap.y);
    }
    clearance::clear_edges(graph, &mut positions);
    positions
}

/// From 1 for the lightest to 3 for the heaviest. Going by rank keeps outliers and negative weights harmless.
fn edge_lengths(graph: &Graph) -> UnGraph<(), f64> {
    let sorted: Vec<f64> = graph.edges_by_weight().into_iter().map(|id| graph.edge(id).weight).collect();
    let length = |weight: f64| 1.0 + 2.0 * sorted.partition_point(|&other| other < weight) as f64 / graph.m() as f64;
    graph.inner.map(|_, _| (), |_, edge| length(edge.value))
}

fn place_component(lengths: &UnGraph<(), f64>, members: &[NodeIndex]) -> Vec<Point> {
    let pivots = pivot_distances(lengths, members);
    let mut points = project(&pivots, members.len());
    let local = |vertex: NodeIndex| members.partition_point(|&member| member < vertex);
    // Each spring is (other vertex, ideal distance, stiffness). A pivot pulls for all the vertices it stands for.
    let share = members.len() as f64 / pivots.len() as f64;
    let springs: Vec<Vec<(usize, f64, f64)>> = (0..members.len())
        .map(|v| {
            let far = pivots.iter().map(|(pivot, distances)| (*pivot, distances[v], share));
            let near = lengths.edges(members[v]).map(|edge| (local(edge.target()), *edge.weight(), 1.0));
            let all = far.chain(near).filter(|spring| spring.0 != v);
            all.map(|(other, ideal, votes)| (other, ideal, votes / (ideal * ideal))).collect()
        })
        .collect();
    for _ in 0..REFINEMENTS {
        for (v, springs) in springs.iter().enumerate().filter(|(_, springs)| !springs.is_empty()) {
            let mut sum = Point::default();
            let mut total = 0.0;
            for &(other, ideal, stiffness) in springs {
                sum = sum + (points[other] + (points[v] - points[other]).unit() * ideal) * stiffness;
                total += stiffness;
            }
            points[v] = sum * (1.0 / total);
        }
    }
    let points = straighten(&points);
    if members.len() > CROWD { spread(&points) } else { points }
}

/// Opens up a dense core, by moving each coordinate halfway to where its rank would put it.
fn spread(points: &[Point]) -> Vec<Point> {
    let (low, high) = Point::bounds(points.iter().copied());
    let evened = |of: fn(&Point) -> f64| {
        let mut sorted: Vec<f64> = points.iter().map(of).collect();
        sorted.sort_by(f64::total_cmp);
        let (least, length) = (of(&low), of(&high) - of(&low));
        move |point: &Point| {
            let rank = sorted.partition_point(|&other| other < of(point)) as f64 / (sorted.len() - 1) as f64;
            (of(point) - least + rank * length) / 2.0
        }
    };
    let (x, y) = (evened(|point| point.x), evened(|point| point.y));
    points.iter().map(|point| Point::new(x(point), y(point))).collect()
}

/// Turns the picture so that it takes the smallest box, lying down.
fn straighten(points: &[Point]) -> Vec<Point> {
    let turned = |slope: i32| {
        let along = Point::new(8.0, slope.into()).unit();
        points.iter().map(move |point| Point::new(point.dot(along), point.dot(along.normal())))
    };
    let size = |slope: i32| {
        let (low, high) = Point::bounds(turned(slope));
        high - low + Point::new(1.0, 1.0)
    };
    let best = (-8..8).min_by(|&a, &b| (size(a).x * size(a).y).total_cmp(&(size(b).x * size(b).y))).unwrap_or(0);
    turned(best).map(|point| if size(best).y > size(best).x { point.normal() } else { point }).collect()
}

/// Pivots, each as far as can be from those before it, with its distance to every member.
fn pivot_distances(lengths: &UnGraph<(), f64>, members: &[NodeIndex]) -> Vec<(usize, Vec<f64>)> {
    let wanted = if members.len() <= ALL_PIVOTS { members.len() } else { FEW_PIVOTS };
    let mut nearest = vec![f64::INFINITY; members.len()];
    let mut next_pivot = || {
        let pivot = (0..members.len()).max_by(|&a, &b| nearest[a].total_cmp(&nearest[b])).unwrap_or(0);
        let reached = dijkstra(lengths, members[pivot], None, |edge| *edge.weight());
        let distances: Vec<f64> = members.iter().map(|member| reached[member]).collect();
        nearest.iter_mut().zip(&distances).for_each(|(nearest, &distance)| *nearest = nearest.min(distance));
        (pivot, distances)
    };
    (0..wanted).map(|_| next_pivot()).collect()
}

/// The two main axes of the doubly centred squared distances, the longer one horizontal.
fn project(pivots: &[(usize, Vec<f64>)], n: usize) -> Vec<Point> {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(x, y)| x * y).sum::<f64>();
    let mut rows: Vec<Vec<f64>> = pivots.iter().map(|(_, row)| row.iter().map(|d| d * d).collect()).collect();
    for row in &mut rows {
        let mean = row.iter().sum::<f64>() / n as f64;
        row.iter_mut().for_each(|value| *value -= mean);
    }
    for v in 0..n {
        let mean = rows.iter().map(|row| row[v]).sum::<f64>() / rows.len() as f64;
        rows.iter_mut().for_each(|row| row[v] -= mean);
    }
    let scatter = |v: usize, salt: usize| ((v + 1) * (v + salt) * salt % 1009) as f64 / 1009.0 - 0.5;
    let axis = |salt: usize, across: &[f64]| {
        let mut axis: Vec<f64> = (0..n).map(|v| scatter(v, salt)).collect();
        for _ in 0..40 {
            let pulls: Vec<f64> = rows.iter().map(|row| dot(row, &axis)).collect();
            axis = (0..n).map(|v| rows.iter().zip(&pulls).map(|(row, pull)| row[v] * pull).sum()).collect();
            let overlap = dot(&axis, across);
            axis.iter_mut().zip(across).for_each(|(value, other)| *value -= overlap * other);
            let length = dot(&axis, &axis).sqrt().max(1e-9);
            axis.iter_mut().for_each(|value| *value /= length);
        }
        axis
    };
    let xs = axis(31, &[]);
    let ys = axis(57, &xs);
    // The scatter parts vertices that the pivots cannot tell apart.
    (0..n).map(|v| Point::new(xs[v], ys[v]) * n as f64 + Point::new(scatter(v, 83), scatter(v, 97)) * 0.1).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{any_graph, check_all, graph_of, petersen, ring_with_chords};

    #[test]
    fn vertices_get_distinct_finite_places_every_time() {
        check_all(100, any_graph(30), |graph| {
            let points = layout(&graph);
            assert_eq!(points, layout(&graph));
            for (v, point) in points.iter().enumerate() {
                assert!(points[..v].iter().all(|other| point.distance(*other) > 0.05), "vertex {v} at {point:?}");
            }
        });
    }

    #[test]
    fn vertices_keep_off_the_edges_of_the_petersen_graph_and_of_a_ring_with_chords() {
        for graph in [petersen(), ring_with_chords()] {
            let points = layout(&graph);
            let (low, high) = Point::bounds(points.iter().copied());
            for edge in graph.edges() {
                for v in (0..graph.n()).filter(|&v| v != edge.u && v != edge.v) {
                    let distance = points[v].distance_to_segment(points[edge.u], points[edge.v]);
                    assert!(distance > 0.05 * (high.y - low.y), "edge {} passes vertex {v}", edge.id);
                }
            }
        }
    }

    #[test]
    fn light_edges_are_short() {
        let graph = graph_of(12, (0..12).map(|v| (v, (v + 1) % 12, if v % 2 == 0 { -5 } else { 100 })));
        let points = layout(&graph);
        let length = |id| points[graph.edge(id).u].distance(points[graph.edge(id).v]);
        assert!((0..12).step_by(2).all(|light| 1.5 * length(light) < length(light + 1)));
    }
}
