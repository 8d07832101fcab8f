//! Questions to answer on paper. Each has a graph of its own, or its picture would give away the answer before it.

use super::quiz::Quiz;
use super::story::Role;
use super::{Contents, Figure, Fit, Panels, Player, Position, Recording};
use crate::algorithms::refuse_flaw;
use crate::graph::EntityId;
use crate::job::Request;
use crate::lessons::{self, Answer, Exercise, KINDS};
use crate::machine::{Model, mix};
use crate::primitives::edge_lists::{EDGE, VERTEX};
use crate::prose::list;
use crate::scene::Phrase;
use crate::scene::color::{GOOD, INK, MUTED};

const MOST_SHEETS: usize = 200;
const MOST_GRAPHS_TRIED: u64 = 40;
/// For a lesson that has no exercise of its own.
const PLAIN: Exercise = Exercise { grid: (4, 2, 1), settings: &[], needs: &[], moves: &[] };

pub struct Worksheets {
    pub title: &'static str,
    request: Request,
    exercise: &'static Exercise,
    /// The same on every sheet, so that all are about as hard.
    kinds: Vec<&'static str>,
    /// The address of the player that the links open.
    site: String,
}

/// One question, as it is asked and as it is answered.
pub struct Task {
    pub question: Figure,
    pub answer: Figure,
}

impl Worksheets {
    pub fn new(request: Request, count: usize, site: &str) -> Result<Self, String> {
        if !(1..=MOST_SHEETS).contains(&count) {
            return Err(format!("the number of sheets has to be from 1 to {MOST_SHEETS}, not {count}"));
        }
        let lesson = lessons::find(&request.algorithm)?;
        refuse_flaw(lesson.algorithm.flaws, &request.settings, "a worksheet")?;
        let exercise = lesson.exercise.unwrap_or(&PLAIN);
        let mut sheets = Self { title: lesson.title, request, exercise, kinds: Vec::new(), site: site.into() };
        let mut kinds: Vec<_> = exercise.moves.iter().map(|it| it.0).collect();
        if kinds.is_empty() {
            let player = sheets.player(0)?;
            let is_informative = |kind| kind != "legal" || player.recording.job.run.model != Model::Erew;
            kinds.extend(KINDS.into_iter().filter(|&kind| is_informative(kind) && !player.chances(kind).is_empty()));
        }
        // Two go on a page.
        let questions = kinds.len().max(4).next_multiple_of(2);
        sheets.kinds = kinds.into_iter().cycle().take(questions).collect();
        Ok(sheets)
    }

    pub fn name(&self, is_key: bool) -> String {
        format!("{}: {}", self.title, if is_key { "answer key" } else { "worksheets" })
    }

    pub fn seed(&self) -> u64 {
        self.request.seed
    }

    /// The tasks of one sheet, from 0. They do not depend on how many sheets there are.
    pub fn sheet(&self, sheet: usize) -> Result<Vec<Task>, String> {
        let mut tasks = Vec::new();
        for (nth, kind) in self.kinds.iter().enumerate() {
            tasks.extend(self.task(mix(mix(self.request.seed, sheet as u64), nth as u64), kind)?);
        }
        for (nth, task) in tasks.iter_mut().enumerate() {
            let title = format!("{}. {}", nth + 1, task.question.title);
            (task.question.title, task.answer.title) = (title.clone(), title);
        }
        Some(tasks).filter(|all| !all.is_empty()).ok_or(format!("with these settings {} asks nothing", self.title))
    }

    fn player(&self, seed: u64) -> Result<Player, String> {
        let request = Request { seed: seed % (1 << 32), ..self.request.clone() };
        let mut recording = Recording::new(self.exercise.job(&request)?);
        recording.advance(u64::MAX);
        match &recording.job.fault {
            Some(fault) => Err(format!("a run that stops leaves nothing to ask. {}", fault.message)),
            None => Ok(Player::new(recording)),
        }
    }

