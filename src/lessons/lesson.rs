//! What a lesson is made of.

use serde::Serialize;

use super::chapter::Chapter;
use super::code_line::CodeLine;
use super::example::Example;
use super::exercise::Exercise;
use super::flaw::FlawLesson;
use super::question::Ask;
use crate::algorithms::{Algorithm, Settings, UnknownAlgorithm};
use crate::explanation::{Change, Explanation};
use crate::job::{Job, Request};
use crate::scene::views::ViewContext;
use crate::scene::{Mark, Rect, Scene};

/// An algorithm with all that explains it: examples, narration, views and questions.
pub struct Lesson {
    pub algorithm: &'static Algorithm,
    pub title: &'static str,
    /// One sentence, for `pram-mst list`.
    pub about: &'static str,
    /// One line for the gallery, in words that need no lesson.
    pub idea: &'static str,
    pub chapter: Chapter,
    /// The gallery's picture: a moment of the first example, as for [`Example::pictured_at`], and the title of a view
    /// if it is not the one that suits that moment.
    pub pictured_at: &'static str,
    pub pictured_in: Option<&'static str>,
    /// Whether it is a routine that the papers use. One that is neither this nor a corollary must find or check a
    /// spanning forest, and appears in the cost lab.
    pub is_building_block: bool,
    /// Whether it solves another problem, with connectivity as a routine.
    pub is_corollary: bool,
    /// For settings that call for a different story: the lesson that tells it.
    pub other_form: fn(&Settings) -> Option<&'static Lesson>,
    /// The player opens on the first.
    pub examples: &'static [Example],
    /// The example meant by a stored address that gives a place and names no example, if that is not the first.
    pub example_of_old_addresses: Option<&'static str>,
    /// One for each of the algorithm's flaws.
    pub flaws: &'static [FlawLesson],
    /// The pseudocode.
    pub code: &'static [CodeLine],
    /// This run's values for the `{names}` in the pseudocode.
    pub numbers: fn(&ViewContext, &Settings) -> Vec<(&'static str, String)>,
    /// The pictures that the stage can show. Lines of pseudocode choose among them by index.
    pub views: &'static [StageView],
    /// What each mark means in this lesson, for the legend.
    pub glosses: &'static [(Mark, &'static str)],
    /// Bars beside the pseudocode that show the algorithm's progress.
    pub gauge: fn(&ViewContext) -> Option<Gauge>,
    /// The view to show for the steps inside a primitive, on a small graph. By default it is the line's own view.
    pub primitives_view: Option<usize>,
    /// If a span has several questions, the first of a kind that the reader has turned on is asked.
    pub questions: &'static [Ask],
    pub exercise: Option<&'static Exercise>,
    /// The explanations before the first step and after the last.
    pub intro: fn(&Change) -> Explanation,
    pub outro: fn(&Change) -> Explanation,
}

impl Lesson {
    /// The defaults, for `..Lesson::PLAIN`.
    pub(super) const PLAIN: Self = Self {
        algorithm: &Algorithm::PLAIN,
        title: "",
        about: "",
        idea: "",
        chapter: Chapter::Other,
        pictured_at: "",
        pictured_in: None,
        is_building_block: false,
        is_corollary: false,
        other_form: |_| None,
        examples: &[],
        example_of_old_addresses: None,
        flaws: &[],
        code: &[],
        numbers: |_, _| Vec::new(),
        views: &[],
        glosses: &[],
        gauge: |_| None,
        primitives_view: None,
        questions: &[],
        exercise: None,
        intro: |_| Explanation::default(),
        outro: |_| Explanation::default(),
    };

    /// The lesson whose examples a request may name.
    pub fn for_request(request: &Request) -> Result<&'static Self, UnknownAlgorithm> {
        if request.program.is_some() { Ok(&super::program::PROGRAM) } else { super::find(&request.algorithm) }
    }

    /// The lesson that tells this job.
    pub fn of(job: &Job) -> &'static Self {
        let lesson = super::find(job.algorithm.name).unwrap_or(&super::program::PROGRAM);
        (lesson.other_form)(&job.settings).unwrap_or(lesson)
    }

    /// The lines of pseudocode that the job's settings call for, or the text of its program.
    pub fn code_of(&self, job: &Job) -> Vec<CodeLine> {
        match &job.script {
            Some(script) => super::program::code(&script.source),
            None => {
                let mut code = self.code.iter().copied().filter(|line| (line.is_shown)(&job.settings)).collect();
                self.flaw_of(job).into_iter().for_each(|flaw| flaw.revise(&mut code));
                code
            }
        }
    }

    pub fn flaw_of(&self, job: &Job) -> Option<&'static FlawLesson> {
        self.flaws.iter().find(|it| Some(it.flaw) == job.flaw)
    }

    /// Its own views, and then that of the whole run.
    pub fn view(&self, nth: usize) -> &'static StageView {
        // The player draws it, since it is a picture of the trace and not of memory.
        const WHOLE_RUN: StageView = StageView::new("Whole run", |_, _, _| {});
        self.views.get(nth).unwrap_or(&WHOLE_RUN)
    }

    pub fn view_titles(&self) -> Vec<&'static str> {
        (0..=self.views.len()).map(|nth| self.view(nth).title).collect()
    }

    /// The flaws' own come last.
    pub fn all_examples(&self) -> impl Iterator<Item = &'static Example> + use<> {
        self.examples.iter().chain(self.flaws.iter().map(|it| &it.example))
    }

    /// Whether it finds or checks a spanning forest, and so has a place in the cost lab.
    pub fn is_about_forests(&self) -> bool {
        !self.is_building_block && !self.is_corollary
    }

    pub fn exercise(&self) -> Result<&'static Exercise, String> {
        self.exercise.ok_or(format!("{} has no exercise; Borůvka and the five papers have", self.algorithm.name))
    }

    pub fn example(&self, name: &str) -> Result<&'static Example, String> {
        self.all_examples().find(|example| example.name == name).ok_or_else(|| {
            let names: Vec<&str> = self.all_examples().map(|example| example.name).collect();
            format!("{} has no example `{name}`; choose from {}", self.algorithm.name, names.join(", "))
        })
    }
}

/// Bars that compare what the algorithm is dealing with now against what it was given.
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Gauge {
    pub title: &'static str,
    pub bars: Vec<(&'static str, usize)>,
}

pub struct StageView {
    pub title: &'static str,
    pub draw: fn(&ViewContext, &mut Scene, Rect),
    /// Whether the reader zooms its graph alone, and not all that it draws.
    pub is_graph: bool,
    pub has_inset: bool,
    pub slider: Option<Slider>,
}

/// A control of one view. It changes the picture, and not the run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Slider {
    pub label: &'static str,
    /// It starts at the first.
    pub stops: &'static [&'static str],
}

impl StageView {
    pub(super) const fn new(title: &'static str, draw: fn(&ViewContext, &mut Scene, Rect)) -> Self {
        Self { title, draw, is_graph: false, has_inset: false, slider: None }
    }

    pub(super) const fn graph(title: &'static str, draw: fn(&ViewContext, &mut Scene, Rect)) -> Self {
        Self { is_graph: true, ..Self::new(title, draw) }
    }

    /// With a band under it for the explanation's list.
    pub(super) const fn with_inset(self) -> Self {
        Self { has_inset: true, ..self }
    }
}
