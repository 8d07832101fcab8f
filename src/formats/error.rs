//! What is wrong with a file, or in doubt, and where.

use crate::prose::{list, quote};

#[derive(Clone, Debug, Default, PartialEq, Eq, thiserror::Error)]
#[error("{}{reason}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct ReadError {
    /// From 1.
    pub line: Option<usize>,
    pub reason: String,
    /// If the reason ends by asking for a choice, the command line's option for it.
    pub option: Option<&'static str>,
}

impl From<String> for ReadError {
    fn from(reason: String) -> Self {
        Self { reason, ..Self::default() }
    }
}

impl ReadError {
    pub fn at(line: usize, reason: impl Into<String>) -> Self {
        Self { line: Some(line), ..reason.into().into() }
    }

    /// At the line that holds this byte.
    pub(super) fn in_text(text: &str, offset: usize, reason: impl Into<String>) -> Self {
        Self::at(1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count(), reason)
    }

    pub(super) fn settled_by(self, option: &'static str) -> Self {
        Self { option: Some(option), ..self }
    }
}

/// Gives a bare reason its line.
pub(super) trait AtLine<T> {
    fn at(self, line: usize) -> Result<T, ReadError>;
}

impl<T> AtLine<T> for Result<T, String> {
    fn at(self, line: usize) -> Result<T, ReadError> {
        self.map_err(|reason| ReadError::at(line, reason))
    }
}

/// "`a`, `b` or `c`".
pub(super) fn one_of(names: &[String]) -> String {
    let all = list(names.iter().map(|name| quote(name)), 8);
    all.rsplit_once("` and ").map_or(all.clone(), |(others, last)| format!("{others}` or {last}"))
}
