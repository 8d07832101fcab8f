//! The front page's pictures: painted in the browser, and written as stills by the build.

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::painter;
use super::viewer::Viewer;
use crate::graph::Point;
use crate::scene::Rect;
use crate::{export, player};

/// It keeps its own scenes, and so outlives the viewer.
#[wasm_bindgen]
pub struct Illustration(player::Illustration);

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(js_name = illustratePosition)]
    pub fn illustrate_position(&self, w: f64, h: f64) -> Illustration {
        Illustration(player::Illustration::of_position(&self.panels().player, Point::new(w, h)))
    }

    #[wasm_bindgen(js_name = illustrateRange)]
    pub fn illustrate_range(&self, w: f64, h: f64) -> Illustration {
        Illustration(player::Illustration::of_range(&self.panels().player, Point::new(w, h)))
    }

    /// The graph's own positions are taken as pixels.
    #[wasm_bindgen(js_name = illustratePoints)]
    pub fn illustrate_points(&self, w: f64, h: f64) -> Illustration {
        Illustration(player::Illustration::of_points(&self.panels().player, Point::new(w, h)))
    }
}

#[wasm_bindgen]
impl Illustration {
    /// Makes it a motion that starts on the other's picture at `t`.
    #[wasm_bindgen(js_name = comeFrom)]
    pub fn come_from(&mut self, other: &mut Self, t: f64) {
        self.0.come_from(other.0.motion.at(t));
    }

    /// The part that is in use, as x, y, width and height.
    pub fn frame(&self) -> Vec<f64> {
        let Rect { x, y, w, h } = self.0.frame;
        vec![x, y, w, h]
    }

    pub fn seconds(&self) -> f64 {
        self.0.motion.seconds()
    }

    /// The fraction of the motion at which each beat has arrived.
    pub fn arrivals(&self) -> Vec<f64> {
        self.0.motion.beats().map(|(_, [_, arrival])| arrival).collect()
    }

    pub fn paint(&mut self, canvas: &CanvasRenderingContext2d, dark: bool, t: f64) {
        painter::paint(&self.0.motion.at(t), canvas, self.0.size, dark);
    }

    pub fn svg(&mut self, dark: bool, t: f64) -> String {
        export::transparent_svg(&self.0.motion.at(t), self.0.size, self.0.frame, dark)
    }
}
