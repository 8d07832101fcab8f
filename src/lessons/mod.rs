//! What the catalogue knows of each algorithm: its program, pseudocode, narration, views and examples.

mod awerbuch_shiloach;
mod blocks;
mod boruvka;
mod catalogue;
mod chong_han_lam;
mod code_line;
mod components;
mod corollaries;
mod example;
mod exercise;
mod forest;
mod johnson_metaxas;
mod lesson;
mod pettie_ramachandran;
mod poon_ramachandran;
pub mod program;
mod question;
mod sampling;
#[cfg(test)]
mod tests;
mod verify;

pub use catalogue::listing;
pub use code_line::CodeLine;
pub use example::Example;
pub use exercise::Exercise;
pub use lesson::{Forecast, Gauge, Lesson, Slider, StageView};
pub use question::{Answer, Ask, KINDS, Question};
pub use sampling::calls::call_size;

pub const CATALOGUE: &[&Lesson] = &[
    &boruvka::LESSON,
    &johnson_metaxas::LESSON,
    &johnson_metaxas::CONNECTIVITY,
    &verify::LESSON,
    &chong_han_lam::LESSON,
    &awerbuch_shiloach::LESSON,
    &poon_ramachandran::LESSON,
    &poon_ramachandran::K_KPRS,
    &pettie_ramachandran::LESSON,
    &corollaries::BICONNECTIVITY,
    &corollaries::EAR_DECOMPOSITION,
    &corollaries::STRONG_ORIENTATION,
    &corollaries::ST_NUMBERING,
    &corollaries::EULER_CIRCUIT,
    &blocks::prefix_sums::LESSON,
    &blocks::list_ranking::LESSON,
    &blocks::pointer_jumping::LESSON,
    &blocks::sort::LESSON,
    &blocks::euler_tour::LESSON,
    &blocks::edge_plugging::LESSON,
    &verify::SHUNTING,
    &blocks::allocation::LESSON,
];

pub fn find(name: &str) -> Result<&'static Lesson, String> {
    CATALOGUE.iter().copied().find(|lesson| lesson.name == name).ok_or_else(|| {
        let names: Vec<&str> = CATALOGUE.iter().map(|lesson| lesson.name).collect();
        format!("there is no algorithm `{name}`; choose from {}", names.join(", "))
    })
}
