//! What a program is written against.
//!
//! Planning runs once for a step, and is called from everywhere, so it is kept out of line.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;
use std::task::Poll;

use super::op::{Part, Step};
use super::{Array, ArrayId, ArrayInfo, Cell, Domain, Kind, Op, Outline, Processor, Span, SpanId, Word};

type Queue = Rc<RefCell<VecDeque<Op>>>;

/// What passes between a program and its run, besides operations.
#[derive(Default)]
pub(super) struct Desk {
    /// Spans and arrays that the run has not collected yet.
    pub fresh: Outline,
    spans: usize,
    arrays: usize,
    pub planned_steps: usize,
    pub peeked: Option<i32>,
}

/// A span of a program that never waits for the machine, and so can run beside others.
///
/// The span ends when this is dropped, and the arrays allocated through it are freed.
pub struct Lane {
    desk: Rc<RefCell<Desk>>,
    queue: Queue,
    span: SpanId,
    owned: RefCell<Vec<ArrayId>>,
}

impl Lane {
    fn open(desk: Rc<RefCell<Desk>>, queue: Queue, span: Span) -> Self {
        let id = {
            let mut desk = desk.borrow_mut();
            desk.fresh.spans.push(span);
            desk.spans += 1;
            desk.spans - 1
        };
        Self { desk, queue, span: id, owned: RefCell::default() }
    }

    #[inline(never)]
    fn child(&self, queue: Queue, title: &'static str, number: Option<usize>) -> Self {
        let span = Span { parent: Some(self.span), title, number, steps: 0..0, exposed: Vec::new() };
        Self::open(self.desk.clone(), queue, span)
    }

    pub fn span(&self, title: &'static str) -> Self {
        self.child(self.queue.clone(), title, None)
    }

    pub fn nth_span(&self, title: &'static str, number: usize) -> Self {
        self.child(self.queue.clone(), title, Some(number))
    }

    /// Runs `body` on every processor at once. `Copy + 'static` keeps the host's data out of it.
    pub fn step(
        &self,
        caption: &'static str,
        processors: impl Into<Domain>,
        body: impl Fn(&mut Processor) + Copy + 'static,
    ) {
        self.plan(Part {
            caption,
            span: self.span,
            processors: processors.into(),
            body: Box::new(body),
            needs_priority: false,
        });
    }

    /// A step that is right only if the lowest id wins each contested write.
    pub fn priority_step(
        &self,
        caption: &'static str,
        processors: Domain,
        body: impl Fn(&mut Processor) + Copy + 'static,
    ) {
        self.plan(Part { caption, span: self.span, processors, body: Box::new(body), needs_priority: true });
    }

    #[inline(never)]
    fn plan(&self, part: Part) {
        if part.processors.len > 0 {
            self.push_step(vec![part]);
        }
    }

    fn push_step(&self, parts: Vec<Part>) {
        self.desk.borrow_mut().planned_steps += 1;
        self.push(Op::Step(Step { parts }));
    }

    /// In a track: lets the other lanes take a step.
    pub fn pause(&self) {
        self.push_step(Vec::new());
    }

    /// Here and below, `name` goes on with what a cell means: "parent: the vertex that it has hooked to".
    pub fn array<T: Word>(&self, name: &'static str, domain: impl Into<Domain>, fill: T) -> Array<T> {
        self.array_of(T::KIND, name, domain, fill)
    }

    /// An array whose values stand for things of this kind.
    pub fn array_of<T: Word>(&self, holds: Kind, name: &'static str, domain: impl Into<Domain>, fill: T) -> Array<T> {
        let array = self.declare(holds, name, domain.into(), false);
        self.push(Op::Alloc { array: array.id, len: array.len(), fill: fill.encode() });
        self.owned.borrow_mut().push(array.id);
        array
    }

    /// An array of indices that are all written before they are read. Until then they show as empty.
    pub fn blank_array(&self, holds: Kind, name: &'static str, domain: impl Into<Domain>) -> Array<usize> {
        let Array { id, domain, holds, .. } = self.array_of(holds, name, domain, None);
        Array { id, domain, holds, word: PhantomData }
    }

    /// An array with the same indices and kind of value as another.
    pub fn array_like<T: Word>(&self, other: Array<T>, name: &'static str, fill: T) -> Array<T> {
        self.array_of(other.holds, name, other.domain, fill)
    }

    /// Lets observers find these handles with [`super::View::find`]. Nothing flows back from them.
    pub fn expose(&self, handles: impl Copy + 'static) {
        self.push(Op::Expose { span: self.span, handles: Rc::new(handles) });
    }

