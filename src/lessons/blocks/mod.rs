//! The building blocks, a lesson in each file.

pub mod allocation;
pub mod edge_plugging;
pub mod euler_tour;
mod list_order;
pub mod list_ranking;
pub mod pointer_jumping;
pub mod prefix_sums;
pub mod sort;
mod splicing;
mod trees;
