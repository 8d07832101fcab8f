//! Maon, Schieber and Vishkin's st-numbering: give each open ear a direction, then read the order off a tour.
//!
//! Think of adding the ears one by one, and of putting each new vertex right next to its parent, on the side towards the
//! ear's other end. Every subtree then stays in one piece. Which end of an ear is the lower follows from the side of one
//! older vertex, its *hinge*. So the sides are parities along the paths of a tree of hinges, and are found at once.

use super::biconnectivity::find_blocks;
use super::connectivity::{Components, Tools};
use super::ears::{Ears, find_ears, link_branches};
use super::preconditions::Precondition;
use super::tree::{Ancestors, Tree, check_connected, spanning_forest};
use crate::machine::{Array, Kind, Lane, Machine, Processor, fragment, word_enum};
use crate::primitives::edge_lists::{ARC, EdgeLists, VERTEX};
use crate::primitives::euler_tour::link_tours;
use crate::primitives::pointer_jumping::jump_lists;
use crate::primitives::probe::{action, probe};
use crate::primitives::{Links, combine, lists};

pub const HINGES: &str = "Hinges";
pub const SIDES: &str = "Sides";
pub const LINE_UP: &str = "Line up";

word_enum! {
    /// Of its parent.
    Side { Unknown = "–", Before = "before", After = "after" }
}

#[derive(Clone, Copy)]
pub struct Numbering {
    /// One more than the ear of the edge above each vertex. The first edge is older than all ears.
    pub age: Array<Option<usize>>,
    pub hinge: Array<Option<usize>>,
    pub is_opposite: Array<bool>,
    pub side: Array<Side>,
    pub number: Array<usize>,
}

/// The first edge's first end is s, and its second t. `forward` says which arc of each edge leaves its first end.
pub async fn st_numbering(m: &Machine, graph: EdgeLists, forward: Array<bool>, tools: Tools) -> Option<()> {
    let EdgeLists { vertices, first, edge, to, .. } = graph;
    let is_s =
        move |p: &mut Processor, v| p.read(first, v).filter(|&arc| p.read(edge, arc) == 0 && p.read(forward, arc));
    // The first edge is the lightest, so it is in the tree. It is also the first of s, so the tour starts with it.
    let s_first = (Kind::Count, move |p: &mut Processor, v| if is_s(p, v).is_some() { 0 } else { v + 1 });
    let spanning = spanning_forest(m, graph, tools, s_first);
    check_connected(m, spanning).await?;
    let has_loop_first = probe(
        move |p, v| is_s(p, v).is_some_and(|arc| p.read(to, arc) == v),
        move |v| {
            fragment!(
                "
                arc = {first}[{v}]
                is_s = arc != none and {edge}[arc] == 0 and {forward}[arc]
                is_s and {to}[arc] == {v}"
            )
        },
    );
    Precondition::TwoEnds.check(m, vertices, has_loop_first).await?;
    let tree = Tree::new(m, spanning);
    let (reach, ancestors) = (tree.reach(m), tree.ancestors(m));
    let linked = link_branches(m, tree, reach, ancestors, tools);
    let blocks = find_blocks(m, tree, linked.label);
    Precondition::NoCutVertex.check(m, vertices, blocks.is_cut).await?;
    let ears = find_ears(m, tree, ancestors, linked, tools);

    let numbering = Numbering {
        age: m.array("age: one more than the ear of the edge above this vertex; 0 for t", vertices, None),
        hinge: m.array_of(VERTEX, "hinge: the older vertex whose side decides this one's", vertices, None),
        is_opposite: m.array("opposite: whether this vertex's side is the opposite of its hinge's", vertices, false),
        side: m.array("side: whether this vertex comes before or after its parent", vertices, Side::Unknown),
        number: m.blank_array(Kind::Count, "number: this vertex's st-number, from 1", vertices),
    };
    m.expose(numbering);
    m.key("number", numbering.number);
    numbering.find_hinges(&m.span(HINGES), tree, ancestors, linked, ears);
    numbering.find_sides(&m.span(SIDES), tree, tools);
    numbering.line_up(&m.span(LINE_UP), tree, tools);
    Some(())
}

impl Numbering {
    /// An ear's hinge is the older of its ancestor's two branches. That one lies farther from the ancestor.
    fn find_hinges(self, m: &Lane, tree: Tree, Ancestors { branch, .. }: Ancestors, linked: Components, ears: Ears) {
        let EdgeLists { vertices, arcs, twin, from, edge, to, .. } = tree.graph;
        let age_of_branch = m.array("its age: the age of the branch that this arc starts under", arcs, None);
        m.step("Each vertex notes its age, also on one of the arcs that start under it.", vertices, move |p| {
            let Some(above) = p.read(tree.above, p.id()) else { return };
            let (arc, ear) = (p.read(linked.graph.first, p.id()), p.read(ears.ear, above));
            let age = Some(if above == 0 { 0 } else { ear + 1 });
            p.write(self.age, p.id(), age);
            if let Some(arc) = arc {
                p.write(age_of_branch, arc, age);
            }
        });
        lists::spread(m, linked.graph.next, arcs.len, age_of_branch);

        let ear = m.blank_array(Kind::Count, "first ear: the least ear in the window from this place", arcs.len);
        let hinge = m.array_of(VERTEX, "its hinge: the older branch at the top of that ear's cycle", arcs.len, None);
        let is_inside = m.array("inside: whether the window's arc of that ear is under the hinge", arcs.len, false);
        let hinge_of_arc = move |p: &mut Processor, arc| {
            let (own_ear, back) = (p.read(ears.of_arc, arc), p.read(twin, arc));
            let mut aged = |arc| {
                let (child, age) = (p.read(branch, arc), p.read(age_of_branch, arc));
                (child.and(age).unwrap_or(usize::MAX), child)
            };
            let (mine, twins) = (aged(arc), aged(back));
            (own_ear, (mine.min(twins).1, mine < twins))
        };
        // Under the hinge, a vertex has to lean back towards the ancestor. On the other branch, it leans as the hinge does.
        let report = action(
            move |p, arc, (_, (hinge, is_inside)): (usize, (Option<usize>, bool))| {
                let parent = p.read(from, arc);
                let child = p.read(to, arc);
                let is_t = p.read(edge, arc) == 0;
                p.write(self.hinge, child, if is_t { Some(parent) } else { hinge });
                p.write(self.is_opposite, child, is_inside && !is_t);
            },
            move |arc, least| {
                fragment!(
                    "
                    (its_ear, (own_hinge, is_inside)) = {least}
                    above = {from}[{arc}]
                    child = {to}[{arc}]
                    is_t = {edge}[{arc}] == 0
                    {hinge}[child] = above if is_t else own_hinge
                    {is_opposite}[child] = is_inside and not is_t",
                    self.hinge,
                    self.is_opposite
                )
            },
        );
        tree.combine_ranges(m, ((ear, (hinge, is_inside)), hinge_of_arc), true, combine::min(), report);
    }