    /// Plans a program in a span of its own, to be run by [`Lane::side_by_side`].
    pub fn track(&self, title: &'static str, number: Option<usize>, program: impl FnOnce(&Lane)) -> Track {
        let queue = Queue::default();
        program(&self.child(queue.clone(), title, number));
        let track = Track { ops: queue.take() };
        self.desk.borrow_mut().planned_steps -= track.steps();
        track
    }

    /// Zips the tracks' steps into common machine steps, in which they are checked against each other.
    pub fn side_by_side(&self, tracks: impl IntoIterator<Item = Track>) {
        let mut tracks: Vec<Track> = tracks.into_iter().collect();
        loop {
            let mut common: Option<Step> = None;
            for track in &mut tracks {
                while let Some(op) = track.ops.pop_front() {
                    if let Op::Step(step) = op {
                        common.get_or_insert_default().parts.extend(step.parts);
                        break;
                    }
                    self.push(op);
                }
            }
            let Some(Step { mut parts }) = common else { return };
            if parts.is_empty() {
                let (caption, body) = ("Every lane waits for the clock.", Box::new(|_: &mut Processor| {}));
                parts.push(Part { caption, span: self.span, processors: 0.into(), body, needs_priority: false });
            }
            self.push_step(parts);
        }
    }

    #[inline(never)]
    fn declare<T>(&self, holds: Kind, name: &'static str, domain: Domain, is_input: bool) -> Array<T> {
        let (name, meaning) = name.split_once(": ").unwrap_or((name, ""));
        let mut desk = self.desk.borrow_mut();
        desk.fresh.arrays.push(ArrayInfo { name, meaning, domain, holds, owner: self.span, is_input });
        desk.arrays += 1;
        Array { id: desk.arrays - 1, domain, holds, word: PhantomData }
    }

    #[inline(never)]
    fn push(&self, op: Op) {
        self.queue.borrow_mut().push_back(op);
    }
}

impl Drop for Lane {
    #[inline(never)]
    fn drop(&mut self) {
        self.push(Op::Close { span: self.span });
        // The outermost span's arrays hold the answer.
        if self.span != 0 {
            self.owned.take().into_iter().for_each(|array| self.push(Op::Free { array }));
        }
    }
}

/// A lane's operations, planned but not yet handed to the machine.
#[derive(Default)]
#[must_use]
pub struct Track {
    ops: VecDeque<Op>,
}

impl Track {
    pub fn steps(&self) -> usize {
        self.ops.iter().filter(|op| matches!(op, Op::Step(_))).count()
    }

    /// Waits until so many steps have passed, and goes on with `next`.
    pub fn then_at(mut self, step: usize, next: Self) -> Self {
        let wait = step.checked_sub(self.steps()).expect("a track overruns its place in the schedule");
        self.ops.extend(std::iter::repeat_with(|| Op::Step(Step::default())).take(wait).chain(next.ops));
        self
    }
}

/// A span of the main program: a [`Lane`] that may also load input and peek.
pub struct Machine(Lane);

impl Deref for Machine {
    type Target = Lane;

    fn deref(&self) -> &Lane {
        &self.0
    }
}

impl Machine {
    pub(super) fn new(desk: Rc<RefCell<Desk>>, queue: Queue) -> Self {
        let whole_run = Span { parent: None, title: "", number: None, steps: 0..0, exposed: Vec::new() };
        Self(Lane::open(desk, queue, whole_run))
    }

    pub fn span(&self, title: &'static str) -> Self {
        Self(self.0.span(title))
    }

    pub fn nth_span(&self, title: &'static str, number: usize) -> Self {
        Self(self.0.nth_span(title, number))
    }

    /// Puts input in memory for free, which is fair only before the first step.
    pub fn load<T: Word>(&self, holds: Kind, name: &'static str, index: Kind, values: &[T]) -> Array<T> {
        assert_eq!(self.desk.borrow().planned_steps, 0, "`{name}` is loaded after the first step");
        let array = self.declare(holds, name, Domain { len: values.len(), kind: index }, true);
        self.push(Op::Load { array: array.id, values: values.iter().map(|value| value.encode()).collect() });
        array
    }

    /// Waits for the planned steps and reads one cell, at the price of a broadcast.
    pub async fn peek<T: Word>(&self, array: Array<T>, index: usize) -> T {
        self.push(Op::Peek(Cell { array: array.id, index }));
        T::decode(poll_fn(|_| self.desk.borrow_mut().peeked.take().map_or(Poll::Pending, Poll::Ready)).await)
    }

    /// Declares the answer: a flag for each edge.
    pub fn result(&self, flags: Array<bool>) {
        self.push(Op::Result { array: flags.id });
    }
}
