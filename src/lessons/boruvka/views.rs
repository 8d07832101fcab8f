//! The contraction in memory, as a graph and as lists.

use crate::algorithms::boruvka::{Contraction, Status};
use crate::lessons::StageView;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::lists::ListPicture;
use crate::scene::{Mark, Rect, Scene};
use crate::sets::tops;

pub const GRAPH: usize = 0;
pub const LISTS: usize = 1;

pub const ALL: &[StageView] = &[
    StageView::graph("Graph", |context, scene, area| graph(context, area).draw(scene)).with_inset(),
    StageView::new("Edge lists", lists),
    StageView::graph("Contracted", |context, scene, area| graph(context, area).contracted().draw(scene)).with_inset(),
];

/// For each vertex, the root that it reaches by parents along edges that are in the forest.
pub fn leaders(context: &ViewContext, state: Contraction) -> Vec<usize> {
    let (status, parent) = (context.all(state.status), context.all(state.parent));
    let (lightest, mark) = (context.all(state.lightest), context.all(state.mark));
    // Until the first edge is marked, the parents may not even be set.
    let begun = mark.contains(&true);
    let joined = |v: usize| match (status[v], lightest[v]) {
        (Status::Root, _) => false,
        (_, Some(arc)) => mark[context.names.arcs[arc].edge],
        (status, None) => status == Status::Done && begun,
    };
    tops(parent.len(), |v| joined(v).then_some(parent[v]))
}

pub fn graph<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = GraphPicture::new(context, area);
    let Some(state) = context.find::<Contraction>() else { return picture };
    let next = context.all(state.lists.next);
    let mark = context.all(state.mark);
    let chosen = context.all(state.chosen);
    for (arc, edge) in context.names.arcs.iter().map(|arc| arc.edge).enumerate() {
        if mark[edge] || next[arc].is_none() {
            picture.edges[edge] = Some(if mark[edge] { Mark::Forest } else { Mark::RuledOut });
        }
    }
    for (v, (status, lightest)) in context.all(state.status).into_iter().zip(context.all(state.lightest)).enumerate() {
        let Some(arc) = lightest else { continue };
        let edge = context.names.arcs[arc].edge;
        if !mark[edge] {
            picture.edges[edge] = Some(Mark::Picked);
        }
        match status {
            Status::Root => picture.vertices[v].ring = Some(Mark::Root),
            _ => picture.hooks.extend(chosen[arc].then_some(arc)),
        }
    }
    picture.leaders = leaders(context, state);
    picture
}

pub fn lists(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Some(state) = context.find::<Contraction>() else { return };
    let mut picture = ListPicture::of_rings(context, state.lists);
    let mut is_lightest = vec![false; state.lists.arcs.len];
    context.all(state.lightest).into_iter().flatten().for_each(|arc| is_lightest[arc] = true);
    let is_taken = context.all(state.mark);
    for item in picture.boxes().filter(|item| is_lightest[item.arc]) {
        item.mark = Some(if is_taken[context.names.arcs[item.arc].edge] { Mark::Forest } else { Mark::Picked });
    }
    for list in &mut picture.lists {
        let hooked = context.get(state.lightest, list.owner).flatten().is_some();
        list.ring = (hooked && context.get(state.status, list.owner) == Some(Status::Root)).then_some(Mark::Root);
    }
    picture.draw(scene, context, area);
}
