//! The three decisions of a round.

use super::views::{GRAPH, leaders};
use crate::algorithms::boruvka::{self, Contraction, Status};
use crate::explanation::Change;
use crate::lessons::components::Components;
use crate::lessons::{Answer, Ask, Exercise, Question};
use crate::sets::distinct;

pub const ALL: &[Ask] = &[
    (boruvka::MINIMUM, |now| Question::which_edge(now, &Vec::from_iter(choices(now)), GRAPH)),
    (boruvka::MINIMUM, |now| {
        Question::which_edges(now, "Each component", &Vec::from_iter(choices(now).map(|it| it.1)), &before(now), GRAPH)
    }),
    (boruvka::ROOTS, roots),
    (boruvka::DROP, inside),
];

pub const EXERCISE: Exercise =
    Exercise { grid: (5, 2, 2), settings: &[], needs: &[], moves: &[("picks", 4), ("roots", 2), ("inside", 2)] };

fn choices(now: &Change) -> impl Iterator<Item = (usize, usize)> + use<> {
    now.entries(now.handles::<Contraction>().lightest)
}

fn before(now: &Change) -> Components {
    Components::new(leaders(&now.before, now.handles()))
}

fn roots(now: &Change) -> Option<Question> {
    let (state, components) = (now.handles::<Contraction>(), before(now));
    let all = now.holding(state.status, Status::Root);
    let parent = |v: usize| now.before.get(state.parent, v).unwrap_or(v);
    let objection = |v: usize| match now.names.vertex(parent(v)) {
        other if parent(parent(v)) != v => format!("points at {other}, which points elsewhere"),
        other if all.contains(&v) => format!("and {other} point at each other, and it comes first"),
        other => format!("and {other} point at each other, but {other} comes first"),
    };
    let prompt = "Each tree of hooks needs one root. Click each component that becomes a root. In a tie, the one whose \
                  root comes first in the input wins.";
    let reason = "Every tree of hooks has exactly one pair that chose each other, along its lightest edge.";
    let answer = Answer::vertices(all.iter().copied(), &components);
    Question::new("roots", GRAPH, prompt.into(), answer, reason.into()).of_each_vertex(now, &objection)
}

fn inside(now: &Change) -> Option<Question> {
    let Contraction { lists, mark, .. } = now.handles();
    let leaders = before(now).leaders;
    let dropped = now.before.entries(lists.next).filter(|&(arc, _)| now.get(lists.next, arc) == Some(None));
    let is_taken = |edge: usize| now.get(mark, edge) == Some(true);
    let spare = distinct(dropped.map(|(arc, _)| now.names.arcs[arc].edge).filter(|&edge| !is_taken(edge)));
    let objection = |id: usize| match now.names.graph.edge(id) {
        _ if is_taken(id) => "is in the forest".into(),
        _ if spare.contains(&id) => "now has both ends in one component".into(),
        edge if leaders[edge.u] == leaders[edge.v] => "was ruled out before".into(),
        _ => "still joins two components".into(),
    };
    let prompt = "The components have merged. Click each edge that is now ruled out for good.";
    let reason = "An edge inside a component, and not in the forest, would close a cycle.";
    spare.first()?;
    Question::new("inside", GRAPH, prompt.into(), Answer::Edges(spare.clone()), reason.into())
        .of_each_edge(now, &objection)
}
