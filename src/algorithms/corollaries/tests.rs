//! Each answer is held against its definition, with no use of a spanning tree.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::preconditions::Precondition;
use crate::graph::{Family, Graph, Limits};
use crate::job::{Job, Request};
use crate::machine::mix;
use crate::testing::{any_graph, check_all, graph_of};

const FIVE: [&str; 5] = ["biconnectivity", "ear-decomposition", "strong-orientation", "st-numbering", "euler-circuit"];

fn finish(algorithm: &str, graph: &Graph, settings: &[&str]) -> Job {
    let settings = settings.iter().map(|&it| it.into()).collect();
    let request = Request { algorithm: algorithm.into(), settings, ..Request::default() };
    let mut job = Job::new(&request, graph.clone()).unwrap();
    while job.advance().is_some() {}
    assert!(job.fault.is_none(), "{algorithm}: {:?}", job.fault);
    job
}

fn output(job: &Job, name: &str) -> Vec<usize> {
    job.report().output[name].iter().map(|cell| cell.unwrap() as usize).collect()
}

fn ends(graph: &Graph) -> Vec<[usize; 2]> {
    graph.edges().map(|edge| [edge.u, edge.v]).collect()
}

fn reached(n: usize, arcs: impl IntoIterator<Item = [usize; 2]>, start: usize) -> Vec<bool> {
    let (mut out, mut seen, mut stack) = (vec![Vec::new(); n], vec![false; n], vec![start]);
    arcs.into_iter().for_each(|[u, v]| out[u].push(v));
    while let Some(v) = stack.pop() {
        if !std::mem::replace(&mut seen[v], true) {
            stack.extend(&out[v]);
        }
    }
    seen
}

/// Along the edges that are to be kept, by id and ends.
fn joined(graph: &Graph, start: usize, keep: impl Fn(usize, [usize; 2]) -> bool) -> Vec<bool> {
    let kept = ends(graph).into_iter().enumerate().filter(|&(id, ends)| keep(id, ends));
    reached(graph.n(), kept.flat_map(|(_, [u, v])| [[u, v], [v, u]]), start)
}

fn is_bridge(graph: &Graph, edge: usize) -> bool {
    !joined(graph, graph.edge(edge).u, |id, _| id != edge)[graph.edge(edge).v]
}

fn is_cut_vertex(graph: &Graph, v: usize) -> bool {
    let around: Vec<usize> = graph.arcs().iter().filter(|arc| arc.from == v && arc.to != v).map(|arc| arc.to).collect();
    around.first().is_some_and(|&one| {
        let without = joined(graph, one, |_, ends| !ends.contains(&v));
        around.iter().any(|&other| !without[other])
    })
}

fn degree(graph: &Graph, v: usize) -> usize {
    ends(graph).concat().iter().filter(|&&end| end == v).count()
}

/// Says whether the run was refused, after checking that its witness is one.
fn is_refused(job: &Job, graph: &Graph) -> bool {
    let Some(unmet) = job.findings.unmet else { return false };
    let [a, b] = unmet.witnesses.map(|entity| entity.index);
    let end = |it| if job.algorithm.name == "euler-circuit" { graph.edge(it).u } else { it };
    assert!(job.report().output.is_empty());
    assert!(match unmet.precondition {
        Precondition::OneComponent => !joined(graph, end(a), |_, _| true)[end(b)],
        Precondition::NoBridge => is_bridge(graph, a),
        Precondition::NoCutVertex => is_cut_vertex(graph, a),
        Precondition::EvenDegrees => degree(graph, a) % 2 == 1,
        Precondition::TwoEnds => ends(graph)[0] == [a, a],
    });
    true
}

/// Two edges share a block if no vertex parts them.
fn check_blocks(job: &Job, graph: &Graph) {
    let (block, all) = (output(job, "block"), ends(graph));
    for (e, &own) in all.iter().enumerate() {
        let mut together: Vec<bool> = all.iter().map(|other| own[0] != own[1] && other[0] != other[1]).collect();
        for v in 0..graph.n() {
            let side = joined(graph, if own[0] == v { own[1] } else { own[0] }, |_, ends| !ends.contains(&v));
            (0..all.len()).for_each(|f| together[f] &= all[f].iter().any(|&end| end != v && side[end]));
        }
        assert!((0..all.len()).all(|f| (block[e] == block[f]) == (together[f] || e == f)), "edge {e}");
    }
    assert!((0..graph.m()).map(|e| usize::from(is_bridge(graph, e))).eq(output(job, "bridge")));
    assert!((0..graph.n()).map(|v| usize::from(is_cut_vertex(graph, v))).eq(output(job, "cut vertex")));
}

fn check_ears(job: &Job, graph: &Graph) {
    let (ear, all) = (output(job, "ear"), ends(graph));
    let is_biconnected = !(0..graph.n()).any(|v| is_cut_vertex(graph, v));
    let mut built = BTreeSet::new();
    for number in 0..ear.iter().max().map_or(0, |last| last + 1) {
        let mut rest: Vec<[usize; 2]> = (0..all.len()).filter(|&e| ear[e] == number).map(|e| all[e]).collect();
        let is_loop = rest[0][0] == rest[0][1];
        built.extend((number == 0).then_some(rest[0][0]));
        let start = rest.concat().into_iter().find(|end| built.contains(end)).expect("an ear starts on what is built");
        let mut at = start;
        while let Some(nth) = rest.iter().position(|edge| edge.contains(&at)) {
            let [u, v] = rest.swap_remove(nth);
            at = if u == at { v } else { u };
            assert_eq!(built.insert(at), !rest.is_empty(), "only an ear's ends are built before it");
        }
        assert!(rest.is_empty() && (number > 0 || at == start));
        assert!(at != start || number == 0 || is_loop || !is_biconnected, "ear {number} is closed");
    }
    assert!(built.len() == graph.n() || graph.m() == 0 && graph.n() == 1);
}

