//! Generators, references and drivers that the unit tests share.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::pin::Pin;
use std::rc::Rc;

use petgraph::unionfind::UnionFind;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestError, TestRunner};

use crate::graph::Graph;
use crate::job::{Job, Report, Request};
use crate::machine::{Machine, Model, Op, Run, View, Word, mix};
use crate::primitives::edge_lists::EdgeLists;

/// Checks the same seeded cases on every run.
pub fn check_all<S: Strategy>(cases: u32, strategy: S, check: impl Fn(S::Value)) {
    let config = Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() };
    let outcome = TestRunner::new(config).run(&strategy, |value| {
        check(value);
        Ok(())
    });
    if let Err(TestError::Fail(reason, input)) = &outcome {
        panic!("{reason}\nsmallest input: {input:?}");
    }
    outcome.unwrap();
}

pub fn graph_of(n: usize, edges: impl IntoIterator<Item = (usize, usize, i32)>) -> Graph {
    let mut graph = Graph::default();
    (0..n).for_each(|v| _ = graph.add_vertex(v.to_string()));
    edges.into_iter().for_each(|(u, v, weight)| graph.add_edge(u, v, weight.into(), weight.to_string()));
    graph
}

pub fn petersen() -> Graph {
    let ends = (0..5).flat_map(|v| [(v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5)]);
    graph_of(10, ends.zip(1..).map(|((u, v), weight)| (u, v, weight)))
}

pub fn ring_with_chords() -> Graph {
    let ends = (0..10).map(|v| (v, (v + 1) % 10)).chain((0..10).map(|v| (v, (v + 3) % 10)));
    graph_of(10, ends.zip(1..).map(|((u, v), weight)| (u, v, weight)))
}

/// From empty to dense, with ties, zero and negative weights, loops, parallel edges and isolated vertices.
/// Some have a path or a star under their random edges.
pub fn any_graph(most_vertices: usize) -> impl Strategy<Value = Graph> {
    (0..=most_vertices, 0..6_usize, prop_oneof![Just(0), Just(2), Just(1000)], 0..4).prop_flat_map(
        |(n, density, spread, backbone)| {
            let edge = (0..n.max(1), 0..n.max(1), -spread..=spread);
            (vec(edge, 0..=n * density), vec(-spread..=spread, n)).prop_map(move |(random, weights)| {
                let spine = (1..n).filter(|_| backbone < 2).map(|v| ((v - 1) * backbone as usize, v, weights[v]));
                graph_of(n, spine.chain(random))
            })
        },
    )
}

/// 2^k vertices whose components only pair up, round after round, under plenty of edges at every level.
pub fn pairing_graph(most_levels: u32) -> impl Strategy<Value = Graph> {
    (2..=most_levels, 0..5_usize, any::<u64>()).prop_map(|(levels, density, seed)| {
        let n = 1_usize << levels;
        let spine = (1..n).map(|v| (v - 1, v, 0));
        let noise = random_graph(n, n * density, seed);
        let edges = spine.chain(noise.edges().map(|edge| (edge.u, edge.v, edge.weight as i32 % 150)));
        graph_of(n, edges.map(|(u, v, extra)| (u, v, 100 * (u ^ v).max(1).ilog2() as i32 + extra)))
    })
}

pub fn random_graph(n: usize, m: usize, seed: u64) -> Graph {
    let draw = |edge: usize, nth: u64, below: usize| (mix(mix(seed, edge as u64), nth) % below as u64) as usize;
    graph_of(n, (0..m).map(|edge| (draw(edge, 0, n), draw(edge, 1, n), draw(edge, 2, 1_000_000) as i32)))
}

