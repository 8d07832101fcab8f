//! Graphs made from other graphs, in O(log n) time and linear work.
//!
//! They are *packed*, as the loader's is: the arcs of a vertex are adjacent and in the order of its ring, so a prefix
//! sum can stand in for a walk along the lists.

use super::Probe;
use super::compaction::Compaction;
use super::edge_lists::{EdgeLists, WEIGHT, Weight};
use super::sort::{KeyShape, Sorter};
use crate::machine::{Array, CostFormula, Domain, Lane, Machine, Size, listing};

pub const SIMPLIFY: &str = "Simplify";
pub const SUBGRAPH: &str = "Subgraph";

#[derive(Clone, Copy)]
pub struct Derived {
    pub lists: EdgeLists,
    /// The paper's oldgraph_ptr: for each edge, the one that it was made from.
    pub old_edge: Array<usize>,
}

impl Derived {
    /// Marks in the old graph the edges that are marked in this one.
    pub fn pass_back(self, m: &Lane, found: Array<bool>, mark: Array<bool>) {
        m.step("Each edge that was found marks its original, in the larger graph.", self.lists.edges, move |p| {
            if p.read(found, p.id()) {
                let edge = p.read(self.old_edge, p.id());
                p.write(mark, edge, true);
            }
        })
        .listed(listing!(
            "
            for e in edges pardo
              if not {found}[e] then stop
              original = {old_edge}[e]
              {mark}[original] = yes",
            self.old_edge
        ));
    }
}

/// Whether each arc is no loop, and the lightest between its two ends. This one sorts.
pub fn simple_arcs(m: &Lane, graph: EdgeLists, sorter: Sorter) -> Array<bool> {
    let simple = m.array("useful: whether this arc is the lightest between its ends, and no loop", graph.arcs, false);
    let m = m.span(SIMPLIFY);
    let ends = (graph.from, graph.to);
    let order = sorter.sorted(&m, graph.arcs, (ends, graph.weight));
    m.step("The first arc between two different vertices is the useful one.", order.domain, move |p| {
        let arc = p.read(order, p.id());
        let own = ends.get(p, arc);
        let before = p.id().checked_sub(1).map(|place| p.read(order, place)).map(|other| ends.get(p, other));
        p.write(simple, arc, own.0 != own.1 && before != Some(own));
    })
    .listed(listing!(
        "
        for place in places pardo
          arc = {order}[place]
          near = {from}[arc]
          far = {to}[arc]
          is_repeat = no
          if place > 0 then
            before = {order}[place - 1]
            is_repeat = ({from}[before], {to}[before]) == (near, far)
          {simple}[arc] = near != far and not is_repeat",
        graph.from,
        graph.to
    ));
    simple
}

pub fn simple_arcs_cost(arcs: Size, sorter: Sorter) -> CostFormula {
    CostFormula::arrays(1) + sorter.sorted_cost(arcs, KeyShape::plain(3)) + CostFormula::step(6, 1)
}

