//! What a run costs, step by step.

use super::{phases, sub_phases};
use crate::machine::{CostFormula, Size};
use crate::primitives::edge_lists::{name_rings_cost, rename_ends_cost};
use crate::primitives::edge_plugging::plug_cost;
use crate::primitives::lists::{skip_cost, spread_cost};
use crate::primitives::pointer_jumping::jump_lists_cost;
use crate::primitives::prefix_sums::segmented_prefix_sums_cost;
use crate::primitives::sort::{KeyShape, Sorter};

pub fn johnson_metaxas_cost(vertices: Size, arcs: Size, b: Size, sorter: Sorter) -> CostFormula {
    let mark_internal_edges = CostFormula::step(2, 1);
    let clean_and_select = clean_and_select_cost(arcs, sorter);
    let initialize = CostFormula::arrays(9) + CostFormula::step(0, 1) + mark_internal_edges + clean_and_select;
    let grow = CostFormula::step(1, 2) + sub_phase_cost(arcs + vertices, b, sorter) * sub_phases(b);
    let finish = CostFormula::arrays(1) + plug_cost(1, 0) + name_rings_cost(arcs) + CostFormula::step(2, 3);
    let phase = grow + finish + rename_ends_cost() + mark_internal_edges + clean_and_select;
    initialize + phase * phases(vertices, b)
}

/// What `connectivity` adds.
pub fn labels_cost(arcs: Size) -> CostFormula {
    let copy = CostFormula::arrays(3) + CostFormula::step(1, 1) * 2;
    copy + CostFormula::step(5, 2)
        + CostFormula::arrays(1)
        + CostFormula::step(2, 1)
        + spread_cost(arcs.log())
        + CostFormula::step(2, 1)
}

fn clean_and_select_cost(arcs: Size, sorter: Sorter) -> CostFormula {
    let in_groups = |group_cells: u64| {
        let sort = sorter.sorted_cost(arcs, KeyShape::plain(group_cells + 1));
        sort + CostFormula::arrays(1) + segmented_prefix_sums_cost(arcs, 2 * (2 + group_cells))
    };
    let multiples = in_groups(2) + CostFormula::step(1, 1) + CostFormula::step(3, 2);
    let remove = skip_cost(arcs.log(), 1) + CostFormula::step(3, 1) + CostFormula::step(4, 2);
    let select = CostFormula::step(0, 1) + in_groups(1) + CostFormula::step(7, 5);
    CostFormula::arrays(1) + multiples + remove + select
}

fn sub_phase_cost(nodes: Size, b: Size, sorter: Sorter) -> CostFormula {
    let (log_longest, log_reach) = (b.squared().log(), 2 * b.log() + 1);
    let sort = |cells| {
        let sort = sorter.sort_lists_cost(nodes, log_longest, 1, KeyShape::plain(cells));
        CostFormula::arrays(1) + CostFormula::step(2, 1) + sort + CostFormula::step(2, 1)
    };
    let hook_and_plug = CostFormula::step(3, 2) + CostFormula::step(6, 5) * 2;
    let compact =
        CostFormula::step(2, 1) + CostFormula::arrays(2) + jump_lists_cost(log_reach, 2, 2) + CostFormula::step(3, 2);
    let promote = CostFormula::arrays(2) + jump_lists_cost(log_reach, 2, 3) + CostFormula::step(4, 3);
    let rename = CostFormula::step(1, 1) + spread_cost(log_longest) + CostFormula::step(2, 2);
    let clean = sort(2) + CostFormula::step(4, 1) + skip_cost(log_longest, 3) + CostFormula::step(4, 1);
    let truncate =
        sort(1) + CostFormula::arrays(1) + CostFormula::step(3, 2) + spread_cost(log_longest) + CostFormula::step(3, 1);
    CostFormula::arrays(7) + hook_and_plug + compact + promote + rename + clean + truncate
}
