//! Predicting: before a step is shown, the reader is asked what it will do.

use serde::Serialize;

use super::activity::Activity;
use super::snapshot::Snapshot;
use super::story::StorySegment;
use super::{Detail, Player, Position};
use crate::explanation::Explanation;
use crate::graph::{EntityId, Names};
use crate::lessons::{Answer, KINDS, Question};
use crate::machine::{Access, Model, SpanId, erew_conflicts};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};
use crate::prose::list;
use crate::scene::color::{CONFLICT, FOCUS, GOOD, WRITE};
use crate::scene::{Color, Emphasis, Focus, Item, Target};
use crate::sets::distinct;

pub struct Quiz {
    pub question: Question,
    /// Where the reader is. The picture meanwhile is that of the question.
    pub position: Position,
    /// The span that the reader was in.
    pub asked_in: SpanId,
    /// The end and the span of the explanation that it is about.
    pub answered_by: (usize, Option<SpanId>),
    /// The view that the reader has turned to since it was asked.
    pub view: Option<usize>,
    chosen: Vec<Focus>,
    pub is_right: Option<bool>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct QuizState {
    pub kind: &'static str,
    /// The buttons that answer it.
    buttons: Vec<String>,
    pub is_right: Option<bool>,
}

/// The kinds of question that a `predict` attribute asks for. An empty one asks for all that make sense.
pub fn kinds(wanted: &str, model: Model) -> Result<Vec<&'static str>, String> {
    let known = |word: &str| {
        KINDS
            .into_iter()
            .find(|&kind| kind == word)
            .ok_or(format!("there is no question `{word}`; choose from {}", KINDS.join(", ")))
    };
    match wanted.trim() {
        "" => Ok(KINDS.into_iter().filter(|&kind| kind != "legal" || model != Model::Erew).collect()),
        _ => wanted.split_whitespace().map(known).collect(),
    }
}

impl Quiz {
    pub fn state(&self) -> QuizState {
        let buttons = match &self.question.answer {
            _ if self.is_right.is_some() => Vec::new(),
            Answer::Edges(_) | Answer::Nodes { .. } => vec!["Check".into()],
            answer => answer.options(),
        };
        QuizState { kind: self.question.kind, buttons, is_right: self.is_right }
    }

    fn entities(&self) -> Vec<EntityId> {
        self.chosen.iter().filter_map(|focus| focus.entity).collect()
    }

    pub fn narration(&self) -> String {
        let Question { prompt, reason, objections, answer, .. } = &self.question;
        let (chosen, right) = (self.entities(), answer.entities());
        match (self.is_right, answer) {
            (None, _) if chosen.is_empty() => prompt.clone(),
            (None, _) => format!("{prompt} You have chosen {}.", chosen.len()),
            (Some(true), _) => format!("Right. {reason}"),
            (Some(false), Answer::Choice { options, right }) => {
                format!("Not quite. The answer is “{}”. {reason}", options[*right])
            }
            (Some(false), _) => {
                let against = |ours: &[EntityId], theirs: &[EntityId], opening: &str| {
                    let entity = ours.iter().find(|entity| !theirs.contains(entity));
                    let objection = objections.iter().find(|objection| Some(&objection.0) == entity);
                    objection.map_or(String::new(), |objection| format!("{opening}{} ", objection.1))
                };
                format!(
                    "Not quite. {}{}{reason}",
                    against(&chosen, &right, ""),
                    against(&right, &chosen, "You missed one: ")
                )
            }
        }
    }

    /// What a click on this counts as, if it can be an answer: an arc is its edge, and a vertex its component.
    fn as_answer(&self, focus: Focus, names: &Names) -> Option<Focus> {
        let on_stage = focus.entity.filter(|_| matches!(focus.target, Target::Entity | Target::Handle(_)));
        let entity = match (&self.question.answer, on_stage) {
            (Answer::Cell(_), _) => return matches!(focus.target, Target::Cell(_)).then_some(focus),
            (Answer::Edge(_) | Answer::Edges(_), Some(entity)) if entity.kind == EDGE => entity,
            (Answer::Edge(_) | Answer::Edges(_), Some(entity)) if entity.kind == ARC => {
                EntityId::edge(names.arcs.get(entity.index)?.edge)
            }
            (Answer::Nodes { leaders, .. }, Some(entity)) if entity.kind == VERTEX => {
                leaders.get(entity.index).map_or(entity, |&leader| EntityId::vertex(leader))
            }
            (Answer::Nodes { leaders, .. }, Some(entity)) if leaders.is_empty() && entity.kind != EDGE => entity,
            _ => return None,
        };
        Some(Focus { target: Target::Entity, entity: Some(entity) })
    }

    /// A click on the picture. One on something that cannot be an answer does nothing.
    pub fn click(&mut self, focus: Focus, names: &Names) {
        let Some(focus) = self.as_answer(focus, names).filter(|_| self.is_right.is_none()) else { return };
        match self.chosen.iter().position(|&other| other == focus) {
            Some(at) => _ = self.chosen.remove(at),
            None => self.chosen.push(focus),
        }
        if matches!(self.question.answer, Answer::Edge(_) | Answer::Cell(_)) {
            self.is_right = Some(self.is_answer(focus));
        }
    }

