//! One tokeniser for edges as people type them: `A-B 4`, `A -> B: 4 km`, `(A, B) = 4`, `A --4-- B`.

use super::numbers::{is_numeral, is_whole, quantity};
use super::text::{is_among, is_comment};

const DASHES: [char; 4] = ['-', '−', '–', '—'];
const ARROWS: [char; 9] = ['<', '>', '→', '←', '↔', '⟶', '⟷', '⇒', '⇄'];
const MARKS: &str = ",;:=|()[]{}";
/// Words that may stand between the ends and the weight.
const BEFORE_WEIGHT: [&str; 13] =
    ["weight", "w", "wt", "cost", "costs", "length", "distance", "dist", "label", "with", "of", "is", "has"];
/// No edge takes more tokens, so a long line is not searched again and again.
const LONGEST: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Quoted,
    Dash,
    /// Or a double dash.
    Arrow,
    Mark(char),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// Whether a space comes before it.
    pub is_spaced: bool,
}

/// What joins the two ends, from the plainest to the most doubtful.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Arrow,
    /// A dash that cannot be a hyphen.
    Dash,
    To,
    Comma,
    Hyphen,
    Colon,
    Space,
}

#[derive(Debug)]
pub struct Edge {
    pub ends: [String; 2],
    pub weight: String,
    pub link: Link,
    /// Whether it could as well be a row of a table, with one kind of separator.
    pub is_plain: bool,
}

/// A weight, and what is left of the tokens before it.
pub struct Weighed<'a, 'b> {
    pub rest: &'b [Token<'a>],
    pub weight: String,
    /// The mark before it, if there is more than a space.
    pub mark: Option<Kind>,
}

impl Token<'_> {
    pub fn is(&self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(mark))
    }

    pub fn is_number(&self) -> bool {
        self.kind == Kind::Word && is_numeral(self.text)
    }

    fn is_line(&self) -> bool {
        matches!(self.kind, Kind::Dash | Kind::Arrow)
    }

    fn is_word(&self, words: &[&str]) -> bool {
        self.kind == Kind::Word && is_among(self.text, words)
    }
}

/// Up to a comment. None if a quotation mark is not closed.
pub fn tokens(line: &str) -> Option<Vec<Token<'_>>> {
    let mut tokens = Vec::<Token>::new();
    let mut rest = line;
    loop {
        let is_spaced = rest.starts_with(char::is_whitespace);
        rest = rest.trim_start();
        let is_remark = is_spaced && is_comment(rest) && !rest[1..].starts_with(char::is_alphanumeric);
        let Some(first) = rest.chars().next().filter(|_| !is_remark) else { return Some(tokens) };
        let may_be_signed = is_spaced || tokens.last().is_none_or(|last| last.is(":=,([{|"));
        let is_of_line = |c: char| DASHES.contains(&c) || ARROWS.contains(&c);
        let (kind, length) = match first {
            '"' => (Kind::Quoted, rest[1..].find('"')? + 2),
            '\'' if rest[1..].contains('\'') => (Kind::Quoted, rest[1..].find('\'')? + 2),
            _ if rest.starts_with("=>") => (Kind::Arrow, 2),
            _ if MARKS.contains(first) => (Kind::Mark(first), 1),
            _ if DASHES.contains(&first) && may_be_signed && is_unsigned(&rest[first.len_utf8()..]) => {
                (Kind::Word, first.len_utf8() + word_length(&rest[first.len_utf8()..]))
            }
            _ if is_of_line(first) => {
                let length = rest.find(|c| !is_of_line(c)).unwrap_or(rest.len());
                (if length == first.len_utf8() && DASHES.contains(&first) { Kind::Dash } else { Kind::Arrow }, length)
            }
            _ => (Kind::Word, word_length(rest)),
        };
        tokens.push(Token { kind, text: &rest[..length], is_spaced });
        rest = &rest[length..];
    }
}

fn word_length(text: &str) -> usize {
    let is_exponent = |at: usize| {
        at < 30
            && text[..at].strip_suffix(['e', 'E']).is_some_and(is_numeral)
            && text[at + 1..].starts_with(|c: char| c.is_ascii_digit())
    };
    let ends = |&(at, c): &(usize, char)| {
        c.is_whitespace()
            || MARKS.contains(c)
            || ARROWS.contains(&c)
            || DASHES.contains(&c) && !(c == '-' && is_exponent(at))
    };
    text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)
}

/// Whether a dash before this is a minus. In `A -4- B` it is not.
fn is_unsigned(text: &str) -> bool {
    let (word, after) = text.split_at(word_length(text));
    quantity(word).is_some_and(|(number, _)| is_numeral(number))
        && !after.starts_with(DASHES)
        && !after.starts_with(ARROWS)
}

