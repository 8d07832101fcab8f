//! How the given tree is made ready for shunting, told of one node at a time.

use super::trees::{depths, node_entity, node_in_words, node_mention};
use crate::algorithms::verify::binary_tree::{BinaryTree, Family};
use crate::algorithms::verify::shunting::Shunting;
use crate::explanation::{Change, Explanation, count, number, say};
use crate::graph::EntityId;
use crate::primitives::edge_lists::EdgeLists;

pub fn intro(now: &Change) -> Explanation {
    let what = say!(
        "We want the heaviest edge on any path in this tree of {vertices}. Shunting will rebuild it as a [Borůvka tree], which has the same answers.",
        vertices = count("input vertices", now.names.graph.n(), "vertex"),
    );
    let why = "a tree can be long and thin, and then its paths are slow to search. The new tree has only O(log n) levels, which pays once the tree is large.";
    Explanation::new(what, why).shows(now.handles::<EdgeLists>().weight)
}

pub fn outro(now: &Change) -> Explanation {
    let is_no_shallower = depths(now).is_some_and(|(given, boruvka)| boruvka >= Some(given));
    let what = if is_no_shallower {
        "Done: deeper here, but a path of 1,000 edges gets only about 25 levels."
    } else {
        "Done."
    };
    Explanation::new(what, "a single vertex is its own Borůvka tree.").shows(now.handles::<EdgeLists>().first)
}

pub fn root(now: &Change) -> Option<Explanation> {
    let family = now.handles::<Family>();
    let (children, parents) = (now.all(family.child), now.all(family.parent));
    let rows = (0..children.len()).filter(|&row| parents[row] < now.names.graph.n());
    let row = now.choose(rows, |&row| [EntityId::vertex(children[row])], |_| ())?;
    let top = match family.root < now.names.graph.n() {
        true => say!("The tree is hung from the [root] {root}", root = now.vertex(family.root)),
        false => {
            say!("The trees are hung from one new [root], {root}", root = node_mention(now, family.nodes, family.root))
        }
    };
    let what = say!(
        "{top}, and every vertex learns its parent: {v}’s is {parent}.",
        top,
        v = now.vertex(children[row]),
        parent = now.vertex(parents[row]),
    );
    let why = "we will shrink the tree from its leaves upwards, and record each removal in a second tree with the same heaviest edge between any two vertices. That needs an up and a down, which an [Euler tour] finds.";
    Some(Explanation::new(what, why).about(EntityId::vertex(children[row])).writes(family.parent))
}

pub fn binarize(now: &Change) -> Option<Explanation> {
    let (family, tree) = (now.handles::<Family>(), now.handles::<BinaryTree>());
    let (parent, child) = (now.all(tree.parent), now.all(tree.child[0]));
    let dummies = (family.nodes.len..tree.nodes.len)
        .filter_map(|id| Some((id, parent[id].filter(|&above| above < now.names.graph.n())?)));
    let (dummy, v) = now.choose(dummies, |&(_, v)| [EntityId::vertex(v)], |_| ())?;
    let name = node_mention(now, tree.nodes, dummy);
    let all = count("dummies", tree.nodes.len - family.nodes.len, "dummy node");
    let what = match child[dummy] {
        None => say!(
            "{v} has only one child, so it gets a [dummy], {name}, as a second. In all, the tree gets {all}.",
            v = now.vertex(v),
            name,
            all
        ),
        _ => say!(
            "{v} has more than two children, so a [dummy], {name}, takes some of them. In all, the tree gets {all}.",
            v = now.vertex(v),
            name,
            all
        ),
    };
    let why = say!(
        "a node will be removed together with a child that is a leaf, and its one other child will move up. {need} The added edge weighs −∞, so it changes no path’s heaviest.",
        need = match child[dummy] {
            None => "With a leaf at each node, even a chain shrinks everywhere at once.",
            Some(_) => "That needs exactly two children.",
        },
    );
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(tree.parent))
}

pub fn number_leaves(now: &Change) -> Option<Explanation> {
    let Shunting { tree, leaves, .. } = now.handles();
    let all = now.all(leaves);
    let odd = (1..all.len().saturating_sub(1)).step_by(2);
    let nth = now.choose(
        odd,
        |&nth| [node_entity(now, tree.nodes, all[nth])],
        |&nth| (all[nth] < now.names.graph.n(), now.get(tree.is_right, all[nth]) == Some(false)),
    )?;
    let what = say!(
        "The leaves are numbered from left to right, all but the first and the last. Number {nth} is {leaf}: it is odd, so the first round will remove it.",
        nth = number("leaf number", nth),
        leaf = node_in_words(now, tree.nodes, all[nth]),
    );
    let why = "a leaf takes its parent with it, so two with the same or adjacent parents must not go together. Odd ones never share a parent, and left and right children take turns to keep the parents apart. The outer two stay, to keep the root.";
    let explanation = Explanation::new(what, why)
        .lights(all.iter().take(24).map(|&leaf| node_entity(now, tree.nodes, leaf)).filter(|_| all.len() <= 24));
    Some(explanation.about(node_entity(now, tree.nodes, all[nth])).writes(leaves))
}
