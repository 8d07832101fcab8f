//! Edge-plugging where all the children of a parent want the same place.

use crate::algorithms::blocks::flaws::{FIRST_ARC, lost_arcs};
use crate::algorithms::blocks::{HOOK, PLUG, Plugging};
use crate::explanation::{Change, Explanation, say};
use crate::graph::EntityId;
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::collision;
use crate::lessons::{Example, FlawLesson};
use crate::machine::Conflict;

pub const FLAWS: &[FlawLesson] = &[FlawLesson {
    flaw: FIRST_ARC,
    example: Example {
        name: FIRST_ARC.name,
        title: "Flawed: one place for all children",
        about: "Two children plug in at the same place, and the machine stops.",
        pictured_at: "Hook",
        vertices: "A 20 0, B 0 24, C 40 24",
        edges: "A B 1, A C 2",
        settings: &["flaw=first-arc"],
    },
    intro: "Each vertex keeps its [arcs|arc] in a [ring], and the rings are to become one. This run tries the obvious way: every child plugs in after the first arc of its parent’s ring.",
    revisions: &[
        Revision::Reason(
            HOOK,
            "the twin would be a place that this child has to itself. But this run does not use it.",
        ),
        Revision::Text(PLUG, "plug in after the parent’s first arc"),
        Revision::Tell(PLUG, plug),
    ],
    wrong_move: |now| lost_arc(now).filter(|_| now.title() == PLUG),
    clash,
    wrong_result: lost_arc,
    remedy: "With the safeguard, each child plugs in after the [twin] of its own hook, which no other child touches.",
}];

/// The arc after which a child wants to plug in.
fn socket(now: &Change, child: usize) -> Option<usize> {
    let Plugging { lists, hook, .. } = now.handles();
    now.before.get(lists.first, now.names.arcs[now.get(hook, child)??].to)?
}

fn plug(now: &Change) -> Option<Explanation> {
    let Plugging { lists, hook, .. } = now.handles();
    let (v, arc) = now.choose(now.entries(hook), |&(v, _)| [EntityId::vertex(v)], |_| ())?;
    let what = say!(
        "{arc} swaps successors with {socket}, the first arc of its parent’s ring. Every child does the same, in one step.",
        arc = now.arc(arc),
        socket = now.arc(socket(now, v)?),
    );
    let why = "swapping two successors joins two rings, as long as no other child changes either of them.";
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).writes(lists.next))
}

fn clash(now: &Change, conflict: &Conflict) -> Option<Explanation> {
    let (arc, &[one, other, ..]) = (conflict.cell.index, &conflict.processors[..]) else { return None };
    let [child, owner] = if socket(now, one) == Some(arc) { [one, other] } else { [other, one] };
    let wish = match socket(now, owner) == Some(arc) {
        true => say!(
            "{one} and {other} both want to plug in after {arc}.",
            one = now.vertex(one),
            other = now.vertex(other),
            arc = now.arc(arc)
        ),
        false => say!(
            "{child} wants to plug in after {arc}, which is also the hook by which {owner} plugs in.",
            child = now.vertex(child),
            owner = now.vertex(owner),
            arc = now.arc(arc)
        ),
    };
    let what = say!("{wish} So they {collision}", wish, collision = collision(now, conflict));
    Some(Explanation::new(what, "an arc has only one successor, and each of them wants to set it."))
}

fn lost_arc(now: &Change) -> Option<Explanation> {
    let arc = now.choose(lost_arcs(now), |&arc| [EntityId::arc(arc)], |_| ())?;
    let what = match now.title() {
        PLUG => say!("The children plug in, and {arc} is left outside the root’s ring.", arc = now.arc(arc)),
        _ => say!("Done, and wrong: {arc} is not in its root’s ring.", arc = now.arc(arc)),
    };
    let why = "two children wrote the same cell. This model allows that, but only one of the two writes lands.";
    Some(Explanation::new(what, why).about(EntityId::arc(arc)).writes(now.handles::<Plugging>().lists.next))
}
