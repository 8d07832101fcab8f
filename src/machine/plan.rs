//! What a program is written against.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;
use std::task::Poll;

use super::array_pool::{ArrayPool, Shape};
use super::op::{Body, Part, Queue, Step};
use super::{
    Array, ArrayId, ArrayInfo, Cell, Domain, Flaw, Kind, Listing, Model, Op, Outline, Processor, Span, SpanId, Word,
    listing,
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum StepMode {
    InTurns,
    Together,
    ByPriority,
}

/// What passes between a program and its run, besides operations.
#[derive(Default)]
pub(super) struct PlannerState {
    /// Spans and arrays that the run has not collected yet.
    pub fresh: Outline,
    spans: usize,
    arrays: usize,
    pub planned_steps: usize,
    pub peeked: Option<i32>,
    pub model: Option<Model>,
}

/// The step that has just been planned. It is several, if its processors take turns.
pub struct PlannedStep<'a> {
    queue: &'a Queue,
    turns: usize,
}

impl PlannedStep<'_> {
    /// Gives the step its listing, which [`listing!`] makes.
    pub fn listed(self, text: impl Fn() -> String + 'static) {
        let listing: Listing = Rc::new(text);
        for op in self.queue.borrow_mut().iter_mut().rev().take(self.turns) {
            if let Op::Step(step) = op {
                step.parts[0].listing = Some(listing.clone());
            }
        }
    }
}

/// A span of a program that never waits for the machine, and so can run beside others.
///
/// The span ends when this is dropped, and the arrays allocated through it are freed.
pub struct Lane {
    planner: Rc<RefCell<PlannerState>>,
    queue: Queue,
    span: SpanId,
    owned: RefCell<Vec<ArrayId>>,
    pool: Option<Rc<RefCell<ArrayPool>>>,
    most_processors: usize,
    flaw: Option<Flaw>,
}

impl Lane {
    fn open(planner: Rc<RefCell<PlannerState>>, queue: Queue, span: Span) -> Self {
        let id = {
            let mut planner = planner.borrow_mut();
            planner.fresh.spans.push(span);
            planner.spans += 1;
            planner.spans - 1
        };
        Self {
            planner,
            queue,
            span: id,
            owned: RefCell::default(),
            pool: None,
            most_processors: usize::MAX,
            flaw: None,
        }
    }

    fn child(&self, queue: Queue, title: &'static str, number: Option<usize>) -> Self {
        let mut child = Self::open(self.planner.clone(), queue, Span::new(Some(self.span), title, number));
        (child.pool, child.most_processors) = (self.pool.clone(), self.most_processors);
        child.flaw = self.flaw;
        child
    }

    /// Allocations are charged one after another, even in lanes that run side by side. So this span allocates, before
    /// its tracks start, each array that the spans inside it ask for. They use it again, and fill it with a step.
    pub fn recycling(mut self) -> Self {
        self.pool = Some(Rc::new(RefCell::new(ArrayPool::new(self.span, self.queue.clone()))));
        self
    }

