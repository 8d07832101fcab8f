//! The explanations of the Euler circuit.

use super::calls::refusal;
use super::memory::{edge, known};
use crate::algorithms::corollaries::connectivity::Components;
use crate::algorithms::corollaries::euler_circuit::{Circuits, Degrees};
use crate::explanation::{Change, Explanation, count, say};
use crate::graph::EntityId;
use crate::sets::distinct;

pub fn intro(now: &Change) -> Explanation {
    let what = say!(
        "Is there a closed walk that takes each of these {edges} exactly once? That is an [Euler circuit].",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    let why = "following one walk would take an edge at a time. Here every vertex decides at once how walks go through it, and connectivity then mends what has fallen apart.";
    Explanation::new(what, why).shows(now.handles::<Degrees>().0)
}

fn edges_at(now: &Change, v: usize) -> Vec<EntityId> {
    now.names.arcs.iter().filter(|arc| arc.from == v).map(|arc| EntityId::edge(arc.edge)).collect()
}

/// By preference, one with more than one pair.
fn choose_vertex(now: &Change) -> Option<usize> {
    let degrees = now.all(now.find::<Degrees>()?.0);
    now.choose((0..degrees.len()).filter(|&v| degrees[v] > 0), |&v| [EntityId::vertex(v)], |&v| degrees[v] > 2)
}

pub fn degrees(now: &Change) -> Option<Explanation> {
    let v = choose_vertex(now)?;
    let Degrees(degree) = now.find()?;
    let what = say!(
        "{v} counts the edges that end at it, and finds {degree}. Every vertex counts its own.",
        v = now.vertex(v),
        degree = now.value(degree, v),
    );
    let why = "a closed walk leaves a vertex as often as it arrives, so each count has to be even. A vertex’s arcs lie side by side in memory, so one subtraction counts them.";
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).lights(edges_at(now, v)).writes(degree))
}

pub fn pair(now: &Change) -> Option<Explanation> {
    let (v, arcs) = (choose_vertex(now)?, &now.names.arcs);
    let first = arcs.partition_point(|arc| arc.from < v);
    let what = say!(
        "{v} pairs up its edges as they come. A walk that arrives by {a} leaves by {b}, and the other way round.",
        v = now.vertex(v),
        a = edge(now, arcs[first].edge),
        b = edge(now, arcs[first + 1].edge),
    );
    let why = "no vertex has to ask another, so it takes one step. Each edge now goes on in just one way at each end, so the edges fall into closed walks.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::vertex(v))
            .lights(edges_at(now, v))
            .writes(now.find::<Circuits>()?.onward),
    )
}

pub fn name(now: &Change) -> Option<Explanation> {
    let name = now.find::<Circuits>()?.name;
    let names = distinct(now.all(name));
    let first = *now.choose(&names, |&&id| [EntityId::edge(id)], |_| ())?;
    let what = say!(
        "The pairs make {circuits}. Each learns its first edge, such as {first}, which sets it apart and gives it a direction.",
        circuits = count("circuits", names.len(), "circuit"),
        first = edge(now, first),
    );
    let why =
        "a circuit is a [ring], so [pointer jumping] brings its first edge to all the others in about log n steps.";
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(Explanation::new(what, why).about(EntityId::edge(first)).lights(all).writes(name))
}

pub fn link(now: &Change) -> Option<Explanation> {
    let Circuits { name, is_link, .. } = now.find()?;
    let arcs = &now.names.arcs;
    let joins_two = |&arc: &usize| arc % 2 == 1 && known(now, name, arc) != known(now, name, arc + 1);
    let arc = now.choose(
        now.flagged(is_link).into_iter().filter(joins_two),
        |&it| [EntityId::vertex(arcs[it].from)],
        |_| (),
    )?;
    let what = say!(
        "The circuits of {a} and {b} meet at {v}. That meeting is a link: each pair makes one with the next pair at its vertex.",
        a = edge(now, arcs[arc].edge),
        b = edge(now, arcs[arc + 1].edge),
        v = now.vertex(arcs[arc].from),
    );
    let why = "where two circuits meet, they can swap their ways out and become one.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::vertex(arcs[arc].from))
            .lights(edges_at(now, arcs[arc].from))
            .writes(is_link),
    )
}

pub fn follow_links(now: &Change) -> Explanation {
    let what = "A call to connectivity takes the circuits as its vertices, and picks a spanning forest of the links.";
    let why = "a swap joins two different circuits, but a second swap between the same two would part them again. So the links that are used must close no cycle.";
    Explanation::new(what, why).writes(now.handles::<Components>().forest)
}

pub fn stitch(now: &Change) -> Option<Explanation> {
    let (onward, arcs) = (now.find::<Circuits>()?.onward, &now.names.arcs);
    let changed = now.before.entries(onward).filter(|&(arc, old)| now.get(onward, arc) != Some(Some(old)));
    let (arc, old) = now.choose(changed, |it| [EntityId::vertex(arcs[it.0].to)], |_| ())?;
    let what = say!(
        "At {v}, a walk that arrives by {arc} now leaves by {new}, and no longer by {old}. Every link that was picked makes such a swap.",
        v = now.vertex(arcs[arc].to),
        arc = now.arc(arc),
        new = now.arc(now.get(onward, arc)??),
        old = now.arc(old),
    );
    let why = "the walk goes round the other circuit before it carries on with its own. The links make a tree, so all the swaps can happen at once, and leave one circuit.";
    Some(
        Explanation::new(what, why)
            .about(EntityId::vertex(arcs[arc].to))
            .lights(edges_at(now, arcs[arc].to))
            .writes(onward),
    )
}

pub fn count_off(now: &Change) -> Option<Explanation> {
    let what = say!("The circuit is cut open before {first}, and its edges are numbered.", first = edge(now, 0));
    let why = "cut open, it is a list, and [list ranking] numbers a list in about log n steps.";
    let all = (0..now.names.graph.m()).map(EntityId::edge);
    Some(Explanation::new(what, why).about(EntityId::edge(0)).lights(all).writes(now.find::<Circuits>()?.circuit))
}

pub fn outro(now: &Change) -> Explanation {
    refusal(now).unwrap_or_else(|| {
        let what =
            say!("Done: the walk takes {edges}, each once.", edges = count("input edges", now.names.graph.m(), "edge"));
        Explanation::new(what, "there is no edge to take.").shows(now.handles::<Degrees>().0)
    })
}
