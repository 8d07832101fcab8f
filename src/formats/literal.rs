//! One parser for the bracketed literals of JSON, Python, NumPy, C, Java and MATLAB.
//!
//! A list, a tuple, a dictionary and a call's arguments are all items in brackets, some of which have a key. So are
//! the statements of the whole text, with the variable that is assigned as the key.

use std::borrow::Cow;

use super::error::ReadError;
use super::numbers::is_numeral;
use super::text::{DEEPEST, TOO_DEEP, is_among, statements};
use crate::graph::Limits;
use crate::prose::quote;

const OPENERS: [char; 3] = ['(', '[', '{'];
const CLOSERS: [char; 3] = [')', ']', '}'];
/// Keeps a text of nothing but commas and digits from filling the memory.
const MOST_VALUES: usize = 1 << 23;

#[derive(Debug, Default)]
pub struct Value<'a> {
    pub line: usize,
    /// As it was written, or empty.
    key: &'a str,
    /// As it was written, with any call around it.
    pub source: &'a str,
    /// Empty for a list.
    atom: &'a str,
    pub items: Vec<Value<'a>>,
}

impl<'a> Value<'a> {
    pub fn is_list(&self) -> bool {
        self.atom.is_empty()
    }

    pub fn is_quoted(&self) -> bool {
        self.atom.starts_with(['"', '\''])
    }

    pub fn has_key(&self) -> bool {
        !self.key.is_empty()
    }

    pub fn is_dictionary(&self) -> bool {
        !self.items.is_empty() && self.items.iter().all(Self::has_key)
    }

    pub fn key(&self) -> Cow<'a, str> {
        unquoted(self.key)
    }

    /// Nothing for null, and a list as it was written.
    pub fn text(&self) -> Cow<'a, str> {
        match self.atom {
            "" => self.source.into(),
            "null" | "None" => "".into(),
            // C's and Java's `4.0f` and `4L`.
            atom if atom.strip_suffix(['f', 'F', 'L']).is_some_and(is_numeral) && !self.is_quoted() => {
                atom[..atom.len() - 1].into()
            }
            atom => unquoted(atom),
        }
    }

    /// The item with the first of these keys that there is, in any letter case.
    pub fn get(&self, keys: &[&str]) -> Option<&Self> {
        keys.iter().find_map(|key| self.items.iter().rev().find(|item| item.key().eq_ignore_ascii_case(key)))
    }

    /// Every atom inside, with its key. Those of nested dictionaries come first, so that the outer ones overrule them.
    pub fn fields(&self) -> Vec<(Cow<'a, str>, Cow<'a, str>)> {
        let mut nested = Vec::new();
        let mut own = Vec::new();
        for item in &self.items {
            match (item.is_list(), item.has_key()) {
                (false, _) => own.push((item.key(), item.text())),
                (true, false) => own.extend(item.fields()),
                // D3 replaces each end by its node.
                (true, true) if is_among(&item.key(), &["source", "target", "from", "to"]) => {
                    own.push((item.key(), item.get(&["id", "name", "index"]).unwrap_or(item).text()));
                }
                (true, true) if !item.is_dictionary() => own.push((item.key(), item.text())),
                (true, true) if is_among(&item.key(), &["style", "graphics", "font", "position"]) => {}
                (true, true) => nested.extend(item.fields()),
            }
        }
        nested.extend(own);
        nested
    }
}

/// Whether the first bracket starts a line, a call, or what is assigned.
pub fn recognises(text: &str) -> bool {
    let before_bracket = statements(text).take(30).find_map(|(_, line)| Some((line.split_once(OPENERS)?.0, line)));
    before_bracket.is_some_and(|(before, line)| {
        let is_call = before.trim_start_matches("new ").chars().all(|c| c.is_alphanumeric() || "._".contains(c));
        let is_assigned = before.contains('=') || before.contains("<-") || before.trim_end().ends_with(':');
        // `int graph[4][4] = {` or `Graph g(4);`
        let is_variable = !before.contains(['-', ',', '\t']) && !before.ends_with(' ');
        is_call || is_assigned || is_variable && (line.contains(['=', '{']) || line.ends_with(';'))
    })
}

