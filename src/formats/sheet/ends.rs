//! Finds the columns of the ends when no header says which they are. Ends share their names, as no other columns do.

use super::columns::Column;
use super::names::{are_twins, is_index, suggests_weight};
use crate::formats::error::ReadError;
use crate::formats::phrase;
use crate::formats::text::is_among;
use crate::prose::quote;

type Pair = [usize; 2];

/// The ends, and what speaks against them.
pub type Guess = (Pair, Option<&'static str>);

struct Candidates<'a> {
    columns: &'a [Column<'a>],
    /// Those that could be an end.
    open: Vec<usize>,
    has_names: bool,
    has_weight: bool,
}

/// `weight` is the column that the user has chosen.
pub fn guess(columns: &[Column], weight: Option<usize>, line: usize) -> Result<Guess, ReadError> {
    let is_weight = |at: usize| weight == Some(at) || columns[at].is_numeric && suggests_weight(columns[at].name);
    let mut it = Candidates {
        columns,
        open: (0..columns.len()).filter(|&at| !is_weight(at) && !columns[at].cells.is_empty()).collect(),
        has_names: columns.iter().any(|column| !column.name.is_empty()),
        has_weight: (0..columns.len()).any(is_weight),
    };
    if let Some(both) = it.column_of_pairs() {
        return Ok(([both; 2], None));
    }
    if it.are_points() {
        let advice = "list each pair with its distance, or give the points as a TSPLIB file";
        let reason = format!("these are points, not edges; {advice}. If they are edges, choose the ends");
        return Err(ReadError::at(line, reason).settled_by("--ends"));
    }
    if let (&[only], true, None) = (&it.open[..], it.has_weight, weight) {
        let (title, cell) = (quote(&columns[only].title), quote(columns[only].cells[0]));
        let advice = format!("write the two ends of {cell} apart, as `A-B`");
        return Err(ReadError::at(line, format!("there is a weight, but only one column of ends, {title}; {advice}")));
    }
    let indices = it.spare_indices();
    // A weight that is chosen among bare numbers leaves the first two as the ends.
    if it.has_names || weight.is_none() || it.words().len() > 1 {
        it.open.retain(|at| !indices.contains(at));
    }
    let (ends, is_evident) = it.likeliest_pair();
    let is_only_counted = |&at: &usize| !is_index(columns[at].name) && (!it.has_names || !columns[at].name.is_empty());
    let objection = if indices.iter().any(is_only_counted) && columns[ends[0]].is_numeric && !it.are_twins(ends) {
        Some("though the first column could be an end or just count the rows")
    } else if !it.has_names && ends != [0, 1] && (indices.is_empty() || columns.len() == 3) {
        Some("though the weight usually comes after them")
    } else {
        (!is_evident).then_some("though other columns hold names too")
    };
    Ok((ends, objection))
}

/// Those of the first columns come first.
fn pairs_of(all: &[usize]) -> Vec<Pair> {
    (0..all.len().min(8)).flat_map(|b| (0..b).map(move |a| [all[a], all[b]])).collect()
}

impl Candidates<'_> {
    fn those(&self, is_wanted: fn(&Column) -> bool) -> Vec<usize> {
        self.open.iter().copied().filter(|&at| is_wanted(&self.columns[at])).collect()
    }

    fn words(&self) -> Vec<usize> {
        self.those(|column| !column.is_numeric)
    }

    fn numbers(&self) -> Vec<usize> {
        self.those(|column| column.is_numeric && !column.is_index)
    }

    fn overlap(&self, [a, b]: Pair) -> usize {
        self.columns[a].overlap(&self.columns[b])
    }

    fn are_twins(&self, [a, b]: Pair) -> bool {
        are_twins(self.columns[a].name, self.columns[b].name)
    }

    /// One whose cells are like `A-B`, if it is named so or no other could hold an end.
    fn column_of_pairs(&self) -> Option<usize> {
        let has_pairs = |column: &Column| {
            let cells = column.cells.iter().take(50);
            2 * cells.clone().filter(|cell| phrase::pair(cell).is_some()).count() > cells.count()
        };
        let is_named =
            |column: &Column| is_among(column.name, &["edge", "edges", "link", "arc", "pair", "ends", "endpoints"]);
        let is_alone = self.words().len() == 1 && self.numbers().len() < 2;
        let is_chained = |column: &Column| {
            let pairs: Vec<_> = column.cells.iter().take(50).filter_map(|cell| phrase::pair(cell)).collect();
            pairs.iter().any(|[u, _]| pairs.iter().any(|[_, v]| u == v))
        };
        let holding: Vec<usize> = self.words().into_iter().filter(|&at| has_pairs(&self.columns[at])).collect();
        let is_only = |at: usize| self.has_names && holding.len() == 1 && is_chained(&self.columns[at]);
        holding.iter().copied().find(|&at| is_alone || is_named(&self.columns[at]) || is_only(at))
    }

    fn are_points(&self) -> bool {
        let has = |names: &[&str]| self.columns.iter().any(|column| column.is_numeric && is_among(column.name, names));
        let has_axes = has(&["x", "lat", "latitude"]) && has(&["y", "lon", "lng", "long", "longitude"]);
        has_axes && !self.has_weight && self.words().len() < 2 && self.numbers().len() <= 2
    }

    /// As many as leave enough columns for an edge: in `id, parent, length` the id is an end.
    fn spare_indices(&self) -> Vec<usize> {
        let has_unnamed_index = self.has_names && self.columns[0].name.is_empty() && self.columns[0].is_index;
        let needed = if self.has_weight || has_unnamed_index || self.words().len() > 1 { 2 } else { 3 };
        let mut indices = self.those(|column| column.is_index);
        indices.truncate(self.open.len().saturating_sub(needed));
        indices
    }

    /// With whether no other pair is as likely.
    fn likeliest_pair(&self) -> (Pair, bool) {
        let (columns, words) = (self.columns, self.words());
        let (pairs, word_pairs) = (pairs_of(&self.open), pairs_of(&words));
        let Some(&first) = pairs.first() else { return ([0, 1], true) };
        let is_first_alike = columns[first[0]].is_numeric == columns[first[1]].is_numeric && self.overlap(first) > 0;
        let sharing =
            word_pairs.iter().rev().filter(|&&pair| self.overlap(pair) > 0).max_by_key(|&&pair| self.overlap(pair));
        let twins = (if words.len() > 1 { &word_pairs } else { &pairs }).iter().find(|&&pair| self.are_twins(pair));
        if is_first_alike && word_pairs.first() == Some(&first) {
            return (first, true);
        }
        if let Some(&pair) = sharing.or(twins).or(is_first_alike.then_some(&first)) {
            return (pair, true);
        }
        if let Some(&pair) = word_pairs.first() {
            return (pair, words.len() == 2 || !self.has_names);
        }
        // Numbered vertices, after a decimal weight or after the edge's own name.
        let wholes = pairs_of(&self.those(|column| column.is_whole()));
        let has_fractions = first.iter().any(|&at| columns[at].has_fractions()) && wholes.len() == 1;
        let has_label = self.has_names && words == [0] && columns.len() > 3;
        let numbered = wholes.first().filter(|&&pair| has_fractions || has_label && self.overlap(pair) > 0);
        (numbered.copied().unwrap_or(first), true)
    }
}
