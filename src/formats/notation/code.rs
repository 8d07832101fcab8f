//! The graphs that programs hold in literals: rows, records, columns, and dictionaries of neighbours or of pairs.

use std::collections::HashSet;

use crate::formats::dense::says_no_edge;
use crate::formats::error::ReadError;
use crate::formats::literal::Value;
use crate::formats::numbers::{are_consecutive, is_number, is_whole};
use crate::formats::phrase;
use crate::formats::sheet::names::{EDGE_KEYS, VERTEX_KEYS, end_columns};
use crate::formats::sheet::rows::{Row, Sheet, WIDEST};
use crate::formats::sheet::square::is_entry;
use crate::formats::text::is_among;
use crate::graph::Limits;
use crate::prose::quote;

const NAME_KEYS: [&str; 11] =
    ["to", "target", "node", "vertex", "neighbor", "neighbour", "dest", "dst", "v", "id", "name"];

/// None if the text has no list, or has numbers between its lists, as typed edges do.
pub fn sheet(text: &Value, limits: Limits) -> Option<Sheet> {
    let lists: Vec<&Value> = text.items.iter().filter(|it| !it.items.is_empty()).collect();
    let first = lists.first()?;
    let is_stray = |it: &&Value| !it.is_list() && it.line >= first.line && !it.has_key() && is_number(it.source);
    let is_weight_after_pair =
        |pair: &[Value]| pair[0].is_list() && pair[0].line == pair[1].line && is_number(pair[1].source);
    if text.items.iter().any(|it| is_stray(&it))
        || text.items.windows(2).filter(|pair| is_weight_after_pair(pair)).count() > 1
    {
        return None;
    }
    let mut sheet = Sheet::new("a literal", limits);
    sheet.is_distinctive = true;
    sheet.fault = add_statements(&mut sheet, &text.items).err();
    replace_constant(&mut sheet, text);
    Some(sheet)
}

/// The one name among the numbers of a square stands for no edge, whatever it is called.
fn replace_constant(sheet: &mut Sheet, text: &Value) {
    let n = sheet.rows.len();
    if n < 3 || !sheet.names.is_empty() || !sheet.rows.iter().all(|row| row.cells.len() == n && !row.is_quoted) {
        return;
    }
    let names = |first: usize| {
        sheet.rows.iter().flat_map(move |row| row.cells.iter().skip(first)).filter(|cell| !is_entry(cell))
    };
    let Some(name) = names(2).next().filter(|name| names(0).all(|other| other == *name)).map(String::from) else {
        return;
    };
    let defined =
        text.source.split_once(&format!("#define {name} ")).and_then(|(_, rest)| rest.split_whitespace().next());
    let value = text.items.iter().find(|it| it.key() == name).map(Value::text).or(defined.map(Into::into));
    if !value.is_some_and(|value| says_no_edge(&value) || value.parse::<f64>().is_ok_and(|number| number >= 99.0)) {
        let reason =
            format!("{} was read as no edge; write `inf` in its place, or its number if it is a weight", quote(&name));
        sheet.doubts.push(ReadError::at(sheet.rows[0].line, reason));
    }
    for row in &mut sheet.rows {
        row.cells = row.cells.iter().map(|cell| if cell == name { "inf" } else { cell }).collect();
    }
}

fn is_nested(list: &Value) -> bool {
    list.items.iter().any(|item| item.is_list() && !item.items.is_empty())
}

