//! Rows of cells, and what they mean: edges, a matrix, or lists of neighbours.

pub mod attempt;
mod columns;
mod doubts;
mod edges;
mod ends;
mod header;
mod heading;
mod matrix;
pub mod names;
mod neighbours;
mod roles;
pub mod rows;
pub mod square;
mod suspect;
mod top;
