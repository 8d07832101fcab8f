//! A process that trusts a list beyond its threshold.

use super::memory::{input_arc, process_name, set_name, trees};
use super::narration;
use crate::algorithms::chong_han_lam::linear::{SHRINK, Shrunk};
use crate::algorithms::chong_han_lam::observer::own_process;
use crate::algorithms::chong_han_lam::process::{DELIVER, Fate, NO_THRESHOLD, THRESHOLD, TRUNCATE};
use crate::algorithms::chong_han_lam::team::{Delivery, PROCESS};
use crate::algorithms::forest::Forest;
use crate::explanation::{Change, Explanation, say};
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::{WrongChoice, wrong_edge, wrong_forest};
use crate::lessons::{Example, FlawLesson};

pub const ALL: &[FlawLesson] = &[FlawLesson {
    flaw: NO_THRESHOLD,
    example: Example {
        name: NO_THRESHOLD.name,
        title: "Flawed: no threshold",
        about: "A process trusts an edge beyond its threshold, and closes a cycle.",
        pictured_at: "Clock/Process 2/Deliver",
        vertices: "Q 30 15, X 0 0, Y 0 30, Z 60 0, P 60 30",
        edges: "Q X 1, Q Y 2, Q Z 3, P Q 4, P Z 5",
        settings: &["flaw=no-threshold"],
    },
    intro: "Each [process] copies only the lightest edges of each vertex, and notes the first weight that it leaves out as a [threshold]. In this run, no edge is ever dropped for being over a threshold.",
    revisions: &[
        Revision::Remove(THRESHOLD),
        Revision::Reason(
            TRUNCATE,
            "a list keeps its lightest edges. In this run those may be over its threshold, where a lighter one may be missing.",
        ),
        Revision::Tell(SHRINK, shrink),
    ],
    wrong_move,
    wrong_result: |now| wrong_forest(now, now.handles::<Forest>().0),
    remedy: "With the safeguard, a list drops every edge that is not below its [threshold].",
    ..FlawLesson::PLAIN
}];

fn shrink(now: &Change) -> Option<Explanation> {
    let Some(Shrunk { lists, .. }) = now.own() else { return narration::shrink(now) };
    let what = "The stage ends: the lists of each tree are merged, and cut short.";
    Some(Explanation::new(what, "all the next stage’s processes start from these lists.").writes(lists.rank))
}

fn wrong_move(now: &Change) -> Option<Explanation> {
    let (process, level) = (own_process(now).filter(|_| now.title() == DELIVER)?, now.number_of(PROCESS)?);
    let trees = trees(&now.before);
    let arcs = now.holding(process.fate, Fate::Listed).into_iter().filter_map(|slot| input_arc(now, process, slot));
    let wrong = WrongChoice::among(now, &trees.leaders, arcs)?;
    let what = say!(
        "{process} delivers {edge} in {set}, as the lightest way out of {v}’s tree. {objection}",
        process = process_name(level),
        edge = wrong_edge(now, wrong.edge),
        set = set_name(level),
        v = now.vertex(wrong.v),
        objection = wrong.objection(now),
    );
    let why = "it was the lightest edge left in its list. But from its threshold up a list has gaps, which can hide a lighter way out, or that an edge lies inside.";
    let flags = now.find_all::<Delivery>().find(|it| it.level == level)?.arcs;
    Some(trees.focus(Explanation::new(what, why).writes(flags), wrong.v))
}
