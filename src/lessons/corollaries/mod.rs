//! The five problems of Johnson and Metaxas's Corollary 1, as lessons.

mod blocks;
mod calls;
mod circuits;
mod code;
mod ears;
mod examples;
mod memory;
mod numbering;
mod routine;
mod tree;
mod view;

use super::johnson_metaxas::weighed_by_id;
use super::lesson::planned;
use super::{Lesson, StageView};
use crate::algorithms::Findings;
use crate::algorithms::corollaries::biconnectivity::biconnectivity;
use crate::algorithms::corollaries::ears::ear_decomposition;
use crate::algorithms::corollaries::euler_circuit::euler_circuit;
use crate::algorithms::corollaries::orientation::strong_orientation;
use crate::algorithms::corollaries::st_numbering::st_numbering;
use crate::algorithms::loader::{load_edge_lists, load_forward};
use crate::algorithms::sorter::SORT;
use crate::machine::View;
use crate::scene::Mark;
use examples::{FOUR_EARS, THREE_BLOCKS, THREE_CIRCUITS, by_chong_han_lam};
use routine::{ROUTINE, tools};

const TO_PARENT: (Mark, &str) = (Mark::Hook, "to the parent");
const IN_TREE: (Mark, &str) = (Mark::Forest, "in the tree");
const TAKEN: (Mark, &str) = (Mark::Picked, "a link that is taken");
const NUMBER: (Mark, &str) = (Mark::Badge, "what a vertex has learnt");

pub const BICONNECTIVITY: Lesson = Lesson {
    name: "biconnectivity",
    title: "Biconnectivity",
    about: "Blocks, bridges and cut vertices, by Tarjan and Vishkin's two calls to connectivity.",
    is_corollary: true,
    settings: &[ROUTINE, SORT],
    examples: &[THREE_BLOCKS, by_chong_han_lam(THREE_BLOCKS)],
    input: weighed_by_id,
    program: |m, graph, settings| planned(|| biconnectivity(&m, load_edge_lists(&m, graph), tools(settings))),
    outputs: &["block", "bridge", "cut vertex"],
    observe,
    code: code::BICONNECTIVITY,
    views: &[StageView::graph("Graph", |sight, scene, area| view::draw_tree(sight, scene, area, true))],
    glosses: &[TO_PARENT, IN_TREE, TAKEN, NUMBER, (Mark::Group, "one block")],
    intro: blocks::intro,
    outro: blocks::outro,
    ..Lesson::PLAIN
};

pub const EAR_DECOMPOSITION: Lesson = Lesson {
    name: "ear-decomposition",
    title: "Ear decomposition",
    about: "Builds a graph with no bridge from a cycle and paths, which are open if it is biconnected.",
    examples: &[FOUR_EARS, by_chong_han_lam(FOUR_EARS)],
    program: |m, graph, settings| {
        let (lists, tools) = (load_edge_lists(&m, graph), tools(settings));
        Box::pin(async move { _ = ear_decomposition(&m, lists, tools).await })
    },
    outputs: &["ear"],
    code: code::EARS,
    glosses: &[TO_PARENT, IN_TREE, TAKEN, NUMBER, (Mark::Group, "one ear, with its number")],
    intro: ears::intro,
    outro: ears::outro,
    ..BICONNECTIVITY
};

pub const STRONG_ORIENTATION: Lesson = Lesson {
    name: "strong-orientation",
    title: "Strong orientation",
    about: "Directs the edges of a graph with no bridge so that every vertex can reach every other.",
    program: |m, graph, settings| {
        let (lists, forward, tools) = (load_edge_lists(&m, graph), load_forward(&m, graph), tools(settings));
        Box::pin(async move { _ = strong_orientation(&m, lists, forward, tools).await })
    },
    outputs: &["reversed"],
    code: code::ORIENTATION,
    views: &[StageView::graph("Graph", |sight, scene, area| view::draw_tree(sight, scene, area, false))],
    glosses: &[(Mark::Hook, "its direction"), IN_TREE, NUMBER],
    intro: ears::orientation_intro,
    outro: ears::orientation_outro,
    ..EAR_DECOMPOSITION
};

pub const ST_NUMBERING: Lesson = Lesson {
    name: "st-numbering",
    title: "st-numbering",
    about: "Numbers a biconnected graph so that all but the ends of its first edge have a lower and a higher neighbour.",
    program: |m, graph, settings| {
        let (lists, forward, tools) = (load_edge_lists(&m, graph), load_forward(&m, graph), tools(settings));
        Box::pin(async move { _ = st_numbering(&m, lists, forward, tools).await })
    },
    outputs: &["number"],
    code: code::NUMBERING,
    glosses: &[TO_PARENT, IN_TREE, TAKEN, NUMBER, (Mark::Group, "one block or ear, with its number")],
    intro: numbering::intro,
    outro: numbering::outro,
    ..EAR_DECOMPOSITION
};

pub const EULER_CIRCUIT: Lesson = Lesson {
    name: "euler-circuit",
    title: "Euler circuit",
    about: "A closed walk along every edge: pair the edges at each vertex, and stitch the circuits along a spanning tree.",
    examples: &[THREE_CIRCUITS, by_chong_han_lam(THREE_CIRCUITS)],
    program: |m, graph, settings| {
        let (lists, forward, tools) = (load_edge_lists(&m, graph), load_forward(&m, graph), tools(settings));
        Box::pin(async move { _ = euler_circuit(&m, lists, forward, tools).await })
    },
    outputs: &["circuit"],
    code: code::CIRCUIT,
    views: &[StageView::graph("Graph", view::draw_circuits)],
    glosses: &[
        (Mark::Hook, "the way of the walk"),
        (Mark::Link, "a pair"),
        (Mark::Picked, "a new pair"),
        (Mark::Active, "a link is taken here"),
        (Mark::Group, "one circuit"),
        NUMBER,
    ],
    intro: circuits::intro,
    outro: circuits::outro,
    ..BICONNECTIVITY
};

/// The last span to close is the run itself.
fn observe(view: View, findings: &mut Findings) {
    if view.span == 0 {
        findings.lack = calls::lack(&view);
    }
}
