//! Plans the statements that take steps: a `pardo`, a lone write, and a call of a primitive.

use std::pin::Pin;
use std::rc::Rc;

use super::{Interpreter, Remark, within};
use crate::language::body::{Body, PardoContext};
use crate::language::evaluate::{Binding, Frame, NO_NUMBER, array_in, fit, value_in};
use crate::language::limits;
use crate::language::outline::LINE;
use crate::language::schedule::{Block, Schedule};
use crate::language::syntax::*;
use crate::language::warnings::RankedLinks;
use crate::machine::{Domain, Kind, Machine, fragment, log2_ceil};
use crate::primitives::broadcast::broadcast;
use crate::primitives::list_ranking::rank_lists;
use crate::primitives::prefix_sums::run_circuit;
use crate::primitives::probe::{action, itself};
use crate::primitives::sort::Sorter;
use crate::prose::list;

/// Starting a processor takes the host about as long as so many operations.
const OPERATIONS_TO_START: u64 = 8;

impl Interpreter {
    fn line(&self, m: &Machine, statement: &Statement) -> Machine {
        let span = m.nth_span(LINE, statement.place.line);
        span.expose(Remark(statement.comment));
        span
    }

    fn count_operations(&self, m: &Machine, in_step: u64, steps: u64, place: Place) -> Result<(), ProgramError> {
        let [in_one, in_all] = limits::OPERATIONS;
        self.operations.set(self.operations.get() + in_step * steps);
        within(m.planned_steps() + 1, limits::STEPS, "steps; perhaps a loop never ends", place)?;
        within(in_step.min(in_one + 1) as usize, in_one as usize, "operations in one step", place)?;
        within(
            self.operations.get().min(in_all + 1) as usize,
            in_all as usize,
            "operations by all processors together",
            place,
        )
    }

