use proptest::prelude::*;

use super::*;
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::loader::load_edge_lists;
use crate::algorithms::sampling::{Coins, FILTER, SampleForest};
use crate::algorithms::verify::Verdict;
use crate::job::Request;
use crate::lessons::Params;
use crate::testing::{
    any_graph, check_all, graph_in, marked, observe_request, pairing_graph, random_graph, run_program,
};

#[test]
fn the_schedule_is_the_papers() {
    assert_eq!([1, 2, 3, 10, 18].map(schedule), [&[1][..], &[2], &[3, 1], &[10, 3, 1], &[18, 4, 2]]);
    assert_eq!(density(1 << 16, 1 << 28), (2.0, 32.0));
}

#[test]
fn every_seed_gives_the_forest_and_filter_drops_exactly_the_f_heavy_edges() {
    let algorithm = prop_oneof![
        Just(("poon-ramachandran", "variant=plain")),
        Just(("poon-ramachandran", "variant=dense")),
        Just(("k-kprs", "microtree=3"))
    ];
    let params = prop_oneof![Just(Params::Paper), Just(Params::Classroom), Just(Params::Classroom)];
    check_all(
        240,
        (prop_oneof![any_graph(60), pairing_graph(6)], algorithm, params, any::<u64>()),
        |(graph, (algorithm, setting), params, seed)| {
            let request = Request {
                algorithm: algorithm.into(),
                params,
                seed,
                settings: vec![setting.into()],
                ..Request::default()
            };
            let report = observe_request(&request, &graph, |view| {
                if view.title() != FILTER {
                    return;
                }
                let (Coins { graph: lists, heads, .. }, SampleForest(forest)) =
                    (view.latest().unwrap(), view.latest().unwrap());
                let (own, heads, forest) = (graph_in(view, lists), view.flagged(heads), view.all(forest));
                let sample = own.with_edges(heads.iter().map(|&id| own.edge(id)));
                assert_eq!(
                    marked(&forest),
                    sample.reference_forest().into_iter().map(|id| heads[id]).collect::<Vec<_>>()
                );
                let light = view.all(view.own::<Verdict>().unwrap().light);
                for edge in own.edges().filter(|edge| !forest[edge.id]) {
                    let path = own.path(edge.u, edge.v, |id| forest[id]);
                    assert_eq!(
                        light[edge.id],
                        path.is_none_or(|path| path.iter().any(|arc| own.edge(arc.edge).weight > edge.weight))
                    );
                }
            });
            assert_eq!(report.forest, graph.reference_forest());
        },
    );
}

#[test]
fn claim_5_contract_finds_forest_edges_and_shrinks_the_vertices_by_its_factor() {
    check_all(150, (prop_oneof![any_graph(60), pairing_graph(6)], 2..20_u64), |(graph, factor)| {
        let input = graph.clone();
        let (run, (mark, left)) = run_program(move |m| {
            Box::pin(async move {
                let problem = Problem { graph: load_edge_lists(m, &input), mark: m.array("mark", input.m(), false) };
                let descent = contract(m, m, problem, factor).await;
                let left = descent.problem.graph;
                descent.pass_back(m);
                (problem.mark, left)
            })
        });
        assert!(graph.m() == 0 || left.vertices.len * factor as usize <= graph.n());
        let (view, contracted) = (run.view(0), graph_in(run.view(0), left));
        let rest = contracted.reference_forest().into_iter().map(|edge| view.origin(left.edges, edge).unwrap());
        let mut forest: Vec<usize> = rest.chain(view.flagged(mark)).collect();
        forest.sort_unstable();
        assert_eq!(forest, graph.reference_forest());
    });
}

/// Karger, Klein and Tarjan's Lemma 2.1.
#[test]
fn the_mean_number_of_f_light_edges_is_at_most_n_over_p() {
    let (graph, seeds) = (random_graph(30, 400, 7), 60);
    for one_in in [2, 5] {
        let mut light = 0;
        for seed in 0..seeds {
            let request = Request {
                algorithm: "k-kprs".into(),
                seed,
                settings: vec![format!("sample={one_in}")],
                ..Request::default()
            };
            observe_request(&request, &graph, |view| {
                if view.title() == FILTER {
                    light += view.flagged(view.own::<Verdict>().unwrap().light).len()
                        + view.flagged(view.latest::<SampleForest>().unwrap().0).len();
                }
            });
        }
        let (mean, bound) = (light as f64 / seeds as f64, f64::from(30 * one_in));
        assert!(mean <= bound && mean > 0.8 * bound, "{mean} against {bound}");
    }
}
