//! The motion that tells an explanation: first to its view and its light, on the old state, and then to the new state.

use crate::graph::Point;
use crate::player::Player;
use crate::scene::{Beat, Camera, Mark, Motion, Scene};

const VIEW_SECONDS: f64 = 0.45;
const CHANGE_SECONDS: f64 = 0.85;

impl Player {
    /// From the `previous` picture, if there is one, to `last`, the stage as it is now.
    pub(in crate::player) fn story_motion(
        &self,
        previous: Option<&Scene>,
        last: &Scene,
        size: Point,
        camera: Option<Camera>,
    ) -> Option<Motion> {
        let first = without_wires(self.stage(&self.old_state()?, size, camera, Scene::default()));
        let from = previous.unwrap_or(&first).clone();
        let beats = vec![Beat::silent(VIEW_SECONDS, first), Beat::silent(CHANGE_SECONDS, without_wires(last.clone()))];
        Some(Motion::new(from, beats))
    }
}

/// The wires of accesses would hang in the air while their ends move, so they come when the motion is over.
fn without_wires(mut scene: Scene) -> Scene {
    scene.items.retain(|item| item.key.is_some() || item.mark.is_none_or(|mark| mark < Mark::Followed));
    scene
}
