//! Section 3.2.1: tree contraction by shunting, which grows the modified Borůvka tree.
//!
//! Each merge is a level of its own, and the side that chose no edge is labelled −∞. With one level for a whole
//! shunt, as the paper's text reads, Lemma 1 fails.

pub mod flaws;
mod preference;

use super::binary_tree::BinaryTree;

use crate::machine::{Array, Domain, Lane, Machine, Processor, fragment, listing, word_enum};
use crate::primitives::combine;
use crate::primitives::edge_lists::Weight;
use crate::primitives::prefix_sums::prefix_sums;
use flaws::{BOTH_SIDES, HEAVIER_EDGE};
use preference::{Preference, Wording};

pub const NUMBER: &str = "Number";
pub const ROUND: &str = "Round";
pub const LEFT: &str = "Left";
pub const RIGHT: &str = "Right";
pub const RECORD: &str = "Record";
pub const JOIN: &str = "Join";

word_enum! {
    /// Which neighbour a shunted parent merges into.
    Way {
        Down = "down",
        UpFromLeft = "up left",
        UpFromRight = "up right",
    }
}

#[derive(Clone, Copy)]
pub struct Shunting {
    /// It shrinks. A node that is gone has no parent.
    pub tree: BinaryTree,
    /// From left to right.
    pub leaves: Array<usize>,
    /// Its leaves are the tree's nodes, with the same ids. Its `root` is not known in advance.
    pub boruvka: BinaryTree,
    /// For each node of the tree, the node of the Borůvka tree that stands for all that it has taken in.
    pub top: Array<usize>,
    pub preference: Preference,
}

/// The shunts of one side in one round.
#[derive(Clone, Copy)]
pub struct Shunts {
    /// For each odd leaf, its parent if the leaf is on this side.
    pub middle: Array<Option<usize>>,
    pub is_right: bool,
}

pub async fn boruvka_tree(m: &Machine, tree: BinaryTree) -> BinaryTree {
    let nodes = Domain { len: 2 * tree.nodes.len - 1, ..tree.nodes };
    let it = Shunting {
        tree,
        leaves: m.blank_array(
            nodes.kind,
            "leaves: the leaf at this place, from left to right",
            tree.nodes.len.div_ceil(2),
        ),
        boruvka: BinaryTree::new(
            m,
            nodes,
            0,
            [
                "Borůvka parent: the node above this one in the Borůvka tree",
                "Borůvka left: this node's left child in the Borůvka tree",
                "Borůvka right: this node's right child in the Borůvka tree",
                "is right Borůvka child: whether this node is a right child in the Borůvka tree",
                "Borůvka weight: the weight of the edge that this node chose to merge along, or −∞",
            ],
        ),
        top: m.blank_array(
            nodes.kind,
            "Borůvka node: the Borůvka tree's node for all that this node has taken in",
            tree.nodes,
        ),
        preference: if m.has_flaw(HEAVIER_EDGE) { Preference::Heavier } else { Preference::Lighter },
    };
    m.expose(it);
    m.key("B parent", it.boruvka.parent);
    it.number_leaves(&m.span(NUMBER)).await;
    // The leftmost and the rightmost leaf stay to the end.
    let inner = it.leaves.len().saturating_sub(2);
    for (round, stride) in (0..usize::BITS).map(|round| 1 << round).take_while(|&stride| stride <= inner).enumerate() {
        let m = m.nth_span(ROUND, round + 1);
        if m.has_flaw(BOTH_SIDES) {
            it.shunt_both_sides(&m, inner, stride);
            continue;
        }
        it.shunt(&m, inner, stride, false);
        it.shunt(&m, inner, stride, true);
    }
    it.join(&m.span(JOIN));
    it.boruvka
}

impl Shunting {
    async fn number_leaves(self, m: &Machine) {
        let Self { tree, leaves, top, .. } = self;
        let position = m.array(
            "position: where in the Euler tour a node is entered (even cell) or left (odd)",
            2 * tree.nodes.len,
            0,
        );
        let count = m.array(
            "leaves so far: how many leaves the Euler tour has entered up to this point",
            2 * tree.nodes.len,
            0,
        );
        tree.tour(m, position).await;
        m.step("Each node is a component of its own, and each leaf counts 1 in the tour.", tree.nodes, move |p| {
            if p.read(tree.child[0], p.id()).is_none() {
                let entry = p.read(position, 2 * p.id());
                p.write(count, entry, 1_usize);
            }
            p.write(top, p.id(), p.id());
        })
        .listed(listing!(
            "
            for v in nodes pardo
              if {left}[v] == none then
                entry = {position}[2 * v]
                {count}[entry] = 1
              {top}[v] = v",
            left = tree.child[0]
        ));
        prefix_sums(m, count, combine::sum());
        m.step("Each leaf takes the place that its count gives it.", tree.nodes, move |p| {
            if p.read(tree.child[0], p.id()).is_none() {
                let number = p.follow(position, 2 * p.id(), count);
                p.write(leaves, number - 1, p.id());
            }
        })
        .listed(listing!(
            "
            for v in nodes pardo
              if {left}[v] != none then stop
              entry = {position}[2 * v]
              number = {count}[entry]
              {leaves}[number - 1] = v",
            left = tree.child[0]
        ));
    }

