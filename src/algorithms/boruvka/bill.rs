//! What a run costs, step by step.

use crate::machine::{Bill, Size};
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::{name_rings_bill, rename_ends_bill};
use crate::primitives::edge_plugging::plug_bill;
use crate::primitives::lists::{list_minimum_bill, skip_bill};

pub fn boruvka_bill(vertices: Size, edges: Size) -> Bill {
    let arcs = edges.times(2);
    let minimum = Bill::arrays(1) + list_minimum_bill(arcs.log()) + Bill::step(4, 1);
    let hook_and_roots = Bill::step(2, 2) + Bill::step(5, 2);
    let rename = Bill::arrays(1) + name_rings_bill(arcs) + rename_ends_bill();
    let drop = skip_bill(arcs.log(), 2) + Bill::step(4, 3);
    let round = minimum + hook_and_roots + plug_bill(2, 1) + rename + drop;
    let collect = Compaction::bill(edges, 1) + Bill::peek(arcs + vertices) + Bill::blank_arrays(1) + Bill::step(2, 1);
    Bill::arrays(5) + Bill::step(0, 2) + drop + round * vertices.log() + collect
}