/// Such a text can be nothing else.
pub fn starts_like_json(text: &str) -> bool {
    let start: String =
        statements(text).flat_map(|(_, line)| line.chars()).filter(|c| !c.is_whitespace()).take(200).collect();
    // `{"A", "B"}: 4` is a typed edge.
    let has_key = start.find([':', ',']).is_none_or(|at| start[at..].starts_with(':'));
    ["[[", "[{", "{}"].iter().any(|marks| start.starts_with(marks)) || start.starts_with("{\"") && has_key
}

pub fn parse(text: &str, first_line: usize, limits: Limits) -> Result<Value<'_>, ReadError> {
    let mut parser = Parser { text, rest: text, line: first_line, values: 0, limits };
    Ok(Value { line: first_line, source: text, items: parser.items(None, 0)?, ..Value::default() })
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    line: usize,
    values: usize,
    limits: Limits,
}

impl<'a> Parser<'a> {
    fn fail<T>(&self, reason: impl Into<String>) -> Result<T, ReadError> {
        Err(ReadError::at(self.line, reason))
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        taken
    }

    fn skip_blanks(&mut self) {
        loop {
            self.take(self.rest.len() - self.rest.trim_start().len());
            let is_comment = self.rest.starts_with(['#', '%']) || self.rest.starts_with("//");
            let end = if self.rest.starts_with("/*") {
                "*/"
            } else if is_comment {
                "\n"
            } else {
                return;
            };
            self.take(self.rest.find(end).map_or(self.rest.len(), |at| at + end.len()));
        }
    }

