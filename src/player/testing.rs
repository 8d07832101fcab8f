//! Drivers that the tests of lessons, the player and the exports share.

use super::{Move, Panels, Player, Recording};
use crate::algorithms::Params;
use crate::graph::Point;
use crate::job::{Job, Request};
use crate::lessons::CATALOGUE;

/// The stage's size in a window of 1366 × 768 and in one of 390 × 844, and the memory strip's height.
pub const STAGE: Point = Point::new(1000.0, 375.0);
pub const PHONE_STAGE: Point = Point::new(370.0, 380.0);
pub const STRIP: f64 = 84.0;

/// Every example of every lesson, by name.
pub fn examples() -> impl Iterator<Item = (String, Job)> {
    CATALOGUE.iter().flat_map(|lesson| {
        let request =
            Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, ..Request::default() };
        lesson
            .examples
            .iter()
            .map(move |it| (format!("{}/{}", lesson.algorithm.name, it.name), it.job(&request).unwrap()))
    })
}

/// Each flaw on its own example.
pub fn flawed_examples() -> impl Iterator<Item = Job> {
    CATALOGUE.iter().flat_map(|lesson| {
        let request =
            Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, ..Request::default() };
        lesson.flaws.iter().map(move |it| it.example.job(&request).unwrap())
    })
}

pub fn open(job: Job) -> Panels {
    let mut recording = Recording::new(job);
    assert!(recording.advance(u64::MAX));
    Panels::new(Player::new(recording))
}

/// Calls `look` at the start and after each move of Next.
pub fn story_of(panels: &mut Panels, mut look: impl FnMut(&mut Panels)) {
    look(panels);
    while !panels.player.frame().at_end {
        panels.go(Move::Next).unwrap();
        look(panels);
    }
}
