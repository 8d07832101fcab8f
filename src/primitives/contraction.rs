//! Contracts a forest's edges in a packed graph, by edge-plugging and two list rankings: O(log n) time, linear work.

use super::anderson_miller::scan_lists;
use super::compaction::Compaction;
use super::edge_lists::EdgeLists;
use super::edge_plugging::{swap_successors, swap_successors_fragment};
use super::prefix_sums::spread_over_runs;
use super::probe::{is_some, probe};
use super::subgraph::{Derived, Recipe, derive};
use super::{Links, Probe, combine};
use crate::machine::{Lane, Machine, fragment, listing};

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
    })
    .listed(listing!(
        "
        for node in nodes pardo
          if node >= {count} then
            successor = {first}[node - {count}]
            if successor == none then successor = node
          else
            successor = {next}[node]
            if successor <= node then
              successor = {count} + {from}[node]
          {ring}[node] = successor",
        count = arcs.len
    ));
    m.step("The two arcs of each contracted edge swap successors, which plugs their lists together.", arcs, move |p| {
        let (me, back) = (p.id(), p.read(twin, p.id()));
        if me < back {
            let edge = p.read(edge, me);
            if joins.get(p, edge) {
                swap_successors(p, ring, me, back);
            }
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          back = {twin}[arc]
          if arc > back then stop
          e = {edge}[arc]
          if {joins} then
            {swap}
        # Of an edge's two arcs, only the one that is stored first goes on.",
        joins = joins.at("e"),
        swap = swap_successors_fragment(ring, "arc", "back")
    ));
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
    m.step("Each vertex offers its name.", vertices, move |p| p.write(least, arcs.len + p.id(), p.id())).listed(
        listing!(
            "
            for v in vertices pardo
              {least}[{count} + v] = v",
            count = arcs.len
        ),
    );
    scan_lists(&m, ring, least, Some(opens), combine::min()).await;
    let trees = Compaction::new(&m, nodes, opens);
    let heads = trees.collect(&m, &m, "head: the first node of this ring, once it is cut open").await;
    let old_vertex = owner.blank_array(
        vertices.kind,
        "old vertex: the smallest of the old vertices that merge into this one",
        heads.len(),
    );
    m.step("Each ring is a new vertex, named after its least.", heads.domain, move |p| {
        let name = p.follow(heads, p.id(), least);
        p.write(old_vertex, p.id(), name);
    })
    .listed(listing!(
        "
        for k in rings pardo
          node = {heads}[k]
          name = {least}[node]
          {old_vertex}[k] = name"
    ));

    // One list through all the rings has no cell that a whole ring would have to read.
    let to_go = (
        m.array("nodes to go: how many nodes there are from this one to the end of the last ring", nodes, 1_usize),
        m.array("rings to go: how many rings there are from this node's to the last", nodes, 0_usize),
    );
    m.step("The last node of each ring links to the first of the next.", nodes, move |p| {
        if let Some(head) = p.read(ring, p.id()).filter(|&after| p.read(opens, after)) {
            let following = Some(trees.place_of_chosen().get(p, head) + 1)
                .filter(|&nth| nth < heads.len())
                .map(|nth| p.read(heads, nth));
            p.write(ring, p.id(), following);
            p.write(to_go.1, p.id(), 1);
        }
    })
    .listed(listing!(
        "
        for node in nodes pardo
          after = {ring}[node]
          if after == none or not {opens}[after] then stop
          k = {place}
          following = {heads}[k + 1] if k + 1 < {count} else none
          {ring}[node] = following
          {rings_to_go}[node] = 1",
        place = trees.place_of_chosen().at("after"),
        count = heads.len(),
        rings_to_go = to_go.1
    ));
    scan_lists(&m, ring, to_go, None, combine::sums()).await;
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
    })
    .listed(listing!(
        "
        for node in nodes pardo
          place = {all_nodes} - {nodes_to_go}[node]
          v = {all_rings} - {rings_to_go}[node]
          {order}[place] = node
          if node < {all_arcs} then {near}[node] = v",
        all_nodes = nodes.len,
        nodes_to_go = to_go.0,
        all_rings = heads.len(),
        rings_to_go = to_go.1,
        all_arcs = arcs.len
    ));

    let external = m.array("external: whether this edge joins two different new vertices", edges, false);
    let leads_out = probe(
        move |p, place| {
            let arc = p.read(order, place);
            let Some(back) = (arc < arcs.len).then(|| p.read(twin, arc)) else { return false };
            let leads_out = p.read(near, arc) != p.read(near, back);
            if leads_out && arc < back {
                let edge = p.read(edge, arc);
                p.write(external, edge, true);
            }
            leads_out
        },
        move |place| {
            fragment!(
                "
                arc = {order}[{place}]
                if arc >= {count} then stop
                back = {twin}[arc]
                leads_out = {near}[arc] != {near}[back]
                if leads_out and arc < back then
                  e = {edge}[arc]
                  {external}[e] = yes
                leads_out",
                count = arcs.len
            )
        },
    );
    let kept = Compaction::new(&m, nodes, leads_out);
    let old_arc = owner.blank_array(
        arcs.kind,
        "old arc: the arc of the previous graph that this one comes from",
        kept.count(&m).await,
    );
    let new_arc = m.array("new arc: this old arc's number in the new graph, if it is kept", arcs, 0);
    m.step("The arcs that are not internal line up, ring by ring.", nodes, move |p| {
        if let Some(place) = kept.place().get(p, p.id()) {
            let arc = p.read(order, p.id());
            p.write(old_arc, place, arc);
            p.write(new_arc, arc, place);
        }
    })
    .listed(listing!(
        "
        for i in places pardo
          place = {place}
          if place == none then stop
          arc = {order}[i]
          {old_arc}[place] = arc
          {new_arc}[arc] = place",
        place = kept.place().at("i")
    ));
    let recipe = Recipe { vertices: new_vertices, near, old_arc };
    derive(&m, owner, graph, recipe, new_arc, external)
}

/// The same arcs and edges on the vertices that have any.
pub async fn without_isolated(m: &Machine, owner: &Lane, graph: EdgeLists) -> EdgeLists {
    let m = m.span("Drop isolated");
    let kept = Compaction::new(&m, graph.vertices, is_some(graph.first));
    let old_vertex =
        kept.collect(&m, owner, "old vertex: the vertex that this one was before the isolated ones were dropped").await;
    let (vertices, arcs) = (old_vertex.named_places(), graph.arcs);
    let [from, to] =
        ["from: the vertex or component that this arc leaves", "to: the vertex or component that this arc leads to"]
            .map(|name| owner.blank_array(vertices.kind, name, arcs));
    let first = owner.array_of(arcs.kind, "first: the first arc of this vertex's ring", vertices, None);
    m.step("Each vertex that stays keeps its list.", vertices, move |p| {
        let arc = p.follow(old_vertex, p.id(), graph.first);
        p.write(first, p.id(), arc);
    })
    .listed(listing!(
        "
        for v in vertices pardo
          old = {old_vertex}[v]
          arc = {old_first}[old]
          {first}[v] = arc",
        old_first = graph.first
    ));
    spread_over_runs(&m, graph.from, from, kept.place_of_chosen());
    m.step("Each arc learns its far end's new number from its twin.", arcs, move |p| {
        let far = p.follow(graph.twin, p.id(), from);
        p.write(to, p.id(), far);
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          back = {twin}[arc]
          far = {from}[back]
          {to}[arc] = far",
        graph.twin
    ));
    EdgeLists { vertices, first, from, to, ..graph }
}
