//! The explanations of biconnectivity.

use super::memory::{Link, Rooted, edge, known};
use crate::algorithms::corollaries::biconnectivity::{Blocks, Linking};
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::tree::Reach;
use crate::explanation::{Change, Explanation, count, say};
use crate::graph::EntityId;
use crate::scene::Mark;
use crate::sets::distinct;

pub fn intro(now: &Change) -> Explanation {
    let what = say!(
        "Which of these {edges} lie on a cycle together? Such edges make a [block|biconnected component], which stays in one piece if any one vertex fails.",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    let why = "the usual way to find the blocks is a depth-first search, one vertex at a time. Tarjan and Vishkin need only two calls to connectivity, and sums along a list.";
    Explanation::new(what, why).shows(now.handles::<Components>().forest)
}

/// One that comes from a tree edge, or else from another.
pub fn choose_link(now: &Change, rooted: &Rooted, is_upwards: bool) -> Option<Link> {
    let links = rooted.links().into_iter().filter(|link| rooted.below(link.edge).is_some() == is_upwards);
    now.choose(links, |link| [EntityId::edge(link.edge)], |_| ())
}

pub fn link_across(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Link { edge: closer, ends: [a, b] } = choose_link(now, &rooted, false)?;
    let what = say!(
        "{closer} joins two branches of the tree. So it links the tree edges above its ends, {a} and {b}.",
        closer = edge(now, closer).marked(Mark::Asked),
        a = edge(now, a),
        b = edge(now, b),
    );
    let why = "the cycle that it closes runs through both, so they are in one [block|biconnected component]. The numbers show at once that neither end is under the other.";
    let explanation = Explanation::new(what, why).about(EntityId::edge(closer)).lights(rooted.cycle(closer).1);
    Some(explanation.writes(now.find::<Linking>()?.kept))
}

pub fn link_upwards(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let child = rooted.below(choose_link(now, &rooted, true)?.edge)?;
    let parent = rooted.parent(child)?;
    let exit = rooted.way_out(child, parent)?;
    let what = say!(
        "{exit} starts in {child}’s subtree and ends outside {parent}’s. So {own} is linked with the tree edge above it, {above}.",
        exit = edge(now, exit).marked(Mark::Asked),
        child = now.vertex(child),
        parent = now.vertex(parent),
        own = edge(now, rooted.above[child]?),
        above = edge(now, rooted.above[parent]?),
    );
    let why = "the cycle that it closes runs through both. The subtree’s lowest and highest numbers tell whether there is such an edge. If there is none, no link is made.";
    let explanation = Explanation::new(what, why).about(EntityId::vertex(child)).lights(rooted.cycle(exit).1);
    Some(explanation.writes(now.find::<Linking>()?.kept))
}

pub fn follow_links(now: &Change) -> Explanation {
    let what = "A second call to connectivity takes the tree edges as its vertices, and the links as its edges. Each group that it finds has one colour.";
    let why = "two cycles that share an edge are in one [block|biconnected component], and the links chain each cycle’s tree edges together. So each group is the tree’s part of one block.";
    Explanation::new(what, why).writes(now.handles::<Components>().label)
}

pub fn assign(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let closer = now.names.graph.edge(now.choose(rooted.closers(), |&id| [EntityId::edge(id)], |_| ())?);
    let later = [closer.u, closer.v].into_iter().max_by_key(|&end| rooted.number(end))?;
    let what = say!(
        "{closer} joins the block of {above}, the tree edge above {later}, which is its end with the higher number.",
        closer = edge(now, closer.id),
        above = edge(now, rooted.above[later]?),
        later = now.vertex(later),
    );
    let why = "the edge closes a cycle, and that end is never the cycle’s nearest vertex to the root. So the tree edge above it is on the cycle.";
    let explanation = Explanation::new(what, why).about(EntityId::edge(closer.id)).lights(rooted.cycle(closer.id).1);
    Some(explanation.writes(now.find::<Blocks>()?.block))
}

pub fn cut_vertices(now: &Change) -> Option<Explanation> {
    let Blocks { block, is_cut } = now.find()?;
    let v = now.choose(now.flagged(is_cut), |&v| [EntityId::vertex(v)], |_| ())?;
    let mut edges = now.names.arcs.iter().filter(|arc| arc.from == v && arc.to != v).map(|arc| arc.edge);
    let one = edges.next()?;
    let other = edges.find(|&other| known(now, block, other) != known(now, block, one))?;
    let what = say!(
        "{one} and {other} are in different blocks, so {v} is a [cut vertex].",
        one = edge(now, one),
        other = edge(now, other),
        v = now.vertex(v).marked(Mark::Flaw),
    );
    let why = "a way round it, between those two neighbours, would put both edges on one cycle. Each arc has a processor, and just one of those at the vertex writes the answer.";
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).lights(all).writes(is_cut))
}

pub fn outro(now: &Change) -> Explanation {
    let Some((Blocks { block, is_cut }, Reach { bridge, .. })) = now.find().zip(now.find()) else {
        return Explanation::new("Done: there is no block.", "the graph has no edge.");
    };
    let what = say!(
        "Done: there are {blocks}, {cuts} and {bridges}.",
        blocks = count("blocks", distinct(now.all(block)).len(), "block"),
        cuts = count("cut vertices", now.flagged(is_cut).len(), "cut vertex"),
        bridges = count("bridges", now.flagged(bridge).len(), "bridge"),
    );
    Explanation::new(what, "loops aside, no vertex has edges of two blocks, so none parts the others.").shows(is_cut)
}
