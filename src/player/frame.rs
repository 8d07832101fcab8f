//! What the page shows as HTML.

use serde::Serialize;

use super::asking::Tab;
use super::caption::Caption;
use super::code::{CodeView, StepCode};
use super::exercise::{Exercise, Score};
use super::history::HistoryView;
use super::outline::LineCitation;
use super::paper_index::PaperIndex;
use super::quiz::{Quiz, QuizState};
use super::story::Role;
use super::wording::{Piece, pieces};
use super::{Detail, Player, Position};
use crate::algorithms::{Params, Settings};
use crate::language::ProgramError;
use crate::lessons::{Gauge, Slider, place};
use crate::machine::{ArrayId, Cost, Cycle, Flaw, Model};
use crate::prose::{agree, list};

/// The same throughout a run.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct About {
    takes_tree: bool,
    takes_graph: bool,
    flips_coins: bool,
    algorithm: &'static str,
    title: &'static str,
    model: &'static str,
    /// A program has no sets of parameters.
    params: Option<&'static str>,
    settings: Vec<String>,
    /// What the paper's constants would be for this graph.
    paper_settings: Settings,
    /// The algorithm's flaws, and the one that this run has.
    flaws: &'static [Flaw],
    flaw: Option<Flaw>,
    /// Whether its settings name a flaw, if only to switch it off again.
    names_flaw: bool,
    /// The title of the algorithm's own model, if the run is on another.
    own_model: Option<&'static str>,
    views: Vec<&'static str>,
    tabs: Vec<Tab>,
    /// The lines of "Jump to…".
    pub(super) moments: Vec<String>,
    /// One for each line of pseudocode.
    citations: Vec<Option<LineCitation>>,
    steps: usize,
    time: u64,
    /// Of the whole run.
    cost: Cost,
    conflicts: usize,
    program_warnings: Vec<ProgramError>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub step: usize,
    pub at_start: bool,
    pub at_end: bool,
    pub at_break: bool,
    pub quiz: Option<QuizState>,
    pub score: Option<Score>,
    pub detail: Detail,
    /// Where the reader is, in words.
    pub path: Vec<String>,
    pub skipped: Option<String>,
    /// Whether Next has passed over explanations that could be shown.
    pub can_unfold: bool,
    /// What happened and why, as plain text and then piece by piece.
    pub narration: String,
    pub what: Vec<Piece>,
    pub because: Vec<Piece>,
    /// Whether the second sentence is the reason for the first.
    pub is_reason: bool,
    /// Which explanation this is, and how many there are.
    pub explanation: Option<[usize; 2]>,
    pub code: Vec<String>,
    /// If one step is on show, its body.
    pub step_code: Option<CodeView>,
    pub gauge: Option<Gauge>,
    pub line: Option<usize>,
    pub why: String,
    pub cost: Cost,
    pub conflicts: usize,
    /// At a conflict, the name and the title of the weakest model that allows the step.
    pub model_to_go_on: Option<[&'static str; 2]>,
    pub tab: Tab,
    /// While its tab is open.
    pub paper: Option<PaperIndex>,
    /// Whether something on show is still being computed.
    pub has_work: bool,
    /// Whether the sentences and the stage answer the reader's question.
    pub is_answer: bool,
    /// Of the edge or vertex that the reader has clicked.
    pub history: Option<HistoryView>,
    pub view: usize,
    pub pinned: bool,
    pub is_whole_run: bool,
    /// The view's slider, and where it stands.
    pub slider: Option<(Slider, usize)>,
    /// Says which step the memory panel shows.
    pub memory_caption: String,
    /// Whether it is only a strip, and what the strip's arrays mean.
    pub is_strip: bool,
    pub meanings: Option<String>,
    pub can_replay: bool,
    pub cycles: Vec<String>,
    pub cycle: Option<usize>,
    pub lanes: Vec<String>,
    pub lane: usize,
    /// About the selected cell or, in the story, the followed processor's accesses.
    pub inspection: Option<String>,
    pub has_cell: bool,
    /// What the reader has chosen to follow.
    pub follow: Option<String>,
    pub drafting: bool,
    /// The edges of the tree that is being drafted, once they span the graph.
    pub draft: Option<Vec<usize>>,
}

