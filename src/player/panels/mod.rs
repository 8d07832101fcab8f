//! The painted panels: their scenes, their motion, and what is lit in them.

mod input;

use serde::{Deserialize, Serialize};

use super::snapshot::Snapshot;
use super::wording::{LegendEntry, legend_entries};
use super::{Detail, Move, Player};
use crate::explanation::Explanation;
use crate::graph::{EntityId, Point};
use crate::lessons::place;
use crate::scene::color::{CONFLICT, FOCUS, GOOD, WRITE};
use crate::scene::legend::Legend;
use crate::scene::memory_panel::{MemoryPanel, MemoryStrip, Window};
use crate::scene::timeline::Timeline;
use crate::scene::{Beat, Camera, Focus, Item, Mark, Motion, Rect, Scene, Target};

/// Only a larger graph's long arrays get an overview.
const MOST_VERTICES_OF_EXAMPLES: usize = 100;
/// The stage's size until it has been painted.
const USUAL_STAGE: Point = Point::new(1000.0, 380.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Panel {
    Stage,
    Memory,
    Timeline,
}

#[derive(Default)]
struct Picture {
    size: Point,
    /// `None` when it has to be drawn again.
    scene: Option<Scene>,
    /// The scene from which it moves.
    previous: Option<Scene>,
    /// `None` until someone looks at it.
    motion: Option<Motion>,
}

/// What pointing at a panel means for the HTML around it.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Pointing {
    /// The mentions to light, by their places in the explanation.
    mentions: Vec<usize>,
    meaning: Option<String>,
}

pub struct Panels {
    pub player: Player,
    pictures: [Picture; 3],
    /// The reader's own. Without one, a crowded graph zooms in by itself.
    pub(super) camera: Option<Camera>,
    /// The view that the camera is for.
    view: usize,
    window: Window,
    pub(super) focus: Option<Focus>,
    /// The mention that is pointed at in the narration.
    mention: Option<usize>,
    /// What the page around the player points at.
    highlighted: Vec<EntityId>,
    pub(super) has_pressed_next: bool,
}

impl Panels {
    pub fn new(player: Player) -> Self {
        let (pictures, window) = (Default::default(), Window::default());
        Self {
            view: player.view_at(&player.snapshot),
            player,
            pictures,
            camera: None,
            window,
            focus: None,
            mention: None,
            highlighted: Vec::new(),
            has_pressed_next: false,
        }
    }

