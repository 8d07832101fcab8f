//! A sheet with an edge in each row.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::doubts::{self, Entry};
use super::names::suggests_weight;
use super::preamble::{Counts, Preamble};
use super::roles::Roles;
use super::rows::{Row, Sheet};
use crate::formats::builder::Builder;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::numbers::{check_decimal_commas, is_number, with_decimal_point};
use crate::formats::reading::{Choices, Preview};
use crate::formats::{dense, phrase};
use crate::prose::{clip, count, quote};

pub fn read(sheet: &Sheet, choices: &Choices, is_tree: bool, builder: &mut Builder) -> Result<(), ReadError> {
    let preamble = Preamble::of(sheet, choices.header, is_tree);
    let roles = Roles::of(&preamble, choices);
    show(sheet, &preamble, &roles, &mut builder.preview);
    let has_spare_cells = choices.weight.is_some() || choices.ends.is_some();
    if !has_spare_cells {
        check_widths(sheet, &preamble, &roles)?;
    }
    roles.fault.clone().map_or(Ok(()), Err)?;
    let entries = preamble.body.iter().map(|row| entry(row, &roles)).collect::<Result<Vec<_>, _>>()?;
    check_decimal_commas(&mut entries.iter().map(|it| (it.line, it.weight)), sheet.delimiter == Some(b';'))?;

    let is_settled = |doubt: &&ReadError| {
        (choices.header.is_some() || choices.ends.is_some())
            && doubt.option.is_some_and(|it| it.starts_with("--header"))
    };
    preamble.doubts.iter().chain(&roles.doubts).filter(|it| !is_settled(it)).for_each(|it| builder.doubt(it.clone()));
    explain(sheet, &preamble, &roles, &entries, builder);
    add_vertices(sheet, &preamble, &entries, builder)?;
    add_edges(&entries, sheet.lists_both_ends, builder)?;
    if let Some(Counts { line, m: Some(m), .. }) = preamble.counts {
        builder.check_edge_count(m, builder.m()).at(line)?;
    }
    let is_listed = preamble.header.is_some() && entries.first().is_some_and(Entry::is_vertex);
    let are_names_sure = roles.are_ends_named || sheet.has_sure_ends || roles.ends[0] == roles.ends[1] || is_tree;
    builder.has_vertex_list = preamble.counts.is_some() || is_listed || is_tree;
    builder.lists_neighbours = sheet.lists_both_ends;
    builder.goes_by_position =
        (!are_names_sure || sheet.lists_both_ends) && !builder.has_vertex_list && !has_spare_cells;
    let found = [
        doubts::marks_in_names(&entries).filter(|_| !roles.are_ends_named && sheet.names.is_empty()),
        doubts::missing_weight(&entries).filter(|_| !is_tree),
        doubts::numbers_as_names(&entries).filter(|_| !are_names_sure),
        doubts::two_spellings(&entries).filter(|_| !is_listed),
        doubts::lone_name(&entries).filter(|_| !is_listed && !sheet.lists_both_ends),
    ];
    found.into_iter().flatten().for_each(|doubt| builder.doubt(doubt));
    Ok(())
}

fn show(sheet: &Sheet, preamble: &Preamble, roles: &Roles, preview: &mut Preview) {
    let shown = |(at, row): (usize, &Row)| {
        let label = match preamble.labels.get(at) {
            Some(label) => label,
            None if at >= preamble.labels.len() + preamble.body.len() => "left out",
            None if row.width() == 1 && roles.ends[0] != roles.ends[1] => "vertex",
            None => "",
        };
        let cells = match preamble.labels.get(at) {
            Some(_) => vec![clip(&row.text(), 200)],
            None => row.cells.iter().take(Preview::COLUMNS).map(|cell| clip(cell, 60)).collect(),
        };
        (Some(row.line), label, cells)
    };
    let columns = roles.columns.iter().take(Preview::COLUMNS).enumerate();
    preview.columns = columns.map(|(at, column)| (clip(&column.title, 60), roles.role(at))).collect();
    preview.rows = sheet.rows.iter().enumerate().take(Preview::ROWS).map(shown).collect();
    preview.header = sheet.names.is_empty().then_some(preamble.header.is_some());
    preview.more = sheet.rows.len() - preview.rows.len();
}

