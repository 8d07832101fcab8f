//! What a program asks of the machine. Operations are values, so a trace can keep them and run them again.

use std::any::Any;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;

use super::access_log::BatchLog;
use super::listing::lines_of;
use super::processor::{Processor, RandomSeed};
use super::{ArrayId, Cell, Domain, Listing, SpanId};

/// The operations that have been planned and not yet carried out.
pub(super) type Queue = Rc<RefCell<VecDeque<Op>>>;

pub enum Op {
    Load {
        array: ArrayId,
        values: Rc<[i32]>,
    },
    Alloc {
        array: ArrayId,
        len: usize,
        fill: i32,
    },
    Free {
        array: ArrayId,
    },
    Step(Step),
    Peek(Cell),
    /// Names the array with a non-zero cell for each edge of the answer.
    Result {
        array: ArrayId,
    },
    /// Shows observers a struct of handles, for as long as the span lasts.
    Expose {
        span: SpanId,
        handles: Rc<dyn Any>,
    },
    /// The span has ended, and its arrays are about to be freed.
    Close {
        span: SpanId,
    },
}

/// One tick of the machine: a part for each lane that is active in it.
#[derive(Default)]
pub struct Step {
    pub parts: Vec<Part>,
}

pub struct Part {
    /// What the processors do, in a sentence.
    pub caption: &'static str,
    pub span: SpanId,
    pub processors: Domain,
    pub(super) listing: Option<Listing>,
    /// The id that its first processor acts under, if they take turns with more elements.
    pub first_id: usize,
    pub needs_priority: bool,
    pub(super) body: Rc<dyn Body>,
}

impl Part {
    /// The lines of its listing, if it has one.
    pub fn listing(&self) -> Option<Vec<String>> {
        self.listing.as_ref().map(|listing| lines_of(&listing()))
    }
}

impl Step {
    pub fn processors(&self) -> usize {
        self.parts.iter().map(|part| part.processors.len).sum()
    }

    /// Which part a processor works for, and its id within that part.
    pub fn locate(&self, mut processor: usize) -> Option<(usize, usize)> {
        for (nth, part) in self.parts.iter().enumerate() {
            if processor < part.processors.len {
                return Some((nth, processor));
            }
            processor -= part.processors.len;
        }
        None
    }
}

/// Holds the loop over processors, so that the body is inlined in it and dispatched once for each batch.
pub(super) trait Body {
    fn run(&self, ids: Range<usize>, arrays: &[Rc<[i32]>], batch: &mut BatchLog, random_seed: &RandomSeed);
}

impl<F: Fn(&mut Processor)> Body for F {
    fn run(&self, ids: Range<usize>, arrays: &[Rc<[i32]>], batch: &mut BatchLog, random_seed: &RandomSeed) {
        Processor::run_all(ids, arrays, batch, *random_seed, self);
    }
}
