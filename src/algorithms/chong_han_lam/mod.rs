//! Chong, Han and Lam, "On the Parallel Time Complexity of Undirected Connectivity and Minimum Spanning Trees".
//!
//! Process i finds B_i, the edges that make every tree at least 2^i vertices large. It does not wait for B_(i−1):
//! it takes in the earlier sets as they come and keeps its lists ever shorter, so that its last phase is O(1).

pub mod process;
pub mod schedule;
#[cfg(test)]
mod tests;

use super::boruvka::packed::{Descent, Problem};
use crate::machine::{Array, Lane, Machine, Processor, log2_ceil};
use crate::primitives::edge_lists::EdgeLists;
use crate::primitives::prefix_sums::segmented_prefix_sums;
use crate::primitives::sort::Sorter;
use crate::primitives::subgraph;
use process::Process;

pub const STAGE: &str = "Stage";
pub const ORDER: &str = "Order";
pub const CLOCK: &str = "Clock";
pub const PROCESS: &str = "Process";
pub const GATHER: &str = "Gather";
pub const SHRINK: &str = "Shrink";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variant {
    /// Processes read a B_k together.
    Crew,
    /// They take turns.
    Erew,
    /// In stages of 1, 4, 8, 16 processes, with O(n + m) processors.
    Linear,
    /// The processes of `Erew`, one after another.
    Sequential,
}

/// Every vertex's useful arcs, lightest first.
#[derive(Clone, Copy)]
pub struct SortedLists {
    pub graph: EdgeLists,
    pub order: Array<usize>,
    /// By place in `order`, and by arc: how many of its list come before it. Useless arcs have none.
    pub rank_at: Array<Option<usize>>,
    pub rank: Array<Option<usize>>,
}

/// The processes that share a clock. `done` sets were found in earlier stages.
#[derive(Clone, Copy)]
pub struct Team {
    pub done: usize,
    pub size: usize,
}

/// The number of steps in a superstep, and the number that the phases take in all.
#[derive(Clone, Copy)]
pub struct Clock {
    pub superstep: usize,
    pub in_sequence: usize,
}

/// B_level, as a flag on both arcs of each of its edges.
#[derive(Clone, Copy)]
pub struct Delivery {
    pub level: usize,
    pub arcs: Array<bool>,
    pub graph: EdgeLists,
}

macro_rules! b_names {
    ($($level:literal)+) => {
        [$(concat!("B", $level, ": whether this arc's edge is in one process's set of forest edges")),+]
    };
}

const B_NAMES: [&str; 20] = b_names!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20);

/// Marks the minimum spanning forest of a packed graph.
pub async fn chong_han_lam(m: &Machine, graph: EdgeLists, variant: Variant, sorter: Sorter, mark: Array<bool>) {
    let levels = log2_ceil(graph.vertices.len);
    if variant != Variant::Linear {
        return run_team(m, m, graph, Team { done: 0, size: levels }, variant, sorter, mark);
    }
    // After `done` sets a vertex stands for 2^done, which pays for lists of 2^(done + 3) edges.
    let (mut descent, mut done) = (Descent::new(Problem { graph, mark }), 0);
    for (stage, size) in (1..).zip([1, 4, 8, 16]) {
        let Problem { graph, mark } = descent.problem;
        if done >= levels || graph.arcs.len == 0 {
            break;
        }
        let stage = m.nth_span(STAGE, stage);
        run_team(&stage, m, graph, Team { done, size: size.min(levels - done) }, variant, sorter, mark);
        descent.contract(&stage.span(SHRINK), m, mark).await;
        done += size;
    }
    descent.pass_back(&m.span(GATHER));
}

/// The sets B_i live as long as `owner`.
fn run_team(m: &Lane, owner: &Lane, graph: EdgeLists, team: Team, variant: Variant, sorter: Sorter, mark: Array<bool>) {
    m.expose(team);
    let sets: Vec<Array<bool>> =
        (0..team.size).map(|k| owner.array(B_NAMES[team.done + k], graph.arcs, false)).collect();
    (1..).zip(&sets).for_each(|(k, &arcs)| owner.expose(Delivery { level: team.done + k, arcs, graph }));
    let lists = sort_lists(m, graph, sorter);

    let clock = m.span(CLOCK);
    let lanes: Vec<Lane> = (1..=team.size).map(|i| clock.nth_span(PROCESS, team.done + i)).collect();
    let plan = |(i, lane): (usize, &Lane)| {
        let process = Process::new(lane, lists, i, sorter, variant == Variant::Linear);
        clock.expose(process);
        process.plan(lane, lists, &sets, variant != Variant::Crew)
    };
    let plans: Vec<schedule::Plan> = (1..).zip(&lanes).map(plan).filter(|_| graph.arcs.len > 0).collect();
    let superstep = schedule::superstep(&plans);
    let in_sequence =
        plans.iter().flat_map(|plan| &plan.phases).map(|(_, track)| track.steps()).sum::<usize>() + plans.len();
    clock.expose(Clock { superstep, in_sequence });
    match variant {
        Variant::Sequential => {
            plans.into_iter().flat_map(|plan| plan.back_to_back()).for_each(|track| clock.side_by_side([track]))
        }
        _ => clock.side_by_side(plans.into_iter().map(|plan| plan.on_the_clock(superstep))),
    }
    drop(lanes);
    drop(clock);

    let gather = m.span(GATHER);
    for set in sets {
        gather.step("The edges of one of the sets are marked as forest edges.", graph.arcs, move |p| {
            if p.read(set, p.id()) && p.id() < p.read(graph.twin, p.id()) {
                let edge = p.read(graph.edge, p.id());
                p.write(mark, edge, true);
            }
        });
    }
}

/// The paper's graphs are simple, so loops and the heavier of parallel edges are left out.
fn sort_lists(owner: &Lane, graph: EdgeLists, sorter: Sorter) -> SortedLists {
    let m = owner.span(ORDER);
    let useful = subgraph::simple_arcs(&m, graph, sorter);
    let order = owner.blank_array(
        graph.arcs.kind,
        "order: the arc at this place, by vertex, then useful ones by weight",
        graph.arcs.len,
    );
    sorter.sort_all(&m, order, move |p, arc| {
        ((p.read(graph.from, arc), !p.read(useful, arc)), p.read(graph.weight, arc))
    });
    let lists = SortedLists {
        graph,
        order,
        rank_at: owner.array(
            "rank here: how many useful arcs of its vertex are lighter than the arc here",
            order.domain,
            None,
        ),
        rank: owner.array("rank: how many useful arcs of its vertex are lighter than this one", graph.arcs, None),
    };
    m.expose(lists);
    let nth = m.array("nth: this place's number among those of one vertex's arcs, from 1", order.domain, 1_usize);
    let starts = move |p: &mut Processor, place| {
        place == 0 || p.follow(order, place, graph.from) != p.follow(order, place - 1, graph.from)
    };
    segmented_prefix_sums(&m, nth, starts, |a, b| a + b);
    m.step("Each useful arc learns how many of its vertex's arcs are lighter.", order.domain, move |p| {
        let arc = p.read(order, p.id());
        if p.read(useful, arc) {
            let rank = Some(p.read(nth, p.id()) - 1);
            p.write(lists.rank_at, p.id(), rank);
            p.write(lists.rank, arc, rank);
        }
    });
    lists
}
