//! What the catalogue knows of each algorithm: its program, pseudocode, narration, views and examples.

mod awerbuch_shiloach;
mod blocks;
mod boruvka;
mod catalogue;
mod chong_han_lam;
mod claim;
mod example;
mod findings;
mod johnson_metaxas;
mod pettie_ramachandran;
mod poon_ramachandran;
mod question;
mod sampling;
mod settings;
#[cfg(test)]
mod tests;
mod verify;

use crate::algorithms::loader::load_edge_lists;
use crate::graph::Graph;
use crate::machine::{Array, Machine, Model, Program, View};
use crate::primitives::edge_lists::EdgeLists;
use crate::scene::views::Sight;
use crate::scene::{Rect, Scene};
pub use catalogue::listing;
pub use claim::{Bound, Claim};
pub use example::Example;
pub use findings::{Event, Findings, Moment, Violation};
pub use question::{Answer, KINDS, Question};
pub use settings::{Params, Setting, Settings, Values};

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

pub struct Lesson {
    pub name: &'static str,
    pub title: &'static str,
    pub about: &'static str,
    pub is_building_block: bool,
    /// Whether it is given a proposed tree with the graph.
    pub takes_tree: bool,
    /// Whether the seed changes the run.
    pub flips_coins: bool,
    /// The weakest model on which it is legal.
    pub model: fn(&Settings) -> Model,
    /// Building blocks have none.
    pub claim: fn(&Settings) -> Option<Claim>,
    pub settings: &'static [Setting],
    /// The player opens on the first.
    pub examples: &'static [Example],
    /// The graph that the program is given, made from the user's.
    pub input: fn(&Graph) -> Graph,
    pub program: fn(Machine, &Graph, &Settings) -> Program,
    /// The arrays that hold the answer, besides any forest.
    pub outputs: &'static [&'static str],
    pub events: &'static [Event],
    /// Called as each span ends.
    pub observe: fn(View, &mut Findings),
    pub code: &'static [CodeLine],
    pub views: &'static [StageView],
    /// The view that comes forward inside a primitive, if not its line's.
    pub primitives_view: Option<usize>,
    /// A question about a line that is going to run, from memory after it and before it.
    pub question: fn(&Sight, &Sight) -> Option<Question>,
    /// The narration before the first step, and after the last.
    pub intro: fn(&Sight) -> String,
    pub outro: fn(&Sight) -> String,
}

impl Lesson {
    /// What most lessons leave as it is.
    const PLAIN: Self = Self {
        name: "",
        title: "",
        about: "",
        is_building_block: false,
        takes_tree: false,
        flips_coins: false,
        model: |_| Model::Erew,
        claim: |_| None,
        settings: &[],
        examples: &[],
        input: Graph::clone,
        program: |_, _, _| planned(|| {}),
        outputs: &[],
        events: &[],
        observe: |_, _| {},
        code: &[],
        views: &[],
        primitives_view: None,
        question: |_, _| None,
        intro: |_| String::new(),
        outro: |_| String::new(),
    };

    pub fn example(&self, name: &str) -> Result<&'static Example, String> {
        self.examples.iter().find(|example| example.name == name).ok_or_else(|| {
            let names: Vec<&str> = self.examples.iter().map(|example| example.name).collect();
            format!("{} has no example `{name}`; choose from {}", self.name, names.join(", "))
        })
    }
}

/// A program that never peeks is over as soon as it is planned.
fn planned(plan: impl FnOnce()) -> Program {
    plan();
    Box::pin(async {})
}

/// The forest that a program is marking.
#[derive(Clone, Copy)]
struct Forest(Array<bool>);

/// A program that loads the graph, has `find` mark its forest, and declares that the result.
fn forest_program(
    m: Machine,
    graph: &Graph,
    find: impl AsyncFnOnce(&Machine, EdgeLists, Array<bool>) + 'static,
) -> Program {
    let lists = load_edge_lists(&m, graph);
    Box::pin(async move {
        let mark =
            m.array("in forest: whether this edge is known to be in the minimum spanning forest", lists.edges, false);
        m.expose(Forest(mark));
        find(&m, lists, mark).await;
        m.result(mark);
    })
}

fn tell_forest(sight: &Sight) -> String {
    sight.names.forest(&sight.flagged(sight.handles::<Forest>().0))
}

#[derive(Clone, Copy)]
pub struct CodeLine {
    /// Indented by its leading spaces.
    pub text: &'static str,
    /// The title of the spans that carry it out.
    pub span: &'static str,
    pub beat: Option<Beat>,
}

/// What makes a line one press of Next at Story level.
#[derive(Clone, Copy)]
pub struct Beat {
    /// Which of the lesson's views comes forward.
    pub view: usize,
    /// What just happened, from memory after the span and before it.
    pub tell: fn(&Sight, &Sight) -> String,
    /// The idea, its cost and its place in the paper.
    pub why: &'static str,
}

impl CodeLine {
    const fn heading(text: &'static str, span: &'static str) -> Self {
        Self { text, span, beat: None }
    }

    const fn beat(
        text: &'static str,
        span: &'static str,
        view: usize,
        tell: fn(&Sight, &Sight) -> String,
        why: &'static str,
    ) -> Self {
        Self { text, span, beat: Some(Beat { view, tell, why }) }
    }
}

pub struct StageView {
    pub title: &'static str,
    pub draw: fn(&Sight, &mut Scene, Rect),
    /// On a graph with more edges it needs zooming, and so does not come forward by itself.
    pub legible_edges: usize,
}

impl StageView {
    const fn new(title: &'static str, draw: fn(&Sight, &mut Scene, Rect)) -> Self {
        Self { title, draw, legible_edges: usize::MAX }
    }

    const fn detailed(title: &'static str, draw: fn(&Sight, &mut Scene, Rect)) -> Self {
        Self { title, draw, legible_edges: 120 }
    }
}
