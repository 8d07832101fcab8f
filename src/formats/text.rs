//! From a file's bytes to numbered lines and words.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::UnicodeNormalization;

use super::error::ReadError;
use crate::graph::Limits;

/// Real files nest a few levels. This keeps a hostile one from overflowing the stack.
pub(super) const DEEPEST: usize = 64;
pub(super) const TOO_DEEP: &str = "the nesting is deeper than the limit of 64 levels";
/// So many lines are looked at to tell a text's notation.
pub(super) const SAMPLE: usize = 200;

/// UTF-8, UTF-16 or else Windows-1252. Every kind of line ending becomes `\n`.
pub(super) fn decode(bytes: &[u8], limits: Limits, notes: &mut Vec<String>) -> Result<String, ReadError> {
    if bytes.len() > limits.bytes {
        return Err(format!("the file is larger than the limit of {} MB{}", limits.bytes >> 20, limits.advice).into());
    }
    // Rows in Windows-1252 may have been added to a file that starts as UTF-8.
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    // A byte-order mark of UTF-16 overrides this choice.
    let unmarked = match bytes {
        [1..=255, 0, _, 0, ..] => UTF_16LE,
        [0, 1..=255, 0, _, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    let (text, encoding, is_damaged) = unmarked.decode(bytes);
    if encoding == WINDOWS_1252 {
        notes.push("The file is not UTF-8, so it was read as Windows-1252; check the accents in its names.".into());
    }
    // Files that were joined end to end have a byte-order mark in the middle, and old DOS files end in Ctrl+Z.
    let text = text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n").replace('\u{feff}', "");
    match text.find(|c| c == '\0' || is_damaged && c == char::REPLACEMENT_CHARACTER) {
        Some(offset) => Err(ReadError::in_text(&text, offset, "this is not text; save the graph as CSV or plain text")),
        None => Ok(text),
    }
}

/// The lines that are not blank, trimmed, each with its number.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

pub(super) fn is_comment(text: &str) -> bool {
    text.starts_with(['#', '%']) || text.starts_with("//")
}

/// The lines that are neither blank nor comments.
pub(super) fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    lines(text).filter(|(_, line)| !is_comment(line))
}

/// Split at spaces, up to a comment, which none of the first `names` words starts. A word in double quotes may hold
/// anything, with `""` for a quote.
pub(super) fn words(line: &str, names: usize) -> Result<Vec<String>, String> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() && (words.len() < names || !is_comment(rest)) {
        let mut word = String::new();
        if rest.starts_with('"') {
            while let Some(inside) = rest.strip_prefix('"') {
                let (piece, after) = inside.split_once('"').ok_or("a quotation mark is not closed")?;
                word.extend([piece, if after.starts_with('"') { "\"" } else { "" }]);
                rest = after;
            }
        } else {
            let (plain, after) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
            (word, rest) = (plain.into(), after);
        }
        words.push(word);
        rest = rest.trim_start();
    }
    Ok(words)
}

pub(super) fn is_among(word: &str, known: &[&str]) -> bool {
    known.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// In Unicode's normal form C, so that a letter with an accent has one spelling.
pub fn composed(text: &str) -> String {
    text.nfc().collect()
}

/// In small letters and without accents.
pub(super) fn folded(text: &str) -> String {
    let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
    text.nfd().filter(|c| !is_accent(c)).flat_map(char::to_lowercase).collect()
}

/// Without Markdown's bold and code marks, in the lines that have no quotes.
pub(super) fn unemphasised(text: &str) -> String {
    let plain = |line: &str| {
        let marks =
            ["**", "`"].into_iter().filter(|mark| !line.contains('"') && line.matches(mark).count().is_multiple_of(2));
        marks.fold(line.to_owned(), |line, mark| line.replace(mark, ""))
    };
    text.split_inclusive('\n').map(plain).collect()
}

/// What Markdown's code fences hold, on the same lines, and a doubt if more of the graph may lie outside them.
pub(super) fn unfenced(text: String) -> (String, Option<ReadError>) {
    let is_fence = |line: &str| line.trim_start().starts_with("```") || line.trim_start().starts_with("~~~");
    if !text.lines().any(is_fence) {
        return (text, None);
    }
    let mut inside = String::new();
    let mut outside = String::new();
    let mut fences = 0;
    let mut doubt = None;
    for (number, line) in (1..).zip(text.lines()) {
        fences += usize::from(is_fence(line));
        let is_data = !is_comment(line) && line.trim_end().ends_with(|c: char| c.is_ascii_digit());
        let reason = match (is_fence(line), fences) {
            (true, 3) => Some("a second code block starts here, and was read as more of the same graph"),
            (true, _) => None,
            (false, _) if fences % 2 == 1 => {
                inside += line;
                None
            }
            (false, _) => {
                outside += line;
                (is_data && line.split([' ', ',', '\t', '-']).count() > 2)
                    .then_some("this is outside the code fence, and was left out; move it in if it is an edge")
            }
        };
        doubt = doubt.or(reason.map(|reason| ReadError::at(number, reason)));
        inside.push('\n');
        outside.push('\n');
    }
    // Only the closing fence was copied.
    if inside.trim().is_empty() { (outside, None) } else { (inside, doubt) }
}
