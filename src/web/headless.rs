//! A run with no pictures, for the `run` function of pram-mst.js.

use wasm_bindgen::prelude::*;

use super::{Attributes, Js, WORK_PER_CALL, from_js, refusal, to_js};
use crate::formats::Choices;
use crate::graph::{Graph, Limits};
use crate::job::{Job, Report, Request};

#[wasm_bindgen]
pub struct HeadlessRun(Job);

#[wasm_bindgen]
impl HeadlessRun {
    /// Nothing is drawn or recorded, so it takes graphs as large as the command does.
    #[wasm_bindgen(constructor)]
    pub fn new(attributes: Js<Attributes>, file: &[u8], choices: Js<Choices>) -> Result<Self, JsError> {
        let request = from_js::<Attributes>(attributes)?.request().map_err(refusal)?;
        let reading = Graph::read(file, Limits::COMMAND_LINE, &from_js::<Choices>(choices)?)?;
        let warnings = reading.doubts.iter().map(ToString::to_string).collect();
        Ok(Self(Job::new(&Request { warnings, ..request }, reading.graph)?))
    }

    /// Runs for a millisecond or so, and says whether the run has ended.
    pub fn advance(&mut self) -> bool {
        let enough = self.0.run.cost.work + WORK_PER_CALL;
        while self.0.run.cost.work < enough {
            if self.0.advance().is_none() {
                return true;
            }
        }
        false
    }

    pub fn result(&self) -> Result<Js<Report>, JsError> {
        self.0.check_memory()?;
        to_js(&self.0.report())
    }
}
