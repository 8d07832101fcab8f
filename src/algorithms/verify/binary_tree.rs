//! Section 3.2.1, first paragraph: from a forest of edges to one rooted binary tree.

use crate::machine::{Array, Domain, Kind, Lane, Machine, Processor};
use crate::primitives::Links;
use crate::primitives::anderson_miller::scan_lists;
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::{run_starts, segmented_prefix_sums};
use crate::primitives::subgraph::subgraph;

pub const ROOT: &str = "Root";
pub const BINARIZE: &str = "Binarize";

/// A rooted tree as a table with a row for each node but the root. Siblings are adjacent.
#[derive(Clone, Copy)]
pub struct Family {
    pub nodes: Domain,
    pub root: usize,
    pub child: Array<usize>,
    pub parent: Array<usize>,
    pub weight: Array<Weight>,
}

impl Family {
    pub fn new(m: &Lane, nodes: Domain, root: usize, rows: usize) -> Self {
        let child = m.blank_array(nodes.kind, "child: a node other than the root, listed beside its siblings", rows);
        let rows = child.named_places();
        let family = Self {
            nodes,
            root,
            child,
            parent: m.blank_array(nodes.kind, "parent: the node above this child", rows),
            weight: m.array("weight: the weight of the edge from this child to its parent", rows, Weight::LEAST),
        };
        m.expose(family);
        family
    }
}

/// Every node has two children or none.
#[derive(Clone, Copy)]
pub struct BinaryTree {
    pub nodes: Domain,
    pub root: usize,
    pub parent: Links,
    /// Left and right.
    pub child: [Links; 2],
    pub is_right: Array<bool>,
    /// Of the edge to the parent.
    pub weight: Array<Weight>,
}

