//! The pseudocode, with the reason for each line.

use super::motion;
use super::views::{GRAPH, SCHEDULE};
use super::{narration, phase};
use crate::algorithms::Settings;
use crate::algorithms::chong_han_lam::definition::VARIANT;
use crate::algorithms::chong_han_lam::linear::{SHRINK, STAGE};
use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::algorithms::chong_han_lam::{GATHER, ORDER, process};
use crate::lessons::{Citation, CodeLine};

const PROCESS_I: Citation = Citation::procedure("Process i", "5");
const LINEAR: Citation = Citation::procedure("Linear processors", "5");

fn is(settings: &Settings, variant: &str) -> bool {
    settings.choice(&VARIANT) == variant
}

const fn sort_line(view: usize) -> CodeLine {
    let why = "Every process starts from each vertex's lightest edges, so the lists are sorted once for all of them. Loops \
               and the heavier of parallel edges are left out. Section 3 has the schedule.";
    CodeLine::narrated("sort each vertex's edges", ORDER, view, narration::order, why).scripted(motion::overlap)
}

pub const LINES: &[CodeLine] = &[
    sort_line(SCHEDULE).shown_if(|it| !is(it, "linear")),
    sort_line(GRAPH).applying_if(|view| view.within(STAGE).is_none()).shown_if(|it| is(it, "linear")),
    CodeLine::narrated(
        "in stages: give the listed edges room",
        ORDER,
        SCHEDULE,
        narration::stage,
        "log n copies of the graph would need (n + m) log n processors. But after x sets a tree has 2^x vertices, and the \
         next x processes need fewer than 2^x of its edges. So each process needs about one processor for each vertex. \
         Compare the last paragraph of section 5.",
    ).scripted(motion::overlap).applying_if(|view| view.within(STAGE).is_some()).shown_if(|it| is(it, "linear"))
    .citing(LINEAR),
    CodeLine::heading("Processes i = 1 to {processes}, all at once", PROCESS).shown_if(|it| is(it, "erew") || is(it, "crew"))
        .citing(PROCESS_I),
    CodeLine::heading("Processes i = 1 to {processes}, in turn", PROCESS).shown_if(|it| is(it, "sequential") || is(it, "example-1"))
        .citing(PROCESS_I),
    CodeLine::heading("Processes i = 1 to {processes}, overlapping", PROCESS).shown_if(|it| is(it, "example-2"))
        .citing(PROCESS_I),
    CodeLine::heading("each Process i of this stage, all at once", PROCESS).shown_if(|it| is(it, "linear"))
        .citing(PROCESS_I),
    CodeLine::narrated(
        "  phase 0: copy each vertex’s {copied} lightest",
        process::CONSTRUCT,
        GRAPH,
        phase::construct,
        "Process i only has to serve trees of fewer than 2^i vertices, and the lightest edge out of such a tree is among \
         the 2^i − 1 lightest of one of its vertices. The threshold h is the lightest weight left out. See section 4.",
    ).scripted(motion::cut).citing(PROCESS_I),
    CodeLine::heading("  repeat in phases", process::PHASE).shown_if(|it| !is(it, "example-1") && !is(it, "example-2")),
    CodeLine::heading("  when all earlier sets are there", process::PHASE).shown_if(|it| is(it, "example-1")),
    CodeLine::heading("  when half are there, and when all are", process::PHASE).shown_if(|it| is(it, "example-2")),
    CodeLine::narrated(
        "    read the sets that are new",
        process::READ,
        SCHEDULE,
        phase::read,
        "On the common clock, a phase starts when half of the sets that are still missing have come, and has about half the time of the phase before, so Process i has ⌊log i⌋ of them. It reads four sets in a superstep, so only a few processes want one set then, and on EREW they take turns.",
    ).scripted(motion::read).citing(PROCESS_I.at("step 1")),
    CodeLine::narrated(
        "    join the lists along their edges",
        process::MERGE,
        GRAPH,
        phase::merge,
        "A new forest edge is full if both its copies are still in lists. They swap successors, which joins the two rings \
         in one step. If one copy was cut off earlier, it is a half edge, and nothing can be joined.",
    ).scripted(motion::merge).citing(PROCESS_I.at("step 2(a)")),
    CodeLine::narrated(
        "    drop long lists; merge thresholds",
        process::LENGTH,
        GRAPH,
        phase::length,
        "A very long list is made of so many trees that together they have 2^i vertices, and then B_i needs nothing from \
         them. Dropping it keeps every later step short. See Lemma 6.3.",
    ).citing(PROCESS_I.at("step 2(b)")),
    CodeLine::narrated(
        "    drop lists with a half edge",
        process::HALF,
        GRAPH,
        phase::half,
        "The missing copy was cut off behind lighter edges that reach 2^i vertices, and every way out in this list is \
         heavier still. So B_i needs none of them. The tree itself may be small, and then another of its lists holds its \
         lightest way out. See Lemmas 6.4 and 6.8.",
    ).citing(PROCESS_I.at("step 3(a)")),
    CodeLine::narrated(
        "    drop edges inside a tree",
        process::INTERNAL,
        GRAPH,
        phase::internal,
        "An edge with both copies in one list leads nowhere new.",
    ).citing(PROCESS_I.at("step 3(b)")),
    CodeLine::narrated(
        "    drop edges over the threshold (h)",
        process::THRESHOLD,
        GRAPH,
        phase::over_threshold,
        "An edge of weight h is missing from the list, so a heavier one cannot be trusted to be the tree's lightest. A \
         list that loses all its edges this way was not needed: its tree is large enough, or has another list.",
    ).citing(PROCESS_I.at("steps 3(c,d)")),
    CodeLine::narrated(
        "    drop the heavier of parallel edges",
        process::DUPLICATES,
        GRAPH,
        phase::duplicates,
        "Of two edges whose twins are in the same other list, only the lighter matters. A duplicate whose twin is gone \
         cannot be seen, but it is so heavy that it crowds out no edge that counts. See Lemma 6.10.",
    ).citing(PROCESS_I.at("step 4")),
    CodeLine::narrated(
        "    keep the {kept} lightest of each list",
        process::TRUNCATE,
        GRAPH,
        phase::truncate,
        "The trees are larger now, so fewer neighbours fill the gap to 2^i vertices, and fewer edges are needed. Shorter \
         lists make the next phase faster. After the last phase, one edge is left. See Lemma 4.1.",
    ).scripted(motion::cut).citing(PROCESS_I.at("steps 5, 6")),
    CodeLine::narrated(
        "  deliver what is left, as set i",
        process::DELIVER,
        GRAPH,
        narration::deliver,
        "Each edge that is left is the lightest out of its tree, and every tree of fewer than 2^i vertices has one. With \
         Cole’s sort a superstep is O(1) time, so all log n sets take O(log n). With the sorting network, a superstep \
         grows with log n. Sections 3 and 4.",
    ).scripted(motion::deliver).citing(PROCESS_I),
    CodeLine::narrated(
        "the forest is B1, B2, … together",
        GATHER,
        GRAPH,
        |_| None,
        "After B_i, every tree that can still grow has 2^i vertices, so ⌈log n⌉ sets are enough. They are not Borůvka's \
         rounds: a tree that is large already may sit one out.",
    ).citing(Citation::procedure("Iterative-MST", "2").at("step 2")),
    CodeLine::narrated(
        "shorten each tree’s list for the next stage",
        SHRINK,
        GRAPH,
        narration::shrink,
        "The next stage's last process runs its first phase, and what that leaves is enough for all the others too. It \
         looks only at lists of 2^O(x) edges after x sets, so a stage takes O(x) time and all of them O(log n). A very \
         sparse graph is also contracted, once, before the first stage.",
    ).shown_if(|it| is(it, "linear")).citing(LINEAR),
];
