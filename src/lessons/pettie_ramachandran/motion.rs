//! The scripts of both kinds of Borůvka step, of a death that spreads, and of a k-Min tree.

use super::groups;
use super::views::{self, k_min_of};
use crate::algorithms::pettie_ramachandran::boruvka_a::Layer;
use crate::algorithms::pettie_ramachandran::boruvka_b::{Active, Growing};
use crate::algorithms::pettie_ramachandran::find_k_min::Drawn;
use crate::algorithms::pettie_ramachandran::lists::Lists;
use crate::algorithms::pettie_ramachandran::observer::{deaths, drawn};
use crate::algorithms::sampling::observer::{input_edges, joined, listed_edges};
use crate::explanation::scripts::contraction::Contracting;
use crate::explanation::scripts::hooking::Hooking;
use crate::explanation::scripts::plugging::Plugging;
use crate::explanation::scripts::{QUICK, SLOW, cutting, props};
use crate::explanation::{GraphView, Storyboard};
use crate::lessons::components::Components;
use crate::lessons::sampling::motion;
use crate::prose::ordinal;
use crate::scene::Mark;
use crate::scene::views::rings::Plug;

const INPUT: GraphView = views::input;
/// A longer chain of deaths, or a larger tree, ends in one beat.
const MOST_BEATS: usize = 5;

pub fn keep(board: &mut Storyboard) -> Option<()> {
    cutting::cut(board, INPUT)
}

pub fn choose(board: &mut Storyboard) -> Option<()> {
    let (Layer { hook, .. }, [mut picture, _]) = (board.new.latest()?, board.graphs(INPUT));
    let choices = board.new.entries(hook).map(|(_, arc)| arc).collect();
    let hooking = Hooking { leaders: groups(&board.old).leaders, choices };
    hooking.compare(board, &mut picture);
    hooking.grow(board, &mut picture);
    Some(())
}

/// The deaths go down the trees of hooks, against the arrows.
pub fn depth(board: &mut Storyboard) -> Option<()> {
    let (now, [mut picture, new]) = (board.new, board.graphs(INPUT));
    let (Layer { lists, hook, .. }, leaders) = (now.latest()?, groups(&now).leaders);
    let hook_of = |&(seat, _): &(usize, _)| Some((now.get(lists.vertex, seat)?, now.names.arcs[now.get(hook, seat)??]));
    let mut dying: Vec<_> = deaths(&now).iter().filter_map(hook_of).collect();
    picture.lighting.to_mut().is_undimmed = true;
    board.gloss(Mark::Token, "the cause of a death");
    board.show("The hooks make trees", QUICK, &picture);
    let are_many = dying.len() > 1;
    for nth in 0..MOST_BEATS {
        let is_next = |to: usize| nth + 1 == MOST_BEATS || dying.iter().all(|&(v, _)| v != leaders[to]);
        let (mut wave, mut later): (Vec<_>, Vec<_>) = dying.iter().copied().partition(|(_, arc)| is_next(arc.to));
        if wave.is_empty() {
            wave.append(&mut later);
        }
        let Some(&(first, _)) = wave.first() else { break };
        let mut scene = board.draw(&picture);
        for &(v, arc) in &wave {
            let down = props::edge_from(&scene, now.names, arc.edge, arc.to);
            down.into_iter().for_each(|way| props::token(&mut scene, &[way], v));
            picture.vertices[v] = new.vertices[v].clone();
        }
        board.beat("", 0.7 * SLOW, scene);
        let caption = match (nth, wave.len(), board.name(first)) {
            (0, 1, name) => format!("{name} dies"),
            (0, _, name) => format!("{name} and others die"),
            (_, 1, name) => format!("The death spreads down to {name}"),
            (.., name) => format!("The death spreads to {name} and others"),
        };
        board.show(caption, QUICK, &picture);
        dying = later;
    }
    if are_many {
        board.finish("In the machine, they all die in one step", QUICK);
    }
    Some(())
}

pub fn contract(board: &mut Storyboard) -> Option<()> {
    let (lists, [_, picture]): (Lists, _) = (board.new.latest()?, board.graphs(INPUT));
    let [before, after] = [&board.old, &board.new].map(|context| groups(context).leaders);
    let [edges, kept] = [&board.old, &board.new].map(|context| listed_edges(context, lists));
    Contracting { before, after, edges, kept }.play_and_open(board, picture)
}

pub fn sample(board: &mut Storyboard) -> Option<()> {
    let Drawn { lists, .. } = board.new.latest()?;
    motion::flip_coins(board, INPUT, listed_edges(&board.new, lists), &drawn(&board.new))
}

/// Prim's algorithm, for comparison, takes one edge after another.
pub fn grow_k_min_tree(board: &mut Storyboard) -> Option<()> {
    let ((start, tree), names) = (k_min_of(&board.new)?, board.new.names);
    let [_, mut picture] = board.graphs(views::k_min_tree);
    let tags = std::mem::replace(&mut picture.tags, vec![None; names.graph.m()]);
    board.gloss(Mark::Picked, "its k-Min tree");
    board.show(format!("Prim’s algorithm starts at {}", board.name(start)), QUICK, &picture);
    let mut reached = vec![start];
    for (nth, edge) in tree.into_iter().map(|edge| names.graph.edge(edge)).enumerate().take(MOST_BEATS) {
        let (from, to) = if reached.contains(&edge.u) { (edge.u, edge.v) } else { (edge.v, edge.u) };
        let mut scene = board.draw(&picture);
        props::grow(&mut scene, names, edge.id, from, Mark::Picked);
        board.beat("", 0.7 * SLOW, scene);
        picture.mark([edge.id], Mark::Picked);
        picture.tags[edge.id].clone_from(&tags[edge.id]);
        board.show(format!("Its {} edge is the lightest way out so far", ordinal(nth + 1)), 0.2, &picture);
        reached.push(to);
    }
    board.finish("Phase 1 has found all these edges", QUICK);
    Some(())
}

pub fn shrink(board: &mut Storyboard) -> Option<()> {
    motion::contract(board, INPUT)
}

pub fn hook_and_plug(board: &mut Storyboard) -> Option<()> {
    let (now, [mut picture, _]) = (board.new, board.graphs(INPUT));
    let (Growing { graph, ring, taken, .. }, Active { chosen, .. }) = (now.handles(), now.handles());
    let earlier = joined(&now).into_iter().map(|(edge, _)| edge).chain(input_edges(&board.old, taken));
    let leaders = Components::joined_by(&now.names.graph, earlier, board.example()).leaders;
    let input = |arc: usize| now.origin(graph.arcs, arc);
    let hooking = Hooking { leaders, choices: now.flagged(chosen).into_iter().filter_map(input).collect() };
    hooking.compare(board, &mut picture);
    hooking.grow(board, &mut picture);

    let mut after = vec![None; now.names.arcs.len()];
    for (arc, next) in now.entries(ring) {
        after[input(arc)?] = input(next);
    }
    let plug = |arc: usize| {
        let twin = now.get(graph.twin, arc).filter(|&twin| arc < twin || now.get(chosen, twin) == Some(false))?;
        Some(Plug { hook: input(arc)?, beads: [input(arc)?, input(twin)?] })
    };
    let plugs = now.flagged(chosen).into_iter().filter_map(plug).collect();
    Plugging::of_rings(after, plugs, hooking.leaders).play(board, picture, true);
    Some(())
}
