//! The pseudocode of the five, with the reason for each line.

use super::{blocks, calls, circuits, ears, numbering, tree};
use crate::algorithms::chong_han_lam::team::CLOCK;
use crate::algorithms::corollaries as program;
use crate::algorithms::corollaries::definition::is_by_chong_han_lam;
use crate::algorithms::corollaries::preconditions::Precondition;
use crate::algorithms::corollaries::{biconnectivity as links, euler_circuit as euler};
use crate::algorithms::johnson_metaxas::{LABEL, PHASE};
use crate::explanation::{Change, Explanation};
use crate::lessons::CodeLine;

const fn line(
    text: &'static str,
    span: &'static str,
    tell: fn(&Change) -> Option<Explanation>,
    why: &'static str,
) -> CodeLine {
    CodeLine::narrated(text, span, 0, tell, why)
}

/// It has an explanation only if it fails, and then that is the story's last.
const fn check(text: &'static str, precondition: Precondition) -> CodeLine {
    let why = "Each vertex or edge knows by now whether it speaks against the graph. Prefix sums find the first that \
               does, and one peek tells the program. O(log n) time.";
    line(text, precondition.title(), |_| None, why)
}

const CALL: CodeLine = CodeLine::heading("connectivity:", program::connectivity::CONNECTIVITY);
const PHASES: CodeLine = line(
    "  merge components, in phases",
    PHASE,
    calls::merge,
    "Johnson and Metaxas's algorithm finds a spanning forest in O(log^1.5 n) time, with each edge's place in the input \
     as its weight. Its own lesson tells what a phase does.",
)
.shown_if(|settings| !is_by_chong_han_lam(settings));
const PROCESSES: CodeLine = line(
    "  merge components, by log n processes",
    CLOCK,
    calls::merge,
    "Chong, Han and Lam's algorithm finds a spanning forest in O(log n) time, with each edge's place in the input as \
     its weight. Its own lesson tells how the processes overlap.",
)
.shown_if(is_by_chong_han_lam);
const NAMES: CodeLine = line(
    "  label each component",
    LABEL,
    calls::label,
    "Each arc goes on from its twin if it is in the forest, and otherwise from itself. That makes one ring of each \
     component, and pointer jumping finds its least name. O(log n) time.",
);

const SPAN: CodeLine = CodeLine::heading("find a spanning tree", program::tree::SPANNING_TREE).calling(0, tree::span);
const CONNECTED: CodeLine = check("stop if the graph is in pieces", Precondition::OneComponent);
const TOUR: CodeLine = line(
    "root it, by an Euler tour",
    program::tree::TOUR,
    tree::tour,
    "The tour crosses each tree edge twice, and passes each arc of any other edge at its vertex. So every edge has two \
     places in one list, and what lies between them tells of its subtree or its cycle. O(log n) time.",
);
const PREORDER: CodeLine = line(
    "number the vertices in preorder",
    program::tree::PREORDER,
    tree::preorder,
    "Each arc that leads down counts 1, and prefix sums add them up. A subtree's numbers are then consecutive, and an \
     ancestor's is less than its descendants'. O(log n) time.",
);
const REACH: CodeLine = line(
    "find each subtree’s low and high",
    program::tree::REACH,
    tree::reach,
    "Windows of 2, 4, 8, … places are combined from those half as wide, and each range reads the two that just cover \
     it. No two ranges share an end, so no two read one cell. O(log n) time. Tarjan and Vishkin.",
);
const BRIDGES: CodeLine = check("stop at a bridge", Precondition::NoBridge);
const ANCESTORS: CodeLine = line(
    "find the top of each cycle",
    program::tree::ANCESTORS,
    tree::ancestors,
    "Nobody climbs the tree, which may be deep, and where many would meet. The lowest common ancestor is the least \
     number on a range of the tour. The same pass finds the two branches under it. O(log n) time.",
);
const LINK_BRANCHES: CodeLine = line(
    "link the branches at each top",
    program::ears::LINK_BRANCHES,
    ears::link_branches,
    "Any order by tops gives ears, but some may be closed. In a biconnected graph the links connect all the tree edges, \
     and so each branch can be reached from one that an earlier ear has used. One sort makes the links' lists.",
);
const FOLLOW_BRANCHES: CodeLine =
    CodeLine::heading("span the links by a forest", program::ears::FOLLOW_BRANCHES).calling(0, ears::follow_links);
const ORDER_EARS: CodeLine = line(
    "sort the non-tree edges: one ear each",
    program::ears::ORDER_EARS,
    ears::order,
    "The key is the top's number, and then the link's place in a tour of the forest of links. O(log n) time and one \
     sort. Maon, Schieber and Vishkin; Miller and Ramachandran.",
);
const JOIN_EARS: CodeLine = line(
    "put each tree edge in its first ear",
    program::ears::JOIN_EARS,
    ears::join,
    "An edge with an end in a subtree either leaves it, or has its top inside and so comes later. With no bridge, the \
     least ear in the subtree is therefore the first whose cycle has the edge above it. O(log n) time.",
);

