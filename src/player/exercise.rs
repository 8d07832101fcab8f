//! "You are the machine": Next goes from one move to the next, and each is graded once.

use serde::Serialize;

use super::story::Role;
use super::{Detail, Player, Position};
use crate::algorithms::refuse_flaw;
use crate::lessons::KINDS;

pub struct Exercise {
    turns: Vec<Turn>,
    /// The story of the same run, with no questions.
    is_replay: bool,
}

struct Turn {
    /// Its place among the story's segments.
    segment: usize,
    kind: &'static str,
    was_right: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Score {
    pub right: usize,
    pub made: usize,
    pub moves: usize,
}

impl Exercise {
    pub fn score(&self) -> Score {
        let made = self.turns.iter().filter_map(|turn| turn.was_right);
        Score { right: made.clone().filter(|&it| it).count(), made: made.count(), moves: self.turns.len() }
    }

    /// What is said before the first move, and after the last.
    pub fn caption(&self, is_at_start: bool, is_at_end: bool) -> Option<String> {
        let Score { right, made, moves } = self.score();
        match () {
            _ if self.is_replay => None,
            _ if moves == 0 => Some("This graph leaves you no move to make.".into()),
            _ if is_at_start && made == 0 => Some(format!(
                "You are the machine, and have {moves} moves to make. Press Next. Answer by clicking the picture, or go \
                 through it with the keys . and , and choose with Enter."
            )),
            _ => (is_at_end && made == moves).then(|| format!("Done. You made {right} of the {moves} moves rightly.")),
        }
    }
}

impl Player {
    pub fn set_exercise(&mut self, is_on: bool) -> Result<(), String> {
        let lesson = self.recording.lesson;
        (self.exercise, self.quiz) = (None, None);
        if is_on {
            let job = &self.recording.job;
            refuse_flaw(job.algorithm.flaws, &job.request.settings, "an exercise")?;
            let mut quotas = lesson.exercise()?.moves.to_vec();
            let mut turns = Vec::new();
            for (nth, segment) in self.story.segments.iter().enumerate() {
                if quotas.iter().all(|quota| quota.1 == 0) || segment.role == Role::Fold || segment.changes.is_empty() {
                    continue;
                }
                let wanted: Vec<_> =
                    KINDS.into_iter().filter(|&kind| quotas.iter().any(|it| it.0 == kind && it.1 > 0)).collect();
                let Some(kind) = self.question_on(segment, &wanted).map(|(question, _)| question.kind) else {
                    continue;
                };
                quotas.iter_mut().filter(|quota| quota.0 == kind).for_each(|quota| quota.1 -= 1);
                turns.push(Turn { segment: nth, kind, was_right: None });
            }
            self.exercise = Some(Exercise { turns, is_replay: false });
        }
        self.show(if is_on { Position::default() } else { self.position() }, Detail::Story);
        Ok(())
    }

    pub(super) fn is_exercising(&self) -> bool {
        self.exercise.as_ref().is_some_and(|it| !it.is_replay)
    }

    /// Asks for the next move; shows the machine's own once it is graded; or else goes to the end.
    pub(super) fn next_turn(&mut self) {
        let Some(exercise) = &mut self.exercise else { return };
        let open = exercise.turns.iter_mut().find(|turn| turn.was_right.is_none());
        match (open, &mut self.quiz) {
            (_, Some(quiz)) if quiz.is_right.is_none() => quiz.give_up(),
            (_, Some(quiz)) => {
                let (end, span) = quiz.answered_by;
                (self.quiz, self.preferred) = (None, span);
                self.show(Position::after(end), Detail::Story);
            }
            (Some(&mut Turn { segment, kind, .. }), None) => {
                let segment = &self.story.segments[segment];
                let start = Position::after(segment.steps.start);
                let answered_by = (segment.steps.end, Some(segment.span));
                if let Some((question, snapshot)) = self.question_on(segment, &[kind]) {
                    self.ask(question, snapshot, start, answered_by);
                }
            }
            (None, None) => self.show(Position::after(self.steps()), Detail::Story),
        }
        self.grade();
    }

    /// Notes the verdict on the question that stands, once.
    pub(super) fn grade(&mut self) {
        let Some((exercise, quiz)) = self.exercise.as_mut().filter(|it| !it.is_replay).zip(self.quiz.as_ref()) else {
            return;
        };
        let is_asked = |turn: &&mut Turn| Some(self.story.segments[turn.segment].span) == quiz.answered_by.1;
        exercise.turns.iter_mut().filter(is_asked).for_each(|turn| turn.was_right = turn.was_right.or(quiz.is_right));
    }

    pub(super) fn replay(&mut self) {
        self.exercise.iter_mut().for_each(|exercise| exercise.is_replay = true);
    }
}
