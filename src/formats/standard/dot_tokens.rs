//! The lexical rules of Graphviz's DOT language.

use crate::formats::error::ReadError;
use crate::prose::quote;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// Without quotes, and so perhaps a keyword.
    Bare(String),
    Quoted(String),
    /// Punctuation. An edge operator is `-`.
    Mark(char),
    End,
}

pub struct Tokens<'a> {
    text: &'a str,
    /// Where the present token starts, and where the rest does.
    start: usize,
    rest: usize,
    pub present: Token,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Result<Self, ReadError> {
        let mut tokens = Self { text, start: 0, rest: 0, present: Token::End };
        tokens.advance().map(|_| tokens)
    }

    pub fn offset(&self) -> usize {
        self.start
    }

    /// The present token, as it was written.
    pub fn source(&self) -> &'a str {
        &self.text[self.start..self.rest]
    }

    /// Whether it is on the same line as the token before it.
    pub fn continues_line(&self) -> bool {
        let before = &self.text[..self.start];
        !before[before.trim_end().len()..].contains('\n')
    }

    pub fn is_spaced(&self) -> bool {
        self.text[..self.start].ends_with(' ')
    }

    pub fn error_at(&self, offset: usize, reason: impl Into<String>) -> ReadError {
        ReadError::in_text(self.text, offset, reason)
    }

    pub fn expected(&self, what: &str) -> ReadError {
        let found = if self.present == Token::End { "the end of the file".into() } else { quote(self.source()) };
        self.error_at(self.start, format!("expected {what}, but found {found}"))
    }

    pub fn is_keyword(&self, keyword: &str) -> bool {
        matches!(&self.present, Token::Bare(word) if word.eq_ignore_ascii_case(keyword))
    }

    /// Takes the mark if it is there.
    pub fn take(&mut self, mark: char) -> Result<bool, ReadError> {
        Ok(self.present == Token::Mark(mark) && self.advance().map(|_| true)?)
    }

    pub fn expect(&mut self, mark: char) -> Result<(), ReadError> {
        if self.take(mark)? { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    /// Quoted strings may be joined by `+`.
    pub fn id(&mut self) -> Result<String, ReadError> {
        let mut id = String::new();
        loop {
            let (Token::Bare(piece) | Token::Quoted(piece)) = &self.present else {
                return Err(self.expected("a name or a value"));
            };
            id += piece;
            self.advance()?;
            if !self.take('+')? {
                return Ok(id);
            }
        }
    }

    pub fn advance(&mut self) -> Result<Token, ReadError> {
        self.skip_blanks()?;
        let rest = &self.text[self.start..];
        let is_plain = |c: char| c.is_alphanumeric() || c == '_' || c == '.' || !c.is_ascii() && !c.is_whitespace();
        let (token, length) = match rest.chars().next() {
            None => (Token::End, 0),
            _ if rest.starts_with("--") || rest.starts_with("->") => (Token::Mark('-'), 2),
            Some('"') => quoted(rest).ok_or_else(|| self.error_at(self.start, "a quotation mark is not closed"))?,
            Some('<') => html(rest).ok_or_else(|| self.error_at(self.start, "a `<` is not closed"))?,
            Some('-') if !rest[1..].starts_with(|c: char| c.is_ascii_digit() || c == '.') => {
                let is_hyphen = !self.is_spaced() && rest[1..].starts_with(char::is_alphanumeric);
                let reason = match is_hyphen {
                    true => "in DOT a name with a hyphen needs double quotes, and an edge is written `--`",
                    false => "in DOT an edge is written `--`, with two dashes",
                };
                return Err(self.error_at(self.start, reason));
            }
            Some(first) if is_plain(first) || first == '-' => {
                // Graphviz has no exponents, but `1e-8` can mean nothing else.
                let is_exponent = |at: usize| {
                    first != '_'
                        && !first.is_alphabetic()
                        && rest[..at].ends_with(['e', 'E'])
                        && rest[at + 1..].starts_with(|c: char| c.is_ascii_digit())
                };
                let end =
                    rest.char_indices().skip(1).find(|&(at, c)| !(is_plain(c) || "+-".contains(c) && is_exponent(at)));
                let length = end.map_or(rest.len(), |(at, _)| at);
                (Token::Bare(rest[..length].into()), length)
            }
            Some(mark) => (Token::Mark(mark), mark.len_utf8()),
        };
        self.rest = self.start + length;
        Ok(std::mem::replace(&mut self.present, token))
    }

    fn skip_blanks(&mut self) -> Result<(), ReadError> {
        let mut rest = self.text[self.rest..].trim_start();
        loop {
            self.start = self.text.len() - rest.len();
            rest = match rest.strip_prefix("/*") {
                Some(inside) => {
                    inside.split_once("*/").ok_or_else(|| self.error_at(self.start, "a comment is not closed"))?.1
                }
                None if rest.starts_with("//") || rest.starts_with('#') => {
                    rest.split_once('\n').map_or("", |(_, after)| after)
                }
                None => return Ok(()),
            }
            .trim_start();
        }
    }
}

fn quoted(text: &str) -> Option<(Token, usize)> {
    let mut value = String::new();
    let mut chars = text.char_indices().skip(1);
    loop {
        match chars.next()? {
            (at, '"') => return Some((Token::Quoted(value), at + 1)),
            (_, '\\') => match chars.next()?.1 {
                '\n' => {}
                escaped @ ('"' | '\\') => value.push(escaped),
                other => value.extend(['\\', other]),
            },
            (_, plain) => value.push(plain),
        }
    }
}

/// Keeps the text, and drops the tags.
fn html(text: &str) -> Option<(Token, usize)> {
    let mut value = String::new();
    let mut depth = 0;
    for (at, c) in text.char_indices() {
        match c {
            '<' => depth += 1,
            '>' if depth == 1 => return Some((Token::Quoted(value), at + 1)),
            '>' => depth -= 1,
            _ => value.extend((depth == 1).then_some(c)),
        }
    }
    None
}