/// Whether every row has a cell in this column, which is empty in some of them and has words in the others.
fn has_column_of_remarks(rows: &[Row], column: usize) -> bool {
    rows.iter()
        .all(|row| row.cells.len() == column + 1 && !is_number(row.cell(column)) && is_number(row.cell(column - 1)))
        && rows.iter().any(|row| row.cell(column).is_empty())
}

/// Without a header, every cell needs a role.
fn check_widths(sheet: &Sheet, preamble: &Preamble, roles: &Roles) -> Result<(), ReadError> {
    let widths = || preamble.body.iter().map(Row::width);
    let usual =
        (2..=roles.columns.len()).rev().max_by_key(|&width| widths().take(1000).filter(|&it| it == width).count());
    let has_index = roles.columns[0].is_index && !roles.ends.contains(&0);
    let needed = if roles.ends[0] == roles.ends[1] { 2 } else { 3 } + usize::from(has_index);
    let widest = match preamble.names.len() {
        0 if roles.fault.is_some() => usual.unwrap_or(needed).max(3),
        0 if has_column_of_remarks(preamble.body, needed) => needed + 1,
        0 => needed,
        named => named.max(3),
    };
    if let Some(row) = preamble.body.iter().find(|row| row.is_prose && row.width() != 2) {
        return Err(ReadError::at(row.line, format!("expected an edge, but found {}", quote(&row.text()))));
    }
    let Some(row) = preamble.body.iter().find(|row| row.width() > widest) else { return Ok(()) };
    let advice = match (usual == Some(row.width()), sheet.delimiter) {
        (true, None) => {
            "put a name that has a space in double quotes, or a header above the columns, with `source`, `target` and `weight` among its names"
        }
        (true, _) => "put a header above the columns, with `source`, `target` and `weight` among its names",
        (false, None) => "a name with a space needs double quotes, and a remark a `#` before it",
        (false, Some(_)) => "a name with the separator needs double quotes, and a weight a decimal point",
    };
    Err(ReadError::at(
        row.line,
        format!("expected {widest} cells, but {} has {}; {advice}", quote(&row.text()), row.width()),
    ))
}

fn entry<'a>(row: &'a Row, roles: &Roles) -> Result<Entry<'a>, ReadError> {
    let mut ends = roles.ends.map(|end| Cow::from(row.cell(end)));
    let weight = roles.weight.map_or("", |column| row.cell(column));
    if roles.ends[0] == roles.ends[1] {
        let fault =
            || ReadError::at(row.line, format!("expected two ends, as in `A-B`, but found {}", quote(&ends[0])));
        let lone = || (row.width() == 1).then(|| [ends[0].to_string(), String::new()]);
        ends = phrase::pair(&ends[0]).or_else(lone).ok_or_else(fault)?.map(Cow::from);
    } else if row.width() == 1 {
        ends = [row.cell(0).into(), "".into()];
    }
    if ends[0].is_empty() || ends[1].is_empty() && !weight.is_empty() && row.width() > 1 {
        return Err(ReadError::at(row.line, "an end of this edge is missing"));
    }
    if weight == "..." || weight == ".." || weight == "…" {
        return Err(ReadError::at(row.line, "rows were left out when the table was printed; save all of it as CSV"));
    }
    if !weight.is_empty() && dense::is_blank(weight) {
        return Err(ReadError::at(
            row.line,
            "this edge has a dash for its weight; give it a number, or remove the line",
        ));
    }
    Ok(Entry { line: row.line, ends, weight: if row.width() == 1 { "" } else { weight }, is_quoted: row.is_quoted })
}

