//! Lines that people type: each a vertex with its neighbours, as in `A: B(4), C(2)`.

use std::collections::HashSet;

use super::typed::{Cells, add_lines, bare, edges_of, split};
use crate::formats::error::ReadError;
use crate::formats::numbers::is_numeral;
use crate::formats::phrase::{self, Kind, Token, tokens, unbracketed, weighings};
use crate::formats::sheet::rows::{Row, Sheet};
use crate::formats::text::{SAMPLE, is_among, statements};
use crate::graph::Limits;
use crate::prose::quote;

/// No neighbour takes more tokens.
const LONGEST: usize = 24;

/// None unless most lines are such lists, and they are not simply typed edges.
pub fn sheet(text: &str, limits: Limits) -> Option<Sheet> {
    let sample = || statements(text).take(SAMPLE);
    let has_commas = sample().any(|(_, line)| bare(line).contains(','));
    let degrees: Vec<(&str, usize)> =
        sample().filter_map(|(_, line)| Some((line, rows_of(line, has_commas)?.len() - 1))).collect();
    let lists = || degrees.iter().filter(|&&(_, degree)| degree > 0);
    let typed = lists().filter(|(line, _)| edges_of(line, false).is_some()).count();
    let are_single = lists().all(|&(_, degree)| degree == 1);
    let are_edges = typed == lists().count() || are_single && 2 * typed >= lists().count();
    if are_edges || 2 * degrees.len() < sample().count() {
        return None;
    }
    let mut sheet = Sheet::of_edges("lists of neighbours", limits);
    (sheet.is_distinctive, sheet.lists_both_ends) = (true, true);
    let is_chain =
        |line: &str| line.matches(['>', '→']).count() + line.matches("-- ").count() > 1 && !line.contains(['(', ':']);
    if let Some((number, line)) = sample().find(|(_, line)| is_chain(line)) {
        let readings = "was read as a vertex and its neighbours, and could also be a path";
        sheet.doubts.push(ReadError::at(
            number,
            format!("{} {readings}; write `A: B, C` for the one, and an edge on each line for the other", quote(line)),
        ));
    }
    // `Adjacency list:` is no vertex.
    let is_heading = |rows: &[Cells]| rows.len() == 1 && rows[0][0].len() > 3;
    let rows = |line: &str, is_first: bool| rows_of(line, has_commas).filter(|rows| !is_first || !is_heading(rows));
    sheet.fault = add_lines(&mut sheet, text, "a vertex with its neighbours, such as `A: B(4), C(2)`", &rows).err();
    sheet.doubts.extend(hidden_weights(&sheet.rows));
    Some(sheet)
}

/// Bare numbers that make a loop or a repeat, or that come in pairs and name vertices with no list, may be weights.
fn hidden_weights(rows: &[Row]) -> Option<ReadError> {
    let arcs = || rows.iter().filter(|row| !row.is_prose && row.width() > 1);
    if !arcs().all(|row| row.width() == 2 && is_numeral(row.cell(1))) {
        return None;
    }
    let heads: HashSet<&str> = rows.iter().map(|row| row.cell(0)).collect();
    let are_paired = rows.chunk_by(|a, b| a.line == b.line).all(|list| list.len() % 2 == 1);
    let mut seen = HashSet::new();
    let is_odd = |row: &&Row| {
        let (u, v) = (row.cell(0), row.cell(1));
        u == v || !seen.insert((u.to_owned(), v.to_owned())) || are_paired && !heads.contains(v)
    };
    let row = arcs().find(is_odd)?;
    let advice = "write a weight in brackets, as `1: 2(4)`, or give each vertex a line of its own";
    Some(ReadError::at(
        row.line,
        format!("{} was read as a neighbour, and could also be a weight; {advice}", quote(row.cell(1))),
    ))
}

/// The vertex alone, and then each of its edges.
fn rows_of(line: &str, has_commas: bool) -> Option<Vec<Cells>> {
    let tokens = tokens(bare(line))?;
    let (head, list) = tokens.split_at(tokens.iter().position(|it| it.is(":") || it.kind == Kind::Arrow)?);
    let vertex = phrase::name(&head[usize::from(head.len() > 1 && is_among(head[0].text, &["vertex", "node"]))..])?;
    let list = match &list[1..] {
        // `host:80` is one name.
        [port, ..] if port.is_number() && !port.is_spaced && !is_numeral(&vertex) => return None,
        [opener, inside @ .., closer] if opener.is("[{") && closer.is("]}") => inside,
        list => list,
    };
    let is_nothing = |item: &[Token]| item.len() == 1 && is_among(item[0].text, &["null", "none", "nil", "-", "∅"]);
    let mut rows = vec![vec![vertex.clone()]];
    for item in items(list, has_commas, is_numeral(&vertex)).into_iter().filter(|item| !is_nothing(item)) {
        let item = Some(item).filter(|item| item.len() <= LONGEST)?;
        let weighed = weighings(item).into_iter().find_map(|it| Some((phrase::name(unbracketed(it.rest))?, it.weight)));
        let (name, weight) = weighed.or_else(|| Some((phrase::name(item)?, String::new())))?;
        rows.push(vec![vertex.clone(), name, weight]);
    }
    Some(rows)
}

/// Where no line has a comma, spaces part the neighbours. Among numbered vertices a weight then needs brackets.
fn items<'a, 'b>(list: &'b [Token<'a>], has_commas: bool, is_numbered: bool) -> Vec<&'b [Token<'a>]> {
    let items = split(list, |it| it.is(",;") || it.kind == Kind::Arrow);
    let has_many_brackets = list.iter().filter(|it| it.is(")")).count() > 1;
    if items.len() != 1 || has_commas && !has_many_brackets {
        return items;
    }
    let continues = |before: &Token, it: &Token| {
        let is_weight = !before.is(")]") && (it.is("([") || it.is_number() && !is_numbered);
        !it.is_spaced || is_weight || before.is(":=,([") || it.is(":=)]")
    };
    list.chunk_by(continues).collect()
}
