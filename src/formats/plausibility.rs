//! Asks of every reading, whichever reader made it, whether someone could have meant this graph.
//!
//! Each check looks at the graph that came out and not at the notation, so it also catches forms that no reader knows.

use std::collections::{HashMap, HashSet};

use petgraph::unionfind::UnionFind;

use super::builder::Builder;
use super::error::ReadError;
use super::numbers::{are_consecutive, is_numeral};
use super::reading::Role;
use super::text::statements;
use crate::prose::quote;

const ADVICE: &str = "write one edge on each line, as `A B 4`";
const IF_RIGHT: &str = "if the reading is right, put a header `source target weight` above a list of the edges";
/// Fewer edges show no pattern.
const ENOUGH_EDGES: usize = 4;

/// The first sign that the reading is wrong. One cause mostly sets off several checks, so the most telling come first.
pub fn doubt(builder: &Builder, text: &str) -> Option<ReadError> {
    let checks: [fn(&Builder, &str) -> Option<ReadError>; 8] = [
        no_edges,
        first_line_counts_the_rest,
        better_column_order,
        prefix_as_vertex,
        unused_words,
        unused_numbers,
        mostly_loops_and_repeats,
        hardly_a_shared_vertex,
    ];
    checks.iter().filter(|_| !builder.is_verbatim).find_map(|check| check(builder, text))
}

/// At the first edge's line, if the reader knows it.
fn at_first_edge(builder: &Builder, reason: String) -> ReadError {
    ReadError { line: builder.lines.first().copied(), ..reason.into() }
}

fn number(builder: &Builder, vertex: usize) -> Option<u32> {
    builder.name(vertex).parse().ok()
}

pub fn lacks_edges(builder: &Builder) -> bool {
    builder.m() == 0 && !builder.has_vertex_list
}

fn no_edges(builder: &Builder, text: &str) -> Option<ReadError> {
    if !lacks_edges(builder) {
        return None;
    }
    let advice =
        if builder.format == "DOT" { "in DOT an edge is written `--`, with two plain hyphens" } else { ADVICE };
    let names = || (0..builder.n()).map(|vertex| builder.name(vertex));
    let Some(name) = names().find(|name| !name.contains(char::is_alphanumeric)).or(names().next()) else {
        return Some(format!("there are no edges; {advice}").into());
    };
    let line = statements(text).find(|(_, line)| line.contains(name)).map(|(line, _)| line);
    let reason = format!("there are no edges, since {} and all else was read as a vertex; {advice}", quote(name));
    Some(ReadError { line, ..reason.into() })
}

/// `4 5 0` above five edges on four vertices.
fn first_line_counts_the_rest(builder: &Builder, _: &str) -> Option<ReadError> {
    let [(u, v, _), rest @ ..] = &builder.edges[..] else { return None };
    let ids: HashSet<u32> =
        rest.iter().flat_map(|it| [it.0, it.1]).map(|end| number(builder, end)).collect::<Option<_>>()?;
    let (n, m) = (ids.len() as u32, rest.len() as u32);
    let stated = [number(builder, *u)?, number(builder, *v)?];
    let is_count = builder.goes_by_position
        && rest.len() > 2
        && builder.lines[0] != builder.lines[1]
        && are_consecutive(&ids)
        && (stated == [n, m] || stated == [m, n])
        && !stated.iter().all(|id| ids.contains(id));
    let reason = format!(
        "this line was read as an edge, but it may count the {n} vertices and {m} edges below it; if it does, remove it"
    );
    is_count.then(|| at_first_edge(builder, reason))
}

/// What three columns of numbers make, if two of them are the ends.
struct Shape {
    vertices: usize,
    greatest_id: u32,
    is_numbered_in_full: bool,
    is_connected: bool,
    has_loop: bool,
    /// More often than once from each end.
    repeats_a_pair: bool,
    has_each_pair_twice: bool,
}

