//! The catalogue as JSON, for `list --json` and for the player's gallery.

use serde::Serialize;

use super::chapter::{ChapterEntry, course};
use super::{CATALOGUE, Example, Lesson};
use crate::algorithms::{Params, Setting, Settings};
use crate::graph::Family;
use crate::language::samples::EXAMPLES;
use crate::machine::Model;

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Listing {
    pub algorithms: Vec<AlgorithmEntry>,
    /// The same algorithms, in the course's order.
    course: Vec<ChapterEntry>,
    /// What stands in the place of an algorithm for a user's program, and the example programs.
    playground: AlgorithmEntry,
    pub programs: Vec<ProgramEntry>,
    models: Vec<ModelEntry>,
    /// Each generator's name, and what it makes.
    families: Vec<[&'static str; 2]>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct AlgorithmEntry {
    pub name: &'static str,
    title: &'static str,
    pub about: &'static str,
    pub building_block: bool,
    corollary: bool,
    pub model: &'static str,
    pub settings: &'static [Setting],
    pub flaws: Vec<&'static str>,
    pub examples: Vec<&'static str>,
    views: Vec<&'static str>,
    example_titles: Vec<&'static str>,
    example_of_old_addresses: &'static str,
    idea: &'static str,
    pictured_at: &'static str,
    pictured_in: Option<&'static str>,
    gallery: Vec<ExampleEntry>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct ExampleEntry {
    name: &'static str,
    title: &'static str,
    about: &'static str,
    pictured_at: &'static str,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ProgramEntry {
    pub name: &'static str,
    pub title: &'static str,
    pub model: &'static str,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct ModelEntry {
    name: &'static str,
    title: &'static str,
    rule: &'static str,
}

pub fn listing() -> Listing {
    let example = |&Example { name, title, about, pictured_at, .. }| ExampleEntry { name, title, about, pictured_at };
    let entry = |lesson: &&Lesson| AlgorithmEntry {
        name: lesson.algorithm.name,
        title: lesson.title,
        about: lesson.about,
        building_block: lesson.is_building_block,
        corollary: lesson.is_corollary,
        model: (lesson.algorithm.model)(&Settings::defaults(lesson.algorithm.settings, Params::Paper, (0, 0))).name(),
        settings: lesson.algorithm.settings,
        flaws: lesson.algorithm.flaws.iter().map(|flaw| flaw.name).collect(),
        examples: lesson.all_examples().map(|example| example.name).collect(),
        example_of_old_addresses: lesson.example_of_old_addresses.unwrap_or(lesson.examples[0].name),
        views: lesson.view_titles(),
        example_titles: lesson.all_examples().map(|example| example.title).collect(),
        idea: lesson.idea,
        pictured_at: lesson.pictured_at,
        pictured_in: lesson.pictured_in,
        gallery: lesson.all_examples().map(example).collect(),
    };
    let model = |model: Model| ModelEntry { name: model.name(), title: model.title(), rule: model.rule() };
    Listing {
        algorithms: CATALOGUE.iter().map(entry).collect(),
        course: course(),
        playground: entry(&&super::program::PROGRAM),
        programs: EXAMPLES
            .iter()
            .map(|it| ProgramEntry { name: it.name, title: it.title, model: it.model() })
            .collect(),
        models: Model::ALL.map(model).into(),
        families: Family::ALL.map(|(_, name, about)| [name, about]).into(),
    }
}
