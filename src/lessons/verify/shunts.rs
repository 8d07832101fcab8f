//! The shunts, and what each adds to the Borůvka tree.

use super::query::{followed, path_in_boruvka_tree, path_in_given_tree};
use super::trees::{Shunt, members, node_entity, node_in_words, node_mention, shunts};
use crate::algorithms::verify::shunting::{ROUND, Shunting, Shunts};
use crate::explanation::{Change, Explanation, Sentence, count, given, number, say, several};
use crate::graph::EntityId;
use crate::machine::Word;
use crate::primitives::edge_lists::Weight;
use crate::prose::agree;
use crate::scene::Mark;
use crate::scene::views::ViewContext;

fn side(now: &ViewContext) -> &'static str {
    if now.handles::<Shunts>().is_right { "right" } else { "left" }
}

/// One with real weights and real vertices, if there is any.
fn chosen(now: &Change) -> Option<Shunt> {
    let nodes = now.handles::<Shunting>().tree.nodes;
    let merit = |it: &Shunt| (it.light > Weight::LEAST, [it.leaf, it.sibling].map(|id| id < now.names.graph.n()));
    now.choose(shunts(now, &now.before), |it| [it.leaf, it.parent].map(|id| node_entity(now, nodes, id)), merit)
}

pub fn record(now: &Change) -> Option<Explanation> {
    let it @ Shunting { boruvka, .. } = now.handles();
    let case = chosen(now)?;
    let name = |id| node_mention(now, boruvka.nodes, id);
    let entity = |id| node_entity(now, boruvka.nodes, id);
    let group = |id: usize| match now.before.get(it.top, id) == Some(id) {
        true => name(id).into(),
        false => say!("the group of {name}", name = name(id)),
    };
    let merges = [case.leaf, case.parent].map(|gone| it.merge_of(gone));
    let what = say!(
        "{turn} each odd {side} leaf makes two merges: {leaf} joins {parent} by its {own}, and together they join {target} by their lighter way out, the {light}.",
        turn = match now.number_of(ROUND)? {
            1 => say!("In round 1,"),
            round => say!("Renumbered in round {round},", round = given(round)),
        },
        side = side(now),
        leaf = node_in_words(now, boruvka.nodes, case.leaf),
        parent = group(case.parent),
        target = group(case.target),
        own = now.weight(case.own, Some(Mark::Picked)),
        light = now.weight(case.light, Some(Mark::Picked)),
    );
    let why = say!(
        "the [Borůvka tree] saves these edges, under the new groups {first} and {second}. From leaf to leaf, it must show the same heaviest edge as the given tree. Saving the {heavy}, and not the lighter edge, would get {parent} to {target} wrong.",
        first = name(merges[0]),
        second = name(merges[1]),
        heavy = now.weight(case.heavy, None),
        parent = name(case.parent),
        target = name(case.target),
    );
    let parts = merges.into_iter().flat_map(|merge| boruvka.child.map(|side| now.get(side, merge).flatten())).flatten();
    let explanation =
        Explanation::new(what, why).lights([case.sibling, case.above].into_iter().chain(parts).map(entity));
    let explanation = explanation.gloss(Mark::Picked, "just recorded");
    Some(explanation.about(entity(case.leaf)).writes(boruvka.weight))
}

fn heaviest_recorded(now: &Change, u: usize, v: usize) -> Option<Weight> {
    let weight = now.handles::<Shunting>().boruvka.weight;
    let (halves, _) = path_in_boruvka_tree(now, u, v)?;
    halves.concat().into_iter().filter_map(|id| now.get(weight, id)).max()
}

pub fn remove(now: &Change) -> Option<Explanation> {
    let Shunting { tree, .. } = now.handles();
    let case = chosen(now)?;
    let name = |id| node_mention(now, tree.nodes, id);
    let entity = |id| node_entity(now, tree.nodes, id);
    let what = say!(
        "Each of those leaves is [shunted|shunt]: it goes, with its parent. Where {leaf} and {parent} were, one edge of {new} replaces the {heavy} and the {light}.",
        leaf = node_in_words(now, tree.nodes, case.leaf),
        parent = name(case.parent),
        new = now
            .value(tree.weight, case.sibling)
            .marked(Mark::Picked)
            .lighting(now.names.edge_weighing(case.heavy).map(EntityId::edge)),
        heavy = now.weight(case.heavy, Some(Mark::Picked)),
        light = now.weight(case.light, None),
    );
    let why = say!(
        "a path from {sibling} to {above} uses both edges, so only the heavier can matter to it. A path that ends at {parent} has what it needs in the Borůvka tree.",
        sibling = name(case.sibling),
        above = name(case.above),
        parent = name(case.parent),
    );
    let explanation = Explanation::new(what, why).about(entity(case.leaf)).writes(tree.weight);
    Some(explanation.gloss(Mark::Picked, "the heavier: stays"))
}

