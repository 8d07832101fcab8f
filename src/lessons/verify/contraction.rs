//! How the given tree became a Borůvka tree, told of one node at a time.

use super::query::{followed, path_in_boruvka_tree, path_in_given_tree};
use super::trees::{depths, node_mention, node_thing};
use super::views::TREES;
use crate::algorithms::verify::binary_tree::{BinaryTree, Family};
use crate::algorithms::verify::shunting::{LEFT, RIGHT, ROUND, Shunting};
use crate::lessons::{Answer, Question};
use crate::machine::Word;
use crate::press::{Change, Press, Sentence, count, given, number, say};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::prose::agree;
use crate::scene::views::Sight;
use crate::scene::{Mark, Thing};

pub fn intro(now: &Change) -> Press {
    let what = say!(
        "We want the heaviest edge on any path in this tree of {vertices}. Shunting will rebuild it as a [Borůvka tree], which has the same answers.",
        vertices = count("input vertices", now.names.graph.n(), "vertex"),
    );
    let why = "a tree can be long and thin, and then its paths are slow to search. The new tree has only O(log n) levels, which pays once the tree is large.";
    Press::new(what, why).shows(now.handles::<EdgeLists>().weight)
}

pub fn outro(now: &Change) -> Press {
    let is_no_shallower = depths(now).is_some_and(|(given, boruvka)| boruvka >= Some(given));
    let what = if is_no_shallower { "Done; only a longer tree gets shallower." } else { "Done." };
    Press::new(what, "a single vertex is its own Borůvka tree.").shows(now.handles::<EdgeLists>().first)
}

/// "A", or "the dummy #9".
fn node(now: &Change, tree: BinaryTree, id: usize) -> Sentence {
    let name = node_mention(now, tree.nodes, id);
    if id < now.names.graph.n() { name.into() } else { say!("the dummy {name}", name) }
}

pub fn root(now: &Change) -> Option<Press> {
    let family = now.handles::<Family>();
    let (children, parents) = (now.all(family.child), now.all(family.parent));
    let rows = (0..children.len()).filter(|&row| parents[row] < now.names.graph.n());
    let row = now.choose(rows, |&row| [Thing::vertex(children[row])], |_| ())?;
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
    Some(Press::new(what, why).about(Thing::vertex(children[row])).writes(family.parent))
}

pub fn binarize(now: &Change) -> Option<Press> {
    let (family, tree) = (now.handles::<Family>(), now.handles::<BinaryTree>());
    let (parent, child) = (now.all(tree.parent), now.all(tree.child[0]));
    let dummies = (family.nodes.len..tree.nodes.len)
        .filter_map(|id| Some((id, parent[id].filter(|&above| above < now.names.graph.n())?)));
    let (dummy, v) = now.choose(dummies, |&(_, v)| [Thing::vertex(v)], |_| ())?;
    let (name, all) =
        (node_mention(now, tree.nodes, dummy), count("dummies", tree.nodes.len - family.nodes.len, "dummy node"));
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
    let why = "the shrinking needs every node to have two children or none. A dummy’s edge weighs −∞, so it is never the heaviest on a path.";
    Some(Press::new(what, why).about(Thing::vertex(v)).writes(tree.parent))
}

pub fn number_leaves(now: &Change) -> Option<Press> {
    let Shunting { tree, leaves, .. } = now.handles();
    let all = now.all(leaves);
    let odd = (1..all.len().saturating_sub(1)).step_by(2);
    let nth = now.choose(odd, |&nth| [node_thing(now, tree.nodes, all[nth])], |&nth| all[nth] < now.names.graph.n())?;
    let what = say!(
        "The leaves are numbered from left to right, all but the first and the last. Number {nth} is {leaf}: it is odd, so the first round will remove it.",
        nth = number("leaf number", nth),
        leaf = node(now, tree, all[nth]),
    );
    let why = "a leaf will take its parent with it, so two side by side must not go together. Taking the odd ones, first the left children and then the right, still halves the tree in each round.";
    let press = Press::new(what, why)
        .lights(all.iter().take(24).map(|&leaf| node_thing(now, tree.nodes, leaf)).filter(|_| all.len() <= 24));
    Some(press.about(node_thing(now, tree.nodes, all[nth])).writes(leaves))
}

