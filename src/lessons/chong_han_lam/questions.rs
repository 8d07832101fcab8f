//! Which sets a phase reads, what a threshold becomes, which list is dropped, and which edges stay.

use super::memory::{input_arc, named_list, threshold, trees};
use super::views::GRAPH;
use super::worker::Worker;
use crate::algorithms::chong_han_lam::observer::{half_edges, own_process};
use crate::algorithms::chong_han_lam::process::{CONSTRUCT, DELIVER, Fate, HALF, LENGTH, READ, THRESHOLD, TRUNCATE};
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::explanation::Change;
use crate::graph::EntityId;
use crate::lessons::{Answer, Ask, Exercise, Question};
use crate::primitives::edge_lists::Weight;
use crate::prose::{count, list};
use crate::sets::walk;

/// A longer list does not fit under the picture.
const LONGEST_SHOWN: usize = 7;

pub const ALL: &[Ask] = &[
    (CONSTRUCT, copied),
    (READ, sets),
    (LENGTH, merged_threshold),
    (HALF, half_edge),
    (THRESHOLD, |now| cut(now, Fate::OverThreshold)),
    (TRUNCATE, |now| cut(now, Fate::Truncated)),
    (DELIVER, first_set),
];

pub const EXERCISE: Exercise = Exercise {
    grid: (3, 3, 4),
    settings: &[],
    needs: &["half-edge", "threshold-removal", "truncation"],
    moves: &[("list", 1), ("picks", 1), ("sets", 2), ("threshold", 2), ("half-edge", 1), ("cut", 3)],
};

fn edges(it: &Worker, slots: &[usize]) -> Vec<usize> {
    slots.iter().map(|&slot| it.now.names.arcs[it.arc(slot)].edge).collect()
}

fn copied(now: &Change) -> Option<Question> {
    let it = Worker::new(now).filter(|it| it.phase.i > 1 && it.team.done == 0)?;
    let is_short = |slot: &usize| now.get(it.process.threshold, *slot) < Some(Weight::INFINITE);
    let slot = it.nearest(now.holding(it.process.fate, Fate::Listed).into_iter().filter(is_short), |_| ())?;
    let kept = edges(&it, &walk(&now.all(it.process.next), slot));
    let v = it.owner(slot);
    let i = it.phase.i;
    let prompt = format!("Process {i} copies some of the edges of {} into a list. Click them.", now.names.vertex(v));
    let reason = format!("It serves trees of fewer than {} vertices, so it needs the {} lightest.", 1 << i, kept.len());
    let objection = |edge| if kept.contains(&edge) { "is copied" } else { "is not copied there" }.into();
    Question::new("list", GRAPH, prompt, Answer::Edges(kept.clone()), reason)
        .about(EntityId::vertex(v))
        .of_each_edge(now, &objection)
}

fn sets(now: &Change) -> Option<Question> {
    let Phase { i, j, from, to } =
        Worker::new(now).filter(|it| it.phase.i > 2 && it.team.done == 0 && it.team.variant.has_clock())?.phase;
    let name = |(first, last): (usize, usize)| list((first..=last).map(|k| format!("B{k}")), 9);
    let mut ranges: Vec<(usize, usize)> = (1..i).map(|last| (1, last)).take(to + 1).collect();
    ranges.extend((from > 0).then_some((from + 1, to)));
    let right = ranges.iter().position(|&range| range == (from + 1, to))?;
    let prompt = format!("Process {i} starts its phase {j}. Which sets does it read now?");
    let reason = format!(
        "After {} it is {} short of its own. A phase takes in half of that, rounded up.",
        count(from, "set"),
        i - from
    );
    Some(Question::new(
        "sets",
        GRAPH,
        prompt,
        Answer::Choice { options: ranges.into_iter().map(name).collect(), right },
        reason,
    ))
}

