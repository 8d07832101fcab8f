//! Tells a line of prose, or a list of the vertices, from an edge.

use super::candidate_row::{CandidateRow, Verdict};
use super::names::{VERTEX_KEYS, stated_size, suggests_heading, words_of};
use crate::formats::numbers::{is_number, is_whole};
use crate::formats::text::{SAMPLE, is_among};

/// `Vertices: A, B, C`, or just `A B C D`.
pub fn vertices(it: &CandidateRow) -> Option<Vec<String>> {
    let text = it.row.text();
    let is_label = |label: &str| label == "V" || is_among(label, &VERTEX_KEYS);
    let labelled = text.split_once([':', '=']).filter(|(label, _)| is_label(label.trim())).map(|(_, list)| list);
    let pieces = labelled.unwrap_or(&text).split(|c: char| c.is_whitespace() || ",;{}[]()'\"".contains(c));
    let names: Vec<&str> = pieces.filter(|name| !name.is_empty()).collect();
    let is_list = match labelled {
        // `V = 5, E = 7` gives counts.
        Some(list) => names.len() > 1 && !list.contains(['=', ':']) && !suggests_heading(list),
        None => are_known(it, &names),
    };
    is_list.then(|| names.into_iter().map(String::from).collect())
}

/// Whether the edges below use all these names or, if they are many, most.
fn are_known(it: &CandidateRow, names: &[&str]) -> bool {
    let columns = it.model.width();
    let is_like_an_edge = names.len() == columns && !it.model.cells.iter().any(is_number);
    let has_edges_below = it.below.iter().take(SAMPLE).all(|row| row.width() == columns);
    if names.len() < 3 || is_like_an_edge || !has_edges_below || names.iter().any(|name| is_number(name)) {
        return false;
    }
    let sample = &names[..names.len().min(20)];
    let known = sample.iter().filter(|name| it.is_used(name)).count();
    known == sample.len() || names.len() > columns.max(3) && 3 * known >= 2 * sample.len()
}

/// The number of vertices, if the line states it.
pub fn size(it: &CandidateRow) -> Option<u64> {
    let text = it.row.text();
    stated_size(&text).filter(|_| text.contains('=') || !it.is_used(it.row.cell(0)) && !it.is_used(it.row.cell(1)))
}

pub fn judge(it: &CandidateRow) -> Verdict {
    let row = it.row;
    let text = it.row.text();
    let width = it.row.width();
    if it.below.is_empty() || row.is_quoted && !it.is_delimited {
        return false.into();
    }
    let has_keyword = suggests_heading(&text) && !it.is_used(row.cell(0));
    let is_shaped_like_an_edge = !row.is_prose && width > 1 && width == it.model.width() && !it.is_above_header();
    if it.is_weighted_edge() || is_shaped_like_an_edge {
        let is_odd = has_keyword && !it.is_used(row.cell(1)) && it.has_short_names();
        let reason = "was read as an edge; if it is a heading, start the line with `#`";
        return Verdict { is_so: false, doubt: is_odd.then(|| it.doubt(reason)) };
    }
    let states_size = size(it).is_some() && (width > 2 || row.is_prose || has_keyword || text.contains('='));
    if text.ends_with(':') || states_size || it.is_above_header() {
        true.into()
    } else if width > 2 || row.is_prose {
        sentence(it, has_keyword)
    } else {
        word_or_two(it, has_keyword)
    }
}

/// It could be a vertex, or an edge with no weight.
fn word_or_two(it: &CandidateRow, has_keyword: bool) -> Verdict {
    let (first, is_alone) = (it.row.cell(0), it.row.width() == 1);
    if it.is_used(first) || it.is_used(it.row.cell(1)) {
        return false.into();
    }
    if has_keyword || is_alone && first.contains(' ') {
        return true.into();
    }
    let has_other_vertices = || it.below.iter().any(|row| row.width() == 1 && !is_whole(row.cell(0)));
    if it.is_tree || is_number(first) || is_alone && has_other_vertices() && !it.is_above_counts() {
        return false.into();
    }
    let is_so = it.is_unlike_the_rest() || it.is_above_counts();
    let is_odd = !is_so && is_alone && first.chars().count() > 3;
    let reason = "was read as a vertex with no edge; start the line with `#` if it is a heading, or put the name in double quotes";
    Verdict { is_so, doubt: is_odd.then(|| it.doubt(reason)) }
}

/// It could be an edge with a mistake in it, which the names of vertices would give away.
fn sentence(it: &CandidateRow, has_keyword: bool) -> Verdict {
    let (cells, text) = (it.row.filled(), it.row.text());
    let first_two: Vec<&str> = words_of(&text).take(2).collect();
    if first_two.len() == 2 && first_two.iter().all(|word| !is_number(word) && it.is_used(word)) {
        return false.into();
    }
    if has_keyword
        || cells.len() <= 2 && words_of(&text).count() <= 2 && !it.is_used(cells[0]) && it.is_unlike_the_rest()
    {
        return true.into();
    }
    let starts_with_name = it.is_used(cells[0]);
    let ends_in_number = is_number(cells[cells.len() - 1]);
    let has_link = text.contains(['-', '>', '(']);
    let has_name = || cells.iter().take(20).any(|cell| !is_number(cell) && it.is_used(cell));
    if it.is_used(it.row.cell(1)) || starts_with_name && has_link || ends_in_number && has_name() {
        return false.into();
    }
    let numbers = words_of(&text).filter(|word| is_whole(word)).count();
    let is_sure = cells.len() > 2 && !starts_with_name && !ends_in_number && !is_number(cells[0]) && numbers < 2;
    let reason = "was taken for a heading, and left out; if it is an edge, write it like the others, with a name of several words in double quotes";
    Verdict { is_so: true, doubt: (!is_sure).then(|| it.doubt(reason)) }
}
