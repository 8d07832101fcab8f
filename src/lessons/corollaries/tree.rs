//! The explanations on the spanning tree, which four of the five share.

use super::memory::{Rooted, edge};
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::tree::{Ancestors, Reach};
use crate::explanation::{Change, Explanation, count, say};
use crate::graph::EntityId;
use crate::scene::Mark;

pub fn span(now: &Change) -> Explanation {
    let (forest, graph) = (now.handles::<Components>().forest, &now.names.graph);
    let edges = now.flagged(forest).len();
    let what = say!(
        "A call to connectivity picks a spanning {shape} of {edges}.",
        shape = if edges + 1 == graph.n() { "tree" } else { "forest" },
        edges = count("forest edges", edges, "edge"),
    );
    let why = "every other edge closes exactly one cycle with it, and those cycles tell all that is needed. A depth-first search would give a handier tree, but it visits one vertex at a time.";
    Explanation::new(what, why).writes(forest)
}

pub fn tour(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let is_deep = |&v: &usize| rooted.way_up(v).nth(2).is_some();
    let v = now.choose(rooted.children(), |&v| [EntityId::vertex(v)], is_deep)?;
    let what = say!(
        "An [Euler tour] walks round the tree from its [root], {root}. It goes from {parent} to {v} before it comes back, so {parent} is {v}’s parent.",
        root = now.vertex(rooted.way_up(v).last()?).marked(Mark::Root),
        parent = now.vertex(rooted.parent(v)?),
        v = now.vertex(v),
    );
    let why = "the tour is a list, so [list ranking] finds each arc’s place in about log n steps, however deep the tree is. At each vertex it also passes the other edges, without crossing them.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::vertex(v))
            .lights(rooted.above[v].map(EntityId::edge))
            .writes(rooted.tree.above),
    )
}

pub fn preorder(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let v = now.choose(rooted.children(), |&v| [EntityId::vertex(v)], |&v| (2..6).contains(&rooted.size(v)))?;
    let what = say!(
        "The vertices are numbered as the tour meets them, and {v} gets {own}. Its subtree has just the numbers from {own} to {last}.",
        v = now.vertex(v),
        own = now.value(rooted.tree.preorder, v),
        last = now.value(rooted.tree.last, v),
    );
    let why = say!(
        "the tour finishes a subtree before it leaves it. So two comparisons tell whether any vertex is under {v}. [Prefix sums|prefix sums] do the counting.",
        v = now.vertex(v),
    );
    let explanation = Explanation::new(what, why).about(EntityId::vertex(v)).lights(rooted.subtree(v));
    Some(explanation.writes(rooted.tree.preorder).shows(rooted.tree.last))
}

pub fn reach(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Reach { low, high, bridge } = now.find()?;
    let is_on_cycle = |v: usize| rooted.above[v].and_then(|edge| now.get(bridge, edge)) == Some(false);
    let merit = |&v: &usize| (is_on_cycle(v), (2..6).contains(&rooted.size(v)));
    let v = now.choose(rooted.children(), |&v| [EntityId::vertex(v)], merit)?;
    let above = edge(now, rooted.above[v]?);
    let verdict = match rooted.way_out(v, v) {
        Some(exit) => {
            say!("{exit} leads out, so {above} lies on a cycle.", exit = edge(now, exit).marked(Mark::Asked), above)
        }
        None => say!("None leads out, so {above} is a [bridge].", above = above.marked(Mark::Bridge)),
    };
    let what = say!(
        "With the ends of its non-tree edges, {v}’s subtree spans the numbers {low} to {high}. {verdict}",
        v = now.vertex(v),
        low = now.value(low, v),
        high = now.value(high, v),
        verdict,
    );
    let why = "a number outside the subtree’s own shows a second way out. The tour passes all those edges in one stretch, so a [range minimum] and a maximum find the two numbers, for every vertex at once.";
    let explanation = Explanation::new(what, why).about(EntityId::vertex(v)).lights(rooted.subtree(v));
    Some(explanation.gloss(Mark::Asked, "a second way out").writes(low).shows(high))
}

pub fn ancestors(now: &Change) -> Option<Explanation> {
    let rooted = Rooted::of(now)?;
    let Ancestors { top, .. } = now.find()?;
    let forks = |&id: &usize| {
        let edge = now.names.graph.edge(id);
        !rooted.is_under(edge.u, edge.v) && !rooted.is_under(edge.v, edge.u)
    };
    let closer = now.choose(rooted.closers(), |&id| [EntityId::edge(id)], forks)?;
    let (highest, cycle) = rooted.cycle(closer);
    let what = say!(
        "{closer} closes a cycle with the tree. The top of that cycle is {top}, the [common ancestor] of its two ends.",
        closer = edge(now, closer).marked(Mark::Asked),
        top = now.vertex(highest),
    );
    let why = say!(
        "between passing the one end and the other, the tour comes up to {top} and no higher. So that is the least number on the way: a [range minimum], found for all such edges at once.",
        top = now.vertex(highest),
    );
    Some(Explanation::new(what, why).about(EntityId::vertex(highest)).lights(cycle).writes(top))
}