    fn is_answer(&self, focus: Focus) -> bool {
        match (&self.question.answer, focus.target) {
            (Answer::Cell(cells), Target::Cell(cell)) => cells.contains(&cell),
            (answer, _) => focus.entity.is_some_and(|entity| answer.entities().contains(&entity)),
        }
    }

    /// By one of its buttons.
    pub fn answer(&mut self, button: usize) {
        self.is_right = self.is_right.or(match &self.question.answer {
            Answer::Yes(truth) => Some(*truth == (button == 0)),
            Answer::Choice { right, .. } => Some(*right == button),
            Answer::Edge(_) | Answer::Cell(_) => None,
            all => Some(all.entities().len() == self.chosen.len() && self.chosen.iter().all(|&it| self.is_answer(it))),
        });
    }

    /// What has been chosen so far stands as the answer.
    pub fn give_up(&mut self) {
        if !self.chosen.is_empty() {
            self.answer(0);
        }
        self.is_right = self.is_right.or(Some(false));
    }

    /// What the halos show, in words that follow a name.
    pub fn remark(&self, focus: Focus, names: &Names) -> &'static str {
        match self.as_answer(focus, names) {
            Some(own) if self.is_right.is_some() && own.entity == focus.entity && self.is_answer(own) => {
                ", a right answer"
            }
            Some(own) if self.chosen.contains(&own) => ", chosen",
            _ => "",
        }
    }

    /// The colour of the item's halo, if it has a part in the question.
    pub fn mark(&self, item: &Item, names: &Names) -> Option<Color> {
        let own = self.as_answer(item.focus()?, names);
        let is_subject = matches!(item.target, Some(Target::Entity | Target::Handle(_)))
            && item.entity.is_some_and(|entity| self.question.subjects.contains(&entity));
        match (self.is_right, own.is_some_and(|own| self.chosen.contains(&own))) {
            (Some(_), _) if own.is_some_and(|own| self.is_answer(own)) => Some(GOOD),
            (Some(_), true) => Some(CONFLICT),
            (None, true) => Some(WRITE),
            _ => is_subject.then_some(FOCUS),
        }
    }
}

impl Player {
    /// Asks about what Next is going to do, if there is anything to ask.
    pub(super) fn pose(&mut self) -> bool {
        let position = self.position();
        if self.predict.is_empty() || position.cycles > 0 {
            return false;
        }
        let next @ (done, span) = self.next_explanation();
        let is_next = |it: &&StorySegment| {
            self.detail == Detail::Story && span.is_none_or(|span| span == it.span) && !it.changes.is_empty()
        };
        let segment = self.story.ending_at(done).iter().rfind(is_next);
        let step = segment.map_or(position.done, |it| it.key_step);
        if step >= self.steps() || self.recording.is_faulty(step) || self.recording.is_idle(step) {
            return false;
        }
        // A round that changes nothing lasting still moves its working pointers.
        let span = self.recording.trace.step(step).parts[0].span;
        if segment.or(self.segment_around(step, span)).is_some_and(|it| it.changes.is_empty()) {
            return false;
        }
        let own = segment.and_then(|it| self.question_on(it, &self.predict));
        let wants = |kind| self.predict.contains(&kind);
        let legal = || (wants("legal") && (step % 2 == 0 || !wants("cell"))).then(|| self.is_it_legal(step));
        let Some((question, snapshot)) = own.or_else(legal).or_else(|| wants("cell").then(|| self.which_cell(step))?)
        else {
            return false;
        };
        self.ask(question, snapshot, position, next);

        true
    }

    pub(super) fn ask(
        &mut self,
        question: Question,
        snapshot: Snapshot,
        position: Position,
        answered_by: (usize, Option<SpanId>),
    ) {
        let asked_in = self.snapshot.span;
        (self.snapshot, self.selected) = (snapshot, None);
        self.quiz =
            Some(Quiz { question, position, asked_in, answered_by, view: None, chosen: Vec::new(), is_right: None });
    }

    /// The lesson's first question of these kinds, with the picture as the segment is about to begin.
    pub(super) fn question_on(&self, segment: &StorySegment, kinds: &[&str]) -> Option<(Question, Snapshot)> {
        let job = &self.recording.job;
        let title = job.run.outline.spans[segment.span].title;
        // Their answers and reasons are those of the sound algorithm.
        let is_asked = segment.repeats == 1 && job.flaw.is_none();
        let mut asks = self.recording.lesson.questions.iter().filter(|ask| ask.0 == title && is_asked).peekable();
        let after = asks.peek().map(|_| self.snapshot_after(segment))?;
        let question = asks.filter_map(|ask| self.tell(&after, ask.1)).find(|it| kinds.contains(&it.kind))?;
        let mut bare = Explanation::default();
        bare.inset = question.inset.clone();
        let mut before = Snapshot {
            activity: Activity { strip: Some(Vec::new()), ..Activity::at_rest(Vec::new(), 0.into()) },
            explanation: Some(bare),
            ..after.rewound()?
        };
        question.subjects.iter().for_each(|&subject| before.lighting.light(subject, Emphasis::Named, None));
        Some((question, before))
    }

