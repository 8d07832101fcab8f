//! Finds a matrix among the rows: whole or a triangle, with or without names along its edges.

use std::collections::HashSet;

use super::names::end_columns;
use super::rows::Row;
use crate::formats::dense::{is_blank, says_no_edge, value};
use crate::formats::numbers::{is_number, quantity};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Whole,
    /// So many of the first vertices have no row.
    Lower {
        skipped: usize,
    },
    /// Each row starts so far to the right of the diagonal.
    Upper {
        gap: usize,
    },
}

pub struct Square<'a> {
    pub rows: &'a [Row],
    /// The first column of weights.
    pub first: usize,
    pub names: Option<Vec<&'a str>>,
    pub shape: Shape,
    pub n: usize,
}

pub fn is_entry(cell: &str) -> bool {
    says_no_edge(cell) || quantity(cell).is_some()
}

pub fn is_none(cell: &str) -> bool {
    value(cell) == Ok(0.0)
}

/// In a mirrored square of numbers with a blank diagonal, the first row and column could be weights or names.
pub fn has_doubtful_border(rows: &[Row]) -> bool {
    let Some(top) = rows.first().filter(|top| rows.len() > 2 && top.width() == rows.len()) else { return false };
    let is_mirrored = |at: usize| is_entry(top.cell(at)) && top.cell(at) == rows[at].cell(0);
    says_no_edge(top.cell(0)) && (1..rows.len()).all(|at| is_mirrored(at) && rows[at].cell(at) == top.cell(0))
}

/// Whether these are the numbers from 0 or from 1.
fn count_up(cells: &[&str]) -> bool {
    [0, 1].into_iter().any(|first: usize| cells.iter().zip(first..).all(|(cell, number)| cell.parse() == Ok(number)))
}

fn are_names(names: &[&str]) -> bool {
    names.iter().collect::<HashSet<_>>().len() == names.len() && !names.iter().any(|name| is_blank(name))
}

fn fits(rows: &[Row], width: usize) -> bool {
    rows.iter().all(|row| row.width() <= width && row.cells.len() >= width.min(2))
}

/// The shape of rows that each have one weight more, or one fewer, than the last, and the number of vertices.
fn triangle(rows: &[Row], first: usize) -> Option<(Shape, usize)> {
    let k = rows.len();
    let have_lengths = |length: &dyn Fn(usize) -> usize| (0..k).all(|at| rows[at].width() == first + length(at));
    let has_diagonal =
        |column: &dyn Fn(usize) -> usize| first > 0 || (0..k).all(|at| is_none(rows[at].cell(column(at))));
    if k < 3 || !rows.iter().all(|row| row.filled().into_iter().skip(first).all(is_entry)) {
        None
    } else if have_lengths(&|at| at) {
        Some((Shape::Lower { skipped: 0 }, k))
    } else if have_lengths(&|at| k - at - 1) && !rows[1].cell(first).is_empty() {
        Some((Shape::Upper { gap: 1 }, k))
    } else if have_lengths(&|at| at + 1) {
        let skipped = usize::from(!has_diagonal(&|at| at));
        Some((Shape::Lower { skipped }, k + skipped))
    } else if have_lengths(&|at| k - at) && !rows[1].cell(first).is_empty() {
        let gap = usize::from(!has_diagonal(&|_| 0));
        Some((Shape::Upper { gap }, k + gap))
    } else {
        None
    }
}

impl<'a> Square<'a> {
    /// `is_chosen` if the user says that it is a matrix, so that it need not look like one.
    pub fn find(rows: &'a [Row], is_chosen: bool) -> Option<Self> {
        let (top, below) = rows.split_first()?;
        if has_doubtful_border(rows) && !(top.cell(0).is_empty() && count_up(&top.filled()[1..])) {
            return Some(Self::whole(rows, 0, None));
        }
        let is_size =
            top.width() <= 2 && below.len() > 1 && top.filled().iter().all(|cell| cell.parse() == Ok(below.len()));
        let unheaded =
            |rows| Self::with_row_names(rows).or_else(|| Self::chart(rows)).or_else(|| Self::bare(rows, is_chosen));
        let headed = || Self::headed(top, below).or_else(|| Self::out_of_step(top, below));
        Self::labelled(top, below)
            .or_else(|| end_columns(top).is_none().then(headed)?)
            .or_else(|| unheaded(below).filter(|it| is_size && it.n == below.len()))
            .or_else(|| unheaded(rows))
    }

