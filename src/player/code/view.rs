//! The code panel: a step's lines, with the followed processor's cells and values, and who else is where.

use std::ops::Range;

use serde::Serialize;

use super::value::Value;
use super::{CodeText, Path, StepCode};
use crate::graph::Namer;
use crate::machine::{Cycle, Kind};
use crate::player::activity::Activity;
use crate::player::recording::Recording;
use crate::prose::{agree, list};

const KEYWORDS: [&str; 13] =
    ["for", "in", "pardo", "do", "while", "if", "then", "else", "stop", "and", "or", "not", "mod"];
/// The margin names so many processors, and counts the rest.
const MOST_NAMED: usize = 4;

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct CodeView {
    pub title: String,
    /// The name of the processor whose values are shown.
    pub processor: String,
    pub lines: Vec<LineView>,
    /// The line of that processor's access in the cycle on show, and the name of the array that it touches.
    pub lit: Option<usize>,
    pub array: Option<&'static str>,
    pub reason: Option<String>,
    /// Set if what the reader follows has no processor in this step.
    pub absence: Option<String>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct LineView {
    pub indent: usize,
    pub tokens: Vec<Token>,
    pub is_reached: bool,
    pub accesses: Vec<AccessView>,
    /// Whether its condition holds, or what it works out.
    pub outcome: Option<String>,
    /// Which processors are on this line, or stop at it.
    pub crowd: Option<String>,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Token {
    pub text: String,
    pub is_keyword: bool,
    pub is_array: bool,
    /// Whether it is part of the access of the cycle on show.
    pub is_lit: bool,
}

#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct AccessView {
    /// Its cycle's place among the step's, from 0.
    pub cycle: usize,
    pub is_write: bool,
    /// The cell and the value, once its cycle has come.
    pub cell: Option<String>,
    pub value: Option<String>,
}

struct Viewer<'a> {
    code: &'a StepCode,
    activity: &'a Activity,
    recording: &'a Recording,
    names: Namer<'a>,
    /// The cycle on show, if the step is shown cycle by cycle.
    now: Option<Cycle>,
}

impl StepCode {
    pub fn view(
        &self,
        recording: &Recording,
        activity: &Activity,
        names: Namer,
        now: Option<Cycle>,
    ) -> Option<CodeView> {
        let followed = activity.followed?;
        let viewer = Viewer { code: self, activity, recording, names, now };
        let path = self.path_of(followed)?;
        let processor = viewer.name(followed);
        let lit = viewer.access_now(followed).and_then(|nth| path.sites.get(nth));
        let line = |(at, text): (usize, &CodeText)| LineView {
            indent: text.text.len() - text.text.trim_start().len(),
            tokens: tokens(text, lit.filter(|site| site.line == at).map_or(0..0, |site| site.span.clone())),
            is_reached: path.visits.iter().any(|visit| visit.line == at),
            accesses: viewer.accesses_on(at, followed, path),
            outcome: match at {
                0 if self.is_shared => Some(self.indices.clone().unwrap_or(processor.clone())),
                _ => viewer.outcome_of(at, path),
            },
            crowd: viewer.crowd_on(at),
        };
        let array = viewer.access_now(followed).map(|nth| activity.accesses_of(followed)[nth].cell.array);
        Some(CodeView {
            title: match self.is_shared {
                true => "What every processor runs".into(),
                false if self.lines.is_empty() => "No access in this step".into(),
                false => "One processor’s accesses".into(),
            },
            lines: self.lines.iter().enumerate().map(line).collect(),
            lit: lit.map(|site| site.line),
            array: array.map(|array| recording.job.run.outline.arrays[array].name),
            reason: self.reason.clone(),
            absence: None,
            processor,
        })
    }

    /// The line on which each processor makes its access of this cycle.
    pub fn lines_in<'a>(&'a self, activity: &'a Activity, cycle: Cycle) -> impl Iterator<Item = (usize, usize)> + 'a {
        self.paths.iter().filter_map(move |(id, path)| {
            let nth = activity.accesses_of(*id).iter().position(|access| access.cycle == cycle)?;
            Some((*id, path.sites.get(nth)?.line))
        })
    }
}

