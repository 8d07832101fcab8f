//! The programs, a folder for each paper. They reach their input only through the machine's memory.

pub mod awerbuch_shiloach;
pub mod blocks;
pub mod boruvka;
pub mod chong_han_lam;
pub mod corollaries;
pub mod johnson_metaxas;
pub mod loader;
pub mod pettie_ramachandran;
pub mod poon_ramachandran;
pub mod sampling;
pub mod verify;

/// The key of the array that flags the edges known to be in the forest.
pub const IN_FOREST: &str = "in forest";
