//! Nodes that would pass through each other step aside.

use crate::graph::Point;

/// The comparison of all pairs would be too slow for more, and such a crowd has no room to step aside.
const MOST_NODES: usize = 300;
const CLEARANCE: f64 = 3.0;
/// Stepping aside for one node can bring another too close.
const PASSES: usize = 12;

pub struct Node {
    /// Its straight way.
    pub from: Point,
    pub to: Point,
    /// Where it is now.
    pub center: Point,
    pub radius: f64,
}

/// Two nodes that end or begin in one place are merging or parting, and are left to overlap.
pub fn keep_apart(nodes: &mut [Node]) {
    if nodes.len() > MOST_NODES {
        return;
    }
    for _ in 0..PASSES {
        let mut has_moved = false;
        for (a, b) in (0..nodes.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
            let Some(push) = sidestep(&nodes[a], &nodes[b]) else { continue };
            // The one that travels further gives way more, and one that stands still not at all.
            let [own, other] = [a, b].map(|at| nodes[at].from.distance(nodes[at].to));
            nodes[a].center = nodes[a].center + push * (own / (own + other));
            nodes[b].center = nodes[b].center - push * (other / (own + other));
            has_moved = true;
        }
        if !has_moved {
            break;
        }
    }
}

/// How far `a` has to move against `b`. It moves across its way, so that it goes round and is not held back.
fn sidestep(a: &Node, b: &Node) -> Option<Point> {
    let offset = a.center - b.center;
    let reach = a.radius + b.radius + CLEARANCE;
    if offset.dot(offset) >= reach * reach {
        return None;
    }
    let (first, last) = (a.from - b.from, a.to - b.to);
    let wanted = reach.min(first.length()).min(last.length());
    if offset.length() >= wanted - 0.1 || first.distance(last) < 0.5 {
        return None;
    }
    let along = (last - first).unit();
    let across = along.normal() * if first.dot(along.normal()) < -1e-6 { -1.0 } else { 1.0 };
    let needed = (wanted * wanted - offset.dot(along).powi(2)).sqrt();
    Some(across * (needed - offset.dot(across)))
}
