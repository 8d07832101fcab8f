//! Where a value came from: the way back from a cell to the access that wrote it, and from there to what that read.

use super::following::Followed;
use super::moves::Replay;
use super::{Detail, Player, Position};
use crate::machine::{Cell, SpanId};

/// Where the reader was before they asked about a value.
#[derive(Clone, Copy)]
pub struct Waypoint {
    position: Position,
    detail: Detail,
    lane: usize,
    followed: Option<Followed>,
    preferred: Option<SpanId>,
    replay: Option<Replay>,
}

/// The cell that the reader has asked about.
#[derive(Clone, Copy)]
pub struct Selection {
    pub cell: Cell,
    /// Why the player has not gone to a write of it, if it has not.
    remark: Option<&'static str>,
}

impl Player {
    /// Goes to the access that gave the cell the value that it has after so many steps.
    pub(super) fn go_to_origin(&mut self, cell: Cell, done: usize) {
        let remark = match self.recording.trace.last_write(cell, done) {
            Some(step) if step < self.range.start => Some("It was written before the part of the run that is on show."),
            Some(step) => return self.go_to_write(cell, step),
            None if self.recording.job.run.outline.arrays[cell.array].is_input => Some("It is part of the input."),
            None => Some("No step has written it since its array was made."),
        };
        self.selected = Some(Selection { cell, remark });
    }

    /// The same for what the followed processor reads in this cycle of the step on show.
    pub(super) fn go_to_origin_of_read(&mut self, cycle: usize) -> Option<()> {
        let activity = &self.snapshot.activity;
        let read = activity.accesses_of(activity.followed?).get(cycle).filter(|it| !it.cycle.is_write())?;
        self.go_to_origin(read.cell, activity.step?);
        Some(())
    }

    pub(super) fn go_to_next_write(&mut self) -> Option<()> {
        let (cell, here) = (self.selected?.cell, self.position());
        let step = self.recording.trace.next_write(cell, here.shown().map_or(0, |step| step + 1));
        self.go_to_write(cell, step.filter(|&step| step < self.range.end)?);
        Some(())
    }

    /// Of several writes to the cell, it takes the one whose value has landed.
    fn go_to_write(&mut self, cell: Cell, step: usize) {
        let trace = &self.recording.trace;
        let landed = trace.memory_after(step).cell(cell);
        let writes = trace.accesses(step).into_iter().filter(|it| it.cycle.is_write() && it.cell == cell);
        let Some(write) = writes.min_by_key(|it| Some(it.value) != landed) else { return };
        let position = self.within(step, write.cycle.place(trace.steps[step].effect.reads) + 1);
        let Self { detail, lane, followed, preferred, replay, .. } = *self;
        self.trail.push(Waypoint { position: self.position(), detail, lane, followed, preferred, replay });
        self.lane = trace.step(step).locate(write.processor).map_or(0, |(lane, _)| lane);
        self.selected = Some(Selection { cell, remark: None });
        self.replay = None;
        // What the processor stands for is known only in its step's memory.
        self.show(position, Detail::Cycles);
        self.followed = Some(self.standing_of(&self.snapshot, write.processor));
        self.show(position, Detail::Cycles);
    }

    /// Goes back to where the last value was asked about, and says whether there is such a place.
    pub(super) fn retrace(&mut self) -> bool {
        let Some(Waypoint { position, detail, lane, followed, preferred, replay }) = self.trail.pop() else {
            return false;
        };
        self.lane = lane;
        self.followed = followed;
        self.preferred = preferred;
        self.replay = replay;
        self.selected = None;
        self.show(position, detail);
        true
    }

    pub(super) fn selection_in_words(&self) -> Option<String> {
        let Selection { cell, remark } = self.selected?;
        let name = self.namer().cell(cell);
        let came_here = || format!("This access writes {name}. Click a value that was read, to go further back.");
        Some(remark.map_or_else(came_here, |remark| format!("{name}: {remark}")))
    }
}
