//! The graph that the present call works on, drawn over the input's vertices.

use super::{calls, components};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::sampling::observer::{edges_of, input_edges, is_in_sample, joined, open_samples};
use crate::algorithms::sampling::{BASE, Call, FILTER, RETURN, SAMPLE, SAMPLE_FOREST, SampleForest};
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

pub const INPUT: usize = 0;

fn forest_mark(is_tentative: bool) -> Mark {
    if is_tentative { Mark::Trial } else { Mark::Forest }
}

/// The whole input. An edge that the present call does not have is marked with the reason.
pub fn picture<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = GraphPicture::new(context, area);
    let is_in = |title| context.within(title).is_some();
    let Some(Problem { graph, .. }) = context.latest() else { return picture };
    // What is dropped inside a sample comes back.
    picture.edges.fill(Some(Mark::RuledOut));
    let mut problems: Vec<_> = context.owners::<Problem>().collect();
    problems.reverse();
    for (owner, problem) in problems {
        let lost = if is_in_sample(&owner) { Mark::Aside } else { Mark::RuledOut };
        picture.mark(edges_of(context, problem.graph), lost);
    }
    picture.mark(edges_of(context, graph), Mark::Edge);
    for (nth, coins) in open_samples(context).into_iter().enumerate() {
        let has_flipped = !is_in(SAMPLE) || nth > 0 || context.is_after_step;
        let tails =
            context.holding(coins.heads, false).into_iter().filter_map(|edge| context.origin(coins.graph.edges, edge));
        picture.mark(tails.filter(|_| has_flipped), Mark::Unsampled);
    }
    for (edge, is_tentative) in joined(context) {
        picture.edges[edge] = Some(forest_mark(is_tentative));
    }
    picture.leaders = components(context).leaders;

    if let Some(SampleForest(forest)) = context.latest().filter(|_| is_in(SAMPLE_FOREST) || is_in(FILTER)) {
        picture.mark(input_edges(context, forest), Mark::Trial);
    }
    if let Some((owner, call)) = context.owners::<Call>().next().filter(|_| is_in(BASE) || is_in(RETURN)) {
        if is_in(RETURN) && context.is_after_step && !is_in_sample(&owner) {
            picture.mark(edges_of(context, graph), Mark::RuledOut);
        }
        picture.mark(input_edges(context, call.problem.mark), forest_mark(is_in_sample(&owner)));
    }
    picture
}

pub fn input<'a>(context: &ViewContext<'a>, scene: &mut Scene, area: Rect) -> GraphPicture<'a> {
    let area = calls::beside(context, scene, area);
    picture(context, area)
}

/// Only what the present call has, with each contracted vertex as one disc.
pub fn only_in_play(mut picture: GraphPicture) -> GraphPicture {
    picture.edges.iter_mut().for_each(|mark| *mark = mark.filter(|&mark| mark >= Mark::Edge));
    picture.contracted()
}

pub fn own_graph(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let area = calls::beside(context, scene, area);
    only_in_play(picture(context, area)).draw(scene);
}
