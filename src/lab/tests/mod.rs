mod challenges;

use super::crossover::{Curve, crossover};
use super::crossover_chart::{CROSSOVER_CHARTS, CrossoverChart};
use super::forecast::Forecaster;
use super::plot::{MEASURES, Style, plot};
use super::*;
use crate::lessons::CATALOGUE;
use crate::testing::{observe, random_graph};

fn sample(algorithm: &str, family: Family, n: usize) -> (Sample, Profile) {
    measure(&Request { algorithm: algorithm.into(), ..Request::default() }, family, n, true).unwrap()
}

const fn hardware(processors: usize, gap: u64, latency: u64) -> Hardware {
    Hardware { processors, gap, latency }
}

#[test]
fn spans_add_up_and_enough_processors_give_the_runs_own_time() {
    for lesson in CATALOGUE.iter().filter(|lesson| lesson.is_about_forests()) {
        let (run, profile) = sample(lesson.algorithm.name, Family::Random, 24);
        let total = run.spans.iter().fold((0, 0), |sum, share| (sum.0 + share.time, sum.1 + share.work));
        assert_eq!(total, (run.time, run.work), "{}", lesson.algorithm.name);
        assert_eq!(profile.times(hardware(usize::MAX / 2, 1, 0)).brent, run.time, "{}", lesson.algorithm.name);
        // Brent's theorem, with idle processors counted as working.
        let [one, eight] = [1, 8].map(|p| profile.times(hardware(p, 1, 0)).brent);
        assert!(one >= run.work && eight >= one / 8 && eight <= one / 8 + run.time, "{}", lesson.algorithm.name);
    }
}

#[test]
fn sorting_is_counted_apart() {
    assert_eq!(sample("boruvka", Family::Random, 24).0.sorting(), (0, 0));
    let (sorted, _) = sample("sort", Family::Path, 9);
    // Eight items take six layers, each of four reads and at most two writes.
    assert!((24..=36).contains(&sorted.sorting().0), "{sorted:?}");
}

#[test]
fn an_erew_run_never_queues_and_pays_the_gap_in_every_cycle() {
    let (run, profile) = sample("boruvka", Family::Grid, 30);
    let times = profile.times(hardware(1 << 20, 4, 100));
    assert_eq!([times.qrqw, times.qsm, times.bsp, times.slack], [run.time, 4 * run.time, 105 * run.time, 0]);
}

#[test]
fn the_time_on_qrqw_is_what_that_model_counts() {
    let (own, profile) = sample("pointer-jumping", Family::Star, 40);
    let request =
        Request { algorithm: "pointer-jumping".into(), model: Some(crate::machine::Model::Qrqw), ..Request::default() };
    let (queued, _) = measure(&request, Family::Star, 40, false).unwrap();
    assert!(queued.time > 5 * own.time);
    assert_eq!(profile.times(hardware(1, 1, 0)).qrqw, queued.time);
}

#[test]
fn findings_name_the_winner_and_set_growth_against_the_claim() {
    let made_up = |algorithm: &str, n, time, work| Sample {
        algorithm: algorithm.into(),
        sort: None,
        family: "path".into(),
        seed: 0,
        n,
        m: n,
        steps: 1,
        time,
        work,
        processors: n,
        spans: Vec::new(),
    };
    let samples = [
        made_up("boruvka", 16, 10, 100),
        made_up("chong-han-lam/linear", 16, 50, 200),
        made_up("boruvka", 256, 40, 9000),
        made_up("chong-han-lam/linear", 256, 120, 6000),
    ];
    assert_eq!(
        findings(&samples)[..3],
        [
            "Borůvka takes the least time at every size measured. At n = 256, Chong–Han–Lam, linear is next, with 3.0× as much.",
            "Chong–Han–Lam, linear takes the least work at n = 256, but not at every size. Borůvka is next, with 1.5× as much.",
            "Borůvka, from n = 16 to 256: time grows 4.0× where log² n grows 4.0×, and work 90.0× where (n + m) log² n grows 64.0×.",
        ]
    );
    for count in 0..=samples.len() {
        let svg = plot(&samples[..count], &MEASURES, Style { per_element: true, without_sorting: false, dark: false });
        assert!(roxmltree::Document::parse(&svg).is_ok() && !svg.contains("NaN") && !svg.contains("inf"));
    }
}

fn forecaster(algorithm: &str, settings: &str) -> Forecaster {
    Forecaster::new(algorithm, &Vec::from_iter(settings.split_whitespace().map(String::from))).unwrap()
}

