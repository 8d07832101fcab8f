//! The graph that the present call works on, drawn over the input's vertices.

use super::{calls, components};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::sampling::observer::{edges_of, input_edges, is_in_sample, joined, open_samples};
use crate::algorithms::sampling::{BASE, Call, FILTER, RETURN, SAMPLE, SAMPLE_FOREST, SampleForest};
use crate::scene::views::Sight;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

pub const INPUT: usize = 0;

fn forest_mark(is_tentative: bool) -> Mark {
    if is_tentative { Mark::Trial } else { Mark::Forest }
}

/// The whole input. An edge that the present call does not have is marked with the reason.
pub fn picture<'a>(sight: &Sight<'a>, area: Rect) -> GraphPicture<'a> {
    let (mut picture, is_in) = (GraphPicture::new(sight, area), |title| sight.within(title).is_some());
    let Some(Problem { graph, .. }) = sight.latest() else { return picture };
    // What is dropped inside a sample comes back.
    picture.edges.fill(Some(Mark::RuledOut));
    let mut problems: Vec<_> = sight.owners::<Problem>().collect();
    problems.reverse();
    for (owner, problem) in problems {
        let lost = if is_in_sample(&owner) { Mark::Aside } else { Mark::RuledOut };
        picture.mark(edges_of(sight, problem.graph), lost);
    }
    picture.mark(edges_of(sight, graph), Mark::Edge);
    for (nth, coins) in open_samples(sight).into_iter().enumerate() {
        let has_flipped = !is_in(SAMPLE) || nth > 0 || sight.is_after_step;
        let tails =
            sight.holding(coins.heads, false).into_iter().filter_map(|edge| sight.origin(coins.graph.edges, edge));
        picture.mark(tails.filter(|_| has_flipped), Mark::Unsampled);
    }
    joined(sight).into_iter().for_each(|(edge, is_tentative)| picture.edges[edge] = Some(forest_mark(is_tentative)));
    picture.leaders = components(sight).leaders;

    if let Some(SampleForest(forest)) = sight.latest().filter(|_| is_in(SAMPLE_FOREST) || is_in(FILTER)) {
        picture.mark(input_edges(sight, forest), Mark::Trial);
    }
    if let Some((owner, call)) = sight.owners::<Call>().next().filter(|_| is_in(BASE) || is_in(RETURN)) {
        if is_in(RETURN) && sight.is_after_step && !is_in_sample(&owner) {
            picture.mark(edges_of(sight, graph), Mark::RuledOut);
        }
        picture.mark(input_edges(sight, call.problem.mark), forest_mark(is_in_sample(&owner)));
    }
    picture
}

pub fn input(sight: &Sight, scene: &mut Scene, area: Rect) {
    let area = calls::beside(sight, scene, area);
    picture(sight, area).draw(scene);
}

/// Only what the present call has, with each contracted vertex as one disc.
pub fn only_in_play(mut picture: GraphPicture) -> GraphPicture {
    picture.edges.iter_mut().for_each(|mark| *mark = mark.filter(|&mark| mark >= Mark::Edge));
    picture.contracted()
}

pub fn own_graph(sight: &Sight, scene: &mut Scene, area: Rect) {
    let area = calls::beside(sight, scene, area);
    only_in_play(picture(sight, area)).draw(scene);
}