impl Player {
    pub fn about(&self) -> About {
        let job = &self.recording.job;
        let source = job.script.as_ref().map(|script| &script.source);
        let takes_graph = source.is_none_or(|it| it.uses_graph());
        About {
            takes_tree: job.names.graph.tree.is_some(),
            takes_graph,
            flips_coins: source
                .map_or(job.algorithm.flips_coins, |it| it.uses_seed() || job.run.model == Model::CrcwArbitrary),
            algorithm: job.algorithm.name,
            title: self.recording.lesson.title,
            model: job.run.model.name(),
            params: source.is_none().then_some(job.request.params.name()),
            settings: if source.is_some() && takes_graph { Vec::new() } else { job.settings.assignments() },
            paper_settings: Settings::defaults(job.algorithm.settings, Params::Paper, (job.graph.n(), job.graph.m())),
            flaws: job.algorithm.flaws,
            flaw: job.flaw,
            names_flaw: job.request.settings.iter().any(|assignment| assignment.starts_with("flaw=")),
            own_model: Some((job.algorithm.model)(&job.settings)).filter(|&it| it != job.run.model).map(Model::title),
            views: self.recording.lesson.view_titles(),
            tabs: self.tabs(),
            moments: self.notable_moments().into_iter().map(|it| it.label).collect(),
            citations: self.citations(),
            steps: self.steps(),
            time: job.run.cost.time,
            cost: job.run.cost,
            conflicts: job.conflicts(),
            program_warnings: job.script.as_ref().map(|script| script.warnings.clone()).unwrap_or_default(),
        }
    }

    pub fn frame(&self) -> Frame {
        let job = &self.recording.job;
        let trace = &self.recording.trace;
        let snapshot = &self.snapshot;
        let (position, activity) = (self.position(), &snapshot.activity);
        let at_end = position.done == self.steps();
        let cycles = activity
            .step
            .filter(|_| activity.strip.is_none())
            .map(|step| self.recording.cycles(step))
            .unwrap_or_default();
        let cycle_name = |cycle: &Cycle| match cycle {
            Cycle::Read(nth) => format!("read {}", nth + 1),
            Cycle::Write(nth) => format!("write {}", nth + 1),
        };
        let parts = activity.step.map_or(&[][..], |step| &trace.step(step).parts);
        let lane_name = |lane| self.lane_name(activity.step.unwrap_or(0), lane);
        let cost_so_far = position.done.checked_sub(1).map(|step| trace.steps[step].cost).unwrap_or_default();
        let code = activity.strip.is_none().then(|| StepCode::of(&self.recording, activity, self.namer())).flatten();
        let (caption, explanation) = (self.caption(code.as_ref()), snapshot.explanation.as_ref());
        let told = explanation.filter(|_| caption.is_none());
        let Caption { what, more } = caption.unwrap_or_default();
        let is_strip = activity.strip.is_some();
        let meanings: Vec<String> = activity.rows.iter().map(|row| self.meaning(row.array)).collect();
        let stop = self.story.stops.binary_search(&position.done).ok().filter(|_| self.detail == Detail::Story);
        let score = self.exercise.as_ref().map(Exercise::score);
        let has_moves_left = self.is_exercising() && score.is_some_and(|it| it.made < it.moves);
        Frame {
            step: position.done,
            at_start: self.trail.is_empty()
                && (position <= Position::after(self.range.start) || self.is_at_start_of_replay()),
            at_end: position.done >= self.range.end && !has_moves_left,
            at_break: self.breakpoint_here().is_some(),
            quiz: self.quiz.as_ref().map(Quiz::state),
            score,
            detail: self.detail,
            path: if snapshot.position.shown().is_some() {
                place::of(job, snapshot.span)
            } else {
                vec!["The input".into()]
            },
            skipped: self.state_of_idle_process().or_else(|| self.skipped()).filter(|_| !self.is_exercising()),
            can_unfold: !self.is_exercising() && self.passed_over().any(|segment| segment.role == Role::Routine),
            narration: told.map_or(
                format!("{} {more}", String::from_iter(what.iter().map(|it| &*it.text))).trim_end().into(),
                super::wording::plain,
            ),
            what: told.map_or(what, |it| pieces(it, &it.what, 0)),
            because: match told {
                Some(it) => pieces(it, &it.why, it.what.mentions().count()),
                None => Vec::from_iter((!more.is_empty()).then(|| Piece::words(more))),
            },
            is_reason: told.is_some(),
            explanation: stop
                .filter(|_| self.range == (0..self.steps()) && !self.is_exercising() && snapshot.answer.is_none())
                .map(|nth| [nth, self.story.stops.len() - 1]),
            code: self.code(),
            step_code: code.and_then(|code| self.code_view(&code)),
            gauge: (self.recording.lesson.gauge)(&self.context(snapshot)),
            line: self.breakpoint_here().map(|line| line - 1).or(snapshot.line),
            why: self.general_reason(),
            cost: if at_end { job.run.cost } else { cost_so_far },
            conflicts: if at_end { job.conflicts() } else { 0 },
            model_to_go_on: at_end.then(|| self.recording.model_to_go_on()).flatten().map(|it| [it.name(), it.title()]),
            tab: self.tab,
            paper: (self.tab == Tab::Paper).then(|| self.paper_index()),
            has_work: self.has_work(),
            is_answer: snapshot.answer.is_some(),
            history: self.history_view(),
            view: self.view_at(snapshot),
            pinned: self.pinned.is_some(),
            is_whole_run: self.shows_whole_run(),
            slider: self.recording.lesson.view(self.view_at(snapshot)).slider.map(|slider| (slider, self.slider_stop)),
            memory_caption: match (activity.step, self.step_caption()) {
                (Some(_), Some(caption)) if is_strip => match snapshot.segment.as_ref().map(|it| it.0.steps.len()) {
                    Some(steps @ 2..) => format!("One of its {steps} steps: {caption}"),
                    _ => caption.into(),
                },
                (Some(step), _) => format!("Machine step {}", step + 1),
                (None, _) if self.quiz.is_some() || snapshot.answer.is_some() => String::new(),
                (None, _) if position.done == 0 => "The input, as the machine holds it.".into(),
                (None, _) if activity.rows.is_empty() => "No cell that lasts has changed.".into(),
                (None, _) => String::new(),
            },
            is_strip,
            meanings: is_strip.then(|| meanings.join("  ·  ")),
            can_replay: snapshot.segment.is_some() && self.quiz.is_none(),

            cycle: cycles.iter().position(|&cycle| Some(cycle) == activity.cycle),
            cycles: cycles.iter().map(cycle_name).collect(),
            lanes: (0..parts.len()).filter(|_| parts.len() > 1 && !is_strip).map(lane_name).collect(),
            lane: activity.lane,
            inspection: self.selection_in_words().or_else(|| self.followed_in_story()),
            has_cell: self.selected.is_some(),
            follow: self.follow(),
            drafting: self.draft.is_some(),
            draft: self.draft.as_ref().and_then(|draft| draft.edges(&job.graph).ok()),
        }
    }

