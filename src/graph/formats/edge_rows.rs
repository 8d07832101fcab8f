//! A table with an edge in each row, under a header of names, a header "n m", or none.

use std::collections::HashSet;

use super::builder::{Builder, WEIGHT_NAMES};
use super::table::{Row, Table};
use super::text::{self, AtLine, ReadError, is_number, quote, weight};
use crate::graph::Limits;
use crate::prose::{count, list};
use crate::sets::OrderBy;

const END_NAMES: [[&str; 2]; 10] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["source", "destination"],
    ["origin", "destination"],
    ["start", "end"],
    ["node1", "node2"],
    ["vertex1", "vertex2"],
    ["tail", "head"],
    ["u", "v"],
];

/// The line of "n m", with n and m.
type Counts = (usize, u64, u64);

/// What stands above the edges, and where they have their parts.
struct Shape<'a> {
    body: &'a [Row],
    names: Option<&'a Row>,
    ends: [usize; 2],
    counts: Option<Counts>,
}

/// The columns of the two ends, if the row has the usual names for them.
pub fn end_columns(row: &Row) -> Option<[usize; 2]> {
    let column = |name: &str| {
        row.cells.iter().take(100).position(|cell| cell.replace([' ', '_'], "").eq_ignore_ascii_case(name))
    };
    END_NAMES.iter().find_map(|[u, v]| Some([column(u)?, column(v)?]))
}

impl<'a> Shape<'a> {
    fn of(Table { rows, delimiter }: &'a Table) -> Self {
        let is_edge = |row: &Row| row.width() >= 3 && is_number(row.cell(2));
        let is_used_below =
            |at: usize, name: &str| rows[at + 1..].iter().any(|row| row.cell(0) == name || row.cell(1) == name);
        // A title may stand above a header, so look a few rows down, but never past an edge.
        for (at, row) in rows.iter().enumerate().take(8).take_while(|(_, row)| !is_edge(row)) {
            let names_a_column = |column| {
                row.cell(column).starts_with(char::is_alphabetic)
                    && rows[at + 1..].iter().take(3).any(|below| is_number(below.cell(column)))
            };
            let has_own_names = row.width() >= 3
                && rows.get(at + 1).is_some_and(|next| next.width() <= row.width())
                && (2..row.width().min(100)).any(names_a_column);
            let has_usual_names = end_columns(row).filter(|_| row.width() > 2 || row.cell(0).len() > 1);
            if let Some((counts, body)) = counts_at(&rows[at..])
                .filter(|(counts, body)| at == 0 || counts.2 == body.len() as u64 && body.iter().all(is_edge))
            {
                return Self { body, names: None, ends: [0, 1], counts: Some(counts) };
            }
            let is_title = rows.get(at + 1).is_some_and(|next| {
                end_columns(next).is_some() && next.width() > 2 || counts_at(&rows[at + 1..]).is_some()
            });
            if let Some(ends) = has_usual_names.or((has_own_names
                && !is_title
                && !is_used_below(at, row.cell(0))
                && !is_used_below(at, row.cell(1)))
            .then_some([0, 1]))
            {
                return Self { body: &rows[at + 1..], names: Some(row), ends, counts: None };
            }
        }
        let is_title = |(at, row): &(usize, &Row)| {
            delimiter.is_some() && row.width() == 1 && row.cell(0).contains(' ') && !is_used_below(*at, row.cell(0))
        };
        Self {
            body: &rows[rows.iter().enumerate().take(8).take_while(is_title).count()..],
            names: None,
            ends: [0, 1],
            counts: None,
        }
    }