    pub fn go(&mut self, to: Move) -> Result<(), &'static str> {
        let from = self.player.position();
        match to {
            Move::WhyPointed => self.player.open_moment(self.focus.and_then(|focus| focus.entity), None),
            _ => self.player.go(to),
        }?;
        self.keep_present_in_sight(from);
        self.refresh();
        self.has_pressed_next =
            matches!(to, Move::Next | Move::Forward | Move::NextOrBreak) && self.player.detail == Detail::Story;
        Ok(())
    }

    /// See [`Player::work`].
    pub fn work(&mut self) -> bool {
        let is_done = self.player.work();
        if is_done {
            [Panel::Stage, Panel::Memory, Panel::Timeline].into_iter().for_each(|panel| self.redraw(panel));
        } else if self.player.shows_whole_run() {
            self.redraw(Panel::Stage);
        }
        is_done
    }

    /// To be called when the player has changed.
    pub fn refresh(&mut self) {
        (self.focus, self.mention, self.has_pressed_next) = (None, None, false);
        self.window = Window::default();
        for picture in &mut self.pictures {
            picture.previous = picture.scene.take().or(picture.previous.take());
            picture.motion = None;
        }
    }

    /// The panel at this size, `t` of the way through its motion.
    pub fn picture(&mut self, panel: Panel, size: Point, t: f64) -> Scene {
        if self.pictures[panel as usize].size != size {
            let previous = self.pictures[panel as usize].previous.take();
            self.pictures[panel as usize] = Picture { size, previous, ..Picture::default() };
        }
        let moving = (t < 1.0).then(|| Some(self.motion(panel)?.at(t))).flatten();
        let mut shown = moving.unwrap_or_else(|| self.scene(panel).clone());
        let mut halos = shown.halos(FOCUS, |item| self.is_lit(item));
        if panel == Panel::Stage {
            halos.items.extend(self.conflict_halos(&shown).items);
        }
        let names = &self.player.recording.job.names;
        for (quiz, color) in
            self.player.quiz.iter().flat_map(|quiz| [FOCUS, WRITE, CONFLICT, GOOD].map(|color| (quiz, color)))
        {
            halos.items.extend(shown.halos(color, |item| quiz.mark(item, names) == Some(color)).items);
        }
        shown.items.extend(halos.items);
        if let Some(entity) = self.focus.and_then(|focus| focus.entity).filter(|_| panel == Panel::Stage) {
            self.player.recall_label(&mut shown, entity, Rect::sized(size));
        }
        if panel == Panel::Stage {
            self.add_readout(&mut shown, size);
        }
        shown
    }

    /// Whether the panel's picture depends on how far its motion has got, once a frame of that has been drawn.
    pub fn is_moving(&self, panel: Panel) -> bool {
        self.pictures[panel as usize].motion.as_ref().is_some_and(Motion::moves)
    }

    /// In the story, makes the motion of the explanation on show ready, however the reader has come to it.
    pub fn replay(&mut self) {
        let stage = &mut self.pictures[Panel::Stage as usize];
        if self.player.detail == Detail::Story && (!self.has_pressed_next || stage.previous.is_some()) {
            (stage.previous, stage.motion, self.has_pressed_next) = (None, None, true);
        }
    }

    pub fn legend(&mut self) -> Vec<LegendEntry> {
        legend_entries(&self.marks())
    }

    /// The marks that the stage shows.
    pub(super) fn marks(&mut self) -> Legend {
        self.pictures[Panel::Stage as usize].size = self.stage_size();
        self.scene(Panel::Stage);
        let stage = self.pictures[Panel::Stage as usize].scene.as_ref();
        stage.map_or(Vec::new(), |stage| self.player.legend(&self.player.snapshot, stage))
    }

    pub(super) fn stage_size(&self) -> Point {
        Some(self.pictures[Panel::Stage as usize].size).filter(|size| size.x > 0.0).unwrap_or(USUAL_STAGE)
    }

    pub fn point_at_mention(&mut self, mention: Option<usize>) {
        self.mention = mention;
    }

    /// Says which of the names is nothing in this graph, if any.
    pub fn highlight(&mut self, wanted: &[String]) -> Result<(), String> {
        let names = &self.player.recording.job.names;
        let find =
            |name: &String| names.find(name).ok_or_else(|| format!("the graph has no {}", crate::prose::quote(name)));
        self.highlighted = wanted.iter().map(find).collect::<Result<_, _>>()?;
        Ok(())
    }

    pub fn pointing(&self) -> Pointing {
        let mentions = self.player.snapshot.explanation.iter().flat_map(|explanation| explanation.mentions());
        let is_lit = |mention| self.focus.is_some_and(|focus| self.player.is_about(mention, focus));
        Pointing {
            mentions: mentions.enumerate().filter(|&(_, mention)| is_lit(mention)).map(|(nth, _)| nth).collect(),
            meaning: if let Some(Target::Cell(cell)) = self.target() {
                Some(self.player.meaning(cell.array))
            } else {
                None
            },
        }
    }

    /// The stage as it would be at this fraction of the timeline, and a caption.
    pub fn preview(&self, fraction: f64, size: Point) -> (Scene, String) {
        let snapshot = self.player.snapshot_at(self.player.scrubbed(fraction), self.player.detail, None);
        let caption = format!("Machine step {}: {}", snapshot.position.done, self.player.path_in_words(snapshot.span));
        (self.player.stage(&snapshot, size, None, Scene::default()), caption)
    }

    pub(super) fn redraw(&mut self, panel: Panel) {
        let picture = &mut self.pictures[panel as usize];
        (picture.scene, picture.previous, picture.motion) = (None, None, None);
    }

    pub(super) fn scene(&mut self, panel: Panel) -> &Scene {
        let view = self.player.view_at(&self.player.snapshot);
        if std::mem::replace(&mut self.view, view) != view {
            self.camera = None;
        }
        let scene = self.pictures[panel as usize].scene.take().unwrap_or_else(|| self.draw(panel));
        self.pictures[panel as usize].scene.insert(scene)
    }

    pub(super) fn motion(&mut self, panel: Panel) -> Option<&mut Motion> {
        self.scene(panel);
        let Picture { size, scene, previous, motion } = &mut self.pictures[panel as usize];
        let scene = scene.as_ref()?;
        if motion.is_none() {
            let is_told = panel == Panel::Stage && self.has_pressed_next;
            let told = is_told.then(|| self.player.story_motion(previous.as_ref(), scene, *size, self.camera));
            let straight = || Some(Motion::new(previous.clone()?, vec![Beat::silent(1.0, scene.clone())]));
            *motion = told.flatten().or_else(straight);
        }
        motion.as_mut()
    }

    pub(super) fn stage_motion(&self) -> Option<&Motion> {
        self.pictures[Panel::Stage as usize].motion.as_ref()
    }

    fn stage(&self, snapshot: &Snapshot) -> Scene {
        self.player.stage(snapshot, self.pictures[Panel::Stage as usize].size, self.camera, Scene::default())
    }

    fn draw(&self, panel: Panel) -> Scene {
        let Player { recording, story, snapshot, quiz, .. } = &self.player;
        let size = self.pictures[panel as usize].size;
        let outline = &recording.job.run.outline;
        let activity = &snapshot.activity;
        let area = Rect::sized(size);
        match (panel, &activity.strip) {
            (Panel::Stage, _) => self.stage(snapshot),
            (Panel::Memory, Some(wires)) => MemoryStrip {
                names: self.player.namer(),
                outline,
                rows: &activity.rows,
                wires,
                step: activity.step.unwrap_or(0),
                processors: activity.processors,
                first_processor: activity.first_processor,
                mentioned: &snapshot.explanation.as_ref().map(Explanation::mentioned_cells).unwrap_or_default(),
                lighting: &snapshot.lighting,
                is_of_focus: &|entity| self.player.is_of_focus(snapshot, entity),
                followed: activity.followed,
            }
            .draw(area),
            (Panel::Memory, None) => MemoryPanel {
                names: self.player.namer(),
                outline,
                rows: &activity.rows,
                processors: activity.processors,
                first_processor: activity.first_processor,
                accesses: &activity.accesses,
                reached: activity.reached,
                cycle: activity.cycle,
                step: activity.step.unwrap_or(0),
                conflicts: self.conflicts(),
                followed: activity.followed,
                has_landed: snapshot.position.cycles == 0 && self.conflicts().is_empty(),
                is_one_cycle: self.player.shows_one_cycle(),
                is_asking: quiz.is_some(),
                has_overviews: recording.job.graph.n() > MOST_VERTICES_OF_EXAMPLES || recording.job.script.is_some(),
                window: self.window,
            }
            .draw(area),
            (Panel::Timeline, _) => Timeline {
                axis: &story.axis,
                outline,
                trace: &recording.trace,
                describe: &|span| place::name(&recording.job, span),
                shown: snapshot.position.shown(),
                done: snapshot.position.done,
                ends_in_fault: recording.job.fault.is_some(),
            }
            .draw(area),
        }
    }

    /// An answer is about something else.
    fn conflicts(&self) -> &[crate::machine::Conflict] {
        let step = self.player.position().done.checked_sub(1).filter(|_| self.player.snapshot.answer.is_none());
        step.map_or(&[], |step| self.player.recording.conflicts(step))
    }

    /// Marks on the stage what the first conflict's cell and processors stand for.
    fn conflict_halos(&self, stage: &Scene) -> Scene {
        let Some(conflict) = self.conflicts().first() else { return Scene::default() };
        let activity = &self.player.snapshot.activity;
        let arrays = &self.player.recording.job.run.outline.arrays;
        let names = self.player.namer();
        let processor = |id: &usize| names.entity(activity.processors.kind, id.checked_sub(activity.first_processor)?);
        let cell = names.entity(arrays[conflict.cell.array].domain.kind, conflict.cell.index);
        let entities: Vec<EntityId> =
            conflict.processors.iter().take(100).map(processor).chain([cell]).flatten().collect();
        let mut halos = stage.halos(CONFLICT, |item| item.entity.is_some_and(|entity| entities.contains(&entity)));
        halos.items.iter_mut().for_each(|halo| _ = halo.meaning(Mark::Contested));
        halos
    }

    fn is_lit(&self, item: &Item) -> bool {
        let selected = self.player.selected.is_some_and(|it| item.target == Some(Target::Cell(it.cell)));
        let mention = self.mention.and_then(|nth| self.player.snapshot.explanation.as_ref()?.mentions().nth(nth));
        if mention.zip(item.focus()).is_some_and(|(mention, focus)| self.player.is_about(mention, focus)) {
            return true;
        }
        let names = &self.player.recording.job.names;
        if item.entity.is_some_and(|own| self.highlighted.iter().any(|&entity| names.related(own, entity))) {
            return true;
        }
        let Some(focus) = self.focus else { return selected };
        let same = focus.target != Target::Entity && item.target == Some(focus.target);
        let related = item.entity.zip(focus.entity).is_some_and(|(a, b)| self.player.recording.job.names.related(a, b));
        selected || same || related
    }
}