impl Viewer<'_> {
    fn name(&self, processor: usize) -> String {
        self.names.value(self.activity.processors.kind, (processor - self.activity.first_processor) as i32)
    }

    /// Its place among the processor's accesses.
    fn access_now(&self, processor: usize) -> Option<usize> {
        self.activity.accesses_of(processor).iter().position(|access| Some(access.cycle) == self.now)
    }

    /// Whether a processor that has made so many reads has got there by the cycle on show.
    fn has_passed(&self, reads: usize) -> bool {
        reads == 0 || Some(Cycle::Read(reads - 1)) <= self.activity.reached
    }

    fn accesses_on(&self, line: usize, processor: usize, path: &Path) -> Vec<AccessView> {
        let reads = self.activity.step.map_or(0, |step| self.recording.trace.steps[step].effect.reads);
        let own = self.activity.accesses_of(processor).iter().zip(&path.sites).filter(|(_, site)| site.line == line);
        own.map(|(access, _)| {
            let is_made = Some(access.cycle) <= self.activity.reached;
            let holds = self.recording.job.run.outline.arrays[access.cell.array].holds;
            AccessView {
                cycle: access.cycle.place(reads),
                is_write: access.cycle.is_write(),
                cell: is_made.then(|| self.names.cell(access.cell)),
                value: is_made.then(|| self.names.in_words(holds, access.value)),
            }
        })
        .collect()
    }

    fn outcome_of(&self, line: usize, path: &Path) -> Option<String> {
        let visit = path.visits.iter().rfind(|visit| visit.line == line && self.has_passed(visit.reads))?;
        let is_condition =
            ["if ", "else "].iter().any(|word| self.code.lines[line].text.trim_start().starts_with(word));
        match visit.outcome {
            Value::Word(_, truth) if is_condition => Some(format!("test: {}", truth != 0)),
            Value::Word(Kind::Number, number) if number == i64::from(i32::MAX) => Some("∞".into()),
            Value::Word(Kind::Number, number) if number == i64::from(i32::MIN) => Some("−∞".into()),
            Value::Word(kind, number) => Some(self.names.in_words(kind, number.try_into().ok()?)),
            Value::None => Some("none".into()),
            Value::Label(ref label) => Some(label.clone()),
            _ => None,
        }
    }

    fn crowd_on(&self, line: usize) -> Option<String> {
        if self.code.paths.len() < 2 {
            return None;
        }
        let say = |ids: Vec<usize>, [one, many]: [&str; 2]| {
            let who = match ids.len() {
                0 => return None,
                1..=MOST_NAMED => list(ids.iter().map(|&id| self.name(id)), MOST_NAMED),
                count if count == self.code.paths.len() => format!("all {count}"),
                count => format!("{count} processors"),
            };
            // A bare number would be taken for a count.
            let is_numbered = ids.len() <= MOST_NAMED && who.starts_with(|c: char| c.is_ascii_digit());
            let noun = if is_numbered { agree(ids.len(), "processor ", "processors ") } else { "" };
            Some(format!("{noun}{who} {} here", agree(ids.len(), one, many)))
        };
        let here = self.now.into_iter().flat_map(|cycle| self.code.lines_in(self.activity, cycle));
        let here = here.filter(|&(_, own)| own == line).map(|(id, _)| id).collect();
        let has_stopped =
            |path: &Path| path.stop == Some(line) && path.visits.last().is_some_and(|it| self.has_passed(it.reads));
        let stopped = self.code.paths.iter().filter(|(_, path)| has_stopped(path)).map(|(id, _)| *id).collect();
        let both: Vec<String> = say(here, ["is", "are"]).into_iter().chain(say(stopped, ["stops", "stop"])).collect();
        (!both.is_empty()).then(|| both.join("; "))
    }
}

impl LineView {
    pub fn text(&self) -> String {
        self.tokens.iter().map(|token| &*token.text).collect()
    }
}

/// Without the indentation.
fn tokens(CodeText { text, arrays }: &CodeText, lit: Range<usize>) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut start = text.len() - text.trim_start().len();
    while let Some(first) = text[start..].chars().next() {
        let is_letter = |c: char| c.is_alphanumeric() || c == '_';
        let array = arrays.iter().find(|name| name.start == start && !name.is_empty());
        let end = match array {
            Some(name) => name.end,
            None if is_letter(first) => text.len() - text[start..].trim_start_matches(is_letter).len(),
            None => start + first.len_utf8(),
        };
        let is_quoted = text[..start].contains('#') || text[..start].matches('"').count() % 2 == 1;
        let token = Token {
            text: text[start..end].into(),
            is_keyword: array.is_none() && !is_quoted && KEYWORDS.contains(&&text[start..end]),
            is_array: array.is_some(),
            is_lit: lit.contains(&start),
        };
        let look = |it: &Token| [it.is_keyword, it.is_array, it.is_lit];
        match tokens.last_mut().filter(|last| look(last) == look(&token)) {
            Some(last) => last.text += &token.text,
            None => tokens.push(token),
        }
        start = end;
    }
    tokens
}
