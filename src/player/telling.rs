//! Asks the lesson for its presses: once for each passage to plot the story, and again for the one on show.

use super::activity::Activity;
use super::still::Still;
use super::story::{Passage, Role};
use super::{Detail, Player, Position};
use crate::graph::{Graph, Thing};
use crate::machine::{Access, SpanId};
use crate::press::{Change, Clues, Press};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};
use crate::scene::Glow;
use crate::scene::memory_panel::Row;

/// A vertex with this many edges has a list that shows every idea, and still fits.
const TELLING_DEGREE: usize = 4;

impl Player {
    /// Gives one more passage its role, and says whether the story is ready.
    pub fn plot(&mut self) -> bool {
        let nth = self.story.plotted;
        if nth == self.story.passages.len() {
            self.story.finish(&self.recording);
            self.show(Position::default(), Detail::Story);
            return true;
        }
        if nth == 0 {
            let opening = self.still_at(Position::default(), Detail::Story, None);
            let focus = opening.press.and_then(|press| press.focus);
            self.story.passages[0].followed = focus.or_else(|| lead(&self.recording.job.names.graph));
        }
        let passage = self.story.passages[nth].clone();
        let is_whole = !passage.changes.is_empty() && !self.recording.is_faulty(passage.steps.end - 1);
        let press = is_whole.then(|| self.own_press(&self.still_after(&passage))).flatten();
        let is_crowded_out = self.story.ending_at(passage.steps.end).iter().any(|it| it.role == Role::Told);
        let role = match &press {
            None => Role::Idle,
            Some(_) if is_crowded_out => Role::Routine,
            Some(press) if press.is_routine && self.story.first_tellings.contains_key(press.idea()) => Role::Routine,
            Some(_) => Role::Told,
        };
        let told = press.filter(|_| role == Role::Told);
        told.iter().for_each(|press| _ = self.story.first_tellings.entry(press.idea()).or_insert(passage.steps.end));
        let focus = told.and_then(|press| press.focus).filter(|focus| [VERTEX, ARC, EDGE].contains(&focus.kind));
        self.story.passages.get_mut(nth + 1).into_iter().for_each(|next| next.followed = focus.or(passage.followed));
        (self.story.passages[nth].role, self.story.plotted) = (role, nth + 1);
        false
    }

    /// `preferred` picks among the passages that end there.
    pub(super) fn still_at(&self, position: Position, detail: Detail, preferred: Option<SpanId>) -> Still {
        let lesson = self.recording.lesson;
        let Some(step) = position.shown() else {
            let opening = Still::opening(&self.recording);
            let intro = (self.steps() > 0).then(|| self.tell(&opening, lesson.intro));
            return if detail == Detail::Story {
                self.telling(opening, intro)
            } else {
                Still { press: intro, ..opening }
            };
        };
        let is_told = detail == Detail::Story && !self.recording.is_faulty(step);
        let ending = self.story.ending_at(position.done).iter().rev();
        let passage = ending.max_by_key(|it| (Some(it.span) == preferred, it.role)).cloned();
        let is_over = position.done == self.steps();
        let last_step = || {
            let span = self.recording.trace.step(step).parts.first().map_or(0, |part| part.span);
            is_over.then(|| Passage::new(&self.recording, span))
        };
        let Some(passage) = passage.or_else(last_step).filter(|_| is_told) else {
            return Still::of_step(&self.recording, position, detail, self.lane);
        };
        let still = self.still_after(&passage);
        let press = match ((passage.role != Role::Idle).then(|| self.own_press(&still)).flatten(), is_over) {
            (Some(press), false) => press,
            (Some(mut press), true) => {
                press.what = press.what.then(self.tell(&still, lesson.outro).what);
                press
            }
            (None, true) => self.tell(&still, lesson.outro),
            (None, false) => idle_press(&passage),
        };
        self.telling(still, Some(press))
    }

    /// The view and the light of the press on show, on memory as it was before.
    pub(super) fn old_state(&self) -> Option<Still> {
        let (old, press) = (self.still.rewound()?, self.still.press.as_ref()?);
        let mut bare = Press::default();
        bare.inset = press.inset.as_ref().map(|inset| inset.unmarked());
        Some(Still { lighting: self.still.lighting.unmarked(), press: Some(bare), ..old })
    }

    /// Retells the press for this thing. A second click lets go of it.
    pub(super) fn pick(&mut self, thing: Option<Thing>) {
        self.picked = thing.filter(|_| self.picked != thing);
        self.show(self.position(), self.detail);
    }

