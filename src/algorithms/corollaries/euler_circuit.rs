//! Atallah and Vishkin: pair the arcs at each vertex, which cuts the edges into circuits, and stitch those together
//! along a spanning tree.
//!
//! The loader puts a vertex's arcs side by side. So if all degrees are even, arcs 2i and 2i + 1 are at one vertex, and
//! make pair i. Link i joins pair i to the next, if that is at the same vertex.

use super::connectivity::{Components, Tools};
use super::preconditions::Precondition;
use crate::machine::{Array, Domain, Kind, Lane, Machine, Processor, Word, fragment};
use crate::primitives::edge_lists::{ARC, EDGE, EdgeLists, Weight};
use crate::primitives::list_ranking::rank_lists;
use crate::primitives::pointer_jumping::jump_lists;
use crate::primitives::prefix_sums::segmented_prefix_sums;
use crate::primitives::probe::{not, probe};
use crate::primitives::{Links, combine};

pub const DEGREES: &str = "Degrees";
pub const PAIR: &str = "Pair";
pub const CIRCUITS: &str = "Circuits";
pub const LINK_CIRCUITS: &str = "Link the circuits";
pub const FOLLOW_CIRCUITS: &str = "Follow the links";
pub const STITCH: &str = "Stitch";
pub const COUNT: &str = "Count";

#[derive(Clone, Copy)]
pub struct Degrees(pub Array<usize>);

#[derive(Clone, Copy)]
pub struct Circuits {
    pub graph: EdgeLists,
    /// The arc by which a walk goes on.
    pub onward: Links,
    /// Each circuit goes by its first edge, and the way in which that edge was written.
    pub name: Array<usize>,
    pub is_against: Array<bool>,
    pub is_link: Array<bool>,
    pub circuit: Array<usize>,
}

pub async fn euler_circuit(m: &Machine, graph: EdgeLists, forward: Array<bool>, tools: Tools) -> Option<()> {
    let EdgeLists { vertices, arcs, edges, first, next, twin, from, edge, .. } = graph;
    let degree = m.array("degree: how many edges end at this vertex", vertices, 0);
    m.expose(Degrees(degree));
    m.span(DEGREES).step("The last arc of each vertex sees how far it is from the first.", arcs, move |p| {
        if let Some(start) = p.read(next, p.id()).filter(|&start| start <= p.id()) {
            let vertex = p.read(from, p.id());
            p.write(degree, vertex, p.id() + 1 - start);
        }
    });
    let is_odd = probe(move |p, v| p.read(degree, v) % 2 == 1, move |v| fragment!("{degree}[{v}] mod 2 == 1"));
    Precondition::EvenDegrees.check(m, first.domain, is_odd).await?;

    let circuits = Circuits {
        graph,
        onward: m.array_of(ARC, "onward: the arc that a walk takes after this one", arcs, None),
        name: m.blank_array(EDGE, "name: the first edge of this arc's circuit", arcs),
        is_against: m.array("against: whether this arc runs against its circuit's direction", arcs, false),
        is_link: m.array("link: whether this arc's pair and the one beside it are at one vertex", arcs, false),
        circuit: m.blank_array(EDGE, "circuit: the edge at this place of the walk", edges.len),
    };
    m.expose(circuits);
    m.key("circuit", circuits.circuit);
    let Circuits { onward, name, is_against, .. } = circuits;
    m.span(PAIR).step("Each arc goes on by the arc that is paired with its twin.", arcs, move |p| {
        let back = p.read(twin, p.id());
        p.write(onward, p.id(), Some(back ^ 1));
    });
    let start = (onward, (edge, not(forward)));
    jump_lists(&m.span(CIRCUITS), (name, is_against), arcs.len, start, combine::min());

    let links = circuits.link(m, tools);
    let by_name = (EDGE, |_: &mut Processor, edge| edge);
    let linked = tools.components(&m.span(FOLLOW_CIRCUITS), m, links, Some(circuits.is_link), by_name);
    let is_piece = probe(
        move |p, name| p.read(links.first, name).is_some() && p.read(linked.is_root, name),
        move |name| fragment!("{first}[{name}] != none and {is_root}[{name}]", links.first, linked.is_root),
    );
    Precondition::OneComponent.check(m, edges, is_piece).await?;
    circuits.stitch(&m.span(STITCH), linked);
    circuits.count(&m.span(COUNT));
    Some(())
}

