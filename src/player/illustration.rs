//! The stage as a picture with no text, no inset and nothing dimmed, for the front page.

use super::snapshot::Snapshot;
use super::{Move, Player};
use crate::explanation::Storyboard;
use crate::graph::Point;
use crate::scene::color::{self, FAINT, LINE};
use crate::scene::views::{Placement, ViewContext};
use crate::scene::{Beat, Camera, Host, Item, Lighting, Mark, Motion, Rect, Scene, Shape};

const CHANGE_SECONDS: f64 = 0.8;
/// Around the items' shapes, for their strokes.
const MARGIN: f64 = 12.0;
/// Of a vertex that is drawn as a point.
const POINT_RADIUS: f64 = 6.5;

pub struct Illustration {
    /// The area that it is laid out in, and the part of that which it uses.
    pub size: Point,
    pub frame: Rect,
    pub motion: Motion,
}

impl Illustration {
    /// The position on show.
    pub fn of_position(player: &Player, size: Point) -> Self {
        Self::cropped(player.unlit_stage(&player.snapshot, size), Vec::new(), size)
    }

    /// The motion of every scene in the player's range.
    pub fn of_range(player: &Player, size: Point) -> Self {
        let mut player = player.fork();
        _ = player.go(Move::Start);
        let mut first = None;
        let mut beats = Vec::new();
        while player.position().done < player.range.end && player.go(Move::Next).is_ok() {
            let Some(old_state) = player.old_state() else { continue };
            let [before, after] = [&old_state, &player.snapshot].map(|state| player.unlit_stage(state, size));
            beats.extend(player.unlit_beats(&old_state, [&before, &after], size).unwrap_or_default());
            beats.push(Beat::silent(CHANGE_SECONDS, after));
            first.get_or_insert(before);
        }
        Self::cropped(first.unwrap_or_default(), beats, size)
    }

    /// The position on show, with each vertex as a small point. The graph's own positions are taken as pixels.
    pub fn of_points(player: &Player, size: Point) -> Self {
        let mut player = Player { snapshot: player.snapshot.clone(), ..player.fork() };
        if let Some(positions) = &player.recording.job.graph.positions {
            player.placement = placement_in_pixels(positions, Rect::sized(size));
        }
        let mut scene = without_text(player.unlit_stage(&player.snapshot, size));
        shrink_vertices(&mut scene);
        scene.items.iter_mut().for_each(soften_edge);
        tint_lone_component(&mut scene);
        Self { size, frame: Rect::sized(size), motion: Motion::new(scene, Vec::new()) }
    }

    /// Makes this one's last picture the end of a motion that starts on `from`.
    pub fn come_from(&mut self, from: Scene) {
        self.motion = Motion::new(from, vec![Beat::silent(CHANGE_SECONDS, self.motion.at(1.0))]);
    }

    fn cropped(first: Scene, beats: Vec<Beat>, size: Point) -> Self {
        let first = without_text(first);
        let beats: Vec<Beat> = beats.into_iter().map(|it| Beat { scene: without_text(it.scene), ..it }).collect();
        let mut corners = Vec::new();
        for scene in beats.iter().map(|beat| &beat.scene).chain([&first]) {
            for item in scene.items.iter().filter(|item| item.opacity > 0.0) {
                let bounds = item.shape.bounds().inset(-item.stroke.map_or(0.0, |(_, width)| width / 2.0));
                corners.extend([bounds.at(0.0, 0.0), bounds.at(1.0, 1.0)]);
            }
        }
        let frame = Shape::Polygon(corners).bounds().inset(-MARGIN);
        Self { size, frame, motion: Motion::new(first, beats) }
    }
}

impl Player {
    fn unlit_context<'a>(&'a self, snapshot: &'a Snapshot, lighting: &'a Lighting) -> ViewContext<'a> {
        ViewContext { lighting, camera: Some(Camera::default()), ..self.context(snapshot) }
    }

    fn unlit_stage(&self, snapshot: &Snapshot, size: Point) -> Scene {
        let view = self.recording.lesson.view(self.view_at(snapshot));
        let mut scene = Scene::default();
        (view.draw)(&self.unlit_context(snapshot, &Lighting::default()), &mut scene, Rect::sized(size));
        scene
    }

    fn unlit_beats(&self, old_state: &Snapshot, [first, last]: [&Scene; 2], size: Point) -> Option<Vec<Beat>> {
        let lighting = Lighting::default();
        let mut board = Storyboard {
            explanation: self.snapshot.explanation.as_ref()?,
            old: self.unlit_context(old_state, &lighting),
            new: self.unlit_context(&self.snapshot, &lighting),
            area: Rect::sized(size),
            band: None,
            first,
            last,
            beats: Vec::new(),
            glosses: Vec::new(),
            backdrop: Scene::default(),
        };
        self.script()?(&mut board)?;
        Some(board.beats)
    }
}

