//! What a run costs, step by step.

use super::{phases, sub_phases};
use crate::machine::{Bill, Size};
use crate::primitives::edge_lists::{name_rings_bill, rename_ends_bill};
use crate::primitives::edge_plugging::plug_bill;
use crate::primitives::lists::{skip_bill, spread_bill};
use crate::primitives::pointer_jumping::jump_lists_bill;
use crate::primitives::prefix_sums::segmented_prefix_sums_bill;
use crate::primitives::sort::{KeyShape, Sorter};

pub fn johnson_metaxas_bill(vertices: Size, arcs: Size, b: Size, sorter: Sorter) -> Bill {
    let (mark_internal_edges, clean_and_select) = (Bill::step(2, 1), clean_and_select_bill(arcs, sorter));
    let initialize = Bill::arrays(9) + Bill::step(0, 1) + mark_internal_edges + clean_and_select;
    let grow = Bill::step(1, 2) + sub_phase_bill(arcs + vertices, b, sorter) * sub_phases(b);
    let finish = Bill::arrays(1) + plug_bill(1, 0) + name_rings_bill(arcs) + Bill::step(2, 3);
    let phase = grow + finish + rename_ends_bill() + mark_internal_edges + clean_and_select;
    initialize + phase * phases(vertices, b)
}

/// What `connectivity` adds.
pub fn labels_bill(arcs: Size) -> Bill {
    let copy = Bill::arrays(3) + Bill::step(1, 1) * 2;
    copy + Bill::step(5, 2) + Bill::arrays(1) + Bill::step(2, 1) + spread_bill(arcs.log()) + Bill::step(2, 1)
}

fn clean_and_select_bill(arcs: Size, sorter: Sorter) -> Bill {
    let in_groups = |group_cells: u64| {
        let sort = sorter.sorted_bill(arcs, KeyShape::plain(group_cells + 1));
        sort + Bill::arrays(1) + segmented_prefix_sums_bill(arcs, 2 * (2 + group_cells))
    };
    let multiples = in_groups(2) + Bill::step(1, 1) + Bill::step(3, 2);
    let remove = skip_bill(arcs.log(), 1) + Bill::step(3, 1) + Bill::step(4, 2);
    let select = Bill::step(0, 1) + in_groups(1) + Bill::step(7, 5);
    Bill::arrays(1) + multiples + remove + select
}

fn sub_phase_bill(nodes: Size, b: Size, sorter: Sorter) -> Bill {
    let (log_longest, log_reach) = (b.squared().log(), 2 * b.log() + 1);
    let sort = |cells| {
        let sort = sorter.sort_lists_bill(nodes, log_longest, 1, KeyShape::plain(cells));
        Bill::arrays(1) + Bill::step(2, 1) + sort + Bill::step(2, 1)
    };
    let hook_and_plug = Bill::step(3, 2) + Bill::step(6, 5) * 2;
    let compact = Bill::step(2, 1) + Bill::arrays(2) + jump_lists_bill(log_reach, 2, 2) + Bill::step(3, 2);
    let promote = Bill::arrays(2) + jump_lists_bill(log_reach, 2, 3) + Bill::step(4, 3);
    let rename = Bill::step(1, 1) + spread_bill(log_longest) + Bill::step(2, 2);
    let clean = sort(2) + Bill::step(4, 1) + skip_bill(log_longest, 3) + Bill::step(4, 1);
    let truncate = sort(1) + Bill::arrays(1) + Bill::step(3, 2) + spread_bill(log_longest) + Bill::step(3, 1);
    Bill::arrays(7) + hook_and_plug + compact + promote + rename + clean + truncate
}