/// One of them holds the graph, or each is a row of it. The others may give its vertices or their number.
fn add_statements(sheet: &mut Sheet, statements: &[Value]) -> Result<(), ReadError> {
    let is_vertices =
        |it: &Value| is_among(&it.key(), &VERTEX_KEYS) || is_among(&it.key(), &["v", "names", "labels", "columns"]);
    let lists = || statements.iter().filter(|it| !it.items.is_empty());
    let nested: Vec<&Value> = lists().filter(|it| is_nested(it) && !is_vertices(it)).collect();
    let has_many_keys = lists().filter(|it| it.has_key()).count() > 2 && lists().all(Value::has_key);
    let named = lists().find(|it| is_among(&it.key(), &EDGE_KEYS) && (is_nested(it) || it.is_dictionary()));
    let whole = match (named, &nested[..], lists().count()) {
        (Some(edges), ..) => Some(edges),
        (_, _, 1) => lists().next().filter(|it| is_nested(it) || it.is_dictionary()),
        (_, &[only], _) if only.has_key() && !has_many_keys => Some(only),
        _ => None,
    };
    let variables: HashSet<_> = lists().take(WIDEST).map(Value::key).collect();
    let is_variable = |item: &Value| variables.contains(item.source);
    let mut rows = Vec::new();
    for it in statements.iter().filter(|&it| whole.is_none_or(|whole| !std::ptr::eq(whole, it))) {
        let is_above = whole.map_or(rows.is_empty(), |whole| it.line <= whole.line);
        let call = it.source.split_once('(').map_or(String::new(), |(name, _)| name.to_ascii_lowercase());
        let is_size =
            is_vertices(it) || is_among(&it.key(), &["n"]) || call.ends_with("graph") || is_above && !call.is_empty();
        if !it.is_list() && (call.ends_with("vertex") || call.ends_with("node")) {
            sheet.push(Row::new(it.line, [it.text()]))?;
        } else if !it.is_list() && is_size && is_whole(&it.text()) && sheet.rows.is_empty() {
            sheet.push(Row::of_words(it.line, &format!("vertices: {}", it.text())))?;
        } else if it.is_list() && is_vertices(it) && whole.is_some() {
            let name = |item: &Value| item.get(&["id", "name", "label"]).unwrap_or(item).text().into_owned();
            let names = it.items.iter().map(name);
            if it.key() == "columns" {
                sheet.push(Row::new(it.line, names))?;
            } else {
                sheet.vertices = names.collect();
            }
        } else if !call.is_empty() && it.items.len() > 1 && it.items.iter().all(is_variable) {
            // It only puts the others together, as `graph(s, t, w)` does.
        } else if !it.items.is_empty() && whole.is_none() {
            rows.push(it);
        } else if !is_setting(it, is_above) && sheet.doubts.is_empty() {
            let reason = format!("{} is no part of the graph, and was left out", quote(it.source));
            sheet.doubts.push(ReadError::at(it.line, reason));
        }
    }
    match whole {
        Some(whole) if is_wrapper(whole) => add_statements(sheet, &whole.items),
        Some(whole) => add_items(sheet, &whole.items.iter().collect::<Vec<_>>()),
        None => add_items(sheet, &rows),
    }
}

/// `INF = 999`, `G = Graph()`, or a word above the graph, as of a heading or an import.
fn is_setting(it: &Value, is_above: bool) -> bool {
    it.items.is_empty() && (it.has_key() || is_above) || is_among(&it.key(), &["index", "graph", "meta", "metadata"])
}

/// A dictionary whose keys are the parts of a graph, and not its vertices.
fn is_wrapper(value: &Value) -> bool {
    let part = value.get(&EDGE_KEYS).or(value.get(&["graph"]));
    let has_named_part = part.is_some_and(|part| is_nested(part) || part.is_dictionary());
    let is_about_vertices = |it: &Value| !it.is_list() || is_among(&it.key(), &VERTEX_KEYS) || it.key() == "V";
    let mut others = value.items.iter().filter(|it| !is_about_vertices(it));
    let has_one_part = value.items.len() > 1 && others.next().is_some_and(is_nested) && others.next().is_none();
    value.is_dictionary() && (has_named_part || has_one_part)
}

