//! The given tree as it shrinks and the Borůvka tree as it grows, from memory.

use super::query::{followed, path_in_boruvka_tree};
use crate::algorithms::verify::binary_tree::{BinaryTree, Family};
use crate::algorithms::verify::queries::{Ancestors, Tour};
use crate::algorithms::verify::shunting::{JOIN, NUMBER, RECORD, ROUND, Shunting, Shunts};
use crate::explanation::{Mention, Sentence, say};
use crate::graph::EntityId;
use crate::machine::Domain;
use crate::primitives::edge_lists::Weight;
use crate::scene::views::ViewContext;
use crate::scene::views::tree::{Link, Node};
use crate::scene::{Emphasis, Mark, color};
use crate::sets::{groups, walk};

/// Keeps the keys of the two trees apart.
pub const BORUVKA_KEYS: usize = 1 << 24;

/// A vertex, or a node that the program has added. Both trees number them alike.
pub fn node_entity(context: &ViewContext, nodes: Domain, id: usize) -> EntityId {
    context.namer().entity(nodes.kind, id).unwrap_or(EntityId::vertex(id))
}

pub fn node_mention(context: &ViewContext, nodes: Domain, id: usize) -> Mention {
    Mention::of(node_entity(context, nodes, id), context.namer().value(nodes.kind, id as i32))
}

/// "A", or "the dummy #9".
pub fn node_in_words(context: &ViewContext, nodes: Domain, id: usize) -> Sentence {
    let name = node_mention(context, nodes, id);
    if id < context.names.graph.n() { name.into() } else { say!("the dummy {name}", name) }
}

/// One shunt, in the tree as it was before.
pub struct Shunt {
    pub leaf: usize,
    pub parent: usize,
    pub sibling: usize,
    pub above: usize,
    /// The sibling or the node above, whichever the contracted edge leads to.
    pub target: usize,
    /// The leaf's edge, and the parent's other two.
    pub own: Weight,
    pub light: Weight,
    pub heavy: Weight,
}

pub fn shunts(now: &ViewContext, before: &ViewContext) -> Vec<Shunt> {
    let Some((Shunting { tree, preference, .. }, Shunts { middle, is_right })) = now.find().zip(now.find()) else {
        return Vec::new();
    };
    let shunt = |parent: usize| {
        let child = |is_right: bool| before.get(tree.child[usize::from(is_right)], parent)?;
        let leaf = child(is_right)?;
        let sibling = child(!is_right)?;
        let above = before.get(tree.parent, parent)??;
        let down = before.get(tree.weight, sibling)?;
        let up = before.get(tree.weight, parent)?;
        let target = if preference.goes_down(down, up) { sibling } else { above };
        let own = before.get(tree.weight, leaf)?;
        Some(Shunt { leaf, parent, sibling, above, target, own, light: down.min(up), heavy: down.max(up) })
    };
    now.all(middle).into_iter().flatten().filter_map(shunt).collect()
}

/// The leaves under a node of the Borůvka tree, in order.
pub fn members(context: &ViewContext, group: usize) -> Vec<usize> {
    let Shunting { tree, boruvka, .. } = context.handles();
    let mut found = Vec::new();
    let mut stack = vec![group];
    while let Some(node) = stack.pop() {
        found.extend(Some(node).filter(|&node| node < tree.nodes.len));
        stack.extend(boruvka.child.iter().filter_map(|&side| context.get(side, node)?));
    }
    found.sort_unstable();
    found
}

/// "F, G" or, of many, "A, C and 5 more".
fn members_in_words(context: &ViewContext, group: usize) -> String {
    let nodes = context.handles::<Shunting>().tree.nodes;
    let names: Vec<_> = members(context, group).into_iter().map(|id| node_mention(context, nodes, id).text).collect();
    match names.len() {
        ..=4 => names.join(", "),
        all => format!("{} and {} more", names[..2].join(", "), all - 2),
    }
}

fn link(context: &ViewContext, weight: Weight) -> Link {
    let label = if weight == Weight::LEAST { String::new() } else { context.names.weight(weight) };
    Link { label, entity: context.names.edge_weighing(weight).map(EntityId::edge), mark: None }
}

fn node(context: &ViewContext, nodes: Domain, id: usize, weight: Weight) -> Node {
    Node {
        key: id,
        label: context.namer().value(nodes.kind, id as i32),
        is_dummy: id >= context.names.graph.n(),
        entity: Some(node_entity(context, nodes, id)),
        link: link(context, weight),
        ..Node::default()
    }
}

/// The nodes under the roots in preorder, each with its id as its key.
fn under(context: &ViewContext, tree: BinaryTree, roots: impl IntoIterator<Item = usize>) -> Vec<Node> {
    let child = tree.child.map(|side| context.all(side));
    let weight = context.all(tree.weight);
    let mut nodes = Vec::new();
    for root in roots {
        let mut stack = vec![(root, None)];
        while let Some((id, parent)) = stack.pop() {
            stack.extend(child.iter().rev().filter_map(|side| Some((side[id]?, Some(nodes.len())))));
            nodes.push(Node { parent, ..node(context, tree.nodes, id, weight[id]) });
        }
    }
    nodes
}

