//! Edge-plugging: two pointers swing along each hook's edge, and a token runs round the ring that they make.

use super::{QUICK, SLOW, props};
use crate::explanation::Storyboard;
use crate::graph::EntityId;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::rings::{Plug, Ring, RingPicture};
use crate::scene::{Emphasis, Mark, Scene};
use crate::sets::walk;

pub const GLOSSES: [(Mark, &str); 2] =
    [(Mark::Pointer, "leads to the next arc of its list"), (Mark::NewPointer, "a pointer that is swapped")];

/// Lists are links between the arcs of the input and, past those, the markers that end the vertices' lists.
pub struct Plugging {
    pub before: Vec<Option<usize>>,
    pub after: Vec<Option<usize>>,
    pub plugs: Vec<Plug>,
    /// For each vertex, the one in whose disc it is drawn. Its arcs are in that one's list.
    pub discs: Vec<usize>,
}

/// The list with this bead in it, from its head. A ring has no head, and starts at the bead.
fn list_with(next: &[Option<usize>], previous: &[Option<usize>], bead: usize) -> Vec<usize> {
    let head = walk(previous, bead).pop().filter(|&head| previous[head].is_none());
    walk(next, head.unwrap_or(bead))
}

fn backwards(next: &[Option<usize>]) -> Vec<Option<usize>> {
    let mut previous = vec![None; next.len()];
    next.iter().zip(0..).for_each(|(after, bead)| after.iter().for_each(|&after| previous[after] = Some(bead)));
    previous
}

impl Plugging {
    /// For rings, on which each plug has swapped the successors of its hook and of that arc's twin.
    pub fn of_rings(after: Vec<Option<usize>>, plugs: Vec<Plug>, discs: Vec<usize>) -> Self {
        let mut before = after.clone();
        plugs.iter().for_each(|plug| before.swap(plug.beads[0], plug.beads[1]));
        Self { before, after, plugs, discs }
    }

    /// The lists that are plugged, as rings on the old state. There is no picture if two of them have one disc.
    fn picture<'a>(&self, mut graph: GraphPicture<'a>) -> Option<RingPicture<'a>> {
        let (arcs, previous) = (&graph.names.arcs, backwards(&self.before));
        let mut rings: Vec<Ring> = Vec::new();
        for plug in &self.plugs {
            for (bead, end) in plug.beads.into_iter().zip([arcs[plug.hook].from, arcs[plug.hook].to]) {
                match rings.iter().find(|ring| ring.owner == self.discs[end]) {
                    Some(ring) => ring.beads.contains(&bead).then_some(())?,
                    None => {
                        rings.push(Ring { owner: self.discs[end], beads: list_with(&self.before, &previous, bead) })
                    }
                }
            }
        }
        graph.leaders.clone_from(&self.discs);
        graph.contract(self.discs.clone());
        graph.vertices.iter_mut().for_each(|style| style.note = None);
        graph.show_members = false;
        Some(RingPicture::new(graph, rings, self.plugs.clone(), self.before.clone()))
    }

    /// On a view of the graph, which first turns into rings.
    pub fn play(&self, board: &mut Storyboard, mut graph: GraphPicture, has_arrows: bool) -> Option<()> {
        // The rings need all the room they can get, and the inset is not there yet.
        if let Some(band) = board.band.filter(|band| band.y - (graph.area.y + graph.area.h) < 1.0) {
            graph.heighten(band.h);
        }
        let mut rings = self.picture(graph)?;
        rings.has_arrows = has_arrows;
        let example = example(board, &rings)?;
        GLOSSES.into_iter().for_each(|(mark, meaning)| board.gloss(mark, meaning));
        board.gloss(Mark::Edge, "the edge that joins two lists");
        board.gloss(Mark::Group, "a component, drawn as one vertex");
        light(&mut rings, example);
        board.beat("Each list is drawn round its owner", SLOW, drawn(board, &rings));
        swing(board, rings, &self.after)
    }
}

fn drawn(board: &Storyboard, rings: &RingPicture) -> Scene {
    let mut scene = board.backdrop.clone();
    rings.draw(&mut scene);
    scene
}

fn example(board: &Storyboard, rings: &RingPicture) -> Option<Plug> {
    let edge_of = |plug: &Plug| board.new.names.arcs[plug.hook].edge;
    let named = board.named_edge(&rings.plugs.iter().map(edge_of).collect::<Vec<_>>())?;
    let plug = rings.plugs.iter().find(|plug| edge_of(plug) == named)?;
    rings.is_clear(plug.beads).then_some(*plug)
}

fn light(rings: &mut RingPicture, plug: Plug) {
    let arc = rings.graph.names.arcs[plug.hook];
    let mut lighting = crate::scene::Lighting::default();
    lighting.focus = rings.graph.lighting.focus;
    let owners = [arc.from, arc.to].map(|end| EntityId::vertex(rings.graph.discs()[end]));
    owners.into_iter().chain(plug.beads.map(EntityId::arc)).for_each(|it| lighting.light(it, Emphasis::Named, None));
    *rings.graph.lighting.to_mut() = lighting;
}

/// From the rings as they were to the links `after`.
pub fn swing(board: &mut Storyboard, mut rings: RingPicture, after: &[Option<usize>]) -> Option<()> {
    let example = example(board, &rings)?;
    light(&mut rings, example);
    rings.marked = example.beads.into();
    board.beat("The two lists meet at one edge", QUICK, drawn(board, &rings));
    example.beads.into_iter().for_each(|bead| rings.next[bead] = after[bead]);
    board.beat("Two pointers swing: two lists are one", 1.5 * SLOW, drawn(board, &rings));

    rings.graph.lighting.to_mut().is_undimmed = true;
    if rings.plugs.len() > 1 {
        rings.marked = rings.plugs.iter().flat_map(|plug| plug.beads).collect();
        board.beat("", QUICK, drawn(board, &rings));
        rings.next = after.to_vec();
        board.beat("All the others swing at the same time", SLOW, drawn(board, &rings));
    }

    let list = list_with(after, &backwards(after), example.beads[1]);
    let pointers: Vec<_> = list.iter().filter_map(|&bead| rings.pointer(bead)).flatten().collect();
    let mut scene = drawn(board, &rings);
    props::token(&mut scene, &props::joined(pointers), 0);
    board.gloss(Mark::Token, "follows the pointers");
    board.beat("One list now leads round the whole tree", (0.3 * list.len() as f64).clamp(1.6, 3.2), scene);
    Some(())
}
