//! The edge list that the editor saves. Nothing in it is guessed, so it reads the same whatever its names look like.

use super::builder::Builder;
use super::error::{AtLine, ReadError};
use super::numbers::is_number;
use super::text::{statements, words};

pub const VERSION: u64 = 1;
/// The first line of a saved edge list or DOT file ends with this and the version.
pub const MARK: &str = "pram-mst graph, version ";
pub const HEADER: &str = "source target weight";

pub fn is_marked(text: &str) -> bool {
    text.lines().next().is_some_and(|line| line.contains(MARK))
}

fn has_header(text: &str) -> bool {
    statements(text).next().is_some_and(|(_, line)| line == HEADER)
}

/// Whether it is as it was saved. One that has been added to in other ways is read like any text.
pub fn recognises(text: &str) -> bool {
    let is_saved =
        |line| words(line, 0).is_ok_and(|words| words.len() == 1 || words.len() == 3 && is_number(&words[2]));
    let mut lines = statements(text).skip(usize::from(has_header(text)));
    text.starts_with('#') && is_marked(text) && lines.all(|(_, line)| is_saved(line))
}

pub fn read(text: &str, builder: &mut Builder) -> Result<&'static str, ReadError> {
    let rows = || {
        statements(text)
            .skip(usize::from(has_header(text)))
            .map(|(line, text)| (line, words(text, 0).unwrap_or_default()))
    };
    // Without the list of vertices, numbers stand in their own order.
    let number = |name: &str| name.parse::<u64>().ok().filter(|number| number.to_string() == name);
    let numbers =
        rows().flat_map(|(line, words)| words.into_iter().take(2).map(move |name| Some((number(&name)?, line))));
    let mut numbers = numbers.collect::<Option<Vec<_>>>().filter(|_| !has_header(text)).unwrap_or_default();
    numbers.sort_by_cached_key(|&(number, _)| Some(number));
    numbers.into_iter().try_for_each(|(number, line)| builder.vertex(&number.to_string()).map(drop).at(line))?;
    for (line, words) in rows() {
        let ends = words.iter().take(2).map(|name| builder.vertex(name)).collect::<Result<Vec<_>, _>>().at(line)?;
        if let [u, v] = ends[..] {
            builder.edge(u, v, Some(&words[2])).at(line)?;
            builder.lines.push(line);
        }
    }
    Ok("an edge list")
}
