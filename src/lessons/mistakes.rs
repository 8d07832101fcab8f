//! Sentences that the flawed runs share: a collision, a wrong choice of edge, and a wrong forest.

use crate::algorithms::forest::Mistakes;
use crate::explanation::{Change, Explanation, Mention, Sentence, given, say};
use crate::graph::EntityId;
use crate::machine::{Array, Conflict};
use crate::scene::Mark;

/// "both read next[A→B] at once, which EREW forbids. The run stops."
pub fn collision(now: &Change, conflict: &Conflict) -> Sentence {
    say!(
        "both {touch} {cell} at once, which {model} forbids. The run stops.",
        touch = if conflict.cycle.is_write() { "write" } else { "read" },
        cell = given(now.namer().cell(conflict.cell)),
        model = given(now.model.title()),
    )
}

pub fn wrong_edge(now: &Change, edge: usize) -> Mention {
    now.edge(edge).marked(Mark::Wrong)
}

pub fn missed_edge(now: &Change, edge: usize) -> Mention {
    now.edge(edge).marked(Mark::Missed)
}

/// For each leader, the lightest edge that leaves the vertices that it leads.
pub fn lightest_ways_out(now: &Change, leaders: &[usize]) -> Vec<Option<usize>> {
    let mut lightest = vec![None; leaders.len()];
    for edge in now.names.graph.edges().filter(|edge| leaders[edge.u] != leaders[edge.v]) {
        for end in [edge.u, edge.v] {
            let known: &mut Option<usize> = &mut lightest[leaders[end]];
            *known = known.filter(|&other| now.names.rank(other) < now.names.rank(edge.id)).or(Some(edge.id));
        }
    }
    lightest
}

/// An arc that a component has taken, although it is not that component's lightest way out.
pub struct WrongChoice {
    /// The arc's near end.
    pub v: usize,
    pub edge: usize,
    /// Nothing if the edge is no way out at all.
    pub lighter: Option<usize>,
}

impl WrongChoice {
    /// One of these arcs, by preference one that is not in the minimum spanning forest.
    pub fn among(now: &Change, leaders: &[usize], arcs: impl IntoIterator<Item = usize>) -> Option<Self> {
        let lightest = lightest_ways_out(now, leaders);
        let arcs = arcs.into_iter().map(|arc| now.names.arcs[arc]);
        let wrong: Vec<_> = arcs.filter(|arc| lightest[leaders[arc.from]] != Some(arc.edge)).collect();
        let forest = wrong.first().map(|_| now.names.graph.reference_forest())?;
        let arc =
            now.choose(wrong, |arc| [EntityId::edge(arc.edge)], |arc| forest.binary_search(&arc.edge).is_err())?;
        let lighter = lightest[leaders[arc.from]].filter(|_| leaders[arc.from] != leaders[arc.to]);
        Some(Self { v: arc.from, edge: arc.edge, lighter })
    }

    pub fn objection(&self, now: &Change) -> Sentence {
        match self.lighter {
            Some(edge) => say!("That is a mistake: {edge} is a lighter way out.", edge = missed_edge(now, edge)),
            None => "That is a mistake: its ends are joined already, so it closes a cycle.".into(),
        }
    }
}

/// Shows one edge too many, with the cycle on which it is the heaviest, and one edge too few.
pub fn wrong_forest(now: &Change, mark: Array<bool>) -> Option<Explanation> {
    let (graph, result) = (&now.names.graph, now.flagged(mark));
    let Mistakes { extra, missing } = Mistakes::of(graph, &result);
    let nearest = |edges: &[usize]| now.choose(edges.iter().copied(), |&edge| [EntityId::edge(edge)], |_| ());
    let is_right = |edge: usize| {
        missing.binary_search(&edge).is_ok()
            || result.binary_search(&edge).is_ok() && extra.binary_search(&edge).is_err()
    };
    let explanation = match nearest(&extra) {
        Some(edge) => {
            let path = graph.path(graph.edge(edge).u, graph.edge(edge).v, is_right).unwrap_or_default();
            let path: Vec<usize> = path.into_iter().map(|arc| arc.edge).collect();
            let lacking: Vec<usize> = path.iter().copied().filter(|edge| missing.binary_search(edge).is_ok()).collect();
            let what = say!(
                "Done, and wrong: the result has {edge}, which is not in the minimum spanning forest.{lack}",
                edge = wrong_edge(now, edge),
                lack =
                    nearest(&lacking).map(|edge| say!(" It lacks the lighter {edge}.", edge = missed_edge(now, edge))),
            );
            Explanation::new(what, "lighter edges join the same two ends.")
                .about(EntityId::edge(edge))
                .lights(path.into_iter().map(EntityId::edge))
        }
        None => {
            let edge = nearest(&missing)?;
            let what = say!(
                "Done, and wrong: the result lacks {edge}, which is in the minimum spanning forest.",
                edge = missed_edge(now, edge)
            );
            Explanation::new(what, "nothing in the result joins its two ends.").about(EntityId::edge(edge))
        }
    };
    let explanation = explanation
        .marks(extra.into_iter().map(EntityId::edge), Mark::Wrong)
        .marks(missing.into_iter().map(EntityId::edge), Mark::Missed)
        .marks(result.into_iter().map(EntityId::edge), Mark::Forest);
    Some(explanation.writes(mark).gloss(Mark::Forest, "in the result").gloss(Mark::RuledOut, "left out"))
}
