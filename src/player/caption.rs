//! Single steps and cycles, told from their accesses.

use std::collections::HashMap;
use std::ops::Range;

use super::code::StepCode;
use super::wording::Piece;
use super::{Detail, Player};
use crate::graph::Namer;
use crate::machine::{Access, Cell, Conflict, Cycle};
use crate::prose::{agree, count, list};
use crate::scene::color::{CURRENT, INK, READ, WRITE};

/// What an array's meaning calls the thing that a cell is about, as in "the next arc in this arc's ring".
const SUBJECTS: [&str; 14] = [
    "one",
    "vertex",
    "arc",
    "edge",
    "component",
    "root",
    "node",
    "leaf",
    "child",
    "element",
    "query",
    "processor",
    "place",
    "seat",
];
const MOST_CLASHES_NAMED: usize = 6;

/// What stands in the place of an explanation.
#[derive(Default)]
pub struct Caption {
    pub what: Vec<Piece>,
    pub more: String,
}

impl From<String> for Caption {
    fn from(what: String) -> Self {
        Self { what: vec![Piece::words(what)], more: String::new() }
    }
}

impl Player {
    /// There is one if the reader is being asked something, or if no explanation ends here.
    pub(super) fn caption(&self, code: Option<&StepCode>) -> Option<Caption> {
        let job = &self.recording.job;
        let done = self.position().done;
        let of_exercise = self.exercise.as_ref().and_then(|it| it.caption(done == 0, done == self.steps()));
        Some(match (&self.quiz, &self.draft, self.snapshot.position.shown()) {
            (Some(quiz), ..) => quiz.narration().into(),
            _ if of_exercise.is_some() => of_exercise?.into(),
            (_, Some(draft), _) => draft.narration(&job.graph).into(),
            _ if self.snapshot.explanation.is_some() => return None,
            (.., None) => Caption::from(match (&job.fault, &job.script) {
                (Some(fault), _) => fault.announcement(),
                (_, Some(_)) => "This program takes no step. A pardo takes one, and so does setting a cell.".into(),
                _ => "This graph gives the machine nothing to do.".into(),
            }),
            (.., Some(step)) => match job.fault.as_ref().filter(|_| self.snapshot.position.done == self.steps()) {
                Some(fault) => Caption { more: self.other_clashes(step), ..fault.announcement().into() },
                None if self.detail == Detail::Cycles => self.tell_cycle(step, code),
                None => self.tell_step(step),
            },
        })
    }

