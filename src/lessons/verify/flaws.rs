//! Shunting with no turns, and along the heavier edge.

use super::query::path_in_boruvka_tree;
use super::trees::{Shunt, node_entity, node_in_words, node_mention, shunts};
use super::views::TREES;
use crate::algorithms::verify::binary_tree::ROOT;
use crate::algorithms::verify::shunting::flaws::{BOTH, BOTH_SIDES, BothSides, HEAVIER_EDGE, changed_maxima};
use crate::algorithms::verify::shunting::{JOIN, LEFT, NUMBER, RECORD, RIGHT, Shunting};
use crate::explanation::{Change, Explanation, Sentence, say};
use crate::graph::EntityId;
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::collision;
use crate::lessons::{CodeLine, Example, FlawLesson};
use crate::machine::{Conflict, Word};
use crate::primitives::edge_lists::Weight;
use crate::scene::Mark;

pub const ALL: &[FlawLesson] = &[WITHOUT_TURNS, ALONG_THE_HEAVIER];

const ROOTING: Revision = Revision::Reason(
    ROOT,
    "the tree will shrink from its leaves upwards. That needs an up and a down, which an [Euler tour] finds.",
);

const WITHOUT_TURNS: FlawLesson = FlawLesson {
    flaw: BOTH_SIDES,
    example: Example {
        name: BOTH_SIDES.name,
        title: "Flawed: both sides at once",
        about: "Left and right leaves go together, two shunts write one cell, and the machine stops.",
        pictured_at: "Round 1/Record~2",
        vertices: "A 0 0, C 25 0, D 25 25, E 50 0, F 75 0, G 100 0",
        edges: "A C 2, C D 4, C E 1, E F 5, F G 3",
        settings: &["flaw=both-sides"],
    },
    intro: "The tree is to shrink by [shunts|shunt], each of which takes out a leaf and its parent. In this run, left and right leaves do not take turns.",
    revisions: &[
        ROOTING,
        Revision::Reason(
            NUMBER,
            "two odd leaves never share a parent. But a left one and a right one can have adjacent parents.",
        ),
        Revision::Remove(LEFT),
        Revision::Remove(RIGHT),
        Revision::AddAfter(
            RECORD,
            CodeLine::narrated(
                "  shunt left and right ones at once",
                BOTH,
                TREES,
                both_sides,
                "This saves a step in each round, and is safe only if no two of the shunted parents are adjacent.",
            ),
        ),
    ],
    wrong_move: |now| {
        let lower = adjacent_parents(now).into_iter().next()?;
        let what = say!("{shunts} Only one of their two writes lands.", shunts = adjacent_shunts(now, lower)?);
        Some(Explanation::new(what, "each shunt counts on a node that the other takes away."))
    },
    clash,
    wrong_result: changed_maximum,
    remedy: "With the safeguard, the left leaves go first, and the right ones then see the tree as it has become.",
};

const ALONG_THE_HEAVIER: FlawLesson = FlawLesson {
    flaw: HEAVIER_EDGE,
    example: Example {
        name: HEAVIER_EDGE.name,
        title: "Flawed: the heavier edge",
        about: "A shunt contracts the wrong edge, and a path’s heaviest edge changes.",
        pictured_at: "Round 1/Record~2",
        vertices: "A 0 0, C 30 0, D 60 0",
        edges: "C D 1, A C 2",
        settings: &["flaw=heavier-edge"],
    },
    intro: "The tree is to be rebuilt as a [Borůvka tree], with the same heaviest edge on every path. In this run, a [shunt] contracts the heavier of its parent’s two edges.",
    revisions: &[
        ROOTING,
        Revision::Text(RECORD, "  record merges along the heavier edge"),
        Revision::Tell(RECORD, record_heavier),
        Revision::Tell(LEFT, keep_lighter),
        Revision::Tell(RIGHT, keep_lighter),
        Revision::Tell(JOIN, join),
    ],
    wrong_result: changed_maximum,
    remedy: "With the safeguard, a group saves its lightest way out, so no path that leaves it meets anything heavier.",
    ..FlawLesson::PLAIN
};

fn both_sides(now: &Change) -> Option<Explanation> {
    let what = "The odd leaves of both sides are [shunted|shunt] in one step: each goes, with its parent.";
    let why = "this time no two of those parents are adjacent, so the shunts do not meet.";
    Some(Explanation::new(what, why).writes(now.handles::<Shunting>().tree.parent))
}

/// The leaf that this step shunts together with that node, if any.
fn shunted_leaf(now: &Change, parent: usize) -> Option<usize> {
    let (Shunting { tree, .. }, BothSides(middles)) = now.find().zip(now.find())?;
    let side = middles.iter().position(|&middle| now.entries(middle).any(|(_, own)| own == parent))?;
    now.before.get(tree.child[side], parent)?
}

/// The shunted parents whose own parents are shunted too.
fn adjacent_parents(now: &Change) -> Vec<usize> {
    let Some((Shunting { tree, .. }, BothSides(middles))) = now.find().zip(now.find()) else { return Vec::new() };
    let mut is_shunted = vec![false; tree.nodes.len];
    middles.into_iter().flat_map(|middle| now.entries(middle)).for_each(|(_, parent)| is_shunted[parent] = true);
    let pairs = now.before.entries(tree.parent).filter(|&(node, above)| is_shunted[node] && is_shunted[above]);
    pairs.map(|(node, _)| node).collect()
}

