//! The end of a phase: the deferred work on the full lists, and the next phase's B-lists.

use super::flaws::{SHORT_LISTS, too_short};
use super::{Growth, State, Useful};
use crate::machine::{Array, Lane, fragment, listing};
use crate::primitives::edge_lists::{ARC, EdgeLists, Weight};
use crate::primitives::prefix_sums::segmented_prefix_sums;
use crate::primitives::probe::probe;
use crate::primitives::sort::{Key, LAST};
use crate::primitives::{Probe, combine, edge_plugging, lists};

impl Growth {
    /// Step 3. Every arc is in its component's full list, so here no plugging can fail.
    pub(super) fn finish_deferred_work(self, m: &Lane, name: Array<Option<usize>>) {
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
              if root == none then stop
              {parent}[v] = root
              {state}[v] = \"merged\"
              {hook}[v] = none",
            self.hook,
            self.parent,
            self.state
        ));
    }

    /// Step 4, after the renaming.
    pub(super) fn mark_internal_edges(self, m: &Lane) {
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
    pub(super) fn mark_multiple_edges(self, m: &Lane, Useful(useful): Useful) {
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
    pub(super) fn remove_useless_edges(self, m: &Lane, Useful(useful): Useful) {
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
    pub(super) fn form_b_lists(self, m: &Lane) {
        let EdgeLists { from, to, weight, .. } = self.lists;
        let b_lists = self.b_lists;
        let b = if m.has_flaw(SHORT_LISTS) { too_short(self.b) } else { self.b };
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
        m.step(
            "The lightest arcs of each component link up as its B-list, and end in its dummy.",
            order.domain,
            move |p| {
                let place = p.id();
                let (arc, nth) = (p.read(order, place), p.read(rank, place));
                if nth > b || p.read(weight, arc) == Weight::INFINITE {
                    return;
                }
                let (near, far) = (p.read(from, arc), p.read(to, arc));
                let goes_on = nth < b && place + 1 < order.len() && p.read(rank, place + 1) > 1;
                let successor = if goes_on { p.read(order, place + 1) } else { b_lists.dummy(near) };
                p.write(b_lists.next, arc, Some(successor));
                p.write(b_lists.near, arc, near);
                p.write(b_lists.far, arc, far);
                if nth == 1 {
                    p.write(b_lists.first, near, arc);
                    p.write(b_lists.near, b_lists.dummy(near), near);
                }
            },
        )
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
            last = order.len() - 1,
            b_lists.next,
            b_lists.near,
            b_lists.far,
            b_lists.first
        ));
    }
}
