//! What the story shows when a clock has stopped the run between two of its scenes.

use super::snapshot::Snapshot;
use super::story::Role;
use super::{Detail, Player};
use crate::algorithms::chong_han_lam::team::CLOCK;
use crate::explanation::{Explanation, given, say};
use crate::machine::SpanId;
use crate::prose::{count, grouped, list};

impl Player {
    /// In place of a snapshot that has no scene to tell: which line of pseudocode the machine is busy with.
    pub(super) fn busy_instead_of(&self, snapshot: &Snapshot) -> Option<Snapshot> {
        let (recording, done) = (&self.recording, snapshot.position.done);
        let has_scene = snapshot.segment.as_ref().is_some_and(|(segment, _)| segment.role != Role::Idle);
        if self.detail != Detail::Story || has_scene || done == self.steps() {
            return None;
        }
        let step = done.checked_sub(1)?;
        let (parts, spans) = (&recording.trace.step(step).parts, &recording.job.run.outline.spans);
        let at_work: Vec<SpanId> = parts.iter().map(|part| part.span).filter(|&it| spans[it].title != CLOCK).collect();
        let inner = at_work.first().copied().or(parts.first().map(|part| part.span))?;
        let moment = Snapshot::at_rest(recording, done, inner);
        let segment = self.segment_around(step, inner);
        if at_work.is_empty() && segment.is_none() {
            let what = "All the [processes|process] are waiting for the clock.";
            let why = "each step of a phase has a fixed place in its [superstep], and none is due just now.";
            return Some(self.telling(moment, Some(Explanation::new(what, why))));
        }

        let span = segment.map_or(inner, |segment| segment.span);
        let task = match moment.line {
            Some(line) => given(self.code_at(&moment)[line].trim()),
            None => given(self.path_in_words(inner)),
        };
        let what = match self.process_of(span) {
            None => say!("The machine is busy with “{task}”.", task),
            Some(number) => {
                let others = at_work.iter().skip(1).filter_map(|&it| Some(format!("Process {}", self.process_of(it)?)));
                let others = (at_work.len() > 1).then(|| list(others, 3));
                say!(
                    "Process {number} is busy with “{task}”.{others}",
                    number = given(number),
                    task,
                    others = others.map(|it| say!(" Also at work: {others}.", others = given(it))),
                )
            }
        };
        let steps = &spans[span].steps;
        let length = given(count(steps.len(), "machine step"));
        let end = given(grouped(recording.trace.steps[steps.end - 1].cost.time));
        let is_idle = segment.is_some_and(|it| it.role == Role::Idle && !self.has_gone_wrong(it));
        let why = match is_idle && steps.end < self.steps() {
            true => say!(
                "the program runs that line even where, as here, nothing worth telling comes of it. It lasts {length}, until time {end}.",
                length,
                end
            ),
            false => say!("that line lasts {length}, and its result comes at time {end}.", length, end),
        };
        Some(self.telling(Snapshot { span, ..moment }, Some(Explanation::new(what, why))))
    }
}
