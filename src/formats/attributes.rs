//! Finds the weight among the named attributes of edges.

use super::error::{ReadError, one_of};
use super::numbers::{is_number, is_numeral, quantity, weight};
use super::text::is_among;
use crate::prose::{list, quote};

/// The names of the weight, in order of preference.
pub const WEIGHT_NAMES: [&str; 2] = ["weight", "value"];
/// The choice of no weight at all.
pub const NO_WEIGHT: &str = "none";
/// Numbers that say which edge it is or how to draw it. They are the weight only if the user says so.
const INCIDENTAL: [&str; 16] = [
    "id",
    "edge id",
    "key",
    "index",
    "directed",
    "penwidth",
    "fontsize",
    "labelfontsize",
    "arrowsize",
    "minlen",
    "labeldistance",
    "labelangle",
    "color",
    "constraint",
    "pos",
    "lp",
];

#[derive(Default)]
pub struct Attributes {
    /// The one that the user has chosen, or that a first reading found to be the only number.
    pub wanted: Option<String>,
    /// Those that have held a number.
    pub numeric: Vec<String>,
    /// Those that weights were taken from.
    pub sources: Vec<String>,
    /// An attribute that was taken, and the first fallback, where an edge has numbers in both.
    rivals: Option<[String; 2]>,
    /// How many more of those edges have different numbers than equal ones.
    disagreement: isize,
    /// The first label with a number among other things, such as `w=4`.
    pub label_with_number: Option<String>,
}

impl Attributes {
    /// `fallbacks` count only if they are numbers.
    pub fn weight_among<'b>(&mut self, attributes: &[(&str, &'b str)], fallbacks: &[&str]) -> Option<&'b str> {
        for &(name, value) in attributes {
            if self.label_with_number.is_none()
                && name.ends_with("label")
                && !is_number(value.trim())
                && value.split(|c: char| !c.is_alphanumeric()).any(is_numeral)
            {
                self.label_with_number = Some(value.into());
            }
            let is_new = self.numeric.len() < 30 && name.len() <= 60 && !self.numeric.iter().any(|known| known == name);
            if is_new && quantity(value.trim()).is_some_and(|(number, _)| is_numeral(number)) {
                self.numeric.push(name.into());
            }
        }
        let named = |wanted: &str| {
            attributes.iter().rev().find(|(name, value)| name.eq_ignore_ascii_case(wanted) && !value.trim().is_empty())
        };
        let number = |name: &&str| named(name).filter(|(_, value)| is_number(value.trim()));
        let usual = || WEIGHT_NAMES.into_iter().find_map(named).or_else(|| fallbacks.iter().find_map(number));
        let &(name, value) = self.wanted.as_deref().map_or_else(usual, named)?;
        if let Some(rival) = fallbacks.first().and_then(number).filter(|it| self.wanted.is_none() && it.0 != name) {
            self.rivals.get_or_insert_with(|| [name.into(), rival.0.into()]);
            self.disagreement += if weight(rival.1.trim()) == weight(value.trim()) { -1 } else { 1 };
        }
        self.take_from(name);
        Some(value)
    }

    pub fn take_from(&mut self, name: &str) {
        if !self.sources.iter().any(|known| known.eq_ignore_ascii_case(name)) {
            self.sources.push(name.into());
        }
    }

    /// The numbers that could have been the weight, if nothing was.
    pub fn unused(&self) -> Vec<String> {
        let is_open = self.sources.is_empty() && self.wanted.is_none();
        self.numeric.iter().filter(|name| is_open && !is_among(name, &INCIDENTAL)).cloned().collect()
    }

    pub fn doubt(&self) -> Option<ReadError> {
        let rivals = self.rivals.as_ref().filter(|_| self.disagreement > 0);
        let reason = match (rivals.map_or(&self.sources[..], |both| both), self.unused()) {
            (names @ [first, _, ..], _) => {
                let taken = if rivals.is_some() { quote(first) } else { "each".into() };
                format!("the weight could be {}, and {taken} was taken where an edge has it; choose one", one_of(names))
            }
            (_, unused) if !unused.is_empty() => {
                format!(
                    "every edge got the weight 1, but the weight could be {}; choose it, or `none`",
                    one_of(&unused)
                )
            }
            _ => return None,
        };
        Some(ReadError::from(reason).settled_by("--weight"))
    }

    pub fn no_such_weight(&self, wanted: &str) -> ReadError {
        let choices = list(self.numeric.iter().map(|name| quote(name)), 8);
        format!("there is no weight {}; the numbers in this file are {choices}", quote(wanted)).into()
    }
}
