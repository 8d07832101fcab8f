//! Values, and the arithmetic that the program's sequential part and its processors share.

use std::rc::Rc;

use super::syntax::*;
use crate::machine::{Array, Kind, log2_ceil};

/// A number, or none.
pub type Value = Option<i32>;

/// None, in an array of numbers. No arithmetic may give it.
pub const NO_NUMBER: i32 = i32::MIN;

#[derive(Clone)]
pub enum Binding {
    Value(Value),
    Array(Rc<Shared>),
}

/// What each name means, by its id.
pub type Frame = Vec<Option<Binding>>;

pub struct Shared {
    pub cells: Array<i32>,
    /// The graph's arrays can only be read.
    pub is_given: bool,
}

impl Shared {
    pub fn decode(&self, raw: i32) -> Value {
        Some(raw).filter(|&raw| if self.cells.holds == Kind::Number { raw != NO_NUMBER } else { raw >= 0 })
    }
}

/// In an array of vertices, arcs or edges, none is −1, as in the loader's.
pub fn encode(value: Value, holds: Kind, place: Place) -> Result<i32, ProgramError> {
    match (value, holds) {
        (None, Kind::Number) => Ok(NO_NUMBER),
        (Some(number), Kind::Named(what)) if number < 0 => Err(place.error(format!("there is no {what} {number}."))),
        _ => Ok(value.unwrap_or(-1)),
    }
}

pub fn array_in(frame: &Frame, name: Name) -> Result<&Rc<Shared>, ProgramError> {
    match &frame[name.id] {
        Some(Binding::Array(array)) => Ok(array),
        Some(_) => Err(name.place.error(format!("`{}` is a number, and not an array.", name.text))),
        None => Err(name.place.error(format!("there is no array `{}` at this point.", name.text))),
    }
}

pub fn value_in(frame: &Frame, Name { id, text, place }: Name) -> Result<Value, ProgramError> {
    match frame[id] {
        Some(Binding::Value(value)) => Ok(value),
        Some(_) => Err(place.error(format!("`{text}` is a whole array. Say which cell, as in `{text}[i]`."))),
        None => Err(place.error(format!("`{text}` has no value at this point."))),
    }
}

/// Whoever evaluates: a processor, or the program between its steps.
pub trait Actor {
    fn frame(&self) -> &Frame;
    fn variable(&mut self, name: Name) -> Result<Value, ProgramError>;
    fn read(&mut self, array: &Shared, index: usize, place: Place) -> Result<Value, ProgramError>;
    fn random(&mut self, place: Place) -> Result<u64, ProgramError>;
}

pub fn number(actor: &mut dyn Actor, expression: &Expression) -> Result<i32, ProgramError> {
    evaluate(actor, expression)?.ok_or_else(|| not_a_number(expression.place))
}

pub fn not_a_number(place: Place) -> ProgramError {
    place.error("this is none, and a number is needed. Test for it first, with `!= none`.")
}

/// The array and the index of a cell that exists.
pub fn locate(
    actor: &mut dyn Actor,
    name: Name,
    index: &Expression,
    place: Place,
) -> Result<(Rc<Shared>, usize), ProgramError> {
    let (array, at) = (array_in(actor.frame(), name)?.clone(), number(actor, index)?);
    let (text, len) = (name.text, array.cells.len());
    match usize::try_from(at).ok().filter(|&at| at < len) {
        Some(at) => Ok((array, at)),
        None if len == 0 => Err(place.error(format!("there is no {text}[{at}]: the array is empty."))),
        None => Err(place.error(format!("there is no {text}[{at}]: its indices go from 0 to {}.", len - 1))),
    }
}

pub fn evaluate(actor: &mut dyn Actor, Expression { place, form }: &Expression) -> Result<Value, ProgramError> {
    let exact = match form {
        Form::Constant(value) => return Ok(*value),
        Form::Variable(name) => return actor.variable(*name),
        Form::Length(name) => array_in(actor.frame(), *name)?.cells.len() as i64,
        Form::Cell(name, index) => {
            let (array, index) = locate(actor, *name, index, *place)?;
            return actor.read(&array, index, *place);
        }
        Form::Unary(function, inner) => match (function, i64::from(number(actor, inner)?)) {
            (Function::Not, it) => i64::from(it == 0),
            (Function::Negate, it) => -it,
            (Function::Log, it) => log2_ceil(it.max(0) as usize) as i64,
            (Function::Random, it @ 1..) => (actor.random(*place)? % it as u64) as i64,
            (Function::Random, _) => return Err(place.error("`random(k)` needs k to be at least 1.")),
        },
        Form::Binary(operator, both) => binary(actor, *operator, both, *place)?,
        Form::Chain(operands, operators) => {
            let values = operands.iter().map(|it| number(actor, it)).collect::<Result<Vec<_>, _>>()?;
            i64::from(values.windows(2).zip(&**operators).all(|(pair, &it)| is_in_order(pair[0], it, pair[1])))
        }
    };
    fit(exact).map(Some).ok_or_else(|| overflow(*place))
}

pub fn fit(exact: i64) -> Option<i32> {
    i32::try_from(exact).ok().filter(|&it| it != NO_NUMBER)
}

fn overflow(place: Place) -> ProgramError {
    place.error("this overflows: a number has to lie between −2,147,483,647 and 2,147,483,647.")
}

fn is_in_order<T: Ord>(a: T, operator: Operator, b: T) -> bool {
    match operator {
        Operator::Less => a < b,
        Operator::AtMost => a <= b,
        Operator::Greater => a > b,
        _ => a >= b,
    }
}

fn binary(
    actor: &mut dyn Actor,
    operator: Operator,
    [left, right]: &[Expression; 2],
    place: Place,
) -> Result<i64, ProgramError> {
    use Operator::*;
    if matches!(operator, Equal | Unequal) {
        return Ok(i64::from((evaluate(actor, left)? == evaluate(actor, right)?) == (operator == Equal)));
    }
    let a = i64::from(number(actor, left)?);
    if matches!(operator, And | Or) && (a != 0) == (operator == Or) {
        return Ok(i64::from(a != 0));
    }
    let b = i64::from(number(actor, right)?);
    Ok(match operator {
        Over | Modulo if b == 0 => return Err(place.error("this divides by zero.")),
        Power if b < 0 => return Err(place.error("a power cannot be negative, since all numbers are whole.")),
        And | Or | Equal | Unequal => i64::from(b != 0),
        Less | AtMost | Greater | AtLeast => i64::from(is_in_order(a, operator, b)),
        Plus => a + b,
        Minus => a - b,
        Times => a * b,
        Over => a.div_euclid(b),
        Modulo => a.rem_euclid(b),
        Power => a.checked_pow(b as u32).ok_or_else(|| overflow(place))?,
        Min => a.min(b),
        Max => a.max(b),
    })
}
