//! Everything that is on show at one position. It depends on the position alone, however it was reached.

use std::cmp::Reverse;

use super::story::{Passage, Story};
use super::{Detail, Position, Recording};
use crate::machine::{Access, ArrayId, Cell, Cycle, Domain, Memory, Outline, SpanId, View};
use crate::scene::memory_panel::Row;
use crate::sets::distinct;

/// The most rows in the memory panel at Story level, and how many of them arrays that are only read may fill up.
const STORY_ROWS: usize = 6;
const ROOMY_ROWS: usize = 4;

pub struct Still {
    pub position: Position,
    pub span: SpanId,
    /// The line of pseudocode.
    pub line: Option<usize>,
    pub memory: Memory,
    /// If a whole passage is being told: memory before it, and whether it changed anything.
    pub passage: Option<(Memory, bool)>,
    pub activity: Activity,
}

/// One lane of the step in the memory panel.
pub struct Activity {
    pub step: Option<usize>,
    pub lane: usize,
    pub processors: Domain,
    pub first_processor: usize,
    pub anchor: Domain,
    pub accesses: Vec<Access>,
    /// The cycle that has wires.
    pub cycle: Option<Cycle>,
    pub rows: Vec<Row>,
}

impl Still {
    pub fn new(recording: &Recording, story: &Story, position: Position, detail: Detail, lane: usize) -> Self {
        let Recording { job, trace } = recording;
        let Some(step) = position.shown() else { return Self::opening(recording) };
        let (outline, parts) = (&job.run.outline, &trace.step(step).parts);
        let lane_of = |step: usize, passage: &Passage| {
            trace.step(step).parts.iter().position(|part| outline.is_within(part.span, passage.span))
        };
        let told = detail == Detail::Story && !recording.is_faulty(step);
        let ending = story.ending_at(position.done).iter().filter(|_| told);
        let passage = ending.max_by_key(|passage| (!passage.changes.is_empty(), lane_of(step, passage) == Some(lane)));

        let (span, before, mut activity) = match passage {
            Some(passage) => {
                let before = trace.memory_before(passage.steps.start);
                let own = |&nth: &usize| {
                    let part = trace.step(passage.key_step).parts.get(nth);
                    part.is_some_and(|part| outline.is_within(part.span, passage.span))
                };
                let lane = Some(lane).filter(own).or(lane_of(passage.key_step, passage)).unwrap_or(0);
                let mut activity = Activity::new(recording, Position::after(passage.key_step + 1), detail, lane);
                activity.add_net_effect(passage, &before, &trace.memory_after(step));
                (passage.span, Some((before, !passage.changes.is_empty())), activity)
            }
            None => {
                let activity = Activity::new(recording, position, detail, lane);
                (parts.get(activity.lane).map_or(0, |part| part.span), None, activity)
            }
        };
        // From cycle to cycle the rows stay put.
        if detail != Detail::Cycles {
            activity.straighten_wires(outline);
        }
        let memory = if position.cycles > 0 { trace.memory_before(step) } else { trace.memory_after(step) };
        Self { position, span, line: line_of(recording, span), memory, passage: before, activity }
    }

    /// As a passage is about to begin, but already inside its span.
    pub fn before(recording: &Recording, story: &Story, passage: &Passage) -> Self {
        let (start, span) = (passage.steps.start, passage.span);
        let so_far = Self::new(recording, story, Position::after(start), Detail::Story, 0);
        let position = Position { done: start, cycles: 1 };
        Self {
            position,
            span,
            line: line_of(recording, span),
            memory: recording.trace.memory_before(start),
            passage: None,
            ..so_far
        }
    }

    /// Before the first step, the memory panel shows the input.
    fn opening(Recording { job, trace }: &Recording) -> Self {
        let memory = trace.memory_before(0);
        let arrays = &job.run.outline.arrays;
        let has_input = arrays.iter().any(|array| array.is_input);
        let inputs =
            (0..arrays.len()).filter(|&array| arrays[array].is_input == has_input && memory.raw(array).is_some());
        let rows = inputs
            .take(STORY_ROWS)
            .map(|array| Row { array, old: memory.clone(), new: memory.clone() })
            .collect::<Vec<_>>();
        let first = trace.steps.first().and_then(|_| trace.step(0).parts.first());
        let processors = first.map_or(0.into(), |part| part.processors);
        let activity = Activity {
            step: None,
            lane: 0,
            processors,
            first_processor: 0,
            anchor: processors,
            accesses: Vec::new(),
            cycle: None,
            rows,
        };
        Self {
            position: Position::default(),
            span: first.map_or(0, |part| part.span),
            line: None,
            memory,
            passage: None,
            activity,
        }
    }

    pub fn view<'a>(&'a self, outline: &'a Outline) -> View<'a> {
        View { memory: &self.memory, outline, span: self.span, step: self.position.shown().unwrap_or(0) }
    }
}

