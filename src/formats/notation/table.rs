//! Cells between spaces, tabs, commas, semicolons or bars.

use std::borrow::Cow;
use std::collections::HashSet;

use crate::formats::error::{AtLine, ReadError};
use crate::formats::literal;
use crate::formats::numbers::{is_number, is_whole, quantity};
use crate::formats::sheet::rows::{Row, Sheet};
use crate::formats::sheet::square::is_entry;
use crate::formats::text::{SAMPLE, is_comment, lines, statements, words};
use crate::graph::Limits;
use crate::prose::quote;

pub fn sheet(text: &str, limits: Limits) -> Sheet {
    // Excel's way of naming the separator.
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next()).filter(u8::is_ascii_punctuation);
    let text = &*tidied(text);
    let delimiter = declared.or_else(|| guess_delimiter(text));
    let format = match delimiter {
        None => "an edge list",
        Some(b'\t') => "TSV",
        Some(b'|') => "a table",
        Some(_) => "CSV",
    };
    let mut sheet = Sheet::new(format, limits);
    sheet.delimiter = delimiter;
    let is_framed = is_framed(text);
    let cells_of = |(nth, line): (usize, &str)| {
        let is_skipped = nth == 0 && declared.is_some() || is_decoration(line.trim()) || is_remark(line.trim());
        if is_skipped { String::new() } else { unframed(without_dictionary(line).0, delimiter, is_framed) }
    };
    // Blanking a line keeps the numbers of the others, and keeps a quotation mark in it from opening a cell.
    let bare: String = text.lines().enumerate().map(|line| cells_of(line) + "\n").collect();
    let outcome = match delimiter {
        Some(mark) => add_delimited(&mut sheet, &bare, mark),
        None => add_words(&mut sheet, &bare),
    };
    sheet.fault = outcome.and_then(|()| add_dictionaries(&mut sheet, text)).err();
    sheet.rows.retain(|row| !row.cells.iter().all(|cell| is_type(cell) || cell.is_empty()));
    drop_comments(&mut sheet);
    sheet
}

/// Mends what would make all lines split in the wrong places.
fn tidied(text: &str) -> Cow<'_, str> {
    let sample = || statements(text).take(SAMPLE).map(|(_, line)| line);
    let is_closed = |line: &str| line.find(';').is_none_or(|at| at + 1 == line.len());
    let is_point = |piece: &str| {
        piece
            .split_once(')')
            .is_some_and(|(inside, _)| inside.contains(',') && inside.split(',').all(|it| is_number(it.trim())))
    };
    let joins_points = |line: &str| {
        line.starts_with('(')
            && line.matches('(').count() == 2
            && line.split('(').skip(1).all(is_point)
            && !line.contains("),")
    };
    let has_most = |is_like: &dyn Fn(&str) -> bool| {
        sample().count() > 1 && 2 * sample().filter(|line| is_like(line)).count() > sample().count()
    };
    // `A | 0 4 2` and `A [0 4 2]`.
    let is_ruled_row = |line: &str| {
        let cells = line
            .split_once(['|', '['])
            .filter(|(name, _)| name.split_whitespace().count() == 1 && !name.contains([':', '=']));
        let mut cells = cells.map_or("", |(_, cells)| cells).trim_end_matches(']').split_whitespace();
        cells.clone().count() > 2 && cells.all(is_entry)
    };
    if has_printed_indices(text) {
        let bare = |line: &str| {
            let (index, rest) = line.trim_start().split_once(' ').unwrap_or((line, ""));
            let rest = if index == "[,1]" { rest.replace(['[', ',', ']'], "") } else { rest.into() };
            format!("{} {rest}\n", index.replace(['[', ',', ']', ':'], ""))
        };
        text.lines().map(bare).collect()
    } else if has_most(&is_ruled_row) {
        text.replace(['|', '[', ']'], " ").into()
    } else if sample().any(|line| line.ends_with(';')) && sample().all(is_closed) {
        text.lines().flat_map(|line| [line.trim_end().trim_end_matches(';'), "\n"]).collect()
    } else if 2 * sample().filter(|line| joins_points(line)).count() >= sample().count() {
        // The names of a grid's vertices, such as `(0, 1)`.
        text.replace('(', "\"(").replace(')', ")\"").into()
    } else {
        text.into()
    }
}

/// R's `[1,]` or `1:` before each row, under a header.
fn has_printed_indices(text: &str) -> bool {
    let mut rows = statements(text).take(SAMPLE).map(|(_, line)| line.split_whitespace().collect::<Vec<_>>());
    let columns = rows.next().map_or(0, |header| header.len());
    let is_index = |word: &str| {
        word.strip_suffix(':').or(word.strip_prefix('[').and_then(|it| it.strip_suffix(",]"))).is_some_and(is_whole)
    };
    columns > 2 && rows.clone().count() > 1 && rows.all(|row| row.len() == columns + 1 && is_index(row[0]))
}

