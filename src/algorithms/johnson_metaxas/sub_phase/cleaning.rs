//! The end of a sub-phase: each merged B-list loses its useless arcs and is cut back.

use super::SubPhase;
use crate::algorithms::johnson_metaxas::{BLists, Growth, State};
use crate::machine::{Array, Lane, fragment, listing};
use crate::primitives::edge_lists::Weight;
use crate::primitives::probe::probe;
use crate::primitives::sort::{Key, LAST};
use crate::primitives::{Probe, lists};

impl SubPhase {
    /// Sorts each active list, and gives each node its place.
    fn sort<K: Key>(self, m: &Lane, arcs_key: impl Probe<K>, dummys_key: impl Probe<K>) -> Array<Option<usize>> {
        let b_lists = self.growth.b_lists;
        let is_head = m.array("is head: whether this node is the first of an active B-list", b_lists.nodes, false);
        self.for_active_roots(m, "Each active root marks the head of its list.", move |p, me| {
            let head = p.read(b_lists.first, me);
            p.write(is_head, head, true);
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] != \"active\" then stop
              head = {first}[v]
              {is_head}[head] = yes",
            self.growth.state,
            b_lists.first
        ));
        let key = probe(
            move |p, node| if b_lists.is_dummy(node) { dummys_key.get(p, node) } else { arcs_key.get(p, node) },
            move |node| {
                fragment!(
                    "
                    if {node} >= {arcs} then
                      key = {of_dummy}
                    else key = {of_arc}
                    key",
                    arcs = b_lists.far.len(),
                    of_dummy = dummys_key.at(node),
                    of_arc = arcs_key.at(node)
                )
            },
        );
        let place = self.growth.sorter.sort_lists(m, b_lists.next, self.longest(), is_head, key);
        m.step("The node that is now first tells its root.", b_lists.nodes, move |p| {
            if p.read(place, p.id()) == Some(0) {
                let root = p.read(b_lists.near, p.id());
                p.write(b_lists.first, root, p.id());
            }
        })
        .listed(listing!(
            "
            for node in nodes pardo
              if {place}[node] != 0 then stop
              root = {near}[node]
              {first}[root] = node",
            b_lists.near,
            b_lists.first
        ));
        place
    }

    /// Step 6.
    pub(super) fn remove_internal_and_multiple_edges(self, m: &Lane) {
        let Growth { lists, b_lists, .. } = self.growth;
        let BLists { nodes, first, next, far, .. } = b_lists;
        let dummys_key = probe(
            move |p, node| {
                let is_the_roots = node == b_lists.dummy(p.read(b_lists.near, node));
                (LAST, if is_the_roots { Weight::INFINITE } else { Weight::LEAST })
            },
            move |node| {
                fragment!(
                    "
                    root = {near}[{node}]
                    (∞, ∞ if {node} == dummy(root) else −∞)",
                    b_lists.near
                )
            },
        );
        self.sort(m, (far, lists.weight), dummys_key);
        m.step("An arc that leads where the one before it leads is a multiple edge.", nodes, move |p| {
            if let Some(root) = p.read(self.name, p.id())
                && let Some(successor) = p.read(next, p.id()).filter(|&node| !b_lists.is_dummy(node))
            {
                let (mine, theirs) = (p.read(far, p.id()), p.read(far, successor));
                if mine == theirs && mine != root {
                    p.write(self.multiple, successor, true);
                }
            }
        })
        .listed(listing!(
            "
            for node in nodes pardo
              root = {name}[node]
              if root == none then stop
              successor = {next}[node]
              if successor == none or successor >= {arcs} then stop
              mine = {far}[node]
              theirs = {far}[successor]
              if mine == theirs and mine != root then
                {multiple}[successor] = yes
            # No two nodes have the same successor.",
            self.name,
            arcs = far.len(),
            self.multiple
        ));
        let keep = probe(
            move |p, node| match p.read(self.name, node) {
                None => true,
                Some(root) if b_lists.is_dummy(node) => node == b_lists.dummy(root),
                Some(root) => p.read(far, node) != root && !p.read(self.multiple, node),
            },
            move |node| {
                fragment!(
                    "
                    root = {name}[{node}]
                    if root == none then is_kept = yes
                    else if {node} >= {arcs} then is_kept = {node} == {arcs} + root
                    else is_kept = {far}[{node}] != root and not {multiple}[{node}]
                    is_kept",
                    self.name,
                    arcs = far.len(),
                    self.multiple
                )
            },
        );
        let onward = lists::skip(m, next, self.longest(), keep);
        self.for_active_roots(m, "Each active root finds the first node that is left in its list.", move |p, me| {
            let head = p.read(first, me);
            if p.read(next, head).is_none()
                && let Some(kept) = p.read(onward, head)
            {
                p.write(first, me, kept);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] != \"active\" then stop
              head = {first}[v]
              if {next}[head] != none then stop
              kept = {onward}[head]
              if kept != none then {first}[v] = kept",
            self.growth.state
        ));
    }

    /// Step 7.
    pub(super) fn truncate(self, m: &Lane) {
        let Growth { b, lists, b_lists, state, counter, .. } = self.growth;
        let place = self.sort(m, lists.weight, probe(|_, _| Weight::INFINITE, |_| "∞".into()));
        let room = m.array("room: how many arcs this node's B-list may keep", b_lists.nodes, None);
        let caption = "Each active root writes B − counter on its dummy, and is done if its list has nothing else.";
        self.for_active_roots(m, caption, move |p, me| {
            let (count, head) = (p.read(counter, me), p.read(b_lists.first, me));
            p.write(room, b_lists.dummy(me), Some(b - count));
            if b_lists.is_dummy(head) {
                p.write(state, me, State::Done);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {state}[v] != \"active\" then stop
              count = {counter}[v]
              head = {first}[v]
              {room}[dummy(v)] = {b} - count
              if head >= {arcs} then {state}[v] = \"done\"",
            self.growth.state,
            b_lists.first,
            arcs = lists.arcs.len
        ));
        lists::spread(m, b_lists.next, self.longest(), room);
        m.step("The arcs for which there is no room leave the list.", lists.arcs, move |p| {
            let me = p.id();
            if let Some((place, room)) =
                p.read(place, me).zip(p.read(room, me)).filter(|(place, room)| place + 1 >= *room)
            {
                let end = (place < room).then(|| b_lists.dummy(p.read(b_lists.near, me)));
                p.write(b_lists.next, me, end);
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              before = {place}[arc]
              most = {room}[arc]
              if before == none or most == none or before + 1 < most then stop
              successor = dummy({near}[arc]) if before < most else none
              {next}[arc] = successor",
            b_lists.near,
            b_lists.next
        ));
    }
}