impl Circuits {
    /// The graph whose nodes are the circuits' names. The arcs 2i + 1 and 2i + 2 serve as those of link i.
    fn link(self, owner: &Lane, tools: Tools) -> EdgeLists {
        let EdgeLists { arcs, edges, from, .. } = self.graph;
        let links = EdgeLists {
            edges: Domain::from(edges.len),
            twin: owner.blank_array(ARC, "beside: the nearest arc of the pair beside this arc's", arcs),
            weight: owner.unset_array(Kind::Number, "link's weight: its number, as any order will do", arcs),
            edge: owner.blank_array(Kind::Count, "link's number: the link that this arc serves", arcs),
            ..self.graph
        };
        let m = owner.span(LINK_CIRCUITS);
        m.step("Each pair links its circuit to that of the next pair at its vertex.", edges.len, move |p| {
            let (mine, theirs) = (2 * p.id() + 1, (2 * p.id() + 2) % arcs.len);
            let is_link = p.read(from, mine) == p.read(from, theirs) && theirs > 0;
            for (arc, other) in [(mine, theirs), (theirs, mine)] {
                p.write(self.is_link, arc, is_link);
                p.write(links.twin, arc, other);
                p.write(links.weight, arc, Weight::decode(p.id() as i32));
                p.write(links.edge, arc, p.id());
            }
        });
        tools.regroup(&m, owner, links, edges, self.name, self.name)
    }

    /// In each run of pairs that the forest links, a walk now leaves by the next pair, and from the last by the first.
    fn stitch(self, m: &Lane, Components { forest, .. }: Components) {
        let pairs = forest.domain;
        let way_out = move |p: &mut Processor, pair: usize| 2 * pair + usize::from(p.read(self.is_against, 2 * pair));
        let first_out = m.blank_array(ARC, "first out: the arc out of the first pair of this pair's run", pairs);
        m.step("Each pair notes the arc by which its circuit leaves.", pairs, move |p| {
            let own = way_out(p, p.id());
            p.write(first_out, p.id(), own);
        });
        let starts_run = probe(
            move |p, pair| pair == 0 || !p.read(forest, pair - 1),
            move |pair| fragment!("{pair} == 0 or not {forest}[{pair} - 1]"),
        );
        segmented_prefix_sums(m, first_out, starts_run, combine::first());
        m.step(
            "Each linked pair sends the walk on by the next pair, and a run's last by its first.",
            pairs,
            move |p| {
                let own = way_out(p, p.id());
                let way_in = p.read(self.graph.twin, own ^ 1);
                let out = if p.read(forest, p.id()) { way_out(p, p.id() + 1) } else { p.read(first_out, p.id()) };
                p.write(self.onward, way_in, Some(out));
            },
        );
    }

    fn count(self, m: &Lane) {
        let EdgeLists { arcs, edges, edge, .. } = self.graph;
        let walk = m.array_of(ARC, "walk: the next arc of the circuit, cut open before the first edge", arcs, None);
        let rank = m.array("rank: how many arcs come after this one in the walk", arcs, 0);
        m.step("The circuit is cut open before the first edge.", arcs, move |p| {
            if !p.read(self.is_against, p.id()) {
                let next = p.read(self.onward, p.id()).filter(|&next| p.read(edge, next) != 0);
                p.write(walk, p.id(), next);
            }
        });
        rank_lists(m, walk, rank, edges.len);
        m.step("Each arc of the circuit writes its edge at its place.", arcs, move |p| {
            if !p.read(self.is_against, p.id()) {
                let (rest, own) = (p.read(rank, p.id()), p.read(edge, p.id()));
                p.write(self.circuit, edges.len - 1 - rest, own);
            }
        });
    }
}
