//! Section 3.2.1: tree contraction by shunting, which grows the modified Borůvka tree.
//!
//! Each merge is a level of its own, and the side that chose no edge is labelled −∞. With one level for a whole
//! shunt, as the paper's text reads, Lemma 1 fails.

use super::binary_tree::BinaryTree;
use crate::machine::{Array, Domain, Lane, Machine, Processor, word_enum};
use crate::primitives::edge_lists::Weight;
use crate::primitives::prefix_sums::prefix_sums;

pub const NUMBER: &str = "Number";
pub const ROUND: &str = "Round";
pub const LEFT: &str = "Left";
pub const RIGHT: &str = "Right";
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
                "B parent: the node above this one in the Borůvka tree",
                "B left: this node's left child in the Borůvka tree",
                "B right: this node's right child in the Borůvka tree",
                "B is right: whether this node is a right child in the Borůvka tree",
                "B weight: the weight of the edge that this node chose to merge along, or −∞",
            ],
        ),
        top: m.blank_array(nodes.kind, "top: the Borůvka tree's node for all that this node has taken in", tree.nodes),
    };
    m.expose(it);
    it.number_leaves(&m.span(NUMBER)).await;
    // The leftmost and the rightmost leaf stay to the end.
    let inner = it.leaves.len().saturating_sub(2);
    for (round, stride) in (0..usize::BITS).map(|round| 1 << round).take_while(|&stride| stride <= inner).enumerate() {
        let m = m.nth_span(ROUND, round + 1);
        it.shunt(&m.span(LEFT), inner, stride, false);
        it.shunt(&m.span(RIGHT), inner, stride, true);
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
        });
        prefix_sums(m, count, |a, b| a + b);
        m.step("Each leaf takes the place that its count gives it.", tree.nodes, move |p| {
            if p.read(tree.child[0], p.id()).is_none() {
                let number = p.follow(position, 2 * p.id(), count);
                p.write(leaves, number - 1, p.id());
            }
        });
    }

    /// `gone` chooses the edge to `stays`. The new node's id is free because each node goes only once.
    fn merge(self, p: &mut Processor, gone: usize, stays: usize, weight: Weight) {
        let (chooser, other) = (p.read(self.top, gone), p.read(self.top, stays));
        let merged = self.tree.nodes.len + gone - usize::from(gone > self.tree.root);
        self.boruvka.attach(p, chooser, merged, false, weight);
        self.boruvka.attach(p, other, merged, true, Weight::LEAST);
        p.write(self.top, stays, merged);
        p.write(self.tree.parent, gone, None);
    }

    /// Shunts the odd leaves on one side. Leaf i of this round is leaf i × stride of the first.
    fn shunt(self, m: &Lane, inner: usize, stride: usize, side: bool) {
        let (tree, odd) = (self.tree, (inner / stride).div_ceil(2));
        let middle =
            m.array_of(tree.nodes.kind, "middle: the parent that this processor's leaf has merged with", odd, None);
        let target =
            m.blank_array(tree.nodes.kind, "target: the node that this processor's shunted parent merges into", odd);
        let way = m.array("way: whether this processor's shunted parent merges down or up", odd, Way::Down);
        let lighter = m.array(
            "lighter: the weight of the lighter edge left at this processor's shunted parent",
            odd,
            Weight::LEAST,
        );
        // Exclusive: odd leaves on one side have parents that are neither the same nor adjacent.
        m.step("Each odd leaf on this side merges with its parent.", odd, move |p| {
            let leaf = p.read(self.leaves, (2 * p.id() + 1) * stride);
            if let Some(parent) = p.read(tree.parent, leaf).filter(|_| p.read(tree.is_right, leaf) == side) {
                let weight = p.read(tree.weight, leaf);
                self.merge(p, leaf, parent, weight);
                p.write(middle, p.id(), Some(parent));
            }
        });
        m.step("The sibling takes the parent's place, and the heavier of the two edges.", odd, move |p| {
            let Some(parent) = p.read(middle, p.id()) else { return };
            let Some((sibling, above)) =
                p.read(tree.child[usize::from(!side)], parent).zip(p.read(tree.parent, parent))
            else {
                return;
            };
            let (down, up, is_right) =
                (p.read(tree.weight, sibling), p.read(tree.weight, parent), p.read(tree.is_right, parent));
            tree.attach(p, sibling, above, is_right, down.max(up));
            p.write(lighter, p.id(), down.min(up));
            p.write(target, p.id(), if down < up { sibling } else { above });
            p.write(
                way,
                p.id(),
                if down < up { Way::Down } else { [Way::UpFromLeft, Way::UpFromRight][usize::from(is_right)] },
            );
        });
        // A node can be chosen from three sides, so the sides take turns.
        for (turn, caption) in [
            (Way::Down, "Each parent whose lighter edge leads down merges into the sibling."),
            (Way::UpFromLeft, "Each left parent whose lighter edge leads up merges into the grandparent."),
            (Way::UpFromRight, "Each right parent whose lighter edge leads up merges into the grandparent."),
        ] {
            m.step(caption, odd, move |p| {
                if let Some(parent) = p.read(middle, p.id()).filter(|_| p.read(way, p.id()) == turn) {
                    let (stays, weight) = (p.read(target, p.id()), p.read(lighter, p.id()));
                    self.merge(p, parent, stays, weight);
                }
            });
        }
    }

    fn join(self, m: &Lane) {
        for child in self.tree.child {
            m.step("One of the last two leaves merges with the root.", 1, move |p| {
                if let Some(leaf) = p.read(child, self.tree.root) {
                    let weight = p.read(self.tree.weight, leaf);
                    self.merge(p, leaf, self.tree.root, weight);
                }
            });
        }
    }
}
