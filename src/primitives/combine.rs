//! Associative operations, each with the way that a listing writes it.

use std::ops::Add;

pub trait Combine<T>: Copy + 'static {
    fn apply(self, a: T, b: T) -> T;
    fn of(self, a: &str, b: &str) -> String;
}

#[derive(Clone, Copy)]
struct WithFragment<F>(F, &'static str);

impl<T, F: Fn(T, T) -> T + Copy + 'static> Combine<T> for WithFragment<F> {
    #[inline(always)]
    fn apply(self, a: T, b: T) -> T {
        self.0(a, b)
    }
    fn of(self, a: &str, b: &str) -> String {
        self.1.replace("{a}", a).replace("{b}", b)
    }
}

/// `fragment` has `{a}` and `{b}` for the operands.
pub fn operation<T>(fragment: &'static str, apply: impl Fn(T, T) -> T + Copy + 'static) -> impl Combine<T> {
    WithFragment(apply, fragment)
}

pub fn sum<T: Add<Output = T> + 'static>() -> impl Combine<T> {
    operation("{a} + {b}", T::add)
}

/// Of pairs, part by part.
pub fn sums() -> impl Combine<(usize, usize)> {
    operation("{a} + {b}", |a: (usize, usize), b| (a.0 + b.0, a.1 + b.1))
}

pub fn min<T: Ord + 'static>() -> impl Combine<T> {
    operation("min({a}, {b})", T::min)
}

pub fn max<T: Ord + 'static>() -> impl Combine<T> {
    operation("max({a}, {b})", T::max)
}

/// Of pairs that are each a least and a greatest value.
pub fn widest() -> impl Combine<(usize, usize)> {
    operation("least_and_greatest({a}, {b})", |a: (usize, usize), b| (a.0.min(b.0), a.1.max(b.1)))
}

pub fn first<T>() -> impl Combine<T> {
    operation("{a}", |first, _| first)
}

/// The first that is not `None`.
pub fn first_found() -> impl Combine<Option<usize>> {
    operation("{a} if {a} != none else {b}", Option::or)
}
