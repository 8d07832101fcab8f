//! Gives the columns their roles: the two ends and the weight.

use super::columns::{Column, columns, find};
use super::ends;
use super::names::{end_columns, suggests_weight};
use super::preamble::Preamble;
use super::rows::Row;
use crate::formats::attributes::{NO_WEIGHT, WEIGHT_NAMES};
use crate::formats::error::{ReadError, one_of};
use crate::formats::numbers::quantity;
use crate::formats::reading::{Choices, Role};
use crate::prose::{list, quote};

pub struct Roles<'a> {
    pub columns: Vec<Column<'a>>,
    /// The same column twice, if it holds both.
    pub ends: [usize; 2],
    pub weight: Option<usize>,
    /// Whether the header or the user has said which are the ends.
    pub are_ends_named: bool,
    pub doubts: Vec<ReadError>,
    /// Why the columns cannot be read. The roles are still the best that there are, to be shown.
    pub fault: Option<ReadError>,
    line: usize,
}

impl<'a> Roles<'a> {
    pub fn of(preamble: &'a Preamble, choices: &Choices) -> Self {
        let mut roles = Self {
            columns: columns(preamble),
            ends: [0, 1],
            weight: None,
            are_ends_named: false,
            doubts: Vec::new(),
            fault: None,
            line: preamble.header.or(preamble.body.first()).map_or(1, |row| row.line),
        };
        roles.fault = roles.choose_ends(preamble, choices).and_then(|()| roles.choose_weight(preamble, choices)).err();
        roles
    }

    pub fn role(&self, column: usize) -> Role {
        match self.ends.map(|end| end == column) {
            [true, true] => Role::Both,
            [true, false] => Role::From,
            [false, true] => Role::To,
            _ if self.weight == Some(column) => Role::Weight,
            _ => Role::Unused,
        }
    }

    fn titles(&self, columns: &[usize]) -> Vec<String> {
        columns.iter().map(|&at| self.columns[at].title.clone()).collect()
    }

    fn choose_ends(&mut self, preamble: &Preamble, choices: &Choices) -> Result<(), ReadError> {
        if let Some(chosen) = &choices.ends {
            let (u, v) = chosen.split_once(',').unwrap_or((chosen, chosen));
            let all = list(self.columns.iter().map(|column| quote(&column.title)), 8);
            let missing = |name: &str| format!("there is no column {}; the columns are {all}", quote(name));
            let column = |name: &str| find(&self.columns, name.trim()).ok_or_else(|| missing(name));
            (self.ends, self.are_ends_named) = ([column(u)?, column(v)?], true);
        } else if let Some(ends) = end_columns(&Row::new(0, &preamble.names)) {
            (self.ends, self.are_ends_named) = (ends, preamble.header.is_some());
        } else {
            let weight = choices.weight.as_deref().and_then(|wanted| find(&self.columns, wanted));
            let (ends, objection) = ends::guess(&self.columns, weight, self.line)?;
            let [u, v] = ends.map(|at| quote(&self.columns[at].title));
            let reason = |why| format!("{u} and {v} were taken for the ends, {why}; if that is wrong, choose the ends");
            self.doubts.extend(objection.map(|why| ReadError::at(self.line, reason(why)).settled_by("--ends")));
            self.ends = ends;
        }
        Ok(())
    }

    /// The column that the user wants, or the one with the usual name, or the only one with numbers.
    fn choose_weight(&mut self, preamble: &Preamble, choices: &Choices) -> Result<(), ReadError> {
        let columns = &self.columns;
        let others: Vec<usize> = (0..columns.len()).filter(|at| !self.ends.contains(at)).collect();
        let those = |is_wanted: &dyn Fn(&Column) -> bool| -> Vec<usize> {
            others.iter().copied().filter(|&at| is_wanted(&columns[at])).collect()
        };
        let numeric = those(&|it| it.has_numbers && !it.is_index);
        if let Some(wanted) = choices.weight.as_deref() {
            let by_name = those(&|it| it.name.eq_ignore_ascii_case(wanted)).first().copied();
            self.weight = by_name.or(find(columns, wanted).filter(|at| others.contains(at)));
            let all = list(self.titles(&numeric).iter().map(|title| quote(title)), 8);
            let missing = format!("there is no weight {}; the numbers in this file are {all}", quote(wanted));
            return if self.weight.is_some() || wanted == NO_WEIGHT { Ok(()) } else { Err(missing.into()) };
        }
        let usual =
            WEIGHT_NAMES.iter().find_map(|name| those(&|it| it.name.eq_ignore_ascii_case(name)).first().copied());
        let with_unit = those(&|it| it.has_numbers && it.name.to_ascii_lowercase().starts_with("weight"));
        // A road's number, before its ends, beside a column that is plainly its length.
        let has_label = columns[0].is_whole() && !suggests_weight(columns[0].name);
        let weight = match (usual, &numeric[..], &with_unit[..]) {
            (Some(column), ..) | (_, &[column], _) | (_, _, &[column]) => Some(column),
            (_, &[0, other], _) if has_label && suggests_weight(columns[other].name) => Some(other),
            (_, [], _) if preamble.names.is_empty() => others.last().copied(),
            (_, [], _) => those(&|it| suggests_weight(it.name)).first().copied(),
            _ => {
                let line =
                    preamble.body.iter().find(|row| quantity(row.cell(numeric[1])).is_some()).map(|row| row.line);
                let reason = format!("the weight could be {}; choose one", one_of(&self.titles(&numeric)));
                return Err(ReadError { line, reason, option: Some("--weight") });
            }
        };
        let unused = self.titles(&those(&|it| it.is_numeric && !it.is_index));
        if weight.is_none() && !unused.is_empty() {
            let reason = format!(
                "every edge got the weight 1, but the weight could be {}; choose it, or `none`",
                one_of(&unused)
            );
            self.doubts.push(ReadError::at(self.line, reason).settled_by("--weight"));
        }
        self.weight = weight;
        Ok(())
    }
}
