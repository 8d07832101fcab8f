//! Finds lines that can run, but are unlikely to do what their author meant. A warning never changes a run.

use super::syntax::*;
use crate::machine::{Array, View};
use crate::prose::list;

impl Source {
    /// What can be seen without a run, in the order of the lines.
    pub fn warnings(&self) -> Vec<ProgramError> {
        let mut warnings = Vec::new();
        for statement in self.all() {
            warnings.extend(self.input_declared_again(statement));
            warnings.extend(self.outer_variables_set_in(statement));
            warnings.extend(endless_loop(statement).map(|cause| statement.place.error(format!("this loop {cause}"))));
            for expression in statement.expressions() {
                expression.visit_parts(&mut |part| warnings.extend(self.misread_operator(part)));
            }
        }
        warnings.sort_by_key(|warning| warning.place.line);
        warnings
    }

    /// An error inside a loop that cannot end, such as an overflow, mostly follows from that.
    pub fn with_likely_cause(&self, error: ProgramError) -> ProgramError {
        let is_around = |it: &&Statement| (it.place.line..=it.last_line()).contains(&error.place.line);
        let cause = self.all().into_iter().filter(is_around).find_map(|it| Some((it.place.line, endless_loop(it)?)));
        match cause {
            Some((line, cause)) => error.place.error(format!("{} The loop in line {line} {cause}", error.message)),
            None => error,
        }
    }

    fn input_declared_again(&self, statement: &Statement) -> Option<ProgramError> {
        let Action::Shared { name, .. } = statement.action else { return None };
        let is_that_input = |it: &&Statement| matches!(it.action, Action::Input(input, ..) if input.id == name.id);
        let line = self.statements.iter().find(is_that_input)?.place.line;
        Some(name.place.error(format!(
            "this makes a new array, which hides the input `{}` of line {line}. An input is shared already, so remove \
             this line or choose another name.",
            name.text
        )))
    }

    /// A procedure that sets a variable before it reads it only shares a name with the main program. One that reads it
    /// first, or never, was meant to change it.
    fn outer_variables_set_in(&self, procedure: &Statement) -> Vec<ProgramError> {
        let Action::Procedure(own_name, parameters) = &procedure.action else { return Vec::new() };
        let outer = variables_set_by(&self.statements);
        let mut inner = variables_set_by(&procedure.body);
        inner.sort_by_key(|name| name.id);
        inner.dedup_by_key(|name| name.id);
        let is_meant_for_outside = |name: &Name| {
            let mut first_read = None;
            procedure.visit(&mut |it| {
                if it.expressions().iter().any(|it| it.variables().iter().any(|read| read.id == name.id)) {
                    first_read.get_or_insert(it.place.line);
                }
            });
            outer.iter().any(|it| it.id == name.id)
                && parameters.iter().all(|it| it.id != name.id)
                && first_read.is_none_or(|line| line <= name.place.line)
        };
        let warning = |Name { text, place, .. }| {
            place.error(format!(
                "`{}` has its own copy of `{text}`, so the `{text}` outside it does not change. To hand a number back, \
                 write it to a cell of an array.",
                own_name.text
            ))
        };
        inner.into_iter().filter(is_meant_for_outside).map(warning).collect()
    }

    fn misread_operator(&self, Expression { place, form }: &Expression) -> Option<ProgramError> {
        let Form::Binary(operator, operands) = form else { return None };
        let [left, right] = &**operands;
        let text = self.quote(*place).trim_end();
        let is_processor_index = |id| {
            let has_it = |ranges: &[Range]| ranges.iter().any(|range| range.name.id == id);
            self.all().iter().any(|it| matches!(&it.action, Action::Pardo(ranges) if has_it(ranges)))
        };
        let looks_like_xor = match (&left.form, &right.form) {
            (Form::Constant(_), _) => false,
            (_, Form::Constant(exponent)) => *exponent == Some(1),
            (base, _) => matches!(base, Form::Variable(name) if is_processor_index(name.id)),
        };
        if *operator == Operator::Power && looks_like_xor {
            return Some(place.error(format!(
                "in `{text}`, `^` is a power and not an exclusive or. The partner of `i` at a distance `d` that is a \
                 power of 2 is `i + d - 2 * d * (i / d mod 2)`."
            )));
        }
        (operator.is_comparison() && left.bare_comparison().is_some()).then(|| {
            place.error(format!(
                "`{text}` compares the outcome of its first comparison, which is 0 or 1, with the last value. To ask \
                 for both comparisons, join them with `and`."
            ))
        })
    }
}

/// The variables that these statements set in their own scope, and so not in a `pardo` or a procedure.
fn variables_set_by(statements: &[Statement]) -> Vec<Name> {
    let set_by = |it: &Statement| match it.action {
        Action::Set(name, _) => vec![name],
        Action::Pardo(_) | Action::Procedure(..) => Vec::new(),
        _ => [variables_set_by(&it.body), variables_set_by(&it.otherwise)].concat(),
    };
    statements.iter().flat_map(set_by).collect()
}

/// If this is a `while` whose condition cannot change, the end of a sentence that says so.
fn endless_loop(statement: &Statement) -> Option<String> {
    let Action::While(condition) = &statement.action else { return None };
    let mut reads_memory = false;
    condition.visit(&mut |form| reads_memory |= matches!(form, Form::Cell(..) | Form::Length(_)));
    let variables = condition.variables();
    let changed = variables_set_by(&statement.body);
    if reads_memory || variables.iter().any(|name| changed.iter().any(|it| it.id == name.id)) {
        return None;
    }
    // The name with the id 0 is `n`, which no program can change.
    let names: Vec<String> =
        variables.iter().filter(|name| name.id > 0).map(|name| format!("`{}`", name.text)).collect();
    let what = if names.is_empty() { "its condition".into() } else { list(names, 4).replace(" and ", " or ") };
    Some(format!("never changes {what}, so it cannot end once it has begun."))
}

/// The links that a call of `rank_list` was given.
#[derive(Clone, Copy)]
pub struct RankedLinks(pub Array<Option<usize>>, pub Name);

/// Looks at memory as a span ends, like an algorithm's observer.
pub fn list_without_end(view: View) -> Option<ProgramError> {
    let RankedLinks(links, Name { text, place, .. }) = view.own()?;
    let next = view.all(links);
    let mut reached_from = vec![None; next.len()];
    let on_cycle = (0..next.len()).find_map(|start| {
        let mut at = start;
        while reached_from.get(at)?.is_none() {
            reached_from[at] = Some(start);
            at = next[at]?;
        }
        (reached_from[at] == Some(start)).then_some(at)
    })?;
    Some(place.error(format!(
        "following `{text}` from {on_cycle} leads back to {on_cycle}, so this list has no end and its ranks mean \
         nothing. The last element's link has to be `none`."
    )))
}
