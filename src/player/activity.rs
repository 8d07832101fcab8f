//! What the lower panels show: one lane of one step, whole or as a strip.

use std::cmp::Reverse;
use std::ops::Range;

use super::recording::Recording;
use super::{Detail, Position};
use crate::explanation::Explanation;
use crate::machine::{Access, ArrayId, Cell, Cycle, Domain, SpanId};
use crate::scene::memory_panel::Row;
use crate::sets::distinct;

/// How many of a segment's steps are searched for one in which the focus takes part.
const MOST_CANDIDATES: usize = 4;

#[derive(Clone)]
pub struct Activity {
    pub step: Option<usize>,
    pub lane: usize,
    pub processors: Domain,
    pub first_processor: usize,
    /// Of the whole step, processor by processor.
    pub accesses: Vec<Access>,
    /// The last cycle that is done.
    pub reached: Option<Cycle>,
    /// The cycle that has wires.
    pub cycle: Option<Cycle>,
    /// The processor whose values are shown, by its machine-wide id.
    pub followed: Option<usize>,
    /// The arrays to show, as far as there is room. Those that matter most come first.
    pub rows: Vec<Row>,
    /// If only a strip is shown: the accesses to its first row that have wires.
    pub strip: Option<Vec<Access>>,
}

/// In ascending order.
fn arrays_of<'a>(accesses: impl IntoIterator<Item = &'a Access>) -> Vec<ArrayId> {
    // Processors repeat a few arrays in turn, so a small cache drops nearly all repeats before the sort.
    let mut arrays = Vec::new();
    let mut seen = [ArrayId::MAX; 64];
    for &Access { cell: Cell { array, .. }, .. } in accesses {
        if std::mem::replace(&mut seen[array % 64], array) != array {
            arrays.push(array);
        }
    }
    distinct(arrays)
}

impl Activity {
    /// No step: just these rows.
    pub fn at_rest(rows: Vec<Row>, processors: Domain) -> Self {
        Self {
            step: None,
            lane: 0,
            processors,
            first_processor: 0,
            accesses: Vec::new(),
            reached: None,
            cycle: None,
            followed: None,
            rows,
            strip: None,
        }
    }

    /// With no rows and no wires yet. Of a step with a conflict, it takes the lane that has the conflict.
    pub fn new(recording: &Recording, position: Position, lane: usize) -> Self {
        let (trace, step) = (&recording.trace, position.shown().unwrap_or(0));
        let parts = &trace.step(step).parts;
        let offender = recording.conflicts(step).first().map(|conflict| conflict.processors[0]);
        let offending_lane = offender.and_then(|id| trace.step(step).locate(id)).map(|(lane, _)| lane);
        let lane = offending_lane.unwrap_or(lane.min(parts.len().saturating_sub(1)));
        let cycles = recording.cycles(step);
        Self {
            step: Some(step),
            lane,
            first_processor: parts[..lane].iter().map(|part| part.processors.len).sum(),
            accesses: trace.accesses_of_lane(step, lane),
            reached: position.cycles.checked_sub(1).map_or(cycles.last(), |nth| cycles.get(nth)).copied(),
            ..Self::at_rest(Vec::new(), parts.get(lane).map_or(0.into(), |part| part.processors))
        }
    }

    pub fn accesses_of(&self, processor: usize) -> &[Access] {
        let start = self.accesses.partition_point(|access| access.processor < processor);
        &self.accesses[start..self.accesses.partition_point(|access| access.processor <= processor)]
    }

    pub fn so_far(&self) -> impl Iterator<Item = &Access> {
        self.accesses.iter().filter(|access| Some(access.cycle) <= self.reached)
    }

    pub fn wired(&self) -> impl Iterator<Item = &Access> {
        self.accesses.iter().filter(|access| Some(access.cycle) == self.cycle)
    }

    /// Whether the processor reaches beyond the cells that have its own number.
    fn is_afar(&self, access: &Access) -> bool {
        access.cell.index != access.processor - self.first_processor
    }

