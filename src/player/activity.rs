//! What the memory panel shows: one lane of one step, whole or as a strip.

use std::cmp::Reverse;
use std::ops::Range;

use super::recording::Recording;
use super::{Detail, Position};
use crate::explanation::Explanation;
use crate::machine::{Access, ArrayId, Cell, Cycle, Domain, Outline, SpanId};
use crate::scene::memory_panel::Row;
use crate::sets::distinct;

/// How many of a segment's steps are searched for one in which the focus takes part.
const MOST_CANDIDATES: usize = 4;

/// One lane of the step in the memory panel.
#[derive(Clone)]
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
        let (accesses, anchor) = (Vec::new(), processors);
        Self { step: None, lane: 0, processors, first_processor: 0, anchor, accesses, cycle: None, rows, strip: None }
    }

    pub fn new(recording: &Recording, position: Position, detail: Detail, lane: usize) -> Self {
        let (trace, step) = (&recording.trace, position.shown().unwrap_or(0));
        let parts = &trace.step(step).parts;
        let start_of = |lane: usize| parts[..lane].iter().map(|part| part.processors.len).sum::<usize>();
        let offender = recording.conflicts(step).first().map(|conflict| conflict.processors[0]);
        let offending_lane = offender.and_then(|id| trace.step(step).locate(id)).map(|(lane, _)| lane);
        let lane = offending_lane.unwrap_or(lane.min(parts.len().saturating_sub(1)));
        let processors = parts.get(lane).map_or(0.into(), |part| part.processors);
        let first_processor = start_of(lane);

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
            (afar, cycle.is_write(), all)
        };
        let cycle = match detail == Detail::Cycles || recording.is_faulty(step) {
            true => reached,
            false => cycles.iter().rev().max_by_key(interest).copied(),
        };
        Self {
            step: Some(step),
            lane,
            processors,
            first_processor,
            anchor: processors,
            accesses,
            cycle,
            rows,
            strip: None,
        }
    }

    /// Brings the array with most wires right under the processors.
    pub fn straighten_wires(&mut self, outline: &Outline) {
        let wired = self.accesses.iter().filter(|access| Some(access.cycle) == self.cycle);
        let mut wires = vec![0; outline.arrays.len()];
        wired.for_each(|access| wires[access.cell.array] += 1);
        self.rows.sort_by_cached_key(|row| Reverse(wires[row.array]));
        self.anchor = self.rows.first().map_or(self.processors, |row| outline.arrays[row.array].domain);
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
            let activity = Self::new(recording, Position::after(step + 1), Detail::Story, lane);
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
        let is_afar = |it: &&Access| it.cell.index != it.processor - self.first_processor;
        let mut afar = std::collections::BTreeMap::new();
        own().for_each(|it| *afar.entry(it.cycle).or_insert(0) += usize::from(is_afar(&it)));
        let cycle = afar.into_iter().max_by_key(|&(_, count)| count).map(|(cycle, _)| cycle);
        own().filter(|it| !are_reads || Some(it.cycle) == cycle).copied().collect()
    }
}
