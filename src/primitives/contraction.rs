//! Contracts a forest's edges in a packed graph, by edge-plugging and two list rankings: O(log n) time, linear work.

use super::anderson_miller::scan_lists;
use super::compaction::Compaction;
use super::edge_lists::EdgeLists;
use super::edge_plugging::swap_successors;
use super::prefix_sums::spread_over_runs;
use super::subgraph::{Derived, Recipe, derive};
use super::{Links, Probe};
use crate::machine::{Lane, Machine, Processor};

pub const MERGE_LISTS: &str = "Merge lists";

/// A ring for each tree of `joins`, through all its arcs and, as node `arcs + v`, each of its vertices.
pub fn plugged_rings(m: &Lane, graph: EdgeLists, joins: impl Probe<bool>) -> Links {
    let EdgeLists { vertices, arcs, first, next, twin, from, edge, .. } = graph;
    let ring =
        m.array("ring: the next node on a tour through a tree's arcs and vertices", arcs.len + vertices.len, None);
    m.step("Each list is copied, with a node for its vertex after its last arc.", ring.domain, move |p| {
        let me = p.id();
        let successor = match me.checked_sub(arcs.len) {
            Some(vertex) => p.read(first, vertex).unwrap_or(me),
            None => p.read(next, me).filter(|&after| after > me).unwrap_or_else(|| arcs.len + p.read(from, me)),
        };
        p.write(ring, me, Some(successor));
    });
    m.step("The two arcs of each contracted edge swap successors, which plugs their lists together.", arcs, move |p| {
        let (me, back) = (p.id(), p.read(twin, p.id()));
        if me < back {
            let edge = p.read(edge, me);
            if joins(p, edge) {
                swap_successors(p, ring, me, back);
            }
        }
    });
    ring
}

/// Internal edges go; multiple edges and isolated vertices stay. The result lives as long as `owner`.
pub async fn contract_edges(m: &Machine, owner: &Lane, graph: EdgeLists, joins: impl Probe<bool>) -> Derived {
    let m = m.span(MERGE_LISTS);
    let EdgeLists { vertices, arcs, edges, twin, edge, .. } = graph;
    let ring = plugged_rings(&m, graph, joins);
    let nodes = ring.domain;
    let least = m.array_of(
        vertices.kind,
        "least: the smallest vertex from this node to the end of its opened ring",
        nodes,
        vertices.len,
    );
    let opens = m.array("opens: whether the ring is cut open just before this node", nodes, false);
    m.step("Each vertex offers its name.", vertices, move |p| p.write(least, arcs.len + p.id(), p.id()));
    scan_lists(&m, ring, least, Some(opens), usize::min).await;
    let trees = Compaction::new(&m, nodes, move |p, node| p.read(opens, node));
    let heads = trees.collect(&m, &m, "head: the first node of this ring, once it is cut open").await;
    let old_vertex = owner.blank_array(
        vertices.kind,
        "old vertex: the smallest of the old vertices that merge into this one",
        heads.len(),
    );
    m.step("Each ring is a new vertex, named after its least.", heads.domain, move |p| {
        let name = p.follow(heads, p.id(), least);
        p.write(old_vertex, p.id(), name);
    });

    // One list through all the rings has no cell that a whole ring would have to read.
    let to_go = (
        m.array("nodes to go: how many nodes there are from this one to the end of the last ring", nodes, 1_usize),
        m.array("rings to go: how many rings there are from this node's to the last", nodes, 0_usize),
    );
    m.step("The last node of each ring links to the first of the next.", nodes, move |p| {
        if let Some(head) = p.read(ring, p.id()).filter(|&after| p.read(opens, after)) {
            let following =
                Some(trees.place_of_chosen(p, head) + 1).filter(|&nth| nth < heads.len()).map(|nth| p.read(heads, nth));
            p.write(ring, p.id(), following);
            p.write(to_go.1, p.id(), 1);
        }
    });
    scan_lists(&m, ring, to_go, None, |a, b| (a.0 + b.0, a.1 + b.1)).await;
    let new_vertices = old_vertex.named_places();
    let order = m.array("order: the node at this place, with the rings laid end to end", nodes, 0);
    let near = m.blank_array(new_vertices.kind, "near: the new vertex that this old arc leaves", arcs);
    m.step("Each node learns its place and its new vertex from its two ranks.", nodes, move |p| {
        let me = p.id();
        let place = nodes.len - p.read(to_go.0, p.id());
        let vertex = heads.len() - p.read(to_go.1, p.id());
        p.write(order, place, me);
        if me < arcs.len {
            p.write(near, me, vertex);
        }
    });

    let external = m.array("external: whether this edge joins two different new vertices", edges, false);
    let kept = Compaction::new(&m, nodes, move |p, place| {
        let arc = p.read(order, place);
        let Some(back) = (arc < arcs.len).then(|| p.read(twin, arc)) else { return false };
        let leads_out = p.read(near, arc) != p.read(near, back);
        if leads_out && arc < back {
            let edge = p.read(edge, arc);
            p.write(external, edge, true);
        }
        leads_out
    });
    let old_arc = owner.blank_array(
        arcs.kind,
        "old arc: the arc of the previous graph that this one comes from",
        kept.count(&m).await,
    );
    let new_arc = m.array("new arc: this old arc's number in the new graph, if it is kept", arcs, 0);
    m.step("The arcs that are not internal line up, ring by ring.", nodes, move |p| {
        if let Some(place) = kept.place(p, p.id()) {
            let arc = p.read(order, p.id());
            p.write(old_arc, place, arc);
            p.write(new_arc, arc, place);
        }
    });
    let recipe = Recipe { vertices: new_vertices, near, old_arc };
    derive(&m, owner, graph, recipe, move |p, arc| p.read(new_arc, arc), move |p, edge| p.read(external, edge))
}

/// The same arcs and edges on the vertices that have any.
pub async fn without_isolated(m: &Machine, owner: &Lane, graph: EdgeLists) -> EdgeLists {
    let m = m.span("Drop isolated");
    let kept = Compaction::new(&m, graph.vertices, move |p, v| p.read(graph.first, v).is_some());
    let old_vertex =
        kept.collect(&m, owner, "old vertex: the vertex that this one was before the isolated ones were dropped").await;
    let (vertices, arcs) = (old_vertex.named_places(), graph.arcs);
    let [from, to] = ["from: the vertex that this arc leaves", "to: the vertex that this arc leads to"]
        .map(|name| owner.blank_array(vertices.kind, name, arcs));
    let first = owner.array_of(arcs.kind, "first: the first arc of this vertex's ring", vertices, None);
    m.step("Each vertex that stays keeps its list.", vertices, move |p| {
        let arc = p.follow(old_vertex, p.id(), graph.first);
        p.write(first, p.id(), arc);
    });
    spread_over_runs(&m, graph.from, from, move |p: &mut Processor, v| kept.place_of_chosen(p, v));
    m.step("Each arc learns its far end's new number from its twin.", arcs, move |p| {
        let far = p.follow(graph.twin, p.id(), from);
        p.write(to, p.id(), far);
    });
    EdgeLists { vertices, first, from, to, ..graph }
}
