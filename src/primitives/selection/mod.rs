//! The lightest arcs of each vertex in a packed graph, without sorting its list.

mod long_lists;

use std::ops::Range;

use super::edge_lists::{EdgeLists, Weight};
use super::prefix_sums::{maximum, reduce_runs, spread_over_runs};
use super::probe::action;
use super::sort::Sorter;
use super::{Links, Probe, combine};
use crate::machine::{Array, Lane, Machine, Processor, fragment, listing};

pub const SELECT: &str = "Select";
pub const PIVOT: &str = "Pivot";

/// Flags as `chosen` each vertex's lightest `eligible` arc, if it has one.
pub fn lightest_arcs(m: &Lane, graph: EdgeLists, eligible: impl Probe<bool>, chosen: Array<bool>) {
    let least = (
        m.array("least: the least weight offered by this vertex's arcs, up to this one", graph.arcs, Weight::INFINITE),
        m.blank_array(graph.arcs.kind, "its arc: the lightest arc that this vertex offers, up to this one", graph.arcs),
    );
    m.step("Each arc offers its weight.", graph.arcs, move |p| {
        if eligible.get(p, p.id()) {
            let weight = p.read(graph.weight, p.id());
            p.write(least.0, p.id(), weight);
            p.write(least.1, p.id(), p.id());
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          if {eligible} then
            own = {weight}[arc]
            {least_weight}[arc] = own
            {its_arc}[arc] = arc",
        eligible = eligible.at("arc"),
        graph.weight,
        least_weight = least.0,
        its_arc = least.1
    ));
    let choose = action(
        move |p, _, (weight, arc): (Weight, usize)| {
            if weight < Weight::INFINITE {
                p.write(chosen, arc, true);
            }
        },
        move |_, lightest| {
            fragment!(
                "
                (its_weight, arc) = {lightest}
                if its_weight < ∞ then {chosen}[arc] = yes"
            )
        },
    );
    reduce_runs(m, graph.from, least, combine::min(), choose);
}

/// Each vertex's lightest arcs in order, at the places of its own first arcs.
#[derive(Clone, Copy)]
pub struct Ranked {
    pub arc: Links,
    /// How many of the same vertex's come before.
    pub rank: Array<Option<usize>>,
}

#[derive(Clone, Copy)]
struct Selection {
    graph: EdgeLists,
    count: usize,
    sorter: Sorter,
    /// For each arc: its vertex's first arc, and how many that vertex has.
    start: Array<usize>,
    degree: Array<usize>,
    ranked: Ranked,
}

/// Some arcs, in a list for each vertex that is sorted by a key. Gives each its place in its list.
#[derive(Clone, Copy)]
struct Sorted {
    arc: Array<usize>,
    next: Links,
    place: Array<Option<usize>>,
}

/// Finds each vertex's `count` lightest arcs to different neighbours. Loops are left out.
///
/// A short list's arcs count their betters. A list of d arcs is first cut down to O(count + √d) by a pivot from a sorted
/// sample. With Cole's sort the time is O(count + log n).
pub async fn rank_neighbours(owner: &Machine, graph: EdgeLists, count: usize, sorter: Sorter) -> Ranked {
    let EdgeLists { vertices, arcs, first, next, from, .. } = graph;
    let ranked = Ranked {
        arc: owner.array_of(arcs.kind, "ranked: one of a vertex's lightest arcs, in order", arcs.len, None),
        rank: owner.array("its rank: how many of the same vertex's ranked arcs are lighter", arcs.len, None),
    };
    let m = owner.span(SELECT);
    let degrees = m.array("degree: how many arcs this vertex has", vertices, 0_usize);
    m.step("Each vertex's last arc tells it how many it has.", arcs, move |p| {
        if let Some(start) = p.read(next, p.id()).filter(|&start| start <= p.id()) {
            let vertex = p.read(from, p.id());
            p.write(degrees, vertex, p.id() + 1 - start);
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          after = {next}[arc]
          if after == none or after > arc then stop
          v = {from}[arc]
          {degrees}[v] = arc + 1 - after"
    ));
    let start = m.blank_array(arcs.kind, "start: the first arc of this arc's vertex", arcs);
    let degree = m.array("own degree: how many arcs this arc's vertex has", arcs, 0);
    spread_over_runs(&m, from, (start, degree), (first.cast(), degrees));
    let it = Selection { graph, count, sorter, start, degree, ranked };
    let longest = maximum(&m, vertices, degrees).await;
    it.rank_short_lists(&m, longest.min(it.short()));
    if longest > it.short() {
        it.rank_long_lists(&m, degrees).await;
    }
    ranked
}

impl Selection {
    /// A pivot would leave about this many anyway.
    #[inline]
    fn short(self) -> usize {
        4 * self.count
    }

    #[inline]
    fn enter(&self, p: &mut Processor, arc: usize, start: usize, rank: usize) {
        if rank < self.count {
            p.write(self.ranked.arc, start + rank, Some(arc));
            p.write(self.ranked.rank, start + rank, Some(rank));
        }
    }

    fn enter_fragment(self) -> String {
        fragment!(
            "
            if rank < {count} then
              {ranked}[first + rank] = arc
              {its_rank}[first + rank] = rank",
            self.count,
            ranked = self.ranked.arc,
            its_rank = self.ranked.rank
        )
    }

    fn rank_short_lists(self, m: &Lane, longest: usize) {
        let EdgeLists { arcs, from, to, weight, .. } = self.graph;
        let short = self.short();
        let own_list = move |p: &mut Processor, passed: usize| {
            let degree = Some(p.read(self.degree, p.id())).filter(|&degree| passed < degree && degree <= short)?;
            Some((p.read(self.start, p.id()), degree))
        };
        let own_list_fragment = move |passed: usize| {
            fragment!(
                "
                arcs_here = {degree}[arc]
                if arcs_here <= {passed} or arcs_here > {short} then stop
                first = {start}[arc]",
                self.degree,
                self.start
            )
        };
        let others = |me: usize, (start, degree): (usize, usize), turns: Range<usize>| {
            (turns.start.max(1)..turns.end.min(degree)).map(move |turn| start + (me - start + turn) % degree)
        };
        let key =
            m.array("key: this arc's weight, or ∞ for a loop or the heavier of parallel arcs", arcs, Weight::INFINITE);
        m.step("Each arc but a loop takes its weight as its key.", arcs, move |p| {
            if p.read(from, p.id()) != p.read(to, p.id()) {
                let own = p.read(weight, p.id());
                p.write(key, p.id(), own);
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              if {from}[arc] == {to}[arc] then stop
              own = {weight}[arc]
              {key}[arc] = own"
        ));
        for passed in (1..longest).step_by(6) {
            m.step(
                "Each arc of a short list looks among a few more of the others for a lighter parallel one.",
                arcs,
                move |p| {
                    let Some(list) = own_list(p, passed) else { return };
                    let (far, own) = (p.read(to, p.id()), p.read(weight, p.id()));
                    let rivals =
                        others(p.id(), list, passed..passed + 6).map(|arc| (p.read(to, arc), p.read(weight, arc)));
                    if rivals.filter(|rival| rival.0 == far && rival.1 < own).count() > 0 {
                        p.write(key, p.id(), Weight::INFINITE);
                    }
                },
            )
            .listed(listing!(
                "
                for arc in arcs pardo
                  {own_list}
                  far = {to}[arc]
                  own = {weight}[arc]
                  is_beaten = no
                  for turn in {passed}..min({end}, arcs_here) do
                    other = first + (arc - first + turn) mod arcs_here
                    its_end = {to}[other]
                    its_weight = {weight}[other]
                    if its_end == far and its_weight < own then is_beaten = yes
                  if is_beaten then {key}[arc] = ∞
                # The arcs of one vertex go round it in step, each from its own place.",
                own_list = own_list_fragment(passed),
                end = passed + 6
            ));
        }
        let lighter = m.array("lighter: how many lighter keys this arc has seen in its list", arcs, 0_usize);
        for passed in (0..longest).step_by(12) {
            m.step(
                "Each arc of a short list counts the lighter keys among a few more of the others.",
                arcs,
                move |p| {
                    let Some(list @ (start, degree)) = own_list(p, passed) else { return };
                    let own = p.read(key, p.id());
                    if own == Weight::INFINITE {
                        return;
                    }
                    let so_far = p.read(lighter, p.id());
                    let count = so_far
                        + others(p.id(), list, passed..passed + 12).filter(|&arc| p.read(key, arc) < own).count();
                    match passed + 12 < degree {
                        true => p.write(lighter, p.id(), count),
                        false => self.enter(p, p.id(), start, count),
                    }
                },
            )
            .listed(listing!(
                "
                for arc in arcs pardo
                  {own_list}
                  own = {key}[arc]
                  if own == ∞ then stop
                  rank = {lighter}[arc]
                  for turn in {begin}..min({end}, arcs_here) do
                    other = first + (arc - first + turn) mod arcs_here
                    if {key}[other] < own then rank = rank + 1
                  if arcs_here > {end} then {lighter}[arc] = rank
                  else
                    {enter}
                # The arcs of one vertex go round it in step, each from its own place.",
                own_list = own_list_fragment(passed),
                begin = passed.max(1),
                end = passed + 12,
                enter = self.enter_fragment()
            ));
        }
    }
}
