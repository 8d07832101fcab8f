//! The view "Whole run", which every run has. It is counted when it is first on show, and again for each zoom.

mod counter;
mod input;
mod link;
mod readout;
#[cfg(test)]
mod tests;
mod view;

use std::rc::Rc;

use super::Recording;
use super::following::Followed;
use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::graph::Point;
use crate::lessons::cost_split::CostSplit;
use crate::machine::{Op, SpanId, TimedOp};
use crate::scene::whole_run::{CostRow, CostTable, Counts, Structure, WholeRunPicture, Zoom};
use crate::scene::{Rect, Scene};
use counter::Counter;

/// All its methods take the recording that it was made for.
#[derive(Clone)]
pub struct WholeRun {
    structure: Rc<Structure>,
    /// Of all the run, with no processor followed. It stands in while a finer count is under way.
    whole: Counter,
    cost_split: CostSplit,
    /// Of each span, with all inside it.
    span_work: Vec<u64>,
    /// The latest finer count that is done, and the one that is under way.
    finer: Option<Counter>,
    coming: Option<Counter>,
    zoom: Zoom,
    pointer: Option<Point>,
}

impl WholeRun {
    /// The recording must have ended. Nothing is counted yet.
    pub fn new(recording: &Recording) -> Self {
        let outline = &recording.job.run.outline;
        // Another algorithm that calls Chong–Han–Lam's does not tell of its processes.
        let is_process =
            |span: SpanId| outline.spans[span].title == PROCESS && recording.line_for(span, false).is_some();
        let structure =
            Structure::new(&recording.trace, outline, &|span| outline.spans[span].number.filter(|_| is_process(span)));
        let zoom = Zoom::whole(&structure);
        Self {
            whole: Counter::new(recording, &structure, zoom.scope(), None),
            structure: Rc::new(structure),
            cost_split: CostSplit::new(&recording.code),
            span_work: vec![0; outline.spans.len()],
            finer: None,
            coming: None,
            zoom,
            pointer: None,
        }
    }

    /// Counts the whole run for a millisecond or so, and says whether that is done.
    pub fn advance(&mut self, recording: &Recording) -> bool {
        let outline = &recording.job.run.outline;
        self.whole.advance(recording, &self.structure, &mut |TimedOp { op, time, work, .. }, lane_work| {
            self.cost_split.record(outline, op, [time.end - time.start, *work], lane_work);
            let mut charge = |span, work: u64| outline.ancestors(span).for_each(|span| self.span_work[span] += work);
            match op {
                Op::Alloc { array, .. } => charge(outline.arrays[*array].owner, *work),
                Op::Step(step) => step.parts.iter().zip(lane_work).for_each(|(part, &work)| charge(part.span, work)),
                _ => {}
            }
        });
        self.whole.is_done()
    }

    /// Only the spans and the processors at work, as far as they are counted. The area's width stands for `time`, and
    /// the chart's height for `processors`, so that two runs can share both scales.
    pub fn draw_compact(
        &self,
        recording: &Recording,
        scene: &mut Scene,
        area: Rect,
        (time, processors): (u64, usize),
        now: Option<u64>,
    ) {
        let step = now.and_then(|now| now.checked_sub(1)).map(|last| recording.trace.step_at(last));
        WholeRunPicture { step, now, ..self.picture(recording, &self.whole.counts) }
            .draw_compact(scene, area, time, processors);
    }

    /// With no position and no processor.
    fn picture<'a>(&'a self, recording: &'a Recording, counts: &'a Counts) -> WholeRunPicture<'a> {
        WholeRunPicture {
            structure: &self.structure,
            outline: &recording.job.run.outline,
            trace: &recording.trace,
            names: recording.job.names.seen_in(recording.job.run.view(0)),
            zoom: self.zoom,
            whole: &self.whole.counts,
            counts,
            progress: None,
            step: None,
            now: None,
            has_fault: recording.job.fault.is_some(),
            conflict: None,
            processor: None,
            is_figure: false,
        }
    }

    /// Whether this count is as fine as the zoom can have it.
    fn serves(&self, counter: &Counter, followed: Option<Followed>) -> bool {
        counter.followed == followed && counter.counts.serves(&self.zoom.scope())
    }

    fn is_counted(&self, followed: Option<Followed>) -> bool {
        self.whole.is_done() && self.finer.iter().chain([&self.whole]).any(|it| self.serves(it, followed))
    }

    /// Works towards the counts for the zoom, with this processor's way through memory.
    fn refine(&mut self, recording: &Recording, followed: Option<Followed>) {
        if !self.whole.is_done() {
            self.advance(recording);
        } else if !self.is_counted(followed) {
            let coming = self.coming.take().filter(|it| self.serves(it, followed));
            let mut counter =
                coming.unwrap_or_else(|| Counter::new(recording, &self.structure, self.zoom.scope(), followed));
            counter.advance(recording, &self.structure, &mut |_, _| {});
            let place = if counter.is_done() { &mut self.finer } else { &mut self.coming };
            *place = Some(counter);
        }
    }

    /// The best that there are for the zoom.
    fn counts(&self, followed: Option<Followed>) -> &Counts {
        let covers = |it: &&Counter| it.followed == followed && it.counts.covers(&self.zoom.scope());
        &self
            .finer
            .as_ref()
            .filter(covers)
            .filter(|_| !self.serves(&self.whole, followed))
            .unwrap_or(&self.whole)
            .counts
    }

    fn progress(&self, followed: Option<Followed>) -> Option<f64> {
        let finer = || self.coming.as_ref().and_then(Counter::progress).unwrap_or(0.0);
        (!self.is_counted(followed)).then(|| self.whole.progress().unwrap_or_else(finer))
    }

    fn cost_of(&self, span: SpanId) -> [u64; 2] {
        let extent = &self.structure.extents[span];
        [extent.end - extent.start, self.span_work[span]]
    }

    /// `span` is that of the step on show.
    fn table(&self, recording: &Recording, span: Option<SpanId>) -> CostTable {
        let run = &recording.job.run;
        let current = span.and_then(|span| self.cost_split.share_of(span));
        let shares = self.cost_split.shares().into_iter().enumerate();
        let shares = shares.map(|(nth, it)| CostRow {
            name: it.title,
            cost: [it.time, it.work],
            is_current: current == Some(nth),
        });
        let around = span.filter(|_| self.whole.is_done()).map_or(Vec::new(), |span| run.outline.path(span));
        let row = |span: SpanId| CostRow {
            name: crate::lessons::place::name(&recording.job, span),
            cost: self.cost_of(span),
            is_current: false,
        };
        CostTable {
            total: [run.cost.time, run.cost.work],
            shares: shares.collect(),
            around: around.into_iter().map(row).collect(),
        }
    }
}