impl Shape {
    fn of(rows: &[[u32; 3]], [first, second]: [usize; 2]) -> Self {
        let mut indices = HashMap::new();
        let mut copies = HashMap::<_, usize>::new();
        let mut components = UnionFind::new(2 * rows.len());
        let mut joins = 0;
        for row in rows {
            let [u, v] = [row[first], row[second]].map(|id| {
                let fresh = indices.len();
                *indices.entry(id).or_insert(fresh)
            });
            joins += usize::from(components.union(u, v));
            *copies.entry((u.min(v), u.max(v))).or_default() += 1;
        }
        Self {
            vertices: indices.len(),
            greatest_id: indices.keys().copied().max().unwrap_or(0),
            is_numbered_in_full: are_consecutive(&indices.keys().copied().collect()),
            is_connected: joins + 1 == indices.len(),
            has_loop: copies.keys().any(|(u, v)| u == v),
            repeats_a_pair: copies.values().any(|&copies| copies > 2),
            has_each_pair_twice: copies.values().all(|&copies| copies == 2),
        }
    }

    fn is_tidy(&self) -> bool {
        self.is_numbered_in_full && self.is_connected && !self.has_loop && !self.repeats_a_pair
    }
}

/// Programs that sort their edges put the weight first.
fn better_column_order(builder: &Builder, _: &str) -> Option<ReadError> {
    if !builder.goes_by_position || builder.m() < ENOUGH_EDGES {
        return None;
    }
    let row = |(u, v, weight): &(usize, usize, Option<(f64, String)>)| {
        Some([number(builder, *u)?, number(builder, *v)?, weight.as_ref()?.1.parse().ok()?])
    };
    let rows: Vec<[u32; 3]> = builder.edges.iter().map(row).collect::<Option<_>>()?;
    let taken = Shape::of(&rows, [0, 1]);
    let skips_ids = !(0..builder.n())
        .map(|vertex| number(builder, vertex))
        .collect::<Option<_>>()
        .is_some_and(|ids| are_consecutive(&ids));
    let is_far_smaller = |other: &Shape| {
        (!taken.is_tidy() || builder.lists_neighbours && other.has_each_pair_twice)
            && other.is_tidy()
            && 4 * other.vertices <= 3 * taken.vertices
    };
    if builder.lists_neighbours {
        let reason = "each pair was read as a neighbour and its weight, but the other order gives a smaller, connected graph; if the weight comes first, swap them";
        return is_far_smaller(&Shape::of(&rows, [0, 2])).then(|| at_first_edge(builder, reason.into()));
    }
    let last_two = Shape::of(&rows, [1, 2]);
    let has_wide_gaps = 2 * taken.greatest_id as usize > 3 * taken.vertices;
    let fills_the_gaps = skips_ids
        && last_two.is_numbered_in_full
        && !last_two.has_loop
        && (has_wide_gaps || last_two.vertices <= taken.vertices);
    let (evidence, ends) = match () {
        () if fills_the_gaps => ("they skip some vertices and the last two do not", "--ends 2,3"),
        () if is_far_smaller(&last_two) => ("the last two give a smaller, connected graph", "--ends 2,3"),
        () if is_far_smaller(&Shape::of(&rows, [0, 2])) => {
            ("the first and the last give a smaller, connected graph", "--ends 1,3")
        }
        () => return None,
    };
    let reason =
        format!("the first two numbers were taken for the ends, but {evidence}; if those are the ends, choose them");
    Some(at_first_edge(builder, reason).settled_by(ends))
}

/// `link: 1 2 30` on every line makes a star around `link`, whose other vertices each hold a whole edge.
fn prefix_as_vertex(builder: &Builder, text: &str) -> Option<ReadError> {
    let hub = builder.edges.first()?.0;
    let name = builder.name(hub);
    let is_prefix = builder.goes_by_position
        && builder.m() > 2
        && builder.edges.iter().all(|&(u, v, _)| u == hub && builder.name(v).contains(' '))
        && statements(text).filter(|(_, line)| line.contains(name)).count() >= builder.m();
    let mut words = HashSet::new();
    let mut other_words = (0..builder.n()).filter(|&v| v != hub).flat_map(|v| builder.name(v).split(' '));
    let reason =
        format!("{} is on every line, and was read as a vertex; if it is none, remove it and {ADVICE}", quote(name));
    (is_prefix && other_words.any(|word| !words.insert(word))).then(|| at_first_edge(builder, reason))
}

