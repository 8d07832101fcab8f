//! What stands above the edges: headings, a list of the vertices, their number, or a header.

use std::collections::HashSet;

use super::candidate_row::{CandidateRow, Verdict, model};
use super::names::words_of;
use super::rows::{Row, Sheet, WIDEST};
use super::{header, heading};
use crate::formats::error::ReadError;
use crate::formats::numbers::is_number;
use crate::formats::text::is_among;
use crate::prose::quote;

const MOST_ROWS: usize = 10;

#[derive(Clone, Copy)]
pub struct Counts {
    pub line: usize,
    pub n: u64,
    /// A header that gives both has to be right. Otherwise a mismatch is only a doubt.
    pub m: Option<u64>,
}

#[derive(Default)]
pub struct Preamble<'a> {
    pub body: &'a [Row],
    /// What each row above the body is.
    pub labels: Vec<&'static str>,
    pub header: Option<&'a Row>,
    /// Of the columns, with an empty one for an index that the header leaves out.
    pub names: Vec<String>,
    pub counts: Option<Counts>,
    pub vertices: Vec<String>,
    pub doubts: Vec<ReadError>,
}

impl<'a> Preamble<'a> {
    /// `wants_header` is the user's word.
    pub fn of(sheet: &'a Sheet, wants_header: Option<bool>, is_tree: bool) -> Self {
        let mut preamble = Self::with_all_rows(sheet, wants_header, is_tree);
        let is_total = |(last, others): &(&Row, &[Row])| {
            let is_its_name = |cell: &str| !is_number(cell) && [last.cell(0), last.cell(1)].contains(&cell);
            let is_named_so = words_of(last.cell(0)).next().is_some_and(|word| is_among(word, &["total", "sum"]));
            is_named_so && others.len() > 1 && !others.iter().any(|row| row.cells.iter().take(4).any(is_its_name))
        };
        if let Some((last, others)) =
            preamble.body.split_last().filter(is_total).filter(|(last, _)| last.width() > 1 && !last.is_quoted)
        {
            let reason = "looks like a total, and was left out; remove it, or rename its first end if it is an edge";
            preamble.doubts.push(ReadError::at(last.line, format!("{} {reason}", quote(&last.text()))));
            preamble.body = others;
        }
        preamble
    }

    fn with_all_rows(sheet: &'a Sheet, wants_header: Option<bool>, is_tree: bool) -> Self {
        let mut preamble = Self { body: &sheet.rows, names: sheet.names.clone(), ..Self::default() };
        let Some(model) = model(&sheet.rows) else { return preamble };
        let has_fixed_columns = !sheet.names.is_empty();
        while let Some((row, below)) = preamble.body.split_first().filter(|_| preamble.labels.len() < MOST_ROWS) {
            if has_fixed_columns && !row.is_prose && (row.width() > 1 || sheet.lists_both_ends) {
                break;
            }
            let it = CandidateRow { row, below, model, is_delimited: sheet.delimiter.is_some(), is_tree };
            let may_be_header = !has_fixed_columns && !row.is_prose && wants_header != Some(false);
            let is_wide_enough = row.width() > 1 && row.cells.len() + 1 >= model.width();
            if may_be_header && wants_header.is_some() && is_wide_enough {
                return preamble.under_header(&it);
            }
            if wants_header != Some(false) && preamble.take_counts(&it) {
                break;
            }
            if may_be_header && preamble.accept(header::judge(&it)) {
                return preamble.under_header(&it);
            }
            if let Some(vertices) = heading::vertices(&it) {
                preamble.vertices.extend(vertices);
                preamble.pass("vertices");
            } else if preamble.accept(heading::judge(&it)) {
                let stated = heading::size(&it).map(|n| Counts { line: row.line, n, m: None });
                preamble.counts = stated.or(preamble.counts);
                preamble.pass(if stated.is_some() { "counts" } else { "heading" });
            } else {
                break;
            }
        }
        preamble
    }

    fn accept(&mut self, verdict: Verdict) -> bool {
        self.doubts.extend(verdict.doubt);
        verdict.is_so
    }

    fn pass(&mut self, label: &'static str) {
        self.labels.push(label);
        self.body = &self.body[1..];
    }

    fn under_header(mut self, it: &CandidateRow<'a>) -> Self {
        let has_index = it.is_above_index();
        if has_index && it.row.width() == 2 && it.model.cells.iter().all(is_number) && !it.model.is_quoted {
            let reason = "names two of the three columns, and the first was taken for an index; name the third if it is the weight";
            self.doubts.push(it.doubt(reason));
        }
        let names = has_index.then_some("").into_iter().chain(it.row.cells.iter().take(WIDEST));
        (self.names, self.header) = (names.map(String::from).collect(), Some(it.row));
        self.pass("header");
        self
    }

