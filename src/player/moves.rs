//! Getting from one position to another.

use serde::Deserialize;

use super::story::Role;
use super::{Detail, Draft, Player, Position};
use crate::machine::SpanId;

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub enum Move {
    Next,
    Previous,
    /// One level of detail deeper, and on by one of its units.
    Into,
    /// To the end of the present step or span.
    Out,
    /// Replays the explanation that was just told, step by step. During a replay, goes back to the explanation.
    How,
    /// To the first of the explanations that Next has just passed over.
    Unfold,
    Start,
    End,
    /// To so many steps done.
    Step(usize),
    /// To this fraction of the timeline.
    Scrub(f64),
    /// To the end of the next span that carries out this line of pseudocode.
    Line(usize),
    /// To this cycle, from 0, of the step in the memory panel.
    Cycle(usize),
    /// To the step that last wrote the selected cell, or the next that does.
    LastWrite,
    NextWrite,
    Detail(Detail),
    Lane(usize),
    Pin(Option<usize>),
    /// To a stop of the view's slider.
    Slide(usize),
    Deselect,
    /// Starts or stops editing the proposed tree.
    Draft(bool),
    /// Answers a question by button.
    Answer(usize),
    /// Ends an exercise, and goes to the start of its story.
    Replay,
    /// Next, unless a step before it is at a breakpoint: then to that step.
    NextOrBreak,
    /// To the next step at a breakpoint, or else to the end.
    Continue,
    /// To the last step that has ended by this time.
    Time(u64),
}

