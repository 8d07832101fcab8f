//! Section 4.1: Borůvka steps with growth control. A vertex with more than l edges sits out, so a step takes O(log l) time.

use crate::algorithms::boruvka::packed::{Descent, Problem, take_edges};
use crate::machine::{Array, Lane, Machine, listing, log2_ceil};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::edge_plugging::{swap_successors, swap_successors_fragment};
use crate::primitives::probe::not;
use crate::primitives::{Links, lists};

pub const STEP: &str = "Borůvka-B";
pub const TEST: &str = "Test";
pub const HOOK: &str = "Hook and plug";
pub const FINISH: &str = "Finish";

#[derive(Clone, Copy)]
pub struct Growing {
    pub graph: EdgeLists,
    pub l: usize,
    /// A ring for each tree.
    pub ring: Links,
    pub taken: Array<bool>,
}

/// In one step: the name of each ring that is short enough, and the arcs that those rings choose.
#[derive(Clone, Copy)]
pub struct Active {
    pub name: Links,
    pub chosen: Array<bool>,
}

pub async fn boruvka_b(m: &Machine, problem: Problem, l: usize) -> Descent {
    let graph = problem.graph;
    let it = Growing {
        graph,
        l,
        ring: m.array_like(graph.next, "ring: the next arc in the ring of this arc's component", None),
        taken: m.array("taken: whether a component has hooked along this edge", graph.edges, false),
    };
    m.expose(it);
    for round in 1..=log2_ceil(l.min(graph.vertices.len)) {
        let m = m.nth_span(STEP, round);
        let active = Active {
            name: m.array_like(
                graph.next,
                "ring's name: the arc that names this arc's ring, if the ring is short enough",
                None,
            ),
            chosen: m.array("chosen: whether this arc is the lightest that leaves a short ring", graph.arcs, false),
        };
        m.expose(active);
        let test = m.span(TEST);
        if round == 1 {
            lists::copy(&test, graph.next, it.ring);
        }
        lists::name_short_rings(&test, it.ring, l, active.name);
        drop(test);
        it.hook_and_plug(&m.span(HOOK), problem, active);
    }
    let mut descent = Descent::new(problem);
    descent.contract(&m.span(FINISH), m, it.taken).await;
    descent
}

impl Growing {
    fn hook_and_plug(self, m: &Lane, problem: Problem, Active { name, chosen }: Active) {
        let Self { graph, ring, .. } = self;
        let reach = self.l.min(self.graph.arcs.len);
        let internal = m.array("internal: whether this arc and its twin are in the same short ring", graph.arcs, false);
        m.step("An arc of an active list whose twin is in the same list is internal.", graph.arcs, move |p| {
            if p.read(name, p.id()).is_some_and(|own| p.follow(graph.twin, p.id(), name) == Some(own)) {
                p.write(internal, p.id(), true);
            }
        });
        lists::skip(m, ring, reach, not(internal));
        let least = m.array("least: the least weight seen so far around this arc's ring", graph.arcs, Weight::INFINITE);
        lists::list_minimum(m, ring, reach, graph.weight, least);
        m.step("The lightest arc of each active list is chosen.", graph.arcs, move |p| {
            let me = p.id();
            if p.read(name, me).and(p.read(ring, me)).is_some() && p.read(graph.weight, me) == p.read(least, me) {
                p.write(chosen, me, true);
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              own_ring = {name}[arc]
              after = {ring}[arc]
              if own_ring == none or after == none then stop
              if {weight}[arc] == {least}[arc] then
                {chosen}[arc] = yes",
            graph.weight
        ));
        take_edges(m, problem, chosen, self.taken);
        m.step(
            "The two arcs of each chosen edge swap successors, whether the far list is active or not.",
            graph.arcs,
            move |p| {
                let (me, back) = (p.id(), p.read(graph.twin, p.id()));
                if me < back && (p.read(chosen, me) || p.read(chosen, back)) {
                    swap_successors(p, ring, me, back);
                }
            },
        )
        .listed(listing!(
            "
            for arc in arcs pardo
              back = {twin}[arc]
              if arc > back then stop
              if {chosen}[arc] or {chosen}[back] then
                {swap}
            # Of an edge's two arcs, only the one that is stored first goes on.",
            graph.twin,
            swap = swap_successors_fragment(ring, "arc", "back")
        ));
    }
}
