//! Chong–Han–Lam's processes, each of which has a lane while it is at work. The reader can pick one to watch.

use super::{Player, Position};
use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::graph::EntityId;
use crate::lessons::A_PROCESS;
use crate::machine::SpanId;
use crate::prose::quote;

impl Player {
    /// The number of the process that the reader has picked.
    pub fn process(&self) -> Option<usize> {
        self.picked.filter(|it| it.kind == A_PROCESS).map(|it| it.index)
    }

    pub fn set_process(&mut self, number: Option<&str>) -> Result<(), String> {
        let find = |text: &str| {
            let index = text.parse().ok().filter(|&index| self.spans_of_process(index).next().is_some());
            index.ok_or(format!("this run has no process {}", quote(text)))
        };
        let index = number.map(find).transpose()?;
        if index != self.process() {
            self.picked = index.map(|index| EntityId { kind: A_PROCESS, index });
            let position = self.position();
            self.quiz = None;
            self.show(position, self.detail);
        }
        Ok(())
    }

    fn spans_of_process(&self, number: usize) -> impl Iterator<Item = SpanId> + '_ {
        let spans = &self.recording.job.run.outline.spans;
        (0..spans.len()).filter(move |&id| spans[id].title == PROCESS && spans[id].number == Some(number))
    }

    pub(super) fn process_of(&self, span: SpanId) -> Option<usize> {
        self.recording.job.run.view(span).number_of(PROCESS)
    }

    /// The picked process's lane, if it takes a step here.
    pub(super) fn lane_of_process(&self, position: Position) -> Option<usize> {
        let (number, parts) = (self.process()?, &self.recording.trace.step(position.shown()?).parts);
        parts.iter().position(|part| self.process_of(part.span) == Some(number))
    }

    pub(super) fn lane_name(&self, step: usize, lane: usize) -> String {
        let step = self.recording.trace.step(step);
        match step.parts.get(lane).and_then(|part| self.process_of(part.span)) {
            Some(number) => format!("{PROCESS} {number}"),
            None => self.recording.job.run.outline.lane_name(step, lane),
        }
    }

    /// What the picked process is doing, if it takes no step here.
    pub(super) fn state_of_idle_process(&self) -> Option<String> {
        let (number, position) = (self.process()?, self.position());
        let spans = &self.recording.job.run.outline.spans;
        let (starts, ends): (Vec<usize>, Vec<usize>) = self
            .spans_of_process(number)
            .map(|id| (spans[id].steps.start, spans[id].steps.end))
            .filter(|it| it.0 < it.1)
            .unzip();
        let state = match position.shown() {
            _ if self.lane_of_process(position).is_some() => return None,
            Some(now) if ends.iter().all(|&end| end <= now) => "has finished",
            Some(now) if starts.iter().any(|&start| start <= now) => "is waiting for the clock",
            _ => "has not started yet",
        };
        Some(format!("{PROCESS} {number} {state}."))
    }
}
