//! The formats that have a specification, and that a file announces.

pub mod dimacs;
pub mod dot;
mod dot_tokens;
pub mod gml;
pub mod graphml;
pub mod matrix_market;
pub mod node_link;
pub mod pajek;
pub mod tsplib;