/// A rule of Markdown or of a database's shell, or the size under a table that pandas prints.
fn is_decoration(line: &str) -> bool {
    let is_rule = line.chars().all(|c| "-=+:| \t".contains(c))
        && ["---", "===", ":-", "-:", "--|"].iter().any(|it| line.contains(it));
    is_rule || line.starts_with('[') && line.ends_with("columns]")
}

/// A tibble's `<chr>`.
fn is_type(cell: &str) -> bool {
    ["<chr>", "<dbl>", "<int>", "<fct>", "<num>", "<char>"].contains(&cell)
}

/// A comment for sure. `#1,#2,4` may be an edge.
fn is_remark(line: &str) -> bool {
    let may_be_name = line
        .strip_prefix('#')
        .is_some_and(|rest| rest.starts_with(char::is_alphanumeric) || rest.starts_with([',', ';']));
    is_comment(line) && (!may_be_name || line.matches('"').count() % 2 == 1)
}

fn is_framed(text: &str) -> bool {
    statements(text).take(SAMPLE).filter(|(_, line)| line.starts_with('|') && line.ends_with('|')).count() > 1
}

/// Without the outer bars of Markdown.
fn unframed(line: &str, delimiter: Option<u8>, is_framed: bool) -> String {
    match line.trim().strip_prefix('|').filter(|_| delimiter == Some(b'|')) {
        Some(inside) if is_framed || inside.ends_with('|') => inside.strip_suffix('|').unwrap_or(inside).into(),
        _ => line.into(),
    }
}

/// NetworkX writes `a b {'weight': 3}`.
fn without_dictionary(line: &str) -> (&str, Option<&str>) {
    let start = line
        .trim_end()
        .strip_suffix('}')
        .and_then(|line| line.find("{'").or(line.find("{\"")).or(line.strip_suffix('{').map(str::len)));
    match start.map(|at| line.split_at(at)) {
        Some((cells, dictionary))
            if cells.ends_with([' ', '\t', ',', ';']) && !cells.contains(['=', ':', '[', '{']) =>
        {
            (&cells[..cells.len() - 1], Some(dictionary))
        }
        _ => (line, None),
    }
}

fn add_dictionaries(sheet: &mut Sheet, text: &str) -> Result<(), ReadError> {
    for (line, dictionary) in statements(text).filter_map(|(number, line)| Some((number, without_dictionary(line).1?)))
    {
        let Ok(at) = sheet.rows.binary_search_by_key(&line, |row| row.line) else { continue };
        let mut cells: Vec<_> = sheet.rows[at].cells.iter().map(|cell| ("".into(), cell.to_owned().into())).collect();
        cells.extend(literal::parse(dictionary, line, sheet.limits)?.fields());
        sheet.rows[at] = sheet.row_of_fields(line, cells)?;
    }
    Ok(())
}

/// The separator that most of the first lines have, unless it is better explained in another way.
fn guess_delimiter(text: &str) -> Option<u8> {
    let unquoted = |line: &str| {
        let pieces = line.split('"').enumerate().map(|(nth, piece)| if nth % 2 == 0 { piece } else { "q" });
        pieces.collect::<String>().split(" #").next().unwrap_or_default().to_owned()
    };
    let sample = statements(text).take(SAMPLE).filter(|(_, line)| !is_decoration(line));
    let sample: Vec<String> = sample.map(|(_, line)| unquoted(without_dictionary(line).0)).collect();
    // `a b 1,5` and `a<tab>b 2` are words with a decimal comma or a stray tab.
    let is_words = |line: &String, mark: char| {
        let words: Vec<&str> = line.split_whitespace().collect();
        let ends_in_weight = words.len() >= 3 && is_number(words[words.len() - 1]);
        match mark {
            ',' => ends_in_weight && !words[..2].iter().any(|word| word.contains(',') && !is_number(word)),
            '\t' => ends_in_weight && words.len() == 3 && line.split('\t').count() == 2,
            _ => false,
        }
    };
    let separates = |&mark: &char| {
        let mut marked = sample.iter().filter(|line| line.contains(mark));
        let is_common = 2 * marked.clone().count() >= sample.len().max(1);
        is_common
            && if mark == ',' {
                !marked.all(|line| is_words(line, mark))
            } else {
                !marked.any(|line| is_words(line, mark))
            }
    };

    Some('|')
        .filter(|_| is_framed(text))
        .or_else(|| ['\t', ';', ',', '|'].into_iter().find(separates))
        .map(|mark| mark as u8)
}