    /// The passages between the last stop and this one.
    pub(super) fn passed_over(&self) -> impl Iterator<Item = &Passage> {
        let (stops, done) = (&self.story.stops, self.position().done);
        let passage = self.still.passage.as_ref().map(|(passage, _)| passage);
        let is_stop = passage.is_some_and(|it| it.role != Role::Routine) && self.range == (0..self.steps());
        let from = stops.binary_search(&done).ok().filter(|_| is_stop).and_then(|at| stops.get(at.checked_sub(1)?));
        let end = done + usize::from(passage.is_some_and(|it| it.role == Role::Fold));
        self.story.ending_in(from.map_or(end, |from| from + 1)..end).iter().filter(|it| it.role != Role::Fold)
    }

    /// Whether a processor or a cell that stands for this thing belongs to the case that is told.
    pub(super) fn is_of_focus(&self, still: &Still, thing: Thing) -> bool {
        let (lighting, arcs) = (&still.lighting, &self.recording.job.names.arcs);
        let has_inset = still.press.as_ref().is_some_and(|press| press.inset.is_some());
        match thing.kind {
            VERTEX if lighting.focus.is_some_and(|focus| focus.kind == VERTEX) => lighting.is_focus(thing),
            ARC if has_inset => lighting.focus.is_some() && !lighting.is_dim(thing),
            ARC => arcs.get(thing.index).is_some_and(|arc| lighting.glow(Thing::edge(arc.edge)) == Glow::Named),
            _ => lighting.glow(thing) == Glow::Named,
        }
    }

    pub(super) fn still_after(&self, passage: &Passage) -> Still {
        Still::after(&self.recording, passage, self.recording.trace.memory_before(passage.steps.start))
    }

    fn own_press(&self, still: &Still) -> Option<Press> {
        let (passage, _) = still.passage.as_ref()?;
        let line = self.recording.code[passage.line?];
        match passage.role {
            Role::Fold => Some(self.tell(still, line.fold?.tell)),
            _ => self.tell(still, line.beat?.tell),
        }
    }

    pub(super) fn tell<T>(&self, still: &Still, tell: fn(&Change) -> T) -> T {
        let passage = still.passage.as_ref().map(|(passage, _)| passage);
        let clues = Clues {
            followed: self
                .picked
                .or(passage.and_then(|it| it.followed))
                .or_else(|| lead(&self.recording.job.names.graph)),
            is_told: &|idea| self.story.first_tellings.get(idea).is_some_and(|&end| end < still.position.done),
            repeats: passage.map_or(1, |it| it.repeats),
        };
        tell(&Change::new(self.sight(still), clues))
    }

    /// Gives the still the press, and the light and the strip that follow from it.
    fn telling(&self, still: Still, press: Option<Press>) -> Still {
        let Some(press) = press else { return still };
        let job = &self.recording.job;
        let still = Still { lighting: press.lighting(&job.names), press: Some(press.clone()), ..still };
        let (stretch, before) = match &still.passage {
            Some((passage, before)) => {
                let around = job.run.outline.spans[passage.span].parent.filter(|_| passage.repeats > 1);
                ((around.unwrap_or(passage.span), passage.steps.clone()), before)
            }
            None => ((0, 0..0), &still.memory),
        };
        let row = |&array: &usize| Row { array, old: before.clone(), new: still.memory.clone() };
        let rows = press.arrays.iter().filter(|&&array| still.memory.raw(array).is_some()).map(row).collect();
        let (names, mentioned) = (self.sight(&still).namer(), press.mentioned_cells());
        let has_focus = |activity: &Activity, wire: &Access| {
            let processor = names.thing(activity.processors.kind, wire.processor - activity.first_processor);
            let cell = names.thing(job.run.outline.arrays[wire.cell.array].domain.kind, wire.cell.index);
            mentioned.contains(&wire.cell)
                || [processor, cell].into_iter().flatten().any(|it| self.is_of_focus(&still, it))
        };
        let activity = Activity::of_press(&self.recording, stretch, &press, rows, has_focus);
        Still { activity, ..still }
    }
}

/// The vertex that a story follows at first.
fn lead(graph: &Graph) -> Option<Thing> {
    let mut degrees = vec![0_usize; graph.n()];
    graph.edges().flat_map(|edge| [edge.u, edge.v]).for_each(|end| degrees[end] += 1);
    (0..graph.n()).min_by_key(|&v| degrees[v].abs_diff(TELLING_DEGREE)).map(Thing::vertex)
}

fn idle_press(passage: &Passage) -> Press {
    let mut press = Press::new(
        "The machine runs this line, and nothing in the picture changes.",
        "the line has its place in the schedule whether or not there is anything for it to do.",
    );
    press.arrays.extend(passage.changes.first());
    press.written = passage.changes.first().copied();
    press
}
