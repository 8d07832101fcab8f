//! What the observer, the pictures and the sentences all read from memory.

use crate::algorithms::pettie_ramachandran::boruvka_a::{Choices, Life};
use crate::algorithms::pettie_ramachandran::boruvka_b::{Active, Growing};
use crate::algorithms::pettie_ramachandran::find_k_min::Kept;
use crate::machine::View;

/// The vertices that this Borůvka-A step has killed in this way.
pub fn deaths(view: &View, cause: Life) -> Vec<usize> {
    let Some(Choices { before, life, .. }) = view.find() else { return Vec::new() };
    let (was, is) = (view.all(before.life), view.all(life));
    (0..is.len()).filter(|&v| was[v] == Life::Live && is[v] == cause).collect()
}

/// An arc of each list that is too long for this Borůvka-B step, with the list's length.
pub fn sitting_out(view: &View) -> Vec<(usize, usize)> {
    let Some((Growing { ring, .. }, Active { name, .. })) = view.find().zip(view.find()) else { return Vec::new() };
    let (mut ring, name) = (view.all(ring), view.all(name));
    let walk = |start: usize| (start, std::iter::successors(Some(start), |&arc| ring[arc].take()).count() - 1);
    (0..name.len()).filter(|&arc| name[arc].is_none()).map(walk).filter(|&(_, length)| length > 0).collect()
}

/// The input's edges that this span has discarded.
pub fn discarded(view: &View) -> Vec<usize> {
    let Some(Kept(kept)) = view.own() else { return Vec::new() };
    view.holding(kept, false).into_iter().filter_map(|edge| view.origin(kept.domain, edge)).collect()
}
