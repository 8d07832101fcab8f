//! Text that does not say what it is. Each notation that suits it is tried, until one accounts for every line.

use super::error::ReadError;
use super::foreign;
use super::literal::{self, Value};
use super::notation::{code, lists, table, typed};
use super::reading::{Choices, Layout};
use super::sheet::attempt::Attempt;
use super::sheet::rows::Sheet;
use crate::graph::Limits;

/// The text as a literal, if it starts like one.
pub type Parsed<'a> = Option<Result<Value<'a>, ReadError>>;

/// The choices do not sway the notation, so that the columns stay those that the user saw.
pub fn read(text: &str, parsed: Parsed, limits: Limits, choices: &Choices, is_tree: bool) -> Attempt {
    let is_json = literal::starts_like_json(text);
    let as_literal = || match parsed.as_ref()? {
        Ok(value) => code::sheet(value, limits),
        Err(fault) => Some(Sheet::refused(fault.clone(), limits)),
    };
    let notations: [&dyn Fn() -> Option<Sheet>; 4] = [
        &|| (!is_json).then(|| table::sheet(text, limits)),
        &|| (!is_json).then(|| lists::sheet(text, limits))?,
        &as_literal,
        &|| typed::edges(text, limits).filter(|_| !is_json),
    ];
    let merit = |(sheet, attempt): &(Sheet, Attempt)| {
        // The shape of a matrix is as telling as a notation's marks.
        let is_matrix = attempt.builder.preview.layout == Some(Layout::Matrix);
        (attempt.is_clean(), sheet.is_distinctive || is_matrix, sheet.is_distinctive && attempt.outcome.is_ok())
    };
    let mut best: Option<(Sheet, Attempt)> = None;
    for sheet in notations.into_iter().filter_map(|notation| notation()) {
        let attempt = Attempt::of(&sheet, &Choices::default(), is_tree);
        let tried = (sheet, attempt);
        if best.as_ref().is_none_or(|best| merit(&tried) > merit(best)) {
            best = Some(tried);
        }
        if best.as_ref().is_some_and(|(_, attempt)| attempt.is_clean()) {
            break;
        }
    }
    let (sheet, mut attempt) = best.unwrap_or_else(|| {
        let sheet = Sheet::refused(ReadError::at(1, "this JSON has no list of edges, and no matrix"), limits);
        let attempt = Attempt::of(&sheet, choices, is_tree);
        (sheet, attempt)
    });
    if *choices != Choices::default() {
        return Attempt::of(&sheet, choices, is_tree);
    }
    if let Some(refusal) = (!attempt.is_clean()).then(|| foreign::suspected(text)).flatten() {
        attempt.outcome = Err(refusal);
    }
    attempt
}