    /// The node of the Borůvka tree that is made when this one goes. Each node but the root goes once.
    pub fn merge_of(self, gone: usize) -> usize {
        self.tree.nodes.len + gone - usize::from(gone > self.tree.root)
    }

    /// `gone` chooses the edge to `stays`.
    #[inline]
    fn merge(self, p: &mut Processor, gone: usize, stays: usize, weight: Weight) {
        let (chooser, other) = (p.read(self.top, gone), p.read(self.top, stays));
        let merged = self.merge_of(gone);
        self.boruvka.attach(p, chooser, merged, false, weight);
        self.boruvka.attach(p, other, merged, true, Weight::LEAST);
        p.write(self.top, stays, merged);
    }

    fn merge_fragment(self, gone: &str, stays: &str, weight: &str) -> String {
        fragment!(
            "
            a = {top}[{gone}]
            b = {top}[{stays}]
            new = new_node({gone})
            {attach_a}
            {attach_b}
            {top}[{stays}] = new",
            self.top,
            attach_a = self.boruvka.attach_fragment("a", "new", false, weight),
            attach_b = self.boruvka.attach_fragment("b", "new", true, "−∞")
        )
    }

    /// Shunts the odd leaves on one side. Leaf i of this round is leaf i × stride of the first.
    fn shunt(self, m: &Lane, inner: usize, stride: usize, is_right: bool) {
        let shunts = self.new_shunts(m, inner, stride, is_right);
        self.record(&m.span(RECORD), shunts, stride);
        self.remove(&m.span(if is_right { RIGHT } else { LEFT }), shunts);
    }

    fn new_shunts(self, m: &Lane, inner: usize, stride: usize, is_right: bool) -> Shunts {
        let (kind, odd) = (self.tree.nodes.kind, (inner / stride).div_ceil(2));
        let middle =
            m.array_of(kind, "shunted parent: the parent that this processor's leaf has merged with", odd, None);
        Shunts { middle, is_right }
    }

    /// Two steps of Borůvka's algorithm: the leaf takes its only edge, and its parent the lighter of the other two.
    fn record(self, m: &Lane, shunts @ Shunts { middle, is_right: side }: Shunts, stride: usize) {
        m.expose(shunts);
        let (tree, odd) = (self.tree, middle.len());
        let Wording { choosing, beats, contracted, .. } = self.preference.wording();
        let target =
            m.blank_array(tree.nodes.kind, "target: the node that this processor's shunted parent merges into", odd);
        let way = m.array("direction: whether this processor's shunted parent merges down or up", odd, Way::Down);
        let chosen = m.array(
            "chosen: the weight of the edge that this processor's shunted parent contracts",
            odd,
            Weight::LEAST,
        );

        m.step(choosing, odd, move |p| {
            let leaf = p.read(self.leaves, (2 * p.id() + 1) * stride);
            let Some(parent) = p.read(tree.parent, leaf).filter(|_| p.read(tree.is_right, leaf) == side) else {
                return;
            };
            let Some((sibling, above)) = self.neighbours(p, parent, side) else { return };
            let own = p.read(tree.weight, leaf);
            let down = p.read(tree.weight, sibling);
            let up = p.read(tree.weight, parent);
            let upwards = if p.read(tree.is_right, parent) { Way::UpFromRight } else { Way::UpFromLeft };
            let goes_down = self.preference.goes_down(down, up);
            self.merge(p, leaf, parent, own);
            p.write(middle, p.id(), Some(parent));
            p.write(chosen, p.id(), if goes_down { down } else { up });
            p.write(target, p.id(), if goes_down { sibling } else { above });
            p.write(way, p.id(), if goes_down { Way::Down } else { upwards });
        })
        .listed(listing!(
            "
            for k in odd leaves pardo
              leaf = {leaves}[{apart} * k + {stride}]
              middle = {parent}[leaf]
              if middle == none or {not}{is_right}[leaf] then stop
              sibling = {other_child}[middle]
              above = {parent}[middle]
              own = {weight}[leaf]
              down = {weight}[sibling]
              up = {weight}[middle]
              upwards = \"up right\" if {is_right}[middle] else \"up left\"
              {merge}
              {middle}[k] = middle
              {chosen}[k] = {contracted}
              {target}[k] = sibling if down {beats} up else above
              {way}[k] = \"down\" if down {beats} up else upwards
            # Odd leaves on one side have parents that are neither the same nor adjacent.",
            self.leaves,
            apart = 2 * stride,
            tree.parent,
            not = ["", "not "][usize::from(side)],
            tree.is_right,
            other_child = tree.child[usize::from(!side)],
            tree.weight,
            merge = self.merge_fragment("leaf", "middle", "own")
        ));

        for (turn, caption) in [
            (Way::Down, "Each parent whose chosen edge leads down merges into the sibling."),
            (Way::UpFromLeft, "Each left parent whose chosen edge leads up merges into the grandparent."),
            (Way::UpFromRight, "Each right parent whose chosen edge leads up merges into the grandparent."),
        ] {
            m.step(caption, odd, move |p| {
                if let Some(parent) = p.read(middle, p.id()).filter(|_| p.read(way, p.id()) == turn) {
                    let stays = p.read(target, p.id());
                    let weight = p.read(chosen, p.id());
                    self.merge(p, parent, stays, weight);
                }
            })
            .listed(listing!(
                "
                for k in odd leaves pardo
                  middle = {middle}[k]
                  if middle == none or {way}[k] != \"{label}\" then stop
                  stays = {target}[k]
                  own = {chosen}[k]
                  {merge}
                # A node can be chosen from three sides, so the sides take turns.",
                label = turn.label(),
                merge = self.merge_fragment("middle", "stays", "own")
            ));
        }
    }

