//! DIMACS: `p sp` with `a u v w` lines, and `p edge` with `e u v` lines. PACE leaves out the letters.

use crate::formats::builder::Builder;
use crate::formats::error::{AtLine, ReadError};
use crate::formats::numbers::{is_whole, whole_number};
use crate::formats::text::{self, is_among};
use crate::prose::quote;

const PROBLEMS: [&str; 7] = ["sp", "edge", "edges", "col", "max", "tw", "td"];

fn statements(text: &str) -> impl Iterator<Item = (usize, Vec<&str>)> {
    let is_comment =
        |line: &str| line.strip_prefix(['c', 'C']).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
    let kept = text::statements(text).filter(move |(_, line)| !is_comment(line));
    kept.map(|(number, line)| (number, line.split_whitespace().take(5).collect()))
}

fn is_problem(words: &[&str]) -> bool {
    words.len() >= 3 && is_among(words[0], &["p"]) && is_among(words[1], &PROBLEMS)
}

/// Two ends, and perhaps a weight.
fn edge_in<'a, 'b>(words: &'b [&'a str]) -> Option<&'b [&'a str]> {
    let edge =
        if is_among(words[0], &["a", "e"]) { &words[1..] } else { Some(words).filter(|_| is_whole(words[0]))? };
    (2..=3).contains(&edge.len()).then_some(edge)
}

pub fn recognises(text: &str) -> bool {
    // `p edge 5` alone could be an edge.
    let has_edge_lines = || {
        statements(text)
            .take(4)
            .any(|(_, words)| words.len() > 2 && is_among(words[0], &["a", "e"]) && is_whole(words[1]))
    };
    statements(text).take(3).any(|(_, words)| is_problem(&words) && (words.len() > 3 || has_edge_lines()))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let mut rest = statements(text).skip_while(|(_, words)| !is_problem(words));
    let (header, problem) = rest.next().unwrap_or_default();
    let n = whole_number(problem[2], "the number of vertices").at(header)?;
    let m = problem.get(3).map(|word| whole_number(word, "the number of edges")).transpose().at(header)?;
    builder.expect(n, m.unwrap_or(0)).at(header)?;
    let has_zero = statements(text).any(|(_, words)| edge_in(&words).is_some_and(|edge| edge[..2].contains(&"0")));
    builder.number_vertices(u64::from(!has_zero), n).at(header)?;
    for (line, words) in rest {
        if let Some(edge) = edge_in(&words) {
            let u = builder.numbered(edge[0]).at(line)?;
            let v = builder.numbered(edge[1]).at(line)?;
            builder.edge(u, v, edge.get(2).copied()).at(line)?;
            continue;
        }
        match (&*words[0].to_ascii_lowercase(), &words[1..]) {
            ("v", &[id, x, y]) => builder.place(builder.numbered(id).at(line)?, x, y, -1.0),
            ("n" | "d" | "x" | "v", _) => {}
            _ => {
                return Err(ReadError::at(
                    line,
                    format!("expected `a u v weight` or `e u v`, but found {}", quote(&words.join(" "))),
                ));
            }
        }
    }
    m.map_or(Ok(()), |m| builder.check_edge_count(m, builder.m())).at(header).map(|()| "DIMACS")
}
