//! Lines that people type: edges, one or many to a line.

use crate::graph::Limits;
use crate::graph::formats::error::{ReadError, quote};
use crate::graph::formats::numbers::{is_numeral, is_whole};
use crate::graph::formats::phrase::{self, Edge, Kind, Link, Token, tokens};
use crate::graph::formats::sheet::rows::{Row, Sheet};
use crate::graph::formats::text::{SAMPLE, is_among, statements};

pub(super) type Cells = Vec<String>;

/// So many lines above the first edge may be headings.
const MOST_HEADINGS: usize = 8;

/// Without a bullet, a number such as `1.` or a label such as `e1:` before it, and without a mark after it.
pub(super) fn bare(line: &str) -> &str {
    let is_bullet = |word: &str| {
        let counted = word.strip_suffix(['.', ')']).map(|word| word.trim_start_matches('('));
        let label = word.strip_suffix(':').and_then(|word| word.strip_prefix('e'));
        ["-", "*", "+", "•", "·", "–", "—", "◦", "▪"].contains(&word) || counted.or(label).is_some_and(is_whole)
    };
    let labelled = line.split_once(':').filter(|(label, _)| {
        label.split_once(' ').is_some_and(|(word, number)| is_among(word, &["edge"]) && is_whole(number))
    });
    let rest = labelled.or(line.split_once(char::is_whitespace).filter(|(first, _)| is_bullet(first)));
    rest.map_or(line, |(_, rest)| rest).trim_start_matches('•').trim().trim_end_matches([';', ',']).trim_end()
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
    let tokens = tokens(bare(line))?;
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
    let all: Vec<Edge> = sample(has_hyphens).flatten().flatten().collect();
    let are_weighted = 2 * all.iter().filter(|edge| !edge.weight.is_empty()).count() >= all.len();
    // `Roads and rivers` or `5 7`, above the edges.
    let is_heading = |edge: &Edge| {
        let is_fresh = |name: &String| all.iter().take(SAMPLE).filter(|other| other.ends.contains(name)).count() <= 1;
        let is_counts = edge.is_plain && edge.ends.iter().all(|end| is_whole(end));
        edge.weight.is_empty() && (are_weighted || edge.is_plain) && (is_counts || edge.ends.iter().all(is_fresh))
    };
    sheet.fault = add_lines(&mut sheet, text, "an edge, such as `A - B: 4`", &|line, is_first| {
        let edges = edges_of(line, has_hyphens).filter(|edges| !is_first || !is_heading(&edges[0]))?;
        Some(edges.into_iter().map(|Edge { ends: [u, v], weight, .. }| vec![u, v, weight]).collect())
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
        } else if is_first && sheet.rows.len() < MOST_HEADINGS {
            sheet.push(Row::of_words(line, text))?;
        } else {
            return Err(ReadError::at(line, format!("expected {expected}, but found {}", quote(text))));
        }
    }
    Ok(())
}