fn joined(tokens: &[Token]) -> String {
    let pieces =
        tokens.iter().enumerate().flat_map(|(at, it)| [if at > 0 && it.is_spaced { " " } else { "" }, it.text]);
    pieces.collect()
}

/// Words with spaces and hyphens between them, or anything in quotes.
pub fn name(tokens: &[Token]) -> Option<String> {
    let is_hyphen = |it: &Token| it.text == "-" && !it.is_spaced;
    match tokens {
        [Token { kind: Kind::Quoted, text, .. }] => Some(text[1..text.len() - 1].into()),
        [first, .., last] if first.kind != Kind::Word || last.kind != Kind::Word => None,
        [only] if only.kind != Kind::Word => None,
        [] => None,
        _ => tokens.iter().all(|it| it.kind == Kind::Word || is_hyphen(it)).then(|| joined(tokens)),
    }
}

pub fn trim_end<'a, 'b>(mut tokens: &'b [Token<'a>], is_dropped: impl Fn(&Token) -> bool) -> &'b [Token<'a>] {
    while let Some((_, rest)) = tokens.split_last().filter(|(last, _)| is_dropped(last)) {
        tokens = rest;
    }
    tokens
}

pub fn unbracketed<'a, 'b>(tokens: &'b [Token<'a>]) -> &'b [Token<'a>] {
    let tokens = trim_end(tokens, |it| it.is(")]}"));
    &tokens[tokens.iter().take_while(|it| it.is("([{")).count()..]
}

/// The ways to take a weight off the end, the likeliest first.
pub fn weighings<'a, 'b>(tokens: &'b [Token<'a>]) -> Vec<Weighed<'a, 'b>> {
    let tokens = trim_end(tokens, |it| it.is(")]}|"));
    let has_one_comma = tokens.iter().filter(|it| it.is(",")).count() == 1;
    let mut all = Vec::new();
    // `4,5 km`, `4,5`, `4 km` and `4`.
    for start in (1..=4).rev().filter_map(|length| tokens.len().checked_sub(length)) {
        let text = joined(&tokens[start..]).replace(['–', '—'], "-");
        let text = text.strip_suffix('.').unwrap_or(&text);
        if quantity(text).is_none() || text.contains(',') && !has_one_comma || tokens[start].kind != Kind::Word {
            continue;
        }
        let is_mark = |it: &Token| it.is(":=,([{|") || it.is_line();
        let before = &tokens[..start];
        let mark = before.last().filter(|it| is_mark(it)).map(|it| it.kind);
        let bare = trim_end(before, is_mark);
        let wordy = trim_end(before, |it| is_mark(it) || it.is_word(&BEFORE_WEIGHT));
        if wordy.len() < bare.len() {
            all.push(Weighed { rest: wordy, weight: text.into(), mark: Some(Kind::Word) });
            // `u - w: weight 4` has a vertex called w.
            let rest = trim_end(&bare[..bare.len() - 1], is_mark);
            all.push(Weighed { rest, weight: text.into(), mark: Some(Kind::Word) });
        }
        all.push(Weighed { rest: bare, weight: text.into(), mark });
    }
    all
}

/// Splits at the plainest link that there is. A hyphen comes before a space if the other lines have hyphens.
fn ends(tokens: &[Token], has_hyphens: bool) -> Option<([String; 2], Link)> {
    let is_introduction = |first: &Token, second: &Token| {
        first.is_word(&["edge", "from", "between"]) && second.is_spaced && !second.is_line()
    };
    let tokens = match tokens {
        [call, opener, ..] if call.kind == Kind::Word && opener.is("([{") => &tokens[1..],
        [first, second, _, ..] if is_introduction(first, second) && tokens.len() > 3 => &tokens[1..],
        _ => tokens,
    };
    let tokens = unbracketed(tokens);
    let is_link = |link: Link, at: usize| {
        let (it, next) = (&tokens[at], tokens.get(at + 1));
        match link {
            Link::Arrow => it.kind == Kind::Arrow,
            Link::Dash => {
                it.kind == Kind::Dash && (it.text != "-" || it.is_spaced || next.is_some_and(|it| it.is_spaced))
            }
            Link::To => it.is_word(&["to", "and"]) && it.is_spaced && next.is_some_and(|it| it.is_spaced),
            Link::Comma => it.is(","),
            Link::Hyphen => it.kind == Kind::Dash,
            Link::Colon => it.is(":"),
            Link::Space => it.is_spaced,
        }
    };
    let last = if has_hyphens { [Link::Hyphen, Link::Space] } else { [Link::Space, Link::Hyphen] };
    let mut links = [Link::Arrow, Link::Dash, Link::To, Link::Comma, Link::Colon].into_iter().chain(last);
    let places = |link: Link| (1..tokens.len()).filter(move |&at| is_link(link, at));
    // Several spaces may lie within names, but several of any other link make a chain.
    let link = links.find(|&link| places(link).count() == 1 || link != Link::Space && places(link).count() > 1)?;
    let at = places(link).next().filter(|_| places(link).count() == 1)?;
    let second = &tokens[at + usize::from(link != Link::Space)..];
    // The hyphens of `a-1 b-2` and the colons of `r:80 s:22` belong to the names.
    let is_within_names = [Link::Hyphen, Link::Colon].contains(&link) && second.len() > 1 && second[0].is_number();
    Some(([name(&tokens[..at])?, name(second)?], link)).filter(|_| !is_within_names)
}

