//! The stage at a position: the lesson's view, the accesses on it, the inset and the legend.

mod motion;
#[cfg(test)]
mod tests;
mod words;

use super::Player;
use super::snapshot::Snapshot;
use super::story::Role;
use crate::explanation::{AnswerPicture, Explanation, Mention, Subject};
use crate::graph::{EntityId, Point};
use crate::machine::Access;
use crate::primitives::edge_lists::{EDGE, VERTEX};
use crate::scene::legend::Legend;
use crate::scene::stage_wires::{self, StageWire};
use crate::scene::views::ViewContext;
use crate::scene::views::inset::Inset;
use crate::scene::{Camera, Emphasis, Focus, Label, Rect, Scene, Shape, Site, Target};

/// On a graph with more edges, a view of all the lists needs zooming, and so does not come forward by itself.
const MOST_EDGES_FOR_LISTS: usize = 120;

const MOST_WIRES_OF_FOCUS: usize = 4;

impl Player {
    /// Draws into `scene`, in the view that suits the still.
    pub(super) fn stage(&self, snapshot: &Snapshot, size: Point, camera: Option<Camera>, mut scene: Scene) -> Scene {
        let view = self.recording.lesson.view(self.view_at(snapshot));
        let (area, band) = self.stage_areas(snapshot, size);
        let context = self.context(snapshot);
        if let Some(draft) = &self.draft {
            draft.draw(&ViewContext { camera, lighting: &Default::default(), ..context }, &mut scene, area);
            self.mark_changed_weights(&mut scene);
            return scene;
        }
        if self.view_at(snapshot) == self.recording.lesson.views.len() {
            self.draw_whole_run(snapshot, &mut scene, size);
            return scene;
        }
        match (&snapshot.answer, view.is_graph) {
            (Some(AnswerPicture::Graph(marking)), _) => {
                marking.draw(&ViewContext { camera, ..context }, &mut scene, area)
            }
            (_, true) => (view.draw)(&ViewContext { camera, ..context }, &mut scene, area),
            (_, false) => (view.draw)(&context, &mut scene, camera.unwrap_or_default().apply(area)),
        }
        let activity = &snapshot.activity;
        let followed = activity
            .followed
            .filter(|_| activity.strip.is_some() || snapshot.explanation.is_none())
            .and_then(|id| context.namer().entity(activity.processors.kind, id - activity.first_processor));
        stage_wires::draw(&mut scene, context.names, &self.stage_wires(snapshot), followed, area);
        if let Some((inset, band)) =
            snapshot.explanation.as_ref().and_then(|explanation| explanation.inset.as_ref()).zip(band)
        {
            inset.draw(&mut scene, &snapshot.lighting, band);
        }
        self.mark_changed_weights(&mut scene);
        scene
    }

    /// The room for the view, and the band for an inset.
    pub(super) fn stage_areas(&self, snapshot: &Snapshot, size: Point) -> (Rect, Option<Rect>) {
        let has_band = match snapshot.answer {
            Some(_) => snapshot.explanation.as_ref().is_some_and(|it| it.inset.is_some()),
            None => self.recording.lesson.view(self.view_at(snapshot)).has_inset && snapshot.activity.strip.is_some(),
        };
        let (above, band) = Rect::sized(size).cut(size.y - Inset::height(size.x));
        // The sides of a race are low, and are about the graph.
        let least = if self.is_on_clock { 3.0 * band.h } else { band.h };
        if has_band && above.h > least { (above, Some(band)) } else { (Rect::sized(size), None) }
    }

    /// The pinned view, or else the one that suits the span.
    pub(super) fn view_at(&self, snapshot: &Snapshot) -> usize {
        match snapshot.answer {
            Some(AnswerPicture::View(view)) => return view,
            Some(AnswerPicture::Graph(_)) => return 0,
            None => {}
        }
        let job = &self.recording.job;
        let suited = || {
            let line = &self.recording.code[snapshot.line?];
            let span = &job.run.outline.spans[snapshot.span];
            let is_in_primitive = span.title != line.span && job.graph.m() <= MOST_EDGES_FOR_LISTS;
            let own = line.narration.map(|narration| narration.view).or(line.fold.map(|fold| fold.view));
            self.recording.lesson.primitives_view.filter(|_| is_in_primitive).or(own)
        };
        // A story ends on the answer, which is the first view's to show.
        let is_idle = snapshot.segment.as_ref().is_some_and(|(segment, _)| segment.role == Role::Idle);
        let is_over = snapshot.position.done == self.steps() && is_idle;
        let asked = self.quiz.as_ref().and_then(|quiz| quiz.view.or(quiz.question.view));
        // A question cannot be answered on the picture of the whole run.
        let pinned = self.pinned.filter(|&view| self.quiz.is_none() || view < self.recording.lesson.views.len());
        asked.or(pinned).or(suited().filter(|_| !is_over)).unwrap_or(0)
    }

