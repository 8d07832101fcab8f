//! What a caller hands to a primitive, to be run on the machine as part of one of its steps.
//!
//! It must touch only cells that belong to the element it is asked about, or the step is no longer exclusive. Each
//! brings its own fragment of the step's listing.

use crate::machine::{Array, ArrayId, Domain, Processor, Word, fragment};

/// Something that a processor works out about one element. An array is the simplest: it gives the element's cell.
pub trait Probe<T>: Copy + 'static {
    fn get(self, p: &mut Processor, element: usize) -> T;
    /// Its fragment, for the element that has this name in the listing.
    fn at(self, element: &str) -> String;
}

/// Something that a processor does with an element and a value. An array stores the value in the element's cell.
pub trait Action<V, T = ()>: Copy + 'static {
    fn perform(self, p: &mut Processor, element: usize, value: V) -> T;
    fn on(self, element: &str, value: &str) -> String;
}

/// A part of a step's body that brings no fragment, since the step has no listing or writes that part itself.
pub trait ElementFn<T>: Fn(&mut Processor, usize) -> T + Copy + 'static {}
impl<T, F: Fn(&mut Processor, usize) -> T + Copy + 'static> ElementFn<T> for F {}

#[derive(Clone, Copy)]
struct WithFragment<Body, Fragment>(Body, Fragment);

pub fn probe<T>(body: impl ElementFn<T>, fragment: impl Fn(&str) -> String + Copy + 'static) -> impl Probe<T> {
    WithFragment(body, fragment)
}

pub fn action<V, T>(
    body: impl Fn(&mut Processor, usize, V) -> T + Copy + 'static,
    fragment: impl Fn(&str, &str) -> String + Copy + 'static,
) -> impl Action<V, T> {
    WithFragment(body, fragment)
}

/// The element's own number.
pub fn itself() -> impl Probe<usize> {
    probe(|_, element| element, |element| element.into())
}

pub fn not(flag: impl Probe<bool>) -> impl Probe<bool> {
    probe(move |p, element| !flag.get(p, element), move |element| format!("not {}", flag.at(element)))
}

/// `array[pointer[element]]`.
pub fn through<T: Word>(pointer: Array<usize>, array: Array<T>) -> impl Probe<T> {
    probe(move |p, element| p.follow(pointer, element, array), move |it| fragment!("{array}[{pointer}[{it}]]"))
}

pub fn differ<T: Word + PartialEq>(a: Array<T>, b: Array<T>) -> impl Probe<bool> {
    probe(move |p, element| p.read(a, element) != p.read(b, element), move |it| fragment!("{a}[{it}] != {b}[{it}]"))
}

pub fn is_some(array: Array<Option<usize>>) -> impl Probe<bool> {
    probe(move |p, element| p.read(array, element).is_some(), move |it| fragment!("{array}[{it}] != none"))
}

impl<T, Body, Fragment> Probe<T> for WithFragment<Body, Fragment>
where
    Body: ElementFn<T>,
    Fragment: Fn(&str) -> String + Copy + 'static,
{
    #[inline(always)]
    fn get(self, p: &mut Processor, element: usize) -> T {
        self.0(p, element)
    }
    fn at(self, element: &str) -> String {
        self.1(element)
    }
}

impl<V, T, Body, Fragment> Action<V, T> for WithFragment<Body, Fragment>
where
    Body: Fn(&mut Processor, usize, V) -> T + Copy + 'static,
    Fragment: Fn(&str, &str) -> String + Copy + 'static,
{
    #[inline(always)]
    fn perform(self, p: &mut Processor, element: usize, value: V) -> T {
        self.0(p, element, value)
    }
    fn on(self, element: &str, value: &str) -> String {
        self.1(element, value)
    }
}

impl<T: Word> Probe<T> for Array<T> {
    #[inline(always)]
    fn get(self, p: &mut Processor, element: usize) -> T {
        p.read(self, element)
    }
    fn at(self, element: &str) -> String {
        format!("{self}[{element}]")
    }
}

impl<T: Word> Action<T> for Array<T> {
    #[inline]
    fn perform(self, p: &mut Processor, element: usize, value: T) {
        p.write(self, element, value);
    }
    fn on(self, element: &str, value: &str) -> String {
        format!("{self}[{element}] = {value}")
    }
}

impl<S, T, A: Probe<S>, B: Probe<T>> Probe<(S, T)> for (A, B) {
    #[inline(always)]
    fn get(self, p: &mut Processor, element: usize) -> (S, T) {
        (self.0.get(p, element), self.1.get(p, element))
    }
    fn at(self, element: &str) -> String {
        format!("({}, {})", self.0.at(element), self.1.at(element))
    }
}

/// For a primitive that can do something more for each element, where nothing more is wanted.
impl Probe<()> for () {
    fn get(self, _: &mut Processor, _: usize) {}
    fn at(self, _: &str) -> String {
        String::new()
    }
}

/// An array, or a pair of them over the same elements that is read and written as one.
pub trait Column: Probe<Self::Value> {
    type Value: Copy;
    /// The elements, and the array that pictures show.
    fn lead(self) -> (Domain, ArrayId);
    fn set(self, p: &mut Processor, element: usize, value: Self::Value);
}

impl<T: Word> Column for Array<T> {
    type Value = T;
    fn lead(self) -> (Domain, ArrayId) {
        (self.domain, self.id)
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
    #[inline]
    fn set(self, p: &mut Processor, element: usize, (a, b): Self::Value) {
        self.0.set(p, element, a);
        self.1.set(p, element, b);
    }
}