/// Children stand in the order that they will have in the binary tree, so that none passes another on the way there.
fn rooted_tree(context: &ViewContext) -> Option<Vec<Node>> {
    let family = context.find::<Family>()?;
    let (child, parent, weight) = (context.all(family.child), context.all(family.parent), context.all(family.weight));
    let mut order = vec![(family.root, None)];
    for mut rows in groups(0..child.len(), |row| parent[row]) {
        // The lowest level of a heap is its leftmost.
        let above_lowest = rows.len().next_power_of_two() - rows.len();
        rows.rotate_left(above_lowest);
        order.extend(rows.into_iter().map(|row| (child[row], Some(row))));
    }
    let mut place = vec![None; family.nodes.len];
    for (at, &(id, _)) in order.iter().enumerate() {
        *place.get_mut(id)? = Some(at);
    }
    let node = |(id, row): (usize, Option<usize>)| {
        let Some(row) = row else { return Some(node(context, family.nodes, id, Weight::LEAST)) };
        Some(Node { parent: *place.get(parent[row])?, ..node(context, family.nodes, id, weight[row]) })
    };
    order.into_iter().map(node).collect()
}

pub fn given_tree(context: &ViewContext) -> Option<Vec<Node>> {
    let Some(tree) =
        context.find::<BinaryTree>().filter(|tree| context.get(tree.child[0], tree.root).flatten().is_some())
    else {
        return rooted_tree(context);
    };
    let mut nodes = under(context, tree, [tree.root]);
    let Some(Shunting { leaves, .. }) = context.find() else { return Some(nodes) };
    let parent = context.all(tree.parent);
    let leaves = context.all(leaves);

    let mut number = vec![None; parent.len()];
    let mut place = vec![0; parent.len()];
    let stride = 1 << context.number_of(ROUND).map_or(0, |round| round - 1);
    let inner = leaves
        .iter()
        .enumerate()
        .step_by(stride)
        .filter(|&(nth, &leaf)| nth > 0 && nth + 1 < leaves.len() && leaf < parent.len());
    inner
        .filter(|_| context.within(ROUND).or(context.within(NUMBER)).is_some())
        .for_each(|(nth, &leaf)| number[leaf] = Some(nth / stride));
    nodes.iter().enumerate().for_each(|(at, node)| place[node.key] = at);
    for case in if context.title() == RECORD { shunts(context, context) } else { Vec::new() } {
        let lower_end = if case.target == case.sibling { case.sibling } else { case.parent };
        [case.leaf, lower_end].into_iter().for_each(|id| nodes[place[id]].link.mark = Some(Mark::Picked));
    }
    for node in &mut nodes {
        node.note = number[node.key].map(|number| format!("no. {number}"));
        node.ring = number[node.key].filter(|number| number % 2 == 1).map(|_| Mark::Active);
    }
    Some(nodes)
}

/// As much of it as has been built, with the followed edge's path once it is whole.
pub fn boruvka_tree(context: &ViewContext) -> Option<Vec<Node>> {
    let Shunting { tree, boruvka, top, .. } = context.find()?;
    let top = context.all(top);
    let parent = context.all(boruvka.parent);
    let given_parent = context.all(tree.parent);
    let is_there = |id: usize| given_parent[id].is_some() || id == tree.root;
    let roots = (0..top.len()).filter(|&id| is_there(id) && top[id] != id && parent.get(top[id]) == Some(&None));
    let mut nodes = under(context, boruvka, roots.map(|id| top[id]));

    let cut_in = context.find::<Tour>().map_or(Vec::new(), |tour| context.all(tour.cut_in));
    let path =
        followed(context).filter(|_| !cut_in.is_empty()).and_then(|edge| path_in_boruvka_tree(context, edge.u, edge.v));
    let (halves, common) = path.unzip();
    let on_path = halves.map_or(Vec::new(), |halves| halves.concat());
    let is_recording = context.title() == RECORD;
    let old_parent = if is_recording { context.before().all(boruvka.parent) } else { Vec::new() };
    for node in &mut nodes {
        node.fill =
            cut_in.get(node.key).copied().flatten().map(|round| color::PAPER.mix(color::group(round + 1), 0.45));
        let is_lit = |id: usize| context.lighting.is_member(node_entity(context, boruvka.nodes, id));
        let is_shown_off = context.title() == JOIN
            && context.lighting.focus.is_some()
            && is_lit(node.key)
            && parent[node.key].is_some_and(is_lit);
        let is_new = is_recording && old_parent[node.key] != parent[node.key] && !node.link.label.is_empty();
        node.link.mark = (is_new || is_shown_off || on_path.contains(&node.key)).then_some(Mark::Picked);
        if is_recording && node.key >= tree.nodes.len && context.lighting.emphasis(node.entity) == Emphasis::Named {
            node.note = Some(members_in_words(context, node.key));
        }
        node.ring = (common == Some(node.key) && context.find::<Ancestors>().is_some()).then_some(Mark::Root);
        node.key += BORUVKA_KEYS;
    }
    Some(nodes)
}

/// Of the given tree as it was rooted, and of the Borůvka tree once its levels are known.
pub fn depths(context: &ViewContext) -> Option<(usize, Option<usize>)> {
    let family = context.find::<Family>()?;
    let mut children = vec![Vec::new(); family.nodes.len];
    for (child, parent) in context.all(family.child).into_iter().zip(context.all(family.parent)) {
        children.get_mut(parent)?.push(child);
    }
    let below = |level: &Vec<usize>| {
        Some(level.iter().flat_map(|&v| children[v].clone()).collect::<Vec<_>>()).filter(|it| !it.is_empty())
    };
    let given = std::iter::successors(Some(vec![family.root]), below).count() - 1;
    let ranked = context.find::<Tour>().and_then(|tour| context.all(tour.level).into_iter().max()).filter(|&it| it > 0);
    let joined = || {
        let parent = context.all(
            context.find::<Shunting>().filter(|_| context.title() == JOIN && context.is_after_step)?.boruvka.parent,
        );
        (0..parent.len()).map(|node| walk(&parent, node).len() - 1).max()
    };
    Some((given, ranked.or_else(joined)))
}
