//! What a lesson says differently when one of its algorithm's safeguards is switched off.

use super::code_line::{CodeLine, Narration};
use super::example::Example;
use crate::explanation::{Change, Explanation};
use crate::machine::{Conflict, Flaw};

/// The lesson's own sentences rest on the algorithm's invariants. So they are told only until the first wrong move.
pub struct FlawLesson {
    pub flaw: Flaw,
    /// The smallest graph on which the flaw does harm. It has the flaw's name, and sets it.
    pub example: Example,
    /// The story's first sentence.
    pub intro: &'static str,
    pub revisions: &'static [Revision],
    /// Asked as each line ends: has it just done something that the safeguard rules out?
    pub wrong_move: fn(&Change) -> Option<Explanation>,
    /// Gives nothing for a conflict that the flaw has not caused directly.
    pub clash: fn(&Change, &Conflict) -> Option<Explanation>,
    /// Asked at the end of a run whose answer is wrong.
    pub wrong_result: fn(&Change) -> Option<Explanation>,
    /// What the safeguard would have done. It follows the reason of each of those three.
    pub remedy: &'static str,
}

impl FlawLesson {
    /// The defaults, for `..FlawLesson::PLAIN`.
    pub(super) const PLAIN: Self = Self {
        flaw: Flaw { name: "", safeguard: "", instead: "" },
        example: Example { name: "", title: "", about: "", pictured_at: "", vertices: "", edges: "", settings: &[] },
        intro: "",
        revisions: &[],
        wrong_move: |_| None,
        clash: |_, _| None,
        wrong_result: |_| None,
        remedy: "",
    };

    pub(super) fn revise(&self, code: &mut Vec<CodeLine>) {
        for revision in self.revisions {
            let (Revision::Text(span, _)
            | Revision::Tell(span, _)
            | Revision::Reason(span, _)
            | Revision::Remove(span)
            | Revision::AddAfter(span, _)) = *revision;
            let Some(at) = code.iter().rposition(|line| line.span == span) else { continue };
            match *revision {
                Revision::Text(_, text) => code[at].text = text,
                Revision::Tell(_, tell) => code[at].narration = code[at].narration.map(|it| Narration { tell, ..it }),
                Revision::Reason(..) => {}
                Revision::Remove(_) => _ = code.remove(at),
                Revision::AddAfter(_, line) => code.insert(at + 1, line),
            }
        }
    }

    /// What takes the place of the reason that this line gives.
    pub fn reason_for(&self, line: &CodeLine) -> Option<&'static str> {
        self.revisions.iter().find_map(|revision| match *revision {
            Revision::Reason(span, reason) if span == line.span => Some(reason),
            _ => None,
        })
    }
}

/// A change to the last line of pseudocode that has this span.
#[derive(Clone, Copy)]
pub enum Revision {
    Text(&'static str, &'static str),
    Tell(&'static str, fn(&Change) -> Option<Explanation>),
    /// The explanation still says what happened, but its "Why" no longer holds.
    Reason(&'static str, &'static str),
    Remove(&'static str),
    AddAfter(&'static str, CodeLine),
}
