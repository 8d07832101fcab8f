//! Running a program of the user's own on the checked machine.

use std::cell::RefCell;
use std::fmt;
use std::pin::pin;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::task::{Context, Poll, Waker};

use super::{Error, ErrorKind};
use crate::graph::{Graph, Names};
use crate::job::{CELLS_PER_MB, FaultReport, JobError, Request};
use crate::machine::{self, Cost, Fault, Kind, Memory, Model};

const MOST_CELLS: u64 = Request::MEMORY_MB * CELLS_PER_MB;
const FOREIGN_ARRAY: &str = "the array belongs to another run";

/// Tells the arrays of one run from those of another.
static NEXT_RUN: AtomicUsize = AtomicUsize::new(0);

/// A simulated PRAM that checks every access against a [`Model`].
///
/// Its memory is limited to 4096 MB, or 512 MB in WebAssembly, at 8 bytes for a cell.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Pram {
    model: Model,
    seed: u64,
}

impl Pram {
    /// A machine that enforces this model.
    pub fn new(model: Model) -> Self {
        Self { model, seed: 0 }
    }

    /// Fixes [`Processor::random`], and the winners of writes on the arbitrary CRCW PRAM. The default is 0.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Runs a program to its end. The [front page](crate#run-a-program-of-your-own) has an example.
    ///
    /// The program is `async` so that it can wait at [`Machine::peek`]. It may await nothing else, and needs no runtime.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Conflict`] at the first access that the model forbids, [`ErrorKind::InvalidProgram`] if another
    /// rule is broken, and [`ErrorKind::OutOfMemory`].
    pub fn run<T>(&self, program: impl AsyncFnOnce(&Machine) -> T) -> Result<Run<T>, Error> {
        let (mut run, inner) = machine::Run::without_program(self.model, self.seed);
        run.most_cells = MOST_CELLS;
        let machine = Machine { inner, run: NEXT_RUN.fetch_add(1, Ordering::Relaxed), misuse: RefCell::new(None) };
        // It is polled here and not by the inner run, so that it may borrow the caller's data.
        let mut program = pin!(program(&machine));
        loop {
            let progress = program.as_mut().poll(&mut Context::from_waker(Waker::noop()));
            let operations = carry_out_planned(&mut run)?;
            machine.misuse.take().map_or(Ok(()), Err)?;
            match progress {
                Poll::Ready(output) => return Ok(Run { output, memory: run.memory, cost: run.cost, id: machine.run }),
                Poll::Pending if operations == 0 => {
                    return Err(invalid("the program awaits something other than a peek"));
                }
                Poll::Pending => {}
            }
        }
    }
}

/// Says how many operations there were.
fn carry_out_planned(run: &mut machine::Run) -> Result<usize, Error> {
    run.collect_declarations();
    let mut operations = 0;
    while let Some(op) = run.advance() {
        operations += 1;
        match run.fault {
            None => {}
            Some(Fault::Stopped) => return Err(invalid(FOREIGN_ARRAY)),
            Some(_) => FaultReport::new(run, &op, &Names::new(Graph::default()))
                .map_or(Ok(()), |fault| Err(Error::of_fault(fault)))?,
        }
    }
    if run.is_out_of_memory { Err(out_of_memory()) } else { Ok(operations) }
}

fn invalid(message: impl ToString) -> Error {
    Error::new(ErrorKind::InvalidProgram, message)
}

fn out_of_memory() -> Error {
    Error::of_job(JobError::OutOfMemory { limit_mb: Request::MEMORY_MB })
}

/// What a program is written against: it declares arrays, and runs steps on them.
pub struct Machine {
    inner: machine::Machine,
    run: usize,
    /// The first call that could not be planned. Nothing after it is planned either.
    misuse: RefCell<Option<Error>>,
}

impl Machine {
    /// An array that holds the program's input. It costs nothing, so it must come before the first step.
    pub fn input(&self, name: &'static str, values: &[i32]) -> Array {
        let is_late = self.inner.planned_steps() > 0;
        let inner = if self.allows(!is_late, || invalid(format!("the input `{name}` comes after the first step"))) {
            self.inner.load(Kind::Number, name, Kind::Count, values)
        } else {
            self.inner.array(name, 0, 0)
        };
        Array { inner, run: self.run }
    }

    /// An array of `len` cells that all hold `fill`. It costs 1 in time and `len` in work.
    pub fn array(&self, name: &'static str, len: usize, fill: i32) -> Array {
        Array { inner: self.inner.array(name, len, fill), run: self.run }
    }

