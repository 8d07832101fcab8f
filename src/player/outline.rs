//! The pseudocode as the reader sees it: with this run's numbers, and with its paper's names and step numbers.

use serde::Serialize;

use super::Player;
use super::snapshot::Snapshot;
use crate::lessons::CodeLine;

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct LineCitation {
    /// The procedure, unless the line before is part of it too.
    heading: Option<String>,
    number: &'static str,
    whole: String,
}

impl Player {
    /// The pseudocode, with this run's numbers.
    pub fn code(&self) -> Vec<String> {
        self.code_at(&self.snapshot)
    }

    pub(super) fn code_at(&self, snapshot: &Snapshot) -> Vec<String> {
        let job = &self.recording.job;
        let numbers = (self.recording.lesson.numbers)(&self.context(snapshot), &job.settings);
        let fill = |text: String, (name, value): &(&str, String)| text.replace(&format!("{{{name}}}"), value);
        self.recording.code.iter().map(|line| numbers.iter().fold(line.text.into(), fill)).collect()
    }

    pub(super) fn citations(&self) -> Vec<Option<LineCitation>> {
        let mut procedure = "";
        let cite = |line: &CodeLine| {
            let citation = line.citation?;
            let is_new = std::mem::replace(&mut procedure, citation.procedure) != citation.procedure;
            // Another algorithm's name and numbers would make a reader doubt which one is running.
            let heading = (is_new && !citation.is_borrowed).then(|| citation.heading());
            let number = if citation.is_borrowed { "" } else { citation.number() };
            Some(LineCitation { heading, number, whole: citation.to_string() })
        };
        self.recording.code.iter().map(cite).collect()
    }

    /// Both together, for a handout.
    pub fn cited_code(&self) -> Vec<String> {
        let mut rows = Vec::new();
        for (line, citation) in self.code().into_iter().zip(self.citations()) {
            let (indent, text) = line.split_at(line.len() - line.trim_start().len());
            let (heading, number) = citation.map_or((None, ""), |it| (it.heading, it.number));
            rows.extend(heading.map(|heading| format!("{indent}[{heading}]")));
            rows.push(if number.is_empty() { line.clone() } else { format!("{indent}{number}. {text}") });
        }
        rows
    }
}
