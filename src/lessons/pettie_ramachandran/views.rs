//! Live and dead vertices with their lists, and one vertex's k-Min tree.

use super::groups;
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::pettie_ramachandran::boruvka_a::{CHOOSE, DEPTH, Layer};
use crate::algorithms::pettie_ramachandran::boruvka_b::{Active, Growing, TEST};
use crate::algorithms::pettie_ramachandran::find_k_min::{Drawn, K, KEEP};
use crate::algorithms::pettie_ramachandran::lists::{Life, Lists};
use crate::algorithms::pettie_ramachandran::observer::{
    self, at_threshold, edges_along, hooks, named, present_lists, sitting_out,
};
use crate::algorithms::sampling::observer::{input_edges, is_in_sample, listed_edges};
use crate::algorithms::sampling::{Call, RETURN, SAMPLE};
use crate::lessons::Gauge;
use crate::lessons::sampling::{self, calls};
use crate::primitives::edge_lists::{VERTEX, Weight};
use crate::scene::views::Sight;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

pub const FILTER_FOREST: usize = 2;
pub const K_MIN: usize = 3;

fn has_ended(sight: &Sight, title: &str) -> bool {
    sight.within(title).is_none_or(|span| sight.is_after_step && sight.step + 1 >= span.steps.end)
}

pub fn picture<'a>(sight: &Sight<'a>, area: Rect) -> GraphPicture<'a> {
    match present_lists(sight).filter(|_| has_ended(sight, KEEP)) {
        Some(lists) => phase_one(sight, lists, area),
        None => phase_two(sight, area),
    }
}

fn phase_one<'a>(sight: &Sight<'a>, lists: Lists, area: Rect) -> GraphPicture<'a> {
    let (mut picture, is_in) = (GraphPicture::new(sight, area), |title| sight.within(title).is_some());
    picture.edges.fill(Some(Mark::Aside));
    let has_returned = is_in(RETURN) && !observer::is_in_sample(sight);
    picture.mark(listed_edges(sight, lists).into_iter().filter(|_| !has_returned), Mark::Edge);
    let samples = sight.owners::<Call>().filter(|(_, call)| call.is_sample);
    let callers = samples.filter_map(|(call, _)| sight.outline.spans[call.span].parent);
    let just_drawn = sight.latest().filter(|_| is_in(SAMPLE) && has_ended(sight, SAMPLE));
    for Drawn { lists, heads, .. } in callers.filter_map(|span| sight.from(span).own()).chain(just_drawn) {
        let drawn = edges_along(sight, lists, sight.flagged(heads));
        let tails = listed_edges(sight, lists).into_iter().filter(|edge| drawn.binary_search(edge).is_err());
        picture.mark(tails, Mark::Unsampled);
    }
    let mut taken = hooks(sight);
    taken.sort_by_cached_key(|&(_, is_tentative)| !is_tentative);
    for (arc, is_tentative) in taken {
        picture.edges[sight.names.arcs[arc].edge] = Some(if is_tentative { Mark::Trial } else { Mark::Forest });
    }
    if let Some(Layer { hook, .. }) = sight.latest().filter(|_| is_in(CHOOSE) || is_in(DEPTH)) {
        picture.hooks.extend(sight.entries(hook).map(|(_, arc)| arc));
        picture.mark(edges_along(sight, lists, picture.hooks.clone()), Mark::Picked);
    }
    // A call that has returned has taken its merges with it.
    if has_returned {
        return picture;
    }
    picture.leaders = groups(sight).leaders;
    let dead = sight.find_all().flat_map(|lists| named(sight, lists, Life::Dead));
    dead.for_each(|v| picture.vertices[v].ring = Some(Mark::Finished));
    let just_died = if is_in(CHOOSE) { at_threshold(sight) } else { Vec::new() };
    for seat in sight.holding(lists.life, Life::Live).into_iter().chain(just_died) {
        let Some((v, threshold)) = sight.get(lists.vertex, seat).zip(sight.get(lists.threshold, seat)) else {
            continue;
        };
        picture.vertices[v].note =
            (threshold < Weight::INFINITE).then(|| format!("< {}", sight.names.weight(threshold)));
    }
    picture
}

fn phase_two<'a>(sight: &Sight<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = sampling::views::picture(sight, area);
    for (owner, problem) in sight.owners::<Problem>() {
        picture.mark(input_edges(sight, problem.mark), if is_in_sample(&owner) { Mark::Trial } else { Mark::Forest });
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
    picture(sight, area).draw(scene);
}

/// Only what the present call has, with each merged vertex as one disc.
pub fn own_graph(sight: &Sight, scene: &mut Scene, area: Rect) {
    let area = calls::beside(sight, scene, area);
    sampling::views::only_in_play(picture(sight, area)).draw(scene);
}

pub fn gauge(sight: &Sight) -> Option<Gauge> {
    let mut gauge = sampling::gauge(sight)?;
    if let Some(lists) = present_lists(sight).filter(|_| has_ended(sight, KEEP)) {
        gauge.bars[1].1 = listed_edges(sight, lists).len();
    }
    Some(gauge)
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
    let mut picture = picture(sight, area);
    for (nth, edge) in tree.into_iter().enumerate() {
        picture.tags[edge] = Some(crate::prose::ordinal(nth + 1));
    }
    picture.draw(scene);
}