/// Gives the real time as a share of the forecast's.
fn check_forecast(algorithm: &str, settings: &str, graph: &crate::graph::Graph) -> f64 {
    let (lesson, assignments) =
        split(algorithm, &Vec::from_iter(settings.split_whitespace().map(String::from))).unwrap();
    let real = observe(lesson.algorithm.name, graph, &assignments, |_| {}).cost;
    let formula = forecaster(algorithm, settings).cost(graph.n().into(), graph.m().into());
    let case = format!("{algorithm} {settings}, n = {}, m = {}: {real:?}, {formula:?}", graph.n(), graph.m());
    assert_eq!(formula.steps, real.steps as u64, "{case}");
    assert!(formula.time() >= real.time.into(), "{case}");
    real.time as f64 / formula.time() as f64
}

const SCHEDULED: [(&str, &str); 12] = [
    ("boruvka", ""),
    ("sort", ""),
    ("johnson-metaxas", ""),
    ("johnson-metaxas", "B=3"),
    ("connectivity", "B=2"),
    ("chong-han-lam", ""),
    ("chong-han-lam/crew", ""),
    ("chong-han-lam/sequential", ""),
    ("chong-han-lam/example-1", ""),
    ("chong-han-lam/example-2", ""),
    ("chong-han-lam/linear", ""),
    ("chong-han-lam/linear", "extra=2"),
];

#[test]
fn a_forecast_has_the_runs_steps_and_no_less_time() {
    for (algorithm, settings) in SCHEDULED {
        for (n, m) in [(2, 8), (3, 1), (4, 16), (8, 32), (13, 23), (32, 128), (40, 9)] {
            for sort in ["sort=network", "sort=cole"] {
                check_forecast(algorithm, &format!("{settings} {sort}"), &random_graph(n, m, 1));
            }
        }
        check_forecast(algorithm, settings, &random_graph(600, 700, 1));
    }
    // Cole's sort spaces these lists out.
    check_forecast("johnson-metaxas", "B=2 sort=cole", &random_graph(8, 600, 1));
}

#[test]
fn a_graph_whose_components_only_pair_up_comes_near_the_worst_case() {
    let pairs = (1..128_usize).flat_map(|v| (1..5).map(move |copy| (v - 1, v, 100 * v.trailing_zeros() as i32 + copy)));
    let graph = crate::testing::graph_of(128, pairs);
    for (algorithm, least) in [("boruvka", 0.7), ("sort", 0.9), ("johnson-metaxas", 0.4), ("chong-han-lam", 0.4)] {
        let share = check_forecast(algorithm, "", &graph);
        assert!(share > least, "{algorithm}: {share}");
    }
}

#[test]
fn a_power_of_two_has_one_forecast_however_it_is_written() {
    for ((algorithm, settings), log_n) in SCHEDULED.into_iter().flat_map(|it| (1..=26).map(move |log_n| (it, log_n))) {
        let it = forecaster(algorithm, &format!("{settings} sort=cole"));
        let (point, formula) = (it.at(log_n), it.cost((1 << log_n).into(), (4 << log_n).into()));
        assert_eq!((point.steps, point.time), (formula.steps, formula.time()), "{algorithm} at {log_n}");
    }
}

#[test]
fn with_coles_sort_the_forecasts_grow_as_the_papers_claim() {
    let growth = |algorithm, sort| {
        let [small, large] = [4096, 8192].map(|log_n| forecaster(algorithm, sort).at(log_n).time as f64);
        large / small
    };
    assert!(growth("johnson-metaxas", "sort=cole") <= 3.1);
    for algorithm in ["sort", "chong-han-lam", "chong-han-lam/linear"] {
        assert!(growth(algorithm, "sort=cole") <= 2.2 && growth(algorithm, "sort=network") > 3.5, "{algorithm}");
    }
    assert!(growth("boruvka", "") > 3.9 && growth("chong-han-lam/example-2", "sort=cole") > 3.5);
}

#[test]
fn a_crossover_is_where_the_faster_one_changes() {
    let curve = |algorithm, sort| Curve::new(String::new(), forecaster(algorithm, sort));
    let (boruvka, paper) = (curve("boruvka", ""), curve("johnson-metaxas", "sort=cole"));
    let at = crossover(&boruvka, &paper).unwrap();
    let is_ahead = |log_n| paper.forecaster.at(log_n).time < boruvka.forecaster.at(log_n).time;
    assert_eq!([at / 2, at - 1, at, 2 * at].map(is_ahead), [false, false, true, true]);
    assert_eq!(crossover(&boruvka, &curve("johnson-metaxas", "sort=network")), None);
}