    /// Runs `body` on the processors `0..processors` at once.
    ///
    /// Each may make 16 reads and 16 writes. Reads see memory as the step began, and writes land as it ends.
    /// Arithmetic is not counted, so the costs are honest only if a body does a constant amount of it.
    /// `Copy + 'static` lets a `move` closure capture arrays and numbers, and keeps the host's data out of it.
    pub fn step(&self, processors: usize, body: impl Fn(&mut Processor) + Copy + 'static) {
        let run = self.run;
        if self.allows(processors as u64 <= MOST_CELLS, out_of_memory) {
            self.inner.step("", processors, move |inner| body(&mut Processor { inner, run }));
        }
    }

    /// Waits for the steps so far and reads one cell, to size an array or to end a loop.
    ///
    /// Every processor must learn the value. That costs 1 in time where reads may be concurrent, and otherwise
    /// ⌈log₂ p⌉, but at least 1, for the most processors p of any step so far.
    pub async fn peek(&self, array: Array, index: usize) -> i32 {
        if !self.allows(array.run == self.run, || invalid(FOREIGN_ARRAY)) {
            return std::future::pending().await;
        }
        self.inner.peek(array.inner, index).await
    }

    fn allows(&self, is_legal: bool, error: impl FnOnce() -> Error) -> bool {
        let mut misuse = self.misuse.borrow_mut();
        if !is_legal {
            misuse.get_or_insert_with(error);
        }
        misuse.is_none()
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Machine").finish_non_exhaustive()
    }
}

/// A handle to an array of 32-bit integers in the machine's shared memory. It holds no values itself.
#[derive(Clone, Copy, Debug)]
pub struct Array {
    inner: machine::Array<i32>,
    run: usize,
}

impl Array {
    /// The number of cells.
    pub fn len(&self) -> usize {
        self.inner.len()
    }

    /// Whether it has no cells.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

/// One processor during one step. An access to a cell that does not exist ends the run with an error.
pub struct Processor<'a, 'step> {
    inner: &'a mut machine::Processor<'step>,
    run: usize,
}

impl Processor<'_, '_> {
    /// Its number in this step, from 0.
    pub fn id(&self) -> usize {
        self.inner.id()
    }

    /// The cell as it was when the step began. A processor's k-th read of a step happens in read cycle k, and two
    /// reads of one cell conflict only if they are in the same cycle.
    pub fn read(&mut self, array: Array, index: usize) -> i32 {
        self.checked(array, index).map_or(0, |index| self.inner.read(array.inner, index))
    }

    /// Writes the cell as the step ends. Any two writes to one cell in a step meet, whatever their order.
    pub fn write(&mut self, array: Array, index: usize, value: i32) {
        if let Some(index) = self.checked(array, index) {
            self.inner.write(array.inner, index, value);
        }
    }

    /// 64 random bits. They depend only on the seed, the step and the processor, so a second call gives the same.
    pub fn random(&self) -> u64 {
        self.inner.random()
    }

    fn checked(&mut self, array: Array, index: usize) -> Option<usize> {
        if array.run != self.run {
            self.inner.stop();
            return None;
        }
        // The machine logs 32 bits of an index, so a greater one would wrap round to a cell that exists.
        Some(index.min(u32::MAX as usize))
    }
}

impl fmt::Debug for Processor<'_, '_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Processor").field("id", &self.id()).finish_non_exhaustive()
    }
}

/// A program's run that has ended legally: its memory and its cost.
#[derive(Debug)]
pub struct Run<T> {
    output: T,
    memory: Memory,
    cost: Cost,
    id: usize,
}

impl<T> Run<T> {
    /// What the program returned. Return the arrays that you want to look at with [`Run::values`].
    pub fn output(&self) -> &T {
        &self.output
    }

    /// The cells of an array at the end of the run.
    ///
    /// # Panics
    ///
    /// If the array belongs to another run.
    pub fn values(&self, array: &Array) -> &[i32] {
        assert_eq!(array.run, self.id, "{FOREIGN_ARRAY}");
        self.memory.raw(array.inner.id).unwrap_or_default()
    }

    /// The parallel time, in cycles. The [front page](crate#costs) defines it.
    pub fn time(&self) -> u64 {
        self.cost.time
    }

    /// The work, in accesses by all processors. The [front page](crate#costs) defines it.
    pub fn work(&self) -> u64 {
        self.cost.work
    }

    /// The most processors that one step used.
    pub fn processors(&self) -> usize {
        self.cost.processors
    }
}