fn shunted(now: &Sight, before: &Sight) -> Vec<usize> {
    let Shunting { tree, leaves, .. } = now.handles();
    let has_left =
        |&leaf: &usize| before.get(tree.parent, leaf).flatten().is_some() && now.get(tree.parent, leaf) == Some(None);
    now.all(leaves).into_iter().filter(has_left).collect()
}

pub fn which_leaves(now: &Sight, before: &Sight) -> Option<Question> {
    let (Shunting { tree, .. }, side) =
        (now.find()?, [(LEFT, "left"), (RIGHT, "right")].into_iter().find(|side| side.0 == now.title())?.1);
    let gone = shunted(now, before);
    Some(Question {
        kind: "shunt",
        prompt: format!(
            "It is the {side} children’s turn. Which leaves are shunted now? Click each of them in the shrinking tree."
        ),
        subject: None,
        view: Some(TREES),
        answer: Answer::All(gone.iter().map(|&leaf| node_thing(now, tree.nodes, leaf)).collect()),
        reason: format!(
            "A leaf goes now if its number is odd and it is a {side} child. That is true of {}, in green. No two such \
             leaves have the same or adjacent parents, so the shunts do not collide.",
            if gone.len() == 1 { "one".into() } else { gone.len().to_string() }
        ),
    })
}

pub fn shunt(now: &Change) -> Option<Press> {
    let Shunting { tree, boruvka, .. } = now.handles();
    let (was, weight, is_left) = (now.before.all(tree.parent), now.before.all(tree.weight), now.title() == LEFT);
    let family = |leaf: usize| {
        let parent = was[leaf]?;
        Some([leaf, parent, now.before.get(tree.child[usize::from(is_left)], parent)??, was[parent]?])
    };
    let thing = |id: usize| node_thing(now, tree.nodes, id);
    let cases = shunted(now, &now.before).into_iter().filter_map(family);
    let merit = |&[leaf, parent, sibling, _]: &[usize; 4]| {
        (weight[parent].min(weight[sibling]) > Weight::LEAST, [leaf, sibling].map(|id| id < now.names.graph.n()))
    };
    let [leaf, parent, sibling, above] = now.choose(cases, |case| [case[0], case[1]].map(thing), merit)?;
    let (light, heavy) = (weight[parent].min(weight[sibling]), weight[parent].max(weight[sibling]));
    let what = say!(
        "Round {round} {renumbers}[shunts|shunt] each odd leaf that is a {side} child: it goes, with its parent. For {leaf} and {parent}, one edge of {new} replaces the {heavy} and the {light}.",
        renumbers = (now.number_of(ROUND) > Some(1)).then_some("renumbers the leaves, and "),
        round = given(now.number_of(ROUND)?),
        side = if is_left { "left" } else { "right" },
        leaf = node(now, tree, leaf),
        parent = node_mention(now, tree.nodes, parent),
        new = now
            .value(tree.weight, sibling)
            .marked(Mark::Picked)
            .lighting(now.names.edge_weighing(heavy).map(Thing::edge)),
        heavy = now.weight(heavy, Some(Mark::Picked)),
        light = now.weight(light, None),
    );
    let merges = [leaf, parent].map(|gone| tree.nodes.len + gone - usize::from(gone > tree.root));
    let why = say!(
        "a path through there needs only the heavier edge. The second tree, the [Borůvka tree], records the edges that go: at {first}, {leaf} joins {parent}’s group by the {own}, and at {second} that group joins {target}’s by the lighter edge, {light}.",
        target = node_mention(now, tree.nodes, if weight[sibling] < weight[parent] { sibling } else { above }),
        first = node_mention(now, boruvka.nodes, merges[0]),
        second = node_mention(now, boruvka.nodes, merges[1]),
        leaf = node_mention(now, tree.nodes, leaf),
        parent = node_mention(now, tree.nodes, parent),
        own = now.weight(weight[leaf], None),
        light = now.weight(light, None),
    );
    let parts = merges.into_iter().flat_map(|merge| boruvka.child.map(|side| now.get(side, merge).flatten())).flatten();
    let press = Press::new(what, why).lights([sibling, above].into_iter().chain(merges).chain(parts).map(thing));
    Some(
        press
            .about(thing(leaf))
            .writes(tree.weight)
            .gloss(Mark::Picked, "the new edge")
            .gloss(Mark::Former, "an edge that has gone"),
    )
}

