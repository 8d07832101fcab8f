//! Johnson and Metaxas, "A Parallel Algorithm for Computing Minimum Spanning Trees", sections 3.1 to 3.3.
//!
//! A phase makes every component B times larger. Its B lightest edges are enough for that, so its sub-phases hook
//! and merge on short lists, in time that depends on B alone. Only the end of a phase touches the whole graph.

pub mod cost;
pub mod definition;
pub mod sub_phase;
#[cfg(test)]
mod tests;

use super::forest::IN_FOREST;
use crate::machine::{Array, Domain, Kind, Lane, Machine, Size, fragment, listing, word_enum};
use crate::primitives::edge_lists::{ARC, EdgeLists, VERTEX, Weight};
use crate::primitives::prefix_sums::segmented_prefix_sums;
use crate::primitives::probe::probe;
use crate::primitives::sort::{Key, LAST, Sorter};
use crate::primitives::{Links, Probe, combine, edge_plugging, lists};
pub use definition::{CONNECTIVITY, JOHNSON_METAXAS};

pub const INITIALIZE: &str = "Initialize";
pub const PHASE: &str = "Phase";
pub const RESET: &str = "Reset";
pub const SUB_PHASE: &str = "Sub-phase";
pub const FINISH: &str = "Finish";
pub const RENAME_ALL: &str = "Rename all";
pub const MULTIPLES: &str = "Multiples";
pub const REMOVE: &str = "Remove";
pub const SELECT: &str = "Select";
pub const LABEL: &str = "Label";

word_enum! {
    State {
        Active = "active",
        /// It has grown B times in this phase.
        Promoted = "promoted",
        /// It has hooked, but found no place to plug its B-list.
        Waiting = "waiting",
        /// It is part of another component.
        Merged = "merged",
        /// No edge leaves it.
        Done = "done",
    }
}

/// Copies of each component's lightest arcs, lightest first. Node `arcs + v` is the dummy that ends v's list.
#[derive(Clone, Copy)]
pub struct BLists {
    pub nodes: Domain,
    pub first: Array<usize>,
    pub next: Links,
    pub near: Array<usize>,
    pub far: Array<usize>,
}

impl BLists {
    pub fn dummy(self, vertex: usize) -> usize {
        self.far.len() + vertex
    }

    pub fn is_dummy(self, node: usize) -> bool {
        node >= self.far.len()
    }
}

#[derive(Clone, Copy)]
pub struct Growth {
    /// The critical size B.
    pub b: usize,
    pub sorter: Sorter,
    pub lists: EdgeLists,
    pub b_lists: BLists,
    pub state: Array<State>,
    /// How many of the components that began the phase it is known to hold.
    pub counter: Array<usize>,
    pub parent: Array<usize>,
    /// The arc along which it joined another component in this phase.
    pub hook: Array<Option<usize>>,
    pub mark: Array<bool>,
}

/// For each arc that is not internal, the lightest arc between the same two components.
#[derive(Clone, Copy)]
pub struct Useful(pub Array<Option<usize>>);

#[derive(Clone, Copy)]
pub struct Labels(pub Array<Option<usize>>);

/// 2^⌈√log n⌉.
pub fn critical_size(n: Size) -> Size {
    Size::power_of_two(n.log().saturating_sub(1).isqrt() + 1)
}

/// ⌈log_B n⌉. The margin is far above the rounding, and far below the step to the next n that a machine could hold.
pub fn phases(n: Size, b: Size) -> u64 {
    (n.exact_log() / b.exact_log() - 1e-9).ceil() as u64
}

pub fn sub_phases(b: Size) -> u64 {
    b.log() + 1
}

/// Finds the minimum spanning forest, on n + 2m processors.
pub fn johnson_metaxas(m: &Machine, lists: EdgeLists, b: usize, sorter: Sorter) -> Growth {
    let growth = grow(m, lists, b, sorter);
    m.result(growth.mark);
    growth
}

