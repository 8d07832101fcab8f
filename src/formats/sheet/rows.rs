//! What a notation makes of a text.

use std::borrow::Cow;

use csv::StringRecord;

use crate::formats::error::ReadError;
use crate::graph::Limits;

/// Columns past these have no role, except in a matrix.
pub const WIDEST: usize = 100;

pub struct Row {
    pub line: usize,
    pub cells: StringRecord,
    /// Whether its first cell was in quotes, and so is a name whatever it looks like.
    pub is_quoted: bool,
    /// The words of a line that is not in the notation, and may be a heading.
    pub is_prose: bool,
}

pub struct Sheet {
    pub format: &'static str,
    pub limits: Limits,
    /// None is blank.
    pub rows: Vec<Row>,
    /// Of a table that is not split at spaces.
    pub delimiter: Option<u8>,
    /// The columns' names, if they come from the notation and not from a header.
    pub names: Vec<String>,
    /// Those that are given apart from the rows.
    pub vertices: Vec<String>,
    /// Whether the notation itself shows which words are the ends, as an arrow does.
    pub has_sure_ends: bool,
    /// Whether an edge may be listed from each of its ends.
    pub lists_both_ends: bool,
    /// Whether the text is so plainly in this notation that its fault is the one to report.
    pub is_distinctive: bool,
    /// Why the rows stop short of the text's end.
    pub fault: Option<ReadError>,
    pub notes: Vec<String>,
    pub doubts: Vec<ReadError>,
    cells: usize,
}

impl Row {
    pub fn new<T: AsRef<str>>(line: usize, cells: impl IntoIterator<Item = T>) -> Self {
        Self { line, cells: cells.into_iter().collect(), is_quoted: false, is_prose: false }
    }

    pub fn of_words(line: usize, text: &str) -> Self {
        Self { is_prose: true, ..Self::new(line, text.split_whitespace()) }
    }

    /// Empty past the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default()
    }

    /// Up to the last cell that is not empty.
    pub fn width(&self) -> usize {
        (0..self.cells.len()).rfind(|&column| !self.cell(column).is_empty()).map_or(0, |last| last + 1)
    }

    pub fn filled(&self) -> Vec<&str> {
        self.cells.iter().take(self.width()).collect()
    }

    pub fn text(&self) -> String {
        self.filled().join(" ").trim().into()
    }
}

impl Sheet {
    pub fn new(format: &'static str, limits: Limits) -> Self {
        Self {
            format,
            limits,
            rows: Vec::new(),
            delimiter: None,
            names: Vec::new(),
            vertices: Vec::new(),
            has_sure_ends: false,
            lists_both_ends: false,
            is_distinctive: false,
            fault: None,
            notes: Vec::new(),
            doubts: Vec::new(),
            cells: 0,
        }
    }

    pub fn of_edges(format: &'static str, limits: Limits) -> Self {
        let mut sheet = Self::new(format, limits);
        sheet.fix_columns();
        sheet
    }

    pub fn refused(fault: ReadError, limits: Limits) -> Self {
        Self { fault: Some(fault), is_distinctive: true, ..Self::new("", limits) }
    }

    /// Each row is two ends and perhaps a weight, or a vertex alone.
    pub fn fix_columns(&mut self) {
        self.names = ["from", "to", "weight"].map(String::from).into();
    }

    pub fn push(&mut self, row: Row) -> Result<(), ReadError> {
        let Limits { vertices, edges, bytes, advice } = self.limits;
        self.cells += row.cells.len();
        if self.rows.len() > vertices + edges * (1 + usize::from(self.lists_both_ends)) + 10 || self.cells > bytes / 2 {
            let reason = format!("more than the limit of {vertices} vertices and {edges} edges{advice}");
            return Err(ReadError::at(row.line, reason));
        }
        self.rows.extend((row.width() > 0).then_some(row));
        Ok(())
    }

    /// Fields without a key fill the first columns. Each key has a column of its own.
    pub fn row_of_fields(&mut self, line: usize, fields: Vec<(Cow<str>, Cow<str>)>) -> Result<Row, ReadError> {
        let (unnamed, named): (Vec<_>, Vec<_>) = fields.into_iter().partition(|(key, _)| key.is_empty());
        let mut cells: Vec<Cow<str>> = unnamed.into_iter().map(|(_, text)| text).collect();
        for (key, text) in named {
            let column = self.names.iter().position(|name| *name == key).unwrap_or_else(|| {
                self.names.resize(self.names.len().max(cells.len()), String::new());
                self.names.push(key.into());
                self.names.len() - 1
            });
            if column >= WIDEST {
                return Err(ReadError::at(line, format!("more than the limit of {WIDEST} fields")));
            }
            cells.resize(cells.len().max(column + 1), "".into());
            cells[column] = text;
        }
        Ok(Row::new(line, cells))
    }
}