pub const BICONNECTIVITY: &[CodeLine] = &[
    SPAN,
    TOUR,
    PREORDER,
    REACH,
    line(
        "link across each edge between branches",
        links::LINK_ACROSS,
        blocks::link_across,
        "Linking every two edges of every cycle would take too many links. Two rules make at most one for each edge, \
         and still chain the tree edges of each cycle. This one joins its two sides. One step.",
    ),
    line(
        "link upwards where a subtree escapes",
        links::LINK_UPWARDS,
        blocks::link_upwards,
        "This rule chains each side of a cycle. A subtree escapes if its low is below its parent's number, or its high \
         is past its parent's subtree. One step.",
    ),
    CodeLine::heading("group the linked tree edges", links::FOLLOW_LINKS).calling(0, blocks::follow_links),
    line(
        "put each other edge in a block",
        links::BLOCKS,
        blocks::assign,
        "A vertex's label reaches its arcs by prefix sums, since they cannot all read one cell. A loop is a block by \
         itself. O(log n) time.",
    ),
    line(
        "find where two blocks meet",
        links::CUT_VERTICES,
        blocks::cut_vertices,
        "Each vertex compares the least and the greatest label on its arcs, loops aside. O(log n) time.",
    ),
    CALL,
    PHASES,
    PROCESSES,
    NAMES,
];

pub const EARS: &[CodeLine] = &[
    SPAN,
    CONNECTED,
    TOUR,
    PREORDER,
    REACH,
    BRIDGES,
    ANCESTORS,
    LINK_BRANCHES,
    FOLLOW_BRANCHES,
    ORDER_EARS,
    JOIN_EARS,
    CALL,
    PHASES,
    PROCESSES,
    NAMES,
];

pub const ORIENTATION: &[CodeLine] = &[
    SPAN,
    CONNECTED,
    TOUR,
    PREORDER,
    REACH,
    BRIDGES,
    ANCESTORS,
    line(
        "direct each non-tree edge",
        program::orientation::DIRECT,
        ears::direct,
        "An edge outside the tree closes one cycle, and its direction is that cycle's. One step.",
    ),
    line(
        "each tree edge follows its highest cycle",
        program::orientation::FOLLOW_CYCLES,
        ears::follow_cycles,
        "A range minimum finds the edge with the highest top that leaves each subtree, and whether it points out or \
         in. The tree edge above points the other way. O(log n) time, and no sort. Vishkin.",
    ),
    CALL,
    PHASES,
    PROCESSES,
    NAMES,
];

pub const NUMBERING: &[CodeLine] = &[
    SPAN,
    CONNECTED,
    TOUR,
    PREORDER,
    REACH,
    ANCESTORS,
    LINK_BRANCHES,
    FOLLOW_BRANCHES,
    check("stop at a cut vertex", Precondition::NoCutVertex),
    ORDER_EARS,
    JOIN_EARS,
    line(
        "give each vertex a hinge",
        program::st_numbering::HINGES,
        numbering::hinges,
        "Imagine the ears added in order, each new vertex right beside its parent, on the side towards its ear's other \
         end. A subtree then stays in one piece, so the older branch at an ear's top tells which end is the lower. O(log n) time.",
    ),
    line(
        "follow the hinges: before or after?",
        program::st_numbering::SIDES,
        numbering::sides,
        "A hinge is always older, so the hinges make a tree. Along its Euler tour, whatever is off a vertex's own path \
         is counted twice and cancels. O(log n) time and one sort. Maon, Schieber and Vishkin.",
    ),
    line(
        "line the vertices up",
        program::st_numbering::LINE_UP,
        numbering::line_up,
        "Each vertex orders its children: those before it, oldest first, and then those after it, oldest last. The Euler \
         tour in that order meets the vertices in the order of their numbers. O(log n) time and one sort.",
    ),
    CALL,
    PHASES,
    PROCESSES,
    NAMES,
];

pub const CIRCUIT: &[CodeLine] = &[
    line(
        "count each vertex’s edges",
        euler::DEGREES,
        circuits::degrees,
        "A loop counts twice. Even degrees and edges in one piece are all that an Euler circuit needs. One step.",
    ),
    check("stop at an odd vertex", Precondition::EvenDegrees),
    line(
        "pair the edges at each vertex",
        euler::PAIR,
        circuits::pair,
        "Any pairing cuts the edges into closed walks. With even degrees, arcs 2i and 2i + 1 are at one vertex. One step.",
    ),
    line(
        "name and direct each circuit",
        euler::CIRCUITS,
        circuits::name,
        "Each circuit is there twice, once in each direction. Both copies find the same first edge, and the one that \
         takes it as it was written is kept. O(log n) time.",
    ),
    line(
        "link the circuits that meet",
        euler::LINK_CIRCUITS,
        circuits::link,
        "Linking each pair only with the next is enough to connect all the circuits at a vertex, with fewer links than \
         there are edges. One sort makes the links' lists.",
    ),
    CodeLine::heading("span the links by a forest", euler::FOLLOW_CIRCUITS).calling(0, circuits::follow_links),
    check("stop if the edges are in pieces", Precondition::OneComponent),
    line(
        "swap the ways out at each link",
        euler::STITCH,
        circuits::stitch,
        "Where several pairs in a row are linked, each hands its walk to the next and the last to the first. Prefix \
         sums find that first. O(log n) time. Atallah and Vishkin.",
    ),
    line("number the edges along the circuit", euler::COUNT, circuits::count_off, "List ranking. O(log n) time."),
    CALL,
    PHASES,
    PROCESSES,
    NAMES,
];
