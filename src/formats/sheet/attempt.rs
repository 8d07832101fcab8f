//! Reads a sheet in the layout that accounts for it best.

use super::rows::Sheet;
use super::{edges, matrix, neighbours};
use crate::formats::builder::Builder;
use crate::formats::error::ReadError;
use crate::formats::plausibility::lacks_edges;
use crate::formats::reading::{Choices, Layout};

/// The builder stays even if reading failed, for its preview.
pub struct Attempt {
    pub builder: Builder,
    pub outcome: Result<(), ReadError>,
}

impl Attempt {
    pub fn is_clean(&self) -> bool {
        self.outcome.is_ok() && self.builder.doubts.is_empty() && !lacks_edges(&self.builder)
    }

    pub fn of(sheet: &Sheet, choices: &Choices, is_tree: bool) -> Self {
        let read = |layout| Self::in_layout(sheet, layout, choices, is_tree);
        let is_about_columns = choices.weight.is_some() || choices.ends.is_some() || choices.header.is_some();
        let has_edges = is_about_columns || is_tree || !sheet.names.is_empty();
        if let Some(layout) = choices.layout.or(has_edges.then_some(Layout::Edges)) {
            return read(layout);
        }
        let are_neighbours = neighbours::are_likely(&sheet.rows);
        let as_matrix = (!are_neighbours && matrix::is_likely(sheet)).then(|| read(Layout::Matrix));
        let as_matrix = match as_matrix {
            Some(attempt) if attempt.is_clean() => return attempt,
            unsure => unsure,
        };
        let is_matrix = as_matrix.as_ref().is_some_and(|attempt| attempt.outcome.is_ok());
        let could_be_edges = as_matrix.iter().flat_map(|it| &it.builder.doubts).any(|doubt| doubt.option.is_some());
        let in_doubt = |mut attempt: Self, reason: &str, option| {
            attempt.builder.doubts.insert(0, ReadError::at(sheet.rows[0].line, reason).settled_by(option));
            attempt
        };
        match read(Layout::Edges) {
            attempt if attempt.outcome.is_ok() && !is_matrix && matrix::is_other_reading(sheet) => {
                let reason = "these 3 rows were read as edges, and could also be a matrix; choose the reading";
                in_doubt(attempt, reason, "--read-as matrix or --read-as edges")
            }
            attempt
                if attempt.is_clean()
                    && (!is_matrix || could_be_edges && attempt.builder.preview.header == Some(true)) =>
            {
                attempt
            }
            _ if are_neighbours => {
                let reason = "the rows differ in length, so each was read as a vertex and its neighbours (an adjacency list), and not as an edge; choose the reading";
                in_doubt(read(Layout::Neighbours), reason, "--read-as neighbours or --read-as edges")
            }
            attempt => as_matrix.unwrap_or(attempt),
        }
    }

    fn in_layout(sheet: &Sheet, layout: Layout, choices: &Choices, is_tree: bool) -> Self {
        let mut builder = Builder::new(sheet.limits, choices.weight.as_deref().filter(|_| layout == Layout::Edges));
        (builder.notes, builder.doubts) = (sheet.notes.clone(), sheet.doubts.clone());
        let (format, outcome) = match layout {
            Layout::Edges => (sheet.format, edges::read(sheet, choices, is_tree, &mut builder)),
            Layout::Matrix => ("an adjacency matrix", matrix::read(sheet, choices.layout.is_some(), &mut builder)),
            Layout::Neighbours => {
                let read = |lists| edges::read(&lists, &Choices::default(), is_tree, &mut builder);
                let outcome = neighbours::as_edges(sheet).and_then(read);
                builder.preview = Default::default();
                ("lists of neighbours", outcome)
            }
        };
        (builder.format, builder.preview.layout) = (format, Some(layout));
        Self { builder, outcome: sheet.fault.clone().map_or(outcome, Err) }
    }
}