    pub(super) fn legend(&self, snapshot: &Snapshot, stage: &Scene) -> Legend {
        // An answer's marks are its own, and need not mean what they do in the lesson's views.
        let is_own = matches!(snapshot.answer, Some(AnswerPicture::Graph(_)));
        let usual = if is_own { &[] } else { self.recording.lesson.glosses };
        snapshot.explanation.as_ref().unwrap_or(&Explanation::default()).legend(stage, usual)
    }

    /// Those of the cycle that has wires in memory, with the followed processor's. In the story, only those of the focus.
    fn stage_wires(&self, snapshot: &Snapshot) -> Vec<StageWire> {
        let (activity, names) = (&snapshot.activity, self.context(snapshot).namer());
        let conflicts = activity.step.map_or(&[][..], |step| self.recording.conflicts(step));
        let wire = |access: &Access| {
            let index_kind = self.recording.job.run.outline.arrays[access.cell.array].domain.kind;
            Some(StageWire {
                processor: names.entity(activity.processors.kind, access.processor - activity.first_processor),
                cell: names.entity(index_kind, access.cell.index)?,
                is_write: access.cycle.is_write(),
                is_followed: activity.followed == Some(access.processor),
                is_clash: conflicts.first().is_some_and(|it| {
                    let is_at_once = it.cycle == access.cycle || it.cycle.is_write() && access.cycle.is_write();
                    it.cell == access.cell && is_at_once && snapshot.position.cycles == 0
                }),
            })
        };
        let own = activity.followed.map_or(&[][..], |id| activity.accesses_of(id));
        match &activity.strip {
            Some(_) if activity.followed.is_some() => own.iter().filter_map(wire).collect(),
            Some(wires) => {
                let is_of_focus = |it: &StageWire| {
                    let is_afar = |processor| !self.recording.job.names.related(processor, it.cell);
                    it.processor.is_some_and(|own| {
                        is_afar(own) && [own, it.cell].into_iter().any(|end| snapshot.lighting.is_focus(end))
                    })
                };
                // A script has shown what was written, and more plainly.
                let is_news = |it: &StageWire| !it.is_write || self.script().is_none();
                wires.iter().filter_map(wire).filter(is_news).filter(is_of_focus).take(MOST_WIRES_OF_FOCUS).collect()
            }
            // A flawed run's last sentence tells of one clash.
            None if snapshot.explanation.is_some() => {
                activity.so_far().filter_map(wire).filter(|wire| wire.is_clash).collect()
            }
            None => {
                let own = own
                    .iter()
                    .filter(|it| Some(it.cycle) == activity.cycle || !self.shows_one_cycle() && it.cycle.is_write());
                let others = activity.wired().filter(|access| Some(access.processor) != activity.followed);
                own.chain(others).filter_map(wire).collect()
            }
        }
    }

    /// Whether pointing at the one should light the other.
    pub(super) fn is_about(&self, mention: &Mention, focus: Focus) -> bool {
        let is_cell = matches!(mention.subject, Subject::Cell { cell, .. } if focus.target == Target::Cell(cell));
        let names = &self.recording.job.names;
        is_cell || focus.entity.is_some_and(|entity| mention.entities.iter().any(|&own| names.related(own, entity)))
    }

    /// Brings back the label of a vertex or an edge, if it has given way.
    pub(super) fn recall_label(&self, stage: &mut Scene, entity: EntityId, area: Rect) {
        let own = || stage.items.iter().filter(|item| item.entity == Some(entity) && item.opacity > 0.0);
        if own().any(|item| matches!(item.shape, Shape::Text(_))) {
            return;
        }
        let names = &self.recording.job.names;
        let (text, site) = match (entity.kind, own().next().map(|item| &item.shape)) {
            (EDGE, Some(Shape::Curve { points, .. })) => (names.weighted_edge(entity.index), Site::Along(*points)),
            (VERTEX, Some(Shape::Box { rect, .. })) => {
                (names.vertex(entity.index), Site::Beside { center: rect.center(), radius: rect.h / 2.0 })
            }
            _ => return,
        };
        let key = (["pointed", "pointed name"], 0);
        stage.label(
            area,
            vec![Label {
                text,
                site,
                size: 13.0,
                emphasis: Emphasis::Named,
                mark: None,
                entity: None,
                key,
                host: None,
            }],
        );
    }
}
