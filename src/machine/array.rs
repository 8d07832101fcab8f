//! Typed handles to the arrays of shared memory.

use std::marker::PhantomData;

use super::SpanId;

/// Counts up from 0 and is never reused within a run.
pub type ArrayId = usize;

/// What an index or a value stands for, so that a reader sees names and not raw numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// A signed number.
    Number,
    /// A count or a position. A negative value means "none".
    Count,
    Flag,
    /// An enum, by the names of its variants.
    OneOf(&'static [&'static str]),
    /// Something that the layers above know how to name, such as a vertex.
    Named(&'static str),
    /// An index of this array, which stands for what the array holds there.
    Via(ArrayId),
    /// An index of this array, or past its end a node that the program has made up.
    Like(ArrayId),
}

/// The indices `0..len` of an array, or the processors of a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Domain {
    pub len: usize,
    pub kind: Kind,
}

impl From<usize> for Domain {
    fn from(len: usize) -> Self {
        Self { len, kind: Kind::Count }
    }
}

/// A value that fits in one cell.
pub trait Word: Copy + 'static {
    const KIND: Kind;
    fn encode(self) -> i32;
    fn decode(raw: i32) -> Self;
}

impl Word for i32 {
    const KIND: Kind = Kind::Number;
    #[inline]
    fn encode(self) -> i32 {
        self
    }
    #[inline]
    fn decode(raw: i32) -> Self {
        raw
    }
}

impl Word for usize {
    const KIND: Kind = Kind::Count;
    #[inline]
    fn encode(self) -> i32 {
        debug_assert!(Self::decode(self as i32) == self, "{self} does not fit in a cell");
        self as i32
    }
    #[inline]
    fn decode(raw: i32) -> Self {
        raw as usize
    }
}

impl Word for Option<usize> {
    const KIND: Kind = Kind::Count;
    #[inline]
    fn encode(self) -> i32 {
        self.map_or(-1, usize::encode)
    }
    #[inline]
    fn decode(raw: i32) -> Self {
        usize::try_from(raw).ok()
    }
}

impl Word for bool {
    const KIND: Kind = Kind::Flag;
    #[inline]
    fn encode(self) -> i32 {
        self.into()
    }
    #[inline]
    fn decode(raw: i32) -> Self {
        raw != 0
    }
}

/// Declares an enum that fits in a cell, with the name under which each variant is shown.
macro_rules! word_enum {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $label:literal),+ $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($(#[$variant_doc])* $variant),+ }

        impl $name {
            /// The name under which it is shown.
            #[allow(dead_code, reason = "only some listings need it")]
            pub fn label(self) -> &'static str {
                [$($label),+][self as usize]
            }
        }

        impl $crate::machine::Word for $name {
            const KIND: $crate::machine::Kind = $crate::machine::Kind::OneOf(&[$($label),+]);
            #[inline]
            fn encode(self) -> i32 {
                self as i32
            }
            #[inline]
            fn decode(raw: i32) -> Self {
                [$(Self::$variant),+][raw as usize]
            }
        }
    };
}
pub(crate) use word_enum;

/// A handle. It holds no values, so a step's body may capture it.
#[derive(Clone, Copy, Debug)]
pub struct Array<T> {
    pub id: ArrayId,
    pub domain: Domain,
    pub holds: Kind,
    pub(super) word: PhantomData<T>,
}

impl<T> Array<T> {
    pub fn len(&self) -> usize {
        self.domain.len
    }

    /// The same cells, read as values of another type.
    pub fn cast<U>(self) -> Array<U> {
        Array { id: self.id, domain: self.domain, holds: self.holds, word: PhantomData }
    }

    /// Its indices, each standing for what it holds there.
    pub fn named_places(&self) -> Domain {
        Domain { len: self.len(), kind: Kind::Via(self.id) }
    }
}

/// What a run remembers of an array, even after it is freed.
#[derive(Clone, Copy, Debug)]
pub struct ArrayInfo {
    pub name: &'static str,
    /// What a cell says, in one line.
    pub meaning: &'static str,
    pub domain: Domain,
    pub holds: Kind,
    pub owner: SpanId,
    pub is_input: bool,
}
