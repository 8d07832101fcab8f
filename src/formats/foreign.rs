//! Formats that are not read: what the file seems to be, and how to bring its graph in.

use super::error::ReadError;
use super::numbers::{is_number, is_whole};
use super::text::{SAMPLE, is_among, lines, statements};

const ONE_EDGE_A_LINE: &str = "write one edge on each line, as `A B 4`";

pub fn binary(bytes: &[u8]) -> Option<ReadError> {
    let reason = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            "this is not text, but a workbook or a zip archive; save the sheet as CSV or copy its cells, or unpack the archive"
        }
        [0x1f, 0x8b, ..] => "this is not text, but a compressed file; unpack it first",
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] | [b'%', b'P', b'D', b'F', b'-', ..] => {
            "this is not text, but a picture or a PDF; type its edges, one on each line, as `A B 4`"
        }
        [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => "this is not text, but a NumPy array; write it with `savetxt`",
        _ => return None,
    };
    Some(ReadError::at(1, reason))
}

/// Those that announce themselves.
pub fn announced(text: &str) -> Option<ReadError> {
    let (line, first) = statements(text).next()?;
    let starts = |signs: &[&str]| signs.iter().any(|sign| first.starts_with(sign));
    let (what, advice) = match () {
        () if starts(&["LEDA.GRAPH"]) => ("a LEDA graph", "export it as GML or GraphML"),
        () if starts(&[">>graph6<<", ">>sparse6<<", ">>digraph6<<"]) => {
            ("graph6", "convert it to an edge list, as NetworkX's `write_edgelist` does")
        }
        () if starts(&["Graph[{"]) => {
            ("a Mathematica graph", "export it as GraphML, or its `WeightedAdjacencyMatrix` as CSV")
        }
        () if starts(&["\\begin{", "\\documentclass"]) => {
            ("LaTeX", "keep the rows of the table, with spaces in place of each `&` and `\\\\`")
        }
        () if starts(&["33D32945", "SECTION Graph", "SECTION Comment"]) => {
            ("SteinLib's STP", "keep the lines that start with `E`, without that letter")
        }
        () if starts(&["{\\rtf"]) => ("rich text", "save it as plain text, or copy the text"),
        () if starts(&["<"]) && first.to_ascii_lowercase().contains(" sparse ") => {
            ("a printed sparse matrix", "write it with SciPy's `mmwrite`")
        }
        () if starts(&["<html", "<!DOCTYPE html", "<!doctype html", "<table"]) => {
            ("a web page", "copy the table from the browser, or download the raw file")
        }
        () if starts(&["graph "])
            && first.split(' ').skip(1).all(is_number)
            && statements(text).nth(1).is_some_and(|(_, next)| next.starts_with("node ")) =>
        {
            ("Graphviz's plain output", "give the DOT file that it was made from")
        }
        () => return None,
    };
    Some(refusal(line, what, advice))
}