/// Gives both arcs of each edge what one of them finds out about it.
pub fn on_arcs(m: &Lane, graph: EdgeLists, name: &'static str, test: impl Probe<bool>) -> Array<bool> {
    let flags = m.array(name, graph.arcs, false);
    m.step("One arc of each edge looks its edge up, and tells its twin.", graph.arcs, move |p| {
        let (me, back) = (p.id(), p.read(graph.twin, p.id()));
        if me < back {
            let edge = p.read(graph.edge, me);
            if test.get(p, edge) {
                p.write(flags, me, true);
                p.write(flags, back, true);
            }
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          back = {twin}[arc]
          if arc > back then stop
          e = {edge}[arc]
          if {holds} then
            {flags}[arc] = yes
            {flags}[back] = yes
        # Of an edge's two arcs, only the one that is stored first goes on.",
        graph.twin,
        graph.edge,
        holds = test.at("e")
    ));
    flags
}

/// The same vertices with the edges to `keep`. It lives as long as `owner`.
pub async fn subgraph(m: &Machine, owner: &Lane, graph: EdgeLists, keep: impl Probe<bool>) -> Derived {
    let m = m.span(SUBGRAPH);
    let kept = on_arcs(&m, graph, "kept: whether this arc's edge goes into the subgraph", keep);
    let arcs = Compaction::new(&m, graph.arcs, kept);
    let old_arc = arcs.collect(&m, owner, "old arc: the arc of the previous graph that this one comes from").await;

    derive(
        &m,
        owner,
        graph,
        Recipe { vertices: graph.vertices, near: graph.from, old_arc },
        arcs.place_of_chosen(),
        keep,
    )
}

pub struct Recipe {
    pub vertices: Domain,
    /// For each old arc, its near end among the new vertices.
    pub near: Array<usize>,
    /// The arcs to keep, grouped by near end.
    pub old_arc: Array<usize>,
}

/// `new_arc` is the inverse of the recipe's `old_arc`, and `keep` says which edges those arcs belong to.
pub fn derive(
    m: &Lane,
    owner: &Lane,
    old: EdgeLists,
    recipe: Recipe,
    new_arc: impl Probe<usize>,
    keep: impl Probe<bool>,
) -> Derived {
    let Recipe { vertices, near, old_arc } = recipe;
    let (arcs, kept_edges) = (old_arc.named_places(), Compaction::new(m, old.edges, keep));
    let old_edge = owner.blank_array(
        old.edges.kind,
        "old edge: the edge of the previous graph that this one comes from",
        arcs.len / 2,
    );
    kept_edges.pack_into(m, old_edge);
    let new = EdgeLists {
        vertices,
        arcs,
        edges: old_edge.named_places(),
        first: owner.array_of(arcs.kind, "first: the first arc of this vertex's ring, if any", vertices, None),
        next: owner.array_of(arcs.kind, "next: the next arc in this arc's ring", arcs, None),
        twin: owner.blank_array(arcs.kind, "twin: the same edge as this arc, seen from its other end", arcs),
        from: owner.blank_array(vertices.kind, "from: the vertex or component that this arc leaves", arcs),
        to: owner.blank_array(vertices.kind, "to: the vertex or component that this arc leads to", arcs),
        weight: owner.array_of(WEIGHT, "weight: the weight of this arc's edge", arcs, Weight::INFINITE),
        edge: owner.blank_array(old_edge.named_places().kind, "edge: the edge that this arc belongs to", arcs),
    };
    m.step("Each new arc copies the record of the arc that it comes from.", arcs, move |p| {
        let (me, was) = (p.id(), p.read(old_arc, p.id()));
        let old_twin = p.read(old.twin, was);
        let end = p.read(near, was);
        let weight = p.read(old.weight, was);
        let back = new_arc.get(p, old_twin);
        if me < back {
            let edge = p.read(old.edge, was);
            let edge = kept_edges.place_of_chosen().get(p, edge);
            p.write(new.edge, me, edge);
            p.write(new.edge, back, edge);
        }
        p.write(new.twin, me, back);
        p.write(new.from, me, end);
        p.write(new.to, back, end);
        p.write(new.weight, me, weight);
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          old = {old_arc}[arc]
          old_back = {old_twin}[old]
          end = {near}[old]
          own_weight = {old_weight}[old]
          back = {back}
          if arc < back then
            old_e = {old_edge}[old]
            e = {place}
            {edge}[arc] = e
            {edge}[back] = e
          {twin}[arc] = back
          {from}[arc] = end
          {to}[back] = end
          {weight}[arc] = own_weight",
        old_twin = old.twin,
        old_weight = old.weight,
        back = new_arc.at("old_back"),
        old_edge = old.edge,
        place = kept_edges.place_of_chosen().at("old_e"),
        new.edge,
        new.twin,
        new.from,
        new.to,
        new.weight
    ));
    m.step("The first arc of each vertex reports to it.", arcs, move |p| {
        let (me, end) = (p.id(), p.read(new.from, p.id()));
        if me == 0 || p.read(new.from, me - 1) != end {
            p.write(new.first, end, Some(me));
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          v = {from}[arc]
          if arc == 0 or {from}[arc - 1] != v then
            {first}[v] = arc",
        new.from,
        new.first
    ));
    m.step("Each arc links to the one after it, and a vertex's last to its first.", arcs, move |p| {
        let (me, end) = (p.id(), p.read(new.from, p.id()));
        let goes_on = me + 1 < arcs.len && p.read(new.from, me + 1) == end;
        let successor = if goes_on { Some(me + 1) } else { p.read(new.first, end) };
        p.write(new.next, me, successor);
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          v = {from}[arc]
          if arc + 1 < {count} and {from}[arc + 1] == v then
            successor = arc + 1
          else successor = {first}[v]
          {next}[arc] = successor",
        new.from,
        count = arcs.len,
        new.first,
        new.next
    ));
    Derived { lists: new, old_edge }
}