    /// Follows this processor, and chooses the wires and the rows to suit it.
    pub fn follow(&mut self, processor: Option<usize>, recording: &Recording, position: Position, detail: Detail) {
        let Some(step) = self.step else { return };
        self.followed = processor;
        let own = processor.map_or(&[][..], |id| self.accesses_of(id));
        let is_one_cycle = detail == Detail::Cycles || recording.is_faulty(step);
        // Of a whole step, show the cycle that says most: a write, and if possible one to another's cell.
        let interest = |access: &&Access| (access.cycle.is_write(), self.is_afar(access));
        let telling = || own.iter().rev().max_by_key(interest).or(self.accesses.iter().rev().max_by_key(interest));
        let cycle = if is_one_cycle { self.reached } else { telling().map(|access| access.cycle) };

        let is_done = position.cycles == 0 && !recording.is_faulty(step);
        let mut arrays = Vec::new();
        let mut add = |is_wanted: &dyn Fn(&Access) -> bool| {
            let of_followed = own.iter().filter(|it| is_wanted(it)).map(|it| it.cell.array);
            for array in of_followed.chain(arrays_of(self.accesses.iter().filter(|it| is_wanted(it)))) {
                arrays.extend((!arrays.contains(&array)).then_some(array));
            }
        };
        add(&|access| Some(access.cycle) == cycle);
        add(&|access| is_done && access.cycle.is_write());
        add(&|_| !is_one_cycle);
        self.cycle = cycle;
        self.show_arrays(arrays, recording, is_done);
    }

    /// As they are before the step, or after it if it `is_done`. Its writes land only then.
    pub fn show_arrays(&mut self, arrays: Vec<ArrayId>, Recording { trace, .. }: &Recording, is_done: bool) {
        let step = self.step.unwrap_or(0);
        let old = trace.memory_before(step);
        let new = if is_done { trace.memory_after(step) } else { old.clone() };
        self.rows = arrays.into_iter().map(|array| Row { array, old: old.clone(), new: new.clone() }).collect();
    }

    /// The strip of an explanation: its rows, and the wires of the step that does most to them.
    pub fn of_explanation(
        recording: &Recording,
        (span, steps): (SpanId, Range<usize>),
        explanation: &Explanation,
        rows: Vec<Row>,
        has_focus: impl Fn(&Self, &Access) -> bool,
    ) -> Self {
        let (trace, outline) = (&recording.trace, &recording.job.run.outline);
        let writings = steps.filter_map(|step| {
            let mut written = trace.steps[step].effect.written.iter();
            let own = written.find(|it| Some(it.array) == explanation.written && outline.is_within(it.span, span))?;
            let lane = trace.step(step).parts.iter().position(|part| part.span == own.span)?;
            Some((own.changed, step, lane))
        });
        let mut writings: Vec<_> = writings.collect();
        writings.sort_by_cached_key(|&(changed, step, _)| (changed == 0, Reverse(step)));
        let strip_of = |&(_, step, lane): &(usize, usize, usize)| {
            let activity = Self::new(recording, Position::after(step + 1), lane);
            let wires = activity.wires_to(explanation.arrays[0], explanation.has_read_wires);
            Self { cycle: wires.first().map(|wire| wire.cycle), strip: Some(wires), ..activity }
        };
        let mut strips = writings.iter().take(MOST_CANDIDATES).map(strip_of);
        let shows_focus = |it: &Self| it.strip.iter().flatten().any(|wire| has_focus(it, wire));
        let chosen = match strips.next() {
            Some(first) if explanation.focus.is_none() || shows_focus(&first) => first,
            Some(first) => strips.find(shows_focus).unwrap_or(first),
            None => Self { strip: Some(Vec::new()), ..Self::at_rest(Vec::new(), 0.into()) },
        };
        Self { rows, ..chosen }
    }

    /// All the writes, or the reads of the cycle in which most processors reach beyond their own cells.
    fn wires_to(&self, array: ArrayId, are_reads: bool) -> Vec<Access> {
        let own = || self.accesses.iter().filter(|it| it.cell.array == array && it.cycle.is_write() != are_reads);
        let mut afar = std::collections::BTreeMap::new();
        own().for_each(|it| *afar.entry(it.cycle).or_insert(0) += usize::from(self.is_afar(it)));
        let cycle = afar.into_iter().max_by_key(|&(_, count)| count).map(|(cycle, _)| cycle);
        own().filter(|it| !are_reads || Some(it.cycle) == cycle).copied().collect()
    }
}