/// The line whose beat the span is part of, or else the innermost heading over it.
fn line_of(Recording { job, .. }: &Recording, span: SpanId) -> Option<usize> {
    let (outline, code) = (&job.run.outline, job.lesson.code);
    let line = |span: SpanId, beat| {
        code.iter().position(|line| line.span == outline.spans[span].title && line.beat.is_some() == beat)
    };
    let beat = outline.path(span).into_iter().find_map(|span| line(span, true));
    beat.or_else(|| outline.ancestors(span).find_map(|span| line(span, false)))
}

/// In ascending order.
fn arrays_of<'a>(accesses: impl IntoIterator<Item = &'a Access>) -> Vec<ArrayId> {
    // Processors repeat a few arrays in turn, so a small cache drops nearly all repeats before the sort.
    let (mut arrays, mut seen) = (Vec::new(), [ArrayId::MAX; 64]);
    for &Access { cell: Cell { array, .. }, .. } in accesses {
        if std::mem::replace(&mut seen[array % 64], array) != array {
            arrays.push(array);
        }
    }
    distinct(arrays)
}

impl Activity {
    fn new(recording: &Recording, position: Position, detail: Detail, lane: usize) -> Self {
        let (trace, step) = (&recording.trace, position.shown().unwrap_or(0));
        let parts = &trace.step(step).parts;
        let start_of = |lane: usize| parts[..lane].iter().map(|part| part.processors.len).sum::<usize>();
        let offender = recording.conflicts(step).first().map(|conflict| conflict.processors[0]);
        let offending_lane = offender.and_then(|id| trace.step(step).locate(id)).map(|(lane, _)| lane);
        let lane = offending_lane.unwrap_or(lane.min(parts.len().saturating_sub(1)));
        let (processors, first_processor) = (parts.get(lane).map_or(0.into(), |part| part.processors), start_of(lane));

        let mut accesses = trace.accesses_of_lane(step, lane);

        let old = trace.memory_before(step);
        let new = if position.cycles > 0 { old.clone() } else { trace.memory_after(step) };
        let rows =
            arrays_of(&accesses).into_iter().map(|array| Row { array, old: old.clone(), new: new.clone() }).collect();

        let cycles = recording.cycles(step);
        let reached = position.cycles.checked_sub(1).map_or(cycles.last(), |nth| cycles.get(nth)).copied();
        if reached != cycles.last().copied() || recording.is_faulty(step) {
            accesses.retain(|access| Some(access.cycle) <= reached);
        }
        // Of a whole step, show the cycle that says most: where processors reach beyond their own cells, or write.
        let place = |cycle| match cycle {
            Cycle::Read(nth) => nth,
            Cycle::Write(nth) => trace.steps[step].effect.reads + nth,
        };
        let mut counts = vec![(0, 0); cycles.len()];
        for access in &accesses {
            if let Some((all, afar)) = counts.get_mut(place(access.cycle)) {
                *all += 1;
                *afar += usize::from(access.cell.index != access.processor - first_processor);
            }
        }
        let interest = |cycle: &&Cycle| {
            let (all, afar) = counts[place(**cycle)];
            (cycle.is_write() && detail == Detail::Story && all > 0, afar, cycle.is_write(), all)
        };
        let cycle = match detail == Detail::Cycles || recording.is_faulty(step) {
            true => reached,
            false => cycles.iter().rev().max_by_key(interest).copied(),
        };
        Self { step: Some(step), lane, processors, first_processor, anchor: processors, accesses, cycle, rows }
    }

    /// Brings the array with most wires right under the processors.
    fn straighten_wires(&mut self, outline: &Outline) {
        let wired = self.accesses.iter().filter(|access| Some(access.cycle) == self.cycle);
        let mut wires = vec![0; outline.arrays.len()];
        wired.for_each(|access| wires[access.cell.array] += 1);
        self.rows.sort_by_key(|row| Reverse(wires[row.array]));
        self.anchor = self.rows.first().map_or(self.processors, |row| outline.arrays[row.array].domain);
    }

    fn add_net_effect(&mut self, passage: &Passage, before: &Memory, after: &Memory) {
        self.rows.retain(|row| !passage.changes.contains(&row.array));
        let written = arrays_of(self.accesses.iter().filter(|it| it.cycle.is_write()));
        self.rows.sort_by_key(|row| (!written.contains(&row.array), Reverse(row.array)));
        let changes = passage.changes.iter().filter(|&&array| after.raw(array).is_some());
        self.rows.splice(0..0, changes.map(|&array| Row { array, old: before.clone(), new: after.clone() }));
        let needed =
            self.rows.iter().filter(|row| passage.changes.contains(&row.array) || written.contains(&row.array));
        self.rows.truncate(needed.count().clamp(ROOMY_ROWS, STORY_ROWS));
        self.rows.sort_by_key(|row| row.array);
    }
}
