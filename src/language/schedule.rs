//! Cuts the body of a `pardo` into machine steps.
//!
//! A statement joins the step of the one before it, unless it touches an array that this step writes. So every statement
//! sees all that the earlier ones have written, on any processor.

use std::rc::Rc;

use super::syntax::*;

/// A statement, with its step among those of its block.
pub struct ScheduledStatement {
    pub step: usize,
    pub operation: Operation,
}

pub enum Operation {
    Set(usize, Expression),
    Write(Expression, Expression),
    /// It keeps its condition in a slot, for the steps up to `last`.
    Branch {
        slot: usize,
        condition: Expression,
        last: usize,
        arms: [Vec<ScheduledStatement>; 2],
    },
}

pub enum Block {
    Straight(Rc<[ScheduledStatement]>, Vec<StepOutline>),
    Loop(Box<Range>, Vec<Block>),
}

#[derive(Clone, Default)]
pub struct StepOutline {
    /// Its statements, and those of them that write a cell.
    pub places: Vec<Place>,
    pub writes: Vec<Place>,
    pub operations: u64,
}

/// A processor's own variable, or the outcome of one of its conditions.
pub struct Slot {
    pub name: Option<Name>,
    pub line: usize,
    /// It is used in two steps, and so has to be in memory.
    pub is_kept: bool,
    first_use: Option<(usize, usize)>,
}

#[derive(Default)]
pub struct Schedule {
    pub blocks: Vec<Block>,
    pub slots: Vec<Slot>,
    indices: Vec<Name>,
    /// Of the block that is being cut: its number, and its steps.
    block: usize,
    steps: Vec<StepOutline>,
}

/// The step that a sequence of statements has reached, and the arrays that it writes there.
#[derive(Clone, Default)]
struct Front {
    step: usize,
    written: Vec<usize>,
}

impl Schedule {
    /// Of a `pardo`, or of a lone write, which is one for a single processor.
    pub fn of(statement: &Statement) -> Result<Self, ProgramError> {
        let mut schedule = Self::default();
        let body = match &statement.action {
            Action::Pardo(ranges) => {
                schedule.indices.extend(ranges.iter().map(|range| range.name));
                &statement.body
            }
            _ => std::slice::from_ref(statement),
        };
        statement.visit(&mut |inner| match inner.action {
            Action::Set(name, _) if schedule.slot_of(name).is_none() => _ = schedule.add_slot(Some(name), name.place),
            _ => {}
        });
        let is_index = |name: &Name| schedule.indices.iter().any(|index| index.id == name.id);
        if let Some(name) = schedule.slots.iter().filter_map(|slot| slot.name).find(is_index) {
            return Err(name
                .place
                .error(format!("`{}` says which processor this is, and cannot be changed.", name.text)));
        }
        schedule.blocks = schedule.blocks_of(body)?;
        Ok(schedule)
    }

    pub fn slot_of(&self, name: Name) -> Option<usize> {
        self.slots.iter().position(|slot| slot.name.is_some_and(|own| own.id == name.id))
    }

    fn add_slot(&mut self, name: Option<Name>, Place { line, .. }: Place) -> usize {
        self.slots.push(Slot { name, line, is_kept: false, first_use: None });
        self.slots.len() - 1
    }

    fn blocks_of(&mut self, body: &[Statement]) -> Result<Vec<Block>, ProgramError> {
        let is_loop = |it: &Statement| matches!(it.action, Action::For(_));
        let mut blocks = Vec::new();
        for run in body.chunk_by(|a, b| !is_loop(a) && !is_loop(b)) {
            blocks.push(match &run[0].action {
                Action::For(range) => {
                    self.check_loop(range)?;
                    Block::Loop(range.clone().into(), self.blocks_of(&run[0].body)?)
                }
                _ => {
                    self.block += 1;
                    let all_scheduled = self.all_scheduled(run, &mut Front::default())?;
                    Block::Straight(all_scheduled.into(), std::mem::take(&mut self.steps))
                }
            });
        }
        Ok(blocks)
    }

