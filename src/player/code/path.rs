//! Finds a processor's path through a listing, by carrying the listing out on the values that the processor has read.
//!
//! Each array, index and written value has to be that of the real access. Where a condition rests on a helper that the
//! listing only names, both outcomes are tried.

use std::collections::HashMap;
use std::ops::Range;

use super::syntax::{Expression, Listing, Operator, Statement};
use super::value::Value;
use crate::machine::{Access, ArrayInfo, Kind};

/// No listing needs more tries than this.
const MOST_TRIES: usize = 64;

#[derive(Debug, Default)]
pub struct Path {
    /// Where each of the processor's accesses is made, in the order of its cycles.
    pub sites: Vec<Site>,
    pub visits: Vec<Visit>,
    /// The line at which it stops early.
    pub stop: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Site {
    pub line: usize,
    /// In bytes of the line.
    pub span: Range<usize>,
}

#[derive(Debug)]
pub struct Visit {
    pub line: usize,
    /// Of its condition, or what it has worked out with no access.
    pub outcome: Value,
    /// How many reads the processor has made by the end of the line.
    pub reads: usize,
}

/// Why a walk has ended before the last line.
enum Exit {
    Stop,
    Mismatch(String),
}

struct Walk<'a> {
    listing: &'a Listing,
    arrays: &'a [ArrayInfo],
    /// The reads and then the writes, and the sites of those that have been met.
    accesses: [&'a [Access]; 2],
    sites: [Vec<Site>; 2],
    variables: HashMap<&'a str, Value>,
    line: usize,
    path: Path,
    /// The outcomes to take for conditions that are not known, and how many have been taken.
    guesses: Vec<bool>,
    guessed: usize,
}

impl Listing {
    /// One result for each way of guessing. `index` is the processor's own, and `accesses` are all of its own.
    pub fn paths<'a>(
        &'a self,
        index: Value,
        accesses: &'a [Access],
        arrays: &'a [ArrayInfo],
    ) -> impl Iterator<Item = Result<Path, String>> + 'a {
        let (reads, writes) = accesses.split_at(accesses.partition_point(|access| !access.cycle.is_write()));
        let mut next_guesses = Some(Vec::new());
        let tries = std::iter::from_fn(move || {
            let mut walk = Walk {
                listing: self,
                arrays,
                accesses: [reads, writes],
                sites: Default::default(),
                variables: HashMap::new(),
                line: 0,
                path: Path::default(),
                guesses: next_guesses.take()?,
                guessed: 0,
            };
            let outcome = walk.whole(index.clone());
            let last_no = walk.guesses.iter().rposition(|guess| !guess);
            next_guesses = last_no.map(|at| [&walk.guesses[..at], &[true]].concat());
            Some(outcome)
        });
        tries.take(MOST_TRIES)
    }
}

impl<'a> Walk<'a> {
    fn whole(&mut self, index: Value) -> Result<Path, String> {
        let Some(Statement::Pardo(name)) = self.listing.lines.first().map(|line| &line.statement) else {
            return Err("it has to begin with a pardo".into());
        };
        self.variables.insert(name, index);
        self.visit(Value::Unknown);
        match self.block(1..self.listing.lines.len()) {
            Err(Exit::Mismatch(cause)) => return Err(format!("`{}`: {cause}", self.listing.lines[self.line].text)),
            Err(Exit::Stop) => self.path.stop = Some(self.line),
            Ok(()) => {}
        }
        match [0, 1].into_iter().find_map(|side| self.accesses[side].get(self.sites[side].len())) {
            Some(access) => Err(format!("no line makes the access to `{}`", self.arrays[access.cell.array].name)),
            None => Ok(Path { sites: self.sites.concat(), ..std::mem::take(&mut self.path) }),
        }
    }

    fn block(&mut self, Range { start, end }: Range<usize>) -> Result<(), Exit> {
        let lines = &self.listing.lines;
        let mut has_branched = false;
        let mut at = start;
        while at < end {
            let next = (at + 1..end).find(|&later| lines[later].indent() <= lines[at].indent()).unwrap_or(end);
            self.line = at;
            match &lines[at].statement {
                Statement::Branch { is_else: true, .. } if has_branched => {}
                Statement::Branch { condition, inline, .. } => {
                    let holds = condition.as_ref().map(|condition| self.decide(condition)).transpose()?;
                    self.visit(Value::flag(holds));
                    has_branched = holds != Some(false);
                    match inline {
                        Some(statement) if has_branched => _ = self.simple(statement)?,
                        None if has_branched => self.block(at + 1..next)?,
                        _ => {}
                    }
                }
                Statement::For(name, [from, to]) => {
                    let (mut turn, end) = (self.evaluate(from)?, self.evaluate(to)?);
                    self.visit(Value::Unknown);
                    while turn.operate(Operator::Less, &end).truth().unwrap_or_else(|| self.guess()) {
                        self.variables.insert(name, turn.clone());
                        self.block(at + 1..next)?;
                        turn = turn.operate(Operator::Add, &Value::Word(Kind::Number, 1));
                    }
                }
                Statement::While(condition) => {
                    self.visit(Value::Unknown);
                    while self.decide(condition)? {
                        self.block(at + 1..next)?;
                    }
                }
                statement => {
                    let outcome = self.simple(statement);
                    self.visit(outcome.as_ref().map_or(Value::Unknown, Value::clone));
                    outcome?;
                }
            }
            at = next;
        }
        Ok(())
    }

