//! Tells a row of column names from an edge.

use super::candidate_row::{CandidateRow, Verdict};
use super::names::{are_twins, end_columns, suggests_heading, suggests_weight};
use super::rows::{Row, WIDEST};
use crate::formats::numbers::{is_number, is_numeral, quantity};
use crate::formats::text::SAMPLE;

pub fn judge(it: &CandidateRow) -> Verdict {
    let (row, width) = (it.row, it.row.width());
    let skipped = usize::from(row.cell(0).is_empty());
    if row.cells.iter().skip(skipped).zip(0_usize..).all(|(cell, number)| cell == number.to_string()) {
        return if width > 2 { numbered(it) } else { false.into() };
    }
    if row.cells.iter().zip(1_usize..).all(|(cell, number)| cell == number.to_string())
        && width > 2
        && it.is_above_index()
    {
        return true.into();
    }
    if it.is_weighted_edge() {
        return false.into();
    }
    // `u v` and `start end` are also likely names of vertices.
    let is_unmistakable = width > 2 || row.cell(0).len() > 1 && !it.is_used(row.cell(1));
    match end_columns(row).filter(|_| is_unmistakable) {
        // Split at spaces, `Source node  Target node` does not line up with its columns.
        Some(ends) => (it.is_delimited || width <= it.model.width() || ends[0].max(ends[1]) == 1).into(),
        None => with_own_names(it),
    }
}

/// pandas calls columns 0, 1, 2 if nobody has named them.
fn numbered(it: &CandidateRow) -> Verdict {
    let has_words = it.below.iter().take(SAMPLE).all(|row| !row.cells.iter().all(is_number));
    if it.row.cell(0).is_empty() || it.is_above_index() || has_words && !it.below.is_empty() {
        return true.into();
    }
    let contradicts = |row: &Row| matches!((row.cell(0), row.cell(1)), ("0", "1") | ("1", "0")) && row.cell(2) != "2";
    let has_other_weights = it.below.len() > 1 && it.below.iter().all(|row| row.cell(2).contains('.'));
    let is_odd = it.is_delimited && (has_other_weights || it.below.iter().any(contradicts));
    let reason = "was read as an edge, and could also be the numbers of the columns; if it is, choose a header";
    Verdict { is_so: false, doubt: is_odd.then(|| it.doubt(reason).settled_by("--header yes")) }
}

/// Words that are no vertices, over numbers or over names of another kind.
fn with_own_names(it: &CandidateRow) -> Verdict {
    let row = it.row;
    let width = it.row.width();
    let columns = it.model.width();
    let shift = usize::from(width > 2 && it.is_above_index());
    let fits = width + shift == columns || it.is_delimited && width > columns.max(2);
    let is_title = it.is_above_header() || it.is_above_counts() && !it.is_delimited;
    let is_fresh = |cell: &str| !is_numeral(cell) && !it.is_used(cell);
    if width < 2 || !fits || is_title || !row.cells.iter().take(2).all(is_fresh) {
        return false.into();
    }
    let names_a_number = |column: usize| {
        let is_word = row.cell(column).starts_with(char::is_alphabetic) && !is_number(row.cell(column));
        let has_number = |below: &Row| quantity(below.cell(column + shift)).is_some_and(|it| is_numeral(it.0));
        is_word && it.below.iter().take(3).any(has_number)
    };
    if width > 2 {
        return ((0..width.min(WIDEST)).any(names_a_number) || it.is_unlike_the_rest()).into();
    }
    let is_u_v = end_columns(row).is_some() && !it.below.is_empty();
    let is_so = !it.is_tree && (is_u_v || names_a_number(1) || it.is_unlike_the_rest());
    let has_keyword = suggests_heading(&row.text()) || suggests_weight(row.cell(1));
    let is_sure = are_twins(row.cell(0), row.cell(1)) || has_keyword || is_u_v && names_a_number(1);
    let reason = "was read as a header, and could also be an edge; if it is, choose no header";
    Verdict { is_so, doubt: (is_so && !is_sure).then(|| it.doubt(reason).settled_by("--header no")) }
}