    fn check_loop(&self, Range { name, bounds }: &Range) -> Result<(), ProgramError> {
        let is_own = |name: &Name| self.slot_of(*name).is_some() || self.indices.iter().any(|it| it.id == name.id);
        if is_own(name) {
            return Err(name.place.error(format!("`{}` has another use in this `pardo`.", name.text)));
        }
        let mut own = None;
        bounds.iter().for_each(|it| it.visit(&mut |form| own = own.or(variable(form).filter(is_own))));
        own.map_or(Ok(()), |own: Name| {
            Err(own.place.error(format!(
                "all processors go through a loop together, so its range cannot depend on `{}`. Count from 0, add `{0}` where \
                 the counter is used, and skip turns with `if`.",
                own.text
            )))
        })
    }

    fn all_scheduled(
        &mut self,
        statements: &[Statement],
        front: &mut Front,
    ) -> Result<Vec<ScheduledStatement>, ProgramError> {
        let mut all_scheduled = Vec::new();
        for Statement { place, action, body, otherwise, .. } in statements {
            let (step, operation) = match action {
                Action::Set(name, value) => {
                    let step = self.enter(*place, &[value], front);
                    let slot = self.slot_of(*name).unwrap_or(0);
                    self.use_slot(slot, step);
                    (step, Operation::Set(slot, value.clone()))
                }
                Action::Write(cell, value) => {
                    let step = self.enter(*place, &[cell, value], front);
                    if let Form::Cell(array, _) = cell.form {
                        front.written.push(array.id);
                    }
                    self.steps[step].writes.push(*place);
                    (step, Operation::Write(cell.clone(), value.clone()))
                }
                Action::If(condition) => {
                    let step = self.enter(*place, &[condition], front);
                    let slot = self.add_slot(None, *place);
                    let mut other = front.clone();
                    let arms = [self.all_scheduled(body, front)?, self.all_scheduled(otherwise, &mut other)?];
                    match other.step.cmp(&front.step) {
                        std::cmp::Ordering::Greater => *front = other,
                        std::cmp::Ordering::Equal => other.written.into_iter().for_each(|it| front.note(it)),
                        std::cmp::Ordering::Less => {}
                    }
                    self.slots[slot].is_kept = front.step > step;
                    (step, Operation::Branch { slot, condition: condition.clone(), last: front.step, arms })
                }
                other => return Err(place.error(why_not_inside(other))),
            };
            all_scheduled.push(ScheduledStatement { step, operation });
        }
        Ok(all_scheduled)
    }

    /// Gives the step of a statement with these expressions.
    fn enter(&mut self, place: Place, expressions: &[&Expression], front: &mut Front) -> usize {
        let mut clashes = false;
        let mut operations = 0;
        let mut variables = Vec::new();
        for expression in expressions {
            expression.visit(&mut |form| {
                operations += 1;
                clashes |= matches!(form, Form::Cell(array, _) if front.written.contains(&array.id));
                variables.extend(variable(form).and_then(|name| self.slot_of(name)));
            });
        }
        if clashes {
            *front = Front { step: front.step + 1, written: Vec::new() };
        }
        self.steps.resize(self.steps.len().max(front.step + 1), StepOutline::default());
        let outline = &mut self.steps[front.step];
        outline.places.push(place);
        outline.operations += operations;
        for slot in variables {
            self.use_slot(slot, front.step);
        }
        front.step
    }

    fn use_slot(&mut self, slot: usize, step: usize) {
        let slot = &mut self.slots[slot];
        slot.is_kept |= *slot.first_use.get_or_insert((self.block, step)) != (self.block, step);
    }
}

impl StepOutline {
    /// The statements that say best what the step does.
    pub fn chief(&self) -> &[Place] {
        if self.writes.is_empty() { &self.places } else { &self.writes }
    }
}

impl Front {
    fn note(&mut self, array: usize) {
        if !self.written.contains(&array) {
            self.written.push(array);
        }
    }
}

fn variable(form: &Form) -> Option<Name> {
    if let Form::Variable(name) = form { Some(*name) } else { None }
}

fn why_not_inside(action: &Action) -> &'static str {
    match action {
        Action::Pardo(_) => {
            "one `pardo` cannot stand inside another. Give the first both ranges: `for i in 0..n, j in 0..n pardo`."
        }
        Action::While(_) => {
            "processors move in lockstep, so none can loop by itself. Put the `while` around the `pardo`."
        }
        Action::For(_) => {
            "all processors go through a loop together, so it cannot stand inside an `if`. Put the `if` inside it."
        }
        Action::Call(..) => "a call is made by the whole machine, so it cannot stand inside a `pardo`.",
        _ => "only assignments, `if` and `for … do` can stand inside a `pardo`.",
    }
}