    /// The column that the user wants, or the one with the usual name, or the only one with numbers.
    fn weight_column(&self, builder: &mut Builder) -> Result<Option<usize>, ReadError> {
        let width = self.names.iter().copied().chain(self.body).map(Row::width).max().unwrap_or(0).min(100);
        let name = |column: usize| {
            self.names
                .map(|row| row.cell(column))
                .filter(|name| !name.is_empty())
                .map_or(format!("column {}", column + 1), String::from)
        };
        let others = (0..width).filter(|column| !self.ends.contains(column));
        let is_index = |column: usize| {
            ["id", "key"].contains(&&*name(column).to_ascii_lowercase())
                || column < self.ends[0] && self.names.is_some_and(|row| row.cell(column).is_empty())
        };
        let numeric: Vec<usize> = others
            .clone()
            .filter(|&column| !is_index(column) && self.body.iter().any(|row| is_number(row.cell(column))))
            .collect();
        builder.columns = numeric.iter().map(|&column| name(column)).collect();
        let named = |wanted: &str| {
            others
                .clone()
                .find(|&column| name(column).eq_ignore_ascii_case(wanted) || (column + 1).to_string() == wanted)
        };
        let column = match (builder.wanted, WEIGHT_NAMES.into_iter().find_map(named), &numeric[..]) {
            (Some(wanted), ..) => Some(named(wanted).ok_or_else(|| builder.no_such_column(wanted))?),
            (_, Some(usual), _) => Some(usual),
            (.., []) => (self.names.is_none() && width > 2).then_some(2),
            (.., &[only]) => Some(only),
            _ => {
                let columns: Vec<String> = numeric.iter().map(|&column| name(column)).collect();
                let line = self.body.iter().find(|row| is_number(row.cell(numeric[1]))).map(|row| row.line);
                let reason = format!(
                    "the weight could be {}; choose one",
                    list(columns.iter().map(|name| quote(name)), 8).replace(" and ", " or ")
                );
                return Err(ReadError { line, reason, columns });
            }
        };
        column.into_iter().for_each(|column| builder.weights_from(&name(column)));
        Ok(column)
    }
}

/// Two numbers at the top are a header, unless they read better as an edge among other edges without weights.
fn counts_at(rows: &[Row]) -> Option<(Counts, &[Row])> {
    let (n, m, body) = match rows {
        [first, body @ ..] if first.width() == 2 => (first.cell(0), first.cell(1), body),
        [first, second, body @ ..] if first.width() == 1 && second.width() == 1 => {
            (first.cell(0), second.cell(0), body)
        }
        _ => return None,
    };
    let (n, m) = (n.parse::<u64>().ok()?, m.parse::<u64>().ok()?);
    let all_weighted = !body.is_empty() && body.iter().all(|row| row.width() > 2);
    let within_n =
        |row: &Row| (0..row.width().min(2)).all(|end| row.cell(end).parse::<u64>().is_ok_and(|id| id <= n && n > 0));
    let counts_agree = m == body.len() as u64 && (body.iter().all(within_n) || body.iter().any(|row| row.width() > 2));
    (all_weighted || counts_agree).then_some(((rows[0].line, n, m), body))
}

pub fn read(table: &Table, builder: &mut Builder) -> Result<(), ReadError> {
    let shape @ Shape { body, ends, names, counts } = Shape::of(table);
    let top = names.map(|row| row.line).or(counts.map(|counts| counts.0)).or(body.first().map(|row| row.line));
    if let Some(title) = table.rows.first().filter(|first| Some(first.line) < top) {
        builder.notes.push(format!("Line {} is a title.", title.line));
    }
    builder
        .notes
        .extend(names.filter(|row| end_columns(row).is_none()).map(|row| format!("Line {} is a header.", row.line)));
    let column = shape.weight_column(builder)?;
    let widest = names.map_or(if builder.wanted.is_some() { usize::MAX } else { 3 }, |row| row.cells.len());
    for row in body {
        if row.width() > widest {
            return Err(ReadError::at(
                row.line,
                format!(
                    "expected {widest} cells, but {} follows; a name with a space or a separator needs double quotes",
                    quote(row.cell(row.width() - 1))
                ),
            ));
        }
        if row.cell(ends[0]).is_empty()
            || row.cell(ends[1]).is_empty() && column.is_some_and(|column| !row.cell(column).is_empty())
        {
            return Err(ReadError::at(row.line, "an end of this edge is missing"));
        }
        if table.delimiter.is_none()
            && row.width() == 1
            && row.cell(0).matches([',', ';']).count() > 1
            && !row.cell(0).contains(' ')
            && names.is_none()
        {
            return Err(ReadError::at(
                row.line,
                format!("{} has separators, but the other lines have spaces", quote(row.cell(0))),
            ));
        }
    }
    let is_edge = |row: &&Row| !row.cell(ends[1]).is_empty();
    if let Some((line, n, m)) = counts {
        builder.expect(n, 0).and(builder.check_edge_count(m, body.iter().filter(is_edge).count())).at(line)?;
        builder.notes.push(format!("Line {line} is a header: n = {n}, m = {m}."));
    }
    add_vertices(&shape, builder)?;
    if let Some(alone) = body.iter().find(|row| !is_edge(row)).filter(|_| names.is_none()) {
        let many = body.iter().filter(|row| !is_edge(row)).count();
        builder.notes.push(format!("A name alone is a vertex: {}, from line {} on.", count(many, "line"), alone.line));
    }
    let weights = body.iter().filter_map(|row| Some((row.line, row.cell(column?))));
    let commas = table.has_decimal_commas(weights)?;
    for row in body.iter().filter(is_edge) {
        let (u, v) =
            (builder.declared(row.cell(ends[0])).at(row.line)?, builder.declared(row.cell(ends[1])).at(row.line)?);
        let word = column
            .map(|column| row.cell(column))
            .map(|cell| if commas && is_number(cell) { cell.replace(',', ".") } else { cell.into() });
        builder.edge(u, v, word.as_deref()).at(row.line)?;
    }
    Ok(())
}

