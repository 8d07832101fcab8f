//! Graphviz's DOT. The parser crates for it are either GPL or recurse without a limit.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use super::dot_tokens::{Token, Tokens};
use crate::formats::builder::Builder;
use crate::formats::error::ReadError;
use crate::formats::numbers::is_numeral;
use crate::formats::text::{DEEPEST, SAMPLE, TOO_DEEP, is_among, statements};
use crate::prose::quote;

/// Shared, because a subgraph starts with a copy of the defaults around it.
type Attributes = Vec<(Rc<str>, Rc<str>)>;

/// The graph itself is the first. One with a name can be opened again, and keeps its vertices and its defaults.
#[derive(Default)]
struct Subgraph {
    parent: usize,
    members: BTreeSet<usize>,
    edge_defaults: Attributes,
}

/// One side of an edge operator.
enum End {
    Vertices(Vec<usize>),
    Subgraph(usize),
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    builder: &'a mut Builder,
    subgraphs: Vec<Subgraph>,
    /// By their parents and their names.
    named: HashMap<(usize, String), usize>,
    /// The edges that a later statement can mean again: all in a strict graph, and otherwise those with a `key`.
    known: HashMap<(usize, usize, String), usize>,
    /// How many pairs of vertices the statements have joined, the same ones counted again.
    joined: usize,
    is_strict: bool,
    is_directed: bool,
    has_stray_number: bool,
}

/// Reads up to the `{`, and says whether the graph is strict and whether it is directed.
fn opening(tokens: &mut Tokens) -> Result<(bool, bool), ReadError> {
    let is_strict = tokens.is_keyword("strict") && tokens.advance().map(|_| true)?;
    let is_directed = tokens.is_keyword("digraph");
    if !is_directed && !tokens.is_keyword("graph") {
        return Err(tokens.expected("`graph`"));
    }
    tokens.advance()?;
    if tokens.present != Token::Mark('{') {
        tokens.id()?;
    }
    match tokens.present {
        Token::Mark('{') => Ok((is_strict, is_directed)),
        _ => Err(tokens.error_at(tokens.offset(), "in DOT, a graph's name needs double quotes unless it is one word")),
    }
}

/// Also with a name that DOT does not allow, so that the error is DOT's.
pub fn recognises(text: &str) -> bool {
    let Ok(tokens) = Tokens::new(text) else { return false };
    let has_keyword = ["graph", "digraph", "strict"].iter().any(|keyword| tokens.is_keyword(keyword));
    let before_brace = text[tokens.offset()..].split_once('{').map(|(before, _)| before.trim_end());
    let is_only_a_name = before_brace.is_some_and(|before| !before.contains(['\n', '=', ':', '[', '(']));
    has_keyword && (is_only_a_name || opening(&mut { tokens }).is_ok())
}

/// Statements that were copied without the `graph { }` around them.
pub fn recognises_body(text: &str) -> bool {
    let is_edge = |line: &str| {
        line.split_once('[')
            .is_some_and(|(ends, list)| (ends.contains("--") || ends.contains("->")) && list.contains('='))
    };
    let sample = statements(text).take(SAMPLE);
    2 * sample.clone().filter(|(_, line)| is_edge(line)).count() > sample.count()
}

pub fn read_body(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    read(&format!("{} {{{text}\n}}", if text.contains("->") { "digraph" } else { "graph" }), builder)
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let mut tokens = Tokens::new(text)?;
    let (is_strict, is_directed) = opening(&mut tokens)?;
    let subgraphs = vec![Subgraph::default()];
    let named = HashMap::new();
    let known = HashMap::new();
    let mut parser =
        Parser { tokens, builder, subgraphs, named, known, joined: 0, is_strict, is_directed, has_stray_number: false };
    parser.block(0, &Attributes::new(), 0)?;
    parser.tokens.take(';')?;
    if parser.tokens.present == Token::End {
        Ok("DOT")
    } else {
        Err(parser.tokens.expected("the end of the file after one graph"))
    }
}

fn overlaid(under: &Attributes, over: &Attributes) -> Attributes {
    under.iter().filter(|old| over.iter().all(|new| new.0 != old.0)).chain(over).cloned().collect()
}

