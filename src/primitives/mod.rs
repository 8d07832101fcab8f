//! The EREW routines that the algorithms are built from. One that takes a `Lane` never peeks, and can run in a lane.
//!
//! A closure handed to a primitive runs on the machine, as part of one of its steps. It must touch only cells
//! that belong to the element it is asked about, or the step is no longer exclusive.

pub mod anderson_miller;
pub mod broadcast;
pub mod compaction;
pub mod contraction;
pub mod edge_lists;
pub mod edge_plugging;
pub mod euler_tour;
pub mod list_ranking;
pub mod lists;
pub mod look_up;
pub mod pointer_jumping;
pub mod prefix_sums;
pub mod range_minima;
pub mod selection;
pub mod sort;
pub mod subgraph;
#[cfg(test)]
mod tests;

use crate::machine::{Array, ArrayId, Domain, Processor, Word};

/// For each element, the one after it. No two elements may share a successor.
pub type Links = Array<Option<usize>>;

/// Something that a processor works out about one element.
pub trait Probe<T>: Fn(&mut Processor, usize) -> T + Copy + 'static {}
impl<T, F: Fn(&mut Processor, usize) -> T + Copy + 'static> Probe<T> for F {}

/// An associative operation.
pub trait Combine<T>: Fn(T, T) -> T + Copy + 'static {}
impl<T, F: Fn(T, T) -> T + Copy + 'static> Combine<T> for F {}

/// An array, or a pair of them over the same elements that is read and written as one.
pub trait Column: Copy + 'static {
    type Value: Copy;
    /// The elements, and the array that pictures show.
    fn lead(self) -> (Domain, ArrayId);
    fn get(self, p: &mut Processor, element: usize) -> Self::Value;
    fn set(self, p: &mut Processor, element: usize, value: Self::Value);
}

impl<T: Word> Column for Array<T> {
    type Value = T;
    fn lead(self) -> (Domain, ArrayId) {
        (self.domain, self.id)
    }
    #[inline]
    fn get(self, p: &mut Processor, element: usize) -> T {
        p.read(self, element)
    }
    #[inline]
    fn set(self, p: &mut Processor, element: usize, value: T) {
        p.write(self, element, value);
    }
}

impl<A: Column, B: Column> Column for (A, B) {
    type Value = (A::Value, B::Value);
    fn lead(self) -> (Domain, ArrayId) {
        self.0.lead()
    }
    #[inline(always)]
    fn get(self, p: &mut Processor, element: usize) -> Self::Value {
        (self.0.get(p, element), self.1.get(p, element))
    }
    #[inline]
    fn set(self, p: &mut Processor, element: usize, (a, b): Self::Value) {
        self.0.set(p, element, a);
        self.1.set(p, element, b);
    }
}
