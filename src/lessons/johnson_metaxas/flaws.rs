//! Components that hook on after their B-lists have stopped being enough.

use super::memory::{components, trees};
use super::sub_phase;
use super::views::GRAPH;
use crate::algorithms::johnson_metaxas::flaws::{NO_REST, SHORT_LISTS, WAKE};
use crate::algorithms::johnson_metaxas::sub_phase::{HOOK, PLUG, PROMOTE, SubPhase, TRUNCATE};
use crate::algorithms::johnson_metaxas::{Growth, INITIALIZE, RESET, SELECT, SUB_PHASE, State};
use crate::explanation::{Change, Explanation, given, say};
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::{WrongChoice, lightest_ways_out, missed_edge, wrong_edge, wrong_forest};
use crate::lessons::{CodeLine, Example, FlawLesson};
use crate::scene::Mark;

pub const ALL: &[FlawLesson] = &[WITH_SHORT_LISTS, WITHOUT_REST];

const HOOKING: Revision = Revision::Reason(
    HOOK,
    "this time that is its lightest way out, so the edge is in the forest ([cut property]). But nothing in this run makes sure of it.",
);
const PLUGGING: Revision = Revision::Reason(
    PLUG,
    "a list goes behind the [twin] of its own hook. If the parent has set that twin aside, the list has to wait until the phase ends.",
);
const TRUNCATING: Revision = Revision::Reason(
    TRUNCATE,
    "a list keeps at most B − counter edges, and a component whose list is empty takes itself to be finished.",
);
const HALF_OF_B: &str = "this run copies only half of the B edges that the paper copies, so a list may run out before its component has B members.";

const WITH_SHORT_LISTS: FlawLesson = FlawLesson {
    flaw: SHORT_LISTS,
    example: Example {
        name: SHORT_LISTS.name,
        title: "Flawed: short B-lists, B = 4",
        about: "With only half of its B edges, a component hooks along an edge inside it.",
        pictured_at: "Phase 1/Sub-phase 2/Hook",
        vertices: "H 30 15, J 60 0, K 0 15, L 60 30",
        edges: "H J 1, H K 2, H L 3, J L 4",
        settings: &["flaw=short-lists", "B=4"],
    },
    intro: "In a [phase], each [component] merges along the edges of its [B-list] until it has B members. In this run, a B-list starts with only half of the B edges.",
    revisions: &[
        Revision::Text(INITIALIZE, "copy only half of the B = {B} lightest edges"),
        Revision::Reason(INITIALIZE, HALF_OF_B),
        Revision::Text(SELECT, "  copy half of the {B} lightest again"),
        Revision::Reason(SELECT, HALF_OF_B),
        HOOKING,
        PLUGGING,
        TRUNCATING,
    ],
    wrong_move,
    wrong_result: |now| wrong_forest(now, now.handles::<Growth>().mark),
    remedy: "With the safeguard, a list lasts until its component has B members, and the component then rests.",
    ..FlawLesson::PLAIN
};

const WITHOUT_REST: FlawLesson = FlawLesson {
    flaw: NO_REST,
    example: Example {
        name: NO_REST.name,
        title: "Flawed: no rest, B = 4",
        about: "A component goes on hooking when it should rest, and closes a cycle.",
        pictured_at: "Phase 1/Sub-phase 2/Hook",
        vertices: "H 36 18, J 8 0, K 0 18, L 8 36, M 68 0, P 68 36",
        edges: "H J 1, H K 2, H L 3, H M 4, H P 5, M P 6",
        settings: &["flaw=no-rest", "B=4"],
    },
    intro: "In a [phase], each [component] merges along the edges of its [B-list] until it has B members, and is then [promoted]. In this run it does not rest then, but goes on hooking.",
    revisions: &[
        Revision::Reason(RESET, "the counter will show when a component has grown as far as its B-list was meant for."),
        Revision::Reason(SUB_PHASE, "every active component hooks in each of them."),
        HOOKING,
        PLUGGING,
        Revision::Text(PROMOTE, "    count; promote if {B} have merged"),
        Revision::Tell(PROMOTE, promote),
        Revision::Reason(
            PROMOTE,
            "a component is promoted once its counter, or the length of its list, shows that it has B members.",
        ),
        Revision::AddAfter(
            PROMOTE,
            CodeLine::narrated(
                "    go on all the same, counting from 1",
                WAKE,
                GRAPH,
                wake,
                "The component acts as if a new phase had begun, but it gets no new B-list. One whose list has more \
                 than B² nodes still rests, since the steps that follow could not handle that list.",
            ),
        ),
        TRUNCATING,
    ],
    remedy: "With the safeguard, a promoted component rests until the phase ends, and then gets a new B-list from all its edges.",
    ..WITH_SHORT_LISTS
};

