//! Contraction: members slide into their root, inner edges become loops and drop off, and of parallel edges one stays.

use std::collections::HashMap;

use super::{QUICK, SLOW, props};
use crate::explanation::Storyboard;
use crate::graph::{Edge, EntityId};
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Emphasis, Mark};

const LOOPS: &str = "An edge inside is now a loop, and drops off";
const PARALLEL: &str = "Parallel edges meet, and the lighter stays";

pub struct Contracting {
    /// For each vertex, its component before, and after.
    pub before: Vec<usize>,
    pub after: Vec<usize>,
    /// The edges that are in use before, and those that still are after, each in ascending order.
    pub edges: Vec<usize>,
    pub kept: Vec<usize>,
}

/// What becomes of the dropped edges at some of the components.
#[derive(Default)]
struct Losses {
    loops: Vec<usize>,
    /// Each with the lighter edge that stays.
    parallel: Vec<(usize, usize)>,
}

impl Contracting {
    fn ends(&self, edge: Edge) -> [usize; 2] {
        let [u, v] = [edge.u, edge.v].map(|end| self.after[end]);
        [u.min(v), u.max(v)]
    }

    /// Of the edges that are still in the picture, at components that are `wanted`.
    fn losses(&self, picture: &GraphPicture, wanted: impl Fn(usize) -> bool) -> Losses {
        let (names, mut losses) = (picture.names, Losses::default());
        let ends = |edge: usize| self.ends(names.graph.edge(edge));
        let mut lightest = HashMap::new();
        for &edge in &self.kept {
            let best = lightest.entry(ends(edge)).or_insert(edge);
            *best = if names.rank(edge) < names.rank(*best) { edge } else { *best };
        }
        let is_dropped = |&edge: &usize| self.kept.binary_search(&edge).is_err() && !is_taken(picture, edge);
        let is_wanted = |&edge: &usize| !picture.hidden[edge] && ends(edge).into_iter().any(&wanted);
        for edge in self.edges.iter().copied().filter(is_dropped).filter(is_wanted) {
            match lightest.get(&ends(edge)).copied().filter(|&other| names.rank(other) < names.rank(edge)) {
                _ if ends(edge)[0] == ends(edge)[1] => losses.loops.push(edge),
                Some(lighter) => losses.parallel.push((edge, lighter)),
                None => {}
            }
        }
        losses
    }

    /// `picture` is of the new state, in which the contracted edges are the forest's. It is left contracted.
    pub fn play(&self, board: &mut Storyboard, picture: &mut GraphPicture) -> Option<()> {
        let example = self.after[board.example()?];
        let graph = &board.new.names.graph;
        picture.hooks.clear();
        picture.leaders.clone_from(&self.after);
        let is_joined = |edge: Edge| is_taken(picture, edge.id) && self.after[edge.u] == self.after[edge.v];
        picture.hidden = graph.edges().map(|edge| !is_joined(edge)).collect();
        for &edge in &self.edges {
            picture.hidden[edge] = false;
            picture.edges[edge] = picture.edges[edge].max(Some(Mark::Edge));
        }
        for edge in self.edges.iter().map(|&edge| graph.edge(edge)).filter(|&edge| self.ends(edge).contains(&example)) {
            picture.lighting.to_mut().light(EntityId::edge(edge.id), Emphasis::Plain, None);
        }
        picture.contract(self.before.clone());
        board.gloss(Mark::Group, "merges into one vertex");
        board.gloss(Mark::Badge, "also in this vertex");
        picture.vertices.iter_mut().for_each(|style| style.note = None);
        board.show("", QUICK, picture);

        let moves = |v: usize| self.before[v] != self.after[v];
        let discs = |wanted: &dyn Fn(usize) -> bool| -> Vec<usize> {
            (0..graph.n()).map(|v| if wanted(self.after[v]) { self.after[v] } else { self.before[v] }).collect()
        };
        if (0..graph.n()).any(|v| moves(v) && self.after[v] == example) {
            picture.contract(discs(&|root| root == example));
            board.show(
                format!("The members slide into {}, and their edges follow", board.name(example)),
                1.5 * SLOW,
                picture,
            );
        }
        let is_settled = |picture: &GraphPicture, edge: usize| {
            [graph.edge(edge).u, graph.edge(edge).v].into_iter().all(|end| picture.discs()[end] == self.after[end])
        };
        let mut own = self.losses(picture, |root| root == example);
        own.parallel.retain(|&(edge, lighter)| is_settled(picture, edge) && is_settled(picture, lighter));
        props::drop_edges(board, picture, &own.loops, LOOPS);
        merge_parallel(board, picture, &own.parallel, PARALLEL);

        picture.lighting.to_mut().is_undimmed = true;
        if picture.discs() != self.after {
            picture.contract(self.after.clone());
            board.show("All the others contract at the same time", SLOW, picture);
        }
        let rest = self.losses(picture, |_| true);
        let loops = if own.loops.is_empty() { LOOPS } else { "All other loops drop off too" };
        props::drop_edges(board, picture, &rest.loops, loops);
        let parallel = if own.parallel.is_empty() { PARALLEL } else { "All other parallel edges meet too" };
        merge_parallel(board, picture, &rest.parallel, parallel);
        Some(())
    }

    /// The same, for a view that then shows each component's members again.
    pub fn play_and_open(&self, board: &mut Storyboard, mut picture: GraphPicture) -> Option<()> {
        self.play(board, &mut picture)?;
        board.finish("Drawn open again: each tint is one vertex", SLOW);
        Some(())
    }
}

fn is_taken(picture: &GraphPicture, edge: usize) -> bool {
    matches!(picture.edges[edge], Some(Mark::Forest | Mark::Trial))
}

fn merge_parallel(board: &mut Storyboard, picture: &mut GraphPicture, pairs: &[(usize, usize)], caption: &str) {
    if pairs.is_empty() {
        return;
    }
    board.gloss(Mark::Asked, props::ABOUT_TO_GO);
    board.gloss(Mark::Picked, "the lighter: stays");
    picture.mark(pairs.iter().map(|pair| pair.0), Mark::Asked);
    picture.mark(pairs.iter().map(|pair| pair.1), Mark::Picked);
    let ((heavier, lighter), mut scene) = (pairs[0], board.draw(picture));
    let near = picture.middles()[lighter];
    props::compare(&mut scene, picture.names, &[(lighter, Mark::Picked), (heavier, Mark::Asked)], near, picture.area);
    board.beat("", SLOW, scene);
    pairs.iter().for_each(|pair| picture.hidden[pair.0] = true);
    let mut scene = board.draw(picture);
    let absorbed = |&(edge, lighter): &(usize, usize)| {
        props::parts_of(board.latest(), edge)
            .filter_map(|it| props::absorbed(it, &scene, ("edge", lighter)))
            .collect::<Vec<_>>()
    };
    let gone: Vec<_> = pairs.iter().flat_map(absorbed).collect();
    scene.items.splice(0..0, gone);
    board.beat(caption, SLOW, scene);
}
