//! Growth control with either of its halves missing: enough edges, or rest before they run out.

use super::{Growth, State};
use crate::machine::{Array, Flaw, Lane, listing};

pub const SHORT_LISTS: Flaw = Flaw {
    name: "short-lists",
    safeguard: "A B-list starts with B edges",
    instead: "B-lists are cut to half their length",
};

pub const NO_REST: Flaw =
    Flaw { name: "no-rest", safeguard: "A promoted component rests", instead: "a promoted component goes on hooking" };

pub const WAKE: &str = "Wake";

/// One edge fewer would do no harm: B − 1 neighbours and the component itself make B members.
pub fn too_short(b: usize) -> usize {
    b / 2
}

impl Growth {
    /// A list of more than `longest` nodes is too long for the steps that follow, so its component still rests.
    pub(super) fn wake_promoted(self, m: &Lane, length: Array<Option<usize>>, longest: usize) {
        let Self { state, counter, .. } = self;
        m.step(
            "Each root that was just promoted by its counter starts to count afresh.",
            self.lists.vertices,
            move |p| {
                if p.read(length, p.id()).is_some_and(|size| size <= longest)
                    && p.read(state, p.id()) == State::Promoted
                {
                    p.write(state, p.id(), State::Active);
                    p.write(counter, p.id(), 1);
                }
            },
        )
        .listed(listing!(
            "
            for v in vertices pardo
              size = {length}[v]
              if size == none or size > {longest} then stop
              if {state}[v] == \"promoted\" then
                {state}[v] = \"active\"
                {counter}[v] = 1"
        ));
    }
}