    fn whole(rows: &'a [Row], first: usize, names: Option<Vec<&'a str>>) -> Self {
        Self { rows, first, n: names.as_ref().map_or(rows.len(), Vec::len), names, shape: Shape::Whole }
    }

    fn shaped(rows: &'a [Row], first: usize, names: Option<Vec<&'a str>>) -> Option<Self> {
        let is_whole = rows.len() >= 2
            && fits(rows, first + rows.len())
            && rows.iter().all(|row| row.cells.len() >= first + rows.len());
        let (shape, n) = triangle(rows, first).or(is_whole.then_some((Shape::Whole, rows.len())))?;
        names.as_ref().is_none_or(|names| names.len() == n).then_some(Self { rows, first, names, shape, n })
    }

    /// Rows that start with the header's names.
    fn labelled(top: &'a Row, rows: &'a [Row]) -> Option<Self> {
        let (n, header) = (rows.len(), top.filled());
        if n < 2 || !(n..=n + 1).contains(&header.len()) || is_number(header[0]) && (header.len() > n || n == 2) {
            return None;
        }
        // A header may be in capitals. The row has the name as it is meant.
        let spelled = |(name, row): (&&'a str, &'a Row)| {
            if name.to_lowercase() == row.cell(0).to_lowercase() { row.cell(0) } else { *name }
        };
        let mut names: Vec<&str> = header[header.len() - n..].iter().zip(rows).map(spelled).collect();
        // A triangle may leave out its empty row and column, as R does.
        if triangle(rows, 1) == Some((Shape::Lower { skipped: 0 }, n))
            && (1..n).all(|at| names[at] == rows[at - 1].cell(0))
        {
            names.push(rows[n - 1].cell(0));
            return Some(Self { rows, first: 1, names: Some(names), shape: Shape::Lower { skipped: 1 }, n: n + 1 });
        }
        let is_upper = triangle(rows, 1) == Some((Shape::Upper { gap: 0 }, n));
        if is_upper && (1..n).all(|at| names[at - 1] == rows[at].cell(0)) {
            names.insert(0, rows[0].cell(0));
            return Some(Self { rows, first: 1, names: Some(names), shape: Shape::Upper { gap: 1 }, n: n + 1 });
        }
        // A word that fills the diagonal is no corner.
        if header.len() > n && !is_entry(header[0]) && (0..n).all(|at| rows[at].cell(at + 1) == header[0]) {
            return None;
        }
        let own_rows = |is_long: &dyn Fn(&Row) -> bool| {
            rows.iter()
                .zip(&names)
                .filter(|(row, name)| row.cell(0) == **name && is_long(row) && is_entry(row.cell(1)))
                .count()
        };
        if !are_names(&names) || !fits(rows, n + 1) && triangle(rows, 1).is_none() {
            None
        } else if triangle(rows, 1).is_some() && own_rows(&|_| true) + 1 >= n {
            Self::shaped(rows, 1, Some(names))
        } else {
            (2 * own_rows(&|row| row.cells.len() > n) > n).then(|| Self::whole(rows, 1, Some(names)))
        }
    }

    /// Names above, and none at the side.
    fn headed(top: &'a Row, rows: &'a [Row]) -> Option<Self> {
        let names = top.filled();
        let are_words = !names.iter().any(|name| is_number(name));
        let are_numbered = names.len() > 2 && count_up(&names);
        let square = Self::shaped(rows, 0, Some(names.clone())).filter(|_| are_names(&names))?;
        (are_words && square.is_plausible() || are_numbered && square.has_empty_diagonal()).then_some(square)
    }

