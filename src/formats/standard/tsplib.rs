//! TSPLIB: distances between points, or explicit ones. The graph is complete unless its edges are listed.

use std::collections::{HashMap, HashSet};

use crate::formats::builder::Builder;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::numbers::{weight, whole_number};
use crate::formats::text::{lines, statements};
use crate::graph::Point;
use crate::prose::quote;

fn keyword(line: &str) -> (String, &str) {
    let (key, value) = line.split_once([':', ' ', '\t']).unwrap_or((line, ""));
    (key.to_ascii_uppercase(), value.trim_start_matches([':', ' ', '\t']))
}

pub fn recognises(text: &str) -> bool {
    let keys: Vec<String> = lines(text).take(40).map(|(_, line)| keyword(line).0).collect();
    keys.iter().any(|key| key == "DIMENSION")
        && keys.iter().any(|key| key == "EDGE_WEIGHT_TYPE" || key.ends_with("_SECTION"))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let (mut facts, mut sections) = (HashMap::new(), HashMap::<String, Vec<(usize, &str)>>::new());
    let mut section = String::new();
    for (line, text) in statements(text) {
        let (key, value) = keyword(text);
        if key == "EOF" {
            break;
        } else if key.ends_with("_SECTION") {
            sections.entry(key.clone()).or_default().extend(value.split_whitespace().map(|word| (line, word)));
            section = key;
        } else if section.is_empty() || text.contains(':') {
            facts.insert(key, (line, value.to_ascii_uppercase()));
        } else {
            sections.entry(section.clone()).or_default().extend(text.split_whitespace().map(|word| (line, word)));
        }
    }
    let fact = |key: &str| {
        facts
            .get(key)
            .map(|(line, value)| (*line, &**value))
            .ok_or_else(|| ReadError::from(format!("the line {key} is missing")))
    };
    let (header, dimension) = fact("DIMENSION")?;
    let n = whole_number(dimension, "the number of vertices").at(header)?;
    let is_complete = !sections.contains_key("EDGE_DATA_SECTION");
    let pairs = if is_complete { n.saturating_mul(n.saturating_sub(1)) / 2 } else { 0 };
    builder.expect(n, pairs).and_then(|()| builder.number_vertices(1, n)).at(header)?;
    let n = n as usize;
    let section = |name: &str| sections.get(name).map_or(&[][..], |words| words);
    let is_adjacency = fact("EDGE_DATA_FORMAT").is_ok_and(|format| format.1 == "ADJ_LIST");
    let listed = listed_edges(section("EDGE_DATA_SECTION"), is_adjacency, builder)?;
    if !is_complete && fact("EDGE_WEIGHT_TYPE").is_err() {
        return listed.into_iter().try_for_each(|(u, v)| builder.edge(u, v, None)).at(header).map(|()| "TSPLIB");
    }

    let (line, kind) = fact("EDGE_WEIGHT_TYPE")?;
    if kind == "EXPLICIT" {
        let shown = [section("DISPLAY_DATA_SECTION"), section("NODE_COORD_SECTION")]
            .into_iter()
            .find(|words| words.len() == 3 * n);
        shown.map(|words| points(words, builder)).transpose()?;
        let listed: HashSet<_> = listed.into_iter().flat_map(|(u, v)| [(u, v), (v, u)]).collect();
        let is_edge = |pair| is_complete || listed.contains(&pair);
        explicit(section("EDGE_WEIGHT_SECTION"), fact("EDGE_WEIGHT_FORMAT")?, &is_edge, builder)?;
        return Ok("TSPLIB");
    }
    let supported = "only EUC_2D, CEIL_2D, MAN_2D, MAX_2D, ATT, GEO and EXPLICIT";
    let distance = metric(kind).ok_or_else(|| {
        ReadError::at(line, format!("distances of type {} are not supported, {supported}", quote(kind)))
    })?;
    let words = section("NODE_COORD_SECTION");
    if words.len() != 3 * n {
        let given = words.len() as f64 / 3.0;
        return Err(ReadError::at(
            header,
            format!("the header promises {n} vertices, but the file has coordinates for {given}"),
        ));
    }
    let points = points(words, builder)?;
    let all = (0..n).filter(|_| is_complete).flat_map(|u| (u + 1..n).map(move |v| (u, v)));
    all.chain(listed)
        .try_for_each(|(u, v)| builder.edge(u, v, Some(&distance(points[u], points[v]).to_string())))
        .at(line)?;
    builder.notes.push(format!("The weights are the distances, rounded as {kind} says."));
    Ok("TSPLIB")
}

fn metric(kind: &str) -> Option<fn(Point, Point) -> f64> {
    fn nearest(value: f64) -> f64 {
        (value + 0.5).floor()
    }
    Some(match kind {
        "EUC_2D" => |a, b| nearest(a.distance(b)),
        "CEIL_2D" => |a, b| a.distance(b).ceil(),
        "MAN_2D" => |a, b| nearest((a.x - b.x).abs() + (a.y - b.y).abs()),
        "MAX_2D" => |a, b| nearest((a.x - b.x).abs().max((a.y - b.y).abs())),
        "ATT" => |a, b| ((a - b).dot(a - b) / 10.0).sqrt().ceil(),
        "GEO" => over_the_globe,
        _ => return None,
    })
}

