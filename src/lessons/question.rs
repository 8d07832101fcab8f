//! Questions about what comes next, made from the trace so that they work on any graph.

use super::components::Components;
use crate::explanation::Change;
use crate::graph::EntityId;
use crate::machine::Cell;
use crate::primitives::edge_lists::Weight;
use crate::prose::list;
use crate::scene::views::inset::Inset;
use crate::sets::distinct;

/// On a larger graph, nobody is asked to click all the things of some kind.
const MOST_EDGES_TO_SIFT: usize = 60;

pub const KINDS: [&str; 23] = [
    "edge",
    "cell",
    "legal",
    "picks",
    "roots",
    "inside",
    "list",
    "cut",
    "splice",
    "promoted",
    "shunt",
    "replace",
    "maximum",
    "violation",
    "sets",
    "threshold",
    "half-edge",
    "sample",
    "heavy",
    "filter",
    "dies",
    "why-dead",
    "k-min",
];

/// The title of a span, and the question that can be asked before it runs.
pub type Ask = (&'static str, fn(&Change) -> Option<Question>);

pub struct Question {
    /// One of [`KINDS`].
    pub kind: &'static str,
    pub prompt: String,
    /// Lit while the question stands.
    pub subjects: Vec<EntityId>,
    pub inset: Option<Inset>,
    /// Which of the lesson's views it is answered on.
    pub view: Option<usize>,
    pub answer: Answer,
    pub reason: String,
    /// What to say to one who has wrongly chosen this thing, or wrongly left it out.
    pub objections: Vec<(EntityId, String)>,
}

pub enum Answer {
    Edge(usize),
    /// Every one of these, and nothing else.
    Edges(Vec<usize>),
    /// The same for the nodes of a picture. If there are `leaders`, a vertex stands for its leader.
    Nodes {
        all: Vec<EntityId>,
        leaders: Vec<usize>,
    },
    /// Any one of these.
    Cell(Vec<Cell>),
    Yes(bool),
    Choice {
        options: Vec<String>,
        right: usize,
    },
}

impl Question {
    pub fn new(
        kind: &'static str,
        view: impl Into<Option<usize>>,
        prompt: String,
        answer: Answer,
        reason: String,
    ) -> Self {
        Self {
            kind,
            prompt,
            subjects: Vec::new(),
            inset: None,
            view: view.into(),
            answer,
            reason,
            objections: Vec::new(),
        }
    }

    pub fn about(mut self, subject: EntityId) -> Self {
        self.subjects.push(subject);
        self
    }

    pub fn inset(self, inset: Inset) -> Self {
        Self { inset: Some(inset), ..self }
    }

    /// Gives nothing on a graph that is too large to go through.
    pub fn of_each_edge(mut self, now: &Change, objection: &dyn Fn(usize) -> String) -> Option<Self> {
        let edges = Some(now.names.graph.m()).filter(|&m| m <= MOST_EDGES_TO_SIFT)?;
        let tell = |edge| (EntityId::edge(edge), format!("{} {}.", now.names.weighted_edge(edge), objection(edge)));
        self.objections = (0..edges).map(tell).collect();
        Some(self)
    }

    pub fn of_each_vertex(mut self, now: &Change, objection: &dyn Fn(usize) -> String) -> Option<Self> {
        let tell = |v| (EntityId::vertex(v), format!("{} {}.", now.names.vertex(v), objection(v)));
        self.objections =
            (0..now.names.graph.n()).filter(|_| now.names.graph.m() <= MOST_EDGES_TO_SIFT).map(tell).collect();
        Some(self).filter(|it| !it.objections.is_empty())
    }

    /// About one of the components that are going to hook, each given with its arc in the input.
    pub(super) fn which_edge(now: &Change, choices: &[(usize, usize)], view: usize) -> Option<Self> {
        let &(vertex, arc) = now.choose(choices, |it| [EntityId::vertex(it.0)], |_| ())?;
        let (name, edge) = (now.names.vertex(vertex), now.names.arcs[arc].edge);
        let prompt = format!("Which edge will the component of {name} take? Click it.");
        let reason = format!(
            "{} is the lightest edge that leaves the component of {name}, and the first in the input if there is a tie. By \
             the cut property it is in the forest.",
            now.names.weighted_edge(edge)
        );
        Some(Self::new("edge", view, prompt, Answer::Edge(edge), reason).about(EntityId::vertex(vertex)))
    }

    /// About all of them. `who` says which components take part, and among which edges.
    pub(super) fn which_edges(
        now: &Change,
        who: &str,
        arcs: &[usize],
        components: &Components,
        view: usize,
    ) -> Option<Self> {
        let (names, leaders) = (now.names, &components.leaders);
        let taken = distinct(arcs.iter().map(|&arc| names.arcs[arc].edge));
        let pick_at = |v: usize| arcs.iter().map(|&arc| names.arcs[arc]).find(|arc| leaders[arc.from] == leaders[v]);
        let objection = |id: usize| {
            let edge = names.graph.edge(id);
            let picks: Vec<_> = [edge.u, edge.v].into_iter().filter_map(pick_at).collect();
            match picks.iter().find(|pick| pick.edge == id) {
                _ if leaders[edge.u] == leaders[edge.v] => "has both ends in one component".into(),
                Some(pick) => format!("is the lightest way out for {}", components.name(now, leaders[pick.from])),
                None if picks.is_empty() => "has no end that takes part".into(),
                None => format!("is passed over for {}", edges_in_words(now, picks.iter().map(|pick| pick.edge))),
            }
        };
        let prompt = format!("{who} takes its lightest way out. Click all the edges that are taken.");
        let reason = "They all choose at once, each for itself, and two can choose the same edge.".into();
        taken.first()?;
        Self::new("picks", view, prompt, Answer::Edges(taken), reason).of_each_edge(now, &objection)
    }
}

pub fn edges_in_words(now: &Change, edges: impl IntoIterator<Item = usize>) -> String {
    list(edges.into_iter().map(|edge| now.names.weighted_edge(edge)), 5)
}

impl Answer {
    /// The right one among these others, in ascending order.
    pub fn weight(now: &Change, right: Weight, others: &[Weight]) -> Self {
        let mut all = vec![right];
        for &other in others {
            if all.len() < 4 && !all.contains(&other) {
                all.insert(all.partition_point(|&weight| weight < other), other);
            }
        }
        // Equal weights of different edges read alike.
        let mut options: Vec<String> = all.into_iter().map(|weight| now.names.weight(weight)).collect();
        options.dedup();
        Self::Choice { right: options.iter().position(|it| *it == now.names.weight(right)).unwrap_or(0), options }
    }

    pub fn vertices(all: impl IntoIterator<Item = usize>, components: &Components) -> Self {
        Self::Nodes { all: all.into_iter().map(EntityId::vertex).collect(), leaders: components.leaders.clone() }
    }

    /// Those to choose from, unless it is given on the picture.
    pub fn options(&self) -> Vec<String> {
        match self {
            Self::Yes(_) => vec!["Yes".into(), "No".into()],
            Self::Choice { options, .. } => options.clone(),
            _ => Vec::new(),
        }
    }

    /// What to mark as right on the stage.
    pub fn entities(&self) -> Vec<EntityId> {
        match self {
            Self::Edge(edge) => vec![EntityId::edge(*edge)],
            Self::Edges(edges) => edges.iter().map(|&edge| EntityId::edge(edge)).collect(),
            Self::Nodes { all, .. } => all.clone(),
            Self::Cell(_) | Self::Yes(_) | Self::Choice { .. } => Vec::new(),
        }
    }
}