    /// Most rows start with a name from the header, but in another order, or with some to spare.
    fn out_of_step(top: &'a Row, rows: &'a [Row]) -> Option<Self> {
        let names = top.filled().split_off(1);
        let known: HashSet<&str> = names.iter().copied().collect();
        let is_header = are_names(&names) && (top.cell(0).is_empty() || !top.cells.iter().any(is_number));
        let own_rows = rows.iter().filter(|row| known.contains(row.cell(0)) && is_entry(row.cell(1))).count();
        let is_labelled = names.len() >= 2 && 2 * own_rows > rows.len().max(names.len());
        (is_header && is_labelled && fits(rows, top.width())).then(|| Self::whole(rows, 1, Some(names)))
    }

    fn with_row_names(rows: &'a [Row]) -> Option<Self> {
        let square = Self::shaped(rows, 1, None)?;
        let names: Vec<&str> = rows.iter().map(|row| row.cell(0)).collect();
        let are_words = !names.iter().all(|name| is_entry(name)) && !names.iter().any(|name| is_number(name));
        let is_evident = square.has_empty_diagonal() && (square.is_mirrored() || are_words && square.n > 2);
        let has_entries = rows.iter().all(|row| is_entry(row.cell(1)));
        let is_named = are_words || square.shape == Shape::Whole && square.n > 2 && count_up(&names);
        (are_names(&names) && has_entries && is_evident && is_named).then_some(Self { names: Some(names), ..square })
    }

    /// A road atlas's chart, with the names on the diagonal.
    fn chart(rows: &'a [Row]) -> Option<Self> {
        let is_step = |(at, row): (usize, &Row)| {
            row.width() == at + 1 && !is_number(row.cell(at)) && row.cells.iter().take(at).all(is_entry)
        };
        let names: Vec<&str> =
            rows.iter().enumerate().map_while(|(at, row)| is_step((at, row)).then(|| row.cell(at))).collect();
        let (n, shape) = (rows.len(), Shape::Lower { skipped: 0 });
        (n > 2 && names.len() == n && are_names(&names)).then_some(Self {
            rows,
            first: 0,
            names: Some(names),
            shape,
            n,
        })
    }

    fn bare(rows: &'a [Row], is_chosen: bool) -> Option<Self> {
        Self::shaped(rows, 0, None).filter(|square| is_chosen || square.is_plausible())
    }

    /// In the order of the rows.
    pub fn cell(&self, row: usize, column: usize) -> (usize, &'a str) {
        let place = match self.shape {
            Shape::Whole => Some((row, column)),
            Shape::Lower { skipped } => (column + skipped <= row).then(|| (row - skipped, column)),
            Shape::Upper { gap } => column.checked_sub(row + gap).map(|column| (row, column)),
        };
        let cell =
            place.and_then(|(row, column)| self.rows.get(row).map(|row| (row.line, row.cell(self.first + column))));
        cell.unwrap_or((self.rows[0].line, ""))
    }

    pub fn has_empty_diagonal(&self) -> bool {
        (0..self.n).all(|v| is_none(self.cell(v, v).1))
    }

    /// Or has only one triangle.
    pub fn is_mirrored(&self) -> bool {
        let pairs = || (0..self.n).flat_map(|row| (0..row).map(move |column| (row, column)));
        let cell = |row, column| self.cell(row, column).1;
        pairs().all(|(a, b)| cell(a, b) == cell(b, a) || value(cell(a, b)).is_ok_and(|it| Ok(it) == value(cell(b, a))))
            || pairs().all(|(a, b)| is_none(cell(a, b)))
            || pairs().all(|(a, b)| is_none(cell(b, a)))
    }

    /// Three rows of three numbers are also three edges, so they have to look like a matrix.
    fn is_plausible(&self) -> bool {
        let has_marked_diagonal = || (0..self.n).all(|v| says_no_edge(self.cell(v, v).1));
        let is_evident = || self.has_empty_diagonal() && (self.is_mirrored() || has_marked_diagonal());
        let starts_with_entries = self.rows.iter().all(|row| is_entry(row.cell(0)));
        if self.n > 3 { starts_with_entries || self.has_empty_diagonal() } else { starts_with_entries && is_evident() }
    }
}
