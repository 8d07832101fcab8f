use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use proptest::prelude::*;

use super::sub_phase::{HOOK, SubPhase};
use super::*;
use crate::graph::Graph;
use crate::job::{Job, Request};
use crate::machine::{Op, View};
use crate::testing::{any_graph, check_all, labels, lightest_outgoing, marked, observe, pairing_graph, random_graph};

/// Calls `at_close` with B, on graphs whose components grow at once and on graphs where they only pair up.
fn over_many_b(cases: u32, at_close: impl Fn(&Graph, usize, View)) {
    let b = prop_oneof![2..10_usize, 3..6_usize, 10..40_usize];
    check_all(cases, (prop_oneof![any_graph(40), pairing_graph(5)], b), |(graph, b)| {
        let report = observe("johnson-metaxas", &graph, &[format!("B={b}")], |view| at_close(&graph, b, view));
        assert_eq!(report.forest, graph.reference_forest());
        assert!(report.cost.processors <= graph.n() + 2 * graph.m());
    });
}

fn components(graph: &Graph, view: View) -> Vec<usize> {
    labels(graph, marked(&view.all(view.find::<Growth>().unwrap().mark)))
}

/// A list may lack a way out only if its lighter edges lead to enough of the phase's components for a promotion.
#[test]
fn lemma_1_a_b_list_has_enough_edges_and_they_are_the_lightest() {
    let (at_start, cut_lists) = (RefCell::new(Vec::new()), Cell::new(0));
    over_many_b(400, |graph, b, view| {
        if view.title() == RESET {
            at_start.replace(components(graph, view));
        } else if view.title() != SUB_PHASE {
            return;
        }
        let (label, Growth { b_lists, state, .. }) = (components(graph, view), view.find().unwrap());
        let (arcs, next) = (graph.arcs(), view.all(b_lists.next));
        for root in view.holding(state, State::Active) {
            let nodes = std::iter::successors(view.get(b_lists.first, root), |&node| next[node]);
            let listed: BTreeSet<usize> = nodes.filter_map(|node| Some(arcs.get(node)?.edge)).collect();
            let mut reached = BTreeSet::from([label[root]]);
            let mut edges = graph.edges_by_weight().into_iter().map(|id| graph.edge(id));
            let lacks_one = edges.any(|edge| {
                let (u, v) = (label[edge.u], label[edge.v]);
                let far = if u == label[root] {
                    v
                } else if v == label[root] {
                    u
                } else {
                    return false;
                };
                let is_missing = !reached.contains(&far) && !listed.contains(&edge.id);
                reached.extend((!is_missing).then_some(far));
                is_missing
            });
            let within = (0..graph.n()).filter(|&v| reached.contains(&label[v]));
            let enough = within.map(|v| at_start.borrow()[v]).collect::<BTreeSet<_>>().len() >= b;
            assert!(enough || !lacks_one, "the list of {root}");
            cut_lists.set(cut_lists.get() + usize::from(lacks_one && view.title() == SUB_PHASE));
        }
    });
    assert!(cut_lists.get() > 100, "{}", cut_lists.get());
}

#[test]
fn lemma_2_every_hook_takes_its_components_lightest_outgoing_edge() {
    over_many_b(400, |graph, _, view| {
        if view.title() == HOOK {
            let (label, arcs) = (components(graph, view), graph.arcs());
            let lightest = lightest_outgoing(graph, &label);
            for (root, arc) in view.all(view.find::<SubPhase>().unwrap().choice).into_iter().enumerate() {
                assert!(arc.is_none_or(|arc| lightest[&label[root]] == arcs[arc].edge));
            }
        }
    });
}

