//! Cutting a list short: a component's edges line up by weight, a cut falls, and the rest are set aside.

use super::{QUICK, SLOW};
use crate::explanation::{GraphView, Storyboard};
use crate::graph::Point;
use crate::primitives::edge_lists::ARC;
use crate::scene::views::inset::{Entry, Inset};
use crate::scene::{Mark, Scene, bow, curve_until};

/// For an explanation whose inset has two groups in order of weight: the arcs that stay, and those that go.
pub fn cut(board: &mut Storyboard, view: GraphView) -> Option<()> {
    let (inset, band, names) = (board.explanation.inset.as_ref()?, board.band?, board.new.names);
    let [kept, gone] = &inset.groups[..] else { return None };
    let arc_of = |entry: &Entry| entry.entity.filter(|it| it.kind == ARC).map(|it| it.index);
    let arcs: Vec<usize> = kept.entries.iter().chain(&gone.entries).filter_map(arc_of).collect();
    let [mut picture, _] = board.graphs(view);
    let edges = || arcs.iter().filter_map(|&arc| Some(names.arcs.get(arc)?.edge));
    edges().map(|edge| names.rank(edge)).is_sorted().then_some(())?;
    edges().for_each(|edge| picture.edges[edge] = picture.edges[edge].max(Some(Mark::Edge)));

    let entries = kept.entries.iter().chain(&gone.entries).map(|entry| Entry { mark: None, ..entry.clone() });
    let mut row = board.draw(&picture);
    Inset::new(inset.title.clone()).group("lightest first", entries).draw(&mut row, board.old.lighting, band);
    for &arc in &arcs {
        let edge = row.curve_of(("edge", names.arcs.get(arc)?.edge));
        let Some((edge, place)) = edge.zip(row.center_of(("entry", arc))) else { continue };
        let way = [bow(curve_until(edge, 0.5)[3], place, 0.0)];
        let is_own = |(role, index): (&str, usize)| role.starts_with("entry") && index == arc;
        row.items.iter_mut().filter(|item| item.key.is_some_and(is_own)).for_each(|item| _ = item.arriving(&way));
    }
    board.beat(format!("{}’s edges line up by weight", board.name(board.example()?)), SLOW, row.clone());

    let (last_kept, first_gone) = (arc_of(kept.entries.last()?)?, arc_of(&gone.entries[0])?);
    let with_cut = |mut scene: Scene| {
        let [left, right] = [last_kept, first_gone].map(|arc| Some(scene.find(("entry", arc))?.shape.bounds()));
        let gap = left?.at(1.0, 0.5).lerp(right?.at(0.0, 0.5), 0.5);
        let reach = Point::new(0.0, 21.0);
        scene.line(gap - reach, gap + reach).marked(Mark::Cut, 1.0).growing().key("cut", 0);
        Some(scene)
    };
    let count = crate::prose::count(kept.entries.len(), "edge");
    board.beat(format!("The list is cut after {count}"), QUICK, with_cut(row)?);
    board.beat("The heavier ones leave the list", SLOW, with_cut(board.last.clone())?);
    Some(())
}
