//! The lesson of any program from the playground. Its pseudocode is the program's text, and its spans are the story.

mod view;

use super::example::{EIGHT_TOWNS, ODDS_AND_ENDS, THREE_ROUNDS};
use super::{CodeLine, Lesson, StageView};
use crate::explanation::{Change, Explanation, Mention, Part, Sentence, Subject, given, say};
use crate::language::outline::LINE;
use crate::language::syntax::{Action, Statement, intern};
use crate::language::{self, Drawn, Remark, Source};
use crate::machine::{ArrayId, Cell, View};
use crate::prose::{count, list};
use crate::scene::Mark;

pub const PROGRAM: Lesson = Lesson {
    algorithm: &language::PROGRAM,
    title: "Program",
    about: "A program in the playground's language, on the same checked machine as the papers' algorithms.",
    idea: "The program that came with this link, on the same machine as the others.",
    examples: &[EIGHT_TOWNS, THREE_ROUNDS, ODDS_AND_ENDS],
    views: &[StageView::new("Arrays", view::draw)],
    glosses: &[
        (Mark::Forest, "marked"),
        (Mark::Picked, "a marked arc"),
        (Mark::Hook, "its direction"),
        (Mark::Badge, "its cell"),
        (Mark::Edge, "an edge"),
        (Mark::Now, "just changed"),
    ],
    intro: |now| {
        let Remark(remark) = now.from(0).own().unwrap_or(Remark(""));
        let what = if remark.is_empty() { "The program’s arrays, before its first step." } else { remark };
        let why = "a pardo loop gives each index its own processor, and all run at once. Press Next to see them.";
        with_first_array(Explanation::new(verbatim(what), why), now)
    },
    outro: |now| {
        let what = say!("The program ends, after {steps}.", steps = given(count(now.outline.times.len(), "step")));
        with_first_array(Explanation::new(what, "its last steps leave these arrays as they were."), now)
    },
    ..Lesson::PLAIN
};

/// A line of pseudocode for each line of the text.
pub fn code(source: &Source) -> Vec<CodeLine> {
    let plain = |text: &str| CodeLine::heading(intern(&text.replace('\t', "    ")), "\n");
    let mut code: Vec<CodeLine> = source.text.lines().map(plain).collect();
    for statement @ Statement { place, action, comment, .. } in source.all() {
        let text = code[place.line - 1].text;
        let narration =
            |span| CodeLine::narrated(text, span, 0, tell, if comment.is_empty() { PROGRAM.about } else { comment });
        let mut spans = 0;
        statement.visit(&mut |it| spans += usize::from(matches!(it.action, Action::Span(..))));
        code[place.line - 1] = match action {
            Action::Span(title, _) if spans == 1 => narration(title),
            Action::Span(title, _) => CodeLine::heading(text, title),
            Action::Procedure(name, _) => CodeLine::heading(text, name.text),
            _ if statement.takes_steps() => CodeLine { number: Some(place.line), ..narration(LINE) },
            _ => continue,
        };
    }
    code
}

/// The user's brackets are no terms of the glossary.
fn verbatim(text: &'static str) -> Sentence {
    Sentence { parts: vec![Part::Words(text)], template: "" }
}

/// The arrays that are in memory and belong to the spans around this one, but not to a single statement.
fn arrays(view: &View) -> Vec<ArrayId> {
    let is_in_sight = |&array: &ArrayId| {
        let owner = view.outline.arrays[array].owner;
        view.memory.raw(array).is_some()
            && view.outline.is_within(view.span, owner)
            && crate::language::script::line_of(view.outline, owner).is_none()
    };
    (0..view.outline.arrays.len()).filter(is_in_sight).collect()
}

/// Those that the program draws, or else all but the graph's.
fn shown(view: &View) -> Vec<ArrayId> {
    let drawn: Vec<ArrayId> = view::drawings(view).iter().map(|Drawn(array, _)| array.id).collect();
    let is_own = |&array: &ArrayId| !view::is_of_graph(view, array);
    if drawn.is_empty() { arrays(view).into_iter().filter(is_own).collect() } else { drawn }
}

fn with_first_array(mut explanation: Explanation, view: &View) -> Explanation {
    explanation.arrays.extend(shown(view).first());
    explanation
}

fn tell(now: &Change) -> Option<Explanation> {
    let changes = |array: ArrayId| {
        let (old, new) = (now.before.memory.raw(array)?, now.memory.raw(array)?);
        // Snapshots share an array that nobody has written.
        if std::ptr::eq(old, new) {
            return None;
        }
        let index = old.iter().zip(new).position(|(old, new)| old != new)?;
        Some((Cell { array, index }, old.iter().zip(new).filter(|(old, new)| old != new).count()))
    };
    let drawn = shown(now);
    let all: Vec<(Cell, usize)> = arrays(now).into_iter().filter_map(changes).collect();
    let &(cell, changed) = all.iter().max_by_key(|(cell, changed)| (drawn.contains(&cell.array), *changed))?;
    let (array, span) = (cell.array, &now.outline.spans[now.span]);
    let value = |is_old: bool| {
        let raw = if is_old { now.before.memory } else { now.memory }.cell(cell).unwrap_or(-1);
        let text = now.namer().value(now.outline.arrays[array].holds, raw);
        Mention::new(if text == "–" { "none".into() } else { text }, Subject::Cell { cell, is_old })
    };
    let share = |&(Cell { array: own, .. }, cells): &(Cell, usize)| {
        let (cells, noun) = if own == array { (changed - 1, "more cell") } else { (cells, "cell") };
        (cells > 0).then(|| format!("{} of {}", count(cells, noun), now.outline.arrays[own].name))
    };
    let (same, rest): (Vec<_>, Vec<_>) = all.iter().partition(|it| it.0.array == array);
    let shares: Vec<String> = same.iter().chain(&rest).filter_map(share).collect();
    let others =
        if shares.is_empty() { "only that cell".into() } else { format!("that cell, and {}", list(shares, 3)) };
    let what = say!(
        "{span}: {cell} goes from {old} to {new}. In {steps}, this changes {others}.",
        span = given(span),
        cell = given(now.namer().cell(cell)),
        old = value(true),
        new = value(false),
        others = given(others),
        steps = given(count(span.steps.len(), "step")),
    );
    let why = match now.own() {
        Some(Remark(remark)) if !remark.is_empty() => verbatim(intern(&format!("{}.", remark.trim_end_matches('.')))),
        _ => "the program gives no reason. To give one, end the lit line with a # comment.".into(),
    };
    let mut explanation = Explanation::new(what, why);
    (explanation.arrays, explanation.written) = (vec![array], Some(array));
    Some(explanation)
}
