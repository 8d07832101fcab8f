//! Changing the weights of the run on show.
//!
//! The machine sees only the weights' ranks. While their order stays, the recording holds, and only the labels change.

mod increments;
mod labels;
mod place;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use super::{Panel, Panels, Player, Recording};
use crate::graph::{Graph, Names, WeightChanges, weight_label};
use crate::job::Job;
use crate::primitives::edge_lists::{ARC, EDGE};
use crate::prose::{count, quote};
use crate::scene::{Focus, Target};
pub use place::WantedPlace;

/// A run of at most this much work is made again while a weight moves. A longer one waits for the release.
const MOST_WORK_OF_QUICK_RUN: u64 = 3_000_000;

/// `ID=WEIGHT`, separated by spaces. Of two weights for one edge, the later holds.
fn read_changes(text: &str, graph: &Graph) -> Result<WeightChanges, String> {
    let change = |word: &str| {
        let (id, weight) = word
            .split_once('=')
            .ok_or_else(|| format!("a changed weight is written as ID=WEIGHT, such as `0=7`, not {}", quote(word)))?;
        let edge = id.parse().ok().filter(|&edge: &usize| edge < graph.m()).ok_or_else(|| {
            format!("there is no edge {}: the graph has {}, with ids from 0", quote(id), count(graph.m(), "edge"))
        })?;
        Ok((edge, crate::formats::weight(weight)?))
    };
    text.split_whitespace().map(change).collect()
}

impl Recording {
    /// One of the same job, not yet begun, in which these weights take the place of the graph's original ones.
    pub fn with_weights(&self, text: &str) -> Result<Self, String> {
        let Job { request, graph, .. } = &self.job;
        Ok(Self::new(Job::new(request, graph.with_weights(&read_changes(text, graph)?))?))
    }
}

impl Player {
    /// The changed weights, if there are any, as the attribute has them.
    pub fn weights(&self) -> Option<String> {
        let changes = self.recording.job.graph.weight_changes();
        let words: Vec<String> = changes.iter().map(|(id, &weight)| format!("{id}={}", weight_label(weight))).collect();
        (!words.is_empty()).then(|| words.join(" "))
    }

    pub fn check_weights(&self, text: &str) -> Result<(), String> {
        read_changes(text, &self.recording.job.graph).map(drop)
    }

    /// An exercise is graded on the weights that it began with, so the reader cannot change them meanwhile.
    pub fn has_fixed_weights(&self) -> bool {
        self.is_exercising()
    }

    pub fn is_quick(&self) -> bool {
        self.recording.job.run.cost.work <= MOST_WORK_OF_QUICK_RUN
    }

    /// The weight so many increments above this one, or below it, for an edge of the user's graph.
    pub fn stepped_weight(&self, edge: usize, from: f64, increments: i32) -> f64 {
        increments::Increments::new(&self.recording.job.graph, edge).apply(from, increments)
    }

    /// Says that an edge of the user's graph has this weight, and how a tie is broken.
    pub fn weight_in_words(&self, edge: usize, weight: f64) -> String {
        let Job { graph, names, .. } = &self.recording.job;
        let name = |id| format!("{}–{}", names.vertex(graph.edge(id).u), names.vertex(graph.edge(id).v));
        let original = graph.edge(edge).original_weight();
        let was = if weight == original { "as at first".into() } else { format!("and was {}", weight_label(original)) };
        let tie = graph.edges().find(|other| other.id != edge && other.weight == weight).map(|other| {
            let order = |id: usize| (graph.tree.as_ref().is_some_and(|tree| !tree[id]), id);
            let side = if order(other.id) < order(edge) { "lighter" } else { "heavier" };
            format!(" It ties with {}, which counts as {side}.", name(other.id))
        });
        format!("{} weighs {}, {was}.{}", name(edge), weight_label(weight), tie.unwrap_or_default())
    }

    /// Shows the recorded run under this graph's labels, and says whether it could: the machine's input must be the same.
    fn relabel(&mut self, graph: Graph) -> bool {
        let job = &self.recording.job;
        let names = Names::new((job.algorithm.input)(&graph));
        let is_same_input =
            names.arcs == job.names.arcs && (0..names.graph.m()).all(|edge| names.rank(edge) == job.names.rank(edge));
        // An export that is under way shares the recording, and has to keep its weights.
        let Some(Recording { job, .. }) = Rc::get_mut(&mut self.recording).filter(|_| is_same_input) else {
            return false;
        };
        (job.graph, job.names) = (graph, names);
        self.retell();
        true
    }

    /// Words the scene and any open question afresh. What the reader has answered stands.
    fn retell(&mut self) {
        if self.is_exercising() {
            return self.restart_exercise();
        }
        let (position, asked) = (self.position(), self.quiz.take());
        self.show(position, self.detail);
        if let Some(mut asked) = asked {
            self.pose();
            self.quiz = self.quiz.take().map(|fresh| {
                asked.question = fresh.question;
                asked
            });
        }
    }

    /// A score is for one set of weights.
    fn restart_exercise(&mut self) {
        self.set_exercise(true).expect("this lesson has had an exercise before");
    }
}

impl Panels {
    /// Takes all the changed weights. If they need a new run, nothing changes yet: that run is to be recorded, and
    /// given to [`Panels::continue_in`].
    pub fn set_weights(&mut self, text: &str) -> Result<Option<Recording>, String> {
        let old = &self.player.recording.job.graph;
        let graph = old.with_weights(&read_changes(text, old)?);
        if graph.weight_changes() == old.weight_changes() {
            return Ok(None);
        }
        if !self.player.relabel(graph) {
            return self.player.recording.with_weights(text).map(Some);
        }
        self.refresh_weights();
        Ok(None)
    }

    /// A player for a recording that [`Panels::set_weights`] has asked for. Its story is still to be built.
    pub fn player_for(&self, recording: Recording) -> Player {
        Player::placed(recording, self.player.placement.clone())
    }

    /// Shows this player in place of the present one, on the same idea and in the same way.
    pub fn continue_in(&mut self, player: Player) {
        let old = std::mem::replace(&mut self.player, player);
        self.player.continue_from(old);
        self.refresh_weights();
    }

    /// With no motion, and with the cursor still on its edge.
    fn refresh_weights(&mut self) {
        let is_on_edge =
            |it: &Focus| it.target == Target::Entity && it.entity.is_some_and(|it| [EDGE, ARC].contains(&it.kind));
        let focus = self.focus.filter(is_on_edge);
        self.refresh();
        self.focus = focus;
        [Panel::Stage, Panel::Memory, Panel::Timeline].into_iter().for_each(|panel| self.redraw(panel));
    }
}