    fn remove(self, m: &Lane, shunts @ Shunts { middle, is_right: side }: Shunts) {
        m.expose(shunts);
        let tree = self.tree;
        let Wording { replacing, kept, .. } = self.preference.wording();
        m.step(replacing, middle.len(), move |p| {
            if let Some(parent) = p.read(middle, p.id()) {
                self.replace_by_sibling(p, parent, side);
            }
        })
        .listed(listing!(
            "
            for k in odd leaves pardo
              middle = {middle}[k]
              if middle == none then stop
              leaf = {child}[middle]
              sibling = {other_child}[middle]
              above = {parent}[middle]
              down = {weight}[sibling]
              up = {weight}[middle]
              side = {is_right}[middle]
              {attach}
              {parent}[leaf] = none
              {parent}[middle] = none
            # Odd leaves on one side have parents that are neither the same nor adjacent.",
            child = tree.child[usize::from(side)],
            other_child = tree.child[usize::from(!side)],
            tree.parent,
            tree.weight,
            tree.is_right,
            attach = tree.attach_at_side_fragment("sibling", "above", kept)
        ));
    }

    /// The parent goes, with its leaf on this side.
    #[inline]
    fn replace_by_sibling(self, p: &mut Processor, parent: usize, side: bool) {
        let tree = self.tree;
        let Some(leaf) = p.read(tree.child[usize::from(side)], parent) else { return };
        let Some((sibling, above)) = self.neighbours(p, parent, side) else { return };
        let (_, kept) = self.preference.split(p.read(tree.weight, sibling), p.read(tree.weight, parent));
        let is_right = p.read(tree.is_right, parent);
        tree.attach(p, sibling, above, is_right, kept);
        p.write(tree.parent, leaf, None);
        p.write(tree.parent, parent, None);
    }

    /// The parent's other child, and its own parent.
    #[inline]
    fn neighbours(self, p: &mut Processor, parent: usize, side: bool) -> Option<(usize, usize)> {
        p.read(self.tree.child[usize::from(!side)], parent).zip(p.read(self.tree.parent, parent))
    }

    fn join(self, m: &Lane) {
        for child in self.tree.child {
            m.step("One of the last two leaves merges with the root.", 1, move |p| {
                if let Some(leaf) = p.read(child, self.tree.root) {
                    let weight = p.read(self.tree.weight, leaf);
                    self.merge(p, leaf, self.tree.root, weight);
                    p.write(self.tree.parent, leaf, None);
                }
            })
            .listed(listing!(
                "
                for k in 0..1 pardo
                  root = {root}
                  leaf = {child}[root]
                  if leaf == none then stop
                  own = {weight}[leaf]
                  {merge}
                  {parent}[leaf] = none",
                self.tree.root,
                self.tree.weight,
                merge = self.merge_fragment("leaf", "root", "own"),
                self.tree.parent
            ));
        }
    }
}
