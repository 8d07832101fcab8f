//! The pseudocode, with the reason for each line.

use super::narration as tell;
use super::views::{FILTER_FOREST, K_MIN};
use crate::algorithms::pettie_ramachandran::{PHASE, SHRINK, boruvka_a, boruvka_b, find_k_min};
use crate::algorithms::sampling::CALL;
use crate::lessons::CodeLine;
use crate::lessons::sampling::lines;
use crate::lessons::sampling::views::INPUT;

pub const LINES: &[CodeLine] = &[
    CodeLine::beat(
        "keep each vertex’s k = {k} lightest edges",
        find_k_min::KEEP,
        INPUT,
        tell::keep,
        "Prim's first k edges from a vertex are each among the k lightest at their end. They are picked by random pivots, \
         with no sort unless there are parallel edges. A threshold remembers the lightest weight that a vertex has lost. Section 3.1.",
    ),
    CodeLine::heading("Phase 1, Find-k-Min: Borůvka-A steps", boruvka_a::STEP),
    CodeLine::beat(
        "  hook, or die at the threshold",
        boruvka_a::CHOOSE,
        INPUT,
        tell::choose,
        "Past its threshold, a vertex's lightest edge may not be the true one. But it lost an edge only once it had \
         no use for it, so there is nothing more for this call to find. Dead means finished. Section 3.2, line 1.",
    ),
    CodeLine::beat(
        "  die with a dead root, or at depth {k}",
        boruvka_a::DEPTH,
        INPUT,
        tell::depth,
        "Prim's algorithm from a vertex follows its hooks. So after k hooks it is finished, and if they lead to a finished \
         vertex it is finished too. This keeps the trees shallow, which makes the paper's step fast. Lines 2 and 3.",
    ),
    CodeLine::beat(
        "  contract the live top of each tree",
        boruvka_a::CONTRACT,
        FILTER_FOREST,
        tell::contract,
        "The filter forest records who merged, and by which weight. The heaviest label from a vertex up to its root tells how far Prim's algorithm has come from it. Section 3.3.",
    ),
    CodeLine::beat(
        "  after a sample: drop k-Min-heavy edges",
        find_k_min::K_MIN_FILTER,
        FILTER_FOREST,
        tell::filter,
        "If each end is dead already, or found its k-Min tree in the sample with lighter edges alone, then neither needs \
         the edge any more. It may be one that was taken before, and that stays found. The verification algorithm looks up those weights in the sample's filter forest. Section 3.3.",
    ),
    CodeLine::beat(
        "contract all that Phase 1 found",
        SHRINK,
        K_MIN,
        tell::shrink,
        "Every vertex lies in a tree of more than k vertices now, unless its whole component is smaller. So at most n / k \
         vertices are left, and the edges that were set aside come back. Section 2.",
    ),
    CodeLine::heading("Phase 2: Find-MSF on a sample and the rest", PHASE),
    CodeLine::beat(
        "  Borůvka-B: lists over {l} sit out",
        boruvka_b::TEST,
        INPUT,
        tell::test,
        "Only ⌈log l⌉ jumps are spent on finding out whether a list is short. A long list need not grow: there can be only \
         2m / l of them. This is Johnson and Metaxas's growth control. Section 4.1.",
    ),
    CodeLine::beat(
        "    the others hook and plug",
        boruvka_b::HOOK,
        INPUT,
        tell::hook,
        "On a list of at most l edges, the minimum takes O(log l) time, and plugging takes one step. Section 4.1.",
    ),
    CodeLine::beat(
        "  contract all the trees, once",
        boruvka_b::FINISH,
        INPUT,
        tell::finish,
        "Renaming along a long list takes O(log n) time, so it is done only once, after all the steps. Section 4.1.",
    ),
    CodeLine::heading("a call goes on:", CALL),
    lines::sample("  sample the edges, and solve the sample"),
    lines::base("  in Find-MSF, by the base case"),
    lines::forest("  Phase 2: the sample’s forest is F"),
    lines::filter("  Phase 2: drop the F-heavy edges"),
    lines::answer("  solve the rest, and return"),
];
