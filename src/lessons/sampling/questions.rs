//! The forest of a sample, and the edges that it rules out.

use super::components;
use super::views::INPUT;
use crate::algorithms::boruvka::packed::Joined;
use crate::algorithms::sampling::observer::{edges_of, heavy_edges, input_edges, joined};
use crate::algorithms::sampling::{CALL, Call, Coins, FILTER, SampleForest};
use crate::algorithms::verify::Verdict;
use crate::explanation::Change;
use crate::graph::EntityId;
use crate::lessons::{Answer, Question};
use crate::machine::mix;
use crate::primitives::edge_lists::Weight;

/// What a picture with tinted groups needs said.
fn groups(now: &Change) -> &'static str {
    if joined(&now.before).is_empty() { "" } else { ", and a tinted group counts as one vertex" }
}

pub fn sample_forest(now: &Change) -> Option<Question> {
    let Call { problem, .. } = now.own().filter(|call: &Call| call.is_sample)?;
    let (forest, sample): (_, Vec<usize>) = (input_edges(now, problem.mark), edges_of(now, problem.graph).collect());
    let objection = |edge| match () {
        _ if forest.contains(&edge) => "joins two parts that no lighter edges of the sample join".into(),
        _ if sample.contains(&edge) => "closes a cycle with lighter edges of the sample".into(),
        _ => "is not in the sample".into(),
    };
    let prompt = format!(
        "The sample is the plain solid edges{}. Click the edges of its minimum spanning forest, F.",
        groups(now)
    );
    let reason = "F is made of sampled edges alone, even where a lighter edge was left out.";
    Question::new("sample", INPUT, prompt, Answer::Edges(forest.clone()), reason.into()).of_each_edge(now, &objection)
}

/// What F says of an edge of the sampled graph, to follow its name.
fn judgement(now: &Change, own: usize) -> Option<String> {
    let Verdict { heaviest, light } = now.own()?;
    let SampleForest(forest) = now.latest()?;
    Some(match now.names.edge_weighing(now.get(heaviest, own)?).map(|rival| now.names.weighted_edge(rival)) {
        _ if now.get(forest, own)? => "is in F itself".into(),
        None => "closes no cycle with F, so it is F-light, and stays".into(),
        Some(rival) if now.get(light, own)? => {
            format!("is lighter than {rival} on its path in F, so it is F-light, and stays")
        }
        Some(rival) => format!("is heavier than its whole path in F, up to {rival}, so it is F-heavy, and goes"),
    })
}

pub fn is_it_heavy(now: &Change) -> Option<Question> {
    let Verdict { heaviest, light } = now.own()?;
    let SampleForest(forest) = now.latest()?;
    let others = now.holding(forest, false).into_iter().filter(|&own| now.get(heaviest, own) > Some(Weight::LEAST));
    // Yes and no take turns from filter to filter, and the first sample decides which begins.
    let earlier = now.outline.spans[..now.span].iter().filter(|span| span.title == FILTER).count() as u64;
    let drawn =
        now.flagged(now.find_all::<Coins>().last()?.heads).into_iter().fold(0, |sum, edge| mix(sum, edge as u64));
    let wants_light = (earlier ^ drawn) % 2 == 1;
    let merit = |&own: &usize| {
        (
            now.get(light, own) == Some(wants_light),
            now.get(heaviest, own) < Some(Weight::INFINITE),
            mix(earlier, own as u64),
        )
    };
    let own = others.max_by_key(merit)?;
    let edge = now.origin(forest.domain, own)?;
    let name = now.names.weighted_edge(edge);
    let prompt = format!(
        "F is the gold edges{}. Is {name} F-heavy: the heaviest edge on a cycle that it closes with F?",
        groups(now)
    );
    let reason = format!("{name} {}.", judgement(now, own)?);
    Some(Question::new("heavy", INPUT, prompt, Answer::Yes(!now.get(light, own)?), reason).about(EntityId::edge(edge)))
}

pub fn which_are_heavy(now: &Change) -> Option<Question> {
    let SampleForest(forest) = now.latest()?;
    let heavy = heavy_edges(now).into_iter().filter_map(|own| now.origin(forest.domain, own)).collect();
    let objection = |edge| {
        let own = (0..forest.len()).find(|&own| now.origin(forest.domain, own) == Some(edge));
        own.and_then(|own| judgement(now, own)).unwrap_or("is not in this call".into())
    };
    let prompt =
        format!("F is the gold edges{}. Click each edge of this call that is F-heavy. There may be none.", groups(now));
    let reason = "An edge goes if F joins its ends by lighter edges alone.";
    Question::new("filter", INPUT, prompt, Answer::Edges(heavy), reason.into()).of_each_edge(now, &objection)
}

/// For a contraction of one round, whose picks can all be seen in one picture.
pub fn contraction(now: &Change) -> Option<Question> {
    let call = now.inside(CALL)?.span;
    let mut rounds = now.owners::<Joined>().filter(|(owner, _)| owner.span == call);
    let taken = input_edges(now, rounds.next().filter(|_| rounds.next().is_none())?.1.0);
    let groups = components(&now.before);
    let mut lightest: Vec<Option<usize>> = vec![None; groups.leaders.len()];
    for (arc, own) in now.names.arcs.iter().enumerate().filter(|(_, arc)| taken.contains(&arc.edge)) {
        let best = &mut lightest[groups.leaders[own.from]];
        *best = best.filter(|&best| now.names.rank(now.names.arcs[best].edge) < now.names.rank(own.edge)).or(Some(arc));
    }
    Question::which_edges(
        now,
        "Among this call’s edges, each vertex or group",
        &Vec::from_iter(lightest.into_iter().flatten()),
        &groups,
        INPUT,
    )
}
