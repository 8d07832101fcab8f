//! Chong, Han and Lam's concurrent processes, as a lesson.

mod all_lists;
mod chart;
mod code;
mod examples;
mod flaws;
mod memory;
mod motion;
mod narration;
mod phase;
mod questions;
mod schedule;
mod views;
mod worker;

use super::{Chapter, Gauge, Lesson, StageView};
use crate::algorithms::chong_han_lam::observer::own_process;
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::{self, Settings};
use crate::machine::log2_ceil;
use crate::scene::Mark;
use crate::scene::views::ViewContext;
pub use memory::A_PROCESS;

pub const CHONG_HAN_LAM: Lesson = Lesson {
    algorithm: &algorithms::chong_han_lam::CHONG_HAN_LAM,
    title: "Chong–Han–Lam",
    about: "log n processes overlap on one clock, so that each set of forest edges follows the last in O(1) time.",
    idea: "Borůvka’s rounds overlap: each starts before the last has ended.",
    chapter: Chapter::ChongHanLam,
    pictured_at: "Clock/Process 3/Deliver",
    pictured_in: Some("Schedule"),
    examples: &[
        examples::FOUR_PROCESSES,
        examples::HALF_EDGES,
        examples::IN_STAGES,
        examples::ONE_PHASE,
        examples::TWO_PHASES,
    ],
    flaws: flaws::ALL,
    code: code::LINES,
    views: &[
        StageView::graph("Graph", |context, scene, area| views::graph(context, scene, area).draw(scene)).with_inset(),
        StageView { slider: Some(chart::SLIDER), ..StageView::new("Schedule", chart::draw) },
        StageView::new("Lists", views::lists),
        StageView::new("All lists", all_lists::draw),
    ],
    numbers,
    glosses: &[
        (Mark::Aside, "dropped by this process"),
        (Mark::Forest, "in the forest, with its set"),
        (Mark::Group, "one tree"),
    ],
    gauge,
    questions: questions::ALL,
    exercise: Some(&questions::EXERCISE),
    intro: narration::intro,
    outro: narration::outro,
    ..Lesson::PLAIN
};

fn numbers(context: &ViewContext, _: &Settings) -> Vec<(&'static str, String)> {
    let phase = context.find::<Phase>();
    let or_in_general =
        |number: Option<usize>, formula: &str| number.map_or(formula.into(), |number| number.to_string());
    vec![
        ("processes", log2_ceil(context.names.graph.n()).to_string()),
        ("copied", or_in_general(phase.map(|phase| (1 << phase.i) - 1), "2ⁱ − 1")),
        ("kept", or_in_general(phase.filter(|phase| phase.j > 0).map(Phase::capacity), "few")),
    ]
}

fn gauge(context: &ViewContext) -> Option<Gauge> {
    let next = context.all(own_process(context)?.next);
    let mut longest = 0;
    let mut is_seen = vec![false; next.len()];
    for start in 0..next.len() {
        let list = std::iter::successors(Some(start), |&slot| next[slot]);
        longest = longest
            .max(list.take_while(|&slot| next[slot].is_some() && !std::mem::replace(&mut is_seen[slot], true)).count());
    }
    let whole = memory::trees(context).longest_list(&context.names.graph, |_| true);
    Some(Gauge {
        title: "Most arcs for a tree to search",
        bars: vec![("all its arcs", whole), ("this process", longest)],
    })
}