#[test]
fn each_chart_names_its_crossovers_and_plots_only_runs_that_its_curves_continue() {
    let [papers, sorts] = CROSSOVER_CHARTS.map(|chart| CrossoverChart::new(chart).unwrap());
    let passes = |chart: &CrossoverChart| Vec::from_iter(chart.findings().iter().map(|it| it[0].contains(" passes ")));
    assert_eq!([passes(&papers), passes(&sorts)], [&[true, true, false, false][..], &[true]]);
    let shapes = |samples: &[Sample]| {
        let svg = papers.chart(samples, crate::graph::Point::new(400.0, 340.0), false).svg;
        roxmltree::Document::parse(&svg).unwrap().descendants().filter(|it| it.has_tag_name("rect")).count()
    };
    let runs = [("boruvka", Family::Random), ("boruvka", Family::Path), ("verify", Family::Random)];
    assert_eq!(shapes(&runs.map(|(algorithm, family)| sample(algorithm, family, 16).0)), shapes(&[]) + 1);
}

#[test]
fn components_fall_to_the_graphs_own_and_before_the_end_is_near() {
    let finders = CATALOGUE.iter().filter(|lesson| lesson.is_about_forests() && !lesson.algorithm.takes_tree);
    for (lesson, seed) in finders.flat_map(|lesson| (0..4).map(move |seed| (lesson, seed))) {
        let graph = random_graph(40, 45 + 30 * seed as usize, seed);
        let request =
            Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, seed, ..Request::default() };
        let forest = (lesson.algorithm.input)(&graph).reference_forest();
        let end = crate::testing::observe_request(&request, &graph, |view| {
            assert!(
                (lesson.algorithm.unmarked_forest)(&view).iter().all(|edge| forest.contains(edge)),
                "{}",
                lesson.algorithm.name
            );
        });
        let mut descent = race::Descent::new(Job::new(&request, graph.clone()).unwrap());
        while !descent.advance() {}
        let counts = descent.counts;
        assert_eq!(
            [counts[0], counts[counts.len() - 1]],
            [(0, 40), (end.cost.time, graph.components())],
            "{}",
            lesson.algorithm.name
        );
        assert!(
            lesson.algorithm.name == "k-kprs" || counts[1].0 < end.cost.time * 9 / 10,
            "{}: {counts:?}",
            lesson.algorithm.name
        );
    }
}

#[test]
fn a_sample_costs_work_on_a_sparse_graph_and_saves_it_on_a_dense_one() {
    let graphs = [2, 128].map(|edges| density::measure(256, edges).unwrap());
    let [sparse, dense] = graphs.each_ref().map(|runs| runs.iter().map(|run| run.work).collect::<Vec<_>>());
    assert_eq!([graphs[0][0].m, graphs[1][0].m], [512, 256 * 255 / 2]);
    assert!(sparse[1] < sparse[2] && dense[2] < dense[1], "{sparse:?} {dense:?}");
    assert!(2 * dense[2].max(dense[3]) < dense[0], "{dense:?}");
    assert!(
        density::finding(&graphs).contains("from 128 edges") && density::finding(&graphs[..1]).contains("cost more")
    );
}

#[test]
fn the_trials_count_what_the_filter_passes_and_stay_near_the_papers_expectations() {
    for algorithm in ["poon-ramachandran", "pettie-ramachandran"] {
        let all: Vec<_> = (0..12).map(|seed| trials::trial(algorithm, 4, seed).unwrap()).collect();
        let mean = all.iter().map(|trial| trial.passed).sum::<f64>() / 12.0;
        assert!(all.iter().all(|trial| trial.bound == all[0].bound && trial.calls.len() >= 2));
        assert!(0.5 * all[0].bound < mean && mean < 1.1 * all[0].bound, "{algorithm}: {mean} of {}", all[0].bound);
        assert!(all.iter().any(|trial| trial.passed != all[0].passed));
    }
}

#[test]
fn in_a_corollary_outside_connectivity_and_sorting_each_doubling_of_n_adds_the_same_time() {
    let corollaries = CATALOGUE.iter().filter(|lesson| lesson.is_corollary).map(|lesson| lesson.algorithm.name);
    for (algorithm, family) in corollaries.flat_map(|it| [(it, Family::Cycle), (it, Family::Regular)]) {
        let own_time = |n: usize| {
            let request = Request { algorithm: algorithm.into(), ..Request::default() };
            let shares = measure(&request, family, n, false).unwrap().0.spans.into_iter();
            shares.filter(|it| !["Connectivity", "Sorting"].contains(&&*it.span)).map(|it| it.time).sum::<u64>()
        };
        let [small, middle, large] = [16, 64, 256].map(own_time);
        assert!(
            large > middle && (large - middle) * 100 <= (middle - small) * 103,
            "{algorithm}: {small} {middle} {large}"
        );
    }
}
