//! The scripts of a round.

use super::views::{self, leaders};
use crate::algorithms::boruvka::{Contraction, Status};
use crate::explanation::scripts::contraction::Contracting;
use crate::explanation::scripts::hooking::Hooking;
use crate::explanation::scripts::plugging::Plugging;
use crate::explanation::{GraphView, Storyboard};
use crate::scene::views::ViewContext;
use crate::scene::views::rings::Plug;
use crate::sets::{distinct, tops};

const GRAPH: GraphView = |context, _, area| views::graph(context, area);

/// For each vertex, its component as the round began.
fn components(context: &ViewContext) -> Vec<usize> {
    let Contraction { status, lightest, parent, .. } = context.handles();
    let (status, lightest, parent) = (context.all(status), context.all(lightest), context.all(parent));
    tops(parent.len(), |v| (status[v] == Status::Done && lightest[v].is_none()).then_some(parent[v]))
}

fn hooking(board: &Storyboard) -> Hooking {
    let choices = board.new.entries(board.new.handles::<Contraction>().lightest).map(|(_, arc)| arc).collect();
    Hooking { leaders: components(&board.new), choices }
}

pub fn minimum(board: &mut Storyboard) -> Option<()> {
    let ([mut picture, _], hooking) = (board.graphs(GRAPH), hooking(board));
    hooking.compare(board, &mut picture)?;
    hooking.pick_all(board, &mut picture);
    Some(())
}

pub fn hook(board: &mut Storyboard) -> Option<()> {
    let [mut picture, _] = board.graphs(GRAPH);
    hooking(board).grow(board, &mut picture);
    Some(())
}

pub fn roots(board: &mut Storyboard) -> Option<()> {
    let [mut picture, _] = board.graphs(GRAPH);
    let status = board.new.all(board.new.handles::<Contraction>().status);
    hooking(board).leave_roots(board, &mut picture, |v| status[v] == Status::Root);
    Some(())
}

pub fn plug(board: &mut Storyboard) -> Option<()> {
    let (now, [picture, _]) = (board.new, board.graphs(GRAPH));
    let Contraction { lists, lightest, status, .. } = now.handles();
    let children = now.entries(lightest).filter(|&(v, _)| now.get(status, v) == Some(Status::Done));
    let plugs =
        children.filter_map(|(_, hook)| Some(Plug { hook, beads: [hook, now.get(lists.twin, hook)?] })).collect();
    Plugging::of_rings(now.all(lists.next), plugs, components(&now)).play(board, picture, true)
}

/// What has become of the lists, for components that were `before`.
pub fn contracting(board: &Storyboard, before: Vec<usize>) -> Contracting {
    let state @ Contraction { lists, .. } = board.new.handles();
    let listed =
        |context: &ViewContext| distinct(context.entries(lists.next).map(|(arc, _)| context.names.arcs[arc].edge));
    Contracting { before, after: leaders(&board.new, state), edges: listed(&board.old), kept: listed(&board.new) }
}

pub fn contract(board: &mut Storyboard) -> Option<()> {
    let [_, picture] = board.graphs(GRAPH);
    contracting(board, components(&board.old)).play_and_open(board, picture)
}