/// The same as part of another program, whose graph's vertices may stand for other things.
pub fn grow(m: &Lane, lists: EdgeLists, b: usize, sorter: Sorter) -> Growth {
    let EdgeLists { vertices, arcs, edges, .. } = lists;
    let kind = if vertices.kind == VERTEX { ARC } else { Kind::Like(lists.twin.id) };
    let nodes = Domain { len: arcs.len + vertices.len, kind };
    let growth = Growth {
        b,
        sorter,
        lists,
        b_lists: BLists {
            nodes,
            first: m.blank_array(kind, "B-list head: the first node of this component's B-list", vertices),
            next: m.array_of(kind, "B-list next: the node after this one in its B-list", nodes, None),
            near: m.blank_array(
                vertices.kind,
                "near: the component whose B-list holds this node, as last heard",
                nodes,
            ),
            far: m.blank_array(vertices.kind, "far: the component that this arc leads to, as last heard", arcs),
        },
        state: m.array(
            "state: whether this component is active, promoted, waiting, merged or done",
            vertices,
            State::Active,
        ),
        counter: m.array("counter: how many components from the phase's start this one is known to hold", vertices, 0),
        parent: m.blank_array(
            vertices.kind,
            "parent: the component that this one has hooked to or joined, or itself",
            vertices,
        ),
        hook: m.array_of(ARC, "hook: the arc along which this component has hooked in this phase", vertices, None),
        mark: m.array("in forest: whether this edge is known to be in the minimum spanning forest", edges, false),
    };
    m.expose(growth);
    m.key(IN_FOREST, growth.mark);
    growth.initialize(&m.span(INITIALIZE));
    (1..=phases(vertices.len.into(), b.into())).for_each(|i| growth.phase(&m.nth_span(PHASE, i as usize)));
    growth
}

/// Corollary 1: the same run, and then each vertex learns its component's name.
pub fn connectivity(m: &Machine, lists: EdgeLists, b: usize, sorter: Sorter) {
    let label =
        m.array_of(VERTEX, "component: the vertex that names this vertex's connected component", lists.vertices, None);
    m.expose(Labels(label));
    m.key("component", label);
    // The run uses up its lists, so it gets copies.
    let copy = EdgeLists {
        first: m.array_like(
            lists.first,
            "working first: an arc of this component's ring, in a working copy of the rings",
            None,
        ),
        next: m.array_like(
            lists.next,
            "working next: the next arc in this arc's ring, in a working copy of the rings",
            None,
        ),
        ..lists
    };
    let start = m.span(INITIALIZE);
    lists::copy(&start, lists.first, copy.first);
    lists::copy(&start, lists.next, copy.next);
    drop(start);
    let Growth { state, mark, .. } = johnson_metaxas(m, copy, b, sorter);

    let EdgeLists { vertices, arcs, first, next, twin, edge, .. } = lists;
    let m = m.span(LABEL);
    m.step(
        "The two arcs of each forest edge swap successors, which makes one ring of each component.",
        arcs,
        move |p| {
            let (me, back) = (p.id(), p.read(twin, p.id()));
            if me < back && p.follow(edge, me, mark) {
                edge_plugging::swap_successors(p, next, me, back);
            }
        },
    )
    .listed(listing!(
        "
        for arc in arcs pardo
          back = {twin}[arc]
          if arc > back then stop
          e = {edge}[arc]
          if {mark}[e] then
            {swap}
        # Only one of an edge's two arcs goes on.",
        swap = edge_plugging::swap_successors_fragment(next, "arc", "back")
    ));
    let name = m.array_of(VERTEX, "name: the root of this arc's connected component", arcs, None);
    m.step("Each root writes its name on one arc of its ring.", vertices, move |p| {
        if let Some(arc) = p.read(first, p.id()).filter(|_| p.read(state, p.id()) != State::Merged) {
            p.write(name, arc, Some(p.id()));
        }
    })
    .listed(listing!(
        "
        for v in vertices pardo
          arc = {first}[v]
          if arc != none and {state}[v] != \"merged\" then
            {name}[arc] = v"
    ));
    lists::spread(&m, next, arcs.len, name);
    m.step("Each vertex reads the name from an arc of its own.", vertices, move |p| {
        let root = p.read(first, p.id()).map_or(Some(p.id()), |arc| p.read(name, arc));
        p.write(label, p.id(), root);
    })
    .listed(listing!(
        "
        for v in vertices pardo
          arc = {first}[v]
          root = v if arc == none else {name}[arc]
          {label}[v] = root"
    ));
}

impl Growth {
    /// Procedure Initialization. The paper's graphs are simple; others get a phase's housekeeping first.
    fn initialize(self, m: &Lane) {
        m.step("Each vertex starts as a component of its own.", self.lists.vertices, move |p| {
            p.write(self.parent, p.id(), p.id());
        })
        .listed(listing!(
            "
            for v in vertices pardo
              {parent}[v] = v",
            self.parent
        ));
        self.mark_internal_edges(m);
        self.clean_and_select(m);
    }

    fn phase(self, m: &Lane) {
        self.reset(&m.span(RESET));
        for j in 1..=sub_phases(self.b.into()) as usize {
            sub_phase::sub_phase(&m.nth_span(SUB_PHASE, j), self);
        }
        let name =
            m.array_of(self.lists.vertices.kind, "name: the root whose ring this arc is in", self.lists.arcs, None);
        self.finish_deferred_work(&m.span(FINISH), name);
        let rename = m.span(RENAME_ALL);
        self.lists.rename_ends(&rename, name);
        self.mark_internal_edges(&rename);
        drop(rename);
        self.clean_and_select(m);
    }