    /// "Lines 7 and 8: A[i] = x; B[i] = y."
    fn caption(&self, places: &[Place]) -> &'static str {
        let lines = list(places.iter().map(|it| it.line.to_string()), 3);
        let quotes: Vec<&str> = places.iter().take(2).map(|&it| self.source.quote(it)).collect();
        let title = if places.len() == 1 { "Line" } else { "Lines" };
        let rest = if places.len() > 2 { "; and so on" } else { "" };
        intern(&format!("{title} {lines}: {}{rest}.", quotes.join("; ")))
    }

    /// Of all the steps that have been planned since the last note.
    fn note_lines<'a>(&self, m: &Machine, places: impl IntoIterator<Item = &'a Place>) {
        self.log.borrow_mut().lines.resize(m.planned_steps(), places.into_iter().map(|it| it.line).collect());
    }

    pub(super) async fn pardo(&self, m: &Machine, frame: &Frame, statement: &Statement) -> Result<(), ProgramError> {
        let (schedule, place) = (Rc::new(Schedule::of(statement)?), statement.place);
        let ranges = if let Action::Pardo(ranges) = &statement.action { &ranges[..] } else { &[] };
        let mut indices = Vec::new();
        let mut processors = Domain::from(1);
        for range in ranges {
            let bounds = self.bounds(m, frame, range).await?;
            let count = (i64::from(bounds.end) - i64::from(bounds.start)).max(0) as usize;
            processors.len = processors.len.saturating_mul(count);
            if ranges.len() == 1 && bounds.start == 0 {
                processors.kind = self.kind_of(count, &range.bounds[1]);
            }
            indices.push((range.name, bounds.start, count));
        }
        within(processors.len, limits::PROCESSORS, "processors", place)?;
        if let Some(name) = schedule.slots.iter().filter_map(|slot| slot.name).find(|name| frame[name.id].is_some()) {
            value_in(frame, name)?;
            return Err(name.place.error(format!(
                "`{}` belongs to the whole program, so a processor cannot set it. For a variable of its own, use a new name. \
                 To combine the processors' values, give each a cell, and join them in pairs, round by round.",
                name.text
            )));
        }
        // Cutting a long body into steps is work too, even for no processor.
        self.count_operations(m, 1000, (statement.last_line() + 1 - place.line) as u64, place)?;
        if processors.len == 0 {
            return Ok(());
        }
        let m = self.line(m, statement);
        let mut kept = Vec::new();
        for slot in &schedule.slots {
            let name = match slot.name {
                Some(name) => format!("{}: each processor's own variable, kept from step to step", name.text),
                None => format!("if {}: whether the condition on that line held, for each processor", slot.line),
            };
            if slot.is_kept {
                self.count_array(processors.len, place)?;
            }
            kept.push(slot.is_kept.then(|| m.array_of(Kind::Number, intern(&name), processors, NO_NUMBER)));
        }
        let context = Rc::new(PardoContext {
            schedule: schedule.clone(),
            indices,
            kept,
            place,
            first_step: m.planned_steps(),
            log: self.log.clone(),
        });
        self.blocks(&m, &mut frame.clone(), (&context, processors), &schedule.blocks).await
    }

    fn blocks<'a>(
        &'a self,
        m: &'a Machine,
        frame: &'a mut Frame,
        (context, processors): (&'a Rc<PardoContext>, Domain),
        blocks: &'a [Block],
    ) -> Pin<Box<dyn Future<Output = Result<(), ProgramError>> + 'a>> {
        Box::pin(async move {
            for block in blocks {
                match block {
                    Block::Straight(all_scheduled, steps) => {
                        for (step, outline) in steps.iter().enumerate() {
                            let each = outline.operations
                                + (context.kept.len() + all_scheduled.len()) as u64
                                + OPERATIONS_TO_START;
                            self.count_operations(m, each * processors.len as u64, 1, context.place)?;

                            let body = Body {
                                context: context.clone(),
                                frame: frame.clone(),
                                all_scheduled: all_scheduled.clone(),
                                step,
                            };
                            m.interpreted_step(self.caption(outline.chief()), processors, move |p| body.run(p));
                            let opening = (m.planned_steps() == context.first_step + 1).then_some(&context.place);
                            self.note_lines(m, outline.chief().iter().chain(&outline.places).chain(opening));
                        }
                    }
                    Block::Loop(range, inner) => {
                        let outer = frame[range.name.id].clone();
                        for turn in self.bounds(m, frame, range).await? {
                            self.count_statement(range.name.place)?;
                            frame[range.name.id] = Some(Binding::Value(Some(turn)));
                            self.blocks(m, frame, (context, processors), inner).await?;
                        }
                        frame[range.name.id] = outer;
                    }
                }
            }
            Ok(())
        })
    }

    /// The answer goes into the first array.
    pub(super) fn primitive(
        &self,
        m: &Machine,
        frame: &Frame,
        statement: &Statement,
        name: Name,
        arguments: &[Expression],
    ) -> Result<(), ProgramError> {
        let array = |argument: &Expression| match argument.form {
            Form::Variable(name) => array_in(frame, name).cloned(),
            _ => Err(argument.place.error(format!("`{}` takes whole arrays, by their names.", name.text))),
        };
        let first = array(&arguments[0])?;
        let last = array(&arguments[arguments.len() - 1])?;
        let target = first.cells;
        let other = last.cells;
        let place = statement.place;
        if first.is_given {
            return Err(arguments[0]
                .place
                .error("the graph's arrays can only be read. Copy this one into a `shared` array."));
        }
        if target.len() != other.len() || arguments.len() > 1 && target.id == other.id {
            return Err(place.error(format!("`{}` needs two different arrays of one length.", name.text)));
        }
        let log = log2_ceil(target.len()) as u64 + 1;
        let steps = match name.text {
            "sort" => log * log / 2,
            "rank_list" => log,
            _ => 2,
        };
        self.count_operations(m, 4 * target.len() as u64, steps, place)?;
        self.count_array(target.len(), place)?;
        let m = self.line(m, statement);
        match name.text {
            "broadcast" => broadcast(&m, target),
            "rank_list" => {
                if let Form::Variable(links) = arguments[1].form {
                    m.expose(RankedLinks(other.cast(), links));
                }
                rank_lists(&m, other.cast(), target.cast(), target.len());
            }
            "sort" => Sorter::Network.sort_all(&m, target.cast(), (other, itself())),
            _ => {
                let none = if target.holds == Kind::Number { NO_NUMBER } else { -1 };
                let add = action(
                    move |p, giver, taker| {
                        let terms = [p.read(target, giver), p.read(target, taker)];
                        match fit(terms.map(i64::from).iter().sum()).filter(|_| !terms.contains(&none)) {
                            Some(sum) => p.write(target, taker, sum),
                            None => p.stop(),
                        }
                    },
                    move |giver, taker| fragment!("{target}[{taker}] = {target}[{giver}] + {target}[{taker}]"),
                );
                run_circuit(&m, target.len(), 1, add);
            }
        }
        self.note_lines(&m, [&place]);
        Ok(())
    }
}