    /// With its picture.
    pub(super) fn question_of(&self, segment: &StorySegment, kind: &str) -> Option<(Question, Snapshot)> {
        match kind {
            "cell" => self.which_cell(segment.key_step),
            "legal" => Some(self.is_it_legal(segment.key_step)),
            _ => self.question_on(segment, &[kind]),
        }
    }

    fn at_cycle(&self, step: usize, cycles: usize, processor: usize) -> Snapshot {
        let lane = self.recording.trace.step(step).locate(processor).map_or(0, |(lane, _)| lane);
        let position = Position { done: step, cycles };
        let mut snapshot = Snapshot::of_step(&self.recording, position, lane);
        snapshot.activity.follow(Some(processor), &self.recording, position, Detail::Cycles);
        snapshot
    }

    /// With its reads made, and the arrays that it will write on show.
    fn before_writes(&self, step: usize, processor: usize) -> Snapshot {
        let mut snapshot = self.at_cycle(step, self.recording.trace.steps[step].effect.reads, processor);
        let activity = &mut snapshot.activity;
        let writes = activity.accesses_of(processor).iter().filter(|access| access.cycle.is_write());
        activity.show_arrays(distinct(writes.map(|write| write.cell.array)), &self.recording, false);
        activity.cycle = None;
        snapshot
    }

    /// Shows another cycle of the step that the question is about.  Writes that it asks about stay hidden.
    pub(super) fn look_at_cycle(&mut self, nth: usize) -> Option<()> {
        let (step, processor) = self.snapshot.activity.step.zip(self.snapshot.activity.followed)?;
        let quiz = self.quiz.as_ref()?;
        let is_hidden =
            matches!(quiz.question.answer, Answer::Cell(_)) && nth + 1 >= self.recording.trace.steps[step].effect.reads;
        self.snapshot =
            if is_hidden { self.before_writes(step, processor) } else { self.at_cycle(step, nth + 1, processor) };
        Some(())
    }

    fn which_cell(&self, step: usize) -> Option<(Question, Snapshot)> {
        let trace = &self.recording.trace;
        let reads = self.recording.trace.steps[step].effect.reads;
        let writes: Vec<Access> =
            trace.accesses(step).into_iter().filter(|access| access.cycle.is_write() && reads > 0).collect();
        let is_afar =
            |write: &&Access| trace.step(step).locate(write.processor).is_some_and(|(_, id)| id != write.cell.index);
        let processor = writes.iter().find(is_afar).or(writes.first())?.processor;
        let snapshot = self.before_writes(step, processor);
        let names = self.context(&snapshot).namer();
        let own = writes.iter().filter(|write| write.processor == processor);
        let name = names.processor(trace.step(step), processor);
        let caption = trace.step(step).parts[snapshot.activity.lane].caption;
        let prompt = format!(
            "{caption} Processor {name} has made its reads, which stand beside the code. Click a cell that it will write."
        );
        let answer = Answer::Cell(own.clone().map(|write| write.cell).collect());
        let reason = format!("Processor {name} sets {}.", list(own.map(|write| self.access_in(names, write)), 4));
        let question = Question::new("cell", None, prompt, answer, reason);
        Some((question, snapshot))
    }

    fn is_it_legal(&self, step: usize) -> (Question, Snapshot) {
        let (trace, cycles) = (&self.recording.trace, self.recording.cycles(step));
        let conflict = erew_conflicts(&trace.accesses(step)).into_iter().next();
        let shown = conflict
            .as_ref()
            .and_then(|it| cycles.iter().position(|&cycle| cycle == it.cycle))
            .map_or(cycles.len().max(1), |nth| nth + 1);
        let snapshot = self.at_cycle(step, shown, conflict.as_ref().map_or(0, |it| it.processors[0]));
        let names = self.context(&snapshot).namer();
        let reason = conflict.as_ref().map_or(
            "In every cycle each wire ends at a cell of its own, so EREW allows the step.".into(),
            |it| {
                let who = it.processors.iter().map(|&id| names.processor(trace.step(step), id));
                let verb = if it.cycle.is_write() { "write" } else { "read" };
                format!("Processors {} {verb} {} together, which EREW forbids.", list(who, 4), names.cell(it.cell))
            },
        );
        let caption = trace.step(step).parts[snapshot.activity.lane].caption;
        let prompt = format!("{caption} The wires show the cycle that matters most. Would this step be legal on EREW?");
        (Question::new("legal", None, prompt, Answer::Yes(conflict.is_none()), reason), snapshot)
    }
}
