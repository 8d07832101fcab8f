//! Which leaves go and what they leave, a path's maximum, and the edges that narrated line the tree.

use super::query::{followed, path_in_boruvka_tree, path_in_given_tree};
use super::trees::{node_entity, node_mention, shunts};
use super::views::{GRAPH, TREES};
use crate::algorithms::verify::queries::ANCESTORS;
use crate::algorithms::verify::shunting::{LEFT, RECORD, RIGHT, Shunting, Shunts};
use crate::algorithms::verify::{COMPARE, Verdict};
use crate::explanation::Change;
use crate::graph::EntityId;
use crate::lessons::{Answer, Ask, Exercise, Question};
use crate::primitives::edge_lists::Weight;

pub const ALL: &[Ask] =
    &[(RECORD, which_leaves), (LEFT, replacement), (RIGHT, replacement), (ANCESTORS, maximum), (COMPARE, violations)];

pub const EXERCISE: Exercise = Exercise {
    grid: (4, 2, 1),
    settings: &[],
    needs: &["violation"],
    moves: &[("shunt", 3), ("replace", 3), ("maximum", 1), ("violation", 1)],
};

fn which_leaves(now: &Change) -> Option<Question> {
    let Shunting { tree, .. } = now.find()?;
    let Shunts { is_right, .. } = now.find()?;
    let side = if is_right { "right" } else { "left" };
    let cases = shunts(now, &now.before);
    let all = cases.iter().map(|case| node_entity(now, tree.nodes, case.leaf)).collect();
    let prompt = format!(
        "It is the {side} children’s turn. Which leaves are shunted now? Click each of them in the shrinking tree."
    );
    let reason = format!(
        "A leaf goes now if its number is odd and it is a {side} child. That is true of {}, in green. No two such \
         leaves have the same or adjacent parents, so the shunts do not collide.",
        if cases.len() == 1 { "one".into() } else { cases.len().to_string() }
    );
    Some(Question::new("shunt", TREES, prompt, Answer::Nodes { all, leaders: Vec::new() }, reason))
}

fn replacement(now: &Change) -> Option<Question> {
    let nodes = now.find::<Shunting>()?.tree.nodes;
    let cases = shunts(now, &now.before).into_iter().filter(|case| case.heavy > Weight::LEAST);
    let case = cases.max_by_key(|case| (case.light > Weight::LEAST, case.own > Weight::LEAST))?;
    let [leaf, parent, sibling, above] =
        [case.leaf, case.parent, case.sibling, case.above].map(|id| node_mention(now, nodes, id).text);
    let prompt = format!(
        "The leaf {leaf} and its parent {parent} go, and one edge joins {sibling} to {above}. What does it weigh? A bare edge weighs −∞."
    );
    let reason = format!(
        "A path from {sibling} to {above} used the edges {} and {}, and only the heavier matters. The leaf’s own edge is on no such path.",
        now.names.weight(case.heavy),
        now.names.weight(case.light),
    );
    let question =
        Question::new("replace", TREES, prompt, Answer::weight(now, case.heavy, &[case.light, case.own]), reason);
    Some(
        [case.leaf, case.parent, case.sibling, case.above]
            .into_iter()
            .fold(question, |it, id| it.about(node_entity(now, nodes, id))),
    )
}

fn maximum(now: &Change) -> Option<Question> {
    let (edge, weights) = (followed(now)?, now.find::<Shunting>()?.boruvka.weight);
    let on_path =
        path_in_boruvka_tree(now, edge.u, edge.v)?.0.concat().into_iter().filter_map(|node| now.get(weights, node));
    let mut others: Vec<Weight> = on_path.filter(|&weight| weight > Weight::LEAST).collect();
    let most = *others.iter().max()?;
    let [u, v] = [edge.u, edge.v].map(|end| now.names.vertex(end));
    others.truncate(3);
    others.splice(0..0, now.all(weights).into_iter().filter(|&weight| weight > most).min());
    let prompt =
        format!("In the Borůvka tree, follow the path from the leaf {u} to the leaf {v}. What is its heaviest weight?");
    let reason = format!(
        "The path climbs from both leaves until they meet, and its heaviest weight is {}. So is that of the path in the given tree.",
        now.names.weight(most)
    );
    let question = Question::new("maximum", TREES, prompt, Answer::weight(now, most, &others), reason);
    Some(question.about(EntityId::vertex(edge.u)).about(EntityId::vertex(edge.v)))
}

fn violations(now: &Change) -> Option<Question> {
    let all = now.flagged(now.find::<Verdict>()?.light);
    let tree = now.names.graph.tree.as_ref()?;
    let objection = |id: usize| {
        let edge = now.names.graph.edge(id);
        match path_in_given_tree(now, edge.u, edge.v).filter(|_| !tree[id]) {
            Some((_, heaviest)) => format!("has {} as the heaviest on its path", now.names.weighted_edge(heaviest)),
            None => "closes no cycle with the tree".into(),
        }
    };
    let prompt = "Click each edge outside the tree that proves that the tree is not minimum. There may be none.";
    let reason = "Such an edge is lighter than the heaviest on its path, so swapping the two gives a lighter tree.";
    Question::new("violation", GRAPH, prompt.into(), Answer::Edges(all), reason.into()).of_each_edge(now, &objection)
}