impl Player {
    /// Says why not, if there is no such place.
    pub fn go(&mut self, to: Move) -> Result<(), &'static str> {
        let reach =
            || if self.detail == Detail::Story { self.next_explanation().0 } else { self.next(self.detail).done };
        let to = match to {
            Move::NextOrBreak if self.next_break().is_some_and(|done| done <= reach()) => Move::Continue,
            Move::NextOrBreak => Move::Next,
            _ => to,
        };
        if matches!(to, Move::Next) && self.is_exercising() && self.detail == Detail::Story {
            self.next_turn();
            return Ok(());
        }
        match (to, self.quiz.take()) {
            (Move::Answer(button), quiz) => {
                self.quiz = quiz;
                self.quiz.iter_mut().for_each(|quiz| quiz.answer(button));
                self.grade();
                return Ok(());
            }
            (_, Some(quiz)) => {
                self.followed = None;
                self.show(quiz.position, self.detail);
            }
            (Move::Next, None) if self.position().done < self.range.end && !self.is_exercising() && self.pose() => {
                return Ok(());
            }
            _ => {}
        }
        let (here, trace) = (self.position(), &self.recording.trace);
        let replayed = self.replayed.take().filter(|_| self.detail != Detail::Story);
        let mut span = None;
        let mut to_explanation = |(done, of): (usize, Option<SpanId>)| {
            span = of;
            (Position::after(done), Detail::Story)
        };
        let (position, detail) = match to {
            Move::Next if self.detail == Detail::Story => to_explanation(self.next_explanation()),
            Move::Previous if self.detail == Detail::Story => to_explanation(self.previous_explanation()),
            Move::Next | Move::How if replayed.is_some_and(|(end, _)| matches!(to, Move::How) || here.done >= end) => {
                to_explanation(replayed.unwrap_or_default())
            }
            Move::Next => (self.next(self.detail), self.detail),
            Move::Previous => (self.previous(), self.detail),
            Move::How => {
                let (segment, _) = self.snapshot.segment.as_ref().ok_or("No idea has been told here.")?;
                self.replayed = Some((segment.steps.end, Some(segment.span)));
                (Position::after(segment.steps.start + 1), Detail::Steps)
            }
            Move::Unfold => {
                let first = self.passed_over().find(|it| it.role == Role::Routine).ok_or("Nothing was passed over.")?;
                to_explanation((first.steps.end, Some(first.span)))
            }
            Move::Into => {
                let finer = if self.detail == Detail::Story { Detail::Steps } else { Detail::Cycles };
                (self.next(finer), finer)
            }
            Move::Out => self.out(),
            Move::Start => (Position::default(), self.detail),
            Move::Replay => {
                self.replay();
                (Position::default(), Detail::Story)
            }
            Move::End => (Position::after(self.steps()), self.detail),
            Move::Step(done) => (Position::after(done.min(self.steps())), self.detail),
            Move::Time(time) => {
                (Position::after(trace.steps.partition_point(|step| step.cost.time <= time)), self.detail)
            }
            Move::Continue => match self.next_break() {
                Some(done) => (Position::after(done), Detail::Steps),
                None => (Position::after(self.steps()), self.detail),
            },
            Move::Answer(_) | Move::NextOrBreak => (here, self.detail),
            Move::Scrub(fraction) => (self.scrubbed(fraction), self.detail),
            Move::Line(line) => {
                let landing = self.next_execution(line).ok_or("This run never reaches that line.")?;
                (to_explanation(landing).0, self.detail)
            }
            Move::Cycle(nth) => {
                let step = self.snapshot.activity.step.ok_or("No step has run yet.")?;
                (self.within(step, nth + 1), Detail::Cycles)
            }
            Move::LastWrite | Move::NextWrite => {
                let cell = self.selected.ok_or("No cell is selected.")?;
                let step = match to {
                    Move::LastWrite => {
                        trace.last_write(cell, here.done).ok_or("No step has written this cell so far.")?
                    }
                    _ => trace.next_write(cell, here.done).ok_or("No later step writes this cell.")?,
                };
                let writer = trace.accesses(step).into_iter().find(|it| it.cycle.is_write() && it.cell == cell);
                self.followed = writer.map(|access| access.processor);
                self.lane = self.followed.and_then(|id| trace.step(step).locate(id)).map_or(0, |(lane, _)| lane);
                (Position::after(step + 1), Detail::Steps)
            }
            Move::Detail(Detail::Cycles) => (here, Detail::Cycles),
            Move::Detail(detail) => (Position::after(here.shown().map_or(0, |step| step + 1)), detail),
            Move::Lane(lane) => {
                (self.lane, self.followed) = (lane, None);
                (here, self.detail)
            }
            Move::Pin(view) => {
                self.pinned = view.filter(|&view| view < self.recording.lesson.views.len());
                self.replayed = replayed;
                return Ok(());
            }
            Move::Slide(slider_stop) => {
                self.slider_stop = slider_stop.min(self.stops().len().saturating_sub(1));
                self.replayed = replayed;
                return Ok(());
            }
            Move::Deselect => {
                (self.followed, self.selected, self.picked, self.draft) = (None, None, None, None);
                self.replayed = replayed;
                self.show(here, self.detail);
                return Ok(());
            }
            Move::Draft(editing) => {
                self.draft = self.recording.job.names.graph.tree.clone().filter(|_| editing).map(Draft);
                return Ok(());
            }
        };
        if matches!(to, Move::Next | Move::Previous | Move::Into | Move::Cycle(_)) && detail != Detail::Story {
            self.replayed = replayed;
        }
        if let Some(lane) = self.replayed.and_then(|(_, span)| self.lane_of(position, span?)) {
            self.lane = lane;
        }
        (self.draft, self.preferred) = (None, span);
        self.show(position, detail);
        Ok(())
    }

    pub(super) fn lane_of(&self, position: Position, span: SpanId) -> Option<usize> {
        let mut parts = self.recording.trace.step(position.shown()?).parts.iter();
        parts.position(|part| self.recording.job.run.outline.is_within(part.span, span))
    }

    /// Next passes over routine explanations, unless the reader is among them already or a range asks for a few.
    /// A call stays one explanation in a range that has more than that call.
    fn is_unabridged(&self) -> bool {
        let is_routine = self.snapshot.segment.as_ref().is_some_and(|(segment, _)| segment.role == Role::Routine);
        let holds_a_call = self
            .story
            .ending_in(self.range.start + 1..self.range.end + 1)
            .iter()
            .any(|it| it.is_call(&self.recording) && it.steps.start >= self.range.start && it.steps != self.range);
        is_routine || self.range != (0..self.steps()) && !holds_a_call
    }

    /// The steps done at which the next explanation ends, and its span.
    pub(super) fn next_explanation(&self) -> (usize, Option<SpanId>) {
        let next = self.story.explanations(self.is_unabridged()).find(|it| it.steps.end > self.position().done);
        next.map_or((self.steps(), None), |it| (it.steps.end, Some(it.span)))
    }

    fn previous_explanation(&self) -> (usize, Option<SpanId>) {
        let previous = self.story.explanations(self.is_unabridged()).rfind(|it| it.steps.end < self.position().done);
        previous.map_or((0, None), |it| (it.steps.end, Some(it.span)))
    }

    /// After so many cycles of the step. After the last of them, the step is done.
    fn within(&self, step: usize, cycles: usize) -> Position {
        if cycles >= self.recording.cycles(step).len() {
            Position::after(step + 1)
        } else {
            Position { done: step, cycles }
        }
    }

    /// By one step or one cycle.
    pub(super) fn next(&self, detail: Detail) -> Position {
        let Position { done, cycles } = self.position();
        match detail {
            _ if done == self.steps() => Position::after(done),
            Detail::Story | Detail::Steps => Position::after(done + 1),
            Detail::Cycles => self.within(done, cycles + 1),
        }
    }

    fn previous(&self) -> Position {
        let Position { done, cycles } = self.position();
        match self.detail {
            _ if cycles > 0 => Position { done, cycles: cycles - 1 },
            _ if done == 0 => Position::default(),
            Detail::Story | Detail::Steps => Position::after(done - 1),
            Detail::Cycles => {
                Position { done: done - 1, cycles: self.recording.cycles(done - 1).len().saturating_sub(1) }
            }
        }
    }

    fn out(&self) -> (Position, Detail) {
        let here = self.position();
        if self.detail == Detail::Cycles {
            return (Position::after(here.shown().map_or(0, |step| step + 1)), Detail::Steps);
        }
        if self.detail == Detail::Steps && !self.story.ending_at(here.done).is_empty() {
            return (here, Detail::Story);
        }
        let outline = &self.recording.job.run.outline;
        let mut ends = outline.ancestors(self.snapshot.span).map(|span| outline.spans[span].steps.end);
        let end = ends.find(|&end| end > here.done).unwrap_or(here.done);
        (Position::after(end), if self.story.ending_at(end).is_empty() { self.detail } else { Detail::Story })
    }

    /// At Story level the timeline snaps to the stops, so that every place on it has something to tell.
    pub(super) fn scrubbed(&self, fraction: f64) -> Position {
        let done = self.story.axis.steps_at(fraction);
        let stop = self.story.stops.iter().copied().find(|&stop| stop >= done);
        Position::after(stop.filter(|_| self.detail == Detail::Story).unwrap_or(done))
    }

    /// Goes round to the first execution if there is no later one.
    fn next_execution(&self, line: usize) -> Option<(usize, Option<SpanId>)> {
        let job = &self.recording.job;
        let is_narrated = self.recording.code.get(line)?.narration.is_some();
        let spans = &job.run.outline.spans;
        let carries_out = |&span: &SpanId| {
            let is_nested = is_narrated && self.recording.line_of(span) != Some(line);
            spans[span].title == self.recording.code[line].span
                && !spans[span].steps.is_empty()
                && !is_nested
                && self.recording.line_for(span, is_narrated) == Some(line)
        };
        let landing = |span: SpanId| match (self.detail, &spans[span].steps) {
            (Detail::Story, steps) if is_narrated => (steps.end, Some(span)),
            (Detail::Story, steps) => {
                let first = self.story.explanations(true).find(|it| it.steps.end > steps.start);
                first.map_or((steps.end, None), |it| (it.steps.end, Some(it.span)))
            }
            (_, steps) => (steps.start + 1, None),
        };
        (1..spans.len()).filter(carries_out).map(landing).min_by_key(|&(done, _)| (done <= self.position().done, done))
    }
}
