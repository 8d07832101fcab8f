//! The lightest arcs of each vertex in a packed graph, without sorting its list.

use std::ops::Range;

use super::compaction::Compaction;
use super::edge_lists::{EdgeLists, Weight};
use super::prefix_sums::{maximum, reduce_runs, segmented_prefix_sums, spread_over_runs};
use super::probe::{action, not, probe};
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

    /// A vertex whose pivot leaves too few neighbours, by bad luck or through parallel edges, sorts its own list after all.
    async fn rank_long_lists(self, m: &Machine, degrees: Array<usize>) {
        let EdgeLists { vertices, arcs, first, from, to, weight, .. } = self.graph;
        let pivot = m.array("pivot: the heaviest weight among this vertex's candidates", vertices, Weight::LEAST);
        m.step("Each long list starts with the pivot ∞.", vertices, move |p| {
            if p.read(degrees, p.id()) > self.short() {
                p.write(pivot, p.id(), Weight::INFINITE);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              if {degrees}[v] > {short} then {pivot}[v] = ∞",
            short = self.short()
        ));
        let draw = probe(
            move |p, arc| {
                let degree = p.read(self.degree, arc);
                degree > self.short() && p.roll(degree.isqrt()) == 0
            },
            move |arc| {
                fragment!(
                    "
                    arcs_here = {degree}[{arc}]
                    arcs_here > {short} and random(sqrt(arcs_here)) == 0",
                    self.degree,
                    short = self.short()
                )
            },
        );
        let is_drawn = Compaction::new(m, arcs, draw);
        let sample = self.sort(m, is_drawn.collect(m, m, "drawn: an arc in its vertex's sample").await, false).await;
        m.step("An early arc of each sorted sample becomes the pivot.", sample.next.domain, move |p| {
            let arc = p.read(sample.arc, p.id());
            if p.read(sample.place, p.id()) == Some(2 + 2 * self.count / p.read(self.degree, arc).isqrt()) {
                let (vertex, own) = (p.read(from, arc), p.read(weight, arc));
                p.write(pivot, vertex, own);
            }
        })
        .listed(listing!(
            "
            for i in drawn arcs pardo
              arc = {drawn}[i]
              own_place = {place}[i]
              arcs_here = {degree}[arc]
              if own_place != 2 + {twice} / sqrt(arcs_here) then stop
              v = {from}[arc]
              own = {weight}[arc]
              {pivot}[v] = own",
            drawn = sample.arc,
            sample.place,
            self.degree,
            twice = 2 * self.count
        ));
        for attempt in 1.. {
            let m = m.nth_span(PIVOT, attempt);
            let limit = m.array("own pivot: the pivot of this arc's vertex", arcs, Weight::LEAST);
            spread_over_runs(&m, from, limit, pivot);
            let is_light = probe(
                move |p, arc| p.read(weight, arc) <= p.read(limit, arc) && p.read(from, arc) != p.read(to, arc),
                move |arc| {
                    fragment!(
                        "
                        is_light = {weight}[{arc}] <= {limit}[{arc}]
                        is_light and {from}[{arc}] != {to}[{arc}]"
                    )
                },
            );
            let is_candidate = Compaction::new(&m, arcs, is_light);
            self.rank_candidates(&m, is_candidate.collect(&m, &m, "candidate: an arc up to its vertex's pivot").await)
                .await;
            let tries_again = probe(
                move |p, v| {
                    let is_open = ![Weight::LEAST, Weight::INFINITE].contains(&p.read(pivot, v));
                    let last = p.read(first, v).filter(|_| is_open).map(|start| start + self.count - 1);
                    let lacks_some = last.is_some_and(|last| p.read(self.ranked.arc, last).is_none());
                    p.write(pivot, v, if lacks_some { Weight::INFINITE } else { Weight::LEAST });
                    lacks_some.into()
                },
                move |v| {
                    fragment!(
                        "
                        limit = {pivot}[{v}]
                        start = {first}[{v}]
                        is_open = limit != −∞ and limit != ∞ and start != none
                        lacks_some = is_open and {ranked}[start + {last}] == none
                        {pivot}[{v}] = ∞ if lacks_some else −∞
                        1 if lacks_some else 0",
                        ranked = self.ranked.arc,
                        last = self.count - 1
                    )
                },
            );
            if maximum(&m, vertices, tries_again).await == 0 {
                break;
            }
        }
    }

    async fn rank_candidates(self, m: &Machine, candidates: Array<usize>) {
        let Sorted { arc, next, .. } = self.sort(m, candidates, true).await;
        let to = self.graph.to;
        let is_repeat = m.array("repeat: whether a lighter candidate leads to the same neighbour", next.domain, false);
        m.step("A candidate that leads where the one before it leads is a repeat.", next.domain, move |p| {
            if let Some(after) =
                p.read(next, p.id()).filter(|&after| p.follow(arc, p.id(), to) == p.follow(arc, after, to))
            {
                p.write(is_repeat, after, true);
            }
        })
        .listed(listing!(
            "
            for i in candidates pardo
              after = {next}[i]
              if after == none then stop
              mine = {to}[{arc}[i]]
              theirs = {to}[{arc}[after]]
              if mine == theirs then {is_repeat}[after] = yes"
        ));
        let is_new = Compaction::new(m, next.domain, not(is_repeat));
        let useful = m.blank_array(
            arc.holds,
            "useful: a candidate that is the lightest to its neighbour",
            is_new.count(m).await,
        );
        m.step("The candidates that are no repeats close up.", next.domain, move |p| {
            if let Some(place) = is_new.place().get(p, p.id()) {
                let own = p.read(arc, p.id());
                p.write(useful, place, own);
            }
        })
        .listed(listing!(
            "
            for i in candidates pardo
              place = {place}
              if place == none then stop
              own = {arc}[i]
              {useful}[place] = own",
            place = is_new.place().at("i")
        ));
        let Sorted { place, .. } = self.sort(m, useful, false).await;
        m.step("The lightest candidates of each vertex take their ranks.", place.domain, move |p| {
            let (arc, rank) = (p.read(useful, p.id()), p.read(place, p.id()));
            let start = p.read(self.start, arc);
            if let Some(rank) = rank {
                self.enter(p, arc, start, rank);
            }
        })
        .listed(listing!(
            "
            for i in candidates pardo
              arc = {useful}[i]
              rank = {place}[i]
              first = {start}[arc]
              {enter}",
            self.start,
            enter = self.enter_fragment()
        ));
    }

    /// Takes arcs in ascending order of their numbers, and sorts each vertex's by weight, or first by neighbour.
    async fn sort(self, m: &Machine, arc: Array<usize>, by_neighbour: bool) -> Sorted {
        let EdgeLists { from, to, weight, .. } = self.graph;
        let places = arc.named_places();
        let next =
            m.array_of(places.kind, "next: the next of the same vertex's arcs that are being sorted", places, None);
        let length = m.array("length: this arc's number among those of its vertex, from 1", places, 1_usize);
        let heads = m.array("is head: whether this is the first of its vertex's arcs here", places, true);
        m.step("The arcs of each vertex form a list.", places.len.saturating_sub(1), move |p| {
            if p.follow(arc, p.id(), from) == p.follow(arc, p.id() + 1, from) {
                p.write(next, p.id(), Some(p.id() + 1));
                p.write(heads, p.id() + 1, false);
            }
        })
        .listed(listing!(
            "
            for i in places pardo
              mine = {from}[{arc}[i]]
              theirs = {from}[{arc}[i + 1]]
              if mine == theirs then
                {next}[i] = i + 1
                {heads}[i + 1] = no"
        ));

        segmented_prefix_sums(m, length, heads, combine::sum());
        let longest = maximum(m, places, length).await;
        let key = probe(
            move |p, i| {
                let own = p.read(arc, i);
                (if by_neighbour { p.read(to, own) } else { 0 }, p.read(weight, own))
            },
            move |i| match by_neighbour {
                true => fragment!(
                    "
                    arc = {arc}[{i}]
                    ({to}[arc], {weight}[arc])"
                ),
                false => fragment!("{weight}[{arc}[{i}]]"),
            },
        );
        Sorted { arc, next, place: self.sorter.sort_lists(m, next, longest, heads, key) }
    }
}