/// The two ends in one cell, such as `A-B` or `(A, B)`.
pub fn pair(cell: &str) -> Option<[String; 2]> {
    let tokens = tokens(cell).filter(|tokens| tokens.len() <= LONGEST)?;
    ends(&tokens, true).filter(|(_, link)| ![Link::Space, Link::Colon].contains(link)).map(|(ends, _)| ends)
}

pub fn edge(tokens: &[Token], has_hyphens: bool) -> Option<Edge> {
    if tokens.len() > LONGEST {
        return None;
    }
    let has_brackets = tokens.iter().any(|it| it.is("([{"));
    let ends_in_number = |name: &String| name.rsplit_once(' ').is_some_and(|(_, last)| is_whole(last));
    let weighted = weighings(tokens).into_iter().find_map(|Weighed { rest, weight, mark }| {
        let (ends, link) = ends(rest, has_hyphens || mark.is_some_and(|mark| mark != Kind::Mark(',')))?;
        // The 2 of `Gate 1 - Gate 2` is part of a name, and `A - B 1 200` is anybody's guess.
        let is_lopsided = mark.is_none() && ends_in_number(&ends[0]) != ends_in_number(&ends[1]);
        let is_list = match link {
            Link::Colon => mark != Some(Kind::Mark(':')),
            Link::Arrow | Link::Space => mark == Some(Kind::Arrow),
            _ => false,
        };
        let has_one_separator = matches!((link, mark), (Link::Space, None) | (Link::Comma, Some(Kind::Mark(','))));
        let is_plain = has_one_separator && !has_brackets && !weight.contains(' ');
        // Where hyphens join the ends, `A-B,about 4` is a mistake.
        let is_program_error = has_hyphens && link == Link::Comma && ends[0].contains('-');
        (!is_lopsided && !is_list && !is_program_error).then_some(Edge { ends, weight, link, is_plain })
    });
    weight_on_the_line(tokens).or(weighted).or_else(|| {
        let (ends, link) = ends(tokens, has_hyphens).filter(|(_, link)| *link != Link::Colon)?;
        let is_plain = [Link::Space, Link::Comma].contains(&link) && !has_brackets;
        // A last word that is no weight must not pass for a part of the second name.
        let is_program_error = has_hyphens && link == Link::Comma && ends[0].contains('-');
        let is_lopsided = is_program_error
            || link == Link::Hyphen && ends[1].contains(' ')
            || !ends_in_number(&ends[0]) && ends_in_number(&ends[1]);
        (!is_lopsided).then_some(Edge { ends, weight: String::new(), link, is_plain })
    })
}

/// `A --4-- B`, `A -(4)-> B` and Mermaid's `A ---|4| B`.
fn weight_on_the_line(tokens: &[Token]) -> Option<Edge> {
    let is_drawn = |it: &Token| it.is_line() || it.is("()[]|");
    let start = tokens.iter().position(Token::is_line)?;
    let at = start + tokens[start..].iter().take_while(|it| is_drawn(it)).count();
    let closing = tokens.get(at + 1..)?.iter().take_while(|it| is_drawn(it)).count();
    let ends = [name(&tokens[..start])?, name(&tokens[at + 1 + closing..])?];
    let is_drawn_through = closing > 0 && (tokens[at + closing].is_line() || tokens[at + 1].is("|"));
    // `1-2-4` ends in its weight, and `1 -> 2 -> 4` is a path.
    let (opener, closer) = (&tokens[start], &tokens[at + closing]);
    let is_repeated = opener.text == closer.text && opener.text != "--";
    let could_end_in_weight = is_numeral(&ends[1]) && (is_repeated || closer.kind == Kind::Dash && at == start + 1);
    let edge = Edge { ends, weight: tokens[at].text.into(), link: Link::Arrow, is_plain: false };
    (tokens[at].is_number() && is_drawn_through && !could_end_in_weight).then_some(edge)
}
