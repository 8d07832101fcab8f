//! The user's graphs: from a file, a link or a generator.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;
use web_sys::js_sys::{Error, Reflect};

use super::{Js, from_js, painter, refusal, to_js};
use crate::formats::{Choices, Preview, Reading};
use crate::graph::{Family, Graph, Limits, Names, Point};
use crate::scene::views::Placement;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Camera, Lighting, Rect, Scene};

/// A small picture has room for so many edges.
const MOST_DRAWN: usize = 60;

#[wasm_bindgen]
pub struct UserGraph(Reading, Preview);

impl UserGraph {
    pub(super) fn graph(&self) -> &Graph {
        &self.0.graph
    }
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct GraphSummary {
    summary: String,
    warnings: Vec<String>,
    /// How many edges the picture has, if not all.
    drawn_edges: Option<usize>,
}

#[wasm_bindgen]
impl UserGraph {
    /// The error has a `preview` too.
    pub fn read(bytes: &[u8], choices: Js<Choices>) -> Result<Self, JsValue> {
        match Graph::read_with_preview(bytes, Limits::PLAYER, &from_js::<Choices>(choices)?) {
            (Ok(reading), preview) => Ok(Self(reading, preview)),
            (Err(refusal), preview) => {
                let error = Error::new(&refusal.to_string());
                Reflect::set(&error, &"preview".into(), to_js(&preview)?.as_ref())?;
                Err(error.into())
            }
        }
    }

    #[wasm_bindgen(js_name = ofLink)]
    pub fn of_link(link: &str) -> Result<Self, JsError> {
        Graph::from_link(link, Limits::PLAYER).map(|reading| Self(reading, Preview::default())).map_err(refusal)
    }

    pub fn generate(family: &str, n: usize, seed: u32) -> Result<Self, JsError> {
        let graph = family
            .parse::<Family>()
            .and_then(|family| family.generate(n, seed.into(), Limits::PLAYER))
            .map_err(refusal)?;
        Ok(Self(Reading { graph, format: "the generator's graph", ..Reading::default() }, Preview::default()))
    }

    pub fn link(&self) -> String {
        self.0.graph.to_link()
    }

    pub fn summary(&self) -> Result<Js<GraphSummary>, JsError> {
        to_js(&GraphSummary {
            summary: self.0.summary(),
            warnings: self.0.doubts.iter().map(ToString::to_string).collect(),
            drawn_edges: self.is_large().then_some(self.0.graph.m().min(MOST_DRAWN)),
        })
    }

    pub fn preview(&self) -> Result<Js<Preview>, JsError> {
        to_js(&self.1)
    }

    fn is_large(&self) -> bool {
        self.0.graph.m() > MOST_DRAWN || self.0.graph.n() > 2 * MOST_DRAWN
    }

    pub fn paint(&self, canvas: &CanvasRenderingContext2d, w: f64, h: f64, dark: bool) {
        let graph = if self.is_large() { self.0.graph.first_edges(MOST_DRAWN) } else { self.0.graph.clone() };
        let placement = Placement::of(&graph);
        let size = Point::new(w, h);
        let mut scene = Scene::default();
        GraphPicture::placed(
            &Names::new(graph),
            &placement,
            &Lighting::default(),
            Rect::sized(size),
            Camera::default(),
        )
        .draw(&mut scene);
        painter::paint(&scene, canvas, size, dark);
    }
}
