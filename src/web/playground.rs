//! What the playground's page needs besides its player.

use wasm_bindgen::prelude::*;

use super::{refusal, to_js};
use crate::lab::grading::Grading;
use crate::language::Source;
use crate::language::challenge::{self, CHALLENGES};
use crate::language::samples::EXAMPLES;
use crate::machine::Model;
use crate::player::program_link;

/// The examples, and the challenges' starting points.
#[wasm_bindgen]
pub fn samples() -> Result<JsValue, JsError> {
    to_js(&[EXAMPLES.to_vec(), CHALLENGES.iter().map(|it| it.starter).collect()])
}

/// What can be seen to be wrong without a run, or null.
#[wasm_bindgen(js_name = slipIn)]
pub fn slip_in(text: &str) -> Result<JsValue, JsError> {
    to_js(&Source::read(text).err())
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
pub struct Prover(Grading);

#[wasm_bindgen]
impl Prover {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, model: Option<String>, challenge: Option<String>) -> Result<Self, JsError> {
        let model = model.as_deref().map(Model::named).transpose().map_err(refusal)?;
        let challenge = challenge.map(|name| challenge::find(&name)).transpose().map_err(refusal)?;
        Ok(Self(Grading::new(text, model, challenge)))
    }

    pub fn advance(&mut self) -> bool {
        self.0.advance()
    }

    pub fn findings(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.findings())
    }

    pub fn costs(&self) -> Result<JsValue, JsError> {
        to_js(&self.0.costs())
    }

    pub fn chart(&self, dark: bool) -> String {
        self.0.chart(dark)
    }
}
