//! What all five tell: the inside of a call to connectivity, and what a graph lacks.

use super::memory::{Rooted, edge, taken};
use crate::algorithms::UnmetPrecondition;
use crate::algorithms::chong_han_lam::team::Delivery;
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::definition::unmet;
use crate::algorithms::corollaries::preconditions::{Precondition, Verdict};
use crate::algorithms::johnson_metaxas::{Growth, PHASE};
use crate::explanation::{Change, Explanation, given, say};
use crate::graph::EntityId;
use crate::primitives::edge_lists::EDGE;
use crate::scene::Mark;

pub fn merge(now: &Change) -> Option<Explanation> {
    let (call, rooted) = (now.find::<Components>()?, Rooted::of(now));
    let before = taken(&now.before, call);
    let new = taken(now, call).into_iter().filter(|it| before.binary_search(it).is_err());
    let is_of_circuits = call.graph.edges.kind != EDGE;
    let place =
        |it: usize| if is_of_circuits { EntityId::vertex(now.names.arcs[2 * it].from) } else { EntityId::edge(it) };
    let one = now.choose(new, |&it| [place(it)], |_| ())?;
    let link = rooted.and_then(|rooted| rooted.links().into_iter().find(|link| link.edge == one));
    let (along, focus) = match link.map(|link| link.ends) {
        Some([a, b]) => (say!("the link between {a} and {b}", a = edge(now, a), b = edge(now, b)), EntityId::edge(a)),
        None if is_of_circuits => (say!("a link at {v}", v = now.vertex(place(one).index)), place(one)),
        None => (edge(now, one).into(), place(one)),
    };
    let explanation = match now.find::<Growth>() {
        Some(growth) => Explanation::new(
            say!(
                "Inside the call, [phase] {phase} of Johnson–Metaxas merges [components|component], for instance along {along}.",
                phase = given(now.number_of(PHASE)?),
                along,
            ),
            "each phase makes every unfinished component several times larger. The order of the input serves as the weights.",
        )
        .writes(growth.mark),
        None => Explanation::new(
            say!("Inside the call, the [processes|process] of Chong–Han–Lam merge [components|component], for instance along {along}.", along),
            "each process at least doubles every unfinished component, and they overlap. The order of the input serves as the weights.",
        )
        .writes(now.find_all::<Delivery>().last()?.arcs),
    };
    Some(explanation.about(focus))
}

pub fn label(now: &Change) -> Option<Explanation> {
    let what = "Each tree of the call’s forest becomes one [ring] of arcs, and the least name in it is passed all the way round.";
    let why = "the members of a component cannot all read its name from one cell. On a ring, [pointer jumping] brings it to all of them in about log n steps.";
    Some(Explanation::new(what, why).writes(now.find::<Components>()?.label))
}

/// The last explanation of a run on a graph that lacks something.
pub fn refusal(now: &Change) -> Option<Explanation> {
    let unmet @ UnmetPrecondition { precondition, witnesses: [first, _] } = unmet(now)?;
    let [u, v] = unmet.vertices(now.names);
    let flawed = |v| now.vertex(v).marked(Mark::Flaw);
    let explanation = match precondition {
        Precondition::OneComponent => Explanation::new(
            say!("The run stops: no path leads from {u} to {v}.", u = flawed(u), v = flawed(v)),
            "what is asked for has to take in both, so the graph must be in one piece. Connectivity has left more than one [root].",
        )
        .gloss(Mark::Flaw, "apart"),
        Precondition::NoBridge => Explanation::new(
            say!("The run stops: {edge} is a [bridge].", edge = edge(now, first.index).marked(Mark::Bridge)),
            "it is the only way between its two sides. So it lies on no cycle, and whoever crosses it one way cannot come back by another.",
        ),
        Precondition::NoCutVertex => Explanation::new(
            say!("The run stops: {u} is a [cut vertex].", u = flawed(u)),
            "one of the parts that hang on it has neither end of the first edge. That part’s lowest vertex would need a lower neighbour and its highest a higher one, and only this one vertex could be either.",
        ),
        Precondition::EvenDegrees => Explanation::new(
            say!("The run stops: an odd number of edges end at {u}.", u = flawed(u)),
            "a closed walk leaves a vertex as often as it arrives there, so one of those edges would be left over.",
        )
        .gloss(Mark::Flaw, "odd"),
        Precondition::TwoEnds => Explanation::new(
            say!("The run stops: the first edge is a loop at {u}.", u = flawed(u)),
            "its two ends are to get the least number and the greatest, so they have to differ.",
        )
        .gloss(Mark::Flaw, "both ends"),
    };
    let focus = if precondition == Precondition::NoBridge { first } else { EntityId::vertex(u) };
    Some(explanation.about(focus).writes(now.latest::<Verdict>()?.witness))
}