fn adjacent_shunts(now: &Change, lower: usize) -> Option<Sentence> {
    let tree = now.handles::<Shunting>().tree;
    let upper = now.before.get(tree.parent, lower)??;
    let name = |id| node_mention(now, tree.nodes, id);
    Some(say!(
        "The shunt of {low} removes {lower}, while the shunt of {high} removes {upper} and moves {lower} up.",
        low = name(shunted_leaf(now, lower)?),
        high = name(shunted_leaf(now, upper)?),
        lower = name(lower),
        upper = name(upper),
    ))
}

fn clash(now: &Change, conflict: &Conflict) -> Option<Explanation> {
    let (nodes, lower) = (now.find::<Shunting>()?.tree.nodes, conflict.cell.index);
    let shunts = adjacent_shunts(now, lower)?;
    let what = say!("{shunts} So they {collision}", shunts, collision = collision(now, conflict));
    let why = "one leaf is a left child and the other a right child, and their parents are adjacent.";
    Some(Explanation::new(what, why).about(node_entity(now, nodes, lower)))
}

/// One between two real weights, if there is any.
fn told_shunt(now: &Change) -> Option<Shunt> {
    let nodes = now.handles::<Shunting>().tree.nodes;
    let merit = |it: &Shunt| (it.light > Weight::LEAST, it.heavy > Weight::LEAST);
    now.choose(shunts(now, &now.before), |it| [node_entity(now, nodes, it.parent)], merit)
}

fn record_heavier(now: &Change) -> Option<Explanation> {
    let (Shunting { boruvka, .. }, case) = (now.handles(), told_shunt(now)?);
    let name = |id| node_mention(now, boruvka.nodes, id);
    let what = say!(
        "Each odd leaf on one side makes two merges: {leaf} joins {parent}, and together they join {target} by their heavier way out, the {heavy}.",
        leaf = node_in_words(now, boruvka.nodes, case.leaf),
        parent = name(case.parent),
        target = name(case.target),
        heavy = now.weight(case.heavy, Some(Mark::Picked)),
    );
    let why = say!(
        "the [Borůvka tree] saves that weight above {parent}. A path from {parent} to {other} will meet it there, although in the given tree it leaves by the {light}.",
        parent = name(case.parent),
        other = name(if case.target == case.sibling { case.above } else { case.sibling }),
        light = now.weight(case.light, None),
    );
    let explanation = Explanation::new(what, why).about(node_entity(now, boruvka.nodes, case.leaf));
    Some(explanation.writes(boruvka.weight).gloss(Mark::Picked, "just recorded"))
}

fn keep_lighter(now: &Change) -> Option<Explanation> {
    let (Shunting { tree, .. }, case) = (now.handles(), told_shunt(now)?);
    let what = say!(
        "Each of those leaves is [shunted|shunt]: it goes, with its parent. Where {leaf} and {parent} were, only the lighter weight is left, the {light}.",
        leaf = node_in_words(now, tree.nodes, case.leaf),
        parent = node_mention(now, tree.nodes, case.parent),
        light = now.weight(case.light, Some(Mark::Picked)),
    );
    let why =
        say!("the {heavy} has been contracted, so no later merge can save it.", heavy = now.weight(case.heavy, None));
    let explanation = Explanation::new(what, why).about(node_entity(now, tree.nodes, case.leaf)).writes(tree.weight);
    Some(explanation.gloss(Mark::Picked, "the new edge").gloss(Mark::Former, "an edge that has gone"))
}

fn join(now: &Change) -> Option<Explanation> {
    let why = "every node is now a leaf of the Borůvka tree.";
    let parent = now.handles::<Shunting>().boruvka.parent;
    Some(Explanation::new("The last two leaves merge into the root.", why).writes(parent))
}

fn changed_maximum(now: &Change) -> Option<Explanation> {
    let Shunting { boruvka, .. } = now.handles();
    let changed = changed_maxima(now, &now.names.graph);
    let (edge, found) = now.choose(changed, |&(edge, _)| [EntityId::edge(edge)], |(_, found)| found.is_some())?;
    let ends = now.names.graph.edge(edge);
    let what = say!(
        "Done, and wrong: between {u} and {v} the given tree has only the {own}, but {found}.",
        u = now.vertex(ends.u),
        v = now.vertex(ends.v),
        own = now.weight(Weight::decode(now.names.rank(edge) as i32), Some(Mark::Picked)),
        found = found.map_or("the Borůvka tree has no path".into(), |weight| {
            say!(
                "the heaviest on their path in the Borůvka tree is {weight}",
                weight = now.weight(weight, Some(Mark::Wrong))
            )
        }),
    );
    let why = "the two trees no longer agree, so an edge between these two could be judged wrongly.";
    let path = found.and_then(|_| path_in_boruvka_tree(now, ends.u, ends.v));
    let nodes = path.into_iter().flat_map(|(halves, common)| halves.concat().into_iter().chain([common]));
    let explanation = Explanation::new(what, why).lights(nodes.map(|id| node_entity(now, boruvka.nodes, id)));
    let explanation = explanation.about(EntityId::vertex(ends.u)).writes(boruvka.parent);
    Some(explanation.gloss(Mark::Picked, "the path between them").gloss(Mark::Wrong, "the wrong maximum"))
}