    fn outer_pool(&self) -> Option<&RefCell<ArrayPool>> {
        self.pool.as_deref().filter(|pool| pool.borrow().owner != self.span)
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
    ) -> PlannedStep<'_> {
        self.plan(caption, processors.into(), Rc::new(body), StepMode::InTurns)
    }

    /// A step in which one processor's write would spoil another's read, were they to take turns.
    pub fn lockstep(
        &self,
        caption: &'static str,
        processors: Domain,
        body: impl Fn(&mut Processor) + Copy + 'static,
    ) -> PlannedStep<'_> {
        self.plan(caption, processors, Rc::new(body), StepMode::Together)
    }

    /// For a body that is a user's program text, and so cannot be `Copy`. It must own nothing of the host's input.
    pub fn interpreted_step(&self, caption: &'static str, processors: Domain, body: impl Fn(&mut Processor) + 'static) {
        self.plan(caption, processors, Rc::new(body), StepMode::Together);
    }

    pub fn planned_steps(&self) -> usize {
        self.planner.borrow().planned_steps
    }

    /// See [`Machine::on_at_most`].
    pub fn most_processors(&self) -> usize {
        self.most_processors
    }

    /// Whether the program is to leave out the safeguard that this flaw lacks.
    pub fn has_flaw(&self, flaw: Flaw) -> bool {
        self.flaw == Some(flaw)
    }

    pub fn model(&self) -> Model {
        self.planner.borrow().model.unwrap_or(Model::Erew)
    }

    /// A step that is right only if the lowest id wins each contested write.
    pub fn priority_step(
        &self,
        caption: &'static str,
        processors: Domain,
        body: impl Fn(&mut Processor) + Copy + 'static,
    ) -> PlannedStep<'_> {
        self.plan(caption, processors, Rc::new(body), StepMode::ByPriority)
    }

    fn plan(&self, caption: &'static str, all: Domain, body: Rc<dyn Body>, mode: StepMode) -> PlannedStep<'_> {
        let most = if mode == StepMode::InTurns { self.most_processors } else { usize::MAX };
        for first_id in (0..all.len).step_by(most) {
            let processors = if all.len <= most { all } else { most.min(all.len - first_id).into() };
            let needs_priority = mode == StepMode::ByPriority;
            self.push_step(vec![Part {
                caption,
                span: self.span,
                processors,
                first_id,
                needs_priority,
                body: body.clone(),
                listing: None,
            }]);
        }
        PlannedStep { queue: &self.queue, turns: all.len.div_ceil(most) }
    }

    fn push_step(&self, parts: Vec<Part>) {
        self.planner.borrow_mut().planned_steps += 1;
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
        let domain = domain.into();
        Array { id: self.obtain((name, holds, domain), Some(fill.encode())), domain, holds, word: PhantomData }
    }

    /// An array whose cells are all written before they are read. Until then they show as empty.
    pub fn unset_array<T>(&self, holds: Kind, name: &'static str, domain: impl Into<Domain>) -> Array<T> {
        let domain = domain.into();
        Array { id: self.obtain((name, holds, domain), None), domain, holds, word: PhantomData }
    }

    /// The same, of indices.
    pub fn blank_array(&self, holds: Kind, name: &'static str, domain: impl Into<Domain>) -> Array<usize> {
        self.unset_array(holds, name, domain)
    }

    /// An array with the same indices and kind of value as another.
    pub fn array_like<T: Word>(&self, other: Array<T>, name: &'static str, fill: T) -> Array<T> {
        self.array_of(other.holds, name, other.domain, fill)
    }

    /// Lets results find the array with [`Outline::keyed`]. A key stays as it is when the name on screen is reworded.
    pub fn key<T>(&self, key: &'static str, array: Array<T>) {
        self.planner.borrow_mut().fresh.keys.push((key, array.id));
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
        self.planner.borrow_mut().planned_steps -= track.steps();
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
                let caption = "Every lane waits for the clock.";
                let body = Rc::new(|_: &mut Processor| {});
                parts.push(Part {
                    caption,
                    span: self.span,
                    processors: 0.into(),
                    first_id: 0,
                    body,
                    needs_priority: false,
                    listing: None,
                });
            }
            self.push_step(parts);
        }
    }

    fn obtain(&self, shape @ (_, holds, domain): Shape, fill: Option<i32>) -> ArrayId {
        let allocate = |owner, queue: &Queue| {
            let array = self.declare(shape, owner, false);
            queue.borrow_mut().push_back(Op::Alloc {
                array,
                len: domain.len,
                fill: fill.unwrap_or(None::<usize>.encode()),
            });
            array
        };
        let id = match self.outer_pool().map(RefCell::borrow_mut) {
            None => allocate(self.span, &self.queue),
            Some(mut pool) => pool.lend(shape).unwrap_or_else(|| {
                let array = allocate(pool.owner, &pool.queue);
                pool.add_lent(array, shape);
                array
            }),
        };
        if let Some(fill) = fill.filter(|_| self.outer_pool().is_some()) {
            let array = Array { id, domain, holds, word: PhantomData };
            self.step("Each processor resets one cell of a working array.", domain, move |p| {
                p.write(array, p.id(), fill)
            })
            .listed(listing!(
                "
                for i in cells pardo
                  {array}[i] = starting_value()"
            ));
        }
        self.owned.borrow_mut().push(id);
        id
    }

    fn declare(&self, (name, holds, domain): Shape, owner: SpanId, is_input: bool) -> ArrayId {
        let (name, meaning) = name.split_once(": ").unwrap_or((name, ""));
        let mut planner = self.planner.borrow_mut();
        planner.fresh.arrays.push(ArrayInfo { name, meaning, domain, holds, owner, is_input });
        planner.arrays += 1;
        planner.arrays - 1
    }

    fn push(&self, op: Op) {
        self.queue.borrow_mut().push_back(op);
    }
}

