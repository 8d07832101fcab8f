//! Thresholds, deaths, the k-Min filter and a k-Min tree.

use super::filter_forest::{Judged, judged};
use super::groups;
use super::phase_one::group_name;
use super::views::{FILTER_FOREST, k_min_of};
use crate::algorithms::pettie_ramachandran::boruvka_a::{CHOOSE, DEPTH, Layer};
use crate::algorithms::pettie_ramachandran::find_k_min::{K_MIN_FILTER, KEEP};
use crate::algorithms::pettie_ramachandran::lists::{Life, Lists};
use crate::algorithms::pettie_ramachandran::observer::{Death, at_threshold, deaths};
use crate::algorithms::sampling::observer::short_list;
use crate::algorithms::sampling::{Call, FILTER, RETURN};
use crate::explanation::Change;
use crate::graph::EntityId;
use crate::lessons::question::edges_in_words;
use crate::lessons::sampling::questions::{is_it_heavy, which_are_heavy};
use crate::lessons::sampling::views::INPUT;
use crate::lessons::{Answer, Ask, Exercise, Question};
use crate::primitives::edge_lists::Weight;
use crate::prose::ordinal;

pub const ALL: &[Ask] = &[
    (KEEP, threshold),
    (CHOOSE, |now| why_dead(now, &Vec::from_iter(at_threshold(now).into_iter().map(|seat| (seat, 0))))),
    (CHOOSE, picks),
    (DEPTH, who_dies),
    (DEPTH, |now| {
        let k = now.latest::<Layer>()?.lists.k;
        let cause = |(seat, death)| match death {
            Death::DeadRoot(_) => Some((seat, 1)),
            Death::Crowded(ahead) => (ahead.len() == k).then_some((seat, 2)),
        };
        why_dead(now, &Vec::from_iter(deaths(now).into_iter().filter_map(cause)))
    }),
    (K_MIN_FILTER, is_it_wanted),
    (RETURN, k_min_tree),
    (FILTER, is_it_heavy),
    (FILTER, which_are_heavy),
];

pub const EXERCISE: Exercise = Exercise {
    grid: (5, 3, 0),
    settings: &["k=3"],
    needs: &["death-at-threshold", "death-by-root", "death-by-depth", "k-min-heavy-edge"],
    moves: &[("threshold", 1), ("picks", 1), ("dies", 1), ("why-dead", 3), ("heavy", 1), ("k-min", 1), ("filter", 1)],
};

fn threshold(now: &Change) -> Option<Question> {
    let lists: Lists = now.latest()?;
    let seats = (0..lists.seats().len).filter(|&seat| now.get(lists.threshold, seat) < Some(Weight::INFINITE));
    let (seat, v) = now.choose(
        seats.filter_map(|seat| Some((seat, now.get(lists.vertex, seat)?))),
        |it| [EntityId::vertex(it.1)],
        |_| (),
    )?;
    let kept = short_list(now, lists, seat);
    let weights: Vec<Weight> = kept
        .iter()
        .rev()
        .take(2)
        .filter_map(|&arc| now.get(lists.graph.weight, arc))
        .chain([Weight::INFINITE])
        .collect();
    let prompt = format!(
        "{} lists only its k = {} lightest edges. What does its threshold become?",
        now.names.vertex(v),
        lists.k
    );
    let reason = format!(
        "It lists {}. The threshold is the lightest weight that it leaves out.",
        edges_in_words(now, kept.iter().map(|&arc| now.names.arcs[arc].edge))
    );
    let answer = Answer::weight(now, now.get(lists.threshold, seat)?, &weights);
    Some(Question::new("threshold", INPUT, prompt, answer, reason).about(EntityId::vertex(v)))
}

/// Only in the first step, where every vertex is live and has its lightest edge.
fn picks(now: &Change) -> Option<Question> {
    let Layer { hook, .. } = now.latest().filter(|_| now.find_all::<Layer>().count() == 1)?;
    Question::which_edges(now, "Each vertex", &Vec::from_iter(now.entries(hook).map(|it| it.1)), &groups(now), INPUT)
}

