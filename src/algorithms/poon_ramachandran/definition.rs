//! Poon and Ramachandran's algorithm and K-KPRS as the catalogue runs them, with the formulas for their parameters.

use super::lemmas::{CLAIM_4, CLAIM_5, CLAIM_7, SAMPLING_LEMMA};
use super::{Parameters, density, find_msf, k_kprs, schedule};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::claim::{Bound, Claim, LINEAR};
use crate::algorithms::forest::forest_program;
use crate::algorithms::history::Observer;
use crate::algorithms::sampling::observer::{FILTERED, FIRST_CALL, SAMPLED, SECOND_CALL, contracted_for_good, observe};
use crate::algorithms::sampling::settings::{FACTOR, SAMPLE_RATE, balanced_rate, given};
use crate::algorithms::sampling::{NO_FILTER, Task, history};
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::verify::definition::MICROTREE;
use crate::algorithms::{Algorithm, Params, Setting, Settings, Values};
use crate::graph::Graph;
use crate::machine::log2_ceil;

const VARIANT: Setting = Setting {
    name: "variant",
    title: "Base case",
    about: "The algorithm that solves the graphs of the last level. K-KPRS needs fewer levels, which suits dense graphs.",
    in_paper: Some("Chong–Han–Lam, and K-KPRS in its section on dense graphs"),
    values: Values::Choice { choices: &["plain", "dense"], titles: &["Chong–Han–Lam", "K-KPRS"] },
};

const LEVELS: Setting = Setting {
    name: "levels",
    title: "Levels of recursion",
    about: "The calls nest this deep, the base case included. With 0, a formula chooses the depth.",
    in_paper: Some("about log* m"),
    values: Values::Number { min: 0, max: 6, default: |params, _, _| if params == Params::Classroom { 3 } else { 0 } },
};

/// The edges for each vertex from which a sample and a filter save more work than they cost, as measured.
const SAMPLING_PAYS: usize = 16;

pub const POON_RAMACHANDRAN: Algorithm = Algorithm {
    name: "poon-ramachandran",
    claim: |_| {
        Some(Claim {
            time: Bound::new("log n · log log n · 2^(log* n)", time_bound),
            work: LINEAR,
            processors: Bound::new("work / time", |size, log| size / time_bound(size, log)),
        })
    },
    flips_coins: true,
    settings: &[VARIANT, LEVELS, FACTOR, SAMPLE_RATE, MICROTREE, SORT],
    flaws: &[NO_FILTER],
    program: |m, graph, settings| {
        let parameters = parameters(settings, graph.n(), graph.m());
        forest_program(m, graph, async move |m, graph, mark| {
            find_msf(m, Task::whole(Problem { graph, mark }), parameters.levels.len() + 1, &parameters).await;
        })
    },
    unmarked_forest: contracted_for_good,
    events: &[SAMPLED, FILTERED, FIRST_CALL, SECOND_CALL],
    observe,
    history: Observer::deciding(history::observe),
    lemmas: &[CLAIM_4, CLAIM_5, CLAIM_7, SAMPLING_LEMMA],
    ..Algorithm::PLAIN
};

pub const K_KPRS: Algorithm = Algorithm {
    name: "k-kprs",
    claim: |_| {
        Some(Claim {
            time: Bound::new("log n · log log n", |_, log| log * log.log2()),
            work: Bound::new("n + m, if dense", |size, _| size),
            processors: Bound::new("work / time", |size, log| size / (log * log.log2())),
        })
    },
    settings: &[SAMPLE_RATE, MICROTREE, SORT],
    program: |m, graph, settings| {
        let one_in = k_kprs_rate(settings, graph);
        let (microtree, sorter) = (settings.number(&MICROTREE), sorter(settings));
        forest_program(m, graph, async move |m, graph, mark| {
            k_kprs(m, Task::whole(Problem { graph, mark }), one_in, microtree, sorter).await
        })
    },
    lemmas: &[CLAIM_4, CLAIM_7, SAMPLING_LEMMA],
    ..POON_RAMACHANDRAN
};

pub fn k_kprs_rate(settings: &Settings, graph: &Graph) -> f64 {
    let (n, m) = (graph.n(), graph.m());
    let own = if settings.params == Params::Tuned { balanced_rate(n, m) } else { density(n, m).1 };
    given(settings, &SAMPLE_RATE).map_or(own, |rate| rate as f64)
}

/// From the lowest level up: each one's factor, and one in how many edges it samples.
fn paper_levels(first: usize, count: Option<usize>) -> Vec<(u64, f64)> {
    let k = schedule(first);
    let level = |below: usize| {
        let k = k.get(below).map_or(2, |&k| k.max(2)) as u64;
        (k.saturating_pow(6), k.pow(3) as f64)
    };
    (0..count.unwrap_or(k.len()) - 1).map(level).collect()
}

/// The lowest level contracts to the end, which is far cheaper than the base case. One above it only samples and
/// filters, if the graph is dense enough for that to pay.
fn tuned_levels(n: usize, m: usize, count: Option<usize>) -> Vec<(u64, f64)> {
    let level = |below: usize| (if below == 0 { n as u64 } else { 1 }, balanced_rate(n, m));
    (0..count.unwrap_or(if m >= SAMPLING_PAYS * n { 3 } else { 2 }) - 1).map(level).collect()
}

fn parameters(settings: &Settings, n: usize, m: usize) -> Parameters {
    let is_dense = settings.choice(&VARIANT) == "dense";
    let (f, one_in) = density(n, m);
    let levels = match settings.params {
        Params::Tuned => tuned_levels(n, m, given(settings, &LEVELS)),
        _ => paper_levels(if is_dense { f.ceil() as usize } else { log2_ceil(m) }, given(settings, &LEVELS)),
    };
    let rate = |own: f64| given(settings, &SAMPLE_RATE).map_or(own, |rate| rate as f64);
    let level = |(factor, one_in)| (given(settings, &FACTOR).map_or(factor, |factor| factor as u64), rate(one_in));
    Parameters {
        levels: levels.into_iter().map(level).collect(),
        k_kprs: is_dense.then(|| rate(one_in)),
        microtree: settings.number(&MICROTREE),
        sorter: sorter(settings),
    }
}

fn time_bound(_: f64, log: f64) -> f64 {
    let log_star = std::iter::successors(Some(log), |&log| (log > 1.0).then(|| log.log2())).count();
    log * log.log2() * f64::from(1 << log_star)
}
