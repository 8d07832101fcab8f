//! The explanations of a range, one after another, for slides and films. The player that they come from stays where it is.

use std::ops::Range;

use super::{Contents, Detail, Figure, Fit, MotionPlan, Panels, Player, Position};
use crate::machine::SpanId;

const MOST_FIGURES: usize = 1000;

/// Where Next stops, and the span that it tells there.
type Stop = (Position, Option<SpanId>);

pub struct SlideSequence {
    panels: Panels,
    contents: Contents,
    fit: Fit,
    stops: Vec<Stop>,
    chosen: Range<usize>,
    /// The place among the stops that comes next.
    coming: usize,
    /// The moments of the present motion that are still to be shown, last first.
    stills: Vec<f64>,
}

impl Player {
    /// At the present level of detail, from the start of the range to its end.
    fn stops_in_range(&self) -> Vec<Stop> {
        let Range { start, end } = self.range;
        let mut stops = vec![(Position::after(start), None)];
        if self.detail == Detail::Story {
            let explanations = self.story.explanations(self.range != (0..self.steps()));
            let inside = explanations.filter(|it| start < it.steps.end && it.steps.end <= end);
            stops.extend(inside.map(|it| (Position::after(it.steps.end), Some(it.span))));
        } else {
            for done in start..end {
                let cycles = if self.detail == Detail::Cycles { self.recording.cycles(done).len() } else { 0 };
                stops.extend((1..cycles).map(|cycles| (Position { done, cycles }, None)));
                stops.push((Position::after(done + 1), None));
            }
        }
        if stops[stops.len() - 1].0.done < end {
            stops.push((Position::after(end), None));
        }
        stops
    }

    /// The number of the explanation on show, and that of the last. The start of the range is number 0.
    pub fn place_in_range(&self) -> [usize; 2] {
        let stops = self.stops_in_range();
        [stops.partition_point(|stop| stop.0 < self.position()), stops.len() - 1]
    }
}

impl SlideSequence {
    /// Of the explanations with these numbers, both included, or else of all. What came before a range is no part of it.
    pub fn new(
        player: &Player,
        explanations: Option<[usize; 2]>,
        contents: Contents,
        fit: Fit,
    ) -> Result<Self, String> {
        let stops = player.stops_in_range();
        let most = stops.len() - 1;
        let [first, last] = explanations.unwrap_or([usize::from(player.range.start > 0).min(most), most]);
        if first > last || last > most {
            return Err(format!("there are no scenes from {first} to {last}; they go from 0 to {most}"));
        }
        let chosen = first..last + 1;
        if chosen.len() > MOST_FIGURES {
            let count = chosen.len();
            return Err(format!("{count} pictures are more than the limit of {MOST_FIGURES}; choose a shorter range"));
        }
        let panels = Panels::new(player.fork());
        let mut sequence =
            Self { panels, contents, fit, stops, chosen, coming: first.saturating_sub(1), stills: Vec::new() };
        // The first explanation moves from the picture before it.
        if first > 0 {
            sequence.advance();
            sequence.figure(1.0);
        }
        Ok(sequence)
    }

    pub fn player(&self) -> &Player {
        &self.panels.player
    }

    /// Goes to the next explanation, and says whether there is one.
    pub fn advance(&mut self) -> bool {
        if self.coming == self.chosen.end {
            return false;
        }
        let (position, span) = self.stops[self.coming];
        let player = &mut self.panels.player;
        player.preferred = span;
        player.show(position, player.detail);
        self.panels.refresh();
        self.panels.has_pressed_next = self.panels.player.detail == Detail::Story;
        self.coming += 1;
        true
    }

    /// Goes to the next figure, and gives the moment of its explanation's motion that it shows.
    pub fn next_still(&mut self) -> Option<f64> {
        if self.stills.is_empty() {
            self.advance().then_some(())?;
            let beats = self.contents.beats.then(|| self.motion_plan()).flatten().map_or(Vec::new(), |plan| plan.beats);
            // A last beat that ends on the true picture is that picture.
            let before_end = beats.iter().filter(|beat| beat.end < 1.0).map(|beat| beat.arrival);
            self.stills = before_end.chain([1.0]).rev().collect();
        }
        self.stills.pop()
    }

    pub fn motion_plan(&mut self) -> Option<MotionPlan> {
        // The motion is made for the size at which the stage is drawn.
        self.figure(1.0);
        self.panels.motion_plan()
    }

    /// The explanation that it is at, `t` of the way through its motion.
    pub fn figure(&mut self, t: f64) -> Figure {
        self.panels.figure(self.contents, self.fit, t)
    }

    pub fn is_moving(&mut self) -> bool {
        self.figure(0.0);
        [super::Panel::Stage, super::Panel::Memory].into_iter().any(|panel| self.panels.is_moving(panel))
    }

    pub fn explanations(&self) -> Range<usize> {
        self.chosen.clone()
    }
}

impl Iterator for SlideSequence {
    type Item = Figure;

    fn next(&mut self) -> Option<Figure> {
        self.next_still().map(|t| self.figure(t))
    }
}