    /// As attributes, links and traces have it.
    pub fn path(&self, span: usize) -> Vec<String> {
        let outline = &self.recording.job.run.outline;
        outline.path(span).into_iter().map(|span| outline.spans[span].to_string()).collect()
    }

    /// The same as a reader sees it.
    pub(super) fn path_in_words(&self, span: usize) -> String {
        place::of(&self.recording.job, span).join(" › ")
    }

    pub(super) fn meaning(&self, array: ArrayId) -> String {
        let array = self.recording.job.run.outline.arrays[array];
        format!("{}: {}", array.name, array.meaning)
    }

    /// Names the whole rounds and the like in which nothing has happened since the last explanation.
    fn skipped(&self) -> Option<String> {
        let outline = &self.recording.job.run.outline;
        let (segment, _) = self.snapshot.segment.as_ref()?;
        if let Some(picked) = self.picked.filter(|&it| self.process().is_none() && self.snapshot.lighting.is_dim(it)) {
            return Some(format!("The {} has no such part here.", self.recording.job.names.entity(picked)));
        }
        if self.passed_over().any(|it| self.has_gone_wrong(it)) {
            return Some("The run has gone on from its wrong move.".into());
        }
        let routine = self.passed_over().filter(|it| it.role == Role::Routine).count();
        if routine > 0 {
            let explanations = agree(routine, "scene", "scenes");
            return (segment.role != Role::Fold)
                .then(|| format!("Passed over {routine} {explanations} with nothing new."));
        }
        let skipped: Vec<_> = self.passed_over().collect();
        let stretch = skipped.first()?.steps.start..skipped.last()?.steps.end;
        let is_idle_round = |&span: &usize| {
            let span = &outline.spans[span];
            span.number.is_some() && stretch.start <= span.steps.start && span.steps.end <= stretch.end
        };
        let mut idle: Vec<usize> =
            skipped.iter().filter_map(|it| outline.path(it.span).into_iter().find(is_idle_round)).collect();
        idle.dedup();
        let names = list(idle.iter().map(|&span| place::name(&self.recording.job, span)), 2);
        (!idle.is_empty()).then(|| format!("Skipped {names}: nothing changes."))
    }

    fn code_view(&self, code: &StepCode) -> Option<CodeView> {
        let activity = &self.snapshot.activity;

        let view =
            code.view(&self.recording, activity, self.namer(), activity.cycle.filter(|_| self.shows_one_cycle()))?;
        // The reason would give away a question's answer, and in a conflict it has failed.
        let reason = view
            .reason
            .clone()
            .filter(|_| self.quiz.is_none() && !self.recording.is_faulty(activity.step.unwrap_or(0)));
        Some(CodeView { reason, absence: self.absence(), ..view })
    }

    fn followed_in_story(&self) -> Option<String> {
        let activity = &self.snapshot.activity;
        let name = self.follow().filter(|_| activity.strip.is_some())?;
        Some(match activity.followed.map(|id| self.tell_accesses(activity.accesses_of(id), "  ·  ")) {
            None => format!("{name} has no processor in this step."),
            Some(told) if told.is_empty() => format!("{name} makes no access in this step."),
            Some(told) => format!("Processor {name}: {told}"),
        })
    }
}
