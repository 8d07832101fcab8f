use std::collections::{BTreeMap, BTreeSet};

use petgraph::unionfind::UnionFind;
use proptest::prelude::*;

use super::process::{Fate, PHASE};
use super::schedule::Phase;
use super::*;
use crate::graph::Graph;
use crate::job::{Job, Request};
use crate::machine::{Model, Op, View};
use crate::primitives::edge_lists::Weight;
use crate::testing::{any_graph, check_all, labels, lightest_outgoing, observe, pairing_graph, random_graph};

fn graphs() -> impl Strategy<Value = Graph> {
    prop_oneof![any_graph(70), pairing_graph(6)]
}

fn stages(graph: &Graph, variant: &str, at_close: impl FnMut(View)) -> Vec<Vec<usize>> {
    let report = observe("chong-han-lam", graph, &[format!("variant={variant}")], at_close);
    assert_eq!(report.forest, graph.reference_forest());
    report.stages.unwrap()
}

#[test]
fn the_phases_are_the_papers() {
    let ends = |i| Phase::all(i).map(|phase| phase.to).collect::<Vec<_>>();
    assert_eq!([1, 2, 7, 8, 13].map(ends), [&[0][..], &[0, 1], &[0, 4, 6], &[0, 4, 6, 7], &[0, 7, 10, 12]]);
}

/// Section 4, on the graph that the process was given.
fn check_requirements(view: View) {
    let (phase, team) = (view.find::<Phase>().unwrap(), view.find::<Team>().unwrap());
    let process = view.find_all::<Process>().find(|process| process.i == phase.i).unwrap();
    let sets: Vec<Delivery> = view.find_all::<Delivery>().filter(|set| set.level > team.done).collect();
    let graph = sets[0].graph;
    let (from, to, weight, n) = (view.all(graph.from), view.all(graph.to), view.all(graph.weight), graph.vertices.len);
    let mut forest = UnionFind::new(n);
    let known = sets.iter().filter(|set| set.level <= team.done + phase.to);
    known.flat_map(|set| view.flagged(set.arcs)).for_each(|arc| _ = forest.union(from[arc], to[arc]));
    let tree = forest.clone().into_labeling();

    // Each primary external arc, and whether its base has fewer than 2^i vertices.
    let (mut by_weight, mut primary, mut pairs) = ((0..from.len()).collect::<Vec<_>>(), Vec::new(), BTreeSet::new());
    by_weight.sort_by_key(|&arc| weight[arc]);
    for twins in by_weight.chunks(2) {
        for &arc in twins
            .iter()
            .filter(|&&arc| tree[from[arc]] != tree[to[arc]] && pairs.insert((tree[from[arc]], tree[to[arc]])))
        {
            primary.push((arc, (0..n).filter(|&v| forest.equiv(v, from[arc])).count() < 1 << phase.i));
        }
        forest.union(from[twins[0]], to[twins[0]]);
    }

    let (arc, next, threshold) = (view.all(process.arc), view.all(process.next), view.all(process.threshold));
    let mut lists: BTreeMap<usize, (BTreeSet<usize>, Weight)> = BTreeMap::new();
    for slot in (0..next.len()).filter(|&slot| view.get(process.fate, slot) == Some(Fate::Listed)) {
        let ring: Vec<usize> =
            std::iter::successors(Some(slot), |&at| Some(next[at].unwrap()).filter(|&at| at != slot)).collect();
        let list = (
            ring.iter().map(|&slot| arc[slot]).collect::<BTreeSet<_>>(),
            ring.iter().map(|&slot| threshold[slot]).min().unwrap(),
        );
        let own = tree[from[arc[slot]]];
        assert!(list.0.iter().all(|&arc| tree[from[arc]] == own && tree[to[arc]] != own && weight[arc] < list.1), "R2");
        assert!(ring.len() <= phase.capacity(), "R3");
        assert_eq!(*lists.entry(own).or_insert(list.clone()), list, "R1: two lists for one tree");
    }
    for (arc, is_critical) in primary {
        let own = tree[from[arc]];
        let Some((list, threshold)) = lists.get(&own) else {
            assert!(tree.iter().filter(|&&other| other == own).count() >= 1 << phase.i, "R1: a small tree has no list");
            continue;
        };
        assert!(list.contains(&arc) || !is_critical, "R4");
        assert!(list.contains(&arc) || *threshold <= weight[arc], "R5");
    }
}

