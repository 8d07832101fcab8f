//! The lightest arcs of each vertex in a packed graph, in linear work and without sorting its list.

use super::Probe;
use super::compaction::Compaction;
use super::edge_lists::{EdgeLists, Weight};
use super::prefix_sums::{reduce_runs, spread_over_runs};
use crate::machine::{Array, Lane, Machine, Processor};

pub const SELECT: &str = "Select";

/// Tells `report` each vertex's lightest `eligible` arc and its weight, if it has one.
pub fn lightest_arcs(
    m: &Lane,
    graph: EdgeLists,
    eligible: impl Probe<bool>,
    report: impl Fn(&mut Processor, usize, usize, Weight) + Copy + 'static,
) {
    let least = (
        m.array("least: the least weight offered by this vertex's arcs, up to this one", graph.arcs, Weight::INFINITE),
        m.blank_array(graph.arcs.kind, "its arc: the lightest arc that this vertex offers, up to this one", graph.arcs),
    );
    m.step("Each arc offers its weight.", graph.arcs, move |p| {
        if eligible(p, p.id()) {
            let weight = p.read(graph.weight, p.id());
            p.write(least.0, p.id(), weight);
            p.write(least.1, p.id(), p.id());
        }
    });
    reduce_runs(m, graph.from, least, Ord::min, move |p, vertex, (weight, arc)| {
        if weight < Weight::INFINITE {
            report(p, vertex, arc, weight);
        }
    });
}

/// Sets `chosen` on the k lightest `eligible` arcs of each vertex, and `crowded` on those of a vertex that has more.
///
/// The pivot is the lightest of a sample in which each candidate is with probability 1 / (the number still needed), so
/// one round cuts any list to O(k) candidates, and each later round settles a constant share of them.
pub async fn select_lightest(
    m: &Machine,
    graph: EdgeLists,
    k: usize,
    eligible: impl Probe<bool>,
    [chosen, crowded]: [Array<bool>; 2],
) {
    let (m, vertices) = (m.span(SELECT), graph.vertices);
    let needed = m.array("needed: how many more arcs this vertex may choose", vertices, k);
    let pivot = m.array("pivot: the weight at which this vertex splits its candidate arcs", vertices, Weight::INFINITE);
    let fits = m.array("fits: whether this vertex has room for all candidates up to its pivot", vertices, false);
    let mut candidates = Compaction::new(&m, graph.arcs, eligible)
        .collect(&m, &m, "candidate: an arc that may be among its vertex's lightest")
        .await;
    for round in 0.. {
        if candidates.len() == 0 {
            break;
        }
        let (step, places) = (m.nth_span("Pivot", round + 1), candidates.named_places());
        let owner = step.blank_array(vertices.kind, "from: the vertex that this candidate arc leaves", places);
        let weight = step.array("weight: the weight of this candidate arc", places, Weight::INFINITE);
        let need = step.array("need: how many more arcs this candidate's vertex may choose", places, 0);
        let own_pivot = step.array(
            "own pivot: a sampled weight, and then the pivot of this candidate's vertex",
            places,
            Weight::INFINITE,
        );
        step.step("Each candidate looks up its vertex and its weight.", places, move |p| {
            let arc = p.read(candidates, p.id());
            let (vertex, own) = (p.read(graph.from, arc), p.read(graph.weight, arc));
            p.write(owner, p.id(), vertex);
            p.write(weight, p.id(), own);
        });
        // The first pivot is ∞, which settles every list that is short enough.
        if round > 0 {
            spread_over_runs(&step, owner, need, move |p, vertex| p.read(needed, vertex));
            step.step("Each candidate joins the sample with probability 1 / need.", places, move |p| {
                let need = p.read(need, p.id());
                if p.roll(need) == 0 {
                    let own = p.read(weight, p.id());
                    p.write(own_pivot, p.id(), own);
                }
            });
            reduce_runs(&step, owner, own_pivot, Ord::min, move |p, vertex, least| p.write(pivot, vertex, least));
            spread_over_runs(&step, owner, own_pivot, move |p, vertex| p.read(pivot, vertex));
        }
        let below =
            step.array("below: how many of the vertex's candidates so far weigh at most the pivot", places, 0_usize);
        let goes_in =
            step.array("goes in: whether this candidate's vertex takes all its arcs up to the pivot", places, false);
        step.step("Each candidate up to the pivot counts 1.", places, move |p| {
            let counts = p.read(weight, p.id()) <= p.read(own_pivot, p.id());
            p.write(below, p.id(), counts.into());
        });
        reduce_runs(
            &step,
            owner,
            below,
            |a, b| a + b,
            move |p, vertex, count| {
                let left = p.read(needed, vertex).checked_sub(count);
                p.write(fits, vertex, left.is_some());
                left.into_iter().for_each(|left| p.write(needed, vertex, left));
            },
        );
        spread_over_runs(&step, owner, (goes_in, need), move |p, vertex| {
            (p.read(fits, vertex), p.read(needed, vertex))
        });
        let undecided = Compaction::new(&step, places, move |p, place| {
            let (arc, order) = (p.read(candidates, place), p.read(weight, place).cmp(&p.read(own_pivot, place)));
            match (p.read(goes_in, place), order.is_le()) {
                (true, true) => p.write(chosen, arc, true),
                (true, false) => return p.read(need, place) > 0,
                (false, _) if round == 0 => p.write(crowded, arc, true),
                (false, _) => return order.is_lt(),
            }
            !p.read(goes_in, place)
        });
        let left = m.blank_array(
            graph.arcs.kind,
            "candidate: an arc that the pivots so far have left undecided",
            undecided.count(&step).await,
        );
        step.step("The undecided candidates close up.", places, move |p| {
            if let Some(place) = undecided.place(p, p.id()) {
                let arc = p.read(candidates, p.id());
                p.write(left, place, arc);
            }
        });
        candidates = left;
    }
}
