//! The building blocks as the catalogue runs them.

use super::flaws::{FIRST_ARC, has_lost_an_arc};
use super::{history, plug_forest, rank_list, sort_edges, tour_forest};
use crate::algorithms::history::Observer;
use crate::algorithms::loader::{
    breadth_first_forest, load_degrees, load_edge_lists, load_hooks, load_list, load_parents, load_roots, load_weights,
};
use crate::algorithms::pettie_ramachandran::allocation::allocate_and_reallocate;
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Algorithm, Params, Setting, Settings, Values, planned};
use crate::graph::{Graph, tree_layout};
use crate::machine::{Array, Domain, Model, log2_ceil};
use crate::primitives::broadcast::broadcast;
use crate::primitives::combine;
use crate::primitives::edge_lists::EDGE;
use crate::primitives::pointer_jumping::jump_to_roots;
use crate::primitives::prefix_sums::{prefix_sums, segmented_prefix_sums};
use crate::primitives::probe::probe;
use crate::primitives::sort::KeyShape;

pub const SUMS_VARIANT: Setting = Setting {
    name: "variant",
    title: "What is computed",
    about: "Plain sums, sums that start afresh in each segment, or a broadcast of the first value.",
    in_paper: None,
    values: Values::Choice {
        choices: &["plain", "segmented", "broadcast"],
        titles: &["Plain sums", "Sums in segments", "A broadcast"],
    },
};

const SEGMENT: Setting = Setting {
    name: "segment",
    title: "Length of a segment",
    about: "Where sums are taken in segments, they start afresh after this many values.",
    in_paper: None,
    values: Values::Number { min: 1, max: 1 << 17, default: |_, _, _| 5 },
};

#[derive(Clone, Copy)]
pub struct Summing {
    pub values: Array<i32>,
    pub segment: Option<usize>,
    pub broadcast: bool,
}

pub const PREFIX_SUMS: Algorithm = Algorithm {
    name: "prefix-sums",
    settings: &[SUMS_VARIANT, SEGMENT],
    program: |m, graph, settings| {
        let (values, variant) = (load_degrees(&m, graph), settings.choice(&SUMS_VARIANT));
        let segment = (variant == "segmented").then(|| settings.number(&SEGMENT));
        m.expose(Summing { values, segment, broadcast: variant == "broadcast" });
        m.key("value", values);
        planned(|| match (variant, segment) {
            ("broadcast", _) => broadcast(&m, values),
            (_, Some(length)) => {
                let starts = probe(move |_, i| i.is_multiple_of(length), move |i| format!("{i} mod {length} == 0"));
                segmented_prefix_sums(&m, values, starts, combine::sum())
            }
            (_, None) => prefix_sums(&m, values, combine::sum()),
        })
    },
    outputs: &["value"],
    ..Algorithm::PLAIN
};

pub const RANKING_VARIANT: Setting = Setting {
    name: "variant",
    title: "How the list is ranked",
    about: "Pointer jumping takes n log n work. Anderson and Miller’s splicing takes linear work.",
    in_paper: None,
    values: Values::Choice {
        choices: &["pointer-jumping", "anderson-miller"],
        titles: &["Pointer jumping", "Splicing"],
    },
};

pub fn is_splicing(settings: &Settings) -> bool {
    settings.choice(&RANKING_VARIANT) == "anderson-miller"
}

pub const LIST_RANKING: Algorithm = Algorithm {
    name: "list-ranking",
    settings: &[RANKING_VARIANT],
    program: |m, graph, settings| {
        let (next, by_jumping) = (load_list(&m, graph), !is_splicing(settings));
        Box::pin(async move { rank_list(&m, next, by_jumping).await })
    },
    outputs: &["rank"],
    ..Algorithm::PLAIN
};

#[derive(Clone, Copy)]
pub struct Parents(pub Array<usize>);

pub const POINTER_JUMPING: Algorithm = Algorithm {
    name: "pointer-jumping",
    model: |_| Model::Crew,
    input: as_forest,
    program: |m, graph, _| {
        let parent = load_parents(&m, graph);
        m.expose(Parents(parent));
        m.key("parent", parent);
        planned(|| jump_to_roots(&m, parent))
    },
    outputs: &["parent"],
    ..Algorithm::PLAIN
};

pub const SORTING: Algorithm = Algorithm {
    name: "sort",
    forecast: Some(|_, edges, settings| sorter(settings).sorted_cost(edges, KeyShape::plain(1))),
    settings: &[SORT],
    program: |m, graph, settings| planned(|| sort_edges(&m, load_weights(&m, graph), sorter(settings))),
    outputs: &["order"],
    ..Algorithm::PLAIN
};

pub const EULER_TOUR: Algorithm = Algorithm {
    name: "euler-tour",
    input: as_forest,
    program: |m, forest, _| planned(|| tour_forest(&m, load_edge_lists(&m, forest), load_roots(&m, forest))),
    outputs: &["parent", "size", "depth", "root"],
    ..Algorithm::PLAIN
};

pub const EDGE_PLUGGING: Algorithm = Algorithm {
    name: "edge-plugging",
    flaws: &[FIRST_ARC],
    is_wrong: has_lost_an_arc,
    program: |m, graph, _| planned(|| plug_forest(&m, load_edge_lists(&m, graph), load_hooks(&m, graph))),
    outputs: &["parent", "next"],
    history: Observer::of_block(history::observe_plugging),
    ..Algorithm::PLAIN
};

const GROUPS: Setting = Setting {
    name: "groups",
    title: "Number of groups",
    about: "Each element joins one of this many groups of processors, at random.",
    in_paper: Some("so many that each expects log² m elements"),
    values: Values::Number {
        min: 1,
        max: 1 << 16,
        default: |params, _, m| if params == Params::Classroom { 3 } else { m.div_ceil(log2_ceil(m).pow(2).max(1)) },
    },
};

pub const PROCESSOR_ALLOCATION: Algorithm = Algorithm {
    name: "processor-allocation",
    flips_coins: true,
    model: |_| Model::Qrqw,
    settings: &[GROUPS],
    program: |m, graph, settings| {
        let edges = Domain { len: graph.m(), kind: EDGE };
        let groups = settings.number(&GROUPS);
        Box::pin(async move { allocate_and_reallocate(&m, edges, groups).await })
    },
    outputs: &["group", "seat", "load", "new seat", "new load"],
    ..Algorithm::PLAIN
};

/// The graph's breadth-first forest, drawn from the roots down unless it is a forest that its author has placed.
pub fn as_forest(graph: &Graph) -> Graph {
    let mut forest = breadth_first_forest(graph);
    if forest.m() < graph.m() || graph.positions.is_none() {
        let (roots, children) = children_in_ring_order(&forest);
        forest.positions = Some(tree_layout(roots, &children));
    }
    forest
}

/// Each vertex's children as its edge list has them, from the arc after the one to its parent.
pub fn children_in_ring_order(forest: &Graph) -> (Vec<usize>, Vec<Vec<usize>>) {
    let mut children = vec![Vec::new(); forest.n()];
    forest.arcs().iter().for_each(|arc| children[arc.from].push(arc.to));
    let mut roots = Vec::new();
    let mut seen = vec![false; forest.n()];
    for root in 0..forest.n() {
        let mut stack = Vec::from_iter((!seen[root]).then_some(root));
        roots.extend(&stack);
        while let Some(v) = stack.pop() {
            seen[v] = true;
            if let Some(at) = children[v].iter().position(|&other| seen[other]) {
                children[v].rotate_left(at + 1);
                children[v].pop();
            }
            stack.extend(&children[v]);
        }
    }
    (roots, children)
}