    /// "n m" on one line or two, "n n m", or one number alone.
    fn take_counts(&mut self, it: &CandidateRow) -> bool {
        let numbers = |row: &Row| row.filled().iter().map(|cell| cell.parse().ok()).collect::<Option<Vec<u64>>>();
        let next = it.below.first().filter(|next| next.width() == 1).and_then(numbers);
        let is_size_of_matrix = |n: u64, m: u64| m > 2 && m == it.below.len() as u64 && are_within(it.below, n);
        match (numbers(it.row).as_deref(), next.as_deref()) {
            (Some(&[n, m]), _) => self.take_both_counts(it, n, m, 1),
            (Some(&[n]), Some(&[m])) => self.take_both_counts(it, n, m, 2),
            (Some(&[n, also_n, m]), _) if n == also_n && is_size_of_matrix(n, m) => {
                let reason =
                    "was read as the sizes of a sparse matrix, and could also be a loop; if it is, choose no header";
                self.doubts.push(it.doubt(reason).settled_by("--header no"));
                self.take_both_counts(it, n, m, 1)
            }
            // A judge's input starts with the number of its cases.
            (Some(&[1]), None)
                if it.is_above_counts()
                    && it.below[0].width() == 2
                    && it.below[0].cell(1) == (it.below.len() - 1).to_string() =>
            {
                self.pass("heading");
                let (row, below) = (&it.below[0], &it.below[1..]);
                self.take_counts(&CandidateRow { row, below, ..*it });
                true
            }
            (Some(&[count]), None) => self.take_lone_count(it, count),
            _ => false,
        }
    }

    /// Unless they read better as an edge among other edges without weights.
    fn take_both_counts(&mut self, it: &CandidateRow, n: u64, m: u64, rows: usize) -> bool {
        let body = &self.body[rows..];
        let (promised, after) = body.split_at(body.len().min(usize::try_from(m).unwrap_or(usize::MAX)));
        let are_weighted = |rows: &[Row]| !rows.is_empty() && rows.iter().all(|row| row.width() > 2);
        let has_words = body.first().is_some_and(|row| !is_number(row.cell(0)));
        let fit = || are_within(body, n) || body.iter().any(|row| row.width() > 2) || has_words && names_in(body) == n;
        let agree = m == body.len() as u64 && fit();
        // A contest's input may end in a start vertex, or in `0 0`.
        let has_trailer =
            !it.is_tree && are_weighted(promised) && after.len() <= 2 && after.iter().all(|row| row.width() <= 2);
        let is_header = if it.is_tree { agree && n > m } else { agree || are_weighted(body) || has_trailer };
        if !is_header {
            return false;
        }
        // A tree does not name the graph's isolated vertices.
        self.counts = (!it.is_tree).then_some(Counts { line: it.row.line, n, m: Some(m) });
        (0..rows).for_each(|_| self.pass("counts"));
        if let Some(row) = after.first().filter(|_| has_trailer) {
            let reason = format!("is left over after the {m} edges of the header, and was left out; remove it");
            self.doubts.push(CandidateRow { row, ..*it }.doubt(&reason));
            self.body = promised;
        }
        true
    }

    fn take_lone_count(&mut self, it: &CandidateRow, count: u64) -> bool {
        if it.below.is_empty() || it.below.iter().any(|row| row.width() == 1) {
            return false;
        }
        let could_be_m = it.below.len() as u64 == count;
        let could_be_n = are_within(it.below, count);
        let is_n = names_in(it.below) == count || could_be_n && !could_be_m;
        if !is_n && !could_be_m {
            return false;
        }
        if !is_n && could_be_n {
            let reason = "was read as the number of edges, and could also be that of the vertices; give both, as `n m`";
            self.doubts.push(it.doubt(reason));
        }
        self.counts = is_n.then_some(Counts { line: it.row.line, n: count, m: None });
        self.pass("counts");
        true
    }
}

fn names_in(rows: &[Row]) -> u64 {
    rows.iter().flat_map(|row| [row.cell(0), row.cell(1)]).collect::<HashSet<_>>().len() as u64
}

/// Whether all ends are numbers up to n.
fn are_within(rows: &[Row], n: u64) -> bool {
    let is_within = |cell: &str| cell.parse::<u64>().is_ok_and(|id| id <= n && n > 0);
    rows.iter().all(|row| row.cells.iter().take(row.width().min(2)).all(is_within))
}
