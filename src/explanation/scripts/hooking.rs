//! Hooking: a component's edges are compared, an arrow grows along the lightest, and two arrows that meet leave a root.

use super::{QUICK, SLOW, props};
use crate::explanation::Storyboard;
use crate::graph::EntityId;
use crate::primitives::edge_lists::ARC;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Emphasis, Mark};

/// More weights would not fit in a row.
const MOST_COMPARED: usize = 5;

pub struct Hooking {
    /// For each vertex, its component before the hooks.
    pub leaders: Vec<usize>,
    /// The arc of the input that each component has chosen.
    pub choices: Vec<usize>,
}

impl Hooking {
    /// The choice of the component that is the example.
    fn example(&self, board: &Storyboard) -> Option<usize> {
        let (arcs, mut choices) = (&board.new.names.arcs, self.choices.iter().copied());
        match board.example_edge() {
            Some(edge) => choices.find(|&arc| arcs[arc].edge == edge),
            None => choices.find(|&arc| Some(self.leaders[arcs[arc].from]) == board.example().map(|v| self.leaders[v])),
        }
    }

    fn name(&self, board: &Storyboard, arc: usize) -> String {
        board.name(self.leaders[board.new.names.arcs[arc].from])
    }

    /// The edges that the example chose from, lightest first: those of its list if that is shown, or else all that lead out.
    fn candidates(&self, board: &Storyboard, picture: &GraphPicture, chosen: usize) -> Vec<usize> {
        let names = board.new.names;
        let own = self.leaders[names.arcs[chosen].from];
        let listed = board.explanation.inset.iter().flat_map(|inset| &inset.groups).flat_map(|group| &group.entries);
        let listed = listed.filter_map(|entry| names.arcs.get(entry.entity.filter(|it| it.kind == ARC)?.index));
        let mut edges: Vec<usize> = listed.map(|arc| arc.edge).collect();
        if edges.is_empty() {
            let out = names.arcs.iter().filter(|arc| self.leaders[arc.from] == own && self.leaders[arc.to] != own);
            edges.extend(out.map(|arc| arc.edge).filter(|&edge| picture.edges[edge] >= Some(Mark::Edge)));
        }
        edges.sort_by_key(|&edge| names.rank(edge));
        edges
    }

    /// The example's weights line up, and the lightest wins.
    pub fn compare(&self, board: &mut Storyboard, picture: &mut GraphPicture) -> Option<()> {
        let chosen = self.example(board)?;
        let (names, name, arc) = (board.new.names, self.name(board, chosen), board.new.names.arcs[chosen]);
        let candidates = Some(self.candidates(board, picture, chosen)).filter(|all| all.first() == Some(&arc.edge))?;
        let shown = &candidates[..candidates.len().min(MOST_COMPARED)];
        for edge in shown.iter().map(|&edge| names.graph.edge(edge)) {
            let lighting = picture.lighting.to_mut();
            lighting.light(EntityId::edge(edge.id), Emphasis::Lit, None);
            [edge.u, edge.v]
                .into_iter()
                .for_each(|end| lighting.light_in_passing(EntityId::vertex(end), Emphasis::Lit, None));
        }
        board.gloss(Mark::Asked, "compared");
        board.gloss(Mark::Picked, "the lightest way out");
        let mut beat = |caption: String, seconds: f64, winner: Mark, others: Mark| {
            let mut lit = picture.clone();
            if others == Mark::Asked {
                lit.mark(candidates.iter().copied(), others);
            }
            lit.mark([arc.edge], winner);
            let mut scene = board.draw(&lit);
            let marked: Vec<_> =
                shown.iter().map(|&edge| (edge, if edge == arc.edge { winner } else { others })).collect();
            // The row is placed on the picture as it was, so that it stays put from beat to beat.
            let mut row = board.draw(picture);
            let first = row.items.len();
            props::compare(&mut row, names, &marked, picture.positions[arc.from], picture.area);
            scene.items.extend(row.items.drain(first..));
            board.beat(caption, seconds, scene);
        };
        if candidates.len() > 1 {
            beat(format!("{name} compares its edges"), SLOW, Mark::Asked, Mark::Asked);
            beat("The lightest wins".into(), QUICK, Mark::Picked, Mark::Edge);
        } else {
            beat(format!("{name} has only one way out"), SLOW, Mark::Picked, Mark::Edge);
        }
        picture.mark([arc.edge], Mark::Picked);
        Some(())
    }

