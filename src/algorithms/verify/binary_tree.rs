//! Section 3.2.1, first paragraph: from a forest of edges to one rooted binary tree.

use crate::machine::{Array, Domain, Kind, Lane, Machine, Processor, fragment, listing};
use crate::primitives::anderson_miller::scan_lists;
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::{run_starts, segmented_prefix_sums};
use crate::primitives::probe::{not, probe};
use crate::primitives::subgraph::subgraph;
use crate::primitives::{Links, Probe, combine};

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
    pub fn attach(self, p: &mut Processor, node: usize, parent: usize, is_right: bool, weight: Weight) {
        p.write(self.parent, node, Some(parent));
        p.write(self.child[usize::from(is_right)], parent, Some(node));
        p.write(self.is_right, node, is_right);
        p.write(self.weight, node, weight);
    }

    pub fn attach_fragment(self, node: &str, above: &str, is_right: bool, own: &str) -> String {
        fragment!(
            "
            {parent}[{node}] = {above}
            {child}[{above}] = {node}
            {flag}[{node}] = {side}
            {weight}[{node}] = {own}",
            self.parent,
            child = self.child[usize::from(is_right)],
            flag = self.is_right,
            side = ["no", "yes"][usize::from(is_right)],
            self.weight
        )
    }

    /// The same where the listing's variable `side` says whether it is a right child.
    pub fn attach_at_side_fragment(self, node: &str, above: &str, own: &str) -> String {
        let [left, right] = self.child;
        fragment!(
            "
            {parent}[{node}] = {above}
            if side then {right}[{above}] = {node}
            else {left}[{above}] = {node}
            {is_right}[{node}] = side
            {weight}[{node}] = {own}",
            self.parent,
            self.is_right,
            self.weight
        )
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
        })
        .listed(listing!(
            "
            for v in nodes pardo
              first = {left}[v]
              second = {right}[v]
              if first == none then {onward}[2 * v] = 2 * v + 1
              else
                {onward}[2 * v] = 2 * first
                {onward}[2 * first + 1] = 2 * second
                {onward}[2 * second + 1] = 2 * v + 1
            # A node is a child of only one node.",
            left = self.child[0],
            right = self.child[1]
        ));
        let to_go =
            m.array("rank: how many visits of the Euler tour are left, this one included", position.domain, 1_usize);
        scan_lists(m, onward, to_go, None, combine::sum()).await;
        m.step("Each visit turns its rank into its position in the tour.", position.domain, move |p| {
            let rank = p.read(to_go, p.id());
            p.write(position, p.id(), position.len() - rank);
        })
        .listed(listing!(
            "
            for visit in visits pardo
              {position}[visit] = {count} - {to_go}[visit]",
            count = position.len()
        ));
    }
}

