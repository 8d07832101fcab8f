//! Shunting with no turns, or along the wrong edge.

use super::{RECORD, Shunting};
use crate::graph::Graph;
use crate::machine::{Array, Flaw, Lane, View, Word, listing};
use crate::primitives::edge_lists::Weight;
use crate::sets::walk;

pub const BOTH_SIDES: Flaw = Flaw {
    name: "both-sides",
    safeguard: "Left and right leaves take turns",
    instead: "left and right leaves are shunted at once",
};

pub const HEAVIER_EDGE: Flaw = Flaw {
    name: "heavier-edge",
    safeguard: "A shunt contracts the lighter edge",
    instead: "a shunt contracts the heavier edge",
};

pub const BOTH: &str = "Both sides";

/// The parents that a round shunts with left leaves, and with right ones.
#[derive(Clone, Copy)]
pub struct BothSides(pub [Array<Option<usize>>; 2]);

impl Shunting {
    /// In place of a round's two turns.
    pub(super) fn shunt_both_sides(self, m: &Lane, inner: usize, stride: usize) {
        let [left, right] = [false, true].map(|is_right| {
            let shunts = self.new_shunts(m, inner, stride, is_right);
            self.record(&m.span(RECORD), shunts, stride);
            shunts.middle
        });
        let tree = self.tree;
        let m = m.span(BOTH);
        m.expose(BothSides([left, right]));
        m.step("On both sides at once, the sibling takes the parent's place.", left.len(), move |p| {
            let on_left = p.read(left, p.id());
            let on_right = p.read(right, p.id());
            if let Some(parent) = on_left.or(on_right) {
                self.replace_by_sibling(p, parent, on_left.is_none());
            }
        })
        .listed(listing!(
            "
                for k in odd leaves pardo
                  on_left = {left}[k]
                  on_right = {right}[k]
                  middle = on_right if on_left == none else on_left
                  if middle == none then stop
                  leaf = {right_child}[middle] if on_left == none else {left_child}[middle]
                  sibling = {left_child}[middle] if on_left == none else {right_child}[middle]
                  above = {parent}[middle]
                  if above == none then stop
                  down = {weight}[sibling]
                  up = {weight}[middle]
                  side = {is_right}[middle]
                  {attach}
                  {parent}[leaf] = none
                  {parent}[middle] = none",
            left_child = tree.child[0],
            right_child = tree.child[1],
            tree.parent,
            tree.weight,
            tree.is_right,
            attach = tree.attach_at_side_fragment("sibling", "above", "max(down, up)")
        ));
    }
}

/// The tree's edges for whose two ends the Borůvka tree has another maximum, each with that if it joins them at all.
///
/// Weights are distinct, so if the maximum is right for the ends of every edge, it is right for every path.
pub fn changed_maxima(view: &View, tree: &Graph) -> Vec<(usize, Option<Weight>)> {
    let Some(Shunting { boruvka, .. }) = view.find() else { return Vec::new() };
    let (parent, weight) = (view.all(boruvka.parent), view.all(boruvka.weight));
    let maximum = |u: usize, v: usize| {
        let [mut ours, mut theirs] = [u, v].map(|leaf| walk(&parent, leaf));
        ours.last().filter(|&top| Some(top) == theirs.last() && parent[*top].is_none())?;
        while ours.last() == theirs.last() && ours.pop().and(theirs.pop()).is_some() {}
        ours.into_iter().chain(theirs).map(|node| weight[node]).max()
    };
    let ranked = tree.edges_by_weight().into_iter().zip(0..);
    let maxima = ranked.map(|(id, rank)| (id, rank, maximum(tree.edge(id).u, tree.edge(id).v)));
    maxima.filter(|&(_, rank, found)| found != Some(Weight::decode(rank))).map(|(id, _, found)| (id, found)).collect()
}
