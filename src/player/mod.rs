//! The player without a browser: a recorded run, a position in it, and what each panel shows there.

mod activity;
mod address;
mod asking;
mod beats;
mod bookmark;
mod breakpoints;
mod caption;
mod clock;
mod code;
mod draft;
mod exercise;
mod figure;
mod flaw;
mod following;
mod frame;
mod history;
mod illustration;
mod jumps;
mod lemmas;
mod moves;
mod narration;
mod origins;
mod outline;
mod panels;
mod paper_index;
mod picking;
mod processes;
pub mod program_link;
mod quiz;
mod recording;
mod slide_sequence;
mod snapshot;
mod stage;
mod story;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod weights;
mod whole_run;
mod wording;
mod worksheet;

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::graph::{EntityId, Namer};
use crate::machine::SpanId;
use crate::scene::views::{Placement, ViewContext};
use asking::{Inquiry, Tab};
pub use beats::MotionPlan;
use draft::Draft;
use exercise::Exercise;
pub use figure::{Contents, Figure, Fit};
use following::Followed;
pub use frame::{About, Frame};
use history::LogState;
pub use illustration::Illustration;
use jumps::Jump;
pub use lemmas::LemmaPanel;
pub use moves::Move;
use moves::Replay;
use origins::{Selection, Waypoint};
pub use panels::{Panel, Panels, Pointing};
use quiz::Quiz;
pub use recording::Recording;
pub use slide_sequence::SlideSequence;
use snapshot::Snapshot;
use story::Story;
use weights::WantedPlace;
pub use whole_run::WholeRun;
pub use wording::LegendEntry;
pub use worksheet::{Task, Worksheets};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum Detail {
    #[default]
    Story,
    Steps,
    Cycles,
}

/// Completed steps, plus completed cycles of the current step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub done: usize,
    pub cycles: usize,
}

impl Position {
    pub fn after(done: usize) -> Self {
        Self { done, cycles: 0 }
    }

    /// The step that is under way or has just ended.
    fn shown(self) -> Option<usize> {
        if self.cycles > 0 { Some(self.done) } else { self.done.checked_sub(1) }
    }

    fn at_end_of_step(self) -> Self {
        Self::after(self.shown().map_or(0, |step| step + 1))
    }
}

pub struct Player {
    pub recording: Rc<Recording>,
    story: Story,
    pub placement: Placement,
    snapshot: Snapshot,
    detail: Detail,
    /// Which of the lesson's views the reader has pinned, and which of a step's lanes they watch.
    pinned: Option<usize>,
    lane: usize,
    followed: Option<Followed>,
    selected: Option<Selection>,
    /// The places from which the reader has gone to the origins of values, for Back to return to.
    trail: Vec<Waypoint>,
    /// What the reader has clicked on the stage.
    picked: Option<EntityId>,
    slider_stop: usize,
    whole_run: OnceCell<WholeRun>,
    draft: Option<Draft>,
    /// The kinds of question to ask, and the one that is being asked.
    predict: Vec<&'static str>,
    quiz: Option<Quiz>,
    exercise: Option<Exercise>,
    tab: Tab,
    /// What the reader has asked the run.
    inquiry: Option<Inquiry>,
    log: LogState,
    /// The numbers of steps done between which the reader can move, both included.
    range: Range<usize>,
    range_text: Option<String>,
    has_moved_vertices: bool,
    /// Lines of a user's program, from 1.
    breakpoints: Vec<usize>,
    /// Which of the segments that end at this position is told, if not the usual one.
    preferred: Option<SpanId>,
    replay: Option<Replay>,
    jump: Option<Jump>,
    /// Whether the last move was to a time, which need not be the end of a scene.
    is_on_clock: bool,
    /// Whose index is open, if not that of the algorithm's own paper.
    paper: Option<usize>,
    /// What a change of weights has carried over from another run. Both last until the reader moves.
    wanted_place: Option<WantedPlace>,
    held_example: Option<(Position, EntityId)>,
}

