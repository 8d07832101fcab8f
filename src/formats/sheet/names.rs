//! What the words of a header or a heading say.

use super::rows::{Row, WIDEST};
use crate::formats::text::is_among;

pub const END_NAMES: [[&str; 2]; 11] = [
    ["source", "target"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["source", "destination"],
    ["origin", "destination"],
    ["start", "end"],
    ["node1", "node2"],
    ["vertex1", "vertex2"],
    ["tail", "head"],
    ["u", "v"],
];
pub const VERTEX_KEYS: [&str; 2] = ["nodes", "vertices"];
pub const EDGE_KEYS: [&str; 7] = ["links", "edges", "arcs", "edgelist", "edge_list", "matrix", "data"];
const INDEX_NAMES: [&str; 13] =
    ["id", "key", "index", "idx", "#", "no", "no.", "nr", "row", "unnamed:0", "edge", "edgeid", "number"];
const WEIGHT_WORDS: [&str; 18] = [
    "weight",
    "weights",
    "value",
    "w",
    "wt",
    "cost",
    "costs",
    "length",
    "len",
    "distance",
    "distances",
    "dist",
    "km",
    "miles",
    "time",
    "minutes",
    "price",
    "capacity",
];
const HEADING_WORDS: [&str; 26] = [
    "graph",
    "flowchart",
    "edge",
    "edges",
    "vertices",
    "nodes",
    "weight",
    "weights",
    "input",
    "example",
    "exercise",
    "problem",
    "question",
    "homework",
    "task",
    "figure",
    "test",
    "sample",
    "roads",
    "network",
    "distances",
    "list",
    "matrix",
    "mst",
    "data",
    "import",
];

fn squeezed(name: &str) -> String {
    name.replace([' ', '_'], "").to_ascii_lowercase()
}

pub fn words_of(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

/// The columns of the two ends, if the row has the usual names for them.
pub fn end_columns(row: &Row) -> Option<[usize; 2]> {
    let names: Vec<String> = row.cells.iter().take(WIDEST).map(squeezed).collect();
    let column = |name: &str| names.iter().position(|other| other == name);
    END_NAMES.iter().find_map(|[u, v]| Some([column(u)?, column(v)?]))
}

/// `Town 1` and `Town 2`, `city_a` and `city_b`, or `from_id` and `to_id`.
pub fn are_twins(a: &str, b: &str) -> bool {
    let (a, b) = (squeezed(a), squeezed(b));
    let stem =
        |name: &str| name.char_indices().last().map(|(at, _)| name[..at].to_owned()).filter(|stem| stem.len() > 2);
    let is_swapped = |&[u, v]: &[&str; 2]| u.len() > 2 && (a.replacen(u, v, 1) == b || b.replacen(u, v, 1) == a);
    a != b && (stem(&a).is_some() && stem(&a) == stem(&b) || END_NAMES.iter().any(is_swapped))
}

pub fn is_index(name: &str) -> bool {
    INDEX_NAMES.contains(&&*squeezed(name))
}

pub fn suggests_weight(name: &str) -> bool {
    words_of(name).any(|word| is_among(word, &WEIGHT_WORDS))
}

pub fn suggests_heading(text: &str) -> bool {
    words_of(text).any(|word| is_among(word, &HEADING_WORDS))
}

/// The number of vertices in `n = 5`, `Vertices: 5` or `5 nodes and 7 edges`.
pub fn stated_size(text: &str) -> Option<u64> {
    let words: Vec<&str> = words_of(text).take(30).collect();
    let at = words.iter().position(|word| is_among(word, &VERTEX_KEYS) || is_among(word, &["n", "v"]))?;
    let number = |at: Option<usize>| words.get(at?)?.parse().ok();
    let is_of_edges = at.checked_sub(2).is_some_and(|at| is_among(words[at], &["m", "e", "edges"]));
    let before = number(at.checked_sub(1)).filter(|_| !is_of_edges && words[at].len() > 1);
    before.or(number(Some(at + 1)).filter(|_| number(Some(at + 2)).is_none()))
}
