//! Asks the lesson for its explanations: once for each segment to build the story, and again for the one on show.

use super::activity::Activity;
use super::still::Still;
use super::story::{Role, StorySegment};
use super::{Detail, Player, Position};
use crate::explanation::{Change, Explanation, StoryContext};
use crate::graph::{Graph, Thing};
use crate::machine::{Access, SpanId};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};
use crate::scene::Glow;
use crate::scene::memory_panel::Row;

/// A vertex with this many edges has a list that shows every idea, and still fits.
const TELLING_DEGREE: usize = 4;

impl Player {
    /// Gives one more segment its role, and says whether the story is ready.
    pub fn build_story(&mut self) -> bool {
        let nth = self.story.built;
        if nth == self.story.segments.len() {
            self.story.finish(&self.recording);
            self.show(Position::default(), Detail::Story);
            return true;
        }
        if nth == 0 {
            let opening = self.still_at(Position::default(), Detail::Story, None);
            let focus = opening.explanation.and_then(|explanation| explanation.focus);
            self.story.segments[0].followed = focus.or_else(|| lead(&self.recording.job.names.graph));
        }
        let segment = self.story.segments[nth].clone();
        let is_whole = !segment.changes.is_empty() && !self.recording.is_faulty(segment.steps.end - 1);
        let explanation = is_whole.then(|| self.own_explanation(&self.still_after(&segment))).flatten();
        let is_crowded_out = self.story.ending_at(segment.steps.end).iter().any(|it| it.role == Role::Told);
        let role = match &explanation {
            None => Role::Idle,
            Some(_) if is_crowded_out => Role::Routine,
            Some(explanation)
                if explanation.is_routine && self.story.first_explained.contains_key(explanation.idea()) =>
            {
                Role::Routine
            }
            Some(_) => Role::Told,
        };
        let told = explanation.filter(|_| role == Role::Told);
        told.iter().for_each(|explanation| {
            _ = self.story.first_explained.entry(explanation.idea()).or_insert(segment.steps.end)
        });
        let focus =
            told.and_then(|explanation| explanation.focus).filter(|focus| [VERTEX, ARC, EDGE].contains(&focus.kind));
        self.story.segments.get_mut(nth + 1).into_iter().for_each(|next| next.followed = focus.or(segment.followed));
        (self.story.segments[nth].role, self.story.built) = (role, nth + 1);
        false
    }

    /// `preferred` picks among the segments that end there.
    pub(super) fn still_at(&self, position: Position, detail: Detail, preferred: Option<SpanId>) -> Still {
        let lesson = self.recording.lesson;
        let Some(step) = position.shown() else {
            let opening = Still::opening(&self.recording);
            let intro = (self.steps() > 0).then(|| self.tell(&opening, lesson.intro));
            return if detail == Detail::Story {
                self.telling(opening, intro)
            } else {
                Still { explanation: intro, ..opening }
            };
        };
        let is_told = detail == Detail::Story && !self.recording.is_faulty(step);
        let ending = self.story.ending_at(position.done).iter().rev();
        let segment = ending.max_by_key(|it| (Some(it.span) == preferred, it.role)).cloned();
        let is_over = position.done == self.steps();
        let last_step = || {
            let span = self.recording.trace.step(step).parts.first().map_or(0, |part| part.span);
            is_over.then(|| StorySegment::new(&self.recording, span))
        };
        let Some(segment) = segment.or_else(last_step).filter(|_| is_told) else {
            return Still::of_step(&self.recording, position, detail, self.lane);
        };
        let still = self.still_after(&segment);
        let explanation = match ((segment.role != Role::Idle).then(|| self.own_explanation(&still)).flatten(), is_over)
        {
            (Some(explanation), false) => explanation,
            (Some(mut explanation), true) => {
                explanation.what = explanation.what.then(self.tell(&still, lesson.outro).what);
                explanation
            }
            (None, true) => self.tell(&still, lesson.outro),
            (None, false) => idle_explanation(&segment),
        };
        self.telling(still, Some(explanation))
    }

    /// The view and the light of the explanation on show, on memory as it was before.
    pub(super) fn old_state(&self) -> Option<Still> {
        let (old, explanation) = (self.still.rewound()?, self.still.explanation.as_ref()?);
        let mut bare = Explanation::default();
        bare.inset = explanation.inset.as_ref().map(|inset| inset.unmarked());
        Some(Still { lighting: self.still.lighting.unmarked(), explanation: Some(bare), ..old })
    }

    /// Retells the explanation for this thing. A second click lets go of it.
    pub(super) fn pick(&mut self, thing: Option<Thing>) {
        self.picked = thing.filter(|_| self.picked != thing);
        self.show(self.position(), self.detail);
    }

