//! Predicting: before a step is shown, the reader is asked what it will do.

use serde::Serialize;

use super::still::Still;
use super::{Detail, Player, Position};
use crate::lessons::{Answer, KINDS, Question};
use crate::machine::{Access, Model, erew_conflicts};
use crate::primitives::edge_lists::EDGE;
use crate::prose::list;
use crate::scene::color::{CONFLICT, FOCUS, GOOD, WRITE};
use crate::scene::{Color, Focus, Glow, Item, Target};

pub struct Quiz {
    pub question: Question,
    /// Where the reader is. The picture meanwhile is that of the question.
    pub position: Position,
    chosen: Vec<Focus>,
    is_right: Option<bool>,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct QuizState {
    pub kind: &'static str,
    /// Which buttons answer it: "yesNo", "check", or none.
    buttons: Option<&'static str>,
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

/// A vertex is the same answer in every picture of it, whether it can be dragged there or not.
fn as_answer(focus: Focus) -> Focus {
    match focus.target {
        Target::Handle(_) => Focus { target: Target::Thing, ..focus },
        _ => focus,
    }
}

impl Quiz {
    pub fn state(&self) -> QuizState {
        let buttons = match self.question.answer {
            Answer::Yes(_) => Some("yesNo"),
            Answer::All(_) => Some("check"),
            _ => None,
        };
        QuizState {
            kind: self.question.kind,
            buttons: buttons.filter(|_| self.is_right.is_none()),
            is_right: self.is_right,
        }
    }

    pub fn narration(&self) -> String {
        match self.is_right {
            None => self.question.prompt.clone(),
            Some(is_right) => format!("{} {}", if is_right { "Right." } else { "Not quite." }, self.question.reason),
        }
    }

    /// A click on the picture. One on something that cannot be an answer does nothing.
    pub fn click(&mut self, focus: Focus) {
        let focus = as_answer(focus);
        let is_right = match (&self.question.answer, focus.target, focus.thing) {
            _ if self.is_right.is_some() => return,
            (Answer::Edge(edge), Target::Thing, Some(thing)) if thing.kind == EDGE => Some(thing.index == *edge),
            (Answer::Cell(cells), Target::Cell(cell), _) => Some(cells.contains(&cell)),
            (Answer::All(_), Target::Thing, Some(thing)) if thing.kind != EDGE => None,
            _ => return,
        };
        match self.chosen.iter().position(|&other| other == focus) {
            Some(at) => _ = self.chosen.remove(at),
            None => self.chosen.push(focus),
        }
        self.is_right = is_right;
    }

    /// Yes or no, or just "check" for a question with several things to choose.
    pub fn answer(&mut self, yes: bool) {
        self.is_right = self.is_right.or(match &self.question.answer {
            Answer::Yes(truth) => Some(*truth == yes),
            Answer::All(things) => Some(
                things.len() == self.chosen.len()
                    && self.chosen.iter().all(|it| it.thing.is_some_and(|thing| things.contains(&thing))),
            ),
            _ => None,
        });
    }

    /// The colour of the item's halo, if it has a part in the question.
    pub fn mark(&self, item: &Item) -> Option<Color> {
        let is_on_stage = matches!(item.target, Some(Target::Thing | Target::Handle(_)));
        let is_answer = match (&self.question.answer, item.target) {
            (Answer::Cell(cells), Some(Target::Cell(cell))) => cells.contains(&cell),
            (answer, _) => is_on_stage && item.thing.is_some_and(|thing| answer.things().contains(&thing)),
        };
        match (self.is_right, item.focus().is_some_and(|focus| self.chosen.contains(&as_answer(focus)))) {
            (Some(_), _) if is_answer => Some(GOOD),
            (Some(_), true) => Some(CONFLICT),
            (None, true) => Some(WRITE),
            _ => (is_on_stage && item.thing.is_some() && item.thing == self.question.subject).then_some(FOCUS),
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
        let (done, span) = self.next_press();
        let after = (self.detail == Detail::Story).then(|| self.still_at(Position::after(done), Detail::Story, span));
        let after = after.filter(|still| still.passage.as_ref().is_some_and(|(it, _)| !it.changes.is_empty()));
        let step = after.as_ref().and_then(|still| still.passage.as_ref()).map_or(position.done, |(it, _)| it.key_step);
        if step >= self.steps() || self.recording.is_faulty(step) {
            return false;
        }
        let own = after.and_then(|after| {
            let mut before = Still { activity: self.still.activity.clone(), ..after.rewound()? };
            let question = (self.recording.job.lesson.question)(&self.sight(&after), &self.sight(&before))?;
            question.subject.into_iter().for_each(|subject| before.lighting.light(subject, Glow::Named, None));
            Some((question, before, None)).filter(|asked| self.predict.contains(&asked.0.kind))
        });
        let wants = |kind| self.predict.contains(&kind);
        let legal = || (wants("legal") && (step % 2 == 0 || !wants("cell"))).then(|| self.is_it_legal(step));
        let Some((question, still, followed)) =
            own.or_else(legal).or_else(|| wants("cell").then(|| self.which_cell(step))?)
        else {
            return false;
        };
        (self.still, self.followed, self.selected) = (still, followed, None);
        self.quiz = Some(Quiz { question, position, chosen: Vec::new(), is_right: None });
        true
    }

    fn at_cycle(&self, step: usize, cycles: usize, processor: usize) -> Still {
        let lane = self.recording.trace.step(step).locate(processor).map_or(0, |(lane, _)| lane);
        Still::of_step(&self.recording, Position { done: step, cycles }, Detail::Cycles, lane)
    }

    fn which_cell(&self, step: usize) -> Option<(Question, Still, Option<usize>)> {
        let (trace, reads) = (&self.recording.trace, self.recording.trace.steps[step].effect.reads);
        let writes: Vec<Access> =
            trace.accesses(step).into_iter().filter(|access| access.cycle.is_write() && reads > 0).collect();
        let is_afar =
            |write: &&Access| trace.step(step).locate(write.processor).is_some_and(|(_, id)| id != write.cell.index);
        let processor = writes.iter().find(is_afar).or(writes.first())?.processor;
        let still = self.at_cycle(step, reads, processor);
        let (names, own) = (self.sight(&still).namer(), writes.iter().filter(|write| write.processor == processor));
        let (name, caption) =
            (names.processor(trace.step(step), processor), trace.step(step).parts[still.activity.lane].caption);
        let question = Question {
            kind: "cell",
            prompt: format!(
                "{caption} Processor {name} has made its reads, listed under the memory. Click a cell that it will write."
            ),
            subject: None,
            view: None,
            answer: Answer::Cell(own.clone().map(|write| write.cell).collect()),
            reason: format!("Processor {name} sets {}.", list(own.map(|write| self.access_in(names, write)), 4)),
        };
        Some((question, still, Some(processor)))
    }

    fn is_it_legal(&self, step: usize) -> (Question, Still, Option<usize>) {
        let (trace, cycles) = (&self.recording.trace, self.recording.cycles(step));
        let conflict = erew_conflicts(&trace.accesses(step)).into_iter().next();
        let shown = conflict
            .as_ref()
            .and_then(|it| cycles.iter().position(|&cycle| cycle == it.cycle))
            .map_or(cycles.len().max(1), |nth| nth + 1);
        let still = self.at_cycle(step, shown, conflict.as_ref().map_or(0, |it| it.processors[0]));
        let names = self.sight(&still).namer();
        let reason = conflict.as_ref().map_or(
            "In every cycle each wire ends at a cell of its own, so EREW allows the step.".into(),
            |it| {
                let (who, verb) = (
                    it.processors.iter().map(|&id| names.processor(trace.step(step), id)),
                    if it.cycle.is_write() { "write" } else { "read" },
                );
                format!("Processors {} {verb} {} together, which EREW forbids.", list(who, 4), names.cell(it.cell))
            },
        );
        let caption = trace.step(step).parts[still.activity.lane].caption;
        let prompt = format!("{caption} The wires show the cycle that matters most. Would this step be legal on EREW?");
        (
            Question {
                kind: "legal",
                prompt,
                subject: None,
                view: None,
                answer: Answer::Yes(conflict.is_none()),
                reason,
            },
            still,
            None,
        )
    }
}
