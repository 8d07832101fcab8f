//! What each column holds.

use std::collections::HashSet;

use super::names::{is_index, suggests_weight};
use super::preamble::Preamble;
use super::rows::{Row, WIDEST};
use crate::formats::numbers::{is_number, is_whole, quantity};

/// So many rows show what a column holds.
const TELLING_ROWS: usize = 2_000;

pub struct Column<'a> {
    /// From the header, or empty.
    pub name: &'a str,
    pub title: String,
    /// The first that are not empty.
    pub cells: Vec<&'a str>,
    /// Whether at least half of them are numbers.
    pub is_numeric: bool,
    /// Whether any cell is a number, or all are measures.
    pub has_numbers: bool,
    /// Whether it seems only to tell the rows apart.
    pub is_index: bool,
}

/// At least two.
pub fn columns<'a>(preamble: &'a Preamble) -> Vec<Column<'a>> {
    let width = preamble.body.iter().map(Row::width).fold(preamble.names.len().max(2), usize::max);
    (0..width.min(WIDEST)).map(|at| Column::new(preamble, at)).collect()
}

/// By name, or by number from 1.
pub fn find(columns: &[Column], wanted: &str) -> Option<usize> {
    let by_number = wanted.parse::<usize>().ok().filter(|number| (1..=columns.len()).contains(number));
    by_number.map(|number| number - 1).or_else(|| columns.iter().position(|it| it.title.eq_ignore_ascii_case(wanted)))
}

impl<'a> Column<'a> {
    fn new(preamble: &'a Preamble, at: usize) -> Self {
        let name = preamble.names.get(at).map_or("", String::as_str);
        let all =
            || preamble.body.iter().filter(|row| row.width() > 1).map(|row| row.cell(at)).filter(|it| !it.is_empty());
        let cells: Vec<&str> = all().take(TELLING_ROWS).collect();
        let units: Vec<&str> = cells.iter().filter_map(|cell| Some(quantity(cell)?.1)).collect();
        let is_numeric = !cells.is_empty() && 2 * units.len() >= cells.len();
        let has_one_unit = units.len() == cells.len() && units.iter().all(|unit| *unit == units[0]);
        let are_measures = is_numeric && (has_one_unit || name.is_empty() || suggests_weight(name));
        let title = if name.is_empty() { format!("column {}", at + 1) } else { name.into() };
        let mut column =
            Self { name, title, cells, is_numeric, has_numbers: are_measures || all().any(is_number), is_index: false };

        let is_unnamed = preamble.header.is_some() && name.is_empty() && is_numeric;
        let is_counter = if at == 0 {
            is_unnamed || column.counts_up()
        } else {
            is_unnamed && column.counts_up() && column.cells[0] == "0"
        };
        // A column called `Edge` may number the edges, or hold their ends.
        column.is_index = is_counter && !suggests_weight(name)
            || is_index(name) && (is_numeric || !name.eq_ignore_ascii_case("edge"));
        column
    }

    fn counts_up(&self) -> bool {
        let is_from =
            |first: usize| self.cells.iter().zip(first..).all(|(cell, expected)| cell.parse() == Ok(expected));
        self.cells.len() > 2 && (is_from(0) || is_from(1))
    }

    pub fn is_whole(&self) -> bool {
        self.cells.iter().all(|cell| is_whole(cell))
    }

    pub fn has_fractions(&self) -> bool {
        self.cells
            .iter()
            .any(|cell| cell.parse::<f64>().is_ok_and(|number| number.is_finite() && number.fract() != 0.0))
    }

    /// How many of its cells the other has too.
    pub fn overlap(&self, other: &Self) -> usize {
        let theirs: HashSet<&str> = other.cells.iter().copied().collect();
        self.cells.iter().filter(|cell| theirs.contains(*cell)).count()
    }
}
