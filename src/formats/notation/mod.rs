//! The ways to cut a text into rows and cells. What those mean comes later.

pub mod code;
pub mod lists;
pub mod table;
pub mod typed;
