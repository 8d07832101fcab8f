//! Cuts a run into scenes of one idea each: the spans that carry out a line of pseudocode.

use std::ops::Range;

use super::Recording;
use crate::machine::{ArrayId, SpanId};
use crate::scene::timeline::Axis;
use crate::sets::distinct;

pub struct Passage {
    pub span: SpanId,
    pub steps: Range<usize>,
    /// The arrays that it changes and that outlive it.
    pub changes: Vec<ArrayId>,
    /// The step that changes most cells of those.
    pub key_step: usize,
}

pub struct Story {
    /// In the order in which they end.
    passages: Vec<Passage>,
    /// The numbers of steps done at which Next stops.
    pub stops: Vec<usize>,
    pub axis: Axis,
}

impl Story {
    pub fn new(recording: &Recording) -> Self {
        let (job, steps) = (&recording.job, recording.trace.steps.len());
        let is_beat = |title| job.lesson.code.iter().any(|line| line.span == title && line.beat.is_some());
        let outline = &job.run.outline;
        // A primitive's span may share its title with a line, so only the outermost counts.
        let outermost =
            |span: SpanId| outline.path(span).into_iter().find(|&id| is_beat(outline.spans[id].title)) == Some(span);
        let beats = (1..outline.spans.len()).filter(|&span| !outline.spans[span].steps.is_empty() && outermost(span));
        let mut passages: Vec<Passage> = beats.map(|span| Passage::new(recording, span)).collect();
        passages.sort_by_key(|passage| passage.steps.end);

        let eventful = passages.iter().filter(|passage| !passage.changes.is_empty());
        let mut stops: Vec<usize> =
            [0].into_iter().chain(eventful.map(|passage| passage.steps.end)).chain([steps]).collect();
        stops.dedup();

        // A one-step idea needs room for its name, so long passages are squeezed, and idle ones more so.
        let mut widths = vec![0.0_f64; steps];
        for passage in &passages {
            let length = passage.steps.len() as f64;
            let room = (1.0 + 0.3 * length.ln()) * if passage.changes.is_empty() { 0.2 } else { 1.0 };
            widths[passage.steps.clone()].iter_mut().for_each(|width| *width = width.max(room / length));
        }
        let axis = Axis::new(widths.into_iter().map(|width| if width > 0.0 { width } else { 0.1 }));
        Self { passages, stops, axis }
    }

    pub fn ending_at(&self, done: usize) -> &[Passage] {
        self.ending_in(done..done + 1)
    }

    /// The idle passages that Next jumps over to get here.
    pub fn skipped_before(&self, done: usize) -> impl Iterator<Item = &Passage> {
        let from = self.stops.binary_search(&done).ok().and_then(|at| self.stops.get(at.checked_sub(1)?));
        self.ending_in(from.map_or(done, |from| from + 1)..done).iter()
    }

    fn ending_in(&self, range: Range<usize>) -> &[Passage] {
        let before = |done| self.passages.partition_point(|passage| passage.steps.end < done);
        &self.passages[before(range.start)..before(range.end)]
    }
}

impl Passage {
    fn new(Recording { job, trace }: &Recording, span: SpanId) -> Self {
        let outline = &job.run.outline;
        let steps = outline.spans[span].steps.clone();
        let lasting = |step: usize| {
            let own = trace.steps[step].effect.written.iter().filter(|write| outline.is_within(write.span, span));
            own.filter(|write| write.changed > 0 && !outline.is_within(outline.arrays[write.array].owner, span))
        };
        let changes = distinct(steps.clone().flat_map(lasting).map(|write| write.array));
        let key_step = steps.clone().max_by_key(|&step| lasting(step).map(|write| write.changed).sum::<usize>());
        Self { span, key_step: key_step.unwrap_or(steps.start), steps, changes }
    }
}