    /// The others' choices show, without arrows.
    pub fn pick_all(&self, board: &mut Storyboard, picture: &mut GraphPicture) {
        board.gloss(Mark::Picked, "picked, by either end");
        picture.lighting.to_mut().is_undimmed = true;
        picture.mark(self.choices.iter().map(|&arc| board.new.names.arcs[arc].edge), Mark::Picked);
        board.show("All the others pick at the same time", SLOW, picture);
    }

    /// The example's arrow grows, and then all the others.
    pub fn grow(&self, board: &mut Storyboard, picture: &mut GraphPicture) {
        let arcs = &board.new.names.arcs;
        board.gloss(Mark::Picked, "the lightest way out, for either end");
        let example = self.example(board);
        if let Some(arc) = example {
            picture.mark([arcs[arc].edge], Mark::Picked);
            picture.hooks = vec![arc];
            board.show(format!("{} hooks along the edge it picked", self.name(board, arc)), SLOW, picture);
        }
        if self.choices.len() > usize::from(example.is_some()) {
            picture.lighting.to_mut().is_undimmed = true;
            picture.mark(self.choices.iter().map(|&arc| arcs[arc].edge), Mark::Picked);
            picture.hooks.clone_from(&self.choices);
            let who = if example.is_some() { "All the others hook" } else { "All that can hook do so" };
            board.show(format!("{who} at the same time"), SLOW, picture);
        }
    }

    /// Of two arrows that meet, that of the component that `is_root` is drawn back. The picture has all the arrows.
    pub fn leave_roots(&self, board: &mut Storyboard, picture: &mut GraphPicture, is_root: impl Fn(usize) -> bool) {
        let arcs = &board.new.names.arcs;
        let leader = |arc: usize| self.leaders[arcs[arc].from];
        let is_met = |arc: usize| self.choices.iter().any(|&other| other != arc && arcs[other].edge == arcs[arc].edge);
        let mut withdrawn: Vec<usize> =
            self.choices.iter().copied().filter(|&arc| is_root(leader(arc)) && is_met(arc)).collect();
        let distance =
            |v: usize| board.example().map_or(0.0, |it| picture.positions[it].distance(picture.positions[v]));
        withdrawn.sort_by(|&a, &b| distance(leader(a)).total_cmp(&distance(leader(b))));
        let Some((&first, others)) = withdrawn.split_first() else { return };
        picture.lighting.to_mut().is_undimmed = false;
        for end in [arcs[first].from, arcs[first].to, leader(first)] {
            picture.lighting.to_mut().light_in_passing(EntityId::vertex(end), Emphasis::Lit, None);
        }
        picture.lighting.to_mut().light(EntityId::edge(arcs[first].edge), Emphasis::Lit, None);
        board.gloss(Mark::Picked, "the lightest way out, for either end");
        board.gloss(Mark::Root, "a root");
        board.show("Two arrows meet on one edge", QUICK, picture);
        let withdraw = |picture: &mut GraphPicture, arc: usize| {
            picture.hooks.retain(|&other| other != arc);
            picture.vertices[leader(arc)].ring = Some(Mark::Root);
        };
        withdraw(picture, first);
        board.show(format!("{} takes its arrow back, and is the root", self.name(board, first)), SLOW, picture);
        if !others.is_empty() {
            picture.lighting.to_mut().is_undimmed = true;
            others.iter().for_each(|&arc| withdraw(picture, arc));
            board.show("Every such pair leaves one root", SLOW, picture);
        }
    }
}
