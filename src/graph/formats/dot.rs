//! Graphviz's DOT. The parser crates for it are either GPL or recurse without a limit.

use std::collections::HashMap;
use std::rc::Rc;

use super::builder::Builder;
use super::dot_tokens::{Token, Tokens};
use super::text::ReadError;
use super::{DEEPEST, TOO_DEEP};

/// Shared, because a subgraph starts with a copy of the defaults around it.
type Attributes = Vec<(Rc<str>, Rc<str>)>;

struct Parser<'a, 'b> {
    tokens: Tokens<'a>,
    builder: &'a mut Builder<'b>,
    /// In a strict graph, the one edge between each two vertices.
    single: Option<HashMap<(usize, usize), usize>>,
    is_directed: bool,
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
    if tokens.present == Token::Mark('{') { Ok((is_strict, is_directed)) } else { Err(tokens.expected("`{`")) }
}

pub fn recognises(text: &str) -> bool {
    Tokens::new(text).and_then(|mut tokens| opening(&mut tokens)).is_ok()
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let mut tokens = Tokens::new(text)?;
    let (is_strict, is_directed) = opening(&mut tokens)?;
    let mut parser = Parser { tokens, builder, single: is_strict.then(HashMap::new), is_directed };
    parser.block(Attributes::new(), 0)?;
    parser.tokens.take(';')?;
    if parser.tokens.present == Token::End {
        Ok("DOT")
    } else {
        Err(parser.tokens.expected("the end of the file after one graph"))
    }
}

impl Parser<'_, '_> {
    /// `{ statements }`, and the vertices that they mention.
    fn block(&mut self, mut edge_defaults: Attributes, depth: usize) -> Result<Vec<usize>, ReadError> {
        if depth > DEEPEST {
            return Err(self.tokens.error_at(self.tokens.offset(), TOO_DEEP));
        }
        let mut members = Vec::new();
        self.tokens.expect('{')?;
        while !self.tokens.take('}')? {
            if let Some(kind) = ["edge", "node", "graph"].into_iter().find(|kind| self.tokens.is_keyword(kind)) {
                self.tokens.advance()?;
                let own = self.attributes(edge_defaults.clone())?;
                edge_defaults = if kind == "edge" { own } else { edge_defaults };
            } else if self.tokens.present != Token::Mark(';') {
                self.statement(&edge_defaults, depth, &mut members)?;
            }
            self.tokens.take(';')?;
        }
        members.sort();
        members.dedup();
        Ok(members)
    }

    /// A vertex, a chain of edges, a subgraph, or `name = value`.
    fn statement(&mut self, defaults: &Attributes, depth: usize, members: &mut Vec<usize>) -> Result<(), ReadError> {
        let (offset, mut chain) = (self.tokens.offset(), Vec::new());
        while chain.is_empty() || self.tokens.take('-')? {
            let Some(end) = self.end(defaults, depth)? else { return Ok(()) };
            members.extend(&end);
            chain.push(end);
        }
        let attributes = self.attributes(if chain.len() > 1 { defaults.clone() } else { Attributes::new() })?;
        let attributes: Vec<(&str, &str)> = attributes.iter().map(|(name, value)| (&**name, &**value)).collect();
        if let [vertices] = &chain[..] {
            vertices.iter().for_each(|&vertex| self.describe(vertex, &attributes));
            return Ok(());
        }
        let weight = self.builder.weight_among(&attributes, &["label", "len"]);
        for (&u, &v) in
            chain.windows(2).flat_map(|ends| ends[0].iter().flat_map(|u| ends[1].iter().map(move |v| (u, v))))
        {
            let (pair, new) = (if self.is_directed { (u, v) } else { (u.min(v), u.max(v)) }, self.builder.m());
            let added = match self.single.as_mut().map(|edges| *edges.entry(pair).or_insert(new)) {
                Some(known) if known != new => self.builder.weigh(known, weight),
                _ => self.builder.edge(u, v, weight),
            };
            added.map_err(|reason| self.tokens.error_at(offset, reason))?;
        }
        Ok(())
    }

    /// The vertices at one end of an edge operator, or nothing if this was `name = value`.
    fn end(&mut self, defaults: &Attributes, depth: usize) -> Result<Option<Vec<usize>>, ReadError> {
        let is_subgraph = self.tokens.is_keyword("subgraph") && self.tokens.advance().map(|_| true)?;
        if is_subgraph && self.tokens.present != Token::Mark('{') {
            self.tokens.id()?;
        }
        if is_subgraph || self.tokens.present == Token::Mark('{') {
            return self.block(defaults.clone(), depth + 1).map(Some);
        }
        let mut vertices = Vec::new();
        while vertices.is_empty() || self.tokens.take(',')? {
            let (offset, id) = (self.tokens.offset(), self.tokens.id()?);
            if self.tokens.take('=')? {
                return self.tokens.id().map(|_| None);
            }
            while self.tokens.take(':')? {
                self.tokens.id()?;
            }
            vertices.push(self.builder.vertex(&id).map_err(|reason| self.tokens.error_at(offset, reason))?);
        }
        Ok(Some(vertices))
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
