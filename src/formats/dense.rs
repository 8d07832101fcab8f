//! The edges of a matrix that has a cell for every pair.

use super::builder::Builder;
use super::error::{AtLine, ReadError};
use super::numbers::{quantity, weight};
use super::text::is_among;
use crate::prose::quote;

const BLANKS: [&str; 4] = ["", "-", "–", "—"];
/// After the last dot, so that `np.inf` and `Integer.MAX_VALUE` count.
const NO_EDGE: [&str; 20] = [
    "inf",
    "+inf",
    "infinity",
    "∞",
    "oo",
    "\\infty",
    "x",
    "×",
    "na",
    "n/a",
    "#n/a",
    "nan",
    "none",
    "null",
    "nil",
    "·",
    "int_max",
    "max_value",
    "maxsize",
    "positive_infinity",
];
/// Programs use these for no edge, but they are weights too.
const STAND_INS: [f64; 7] = [-1.0, 999.0, 9999.0, 99999.0, 999999.0, 1e9, 2147483647.0];

pub fn is_blank(cell: &str) -> bool {
    BLANKS.contains(&cell)
}

pub fn says_no_edge(cell: &str) -> bool {
    is_blank(cell) || cell == "." || is_among(cell.rsplit('.').next().unwrap_or(cell), &NO_EDGE)
}

/// Zero for no edge.
pub fn value(cell: &str) -> Result<f64, String> {
    match quantity(cell) {
        _ if says_no_edge(cell) => Ok(0.0),
        Some((number, _)) => weight(number),
        None => Err(format!("the weight {} is not a number; for no edge, write 0 or `inf`", quote(cell))),
    }
}

/// The diagonal is ignored, and equal mirror cells are one edge. `cell` gives a line and a text.
pub fn add_edges(
    builder: &mut Builder,
    n: usize,
    cell: &dyn Fn(usize, usize) -> (usize, String),
) -> Result<(), ReadError> {
    let mut oddities = Oddities::default();
    for (row, column) in (0..n).flat_map(|row| (0..n).map(move |column| (row, column))).filter(|(a, b)| a != b) {
        let (line, word) = cell(row, column);
        let own = value(&word).at(line)?;
        oddities.see(line, &word, own);
        if own == 0.0 {
            continue;
        }
        let (other_line, other_word) = cell(column, row);
        let mirror = value(&other_word).at(other_line)?;
        if row < column || own != mirror {
            builder.edge(row, column, Some(&word)).at(line)?;
        }
        if row > column && own == mirror {
            oddities.mirrored += 1;
        } else if row > column && mirror != 0.0 {
            oddities.unequal += 1;
            oddities.first_unequal.get_or_insert_with(|| {
                let (u, v) = (quote(builder.name(row)), quote(builder.name(column)));
                let both = format!("{u} to {v} is {}, but the way back is {}", quote(&word), quote(&other_word));
                ReadError::at(line, format!("{both}, so they are two edges; make them equal if they are one"))
            });
        }
    }
    oddities.doubts().for_each(|doubt| builder.doubt(doubt));
    builder.notes.push("The weights are the cells; 0, a dash, a blank and ∞ are no edge.".into());
    Ok(())
}

#[derive(Default)]
struct Oddities {
    mirrored: usize,
    unequal: usize,
    first_unequal: Option<ReadError>,
    zero_line: Option<usize>,
    /// The first word for no edge.
    word: Option<String>,
    has_blanks: bool,
    /// The first line with one, its text, and how many cells have that.
    stand_in: Option<(usize, String, usize)>,
}

impl Oddities {
    fn see(&mut self, line: usize, word: &str, value: f64) {
        if STAND_INS.contains(&value) {
            let first = self.stand_in.get_or_insert_with(|| (line, word.into(), 0));
            first.2 += usize::from(first.1 == word);
        } else if value == 0.0 && is_blank(word) {
            self.has_blanks = true;
        } else if value == 0.0 && says_no_edge(word) {
            self.word.get_or_insert_with(|| word.into());
        } else if value == 0.0 {
            self.zero_line.get_or_insert(line);
        }
    }

    fn doubts(self) -> impl Iterator<Item = ReadError> {
        let has_no_gaps = self.zero_line.is_none() && self.word.is_none() && !self.has_blanks;
        let stand_in = self.stand_in.filter(|first| first.2 > 1 && has_no_gaps).map(|(line, word, _)| {
            ReadError::at(line, format!("{} was read as a weight; write `inf` if it means no edge", quote(&word)))
        });
        // With zeros in one triangle, nothing is mirrored.
        let zero = self.zero_line.zip(self.word).filter(|_| self.mirrored > 0).map(|(line, word)| {
            let advice = "for an edge of weight 0, write one edge on each line";
            ReadError::at(line, format!("a 0 was read as no edge, like {}; {advice}", quote(&word)))
        });
        let program_error = self.first_unequal.filter(|_| self.mirrored >= 2 * self.unequal);
        [stand_in, zero, program_error].into_iter().flatten()
    }
}
