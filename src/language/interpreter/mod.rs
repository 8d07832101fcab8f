//! The sequential part of a program. It plans the machine's steps, and reads memory only by peeks.

mod input;
mod parallel;

use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::Rc;

use super::body::Log;
use super::evaluate::{Actor, Binding, Frame, Shared, Value, array_in, encode, evaluate, not_a_number, value_in};
use super::limits;
use super::syntax::*;
use crate::machine::{Array, Domain, Kind, Machine};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};
use crate::prose::grouped;

/// An array that the program has asked to have drawn.
#[derive(Clone, Copy)]
pub struct Drawn(pub Array<i32>, pub Drawing);

/// The comment on the line of a span or a statement, or at the top of the program.
#[derive(Clone, Copy)]
pub struct Remark(pub &'static str);

pub struct Interpreter {
    source: Rc<Source>,
    log: Rc<RefCell<Log>>,
    /// The graph's numbers of vertices, edges and arcs, if the program has it.
    sizes: Option<[usize; 3]>,
    statements: Cell<usize>,
    arrays: Cell<usize>,
    cells: Cell<usize>,
    operations: Cell<u64>,
}

/// Where a block runs.
#[derive(Clone, Copy)]
struct Scope<'a> {
    m: &'a Machine,
    depth: usize,
    /// Inside a procedure: the names of the main program.
    outermost: Option<&'a Frame>,
}

/// Evaluates with the cells that have been peeked at so far, and notes the first that is missing.
struct Peeker<'a> {
    frame: &'a Frame,
    peeked: std::slice::Iter<'a, i32>,
    wanted: Option<(Array<i32>, usize)>,
}

impl Actor for Peeker<'_> {
    fn frame(&self) -> &Frame {
        self.frame
    }

    fn variable(&mut self, name: Name) -> Result<Value, ProgramError> {
        value_in(self.frame, name)
    }

    fn read(&mut self, array: &Shared, index: usize, place: Place) -> Result<Value, ProgramError> {
        self.peeked.next().map(|&raw| array.decode(raw)).ok_or_else(|| {
            self.wanted = Some((array.cells, index));
            place.error("a cell cannot be read before the machine has started.")
        })
    }

    fn random(&mut self, place: Place) -> Result<u64, ProgramError> {
        Err(place.error("only processors have coins. Use `random` in a `pardo`, or to set a cell."))
    }
}

impl Interpreter {
    async fn value(&self, m: &Machine, frame: &Frame, expression: &Expression) -> Result<Value, ProgramError> {
        let mut peeked = Vec::new();
        loop {
            let mut peeker = Peeker { frame, peeked: peeked.iter(), wanted: None };
            let outcome = evaluate(&mut peeker, expression);
            let Some((array, index)) = peeker.wanted else { return outcome };
            self.count_statement(expression.place)?;
            self.log.borrow_mut().line_of_peek = expression.place.line;
            peeked.push(m.peek(array, index).await);
        }
    }

    async fn number(&self, m: &Machine, frame: &Frame, expression: &Expression) -> Result<i32, ProgramError> {
        self.value(m, frame, expression).await?.ok_or_else(|| not_a_number(expression.place))
    }

    async fn bounds(
        &self,
        m: &Machine,
        frame: &Frame,
        Range { bounds, .. }: &Range,
    ) -> Result<std::ops::Range<i32>, ProgramError> {
        Ok(self.number(m, frame, &bounds[0]).await?..self.number(m, frame, &bounds[1]).await?)
    }

    fn count_statement(&self, place: Place) -> Result<(), ProgramError> {
        self.statements.set(self.statements.get() + 1);
        within(
            self.statements.get(),
            limits::STATEMENTS,
            "statements outside `pardo`; perhaps a loop never ends",
            place,
        )
    }

    /// Of an array of this size, counted against the limits.
    fn domain(&self, len: i32, size: &Expression) -> Result<Domain, ProgramError> {
        let len = usize::try_from(len).map_err(|_| size.place.error(format!("an array cannot have {len} cells.")))?;
        within(len, limits::PROCESSORS, "cells in one array", size.place)?;
        self.count_array(len, size.place)?;
        Ok(Domain { len, kind: self.kind_of(len, size) })
    }

    fn count_array(&self, len: usize, place: Place) -> Result<(), ProgramError> {
        self.arrays.set(self.arrays.get() + 1);
        within(self.arrays.get(), limits::ARRAYS, "arrays; perhaps a loop never ends", place)?;
        self.cells.set(self.cells.get() + len);
        within(self.cells.get(), limits::CELLS, "cells in all", place)
    }

    /// What runs up to `n`, `m` or `arcs` is named after the graph's vertices, edges or arcs.
    fn kind_of(&self, len: usize, size: &Expression) -> Kind {
        match (&size.form, self.sizes) {
            (Form::Variable(name), Some(sizes)) if sizes.get(name.id) == Some(&len) => [VERTEX, EDGE, ARC][name.id],
            _ => Kind::Count,
        }
    }

