//! The scripts of a phase.

use super::memory::components;
use super::views::picture;
use crate::algorithms::johnson_metaxas::sub_phase::SubPhase;
use crate::algorithms::johnson_metaxas::{Growth, State};
use crate::explanation::scripts::contraction::Contracting;
use crate::explanation::scripts::cutting;
use crate::explanation::scripts::hooking::Hooking;
use crate::explanation::scripts::plugging::Plugging;
use crate::explanation::{GraphView, Storyboard};
use crate::primitives::edge_lists::Weight;
use crate::scene::views::ViewContext;
use crate::scene::views::rings::Plug;
use crate::sets::distinct;

const GRAPH: GraphView = |context, _, area| picture(context, area);

pub fn cut(board: &mut Storyboard) -> Option<()> {
    cutting::cut(board, GRAPH)
}

fn hooking(board: &Storyboard) -> Hooking {
    let SubPhase { growth, choice, .. } = board.new.handles();
    let choices = board.new.entries(choice).map(|(_, arc)| arc).collect();
    Hooking { leaders: components(&board.old, growth).leaders, choices }
}

pub fn hook(board: &mut Storyboard) -> Option<()> {
    let ([mut picture, _], hooking) = (board.graphs(GRAPH), hooking(board));
    hooking.compare(board, &mut picture);
    hooking.grow(board, &mut picture);
    Some(())
}

pub fn plug(board: &mut Storyboard) -> Option<()> {
    let (now, [mut picture, _], hooking) = (board.new, board.graphs(GRAPH), hooking(board));
    let SubPhase { growth: Growth { lists, b_lists, state, parent, .. }, choice, .. } = now.handles();
    hooking.leave_roots(board, &mut picture, |v| now.get(parent, v) == Some(v));
    let children = now.entries(choice).filter(|&(v, _)| now.get(state, v) == Some(State::Merged));
    let plug = |(v, hook)| Some(Plug { hook, beads: [b_lists.dummy(v), now.get(lists.twin, hook)?] });
    let (before, after) = (board.old.all(b_lists.next), now.all(b_lists.next));
    Plugging { before, after, plugs: children.filter_map(plug).collect(), discs: hooking.leaders }
        .play(board, picture, true);
    Some(())
}

/// `arcs` gives those that are in use.
fn contract(board: &mut Storyboard, is_open: bool, arcs: fn(&ViewContext, Growth) -> Vec<usize>) -> Option<()> {
    let (growth, [_, picture]) = (board.new.handles(), board.graphs(GRAPH));
    let after = components(&board.new, growth).leaders;
    let before = if is_open { (0..after.len()).collect() } else { after.clone() };
    let edges =
        |context: &ViewContext| distinct(arcs(context, growth).into_iter().map(|arc| context.names.arcs[arc].edge));
    Contracting { before, after, edges: edges(&board.old), kept: edges(&board.new) }.play_and_open(board, picture)
}

fn useful_arcs(context: &ViewContext, Growth { lists, .. }: Growth) -> Vec<usize> {
    let listed = context.entries(lists.next).map(|(arc, _)| arc);
    listed.filter(|&arc| context.get(lists.weight, arc) != Some(Weight::INFINITE)).collect()
}

pub fn clean(board: &mut Storyboard) -> Option<()> {
    contract(board, true, |context, Growth { b_lists, .. }| {
        context.entries(b_lists.next).map(|(node, _)| node).filter(|&node| !b_lists.is_dummy(node)).collect()
    })
}

pub fn rename_all(board: &mut Storyboard) -> Option<()> {
    contract(board, true, useful_arcs)
}

pub fn multiples(board: &mut Storyboard) -> Option<()> {
    contract(board, false, useful_arcs)
}
