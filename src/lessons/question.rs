//! Questions about what comes next, made from the trace so that they work on any graph.

use crate::machine::Cell;
use crate::scene::Thing;
use crate::scene::views::Sight;

pub struct Question {
    /// One of [`KINDS`].
    pub kind: &'static str,
    pub prompt: String,
    /// Lit while the question stands.
    pub subject: Option<Thing>,
    /// Which of the lesson's views it is answered on.
    pub view: Option<usize>,
    pub answer: Answer,
    pub reason: String,
}

pub const KINDS: [&str; 5] = ["edge", "cell", "legal", "shunt", "heavy"];

pub enum Answer {
    Edge(usize),
    /// Every one of these, and nothing else.
    All(Vec<Thing>),
    /// Any one of these.
    Cell(Vec<Cell>),
    Yes(bool),
}

impl Question {
    /// About one of the components that are going to hook, each given with its arc in the input.
    pub(super) fn which_edge(
        now: &Sight,
        choices: impl IntoIterator<Item = (usize, usize)>,
        view: usize,
    ) -> Option<Self> {
        let choices: Vec<(usize, usize)> = choices.into_iter().collect();
        let &(vertex, arc) = choices.get(now.step.checked_rem(choices.len())?)?;
        let (name, edge) = (now.names.vertex(vertex), now.names.arcs[arc].edge);
        Some(Self {
            kind: "edge",
            prompt: format!("Which edge will the component of {name} take? Click it."),
            subject: Some(Thing::vertex(vertex)),
            view: Some(view),
            answer: Answer::Edge(edge),
            reason: format!(
                "{} is the lightest edge that leaves the component of {name}, and the first in the input if there is a tie. By \
                 the cut property it is in the forest.",
                now.names.weighted_edge(edge)
            ),
        })
    }
}

impl Answer {
    /// What to mark as right on the stage.
    pub fn things(&self) -> Vec<Thing> {
        match self {
            Self::Edge(edge) => vec![Thing::edge(*edge)],
            Self::All(things) => things.clone(),
            Self::Cell(_) | Self::Yes(_) => Vec::new(),
        }
    }
}