fn who_dies(now: &Change) -> Option<Question> {
    let Layer { lists, depth, .. } = now.latest()?;
    let deaths = deaths(now);
    let k = lists.k;
    // Which end lists an edge cannot be seen in the picture.
    if deaths.is_empty() || deaths.iter().any(|death| matches!(&death.1, Death::Crowded(before) if before.len() < k)) {
        return None;
    }
    let objection = |v: usize| {
        let seat = now.holding(lists.vertex, v).pop();
        match (deaths.iter().find(|death| Some(death.0) == seat), seat.and_then(|seat| now.get(depth, seat)?)) {
            (Some((_, Death::DeadRoot(_))), _) => "has hooks that lead to a dead vertex".into(),
            (Some(_), _) => format!("has {k} or more ahead of it"),
            (_, Some(ahead)) => format!("has only {ahead} ahead of it"),
            _ => "was dead already".into(),
        }
    };
    let prompt = format!("The live vertices have hooked, and k = {k}. Click each vertex or group that dies now.");
    let reason = "It dies if its hooks lead to the dead, or k are ahead of it: its parent, its siblings with lighter hooks, and those ahead of the parent.";
    let answer = Answer::vertices(deaths.iter().filter_map(|death| now.get(lists.vertex, death.0)), &groups(now));
    Question::new("dies", INPUT, prompt, answer, reason.into()).of_each_vertex(now, &objection)
}

/// Of seats, each with its cause.
fn why_dead(now: &Change, dying: &[(usize, usize)]) -> Option<Question> {
    let Layer { lists, .. } = now.latest()?;
    let groups = groups(now);
    let named = dying.iter().filter_map(|&(seat, cause)| Some((now.get(lists.vertex, seat)?, cause)));
    let (v, right) = now.choose(named, |it| groups.entities(it.0), |it| it.1)?;
    let options = ["No edge below its threshold", "Its hooks lead to the dead", "k others are ahead of it"];
    let reason = [
        "It lists no edge below its threshold, so it cannot even hook.",
        "It can hook, but its hooks end at a vertex that is dead.",
        "It can hook, and to a live vertex, but lighter edges already join k vertices there.",
    ];
    let prompt = format!("{} is about to die, with k = {}. Why?", group_name(now, &groups, v), lists.k);
    let answer = Answer::Choice { options: options.map(String::from).into(), right };
    Some(Question::new("why-dead", INPUT, prompt, answer, reason[right].into()).about(EntityId::vertex(v)))
}

fn is_it_wanted(now: &Change) -> Option<Question> {
    let wants_heavy = now.holding(now.latest::<Lists>()?.life, Life::Live).len().is_multiple_of(2);
    let Judged { edge, is_gone, way, most, .. } = judged(now, wants_heavy)?;
    let name = now.names.weighted_edge(edge);
    let prompt = format!("Does the filter take {name} off the lists? Read the weights {way} in the filter forest.");
    let reason = format!("The heaviest of them is {}, and an edge goes only if it is heavier.", now.names.weight(most));
    let question = Question::new("heavy", FILTER_FOREST, prompt, Answer::Yes(is_gone), reason);
    Some(question.about(EntityId::edge(edge)))
}

fn k_min_tree(now: &Change) -> Option<Question> {
    let (v, tree) = k_min_of(now).filter(|_| now.find_all::<Call>().count() == 1)?;
    let objection = |edge| {
        tree.iter()
            .position(|&own| own == edge)
            .map_or("is not among them".into(), |nth| format!("is the {}", ordinal(nth + 1)))
    };
    let prompt =
        format!("Phase 1 has found every k-Min tree. Click the {} edges of {}’s.", tree.len(), now.names.vertex(v));
    let reason = format!(
        "Prim’s algorithm always takes the lightest edge out of its tree so far: {}.",
        edges_in_words(now, tree.iter().copied())
    );
    Question::new("k-min", INPUT, prompt, Answer::Edges(tree.clone()), reason)
        .about(EntityId::vertex(v))
        .of_each_edge(now, &objection)
}
