//! What the steps of the two phases did to these vertices.

use super::views::k_min_of;
use super::{deaths, sitting_out};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::pettie_ramachandran::boruvka_a::{Choices, Life, Vitals};
use crate::algorithms::pettie_ramachandran::boruvka_b::{Active, Growing};
use crate::algorithms::pettie_ramachandran::find_k_min::{K, Kept};
use crate::lessons::sampling::input_edges;
use crate::machine::Domain;
use crate::primitives::edge_lists::Weight;
use crate::prose::{agree, count};
use crate::scene::views::Sight;
use crate::sets::distinct;

fn names(now: &Sight, domain: Domain, vertices: &[usize]) -> String {
    now.names.vertices(vertices.iter().filter_map(|&v| now.origin(domain, v)))
}

fn dropped(now: &Sight) -> Vec<usize> {
    let Some(Kept(kept)) = now.find() else { return Vec::new() };
    (0..kept.len())
        .filter(|&edge| now.get(kept, edge) == Some(false))
        .filter_map(|edge| now.origin(kept.domain, edge))
        .collect()
}

pub fn intro(sight: &Sight) -> String {
    format!(
        "Poon and Ramachandran spend log n time in every call. Here the calls on these {} stay quick, because they look \
         only for the first few edges that Prim's algorithm would take from each: its k-Min tree.",
        count(sight.names.graph.n(), "vertex")
    )
}

pub fn keep(now: &Sight, _: &Sight) -> String {
    let (K(k), threshold) = (now.handles(), now.all(now.handles::<Vitals>().threshold));
    let example =
        (0..threshold.len()).filter(|&v| threshold[v] < Weight::INFINITE).min_by_key(|&v| threshold[v]).map(|v| {
            format!(
                "{} has lost an edge of weight {}, so from now on it trusts only lighter ones: that is its threshold.",
                now.names.vertex(v),
                now.names.weight(threshold[v])
            )
        });
    format!(
        "An edge stays if it is among the {k} lightest at either end. That sets {} aside. {}",
        count(dropped(now).len(), "edge"),
        example.unwrap_or("No vertex has a threshold yet.".into())
    )
}

pub fn choose(now: &Sight, _: &Sight) -> String {
    let (Choices { graph, taken, .. }, dead) = (now.handles(), deaths(now, Life::AtThreshold));
    let hooks = match input_edges(now, taken) {
        edges if edges.is_empty() => "No live vertex can take an edge.".into(),
        edges => format!("The live vertices take their lightest edges: {}.", now.names.edges(edges)),
    };
    match dead.len() {
        0 => hooks,
        many => format!(
            "{hooks} {} {} no edge below the threshold, and {}.",
            names(now, graph.vertices, &dead),
            agree(many, "has", "have"),
            agree(many, "dies", "die")
        ),
    }
}

pub fn depth(now: &Sight, _: &Sight) -> String {
    let (vertices, K(k)) = (now.handles::<Choices>().graph.vertices, now.handles());
    let causes = [
        (Life::DeadRoot, "in a tree whose root is dead".into()),
        (Life::TooDeep, format!("{k} or more hooks from the root")),
    ];
    let told = causes.map(|(cause, why)| match deaths(now, cause) {
        dead if dead.is_empty() => String::new(),
        dead => format!("{} {} {why}. ", names(now, vertices, &dead), agree(dead.len(), "is", "are")),
    });
    format!(
        "{}Such a vertex has its whole k-Min tree, so it dies. The edge that it took stays in the forest.",
        told.concat()
    )
}

pub fn contract(now: &Sight, _: &Sight) -> String {
    let life = now.handles::<Vitals>().life;
    let live: Vec<usize> = (0..life.len()).filter(|&v| now.get(life, v) == Some(Life::Live)).collect();
    let left = if live.is_empty() {
        "No vertex is live any more".into()
    } else {
        format!("That leaves {} live", names(now, life.domain, &live))
    };
    format!(
        "The live top of each tree becomes one vertex, with the least of their thresholds. {left}. In the filter forest, each \
         vertex hangs by the weight that it chose or died at."
    )
}

pub fn filter(now: &Sight, _: &Sight) -> String {
    match dropped(now) {
        edges if edges.is_empty() => "Back from the sample. No edge is heavier than all the labels between its ends in the filter forest, so all stay.".into(),
        edges => format!(
            "Back from the sample. {} {} heavier than every label between the two ends in the filter forest, or above them if \
             they are in two trees. Such an edge is in no k-Min tree, and goes.",
            now.names.edges(edges.clone()),
            agree(edges.len(), "is", "are"),
        ),
    }
}

pub fn shrink(now: &Sight, _: &Sight) -> String {
    let graph = now.handles::<Problem>().graph;
    let example = k_min_of(now)
        .map(|(start, tree)| format!(", such as {}'s: {}", now.names.vertex(start), now.names.edges(tree)));
    format!(
        "Phase 1 has found every k-Min tree{}. Contracting all its edges leaves {} and {} for Phase 2.",
        example.unwrap_or_default(),
        count(now.entries(graph.first).count(), "vertex"),
        count(graph.edges.len, "edge"),
    )
}

pub fn test(now: &Sight, _: &Sight) -> String {
    let (Growing { graph, l, .. }, long) = (now.handles(), sitting_out(now));
    let owners: Vec<usize> = long.iter().filter_map(|&(arc, _)| now.get(graph.from, arc)).collect();
    match long.len() {
        0 => format!("A few jumps show that no list has more than l = {l} edges, so every vertex takes part."),
        many => format!(
            "A few jumps show that {} {} more than l = {l} edges. {} out: a vertex with so many edges need not grow.",
            names(now, graph.vertices, &owners),
            agree(many, "has", "have"),
            agree(many, "It sits", "They sit"),
        ),
    }
}

pub fn hook(now: &Sight, _: &Sight) -> String {
    let (Growing { graph, .. }, Active { chosen, .. }) = (now.handles(), now.handles());
    let edges =
        now.flagged(chosen).into_iter().filter_map(|arc| Some(now.names.arcs[now.origin(graph.arcs, arc)?].edge));
    match distinct(edges) {
        edges if edges.is_empty() => {
            "The short lists drop their internal edges, and have nothing left to hook along.".into()
        }
        edges => format!(
            "The short lists take their lightest edges, {}, and plug into the lists across them.",
            now.names.edges(edges)
        ),
    }
}
