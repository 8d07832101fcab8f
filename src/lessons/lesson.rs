//! What a lesson is made of.

use serde::Serialize;

use super::code_line::CodeLine;
use super::example::Example;
use super::exercise::Exercise;
use super::question::Ask;
use crate::algorithms::claim::Claim;
use crate::algorithms::{Event, Findings, Setting, Settings};
use crate::graph::Graph;
use crate::machine::{Bill, Machine, Model, Program, Size, View};
use crate::press::{Change, Press};
use crate::scene::views::Sight;
use crate::scene::{Mark, Rect, Scene};

/// What a run would cost, from its numbers of vertices and edges.
pub type Forecast = fn(Size, Size, &Settings) -> Bill;

pub struct Lesson {
    pub name: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    pub is_building_block: bool,
    /// Whether it solves another problem, with connectivity as a routine.
    pub is_corollary: bool,
    /// Whether it is given a proposed tree with the graph.
    pub takes_tree: bool,
    /// Whether the seed changes the run.
    pub flips_coins: bool,
    /// The weakest model on which it is legal.
    pub model: fn(&Settings) -> Model,
    /// Building blocks have none.
    pub claim: fn(&Settings) -> Option<Claim>,
    /// For a program whose schedule is fixed.
    pub forecast: Option<Forecast>,
    pub settings: &'static [Setting],
    /// For settings that call for a different story: the lesson that tells it.
    pub other_form: fn(&Settings) -> Option<&'static Lesson>,
    /// The player opens on the first.
    pub examples: &'static [Example],
    /// The example meant by a stored address that gives a place and names no example, if that is not the first.
    pub example_of_old_addresses: Option<&'static str>,
    /// The graph that the program is given, made from the user's.
    pub input: fn(&Graph) -> Graph,
    pub program: fn(Machine, &Graph, &Settings) -> Program,
    /// The keys of the arrays that hold the answer, besides any forest.
    pub outputs: &'static [&'static str],
    /// The input's edges that are known to be in the forest, though the array `in forest` may not say so yet.
    pub unmarked_forest: fn(&View) -> Vec<usize>,
    pub events: &'static [Event],
    /// Called as each span ends.
    pub observe: fn(View, &mut Findings),
    pub code: &'static [CodeLine],
    /// This run's values for the `{names}` in the pseudocode.
    pub numbers: fn(&Sight, &Settings) -> Vec<(&'static str, String)>,
    pub views: &'static [StageView],
    /// What marks come to in this lesson, for the legend.
    pub glosses: &'static [(Mark, &'static str)],
    pub gauge: fn(&Sight) -> Option<Gauge>,
    /// The view that comes forward inside a primitive on a small graph, if not its line's.
    pub primitives_view: Option<usize>,
    /// Of those for one span, the first that is wanted is asked.
    pub questions: &'static [Ask],
    pub exercise: Option<&'static Exercise>,
    /// What is told before the first step, and after the last.
    pub intro: fn(&Change) -> Press,
    pub outro: fn(&Change) -> Press,
}

impl Lesson {
    /// What most lessons leave as it is.
    pub(super) const PLAIN: Self = Self {
        name: "",
        title: "",
        about: "",
        is_building_block: false,
        is_corollary: false,
        takes_tree: false,
        flips_coins: false,
        model: |_| Model::Erew,
        claim: |_| None,
        forecast: None,
        settings: &[],
        other_form: |_| None,
        examples: &[],
        example_of_old_addresses: None,
        input: Graph::clone,
        program: |_, _, _| planned(|| {}),
        outputs: &[],
        unmarked_forest: |_| Vec::new(),
        events: &[],
        observe: |_, _| {},
        code: &[],
        numbers: |_, _| Vec::new(),
        views: &[],
        glosses: &[],
        gauge: |_| None,
        primitives_view: None,
        questions: &[],
        exercise: None,
        intro: |_| Press::default(),
        outro: |_| Press::default(),
    };

    /// Whether it finds or checks a spanning forest, and so has a place in the cost lab.
    #[cfg(any(test, feature = "benchmarks"))]
    pub fn is_about_forests(&self) -> bool {
        !self.is_building_block && !self.is_corollary
    }

    pub fn exercise(&self) -> Result<&'static Exercise, String> {
        self.exercise.ok_or(format!("{} has no exercise; Borůvka and the five papers have", self.name))
    }

    pub fn example(&self, name: &str) -> Result<&'static Example, String> {
        self.examples.iter().find(|example| example.name == name).ok_or_else(|| {
            let names: Vec<&str> = self.examples.iter().map(|example| example.name).collect();
            format!("{} has no example `{name}`; choose from {}", self.name, names.join(", "))
        })
    }
}

/// A program that never peeks is over as soon as it is planned.
pub fn planned(plan: impl FnOnce()) -> Program {
    plan();
    Box::pin(async {})
}

/// Bars that compare what the algorithm is dealing with now against what it was given.
#[derive(Debug, PartialEq, Serialize)]
pub struct Gauge {
    pub title: &'static str,
    pub bars: Vec<(&'static str, usize)>,
}

pub struct StageView {
    pub title: &'static str,
    pub draw: fn(&Sight, &mut Scene, Rect),
    /// Whether the reader zooms its graph alone, and not all that it draws.
    pub is_graph: bool,
    pub has_inset: bool,
    pub slider: Option<Slider>,
}

/// A control of one view. It changes the picture, and not the run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Slider {
    pub label: &'static str,
    /// It starts at the first.
    pub stops: &'static [&'static str],
}

impl StageView {
    pub(super) const fn new(title: &'static str, draw: fn(&Sight, &mut Scene, Rect)) -> Self {
        Self { title, draw, is_graph: false, has_inset: false, slider: None }
    }

    pub(super) const fn graph(title: &'static str, draw: fn(&Sight, &mut Scene, Rect)) -> Self {
        Self { is_graph: true, ..Self::new(title, draw) }
    }

    /// With a band under it for the press's list.
    pub(super) const fn with_inset(self) -> Self {
        Self { has_inset: true, ..self }
    }
}
