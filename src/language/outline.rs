//! From a program's text to its tree: indentation makes the blocks, and what cannot be right is refused before a run.

use std::iter::Peekable;
use std::vec::IntoIter;

use super::grammar::{Context, GIVEN, parse};
use super::limits;
use super::schedule::Schedule;
use super::syntax::*;

/// The title of the span of each statement that takes steps. Its number is the line's.
pub const LINE: &str = "Line";

type Lines = Peekable<IntoIter<(usize, Statement)>>;

impl Source {
    pub fn read(text: &str) -> Result<Self, ProgramError> {
        let text = text.trim_start_matches('\u{feff}');
        let mut context = Context { line: 0, names: GIVEN.to_vec().into() };
        let mut lines = Vec::new();
        for line in text.lines() {
            context.line += 1;
            let (code, comment) = split_comment(line);
            let indent = code.len() - code.trim_start().len();
            let place = Place { line: context.line, from: indent, to: code.len() };
            if context.line > limits::LINES || line.chars().count() > limits::LINE_LENGTH {
                let (lines, length) = (limits::LINES, limits::LINE_LENGTH);
                return Err(place.error(format!("a program can have {lines} lines, of {length} characters each.")));
            }
            if !code.is_empty() {
                let action = parse(code, &context)?;
                let depth = code[..indent].chars().map(|space| if space == '\t' { 4 } else { 1 }).sum();
                let comment = intern(comment);
                lines.push((depth, Statement { place, action, body: Vec::new(), otherwise: Vec::new(), comment }));
            }
            if context.names.borrow().len() > limits::NAMES {
                return Err(place.error(format!("a program can have {} different names.", limits::NAMES)));
            }
        }
        let mut lines = lines.into_iter().peekable();
        let margin = lines.peek().map_or(0, |line| line.0);
        let statements = block(&mut lines, margin, 0)?;
        if let Some((_, stray)) = lines.next() {
            return Err(stray.place.error("this line is indented less than the first."));
        }
        let source = Self { text: text.into(), statements, names: context.names.into_inner() };
        source.check_places()?;
        source.check_names()?;
        Ok(source)
    }

    fn check_places(&self) -> Result<(), ProgramError> {
        let is_preamble = |it: &Statement| matches!(it.action, Action::Model(_) | Action::Graph | Action::Input(..));
        let is_quiet = |it: &&Statement| is_preamble(it) || matches!(it.action, Action::Set(..) | Action::Draw(..));
        let preamble = self.statements.iter().take_while(is_quiet).last().map_or(0, |it| it.place.line);
        let mut titles = vec![LINE];
        for statement @ Statement { place, action, .. } in self.all() {
            let is_outermost = self.statements.iter().any(|it| it.place == *place);
            let title = match action {
                _ if is_preamble(statement) && place.line > preamble => {
                    return Err(place.error("`model`, `graph` and `input` come first, before arrays, loops and spans."));
                }
                Action::Procedure(..) | Action::Forest(_) if !is_outermost => {
                    return Err(place.error("this cannot stand inside a block."));
                }
                Action::Pardo(_) => Schedule::of(statement).map(|_| None)?,
                Action::Procedure(name, _) => Some(name.text),
                Action::Span(title, _) => Some(*title),
                _ => None,
            };
            if let Some(title) = title.filter(|it| titles.contains(it) || is_primitive(it)) {
                return Err(place.error(format!("the name `{title}` is taken. Each span and procedure needs its own.")));
            }
            titles.extend(title);
        }
        Ok(())
    }

