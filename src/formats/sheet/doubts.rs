//! Signs that single rows were cut in the wrong places. They decide among the notations.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use crate::formats::error::ReadError;
use crate::formats::numbers::{is_numeral, is_whole, quantity};
use crate::formats::phrase;
use crate::formats::text::folded;
use crate::prose::quote;

const HEADER_ADVICE: &str =
    "if the names are right, put a header above them that names the columns `source`, `target` and any `weight`";

/// A row's edge or, with no second end, its vertex.
pub struct Entry<'a> {
    pub line: usize,
    pub ends: [Cow<'a, str>; 2],
    pub weight: &'a str,
    pub is_quoted: bool,
}

impl Entry<'_> {
    pub fn is_vertex(&self) -> bool {
        self.ends[1].is_empty()
    }

    fn name(&self) -> String {
        format!("the edge from {} to {}", quote(&self.ends[0]), quote(&self.ends[1]))
    }
}

fn edges<'a, 'b>(entries: &'b [Entry<'a>]) -> impl Iterator<Item = &'b Entry<'a>> + Clone {
    entries.iter().filter(|it| !it.is_vertex())
}

fn names<'b>(entries: &'b [Entry]) -> impl Iterator<Item = (usize, &'b str)> + Clone {
    entries.iter().flat_map(|it| it.ends.iter().map(|end| (it.line, &**end))).filter(|(_, name)| !name.is_empty())
}

/// What was split in the wrong place leaves punctuation or a weight in most names, and none is in both columns.
pub fn marks_in_names(entries: &[Entry]) -> Option<ReadError> {
    let sample = || edges(entries).filter(|it| !it.is_quoted).take(500);
    let is_odd = |it: &Entry, name: &str| {
        let has_marks = name.contains(|c| ":=;,|()[]{}→↔".contains(c))
            || ["->", "--", " - "].iter().any(|link| name.contains(link));
        let last_word = name.rsplit_once(' ').map(|(_, last)| last);
        let is_measure = quantity(name).is_some_and(|(_, unit)| !unit.is_empty()) && quantity(&it.ends[0]).is_none();
        let holds_weight = it.weight.is_empty() && (is_measure || last_word.and_then(quantity).is_some());
        has_marks || holds_weight || name.contains('\t') || !name.contains(char::is_alphanumeric) && name.is_ascii()
    };
    let has_ports =
        |it: &&Entry| it.ends.iter().all(|name| name.rsplit_once(':').is_some_and(|(_, port)| is_whole(port)));
    let odd = || {
        sample()
            .filter(|it| !has_ports(it))
            .filter_map(|it| Some((it.line, it.ends.iter().find(|name| is_odd(it, name))?)))
    };
    let seconds: HashSet<&str> = sample().map(|it| &*it.ends[1]).collect();
    let is_likely = 2 * odd().count() > sample().count() && !sample().any(|it| seconds.contains(&*it.ends[0]));
    let (line, name) = odd().next().filter(|_| is_likely)?;
    Some(ReadError::at(
        line,
        format!("{} was read as one name; write each edge as `A B 4` or, {HEADER_ADVICE}", quote(name)),
    ))
}

pub fn numbers_as_names(entries: &[Entry]) -> Option<ReadError> {
    let unquoted = || entries.iter().filter(|it| !it.is_quoted);
    let number = unquoted().find_map(|it| Some((it, it.ends.iter().find(|end| is_numeral(end))?)));
    let word = names(entries).find(|(_, name)| !is_numeral(name) && !name.starts_with('#'));
    let is_weight = |it: &Entry| it.weight.is_empty() && !is_numeral(&it.ends[0]) && is_numeral(&it.ends[1]);
    match (number, word) {
        (Some((it, number)), Some(_)) if !it.is_vertex() && edges(entries).all(is_weight) => {
            let reading = format!("{} was read as a vertex joined to {}", quote(number), quote(&it.ends[0]));
            Some(ReadError::at(it.line, format!("{reading}; if it is a weight, write the two ends apart, as `A B 4`")))
        }
        (Some((it, number)), Some((word_line, word))) => {
            // The rarer kind is the likelier mistake.
            let has_more_numbers =
                2 * names(entries).filter(|(_, name)| is_numeral(name)).count() > names(entries).count();
            let (line, odd, other) =
                if has_more_numbers { (word_line, word, &**number) } else { (it.line, &**number, word) };
            Some(ReadError::at(
                line,
                format!("{} was read as a vertex, among names such as {}; {HEADER_ADVICE}", quote(odd), quote(other)),
            ))
        }
        _ => {
            // NumPy writes whole numbers as `1.0`, but a pair of them alone is more likely a point.
            let are_weighted = entries.iter().any(|it| !it.weight.is_empty());
            let is_fraction = |name: &str| {
                name.contains('.') && name.parse::<f64>().is_ok_and(|it| it.fract() != 0.0 || !are_weighted)
            };
            let (line, name) =
                names(entries).find(|(_, name)| is_fraction(name) && is_numeral(name)).filter(|_| number.is_some())?;
            Some(ReadError::at(
                line,
                format!("{} was read as a vertex, though it is not a whole number; {HEADER_ADVICE}", quote(name)),
            ))
        }
    }
}