fn merged_threshold(now: &Change) -> Option<Question> {
    let it = Worker::new(now)?;
    let was = now.before.all(it.process.threshold);
    let changed = now
        .holding(it.process.fate, Fate::Listed)
        .into_iter()
        .filter(|&slot| now.get(it.process.threshold, slot) != Some(was[slot]));
    let slot = it.nearest(changed, |&slot| was[slot] < Weight::INFINITE)?;
    let slots = named_list(now, it.process, slot);
    let (mut parts, mut weights): (Vec<Weight>, Vec<Weight>) = (Vec::new(), Vec::new());
    for &slot in &slots {
        parts.extend(Some(was[slot]).filter(|h| !parts.contains(h)));
        weights.extend(now.get(it.process.weight, slot));
    }
    let (least, v) = (threshold(now, it.process, &slots), it.home(slot));
    let prompt = format!(
        "Process {} has merged lists into one at {}. Their thresholds were {}. What is that of the merged list?",
        it.level(),
        now.names.vertex(v),
        list(parts.iter().map(|&h| now.names.weight(h)), 6),
    );
    let reason =
        "It is the least of them: an edge of that weight is missing from one of the parts, and so from the whole.";
    parts.extend(weights.pop().into_iter().chain(weights.first().copied()));
    Some(
        Question::new("threshold", GRAPH, prompt, Answer::weight(now, least, &parts), reason.into())
            .about(EntityId::vertex(v)),
    )
}

fn half_edge(now: &Change) -> Option<Question> {
    let it = Worker::new(now)?;
    let is_dropped = |&slot: &usize| now.get(it.process.fate, slot) == Some(Fate::WithHalfEdge);
    let arc = now.names.arcs[it.arc(it.nearest(half_edges(now, it.process).into_iter().filter(is_dropped), |_| ())?)];
    let [near, far] = [arc.from, arc.to].map(|v| now.names.vertex(v));
    let prompt = format!(
        "{} is a new forest edge. Process {} no longer has it at {far}, but still has it at {near}. Which list does it drop for that?",
        now.names.weighted_edge(arc.edge),
        it.level(),
    );
    let ends = [arc.from.min(arc.to), arc.from.max(arc.to)].map(|v| format!("The one at {}", now.names.vertex(v)));
    let answer =
        Answer::Choice { options: [&ends[..], &["Neither".into()]].concat(), right: usize::from(arc.from > arc.to) };
    let reason = format!(
        "The one at {near}, which holds the half edge. Its ways out are heavier than that edge, and {far}’s side has lighter ones."
    );
    Some(Question::new("half-edge", GRAPH, prompt, answer, reason).about(EntityId::edge(arc.edge)))
}

fn cut(now: &Change, fate: Fate) -> Option<Question> {
    let it = Worker::new(now)?;
    let slot = it.victim(fate)?;
    let mut slots = named_list(now, it.process, slot);
    slots.retain(|&slot| now.before.get(it.process.fate, slot) == Some(Fate::Listed));
    let inset = it.inset(it.home(slot), threshold(&now.before, it.process, &slots)).group("", it.entries(&slots, None));
    (slots.len() <= LONGEST_SHOWN).then_some(())?;
    slots.retain(|&slot| now.get(it.process.fate, slot) == Some(Fate::Listed));
    let kept = edges(&it, &slots);
    let level = it.level();
    let known = it.team.done + it.phase.to;
    let (task, reason) = match fate {
        Fate::Truncated => (
            format!("has taken in the sets up to B{known}, and cuts this list to length"),
            format!(
                "Trees have {} vertices or more, and the aim is {}. So {} will do, the lightest.",
                1_u64 << known,
                1_u64 << level,
                count(kept.len(), "edge")
            ),
        ),
        _ => (
            "applies the threshold to this list".into(),
            "Only an edge below the threshold is sure to have no lighter one missing.".into(),
        ),
    };
    let prompt = format!("Process {level} {task}. Click the edges that stay in it, if any.");
    let objection = |edge| if kept.contains(&edge) { "stays" } else { "is not among those that stay" }.into();
    let question = Question::new("cut", GRAPH, prompt, Answer::Edges(kept.clone()), reason);
    question.about(EntityId::vertex(it.home(slot))).inset(inset).of_each_edge(now, &objection)
}

fn first_set(now: &Change) -> Option<Question> {
    let process = own_process(now).filter(|_| now.number_of(PROCESS) == Some(1))?;
    let slots = now.holding(process.fate, Fate::Listed).into_iter();
    let arcs: Vec<usize> = slots.filter_map(|slot| input_arc(now, process, slot)).collect();
    Question::which_edges(now, "For B1, each vertex", &arcs, &trees(&now.before), GRAPH)
}
