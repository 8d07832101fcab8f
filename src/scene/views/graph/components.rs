//! Components as bands along their own trees, and the colours that tell them apart.

use petgraph::unionfind::UnionFind;

use super::GraphPicture;
use super::edges::Line;
use super::routes::close_pairs;
use crate::graph::{Edge, EntityId, Point};
use crate::scene::color::{self, GROUPS, PAPER};
use crate::scene::{Color, Mark, Scene, curve_until};

/// How far a band reaches beyond a vertex's disc, in radii.
const MARGIN: f64 = 0.45;
/// A band takes at most this share of the gap to another component's vertex.
const SHARE_OF_GAP: f64 = 0.75;

impl GraphPicture<'_> {
    /// For each leader, its component's colour: its own, unless a neighbour has that or another is still free.
    pub(super) fn hues(&self, components: &[Vec<usize>]) -> Vec<Color> {
        let n = components.len();
        let is_merged = |leader: usize| components[leader].len() > 1;
        // For each component, the earlier ones that are next to it. A close one counts for more.
        let mut neighbours = vec![Vec::new(); n];
        if (0..n).filter(|&leader| is_merged(leader)).count() > GROUPS {
            let (low, high) = Point::bounds(self.homes.iter().copied());
            let spacing = ((high.x - low.x) * (high.y - low.y) / n as f64).sqrt();
            let joined = self.names.graph.edges().map(|edge| (edge.u, edge.v));
            for (u, v) in joined.chain(close_pairs(&self.homes, 1.5 * spacing)) {
                let (earlier, later) = (self.leaders[u].min(self.leaders[v]), self.leaders[u].max(self.leaders[v]));
                if earlier != later && is_merged(earlier) {
                    neighbours[later].push((earlier, self.homes[u].distance(self.homes[v]).max(1.0).powi(-4)));
                }
            }
        }
        let mut numbers: Vec<usize> = (0..n).collect();
        let mut is_used = [false; GROUPS];
        for leader in (0..n).filter(|&leader| is_merged(leader)) {
            let mut closeness = [0.0; GROUPS];
            neighbours[leader].iter().for_each(|&(other, weight)| closeness[numbers[other]] += weight);
            let choices = (leader..leader + GROUPS).map(|number| number % GROUPS);
            let best = choices.min_by(|&a, &b| closeness[a].total_cmp(&closeness[b]).then(is_used[a].cmp(&is_used[b])));
            numbers[leader] = best.unwrap_or(0);
            is_used[numbers[leader]] = true;
        }
        numbers.into_iter().map(color::group).collect()
    }

    /// A band narrows where it passes a vertex of another component. A member that no band surrounds gets a disc.
    pub(super) fn draw_components(&self, scene: &mut Scene, hues: &[Color], lines: &[Line], radii: &[f64]) {
        let n = self.positions.len();
        let mut is_open = vec![false; n];
        for (v, &leader) in self.leaders.iter().enumerate() {
            is_open[leader] |= self.discs[v] != self.discs[leader];
        }
        if !is_open.contains(&true) {
            return;
        }
        let tint = |v: usize| {
            let leader = self.leaders[v];
            let paleness = if self.lighting.is_dim(EntityId::vertex(leader)) { 0.45 } else { 0.0 };
            // Thin bands need a stronger colour to be seen.
            if self.radius < 8.0 { PAPER.mix(hues[leader], 0.36) } else { hues[leader].tint() }.mix(PAPER, paleness)
        };
        let mut discs: Vec<usize> = (0..n).filter(|&v| self.discs[v] == v).collect();
        discs.sort_by(|&a, &b| self.positions[a].x.total_cmp(&self.positions[b].x));
        let largest = radii.iter().copied().fold(0.0, f64::max);
        // How far a band of `v`'s component may reach from the segment.
        let room = |v: usize, [from, to]: [Point; 2], wanted: f64| {
            let beyond = wanted / SHARE_OF_GAP + largest;
            let first = discs.partition_point(|&it| self.positions[it].x < from.x.min(to.x) - beyond);
            let near = discs[first..].iter().take_while(|&&it| self.positions[it].x < from.x.max(to.x) + beyond);
            let others = near.filter(|&&it| self.leaders[it] != self.leaders[v]);
            let gaps = others.map(|&it| self.positions[it].distance_to_segment(from, to) - radii[it]);
            gaps.map(|gap| SHARE_OF_GAP * gap).fold(wanted, f64::min)
        };

        let is_in_tree = self.tree_edges();
        let mut covered = vec![0.0_f64; n];
        for &Line { edge, points: [_, near, far, _], .. } in lines.iter().filter(|line| is_in_tree[line.edge.id]) {
            let curve @ [from, .., to] = [self.positions[edge.u], near, far, self.positions[edge.v]];
            let pieces = if [near, far].iter().all(|it| it.distance_to_segment(from, to) < 0.05) { 1 } else { 12 };
            let along = |piece: u8| curve_until(curve, f64::from(piece) / f64::from(pieces))[3];
            let narrowed = |reach: f64, piece: u8| room(edge.u, [along(piece), along(piece + 1)], reach);
            let reach = (0..pieces).fold((1.0 + MARGIN) * self.radius, narrowed);
            if reach >= 1.0 {
                let band = scene.curve(curve).stroke(tint(edge.u), 2.0 * reach).meaning(Mark::Group);
                band.key("branch", edge.id).between(("vertex", edge.u), ("vertex", edge.v));
                for disc in [self.discs[edge.u], self.discs[edge.v]] {
                    covered[disc] = covered[disc].max(reach);
                }
            }
        }
        for &v in discs.iter().filter(|&&v| is_open[self.leaders[v]]) {
            let center = self.positions[v];
            let reach = room(v, [center; 2], radii[v] + MARGIN * self.radius);
            if reach > covered[v] + 0.5 && self.area.inset(-reach).contains(center) {
                scene.circle(center, reach).fill(tint(v)).meaning(Mark::Group).key("member", v).on(("vertex", v));
            }
        }
    }

    /// For each edge, whether a band runs along it. Where the forest on show does not hold a component together, as
    /// before a hook's edge is marked, its hooks and then its lightest edges do.
    fn tree_edges(&self) -> Vec<bool> {
        let is_inner =
            |edge: &Edge| self.leaders[edge.u] == self.leaders[edge.v] && self.discs[edge.u] != self.discs[edge.v];
        let mut parts = UnionFind::new(self.discs.len());
        self.discs.iter().enumerate().for_each(|(v, &disc)| _ = parts.union(v, disc));
        let mut is_in_tree = vec![false; self.edges.len()];
        let (branches, mut others): (Vec<Edge>, Vec<Edge>) =
            self.names.graph.edges().filter(is_inner).partition(|edge| self.is_branch(edge));
        for edge in branches {
            parts.union(edge.u, edge.v);
            is_in_tree[edge.id] = true;
        }
        others.retain(|edge| !parts.equiv(edge.u, edge.v) && !self.hidden[edge.id] && self.mark_of(edge.id).is_some());
        others.sort_by_key(|edge| (self.edges[edge.id] != Some(Mark::Picked), self.names.rank(edge.id)));
        others.into_iter().for_each(|edge| is_in_tree[edge.id] = parts.union(edge.u, edge.v));
        is_in_tree
    }
}
