//! The explanations of st-numbering that come after the ears.

use super::calls::refusal;
use super::ears::done;
use super::memory::{Rooted, edge, known};
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::st_numbering::Numbering;
use crate::explanation::{Change, Explanation, say};
use crate::graph::EntityId;

pub fn intro(now: &Change) -> Explanation {
    let ends = now.names.graph.edges().next().map(|first| [first.u, first.v].map(|end| now.vertex(end)));
    let what = say!(
        "Can the vertices be numbered{ends} so that each of the others has a lower neighbour and a higher one? That is an [st-numbering].",
        ends = ends.map(|[s, t]| say!(", with {s} first and {t} last,", s, t)),
    );
    let why = "it can be done if the graph is connected and has no [cut vertex]. The graph is then made of open [ears|ear], and the numbers only have to rise along each, from one end to the other.";
    Explanation::new(what, why).shows(now.handles::<Components>().forest)
}

/// A vertex that is neither s nor t, by preference one whose hinge is not its parent.
fn choose_inner(now: &Change, rooted: &Rooted, Numbering { hinge, .. }: Numbering) -> Option<(usize, usize)> {
    let inner = now.entries(hinge).filter(|&(v, _)| rooted.above[v] != Some(0));
    now.choose(inner, |it| [EntityId::vertex(it.0)], |&(v, hinge)| rooted.parent(v) != Some(hinge))
}

pub fn hinges(now: &Change) -> Option<Explanation> {
    let (rooted, numbering) = (Rooted::of(now)?, now.find::<Numbering>()?);
    let (v, hinge) = choose_inner(now, &rooted, numbering)?;
    let is_opposite = now.get(numbering.is_opposite, v)?;
    let what = say!(
        "{v} is to stand beside its parent {parent}, before it or after it. It will take {side} its hinge, {hinge}.",
        v = now.vertex(v),
        parent = now.vertex(rooted.parent(v)?),
        side = if is_opposite { "the opposite side to" } else { "the same side as" },
        hinge = now.vertex(hinge),
    );
    let why = say!(
        "the cycle of {v}’s ear has its top at {top}. The hinge is the oldest child of {top} on that cycle, and older children stand farther from their parent. {way}",
        v = now.vertex(v),
        top = now.vertex(rooted.parent(hinge)?),
        way = if is_opposite {
            "This vertex is under the hinge, so it goes back towards the top."
        } else {
            "This vertex is not under the hinge, so it goes towards it."
        },
    );
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(
        Explanation::new(what, why)
            .about(EntityId::vertex(v))
            .lights(all)
            .writes(numbering.hinge)
            .shows(numbering.is_opposite),
    )
}

pub fn sides(now: &Change) -> Option<Explanation> {
    let (rooted, numbering) = (Rooted::of(now)?, now.find::<Numbering>()?);
    let (v, _) = choose_inner(now, &rooted, numbering)?;
    let first = now.names.graph.edge(0);
    let what = say!(
        "{t} comes after {s}. From there the hinges give every vertex its side: {v} comes {side} its parent {parent}.",
        s = now.vertex(first.u),
        t = now.vertex(first.v),
        v = now.vertex(v),
        side = now.value(numbering.side, v),
        parent = now.vertex(rooted.parent(v)?),
    );
    let why = "each vertex takes its hinge’s side or the opposite one, so its side follows from the number of changes along its chain of hinges. The hinges make a tree, and an [Euler tour] of it counts them for all at once.";
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(
        Explanation::new(what, why)
            .about(EntityId::vertex(v))
            .lights(all)
            .writes(numbering.side)
            .shows(numbering.is_opposite),
    )
}

pub fn line_up(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let numbering @ Numbering { number, .. } = now.find()?;
    let (v, _) = choose_inner(now, &rooted, numbering)?;
    let neighbours = || now.names.arcs.iter().filter(|arc| arc.from == v).map(|arc| arc.to);
    let by_number = |&other: &usize| known(now, number, other);
    let what = say!(
        "A last tour lines the vertices up, each on its side of its parent. {v} gets {own}, which is between the numbers of its neighbours {lower} and {higher}.",
        v = now.vertex(v),
        own = now.value(number, v),
        lower = now.vertex(neighbours().min_by_key(by_number)?),
        higher = now.vertex(neighbours().max_by_key(by_number)?),
    );
    let why = say!(
        "on each side, the children with the newer ears stand nearer. So without {first}, the numbers rise along each ear, and that gives its vertices both kinds of neighbour.",
        first = edge(now, 0),
    );
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).lights(all).writes(number))
}

pub fn outro(now: &Change) -> Explanation {
    refusal(now).unwrap_or_else(|| done(now, "Done: every vertex has its number."))
}
