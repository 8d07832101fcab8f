//! The explanations of ear decomposition and of strong orientation.

use super::blocks::choose_link;
use super::calls::refusal;
use super::memory::{Link, Rooted, edge, known};
use crate::algorithms::corollaries::biconnectivity::Linking;
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::ears::Ears;
use crate::algorithms::corollaries::orientation::Orientation;
use crate::explanation::{Change, Explanation, Sentence, count, say};
use crate::graph::EntityId;
use crate::scene::Mark;
use crate::sets::distinct;

pub fn intro(now: &Change) -> Explanation {
    let what = say!(
        "Can these {edges} be built up from one cycle, by adding one path after another? Each path, an [ear], has both ends on what is there already.",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    let why = "the ears give a graph with no [bridge] an order to work in, as a depth-first search does. Unlike that search, they can all be found at once.";
    Explanation::new(what, why).shows(now.handles::<Components>().forest)
}

pub fn link_branches(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Link { edge: closer, ends: [a, b] } = choose_link(now, &rooted, false)?;
    let (top, cycle) = rooted.cycle(closer);
    let what = say!(
        "The cycle of {closer} passes its top, {top}, by {a} and {b}, so those two are linked. A tree edge is also linked with the one above it, if a cycle runs through both.",
        closer = edge(now, closer).marked(Mark::Asked),
        top = now.vertex(top),
        a = edge(now, a),
        b = edge(now, b),
    );
    let why = "an [ear] that is the first to use both would start and end at the top: it would be closed. The links serve to find an order in which one of the two is always there already.";
    Some(Explanation::new(what, why).about(EntityId::vertex(top)).lights(cycle).writes(now.find::<Linking>()?.kept))
}

pub fn follow_links(now: &Change) -> Explanation {
    let what =
        "A second call to connectivity takes the tree edges as its vertices, and picks a spanning forest of the links.";
    let why = "going down that forest from its highest tree edge, each link leads from a tree edge that has been reached to a new one. That is the order that keeps the [ears|ear] open.";
    Explanation::new(what, why).writes(now.handles::<Components>().forest)
}

pub fn order(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Ears { ear, .. } = now.find()?;
    let closer = now.choose(rooted.closers(), |&id| [EntityId::edge(id)], |&id| known(now, ear, id) > Some(0))?;
    let (top, cycle) = rooted.cycle(closer);
    let what = say!(
        "Each edge outside the tree makes one [ear]. They are sorted by the numbers of their tops, and {closer}, whose top is {top}, gets ear {ear}.",
        closer = edge(now, closer),
        top = now.vertex(top),
        ear = now.value(ear, closer),
    );
    let why = "a vertex has a lower number than all under it, so each ear finds its top already built. Among ears with one top, the forest of links decides.";
    let explanation = Explanation::new(what, why)
        .about(EntityId::edge(closer))
        .lights(rooted.closers().map(EntityId::edge).chain(cycle));
    Some(explanation.writes(ear))
}

pub fn join(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Ears { ear, .. } = now.find()?;
    let edges = rooted.above.iter().flatten().copied().filter(|&id| known(now, ear, id).is_some());
    let own = now.choose(edges, |&id| [EntityId::edge(id)], |&id| known(now, ear, id) > Some(0))?;
    let closer = rooted.closers().find(|&id| known(now, ear, id) == known(now, ear, own))?;
    let what = say!(
        "{own} joins ear {ear}, that of {closer}: the first ear whose cycle runs through it.",
        own = edge(now, own),
        ear = now.value(ear, own),
        closer = edge(now, closer),
    );
    let why = "earlier ears take the upper parts of a cycle, so what is left of it is one path. The first ear that leaves a subtree is one more [range minimum].";
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(Explanation::new(what, why).about(EntityId::edge(own)).lights(all).writes(ear))
}

pub fn outro(now: &Change) -> Explanation {
    refusal(now).unwrap_or_else(|| {
        let ear = now.find::<Ears>().map(|it| it.ear);
        let ears = count("ears", ear.map_or(0, |ear| distinct(now.all(ear)).len()), "ear");
        done(now, say!("Done: the graph is made of {ears}.", ears))
    })
}

/// It stands alone only if the last line had no case to tell.
pub fn done(now: &Change, what: impl Into<Sentence>) -> Explanation {
    let mut explanation = Explanation::new(what, "so small a graph leaves nothing to decide.");
    explanation.arrays.extend(Rooted::of(now).map(|it| it.tree.above.id));
    explanation
}

pub fn orientation_intro(now: &Change) -> Explanation {
    let what = say!(
        "Can these {edges} be made one-way streets, so that every vertex can still reach every other? That is a [strong orientation].",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    let why = "it can be done if the graph is connected and has no [bridge]. Each edge then lies on a cycle, and only has to go the way of the right one.";
    Explanation::new(what, why).shows(now.handles::<Components>().forest)
}

/// "from A to B".
fn way(now: &Change, id: usize) -> Option<Sentence> {
    let own = now.names.graph.edge(id);
    let is_reversed = now.get(now.find::<Orientation>()?.reversed, id)?? == 1;
    let [from, to] = if is_reversed { [own.v, own.u] } else { [own.u, own.v] };
    Some(say!("from {from} to {to}", from = now.vertex(from), to = now.vertex(to)))
}

pub fn direct(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let closer = now.choose(rooted.closers(), |&id| [EntityId::edge(id)], |_| ())?;
    let what = say!(
        "{closer} now points {way}, away from the end at which the tour passes it first. Every edge outside the tree does the same.",
        closer = edge(now, closer),
        way = way(now, closer)?,
    );
    let why = "that gives the cycle that it closes a direction. Either would do, as long as each cycle has just one.";
    let explanation = Explanation::new(what, why).about(EntityId::edge(closer)).lights(rooted.cycle(closer).1);
    Some(explanation.writes(now.find::<Orientation>()?.reversed))
}

pub fn follow_cycles(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Orientation { reversed, guide } = now.find()?;
    let (own, closer) = now.choose(now.entries(guide), |it| [EntityId::edge(it.0)], |_| ())?;
    let what = say!(
        "{own} points {way}, the way of {closer}’s cycle. No cycle through it has a higher top than {top}.",
        own = edge(now, own),
        way = way(now, own)?,
        closer = edge(now, closer).marked(Mark::Asked),
        top = now.vertex(rooted.cycle(closer).0),
    );
    let why = "take the cycles from the highest top down. What is new in each is one path, an [ear]. It leaves the part in which all can reach each other, and comes back to it, so it joins that part.";
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(Explanation::new(what, why).about(EntityId::edge(own)).lights(all).writes(reversed))
}

pub fn orientation_outro(now: &Change) -> Explanation {
    refusal(now).unwrap_or_else(|| done(now, "Done: every vertex can reach every other."))
}
