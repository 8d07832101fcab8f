//! Cuts the body of a `pardo` into machine steps.
//!
//! A statement joins the step of the one before it, unless it touches an array that this step writes. So every statement
//! sees all that the earlier ones have written, on any processor.

use std::rc::Rc;

use super::syntax::*;

/// A statement, with its step among those of its stretch.
pub struct Act {
    pub step: usize,
    pub deed: Deed,
}

pub enum Deed {
    Set(usize, Expression),
    Write(Expression, Expression),
    /// It keeps its condition in a slot, for the steps up to `last`.
    Branch {
        slot: usize,
        condition: Expression,
        last: usize,
        arms: [Vec<Act>; 2],
    },
}

pub enum Stretch {
    Straight(Rc<[Act]>, Vec<StepOutline>),
    Loop(Box<Range>, Vec<Stretch>),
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
    pub stretches: Vec<Stretch>,
    pub slots: Vec<Slot>,
    indices: Vec<Name>,
    /// Of the stretch that is being cut: its number, and its steps.
    stretch: usize,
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
    pub fn of(statement: &Statement) -> Result<Self, Slip> {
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
                .slip(format!("`{}` says which processor this is, and cannot be changed.", name.text)));
        }
        schedule.stretches = schedule.stretches_of(body)?;
        Ok(schedule)
    }

    pub fn slot_of(&self, name: Name) -> Option<usize> {
        self.slots.iter().position(|slot| slot.name.is_some_and(|own| own.id == name.id))
    }

    fn add_slot(&mut self, name: Option<Name>, Place { line, .. }: Place) -> usize {
        self.slots.push(Slot { name, line, is_kept: false, first_use: None });
        self.slots.len() - 1
    }

    fn stretches_of(&mut self, body: &[Statement]) -> Result<Vec<Stretch>, Slip> {
        let is_loop = |it: &Statement| matches!(it.action, Action::For(_));
        let mut stretches = Vec::new();
        for run in body.chunk_by(|a, b| !is_loop(a) && !is_loop(b)) {
            stretches.push(match &run[0].action {
                Action::For(range) => {
                    self.check_loop(range)?;
                    Stretch::Loop(range.clone().into(), self.stretches_of(&run[0].body)?)
                }
                _ => {
                    self.stretch += 1;
                    let acts = self.acts(run, &mut Front::default())?;
                    Stretch::Straight(acts.into(), std::mem::take(&mut self.steps))
                }
            });
        }
        Ok(stretches)
    }

    fn check_loop(&self, Range { name, bounds }: &Range) -> Result<(), Slip> {
        let is_own = |name: &Name| self.slot_of(*name).is_some() || self.indices.iter().any(|it| it.id == name.id);
        if is_own(name) {
            return Err(name.place.slip(format!("`{}` has another use in this `pardo`.", name.text)));
        }
        let mut own = None;
        bounds.iter().for_each(|it| it.visit(&mut |form| own = own.or(variable(form).filter(is_own))));
        own.map_or(Ok(()), |own: Name| {
            Err(own.place.slip(format!(
                "all processors go through a loop together, so its range cannot depend on `{}`. Count from 0, add `{0}` where \
                 the counter is used, and skip turns with `if`.",
                own.text
            )))
        })
    }

    fn acts(&mut self, statements: &[Statement], front: &mut Front) -> Result<Vec<Act>, Slip> {
        let mut acts = Vec::new();
        for Statement { place, action, body, otherwise, .. } in statements {
            let (step, deed) = match action {
                Action::Set(name, value) => {
                    let (step, slot) = (self.enter(*place, &[value], front), self.slot_of(*name).unwrap_or(0));
                    self.use_slot(slot, step);
                    (step, Deed::Set(slot, value.clone()))
                }
                Action::Write(cell, value) => {
                    let step = self.enter(*place, &[cell, value], front);
                    if let Form::Cell(array, _) = cell.form {
                        front.written.push(array.id);
                    }
                    self.steps[step].writes.push(*place);
                    (step, Deed::Write(cell.clone(), value.clone()))
                }
                Action::If(condition) => {
                    let (step, slot) = (self.enter(*place, &[condition], front), self.add_slot(None, *place));
                    let mut other = front.clone();
                    let arms = [self.acts(body, front)?, self.acts(otherwise, &mut other)?];
                    match other.step.cmp(&front.step) {
                        std::cmp::Ordering::Greater => *front = other,
                        std::cmp::Ordering::Equal => other.written.into_iter().for_each(|it| front.note(it)),
                        std::cmp::Ordering::Less => {}
                    }
                    self.slots[slot].is_kept = front.step > step;
                    (step, Deed::Branch { slot, condition: condition.clone(), last: front.step, arms })
                }
                other => return Err(place.slip(why_not_inside(other))),
            };
            acts.push(Act { step, deed });
        }
        Ok(acts)
    }

    /// Gives the step of a statement with these expressions.
    fn enter(&mut self, place: Place, expressions: &[&Expression], front: &mut Front) -> usize {
        let (mut clashes, mut operations, mut variables) = (false, 0, Vec::new());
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
        variables.into_iter().for_each(|slot| self.use_slot(slot, front.step));
        front.step
    }

    fn use_slot(&mut self, slot: usize, step: usize) {
        let slot = &mut self.slots[slot];
        slot.is_kept |= *slot.first_use.get_or_insert((self.stretch, step)) != (self.stretch, step);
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
