//! What the steps of the two phases did to one vertex or edge.

use super::memory::{deaths, discarded, sitting_out};
use super::views::{found_edges, k_min_of};
use crate::algorithms::boruvka::packed::{Joined, Problem};
use crate::algorithms::pettie_ramachandran::boruvka_a::{Choices, Life, Vitals};
use crate::algorithms::pettie_ramachandran::boruvka_b::{Active, Growing};
use crate::algorithms::pettie_ramachandran::find_k_min::{K, Kept};
use crate::lessons::forest::{Forest, tell_forest};
use crate::lessons::sampling::memory::{components, input_edges};
use crate::machine::Domain;
use crate::press::{Change, Press, count, given, say};
use crate::scene::{Mark, Thing};

/// One of these vertices of a derived graph, and the input's vertex that names it.
fn nearest(now: &Change, domain: Domain, vertices: impl IntoIterator<Item = usize>) -> Option<(usize, usize)> {
    let components = components(now);
    let named = vertices.into_iter().filter_map(|own| Some((own, now.origin(domain, own)?)));
    now.choose(named, |&(_, v)| components.things(v), |_| ())
}

fn about(now: &Change, press: Press, v: usize) -> Press {
    components(now).focus(press, v)
}

pub fn intro(now: &Change) -> Press {
    let what = say!(
        "Phase 1 finds, for each of these {vertices}, at least the first few edges that Prim’s algorithm would take from it: its [k-Min tree]. Phase 2 finds the rest.",
        vertices = count("input vertices", now.names.graph.n(), "vertex"),
    );
    let why = "each call of Poon and Ramachandran takes log n time or more. The paper keeps its calls quick by asking so little of them.";
    Press::new(what, why).shows(now.handles::<Forest>().0)
}

pub fn outro(now: &Change) -> Press {
    tell_forest(now, now.handles::<Forest>().0, "it is the edges of Phase 1 together with those of Phase 2.".into())
}

pub fn keep(now: &Change) -> Option<Press> {
    let (K(k), Kept(kept), gone) = (now.handles(), now.own()?, discarded(now));
    let edge = now.choose(
        gone.iter().copied().filter(|&edge| now.names.graph.edge(edge).u != now.names.graph.edge(edge).v),
        |&edge| [Thing::edge(edge)],
        |_| (),
    )?;
    let what = say!(
        "{edge} is not among the k = {k} lightest edges to different neighbours at either end, so Phase 1 sets it aside. In all it sets aside {edges}.",
        edge = now.edge(edge).marked(Mark::Aside),
        k = given(k),
        edges = count("discarded", gone.len(), "edge").lighting(gone.iter().map(|&edge| Thing::edge(edge))),
    );
    let why = say!(
        "it cannot be among the first {k} edges that Prim’s algorithm takes. A vertex notes the lightest weight that it has lost, as its [threshold].",
        k = given(k)
    );
    Some(Press::new(what, why).about(Thing::edge(edge)).writes(kept))
}

pub fn choose(now: &Change) -> Option<Press> {
    let Choices { graph, hook, life, before, .. } = now.handles();
    let dying = nearest(now, graph.vertices, deaths(now, Life::AtThreshold)).map(|(own, v)| {
        let (lack, why) = match now.get(before.threshold, own).and_then(|weight| now.names.edge_weighing(weight)) {
            Some(_) => ("no edge below its threshold", "its true lightest edge may be one that this call does not have. Dead only means that this call is finished with it."),
            None => ("no edge left", "this call has no edge that leads out of it. Dead only means that this call is finished with it."),
        };
        let what = say!("Each live vertex takes its lightest edge. But {v} has {lack}, so it dies: it takes no more.", v = components(now).name(now, v), lack);
        about(now, Press::new(what, why).writes(life), v)
    });
    let hooking = nearest(now, graph.vertices, now.entries(hook).map(|(v, _)| v)).and_then(|(own, v)| {
        let edge = now.names.arcs[now.origin(graph.arcs, now.get(hook, own)??)?].edge;
        let what = say!("{v} is live, and [hooks|hook] along its lightest edge in this call, {edge}. So does every live vertex that can.", v = components(now).name(now, v), edge = now.edge(edge).marked(Mark::Picked));
        let why = "that edge is below its threshold, so it is lighter than any edge that was set aside there.";
        Some(about(now, Press::new(what, why).writes(hook), v))
    });
    now.first_new([hooking, dying])
}

pub fn depth(now: &Change) -> Option<Press> {
    let (Choices { graph, life, .. }, K(k)) = (now.handles(), now.handles());
    let of_depth = nearest(now, graph.vertices, deaths(now, Life::TooDeep)).map(|(_, v)| {
        let what = say!(
            "{v} is k = {k} or more hooks from its root, so it dies. The edge that it took still counts as found.",
            v = components(now).name(now, v),
            k = given(k)
        );
        about(
            now,
            Press::new(
                what,
                "Prim’s algorithm from there follows those hooks, so this call has found its first k edges.",
            )
            .writes(life),
            v,
        )
    });
    let with_root = nearest(now, graph.vertices, deaths(now, Life::DeadRoot)).map(|(_, v)| {
        let what = say!(
            "The hooks from {v} lead to a dead root, so it dies too. The edge that it took still counts as found.",
            v = components(now).name(now, v)
        );
        about(
            now,
            Press::new(
                what,
                "Prim’s algorithm from there follows the hooks into a vertex that this call is finished with.",
            )
            .writes(life)
            .routine(true),
            v,
        )
    });
    now.first_new([of_depth, with_root])
}

