//! Borůvka's algorithm where siblings read one cell.

use super::views::leaders;
use crate::algorithms::boruvka::ROOTS;
use crate::algorithms::boruvka::flaws::PARENTS_PARENT;
use crate::explanation::{Change, Explanation, say};
use crate::lessons::components::Components;
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::collision;
use crate::lessons::{Example, FlawLesson};
use crate::machine::Conflict;

pub const ALL: &[FlawLesson] = &[FlawLesson {
    flaw: PARENTS_PARENT,
    example: Example {
        name: PARENTS_PARENT.name,
        title: "Flawed: the parent’s parent",
        about: "Two vertices read their parent’s cell at once, and the machine stops.",
        pictured_at: "Round 1/Hook",
        vertices: "A 0 20, B 30 0, C 60 20",
        edges: "A B 1, B C 2",
        settings: &["flaw=parents-parent"],
    },
    intro: "Each [component] will [hook] to a parent, and has to find out whether that parent has hooked back. In this run it simply reads its parent’s parent.",
    revisions: &[Revision::Text(ROOTS, "  find roots by the parent’s parent")],
    clash,
    remedy: "With the safeguard, each asks the [twin] of its own arc, which nobody else reads.",
    ..FlawLesson::PLAIN
}];

fn clash(now: &Change, conflict: &Conflict) -> Option<Explanation> {
    let components = Components::new(leaders(now, now.handles()));
    let what = say!(
        "{one} and {other} have both hooked to {parent}, and want to know its parent. So they {collision}",
        one = components.name(now, conflict.processors[0]),
        other = components.name(now, conflict.processors[1]),
        parent = components.name(now, conflict.cell.index),
        collision = collision(now, conflict),
    );
    Some(Explanation::new(what, "a parent can have any number of children, and it has only one such cell."))
}