#[test]
fn after_phase_i_an_unfinished_component_has_b_to_the_i_vertices_and_a_clean_list() {
    over_many_b(200, |graph, b, view| {
        let Some(i) = view.number_of(PHASE).filter(|_| view.title() == PHASE) else { return };
        let (label, Growth { lists, .. }) = (components(graph, view), view.find().unwrap());
        for unfinished in lightest_outgoing(graph, &label).into_keys() {
            assert!(label.iter().filter(|&&other| other == unfinished).count() >= b.pow(i as u32));
        }
        let mut useful = BTreeMap::new();
        for edge in graph.edges_by_weight().into_iter().rev().map(|id| graph.edge(id)) {
            let (u, v) = (label[edge.u], label[edge.v]);
            useful.extend([((u, v), edge.id), ((v, u), edge.id)].into_iter().filter(|_| u != v));
        }
        let [from, to, edge, twin] = [lists.from, lists.to, lists.edge, lists.twin].map(|array| view.all(array));
        let listed: Vec<usize> = (0..edge.len()).filter(|&arc| view.get(lists.next, arc) != Some(None)).collect();
        assert!(listed.iter().all(|&arc| twin[arc] != arc && edge[twin[arc]] == edge[arc]));
        assert_eq!(listed.len(), useful.len());
        assert!(listed.iter().all(|&arc| useful[&(label[from[arc]], label[to[arc]])] == edge[arc]));
    });
}

#[test]
fn an_active_b_list_is_sorted_and_within_its_bound_and_counters_double() {
    over_many_b(200, |graph, b, view| {
        let Some(j) =
            view.number_of(SUB_PHASE).filter(|_| view.title() == SUB_PHASE).or((view.title() == RESET).then_some(0))
        else {
            return;
        };
        let (label, Growth { lists, b_lists, state, counter, .. }) = (components(graph, view), view.find().unwrap());
        let (next, weight) = (view.all(b_lists.next), view.all(lists.weight));
        let grown = b.pow(view.number_of(PHASE).unwrap() as u32 - 1);
        for root in (0..graph.n()).filter(|&v| view.get(state, v) == Some(State::Active)) {
            let mut list: Vec<usize> =
                std::iter::successors(view.get(b_lists.first, root), |&node| next[node]).collect();
            let count = view.get(counter, root).unwrap();
            assert_eq!(list.pop(), Some(b_lists.dummy(root)));
            assert!((1..=if j == 0 { b } else { b - count }).contains(&list.len()));
            assert!(list.is_sorted_by_key(|&arc| weight[arc]));
            assert!((1 << j..b).contains(&count));
            assert!(label.iter().filter(|&&other| other == label[root]).count() >= count * grown);
        }
    });
}

#[test]
fn a_sub_phase_takes_the_same_steps_on_any_graph_and_never_peeks() {
    let steps = |n: usize| {
        let mut lengths = Vec::new();
        observe("johnson-metaxas", &random_graph(n, 4 * n, 1), &["B=4".into()], |view| {
            lengths.extend((view.title() == SUB_PHASE).then(|| view.outline.spans[view.span].steps.len()));
        });
        lengths.dedup();
        lengths
    };
    assert_eq!(steps(8).len(), 1);
    assert_eq!(steps(8), steps(300));

    let peeks = |algorithm: &str| {
        let request = Request { algorithm: algorithm.into(), ..Request::default() };
        let mut job = Job::new(&request, random_graph(40, 160, 1)).unwrap();
        std::iter::from_fn(|| job.advance()).filter(|op| matches!(op, Op::Peek(_))).count()
    };
    assert_eq!(["johnson-metaxas", "boruvka"].map(peeks), [0, 1]);
}

#[test]
fn the_counts_follow_from_b() {
    assert_eq!(
        [0, 2, 16, 17, 256, 1 << 14, 1 << 17].map(|n: usize| critical_size(n.into()).count()),
        [2, 2, 4, 8, 8, 16, 32]
    );
    assert_eq!(
        [(1, 3), (2, 3), (9, 3), (10, 3), (256, 8)].map(|(n, b): (usize, usize)| phases(n.into(), b.into())),
        [0, 1, 2, 3, 3]
    );
}

#[test]
fn connectivity_labels_each_vertex_with_a_vertex_of_its_component() {
    check_all(150, (any_graph(30), 2..6_usize), |(graph, b)| {
        let report = observe("connectivity", &graph, &[format!("B={b}")], |_| {});
        let expected = labels(&graph, 0..graph.m());
        let label: Vec<usize> = report.output["component"].iter().map(|label| label.unwrap() as usize).collect();
        assert!((0..graph.n()).all(|v| expected[label[v]] == expected[v] && label[v] == label[expected[v]]));
        let by_id = graph.with_edges(graph.edges().map(|edge| crate::graph::Edge { weight: 0.0, ..edge }));
        assert_eq!(report.forest, by_id.reference_forest());
        assert_eq!(report.weight, report.forest.iter().map(|&id| graph.edge(id).weight).sum::<f64>());
    });
}
