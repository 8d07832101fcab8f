//! Awerbuch and Shiloach's algorithm, as a lesson in what concurrent writes buy.

mod motion;
mod narration;
mod views;

use super::example::THREE_ROUNDS;
use super::{Chapter, CodeLine, Example, Lesson, Question};
use crate::algorithms;
use crate::algorithms::awerbuch_shiloach::{BID, HOOK, ORDER, ROUND, SHORTCUT, STARS, Winners};
use crate::scene::Mark;
use views::{GRAPH, TREES};

const LONG_CHAIN: Example = Example {
    name: "long-chain",
    title: "A long chain",
    about: "A tree grows too deep to hook, and sits out until shortcuts have flattened it.",
    pictured_at: "Round 1/Hook",
    vertices: "A 0 0, B 25 0, C 50 0, D 75 0, E 100 0, F 100 30, G 75 30, H 50 30, I 25 30, J 0 30",
    edges: "A B 1, B C 2, C D 3, D E 4, E F 5, F G 6, I J 7, H I 8, G H 9, B I 10, C H 11, A J 12",
    settings: &[],
};

pub const AWERBUCH_SHILOACH: Lesson = Lesson {
    algorithm: &algorithms::awerbuch_shiloach::AWERBUCH_SHILOACH,
    title: "Awerbuch–Shiloach",
    about: "With concurrent writes, a star finds its lightest edge in one step: O(log n) time on the priority CRCW PRAM.",
    idea: "Borůvka’s idea on a stronger machine, where many may write to one cell.",
    chapter: Chapter::Boruvka,
    pictured_at: "Round 2/Shortcut",
    examples: &[
        LONG_CHAIN,
        THREE_ROUNDS.showing(
            "One of Borůvka’s examples, to compare: here a component picks its edge in one step.",
            "Round 2/Hook",
        ),
    ],
    example_of_old_addresses: Some(THREE_ROUNDS.name),
    code: CODE,
    views: views::ALL,
    glosses: &[
        (Mark::Pointer, "points at the parent"),
        (Mark::Group, "one tree"),
        (Mark::Hook, "the way that a star hooks"),
        (Mark::Waiting, "root of a tree that is no star"),
    ],
    questions: &[(BID, |now| Question::which_edge(now, &Vec::from_iter(now.entries(now.find::<Winners>()?.0)), GRAPH))],
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
};

const CODE: &[CodeLine] = &[
    CodeLine::narrated(
        "give lighter arcs lower processor ids",
        ORDER,
        GRAPH,
        narration::order,
        "The machine's priority is by processor id, and this turns it into priority by weight. The network used here takes \
         O(log² n) time; everything after it takes O(log n).",
    ),
    CodeLine::heading("repeat until nothing changes", ROUND).folding(2, GRAPH, narration::rounds),
    CodeLine::narrated(
        "  arcs out of a star write to its root",
        BID,
        GRAPH,
        narration::bid,
        "In a star every vertex points at the root, so each arc finds the root's cell at once. The write itself takes the \
         minimum, in one step. On EREW the same job takes log n steps, and the papers are about winning that factor back.",
    ).scripted(motion::bid),
    CodeLine::narrated(
        "  hook each star along the winner",
        HOOK,
        GRAPH,
        narration::hook,
        "The winner is the star's lightest outgoing edge, so it is in the forest. Two stars that chose the same edge point \
         at each other, and the first stays a root.",
    ).scripted(motion::hook),
    CodeLine::narrated(
        "  point at the grandparent",
        SHORTCUT,
        TREES,
        narration::shortcut,
        "Siblings read their parent's cell together, which needs concurrent reads. One jump cuts each tall tree's height by \
         a third or more, so the sum of all heights falls by a constant factor in each round.",
    ).scripted(motion::shortcut),
    CodeLine::narrated(
        "  find out which trees are stars",
        STARS,
        TREES,
        narration::stars,
        "A vertex at depth 2 or more tells its grandparent, all writing the same value. A tree that is no star sits the next \
         bidding out, so nobody waits for it to be flat.",
    ),
];
