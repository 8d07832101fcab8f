//! The pseudocode, with the reason for each line.

use super::motion;
use super::narration;
use super::views::GRAPH;
use crate::algorithms::boruvka;
use crate::lessons::{Citation, CodeLine};

const CONTRACT: Citation = Citation::procedure("Poon–Ramachandran’s Contract", "4").borrowed();

pub const LINES: &[CodeLine] = &[
    CodeLine::narrated(
        "make each vertex a component",
        boruvka::PREPARE,
        GRAPH,
        narration::prepare,
        "Each edge is stored twice, as an arc in the list of each of its ends, and the two arcs point at each other \
         as twins. With a processor for every arc, nobody has to walk along a list. Loops can never be in a forest, \
         so they go now.",
    )
    .citing(CONTRACT.at("step 1")),
    CodeLine::heading("repeat ⌈log n⌉ = {rounds} rounds", boruvka::ROUND)
        .folding(2, GRAPH, narration::rounds)
        .citing(CONTRACT.at("step 2")),
    CodeLine::narrated(
        "  pick the lightest edge out",
        boruvka::MINIMUM,
        GRAPH,
        narration::minimum,
        "The lightest edge that leaves a component is in the minimum spanning forest: that is the cut property. \
         The arcs of a list find their minimum by pointer jumping, each looking 1, 2, 4, … places ahead, in \
         O(log n) time. Equal weights are told apart by their order in the input.",
    )
    .scripted(motion::minimum)
    .citing(CONTRACT.at("step 2a")),
    CodeLine::narrated(
        "  hook along that edge",
        boruvka::HOOK,
        GRAPH,
        narration::hook,
        "Each component names the one across its lightest edge as its parent. Weights only fall along a chain of \
         hooks, so the chain can close only where two components chose the very same edge. One machine step.",
    )
    .scripted(motion::hook)
    .citing(CONTRACT.at("step 2a")),
    CodeLine::narrated(
        "  give each tree of hooks a root",
        boruvka::ROOTS,
        GRAPH,
        narration::roots,
        "Every group of hooks has exactly one pair that chose each other. Making the one with the smaller number a \
         root turns the group into a tree. Asking \"who is my parent's parent?\" would make siblings read one cell \
         together, so each asks the twin of its own arc. One machine step.",
    )
    .scripted(motion::roots)
    .citing(CONTRACT.at("step 2a")),
    CodeLine::narrated(
        "  splice each list into the parent’s",
        boruvka::PLUG,
        GRAPH,
        narration::plug,
        "A child splices its list in right after the twin of its hook arc. No two children share that twin, so a \
         whole tree of lists becomes one in a single step, however deep or bushy it is. This is Johnson and \
         Metaxas's edge-plugging.",
    )
    .scripted(motion::plug)
    .citing(CONTRACT.at("step 2b")),
    CodeLine::narrated(
        "  tell every arc its root’s name",
        boruvka::RENAME,
        GRAPH,
        narration::rename,
        "The arcs cannot all read the root's name from one cell, so the name travels along the merged list by \
         pointer jumping, in O(log n) time. Each arc then tells its twin, and so learns about both its ends.",
    )
    .citing(CONTRACT.at("step 2c")),
    CodeLine::narrated(
        "  drop the edges that lead nowhere new",
        boruvka::DROP,
        GRAPH,
        narration::drop_internal,
        "An edge with both ends in one component is in the forest already or would close a cycle. Pointer jumping \
         skips whole runs of them in O(log n) time. Every component with an edge merged with another, so at most \
         half are left, and ⌈log n⌉ rounds are always enough. See Claim 5.",
    )
    .scripted(motion::contract)
    .citing(CONTRACT.at("step 2c")),
    CodeLine::narrated(
        "collect the forest’s edges",
        boruvka::COLLECT,
        GRAPH,
        |_| None,
        "A prefix sum over the marks gives each forest edge its place in the answer. In all, ⌈log n⌉ rounds of \
         O(log n) time make O(log² n). The later papers are about getting rid of that second factor.",
    )
    .citing(CONTRACT.at("step 4")),
];
