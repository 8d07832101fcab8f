//! A deliberate mistake in a program.

use serde::Serialize;

/// A variant of a program that leaves out one safeguard, to show what that is for.
///
/// The program asks for it with [`Lane::has_flaw`](super::Lane::has_flaw). The machine judges it like any other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Flaw {
    /// As in `flaw=NAME`.
    pub name: &'static str,
    /// What the sound program does, as a sentence with no full stop.
    pub safeguard: &'static str,
    /// What this variant does, as a clause.
    pub instead: &'static str,
}

impl Flaw {
    /// The words that mark a run wherever it is shown.
    pub fn warning(self) -> String {
        format!("Flawed run: {}.", self.instead)
    }
}
