//! Section 3.3: the filter forest of a sample, and the edges that it shows to be k-Min-heavy.
//!
//! Each tree of the forest hands its paths down to its own leaves, and each leaf then goes through its own short list.
//! So the time depends on a tree's height and on k, and not on the size of the graph.

use super::boruvka_a::Layer;
use super::lists::{Life, Lists};
use crate::machine::{Array, Lane, Processor};
use crate::primitives::Links;
use crate::primitives::edge_lists::Weight;

/// For each seat, a row with its way up the filter forest: at each level a node's name, and the label above that node.
///
/// A dead vertex has one node. It goes on under the same name, and its later labels are −∞.
#[derive(Clone, Copy)]
pub struct Paths {
    pub vertex: Array<usize>,
    pub levels: usize,
    pub name: Array<usize>,
    pub label: Array<Weight>,
}

/// For each listed arc, the heaviest label on its own end's part of the way to the other end.
#[derive(Clone, Copy)]
pub struct Reach(pub Array<Weight>);

impl Paths {
    /// Of a call with these steps. If it went on to another, that has given the paths from its own seats.
    pub fn new(m: &Lane, owner: &Lane, lists: Lists, layers: &[Layer], above: Option<(Self, Links)>) -> Self {
        let (vertex, seats) = (lists.vertex, lists.seats());
        let levels = layers.len() + above.map_or(1, |(paths, _)| paths.levels);
        let cells = seats.len * levels;
        let name =
            owner.blank_array(vertex.holds, "ancestor: a vertex's node at one level of the filter forest", cells);
        let label =
            owner.array("way up: the label above a vertex's node at one level of the forest", cells, Weight::LEAST);
        let it = Self { vertex, levels, name, label };
        m.expose(it);
        for level in 0..levels {
            let own = layers.get(level).map(|layer| layer.label);
            let life = lists.life;
            m.step("Each vertex starts as its own node at one more level.", seats, move |p| {
                if p.read(life, p.id()) != Life::Absent {
                    let me = p.read(vertex, p.id());
                    let weight = own.map(|own| p.read(own, p.id()));
                    p.write(name, p.id() * levels + level, me);
                    if let Some(weight) = weight {
                        p.write(label, p.id() * levels + level, weight);
                    }
                }
            });
        }
        if let Some((paths, old_seat)) = above {
            it.take_over(m, paths, old_seat);
        }
        layers.iter().enumerate().rev().for_each(|(level, &layer)| it.hand_down(m, layer, level, lists.k));
        it
    }

    fn take_over(self, m: &Lane, above: Self, old_seat: Links) {
        for level in 0..above.levels {
            m.step(
                "Each vertex that went on to the next call copies one more level back.",
                old_seat.domain,
                move |p| {
                    if let Some(seat) = p.read(old_seat, p.id()) {
                        let from = p.id() * above.levels + level;
                        let to = (seat + 1) * self.levels - above.levels + level;
                        let name = p.read(above.name, from);
                        let label = p.read(above.label, from);
                        p.write(self.name, to, name);
                        p.write(self.label, to, label);
                    }
                },
            );
        }
    }

    /// The vertices that merged at this level get all higher levels from their root, one behind the other.
    fn hand_down(self, m: &Lane, Layer { successors, depth, .. }: Layer, merged_at: usize, k: usize) {
        let higher = self.levels - merged_at - 1;
        for step in 0..(k + higher).saturating_sub(2) {
            m.step(
                "Each vertex passes one more level of its way up on to those that merged into it.",
                depth.domain,
                move |p| {
                    let me = p.id();
                    let Some(own) = p.read(depth, me).filter(|&own| own + 1 < k) else { return };
                    let Some(nth) = step.checked_sub(own).filter(|&nth| nth < higher) else { return };
                    let level = merged_at + 1 + nth;
                    let name = p.read(self.name, me * self.levels + level);
                    let label = p.read(self.label, me * self.levels + level);
                    for seat in successors.map(|links| p.read(links, me)).into_iter().flatten() {
                        p.write(self.name, seat * self.levels + level, name);
                        p.write(self.label, seat * self.levels + level, label);
                    }
                },
            );
        }
    }
}

/// Only a discard between two filter trees lowers thresholds: within one, the cycle property rules the edge out.
pub fn filter(m: &Lane, lists: Lists, paths @ Paths { levels, name, label, .. }: Paths) {
    let Lists { graph, threshold, .. } = lists;
    let twin = lists.graph.twin;
    let weight = lists.graph.weight;
    let heard =
        m.array_of(name.holds, "heard: the far end's node at the level in hand, if it is live", graph.arcs, None);
    let [reach, far_reach] = [
        "reach: the heaviest label on this end's part of the way to the other",
        "far reach: the heaviest label on the other end's part of the way",
    ]
    .map(|name| m.array(name, graph.arcs, Weight::LEAST));
    m.expose(paths);
    m.expose(Reach(reach));
    for level in 0..levels {
        let own_name = move |p: &mut Processor, me: usize| Some(p.read(name, me * levels + level));
        // Above its tree's root a vertex has nothing new to tell or to take in.
        let climbs_from =
            |level: usize| move |p: &mut Processor, me: usize| p.read(label, me * levels + level) > Weight::LEAST;
        let caption = "Each live vertex tells the twins of its arcs its node at one more level.";
        lists.walk_if(m, (caption, 1), climbs_from(level.saturating_sub(1)), own_name, move |p, visit, own| {
            let back = p.read(twin, visit.arc);
            p.write(heard, back, own);
            own
        });
        if level + 1 == levels {
            break;
        }
        let caption = "Each arc whose two ends are still apart takes in the label above its own end.";
        lists.walk_if(m, (caption, 3), climbs_from(level), own_name, move |p, visit, own| {
            if p.read(heard, visit.arc) != own {
                let most = p.read(reach, visit.arc).max(p.read(label, visit.me * levels + level));
                p.write(reach, visit.arc, most);
            }
            own
        });
    }
    lists.walk(
        m,
        ("Each arc tells its twin how far its own end has reached.", 2),
        |_, _| None,
        move |p, visit, _| {
            let (back, own) = (p.read(twin, visit.arc), p.read(reach, visit.arc));
            p.write(far_reach, back, own);
            None
        },
    );
    let is_heavy = move |p: &mut Processor, arc| {
        let own = p.read(weight, arc);
        (own > p.read(reach, arc).max(p.read(far_reach, arc))).then_some(own)
    };
    let caption = "A vertex's lightest heavy arc to another filter tree lowers its threshold.";
    let own_tree = move |p: &mut Processor, me: usize| Some(p.read(name, (me + 1) * levels - 1));
    lists.walk(m, (caption, 5), own_tree, move |p, visit, tree| {
        let Some(lost) = tree.and_then(|_| is_heavy(p, visit.arc)).filter(|_| p.read(heard, visit.arc) != tree) else {
            return tree;
        };
        let least = p.read(threshold, visit.me).min(lost);
        p.write(threshold, visit.me, least);
        None
    });
    let caption = "An arc that is heavier than its whole way through the filter forest is discarded.";
    lists.retain(m, (caption, 3), lists, move |p, visit| is_heavy(p, visit.arc).is_none());
}
