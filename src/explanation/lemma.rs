//! A lemma's case as sentences, and as an answer with its picture.

use super::answer::Marking;
use super::content::Explanation;
use super::sentence::{Mention, Sentence, Subject, given, say};
use crate::algorithms::lemma::{Case, Components, Finding, Lemma, Phrase, Role, Scope, Value};
use crate::graph::{EntityId, Names};
use crate::job::Job;
use crate::prose::{count, superscript};
use crate::scene::Mark;
use crate::scene::views::inset::{Entry, Inset};

impl Role {
    /// It is drawn, and not lit.
    fn is_background(self) -> bool {
        matches!(self, Self::Joined | Self::Outside)
    }

    fn mark(self) -> Mark {
        match self {
            Self::Joined => Mark::Forest,
            Self::Outside => Mark::Unsampled,
            Self::Unlisted => Mark::Aside,
            Self::SampleForest => Mark::Trial,
            Self::Chosen => Mark::Picked,
            Self::Limit => Mark::Heaviest,
            Self::Subject => Mark::Asked,
            Self::Missed => Mark::Missed,
            Self::Wrong => Mark::Wrong,
        }
    }
}

impl Case {
    fn mark_of(&self, edge: usize) -> Option<Mark> {
        self.edges.iter().rfind(|(.., edges)| edges.contains(&edge)).map(|(role, ..)| role.mark())
    }

    pub fn sentence(&self, phrase: &Phrase, names: &Names) -> Sentence {
        let of_edge = |edge: usize, mention: Mention| Mention { mark: self.mark_of(edge), ..mention };
        let mention = |value: Value| match value {
            Value::Vertex(v) => Mention::of(EntityId::vertex(v), names.vertex(v)).into(),
            Value::Edge(edge) => of_edge(edge, Mention::of(EntityId::edge(edge), names.weighted_edge(edge))).into(),
            Value::Weight(weight) => match names.edge_weighing(weight) {
                Some(edge) => {
                    let mention = Mention::new(names.weight_of(edge), Subject::Weight(edge));
                    of_edge(edge, mention.lighting([EntityId::edge(edge)])).into()
                }
                None => given(names.weight(weight)).into(),
            },
            Value::Number(number) => given(number).into(),
            Value::Exponent(number) => given(superscript(number)).into(),
            Value::Real(number) => given((number * 10.0).round() / 10.0).into(),
            Value::Count(number, noun) => given(count(number, noun)).into(),
            Value::Words(words) => Sentence::from(words),
        };
        Sentence::fill(phrase.template, &Vec::from_iter(phrase.values.iter().map(|&(name, it)| (name, mention(it)))))
    }

    pub fn marking(&self, names: &Names) -> Marking {
        let joined = self.edges.iter().filter(|(role, ..)| *role == Role::Joined).flat_map(|(.., edges)| edges);
        let components = Components::of(&names.graph, &Vec::from_iter(joined.copied()));
        let marked =
            |(role, _, edges): &(Role, _, Vec<usize>)| Vec::from_iter(edges.iter().map(|&it| (it, role.mark())));
        Marking {
            leaders: Some((0..names.graph.n()).map(|v| components.name(v)).collect()),
            edges: self.edges.iter().filter(|(role, ..)| role.is_background()).flat_map(marked).collect(),
            rings: self.vertices.iter().filter(|_| self.ring.is_some()).map(|&v| (v, Mark::Active)).collect(),
            hooks: self.hooks.clone(),
            ..Marking::default()
        }
    }

    fn inset(&self, names: &Names) -> Option<Inset> {
        let (title, arcs) = self.list.as_ref().filter(|(_, arcs)| !arcs.is_empty())?;
        let entry = |&arc: &usize| {
            let edge = names.arcs[arc].edge;
            Entry { entity: Some(EntityId::arc(arc)), name: names.arc(arc), value: names.weight_of(edge), mark: None }
        };
        let entries = arcs.iter().map(entry);
        Some(Inset::new((*title).into()).group(count(arcs.len(), "arc"), entries))
    }
}

impl Lemma {
    pub fn without_cases(&self) -> Explanation {
        Explanation::new(
            say!(
                "{label} has no case in this run. It says that {statement}",
                label = self.label,
                statement = self.statement
            ),
            "on this graph and with these settings, the run never does what it is about.",
        )
    }

    /// The lemma's reason is that of the sound program, so a flawed run says what it does instead.
    pub fn explanation(&self, Finding { outcome, array, .. }: &Finding, job: &Job) -> Explanation {
        let (case, names, label) = (&outcome.case, &job.names, Sentence::from(self.label));
        let lead = match (self.scope, outcome.holds()) {
            (Scope::OnAverage, _) => say!("{label}.", label),
            (_, true) => say!("{label} holds here.", label),
            (_, false) => say!("{label} fails here.", label),
        };
        let why = match (job.flaw, outcome.holds()) {
            (None, true) => self.reason.into(),
            (Some(_), true) => say!("with all safeguards on, {reason}", reason = self.reason),
            (flaw, false) => say!(
                "{cause}. The algorithm needs this to hold: {statement}",
                cause = flaw.map_or("memory is not as it should be", |flaw| flaw.instead),
                statement = self.statement
            ),
        };
        let what = lead.then(case.sentence(&case.summary, names)).then(case.sentence(&case.detail, names));
        let mut explanation = Explanation::new(what, why).lights(case.nodes.iter().copied());
        let focus = explanation.mentions().find_map(|it| it.entities.first().copied());
        explanation.focus = focus.or(case.nodes.first().copied());
        explanation.arrays.extend(array);
        explanation.inset = case.inset(names);
        explanation = explanation.lights(case.vertices.iter().copied().map(EntityId::vertex));
        if let Some(meaning) = case.ring {
            explanation = explanation.gloss(Mark::Active, meaning);
        }
        // The last of two meanings for one mark is the one on top.
        for (role, meaning, edges) in case.edges.iter().rev().filter(|(.., edges)| !edges.is_empty()) {
            explanation = explanation.gloss(role.mark(), meaning);
            if !role.is_background() {
                explanation = explanation.marks(edges.iter().copied().map(EntityId::edge), role.mark());
            }
        }
        explanation
    }
}
