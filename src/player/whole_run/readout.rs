//! Says what is under the pointer, or under the keyboard's cursor, in the picture of the whole run.

use crate::algorithms::chong_han_lam::team::PROCESS;
use crate::graph::Point;
use crate::player::{Panels, Player};
use crate::prose::{agree, grouped};
use crate::scene::whole_run::{Layout, Row, note};
use crate::scene::{Control, Rect, Scene, Target};

fn amount(number: u64, one: &str, many: &str) -> String {
    format!("{} {}", grouped(number), agree(number.min(2) as usize, one, many))
}

fn accesses([reads, writes]: [u64; 2]) -> String {
    match (reads, writes) {
        (0, 0) => "no access".into(),
        (_, 0) => amount(reads, "read", "reads"),
        (0, _) => amount(writes, "write", "writes"),
        _ => format!("{} and {}", accesses([reads, 0]), accesses([0, writes])),
    }
}

impl Panels {
    /// Over the finished picture, so that a move of the pointer does not draw that again.
    pub(in crate::player) fn add_readout(&self, stage: &mut Scene, size: Point) -> Option<()> {
        let pointer = self.player.shows_whole_run().then(|| self.player.whole_run().pointer)?;
        let (lines, at) = match self.target() {
            Some(target @ Target::Control(control @ (Control::Span(_) | Control::Band(_)))) => {
                let item = stage.items.iter().find(|item| item.target == Some(target))?;
                (self.player.about_control(control), pointer.unwrap_or(item.shape.bounds().center()))
            }
            _ => (self.player.about_point(&self.player.whole_run_layout(size), pointer?)?, pointer?),
        };
        note(stage, &lines, at, Rect::sized(size));
        Some(())
    }
}

impl Player {
    /// A heading, and then sentences.
    pub(in crate::player) fn about_control(&self, control: Control) -> Vec<String> {
        let whole = self.whole_run();
        match control {
            Control::Span(span) => {
                let [time, work] = whole.cost_of(span).map(grouped);
                let work = if whole.whole.is_done() { format!(", work {work}") } else { String::new() };
                let way = if self.time_around(span).len > whole.zoom.time.len { "out" } else { "in" };
                vec![self.path_in_words(span), format!("Time {time}{work}. Click to zoom {way}.")]
            }
            Control::Band(band) => {
                let total = whole.whole.counts.bands[band].total;
                let band = &whole.structure.bands[band];
                let size = amount(band.cells as u64, "cell", "cells");
                let name = [band.name, band.meaning].join(if band.meaning.is_empty() { "" } else { ": " });
                let total = if whole.whole.is_done() {
                    format!(", with {} in the run", accesses(total))
                } else {
                    String::new()
                };
                vec![name, format!("{size}{total}. Click to see it alone.")]
            }
            Control::Bands(_) => vec!["other arrays".into()],
            Control::Costs => vec!["the table of time and work".into()],
            Control::Follow if self.chosen_processor().is_some() => vec!["let go of the processor".into()],
            Control::Follow => vec!["follow the processor on show".into()],
        }
    }

    /// The step there, and the counts of the pixel.
    fn about_point(&self, layout: &Layout, at: Point) -> Option<Vec<String>> {
        let (whole, trace) = (self.whole_run(), &self.recording.trace);
        let (row, time) = (layout.row_at(at)?, layout.time.unit_at(at.x));
        let step = trace.step_at(time).min(self.steps().checked_sub(1)?);
        let process = if let Row::Process(nth) = row { Some(nth) } else { None };
        let mut spans = trace.step(step).parts.iter().map(|part| part.span);
        let span = match process {
            Some(_) => spans.find(|&span| whole.structure.process_of(span) == process),
            None => {
                let outline = &self.recording.job.run.outline;
                outline
                    .ancestors(spans.clone().next()?)
                    .find(|&outer| spans.clone().all(|it| outline.is_within(it, outer)))
            }
        };
        let own = trace.time_of(step);
        let relation = if own.contains(&time) {
            "Step"
        } else if time < own.start {
            "Before step"
        } else {
            "After step"
        };
        let path =
            span.filter(|&span| span != 0).map_or(String::new(), |span| format!(": {}", self.path_in_words(span)));
        let mut lines = vec![format!("{relation} {}{path}", grouped(step + 1))];
        if !whole.is_counted(self.chosen_processor()) {
            return Some(lines);
        }

        let counts = whole.counts(self.chosen_processor());
        let column = counts.column_of(time)?;
        let [from, to] = [column, column + 1].map(|column| grouped(counts.start_of(column)));
        let (what, total) = match row {
            Row::Processors => ("All processors".into(), counts.columns[column].accesses),
            Row::Process(nth) => {
                (format!("{PROCESS} {}", whole.structure.processes[nth]), counts.processes[nth][column])
            }
            Row::Cell { band, index } => {
                let (counts, band) = (&counts.bands[band], &whole.structure.bands[band]);
                let row = counts.row_of(index)?;
                let (first, last) = (counts.start_of(row), counts.start_of(row + 1) - 1);
                let what = match first == last {
                    true => format!("{}[{}]", band.name, self.namer().value(band.index, index as i32)),
                    false => format!("{}, cells {} to {}", band.name, grouped(first), grouped(last)),
                };
                (what, counts.at(column, row).map(u64::from))
            }
        };
        lines.push(format!("{what}: {} from time {from} to {to}.", accesses(total)));
        let is_access = Self::single_cell(layout, Some(row)).is_some() && total != [0; 2];
        lines.extend(is_access.then(|| "Click to go to this cycle, and follow the processor.".into()));
        Some(lines)
    }
}
