//! What goes into a B-list and what stays there, who has to wait, and who is promoted.

use super::memory::{b_list, components};
use super::views::GRAPH;
use crate::algorithms::johnson_metaxas::sub_phase::{HOOK, PLUG, PROMOTE, SubPhase, TRUNCATE};
use crate::algorithms::johnson_metaxas::{Growth, INITIALIZE, SELECT, State};
use crate::explanation::Change;
use crate::graph::EntityId;
use crate::lessons::{Answer, Ask, Exercise, Question};
use crate::prose::count;
use crate::scene::views::ViewContext;
use crate::scene::views::inset::Inset;

pub const ALL: &[Ask] = &[
    (INITIALIZE, formed),
    (SELECT, formed),
    (HOOK, |now| Question::which_edge(now, &Vec::from_iter(now.entries(now.handles::<SubPhase>().choice)), GRAPH)),
    (HOOK, |now| {
        let arcs: Vec<usize> = now.entries(now.handles::<SubPhase>().choice).map(|it| it.1).collect();
        Question::which_edges(now, "Each component that is not resting", &arcs, &components(now, now.handles()), GRAPH)
    }),
    (PLUG, splice),
    (PROMOTE, promoted),
    (TRUNCATE, cut),
];

pub const EXERCISE: Exercise = Exercise {
    grid: (4, 3, 3),
    settings: &[],
    needs: &["promotion-by-counter", "multiple-edge", "later-phase"],
    moves: &[("list", 2), ("picks", 3), ("splice", 2), ("promoted", 2), ("cut", 2)],
};

fn arcs_of(context: &ViewContext, v: usize) -> Vec<usize> {
    let growth: Growth = context.handles();
    let nodes = b_list(context, growth, &context.all(growth.b_lists.next), v);
    nodes.into_iter().filter(|&node| !growth.b_lists.is_dummy(node)).collect()
}

fn edges(now: &Change, arcs: &[usize]) -> Vec<usize> {
    arcs.iter().map(|&arc| now.names.arcs[arc].edge).collect()
}

fn inset(now: &Change, v: usize) -> Inset {
    Inset::new(format!("{}’s B-list", now.names.vertex(v))).group("", now.entries_of(&arcs_of(&now.before, v), None))
}

fn formed(now: &Change) -> Option<Question> {
    let growth @ Growth { b, lists, .. } = now.find()?;
    let components = components(now, growth);
    let mut whole = vec![Vec::new(); lists.vertices.len];
    for (arc, _) in now.entries(lists.next) {
        whole[now.get(lists.from, arc)?].push(now.names.arcs[arc].edge);
    }
    let v = now.choose((0..whole.len()).filter(|&v| whole[v].len() > b), |&v| components.entities(v), |_| ())?;
    let (kept, who) = (edges(now, &arcs_of(now, v)), components.name(now, v));
    let objection = |edge: usize| match () {
        _ if kept.contains(&edge) => format!("is one of its {b} lightest"),
        _ if whole[v].contains(&edge) => format!("is not among its {b} lightest"),
        _ => "is not in its full list".into(),
    };
    let prompt = format!("{who} forms its B-list, with B = {b}. Click the edges that go into it.");
    let reason = format!("A B-list has the {b} lightest edges, each to a different neighbour.");
    let question = Question::new("list", GRAPH, prompt, Answer::Edges(kept.clone()), reason);
    question.about(EntityId::vertex(v)).of_each_edge(now, &objection)
}

fn splice(now: &Change) -> Option<Question> {
    let SubPhase { growth, choice, .. } = now.handles();
    let old = components(&now.before, growth);
    let waits = |v| now.get(growth.state, v) == Some(State::Waiting);
    let children = now.entries(choice).filter(|&(v, _)| waits(v) || now.get(growth.state, v) == Some(State::Merged));
    let is_active = |v: usize| now.before.get(growth.state, old.leaders[v]) == Some(State::Active);
    let children = children.filter(|&(_, arc)| is_active(now.names.arcs[arc].to));
    let (v, arc) = now.choose(children, |&(v, _)| old.entities(v), |&(v, _)| waits(v))?;
    let owner = old.leaders[now.names.arcs[arc].to];
    let twin = now.names.arc(now.get(growth.lists.twin, arc)?);
    let prompt = format!(
        "{} has hooked along {}. Can it splice its B-list into that of {} now?",
        old.name(now, v),
        now.names.weighted_edge(now.names.arcs[arc].edge),
        old.name(now, owner),
    );
    let verdict = if waits(v) { "is not, so it waits until the phase ends" } else { "is" };
    let reason =
        format!("Its place is just behind the twin of its hook, {twin}, which has to be in that list. It {verdict}.");
    Some(
        Question::new("splice", GRAPH, prompt, Answer::Yes(!waits(v)), reason)
            .about(EntityId::vertex(v))
            .inset(inset(now, owner)),
    )
}

fn promoted(now: &Change) -> Option<Question> {
    let SubPhase { growth: growth @ Growth { b, counter, state, .. }, length, .. } = now.handles();
    let components = components(now, growth);
    let counted = |v| now.get(counter, v).unwrap_or(0);
    let judged: Vec<usize> = now.entries(length).map(|(v, _)| v).collect();
    let all: Vec<usize> = judged.iter().copied().filter(|&v| now.get(state, v) == Some(State::Promoted)).collect();
    // A list's length cannot be seen in the picture.
    if judged.is_empty() || all.iter().any(|&v| counted(v) < b) {
        return None;
    }
    let objection =
        |v| if judged.contains(&v) { format!("counts {}", counted(v)) } else { "does not count now".into() };
    let prompt = format!(
        "Each active component counts the members that it has spliced in. Click each that is promoted now, with B = {b}. \
         There may be none."
    );
    let reason = format!(
        "It takes {b} members. A member is a component from the start of this phase, and one that waits is not counted."
    );
    Question::new("promoted", GRAPH, prompt, Answer::vertices(all, &components), reason).of_each_vertex(now, &objection)
}

fn cut(now: &Change) -> Option<Question> {
    let growth @ Growth { b, counter, state, .. } = now.handles();
    let components = components(now, growth);
    let shortened = now
        .holding(state, State::Active)
        .into_iter()
        .filter(|&v| arcs_of(now, v).len() < arcs_of(&now.before, v).len());
    let v = now.choose(shortened, |&v| components.entities(v), |_| ())?;
    let (kept, counted) = (edges(now, &arcs_of(now, v)), now.get(counter, v)?);
    let prompt = format!(
        "{} has counted {counted} of its B = {b} members, and cuts its B-list. Click the edges that stay.",
        components.name(now, v)
    );
    let reason = format!(
        "It lacks {}, and each edge brings at least one. So it keeps that many, the lightest.",
        count(b - counted, "member")
    );
    let objection = |edge| if kept.contains(&edge) { "stays" } else { "is not among those that stay" }.into();
    let question = Question::new("cut", GRAPH, prompt, Answer::Edges(kept.clone()), reason);
    question.about(EntityId::vertex(v)).inset(inset(now, v)).of_each_edge(now, &objection)
}
