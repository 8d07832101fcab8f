//! Which of its two remaining edges a shunted parent contracts.

use crate::primitives::edge_lists::Weight;

/// Only the lighter is a step of Borůvka's algorithm. The heavier is a flaw.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Preference {
    Lighter,
    Heavier,
}

/// How captions and listings put it.
pub struct Wording {
    pub choosing: &'static str,
    pub replacing: &'static str,
    pub beats: &'static str,
    pub contracted: &'static str,
    pub kept: &'static str,
}

impl Preference {
    #[inline]
    pub fn goes_down(self, down: Weight, up: Weight) -> bool {
        if self == Self::Lighter { down < up } else { down > up }
    }

    /// The weight that is contracted, and the one that stays in the tree.
    #[inline]
    pub fn split(self, down: Weight, up: Weight) -> (Weight, Weight) {
        if self.goes_down(down, up) { (down, up) } else { (up, down) }
    }

    pub fn wording(self) -> Wording {
        match self {
            Self::Lighter => Wording {
                choosing: "Each odd leaf on this side merges with its parent, and finds that one's lighter edge.",
                replacing: "The sibling takes the parent's place, and the heavier of the two edges.",
                beats: "<",
                contracted: "min(down, up)",
                kept: "max(down, up)",
            },
            Self::Heavier => Wording {
                choosing: "Each odd leaf on this side merges with its parent, and finds that one's heavier edge.",
                replacing: "The sibling takes the parent's place, and the lighter of the two edges.",
                beats: ">",
                contracted: "max(down, up)",
                kept: "min(down, up)",
            },
        }
    }
}