fn check_orientation(job: &Job, graph: &Graph) {
    let reversed = output(job, "reversed");
    for way in (0..2).filter(|_| graph.n() > 0) {
        let arcs = ends(graph).into_iter().zip(&reversed).map(|([u, v], &it)| if it == way { [u, v] } else { [v, u] });
        assert!(!reached(graph.n(), arcs, 0).contains(&false));
    }
}

fn check_numbering(job: &Job, graph: &Graph) {
    let (number, n) = (output(job, "number"), graph.n());
    assert!(BTreeSet::from_iter(number.clone()).into_iter().eq(1..=n));
    ends(graph).first().into_iter().for_each(|first| assert_eq!(first.map(|end| number[end]), [1, n]));
    let (mut has_lower, mut has_higher) = (vec![false; n], vec![false; n]);
    for arc in graph.arcs().into_iter().filter(|arc| number[arc.from] < number[arc.to]) {
        (has_higher[arc.from], has_lower[arc.to]) = (true, true);
    }
    assert!((0..n).all(|v| has_lower[v] == (number[v] > 1) && has_higher[v] == (number[v] < n)));
}

fn check_circuit(job: &Job, graph: &Graph) {
    let (circuit, all) = (output(job, "circuit"), ends(graph));
    assert!(circuit.len() == graph.m() && BTreeSet::from_iter(circuit.clone()).into_iter().eq(0..graph.m()));
    let Some(&[start, _]) = all.first() else { return };
    let cross = |at: usize, &edge: &usize| all[edge].contains(&at).then(|| all[edge][0] + all[edge][1] - at);
    assert_eq!(circuit.iter().try_fold(start, cross), Some(start));
}

/// Says which of the five have answered.
fn check_five(graph: &Graph, settings: &[&str]) -> [bool; 5] {
    let checks = [check_blocks, check_ears, check_orientation, check_numbering, check_circuit];
    std::array::from_fn(|nth| {
        let job = finish(FIVE[nth], graph, settings);
        let has_answered = !is_refused(&job, graph);
        if has_answered {
            checks[nth](&job, graph);
        }
        has_answered
    })
}

fn shuffled<T>(mut items: Vec<T>, seed: u64) -> Vec<T> {
    (1..items.len()).for_each(|k| items.swap(k, mix(seed, k as u64) as usize % (k + 1)));
    items
}

/// Its first edges make a path through all the vertices, and so does its spanning tree.
fn generate(family: Family, n: usize) -> Graph {
    family.generate(n, 1, Limits::PLAYER).unwrap()
}

/// Grown by ears, which are `open` or else closed. It has parallel edges, and a loop unless that would be first.
fn of_ears(open: bool) -> impl Strategy<Value = Graph> {
    (proptest::collection::vec((0..99_usize, 0..99_usize, 0..4_usize), 1..12), any::<u64>()).prop_map(
        move |(ears, seed)| {
            let (mut n, mut edges) = (2, vec![(0, 1), (1, 0)]);
            for (a, b, inner) in ears {
                let (start, end) = (a % n, if open { (a + 1 + b % (n - 1)) % n } else { a % n });
                let path: Vec<usize> = [start].into_iter().chain(n..n + inner).chain([end]).collect();
                edges.extend(path.windows(2).map(|pair| (pair[0], pair[1])));
                n += inner;
            }
            let name = shuffled((0..n).collect(), seed ^ 1);
            graph_of(n, shuffled(edges, seed).into_iter().chain([(1, 1)]).map(|(u, v)| (name[u], name[v], 1)))
        },
    )
}

#[test]
fn on_any_multigraph_each_answers_rightly_or_names_a_true_witness() {
    check_all(150, any_graph(14), |graph| assert!(check_five(&graph, &[])[0]));
}

#[test]
fn a_biconnected_graph_gets_open_ears_and_an_st_numbering() {
    check_all(300, of_ears(true), |graph| assert_eq!(check_five(&graph, &[])[..4], [true; 4]));
    assert!(check_five(&graph_of(2, [(1, 0, 1)]), &[])[3]);
}

#[test]
fn closed_ears_give_an_euler_circuit_and_a_strong_orientation() {
    check_all(150, of_ears(false), |graph| {
        let [_, ears, orientation, _, circuit] = check_five(&graph, &[]);
        assert!(ears && orientation && circuit);
    });
}

#[test]
fn chong_han_lam_serves_as_the_routine_and_gives_the_same_answers() {
    check_all(25, prop_oneof![any_graph(12), of_ears(true), of_ears(false)], |graph| {
        for algorithm in FIVE {
            let [usual, other] = [&[][..], &["connectivity=chong-han-lam"]].map(|it| finish(algorithm, &graph, it));
            assert_eq!(usual.report().output, other.report().output);
            let has_clock = |job: &Job| job.run.outline.spans.iter().any(|span| span.title == "Clock");
            assert!(!has_clock(&usual) && (has_clock(&other) || graph.m() == 0 || other.findings.unmet.is_some()));
        }
    });
}

#[test]
fn deep_trees_and_wide_ones_do_no_harm() {
    let hub = (2..40).flat_map(|v| [(0, v, 1), (v, 1, 1)]);
    for graph in [generate(Family::Cycle, 70), generate(Family::Regular, 40), graph_of(40, hub)] {
        assert_eq!(check_five(&graph, &[]), [true; 5]);
    }
    assert_eq!(check_five(&graph_of(60, (1..60).map(|v| (v - 1, v, 1))), &[]), [true, false, false, false, false]);
}