impl Player {
    /// The recording must have ended.
    pub fn new(recording: Recording) -> Self {
        let mut player = Self::begin(recording);
        while !player.build_story() {}
        player
    }

    /// It can be used once [`Player::build_story`] has said so.
    pub fn begin(recording: Recording) -> Self {
        let placement = Placement::of(&recording.job.names.graph);
        Self::placed(recording, placement)
    }

    fn placed(recording: Recording, placement: Placement) -> Self {
        Self::at_start(Story::new(&recording), Rc::new(recording), placement)
    }

    /// One that shows the run as this one does, but asks nothing and moves by itself.
    fn fork(&self) -> Self {
        let Self { detail, pinned, lane, picked, followed, slider_stop, .. } = *self;
        let mut fresh = Self::at_start(self.story.clone(), self.recording.clone(), self.placement.clone());
        fresh.whole_run = self.whole_run.clone();
        Self { detail, pinned, lane, picked, followed, slider_stop, range: self.range.clone(), ..fresh }
    }

    fn at_start(story: Story, recording: Rc<Recording>, placement: Placement) -> Self {
        let snapshot = Snapshot::opening(&recording);
        Self {
            range: 0..recording.trace.steps.len(),
            range_text: None,
            predict: Vec::new(),
            quiz: None,
            exercise: None,
            tab: Tab::default(),
            inquiry: None,
            log: LogState::default(),
            has_moved_vertices: false,
            breakpoints: Vec::new(),
            recording,
            story,
            placement,
            snapshot,
            detail: Detail::Story,
            pinned: None,
            lane: 0,
            followed: None,
            selected: None,
            trail: Vec::new(),
            picked: None,
            slider_stop: 0,
            whole_run: OnceCell::new(),
            draft: None,
            preferred: None,
            replay: None,
            jump: None,
            is_on_clock: false,
            paper: None,
            wanted_place: None,
            held_example: None,
        }
    }

    pub fn position(&self) -> Position {
        self.quiz.as_ref().map_or(self.snapshot.position, |quiz| quiz.position)
    }

    pub fn steps(&self) -> usize {
        self.recording.trace.steps.len()
    }

    #[cfg(any(feature = "cli", test))]
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    pub fn detail(&self) -> Detail {
        self.detail
    }

    /// A question about a step, and a conflict, are shown at one cycle whatever the level.
    fn shows_one_cycle(&self) -> bool {
        let is_faulty = self.snapshot.activity.step.is_some_and(|step| self.recording.is_faulty(step));
        self.detail == Detail::Cycles || self.quiz.is_some() || is_faulty
    }

    fn show(&mut self, position: Position, detail: Detail) {
        let position = position.clamp(Position::after(self.range.start), Position::after(self.range.end));
        if (position, detail) != (self.position(), self.detail) {
            self.inquiry = None;
        }
        if self.show_answer() {
            return;
        }
        self.detail = detail;
        self.wanted_place.take_if(|wanted| wanted.shown_at != (position, detail, self.lane));
        self.held_example.take_if(|held| held.0 != position);
        self.end_jump_outside(position);
        let snapshot = self.snapshot_at(position, detail, self.preferred);
        self.snapshot = self.is_on_clock.then(|| self.busy_instead_of(&snapshot)).flatten().unwrap_or(snapshot);
    }

    fn context<'a>(&'a self, snapshot: &'a Snapshot) -> ViewContext<'a> {
        let job = &self.recording.job;
        let is_after_step = snapshot.position.cycles == 0 && snapshot.position.done > 0;
        ViewContext {
            view: snapshot.view(&job.run.outline),
            names: &job.names,
            model: job.run.model,
            placement: &self.placement,
            is_after_step,
            earlier: snapshot.segment.as_ref().map(|(_, before)| before),
            lighting: &snapshot.lighting,
            picked: self.picked,
            slider_stop: self.slider_stop,
            camera: None,
        }
    }

    fn namer(&self) -> Namer<'_> {
        self.context(&self.snapshot).namer()
    }
}