/// Those that look like a table with something wrong. To be asked only if no reading is clean.
pub fn suspected(text: &str) -> Option<ReadError> {
    let rows: Vec<(usize, Vec<&str>)> =
        statements(text).take(SAMPLE).map(|(line, text)| (line, text.split_whitespace().collect())).collect();
    let (line, first) = rows.first()?;
    let all = |skipped: usize, is_like: &dyn Fn(&[&str]) -> bool| {
        rows.len() > skipped + 1 && rows[skipped..].iter().all(|(_, words)| is_like(words))
    };
    let is_arc = |words: &[&str]| {
        words[0] == "c"
            || ["a", "e"].contains(&words[0]) && words.len() == 4 && words[1..].iter().all(|word| is_number(word))
    };
    let is_point = |words: &[&str]| words.len() == 2 && words.iter().all(|word| is_number(word) && word.contains('.'));
    let shares_names = rows.iter().any(|(_, a)| rows.iter().any(|(_, b)| a.first() == b.get(1)));
    let is_lgl =
        lines(text).next().is_some_and(|(_, line)| line.starts_with("# ") && line.split_whitespace().count() == 2)
            && lines(text).filter(|(_, line)| line.starts_with("# ")).count() > 1;
    let (what, advice) = match () {
        () if all(0, &is_arc) => {
            ("DIMACS without its `p` line", "put `p sp N M` above it, with the numbers of vertices and of edges")
        }
        () if text.contains('{') && ["elements", "data", "source"].iter().all(|key| text.contains(key)) => (
            "Cytoscape's flat list of elements",
            "keep only the list in square brackets, or split it into `nodes` and `edges`",
        ),
        () if has_joined_ends(text) => ("edges with their two ends run together", "write the ends apart, as `A-B = 4`"),
        () if rows.len() <= 3
            && first.len() > 3
            && is_among(first[0], &["edge", "edges", "from", "source"])
            && rows[rows.len() - 1].1[0].starts_with(['W', 'w']) =>
        {
            ("a table on its side", "turn it, so that each row is an edge")
        }
        () if is_metis(text) => ("an adjacency list in the METIS format", "write one edge on each line, as `1 2 4`"),
        () if all(usize::from(first.len() == 1), &is_point)
            && (first.len() == 1 || rows.len() > 3 && !shares_names) =>
        {
            ("a list of points, not of edges", "list each pair with its distance, or give the points as a TSPLIB file")
        }
        () if is_lgl && all(0, &|words| words.len() <= 2) => {
            ("the LGL format", "export it as NCOL, which has one edge on each line")
        }
        () if first.len() == 2
            && rows.get(1).is_some_and(|(_, next)| next.get(1).is_some_and(|word| word.starts_with('{'))) =>
        {
            ("NetworkX's multiline adjacency list", "write it with `write_weighted_edgelist`")
        }
        () if first[0] == "1" && lines(text).any(|(_, line)| line == "#") => {
            ("the Trivial Graph Format", "keep the lines under the `#`, or export it as GraphML")
        }
        () if ["graph", "flowchart"].contains(&first[0]) && first.len() == 2 && first[1].len() <= 3 => {
            ("a Mermaid chart with more than plain links", ONE_EDGE_A_LINE)
        }
        () => return None,
    };
    Some(refusal(*line, what, advice))
}

/// `AB = 4, AC = 2`.
fn has_joined_ends(text: &str) -> bool {
    let words: Vec<&str> = text
        .split(|c: char| c.is_whitespace() || "=:,;".contains(c))
        .filter(|it| !it.is_empty())
        .take(SAMPLE)
        .collect();
    let is_edge = |pair: &[&str]| matches!(pair, [ends, weight] if ends.len() == 2 && ends.bytes().all(|it| it.is_ascii_uppercase()) && is_number(weight));
    text.contains(['=', ':']) && words.chunks(2).all(is_edge)
}

/// "n m" and perhaps a code for weights, then a line for each vertex, in which every edge appears twice.
fn is_metis(text: &str) -> bool {
    let numbers = |(_, line): (usize, &str)| {
        line.split_whitespace()
            .map(|word| is_whole(word).then(|| word.parse::<usize>().ok())?)
            .collect::<Option<Vec<_>>>()
    };
    let mut rows = statements(text).map(numbers);
    let header = rows.next().flatten().unwrap_or_default();
    let (n, m, code, constraints) = match header[..] {
        [n, m] => (n, m, 0, 1),
        [n, m, code] => (n, m, code, 1),
        [n, m, code, constraints] => (n, m, code, constraints),
        _ => return false,
    };
    // The code's digits say whether there are sizes of vertices, weights of vertices, and weights of edges.
    let digits = [code / 100, code / 10 % 10, code % 10].map(|digit| digit as u128);
    let expected = n as u128 * (digits[0] + digits[1] * constraints.min(100) as u128) + 2 * m as u128 * (1 + digits[2]);
    let lengths: Option<Vec<usize>> = rows.map(|row| Some(row?.len())).collect();
    digits.iter().all(|&digit| digit < 2)
        && lengths.is_some_and(|lengths| lengths.len() == n && lengths.iter().sum::<usize>() as u128 == expected)
}

fn refusal(line: usize, what: &str, advice: &str) -> ReadError {
    ReadError::at(line, format!("this looks like {what}, a form that is not read; {advice}"))
}
