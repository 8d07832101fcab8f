//! Matrix Market, in coordinate and in array form.

use std::collections::HashSet;

use crate::formats::builder::Builder;
use crate::formats::dense;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::numbers::whole_number;
use crate::formats::text::{is_comment, lines};
use crate::prose::quote;

fn banner(text: &str) -> Option<(usize, String)> {
    let lowered = lines(text).take(5).map(|(number, line)| (number, line.to_ascii_lowercase()));
    lowered
        .into_iter()
        .find(|(_, line)| line.starts_with('%') && line.trim_start_matches(['%', ' ']).starts_with("matrixmarket"))
}

pub fn recognises(text: &str) -> bool {
    banner(text).is_some()
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let (top, banner) = banner(text).unwrap_or_default();
    let says = |word: &str| banner.split_whitespace().any(|other| other == word);
    if says("complex") || says("hermitian") || says("vector") {
        return Err(ReadError::at(top, "only a matrix of real numbers, integers or a pattern can be a graph"));
    }
    let data = lines(text).filter(|&(number, line)| number > top && !is_comment(line));
    let mut data = data.map(|(number, line)| (number, line.split_whitespace().collect::<Vec<_>>()));
    let (header, sizes) = data.next().ok_or(ReadError::at(top, "the line with the matrix's size is missing"))?;
    let size = |nth: usize| whole_number(sizes.get(nth).unwrap_or(&""), "the matrix's size").at(header);
    let n = size(0)?;
    if n != size(1)? {
        return Err(ReadError::at(
            header,
            format!("the matrix has {n} rows and {} columns, but a graph's is square", size(1)?),
        ));
    }
    builder.number_vertices(1, n).at(header)?;
    if says("array") {
        let cells: Vec<(usize, &str)> =
            data.flat_map(|(line, words)| words.into_iter().map(move |word| (line, word))).collect();
        // Column by column. A symmetric matrix gives its lower triangle, and a skew-symmetric one without the diagonal.
        let n = n as usize;
        let gap = (!says("general")).then_some(usize::from(says("skew-symmetric")));
        let start = |column: usize| {
            gap.map_or(column as u64 * n as u64, |gap| {
                (column as u64 * (2 * (n - gap.min(n)) + 1).saturating_sub(column) as u64) / 2
            })
        };
        if start(n) != cells.len() as u64 {
            return Err(ReadError::at(
                header,
                format!("the header promises {} entries, but the file has {}", start(n), cells.len()),
            ));
        }
        let cell = |row: usize, column: usize| match gap.map_or(Some(row), |gap| row.checked_sub(column + gap)) {
            Some(offset) => cells[start(column) as usize + offset],
            None => (header, ""),
        };
        dense::add_edges(builder, n, &|row, column| (cell(row, column).0, cell(row, column).1.into()))?;
        return Ok("Matrix Market");
    }
    builder.expect(n, size(2)?).at(header)?;
    let (width, expected) = if says("pattern") { (2, "`row column`") } else { (3, "`row column value`") };
    let mut seen = HashSet::new();
    let is_general = says("general");
    for (line, words) in data {
        if words.len() != width {
            return Err(ReadError::at(line, format!("expected {expected}, but found {}", quote(&words.join(" ")))));
        }
        let u = builder.numbered(words[0]).at(line)?;
        let v = builder.numbered(words[1]).at(line)?;
        if !seen.insert(if is_general { (u, v) } else { (u.min(v), u.max(v)) }) {
            let entry = format!("the entry ({}, {}) comes again", u + 1, v + 1);
            let reading =
                "and was read as a parallel edge; SciPy would add the two, so give their sum if that is meant";
            builder.doubt(ReadError::at(line, format!("{entry}, {reading}")));
        }
        builder.edge(u, v, words.get(2).copied()).at(line)?;
    }
    builder.check_edge_count(size(2)?, builder.m()).at(header).map(|()| "Matrix Market")
}
