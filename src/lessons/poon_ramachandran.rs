//! Poon and Ramachandran's algorithm and K-KPRS, as lessons.

use super::forest::tell_forest;
use super::sampling::views::{self, INPUT};
use super::sampling::{self, flaws, lines, questions};
use super::{Chapter, Citation, CodeLine, Example, Exercise, Lesson, StageView};
use crate::algorithms::forest::Forest;
use crate::algorithms::poon_ramachandran::definition::k_kprs_rate;
use crate::algorithms::poon_ramachandran::{CONTRACT, Level};
use crate::algorithms::sampling::{BASE, CALL, Call, Coins, FILTER};
use crate::algorithms::{self, Settings};
use crate::explanation::{Change, Explanation, count, say};
use crate::scene::views::ViewContext;

const FIND_MSF: Citation = Citation::procedure("FindMSF", "3");
const PROCEDURE_K_KPRS: Citation = Citation::procedure("K-KPRS", "6");

/// No vertex of these examples is called F, H, I or K, which the paper uses.
const THREE_LEVELS: Example = Example {
    name: "three-levels",
    title: "Three levels",
    about: "A sample of a sample: the recursion goes three calls deep.",
    pictured_at: "Call/Sample",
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
    about: "Coins draw some of 14 edges, and the forest of those filters the rest.",
    pictured_at: "Call/Filter",
    vertices: "A 0 15, B 20 0, C 20 30, D 48 8, E 52 30, G 80 0, J 80 30, L 100 15",
    edges: "A B 5, A C 10, B C 1, B D 8, C D 9, C E 6, D E 7, D G 2, D J 13, E J 11, G J 3, G L 4, J L 14, B G \
            12",
    settings: &[],
};

pub const POON_RAMACHANDRAN: Lesson = Lesson {
    algorithm: &algorithms::poon_ramachandran::POON_RAMACHANDRAN,
    title: "Poon–Ramachandran",
    about: "Contract, sample, recurse, filter, recurse: linear expected work in a little more than log n time.",
idea: "Merge a little, and let a random sample rule out the useless edges.",
chapter: Chapter::PoonRamachandran,
pictured_at: "Call/Sample",
    examples: &[
        THREE_LEVELS,
        Example {
            name: "dense",
            title: "With K-KPRS at the base",
about: "The same graph, but the inner calls sample and filter with no merging first.",
pictured_at: "Call/Call/Filter",
            settings: &["variant=dense", "levels=2"],
            ..THREE_LEVELS
        },
    ],
    flaws: flaws::OF_POON_RAMACHANDRAN,
    code: &[
        CodeLine::heading("to find a graph’s forest (FindMSF):", CALL).citing(FIND_MSF),
        lines::base("  at the last level, use the base case").citing(FIND_MSF.at("step 1")),
        CodeLine::narrated(
            "  shrink the vertices {factor}-fold or more",
            CONTRACT,
            INPUT,
            sampling::contraction,
            "These are Borůvka's rounds, but only a few, each with linear work. The paper contracts by k⁶ and samples one \
             edge in k³, where a level's k is the exponential of its caller's. So it has only log* m levels. Unless \
             the settings ask for those, a run takes smaller numbers, which suit a small graph. Section 4 has the procedure Contract.",
        ).scripted(sampling::motion::hook_and_contract).citing(FIND_MSF.at("step 2")),
        lines::sample("  sample 1 edge in {one in}").citing(FIND_MSF.at("step 3")),
        lines::forest("  find the sample’s forest, F").citing(FIND_MSF.at("step 4")),
        lines::filter("  drop the edges that F rules out").citing(FIND_MSF.at("step 5")),
        lines::answer("  find the forest of the rest; return").citing(FIND_MSF.at("steps 6, 7")),
    ],
    numbers,
    views: &[StageView::graph("Input", |context, scene, area| views::input(context, scene, area).draw(scene)), StageView::graph("This call", views::own_graph)],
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
    algorithm: &algorithms::poon_ramachandran::K_KPRS,
    title: "K-KPRS",
    about: "One sample and one filter, with no recursion: linear expected work on dense graphs.",
    idea: "The paper’s simpler form: a single random sample rules out heavy edges.",
    chapter: Chapter::PoonRamachandran,
    pictured_at: "Call/Filter",
    examples: &[DENSE],
    flaws: flaws::OF_K_KPRS,
    exercise: None,
    code: &[
        lines::sample("sample 1 edge in {one in}").citing(PROCEDURE_K_KPRS.at("step 1")),
        lines::base("run the base case on the sample")
            .applying_if(|view| view.own::<Call>().is_some_and(|call| call.is_sample))
            .citing(PROCEDURE_K_KPRS.at("step 2")),
        lines::forest("call the sample’s forest F").citing(PROCEDURE_K_KPRS.at("step 2")),
        lines::filter("drop the edges that F rules out").citing(PROCEDURE_K_KPRS.at("step 3")),
        lines::base("run the base case on the rest").citing(PROCEDURE_K_KPRS.at("step 4")),
        lines::answer("return that forest").citing(PROCEDURE_K_KPRS.at("step 4")),
    ],
    numbers: |context, settings| vec![("one in", rounded(k_kprs_rate(settings, &context.names.graph)))],
    intro: |now| {
        intro(
            now,
            "a fast solver exists (Chong–Han–Lam), but it does too much [work] on a dense graph. So it runs only on a random [sample], and then on the edges that the sample cannot rule out.",
        )
    },
    ..POON_RAMACHANDRAN
};

fn rounded(one_in: f64) -> String {
    ((one_in * 10.0).round() / 10.0).to_string()
}

/// Those of the call in progress.
fn numbers(context: &ViewContext, _: &Settings) -> Vec<(&'static str, String)> {
    let level = context.latest::<Level>();
    let own_coins = context.inside(CALL).and_then(|call| call.own::<Coins>()).map(|coins| coins.one_in);
    let one_in = own_coins.or(level.map(|level| level.one_in));
    vec![
        ("factor", level.map_or("k⁶".into(), |level| level.factor.to_string())),
        ("one in", one_in.map_or("k³".into(), rounded)),
    ]
}

fn intro(now: &Change, why: &'static str) -> Explanation {
    let what = say!(
        "We look for the minimum spanning forest of these {edges}, and use a random part of them to spot most of the useless ones early.",
        edges = count("input edges", now.names.graph.m(), "edge"),
    );
    Explanation::new(what, why).shows(now.handles::<Forest>().0)
}