pub fn rounds(now: &Change) -> Press {
    let Shunting { tree, .. } = now.handles();
    let what = say!(
        "{rounds} {go} the same way, and the given tree shrinks from {before} to {after}.",
        rounds = count("repeats", now.clues.repeats, "more round"),
        go = agree(now.clues.repeats, "goes", "go"),
        before = count("nodes before", now.before.entries(tree.parent).count() + 1, "node"),
        after = number("nodes left", now.entries(tree.parent).count() + 1),
    );
    Press::new(
        what,
        "each round takes out half the numbered leaves in a few steps, and adds only a few levels to the Borůvka tree.",
    )
    .writes(tree.parent)
}

pub fn join(now: &Change) -> Option<Press> {
    let (Shunting { boruvka, .. }, graph) = (now.handles(), &now.names.graph);
    let (u, v) = match followed(now) {
        Some(edge) => (edge.u, edge.v),
        None => {
            let u = now.choose(graph.edges().map(|edge| edge.u), |&u| [Thing::vertex(u)], |_| ())?;
            let distance = |v: usize| Some(now.distance(Thing::vertex(v))).filter(|&it| it <= 8 && v != u);
            (u, (0..graph.n()).max_by_key(|&v| distance(v))?)
        }
    };
    let (path, heaviest) = path_in_given_tree(now, u, v)?;
    let (halves, common) = path_in_boruvka_tree(now, u, v)?;
    let weight = halves.concat().into_iter().filter_map(|id| now.get(boruvka.weight, id)).max()?;
    let what = say!(
        "The last two leaves merge into the root, and the Borůvka tree is whole. Between {u} and {v}, its heaviest edge is {weight}, just as in the given tree.",
        u = now.vertex(u),
        v = now.vertex(v),
        weight = now.weight(weight, Some(Mark::Heaviest)),
    );
    let kept: Vec<_> =
        halves.concat().into_iter().filter_map(|id| now.names.edge_weighing(now.get(boruvka.weight, id)?)).collect();
    let first_missing = |edges: &[usize], from: &[usize], words: fn(Sentence) -> Sentence| {
        let edge = edges.iter().find(|edge| !from.contains(edge))?;
        Some(words(now.weight(Weight::decode(now.names.rank(*edge) as i32), None)))
    };
    let why = say!(
        "a shunt records the lighter of its two edges, and leaves the heavier in place. So a path can lose an edge{lost} or gain one{gained} only if it also has a heavier one, and its heaviest never changes.",
        lost = first_missing(&path, &kept, |weight| say!(" (here the {weight})", weight)),
        gained = first_missing(&kept, &path, |weight| say!(" (here the {weight})", weight)),
    );
    let nodes = halves.concat().into_iter().chain([common]).map(|id| node_thing(now, boruvka.nodes, id));
    let press = Press::new(what, why)
        .marks([Thing::edge(heaviest)], Mark::Heaviest)
        .marks(path.into_iter().map(Thing::edge), Mark::Picked);
    Some(
        press.lights(nodes).about(Thing::vertex(u)).writes(boruvka.parent).gloss(Mark::Picked, "the path between them"),
    )
}
