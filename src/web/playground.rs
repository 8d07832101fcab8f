//! What the playground's page needs besides its player.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Js, all_to_js, refusal, to_js};
use crate::lab::grading::{Finding, Grading};
use crate::language::challenge::{self, CHALLENGES};
use crate::language::samples::{EXAMPLES, SampleProgram};
use crate::language::{ProgramError, Source};
use crate::machine::Model;
use crate::player::program_link;

#[derive(Serialize, Tsify)]
pub struct Samples {
    examples: Vec<SampleProgram>,
    /// Their starting points.
    challenges: Vec<SampleProgram>,
}

/// A size, and the time and the work at it.
#[derive(Serialize, Tsify)]
pub struct CostPoint([u64; 3]);

#[wasm_bindgen]
pub fn samples() -> Result<Js<Samples>, JsError> {
    to_js(&Samples { examples: EXAMPLES.to_vec(), challenges: CHALLENGES.iter().map(|it| it.starter).collect() })
}

/// What can be seen to be wrong without a run.
#[wasm_bindgen(js_name = errorIn)]
pub fn error_in(text: &str) -> Result<Option<Js<ProgramError>>, JsError> {
    Source::read(text).err().as_ref().map(to_js).transpose()
}

#[wasm_bindgen(js_name = linkOfProgram)]
pub fn link_of_program(text: &str) -> String {
    program_link::to_link(text)
}

#[wasm_bindgen(js_name = textOfProgram)]
pub fn text_of_program(link_or_name: &str) -> Result<String, JsError> {
    program_link::text_of(link_or_name).map_err(refusal)
}

#[wasm_bindgen]
pub struct Grader(Grading);

#[wasm_bindgen]
impl Grader {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, model: Option<String>, challenge: Option<String>) -> Result<Self, JsError> {
        let model = model.as_deref().map(Model::named).transpose().map_err(refusal)?;
        let challenge = challenge.map(|name| challenge::find(&name)).transpose().map_err(refusal)?;
        Ok(Self(Grading::new(text, model, challenge)))
    }

    pub fn advance(&mut self) -> bool {
        self.0.advance()
    }

    pub fn findings(&self) -> Result<Vec<Js<Finding>>, JsError> {
        all_to_js(&self.0.findings())
    }

    pub fn costs(&self) -> Result<Vec<Js<CostPoint>>, JsError> {
        self.0.costs().into_iter().map(|point| to_js(&CostPoint(point))).collect()
    }

    pub fn chart(&self, dark: bool) -> String {
        self.0.chart(dark)
    }
}