#[test]
fn r1_to_r5_hold_after_every_phase_and_the_sets_make_2_to_the_i_forests() {
    check_all(200, (graphs(), prop_oneof![Just("erew"), Just("linear")]), |(graph, variant)| {
        let stages = stages(&graph, variant, |view| {
            if view.title() == PHASE {
                check_requirements(view);
            }
        });
        assert_eq!(stages.len(), log2_ceil(graph.n()));
        for i in 1..=stages.len() {
            let lightest = lightest_outgoing(&graph, &labels(&graph, stages[..i - 1].concat()));
            assert!(stages[i - 1].iter().all(|edge| lightest.values().any(|other| other == edge)));
            let label = labels(&graph, stages[..i].concat());
            let size = |tree: usize| label.iter().filter(|&&other| other == tree).count();
            assert!(lightest_outgoing(&graph, &label).into_keys().all(|tree| size(tree) >= 1 << i));
        }
    });
}

#[test]
fn the_schedule_does_not_change_the_sets_and_they_are_not_boruvkas_rounds() {
    let differs = std::cell::Cell::new(false);
    check_all(40, graphs(), |graph| {
        let [erew, crew, sequential] = ["erew", "crew", "sequential"].map(|variant| stages(&graph, variant, |_| {}));
        assert!(erew == crew && erew == sequential);
        let rounds = observe("boruvka", &graph, &[], |_| {}).stages.unwrap();
        differs.set(differs.get() || !erew.starts_with(&rounds));
    });
    assert!(differs.get());
}

fn job(variant: &str, model: Option<Model>, graph: Graph) -> Job {
    Job::new(
        &Request {
            algorithm: "chong-han-lam".into(),
            model,
            settings: vec![format!("variant={variant}")],
            ..Request::default()
        },
        graph,
    )
    .unwrap()
}

#[test]
fn b_k_is_delivered_as_superstep_k_ends_and_nothing_reads_it_before() {
    for variant in ["erew", "crew"] {
        let mut job = job(variant, None, random_graph(300, 330, 1));
        job.run.accesses = Some(Vec::new());
        let (mut first_read, mut written, mut lanes, mut clock) = (BTreeMap::new(), BTreeMap::new(), 0, None);
        while let Some(op) = job.advance() {
            let Op::Step(step) = op else { continue };
            lanes = lanes.max(step.parts.len());
            let view = job.run.view(step.parts[0].span);
            clock = clock.or(view.find::<Clock>().zip(view.within(CLOCK).map(|span| span.steps.start)));
            for access in job.run.accesses.iter().flatten() {
                let array = job.run.outline.arrays[access.cell.array];
                let Some(k) =
                    B_NAMES.iter().position(|name| name.split_once(": ") == Some((array.name, array.meaning)))
                else {
                    continue;
                };
                if access.cycle.is_write() { &mut written } else { &mut first_read }
                    .entry(k + 1)
                    .or_insert(job.run.cost.steps);
            }
        }
        let (Clock { superstep, .. }, start) = clock.unwrap();
        assert!(job.fault.is_none() && lanes >= 3 && written.len() >= 3, "{:?} {lanes} {written:?}", job.fault);
        assert!(written.iter().all(|(k, &step)| step == start + k * superstep));
        assert!(first_read.iter().all(|(k, &step)| step > start + k * superstep));
    }
}

#[test]
fn the_crew_variant_has_two_processes_read_one_set_together() {
    let mut job = job("crew", Some(Model::Erew), random_graph(12, 20, 1));
    while job.advance().is_some() {}
    assert!(job.fault.unwrap().message.contains("both read B1["));
}

#[test]
fn the_linear_variant_needs_few_processors() {
    for graph in [
        random_graph(256, 1024, 1),
        crate::graph::Family::Halving.generate(1024, 0, crate::graph::Limits::PLAYER).unwrap(),
    ] {
        let report = observe("chong-han-lam", &graph, &["variant=linear".into()], |_| {});
        assert!(report.cost.processors <= 16 * (graph.n() + graph.m()), "{:?}", report.cost);
    }
}