/// In kilometres. A coordinate is degrees, with minutes after the point.
#[expect(clippy::approx_constant, reason = "TSPLIB's published lengths come from this value of π")]
fn over_the_globe(a: Point, b: Point) -> f64 {
    const RADIUS: f64 = 6378.388;
    let radians = |value: f64| 3.141592 * (value.trunc() + 5.0 * value.fract() / 3.0) / 180.0;
    let across = (radians(a.y) - radians(b.y)).cos();
    let apart = (radians(a.x) - radians(b.x)).cos();
    let together = (radians(a.x) + radians(b.x)).cos();
    let cosine = 0.5 * ((1.0 + across) * apart - (1.0 - across) * together);
    (RADIUS * cosine.clamp(-1.0, 1.0).acos() + 1.0).trunc()
}

/// Pairs up to a −1, or lists that each start with their vertex and end in −1. An edge counts once.
fn listed_edges(
    words: &[(usize, &str)],
    is_adjacency: bool,
    builder: &Builder,
) -> Result<Vec<(usize, usize)>, ReadError> {
    let mut edges = Vec::new();
    let mut seen = HashSet::new();
    for run in words.split(|word| word.1 == "-1") {
        let ends = run.iter().map(|&(line, word)| builder.numbered(word).at(line)).collect::<Result<Vec<_>, _>>()?;
        if let Some(&(line, _)) = run.last().filter(|_| !is_adjacency && run.len() % 2 == 1) {
            return Err(ReadError::at(line, "an end of this edge is missing"));
        }
        let tail = |at: usize| ends[if is_adjacency { 0 } else { at - 1 }];
        let pairs = (1..ends.len()).step_by(if is_adjacency { 1 } else { 2 }).map(|at| (tail(at), ends[at]));
        edges.extend(pairs.filter(|&(u, v)| seen.insert((u.min(v), u.max(v)))));
    }
    Ok(edges)
}

fn points(words: &[(usize, &str)], builder: &mut Builder) -> Result<Vec<Point>, ReadError> {
    let mut points = vec![None; words.len() / 3];
    for entry in words.chunks(3) {
        let line = entry[0].0;
        let id = entry[0].1.trim_start_matches('0');
        let x = entry[1].1;
        let y = entry[2].1;
        let coordinate = |word| weight(word).map_err(|reason| reason.replace("weight", "coordinate")).at(line);
        let vertex = builder.declared(id).ok().filter(|&vertex| points[vertex].is_none());
        let vertex = vertex.ok_or_else(|| {
            ReadError::at(line, format!("{} is not the number of a further vertex", quote(entry[0].1)))
        })?;
        points[vertex] = Some(Point::new(coordinate(x)?, coordinate(y)?));
        builder.place(vertex, x, y, -1.0);
    }
    Ok(points.into_iter().flatten().collect())
}

/// Every pair has a distance here, so 0 is a weight.
fn explicit(
    words: &[(usize, &str)],
    (line, format): (usize, &str),
    is_edge: &dyn Fn((usize, usize)) -> bool,
    builder: &mut Builder,
) -> Result<(), ReadError> {
    let n = builder.n();
    // One triangle by columns is the other by rows.
    let is_given: fn(usize, usize) -> bool = match format {
        "FULL_MATRIX" => |_, _| true,
        "UPPER_ROW" | "LOWER_COL" => |row, column| row < column,
        "LOWER_ROW" | "UPPER_COL" => |row, column| row > column,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, column| row <= column,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, column| row >= column,
        _ => return Err(ReadError::at(line, format!("{} is not a layout of explicit distances", quote(format)))),
    };
    let cells =
        (0..n).flat_map(|row| (0..n).map(move |column| (row, column))).filter(|&(row, column)| is_given(row, column));
    let (below, diagonal) = (n as u64 * (n as u64).saturating_sub(1) / 2, n as u64);
    let promised =
        below * (u64::from(is_given(0, 1)) + u64::from(is_given(1, 0))) + diagonal * u64::from(is_given(0, 0));
    if promised != words.len() as u64 {
        return Err(ReadError::at(
            line,
            format!("{format} promises {promised} distances, but the file has {}", words.len()),
        ));
    }
    for ((row, column), &(line, word)) in cells.zip(words).filter(|&(pair, _)| pair.0 != pair.1 && is_edge(pair)) {
        if format != "FULL_MATRIX" || row < column || weight(word) != weight(words[column * n + row].1) {
            builder.edge(row, column, Some(word)).at(line)?;
        }
    }
    builder.notes.push("The weights are the explicit distances.".into());
    Ok(())
}