    pub(super) fn step_caption(&self) -> Option<&'static str> {
        let activity = &self.snapshot.activity;
        Some(self.recording.trace.step(activity.step?).parts.get(activity.lane)?.caption)
    }

    fn tell_step(&self, step: usize) -> Caption {
        let activity = &self.snapshot.activity;
        let caption = self.step_caption().unwrap_or_default();
        let parts = &self.recording.trace.step(step).parts;
        let what = match parts.len() > 1 || self.process().is_some() {
            true => format!("{}: {caption}", self.lane_name(step, activity.lane)),
            false => caption.into(),
        };
        let writers = activity.accesses.iter().filter(|access| access.cycle == Cycle::Write(0)).count();
        let crowd = format!(
            "Of {}, {writers} {}.",
            count(activity.processors.len, "processor"),
            agree(writers, "writes", "write")
        );
        let of_followed = activity.followed.map_or(String::new(), |id| {
            let writes = activity.accesses_of(id).iter().filter(|access| access.cycle.is_write());
            let told: Vec<String> = writes.map(|access| self.access(access)).collect();
            let deed = if told.is_empty() { "writes nothing".into() } else { format!("sets {}", list(told, 3)) };
            format!(" Processor {} {deed}.", self.processor_name(step, id))
        });
        let more = match self.idle_steps_around(step) {
            Some(steps) => self.tell_idle(steps),
            None => crowd + &of_followed,
        };
        Caption { more, ..what.into() }
    }

    fn tell_idle(&self, Range { start, end }: Range<usize>) -> String {
        let (which, them) = match end - start {
            1 => ("Here that changes".into(), "the step"),
            2 => (format!("Machine steps {} and {end} change", start + 1), "them"),
            _ => (format!("Machine steps {} to {end} change", start + 1), "them"),
        };
        format!(
            "{which} no cell. The machine takes {them} all the same: a program has to allow for the worst case, and no \
             processor can see that the others have nothing to do."
        )
    }

    fn tell_cycle(&self, step: usize, code: Option<&StepCode>) -> Caption {
        let activity = &self.snapshot.activity;
        let wired: Vec<&Access> = activity.wired().collect();
        let (Some(cycle), Some(followed)) = (activity.cycle, activity.followed) else {
            return String::from("No processor touches memory in this step.").into();
        };
        let (who, names) = (self.processor_name(step, followed), self.namer());
        let verb = if cycle.is_write() { "write" } else { "read" };
        let own = wired.iter().find(|access| access.processor == followed);
        let words = |text: &str| Piece::words(text.into());
        let mut what = vec![words("Processor "), Piece::name(who, CURRENT)];
        what.extend(own.map_or(vec![words(&format!(" has nothing to {verb} in this cycle, and waits."))], |access| {
            let cell = Piece::name(names.cell(access.cell), INK);
            let value = names.in_words(self.recording.job.run.outline.arrays[access.cell.array].holds, access.value);
            let meaning = self.meaning_of(access.cell).map_or(String::new(), |meaning| format!(" ({meaning})"));
            match cycle {
                Cycle::Read(_) => {
                    vec![words(" reads "), cell, words(&(meaning + " and gets ")), Piece::name(value, READ), words(".")]
                }
                Cycle::Write(_) => {
                    vec![words(" writes "), Piece::name(value, WRITE), words(" to "), cell, words(&(meaning + "."))]
                }
            }
        }));
        let others: Vec<usize> = wired.iter().map(|access| access.processor).filter(|&id| id != followed).collect();
        let lines: Vec<usize> = code.iter().flat_map(|code| code.lines_in(activity, cycle)).map(|it| it.1).collect();
        let is_one_line = own.is_some() && lines.len() == wired.len() && lines.iter().all(|&line| line == lines[0]);
        let named = list(others.iter().map(|&id| self.processor_name(step, id)), 4);
        let company = match (others.len(), format!("{} {named}", agree(others.len(), "Processor", "Processors"))) {
            (0, _) => String::new(),
            (many, who) if is_one_line => {
                format!("{who} {} the same line at the same moment. ", agree(many, "runs", "run"))
            }
            (many, who) => format!("{who} {verb}{} at this moment. ", agree(many, "s", "")),
        };
        let landing = match cycle {
            Cycle::Write(_) if self.snapshot.position.cycles > 0 => " Writes land only when the step ends.",
            Cycle::Write(_) => " The step ends, and all its writes land.",
            Cycle::Read(_) => "",
        };
        Caption { what, more: format!("{company}{}{landing}", self.tell_sharing(&wired, verb)) }
    }

    fn tell_sharing(&self, wired: &[&Access], verb: &str) -> String {
        let mut crowds = HashMap::new();
        wired.iter().for_each(|access| *crowds.entry(access.cell).or_insert(0) += 1);
        match crowds.into_iter().max_by_key(|&(cell, crowd)| (crowd, cell)) {
            None => format!("No processor of this lane has anything to {verb}."),
            Some((cell, crowd @ 2..)) => {
                let model = self.recording.job.run.model.title();
                format!("{crowd} processors meet at {}, which {model} allows.", self.namer().cell(cell))
            }
            _ if wired.len() == 1 => format!("It is the only {verb}, so nothing can collide."),
            _ => format!("The {0} {verb}s go to {0} different cells, so no two collide.", wired.len()),
        }
    }

    /// The array's meaning, said of this very cell: "the next arc in arc A→B's ring".
    fn meaning_of(&self, cell: Cell) -> Option<String> {
        let array = self.recording.job.run.outline.arrays[cell.array];
        let name = self.namer().value(array.domain.kind, cell.index as i32);
        let said = array.meaning.match_indices("this ").find_map(|(at, this)| {
            let rest = &array.meaning[at + this.len()..];
            let (noun, after) = rest.split_at(rest.find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len()));
            let subject = if noun == "one" { name.clone() } else { format!("{noun} {name}") };
            // In "this hook arc" or "this root's", only a last noun can take a name.
            let is_last =
                !SUBJECTS.iter().any(|other| after.split(' ').nth(1) == Some(other) && after.starts_with(' '));
            (SUBJECTS.contains(&noun) && is_last).then(|| format!("{}{subject}{after}", &array.meaning[..at]))
        });
        said.filter(|_| self.recording.job.script.is_none())
    }

    /// The fault's own message names the first.
    fn other_clashes(&self, step: usize) -> String {
        let tell = |Conflict { cell, processors, .. }: &Conflict| {
            let who = list(processors.iter().map(|&id| self.processor_name(step, id)), 4);
            format!("{who} at {}", self.namer().cell(*cell))
        };
        let others = self.recording.conflicts(step).get(1..).unwrap_or_default();
        let named: Vec<String> = others.iter().take(MOST_CLASHES_NAMED).map(tell).collect();
        match others.len() - named.len() {
            _ if others.is_empty() => String::new(),
            0 => format!("In the same cycle, these collide too: {}.", named.join("; ")),
            more => format!(
                "In the same cycle, these collide too: {}; and others at {}.",
                named.join("; "),
                count(more, "more cell")
            ),
        }
    }

    /// The accesses so far of the step in the memory panel: those of so many processors, and how many have made any.
    /// The followed processor comes first, or else the example's.
    pub fn accesses_in_words(&self, most: usize) -> (Vec<String>, usize) {
        let activity = &self.snapshot.activity;
        let Some(step) = activity.step else { return (Vec::new(), 0) };
        let tell = |own: &&[&Access]| {
            let name = self.processor_name(step, own[0].processor);
            format!("Processor {name}: {}.", self.tell_accesses(own.iter().copied(), "; "))
        };
        let accesses = Vec::from_iter(activity.so_far());
        let mut processors = Vec::from_iter(accesses.chunk_by(|a, b| a.processor == b.processor));
        let is_of_example = |id: usize| {
            let index = id.checked_sub(activity.first_processor).filter(|&index| index < activity.processors.len);
            self.snapshot
                .lighting
                .is_focus(index.and_then(|index| self.namer().entity(activity.processors.kind, index)))
        };
        let is_first = |id| activity.followed.map_or_else(|| is_of_example(id), |followed| followed == id);
        if let Some(at) = processors.iter().position(|own| is_first(own[0].processor)) {
            let followed = processors.remove(at);
            processors.insert(0, followed);
        }
        (processors.iter().take(most).map(tell).collect(), processors.len())
    }

    pub(super) fn tell_accesses<'a>(&self, accesses: impl IntoIterator<Item = &'a Access>, between: &str) -> String {
        let tell = |access: &Access| {
            format!("{} {}", if access.cycle.is_write() { "set" } else { "read" }, self.access(access))
        };
        accesses.into_iter().map(tell).collect::<Vec<_>>().join(between)
    }

    pub(super) fn processor_name(&self, step: usize, id: usize) -> String {
        self.namer().processor(self.recording.trace.step(step), id)
    }

    /// "parent[A] = B" for a read, "parent[A] to B" for a write.
    pub(super) fn access(&self, access: &Access) -> String {
        self.access_in(self.namer(), access)
    }

    pub(super) fn access_in(&self, names: Namer, access: &Access) -> String {
        let value = names.in_words(self.recording.job.run.outline.arrays[access.cell.array].holds, access.value);
        format!("{} {} {value}", names.cell(access.cell), if access.cycle.is_write() { "to" } else { "=" })
    }
}
