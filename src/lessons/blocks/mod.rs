//! The building blocks, a lesson in each file.

mod allocation;
mod edge_plugging;
mod euler_tour;
mod first_arc;
mod list_order;
mod list_ranking;
mod pointer_jumping;
mod prefix_sums;
mod sort;
mod splicing;
mod trees;

pub use allocation::PROCESSOR_ALLOCATION;
pub use edge_plugging::EDGE_PLUGGING;
pub use euler_tour::EULER_TOUR;
pub use list_ranking::LIST_RANKING;
pub use pointer_jumping::POINTER_JUMPING;
pub use prefix_sums::PREFIX_SUMS;
pub use sort::SORTING;
