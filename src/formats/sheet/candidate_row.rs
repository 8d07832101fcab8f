//! A row near the top that may not be an edge, and how it compares with the rows under it.

use std::collections::HashSet;

use super::names::{are_twins, end_columns};
use super::rows::{Row, WIDEST};
use crate::formats::error::ReadError;
use crate::formats::numbers::{is_number, is_numeral, is_whole, quantity};
use crate::formats::text::SAMPLE;
use crate::prose::quote;

pub struct CandidateRow<'a> {
    pub row: &'a Row,
    pub below: &'a [Row],
    /// It shows what an edge looks like.
    pub model: &'a Row,
    pub is_delimited: bool,
    /// In a tree any line may lack its weight, so less can be guessed.
    pub is_tree: bool,
}

/// Whether the row is what it is suspected of being.
pub struct Verdict {
    pub is_so: bool,
    pub doubt: Option<ReadError>,
}

impl From<bool> for Verdict {
    fn from(is_so: bool) -> Self {
        Self { is_so, doubt: None }
    }
}

/// A row of the most common width, with as many numbers as such rows have.
pub fn model(rows: &[Row]) -> Option<&Row> {
    let sample = || rows[..rows.len().min(SAMPLE)].iter().filter(|row| !row.is_prose);
    let widths: Vec<usize> = sample().map(Row::width).collect();
    let merit = |&&width: &&usize| (width > 1, widths[1..].iter().filter(|&&other| other == width).count(), width);
    let width = *widths.iter().max_by_key(merit)?;
    let numbers = |row: &&Row| row.cells.iter().take(WIDEST).filter(|cell| quantity(cell).is_some()).count();
    sample().filter(|row| row.width() == width).rev().take(3).max_by_key(numbers)
}

impl CandidateRow<'_> {
    pub fn doubt(&self, reason: &str) -> ReadError {
        ReadError::at(self.row.line, format!("{} {reason}", quote(&self.row.text())))
    }

    /// Whether the word is a name further down. Among numbered vertices, any number could be.
    pub fn is_used(&self, word: &str) -> bool {
        if is_numeral(word) {
            return is_numeral(self.model.cell(0)) && is_numeral(self.row.cell(0));
        }
        let has_it = |row: &Row| !row.is_prose && row.cells.iter().take(4).any(|cell| cell == word);
        !word.is_empty() && self.below.iter().any(has_it)
    }

    pub fn is_weighted_edge(&self) -> bool {
        let (row, model) = (self.row, self.model);
        let weight = (0..model.width().min(WIDEST)).rfind(|&column| quantity(model.cell(column)).is_some());
        let has_weight = weight.is_some_and(|column| quantity(row.cell(column)).is_some());
        let is_a_triple = row.width() == 3 && is_number(row.cell(2));
        !row.is_prose && (row.width() == model.width() && has_weight || is_a_triple)
    }

    pub fn is_above_header(&self) -> bool {
        self.below.first().is_some_and(|next| next.width() > 2 && end_columns(next).is_some())
    }

    pub fn is_above_counts(&self) -> bool {
        let is_counts = |next: &Row| next.width() < 3 && next.cells.iter().all(is_whole);
        self.model.width() > 2 && self.below.first().is_some_and(is_counts)
    }

    /// Whether the rows under it have one cell more, which tells them apart, as R and pandas print them.
    pub fn is_above_index(&self) -> bool {
        let mut seen = HashSet::new();
        let is_new_index = |row: &Row| is_whole(row.cell(0)) && seen.insert(row.cell(0).to_owned());
        self.row.cells.len() + 1 == self.model.width() && self.below.iter().take(SAMPLE).all(is_new_index)
    }

    fn ends_below(&self) -> impl Iterator<Item = &str> {
        let edges = self.below.iter().take(SAMPLE).filter(|row| row.width() == self.model.width());
        edges.flat_map(|row| row.cells.iter().take(2))
    }

    pub fn has_short_names(&self) -> bool {
        self.ends_below().count() > 2 && self.ends_below().all(|name| name.chars().count() <= 3 || is_whole(name))
    }

    /// A long word over short names, or `city_a` and `city_b` over names that are not made like that.
    pub fn is_unlike_the_rest(&self) -> bool {
        let (first, second) = (self.row.cell(0), self.row.cell(1));
        let is_long = first.chars().count() > 3 && !is_number(first);
        let shares_stem = |name: &str| name.chars().take(3).eq(first.chars().take(3));
        let has_own_stem = self.ends_below().count() > 0 && !self.ends_below().any(shares_stem);
        is_long && self.has_short_names() || are_twins(first, second) && has_own_stem
    }
}
