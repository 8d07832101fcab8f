//! What the playground's page needs besides its player.

use wasm_bindgen::prelude::*;

use super::refusal;
use crate::language::script;

#[wasm_bindgen(js_name = linkOfProgram)]
pub fn link_of_program(text: &str) -> String {
    script::to_link(text)
}
