//! Finds out on the machine whether the graph has what an algorithm needs.

use crate::machine::{Array, Domain, Machine};
use crate::primitives::Probe;
use crate::primitives::compaction::Compaction;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precondition {
    /// The witnesses are two vertices, or two edges, of different components.
    OneComponent,
    NoBridge,
    NoCutVertex,
    EvenDegrees,
    /// The first edge is no loop.
    TwoEnds,
}

#[derive(Clone, Copy)]
pub struct Verdict {
    pub precondition: Precondition,
    /// The first two elements that speak against it.
    pub witness: Array<Option<usize>>,
}

impl Precondition {
    /// The title of the span that checks it.
    pub const fn title(self) -> &'static str {
        match self {
            Self::OneComponent => "Check that it is connected",
            Self::NoBridge => "Check for bridges",
            Self::NoCutVertex => "Check for cut vertices",
            Self::EvenDegrees => "Check the degrees",
            Self::TwoEnds => "Check the first edge",
        }
    }

    /// One component is as it should be, so it takes two to speak against that.
    pub fn witnesses(self) -> usize {
        if self == Self::OneComponent { 2 } else { 1 }
    }

    /// Gives nothing if it is not met. Peeks.
    pub async fn check(self, owner: &Machine, elements: Domain, is_witness: impl Probe<bool>) -> Option<()> {
        let name = "witness: one of the first two that speak against what is needed";
        let witness = owner.array_of(elements.kind, name, 2, None);
        owner.expose(Verdict { precondition: self, witness });
        let m = owner.span(self.title());
        let all = Compaction::new(&m, elements, is_witness);
        m.step("The first two that speak against what is needed report themselves.", elements, move |p| {
            if let Some(place) = all.place().get(p, p.id()).filter(|&place| place < 2) {
                p.write(witness, place, Some(p.id()));
            }
        });
        m.peek(witness, self.witnesses() - 1).await.is_none().then_some(())
    }
}