    /// Up to the closing bracket for this opening one, or else to the end of the text.
    fn items(&mut self, opener: Option<char>, depth: usize) -> Result<Vec<Value<'a>>, ReadError> {
        let first_line = self.line;
        let closer = OPENERS.iter().position(|&it| Some(it) == opener).map(|at| CLOSERS[at]);
        let mut items = Vec::<Value>::new();
        let mut row_ends = Vec::new();
        let mut key = "";
        let mut is_after_comma = false;
        loop {
            let line = self.line;
            self.skip_blanks();
            // NumPy wraps a long row inside its own brackets, and MATLAB starts a new one.
            if self.line > line && !is_after_comma && depth == 1 && opener == Some('[') {
                row_ends.push(items.len());
            }
            let next = self.rest.chars().next();
            let assignment = ["=>", "<-", ":=", "=", ":"].into_iter().find(|mark| self.rest.starts_with(mark));
            match (next, assignment) {
                (Some(',' | ';' | ')' | ']' | '}'), _) if !key.is_empty() => {
                    return self.fail(format!("{} has no value", quote(&unquoted(key))));
                }
                _ if next == closer => break,
                (None, _) => {
                    return Err(ReadError::at(first_line, format!("a `{}` is not closed", opener.unwrap_or('['))));
                }
                (Some(mark @ (')' | ']' | '}')), _) => {
                    return self.fail(format!("this `{mark}` closes nothing that is open"));
                }
                (Some(mark @ (',' | ';')), _) => {
                    self.take(1);
                    row_ends.extend((mark == ';' && depth > 0).then_some(items.len()));
                }
                (_, Some(mark)) => {
                    let Some(name) = items.pop() else {
                        return self.fail(format!("a name is missing before `{mark}`"));
                    };
                    if name.has_key() && depth > 0 {
                        return self.fail(format!("{} has no value, or a comma is missing", quote(&name.key())));
                    }
                    key = if name.has_key() { name.key } else { name.source };
                    // The type that is declared.
                    while depth == 0
                        && items.last().is_some_and(|it| it.line == name.line && !it.is_list() && !it.has_key())
                    {
                        items.pop();
                    }
                    self.take(mark.len());
                }
                _ => items.push(Value { key: std::mem::take(&mut key), ..self.value(depth)? }),
            }
            is_after_comma = next == Some(',');
        }
        self.take(closer.map_or(0, char::len_utf8));
        Ok(in_rows(items, &row_ends))
    }

    fn value(&mut self, depth: usize) -> Result<Value<'a>, ReadError> {
        self.values += 1;
        if self.values > MOST_VALUES {
            return self.fail(format!("more than the limit of {MOST_VALUES} values{}", self.limits.advice));
        }
        let (start, line) = (self.offset(), self.line);
        if self.rest.starts_with("new ") {
            self.take(self.rest.len() - self.rest[4..].trim_start().len());
        }
        let atom = self.atom()?;
        let is_type = atom.ends_with([']', '>']) && self.rest.trim_start().starts_with('{');
        if is_type {
            self.skip_blanks();
        }
        let is_name = !atom.starts_with(['"', '\'']) && !atom.starts_with(|c: char| c.is_ascii_digit());
        let Some(opener) = self.rest.chars().next().filter(|c| is_name && OPENERS.contains(c)) else {
            return Ok(Value { line, source: atom, atom, ..Value::default() });
        };
        if depth >= DEEPEST {
            return self.fail(TOO_DEEP);
        }
        self.take(1);
        let mut items = self.items(Some(opener), depth + 1)?;
        let source = &self.text[start..self.offset()];
        // A call with one argument, such as `np.float64(4)` or `array([…], dtype=int)`, stands for that argument.
        if !atom.is_empty() && opener == '(' {
            items.retain(|item| item.key != "dtype" && (atom != "defaultdict" || item.is_list()));
            if items.len() == 1 && !items[0].has_key() {
                return Ok(Value { source, ..items.remove(0) });
            }
        }
        Ok(Value { line, source, items, ..Value::default() })
    }

    /// A string, or a word with any subscripts. It is empty before a bracket.
    fn atom(&mut self) -> Result<&'a str, ReadError> {
        let rest = self.rest;
        if let Some(mark) = rest.chars().next().filter(|c| "\"'".contains(*c)) {
            let mut is_escaped = false;
            let closes = |c: char| {
                let was_escaped = is_escaped;
                is_escaped = !was_escaped && c == '\\';
                !was_escaped && c == mark || c == '\n'
            };
            let end = rest[1..].find(closes).filter(|&at| !rest[1 + at..].starts_with('\n'));
            let Some(at) = end else { return self.fail("a quotation mark is not closed") };
            return Ok(self.take(at + 2));
        }
        let mut end = rest.find(|c: char| c.is_whitespace() || ",;:=()[]{}".contains(c)).unwrap_or(rest.len());
        while rest.starts_with(char::is_alphabetic) && rest[end..].starts_with('[') {
            let inside = rest[end + 1..].find(|c: char| !c.is_alphanumeric() && c != '_');
            let Some(inside) = inside.filter(|&at| rest[end + 1 + at..].starts_with(']')) else { break };
            end += inside + 2;
        }
        Ok(self.take(end))
    }
}

/// MATLAB's matrix, which has no inner brackets. Any other list stays as it is.
fn in_rows<'a>(items: Vec<Value<'a>>, row_ends: &[usize]) -> Vec<Value<'a>> {
    let has_rows = row_ends.iter().any(|&end| 0 < end && end < items.len());
    if !has_rows || items.iter().any(|item| item.is_list() || item.has_key()) {
        return items;
    }
    let mut rows: Vec<Value> = Vec::new();
    for (at, item) in items.into_iter().enumerate() {
        match rows.last_mut().filter(|_| row_ends.binary_search(&at).is_err()) {
            Some(row) => row.items.push(item),
            None => rows.push(Value { line: item.line, source: item.source, items: vec![item], ..Value::default() }),
        }
    }
    rows
}

/// Python's escapes are JSON's, but for the quotation mark.
fn unquoted(atom: &str) -> Cow<'_, str> {
    if atom.len() < 2 || !atom.starts_with(['"', '\'']) {
        return atom.into();
    }
    let inside = &atom[1..atom.len() - 1];
    if !inside.contains('\\') {
        return inside.into();
    }
    let json = match atom.starts_with('"') {
        true => atom.to_owned(),
        false => format!("\"{}\"", inside.replace("\\'", "'").replace('"', "\\\"").replace("\\x", "\\u00")),
    };
    serde_json::from_str::<String>(&json).map_or(inside.into(), Cow::from)
}
