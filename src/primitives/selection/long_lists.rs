//! A long list is first cut down by a pivot from a sorted sample.

use super::{PIVOT, Selection, Sorted};
use crate::machine::{Array, Machine, fragment, listing};
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::{maximum, segmented_prefix_sums, spread_over_runs};
use crate::primitives::probe::{not, probe};
use crate::primitives::{Probe, combine};

impl Selection {
    /// A vertex whose pivot leaves too few neighbours, by bad luck or through parallel edges, sorts its own list after all.
    pub(super) async fn rank_long_lists(self, m: &Machine, degrees: Array<usize>) {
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
