//! The programs, a folder for each paper. They reach their input only through the machine's memory.

pub mod awerbuch_shiloach;
pub mod blocks;
pub mod boruvka;
pub mod chong_han_lam;
pub mod claim;
pub mod corollaries;
mod findings;
pub mod forest;
pub mod johnson_metaxas;
pub mod loader;
pub mod pettie_ramachandran;
pub mod poon_ramachandran;
pub mod sampling;
mod settings;
pub mod sorter;
pub mod verify;

pub use findings::{Event, Findings, Lack, Moment, Violation};
pub use settings::{Params, Setting, Settings, Values};
