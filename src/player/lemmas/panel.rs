//! What the page shows of the lemmas: a line with the outline, the list in its tab, and a flawed run's first failure.

use serde::Serialize;

use crate::algorithms::lemma::{SAFE, Scope, Tally};
use crate::explanation::Sentence;
use crate::player::Player;
use crate::player::asking::Tab;
use crate::sets::distinct;

#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct LemmaPanel {
    /// Those that are checked at the scene on show.
    pub here: Vec<LemmaRow>,
    /// All of them over the whole run, while their tab is open.
    pub all: Vec<LemmaRow>,
    /// In a flawed run: the lemma that fails first, with its label.
    pub first_failure: Option<(usize, &'static str)>,
    /// The lemma whose case the reader has asked for.
    pub open: Option<usize>,
    /// While the run's checks are being made: how many percent are done.
    pub progress: Option<usize>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct LemmaRow {
    pub lemma: usize,
    pub label: &'static str,
    pub statement: String,
    pub standing: Standing,
    pub verdict: String,
    /// Its closest case, or the first that breaks it, and the span at whose end that is.
    pub case: String,
    pub place: String,
    /// Whether anything could have broken it in that case.
    pub is_at_stake: bool,
    pub pair: Option<PairChoice>,
    /// How to ask about another case, once one is open.
    pub hint: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    Holds,
    Fails,
    /// It is about an average, has no case, or has not been checked yet.
    Neither,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PairChoice {
    pub vertices: Vec<String>,
    pub chosen: [usize; 2],
}

impl Player {
    /// `has_outline` says whether the page has room for the scene's own lemmas, which are checked only then.
    pub fn lemma_panel(&self, has_outline: bool) -> LemmaPanel {
        if self.is_exercising() {
            return LemmaPanel::default();
        }
        let is_listed = has_outline && self.tab == Tab::Lemmas;
        let whole = |lemma| self.row(lemma, self.is_all_at_hand().then(|| self.tally(lemma, self.checks())), true);
        let first_failure = self.recording.flaw.and_then(|_| self.first_failure());
        let made = || 100 * self.checks().filter(|check| check.is_made()).count() / self.checks().count();
        LemmaPanel {
            here: if has_outline && self.tab == Tab::Outline && self.quiz.is_none() {
                self.rows_here()
            } else {
                Vec::new()
            },
            all: (0..self.lemmas().len()).filter(|_| is_listed).map(whole).collect(),
            first_failure: first_failure.map(|lemma| (lemma, self.lemmas()[lemma].label)),
            open: self.lemma_inquiry().map(|inquiry| inquiry.lemma),
            progress: self.has_lemmas_to_check().then(made),
        }
    }

    fn rows_here(&self) -> Vec<LemmaRow> {
        let checks = self.checks_here();
        let tally = |lemma| (lemma, self.are_at_hand(&checks).then(|| self.tally(lemma, checks.iter().copied())));
        let tallies = distinct(checks.iter().map(|check| check.lemma)).into_iter().map(tally);
        let with_cases = tallies.filter(|(_, tally)| tally.as_ref().is_none_or(|it| it.cases > 0));
        with_cases.map(|(lemma, tally)| self.row(lemma, tally, false)).collect()
    }

    /// There is no tally while it is still being computed.
    fn row(&self, index: usize, tally: Option<Tally>, is_listed: bool) -> LemmaRow {
        let (lemma, names) = (&self.lemmas()[index], &self.recording.job.names);
        let closest = tally.as_ref().and_then(|tally| tally.closest.as_ref());
        let case = closest.map(|finding| &finding.outcome.case);
        let chosen = case.filter(|_| is_listed && lemma.scope == Scope::EveryPair).and_then(|case| case.pair());
        let choice = |closest| PairChoice {
            vertices: (0..names.graph.n()).map(|v| names.vertex(v)).collect(),
            chosen: self.shown_pair().unwrap_or(closest),
        };
        let mut statement = Sentence::from(lemma.statement).to_string();
        statement[..1].make_ascii_uppercase();
        LemmaRow {
            lemma: index,
            label: lemma.label,
            statement,
            standing: match closest.filter(|_| lemma.scope != Scope::OnAverage) {
                Some(finding) if finding.outcome.holds() => Standing::Holds,
                Some(_) => Standing::Fails,
                None => Standing::Neither,
            },
            verdict: tally.as_ref().map(Tally::verdict).unwrap_or_default(),
            case: case.map(|case| case.sentence(&case.summary, names).to_string()).unwrap_or_default(),
            place: closest.map(|finding| self.path_in_words(finding.span)).unwrap_or_default(),
            is_at_stake: closest.is_some_and(|finding| finding.outcome.margin < SAFE),
            hint: match lemma.scope {
                Scope::EveryPair => "Click vertices to try another pair.",
                Scope::EveryArc => "Click any edge to see its base, and again for its other end.",
                _ => "",
            },
            pair: chosen.map(choice),
        }
    }
}
