//! Pettie and Ramachandran's algorithm as the catalogue runs it: settings, program, claimed cost and events.

use super::flaws::PAST_THRESHOLD;
use super::observer::{AT_THRESHOLD, DEAD_ROOT, K_MIN_HEAVY, PHASE_TWO, SITS_OUT, TOO_DEEP, found_for_good, observe};
use super::{Parameters, high_level, history, logarithms};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::claim::Claim;
use crate::algorithms::forest::forest_program;
use crate::algorithms::history::Observer;
use crate::algorithms::sampling::observer::{FILTERED, FIRST_CALL, SAMPLED, SECOND_CALL};
use crate::algorithms::sampling::settings::{FACTOR, SAMPLE_RATE, balanced_rate, given};
use crate::algorithms::sampling::{BaseCase, Task};
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::verify::definition::MICROTREE;
use crate::algorithms::{Algorithm, Params, Setting, Settings, Values};
use crate::machine::Model;

/// A power of log applied so many times to n, rounded down only at the end, and at least 2.
fn log_power(n: usize, times: usize, power: i32) -> usize {
    let log = (0..times).fold(n as f64, |x, _| x.max(2.0).log2());
    (log.powi(power) as usize).max(2)
}

const VARIANT: Setting = Setting {
    name: "variant",
    title: "Base case",
    about: "The algorithm that solves the smallest graphs of Phase 2. Awerbuch–Shiloach needs the Priority CRCW model.",
    in_paper: Some("Chong–Han–Lam for its EREW bound"),
    values: Values::Choice { choices: &["erew", "crcw"], titles: &["Chong–Han–Lam", "Awerbuch–Shiloach"] },
};

pub const K: Setting = Setting {
    name: "k",
    title: "Edges from each vertex, k",
    about: "Phase 1 finds the first k edges that Prim's algorithm takes from each vertex.",
    in_paper: Some("⌊log log n⌋²"),
    values: Values::Number {
        min: 1,
        max: 1024,
        default: |params, n, _| match params {
            Params::Paper => log_power(n, 2, 1).pow(2),
            Params::Classroom => 2,
            // The least that leaves Phase 2 next to nothing on random graphs, where it would cost as much again.
            Params::Tuned => log_power(n, 1, 1),
        },
    },
};

const LEVELS: Setting = Setting {
    name: "levels",
    title: "Level at which Phase 1 starts",
    about: "Phase 1 calls itself one level lower each time, and stops at level 3.",
    in_paper: Some("log* n, and at least 3"),
    values: Values::Number {
        min: 3,
        max: 7,
        default: |params, n, _| if params == Params::Classroom { 4 } else { logarithms(n).count() - 1 },
    },
};

pub const GROWTH: Setting = Setting {
    name: "growth",
    title: "Longest list in Phase 2",
    about: "In a Borůvka-B step, a vertex with more edges than this does not hook.",
    in_paper: Some("log⁴ n"),
    values: Values::Number {
        min: 2,
        max: 1 << 20,
        default: |params, n, _| if params == Params::Classroom { 2 } else { log_power(n, 1, 4) },
    },
};

pub const PETTIE_RAMACHANDRAN: Algorithm = Algorithm {
    name: "pettie-ramachandran",
    claim: |_| Some(Claim::OPTIMAL),
    flips_coins: true,
    model: |settings| if settings.choice(&VARIANT) == "crcw" { Model::CrcwPriority } else { Model::Erew },
    settings: &[VARIANT, K, LEVELS, FACTOR, SAMPLE_RATE, GROWTH, MICROTREE, SORT],
    flaws: &[PAST_THRESHOLD],
    program: |m, graph, settings| {
        let parameters = parameters(settings, graph.n(), graph.m());
        forest_program(m, graph, async move |m, graph, mark| {
            high_level(m, Task::whole(Problem { graph, mark }), &parameters).await
        })
    },
    unmarked_forest: found_for_good,
    events: &[
        SAMPLED,
        FILTERED,
        FIRST_CALL,
        SECOND_CALL,
        AT_THRESHOLD,
        DEAD_ROOT,
        TOO_DEEP,
        K_MIN_HEAVY,
        SITS_OUT,
        PHASE_TWO,
    ],
    observe,
    history: Observer::deciding(history::observe),
    lemmas: super::lemmas::ALL,
    ..Algorithm::PLAIN
};

fn parameters(settings: &Settings, n: usize, m: usize) -> Parameters {
    let k = settings.number(&K);
    let rate = |paper: f64| given(settings, &SAMPLE_RATE).map_or(paper, |rate| rate as f64);
    // Phase 2 starts with at most n / k vertices.
    let first_rate = if settings.params == Params::Tuned { balanced_rate(n / k, m) } else { (k as f64).sqrt() };
    let level = |i: usize| {
        let factor = given(settings, &FACTOR).unwrap_or(log_power(n, i - 1, 4));
        (factor as u64, rate(log_power(n, i - 1, 2) as f64))
    };
    Parameters {
        k,
        levels: (3..=settings.number(&LEVELS)).map(level).collect(),
        growth: settings.number(&GROWTH),
        samples: [rate(first_rate), rate(log_power(n, 1, 2) as f64)],
        base_case: if settings.choice(&VARIANT) == "crcw" { BaseCase::AwerbuchShiloach } else { BaseCase::ChongHanLam },
        microtree: settings.number(&MICROTREE),
        sorter: sorter(settings),
    }
}