pub fn contract(now: &Change) -> Option<Press> {
    let (Vitals { life, .. }, Joined(joined)) = (now.latest()?, now.latest()?);
    let edges = input_edges(now, joined);
    let edge = now.choose(edges, |&edge| [Thing::edge(edge)], |_| ())?;
    let what = say!(
        "The live vertices of each tree of hooks merge, as the ends of {edge} do. The call now has {live}.",
        edge = now.edge(edge),
        live = count("live", now.holding(life, Life::Live).len(), "live vertex"),
    );
    let why = "the merged vertex keeps the least of their thresholds. The [filter forest] records each merge, and the weight that each vertex took or died at.";
    Some(Press::new(what, why).about(Thing::edge(edge)).writes(joined))
}

pub fn filter(now: &Change) -> Option<Press> {
    let (Kept(kept), gone, found) = (now.own()?, discarded(now), found_edges(now));
    let is_found = |edge: usize| found.iter().any(|other| other.0 == edge);
    let Some(edge) = now.choose(gone.iter().copied(), |&edge| [Thing::edge(edge)], |&edge| !is_found(edge)) else {
        let what =
            say!("Back from the sample, all {edges} pass the filter.", edges = count("edges left", kept.len(), "edge"));
        return Some(
            Press::new(what, "none is heavier than all the weights on its way through the sample’s [filter forest].")
                .writes(kept),
        );
    };
    let name = if is_found(edge) { now.edge(edge) } else { now.edge(edge).marked(Mark::Aside) };
    let what = say!(
        "Back from the sample, the call sets {edge} aside, and {edges} in all.{found}",
        edge = name,
        edges = count("discarded", gone.len(), "edge"),
        found = is_found(edge).then_some(" That one has been found already, and stays found."),
    );
    let why = "it is heavier than every weight on its way through the sample’s [filter forest]. So neither end will ask this call for it: each is finished, or has lighter edges to take.";
    Some(Press::new(what, why).about(Thing::edge(edge)).writes(kept))
}

pub fn shrink(now: &Change) -> Option<Press> {
    let (Problem { graph, .. }, Joined(found)) = (now.latest()?, now.latest()?);
    let (v, tree) = k_min_of(now)?;
    let what = say!(
        "Phase 1 has found every k-Min tree, such as the {tree} of {v}’s. Contracting all that it found leaves {vertices} and {edges} for Phase 2.",
        tree = count("k-Min tree", tree.len(), "edge")
            .marked(Mark::Picked)
            .lighting(tree.iter().map(|&edge| Thing::edge(edge))),
        v = now.vertex(v),
        vertices = count("vertices left", now.entries(graph.first).count(), "vertex"),
        edges = count("edges left", graph.edges.len, "edge"),
    );
    let why = "the edges that Phase 1 set aside come back, unless both ends are now in one vertex. They were only not needed for a k-Min tree.";
    Some(Press::new(what, why).about(Thing::vertex(v)).shows(found).gloss(Mark::Picked, "its k-Min tree"))
}

pub fn test(now: &Change) -> Option<Press> {
    let (Growing { graph, l, .. }, Active { name, .. }) = (now.handles(), now.handles());
    let owners = sitting_out(now).into_iter().filter_map(|(arc, _)| now.get(graph.from, arc));
    let (_, v) = nearest(now, graph.vertices, owners)?;
    let what = say!(
        "A few jumps show that the list with {v} has more than l = {l} arcs, so it sits this step out.",
        v = now.vertex(v),
        l = given(l)
    );
    let why = "only short lists can be searched quickly. Few lists can be that long, so leaving them as they are still leaves few vertices.";
    Some(about(now, Press::new(what, why).writes(name).routine(true), v))
}

pub fn hook(now: &Change) -> Option<Press> {
    let (Growing { graph, .. }, Active { chosen, .. }) = (now.handles(), now.handles());
    let arcs = now.flagged(chosen).into_iter().filter_map(|arc| now.origin(graph.arcs, arc));
    let arc = now.names.arcs[now.choose(arcs, |&arc| [Thing::arc(arc)], |_| ())?];
    let what = say!(
        "The short list with {v} takes its lightest edge, {edge}, and is spliced into the list across it. Every short list does the same.",
        v = now.vertex(arc.from),
        edge = now.edge(arc.edge).marked(Mark::Picked),
    );
    Some(about(
        now,
        Press::new(
            what,
            "the lightest way out is in this call’s forest ([cut property]), and a short list finds it in few steps.",
        )
        .writes(chosen),
        arc.from,
    ))
}

pub fn finish(now: &Change) -> Option<Press> {
    let (Problem { graph, .. }, Growing { taken, .. }) = (now.latest()?, now.handles());
    let edge = now.choose(input_edges(now, taken), |&edge| [Thing::edge(edge)], |_| ())?;
    let what = say!(
        "The edges that were taken, such as {edge}, are [contracted|contract] all at once. That leaves {vertices} with an edge, and {edges}.",
        edge = now.edge(edge),
        vertices = count("vertices left", now.entries(graph.first).count(), "vertex"),
        edges = count("edges left", graph.edges.len, "edge"),
    );
    Some(
        Press::new(
            what,
            "renaming along a long list takes log n steps, so it is done only once, after all the hooking.",
        )
        .about(Thing::edge(edge))
        .shows(taken),
    )
}
