//! Changing the weights of the run that a viewer shows.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::viewer::Viewer;
use super::{Js, Recorder, refusal, to_js};
use crate::graph::Point;
use crate::player::Panels;

/// A weight on the stage: its edge's id, and the middle of its label's upper side.
#[derive(Serialize, Tsify)]
pub struct WeightLabel {
    edge: usize,
    x: f64,
    y: f64,
}

#[wasm_bindgen]
impl Recorder {
    /// To be called before the recording begins. Bad text changes nothing.
    #[wasm_bindgen(js_name = setWeights)]
    pub fn set_weights(&mut self, text: &str) -> Result<(), JsError> {
        self.0 = self.0.with_weights(text).map_err(refusal)?;
        Ok(())
    }

    /// Whether the viewer has the same graph, changed weights aside.
    #[wasm_bindgen(js_name = hasGraphOf)]
    pub fn has_graph_of(&self, viewer: &Viewer) -> bool {
        self.0.job.graph.has_same_original(&viewer.panels().player.recording.job.graph)
    }

    /// As `finish`, for a run that this viewer's `setWeights` has asked for. It needs no new layout.
    #[wasm_bindgen(js_name = finishFor)]
    pub fn finish_for(self, viewer: &Viewer) -> Result<Viewer, JsError> {
        Ok(Viewer::of(Panels::new(viewer.panels().player_for(self.checked()?))))
    }
}

#[wasm_bindgen]
impl Viewer {
    /// The changed weights, if there are any.
    pub fn weights(&self) -> Option<String> {
        self.panels().player.weights()
    }

    #[wasm_bindgen(js_name = checkWeights)]
    pub fn check_weights(&self, text: &str) -> Result<(), JsError> {
        self.panels().player.check_weights(text).map_err(refusal)
    }

    /// If these weights need a new run, it gives that to be recorded, and `continueIn` takes the outcome.
    #[wasm_bindgen(js_name = setWeights)]
    pub fn set_weights(&mut self, text: &str) -> Result<Option<Recorder>, JsError> {
        Ok(self.panels_mut().set_weights(text).map_err(refusal)?.map(Recorder))
    }

    /// Uses the other viewer up.
    #[wasm_bindgen(js_name = continueIn)]
    pub fn continue_in(&mut self, other: Viewer) {
        self.panels_mut().continue_in(other.into_panels().player);
    }

    /// Whether the run can be made again between two frames of a drag.
    #[wasm_bindgen(js_name = isQuick)]
    pub fn is_quick(&self) -> bool {
        self.panels().player.is_quick()
    }

    #[wasm_bindgen(js_name = hasFixedWeights)]
    pub fn has_fixed_weights(&self) -> bool {
        self.panels().player.has_fixed_weights()
    }

    #[wasm_bindgen(js_name = weightOf)]
    pub fn weight_of(&self, edge: usize) -> f64 {
        self.panels().player.recording.job.graph.edge(edge).weight
    }

    #[wasm_bindgen(js_name = weightAt)]
    pub fn weight_at(&mut self, x: f64, y: f64) -> Result<Option<Js<WeightLabel>>, JsError> {
        let found = self.panels_mut().weight_at(Point::new(x, y));
        found.map(|(edge, label)| to_js(&WeightLabel { edge, x: label.center().x, y: label.y })).transpose()
    }

    /// The id of the edge whose weight the arrow keys would change.
    #[wasm_bindgen(js_name = weightAtCursor)]
    pub fn weight_at_cursor(&mut self) -> Option<usize> {
        self.panels_mut().weight_at_cursor()
    }

    #[wasm_bindgen(js_name = steppedWeight)]
    pub fn stepped_weight(&self, edge: usize, from: f64, increments: i32) -> f64 {
        self.panels().player.stepped_weight(edge, from, increments)
    }

    #[wasm_bindgen(js_name = weightInWords)]
    pub fn weight_in_words(&self, edge: usize, weight: f64) -> String {
        self.panels().player.weight_in_words(edge, weight)
    }
}
