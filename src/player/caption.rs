//! Single steps and cycles, told from their accesses.

use std::collections::HashMap;

use super::{Detail, Player};
use crate::graph::Namer;
use crate::machine::{Access, Cycle};
use crate::prose::{agree, count, list};

impl Player {
    /// What stands in the place of an explanation, if the reader is being asked something or no explanation ends here.
    pub(super) fn caption(&self) -> Option<String> {
        let job = &self.recording.job;
        let done = self.position().done;
        let of_exercise = self.exercise.as_ref().and_then(|it| it.caption(done == 0, done == self.steps()));
        match (&self.quiz, &self.draft, self.snapshot.position.shown()) {
            (Some(quiz), ..) => Some(quiz.narration()),
            _ if of_exercise.is_some() => of_exercise,
            (_, Some(draft), _) => Some(draft.narration(&job.graph)),
            _ if self.snapshot.explanation.is_some() => None,
            (.., None) => Some(match (&job.fault, &job.script) {
                (Some(fault), _) => fault.announcement(),
                (_, Some(_)) => "This program takes no step. A pardo takes one, and so does setting a cell.".into(),
                _ => "This graph gives the machine nothing to do.".into(),
            }),
            (.., Some(step)) => {
                Some(match job.fault.as_ref().filter(|_| self.snapshot.position.done == self.steps()) {
                    Some(fault) => fault.announcement(),
                    None if self.detail == Detail::Cycles => self.tell_cycle(step),
                    None => self.tell_step(step),
                })
            }
        }
    }

    pub(super) fn step_caption(&self) -> Option<&'static str> {
        let activity = &self.snapshot.activity;
        Some(self.recording.trace.step(activity.step?).parts.get(activity.lane)?.caption)
    }

    fn tell_step(&self, step: usize) -> String {
        let activity = &self.snapshot.activity;
        let caption = self.step_caption().unwrap_or_default();
        let writes = || activity.accesses.iter().filter(|access| access.cycle.is_write());
        let changes =
            |access: &&Access| activity.rows.iter().any(|row| row.old.cell(access.cell) != row.new.cell(access.cell));
        let followed = writes().find(|access| Some(access.processor) == self.followed);
        let Some(example) = followed.or_else(|| writes().find(changes)) else {
            return format!("{caption} Here that changes no cell.");
        };
        let writers = writes().filter(|access| access.cycle == Cycle::Write(0)).count();
        let own = writes().filter(|access| access.processor == example.processor).map(|access| self.access(access));
        format!(
            "{caption} Of {}, {writers} {}: {} sets {}.",
            count(activity.processors.len, "processor"),
            agree(writers, "writes", "write"),
            self.processor_name(step, example.processor),
            list(own, 3),
        )
    }

    fn tell_cycle(&self, step: usize) -> String {
        let (activity, job) = (&self.snapshot.activity, &self.recording.job);
        let accesses: Vec<&Access> =
            activity.accesses.iter().filter(|access| Some(access.cycle) == activity.cycle).collect();
        let (Some(cycle), Some(last)) = (activity.cycle, accesses.last()) else {
            return "No processor of this lane touches memory in this cycle.".into();
        };
        let effect = &self.recording.trace.steps[step].effect;
        let (title, verb) = match cycle {
            Cycle::Read(nth) => (format!("Read cycle {} of {}", nth + 1, effect.reads), "reads"),
            Cycle::Write(nth) => (format!("Write cycle {} of {}", nth + 1, effect.writes), "sets"),
        };
        let mut crowds = HashMap::new();
        accesses.iter().for_each(|access| *crowds.entry(access.cell).or_insert(0) += 1);
        let sharing = match crowds.into_iter().max_by_key(|&(cell, crowd)| (crowd, cell)) {
            Some((cell, crowd)) if crowd > 1 => {
                format!(
                    "{crowd} processors meet at {}, which {} allows.",
                    self.namer().cell(cell),
                    job.run.model.title()
                )
            }
            _ if accesses.len() == 1 => "It is the only one at work, so nothing can conflict.".into(),
            _ => format!("The {} wires end at {0} different cells, so there is no conflict.", accesses.len()),
        };
        let followed = accesses.iter().find(|access| Some(access.processor) == self.followed);
        let example = followed.or(accesses.first()).unwrap_or(last);
        format!(
            "{title}: processor {} {verb} {}. {sharing}",
            self.processor_name(step, example.processor),
            self.access(example)
        )
    }

    /// Every access of the step in the memory panel, processor by processor.
    pub fn accesses_in_words(&self) -> Vec<String> {
        let (activity, Some(step)) = (&self.snapshot.activity, self.snapshot.activity.step) else { return Vec::new() };
        let tell = |own: &[Access]| {
            format!("Processor {}: {}.", self.processor_name(step, own[0].processor), self.tell_accesses(own, "; "))
        };
        activity.accesses.chunk_by(|a, b| a.processor == b.processor).map(tell).collect()
    }

    pub(super) fn tell_accesses<'a>(&self, accesses: impl IntoIterator<Item = &'a Access>, between: &str) -> String {
        let tell = |access: &Access| {
            format!("{} {}", if access.cycle.is_write() { "set" } else { "read" }, self.access(access))
        };
        accesses.into_iter().map(tell).collect::<Vec<_>>().join(between)
    }

    pub(super) fn processor_name(&self, step: usize, id: usize) -> String {
        self.namer().processor(self.recording.trace.step(step), id)
    }

    /// "parent[A] = B" for a read, "parent[A] to B" for a write.
    pub(super) fn access(&self, access: &Access) -> String {
        self.access_in(self.namer(), access)
    }

    pub(super) fn access_in(&self, names: Namer, access: &Access) -> String {
        let outline = &self.recording.job.run.outline;
        let value = names.value(outline.arrays[access.cell.array].holds, access.value);
        let value = if value == "–" { "none" } else { &value };
        format!("{} {} {value}", names.cell(access.cell), if access.cycle.is_write() { "to" } else { "=" })
    }
}
