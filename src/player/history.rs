//! The history of the edge or vertex that the reader has clicked, and the answer at each of its moments.

use serde::Serialize;

use super::asking::{Inquiry, Tab};
use super::{Detail, Player, Position};
use crate::algorithms::history::Log;
use crate::explanation::Answer;
use crate::graph::{EntityId, Names};
use crate::job::Job;
use crate::lessons::history::History;
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};
use crate::prose::{count, quote};

/// A millisecond or so.
const WORK_PER_SLICE: u64 = 100_000;

/// A recording has no log. The first question runs the job once more, and that log answers all later ones.
#[derive(Default)]
pub enum LogState {
    #[default]
    Unasked,
    Running(Box<Job>),
    Ready(Log),
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct HistoryView {
    /// Such as "Why A–B (3)?".
    pub question: String,
    /// Whether to offer that question beside the sentences.
    pub is_offered: bool,
    pub title: String,
    /// Empty while the History tab is closed, or the log is not ready.
    pub moments: Vec<MomentView>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MomentView {
    pub place: String,
    pub text: String,
    /// Whether it settles the edge.
    pub is_deciding: bool,
    pub is_shown: bool,
}

/// As for `highlight`, where an arc stands for its edge. `edge 7` and `vertex 7` name what that cannot.
fn find_subject(names: &Names, name: &str) -> Option<EntityId> {
    let by_id = || name.strip_prefix("edge ")?.parse().ok().filter(|&id| id < names.graph.m()).map(EntityId::edge);
    let vertex = || names.find(name.strip_prefix("vertex ")?).filter(|it| it.kind == VERTEX);
    as_subject(names, names.find(name).or_else(by_id).or_else(vertex)?)
}

fn as_subject(names: &Names, entity: EntityId) -> Option<EntityId> {
    match entity.kind {
        VERTEX => (entity.index < names.graph.n()).then_some(entity),
        EDGE => (entity.index < names.graph.m()).then_some(entity),
        ARC => names.arcs.get(entity.index).map(|arc| EntityId::edge(arc.edge)),
        _ => None,
    }
}

/// Parallel edges of one weight have one name, so all but the first go by their ids.
fn name_in_links(names: &Names, subject: EntityId) -> String {
    let name = Some(names.exact_name(subject)).filter(|name| find_subject(names, name) == Some(subject));
    name.unwrap_or_else(|| {
        if subject.kind == EDGE { format!("edge {}", subject.index) } else { names.exact_name(subject) }
    })
}

impl Player {
    pub(super) fn keeps_history(&self) -> bool {
        self.recording.job.algorithm.history.is_some()
    }

    /// The one whose moment is on show, or else the one that the reader has clicked.
    fn history_subject(&self) -> Option<EntityId> {
        let followed = self.followed.and_then(|it| it.entity);
        let asked = self.asked_history().map(|(subject, _)| subject);
        self.first_subject(&[asked, followed.filter(|_| self.detail != Detail::Story), self.picked, followed])
    }

    /// An exercise gives nothing away.
    fn first_subject(&self, entities: &[Option<EntityId>]) -> Option<EntityId> {
        let subject = entities.iter().find_map(|&entity| as_subject(&self.recording.job.names, entity?));
        subject.filter(|_| self.keeps_history() && !self.is_exercising())
    }

    fn asked_history(&self) -> Option<(EntityId, Option<usize>)> {
        if let Some(Inquiry::History { subject, moment }) = self.inquiry { Some((subject, moment)) } else { None }
    }

    pub(super) fn needs_log(&self) -> bool {
        let is_wanted = self.asked_history().is_some() || self.tab == Tab::History && self.history_subject().is_some();
        is_wanted && !matches!(self.log, LogState::Ready(_))
    }

    pub(super) fn work_on_log(&mut self) {
        if !self.needs_log() {
            return;
        }
        match &mut self.log {
            LogState::Ready(_) => {}
            LogState::Running(job) => {
                let enough = job.run.cost.work + WORK_PER_SLICE;
                while job.run.cost.work < enough {
                    if job.advance().is_none() {
                        self.log = LogState::Ready(job.history.take().unwrap_or_default());
                        return;
                    }
                }
            }
            LogState::Unasked => {
                let Job { request, graph, .. } = &self.recording.job;
                let mut job = Job::new(request, graph.clone()).expect("the same job has been recorded");
                job.history = Some(Log::new(&job.names.graph, None));
                self.log = LogState::Running(Box::new(job));
            }
        }
    }

    pub(super) fn history_of(&self, subject: EntityId) -> Option<History> {
        if let LogState::Ready(log) = &self.log { Some(History::of(subject, &self.recording.job, log)) } else { None }
    }

    /// The main moment stands in for one that other weights have taken out of the run.
    pub(super) fn history_answer(&self, subject: EntityId, moment: Option<usize>) -> Option<Answer> {
        let History { mut moments, main } = self.history_of(subject)?;
        let mut answer = moments.swap_remove(moment.filter(|&nth| nth < moments.len()).unwrap_or(main));
        // The memory strip has the arrays that the story shows there.
        let scene = self.snapshot_at(Position::after(answer.steps_done), Detail::Story, Some(answer.span));
        answer.explanation.arrays = scene.explanation.map(|it| it.arrays).unwrap_or_default();
        Some(answer)
    }

    /// Opens a moment, or else the main one, of what is `pointed` at or else clicked. The story then follows that thing.
    pub(super) fn open_moment(&mut self, pointed: Option<EntityId>, moment: Option<usize>) -> Result<(), &'static str> {
        let subject = self.first_subject(&[pointed]).or(self.history_subject()).ok_or(match self.keeps_history() {
            _ if self.is_exercising() => "An exercise gives no answers away. Finish it first.",
            true => "Click an edge or a vertex first.",
            false => "This run keeps no history of its edges and vertices.",
        })?;
        self.ask_history(subject, moment);
        Ok(())
    }

    fn ask_history(&mut self, subject: EntityId, moment: Option<usize>) {
        // The deciding moment is asked for as such, since it may be another one after a change of weights.
        let moment = moment.filter(|&nth| self.history_of(subject).is_none_or(|it| it.main != nth));
        (self.picked, self.tab) = (Some(subject), Tab::History);
        self.inquire(Some(Inquiry::History { subject, moment }));
    }

    /// While one thing's moment is on show, a click on another asks about that one. Says whether it did.
    pub(super) fn ask_about_click(&mut self, entity: Option<EntityId>) -> bool {
        let is_over = self.position().done == self.steps() && self.detail == Detail::Story && self.inquiry.is_none();
        match (self.asked_history(), self.first_subject(&[entity])) {
            (Some(_), Some(subject)) => self.ask_history(subject, None),
            (Some(_), None) => {}
            // Once the run is over there is no scene to retell.
            (None, Some(_)) if is_over && self.tab == Tab::Outline && self.range == (0..self.steps()) => {
                self.tab = Tab::History;
                return false;
            }
            (None, _) => return false,
        }
        true
    }

    pub(super) fn history_view(&self) -> Option<HistoryView> {
        let (subject, names) = (self.history_subject()?, &self.recording.job.names);
        let asked = self.asked_history().map(|(_, moment)| moment);
        let mut moments = Vec::new();
        if let Some(History { moments: all, main }) =
            (self.tab == Tab::History).then(|| self.history_of(subject)).flatten()
        {
            let end = self.recording.job.run.outline.span_ending_at(self.steps());
            let shown = asked.map(|moment| moment.filter(|&nth| nth < all.len()).unwrap_or(main));
            moments.extend(all.iter().enumerate().map(|(nth, answer)| MomentView {
                place: if answer.span == end { "The end".into() } else { self.path_in_words(answer.span) },
                text: answer.explanation.what.to_string(),
                is_deciding: nth == main && subject.kind == EDGE,
                is_shown: shown == Some(nth),
            }));
        }
        Some(HistoryView {
            question: match subject.kind {
                EDGE => format!("Why {}?", names.weighted_edge(subject.index)),
                _ => format!("What becomes of {}?", names.vertex(subject.index)),
            },
            is_offered: asked.is_none() && self.quiz.is_none() && self.range == (0..self.steps()),
            title: format!("The history of {}", names.entity(subject)),
            moments,
        })
    }

    /// The attributes `why`, `moment` and `history`. The last names a history that is listed, with no moment on show.
    pub fn history_attributes(&self) -> [Option<String>; 3] {
        let name = self.history_subject().map(|subject| name_in_links(&self.recording.job.names, subject));
        match self.asked_history() {
            Some((_, moment)) => [name, moment.map(|nth| (nth + 1).to_string()), None],
            None => [None, None, name.filter(|_| self.tab == Tab::History)],
        }
    }

    fn named_subject(&self, name: &str) -> Result<EntityId, String> {
        let Job { algorithm, script, names, .. } = &self.recording.job;
        match find_subject(names, name) {
            _ if !self.keeps_history() => {
                let run = if script.is_some() { "a program" } else { algorithm.name };
                Err(format!("{run} keeps no history of its edges and vertices"))
            }
            _ if self.is_exercising() => Err("an exercise shows no history".into()),
            Some(subject) => Ok(subject),
            None if name.starts_with("edge ") => {
                let edges = count(names.graph.m(), "edge");
                Err(format!("there is no {}: the graph has {edges}, with ids from 0", quote(name)))
            }
            None => Err(format!("the graph has no edge or vertex {}", quote(name))),
        }
    }

    pub fn set_why(&mut self, name: Option<&str>) -> Result<(), String> {
        match name {
            Some(name) => self.ask_history(self.named_subject(name)?, None),
            None if self.asked_history().is_some() => self.inquire(None),
            None => {}
        }
        Ok(())
    }

    /// Which moment of the open history is on show, from 1.
    pub fn set_moment(&mut self, number: Option<&str>) -> Result<(), String> {
        let read = |text: &str| {
            let nth = text.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            nth.ok_or(format!("a moment is a number from 1, not {}", quote(text)))
        };
        let moment = number.map(read).transpose()?;
        if let Some((subject, _)) = self.asked_history() {
            self.ask_history(subject, moment);
        }
        Ok(())
    }

    pub fn set_history(&mut self, name: Option<&str>) -> Result<(), String> {
        if let Some(subject) = name.map(|name| self.named_subject(name)).transpose()? {
            (self.picked, self.tab) = (Some(subject), Tab::History);
            if self.quiz.is_none() {
                self.inquiry.take_if(|it| matches!(it, Inquiry::History { .. }));
                self.show(self.position(), self.detail);
            }
        }
        Ok(())
    }
}