    fn clean_and_select(self, m: &Lane) {
        let useful = Useful(m.array_of(
            ARC,
            "useful: the lightest arc between the same two components as this one",
            self.lists.arcs,
            None,
        ));
        m.expose(useful);
        self.mark_multiple_edges(&m.span(MULTIPLES), useful);
        self.remove_useless_edges(&m.span(REMOVE), useful);
        self.form_b_lists(&m.span(SELECT));
    }

    /// Step 1.
    fn reset(self, m: &Lane) {
        m.step("Each component that has edges becomes active, and counts itself.", self.lists.vertices, move |p| {
            if matches!(p.read(self.state, p.id()), State::Active | State::Promoted) {
                p.write(self.state, p.id(), State::Active);
                p.write(self.counter, p.id(), 1);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              own = {state}[v]
              if own == \"active\" or own == \"promoted\" then
                {state}[v] = \"active\"
                {counter}[v] = 1",
            self.state,
            self.counter
        ));
    }

    /// Step 3. Every arc is in its component's full list, so here no plugging can fail.
    fn finish_deferred_work(self, m: &Lane, name: Array<Option<usize>>) {
        edge_plugging::plug(m, self.lists, self.hook, ());
        self.lists.name_rings(m, name);
        m.step("Each component that hooked takes the root as its parent.", self.lists.vertices, move |p| {
            if let Some(root) = p.read(self.hook, p.id()).and_then(|arc| p.read(name, arc)) {
                p.write(self.parent, p.id(), root);
                p.write(self.state, p.id(), State::Merged);
                p.write(self.hook, p.id(), None);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              arc = {hook}[v]
              if arc == none then stop
              root = {name}[arc]
              {parent}[v] = root
              {state}[v] = \"merged\"
              {hook}[v] = none",
            self.hook,
            self.parent,
            self.state
        ));
    }

    /// Step 4, after the renaming.
    fn mark_internal_edges(self, m: &Lane) {
        let EdgeLists { arcs, from, to, weight, .. } = self.lists;
        m.step("Each arc whose two ends have one name gets the weight ∞.", arcs, move |p| {
            if p.read(from, p.id()) == p.read(to, p.id()) {
                p.write(weight, p.id(), Weight::INFINITE);
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              if {from}[arc] == {to}[arc] then
                {weight}[arc] = ∞"
        ));
    }

    /// Sorts the arcs by `group` and then by weight, useless ones in the `last` group, and tells where each group starts.
    fn sort_in_groups<K: Key>(self, m: &Lane, last: K, group: impl Probe<K>) -> (Array<usize>, impl Probe<bool>) {
        let weight = self.lists.weight;
        let key = probe(
            // A comparison calls its key twice, and these comparisons are a third of a run.
            #[inline(always)]
            move |p, arc| match p.read(weight, arc) {
                Weight::INFINITE => (last, Weight::INFINITE),
                weight => (group.get(p, arc), weight),
            },
            move |arc| {
                fragment!(
                    "
                    own = {weight}[{arc}]
                    group = ∞ if own == ∞ else {group}
                    (group, own)",
                    group = group.at(arc)
                )
            },
        );
        let order = self.sorter.sorted(m, self.lists.arcs, key);
        let group_at = probe(
            move |p, place| {
                let arc = p.read(order, place);
                (p.read(weight, arc) == Weight::INFINITE, group.get(p, arc))
            },
            move |place| {
                fragment!(
                    "
                    arc = {order}[{place}]
                    ({weight}[arc] == ∞, {group})",
                    group = group.at("arc")
                )
            },
        );
        let starts = probe(
            move |p, place| place == 0 || group_at.get(p, place) != group_at.get(p, place - 1),
            move |place| {
                fragment!(
                    "
                    starts_group = yes
                    if {place} > 0 then
                      here = {here}
                      before = {before}
                      starts_group = here != before
                    starts_group",
                    here = group_at.at(place),
                    before = group_at.at(&(place.to_owned() + " - 1"))
                )
            },
        );
        (order, starts)
    }

    /// Step 5.
    fn mark_multiple_edges(self, m: &Lane, Useful(useful): Useful) {
        let EdgeLists { from, to, weight, .. } = self.lists;
        let (order, starts) = self.sort_in_groups(m, (LAST, LAST), (from, to));
        let lightest =
            m.blank_array(ARC, "lightest: the lightest arc between the same components as the arc here", order.domain);
        lists::copy(m, order, lightest);
        segmented_prefix_sums(m, lightest, starts, combine::first());
        m.step("Each arc but the lightest of its run gets the weight ∞.", order.domain, move |p| {
            let (arc, best) = (p.read(order, p.id()), p.read(lightest, p.id()));
            if p.read(weight, arc) < Weight::INFINITE {
                p.write(useful, arc, Some(best));
                if arc != best {
                    p.write(weight, arc, Weight::INFINITE);
                }
            }
        })
        .listed(listing!(
            "
            for place in places pardo
              arc = {order}[place]
              best = {lightest}[place]
              if {weight}[arc] == ∞ then stop
              {useful}[arc] = best
              if arc != best then {weight}[arc] = ∞
            # Each arc is at one place of the order."
        ));
    }

    /// Step 6.
    fn remove_useless_edges(self, m: &Lane, Useful(useful): Useful) {
        let EdgeLists { vertices, arcs, first, next, twin, weight, .. } = self.lists;
        let is_useful =
            probe(move |p, arc| p.read(weight, arc) < Weight::INFINITE, move |arc| fragment!("{weight}[{arc}] < ∞"));
        let onward = lists::skip(m, next, arcs.len, is_useful);
        m.step("Each useful arc takes the useful arc of its twin's run as its twin.", arcs, move |p| {
            if p.read(next, p.id()).is_some()
                && let Some(back) = p.follow(twin, p.id(), useful)
            {
                p.write(twin, p.id(), back);
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              if {next}[arc] == none then stop
              old = {twin}[arc]
              back = {useful}[old]
              if back != none then {twin}[arc] = back"
        ));
        m.step("Each root finds an arc that is left in its ring, and is done if there is none.", vertices, move |p| {
            if p.read(self.state, p.id()) != State::Merged {
                let kept = self.lists.first_kept(onward).get(p, p.id());
                p.write(first, p.id(), kept);
                if kept.is_none() {
                    p.write(self.state, p.id(), State::Done);
                }
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] == \"merged\" then stop
              kept = {kept}
              {first}[v] = kept
              if kept == none then {state}[v] = \"done\"",
            self.state,
            kept = self.lists.first_kept(onward).at("v")
        ));
    }

    /// Step 7.
    fn form_b_lists(self, m: &Lane) {
        let EdgeLists { from, to, weight, .. } = self.lists;
        let b_lists = self.b_lists;
        m.step("The old B-lists are emptied.", b_lists.nodes, move |p| p.write(b_lists.next, p.id(), None)).listed(
            listing!(
                "
                for node in nodes pardo
                  {next}[node] = none",
                b_lists.next
            ),
        );
        let (order, starts) = self.sort_in_groups(m, LAST, from);
        let rank =
            m.array("rank: the place of the arc here in its component's weight order, from 1", order.domain, 1_usize);
        segmented_prefix_sums(m, rank, starts, combine::sum());
        m.step("The B lightest arcs of each component link up, and end in its dummy.", order.domain, move |p| {
            let place = p.id();
            let (arc, nth) = (p.read(order, place), p.read(rank, place));
            if nth > self.b || p.read(weight, arc) == Weight::INFINITE {
                return;
            }
            let (near, far) = (p.read(from, arc), p.read(to, arc));
            let goes_on = nth < self.b && place + 1 < order.len() && p.read(rank, place + 1) > 1;
            let successor = if goes_on { p.read(order, place + 1) } else { b_lists.dummy(near) };
            p.write(b_lists.next, arc, Some(successor));
            p.write(b_lists.near, arc, near);
            p.write(b_lists.far, arc, far);
            if nth == 1 {
                p.write(b_lists.first, near, arc);
                p.write(b_lists.near, b_lists.dummy(near), near);
            }
        })
        .listed(listing!(
            "
            for place in places pardo
              arc = {order}[place]
              nth = {rank}[place]
              if nth > {b} or {weight}[arc] == ∞ then stop
              v = {from}[arc]
              neighbour = {to}[arc]
              if nth < {b} and place < {last} and {rank}[place + 1] > 1 then
                successor = {order}[place + 1]
              else successor = dummy(v)
              {next}[arc] = successor
              {near}[arc] = v
              {far}[arc] = neighbour
              if nth == 1 then
                {first}[v] = arc
                {near}[dummy(v)] = v
            # Each arc is at one place of the order, and each component has one lightest arc.",
            self.b,
            last = order.len() - 1,
            b_lists.next,
            b_lists.near,
            b_lists.far,
            b_lists.first
        ));
    }
}
