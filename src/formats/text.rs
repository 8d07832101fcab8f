//! From a file's bytes to numbered lines and words.

use std::borrow::Cow;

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
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks(2).map(|pair| pair.try_into().map_or(0, unit)).collect();
        char::decode_utf16(units).map(|unit| unit.unwrap_or('\0')).collect::<String>()
    };
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] | rest @ [1..=255, 0, _, 0, ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] | rest @ [0, 1..=255, 0, _, ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8(rest.to_vec()).unwrap_or_else(|_| {
            notes.push("The file is not UTF-8, so it was read as Windows-1252; check the accents in its names.".into());
            rest.iter().map(|&byte| windows_1252(byte)).collect()
        }),
    };
    // Files that were joined end to end have a byte-order mark in the middle, and old DOS files end in Ctrl+Z.
    let text = text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n").replace('\u{feff}', "");
    match text.find('\0') {
        Some(offset) => Err(ReadError::in_text(&text, offset, "this is not text; save the graph as CSV or plain text")),
        None => Ok(text),
    }
}

/// Latin-1 but for 32 characters, which is less than any decoding library would add to the Wasm.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80).and_then(|nth| FROM_0X80.chars().nth(nth.into())).unwrap_or(byte.into())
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
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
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
pub fn composed(text: &str) -> Cow<'_, str> {
    normalized(text, true)
}

/// In small letters and without accents.
pub(super) fn folded(text: &str) -> String {
    let is_accent = |c: &char| ('\u{300}'..='\u{36f}').contains(c);
    normalized(text, false).chars().filter(|c| !is_accent(c)).flat_map(char::to_lowercase).collect()
}

fn normalized(text: &str, composes: bool) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    // The browser has the tables, so the Wasm need not carry them.
    #[cfg(target_arch = "wasm32")]
    let normal = String::from(web_sys::js_sys::JsString::from(text).normalize(if composes { "NFC" } else { "NFD" }));
    #[cfg(not(target_arch = "wasm32"))]
    let normal: String = {
        use unicode_normalization::UnicodeNormalization;
        if composes { text.nfc().collect() } else { text.nfd().collect() }
    };
    normal.into()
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
    let (mut inside, mut outside, mut fences, mut doubt) = (String::new(), String::new(), 0, None);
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
