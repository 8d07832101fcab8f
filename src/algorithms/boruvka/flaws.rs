//! Borůvka's algorithm with the test for roots that a CREW PRAM would use.

use super::{Contraction, Status};
use crate::machine::{Flaw, Lane, listing};

pub const PARENTS_PARENT: Flaw = Flaw {
    name: "parents-parent",
    safeguard: "Each component asks the twin of its own arc",
    instead: "each component reads its parent’s parent, and not its twin",
};

impl Contraction {
    /// In place of `break_two_cycles`.
    pub(super) fn read_parents_parent(self, m: &Lane) {
        m.step("Each component reads whether its parent's parent is itself.", self.lists.vertices, move |p| {
            let me = p.id();
            let Some(arc) = p.read(self.lightest, me) else { return };
            let parent = p.read(self.parent, me);
            if p.read(self.parent, parent) == me && me < parent {
                p.write(self.status, me, Status::Root);
                p.write(self.parent, me, me);
            } else {
                let edge = p.read(self.lists.edge, arc);
                p.write(self.mark, edge, true);
            }
        })
        .listed(listing!(
            "
            for v in vertices pardo
              arc = {lightest}[v]
              if arc == none then stop
              other = {parent}[v]
              beyond = {parent}[other]
              if beyond == v and v < other then
                {status}[v] = \"root\"
                {parent}[v] = v
              else
                e = {edge}[arc]
                {mark}[e] = yes",
            self.lightest,
            self.parent,
            self.status,
            self.lists.edge,
            self.mark
        ));
    }
}
