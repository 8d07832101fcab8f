//! GML: nested lists of keys and values.

use crate::formats::builder::Builder;
use crate::formats::error::ReadError;
use crate::formats::numbers::is_whole;
use crate::formats::text::{DEEPEST, TOO_DEEP};
use crate::prose::quote;

/// The entities of ISO 8859-1, from character 160 on.
const LATIN_1: &str = "\
    nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 \
    sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc \
    Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute \
    acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde \
    ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

struct Entry<'a> {
    offset: usize,
    key: &'a str,
    /// Empty for a list.
    value: &'a str,
    list: Vec<Entry<'a>>,
}

impl<'a> Entry<'a> {
    fn all(&self, key: &'a str) -> impl Iterator<Item = &Entry<'a>> {
        self.list.iter().filter(move |entry| entry.key.eq_ignore_ascii_case(key))
    }

    fn get(&self, key: &'a str) -> Option<&'a str> {
        self.all(key).next().map(|entry| entry.value)
    }
}

/// Each with its offset. A string keeps its quotes, and one that is not closed runs to the end.
fn tokens(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text.trim_start();
    std::iter::from_fn(move || {
        while rest.starts_with('#') {
            rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
        }
        let length = match rest.chars().next()? {
            '[' | ']' => 1,
            '"' => rest[1..].find('"').map_or(rest.len(), |at| at + 2),
            _ => rest.find(|c: char| c.is_whitespace() || c == '[' || c == ']').unwrap_or(rest.len()),
        };
        let token = (text.len() - rest.len(), &rest[..length]);
        rest = rest[length..].trim_start();
        Some(token)
    })
}

/// Keys and values, among which one is `graph` with a list.
pub fn recognises(text: &str) -> bool {
    let mut tokens = tokens(text).map(|token| token.1).take(2_000);
    let mut depth = 0_usize;
    while let Some(key) = tokens.next() {
        match (key, depth) {
            ("]", 1..) => depth -= 1,
            _ if !key.starts_with(char::is_alphabetic) && !key.starts_with('_') => return false,
            _ if tokens.next() != Some("[") => {}
            // `graph[0][1] = 4` is a program's.
            (_, 0) if key.eq_ignore_ascii_case("graph") => return !tokens.next().is_some_and(is_whole),
            _ => depth += 1,
        }
    }
    false
}

fn parse<'a>(
    text: &str,
    tokens: &mut impl Iterator<Item = (usize, &'a str)>,
    opened: Option<usize>,
    depth: usize,
) -> Result<Vec<Entry<'a>>, ReadError> {
    let mut entries = Vec::new();
    let error = |offset, reason: &str| Err(ReadError::in_text(text, offset, reason));
    loop {
        let (offset, key) = match (tokens.next(), opened) {
            (None, None) | (Some((_, "]")), Some(_)) => return Ok(entries),
            (None, Some(offset)) => return error(offset, "a `[` is not closed"),
            (Some((offset, key)), _) if !key.starts_with(|c: char| c.is_alphabetic() || c == '_') => {
                return error(offset, &format!("expected a key, but found {}", quote(key)));
            }
            (Some(token), _) => token,
        };
        let (value, list) = match tokens.next() {
            Some((offset, "[")) if depth >= DEEPEST => return error(offset, TOO_DEEP),
            Some((offset, "[")) => ("", parse(text, tokens, Some(offset), depth + 1)?),
            None | Some((_, "]")) => return error(offset, &format!("{} has no value", quote(key))),
            Some((_, value)) => (value.trim_matches('"'), Vec::new()),
        };
        entries.push(Entry { offset, key, value, list });
    }
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let file = Entry { offset: 0, key: "", value: "", list: parse(text, &mut tokens(text), None, 0)? };
    if let Some(second) = file.all("graph").nth(1) {
        return Err(ReadError::in_text(text, second.offset, "a second graph starts here; the file has to hold one"));
    }
    // An id is an integer, so `01` and `+1` are `1`.
    let id = |entry: &Entry<'_>, key: &'static str| {
        let word = entry.get(key).ok_or(format!("this {} has no `{key}`", entry.key))?;
        Ok::<_, String>(word.parse::<i32>().map_or(word.into(), |number| number.to_string()))
    };
    for (nth, node) in file.all("graph").flat_map(|graph| graph.all("node")).enumerate() {
        // A node that no edge ends at needs no id.
        let vertex = builder
            .declare(&id(node, "id").unwrap_or_else(|_| format!("node {}", nth + 1)))
            .map_err(|reason| ReadError::in_text(text, node.offset, reason))?;
        builder.label(vertex, &unescape(node.get("label").or(node.get("name")).unwrap_or_default()));
        let shape = node.all("graphics").next().unwrap_or(node);
        builder.place(vertex, shape.get("x").unwrap_or_default(), shape.get("y").unwrap_or_default(), 1.0);
    }
    for edge in file.all("graph").flat_map(|graph| graph.all("edge")) {
        let is_data =
            |entry: &&Entry| !["source", "target", "id"].iter().any(|key| entry.key.eq_ignore_ascii_case(key));
        let data = || edge.list.iter().filter(is_data);
        let is_drawing =
            |entry: &Entry| entry.key.to_ascii_lowercase().contains("graphics") || entry.key == "edgeAnchor";
        let nested = data().filter(|entry| !is_drawing(entry)).flat_map(|entry| &entry.list);
        let drawn = edge.all("LabelGraphics").find_map(|label| Some(("label", label.get("text")?)));
        let attributes: Vec<(&str, &str)> =
            drawn.into_iter().chain(nested.chain(data()).map(|it| (it.key, it.value))).collect();
        let mut add = || {
            let u = builder.declared(&id(edge, "source")?)?;
            let v = builder.declared(&id(edge, "target")?)?;
            let weight = builder.attributes.weight_among(&attributes, &[]);
            builder.edge(u, v, weight)
        };
        add().map_err(|reason| ReadError::in_text(text, edge.offset, reason))?;
    }
    Ok("GML")
}

/// GML is ASCII, with HTML's entities for the rest.
fn unescape(text: &str) -> String {
    let decode = |entity: &str| match entity {
        "amp" => Some('&'),
        "quot" => Some('"'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        _ if !entity.starts_with('#') => Some(char::from(160 + LATIN_1.split(' ').position(|it| it == entity)? as u8)),
        _ => char::from_u32(
            entity.strip_prefix("#x").map_or(entity[1..].parse(), |hex| u32::from_str_radix(hex, 16)).ok()?,
        ),
    };
    let mut pieces = text.split('&');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| {
        match piece.split_once(';').and_then(|(entity, rest)| Some((decode(entity)?, rest))) {
            Some((character, rest)) => text + character.encode_utf8(&mut [0; 4]) + rest,
            None => text + "&" + piece,
        }
    })
}