    /// Nothing if the settings rule this kind of question out.
    fn task(&self, seed: u64, kind: &str) -> Result<Option<Task>, String> {
        for attempt in 0..MOST_GRAPHS_TRIED {
            let mut player = self.player(mix(seed, attempt))?;
            let mut chances = player.chances(kind);
            // An exercise asks about the first few, while there is still something to work out.
            chances.truncate(self.exercise.moves.iter().find(|it| it.0 == kind).map_or(usize::MAX, |it| it.1.min(2)));
            if let Some(nth) = seed.checked_rem(chances.len() as u64) {
                player.ask_about(chances[nth as usize], kind);
                return Ok(on_paper(Panels::new(player), &self.site));
            }
        }
        Ok(None)
    }
}

impl Player {
    /// The segments on which a question of this kind can be asked.
    fn chances(&self, kind: &str) -> Vec<usize> {
        let is_chance = |&nth: &usize| {
            let segment = &self.story.segments[nth];
            segment.role != Role::Fold && !segment.changes.is_empty() && self.question_of(segment, kind).is_some()
        };
        (0..self.story.segments.len()).filter(is_chance).collect()
    }

    fn ask_about(&mut self, segment: usize, kind: &str) {
        let segment = self.story.segments[segment].clone();
        let Some((question, snapshot)) = self.question_of(&segment, kind) else { return };
        let answered_by = match snapshot.activity.step {
            Some(step) => (step + 1, None),
            None => (segment.steps.end, Some(segment.span)),
        };
        self.ask(question, snapshot, Position::after(segment.steps.start), answered_by);
    }
}

fn on_paper(mut panels: Panels, site: &str) -> Option<Task> {
    let is_on_machine = panels.player.snapshot.activity.step.is_some();
    let contents =
        Contents { stage: !is_on_machine, code: is_on_machine, memory: is_on_machine, narration: true, beats: false };
    let asked = panels.figure(contents, Fit::PAPER, 1.0);
    let quiz = panels.player.quiz.as_mut()?;
    quiz.is_right = Some(true);
    let picture = panels.figure(contents, Fit::PAPER, 1.0).picture;

    let player = &mut panels.player;
    let Quiz { question, answered_by: (done, span), .. } = player.quiz.take()?;
    let prompt = vec![Phrase::plain(&question.prompt.replace("Click", "Mark"))];
    let options = question.answer.options();
    let boxes: String = options.iter().map(|option| format!("□\u{a0}{}    ", option.replace(' ', "\u{a0}"))).collect();
    let blank = if options.is_empty() { format!("Answer: {}", "_".repeat(48)) } else { boxes };
    let solution = vec![
        Phrase::bold("Answer: ", INK),
        Phrase::bold(&player.in_words(&question.answer), GOOD),
        Phrase::new(&format!(". {}", question.reason), MUTED),
    ];
    player.preferred = span;
    player.show(Position::after(done), if is_on_machine { super::Detail::Steps } else { super::Detail::Story });
    let link = Some(player.link(site));
    Some(Task {
        answer: Figure { title: String::new(), sentences: vec![prompt.clone(), solution], picture, link },
        question: Figure { sentences: vec![prompt, vec![Phrase::new(&blank, MUTED)]], ..asked },
    })
}

impl Player {
    fn in_words(&self, answer: &Answer) -> String {
        let names = &self.recording.job.names;
        let name = |entity: EntityId| match entity.kind {
            EDGE => names.weighted_edge(entity.index),
            VERTEX => names.vertex(entity.index),
            _ => names.entity(entity),
        };
        match answer {
            Answer::Yes(truth) => answer.options().swap_remove(usize::from(!truth)),
            Answer::Choice { options, right } => options[*right].clone(),
            Answer::Cell(cells) => cells.iter().map(|&it| self.namer().cell(it)).collect::<Vec<_>>().join(" or "),
            _ if answer.entities().is_empty() => "none".into(),
            _ => list(answer.entities().into_iter().map(name), usize::MAX),
        }
    }
}