fn explain(sheet: &Sheet, preamble: &Preamble, roles: &Roles, entries: &[Entry], builder: &mut Builder) {
    for (row, label) in sheet.rows.iter().zip(&preamble.labels) {
        let what = match (*label, preamble.counts) {
            ("header", _) if roles.are_ends_named => continue,
            ("counts", Some(Counts { line, .. })) if line < row.line => continue,
            ("counts", Some(Counts { n, m: Some(m), .. })) => format!("a header: n = {n}, m = {m}"),
            ("counts", Some(Counts { n, .. })) => format!("the number of vertices, {n}"),
            ("counts", None) => "the number of edges".into(),
            ("vertices", _) => "the list of vertices".into(),
            _ => format!("a {label}"),
        };
        builder.notes.push(format!("Line {} is {what}.", row.line));
    }
    if roles.ends != [0, 1] && !roles.are_ends_named && roles.ends[0] != roles.ends[1] {
        let [u, v] = roles.ends.map(|end| quote(&roles.columns[end].title));
        builder.notes.push(format!("The ends are {u} and {v}."));
    }
    let lone = || entries.iter().filter(|it| it.is_vertex());
    if let Some(first) = lone().next().filter(|_| preamble.header.is_none() && !sheet.lists_both_ends) {
        builder.notes.push(format!(
            "A name alone is a vertex: {}, from line {} on.",
            count(lone().count(), "line"),
            first.line
        ));
    }
    let weight = roles.weight.map(|column| &roles.columns[column].title);
    let is_fixed = |title: &str| {
        preamble.header.is_none() && suggests_weight(title) && sheet.names.len() == 3 && sheet.names[0] == "from"
    };
    if let Some(title) = weight.filter(|title| {
        builder.attributes.wanted.is_some() || !is_fixed(title) && entries.iter().any(|it| !it.weight.is_empty())
    }) {
        builder.attributes.take_from(title);
    }
}

/// In order of appearance, or by value if all are numbers. A stated n may add isolated ones.
fn add_vertices(sheet: &Sheet, preamble: &Preamble, entries: &[Entry], builder: &mut Builder) -> Result<(), ReadError> {
    // Only the plain spelling counts: `07` is a name.
    let number = |name: &str| name.parse::<u64>().ok().filter(|_| name == "0" || !name.starts_with(['0', '+']));
    let listed = sheet.vertices.iter().chain(&preamble.vertices).map(|name| (name.as_str(), 1));
    let used = entries.iter().flat_map(|it| it.ends.iter().map(|end| (&**end, it.line)));
    let mut seen = HashSet::new();
    let all = listed.chain(used).filter(|(name, _)| !name.is_empty() && seen.insert(*name));
    let mut names: Vec<(&str, usize)> = all.take(builder.limits.vertices + 1).collect();
    let is_numbered = names.iter().all(|(name, _)| number(name).is_some());
    let is_listed = preamble.header.is_some() && entries.iter().take(names.len()).all(Entry::is_vertex);
    if is_numbered && !is_listed {
        names.sort_by_cached_key(|(name, _)| number(name));
    }
    if let Some(Counts { line, n, m }) = preamble.counts.filter(|counts| counts.n != names.len() as u64) {
        builder.expect(n, 0).at(line)?;
        let first = u64::from(names.first().is_none_or(|(name, _)| *name != "0"));
        let mismatch = match names.iter().find(|(name, _)| number(name) >= Some(first + n)) {
            _ if !is_numbered => {
                ReadError::at(line, format!("the header promises {n} vertices, but the file names {}", names.len()))
            }
            Some((name, line)) => {
                ReadError::at(*line, format!("vertex {name} is past the header's {n} vertices, numbered from {first}"))
            }
            None => return builder.number_vertices(first, n).at(line),
        };
        if m.is_some() {
            return Err(mismatch);
        }
        builder.doubt(mismatch);
    }
    names.iter().try_for_each(|&(name, line)| builder.vertex(name).map(drop).at(line))
}

/// An edge that is listed from both ends with one weight is one edge.
fn add_edges(entries: &[Entry], lists_both_ends: bool, builder: &mut Builder) -> Result<(), ReadError> {
    let mut waiting: HashMap<(usize, usize, u64), usize> = HashMap::new();
    let mut latest: HashMap<(usize, usize), &str> = HashMap::new();
    for it in entries.iter().filter(|it| !it.is_vertex()) {
        let u = builder.declared(&it.ends[0]).at(it.line)?;
        let v = builder.declared(&it.ends[1]).at(it.line)?;
        let weight = with_decimal_point(it.weight);
        if lists_both_ends {
            let bits = dense::value(&weight).unwrap_or(f64::NAN).to_bits();
            if let Some(copies) = waiting.get_mut(&(v, u, bits)).filter(|copies| **copies > 0) {
                *copies -= 1;
                continue;
            }
            if let Some(other) = latest.get(&(v, u)).filter(|other| u != v && **other != it.weight) {
                builder.doubt(doubts::unequal_copies(it, other));
            }
            *waiting.entry((u, v, bits)).or_default() += 1;
            latest.insert((u, v), it.weight);
        }
        builder.edge(u, v, Some(&weight)).at(it.line)?;
        builder.lines.push(it.line);
    }
    Ok(())
}