/// The placement that puts each vertex at exactly this point of the area.
fn placement_in_pixels(positions: &[Point], area: Rect) -> Placement {
    let mut placement = Placement { points: positions.to_vec(), aspect: area.w / area.h };
    let Rect { x, y, w, h } = placement.frame(area);
    placement.points.iter_mut().for_each(|it| *it = Point::new((it.x - x) / w, (it.y - y) / h));
    placement
}

/// The boxes that hold a text go with it.
fn without_text(mut scene: Scene) -> Scene {
    let holds_text =
        |role: &str| ["pill", "plate", "badge", "roster", "tag", "comparison"].iter().any(|it| role.ends_with(it));
    scene.items.retain(|item| !matches!(item.shape, Shape::Text(_)) && !item.key.is_some_and(|key| holds_text(key.0)));
    scene
}

/// The edges and arrows that ended on a vertex's rim still do.
fn shrink_vertices(scene: &mut Scene) {
    let old = scene.clone();
    for item in &mut scene.items {
        match (&mut item.shape, item.key, item.host) {
            (Shape::Box { rect, radius }, Some(("vertex" | "ring", _)), _) => {
                *radius = radius.min(POINT_RADIUS);
                *rect = Rect::around(rect.center(), 2.0 * *radius, 2.0 * *radius);
            }
            (Shape::Curve { points: [start, .., end], .. }, _, Some(Host::Between(vertices))) => {
                for (tip, vertex) in [start, end].into_iter().zip(vertices) {
                    let Some(disc) = old.find(vertex).map(|it| it.shape.bounds()) else { continue };
                    let distance = tip.distance(disc.center());
                    if distance > POINT_RADIUS && distance < disc.w / 2.0 + 1.0 {
                        *tip = disc.center().lerp(*tip, POINT_RADIUS / distance);
                    }
                }
            }
            _ => {}
        }
    }
}

/// With no legend to explain them, the edges that were not taken only stay in the background.
fn soften_edge(item: &mut Item) {
    let color = match item.mark {
        Some(Mark::Edge) => FAINT.mix(LINE, 0.25),
        Some(Mark::RuledOut) => FAINT,
        _ => return,
    };
    item.stroke(color, 1.1).dashed(false);
}

/// A component has its root's colour. The finished tree's root changes as a point is dragged, and would make it flicker.
fn tint_lone_component(scene: &mut Scene) {
    let is_band = |item: &&mut Item| item.mark == Some(Mark::Group);
    let vertices = scene.items.iter().filter(|item| item.key.is_some_and(|key| key.0 == "vertex")).count();
    let branches = scene.items.iter().filter(|item| item.mark == Some(Mark::Forest)).count();
    if branches + 1 == vertices {
        let tint = color::group(0).tint();
        for band in scene.items.iter_mut().filter(is_band) {
            band.fill = band.fill.and(Some(tint));
            band.stroke = band.stroke.map(|(_, width)| (tint, width));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::player::testing::{examples, open};

    const SIZE: Point = Point::new(1100.0, 500.0);

    fn player_of(example: &str) -> Player {
        open(examples().find(|it| it.0 == example).unwrap().1).player
    }

    #[test]
    fn a_range_ends_on_the_picture_of_its_last_position_and_shows_no_text() {
        let mut player = player_of("edge-plugging/five-vertices");
        let mut played = Illustration::of_range(&player, SIZE);
        assert!(played.motion.beats().any(|(beat, _)| !beat.caption.is_empty()));
        for (beat, _) in played.motion.beats() {
            assert!(beat.scene.items.iter().all(|item| !matches!(item.shape, Shape::Text(_))));
        }
        player.go(Move::End).unwrap();
        assert_eq!(played.motion.at(1.0), Illustration::of_position(&player, SIZE).motion.at(1.0));
    }

    #[test]
    fn points_stand_at_the_graphs_own_positions_and_edges_reach_them() {
        let player = player_of("boruvka/eight-towns");
        let graph = &player.recording.job.graph;
        let positions = graph.positions.as_ref().unwrap();
        let scene = Illustration::of_points(&player, SIZE).motion.at(1.0);
        for edge in graph.edges() {
            assert!(scene.center_of(("vertex", edge.u)).unwrap().distance(positions[edge.u]) < 1e-6);
            let start = scene.curve_of(("edge", edge.id)).unwrap()[0];
            assert!(start.distance(positions[edge.u]) < POINT_RADIUS + 1e-6);
        }
    }

    #[test]
    fn only_the_finished_tree_has_a_fixed_colour() {
        let mut player = player_of("boruvka/three-rounds");
        let mut tints_at = |span: &str| {
            player.open_at(None, None, Some(span));
            let scene = Illustration::of_points(&player, SIZE).motion.at(1.0);
            let bands = scene.items.into_iter().filter(|item| item.mark == Some(Mark::Group));
            crate::sets::distinct(bands.filter_map(|band| Some(band.stroke?.0.light as usize)))
        };
        assert!(tints_at("Round 2/Drop").len() > 1);
        assert_eq!(tints_at("Round 3/Drop"), [color::group(0).tint().light as usize]);
    }
}
