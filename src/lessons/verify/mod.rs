//! Verification, and its shunting as a building block.

mod code;
mod contraction;
mod examples;
mod flaws;
mod motion;
mod path_arrays;
mod query;
mod questions;
mod searching;
mod shunts;
mod trees;
mod views;

use super::{Chapter, Gauge, Lesson, StageView};
use crate::algorithms;
use crate::algorithms::verify::definition::MICROTREE;
use crate::scene::Mark;
use crate::scene::views::ViewContext;

const GLOSSES: &[(Mark, &str)] = &[
    (Mark::Forest, "in the given tree"),
    (Mark::Picked, "its path in the tree"),
    (Mark::Dummy, "a dummy, or a merge"),
    (Mark::Active, "an odd leaf"),
    (Mark::Badge, "a leaf’s number"),
    (Mark::Root, "the common ancestor"),
    (Mark::Group, "tinted: a microtree"),
];

pub const VERIFY: Lesson = Lesson {
    algorithm: &algorithms::verify::VERIFY,
    title: "Verification",
    about: "King, Poon, Ramachandran and Sinha: is this spanning tree minimum? O(log n) time, linear work.",
    idea: "Is this tree the minimum one? To check it, first make it shallow.",
    chapter: Chapter::Verification,
    pictured_at: "Microtrees 1/Cut",
    examples: &[
        examples::LONG_ROAD,
        examples::RIGHT_TREE,
        examples::WRONG_TREE,
        examples::THREE_PIECES,
        examples::OR_OF_BITS,
    ],
    example_of_old_addresses: Some(examples::RIGHT_TREE.name),
    code: code::LINES,
    numbers: |_, settings| vec![("microtree", settings.number(&MICROTREE).to_string())],
    views: &[
        StageView::graph("Graph", views::graph),
        StageView::new("Both trees", views::both_trees),
        StageView::new("Path arrays", path_arrays::draw),
    ],
    glosses: GLOSSES,
    gauge,
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: searching::intro,
    outro: searching::outro,
    ..Lesson::PLAIN
};

pub const SHUNTING: Lesson = Lesson {
    algorithm: &algorithms::verify::SHUNTING,
    title: "Shunting",
    about: "A tree shrinks to one node in O(log n) rounds, and leaves a shallow tree with the same path maxima.",
    idea: "A deep tree folds up, half of its leaves in each round.",
    chapter: Chapter::Verification,
    pictured_at: "Round 1/Record",
    is_building_block: true,
    examples: &[examples::CATERPILLAR, examples::STAR],
    flaws: flaws::ALL,
    code: code::LINES.split_at(code::SHUNTING_LINES).0,
    views: &[StageView::graph("Tree", views::graph), StageView::new("Both trees", views::both_trees)],
    glosses: GLOSSES,
    gauge,
    questions: questions::ALL,
    intro: contraction::intro,
    outro: contraction::outro,
    ..Lesson::PLAIN
};

fn gauge(context: &ViewContext) -> Option<Gauge> {
    let (given, boruvka) = trees::depths(context)?;
    let bars = [("given tree", Some(given)), ("Borůvka tree", boruvka)];
    Some(Gauge {
        title: "Levels below the root",
        bars: bars.into_iter().filter_map(|(name, depth)| Some((name, depth?))).collect(),
    })
}
