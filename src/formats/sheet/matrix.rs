//! A sheet that is an adjacency matrix.

use super::names::end_columns;
use super::rows::{Row, Sheet};
use super::square::{Shape, Square, has_doubtful_border, is_entry, is_none};
use crate::formats::builder::Builder;
use crate::formats::dense;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::numbers::{check_decimal_commas, is_number, is_numeral, with_decimal_point};
use crate::formats::text::is_among;
use crate::prose::quote;

/// The rows with none, one or more of the headings above them left out.
fn without_headings(sheet: &Sheet) -> impl Iterator<Item = &[Row]> {
    let is_heading = |row: &&Row| {
        let words = row.filled().into_iter().filter(|cell| !is_entry(cell)).count();
        let is_prose = row.width() == 1 || sheet.delimiter.is_none() && (words > 1 || row.width() == 2);
        row.is_prose || (words > 2 || words > 0 && !is_number(row.cell(0))) && is_prose && end_columns(row).is_none()
    };
    (0..=sheet.rows.iter().take(4).take_while(is_heading).count()).map(|skipped| &sheet.rows[skipped..])
}

/// Whether the rows are a matrix, or nearly one.
pub fn is_likely(sheet: &Sheet) -> bool {
    without_headings(sheet).any(|rows| Square::find(rows, false).is_some() || flaw(rows, false).is_some())
}

pub fn read(sheet: &Sheet, is_chosen: bool, builder: &mut Builder) -> Result<(), ReadError> {
    let found = without_headings(sheet).find_map(|rows| Some((rows, Square::find(rows, is_chosen)?)));
    let Some((rows, square)) = found else {
        let flaw = without_headings(sheet).find_map(|rows| flaw(rows, is_chosen));
        return Err(flaw.unwrap_or_else(|| String::from("a matrix needs two rows or more").into()));
    };
    let headings = &sheet.rows[..sheet.rows.len() - rows.len()];
    builder.notes.extend(headings.iter().map(|row| format!("Line {} is a heading.", row.line)));
    builder.doubts.extend(doubt(&square).filter(|_| !is_chosen));
    add(sheet, rows, &square, builder)
}

/// Why rows that are nearly a matrix are none.
fn flaw(rows: &[Row], is_chosen: bool) -> Option<ReadError> {
    let (top, below) = rows.split_first()?;
    let ends_in_own_name = |(row, name): (&Row, &str)| row.width() == below.len() + 1 && row.cell(below.len()) == name;
    if below.len() > 2 && top.width() == below.len() && below.iter().zip(&top.cells).all(ends_in_own_name) {
        return Some(ReadError::at(
            below[0].line,
            "this matrix has its row names in the last column; move them to the first, or remove them",
        ));
    }
    let empty = rows.iter().enumerate().filter(|(at, row)| *at < row.width() && is_none(row.cell(*at))).count();
    let is_near = rows.len() > 2
        && top.width() > 3
        && 2 * empty > rows.len()
        && rows.iter().all(|row| row.cells.iter().all(is_entry));
    let is_n_wide = 2 * rows.iter().filter(|row| row.cells.len() == rows.len()).count() >= rows.len();
    let row = rows.iter().find(|row| !is_n_wide || row.cells.len() != rows.len()).filter(|_| is_near || is_chosen)?;
    let (k, width) = (rows.len(), row.cells.len());
    Some(ReadError::at(row.line, format!("this row has {width} cells, but a matrix of {k} rows needs {k} in each")))
}

/// A matrix's diagonal is empty, or at least its halves are alike.
fn doubt(square: &Square) -> Option<ReadError> {
    let (k, line) = (square.rows.len(), square.rows[0].line);
    let reason = match square.shape {
        _ if square.first > 0 => return None,
        Shape::Whole if !square.has_empty_diagonal() && !square.is_mirrored() => {
            format!(
                "these {k} rows were read as a matrix, without its diagonal, and could also be {k} edges; choose the reading"
            )
        }
        Shape::Lower { skipped: 1 } | Shape::Upper { gap: 1 }
            if k == 3 && square.names.is_none() && square.rows.iter().all(|row| row.cells.iter().all(is_numeral)) =>
        {
            "these 3 rows were read as a triangle of distances, and could also be edges; choose the reading".into()
        }
        _ => return None,
    };
    Some(ReadError::at(line, reason).settled_by("--read-as matrix or --read-as edges"))
}

