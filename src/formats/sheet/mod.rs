//! Rows of cells, and what they mean: edges, a matrix, or lists of neighbours.

pub mod attempt;
mod candidate_row;
mod columns;
mod doubts;
mod edges;
mod ends;
mod header;
mod heading;
mod matrix;
pub mod names;
mod neighbours;
mod preamble;
mod roles;
pub mod rows;
pub mod square;
