//! What www/ calls. This is private to the element: pages use the element, and not these bindings.

mod editor;
mod exports;
mod graphs;
mod lab;
mod painter;
mod playground;
mod viewer;

use std::fmt::Display;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::algorithms::Params;
use crate::graph::Limits;
use crate::job::{Job, Request};
use crate::lessons::{self, Lesson};
use crate::machine::Model;
use crate::player::{Panels, Player, Recording};
use graphs::UserGraph;
use viewer::Viewer;

fn refusal(reason: impl Display) -> JsError {
    JsError::new(&reason.to_string())
}

fn to_js(value: &impl Serialize) -> Result<JsValue, JsError> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

static HAS_PANICKED: AtomicBool = AtomicBool::new(false);

#[wasm_bindgen(start)]
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        HAS_PANICKED.store(true, Ordering::Relaxed);
        console_error_panic_hook::hook(panic);
    }));
}

/// The Wasm stops in the same way on a panic and when memory runs out. Only a panic calls the hook first.
#[wasm_bindgen(js_name = hasPanicked)]
pub fn has_panicked() -> bool {
    HAS_PANICKED.load(Ordering::Relaxed)
}

#[wasm_bindgen]
pub fn catalogue() -> Result<JsValue, JsError> {
    to_js(&lessons::listing())
}

#[wasm_bindgen(js_name = mostBytes)]
pub fn most_bytes() -> usize {
    Limits::PLAYER.bytes
}

/// The element's attributes, as written, and the doubts about its graph.
#[derive(Deserialize)]
struct Attributes {
    algorithm: String,
    /// A link, or the name of an example.
    program: Option<String>,
    model: Option<String>,
    seed: Option<String>,
    params: Option<String>,
    set: Option<String>,
    tree: Option<String>,
    #[serde(default)]
    warnings: Vec<String>,
}

impl Attributes {
    fn request(self) -> Result<Request, String> {
        let seed =
            |text: String| text.parse().map_err(|_| format!("the seed `{text}` is not a whole number from 0 up"));
        Ok(Request {
            algorithm: self.algorithm,
            program: self.program.map(|it| crate::player::program_link::text_of(&it)).transpose()?,
            tree: self.tree,
            memory_mb: None,
            warnings: self.warnings,
            model: self.model.as_deref().map(Model::named).transpose()?,
            seed: self.seed.map_or(Ok(0), seed)?,
            params: self.params.as_deref().map_or(Ok(Params::Classroom), Params::named)?,
            settings: self.set.iter().flat_map(|text| text.split_whitespace()).map(String::from).collect(),
        })
    }
}

#[wasm_bindgen]
pub struct Recorder(Recording);

impl Recorder {
    fn start(attributes: JsValue, job: impl FnOnce(Request) -> Result<Job, String>) -> Result<Self, JsError> {
        let job = from_js::<Attributes>(attributes)?.request().and_then(job).map_err(refusal)?;
        Ok(Self(Recording::new(job)))
    }
}

#[wasm_bindgen]
impl Recorder {
    #[wasm_bindgen(js_name = ofGraph)]
    pub fn of_graph(attributes: JsValue, graph: &UserGraph) -> Result<Self, JsError> {
        Self::start(attributes, |request| Ok(Job::new(&request, graph.graph().clone())?))
    }

    /// The lesson's first example, if none is named.
    #[wasm_bindgen(js_name = ofExample)]
    pub fn of_example(attributes: JsValue, name: Option<String>) -> Result<Self, JsError> {
        Self::start(attributes, |request| {
            let lesson = Lesson::for_request(&request)?;
            name.map_or(Ok(&lesson.examples[0]), |name| lesson.example(&name))?.job(&request).map_err(String::from)
        })
    }

    #[wasm_bindgen(js_name = ofExercise)]
    pub fn of_exercise(attributes: JsValue) -> Result<Self, JsError> {
        Self::start(attributes, |request| Ok(lessons::find(&request.algorithm)?.exercise()?.job(&request)?))
    }

    /// Records for a millisecond or so, and says whether the run has ended.
    pub fn advance(&mut self) -> bool {
        self.0.advance(100_000)
    }

    pub fn progress(&self) -> f64 {
        self.0.progress()
    }

    /// The viewer has to build its story before it is used.
    pub fn finish(self) -> Result<Viewer, JsError> {
        self.0.job.check_memory().map_err(|error| refusal(format!("{error}{}", Limits::PLAYER.advice)))?;
        Ok(Viewer::of(Panels::new(Player::begin(self.0))))
    }
}
