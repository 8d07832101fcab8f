//! A step's body as a student reads it. A listing is written beside its body, and real runs check it.
//!
//! It is a format string in which an array prints as `@` and its id, so that the player can put in the array's name.
//! `docs/listings.md` has the notation.

use std::fmt;
use std::rc::Rc;

use super::Array;

/// The text is made only when someone looks at the step.
pub type Listing = Rc<dyn Fn() -> String>;

/// These enclose each line that a fragment needs above the line that it is put into.
const OPEN: char = '⟦';
const CLOSE: char = '⟧';

impl<T> fmt::Display for Array<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "@{}", self.id)
    }
}

/// Like `format!`, where the argument `self.lists.next` stands for `next = self.lists.next`.
macro_rules! with_fields {
    ($text:literal $(, $($path:ident).+ $(= $value:expr)?)*) => {{
        $(let $crate::machine::with_fields!(@last $($path)+) = $crate::machine::with_fields!(@first $($value,)? $($path).+,);)*
        format!($text)
    }};
    (@last $last:ident) => { $last };
    (@last $first:ident $($rest:ident)+) => { $crate::machine::with_fields!(@last $($rest)+) };
    (@first $first:expr, $($other:expr,)?) => { $first };
}

/// The listing of a whole step, for [`PlannedStep::listed`](super::PlannedStep::listed).
macro_rules! listing {
    ($text:literal $(, $($path:ident).+ $(= $value:expr)?)* $(,)?) => {
        move || $crate::machine::with_fields!($text $(, $($path).+ $(= $value)?)*)
    };
}

/// A part of a listing: some lines, an expression, or some lines and then an expression.
macro_rules! fragment {
    ($text:literal $(, $($path:ident).+ $(= $value:expr)?)* $(,)?) => {
        $crate::machine::on_one_line(&$crate::machine::with_fields!($text $(, $($path).+ $(= $value)?)*))
    };
}
pub(crate) use {fragment, listing, with_fields};

/// Packs a fragment so that it can be put anywhere in a line. [`lines_of`] unpacks it.
pub fn on_one_line(text: &str) -> String {
    let mut lines = lines_of(text);
    let last = lines.pop_if(|line| !line.starts_with(' ')).unwrap_or_default();
    lines.iter().map(|line| format!("{OPEN}{line}{CLOSE}")).chain([last]).collect()
}

/// Without the indentation that they share, and with the lines of their fragments moved above them.
pub fn lines_of(text: &str) -> Vec<String> {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let written = || text.lines().filter(|line| !line.trim().is_empty());
    let shared = written().map(indent).min().unwrap_or(0);
    let mut lines = Vec::new();
    for line in written() {
        let margin = &line[shared..indent(line)];
        let mut own = String::new();
        for piece in line.trim().split(OPEN) {
            let (above, rest) = piece.split_once(CLOSE).unwrap_or(("", piece));
            lines.extend((!above.is_empty()).then(|| format!("{margin}{above}")));
            own += rest;
        }
        lines.extend(assignments(&own).into_iter().map(|line| format!("{margin}{line}")));
    }
    lines
}

/// Tidies what comes of putting a fragment in: `(a, b) = (x, y)` becomes two lines, and `a = a` none.
fn assignments(line: &str) -> Vec<String> {
    let Some((target, value)) = line.split_once(" = ") else {
        return Vec::from_iter((!line.is_empty()).then(|| line.into()));
    };
    match (pair(target), pair(value)) {
        _ if target == value => Vec::new(),
        (Some(targets), Some(values)) => {
            targets.iter().zip(values).flat_map(|(target, value)| assignments(&format!("{target} = {value}"))).collect()
        }
        _ => vec![line.into()],
    }
}

/// The two parts of `(a, b)`.
fn pair(text: &str) -> Option<[&str; 2]> {
    let inside = text.strip_prefix('(')?.strip_suffix(')')?;
    let mut depth = 0_usize;
    let mut comma = None;
    for (at, c) in inside.char_indices() {
        match c {
            '(' => depth += 1,
            ')' => depth = depth.checked_sub(1)?,
            ',' if depth == 0 => comma = Some(at),
            _ => {}
        }
    }
    comma.map(|at| [&inside[..at], inside[at + 1..].trim_start()])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fragments_lines_go_above_the_line_that_uses_its_value() {
        let inner = fragment!("b = 1\nif b then\n  c = 2\n(a, min(b, c))");
        let lines = lines_of(&format!("\n    if x then\n      (a, d) = {inner}\n"));
        assert_eq!(lines, ["if x then", "  b = 1", "  if b then", "    c = 2", "  d = min(b, c)"]);
    }
}
