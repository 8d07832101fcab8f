//! A program on its way through a run, and what went wrong with it, in the terms of its text.

use std::cell::RefCell;
use std::rc::Rc;

use super::body::{Log, Watched};
use super::interpreter::Interpreter;
use super::limits;
use super::outline::LINE;
use super::syntax::*;
use super::warnings::list_without_end;
use crate::graph::Graph;
use crate::machine::{
    Conflict, Cycle, Fault, Machine, Model, Outline, Program, Run, SpanId, Step, View, weakest_model,
};

pub struct Script {
    pub source: Rc<Source>,
    log: Rc<RefCell<Log>>,
    /// Those from the text, and those that the run has found so far.
    pub warnings: Vec<ProgramError>,
}

/// The line of the statement that a span is part of.
pub fn line_of(outline: &Outline, span: SpanId) -> Option<usize> {
    outline.ancestors(span).map(|span| &outline.spans[span]).find(|span| span.title == LINE)?.number
}

impl Script {
    pub const MOST_BYTES: usize = 1 << 20;

    pub fn new(text: &str) -> Result<Self, ProgramError> {
        let source = Source::read(text)?;
        Ok(Self { warnings: source.warnings(), source: Rc::new(source), log: Rc::default() })
    }

    /// Called as each span ends. A line gets one such warning, however often it runs.
    pub fn observe(&mut self, view: View) {
        let found = list_without_end(view).filter(|it| self.warnings.iter().all(|known| known.place != it.place));
        self.warnings.extend(found);
    }

    pub fn start(&self, m: Machine, graph: &Graph, n: usize, seed: u64) -> Program {
        Interpreter::start(self.source.clone(), self.log.clone(), m, graph, n.min(limits::PROCESSORS), seed)
    }

    /// The lines that a step carries out, the chief one first. A `pardo`'s own line counts for its first step.
    pub fn lines_of(&self, step: usize) -> Rc<[usize]> {
        self.log.borrow().lines.get(step).cloned().unwrap_or_default()
    }

    /// The first line from this one on that can take a step.
    pub fn stepping_line(&self, from: usize) -> Option<usize> {
        let mut lines = Vec::new();
        for statement in self.source.all().into_iter().filter(|it| it.takes_steps()) {
            statement.visit(&mut |it| lines.extend((!matches!(it.action, Action::For(_))).then_some(it.place.line)));
        }
        lines.into_iter().filter(|&line| line >= from).min()
    }

    /// The line of the latest peek.
    pub fn line_of_peek(&self) -> usize {
        self.log.borrow().line_of_peek
    }

    /// What has stopped the program between two steps, if anything.
    pub fn program_error(&self) -> Option<ProgramError> {
        self.log.borrow().program_error.clone().map(|error| self.source.with_likely_cause(error))
    }

    /// The `pardo`, the call or the lone write that a step comes from.
    pub fn statement_of(&self, outline: &Outline, step: &Step) -> Option<&Statement> {
        let line = line_of(outline, step.parts.first()?.span)?;
        self.source.all().into_iter().find(|it| it.place.line == line)
    }

    /// Where in the text these processors go, while `run_step` runs a step again.
    pub fn watch(&self, processors: &[usize], run_step: impl FnOnce()) -> Vec<Watched> {
        self.log.borrow_mut().watched =
            processors.iter().map(|&processor| Watched { processor, ..Watched::default() }).collect();
        run_step();
        std::mem::take(&mut self.log.borrow_mut().watched)
    }

    /// `message` is the machine's own account of the fault that this step has ended the run with.
    pub fn explain(&self, run: &mut Run, step: &Step, message: &str) -> ProgramError {
        let place = self.statement_of(&run.outline, step).map(|it| it.place).unwrap_or_default();
        match run.fault.clone() {
            Some(Fault::Conflicts(all)) => self.explain_conflict(run, step, &all[0], place, message),
            Some(Fault::Stopped) => {
                self.program_error().unwrap_or(place.error("a sum overflows, or one of the cells is none."))
            }
            _ => place.error(message),
        }
    }

    fn explain_conflict(
        &self,
        run: &mut Run,
        step: &Step,
        conflict: &Conflict,
        place: Place,
        message: &str,
    ) -> ProgramError {
        let model = weakest_model(&run.retry(step));
        let watched = self.watch(&conflict.processors[..2], || _ = run.retry(step));
        let culprit = |it: &Watched| match conflict.cycle {
            Cycle::Read(nth) => it.reads.get(nth).copied(),
            Cycle::Write(_) => it.writes.iter().find(|write| write.0 == conflict.cell).map(|write| write.1),
        };
        let mut culprits = watched.iter().filter_map(|it| {
            let place = culprit(it)?;
            let who = Some(&it.indices).filter(|who| !who.is_empty())?;
            Some((place, who))
        });
        let (account, _rule) = message.split_once(" The rule of").unwrap_or((message, ""));
        let quote = |place| self.source.quote(place).trim_end();
        let (place, detail) = match (culprits.next(), culprits.next()) {
            (Some((place, one)), Some((second, other))) if quote(place) != quote(second) => (
                place,
                format!(" So `{}` for {one} is the same cell as `{}` for {other}.", quote(place), quote(second)),
            ),
            (Some((place, one)), Some((_, other))) if !account.contains(quote(place)) => {
                (place, format!(" So `{}` is the same cell for {one} and for {other}.", quote(place)))
            }
            (first, _) => (first.map_or(place, |it| it.0), String::new()),
        };
        let loss = match model {
            Model::CrcwArbitrary => {
                " Even there, of different values for one cell only one is kept: they do not add up."
            }
            _ => "",
        };
        let (forbids, allows) = (run.model.title(), model.title());
        place.error(format!(
            "{account}{detail} {forbids} forbids this step. The weakest model that allows it is {allows}.{loss}"
        ))
    }
}
