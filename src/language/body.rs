//! One step of a `pardo`, as one processor carries it out.

use std::cell::RefCell;
use std::rc::Rc;

use super::evaluate::{Actor, Frame, NO_NUMBER, Shared, Value, encode, evaluate, locate, number, value_in};
use super::schedule::{Operation, Schedule, ScheduledStatement};
use super::syntax::*;
use crate::machine::{Array, Cell, Processor, mix};

/// What ties the steps to the text. Nothing in it goes back into the run.
#[derive(Default)]
pub struct Log {
    pub program_error: Option<ProgramError>,
    /// For each step, the lines that it carries out. The one to light comes first.
    pub lines: Vec<Rc<[usize]>>,
    /// For each of these processors: the values of its indices, and where in the text it makes each access.
    pub watched: Vec<Watched>,
    pub line_of_peek: usize,
}

#[derive(Default)]
pub struct Watched {
    pub processor: usize,
    pub indices: String,
    pub reads: Vec<Place>,
    pub writes: Vec<(Cell, Place)>,
    /// Each line that it carries out, with whether its condition holds, and how many reads it has made by then.
    pub lines: Vec<(usize, Option<bool>, usize)>,
}

/// What all the steps of one `pardo` share.
pub struct PardoContext {
    pub schedule: Rc<Schedule>,
    /// Each index with its first value and the number of its values. The last runs fastest.
    pub indices: Vec<(Name, i32, usize)>,
    /// The array of each slot that outlasts a step.
    pub kept: Vec<Option<Array<i32>>>,
    pub place: Place,
    pub first_step: usize,
    pub log: Rc<RefCell<Log>>,
}

pub struct Body {
    pub context: Rc<PardoContext>,
    pub frame: Frame,
    pub all_scheduled: Rc<[ScheduledStatement]>,
    pub step: usize,
}

#[derive(Clone, Copy)]
enum Held {
    Nothing,
    Fetched(Value),
    Set(Value),
}

struct Worker<'a, 'p> {
    body: &'a Body,
    p: &'a mut Processor<'p>,
    slots: Vec<Held>,
    watched: Option<usize>,
}

impl Body {
    pub fn run(&self, p: &mut Processor) {
        let PardoContext { kept, log, place, .. } = &*self.context;
        let watched = log.borrow().watched.iter().position(|it| it.processor == p.id());
        let mut worker = Worker { body: self, p, slots: vec![Held::Nothing; kept.len()], watched };
        if let Err(program_error) = worker.carry_out(&self.all_scheduled) {
            log.borrow_mut().program_error.get_or_insert_with(|| match worker.indices() {
                who if who.is_empty() => program_error,
                who => program_error.place.error(format!("for {who}, {}", program_error.message)),
            });
            return worker.p.stop();
        }
        for (slot, &array) in kept.iter().enumerate() {
            if let (Held::Set(value), Some(array)) = (worker.slots[slot], array) {
                worker.write(array, worker.p.id(), value.unwrap_or(NO_NUMBER), *place);
            }
        }
        if let Some(nth) = watched {
            log.borrow_mut().watched[nth].indices = worker.indices();
        }
    }
}

impl Worker<'_, '_> {
    fn carry_out(&mut self, all_scheduled: &[ScheduledStatement]) -> Result<(), ProgramError> {
        let now = self.body.step;
        for ScheduledStatement { step, operation } in all_scheduled.iter().take_while(|scheduled| scheduled.step <= now)
        {
            match operation {
                Operation::Branch { slot, condition, last, arms } if now <= *last => {
                    if *step == now {
                        self.slots[*slot] = Held::Set(Some(i32::from(number(self, condition)? != 0)));
                    }
                    let holds = self.slot(*slot, condition.place) == Some(Some(1));
                    self.note_line(condition.place, Some(holds));
                    self.carry_out(&arms[usize::from(!holds)])?;
                }
                Operation::Set(slot, value) if *step == now => {
                    self.slots[*slot] = Held::Set(evaluate(self, value)?);
                    self.note_line(value.place, None);
                }
                Operation::Write(Expression { place, form: Form::Cell(name, index) }, value) if *step == now => {
                    let (array, index) = locate(self, *name, index, *place)?;
                    if array.is_given {
                        return Err(
                            place.error("the graph's arrays can only be read. Copy this one into a `shared` array.")
                        );
                    }
                    let raw = encode(evaluate(self, value)?, array.cells.holds, value.place)?;
                    self.write(array.cells, index, raw, *place);
                    self.note_line(*place, None);
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn note_line(&self, place: Place, holds: Option<bool>) {
        if let Some(nth) = self.watched {
            let watched = &mut self.body.context.log.borrow_mut().watched[nth];
            watched.lines.push((place.line, holds, watched.reads.len()));
        }
    }

    /// One that an earlier step has set costs a read, the first time.
    fn slot(&mut self, slot: usize, place: Place) -> Option<Value> {
        match self.slots[slot] {
            Held::Fetched(value) | Held::Set(value) => Some(value),
            Held::Nothing => {
                let raw = self.fetch(self.body.context.kept[slot]?, self.p.id(), place);
                let value = Some(raw).filter(|&raw| raw != NO_NUMBER);
                self.slots[slot] = Held::Fetched(value);
                Some(value)
            }
        }
    }

    fn fetch(&mut self, array: Array<i32>, index: usize, place: Place) -> i32 {
        if let Some(nth) = self.watched {
            self.body.context.log.borrow_mut().watched[nth].reads.push(place);
        }
        self.p.read(array, index)
    }

    fn write(&mut self, array: Array<i32>, index: usize, raw: i32, place: Place) {
        if let Some(nth) = self.watched {
            self.body.context.log.borrow_mut().watched[nth].writes.push((Cell { array: array.id, index }, place));
        }
        self.p.write(array, index, raw);
    }

    fn index(&self, wanted: usize) -> Option<i32> {
        let mut rest = self.p.id();
        for &(name, first, count) in self.body.context.indices.iter().rev() {
            if name.id == wanted {
                return Some(first + (rest % count) as i32);
            }
            rest /= count;
        }
        None
    }

    /// "i = 3, j = 0".
    fn indices(&self) -> String {
        let names = self.body.context.indices.iter().map(|index| index.0);
        let each: Vec<String> = names.map(|it| format!("{} = {}", it.text, self.index(it.id).unwrap_or(0))).collect();
        each.join(", ")
    }
}

impl Actor for Worker<'_, '_> {
    fn frame(&self) -> &Frame {
        &self.body.frame
    }

    fn variable(&mut self, name: Name) -> Result<Value, ProgramError> {
        if let Some(index) = self.index(name.id) {
            return Ok(Some(index));
        }
        match self.body.context.schedule.slot_of(name) {
            Some(slot) => self.slot(slot, name.place).ok_or_else(|| {
                name.place.error(format!("`{}` has no value yet. Set it earlier, and before any loop.", name.text))
            }),
            None => value_in(&self.body.frame, name),
        }
    }

    fn read(&mut self, array: &Shared, index: usize, place: Place) -> Result<Value, ProgramError> {
        Ok(array.decode(self.fetch(array.cells, index, place)))
    }

    fn random(&mut self, Place { line, from, .. }: Place) -> Result<u64, ProgramError> {
        Ok(mix(self.p.random(), (line << 16 | from) as u64))
    }
}