    /// Finds a misspelt name even in a branch that is never taken.
    fn check_names(&self) -> Result<(), ProgramError> {
        let mut is_known = vec![false; self.names.len()];
        let mut used = Vec::new();
        let mut callable = PRIMITIVES.to_vec();
        is_known[..if self.uses_graph() { GIVEN.len() } else { 1 }].fill(true);
        for statement in self.all() {
            let defined: Vec<Name> = match &statement.action {
                Action::Input(name, ..) | Action::Set(name, _) | Action::Shared { name, .. } => vec![*name],
                Action::Pardo(all) => all.iter().map(|it| it.name).collect(),
                Action::For(range) => vec![range.name],
                Action::Procedure(name, all) => {
                    callable.push((name.text, all.len()));
                    all.clone()
                }
                Action::Draw(name, _) | Action::Forest(name) => {
                    used.push(*name);
                    continue;
                }
                _ => Vec::new(),
            };
            defined.iter().for_each(|name| is_known[name.id] = true);
            for expression in statement.expressions() {
                expression.visit(&mut |form| {
                    if let Form::Variable(name) | Form::Length(name) | Form::Cell(name, _) = form {
                        used.push(*name);
                    }
                });
            }
        }
        if let Some(name) = used.into_iter().find(|name| !is_known[name.id]) {
            let alike = (0..is_known.len()).find(|&id| is_known[id] && self.names[id].eq_ignore_ascii_case(name.text));
            let advice = match alike {
                Some(id) => format!("Did you mean `{}`?", self.names[id]),
                None if is_one_of(name, &["none", "null", "nil"]) => "Write `none`, in small letters.".into(),
                None if is_one_of(name, &["true", "false"]) => "Write 1 for true and 0 for false.".into(),
                None if name.id < GIVEN.len() => "The graph has one: start the program with `graph`.".into(),
                None => format!("An array is declared as `shared {}[n]`.", name.text),
            };
            return Err(name.place.error(format!("nothing is called `{}`. {advice}", name.text)));
        }
        for Statement { action, place, .. } in self.all() {
            let Action::Call(name, given) = action else { continue };
            let all = || crate::prose::list(callable.iter().map(|it| it.0.to_owned()), 8);
            let unknown = || name.place.error(format!("there is no procedure `{}`, only {}.", name.text, all()));
            let (_, wanted) = *callable.iter().find(|it| it.0 == name.text).ok_or_else(unknown)?;
            if wanted != given.len() {
                return Err(place.error(format!("`{}` takes {}.", name.text, crate::prose::count(wanted, "argument"))));
            }
        }
        Ok(())
    }
}

fn is_one_of(name: Name, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(name.text))
}

/// A `#` inside a span's title starts no comment.
pub fn split_comment(line: &str) -> (&str, &str) {
    let is_outside = |&(at, _): &(usize, &str)| line[..at].matches('"').count().is_multiple_of(2);
    let start = line.match_indices('#').find(is_outside).map_or(line.len(), |it| it.0);
    (line[..start].trim_end(), line[start..].trim_start_matches('#').trim())
}

fn block(lines: &mut Lines, margin: usize, depth: usize) -> Result<Vec<Statement>, ProgramError> {
    let mut statements: Vec<Statement> = Vec::new();
    while let Some((indent, mut statement)) = lines.next_if(|line| line.0 >= margin) {
        let place = statement.place;
        if indent > margin {
            return Err(place.error("this line is indented, but lines up with no block above it."));
        }
        if depth > limits::DEPTH {
            return Err(place.error(format!("blocks can be nested {} deep.", limits::DEPTH)));
        }
        use Action::{Else, For, If, Pardo, Procedure, Span, While};
        if matches!(statement.action, Pardo(_) | For(_) | While(_) | If(_) | Else(_) | Span(..) | Procedure(..)) {
            let inner = lines.peek().map(|line| line.0).filter(|&inner| inner > margin);
            let inner = inner.ok_or(place.error("this needs at least one indented line after it."))?;
            statement.body = block(lines, inner, depth + 1)?;
        }
        let Else(condition) = statement.action.clone() else {
            statements.push(statement);
            continue;
        };
        let open = statements
            .last_mut()
            .and_then(open_if)
            .ok_or(place.error("this `else` has no `if` at its indentation."))?;
        *open = match condition {
            Some(condition) => vec![Statement { action: If(condition), ..statement }],
            None => statement.body,
        };
    }
    Ok(statements)
}

/// Where the next `else` of a chain belongs.
fn open_if(statement: &mut Statement) -> Option<&mut Vec<Statement>> {
    let indent = statement.place.from;
    match (&statement.action, statement.otherwise.len()) {
        (Action::If(_), 0) => Some(&mut statement.otherwise),
        (Action::If(_), 1) if statement.otherwise[0].place.from == indent => open_if(&mut statement.otherwise[0]),
        _ => None,
    }
}
