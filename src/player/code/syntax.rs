//! Reads the text of a listing. `docs/listings.md` has the notation.

use std::ops::Range;

use crate::machine::{ArrayId, ArrayInfo};

pub struct Listing {
    pub lines: Vec<Line>,
    /// Why no two processors collide, where that is not obvious.
    pub reason: Option<String>,
}

pub struct Line {
    /// As it is shown: with its indentation, and with the arrays' names.
    pub text: String,
    /// Where each of those names stands.
    pub arrays: Vec<(Range<usize>, ArrayId)>,
    pub statement: Statement,
}

pub enum Statement {
    /// With the name of the processor's own index.
    Pardo(String),
    Stop,
    Assign(Expression, Expression),
    /// `if`, `else if` or `else`. It governs the statement on its own line, or else the lines that are indented under it.
    Branch {
        is_else: bool,
        condition: Option<Expression>,
        inline: Option<Box<Statement>>,
    },
    For(String, [Expression; 2]),
    While(Expression),
}

pub enum Expression {
    Number(i64),
    Flag(bool),
    None,
    /// A variant of an enum, by the name that it is shown under.
    Label(String),
    Variable(String),
    /// With its place in the line.
    Cell(Range<usize>, Box<Expression>),
    Call(String, Vec<Expression>),
    Tuple(Vec<Expression>),
    Not(Box<Expression>),
    Binary(Operator, Box<[Expression; 2]>),
    /// The condition, and then the values for yes and for no.
    Conditional(Box<[Expression; 3]>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Power,
}

impl Listing {
    pub fn read(mut lines: Vec<String>, arrays: &[ArrayInfo]) -> Result<Self, String> {
        let reason = lines.pop_if(|line| line.starts_with('#')).map(|line| line[1..].trim().into());
        Ok(Self { lines: lines.iter().map(|line| Line::read(line, arrays)).collect::<Result<_, _>>()?, reason })
    }
}

impl Line {
    /// A name can hold spaces and keywords, so the grammar sees as many `@` in its place.
    fn read(marked: &str, infos: &[ArrayInfo]) -> Result<Self, String> {
        let mut pieces = marked.split('@');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        let mut masked = text.clone();
        let mut arrays = Vec::new();
        for piece in pieces {
            let (id, rest) = piece.split_at(piece.find('[').unwrap_or(0));
            let array: ArrayId = id.parse().map_err(|_| format!("`{marked}` has an array with no index"))?;
            let name = infos[array].name;
            arrays.push((text.len()..text.len() + name.len(), array));
            text.extend([name, rest]);
            masked.extend(["@".repeat(name.len()), rest.into()]);
        }
        let statement = grammar::line(&masked).map_err(|error| format!("`{text}`: {error}"))?;
        Ok(Self { text, arrays, statement })
    }

    pub fn indent(&self) -> usize {
        self.text.len() - self.text.trim_start().len()
    }
}

impl Expression {
    pub fn has_cell(&self) -> bool {
        match self {
            Self::Cell(..) => true,
            Self::Call(_, parts) | Self::Tuple(parts) => parts.iter().any(Self::has_cell),
            Self::Not(inner) => inner.has_cell(),
            Self::Binary(_, parts) => parts.iter().any(Self::has_cell),
            Self::Conditional(parts) => parts.iter().any(Self::has_cell),
            _ => false,
        }
    }
}

fn binary(operator: Operator, a: Expression, b: Expression) -> Expression {
    Expression::Binary(operator, Box::new([a, b]))
}

peg::parser! {
    grammar grammar() for str {
        pub rule line() -> Statement = " "* it:(heading() / simple()) { it }

        rule heading() -> Statement
            = "for " index:name() " in " (!" pardo" [_])+ " pardo" { Statement::Pardo(index) }
            / "for " index:name() " in " from:operation() ".." to:operation() " do" { Statement::For(index, [from, to]) }
            / "while " condition:expression() " do" { Statement::While(condition) }
            / after:"else "? "if " condition:expression() " then" inline:inline() {
                Statement::Branch { is_else: after.is_some(), condition: Some(condition), inline }
            }
            / "else" inline:inline() { Statement::Branch { is_else: true, condition: None, inline } }

        rule inline() -> Option<Box<Statement>> = it:(" " it:simple() { Box::new(it) })? { it }

        rule simple() -> Statement
            = "stop" ![_] { Statement::Stop }
            / target:atom() " = " value:expression() { Statement::Assign(target, value) }

        rule expression() -> Expression
            = value:operation() rest:(" if " condition:operation() " else " other:expression() { (condition, other) })? {
                match rest {
                    Some((condition, other)) => Expression::Conditional(Box::new([condition, value, other])),
                    None => value,
                }
            }

        rule operation() -> Expression = precedence! {
            a:(@) " or " b:@ { binary(Operator::Or, a, b) }
            --
            a:(@) " and " b:@ { binary(Operator::And, a, b) }
            --
            "not " a:(@) { Expression::Not(Box::new(a)) }
            --
            a:(@) " == " b:@ { binary(Operator::Equal, a, b) }
            a:(@) " != " b:@ { binary(Operator::Unequal, a, b) }
            a:(@) " < " b:@ { binary(Operator::Less, a, b) }
            a:(@) " <= " b:@ { binary(Operator::AtMost, a, b) }
            a:(@) " > " b:@ { binary(Operator::Greater, a, b) }
            a:(@) " >= " b:@ { binary(Operator::AtLeast, a, b) }
            --
            a:(@) " + " b:@ { binary(Operator::Add, a, b) }
            a:(@) " - " b:@ { binary(Operator::Subtract, a, b) }
            --
            a:(@) " * " b:@ { binary(Operator::Multiply, a, b) }
            a:(@) " / " b:@ { binary(Operator::Divide, a, b) }
            a:(@) " mod " b:@ { binary(Operator::Modulo, a, b) }
            --
            a:@ " ^ " b:(@) { binary(Operator::Power, a, b) }
            --
            "-" a:(@) { binary(Operator::Subtract, Expression::Number(0), a) }
            --
            it:atom() { it }
        }

        rule atom() -> Expression
            = start:position!() "@"+ "[" index:expression() "]" end:position!() { Expression::Cell(start..end, Box::new(index)) }
            / "(" parts:expression() ++ ", " ")" {
                match <[Expression; 1]>::try_from(parts) {
                    Ok([inner]) => inner,
                    Err(parts) => Expression::Tuple(parts),
                }
            }
            / digits:$(['0'..='9']+ ("." ['0'..='9'])?) {? digits.parse::<f64>().map(|it| Expression::Number(it as i64)).or(Err("a number")) }
            / "∞" { Expression::Number(i32::MAX.into()) }
            / "−∞" { Expression::Number(i32::MIN.into()) }
            / "\"" label:$([^'"']*) "\"" { Expression::Label(label.into()) }
            / function:name() "(" arguments:expression() ** ", " ")" { Expression::Call(function, arguments) }
            / name:name() {
                match &*name {
                    "none" => Expression::None,
                    "yes" | "no" => Expression::Flag(name == "yes"),
                    _ => Expression::Variable(name),
                }
            }

        rule name() -> String = name:$(['a'..='z' | '_']+) { name.into() }
    }
}
