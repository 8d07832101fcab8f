//! Poon and Ramachandran's algorithm and K-KPRS, as lessons.

use super::forest::tell_forest;
use super::sampling::views::{self, INPUT};
use super::sampling::{
    self, FACTOR, FILTERED, FIRST_CALL, SAMPLE_RATE, SAMPLED, SECOND_CALL, balanced_rate, given, lines, questions,
};
use super::verify::MICROTREE;
use super::{CodeLine, Example, Exercise, Lesson, StageView};
use crate::algorithms::boruvka::packed::Problem;
use crate::algorithms::claim::{Bound, Claim, LINEAR};
use crate::algorithms::forest::{Forest, forest_program};
use crate::algorithms::poon_ramachandran::{CONTRACT, Level, Parameters, density, find_msf, k_kprs, schedule};
use crate::algorithms::sampling::{BASE, CALL, Call, Coins, FILTER, Task};
use crate::algorithms::sorter::{SORT, sorter};
use crate::algorithms::{Params, Setting, Settings, Values};
use crate::graph::Graph;
use crate::machine::log2_ceil;
use crate::press::{Change, Press, count, say};
use crate::scene::views::Sight;

const VARIANT: Setting = Setting {
    name: "variant",
    about: "Chong–Han–Lam as the base case, or K-KPRS with fewer levels, which suits dense graphs.",
    values: Values::Choice { choices: &["plain", "dense"] },
};
const LEVELS: Setting = Setting {
    name: "levels",
    about: "The levels of the recursion, the base case included. 0 stands for the parameter set's formula.",
    values: Values::Number { min: 0, max: 6, default: |params, _, _| if params == Params::Classroom { 3 } else { 0 } },
};

/// The edges for each vertex from which a sample and a filter save more work than they cost, as measured.
const SAMPLING_PAYS: usize = 16;

/// No vertex of these examples is called F, H, I or K, which the paper uses.
const THREE_LEVELS: Example = Example {
    name: "three-levels",
    title: "Three levels",
    vertices: "A 0 0, B 20 1, C 40 0, D 60 1, E 80 0, G 100 1, J 2 20, L 22 21, M 42 20, N 62 21, O 82 20, P 102 \
            21, Q 0 40, R 20 41, S 40 40, T 60 41, U 80 40, V 100 41",
    edges: "A B 16, B C 26, C D 12, D E 11, E G 23, J L 2, L M 6, M N 7, N O 20, O P 5, Q R 10, R S 18, S T 17, \
            T U 3, U V 8, A J 22, B L 27, C M 13, D N 21, E O 15, G P 24, J Q 4, L R 9, M S 1, N T 25, O U 19, P \
            V 14",
    settings: &[],
};

const DENSE: Example = Example {
    name: "one-sample",
    title: "One sample",
    vertices: "A 0 15, B 20 0, C 20 30, D 48 8, E 52 30, G 80 0, J 80 30, L 100 15",
    edges: "A B 5, A C 10, B C 1, B D 8, C D 9, C E 6, D E 7, D G 2, D J 13, E J 11, G J 3, G L 4, J L 14, B G \
            12",
    settings: &[],
};

