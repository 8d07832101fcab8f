//! The code of the step on show, and where each processor is in it.

mod figure;
mod path;
pub mod syntax;
pub mod value;
mod view;

use std::ops::Range;

use super::activity::Activity;
use super::recording::Recording;
use crate::graph::Namer;
use crate::language::{Place, Script, Watched};
use crate::machine::{Access, Part};
pub use path::{Path, Site, Visit};
use syntax::Listing;
use value::Value;
pub use view::CodeView;

/// Of a step with more processors, only the followed one is looked up in the code.
const MOST_PLACED_PROCESSORS: usize = 256;

pub struct StepCode {
    pub lines: Vec<CodeText>,
    /// Why no two processors collide.
    pub reason: Option<String>,
    /// By the processor's machine-wide id.
    pub paths: Vec<(usize, Path)>,
    /// What the followed processor's indices are, if its name does not say.
    pub indices: Option<String>,
    /// Whether all processors run these lines. Otherwise the lines are only the followed one's accesses.
    pub is_shared: bool,
}

pub struct CodeText {
    pub text: String,
    /// Where the names of arrays stand in it.
    pub arrays: Vec<Range<usize>>,
}

impl StepCode {
    /// The step's listing, or the lines of a user's program, or else the followed processor's accesses.
    pub fn of(recording: &Recording, activity: &Activity, names: Namer) -> Option<Self> {
        let (step, followed) = (activity.step?, activity.followed?);
        let part = recording.trace.step(step).parts.get(activity.lane)?;
        let placed: Vec<usize> = match activity.processors.len {
            count @ ..=MOST_PLACED_PROCESSORS => (0..count).map(|id| activity.first_processor + id).collect(),
            _ => vec![followed],
        };
        let written = match (part.listing(), &recording.job.script) {
            (Some(lines), _) => Self::of_listing(lines, part, recording, activity, &placed),
            (None, Some(script)) => Self::of_program(script, recording, activity, &placed),
            (None, None) => None,
        };
        let fits = |code: &Self| code.path_of(followed).is_some();
        Some(written.filter(fits).unwrap_or_else(|| Self::of_accesses(followed, activity, recording, names)))
    }

    pub fn path_of(&self, processor: usize) -> Option<&Path> {
        self.paths.iter().find(|(id, _)| *id == processor).map(|(_, path)| path)
    }

    fn of_listing(
        lines: Vec<String>,
        part: &Part,
        recording: &Recording,
        activity: &Activity,
        placed: &[usize],
    ) -> Option<Self> {
        let arrays = &recording.job.run.outline.arrays;
        let listing = Listing::read(lines, arrays).ok()?;
        let path = |&id: &usize| {
            let index = own_index(part, id - activity.first_processor);
            Some((id, listing.paths(index, activity.accesses_of(id), arrays).find_map(Result::ok)?))
        };
        let paths = placed.iter().filter_map(path).collect();
        let text = |line: syntax::Line| CodeText {
            text: line.text,
            arrays: line.arrays.into_iter().map(|(name, _)| name).collect(),
        };
        let lines = listing.lines.into_iter().map(text).collect();
        Some(Self { lines, reason: listing.reason, paths, indices: None, is_shared: true })
    }

    fn of_program(script: &Script, recording: &Recording, activity: &Activity, placed: &[usize]) -> Option<Self> {
        let step = activity.step?;
        let statement = script.statement_of(&recording.job.run.outline, recording.trace.step(step))?;
        let numbers = statement.place.line..statement.last_line() + 1;
        let texts = || script.source.text.lines().take(numbers.end - 1).skip(numbers.start - 1);
        let margin = statement.place.from;
        // Getting there runs earlier steps again, and those must not be watched.
        let memory = recording.trace.memory_before(step);
        let watched = script.watch(placed, || _ = recording.trace.accesses_on(step, &memory));
        let indices = watched.iter().find(|it| Some(it.processor) == activity.followed).map(|it| it.indices.clone());
        let path = |it: Watched| {
            let places = it.reads.iter().chain(it.writes.iter().map(|(_, place)| place));
            let site = |place: &Place| Site {
                line: place.line - numbers.start,
                span: place.from.saturating_sub(margin)..place.to.saturating_sub(margin),
            };
            let visit = |&(line, holds, reads): &(usize, Option<bool>, usize)| Visit {
                line: line - numbers.start,
                outcome: Value::flag(holds),
                reads,
            };
            let visits = [(numbers.start, None, 0)].iter().chain(&it.lines).map(visit).collect();
            (it.processor, Path { sites: places.map(site).collect(), visits, stop: None })
        };
        let text = |line: &str| CodeText::of_program(line.get(margin..).unwrap_or(line).trim_end());
        Some(Self {
            lines: texts().map(text).collect(),
            reason: None,
            paths: watched.into_iter().map(path).collect(),
            indices: indices.filter(|indices| !indices.is_empty()),
            is_shared: true,
        })
    }

    fn of_accesses(followed: usize, activity: &Activity, recording: &Recording, names: Namer) -> Self {
        let mut lines = Vec::new();
        let mut path = Path::default();
        for (line, &Access { cycle, cell, .. }) in activity.accesses_of(followed).iter().enumerate() {
            let verb = if cycle.is_write() { "write " } else { "read " };
            let text = format!("{verb}{}", names.cell(cell));
            let name = verb.len()..verb.len() + recording.job.run.outline.arrays[cell.array].name.len();
            path.sites.push(Site { line, span: verb.len()..text.len() });
            path.visits.push(Visit { line, outcome: Value::Unknown, reads: 0 });
            lines.push(CodeText { text, arrays: Vec::from([name]) });
        }
        Self { lines, reason: None, paths: vec![(followed, path)], indices: None, is_shared: false }
    }
}

impl CodeText {
    /// In the language, an array's name is the word before a bracket.
    fn of_program(text: &str) -> Self {
        let start = |end: usize| text[..end].trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
        Self { text: text.into(), arrays: text.match_indices('[').map(|(end, _)| start(end)..end).collect() }
    }
}

/// What the listing's first line gives the processor with this number in its lane.
pub fn own_index(part: &Part, id: usize) -> Value {
    Value::Word(part.processors.kind, (part.first_id + id) as i64)
}