pub fn rounds(now: &Change) -> Explanation {
    let Shunting { tree, .. } = now.handles();
    let what = say!(
        "{rounds} {go} the same way, and the given tree shrinks from {before} to {after}.",
        rounds = count("repeats", now.story.repeats, "more round"),
        go = agree(now.story.repeats, "goes", "go"),
        before = count("nodes before", now.before.entries(tree.parent).count() + 1, "node"),
        after = number("nodes left", now.entries(tree.parent).count() + 1),
    );
    Explanation::new(
        what,
        "each round takes out half the numbered leaves in a few steps, and adds only a few levels to the Borůvka tree.",
    )
    .writes(tree.parent)
}

/// The edge that this node of the Borůvka tree saved, and the heavier one by which the path crosses its group's border.
fn outweighed(now: &Change, group: usize, path: &[usize], difference: &'static str) -> Option<Sentence> {
    let mut inside = members(now, group);
    inside.retain(|&id| id < now.names.graph.n());
    let crosses = |&&edge: &&usize| {
        let edge = now.names.graph.edge(edge);
        inside.binary_search(&edge.u).is_ok() != inside.binary_search(&edge.v).is_ok()
    };
    let heavy = path.iter().filter(crosses).map(|&edge| Weight::decode(now.names.rank(edge) as i32)).max()?;
    Some(say!(
        " This one {difference} {light} out of {group}, but takes the {heavy}.",
        difference,
        light = now.weight(now.get(now.handles::<Shunting>().boruvka.weight, group)?, None),
        group = if inside.len() > 3 {
            say!("a group")
        } else {
            say!("the group of {members}", members = several(inside.iter().map(|&v| now.vertex(v))))
        },
        heavy = now.weight(heavy, None),
    ))
}

/// Whether the path has another number of edges in the Borůvka tree, not counting those of −∞.
fn has_changed(now: &Change, u: usize, v: usize) -> Option<bool> {
    let weight = now.handles::<Shunting>().boruvka.weight;
    let (halves, _) = path_in_boruvka_tree(now, u, v)?;
    let saved = halves.concat().into_iter().filter(|&id| now.get(weight, id) != Some(Weight::LEAST)).count();
    Some(saved != path_in_given_tree(now, u, v)?.0.len())
}

pub fn join(now: &Change) -> Option<Explanation> {
    let Shunting { boruvka, .. } = now.handles();
    let graph = &now.names.graph;
    let (u, v) = match followed(now) {
        Some(edge) => (edge.u, edge.v),
        None => {
            let u = now.choose(graph.edges().map(|edge| edge.u), |&u| [EntityId::vertex(u)], |_| ())?;
            let distance = |v: usize| Some(now.distance(EntityId::vertex(v))).filter(|&it| it <= 8 && v != u);
            let near = (0..graph.n()).filter(|&v| distance(v).is_some()).take(30);
            (u, near.max_by_key(|&v| (has_changed(now, u, v), distance(v)))?)
        }
    };
    let (path, heaviest) = path_in_given_tree(now, u, v)?;
    let (halves, common) = path_in_boruvka_tree(now, u, v)?;
    let weight = heaviest_recorded(now, u, v)?;
    let what = say!(
        "The last two leaves merge into the root. Between {u} and {v}, the heaviest edge is {weight} in both trees.",
        u = now.vertex(u),
        v = now.vertex(v),
        weight = now.weight(weight, Some(Mark::Heaviest)),
    );
    let recorded = halves.concat();
    let edge_above = |id: usize| now.names.edge_weighing(now.get(boruvka.weight, id)?);
    let is_recorded = |edge: usize| recorded.iter().any(|&id| edge_above(id) == Some(edge));
    let lost =
        (0..boruvka.nodes.len).find(|&id| edge_above(id).is_some_and(|it| path.contains(&it) && !is_recorded(it)));
    let gained = recorded.iter().copied().find(|&id| edge_above(id).is_some_and(|edge| !path.contains(&edge)));
    let why = say!(
        "a group saves its lightest way out, so a path skips or adds that edge only if it also takes a heavier one.{lost}{gained}",
        lost = lost.and_then(|group| outweighed(now, group, &path, "skips the")),
        gained = gained.and_then(|group| outweighed(now, group, &path, "adds a")),
    );
    let nodes = recorded.into_iter().chain([common]).map(|id| node_entity(now, boruvka.nodes, id));
    let explanation = Explanation::new(what, why)
        .marks([EntityId::edge(heaviest)], Mark::Heaviest)
        .marks(path.into_iter().map(EntityId::edge), Mark::Picked);
    Some(
        explanation
            .lights(nodes)
            .about(EntityId::vertex(u))
            .writes(boruvka.parent)
            .gloss(Mark::Picked, "the path between them"),
    )
}
