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
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

pub const FILTER_FOREST: usize = 2;
pub const K_MIN: usize = 3;

fn has_ended(context: &ViewContext, title: &str) -> bool {
    context.within(title).is_none_or(|span| context.is_after_step && context.step + 1 >= span.steps.end)
}

pub fn picture<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    match present_lists(context).filter(|_| has_ended(context, KEEP)) {
        Some(lists) => phase_one(context, lists, area),
        None => phase_two(context, area),
    }
}

fn phase_one<'a>(context: &ViewContext<'a>, lists: Lists, area: Rect) -> GraphPicture<'a> {
    let mut picture = GraphPicture::new(context, area);
    let is_in = |title| context.within(title).is_some();
    picture.edges.fill(Some(Mark::Aside));
    let has_returned = is_in(RETURN) && !observer::is_in_sample(context);
    picture.mark(listed_edges(context, lists).into_iter().filter(|_| !has_returned), Mark::Edge);
    let samples = context.owners::<Call>().filter(|(_, call)| call.is_sample);
    let callers = samples.filter_map(|(call, _)| context.outline.spans[call.span].parent);
    let just_drawn = context.latest().filter(|_| is_in(SAMPLE) && has_ended(context, SAMPLE));
    for Drawn { lists, heads, .. } in callers.filter_map(|span| context.from(span).own()).chain(just_drawn) {
        let drawn = edges_along(context, lists, context.flagged(heads));
        let tails = listed_edges(context, lists).into_iter().filter(|edge| drawn.binary_search(edge).is_err());
        picture.mark(tails, Mark::Unsampled);
    }
    let mut taken = hooks(context);
    taken.sort_by_cached_key(|&(_, is_tentative)| !is_tentative);
    for (arc, is_tentative) in taken {
        picture.edges[context.names.arcs[arc].edge] = Some(if is_tentative { Mark::Trial } else { Mark::Forest });
    }
    if let Some(Layer { hook, .. }) = context.latest().filter(|_| is_in(CHOOSE) || is_in(DEPTH)) {
        picture.hooks.extend(context.entries(hook).map(|(_, arc)| arc));
        picture.mark(edges_along(context, lists, picture.hooks.clone()), Mark::Picked);
    }
    // A call that has returned has taken its merges with it.
    if has_returned {
        return picture;
    }
    picture.leaders = groups(context).leaders;
    let dead = context.find_all().flat_map(|lists| named(context, lists, Life::Dead));
    dead.for_each(|v| picture.vertices[v].ring = Some(Mark::Finished));
    let just_died = if is_in(CHOOSE) { at_threshold(context) } else { Vec::new() };
    for seat in context.holding(lists.life, Life::Live).into_iter().chain(just_died) {
        let Some((v, threshold)) = context.get(lists.vertex, seat).zip(context.get(lists.threshold, seat)) else {
            continue;
        };
        picture.vertices[v].note =
            (threshold < Weight::INFINITE).then(|| format!("< {}", context.names.weight(threshold)));
    }
    picture
}

fn phase_two<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = sampling::views::picture(context, area);
    for (owner, problem) in context.owners::<Problem>() {
        picture.mark(input_edges(context, problem.mark), if is_in_sample(&owner) { Mark::Trial } else { Mark::Forest });
    }
    if let Some((Growing { graph, .. }, Active { chosen, .. })) = context.find().zip(context.find()) {
        for arc in context.flagged(chosen).into_iter().filter_map(|arc| context.origin(graph.arcs, arc)) {
            picture.mark([context.names.arcs[arc].edge], Mark::Picked);
            picture.hooks.push(arc);
        }
        for (arc, _) in sitting_out(context).into_iter().filter(|_| context.title() == TEST && context.is_after_step) {
            let vertex = context.get(graph.from, arc).and_then(|v| context.origin(graph.vertices, v));
            if let Some(v) = vertex {
                picture.vertices[v].ring = Some(Mark::Waiting);
            }
        }
    }
    picture
}

pub fn input<'a>(context: &ViewContext<'a>, scene: &mut Scene, area: Rect) -> GraphPicture<'a> {
    let area = calls::beside(context, scene, area);
    picture(context, area)
}

/// Only what the present call has, with each merged vertex as one disc.
pub fn own_graph(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let area = calls::beside(context, scene, area);
    scene.gloss(Mark::Badge, "a threshold, or what else is in the vertex");
    sampling::views::only_in_play(picture(context, area)).draw(scene);
}

pub fn gauge(context: &ViewContext) -> Option<Gauge> {
    let mut gauge = sampling::gauge(context)?;
    if let Some(lists) = present_lists(context).filter(|_| has_ended(context, KEEP)) {
        gauge.bars[1].1 = listed_edges(context, lists).len();
    }
    Some(gauge)
}

/// The vertex that is picked, or else the example, or else the first, and its k-Min tree by the definition.
pub fn k_min_of(context: &ViewContext) -> Option<(usize, Vec<usize>)> {
    let example = context.lighting.focus.filter(|focus| focus.kind == VERTEX).map(|focus| focus.index);
    let start = context.picked(VERTEX).or(example).or((context.names.graph.n() > 0).then_some(0))?;
    Some((start, context.names.graph.k_min_tree(start, context.find::<K>()?.0)))
}

pub fn k_min_tree<'a>(context: &ViewContext<'a>, scene: &mut Scene, area: Rect) -> GraphPicture<'a> {
    let Some((start, tree)) = k_min_of(context) else { return input(context, scene, area) };
    let title = format!(
        "For comparison, the first {} that Prim’s algorithm takes from {}",
        crate::prose::count(tree.len(), "edge"),
        context.names.vertex(start)
    );
    let area = scene.heading(area, &title);
    let mut picture = picture(context, area);
    for (nth, edge) in tree.into_iter().enumerate() {
        picture.tags[edge] = Some(crate::prose::ordinal(nth + 1));
    }
    picture
}