pub fn missing_weight(entries: &[Entry]) -> Option<ReadError> {
    let it =
        edges(entries).find(|it| it.weight.is_empty()).filter(|_| edges(entries).any(|it| !it.weight.is_empty()))?;
    let advice = "give it one, or start the line with `#` if it is no edge";
    Some(ReadError::at(it.line, format!("{} has no weight, unlike others, and got the weight 1; {advice}", it.name())))
}

/// `Oslo` and `oslo`, `Zürich` and `Zurich`, `New York` and `New_York`, or `2` and `2.0`.
pub fn two_spellings(entries: &[Entry]) -> Option<ReadError> {
    let key = |name: &str| match name.parse::<f64>() {
        Ok(number) if name.len() < 15 && is_numeral(name) && !name.contains(['e', 'E']) => number.to_string(),
        _ if name.contains(|c: char| c.is_ascii_digit()) => folded(name).replace(' ', ""),
        _ => folded(name.trim_end_matches([',', ';', ':', '.'])).replace([' ', '_', '-'], ""),
    };
    let mut seen = HashSet::new();
    let mut spellings = HashMap::new();
    names(entries).filter(|(_, name)| seen.insert(*name)).find_map(|(line, name)| {
        let other = spellings.insert(key(name), name)?;
        let advice = "spell them alike if they are one";
        Some(ReadError::at(line, format!("{} and {} were read as two vertices; {advice}", quote(name), quote(other))))
    })
}

/// A line of one word is a vertex, unless that word looks like a whole edge or ends the data.
pub fn lone_name(entries: &[Entry]) -> Option<ReadError> {
    let known: HashSet<&str> = edges(entries).take(1000).flat_map(|it| it.ends.iter().map(|end| &**end)).collect();
    let are_most_alone = 2 * edges(entries).count() < entries.len();
    let is_odd = |name: &str| {
        let has_cells =
            name.matches([',', ';', ' ', '\t', ':', '=']).count() > 1 && name.contains(|c: char| c.is_ascii_digit());
        let has_link = ["--", "->", "→"].iter().any(|link| name.contains(link));
        let joins_a_vertex =
            || phrase::pair(name).is_some_and(|ends| are_most_alone || ends.iter().any(|end| known.contains(&**end)));
        !known.contains(name) && (has_cells || has_link || is_marker(name) || joins_a_vertex())
    };
    let mut lone = entries.iter().filter(|it| it.is_vertex() && !it.is_quoted).take(1000);
    let it = lone.find(|it| is_odd(&it.ends[0])).filter(|_| edges(entries).next().is_some())?;
    let advice = "if it is an edge, write it like the others, and otherwise remove it or put it in double quotes";
    Some(ReadError::at(it.line, format!("{} was read as the name of one vertex; {advice}", quote(&it.ends[0]))))
}

fn is_marker(name: &str) -> bool {
    ["end", "eof", "-1"].contains(&&*name.to_ascii_lowercase())
        || name.ends_with(':')
        || name.is_ascii() && !name.contains(char::is_alphanumeric)
}

pub fn unequal_copies(it: &Entry, other_weight: &str) -> ReadError {
    let both = format!("{} weighs {} here, but {} at its other end", it.name(), quote(it.weight), quote(other_weight));
    ReadError::at(it.line, format!("{both}, so it was read as two edges; make them equal if it is one"))
}