    /// Gives what it has worked out, if no access shows that.
    fn simple(&mut self, statement: &'a Statement) -> Result<Value, Exit> {
        let Statement::Assign(target, source) = statement else { return Err(Exit::Stop) };
        let before = self.sites.each_ref().map(Vec::len);
        let value = self.evaluate(source)?;
        self.assign(target, value.clone(), Some(source))?;
        Ok(if self.sites.each_ref().map(Vec::len) == before { value } else { Value::Unknown })
    }

    fn visit(&mut self, outcome: Value) {
        self.path.visits.push(Visit { line: self.line, outcome, reads: self.sites[0].len() });
    }

    fn guess(&mut self) -> bool {
        if self.guessed == self.guesses.len() {
            self.guesses.push(false);
        }
        self.guessed += 1;
        self.guesses[self.guessed - 1]
    }

    fn decide(&mut self, condition: &'a Expression) -> Result<bool, Exit> {
        Ok(self.evaluate(condition)?.truth().unwrap_or_else(|| self.guess()))
    }

    fn assign(&mut self, target: &'a Expression, value: Value, source: Option<&'a Expression>) -> Result<(), Exit> {
        match target {
            Expression::Variable(name) => _ = self.variables.insert(name, value),
            Expression::Tuple(targets) => {
                let mut values = if let Value::Tuple(parts) = value { parts } else { Vec::new() }.into_iter();
                for target in targets {
                    self.assign(target, values.next().unwrap_or(Value::Unknown), None)?;
                }
            }
            Expression::Cell(span, index) => {
                let written = self.access(true, span, index)?;
                self.expect(&value, written, source, "value")?;
            }
            _ => return Err(Exit::Mismatch("that cannot be set".into())),
        }
        Ok(())
    }

    /// Holds the listing's value against the real one. A plain variable that was not known now is.
    fn expect(&mut self, listed: &Value, real: Value, source: Option<&'a Expression>, what: &str) -> Result<(), Exit> {
        match (listed.equals(&real), source) {
            (Some(false), _) => return Err(Exit::Mismatch(format!("the {what} is {real:?}, and not {listed:?}"))),
            (None, Some(Expression::Variable(name))) => _ = self.variables.insert(name, real),
            _ => {}
        }
        Ok(())
    }

    /// Takes the processor's next read or write, and gives its value.
    fn access(&mut self, is_write: bool, span: &Range<usize>, index: &'a Expression) -> Result<Value, Exit> {
        let listed_index = self.evaluate(index)?;
        let side = usize::from(is_write);
        let named = self.listing.lines[self.line].arrays.iter().find(|(name, _)| name.start == span.start);
        let real = self.accesses[side].get(self.sites[side].len());
        let Some(&Access { cell, value, .. }) = real.filter(|it| named.is_some_and(|named| named.1 == it.cell.array))
        else {
            let name = real.map_or("nothing", |access| self.arrays[access.cell.array].name);
            return Err(Exit::Mismatch(format!("the processor's next access is to `{name}`")));
        };
        let info = self.arrays[cell.array];
        self.expect(&listed_index, Value::Word(info.domain.kind, cell.index as i64), Some(index), "index")?;
        self.sites[side].push(Site { line: self.line, span: span.clone() });
        Ok(Value::Word(info.holds, value.into()))
    }

    fn evaluate(&mut self, expression: &'a Expression) -> Result<Value, Exit> {
        let mut all = |parts: &'a [Expression]| parts.iter().map(|it| self.evaluate(it)).collect::<Result<Vec<_>, _>>();
        Ok(match expression {
            Expression::Call(function, arguments) => Value::call(function, &all(arguments)?),
            Expression::Tuple(parts) => Value::Tuple(all(parts)?),
            Expression::Number(number) => Value::Word(Kind::Number, *number),
            Expression::Flag(truth) => Value::flag(Some(*truth)),
            Expression::None => Value::None,
            Expression::Label(label) => Value::Label(label.clone()),
            Expression::Variable(name) => {
                self.variables.get(&**name).cloned().ok_or_else(|| Exit::Mismatch(format!("`{name}` is not set")))?
            }
            Expression::Cell(span, index) => self.access(false, span, index)?,
            Expression::Not(inner) => Value::flag(self.evaluate(inner)?.truth().map(|truth| !truth)),
            Expression::Binary(operator, operands) => self.binary(*operator, operands)?,
            Expression::Conditional(parts) => {
                let [condition, yes, no] = &**parts;
                match self.evaluate(condition)?.truth() {
                    None if !yes.has_cell() && !no.has_cell() => Value::Unknown,
                    truth => {
                        let holds = truth.unwrap_or_else(|| self.guess());
                        self.evaluate(if holds { yes } else { no })?
                    }
                }
            }
        })
    }

    /// `and` and `or` skip their right side if the left decides.
    fn binary(&mut self, operator: Operator, [left, right]: &'a [Expression; 2]) -> Result<Value, Exit> {
        let mut first = self.evaluate(left)?;
        if matches!(operator, Operator::And | Operator::Or) {
            if first.truth().is_none() && right.has_cell() {
                first = Value::flag(Some(self.guess()));
            }
            if first.truth() == Some(operator == Operator::Or) {
                return Ok(Value::flag(first.truth()));
            }
        }
        Ok(first.operate(operator, &self.evaluate(right)?))
    }
}
