//! Sections 4 and 6: what holds as each phase ends.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use petgraph::unionfind::UnionFind;
use proptest::prelude::*;

use super::{check_sets, graphs, stages};
use crate::algorithms::chong_han_lam::linear::Contracted;
use crate::algorithms::chong_han_lam::process::{Fate, PHASE, Process};
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::team::{Delivery, Team};
use crate::machine::View;
use crate::primitives::edge_lists::Weight;
use crate::testing::check_all;

/// A process's lists beside the trees, on the graph that it was given.
struct Ending {
    phase: Phase,
    process: Process,
    /// The size of tree that the process aims at.
    aim: usize,
    tree: Vec<usize>,
    /// Lightest first.
    external: Vec<External>,
    /// By tree: the arcs of its list, and its threshold.
    lists: BTreeMap<usize, (BTreeSet<usize>, Weight)>,
}

struct External {
    arc: usize,
    tree: usize,
    weight: Weight,
    /// Whether it is the lightest between its two trees, and between its two vertices.
    is_primary: bool,
    is_simple: bool,
    base: usize,
}

impl Ending {
    /// Checks R2 and R3, and that no tree has two lists.
    fn new(view: View) -> Self {
        let (phase, team) = (view.find::<Phase>().unwrap(), view.find::<Team>().unwrap());
        let process = view.find_all::<Process>().find(|process| process.i == phase.i).unwrap();
        let graph = view.find_all::<Delivery>().find(|set| set.level == team.done + 1).unwrap().graph;
        let ([from, to], weight) = ([graph.from, graph.to].map(|it| view.all(it)), view.all(graph.weight));
        let mut forest = UnionFind::new(graph.vertices.len);
        let known = view.find_all::<Delivery>().filter(|set| set.level <= team.done + phase.to);
        known.flat_map(|set| view.flagged(set.arcs)).for_each(|arc| _ = forest.union(from[arc], to[arc]));
        let tree = forest.clone().into_labeling();

        let (mut by_weight, mut external) = (Vec::from_iter(0..from.len()), Vec::new());
        let (mut trees_seen, mut ends_seen) = (BTreeSet::new(), BTreeSet::new());
        by_weight.sort_by_key(|&arc| weight[arc]);
        for twins in by_weight.chunks(2) {
            external.extend(twins.iter().filter(|&&arc| tree[from[arc]] != tree[to[arc]]).map(|&arc| External {
                arc,
                tree: tree[from[arc]],
                weight: weight[arc],
                is_primary: trees_seen.insert((tree[from[arc]], tree[to[arc]])),
                is_simple: ends_seen.insert((from[arc], to[arc])),
                base: (0..tree.len()).filter(|&v| forest.equiv(v, from[arc])).count(),
            }));
            forest.union(from[twins[0]], to[twins[0]]);
        }

        let (arc, next, threshold) = (view.all(process.arc), view.all(process.next), view.all(process.threshold));
        let mut lists = BTreeMap::new();
        for slot in view.holding(process.fate, Fate::Listed) {
            let ring: Vec<usize> =
                std::iter::successors(Some(slot), |&at| Some(next[at].unwrap()).filter(|&at| at != slot)).collect();
            let arcs: BTreeSet<usize> = ring.iter().map(|&slot| arc[slot]).collect();
            let (own, h) = (tree[from[arc[slot]]], ring.iter().map(|&slot| threshold[slot]).min().unwrap());
            assert!(arcs.iter().all(|&arc| tree[from[arc]] == own && tree[to[arc]] != own && weight[arc] < h), "R2");
            assert!(ring.len() <= phase.capacity(), "R3");
            assert_eq!(*lists.entry(own).or_insert((arcs.clone(), h)), (arcs, h), "R1: two lists for one tree");
        }
        let contracted = view.find().map_or(0, |Contracted(sets)| sets.min(team.done));
        Self { phase, process, aim: 1 << (team.done - contracted + phase.i), tree, external, lists }
    }

    fn check_requirements(&self) {
        for edge in self.external.iter().filter(|edge| edge.is_primary) {
            let Some((list, threshold)) = self.lists.get(&edge.tree) else {
                let size = self.tree.iter().filter(|&&other| other == edge.tree).count();
                assert!(size >= self.aim, "R1: a small tree has no list");
                continue;
            };
            assert!(list.contains(&edge.arc) || edge.base >= self.aim, "R4");
            assert!(list.contains(&edge.arc) || *threshold <= edge.weight, "R5");
        }
    }
}

#[test]
fn r1_to_r5_hold_after_every_phase_and_the_sets_make_2_to_the_i_forests() {
    let variants = ["erew", "example-1", "example-2", "linear", "linear", "linear extra=1", "linear extra=3"];
    check_all(300, (graphs(), prop::sample::select(variants.to_vec())), |(graph, variant)| {
        let at_close = |view: View| (view.title() == PHASE).then(|| Ending::new(view).check_requirements());
        check_sets(&graph, &stages(&graph, &format!("variant={variant}"), |view| _ = at_close(view)));
    });
}

/// An arc that left with its twin, in step 3(b) or 4, was not removed "on a self basis".
#[test]
fn inv1_and_inv2_hold_for_every_arc_that_left_on_its_own() {
    let (checked, with_threshold) = (Cell::new(0), Cell::new(0));
    check_all(150, graphs(), |graph| {
        let mut left_in_pairs = BTreeSet::new();
        stages(&graph, "variant=erew", |view| {
            let Some(it) = (view.title() == PHASE).then(|| Ending::new(view)) else { return };
            let paired = [Fate::Internal, Fate::Duplicate].map(|fate| view.holding(it.process.fate, fate)).concat();
            left_in_pairs.extend(paired.into_iter().map(|arc| (it.phase.i, arc)));
            for edge in it.external.iter().filter(|edge| edge.is_simple) {
                let list = it.lists.get(&edge.tree);
                if list.is_some_and(|list| list.0.contains(&edge.arc))
                    || left_in_pairs.contains(&(it.phase.i, edge.arc))
                {
                    continue;
                }
                assert!(edge.base >= it.aim, "Inv1");
                assert!(list.is_none_or(|list| list.1 <= edge.weight), "Inv2");
                checked.set(checked.get() + usize::from(it.phase.j > 0));
                with_threshold.set(with_threshold.get() + usize::from(it.phase.j > 0 && list.is_some()));
            }
        });
    });
    assert!(checked.get() > 1000 && with_threshold.get() > 1000, "{checked:?}, {with_threshold:?}");
}
