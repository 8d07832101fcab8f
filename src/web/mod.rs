//! What www/ calls. This is private to the element: pages use the element, and not these bindings.

mod editor;
mod exports;
mod graphs;
mod headless;
mod illustration;
mod lab;
mod painter;
mod playground;
mod race;
mod viewer;
mod weights;

use std::fmt::Display;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::algorithms::Params;
use crate::graph::Limits;
use crate::job::{Job, Request};
use crate::lessons::{self, Lesson, Listing};
use crate::machine::Model;
use crate::player::{Panels, Player, Recording};
use graphs::UserGraph;
use viewer::Viewer;

/// About a millisecond of a run.
const WORK_PER_CALL: u64 = 100_000;

fn refusal(reason: impl Display) -> JsError {
    JsError::new(&reason.to_string())
}

/// The JavaScript value of a `T`. Its TypeScript type is generated from `T`.
///
/// The value is plain JSON. So a type with an `Option` declares `tsify(missing_as_null)`, and one with a map
/// `tsify(hashmap_as_object)`.
type Js<T> = <T as Tsify>::JsType;

fn to_js<T: Serialize + Tsify>(value: &T) -> Result<Js<T>, JsError> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?.unchecked_into())
}

fn from_js<T: DeserializeOwned + Tsify>(value: Js<T>) -> Result<T, JsError> {
    Ok(serde_wasm_bindgen::from_value(value.into())?)
}

fn all_to_js<T: Serialize + Tsify>(values: &[T]) -> Result<Vec<Js<T>>, JsError> {
    values.iter().map(to_js).collect()
}

fn all_from_js<T: DeserializeOwned + Tsify>(values: Vec<Js<T>>) -> Result<Vec<T>, JsError> {
    values.into_iter().map(from_js).collect()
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
pub fn catalogue() -> Result<Js<Listing>, JsError> {
    to_js(&lessons::listing())
}

#[wasm_bindgen(js_name = mostBytes)]
pub fn most_bytes() -> usize {
    Limits::PLAYER.bytes
}

/// The element's attributes, as written, and the doubts about its graph.
#[derive(Default, Deserialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(default)]
pub struct Attributes {
    algorithm: String,
    /// A link, or the name of an example.
    program: Option<String>,
    model: Option<String>,
    seed: Option<String>,
    params: Option<String>,
    set: Option<String>,
    tree: Option<String>,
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
    fn start(attributes: Js<Attributes>, job: impl FnOnce(Request) -> Result<Job, String>) -> Result<Self, JsError> {
        let job = from_js::<Attributes>(attributes)?.request().and_then(job).map_err(refusal)?;
        Ok(Self(Recording::new(job)))
    }

    fn checked(self) -> Result<Recording, JsError> {
        self.0.job.check_memory().map_err(|error| refusal(format!("{error}{}", Limits::PLAYER.advice)))?;
        Ok(self.0)
    }
}

#[wasm_bindgen]
impl Recorder {
    #[wasm_bindgen(js_name = ofGraph)]
    pub fn of_graph(attributes: Js<Attributes>, graph: &UserGraph) -> Result<Self, JsError> {
        Self::start(attributes, |request| Ok(Job::new(&request, graph.graph().clone())?))
    }

    /// The lesson's first example, if none is named.
    #[wasm_bindgen(js_name = ofExample)]
    pub fn of_example(attributes: Js<Attributes>, name: Option<String>) -> Result<Self, JsError> {
        Self::start(attributes, |request| {
            let lesson = Lesson::for_request(&request)?;
            name.map_or(Ok(&lesson.examples[0]), |name| lesson.example(&name))?.job(&request).map_err(String::from)
        })
    }

    #[wasm_bindgen(js_name = ofExercise)]
    pub fn of_exercise(attributes: Js<Attributes>) -> Result<Self, JsError> {
        Self::start(attributes, |request| Ok(lessons::find(&request.algorithm)?.exercise()?.job(&request)?))
    }

    /// Records for a millisecond or so, and says whether the run has ended.
    pub fn advance(&mut self) -> bool {
        self.0.advance(WORK_PER_CALL)
    }

    pub fn progress(&self) -> f64 {
        self.0.progress()
    }

    /// The viewer has to build its story before it is used.
    pub fn finish(self) -> Result<Viewer, JsError> {
        Ok(Viewer::of(Panels::new(Player::begin(self.checked()?))))
    }
}