fn add_items(sheet: &mut Sheet, items: &[&Value]) -> Result<(), ReadError> {
    let Some(first) = items.first() else { return Ok(()) };
    let is_one_named_edge = items.len() == 1 && first.items.len() > 2 && !is_nested(first) && !first.is_dictionary();
    let is_dictionary = items.iter().all(|it| it.has_key()) && !is_one_named_edge;
    let has_only_lists = |list: &&Value| list.items.iter().all(|item| item.is_list() && !item.has_key());
    let are_lists_of_pairs = items.iter().all(has_only_lists) && items.iter().any(|it| is_nested(it));
    if let Some(vertices) = items.iter().find(|it| is_among(&it.key(), &VERTEX_KEYS)) {
        Err(ReadError::at(vertices.line, "here are the vertices, but no list of `edges` or `links` goes with them"))
    } else if is_dictionary && !first.is_list() {
        add_pairs(sheet, items)
    } else if is_dictionary && are_columns(items) {
        add_columns(sheet, items)
    } else if is_dictionary && are_rows_of_weights(items) {
        let row = |it: &Value| Row::new(it.line, [it.key()].into_iter().chain(it.items.iter().map(Value::text)));
        items.iter().try_for_each(|it| sheet.push(row(it)))
    } else if is_dictionary || are_lists_of_pairs || name_each_other(items) {
        add_neighbours(sheet, items)
    } else {
        add_rows(sheet, items)
    }
}

fn add_rows(sheet: &mut Sheet, rows: &[&Value]) -> Result<(), ReadError> {
    // The `graph` of `addEdge(graph, 0, 1, 4)`.
    let has_receiver = |call: &&Value| {
        let [receiver, u, _, ..] = &call.items[..] else { return false };
        let is_variable =
            !receiver.is_list() && !receiver.has_key() && !receiver.is_quoted() && !is_number(receiver.source);
        let is_call = !call.source.starts_with(['(', '[', '{']);
        is_call && is_variable && receiver.source == rows[0].items[0].source && (is_number(u.source) || u.is_quoted())
    };
    let skipped = usize::from(rows.iter().all(has_receiver));
    for row in rows {
        if !row.is_list() {
            let reason = format!("expected an edge or a row in brackets, but found {}", quote(row.source));
            return Err(ReadError::at(row.line, reason));
        }
        let cells = sheet.row_of_fields(row.line, row.fields().split_off(skipped))?;
        sheet.push(Row { is_quoted: row.items.first().is_some_and(Value::is_quoted), ..cells })?;
    }
    Ok(())
}

/// Their keys are the usual names of ends, and are not vertices that the lists name.
fn are_columns(lists: &[&Value]) -> bool {
    let keys = Row::new(0, lists.iter().take(WIDEST).map(|it| it.key()));
    let is_key = |item: &Value| keys.cells.iter().any(|key| key == item.key() || key == item.text());
    let is_column =
        |it: &&Value| it.items.len() == lists[0].items.len() && !is_nested(it) && !it.items.iter().any(is_key);
    (end_columns(&keys).is_some() || keys.cell(0) == "s" && keys.cell(1) == "t") && lists.iter().all(is_column)
}

/// A matrix, with each row under its vertex's name.
fn are_rows_of_weights(lists: &[&Value]) -> bool {
    let is_row = |it: &&Value| {
        it.items.len() == lists.len() && it.items.iter().all(|cell| !cell.has_key() && is_number(&cell.text()))
    };
    !is_number(&lists[0].key()) && lists.iter().all(is_row)
}

/// Lists of several lengths, in which the i-th has j just if the j-th has i.
fn name_each_other(lists: &[&Value]) -> bool {
    if lists.iter().all(|list| list.items.len() == lists[0].items.len()) {
        return false;
    }
    let arcs = lists
        .iter()
        .enumerate()
        .flat_map(|(u, list)| list.items.iter().map(move |v| Some((u, v.source.parse().ok()?))));
    let arcs: Option<HashSet<(usize, usize)>> = arcs.collect();
    arcs.is_some_and(|arcs| arcs.iter().all(|&(u, v)| arcs.contains(&(v, u))))
}

/// `{('A', 'B'): 4}` or `{"A-B": 4}`.
fn add_pairs(sheet: &mut Sheet, items: &[&Value]) -> Result<(), ReadError> {
    sheet.fix_columns();
    for item in items {
        let Some([u, v]) = phrase::pair(&item.key()) else {
            let reason = format!(
                "{} is neither an edge nor a vertex with a list of neighbours; a graph needs `edges` or `links`",
                quote(&item.key())
            );
            return Err(ReadError::at(item.line, reason));
        };
        sheet.push(Row::new(item.line, [u, v, item.text().into()]))?;
    }
    Ok(())
}