/// Names with spaces fall into more columns than there are roles.
fn unused_words(builder: &Builder, _: &str) -> Option<ReadError> {
    let preview = &builder.preview;
    let edge_rows = || preview.rows.iter().filter(|(_, label, _)| label.is_empty());
    let is_word = |cell: &&String| !cell.is_empty() && !is_numeral(cell);
    let is_nameless = |at: usize| preview.columns[at] == (format!("column {}", at + 1), Role::Unused);
    let last_end = preview.columns.iter().rposition(|column| matches!(column.1, Role::From | Role::To))?;
    let weight = preview.columns.iter().position(|column| column.1 == Role::Weight).unwrap_or(preview.columns.len());
    // After both the ends and the weight, a word is a remark.
    let mut nameless = (0..last_end.max(weight)).filter(|&at| builder.goes_by_position && is_nameless(at));
    let (line, word) = nameless
        .find_map(|at| edge_rows().find_map(|(line, _, cells)| Some((*line, cells.get(at).filter(is_word)?))))?;
    let reason = format!("{} was left out; if it is part of a name, put that name in double quotes", quote(word));
    Some(ReadError { line, ..reason.into() })
}

fn unused_numbers(builder: &Builder, _: &str) -> Option<ReadError> {
    let label = builder.attributes.label_with_number.as_ref()?;
    let reason = format!(
        "every edge got the weight 1, but the label {} has a number; leave only the weight in each label, or choose `none`",
        quote(label)
    );
    let is_unweighted = builder.attributes.wanted.is_none() && builder.edges.iter().all(|edge| edge.2.is_none());
    is_unweighted.then(|| ReadError::from(reason).settled_by("--weight"))
}

/// Parallel edges of different weights are ordinary, and so is an edge that is listed from both ends.
fn mostly_loops_and_repeats(builder: &Builder, _: &str) -> Option<ReadError> {
    let proper = || builder.edges.iter().filter(|(u, v, _)| u != v);
    let loops = builder.m() - proper().count();
    let distinct: HashSet<_> =
        proper().map(|(u, v, weight)| (u.min(v), u.max(v), weight.as_ref().map(|it| &it.1))).collect();
    let is_wasteful = builder.m() >= ENOUGH_EDGES
        && 4 * distinct.len() <= builder.m()
        && (builder.goes_by_position || 2 * loops >= builder.m() && builder.preview.header != Some(true));
    let (wasted, m) = (builder.m() - distinct.len(), builder.m());
    let reason = format!(
        "{wasted} of the {m} edges are loops or repeats, so the names may be split in the wrong places; put each name in double quotes or, {IF_RIGHT}"
    );
    is_wasteful.then(|| at_first_edge(builder, reason))
}

/// Pairs of coordinates make edges that have next to nothing in common.
fn hardly_a_shared_vertex(builder: &Builder, _: &str) -> Option<ReadError> {
    let ends: HashSet<usize> = builder.edges.iter().flat_map(|edge| [edge.0, edge.1]).collect();
    let are_scattered = ends.iter().all(|&end| is_numeral(builder.name(end)))
        && !ends
            .iter()
            .map(|&end| number(builder, end))
            .collect::<Option<_>>()
            .is_some_and(|ids| are_consecutive(&ids));
    let is_loose = builder.goes_by_position
        && builder.m() >= if are_scattered { ENOUGH_EDGES } else { 5 * ENOUGH_EDGES }
        && 5 * ends.len() >= 8 * builder.m();
    let guess = if are_scattered { "a list of points" } else { "a list of something else" };
    let reason = format!("hardly two edges share a vertex, so this may be {guess}, and not of edges; {IF_RIGHT}");
    is_loose.then(|| at_first_edge(builder, reason))
}
