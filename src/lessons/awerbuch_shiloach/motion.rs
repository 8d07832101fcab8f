//! The scripts of a round.

use super::views::{components, picture};
use crate::algorithms::awerbuch_shiloach::{Stars, Winners};
use crate::explanation::scripts::hooking::Hooking;
use crate::explanation::scripts::jumping::{Arrows, jump_to_parents};
use crate::explanation::{GraphView, Storyboard};

const GRAPH: GraphView = |context, _, area| picture(context, area);

fn hooking(board: &Storyboard) -> Hooking {
    let Winners(winner) = board.new.handles();
    Hooking {
        leaders: components(&board.old).leaders,
        choices: board.new.entries(winner).map(|(_, arc)| arc).collect(),
    }
}

pub fn bid(board: &mut Storyboard) -> Option<()> {
    let ([mut picture, _], hooking) = (board.graphs(GRAPH), hooking(board));
    hooking.compare(board, &mut picture)?;
    hooking.pick_all(board, &mut picture);
    Some(())
}

pub fn hook(board: &mut Storyboard) -> Option<()> {
    let ([mut picture, _], hooking, roots) = (board.graphs(GRAPH), hooking(board), components(&board.new).leaders);
    hooking.grow(board, &mut picture);
    hooking.leave_roots(board, &mut picture, |v| roots[v] == v);
    Some(())
}

pub fn shortcut(board: &mut Storyboard) -> Option<()> {
    let Stars { parent, .. } = board.new.handles();
    jump_to_parents(board, Arrows { old: "link", new: "shortcut" }, parent)
}
