//! Lines that people type: edges, one or many to a line.

use crate::formats::error::ReadError;
use crate::formats::numbers::{is_numeral, is_whole};
use crate::formats::phrase::{self, Edge, Kind, Link, Token, tokens};
use crate::formats::sheet::rows::{Row, Sheet};
use crate::formats::text::{SAMPLE, is_among, statements};
use crate::graph::Limits;
use crate::prose::quote;

pub(super) type Cells = Vec<String>;

const EDGE_WORDS: [&str; 7] = ["road", "link", "route", "cable", "path", "flight", "line"];
/// So many lines above the first edge may be headings.
const MOST_HEADINGS: usize = 8;

/// Without a bullet, a number such as `1.` or a label such as `Step 1:` before it, and without a mark after it.
pub(super) fn bare(line: &str) -> &str {
    let is_bullet = |word: &str| {
        let number = word.strip_suffix(['.', ')']).map(|word| word.trim_start_matches('('));
        ["-", "*", "+", "•", "·", "–", "—", "◦", "▪"].contains(&word) || number.is_some_and(is_whole)
    };
    let line =
        line.split_once(char::is_whitespace).filter(|(first, _)| is_bullet(first)).map_or(line, |(_, rest)| rest);
    let line = line
        .split_once([':', '='])
        .filter(|(label, rest)| is_label(label.trim(), rest.trim()))
        .map_or(line, |(_, rest)| rest);
    let line = line.trim_start_matches('•').trim().trim_end_matches([';', ',']).trim_end();
    line.strip_suffix('.').filter(|rest| rest.ends_with([')', ']'])).unwrap_or(line)
}

/// A numbered name that stands before a whole edge, and so is not a vertex before its neighbours.
fn is_label(label: &str, rest: &str) -> bool {
    let word = label.trim_end_matches(|c: char| c.is_ascii_digit());
    let has_link = rest
        .split([',', '('])
        .next()
        .is_some_and(|ends| ends.contains(['-', '–', '→']) && !ends.starts_with('-') || ends.contains(" to "));
    let is_word = word.trim().chars().all(char::is_alphabetic) && !is_among(word.trim(), &["vertex", "node"]);
    let is_of_edge = is_among(word.trim(), &["e", "edge", "step"]) && rest.contains([' ', ',', '-']);
    word.len() < label.len() && (is_of_edge || is_word && has_link && (word.is_empty() || word.ends_with(' ')))
}

/// The words that every first end has around its name and no second end has, as in `Road A-B` or `A connects to B`.
fn padding(edges: &[Edge]) -> (String, String) {
    let Some(first) = edges.first().map(|edge| edge.ends[0].as_str()) else { return Default::default() };
    let is_common = |has: &dyn Fn(&str) -> bool| edges.iter().all(|edge| has(&edge.ends[0]) && !has(&edge.ends[1]));
    let spaces = || first.match_indices(' ').map(|(at, _)| at);
    let before =
        spaces().rev().map(|at| &first[..=at]).find(|words| is_common(&|name| name.starts_with(words))).unwrap_or("");
    let after = spaces().map(|at| &first[at..]).find(|words| is_common(&|name| name.ends_with(words))).unwrap_or("");
    let names = || edges.iter().filter_map(|edge| edge.ends[0].strip_prefix(before)?.strip_suffix(after));
    let is_second_end = |name: &str| edges.iter().any(|edge| edge.ends[1] == name);
    let are_letters = names().all(|name| name.len() == 1) && edges.iter().all(|edge| edge.ends[1].len() == 1);
    // `New` may be a part of every name, but `from` and `Road` are not.
    let is_no_name = |words: &str| {
        words
            .split_whitespace()
            .last()
            .is_none_or(|word| word.starts_with(char::is_lowercase) || is_among(word, &EDGE_WORDS))
    };
    let recur = is_no_name(before) && is_no_name(after) && names().any(is_second_end);
    let is_padding = names().count() == edges.len() && (are_letters || recur);
    if is_padding { (before.into(), after.into()) } else { Default::default() }
}

/// The start of a literal, whose end may be missing.
fn is_open(line: &str) -> bool {
    line.matches(['(', '[', '{']).count() > line.matches([')', ']', '}']).count()
}

/// At the marks that are outside all brackets.
pub(super) fn split<'a, 'b>(tokens: &'b [Token<'a>], is_separator: impl Fn(&Token) -> bool) -> Vec<&'b [Token<'a>]> {
    let mut depth = 0;
    let pieces = tokens.split(|it| {
        depth += i32::from(it.is("([{")) - i32::from(it.is(")]}"));
        depth == 0 && is_separator(it)
    });
    pieces.filter(|piece| !piece.is_empty()).collect()
}