    /// Many vertices can have one hinge, so they do not jump along the hinges but go round their tree.
    fn find_sides(self, m: &Lane, tree: Tree, tools: Tools) {
        let EdgeLists { arcs, twin, from, to, .. } = tree.graph;
        let near = m.blank_array(VERTEX, "near: the vertex that this arc leaves in the tree of hinges", arcs);
        let turns = m.array("turns: whether the side changes an odd number of times from here on", arcs, false);
        lists::copy(m, from, near);
        m.step("Each tree edge is hung from its child's hinge, and notes whether the side changes.", arcs, move |p| {
            if p.read(tree.down, p.id()) {
                let (child, back) = (p.read(to, p.id()), p.read(twin, p.id()));
                let hinge = p.read(self.hinge, child);
                let is_opposite = p.read(self.is_opposite, child);
                if let Some(hinge) = hinge {
                    p.write(near, p.id(), hinge);
                }
                p.write(turns, p.id(), is_opposite);
                p.write(turns, back, is_opposite);
            }
        });
        let (_, tour) = tour_in_order(m, tree, near, near, tools);
        jump_lists(m, turns, arcs.len, (tour, turns), combine::operation("{a} != {b}", |a: bool, b| a != b));
        m.step("Each vertex takes the side that the changes on its way up to s give it.", arcs, move |p| {
            if p.read(tree.down, p.id()) {
                let child = p.read(to, p.id());
                let is_before = p.follow(twin, p.id(), turns);
                p.write(self.side, child, if is_before { Side::Before } else { Side::After });
            }
        });
    }

    /// A tour that visits each vertex between its children, with the older ones farther out.
    fn line_up(self, m: &Lane, tree: Tree, tools: Tools) {
        let EdgeLists { vertices, arcs, from, to, .. } = tree.graph;
        // No age is as great.
        let middle = arcs.len + 1;
        let turn = m.array("turn: this arc's turn at its vertex, who comes in the middle", arcs, 0);
        m.step("Each arc down takes its turn by its child's side and age. The arc up is the last.", arcs, move |p| {
            if p.read(tree.down, p.id()) {
                let (child, back) = (p.read(to, p.id()), p.read(tree.graph.twin, p.id()));
                let age = p.read(self.age, child).unwrap_or(0);
                let side = p.read(self.side, child);
                p.write(turn, p.id(), if side == Side::Before { age } else { 2 * middle - age });
                p.write(turn, back, 2 * middle + 1);
            }
        });
        let (rings, tour) = tour_in_order(m, tree, from, turn, tools);
        let visits = m.array("visits: whether the tour counts this arc's vertex as it takes the arc", arcs, false);
        m.step("The first arc after a vertex's middle stands for the vertex.", arcs, move |p| {
            let (own, Some(onward)) = (p.read(turn, p.id()), p.read(rings.next, p.id())) else { return };
            if own < middle && p.read(turn, onward) > middle {
                p.write(visits, onward, true);
            }
        });
        m.step("If no arc comes before a vertex's middle, its first stands for it.", vertices, move |p| {
            match p.read(rings.first, p.id()) {
                Some(arc) if p.read(turn, arc) > middle => p.write(visits, arc, true),
                Some(_) => {}
                None => p.write(self.number, p.id(), 1),
            }
        });
        let later = m.array("later: how many vertices the tour counts from this arc on", arcs, 0);
        let start = (
            tour,
            probe(move |p, arc| usize::from(p.read(visits, arc)), move |arc| fragment!("1 if {visits}[{arc}] else 0")),
        );
        jump_lists(m, later, arcs.len, start, combine::sum());
        m.step("Each vertex is numbered by how many are counted from it on.", arcs, move |p| {
            if p.read(visits, p.id()) {
                let (vertex, rest) = (p.read(from, p.id()), p.read(later, p.id()));
                p.write(self.number, vertex, vertices.len + 1 - rest);
            }
        });
    }
}

/// The tree's arcs in new rings, and their tour from s.
fn tour_in_order(m: &Lane, tree: Tree, near: Array<usize>, key: Array<usize>, tools: Tools) -> (EdgeLists, Links) {
    let rings = tools.regroup(m, m, tree.spanning.walkable(), tree.graph.vertices, near, key);
    let tour = m.array_of(ARC, "tour: the arc that follows this one in the new tour", rings.arcs, None);
    link_tours(m, rings, tree.spanning.is_root, tour);
    (rings, tour)
}
