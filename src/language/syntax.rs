//! A program as a tree.

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use serde::Serialize;

use crate::machine::{Kind, Model};

/// Each with its number of arrays.
pub const PRIMITIVES: [(&str, usize); 4] = [("prefix_sums", 1), ("broadcast", 1), ("sort", 2), ("rank_list", 2)];

pub fn is_primitive(name: &str) -> bool {
    PRIMITIVES.iter().any(|it| it.0 == name)
}

/// A stretch of one line. Lines count from 1, and bytes from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Place {
    pub line: usize,
    pub from: usize,
    pub to: usize,
}

/// What is wrong with a program, and where.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ProgramError {
    #[serde(flatten)]
    pub place: Place,
    pub message: String,
}

impl Place {
    pub fn error(self, message: impl Into<String>) -> ProgramError {
        ProgramError { place: self, message: message.into() }
    }
}

impl std::fmt::Display for ProgramError {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "line {}: {}", self.place.line, self.message)
    }
}

/// Spans, arrays and pseudocode have static names. Each different text is kept once, for good.
pub fn intern(text: &str) -> &'static str {
    thread_local!(static KEPT: RefCell<BTreeSet<&'static str>> = RefCell::default());
    KEPT.with_borrow_mut(|kept| {
        let text = kept.get(text).copied().unwrap_or_else(|| String::from(text).leak());
        kept.insert(text);
        text
    })
}

#[derive(Clone, Copy)]
pub struct Name {
    /// The same for all uses of one word.
    pub id: usize,
    pub text: &'static str,
    pub place: Place,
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
    Plus,
    Minus,
    Times,
    Over,
    Modulo,
    Power,
    Min,
    Max,
}

impl Operator {
    pub fn is_ordering(self) -> bool {
        matches!(self, Self::Less | Self::AtMost | Self::Greater | Self::AtLeast)
    }

    pub fn is_comparison(self) -> bool {
        self.is_ordering() || matches!(self, Self::Equal | Self::Unequal)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Not,
    Negate,
    Log,
    Random,
}

#[derive(Clone)]
pub struct Expression {
    pub place: Place,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    /// A number, or none.
    Constant(Option<i32>),
    Variable(Name),
    Length(Name),
    Cell(Name, Rc<Expression>),
    Unary(Function, Rc<Expression>),
    Binary(Operator, Rc<[Expression; 2]>),
    /// `a < b <= c`, as in mathematics: the operands, and the comparisons between them.
    Chain(Rc<[Expression]>, Rc<[Operator]>),
}

impl Expression {
    /// Itself and all its parts.
    pub fn visit_parts(&self, look: &mut dyn FnMut(&Self)) {
        look(self);
        match &self.form {
            Form::Cell(_, inner) | Form::Unary(_, inner) => inner.visit_parts(look),
            Form::Binary(_, both) => both.iter().for_each(|it| it.visit_parts(look)),
            Form::Chain(operands, _) => operands.iter().for_each(|it| it.visit_parts(look)),
            _ => {}
        }
    }

    /// The same, for a caller that needs no places.
    pub fn visit(&self, look: &mut dyn FnMut(&Form)) {
        self.visit_parts(&mut |part| look(&part.form));
    }

    pub fn variables(&self) -> Vec<Name> {
        let mut names = Vec::new();
        self.visit(&mut |form| {
            if let Form::Variable(name) = form {
                names.push(*name);
            }
        });
        names
    }

    /// Its operands and operators, if it is a comparison that stands in no brackets of its own.
    pub fn bare_comparison(&self) -> Option<(&[Self], &[Operator])> {
        let (operands, operators): (&[Self], _) = match &self.form {
            Form::Binary(operator, both) if operator.is_comparison() => (&**both, std::slice::from_ref(operator)),
            Form::Chain(operands, operators) => (operands, &**operators),
            _ => return None,
        };
        (operands[0].place.from == self.place.from).then_some((operands, operators))
    }
}

/// From its first value up to, but without, its second.
#[derive(Clone)]
pub struct Range {
    pub name: Name,
    pub bounds: [Expression; 2],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Drawing {
    Row,
    List,
    Tree,
    Marks,
}

#[derive(Clone)]
pub enum Contents {
    Below(Expression),
    List,
    Tree,
}

#[derive(Clone)]
pub enum Action {
    Model(Model),
    Graph,
    Input(Name, Expression, Contents),
    Shared {
        name: Name,
        size: Expression,
        holds: Kind,
        fill: Expression,
    },
    Draw(Name, Drawing),
    Forest(Name),
    Set(Name, Expression),
    /// The expression on the left is a cell.
    Write(Expression, Expression),
    Call(Name, Vec<Expression>),
    Pardo(Vec<Range>),
    For(Range),
    While(Expression),
    If(Expression),
    /// It lasts only until the line is joined to its `if`.
    Else(Option<Expression>),
    Span(&'static str, Option<Expression>),
    Procedure(Name, Vec<Name>),
}

#[derive(Clone)]
pub struct Statement {
    pub place: Place,
    pub action: Action,
    pub body: Vec<Statement>,
    pub otherwise: Vec<Statement>,
    pub comment: &'static str,
}

impl Statement {
    /// Itself and all the statements inside it.
    pub fn visit<'a>(&'a self, look: &mut dyn FnMut(&'a Self)) {
        look(self);
        self.body.iter().chain(&self.otherwise).for_each(|inner| inner.visit(look));
    }

    /// Those on its own line.
    pub fn expressions(&self) -> Vec<&Expression> {
        match &self.action {
            Action::Input(_, size, Contents::Below(end)) => vec![size, end],
            Action::Input(_, value, _) | Action::Set(_, value) => vec![value],
            Action::Shared { size, fill, .. } => vec![size, fill],
            Action::Write(cell, value) => vec![cell, value],
            Action::Call(_, arguments) => arguments.iter().collect(),
            Action::Pardo(ranges) => ranges.iter().flat_map(|range| &range.bounds).collect(),
            Action::For(range) => range.bounds.iter().collect(),
            Action::While(it) | Action::If(it) | Action::Span(_, Some(it)) => vec![it],
            _ => Vec::new(),
        }
    }

    pub fn takes_steps(&self) -> bool {
        match &self.action {
            Action::Call(name, _) => is_primitive(name.text),
            action => matches!(action, Action::Pardo(_) | Action::Write(..)),
        }
    }

    pub fn last_line(&self) -> usize {
        self.otherwise.last().or(self.body.last()).map_or(self.place.line, Self::last_line)
    }
}

/// A program that has been read.
pub struct Source {
    pub text: String,
    pub statements: Vec<Statement>,
    /// By id. Those that every program has come first.
    pub names: Vec<&'static str>,
}

impl Source {
    pub fn model(&self) -> Option<Model> {
        self.statements.iter().find_map(|it| if let Action::Model(model) = it.action { Some(model) } else { None })
    }

    pub fn uses_graph(&self) -> bool {
        self.statements.iter().any(|it| matches!(it.action, Action::Graph))
    }

    /// Whether another seed can give another run.
    pub fn uses_seed(&self) -> bool {
        self.statements.iter().any(|it| matches!(it.action, Action::Input(..))) || self.text.contains("random")
    }

    /// All of them, in the order of their lines.
    pub fn all(&self) -> Vec<&Statement> {
        let mut all = Vec::new();
        self.statements.iter().for_each(|it| it.visit(&mut |statement| all.push(statement)));
        all
    }

    pub fn quote(&self, Place { line, from, to }: Place) -> &str {
        self.text.lines().nth(line.wrapping_sub(1)).and_then(|text| text.get(from..to)).unwrap_or_default()
    }
}
