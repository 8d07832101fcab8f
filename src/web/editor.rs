//! The editor. It takes the pointer as a viewer does, so the page's canvas can serve either.

use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::viewer::Viewer;
use super::{Js, from_js, painter, refusal, to_js};
use crate::editor::{self, Edit, EditorState};
use crate::formats::SaveAs;
use crate::graph::Point;
use crate::player::Panel;
use crate::scene::Camera;
use crate::scene::views::Placement;

#[wasm_bindgen]
pub struct Editor(editor::Editor);

#[wasm_bindgen]
impl Editor {
    /// Starts from the graph that is on show.
    #[wasm_bindgen(constructor)]
    pub fn new(viewer: &Viewer) -> Self {
        let player = &viewer.panels().player;
        let graph = &player.recording.job.graph;
        let shown = &player.recording.job.names.graph;
        // Some lessons run on a tree made from the graph, and place its vertices for that.
        let own = || Placement::of(graph);
        Self(editor::Editor::new(graph, if shown.m() == graph.m() { player.placement.clone() } else { own() }))
    }

    pub fn state(&self) -> Result<Js<EditorState>, JsError> {
        to_js(&self.0.state())
    }

    pub fn edit(&mut self, edit: Js<Edit>) -> Result<(), JsError> {
        self.0.edit(from_js::<Edit>(edit)?).map_err(refusal)
    }

    pub fn link(&self) -> String {
        self.0.graph().to_link()
    }

    pub fn save(&self, format: Js<SaveAs>) -> Result<String, JsError> {
        Ok(self.0.graph().save(from_js::<SaveAs>(format)?))
    }

    pub fn paint(&mut self, _panel: Js<Panel>, canvas: &CanvasRenderingContext2d, w: f64, h: f64, dark: bool, _t: f64) {
        self.0.size = Point::new(w, h);
        painter::paint(&self.0.scene(), canvas, self.0.size, dark);
    }

    pub fn point(&mut self, _panel: Js<Panel>, x: Option<f64>, y: Option<f64>) -> bool {
        self.0.point(x.zip(y).map(|(x, y)| Point::new(x, y)))
    }

    #[wasm_bindgen(js_name = moveCursor)]
    pub fn move_cursor(&mut self, _panel: Js<Panel>, by: isize) -> Option<String> {
        self.0.move_cursor(by)
    }

    pub fn cursor(&self) -> String {
        if self.0.focus.is_some() { "pointer" } else { "crosshair" }.into()
    }

    pub fn click(&mut self) -> Result<(), JsError> {
        self.0.click().map_err(refusal)
    }

    pub fn drag(&mut self, _panel: Js<Panel>, x: f64, y: f64) {
        self.0.drag(Point::new(x, y));
    }

    pub fn zoom(&mut self, factor: f64, x: f64, y: f64) {
        self.0.camera.zoom(factor, Point::new(x, y));
    }

    pub fn fit(&mut self) {
        self.0.camera = Camera::default();
    }
}