pub(super) fn edges_of(line: &str, has_hyphens: bool) -> Option<Vec<Edge>> {
    // `graph[0][1] = 4`
    let line = &line.replace("][", ",");
    let count = |tokens: &[Token], marks| tokens.iter().filter(|it| it.is(marks)).count();
    let tokens = tokens(bare(line)).filter(|tokens| count(tokens, "([{") == count(tokens, ")]}"))?;
    // `Edges: A-B 4, B-C 5`
    let is_introduced = tokens.len() > 2 && is_among(tokens[0].text, &["edges"]) && tokens[1].is(":=");
    let mut edges = Vec::new();
    let statements = split(&tokens[if is_introduced { 2 } else { 0 }..], |it| it.is(";"));
    for &statement in &statements {
        let listed =
            |piece| phrase::edge(piece, has_hyphens).filter(|it| it.link != Link::Space || !it.weight.is_empty());
        let pieces = split(statement, |it| it.is(","));
        let several = pieces.iter().copied().map(listed).collect::<Option<Vec<_>>>().filter(|all| all.len() > 1);
        let one =
            || Some(vec![if statements.len() > 1 { listed(statement) } else { phrase::edge(statement, has_hyphens) }?]);
        edges.extend(several.or_else(|| run_together(statement, has_hyphens)).or_else(one)?);
    }
    let is_dressed = edges.len() > 1 || bare(line).len() < line.trim_end_matches(',').len();
    edges.iter_mut().for_each(|edge| edge.is_plain &= !is_dressed);
    Some(edges).filter(|edges| !edges.is_empty())
}

/// `A-B 4 B-C 5`, with nothing between the edges. A row of bare numbers could be anything.
fn run_together(mut tokens: &[Token], has_hyphens: bool) -> Option<Vec<Edge>> {
    let mut edges = Vec::new();
    while !tokens.is_empty() {
        let can_end = |&end: &usize| {
            tokens.get(end).is_none_or(|next| next.is_spaced && (next.kind == Kind::Word || next.is("(")))
        };
        let weighted =
            |end: usize| Some((phrase::edge(&tokens[..end], has_hyphens).filter(|it| !it.weight.is_empty())?, end));
        let (edge, end) = (3..=tokens.len().min(9)).filter(can_end).find_map(weighted)?;
        if edge.link == Link::Space && is_numeral(&edge.ends[0]) {
            return None;
        }
        edges.push(edge);
        tokens = &tokens[end..];
    }
    Some(edges).filter(|edges| edges.len() > 1)
}

/// None if the text has no edge that a table could not have.
pub fn edges(text: &str, limits: Limits) -> Option<Sheet> {
    let sample = |has_hyphens| statements(text).take(SAMPLE).map(move |(_, line)| edges_of(line, has_hyphens));
    let links: Vec<Link> = sample(false).flatten().flatten().map(|edge| edge.link).collect();
    let has_hyphens = links.contains(&Link::Hyphen);
    let dressed = sample(has_hyphens).flatten().filter(|edges| !edges[0].is_plain).count();
    if dressed == 0 && links.iter().all(|&link| link == links[0]) {
        return None;
    }
    let mut sheet = Sheet::of_edges("typed edges", limits);
    let headings = sample(has_hyphens).take_while(Option::is_none).count().min(dressed);
    sheet.is_distinctive = 2 * dressed + headings >= sample(has_hyphens).count();
    sheet.has_sure_ends = !links.iter().any(|link| [Link::Space, Link::Comma].contains(link));
    let all: Vec<Edge> = sample(has_hyphens).flatten().flatten().take(SAMPLE).collect();
    let are_weighted = 2 * all.iter().filter(|edge| !edge.weight.is_empty()).count() >= all.len();
    // `Roads and rivers` or `5 7`, above the edges.
    let is_heading = |edge: &Edge| {
        let is_fresh = |name: &String| all.iter().filter(|other| other.ends.contains(name)).count() <= 1;
        let is_counts = edge.is_plain && edge.ends.iter().all(|end| is_whole(end));
        edge.weight.is_empty() && (are_weighted || edge.is_plain) && (is_counts || edge.ends.iter().all(is_fresh))
    };
    let (before, after) = padding(&all[all.iter().take_while(|edge| is_heading(edge)).count()..]);
    let unpadded =
        |name: &str| name.strip_prefix(&before).and_then(|it| it.strip_suffix(&after)).unwrap_or(name).to_owned();
    sheet.fault = add_lines(&mut sheet, text, "an edge, such as `A - B: 4`", &|line, is_first| {
        let edges = edges_of(line, has_hyphens).filter(|edges| !is_first || !is_heading(&edges[0]))?;
        Some(edges.into_iter().map(|Edge { ends: [u, v], weight, .. }| vec![unpadded(&u), v, weight]).collect())
    })
    .err();
    Some(sheet)
}

/// `rows_of` is told whether it has found none so far.
pub(super) fn add_lines(
    sheet: &mut Sheet,
    text: &str,
    expected: &str,
    rows_of: &dyn Fn(&str, bool) -> Option<Vec<Cells>>,
) -> Result<(), ReadError> {
    let mut is_first = true;
    for (line, text) in statements(text).filter(|(_, line)| !line.chars().all(|c| "-=_ ".contains(c))) {
        let lone = || tokens(bare(text)).filter(|tokens| tokens.len() == 1).and_then(|tokens| phrase::name(&tokens));
        if let Some(rows) = rows_of(text, is_first) {
            is_first = false;
            rows.into_iter().try_for_each(|cells| sheet.push(Row::new(line, cells)))?;
        } else if let Some(name) = lone() {
            sheet.push(Row::new(line, [name]))?;
        } else if is_first && sheet.rows.len() < MOST_HEADINGS && !is_open(text) {
            sheet.push(Row::of_words(line, text))?;
        } else {
            return Err(ReadError::at(line, format!("expected {expected}, but found {}", quote(text))));
        }
    }
    Ok(())
}