/// Paths, stars, caterpillars and random forests, with each vertex's parent.
pub fn any_forest(most_vertices: usize) -> impl Strategy<Value = (Graph, Vec<Option<usize>>)> {
    (0..=most_vertices, 0..5).prop_flat_map(|(n, shape)| {
        let names = Just((0..n).collect::<Vec<_>>()).prop_shuffle();
        (names, vec((0..1000_usize, -50..50), n)).prop_map(move |(name, draws)| {
            let mut parents = vec![None; n];
            for v in 1..n {
                let above = match shape {
                    0 => Some(v - 1),
                    1 => Some(0),
                    2 => Some((v - 1) / 3 * 3),
                    3 => Some(draws[v].0 % v),
                    _ => Some(draws[v].0 % v).filter(|_| draws[v].0 > 200),
                };
                parents[name[v]] = above.map(|above| name[above]);
            }
            let edges = (0..n).filter_map(|v| Some((v, parents[v]?, draws[v].1)));
            (graph_of(n, edges), parents)
        })
    })
}

/// For each vertex, a name for its component under these edges.
pub fn labels(graph: &Graph, edges: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut sets = UnionFind::new(graph.n());
    edges.into_iter().for_each(|id| _ = sets.union(graph.edge(id).u, graph.edge(id).v));
    sets.into_labeling()
}

/// For each component that has one, its lightest outgoing edge.
pub fn lightest_outgoing(graph: &Graph, label: &[usize]) -> BTreeMap<usize, usize> {
    let heaviest_first = graph.edges_by_weight().into_iter().rev().map(|id| graph.edge(id));
    let outgoing = heaviest_first.filter(|edge| label[edge.u] != label[edge.v]);
    let mut lightest = BTreeMap::new();
    outgoing.for_each(|edge| lightest.extend([(label[edge.u], edge.id), (label[edge.v], edge.id)]));
    lightest
}

pub fn marked(flags: &[bool]) -> Vec<usize> {
    (0..flags.len()).filter(|&i| flags[i]).collect()
}

pub fn finish(mut run: Run) -> Run {
    while run.advance().is_some() {}
    run
}

/// Runs a program that does not peek, and hands back what it returns.
pub fn run_lane<T>(model: Model, seed: u64, program: impl FnOnce(&Machine) -> T) -> (Run, T) {
    let mut returned = None;
    let run = finish(Run::new(model, seed, |m| {
        returned = Some(program(&m));
        Box::pin(async {})
    }));
    (run, returned.unwrap())
}

/// Runs a program that may peek, on EREW, and demands no fault.
pub fn run_program<T: 'static>(
    program: impl FnOnce(&Machine) -> Pin<Box<dyn Future<Output = T> + '_>> + 'static,
) -> (Run, T) {
    let returned = Rc::new(Cell::new(None));
    let slot = returned.clone();
    let run = finish(Run::new(Model::Erew, 0, |m| Box::pin(async move { slot.set(Some(program(&m).await)) })));
    assert_eq!(run.fault, None);
    (run, returned.take().unwrap())
}

/// Runs an algorithm of the catalogue on its own model, calls `at_close` as each span ends, and demands no fault.
pub fn observe(algorithm: &str, graph: &Graph, settings: &[String], at_close: impl FnMut(View)) -> Report {
    let request = Request { algorithm: algorithm.into(), settings: settings.to_vec(), ..Request::default() };
    observe_request(&request, graph, at_close)
}

/// A graph in memory, with the weights' ranks as weights.
pub fn graph_in(view: View, lists: EdgeLists) -> Graph {
    let ([from, to, edge], weight) =
        ([lists.from, lists.to, lists.edge].map(|array| view.all(array)), view.all(lists.weight));
    let edges: BTreeMap<usize, _> =
        (0..edge.len()).map(|arc| (edge[arc], (from[arc], to[arc], weight[arc].encode()))).collect();
    graph_of(lists.vertices.len, edges.into_values())
}

pub fn observe_request(request: &Request, graph: &Graph, mut at_close: impl FnMut(View)) -> Report {
    let mut job = Job::new(request, graph.clone()).unwrap();
    while let Some(op) = job.advance() {
        if let Op::Close { span } = op {
            at_close(job.run.view(span));
        }
    }
    assert_eq!(job.run.fault, None);
    job.report()
}

/// A user's program with an input of size n.
pub fn program_job(text: &str, n: usize, graph: &Graph) -> Job {
    let request = Request { program: Some(text.into()), settings: vec![format!("n={n}")], ..Request::default() };
    Job::new(&request, graph.clone()).unwrap()
}
