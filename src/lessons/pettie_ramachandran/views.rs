//! Live and dead vertices, the filter forest, and one vertex's k-Min tree.

use super::memory::sitting_out;
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::pettie_ramachandran::SHRINK;
use crate::algorithms::pettie_ramachandran::boruvka_a::{CHOOSE, Choices, DEPTH, Layer, Life, Vitals};
use crate::algorithms::pettie_ramachandran::boruvka_b::{Active, Growing, TEST};
use crate::algorithms::pettie_ramachandran::find_k_min::{K, K_MIN_FILTER};
use crate::algorithms::sampling::RETURN;
use crate::lessons::sampling::calls;
use crate::lessons::sampling::memory::{input_edges, is_in_sample};
use crate::lessons::sampling::views::{own_picture, picture};
use crate::machine::Domain;
use crate::primitives::edge_lists::{VERTEX, Weight};
use crate::scene::views::Sight;
use crate::scene::views::graph::{GraphPicture, VertexStyle};
use crate::scene::views::tree::{Levels, Link, Node, TreePicture};
use crate::scene::{Mark, Rect, Scene, Thing};

pub const FILTER_FOREST: usize = 2;
pub const K_MIN: usize = 3;

/// The input's edges that the calls in progress have found, each with whether that was inside a sample.
pub fn found_edges(sight: &Sight) -> Vec<(usize, bool)> {
    let found = |(owner, problem): (_, Problem)| {
        let is_tentative = is_in_sample(&owner);
        input_edges(sight, problem.mark).into_iter().map(move |edge| (edge, is_tentative))
    };
    sight.owners().flat_map(found).collect()
}

/// Adds what has been found, thresholds, deaths and hooks to a picture of the present graph.
fn annotated<'a>(sight: &Sight, mut picture: GraphPicture<'a>) -> GraphPicture<'a> {
    let is_in = |title| sight.within(title).is_some();
    for (edge, is_tentative) in found_edges(sight) {
        picture.edges[edge] = Some(if is_tentative { Mark::Trial } else { Mark::Forest });
    }
    let choices = sight.find::<Choices>().filter(|_| is_in(CHOOSE) || is_in(DEPTH));
    if let Some(Vitals { threshold, life, .. }) = sight.latest().filter(|_| !is_in(RETURN) && !is_in(SHRINK)) {
        let states = sight.all(threshold).into_iter().zip(sight.all(choices.map_or(life, |it| it.life)));
        for (v, (threshold, state)) in states.enumerate() {
            let Some(vertex) = sight.origin(life.domain, v) else { continue };
            let note = (state == Life::Live && threshold < Weight::INFINITE)
                .then(|| format!("< {}", sight.names.weight(threshold)));
            picture.vertices[vertex] = VertexStyle { ring: (state != Life::Live).then_some(Mark::Finished), note };
        }
    }
    if let Some(Choices { graph, hook, taken, .. }) = choices {
        picture.mark(input_edges(sight, taken), Mark::Picked);
        picture.hooks.extend(sight.entries(hook).filter_map(|(_, arc)| sight.origin(graph.arcs, arc)));
    }
    if let Some((Growing { graph, .. }, Active { chosen, .. })) = sight.find().zip(sight.find()) {
        for arc in sight.flagged(chosen).into_iter().filter_map(|arc| sight.origin(graph.arcs, arc)) {
            picture.mark([sight.names.arcs[arc].edge], Mark::Picked);
            picture.hooks.push(arc);
        }
        for (arc, _) in sitting_out(sight).into_iter().filter(|_| sight.title() == TEST && sight.is_after_step) {
            let vertex = sight.get(graph.from, arc).and_then(|v| sight.origin(graph.vertices, v));
            vertex.into_iter().for_each(|v| picture.vertices[v].ring = Some(Mark::Waiting));
        }
    }
    picture
}

pub fn input(sight: &Sight, scene: &mut Scene, area: Rect) {
    let area = calls::beside(sight, scene, area);
    annotated(sight, picture(sight, area)).draw(scene);
}

pub fn own_graph(sight: &Sight, scene: &mut Scene, area: Rect) {
    let area = calls::beside(sight, scene, area);
    annotated(sight, own_picture(sight, area)).draw(scene);
}

/// The present graph beside the filter forest that is growing, or that of the sample which is filtering it.
pub fn filter_forest(sight: &Sight, scene: &mut Scene, area: Rect) {
    let is_filtering = sight.within(K_MIN_FILTER).is_some();
    let depth = sight.latest().map(|vitals: Vitals| vitals.depth + usize::from(is_filtering));
    let mut layers: Vec<Layer> = sight
        .find_all()
        .take_while(|layer: &Layer| Some(layer.depth) >= depth)
        .filter(|layer| Some(layer.depth) == depth)
        .collect();
    layers.reverse();
    let Some(lowest) = layers.first().filter(|_| depth.is_some()) else { return input(sight, scene, area) };
    let (left, right) = if area.w < 560.0 { area.cut(area.h * 0.62) } else { area.split(0.58) };
    annotated(sight, picture(sight, left)).draw(scene);

    let leaves = Domain { len: lowest.members.len(), kind: lowest.members.holds };
    let leaf = |v: usize| {
        let vertex = sight.origin(leaves, v).unwrap_or(0);
        Node { key: v, label: sight.names.vertex(vertex), thing: Some(Thing::vertex(vertex)), ..Node::default() }
    };
    let mut nodes: Vec<Node> = (0..leaves.len).map(leaf).collect();
    let mut tops: Vec<usize> = (0..leaves.len).collect();
    for layer in &layers {
        let mut above = vec![None; layer.parents];
        for ((v, parent), label) in
            sight.all(layer.members).into_iter().zip(sight.all(layer.parent)).zip(sight.all(layer.label))
        {
            // A vertex that was dead already only passes through.
            if label == Weight::LEAST {
                above[parent] = Some(tops[v]);
                continue;
            }
            let at = *above[parent].get_or_insert_with(|| {
                nodes.push(Node { key: nodes.len(), is_dummy: true, ..Node::default() });
                nodes.len() - 1
            });
            let thing = sight.names.edge_weighing(label).map(Thing::edge);
            (nodes[tops[v]].parent, nodes[tops[v]].link) =
                (Some(at), Link { label: sight.names.weight(label), thing, ..Link::default() });
        }
        tops = above.into_iter().flatten().collect();
    }
    let right = scene.heading(right, if is_filtering { "The sample's filter forest" } else { "The filter forest" });
    TreePicture::new(nodes, Levels::FromLeaves, sight.lighting, right.inset(4.0)).draw(scene);
}

/// The vertex that is picked, or else the first, and its k-Min tree by the definition.
pub fn k_min_of(sight: &Sight) -> Option<(usize, Vec<usize>)> {
    let start = sight.picked(VERTEX).or((sight.names.graph.n() > 0).then_some(0))?;
    Some((start, sight.names.graph.k_min_tree(start, sight.find::<K>()?.0)))
}

pub fn k_min_tree(sight: &Sight, scene: &mut Scene, area: Rect) {
    let Some((start, tree)) = k_min_of(sight) else { return input(sight, scene, area) };
    let title = format!(
        "For comparison, the first {} that Prim’s algorithm takes from {}",
        crate::prose::count(tree.len(), "edge"),
        sight.names.vertex(start)
    );
    let area = scene.heading(area, &title);
    let mut picture = annotated(sight, picture(sight, area));
    for (nth, edge) in tree.into_iter().enumerate() {
        picture.tags[edge] = Some(crate::prose::ordinal(nth + 1));
    }
    picture.draw(scene);
}
