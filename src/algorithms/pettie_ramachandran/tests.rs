use proptest::prelude::*;

use super::boruvka_b::{FINISH, Growing};
use super::find_k_min::{K, KEEP, Kept};
use super::*;
use crate::algorithms::boruvka::packed::Joined;
use crate::graph::{Family, Graph, Limits};
use crate::job::Request;
use crate::lessons::Params;
use crate::machine::View;
use crate::primitives::sort::network::MERGE;
use crate::testing::{any_graph, check_all, graph_in, labels, observe_request, pairing_graph};

fn over_seeds_and_settings(cases: u32, at_close: impl Fn(&Graph, View)) {
    let own = (1..7_usize, 3..6_usize, 2..5_usize, 2..9_usize).prop_map(|(k, levels, sample, growth)| {
        (
            Params::Classroom,
            vec![format!("k={k}"), format!("levels={levels}"), format!("sample={sample}"), format!("growth={growth}")],
        )
    });
    let settings = prop_oneof![1 => Just((Params::Paper, vec![])), 1 => Just((Params::Classroom, vec!["variant=crcw".to_owned()])), 6 => own];
    check_all(
        cases,
        (prop_oneof![any_graph(70), pairing_graph(6)], settings, any::<u64>()),
        |(graph, (params, settings), seed)| {
            let request =
                Request { algorithm: "pettie-ramachandran".into(), params, seed, settings, ..Request::default() };
            assert_eq!(
                observe_request(&request, &graph, |view| at_close(&graph, view)).forest,
                graph.reference_forest()
            );
        },
    );
}

#[test]
fn lemma_3_6_phase_1_returns_only_forest_edges_and_every_k_min_tree() {
    over_seeds_and_settings(500, |graph, view| {
        if view.title() == SHRINK {
            let (found, K(k), forest) =
                (view.flagged(view.find::<Joined>().unwrap().0), view.find().unwrap(), graph.reference_forest());
            assert!(found.iter().all(|edge| forest.contains(edge)));
            assert!((0..graph.n()).flat_map(|v| graph.k_min_tree(v, k)).all(|edge| found.contains(&edge)));
        }
    });
}

#[test]
fn each_vertex_keeps_its_k_nearest_neighbours_and_boruvka_b_leaves_only_large_trees() {
    over_seeds_and_settings(150, |graph, view| match view.title() {
        KEEP => {
            let (kept, K(k)) = (view.all(view.find::<Kept>().unwrap().0), view.find().unwrap());
            let mut neighbours = vec![Vec::new(); graph.n()];
            for edge in graph.edges_by_weight().into_iter().map(|id| graph.edge(id)).filter(|edge| edge.u != edge.v) {
                let is_new = !neighbours[edge.u].contains(&edge.v);
                assert!(!is_new || kept[edge.id] == (neighbours[edge.u].len().min(neighbours[edge.v].len()) < k));
                [(edge.u, edge.v), (edge.v, edge.u)]
                    .into_iter()
                    .filter(|_| is_new)
                    .for_each(|(u, v)| neighbours[u].push(v));
            }
        }
        FINISH => {
            let Growing { graph: lists, l, taken, .. } = view.find().unwrap();
            let own = graph_in(view, lists);
            let label = labels(&own, view.flagged(taken));
            for tree in own.edges().filter(|edge| label[edge.u] != label[edge.v]).map(|edge| label[edge.u]) {
                assert!(own.arcs().iter().filter(|arc| label[arc.from] == tree).count() > l);
            }
        }
        _ => {}
    });
}

#[test]
fn selection_sorts_no_whole_list_of_a_simple_graph_and_does_linear_work() {
    let work_per_edge = |n: usize| {
        let graph = Family::Complete.generate(n, 1, Limits::PLAYER).unwrap();
        let request =
            Request { algorithm: "pettie-ramachandran".into(), settings: vec!["k=4".into()], ..Request::default() };
        let mut job = crate::job::Job::new(&request, graph).unwrap();
        while let Some(op) = job.advance() {
            let crate::machine::Op::Close { span } = op else { continue };
            let view = job.run.view(span);
            assert!(view.title() != MERGE || view.number_of(MERGE) <= Some(2));
            if view.title() == KEEP {
                break;
            }
        }
        job.run.cost.work as f64 / job.graph.m() as f64
    };
    assert!(work_per_edge(180) <= work_per_edge(30));
}

#[test]
fn allocation_seats_every_element_once_and_balances_the_groups() {
    check_all(60, (any_graph(30), 1..9_usize, any::<u64>()), |(graph, groups, seed)| {
        let request = Request {
            algorithm: "processor-allocation".into(),
            seed,
            settings: vec![format!("groups={groups}")],
            ..Request::default()
        };
        let output = observe_request(&request, &graph, |_| {}).output;
        let mut seats: Vec<_> =
            output["group"].iter().zip(&output["seat"]).map(|(group, seat)| (group.unwrap(), seat.unwrap())).collect();
        seats.sort_unstable();
        let expected: Vec<_> = (0..)
            .zip(&output["load"])
            .flat_map(|(group, load)| (0..load.unwrap()).map(move |seat| (group, seat)))
            .collect();
        assert_eq!((seats.len(), seats), (graph.m(), expected));
    });
    let request = Request { algorithm: "processor-allocation".into(), ..Request::default() };
    let loads = observe_request(&request, &crate::testing::random_graph(1000, 4096, 1), |_| {}).output["load"].clone();
    assert!(loads.len() == 29 && loads.iter().all(|load| (100..190).contains(&load.unwrap())), "{loads:?}");
}
