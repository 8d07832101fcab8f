//! Where a paper has a line of pseudocode.

use std::fmt;

#[derive(Clone, Copy, PartialEq)]
pub struct Citation {
    /// As the paper names it. Where the paper has only prose, it is that section's subject.
    pub procedure: &'static str,
    pub section: &'static str,
    /// The paper's word and number, such as "step 2(a)". It is empty where the paper gives none.
    pub step: &'static str,
    /// The procedure is in the paper of another algorithm, which has this one as a part.
    pub is_borrowed: bool,
}

impl Citation {
    pub(super) const fn procedure(procedure: &'static str, section: &'static str) -> Self {
        Self { procedure, section, step: "", is_borrowed: false }
    }

    pub(super) const fn borrowed(self) -> Self {
        Self { is_borrowed: true, ..self }
    }

    pub(super) const fn at(self, step: &'static str) -> Self {
        Self { step, ..self }
    }

    /// For the outline's margin: "2(a)".
    pub fn number(self) -> &'static str {
        self.step.split_once(' ').map_or("", |(_, number)| number)
    }

    /// For the row above the procedure's lines: "Sub-phase(j), §3.4".
    pub fn heading(self) -> String {
        Self { step: "", ..self }.to_string()
    }
}

/// A step's number never stands without its procedure, so that it cannot be taken for a machine step's.
impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for part in [self.procedure, self.step].into_iter().filter(|part| !part.is_empty()) {
            write!(f, "{part}, ")?;
        }
        write!(f, "§{}", self.section)
    }
}