    /// The segments between the last stop and this one.
    pub(super) fn passed_over(&self) -> impl Iterator<Item = &StorySegment> {
        let (stops, done) = (&self.story.stops, self.position().done);
        let segment = self.still.segment.as_ref().map(|(segment, _)| segment);
        let is_stop = segment.is_some_and(|it| it.role != Role::Routine) && self.range == (0..self.steps());
        let from = stops.binary_search(&done).ok().filter(|_| is_stop).and_then(|at| stops.get(at.checked_sub(1)?));
        let end = done + usize::from(segment.is_some_and(|it| it.role == Role::Fold));
        self.story.ending_in(from.map_or(end, |from| from + 1)..end).iter().filter(|it| it.role != Role::Fold)
    }

    /// Whether a processor or a cell that stands for this thing belongs to the case that is told.
    pub(super) fn is_of_focus(&self, still: &Still, thing: Thing) -> bool {
        let (lighting, arcs) = (&still.lighting, &self.recording.job.names.arcs);
        let has_inset = still.explanation.as_ref().is_some_and(|explanation| explanation.inset.is_some());
        match thing.kind {
            VERTEX if lighting.focus.is_some_and(|focus| focus.kind == VERTEX) => lighting.is_focus(thing),
            ARC if has_inset => lighting.focus.is_some() && !lighting.is_dim(thing),
            ARC => arcs.get(thing.index).is_some_and(|arc| lighting.glow(Thing::edge(arc.edge)) == Glow::Named),
            _ => lighting.glow(thing) == Glow::Named,
        }
    }

    pub(super) fn still_after(&self, segment: &StorySegment) -> Still {
        Still::after(&self.recording, segment, self.recording.trace.memory_before(segment.steps.start))
    }

    fn own_explanation(&self, still: &Still) -> Option<Explanation> {
        let (segment, _) = still.segment.as_ref()?;
        let line = self.recording.code[segment.line?];
        match segment.role {
            Role::Fold => Some(self.tell(still, line.fold?.tell)),
            _ => self.tell(still, line.narration?.tell),
        }
    }

    pub(super) fn tell<T>(&self, still: &Still, tell: fn(&Change) -> T) -> T {
        let segment = still.segment.as_ref().map(|(segment, _)| segment);
        let story = StoryContext {
            followed: self
                .picked
                .or(segment.and_then(|it| it.followed))
                .or_else(|| lead(&self.recording.job.names.graph)),
            is_told: &|idea| self.story.first_explained.get(idea).is_some_and(|&end| end < still.position.done),
            repeats: segment.map_or(1, |it| it.repeats),
        };
        tell(&Change::new(self.sight(still), story))
    }

    /// Gives the still the explanation, and the light and the strip that follow from it.
    fn telling(&self, still: Still, explanation: Option<Explanation>) -> Still {
        let Some(explanation) = explanation else { return still };
        let job = &self.recording.job;
        let still =
            Still { lighting: explanation.lighting(&job.names), explanation: Some(explanation.clone()), ..still };
        let (stretch, before) = match &still.segment {
            Some((segment, before)) => {
                let around = job.run.outline.spans[segment.span].parent.filter(|_| segment.repeats > 1);
                ((around.unwrap_or(segment.span), segment.steps.clone()), before)
            }
            None => ((0, 0..0), &still.memory),
        };
        let row = |&array: &usize| Row { array, old: before.clone(), new: still.memory.clone() };
        let rows = explanation.arrays.iter().filter(|&&array| still.memory.raw(array).is_some()).map(row).collect();
        let (names, mentioned) = (self.sight(&still).namer(), explanation.mentioned_cells());
        let has_focus = |activity: &Activity, wire: &Access| {
            let processor = names.thing(activity.processors.kind, wire.processor - activity.first_processor);
            let cell = names.thing(job.run.outline.arrays[wire.cell.array].domain.kind, wire.cell.index);
            mentioned.contains(&wire.cell)
                || [processor, cell].into_iter().flatten().any(|it| self.is_of_focus(&still, it))
        };
        let activity = Activity::of_explanation(&self.recording, stretch, &explanation, rows, has_focus);
        Still { activity, ..still }
    }
}

/// The vertex that a story follows at first.
fn lead(graph: &Graph) -> Option<Thing> {
    let mut degrees = vec![0_usize; graph.n()];
    graph.edges().flat_map(|edge| [edge.u, edge.v]).for_each(|end| degrees[end] += 1);
    (0..graph.n()).min_by_key(|&v| degrees[v].abs_diff(TELLING_DEGREE)).map(Thing::vertex)
}

fn idle_explanation(segment: &StorySegment) -> Explanation {
    let mut explanation = Explanation::new(
        "The machine runs this line, and nothing in the picture changes.",
        "the line has its place in the schedule whether or not there is anything for it to do.",
    );
    explanation.arrays.extend(segment.changes.first());
    explanation.written = segment.changes.first().copied();
    explanation
}