impl BinaryTree {
    pub fn new(
        m: &Lane,
        nodes: Domain,
        root: usize,
        [parent, left, right, is_right, weight]: [&'static str; 5],
    ) -> Self {
        let links = |name| m.array_of(nodes.kind, name, nodes, None);
        let is_right = m.array(is_right, nodes, false);
        let weight = m.array(weight, nodes, Weight::LEAST);
        Self { nodes, root, parent: links(parent), child: [left, right].map(links), is_right, weight }
    }

    #[inline]
    pub fn attach(self, p: &mut crate::machine::Processor, node: usize, parent: usize, is_right: bool, weight: Weight) {
        p.write(self.parent, node, Some(parent));
        p.write(self.child[usize::from(is_right)], parent, Some(node));
        p.write(self.is_right, node, is_right);
        p.write(self.weight, node, weight);
    }

    /// The Euler tour: node v is entered at `position[2v]` and left at `position[2v + 1]`.
    pub async fn tour(self, m: &Machine, position: Array<usize>) {
        let onward = m.array(
            "tour: the next visit of the Euler tour; even cells enter a node, odd leave",
            position.domain,
            None,
        );
        m.step("Each node links its entry, its children's visits and its exit.", self.nodes, move |p| {
            let me = p.id();
            let children = p.read(self.child[0], me).zip(p.read(self.child[1], me));
            p.write(onward, 2 * me, Some(children.map_or(2 * me + 1, |(left, _)| 2 * left)));
            if let Some((left, right)) = children {
                p.write(onward, 2 * left + 1, Some(2 * right));
                p.write(onward, 2 * right + 1, Some(2 * me + 1));
            }
        });
        let to_go =
            m.array("rank: how many visits of the Euler tour are left, this one included", position.domain, 1_usize);
        scan_lists(m, onward, to_go, None, |a, b| a + b).await;
        m.step("Each visit turns its rank into its position in the tour.", position.domain, move |p| {
            let rank = p.read(to_go, p.id());
            p.write(position, p.id(), position.len() - rank);
        });
    }
}

/// Roots each tree where its Euler tour happens to be opened. Several trees hang from a new node, by edges of weight ∞.
pub async fn root(owner: &Machine, graph: EdgeLists, forest: Option<Array<bool>>) -> Family {
    // Without flags, every edge is in it.
    let in_forest = move |p: &mut Processor, edge| forest.is_none_or(|flags| p.read(flags, edge));
    let m = owner.span(ROOT);
    let EdgeLists { vertices, arcs, next, twin, from, to, weight, .. } = subgraph(&m, &m, graph, in_forest).await.lists;
    let tour = m.array_like(next, "tour: the arc that follows this one in the Euler tour", None);
    let rank = m.array("rank: how many arcs of the Euler tour are left, this one included", arcs, 1_usize);
    let opens = m.array("opens: whether the Euler tour starts with this arc", arcs, false);
    m.step("Each arc is followed by the arc after its twin.", arcs, move |p| {
        let onward = p.follow(twin, p.id(), next);
        p.write(tour, p.id(), onward);
    });
    scan_lists(&m, tour, rank, Some(opens), |a, b| a + b).await;
    let down = m.array("down: whether this arc leads away from the root", arcs, false);
    let has_parent = m.array("has parent: whether an arc leads down to this vertex", vertices, false);
    m.step("An arc that comes before its twin leads down, from parent to child.", arcs, move |p| {
        if p.read(rank, p.id()) > p.follow(twin, p.id(), rank) {
            let below = p.read(to, p.id());
            p.write(down, p.id(), true);
            p.write(has_parent, below, true);
        }
    });
    let downs = Compaction::new(&m, arcs, move |p, arc| p.read(down, arc));
    let roots = Compaction::new(&m, vertices, move |p, v| !p.read(has_parent, v));
    let (edges, trees) = (arcs.len / 2, vertices.len - arcs.len / 2);
    let (nodes, root) = match trees {
        1 => (vertices.len, m.peek(roots.pack(&m, "roots: the vertex that is the root of the tree", 1), 0).await),
        _ => (vertices.len + 1, vertices.len),
    };
    let family = Family::new(owner, Domain { len: nodes, kind: Kind::Like(graph.first.id) }, root, nodes - 1);
    m.step("Each arc that leads down fills a row of the table of children.", arcs, move |p| {
        if let Some(row) = downs.place(p, p.id()) {
            let above = p.read(from, p.id());
            let below = p.read(to, p.id());
            let weight = p.read(weight, p.id());
            p.write(family.child, row, below);
            p.write(family.parent, row, above);
            p.write(family.weight, row, weight);
        }
    });
    if trees > 1 {
        m.step("Each tree's root hangs from a new node, by an edge of weight ∞.", vertices, move |p| {
            if let Some(nth) = roots.place(p, p.id()) {
                p.write(family.child, edges + nth, p.id());
                p.write(family.parent, edges + nth, root);
                p.write(family.weight, edges + nth, Weight::INFINITE);
            }
        });
    }
    family
}

/// An only child gets a dummy sibling. k > 2 children become the leaves of a heap of k − 2 dummies under their parent.
pub async fn binarize(owner: &Machine, family: Family) -> BinaryTree {
    let (m, rows) = (owner.span(BINARIZE), family.parent.domain);
    let nth = m.array("nth: this child's number among its parent's children, from 1", rows, 1_usize);
    let siblings = m.array("siblings: how many children this child's parent has", rows, 0_usize);
    segmented_prefix_sums(&m, nth, run_starts(family.parent), |a, b| a + b);
    m.step("Each last child tells the first how many they are.", rows, move |p| {
        let count = p.read(nth, p.id());
        if p.id() + 1 == rows.len || p.read(nth, p.id() + 1) == 1 {
            p.write(siblings, p.id() + 1 - count, count);
        }
    });
    segmented_prefix_sums(&m, siblings, run_starts(family.parent), |first, _| first);
    let dummies = Compaction::new(&m, rows, move |p, row| p.read(siblings, row) == 1 || p.read(nth, row) > 2);
    let nodes = Domain { len: family.nodes.len + dummies.count(&m).await, ..family.nodes };
    let tree = BinaryTree::new(
        owner,
        nodes,
        family.root,
        [
            "parent: the node above this one in the binary tree",
            "left: this node's left child in the binary tree",
            "right: this node's right child in the binary tree",
            "is right: whether this node is a right child in the binary tree",
            "weight: the weight of the edge from this node to its parent",
        ],
    );
    owner.expose(tree);
    m.step("Each child takes its place in its parent's heap, and adds the dummy that it brings.", rows, move |p| {
        let row = p.id();
        let (j, k) = (p.read(nth, row) - 1, p.read(siblings, row));
        let child = p.read(family.child, row);
        let parent = p.read(family.parent, row);
        let weight = p.read(family.weight, row);
        let first_dummy = family.nodes.len + dummies.before(p, row) - j.saturating_sub(2);
        let in_heap = |place: usize| if place == 1 { parent } else { first_dummy + place - 2 };
        if k == 1 {
            tree.attach(p, child, parent, false, weight);
            return tree.attach(p, first_dummy, parent, true, Weight::LEAST);
        }
        tree.attach(p, child, in_heap((k + j) / 2), (k + j) % 2 == 1, weight);
        if j >= 2 {
            tree.attach(p, in_heap(j), in_heap(j / 2), j % 2 == 1, Weight::LEAST);
        }
    });
    tree
}