impl Drop for Lane {
    fn drop(&mut self) {
        self.push(Op::Close { span: self.span });
        let mut owned = self.owned.take();
        if let Some(pool) = self.outer_pool() {
            return pool.borrow_mut().take_back(&owned);
        }
        self.pool.iter().for_each(|pool| owned.extend(pool.borrow().arrays()));
        // The outermost span's arrays hold the answer.
        if self.span != 0 {
            for array in owned {
                self.push(Op::Free { array });
            }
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
    pub(super) fn new(planner: Rc<RefCell<PlannerState>>, queue: Queue) -> Self {
        Self(Lane::open(planner, queue, Span::new(None, "", None)))
    }

    pub fn span(&self, title: &'static str) -> Self {
        Self(self.0.span(title))
    }

    pub fn nth_span(&self, title: &'static str, number: usize) -> Self {
        Self(self.0.nth_span(title, number))
    }

    /// Within this span, a step for more elements becomes several, in which so many processors take them in turns.
    pub fn on_at_most(mut self, processors: usize) -> Self {
        self.0.most_processors = processors.max(1);
        self
    }

    /// Chooses the flawed variant of the program, in this span and all inside it. Observers can find the flaw.
    pub fn with_flaw(mut self, flaw: Option<Flaw>) -> Self {
        self.0.flaw = flaw;
        flaw.into_iter().for_each(|flaw| self.expose(flaw));
        self
    }

    /// Puts input in memory for free, which is fair only before the first step.
    pub fn load<T: Word>(&self, holds: Kind, name: &'static str, index: Kind, values: &[T]) -> Array<T> {
        assert_eq!(self.planner.borrow().planned_steps, 0, "`{name}` is loaded after the first step");
        let domain = Domain { len: values.len(), kind: index };
        let array =
            Array { id: self.declare((name, holds, domain), self.span, true), domain, holds, word: PhantomData };
        self.push(Op::Load { array: array.id, values: values.iter().map(|value| value.encode()).collect() });
        array
    }

    /// Waits for the planned steps and reads one cell, at the price of a broadcast.
    pub async fn peek<T: Word>(&self, array: Array<T>, index: usize) -> T {
        self.push(Op::Peek(Cell { array: array.id, index }));
        T::decode(poll_fn(|_| self.planner.borrow_mut().peeked.take().map_or(Poll::Pending, Poll::Ready)).await)
    }

    /// Waits for the planned steps, and learns nothing.
    pub async fn settle(&self) {
        poll_fn(|_| if self.queue.borrow().is_empty() { Poll::Ready(()) } else { Poll::Pending }).await
    }

    /// Declares the answer: a flag for each edge.
    pub fn result(&self, flags: Array<bool>) {
        self.push(Op::Result { array: flags.id });
    }
}
