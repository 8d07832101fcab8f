//! Pointer jumping: each pointer's head slides along the pointer ahead of it, to where that one points.

use super::{QUICK, SLOW, props};
use crate::explanation::Storyboard;
use crate::graph::EntityId;
use crate::machine::Array;
use crate::scene::{Item, Mark, Scene, Shape, Travel, bow};

/// The roles of the arrows in the view. Each has the index of the vertex that it leaves.
#[derive(Clone, Copy)]
pub struct Arrows {
    pub old: &'static str,
    pub new: &'static str,
}

/// In a tree, where a root is its own parent.
pub fn jump_to_parents(board: &mut Storyboard, arrows: Arrows, parent: Array<usize>) -> Option<()> {
    let (was, is) = (board.old.all(parent), board.new.all(parent));
    let jumps: Vec<_> = (0..is.len()).filter(|&v| was[v] != is[v]).map(|v| (v, was[v])).collect();
    jump(board, arrows, &jumps)
}

/// `jumps` has each vertex that jumps, with the vertex that it pointed at.
pub fn jump(board: &mut Storyboard, arrows: Arrows, jumps: &[(usize, usize)]) -> Option<()> {
    let (first, example) = (board.first, board.example()?);
    let &(_, ahead) = jumps.iter().find(|jump| jump.0 == example)?;
    let old_arrow = |v: usize| first.curve_of((arrows.old, v));

    // The new arrows start as the old ones, and their heads have a way to go.
    let (mut start, mut end) = (first.clone(), board.last.clone());
    for &(v, ahead) in jumps {
        let key = Some((arrows.new, v));
        let Some((arrow, own)) = end.items.iter_mut().find(|item| item.key == key).zip(old_arrow(v)) else { continue };
        let Shape::Curve { points, .. } = arrow.shape else { continue };
        let way =
            [bow(own[3], own[3], 0.0)].into_iter().chain(old_arrow(ahead)).chain([bow(points[3], points[3], 0.0)]);
        arrow.host = None;
        let waiting = Item { shape: Shape::Curve { points: own, heads: [false, true] }, ..arrow.clone() };
        arrow.travel = Travel::Along(props::joined(way).into());
        if start.find((arrows.new, v)).is_none() {
            start.items.push(waiting);
        }
    }
    let mut lit = start.clone();
    for (v, mark) in [(example, Mark::NewPointer), (ahead, Mark::Asked)] {
        let own =
            lit.items.iter_mut().filter(|item| [arrows.old, arrows.new].iter().any(|&it| item.key == Some((it, v))));
        own.for_each(|arrow| _ = arrow.marked(mark, 3.2 / mark.look().width));
    }
    board.gloss(Mark::Asked, "the pointer ahead");
    let [name, other] = [example, ahead].map(|v| board.name(v));
    board.beat(format!("{name} looks where {other} points"), QUICK, lit.clone());

    let is_own = |item: &Item| match item.key {
        Some((role, index)) if role == arrows.old || role == arrows.new || role == "former" => index == example,
        _ => item.entity == Some(EntityId::vertex(example)),
    };
    let mut jumped: Scene = props::partly(&lit, &end, is_own);
    jumped.items.retain(|item| item.key.is_some() || item.mark != Some(Mark::Former));
    let caption = match (end.find((arrows.new, example)), old_arrow(ahead)) {
        (Some(_), _) => format!("Its pointer slides along {other}’s"),
        (None, _) => format!("{other} points nowhere, so {name} is done too"),
    };
    board.beat(caption, 1.5 * SLOW, jumped);
    if jumps.len() > 1 {
        end.items.iter_mut().filter(|item| is_own(item)).for_each(|item| item.travel = Travel::Straight);
        let is_arrow = |item: &&mut Item| item.key.is_some_and(|key| key.0 == arrows.new);
        for arrow in end.items.iter_mut().filter(is_arrow) {
            arrow.mark.into_iter().for_each(|mark| _ = arrow.marked(mark, 1.0));
        }
        board.beat("All the others jump in the same step", 1.5 * SLOW, end);
    }
    Some(())
}