fn borrowed(attributes: &Attributes) -> Vec<(&str, &str)> {
    attributes.iter().map(|(name, value)| (&**name, &**value)).collect()
}

impl Parser<'_> {
    /// `{ statements }`.
    fn block(&mut self, subgraph: usize, inherited: &Attributes, depth: usize) -> Result<(), ReadError> {
        if depth > DEEPEST {
            return Err(self.tokens.error_at(self.tokens.offset(), TOO_DEEP));
        }
        let mut defaults = overlaid(inherited, &self.subgraphs[subgraph].edge_defaults);
        let opened = self.tokens.offset();
        self.tokens.expect('{')?;
        while !self.tokens.take('}')? {
            if self.tokens.present == Token::End {
                return Err(self.tokens.error_at(opened, "a `{` is not closed"));
            }
            if let Some(kind) = ["edge", "node", "graph"].into_iter().find(|kind| self.tokens.is_keyword(kind)) {
                self.tokens.advance()?;
                if self.tokens.present != Token::Mark('[') {
                    return Err(self
                        .tokens
                        .expected(&format!("`[` after `{kind}`, which as a name needs double quotes")));
                }
                let own = self.attributes(self.subgraphs[subgraph].edge_defaults.clone())?;
                if kind == "edge" {
                    defaults = overlaid(inherited, &own);
                    self.subgraphs[subgraph].edge_defaults = own;
                }
            } else if self.tokens.present != Token::Mark(';') {
                self.statement(subgraph, &defaults, depth)?;
            }
            self.tokens.take(';')?;
        }
        Ok(())
    }

    /// A vertex, a chain of edges, a subgraph, or `name = value`.
    fn statement(&mut self, subgraph: usize, defaults: &Attributes, depth: usize) -> Result<(), ReadError> {
        let offset = self.tokens.offset();
        let mut chain = Vec::new();
        while chain.is_empty() || self.operator()? {
            let Some(end) = self.end(subgraph, defaults, depth)? else {
                return if chain.is_empty() {
                    Ok(())
                } else {
                    Err(self.tokens.error_at(offset, "an edge's attributes go in brackets, as in `a -- b [weight=4]`"))
                };
            };
            chain.push(end);
        }
        if chain.len() > 1 && self.tokens.continues_line() {
            self.doubt_stray_weight();
        }
        let own = self.attributes(Attributes::new())?;
        if let [End::Vertices(vertices)] = &chain[..] {
            vertices.iter().for_each(|&vertex| self.describe(vertex, &borrowed(&own)));
        }
        let all = overlaid(defaults, &own);
        chain
            .windows(2)
            .try_for_each(|ends| self.join(ends, &own, &all))
            .map_err(|reason| self.tokens.error_at(offset, reason))
    }

    fn operator(&mut self) -> Result<bool, ReadError> {
        let written = self.tokens.source();
        let proper = if self.is_directed { "->" } else { "--" };
        if self.tokens.present == Token::Mark('-') && written != proper && self.builder.doubts.is_empty() {
            let reason = format!(
                "Graphviz wants `{proper}` in this kind of graph; the `{written}` was read as an edge all the same"
            );
            self.builder.doubt(self.tokens.error_at(self.tokens.offset(), reason));
        }
        self.tokens.take('-')
    }

    /// After `a -- b`, Graphviz takes `4` for a vertex, `:4` for a port, and `weight=4` for the graph's.
    fn doubt_stray_weight(&mut self) {
        let word = self.tokens.source();
        let is_among_words = self.builder.n() > 0 && !is_numeral(self.builder.name(0));
        if (is_numeral(word) && is_among_words || is_among(word, &["weight", "label"])) && !self.has_stray_number {
            let reason = format!("in DOT this {} is no weight; write the edge as `a -- b [weight=4]`", quote(word));
            self.builder.doubt(self.tokens.error_at(self.tokens.offset(), reason));
            self.has_stray_number = true;
        }
    }

    fn members(&self, end: &End) -> Vec<usize> {
        match end {
            End::Vertices(vertices) => vertices.clone(),
            End::Subgraph(subgraph) => self.subgraphs[*subgraph].members.iter().copied().collect(),
        }
    }

    /// The defaults apply only where an edge is new.
    fn join(&mut self, ends: &[End], own: &Attributes, all: &Attributes) -> Result<(), String> {
        let (tails, heads) = (self.members(&ends[0]), self.members(&ends[1]));
        self.joined = self.joined.saturating_add(tails.len().max(1).saturating_mul(heads.len().max(1)));
        if self.joined / 8 > self.builder.limits.edges {
            return Err(format!(
                "more than the limit of {} edges{}",
                self.builder.limits.edges, self.builder.limits.advice
            ));
        }
        let key = own.iter().find(|it| &*it.0 == "key").map(|it| it.1.to_string());
        let key = if self.is_strict { Some(String::new()) } else { key };
        for (&u, &v) in tails.iter().flat_map(|u| heads.iter().map(move |v| (u, v))) {
            let pair = if self.is_directed { (u, v) } else { (u.min(v), u.max(v)) };
            let new = self.builder.m();
            let edge = key.clone().map_or(new, |key| *self.known.entry((pair.0, pair.1, key)).or_insert(new));
            let attributes = borrowed(if edge == new { all } else { own });
            let weight = self.builder.attributes.weight_among(&attributes, &["label", "len"]);
            if edge == new { self.builder.edge(u, v, weight) } else { self.builder.weigh(edge, weight) }?;
        }
        Ok(())
    }

    /// Nothing if this was `name = value`.
    fn end(&mut self, around: usize, defaults: &Attributes, depth: usize) -> Result<Option<End>, ReadError> {
        let is_subgraph = self.tokens.is_keyword("subgraph") && self.tokens.advance().map(|_| true)?;
        if is_subgraph || self.tokens.present == Token::Mark('{') {
            let name = (self.tokens.present != Token::Mark('{')).then(|| self.tokens.id()).transpose()?;
            let new = self.subgraphs.len();
            let subgraph = name.map_or(new, |name| *self.named.entry((around, name)).or_insert(new));
            self.subgraphs.extend((subgraph == new).then(|| Subgraph { parent: around, ..Subgraph::default() }));
            return self.block(subgraph, defaults, depth + 1).map(|()| Some(End::Subgraph(subgraph)));
        }
        let mut vertices = Vec::new();
        while vertices.is_empty() || self.tokens.take(',')? {
            let (offset, id) = (self.tokens.offset(), self.tokens.id()?);
            if self.tokens.take('=')? {
                return self.tokens.id().map(|_| None);
            }
            let vertex = self.builder.vertex(&id).map_err(|reason| self.tokens.error_at(offset, reason))?;
            while self.tokens.take(':')? {
                if self.tokens.is_spaced() {
                    self.doubt_stray_weight();
                }
                self.tokens.id()?;
            }
            let mut subgraph = around;
            while subgraph > 0 && self.subgraphs[subgraph].members.insert(vertex) {
                subgraph = self.subgraphs[subgraph].parent;
            }
            vertices.push(vertex);
        }
        Ok(Some(End::Vertices(vertices)))
    }

    /// Adds any `[name = value, …]` lists to these.
    fn attributes(&mut self, mut attributes: Attributes) -> Result<Attributes, ReadError> {
        while self.tokens.take('[')? {
            while !self.tokens.take(']')? {
                let name = self.tokens.id()?;
                let value = if self.tokens.take('=')? { self.tokens.id()? } else { String::new() };
                attributes.retain(|other| *other.0 != *name);
                attributes.push((name.into(), crate::prose::clip(&value, 1000).into()));
                if attributes.len() > 200 {
                    return Err(self.tokens.error_at(self.tokens.offset(), "more than the limit of 200 attributes"));
                }
                _ = self.tokens.take(',')? || self.tokens.take(';')?;
            }
        }
        Ok(attributes)
    }

    fn describe(&mut self, vertex: usize, attributes: &[(&str, &str)]) {
        for &(name, value) in attributes {
            let mut coordinates = value.trim_end_matches('!').split(',');
            match (name, coordinates.next().zip(coordinates.next())) {
                ("label", _) if !value.contains("\\N") => self.builder.label(vertex, &value.replace("\\n", " ")),
                ("pos", Some((x, y))) => self.builder.place(vertex, x, y, -1.0),
                _ => {}
            }
        }
    }
}
