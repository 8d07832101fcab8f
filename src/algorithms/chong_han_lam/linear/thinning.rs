//! A stage's processes need n slots each. So a sparse graph is first contracted, once, to O((n + m) / log n) vertices.

use crate::machine::{Array, CostFormula, Lane, Size, fragment};
use crate::primitives::Probe;
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::EdgeLists;
use crate::primitives::edge_plugging::swap_successors;
use crate::primitives::lists::{copy, list_minimum, list_minimum_cost};
use crate::primitives::pointer_jumping::jump_lists_cost;
use crate::primitives::probe::probe;
use crate::primitives::sort::LAST;

/// The fewest sets after which log n slots for each tree come to at most 4(n + m).
pub fn sets_to_contract(vertices: Size, arcs: Size) -> usize {
    let wanted = vertices.exact_log() + (vertices.log().max(1) as f64).log2();
    let affordable = (vertices.times(4) + arcs.times(2)).exact_log();
    (wanted - affordable - 1e-6).ceil().max(0.0) as usize
}

/// The same arcs, between the at most `room` trees of `known` edges that have a way out. Arcs inside a tree are loops.
///
/// The graph lives as long as `owner`. Its rings are not kept up.
pub fn contract(m: &Lane, owner: &Lane, graph: EdgeLists, known: Array<bool>, room: usize) -> EdgeLists {
    let EdgeLists { arcs, twin, .. } = graph;
    let ring = m.array_like(graph.next, "ring: the next of all the arcs of this arc's tree", None);
    copy(m, graph.next, ring);
    m.step("The two arcs of each known edge swap successors, which makes one ring of each tree.", arcs, move |p| {
        let back = p.read(twin, p.id());
        if p.id() < back && p.read(known, p.id()) {
            swap_successors(p, ring, p.id(), back);
        }
    });
    let name = m.blank_array(graph.vertices.kind, "name: the smallest vertex seen so far in this arc's tree", arcs);
    list_minimum(m, ring, arcs.len, graph.from, name);
    let way_out = m.array("way out: the number of the first arc seen so far that leaves this tree", arcs, LAST);
    let if_external = probe(
        move |p, arc| if p.read(name, arc) == p.follow(twin, arc, name) { LAST } else { arc },
        move |arc| fragment!("∞ if {name}[{arc}] == {name}[{twin}[{arc}]] else {arc}"),
    );
    list_minimum(m, ring, arcs.len, if_external, way_out);

    let is_way_out =
        probe(move |p, arc| p.read(way_out, arc) == arc, move |arc| fragment!("{way_out}[{arc}] == {arc}"));
    let trees = Compaction::new(m, arcs, is_way_out);
    let old_vertex = owner.blank_array(
        graph.vertices.kind,
        "old vertex: the smallest of the old vertices that merge into this one",
        room,
    );
    let vertices = old_vertex.named_places();
    let [from, to] = ["from: the tree that this arc leaves", "to: the tree that this arc leads to"]
        .map(|name| owner.blank_array(vertices.kind, name, arcs));
    let number = probe(
        move |p, arc| {
            let Some(tree) = trees.place().get(p, arc) else { return room - 1 };
            let own = p.read(name, arc);
            p.write(old_vertex, tree, own);
            tree
        },
        move |arc| {
            fragment!(
                "
                tree = {tree}
                if tree != none then {old_vertex}[tree] = {name}[{arc}]
                {last} if tree == none else tree",
                tree = trees.place().at(arc),
                last = room - 1
            )
        },
    );
    list_minimum(m, ring, arcs.len, number, from);
    m.step("Each arc learns its far end's new number from its twin.", arcs, move |p| {
        let far = p.follow(twin, p.id(), from);
        p.write(to, p.id(), far);
    });
    EdgeLists { vertices, from, to, ..graph }
}

pub fn contract_cost(arcs: Size) -> CostFormula {
    let rings = CostFormula::step(1, 1)
        + CostFormula::step(4, 2)
        + list_minimum_cost(arcs.log())
        + jump_lists_cost(arcs.log(), 1, 4);
    let numbers = Compaction::cost(arcs, 1) + jump_lists_cost(arcs.log(), 1, 5) + CostFormula::step(2, 1);
    CostFormula::arrays(6) + rings + numbers
}