pub const LESSON: Lesson = Lesson {
    name: "poon-ramachandran",
    title: "Poon–Ramachandran",
    about: "Contract, sample, recurse, filter, recurse: linear expected work in a little more than log n time.",
    claim: |_| {
        Some(Claim {
            time: Bound::new("log n · log log n · 2^(log* n)", time_bound),
            work: LINEAR,
            processors: Bound::new("work / time", |size, log| size / time_bound(size, log)),
        })
    },
    flips_coins: true,
    settings: &[VARIANT, LEVELS, FACTOR, SAMPLE_RATE, MICROTREE, SORT],
    examples: &[
        THREE_LEVELS,
        Example {
            name: "dense",
            title: "With K-KPRS at the base",
            settings: &["variant=dense", "levels=2"],
            ..THREE_LEVELS
        },
    ],
    program: |m, graph, settings| {
        let parameters = parameters(settings, graph.n(), graph.m());
        forest_program(m, graph, async move |m, graph, mark| {
            find_msf(m, Task::whole(Problem { graph, mark }), parameters.levels.len() + 1, &parameters).await;
        })
    },
    unmarked_forest: sampling::contracted_for_good,
    events: &[SAMPLED, FILTERED, FIRST_CALL, SECOND_CALL],
    observe: sampling::observe,
    code: &[
        CodeLine::heading("to find a graph’s forest (FindMSF):", CALL),
        lines::base("  at the last level, use the base case"),
        CodeLine::beat(
            "  shrink the vertices {factor}-fold or more",
            CONTRACT,
            INPUT,
            sampling::contraction,
            "These are Borůvka's rounds, but only a few, each with linear work. The paper contracts by k⁶ and samples one \
             edge in k³, where a level's k is the exponential of its caller's. So it has only log* m levels. The \
             classroom parameters take smaller numbers. Sections 3 and 4.",
        ),
        lines::sample("  sample 1 edge in {one in}"),
        lines::forest("  find the sample’s forest, F"),
        lines::filter("  drop the edges that F rules out"),
        lines::answer("  find the forest of the rest; return"),
    ],
    numbers,
    views: &[StageView::graph("Input", views::input), StageView::graph("This call", views::own_graph)],
    glosses: sampling::GLOSSES,
    gauge: sampling::gauge,
    questions: &[
        (CONTRACT, questions::contraction),
        (BASE, questions::sample_forest),
        (FILTER, questions::is_it_heavy),
        (FILTER, questions::which_are_heavy),
    ],
    exercise: Some(&Exercise {
        grid: (4, 3, 2),
        settings: &["levels=2"],
        needs: &["filtered-edge", "second-call"],
        moves: &[("picks", 1), ("sample", 1), ("filter", 1)],
    }),
    intro: |now| {
        let why = "rounds of [Borůvka’s algorithm] get rid of vertices, but may keep nearly all the edges. The forest of a random [sample] rules out edges. Each call does both, and hands on much smaller graphs.";
        intro(now, why)
    },
    outro: |now| {
        let why = "an edge was dropped only if it was the heaviest on a cycle. So the coins decide how fast the answer comes, and never what it is.";
        tell_forest(now, now.handles::<Forest>().0, why.into())
    },
    ..Lesson::PLAIN
};

pub const K_KPRS: Lesson = Lesson {
    name: "k-kprs",
    title: "K-KPRS",
    about: "One sample and one filter, with no recursion: linear expected work on dense graphs.",
    claim: |_| {
        Some(Claim {
            time: Bound::new("log n · log log n", |_, log| log * log.log2()),
            work: Bound::new("n + m, if dense", |size, _| size),
            processors: Bound::new("work / time", |size, log| size / (log * log.log2())),
        })
    },
    settings: &[SAMPLE_RATE, MICROTREE, SORT],
    examples: &[DENSE],
    exercise: None,
    program: |m, graph, settings| {
        let one_in = k_kprs_rate(settings, graph);
        let (microtree, sorter) = (settings.number(&MICROTREE), sorter(settings));
        forest_program(m, graph, async move |m, graph, mark| {
            k_kprs(m, Task::whole(Problem { graph, mark }), one_in, microtree, sorter).await
        })
    },
    code: &[
        lines::sample("sample 1 edge in {one in}"),
        lines::base("run the base case on the sample")
            .applying_if(|view| view.own::<Call>().is_some_and(|call| call.is_sample)),
        lines::forest("call the sample’s forest F"),
        lines::filter("drop the edges that F rules out"),
        lines::base("run the base case on the rest"),
        lines::answer("return that forest"),
    ],
    numbers: |sight, settings| vec![("one in", rounded(k_kprs_rate(settings, &sight.names.graph)))],
    intro: |now| {
        intro(
            now,
            "a fast solver exists (Chong–Han–Lam), but it does too much [work] on a dense graph. So it runs only on a random [sample], and then on the edges that the sample cannot rule out.",
        )
    },
    ..LESSON
};

fn k_kprs_rate(settings: &Settings, graph: &Graph) -> f64 {
    let (n, m) = (graph.n(), graph.m());
    let own = if settings.params == Params::Tuned { balanced_rate(n, m) } else { density(n, m).1 };
    given(settings, &SAMPLE_RATE).map_or(own, |rate| rate as f64)
}

fn rounded(one_in: f64) -> String {
    ((one_in * 10.0).round() / 10.0).to_string()
}

/// Those of the call in progress.
fn numbers(sight: &Sight, _: &Settings) -> Vec<(&'static str, String)> {
    let level = sight.latest::<Level>();
    let own_coins = sight.inside(CALL).and_then(|call| call.own::<Coins>()).map(|coins| coins.one_in);
    let one_in = own_coins.or(level.map(|level| level.one_in));
    vec![
        ("factor", level.map_or("k⁶".into(), |level| level.factor.to_string())),
        ("one in", one_in.map_or("k³".into(), rounded)),
    ]
}

fn intro(now: &Change, why: &'static str) -> Press {
    let what = say!(
        "We look for the minimum spanning forest of these {edges}, and use a random part of them to spot most of the useless ones early.",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    Press::new(what, why).shows(now.handles::<Forest>().0)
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
    let (is_dense, (f, one_in)) = (settings.choice(&VARIANT) == "dense", density(n, m));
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
