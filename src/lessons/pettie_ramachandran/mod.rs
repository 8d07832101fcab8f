//! Pettie and Ramachandran's algorithm, as a lesson.

mod code;
mod examples;
mod filter_forest;
mod memory;
mod narration;
mod phase_one;
mod phase_two;
mod questions;
mod views;

use super::sampling::{self, FACTOR, FILTERED, FIRST_CALL, SAMPLE_RATE, SAMPLED, SECOND_CALL, balanced_rate, given};
use super::verify::MICROTREE;
use super::{Lesson, StageView};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::claim::Claim;
use crate::algorithms::forest::forest_program;
use crate::algorithms::pettie_ramachandran::boruvka_a::{CHOOSE, DEPTH};
use crate::algorithms::pettie_ramachandran::boruvka_b::TEST;
use crate::algorithms::pettie_ramachandran::find_k_min::K_MIN_FILTER;
use crate::algorithms::pettie_ramachandran::{PHASE, Parameters, high_level, logarithms};
use crate::algorithms::sampling::{BaseCase, Coins, SAMPLE, Task};
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Event, Findings, Params, Setting, Settings, Values};
use crate::machine::{Model, View};
use crate::scene::Mark;
use memory::{Death, deaths, discarded, sitting_out};

/// A power of log applied so many times to n, rounded down only at the end, and at least 2.
fn log_power(n: usize, times: usize, power: i32) -> usize {
    let log = (0..times).fold(n as f64, |x, _| x.max(2.0).log2());
    (log.powi(power) as usize).max(2)
}

const VARIANT: Setting = Setting {
    name: "variant",
    about: "Chong–Han–Lam as the base case, or Awerbuch–Shiloach on the priority CRCW PRAM.",
    values: Values::Choice { choices: &["erew", "crcw"] },
};
const K: Setting = Setting {
    name: "k",
    about: "Phase 1 finds the first k edges that Prim's algorithm takes from each vertex.",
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
    about: "The level at which Find-k-Min starts. Level 3 does not recurse.",
    values: Values::Number {
        min: 3,
        max: 7,
        default: |params, n, _| if params == Params::Classroom { 4 } else { logarithms(n).count() - 1 },
    },
};
const GROWTH: Setting = Setting {
    name: "growth",
    about: "In Borůvka-B, a vertex with more edges than this sits out.",
    values: Values::Number {
        min: 2,
        max: 1 << 20,
        default: |params, n, _| if params == Params::Classroom { 2 } else { log_power(n, 1, 4) },
    },
};

const AT_THRESHOLD: Event = Event { name: "death-at-threshold", title: "A vertex dies at its threshold" };
const DEAD_ROOT: Event = Event { name: "death-by-root", title: "A tree dies with its root" };
const TOO_DEEP: Event = Event { name: "death-by-depth", title: "A vertex dies of its depth" };
const K_MIN_HEAVY: Event = Event { name: "k-min-heavy-edge", title: "The k-Min filter discards edges" };
const SITS_OUT: Event = Event { name: "sitting-out", title: "A vertex sits out of Borůvka-B" };
const PHASE_TWO: Event = Event { name: "phase-2-edge", title: "Phase 2 has work to do" };

pub const LESSON: Lesson = Lesson {
    name: "pettie-ramachandran",
    title: "Pettie–Ramachandran",
    about: "k-Min trees first, then growth control and sampling: O(log n) time and linear work, with high probability.",
    claim: |_| Some(Claim::OPTIMAL),
    flips_coins: true,
    model: |settings| if settings.choice(&VARIANT) == "crcw" { Model::CrcwPriority } else { Model::Erew },
    settings: &[VARIANT, K, LEVELS, FACTOR, SAMPLE_RATE, GROWTH, MICROTREE, SORT],
    examples: examples::ALL,
    example_of_old_addresses: Some("both-phases"),
    program: |m, graph, settings| {
        let parameters = parameters(settings, graph.n(), graph.m());
        forest_program(m, graph, async move |m, graph, mark| {
            high_level(m, Task::whole(Problem { graph, mark }), &parameters).await
        })
    },
    unmarked_forest: memory::found_for_good,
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
    code: code::LINES,
    views: &[
        StageView::graph("Input", views::input).with_inset(),
        StageView::graph("This call", views::own_graph),
        StageView::new("Filter forest", filter_forest::draw),
        StageView::graph("k-Min tree", views::k_min_tree),
    ],
    numbers: |_, settings| vec![("k", settings.number(&K).to_string()), ("l", settings.number(&GROWTH).to_string())],
    glosses: &[
        (Mark::Group, "contracted into one vertex"),
        (Mark::Aside, "set aside for now"),
        (Mark::Finished, "dead: takes no more edges"),
        (Mark::Waiting, "sits out"),
        (Mark::Badge, "threshold"),
        (Mark::Dummy, "a merged vertex"),
    ],
    gauge: views::gauge,
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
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

fn observe(view: View, findings: &mut Findings) {
    sampling::observe(view, findings);
    match view.title() {
        CHOOSE => findings.count(view, AT_THRESHOLD, memory::at_threshold(&view).len()),
        DEPTH => {
            let deaths = deaths(&view);
            let by_root = deaths.iter().filter(|death| matches!(death.1, Death::DeadRoot(_))).count();
            findings.count(view, DEAD_ROOT, by_root);
            findings.count(view, TOO_DEEP, deaths.len() - by_root);
        }
        K_MIN_FILTER => findings.count(view, K_MIN_HEAVY, discarded(&view).len()),
        SAMPLE if view.number_of(PHASE) == Some(1) => findings.count(view, SAMPLED, memory::drawn(&view).len()),
        TEST => findings.count(view, SITS_OUT, sitting_out(&view).len()),
        SAMPLE if view.number_of(PHASE) == Some(2) && view.find_all::<Coins>().count() == 1 => {
            findings.count(view, PHASE_TWO, view.latest().map_or(0, |coins: Coins| coins.graph.edges.len));
        }
        _ => {}
    }
}
