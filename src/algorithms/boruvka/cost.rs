//! What a run costs, step by step.

use crate::machine::{CostFormula, Size};
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::{name_rings_cost, rename_ends_cost};
use crate::primitives::edge_plugging::plug_cost;
use crate::primitives::lists::{list_minimum_cost, skip_cost};

pub fn boruvka_cost(vertices: Size, edges: Size) -> CostFormula {
    let arcs = edges.times(2);
    let minimum = CostFormula::arrays(1) + list_minimum_cost(arcs.log()) + CostFormula::step(4, 1);
    let hook_and_roots = CostFormula::step(2, 2) + CostFormula::step(5, 2);
    let rename = CostFormula::arrays(1) + name_rings_cost(arcs) + rename_ends_cost();
    let drop = skip_cost(arcs.log(), 2) + CostFormula::step(4, 3);
    let round = minimum + hook_and_roots + plug_cost(2, 1) + rename + drop;
    let collect = Compaction::cost(edges, 1)
        + CostFormula::peek(arcs + vertices)
        + CostFormula::blank_arrays(1)
        + CostFormula::step(2, 1);
    CostFormula::arrays(5) + CostFormula::step(0, 2) + drop + round * vertices.log() + collect
}