/// Three edges that fill a square with zeros on its diagonal.
pub fn is_other_reading(sheet: &Sheet) -> bool {
    let is_numeric = || sheet.rows.iter().all(|row| row.cells.iter().all(is_number));
    sheet.rows.len() == 3
        && is_numeric()
        && Square::find(&sheet.rows, true)
            .is_some_and(|it| it.n == 3 && it.shape == Shape::Whole && it.has_empty_diagonal())
}

fn add(sheet: &Sheet, rows: &[Row], square: &Square, builder: &mut Builder) -> Result<(), ReadError> {
    let n = square.n;
    let last = &rows[rows.len() - 1];
    let top = rows[0].line;
    if square.first == 1 && is_among(last.cell(0), &["total", "sum", "grand total"]) {
        let reason =
            format!("the row {} looks like totals; remove it, or rename it if it is a vertex", quote(last.cell(0)));
        return Err(ReadError::at(last.line, reason));
    }
    match &square.names {
        Some(names) => names.iter().try_for_each(|name| builder.declare(name).map(drop)),
        None if sheet.vertices.len() == n => sheet.vertices.iter().try_for_each(|name| builder.declare(name).map(drop)),
        None if sheet.vertices.is_empty() => builder.number_vertices(1, n as u64),
        None => Err(format!("there are {} names for a matrix of {n} rows", sheet.vertices.len())),
    }
    .at(top)?;
    let order = row_order(square, top, builder)?;
    let is_short = |row: &&Row| square.shape == Shape::Whole && row.cells.len() != square.first + n;
    if let Some(row) = square.rows.iter().find(is_short).filter(|_| sheet.delimiter.is_none()) {
        let weights = row.cells.len() - square.first;
        return Err(ReadError::at(row.line, format!("this row of the matrix has {weights} weights, not {n}")));
    }
    if has_doubtful_border(rows) && rows[0].cells.iter().skip(1).all(is_numeral) {
        let (taken, cure) = [("weights", "names, put a word"), ("names", "weights, put 0")][square.first];
        builder.notes.push(format!("The first row and column were read as {taken}; if they are {cure} in the corner."));
    }
    let mut cells = square.rows.iter().flat_map(|row| row.cells.iter().skip(square.first).map(|cell| (row.line, cell)));
    check_decimal_commas(&mut cells, sheet.delimiter == Some(b';'))?;
    dense::add_edges(builder, n, &|row, column| {
        let (line, cell) = square.cell(order[row], column);
        (line, with_decimal_point(cell))
    })
}

/// For each vertex its row, which goes by name unless just one name differs.
fn row_order(square: &Square, top: usize, builder: &mut Builder) -> Result<Vec<usize>, ReadError> {
    let by_place = (0..square.n).collect();
    let Some(names) = square
        .names
        .as_ref()
        .filter(|_| square.first == 1 && (square.shape == Shape::Whole || square.rows.len() == square.n))
    else {
        return Ok(by_place);
    };
    let differing: Vec<_> = square.rows.iter().zip(names).filter(|(row, name)| row.cell(0) != **name).collect();
    if let (&[(row, name)], true) = (&differing[..], square.rows.len() == square.n) {
        let both = format!("the row {} stands where the columns have {}", quote(row.cell(0)), quote(name));
        builder.doubt(ReadError::at(row.line, format!("{both}, and was read as that vertex; spell them alike")));
        return Ok(by_place);
    }
    let mut order = vec![None; square.n];
    for (at, row) in square.rows.iter().enumerate() {
        let fail = |fault: &str| ReadError::at(row.line, format!("the row {} {fault}", quote(row.cell(0))));
        let vertex = builder.declared(row.cell(0)).map_err(|_| fail("has no column"))?;
        if order[vertex].replace(at).is_some() {
            return Err(fail("comes twice"));
        }
    }
    let row_of = |(name, at): (&&str, Option<usize>)| {
        at.ok_or_else(|| ReadError::at(top, format!("the column {} has no row", quote(name))))
    };
    names.iter().zip(order).map(row_of).collect()
}