fn promote(now: &Change) -> Option<Explanation> {
    let it @ SubPhase { growth, .. } = now.handles();
    let components = components(now, growth);
    let is_about_to_wake =
        |&(v, length): &(usize, usize)| length <= it.longest() && now.get(growth.counter, v) >= Some(growth.b);
    let roots = now.entries(it.length).filter(is_about_to_wake);
    let Some((v, _)) = now.choose(roots, |&(v, _)| components.entities(v), |_| ()) else {
        return sub_phase::promote(now);
    };
    let what = say!(
        "{who} adds up its members’ counters and gets {sum}. That reaches B = {b}, so it is [promoted].",
        who = components.name(now, v),
        sum = now.value(growth.counter, v),
        b = given(growth.b),
    );
    Some(components.focus(Explanation::new(what, "").writes(growth.counter).gloss(Mark::Finished, "promoted"), v))
}

fn wake(now: &Change) -> Option<Explanation> {
    let growth @ Growth { state, .. } = now.handles();
    let components = components(now, growth);
    let woken = now.before.holding(state, State::Promoted).into_iter();
    let woken = woken.filter(|&v| now.get(state, v) == Some(State::Active));
    let v = now.choose(woken, |&v| components.entities(v), |_| ())?;
    let what = say!(
        "{who} ought to rest now. Instead it sets its counter back to {one}, and will go on hooking from the same B-list.",
        who = components.name(now, v),
        one = now.value(growth.counter, v),
    );
    let why = "this is the flaw. The list was only meant to last for B members, and the edges that were set aside are still missing from it.";
    Some(components.focus(Explanation::new(what, why).writes(growth.counter), v))
}

fn wrong_move(now: &Change) -> Option<Explanation> {
    match now.title() {
        HOOK => wrong_hook(now),
        TRUNCATE => early_finish(now),
        _ => None,
    }
}

fn wrong_hook(now: &Change) -> Option<Explanation> {
    let SubPhase { growth, choice, .. } = now.find()?;
    let components = components(now, growth);
    let wrong = WrongChoice::among(now, &trees(now, growth).leaders, now.entries(choice).map(|(_, arc)| arc))?;
    let v = components.leaders[wrong.v];
    let what = say!(
        "{who} hooks along {edge}, the first edge in its B-list. {objection}",
        who = components.name(now, v),
        edge = wrong_edge(now, wrong.edge),
        objection = wrong.objection(now),
    );
    // To the list, a member that waits is still outside.
    let lost = lightest_ways_out(now, &components.leaders)[v]
        .filter(|&lost| now.names.rank(lost) < now.names.rank(wrong.edge));
    let why = match lost {
        Some(lost) => say!("the lighter {lost} was set aside, so it is not in that list.", lost = now.edge(lost)),
        None => "the edge’s other arc is not in that list, so it cannot tell that the edge lies inside.".into(),
    };
    Some(components.focus(Explanation::new(what, why).writes(choice), v))
}

fn early_finish(now: &Change) -> Option<Explanation> {
    let growth @ Growth { state, .. } = now.find()?;
    let components = components(now, growth);
    let ways_out = lightest_ways_out(now, &trees(now, growth).leaders);
    let done = now.before.holding(state, State::Active).into_iter().filter(|&v| now.get(state, v) == Some(State::Done));
    let (v, edge) =
        now.choose(done.filter_map(|v| Some((v, ways_out[v]?))), |&(v, _)| components.entities(v), |_| ())?;
    let what = say!(
        "{who} has come to the end of its B-list, and takes itself to be finished. That is a mistake: {edge} still leads out.",
        who = components.name(now, v),
        edge = missed_edge(now, edge),
    );
    Some(components.focus(Explanation::new(what, "that edge is not in the list.").writes(state), v))
}