    fn block<'a>(
        &'a self,
        scope: Scope<'a>,
        frame: &'a mut Frame,
        statements: &'a [Statement],
    ) -> Pin<Box<dyn Future<Output = Result<(), ProgramError>> + 'a>> {
        Box::pin(async move {
            for statement in statements {
                within(scope.depth, limits::DEPTH, "calls and blocks inside one another", statement.place)?;
                self.count_statement(statement.place)?;
                self.statement(Scope { depth: scope.depth + 1, ..scope }, frame, statement).await?;
            }
            Ok(())
        })
    }

    async fn statement(&self, scope: Scope<'_>, frame: &mut Frame, statement: &Statement) -> Result<(), ProgramError> {
        let Statement { place, action, body, otherwise, comment } = statement;
        let m = scope.m;
        match action {
            Action::Shared { name, size, holds, fill } => {
                self.check_free(*name)?;
                let domain = self.domain(self.number(m, frame, size).await?, size)?;
                let raw = encode(self.value(m, frame, fill).await?, *holds, fill.place)?;
                let cells = m.array_of(*holds, described(*name, comment), domain, raw);
                frame[name.id] = Some(Binding::Array(Rc::new(Shared { cells, is_given: false })));
            }
            Action::Draw(name, drawing) => m.expose(Drawn(array_in(frame, *name)?.cells, *drawing)),
            Action::Forest(name) => {
                let cells = array_in(frame, *name)?.cells;
                if cells.domain.kind != EDGE {
                    return Err(name
                        .place
                        .error(format!("the forest needs a cell for each edge: `shared {}[m]`.", name.text)));
                }
                m.result(cells.cast());
            }
            Action::Set(name, value) => {
                self.check_settable(frame, *name)?;
                frame[name.id] = Some(Binding::Value(self.value(m, frame, value).await?));
            }
            Action::Pardo(_) | Action::Write(..) => self.pardo(m, frame, statement).await?,
            Action::Call(name, arguments) => self.call(scope, frame, statement, *name, arguments).await?,
            Action::For(range) => {
                self.check_settable(frame, range.name)?;
                let outer = frame[range.name.id].clone();
                for turn in self.bounds(m, frame, range).await? {
                    frame[range.name.id] = Some(Binding::Value(Some(turn)));
                    self.block(scope, frame, body).await?;
                }
                frame[range.name.id] = outer;
            }
            Action::While(condition) => {
                while self.number(m, frame, condition).await? != 0 {
                    self.block(scope, frame, body).await?;
                }
            }
            Action::If(condition) => {
                let holds = self.number(m, frame, condition).await? != 0;
                self.block(scope, frame, if holds { body } else { otherwise }).await?;
            }
            Action::Span(title, number) => {
                let span = match number {
                    Some(number) => {
                        let nth = usize::try_from(self.number(m, frame, number).await?);
                        m.nth_span(title, nth.map_err(|_| place.error("a span's number cannot be negative."))?)
                    }
                    None => m.span(title),
                };
                span.expose(Remark(comment));
                let outer = frame.clone();
                self.block(Scope { m: &span, ..scope }, frame, body).await?;
                // Its arrays end with it.
                for (own, outer) in frame.iter_mut().zip(outer).filter(|it| matches!(it.0, Some(Binding::Array(_)))) {
                    *own = outer;
                }
            }
            Action::Model(_) | Action::Graph | Action::Input(..) | Action::Else(_) | Action::Procedure(..) => {}
        }
        Ok(())
    }

    async fn call(
        &self,
        scope: Scope<'_>,
        frame: &Frame,
        statement: &Statement,
        name: Name,
        arguments: &[Expression],
    ) -> Result<(), ProgramError> {
        let procedure = self.source.statements.iter().find_map(|it| match &it.action {
            Action::Procedure(own, parameters) if own.id == name.id => Some((parameters, &it.body)),
            _ => None,
        });
        let Some((parameters, body)) = procedure else {
            return self.primitive(scope.m, frame, statement, name, arguments);
        };
        let outermost = scope.outermost.unwrap_or(frame);
        let mut own = outermost.clone();
        for (parameter, argument) in parameters.iter().zip(arguments) {
            own[parameter.id] = match argument.form {
                Form::Variable(name) if array_in(frame, name).is_ok() => frame[name.id].clone(),
                _ => Some(Binding::Value(self.value(scope.m, frame, argument).await?)),
            };
        }
        let span = scope.m.span(name.text);
        self.block(Scope { m: &span, depth: scope.depth, outermost: Some(outermost) }, &mut own, body).await
    }

    fn check_free(&self, name: Name) -> Result<(), ProgramError> {
        match name.id < self.sizes.map_or(1, |_| super::grammar::GIVEN.len()) {
            true => Err(name.place.error(format!("`{}` is given with the input. Choose another name.", name.text))),
            false => Ok(()),
        }
    }

    fn check_settable(&self, frame: &Frame, name: Name) -> Result<(), ProgramError> {
        self.check_free(name)?;
        frame[name.id].as_ref().map_or(Ok(()), |_| value_in(frame, name).map(drop))
    }
}

fn within(count: usize, limit: usize, what: &str, place: Place) -> Result<(), ProgramError> {
    (count <= limit)
        .then_some(())
        .ok_or_else(|| place.error(format!("this passes the limit of {} {what}.", grouped(limit))))
}

/// An array's name, and what a cell means.
fn described(name: Name, comment: &str) -> &'static str {
    intern(&format!("{}: {}", name.text, if comment.is_empty() { "one of the program's arrays" } else { comment }))
}
