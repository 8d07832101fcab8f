//! A vertex that trusts its list beyond its threshold.

use super::groups;
use super::phase_one::group_name;
use crate::algorithms::forest::Forest;
use crate::algorithms::pettie_ramachandran::boruvka_a::{CHOOSE, Layer};
use crate::algorithms::pettie_ramachandran::flaws::PAST_THRESHOLD;
use crate::algorithms::pettie_ramachandran::observer::is_in_sample;
use crate::explanation::{Change, Explanation, given, say};
use crate::graph::EntityId;
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::{WrongChoice, wrong_edge, wrong_forest};
use crate::lessons::{Example, FlawLesson};
use crate::scene::Mark;

pub const ALL: &[FlawLesson] = &[FlawLesson {
    flaw: PAST_THRESHOLD,
    example: Example {
        name: PAST_THRESHOLD.name,
        title: "Flawed: past the threshold",
        about: "A group hooks along an edge that is not below its threshold, and closes a cycle.",
        pictured_at: "Call/Phase 1/Call/Borůvka-A 3/Choose",
        vertices: "C 0 0, D 0 30, E 50 0, G 50 30",
        edges: "C D 1, E G 2, C E 3, C G 4",
        settings: &["flaw=past-threshold", "levels=3", "contract=8"],
    },
    intro: "Each vertex lists only its k lightest edges, and notes the first weight that it leaves out as its [threshold]. In this run it hooks along the first edge of its list, whatever its threshold is.",
    revisions: &[Revision::Text(CHOOSE, "  hook, whatever the threshold")],
    wrong_move,
    wrong_result: |now| wrong_forest(now, now.handles::<Forest>().0),
    remedy: "With the safeguard, a vertex dies when it lists nothing below its threshold, and leaves the rest to Phase 2.",
    ..FlawLesson::PLAIN
}];

fn wrong_move(now: &Change) -> Option<Explanation> {
    let Layer { lists, hook, label, .. } = now.latest().filter(|_| now.title() == CHOOSE)?;
    let (groups, threshold) = (groups(now), now.all(lists.threshold));
    let past: Vec<_> = now.entries(hook).filter(|&(seat, _)| now.get(label, seat) >= Some(threshold[seat])).collect();
    let wrong =
        WrongChoice::among(now, &groups.leaders, past.iter().map(|&(_, arc)| arc)).filter(|_| !is_in_sample(now));
    let is_told = |arc: usize| {
        wrong.as_ref().is_none_or(|it| (now.names.arcs[arc].from, now.names.arcs[arc].edge) == (it.v, it.edge))
    };
    let (seat, arc) = now.choose(past.into_iter().filter(|it| is_told(it.1)), |it| [EntityId::arc(it.1)], |_| ())?;
    let (v, edge) = (now.get(lists.vertex, seat)?, now.names.arcs[arc].edge);
    let (who, limit) = (group_name(now, &groups, v), given(now.names.weight(threshold[seat])));
    let what = match wrong {
        Some(wrong) => say!(
            "{who} hooks along {edge}, which is not below its threshold of {limit}. {objection}",
            who,
            edge = wrong_edge(now, edge),
            limit,
            objection = wrong.objection(now),
        ),
        None => say!(
            "{who} hooks along {edge}, which is not below its threshold of {limit}. It cannot know whether that is its lightest way out.",
            who,
            edge = now.edge(edge).marked(Mark::Picked),
            limit,
        ),
    };
    let why = "from that weight up its list has gaps. It may lack a lighter way out, or the arc that would show an edge to be inside.";
    Some(groups.focus(Explanation::new(what, why).writes(hook), v))
}
