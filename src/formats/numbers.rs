//! Numbers as people write them.

use std::collections::HashSet;

use super::error::ReadError;
use crate::graph::HEAVIEST;
use crate::prose::quote;

const CURRENCIES: [char; 5] = ['$', '€', '£', '¥', '₹'];

/// Whether it is meant as a number, even one that is refused as a weight.
pub(super) fn is_number(word: &str) -> bool {
    let is_unusual =
        || word.contains(['−', ',']) && word.replace('−', "-").replacen(',', ".", 1).parse::<f64>().is_ok();
    word.parse::<f64>().is_ok() || !word.ends_with(',') && is_unusual()
}

/// A number in digits: `Nan` and `Inf` can be names.
pub(super) fn is_numeral(word: &str) -> bool {
    word.contains(|c: char| c.is_ascii_digit()) && is_number(word)
}

pub(super) fn is_whole(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether they run from 0 or from 1, with no gap.
pub(super) fn are_consecutive(ids: &HashSet<u32>) -> bool {
    ids.iter().max().is_some_and(|&most| most as usize == ids.len() - usize::from(ids.contains(&0)))
}

pub(super) fn whole_number(word: &str, what: &str) -> Result<u64, String> {
    word.parse().map_err(|_| format!("expected {what}, but found {}", quote(word)))
}

/// The number and the unit, if any, of `4`, `4 km` or `$4`.
pub(super) fn quantity(word: &str) -> Option<(&str, &str)> {
    if is_number(word) {
        return Some((word, ""));
    }
    let (number, unit) = match word.strip_prefix(CURRENCIES) {
        Some(number) if is_number(number.trim()) => (number, &word[..word.len() - number.len()]),
        Some(rest) => rest.split_at(rest.rfind(|c: char| c.is_ascii_digit())? + 1),
        None => word.split_at(word.rfind(|c: char| c.is_ascii_digit())? + 1),
    };
    let (number, unit) = (number.trim(), unit.trim());
    let is_of_unit = |c: char| c.is_alphabetic() || CURRENCIES.contains(&c) || "%°/².".contains(c);
    (is_numeral(number) && unit.len() <= 16 && !unit.starts_with('.') && unit.chars().all(is_of_unit))
        .then_some((number, unit))
}

/// "1 mile" and "2 Miles" agree, but "1 m" and "2 ms" do not.
pub(super) fn is_same_unit(a: &str, b: &str) -> bool {
    fn stem(unit: &str) -> &str {
        let unit = unit.trim_end_matches('.');
        unit.strip_suffix('s').filter(|stem| stem.len() > 1).unwrap_or(unit)
    }
    stem(a) == stem(b) || a.len() > 1 && stem(a).eq_ignore_ascii_case(stem(b))
}

pub fn weight(word: &str) -> Result<f64, String> {
    let refuse = |why: &str| Err(format!("the weight {} {why}", quote(word)));
    let Some(value) = (word.len() <= 400).then(|| word.replace('−', "-").parse::<f64>().ok()).flatten() else {
        return refuse(if word.len() <= 400 && is_number(word) {
            "is not a number; write decimals with a point"
        } else {
            "is not a number"
        });
    };
    let digits = word.split(['e', 'E']).next().unwrap_or_default();
    if !value.is_finite() {
        refuse("is not a finite number")
    } else if value.abs() > HEAVIEST {
        refuse("is beyond ±1e300")
    } else if value == 0.0 && digits.contains(|c| ('1'..='9').contains(&c)) {
        refuse("is too small to tell from 0")
    } else if value.abs() > 1e15 && word.parse::<i128>().is_ok_and(|whole| whole != value as i128) {
        refuse("has more digits than a 64-bit float holds")
    } else {
        Ok(value)
    }
}

/// Refuses cells in which a comma may or may not be the decimal mark. `1,234` alone tells only between semicolons.
pub(super) fn check_decimal_commas(
    cells: &mut dyn Iterator<Item = (usize, &str)>,
    has_semicolons: bool,
) -> Result<(), ReadError> {
    let is_grouped = |number: &str, mark: char| {
        let parts = number.trim_start_matches(['-', '−', '+']).split_once(mark);
        parts.is_some_and(|(high, low)| (1..=3).contains(&high.len()) && !high.starts_with('0') && low.len() == 3)
    };
    let mut with_comma = None;
    let mut with_point = None;
    let mut is_sure = has_semicolons;
    for (line, cell) in cells.filter(|(_, cell)| cell.contains([',', '.'])) {
        let Some((number, _)) = quantity(cell) else { continue };
        if number.contains(',') {
            with_comma = with_comma.or(Some((line, cell)));
            is_sure |= !is_grouped(number, ',');
        } else if is_grouped(number, '.') {
            with_point = with_point.or(Some((line, cell)));
        }
    }
    let Some((line, cell)) = with_comma.and(if is_sure { with_point } else { with_comma }) else { return Ok(()) };
    let advice = "write it with a decimal point and nothing else";
    Err(ReadError::at(line, format!("{} may have a decimal mark or a thousands separator; {advice}", quote(cell))))
}

pub(super) fn with_decimal_point(cell: &str) -> String {
    if quantity(cell).is_some() { cell.replace(',', ".") } else { cell.into() }
}
