//! Calls that take a sample's forest for their own.

use petgraph::unionfind::UnionFind;

use super::calls;
use crate::algorithms::forest::Forest;
use crate::algorithms::sampling::{BASE, Coins, FILTER, NO_FILTER, RETURN, SAMPLE, SAMPLE_FOREST};
use crate::explanation::{Change, Explanation, say};
use crate::graph::EntityId;
use crate::lessons::flaw::Revision;
use crate::lessons::mistakes::{missed_edge, wrong_forest};
use crate::lessons::{Example, FlawLesson};

const SAMPLING: Revision = Revision::Reason(
    SAMPLE,
    "in this run the coins decide more than speed. An edge that is not drawn will never be looked at again.",
);
const KEEPING: Revision = Revision::Reason(
    SAMPLE_FOREST,
    "F will be returned as it is. That is right this time, but only because every edge that is needed was drawn.",
);

const IN_FIND_MSF: FlawLesson = FlawLesson {
    flaw: NO_FILTER,
    example: Example {
        name: NO_FILTER.name,
        title: "Flawed: no filter",
        about: "The sample’s forest is taken for the answer, so a light edge can be missed.",
        pictured_at: "Call/Sample",
        vertices: "A 0 0, C 0 30, D 50 0, E 50 30",
        edges: "A C 1, D E 2, A D 3, C E 4",
        settings: &["flaw=no-filter", "levels=2"],
    },
    intro: "We look for the minimum spanning forest, and first find that of a random [sample] of the edges. This run stops there, and takes the sample’s forest for the answer.",
    revisions: &[
        SAMPLING,
        KEEPING,
        Revision::Remove(FILTER),
        Revision::Text(RETURN, "  return F and the contracted edges"),
        Revision::Reason(RETURN, "it returns the edges that it contracted, together with its sample’s forest."),
    ],
    wrong_move,
    wrong_result: |now| wrong_forest(now, now.handles::<Forest>().0),
    remedy: "With the safeguard, the sample’s forest only rules out [F-heavy] edges, and a second call chooses among all the others.",
    ..FlawLesson::PLAIN
};

pub const OF_POON_RAMACHANDRAN: &[FlawLesson] = &[IN_FIND_MSF];

pub const OF_K_KPRS: &[FlawLesson] = &[FlawLesson {
    example: Example {
        vertices: "A 0 0, C 0 30, D 50 0, E 50 30",
        edges: "A C 1, D E 2, C E 4, A D 3",
        settings: &["flaw=no-filter", "sample=3"],
        ..IN_FIND_MSF.example
    },
    revisions: &[
        SAMPLING,
        KEEPING,
        Revision::Text(SAMPLE_FOREST, "return the sample’s forest, F"),
        Revision::Remove(FILTER),
        Revision::Remove(BASE),
        Revision::Remove(RETURN),
    ],
    ..IN_FIND_MSF
}];

/// The input's edges that are in the minimum spanning forest of the graph that was sampled, and were not drawn.
fn needed_but_not_drawn(now: &Change, Coins { graph, heads, .. }: Coins) -> Vec<usize> {
    let [from, to, edge] = [graph.from, graph.to, graph.edge].map(|array| now.all(array));
    let (weight, is_drawn) = (now.all(graph.weight), now.all(heads));
    let mut arcs: Vec<usize> = (0..weight.len()).collect();
    arcs.sort_by_cached_key(|&arc| weight[arc]);
    let mut trees = UnionFind::new(graph.vertices.len);
    let needed = arcs.into_iter().filter(|&arc| trees.union(from[arc], to[arc])).map(|arc| edge[arc]);
    needed.filter(|&edge| !is_drawn[edge]).filter_map(|edge| now.origin(graph.edges, edge)).collect()
}

fn wrong_move(now: &Change) -> Option<Explanation> {
    let coins: Coins = now.latest().filter(|_| now.title() == SAMPLE_FOREST)?;
    let edge = now.choose(needed_but_not_drawn(now, coins), |&edge| [EntityId::edge(edge)], |_| ())?;
    let what = say!(
        "{name} takes the forest of its sample for its own. That is a mistake: its own forest has {edge}.",
        name = calls::present(now)?.0,
        edge = missed_edge(now, edge),
    );
    let why = "that edge’s coin kept it out of the sample.";
    Some(Explanation::new(what, why).about(EntityId::edge(edge)).shows(coins.heads))
}