/// `{"source": […], "target": […]}`, as pandas has it.
fn add_columns(sheet: &mut Sheet, columns: &[&Value]) -> Result<(), ReadError> {
    for (at, first) in columns[0].items.iter().enumerate() {
        let row =
            sheet.row_of_fields(first.line, columns.iter().map(|it| (it.key(), it.items[at].text())).collect())?;
        sheet.push(row)?;
    }
    Ok(())
}

/// A vertex without a key goes by its place, from 0.
fn add_neighbours(sheet: &mut Sheet, lists: &[&Value]) -> Result<(), ReadError> {
    (sheet.format, sheet.lists_both_ends) = ("lists of neighbours", true);
    // NetworkX's records name their neighbours, and so does its list of nodes.
    let has_records = lists.iter().find_map(|list| list.items.first()).is_some_and(Value::is_dictionary);
    let names = Some(std::mem::take(&mut sheet.vertices)).filter(|names| has_records && names.len() == lists.len());
    let vertex = |at: usize| match &names {
        _ if lists[at].has_key() => lists[at].key(),
        Some(names) => names[at].clone().into(),
        None => at.to_string().into(),
    };
    let vertices: HashSet<_> = (0..lists.len()).map(vertex).collect();
    let pairs = || {
        lists
            .iter()
            .flat_map(|list| &list.items)
            .filter(|it| !it.has_key() && it.items.len() == 2 && !it.is_dictionary())
    };
    let starts_with_number = pairs().next().is_some() && pairs().all(|pair| is_number(&pair.items[0].text()));
    let has_words = !is_number(&vertex(0));
    let are_numbered = |place: usize| {
        let names = vertices.iter().cloned().chain(pairs().map(|pair| pair.items[place].text()));
        names.map(|name| name.parse().ok()).collect::<Option<_>>().is_some_and(|ids| are_consecutive(&ids))
    };
    let is_weight_first =
        starts_with_number && (has_words || !are_numbered(0) && are_numbered(1) && pairs().count() > 2);
    if is_weight_first && !has_words {
        let reason = "in each pair the first number was read as the weight, since as vertices they would skip some; if they are vertices, write `{vertex: weight}`";
        sheet.doubts.push(ReadError::at(lists[0].line, reason));
    }
    sheet.names = vec!["from".into(), "to".into()];
    for (at, list) in lists.iter().enumerate() {
        if !list.is_list() {
            return Err(ReadError::at(
                list.line,
                format!(
                    "expected the neighbours of {} in brackets, but found {}",
                    quote(&vertex(at)),
                    quote(list.source)
                ),
            ));
        }
        sheet.push(Row::new(list.line, [vertex(at)]))?;
        for item in &list.items {
            let mut fields = if item.is_list() { item.fields() } else { vec![("".into(), item.text())] };
            let named =
                NAME_KEYS.iter().find_map(|key| fields.iter().position(|field| field.0.eq_ignore_ascii_case(key)));
            let name = match (item.has_key(), named) {
                (true, _) => item.key(),
                (_, Some(place)) => fields.remove(place).1,
                _ if fields.is_empty() => continue,
                _ => fields.remove(usize::from(is_weight_first && fields.len() == 2)).1,
            };
            // A list may hold whole edges, each of which starts with its own vertex.
            let is_whole_edge = name == vertex(at) && fields.len() == 2 && fields[0].0.is_empty();
            let name = if is_whole_edge { fields.remove(0).1 } else { name };
            fields.iter_mut().take(1).filter(|field| field.0.is_empty()).for_each(|field| field.0 = "weight".into());
            fields.splice(0..0, [("from".into(), vertex(at)), ("to".into(), name)]);
            let row = sheet.row_of_fields(item.line, fields)?;
            sheet.push(row)?;
        }
    }
    Ok(())
}