fn add_words(sheet: &mut Sheet, text: &str) -> Result<(), ReadError> {
    // A printed table has wider gaps between its columns than within its names.
    let apart = |text: &'_ str| {
        text.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).map(String::from).collect::<Vec<_>>()
    };
    let sample: Vec<Vec<String>> = lines(text).skip(1).take(SAMPLE).map(|(_, text)| apart(text)).collect();
    let has_long_name = sample.iter().flatten().any(|cell| cell.contains(' ') && quantity(cell).is_none());
    let is_row = |cells: &Vec<String>| {
        cells.len() == sample[0].len()
            && cells.len() > 2
            && !cells.iter().any(|cell| cell.contains(['"', '#', '-']) && !is_number(cell))
    };
    let is_aligned = has_long_name && sample.iter().all(is_row);
    for (line, text) in lines(text) {
        if is_aligned && apart(text).len() == sample[0].len() {
            sheet.push(Row::new(line, apart(text)))?;
            continue;
        }
        // Both ends of `#a #b 4` are kept until it is known whether they are names.
        let mut parts = text.split_whitespace();
        let may_be_edge =
            parts.clone().count() == 3 && parts.next_back().is_some_and(is_number) && parts.all(|it| !is_remark(it));
        let mut row = Row::new(line, words(text, if may_be_edge { 2 } else { 0 }).at(line)?);
        row.is_quoted = text.starts_with('"');
        sheet.push(row)?;
    }
    Ok(())
}

fn add_delimited(sheet: &mut Sheet, text: &str, mark: u8) -> Result<(), ReadError> {
    let text = text.replace(&format!("{} \"", mark as char), &format!("{}\"", mark as char));
    let mut options = csv::ReaderBuilder::new();
    options.delimiter(mark).has_headers(false).flexible(true).trim(csv::Trim::All);
    for record in options.from_reader(text.as_bytes()).records() {
        let cells = record.map_err(|error| error.to_string())?;
        let (start, line) = cells.position().map_or((0, 1), |at| (at.byte() as usize, at.line() as usize));
        let blank_lines = text.as_bytes()[start..].iter().take_while(|&&byte| byte == b'\n').count();
        let line = line + blank_lines;
        if cells.iter().any(|cell| cell.contains('\n') && cell.contains(mark as char)) && cells.len() < 4 {
            return Err(ReadError::at(line, "a quotation mark is not closed"));
        }
        let is_quoted = text[start + blank_lines..].trim_start_matches(' ').starts_with('"');
        sheet.push(Row { line, cells, is_quoted, is_prose: false })?;
    }
    Ok(())
}

/// A row that starts with `#` stays if that is the first letter of a name.
fn drop_comments(sheet: &mut Sheet) {
    let is_marked = |row: &Row| !row.is_quoted && row.cell(0).starts_with('#');
    if !sheet.rows.iter().any(is_marked) {
        return;
    }
    let Sheet { rows, doubts, .. } = sheet;
    let header =
        rows.iter().find(|row| !is_marked(row) && row.width() > 1).filter(|row| !row.cells.iter().any(is_number));
    let header = header.map(|row| (row.line, row.width()));
    let has_numbers = rows.iter().any(|row| row.cells.iter().any(is_number));
    let is_shaped =
        |row: &Row| row.width() > 1 && (!has_numbers || row.cells.iter().skip(1).any(|cell| quantity(cell).is_some()));
    let cells = rows
        .iter()
        .filter(|row| !is_marked(row) || is_shaped(row))
        .flat_map(|row| row.cells.iter().skip(usize::from(is_marked(row))));
    let names: HashSet<String> = cells.map(String::from).collect();
    let first_line = rows[0].line;
    rows.retain(|row| {
        let name = row.cell(0);
        let is_under_header = header.is_some_and(|(line, width)| line < row.line && width == row.width());
        if !is_marked(row) || name == "#" && row.line == first_line {
            return true;
        }
        let is_sure = names.contains(name) || row.cell(1).starts_with('#');
        let is_struck_out = names.contains(&name[1..]) && (!is_whole(&name[1..]) || is_whole(row.cell(1)));
        let is_likely = is_under_header && has_numbers && !is_struck_out;
        if is_shaped(row) && !is_sure && is_likely && doubts.is_empty() {
            let reason =
                format!("{} was read as a name; if the line is a comment, put a space after the `#`", quote(name));
            doubts.push(ReadError::at(row.line, reason));
        }
        is_shaped(row) && (is_sure || is_likely)
    });
}