/// In order of appearance, or by value if all are numbers. A header's n may add isolated ones.
fn add_vertices(&Shape { body, ends, counts, names: header }: &Shape, builder: &mut Builder) -> Result<(), ReadError> {
    // Only the plain spelling counts: `07` is a name.
    let number = |name: &str| name.parse::<u64>().ok().filter(|_| name == "0" || !name.starts_with(['0', '+']));
    let (mut seen, mut names) = (HashSet::new(), Vec::new());
    for row in body {
        names.extend(
            ends.map(|end| (row.cell(end), row.line))
                .into_iter()
                .filter(|(name, _)| !name.is_empty() && seen.insert(*name)),
        );
        if names.len() > builder.limits.vertices {
            break;
        }
    }
    let is_numbered = names.iter().all(|(name, _)| number(name).is_some());
    let is_listed = header.is_some() && body.iter().take(names.len()).all(|row| row.width() == 1);
    if is_numbered && !is_listed {
        names.order_by(|(name, _)| number(name));
    }
    let Some((line, n, _)) = counts.filter(|counts| counts.1 != names.len() as u64) else {
        return names.iter().try_for_each(|&(name, line)| builder.vertex(name).map(drop).at(line));
    };
    if !is_numbered {
        return Err(ReadError::at(
            line,
            format!("the header promises {n} vertices, but the file names {}", names.len()),
        ));
    }
    let first = u64::from(names.first().is_none_or(|(name, _)| *name != "0"));
    match names.iter().find(|(name, _)| number(name) >= Some(first + n)) {
        Some((name, line)) => {
            Err(ReadError::at(*line, format!("vertex {name} is past the header's {n} vertices, numbered from {first}")))
        }
        None => builder.number_vertices(first, n).at(line),
    }
}

/// A line's number, its two names, and its weight if it gives one.
pub type Pair = (usize, [String; 2], Option<f64>);

/// The edges of a proposed tree.
pub fn pairs(bytes: &[u8], limits: Limits) -> Result<Vec<Pair>, ReadError> {
    let table = Table::of(&text::decode(bytes, limits, &mut Vec::new())?, limits)?;
    let mut shape = Shape::of(&table);
    // Pairs with and without weights may mix here, so two numbers are a header only if they count a forest's lines.
    if shape.counts.is_some_and(|(_, n, m)| m != shape.body.len() as u64 || n <= m) {
        shape.body = &table.rows;
    }
    let column = shape.weight_column(&mut Builder::new(limits, None))?;
    let commas = table.has_decimal_commas(shape.body.iter().filter_map(|row| Some((row.line, row.cell(column?)))))?;
    let pair = |row: &Row| {
        let word = column.map(|column| row.cell(column)).filter(|word| !word.is_empty());
        let value =
            word.map(|word| weight(&word.replace(',', if commas { "." } else { "," }))).transpose().at(row.line)?;
        Ok((row.line, shape.ends.map(|end| row.cell(end).to_owned()), value))
    };
    shape.body.iter().filter(|row| !row.cell(shape.ends[1]).is_empty()).map(pair).collect()
}
