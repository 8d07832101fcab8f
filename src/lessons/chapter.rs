//! The course's lessons, under which the gallery lists the algorithms.

use serde::Serialize;

use super::CATALOGUE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Machine,
    Blocks,
    Boruvka,
    JohnsonMetaxas,
    Verification,
    ChongHanLam,
    PoonRamachandran,
    PettieRamachandran,
    Corollaries,
    /// For an algorithm that the course does not teach.
    Other,
}

/// In the course's order, each with its address in the course and its title.
const CHAPTERS: [(Chapter, &str, &str); 10] = [
    (Chapter::Machine, "machine", "The machine"),
    (Chapter::Blocks, "blocks", "Building blocks"),
    (Chapter::Boruvka, "boruvka", "Borůvka"),
    (Chapter::JohnsonMetaxas, "johnson-metaxas", "Johnson–Metaxas"),
    (Chapter::Verification, "verification", "Verification"),
    (Chapter::ChongHanLam, "chong-han-lam", "Chong–Han–Lam"),
    (Chapter::PoonRamachandran, "poon-ramachandran", "Poon–Ramachandran"),
    (Chapter::PettieRamachandran, "pettie-ramachandran", "Pettie–Ramachandran"),
    (Chapter::Corollaries, "corollaries", "On top of connectivity"),
    (Chapter::Other, "map", "More algorithms"),
];

impl Chapter {
    /// In the gallery, whose reader may not have seen the course.
    fn heading(self, title: &'static str) -> &'static str {
        match self {
            Self::JohnsonMetaxas => "Paper 1: Johnson–Metaxas",
            Self::Verification => "Paper 2: Verification",
            Self::ChongHanLam => "Paper 3: Chong–Han–Lam",
            Self::PoonRamachandran => "Paper 4: Poon–Ramachandran",
            Self::PettieRamachandran => "Paper 5: Pettie–Ramachandran",
            Self::Corollaries => "Other graph problems, solved with a spanning tree",
            _ => title,
        }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ChapterEntry {
    /// What follows `course.html#`.
    lesson: &'static str,
    title: &'static str,
    heading: &'static str,
    algorithms: Vec<&'static str>,
}

/// The chapters that have an algorithm. Each starts with its first in the catalogue, and then has its building blocks.
pub fn course() -> Vec<ChapterEntry> {
    let entry = |(chapter, lesson, title): (Chapter, _, _)| {
        let mut own = CATALOGUE.iter().filter(|it| it.chapter == chapter);
        let mut algorithms = vec![own.next()?.algorithm.name];
        for is_block in [true, false] {
            algorithms.extend(own.clone().filter(|it| it.is_building_block == is_block).map(|it| it.algorithm.name));
        }
        Some(ChapterEntry { lesson, title, heading: chapter.heading(title), algorithms })
    };
    CHAPTERS.into_iter().filter_map(entry).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::Params;
    use crate::job::Request;
    use crate::lessons::Example;
    use crate::player::testing::open;

    #[test]
    fn the_chapters_are_the_courses_lessons_and_have_each_algorithm_once() {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/www/pages/course/lessons");
        let taught = course().into_iter().filter(|chapter| chapter.lesson != "map");
        for (chapter, nth) in taught.zip(1..) {
            let text = std::fs::read_to_string(format!("{folder}/{nth}-{}.md", chapter.lesson)).unwrap();
            assert_eq!(text.lines().next().unwrap(), format!("# {}", chapter.title));
        }
        let mut listed: Vec<&str> = course().into_iter().flat_map(|chapter| chapter.algorithms).collect();
        let mut all: Vec<&str> = CATALOGUE.iter().map(|lesson| lesson.algorithm.name).collect();
        listed.sort_unstable();
        all.sort_unstable();
        assert_eq!(listed, all);
    }

    #[test]
    fn every_card_of_the_gallery_has_a_short_line_and_pictures_a_moment_that_its_run_has() {
        for lesson in CATALOGUE {
            let name = lesson.algorithm.name;
            let request = Request { algorithm: name.into(), params: Params::Classroom, ..Request::default() };
            let own = Example { about: lesson.idea, pictured_at: lesson.pictured_at, ..lesson.examples[0] };
            for example in lesson.examples.iter().chain(lesson.flaws.iter().map(|it| &it.example)).chain([&own]) {
                assert!((20..=90).contains(&example.about.chars().count()), "{name}: {}", example.about);
                let mut player = open(example.job(&request).unwrap()).player;
                player.open_at(None, None, Some(example.pictured_at));
                assert_eq!(player.anchor().unwrap_or_default(), example.pictured_at, "{name}/{}", example.name);
            }
            assert!(lesson.pictured_in.is_none_or(|view| lesson.view_titles().contains(&view)), "{name}");
        }
    }
}
