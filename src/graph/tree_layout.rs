//! Draws a forest from the roots down: leaves evenly spaced, and each parent over the middle of its children.

use super::Point;

/// `children[v]` is in left-to-right order. Nodes that no root reaches stay at the origin.
pub fn tree_layout(roots: impl IntoIterator<Item = usize>, children: &[Vec<usize>]) -> Vec<Point> {
    let mut points = vec![Point::default(); children.len()];
    let mut preorder = Vec::new();
    let mut leaves = 0.0;
    for root in roots {
        let mut stack = vec![(root, 0.0)];
        while let Some((v, depth)) = stack.pop() {
            points[v] = Point::new(leaves, depth);
            leaves += if children[v].is_empty() { 1.0 } else { 0.0 };
            preorder.push(v);
            stack.extend(children[v].iter().rev().map(|&child| (child, depth + 1.0)));
        }
    }
    for v in preorder.into_iter().rev() {
        if let (Some(&first), Some(&last)) = (children[v].first(), children[v].last()) {
            points[v].x = (points[first].x + points[last].x) / 2.0;
        }
    }
    points
}
