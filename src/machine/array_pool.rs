//! The arrays that a recycling lane lends to the spans inside it.

use super::op::Queue;
use super::{ArrayId, Domain, Kind, SpanId};

/// An array can stand in for another that has the same name, kind of value and indices.
pub type Shape = (&'static str, Kind, Domain);

pub struct ArrayPool {
    pub owner: SpanId,
    /// Where the allocations go: ahead of any track that is being planned.
    pub queue: Queue,
    /// Each with whether it is lent out.
    arrays: Vec<(ArrayId, Shape, bool)>,
}

impl ArrayPool {
    pub fn new(owner: SpanId, queue: Queue) -> Self {
        Self { owner, queue, arrays: Vec::new() }
    }

    pub fn lend(&mut self, shape: Shape) -> Option<ArrayId> {
        let (array, _, is_lent) = self.arrays.iter_mut().find(|(_, other, is_lent)| !is_lent && *other == shape)?;
        *is_lent = true;
        Some(*array)
    }

    pub fn add_lent(&mut self, array: ArrayId, shape: Shape) {
        self.arrays.push((array, shape, true));
    }

    pub fn take_back(&mut self, returned: &[ArrayId]) {
        self.arrays.iter_mut().for_each(|(array, _, is_lent)| *is_lent &= !returned.contains(array));
    }

    pub fn arrays(&self) -> impl Iterator<Item = ArrayId> + '_ {
        self.arrays.iter().map(|&(array, ..)| array)
    }
}
