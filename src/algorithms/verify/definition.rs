//! Verification, and its shunting alone, as the catalogue runs them.

use super::macrotree::{BUCKETS, Macrotree};
use super::microtrees::{CUT, LARGEST, Microtrees};
use super::shunting::flaws::{BOTH_SIDES, HEAVIER_EDGE, changed_maxima};
use super::{COMPARE, MICROTREES, Verdict, binary_tree, history, microtree_size, shunting, verify};
use crate::algorithms::claim::Claim;
use crate::algorithms::history::Observer;
use crate::algorithms::loader::{breadth_first_forest, load_edge_lists, load_tree};
use crate::algorithms::{Algorithm, Event, Findings, Params, Setting, Values};
use crate::machine::View;

pub const MICROTREE: Setting = Setting {
    name: "microtree",
    title: "Size of a microtree",
    about: "When edges are checked against a tree, one processor searches each subtree of up to this many nodes.",
    in_paper: Some("⌈√log n⌉"),
    values: Values::Number {
        min: 1,
        max: LARGEST,
        default: |params, n, _| if params == Params::Classroom { 5 } else { microtree_size(n) },
    },
};

pub const FIRST_PIECE: Event = Event { name: "microtree-piece", title: "Queries are cut at the microtrees" };
pub const SECOND_PIECE: Event = Event { name: "second-microtree-piece", title: "A second round of microtrees" };
pub const MACRO_PIECE: Event = Event { name: "macrotree-piece", title: "Queries reach the macrotree" };
pub const VIOLATION: Event = Event { name: "violation", title: "An edge beats the tree" };

pub const VERIFY: Algorithm = Algorithm {
    name: "verify",
    claim: |_| Some(Claim::OPTIMAL),
    takes_tree: true,
    settings: &[MICROTREE],
    program: |m, graph, settings| {
        let lists = load_edge_lists(&m, graph);
        let tree = load_tree(&m, graph);
        let microtree = settings.number(&MICROTREE);
        Box::pin(async move { verify(&m, lists, tree, microtree).await })
    },
    events: &[FIRST_PIECE, SECOND_PIECE, MACRO_PIECE, VIOLATION],
    observe,
    history: Observer::deciding(history::observe),
    lemmas: super::lemmas::ALL,
    ..Algorithm::PLAIN
};

pub const SHUNTING: Algorithm = Algorithm {
    name: "shunting",
    flaws: &[BOTH_SIDES, HEAVIER_EDGE],
    is_wrong: |view, tree| !changed_maxima(view, tree).is_empty(),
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
    history: Observer::of_block(history::observe),
    lemmas: super::lemmas::ALL,
    ..Algorithm::PLAIN
};

fn observe(view: View, findings: &mut Findings) {
    let Some(Verdict { heaviest, light }) = view.find() else { return };
    match (view.title(), view.find::<Microtrees>(), view.find::<Macrotree>()) {
        (CUT, Some(microtrees), _) => {
            let event = if view.number_of(MICROTREES) == Some(1) { FIRST_PIECE } else { SECOND_PIECE };
            findings.count(event, view.entries(microtrees.depth).count());
        }
        (BUCKETS, _, Some(macrotree)) => findings.count(MACRO_PIECE, view.entries(macrotree.column).count()),
        (COMPARE, ..) => findings.count(VIOLATION, view.flagged(light).len()),
        ("", ..) => {
            let heaviest = view.all(heaviest);
            findings.violations = Some(view.flagged(light).into_iter().map(|edge| (edge, heaviest[edge])).collect());
        }
        _ => {}
    }
}
