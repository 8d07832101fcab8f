//! The five problems of Johnson and Metaxas's Corollary 1, as lessons.

mod blocks;
mod calls;
mod circuits;
mod code;
mod ears;
mod examples;
mod memory;
mod numbering;
mod tree;
mod view;

use super::{Chapter, Lesson, StageView};
use crate::algorithms;
use crate::scene::Mark;
use examples::{FOUR_EARS, LINED_UP, ONE_WAY, THREE_BLOCKS, THREE_CIRCUITS, by_chong_han_lam};

const TO_PARENT: (Mark, &str) = (Mark::Hook, "to the parent");
const IN_TREE: (Mark, &str) = (Mark::Forest, "in the tree");
const TAKEN: (Mark, &str) = (Mark::Picked, "a link that is taken");
const NUMBER: (Mark, &str) = (Mark::Badge, "what a vertex has learnt");

pub const BICONNECTIVITY: Lesson = Lesson {
    algorithm: &algorithms::corollaries::BICONNECTIVITY,
    title: "Biconnectivity",
    about: "Blocks, bridges and cut vertices, by Tarjan and Vishkin's two calls to connectivity.",
    idea: "Where would the loss of one vertex cut the graph in two?",
    chapter: Chapter::Corollaries,
    pictured_at: "Cut vertices",
    is_corollary: true,
    examples: &[THREE_BLOCKS, by_chong_han_lam(THREE_BLOCKS)],
    code: code::BICONNECTIVITY,
    views: &[StageView::graph("Graph", |context, scene, area| view::draw_tree(context, scene, area, true))],
    glosses: &[TO_PARENT, IN_TREE, TAKEN, NUMBER, (Mark::Group, "one block")],
    intro: blocks::intro,
    outro: blocks::outro,
    ..Lesson::PLAIN
};

pub const EAR_DECOMPOSITION: Lesson = Lesson {
    algorithm: &algorithms::corollaries::EAR_DECOMPOSITION,
    title: "Ear decomposition",
    about: "Builds a graph with no bridge from a cycle and paths, which are open if it is biconnected.",
    idea: "Builds a graph from one cycle, by adding path after path.",
    chapter: Chapter::Corollaries,
    pictured_at: "Join the ears",
    examples: &[FOUR_EARS, by_chong_han_lam(FOUR_EARS)],
    code: code::EARS,
    glosses: &[TO_PARENT, IN_TREE, TAKEN, NUMBER, (Mark::Group, "one ear, with its number")],
    intro: ears::intro,
    outro: ears::outro,
    ..BICONNECTIVITY
};

pub const STRONG_ORIENTATION: Lesson = Lesson {
    examples: &[ONE_WAY, by_chong_han_lam(ONE_WAY)],
    algorithm: &algorithms::corollaries::STRONG_ORIENTATION,
    title: "Strong orientation",
    about: "Directs the edges of a graph with no bridge so that every vertex can reach every other.",
    idea: "Makes every street one-way, so that all places can still be reached.",
    chapter: Chapter::Corollaries,
    pictured_at: "Follow the cycles",
    code: code::ORIENTATION,
    views: &[StageView::graph("Graph", |context, scene, area| view::draw_tree(context, scene, area, false))],
    glosses: &[(Mark::Hook, "its direction"), IN_TREE, NUMBER],
    intro: ears::orientation_intro,
    outro: ears::orientation_outro,
    ..EAR_DECOMPOSITION
};

pub const ST_NUMBERING: Lesson = Lesson {
    examples: &[LINED_UP, by_chong_han_lam(LINED_UP)],
    algorithm: &algorithms::corollaries::ST_NUMBERING,
    title: "st-numbering",
    about: "Numbers a biconnected graph so that all but the ends of its first edge have a lower and a higher neighbour.",
    idea: "Lines the vertices up, so that each inner one has a neighbour on both sides.",
    chapter: Chapter::Corollaries,
    pictured_at: "Line up",
    code: code::NUMBERING,
    glosses: &[TO_PARENT, IN_TREE, TAKEN, NUMBER, (Mark::Group, "one block or ear, with its number")],
    intro: numbering::intro,
    outro: numbering::outro,
    ..EAR_DECOMPOSITION
};

pub const EULER_CIRCUIT: Lesson = Lesson {
    algorithm: &algorithms::corollaries::EULER_CIRCUIT,
    title: "Euler circuit",
    about: "A closed walk along every edge: pair the edges at each vertex, and stitch the circuits along a spanning tree.",
    idea: "A round trip that takes every edge exactly once.",
    chapter: Chapter::Corollaries,
    pictured_at: "Circuits",
    examples: &[THREE_CIRCUITS, by_chong_han_lam(THREE_CIRCUITS)],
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
