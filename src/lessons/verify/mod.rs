//! Verification, and its shunting as a building block.

mod code;
mod contraction;
mod examples;
mod path_arrays;
mod query;
mod questions;
mod searching;
mod shunts;
mod trees;
mod views;

use super::{Gauge, Lesson, StageView};
use crate::algorithms::claim::Claim;
use crate::algorithms::loader::{breadth_first_forest, load_edge_lists, load_tree};
use crate::algorithms::verify::macrotree::{BUCKETS, Macrotree};
use crate::algorithms::verify::microtrees::{CUT, LARGEST, Microtrees};
use crate::algorithms::verify::{self, COMPARE, MICROTREES, Verdict, binary_tree, shunting};
use crate::algorithms::{Event, Findings, Params, Setting, Values};
use crate::machine::View;
use crate::scene::Mark;
use crate::scene::views::Sight;

const GLOSSES: &[(Mark, &str)] = &[
    (Mark::Forest, "in the given tree"),
    (Mark::Picked, "its path in the tree"),
    (Mark::Dummy, "a dummy, or a merge"),
    (Mark::Active, "an odd leaf"),
    (Mark::Badge, "a leaf’s number"),
    (Mark::Root, "the common ancestor"),
    (Mark::Group, "tinted: a microtree"),
];

pub const MICROTREE: Setting = Setting {
    name: "microtree",
    about: "The most nodes in a microtree, when a tree is verified.",
    values: Values::Number {
        min: 1,
        max: LARGEST,
        default: |params, n, _| if params == Params::Classroom { 5 } else { verify::microtree_size(n) },
    },
};

const FIRST_PIECE: Event = Event { name: "microtree-piece", title: "Queries are cut at the microtrees" };
const SECOND_PIECE: Event = Event { name: "second-microtree-piece", title: "A second round of microtrees" };
const MACRO_PIECE: Event = Event { name: "macrotree-piece", title: "Queries reach the macrotree" };
const VIOLATION: Event = Event { name: "violation", title: "An edge beats the tree" };

pub const LESSON: Lesson = Lesson {
    name: "verify",
    title: "Verification",
    about: "King, Poon, Ramachandran and Sinha: is this spanning tree minimum? O(log n) time, linear work.",
    claim: |_| Some(Claim::OPTIMAL),
    takes_tree: true,
    settings: &[MICROTREE],
    examples: &[
        examples::LONG_ROAD,
        examples::RIGHT_TREE,
        examples::WRONG_TREE,
        examples::THREE_PIECES,
        examples::OR_OF_BITS,
    ],
    example_of_old_addresses: Some(examples::RIGHT_TREE.name),
    program: |m, graph, settings| {
        let (lists, tree, microtree) = (load_edge_lists(&m, graph), load_tree(&m, graph), settings.number(&MICROTREE));
        Box::pin(async move { verify::verify(&m, lists, tree, microtree).await })
    },
    events: &[FIRST_PIECE, SECOND_PIECE, MACRO_PIECE, VIOLATION],
    observe,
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
    name: "shunting",
    title: "Shunting",
    about: "A tree shrinks to one node in O(log n) rounds, and leaves a shallow tree with the same path maxima.",
    is_building_block: true,
    examples: &[examples::CATERPILLAR, examples::STAR],
    input: breadth_first_forest,
    program: |m, graph, _| {
        let lists = load_edge_lists(&m, graph);
        m.expose(lists);
        Box::pin(async move {
            if lists.vertices.len > 0 {
                let family = binary_tree::root(&m, lists, None).await;
                shunting::boruvka_tree(&m, binary_tree::binarize(&m, family).await).await;
            }
        })
    },
    outputs: &["B parent"],
    code: code::LINES.split_at(code::SHUNTING_LINES).0,
    views: &[StageView::graph("Tree", views::graph), StageView::new("Both trees", views::both_trees)],
    glosses: GLOSSES,
    gauge,
    questions: questions::ALL,
    intro: contraction::intro,
    outro: contraction::outro,
    ..Lesson::PLAIN
};

fn gauge(sight: &Sight) -> Option<Gauge> {
    let (given, boruvka) = trees::depths(sight)?;
    let bars = [("given tree", Some(given)), ("Borůvka tree", boruvka)];
    Some(Gauge {
        title: "Levels below the root",
        bars: bars.into_iter().filter_map(|(name, depth)| Some((name, depth?))).collect(),
    })
}

fn observe(view: View, findings: &mut Findings) {
    let Some(Verdict { heaviest, light }) = view.find() else { return };
    match (view.title(), view.find::<Microtrees>(), view.find::<Macrotree>()) {
        (CUT, Some(microtrees), _) => {
            let event = if view.number_of(MICROTREES) == Some(1) { FIRST_PIECE } else { SECOND_PIECE };
            findings.count(view, event, view.entries(microtrees.depth).count());
        }
        (BUCKETS, _, Some(macrotree)) => findings.count(view, MACRO_PIECE, view.entries(macrotree.column).count()),
        (COMPARE, ..) => findings.count(view, VIOLATION, view.flagged(light).len()),
        ("", ..) => {
            let heaviest = view.all(heaviest);
            findings.violations = Some(view.flagged(light).into_iter().map(|edge| (edge, heaviest[edge])).collect());
        }
        _ => {}
    }
}
