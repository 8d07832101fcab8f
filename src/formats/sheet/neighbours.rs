//! A sheet in which each row is a vertex and its neighbours, as NetworkX and Gephi write them.

use std::collections::HashSet;

use super::rows::{Row, Sheet};
use crate::formats::error::ReadError;
use crate::formats::numbers::is_number;

/// Whether a number follows each name but the first.
fn is_weighted(rows: &[Row]) -> bool {
    let alternates = |row: &Row| {
        let cells = row.filled();
        cells.len() % 2 == 1 && cells.iter().enumerate().all(|(at, cell)| is_number(cell) == (at > 0 && at % 2 == 0))
    };
    rows.iter().all(alternates)
}

/// Rows of several lengths, each for another vertex, which name each other.
pub fn are_likely(rows: &[Row]) -> bool {
    let widest = rows.iter().map(Row::width).max().unwrap_or(0);
    let mut vertices = HashSet::new();
    if widest < 3
        || rows.iter().all(|row| row.width() == widest)
        || !rows.iter().all(|row| vertices.insert(row.cell(0)))
    {
        return false;
    }
    let neighbours = || rows.iter().flat_map(|row| row.filled().into_iter().skip(1));
    let known = neighbours().filter(|name| vertices.contains(name)).count();
    let all = neighbours().count();
    match neighbours().any(is_number) {
        true => {
            widest > 3 && is_weighted(rows)
                || known == all && rows.iter().filter(|row| row.width() == 2).count() + usize::from(widest > 3) > 0
        }
        false => 2 * known > all,
    }
}

pub fn as_edges(lists: &Sheet) -> Result<Sheet, ReadError> {
    let mut sheet = Sheet::of_edges("lists of neighbours", lists.limits);
    sheet.lists_both_ends = true;
    let stride = if is_weighted(&lists.rows) { 2 } else { 1 };
    for row in &lists.rows {
        let cells = row.filled();
        sheet.push(Row::new(row.line, [cells[0]]))?;
        for neighbour in cells[1..].chunks(stride) {
            sheet.push(Row::new(row.line, [&cells[..1], neighbour].concat()))?;
        }
    }
    Ok(sheet)
}