/// Roots each tree where its Euler tour happens to be opened. Several trees hang from a new node, by edges of weight ∞.
pub async fn root(owner: &Machine, graph: EdgeLists, forest: Option<Array<bool>>) -> Family {
    // Without flags, every edge is in it.
    let in_forest = probe(
        move |p, edge| forest.is_none_or(|flags| p.read(flags, edge)),
        move |edge| forest.map_or("yes".into(), |flags| flags.at(edge)),
    );
    let m = owner.span(ROOT);
    let EdgeLists { vertices, arcs, next, twin, from, to, weight, .. } = subgraph(&m, &m, graph, in_forest).await.lists;
    let tour = m.array_like(next, "tour: the arc that follows this one in the Euler tour", None);
    let rank = m.array("rank: how many arcs of the Euler tour are left, this one included", arcs, 1_usize);
    let opens = m.array("opens: whether the Euler tour starts with this arc", arcs, false);
    m.step("Each arc is followed by the arc after its twin.", arcs, move |p| {
        let onward = p.follow(twin, p.id(), next);
        p.write(tour, p.id(), onward);
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          back = {twin}[arc]
          onward = {next}[back]
          {tour}[arc] = onward
        # No two arcs have the same twin."
    ));
    scan_lists(&m, tour, rank, Some(opens), combine::sum()).await;
    let down = m.array("down: whether this arc leads away from the root", arcs, false);
    let has_parent = m.array("has parent: whether an arc leads down to this vertex", vertices, false);
    m.step("An arc that comes before its twin leads down, from parent to child.", arcs, move |p| {
        if p.read(rank, p.id()) > p.follow(twin, p.id(), rank) {
            let below = p.read(to, p.id());
            p.write(down, p.id(), true);
            p.write(has_parent, below, true);
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          mine = {rank}[arc]
          back = {twin}[arc]
          if mine < {rank}[back] then stop
          below = {to}[arc]
          {down}[arc] = yes
          {has_parent}[below] = yes
        # Only one arc leads down to each vertex."
    ));
    let downs = Compaction::new(&m, arcs, down);
    let roots = Compaction::new(&m, vertices, not(has_parent));
    let (edges, trees) = (arcs.len / 2, vertices.len - arcs.len / 2);
    let (nodes, root) = match trees {
        1 => (vertices.len, m.peek(roots.pack(&m, "roots: the vertex that is the root of the tree", 1), 0).await),
        _ => (vertices.len + 1, vertices.len),
    };
    let family = Family::new(owner, Domain { len: nodes, kind: Kind::Like(graph.first.id) }, root, nodes - 1);
    m.step("Each arc that leads down fills a row of the table of children.", arcs, move |p| {
        if let Some(row) = downs.place().get(p, p.id()) {
            let above = p.read(from, p.id());
            let below = p.read(to, p.id());
            let weight = p.read(weight, p.id());
            p.write(family.child, row, below);
            p.write(family.parent, row, above);
            p.write(family.weight, row, weight);
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          row = {row}
          if row == none then stop
          above = {from}[arc]
          below = {to}[arc]
          own = {weight}[arc]
          {child}[row] = below
          {parent}[row] = above
          {row_weight}[row] = own",
        row = downs.place().at("arc"),
        family.child,
        family.parent,
        row_weight = family.weight
    ));
    if trees > 1 {
        m.step("Each tree's root hangs from a new node, by an edge of weight ∞.", vertices, move |p| {
            if let Some(nth) = roots.place().get(p, p.id()) {
                p.write(family.child, edges + nth, p.id());
                p.write(family.parent, edges + nth, root);
                p.write(family.weight, edges + nth, Weight::INFINITE);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              nth = {nth}
              if nth == none then stop
              row = {edges} + nth
              {child}[row] = v
              {parent}[row] = {root}
              {weight}[row] = ∞",
            nth = roots.place().at("v"),
            family.child,
            family.parent,
            family.weight
        ));
    }
    family
}

/// An only child gets a dummy sibling. k > 2 children become the leaves of a heap of k − 2 dummies under their parent.
pub async fn binarize(owner: &Machine, family: Family) -> BinaryTree {
    let (m, rows) = (owner.span(BINARIZE), family.parent.domain);
    let nth = m.array("number: this child's number among its parent's children, from 1", rows, 1_usize);
    let siblings = m.array("siblings: how many children this child's parent has", rows, 0_usize);
    segmented_prefix_sums(&m, nth, run_starts(family.parent), combine::sum());
    m.step("Each last child tells the first how many they are.", rows, move |p| {
        let count = p.read(nth, p.id());
        if p.id() + 1 == rows.len || p.read(nth, p.id() + 1) == 1 {
            p.write(siblings, p.id() + 1 - count, count);
        }
    })
    .listed(listing!(
        "
        for row in children pardo
          count = {nth}[row]
          if row == {last} or {nth}[row + 1] == 1 then
            {siblings}[row + 1 - count] = count",
        last = rows.len - 1
    ));
    segmented_prefix_sums(&m, siblings, run_starts(family.parent), combine::first());
    let brings_dummy = probe(
        move |p, row| p.read(siblings, row) == 1 || p.read(nth, row) > 2,
        move |row| fragment!("{siblings}[{row}] == 1 or {nth}[{row}] > 2"),
    );
    let dummies = Compaction::new(&m, rows, brings_dummy);
    let nodes = Domain { len: family.nodes.len + dummies.count(&m).await, ..family.nodes };
    let tree = BinaryTree::new(
        owner,
        nodes,
        family.root,
        [
            "parent: the node above this one in the binary tree",
            "left: this node's left child in the binary tree",
            "right: this node's right child in the binary tree",
            "is right child: whether this node is a right child in the binary tree",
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
        let first_dummy = family.nodes.len + dummies.before().get(p, row) - j.saturating_sub(2);
        let in_heap = |place: usize| if place == 1 { parent } else { first_dummy + place - 2 };
        if k == 1 {
            tree.attach(p, child, parent, false, weight);
            return tree.attach(p, first_dummy, parent, true, Weight::LEAST);
        }
        tree.attach(p, child, in_heap((k + j) / 2), (k + j) % 2 == 1, weight);
        if j >= 2 {
            tree.attach(p, in_heap(j), in_heap(j / 2), j % 2 == 1, Weight::LEAST);
        }
    })
    .listed(listing!(
        "
        for row in children pardo
          j = {nth}[row] - 1
          k = {siblings}[row]
          v = {child}[row]
          top = {parent}[row]
          own = {weight}[row]
          before = {before}
          dummy = {first_dummy} + before
          above = top if k + j < 4 else dummy_in_heap((k + j) / 2)
          side = k > 1 and (k + j) mod 2 == 1
          {attach}
          if k > 1 and j < 2 then stop
          above = top if j < 4 else dummy_in_heap(j / 2)
          side = k == 1 or j mod 2 == 1
          {attach_dummy}
        # Each child and each dummy has a place of its own in the heap.",
        family.child,
        family.parent,
        family.weight,
        before = dummies.before().at("row"),
        first_dummy = family.nodes.len,
        attach = tree.attach_at_side_fragment("v", "above", "own"),
        attach_dummy = tree.attach_at_side_fragment("dummy", "above", "−∞")
    ));
    tree
}
