//! What a listing's expressions come to. A helper that the listing only names gives a value that is not known.

use std::cmp::Ordering;

use super::syntax::Operator;
use crate::machine::Kind;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Unknown,
    None,
    Word(Kind, i64),
    Label(String),
    Tuple(Vec<Value>),
}

impl Value {
    pub fn flag(truth: Option<bool>) -> Self {
        truth.map_or(Self::Unknown, |truth| Self::Word(Kind::Flag, truth.into()))
    }

    pub fn number(&self) -> Option<i64> {
        match self {
            Self::None => Some(-1),
            Self::Word(_, number) => Some(*number),
            _ => None,
        }
    }

    pub fn truth(&self) -> Option<bool> {
        self.number().map(|number| number != 0)
    }

    pub fn equals(&self, other: &Self) -> Option<bool> {
        match (self, other) {
            (Self::None, Self::Word(_, number)) | (Self::Word(_, number), Self::None) => Some(*number < 0),
            (Self::Label(a), Self::Label(b)) => Some(a == b),
            (Self::Label(label), Self::Word(kind, nth)) | (Self::Word(kind, nth), Self::Label(label)) => {
                Some(matches!(kind, Kind::OneOf(labels) if labels.get(*nth as usize) == Some(&&**label)))
            }
            _ => self.compare(other).map(Ordering::is_eq),
        }
    }

    /// Tuples compare by their first parts that differ.
    fn compare(&self, other: &Self) -> Option<Ordering> {
        for (a, b) in self.parts().into_iter().zip(other.parts()) {
            match a.number()?.cmp(&b.number()?) {
                Ordering::Equal => {}
                order => return Some(order),
            }
        }
        Some(Ordering::Equal)
    }

    fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Tuple(parts) => parts.iter().flat_map(Self::parts).collect(),
            _ => vec![self],
        }
    }

    pub fn call(function: &str, arguments: &[Self]) -> Self {
        match (function, arguments) {
            ("min" | "max", [a, b]) => match a.compare(b) {
                Some(order) if order.is_le() == (function == "min") => a.clone(),
                Some(_) => b.clone(),
                None => Self::Unknown,
            },
            _ => Self::Unknown,
        }
    }

    pub fn operate(&self, operator: Operator, other: &Self) -> Self {
        let is = |wanted: fn(Ordering) -> bool| Self::flag(self.compare(other).map(wanted));
        let arithmetic = |apply: fn(i64, i64) -> Option<i64>| {
            let result = self.number().zip(other.number()).and_then(|(a, b)| apply(a, b));
            result.map_or(Self::Unknown, |number| Self::Word(Kind::Number, number))
        };
        // One side can decide `and` or `or`, though the other is not known.
        let decided_by = |decisive: bool| match [self.truth(), other.truth()] {
            sides if sides.contains(&Some(decisive)) => Self::flag(Some(decisive)),
            [Some(_), Some(_)] => Self::flag(Some(!decisive)),
            _ => Self::Unknown,
        };
        match (operator, self, other) {
            (Operator::Add, Self::Tuple(a), Self::Tuple(b)) => {
                Self::Tuple(a.iter().zip(b).map(|(a, b)| a.operate(operator, b)).collect())
            }
            (Operator::Or, ..) => decided_by(true),
            (Operator::And, ..) => decided_by(false),
            (Operator::Equal, ..) => Self::flag(self.equals(other)),
            (Operator::Unequal, ..) => Self::flag(self.equals(other).map(|is_equal| !is_equal)),
            (Operator::Less, ..) => is(Ordering::is_lt),
            (Operator::AtMost, ..) => is(Ordering::is_le),
            (Operator::Greater, ..) => is(Ordering::is_gt),
            (Operator::AtLeast, ..) => is(Ordering::is_ge),
            (Operator::Add, ..) => arithmetic(i64::checked_add),
            (Operator::Subtract, ..) => arithmetic(i64::checked_sub),
            (Operator::Multiply, ..) => arithmetic(i64::checked_mul),
            (Operator::Divide, ..) => arithmetic(i64::checked_div_euclid),
            (Operator::Modulo, ..) => arithmetic(i64::checked_rem_euclid),
            (Operator::Power, ..) => arithmetic(|base, exponent| base.checked_pow(exponent.try_into().ok()?)),
        }
    }
}
