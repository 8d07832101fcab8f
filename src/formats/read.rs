//! From bytes to a graph: finds the reader for a text, and runs it.

use super::builder::Builder;
use super::error::ReadError;
use super::reading::{Choices, Preview, Reading, Role};
use super::sheet::attempt::Attempt;
use super::standard::{dimacs, dot, gml, graphml, matrix_market, node_link, pajek, tsplib};
use super::text::{composed, decode, unemphasised, unfenced};
use super::{foreign, literal, loose, plausibility, saved};
use crate::graph::{Graph, Limits};
use crate::prose::clip;

type Recogniser = fn(&str) -> bool;
type Reader = fn(&str, &mut Builder) -> Result<&'static str, ReadError>;

const STANDARDS: [(Recogniser, Reader); 9] = [
    (saved::recognises, saved::read),
    (graphml::recognises, graphml::read),
    (matrix_market::recognises, matrix_market::read),
    (pajek::recognises, pajek::read),
    (dimacs::recognises, dimacs::read),
    (tsplib::recognises, tsplib::read),
    (dot::recognises, dot::read),
    (gml::recognises, gml::read),
    (dot::recognises_body, dot::read_body),
];

/// A line's number, its two names, and its weight if it gives one.
pub type Pair = (usize, [String; 2], Option<f64>);

impl Graph {
    pub fn read(bytes: &[u8], limits: Limits, choices: &Choices) -> Result<Reading, ReadError> {
        Self::read_with_preview(bytes, limits, choices).0
    }

    pub fn read_with_preview(bytes: &[u8], limits: Limits, choices: &Choices) -> (Result<Reading, ReadError>, Preview) {
        let Attempt { mut builder, outcome } = attempt(bytes, limits, choices, false);
        let mut preview = std::mem::take(&mut builder.preview);
        preview.attributes.clone_from(&builder.attributes.numeric);
        preview.weight = builder.attributes.sources.first().cloned();
        let reading = outcome.and_then(|()| builder.finish());
        if let Some(Reading { graph, .. }) = reading.as_ref().ok().filter(|_| preview.columns.is_empty()) {
            let cells = |edge: crate::graph::Edge| {
                [graph.name(edge.u), graph.name(edge.v), edge.label].map(|cell| clip(cell, 60))
            };
            preview.columns =
                vec![("from".into(), Role::From), ("to".into(), Role::To), ("weight".into(), Role::Weight)];
            preview.rows = graph.edges().take(Preview::ROWS).map(|edge| (None, "", cells(edge).into())).collect();
            preview.more = graph.m() - preview.rows.len();
        }
        (reading, preview)
    }
}

/// The edges of a proposed tree, in any notation for edges.
pub fn pairs(bytes: &[u8], limits: Limits) -> Result<Vec<Pair>, ReadError> {
    let Attempt { builder, outcome } = attempt(bytes, limits, &Choices::default(), true);
    outcome?;
    let pairs = builder.edges.iter().enumerate().map(|(at, (u, v, weight))| {
        let names = [u, v].map(|&end| composed(builder.name(end)));
        (builder.lines.get(at).copied().unwrap_or(1), names, weight.as_ref().map(|weight| weight.0))
    });
    Ok(pairs.collect())
}

fn attempt(bytes: &[u8], limits: Limits, choices: &Choices, is_tree: bool) -> Attempt {
    let refusal = |error| Attempt { builder: Builder::new(limits, None), outcome: Err(error) };
    let mut notes = Vec::new();
    let (text, doubt) = match foreign::binary(bytes).map_or_else(|| decode(bytes, limits, &mut notes), Err) {
        Ok(text) => unfenced(text),
        Err(error) => return refusal(error),
    };
    let standard = STANDARDS.iter().find(|(recognises, _)| recognises(&text));
    let mut attempt = match (foreign::announced(&text), standard) {
        (Some(error), _) => refusal(error),
        (_, Some((_, read))) => with_any_weight(limits, choices, &|builder| {
            builder.is_verbatim = saved::is_marked(&text);
            // Typed in a word processor, a file has curly quotes in the place of all straight ones.
            if text.contains(['"', '\'']) { read(&text, builder) } else { read(&straight_quoted(&text), builder) }
        }),
        _ => unannounced(&text, limits, choices, is_tree),
    };
    if attempt.outcome.is_ok()
        && let Some(doubt) = plausibility::doubt(&attempt.builder, &text)
    {
        attempt.builder.doubts.insert(0, doubt);
    }
    attempt.builder.notes.splice(0..0, notes);
    attempt.builder.doubts.splice(0..0, doubt);
    attempt
}

fn unannounced(text: &str, limits: Limits, choices: &Choices, is_tree: bool) -> Attempt {
    let parse = |text| literal::recognises(text).then(|| literal::parse(text, 1, limits));
    let parsed = parse(text);
    if let Some(file) = parsed.as_ref().and_then(|parsed| node_link::find(parsed.as_ref().ok()?)) {
        return with_any_weight(limits, choices, &|builder| node_link::read(file, builder));
    }
    if text.is_ascii() && !text.contains(['*', '`']) {
        return loose::read(text, parsed, limits, choices, is_tree);
    }
    let text = straight_quoted(&unemphasised(&composed(text)).replace('\u{a0}', " "));
    loose::read(&text, literal::recognises(&text).then(|| literal::parse(&text, 1, limits)), limits, choices, is_tree)
}

fn straight_quoted(text: &str) -> String {
    text.replace(['“', '”'], "\"")
}

/// If no edge has a weight under a usual name, and the edges have just one number, it reads again for that.
fn with_any_weight(
    limits: Limits,
    choices: &Choices,
    read: &dyn Fn(&mut Builder) -> Result<&'static str, ReadError>,
) -> Attempt {
    let with = |wanted: Option<&str>| {
        let mut builder = Builder::new(limits, wanted);
        let outcome = read(&mut builder).map(|format| builder.format = format);
        Attempt { builder, outcome }
    };
    let first = with(choices.weight.as_deref());
    match &first.builder.attributes.unused()[..] {
        [only] if first.outcome.is_ok() => {
            Some(with(Some(only))).filter(|again| again.outcome.is_ok()).unwrap_or(first)
        }
        _ => first,
    }
}
