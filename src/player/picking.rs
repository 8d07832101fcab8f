//! Retells an explanation for what the reader has clicked.

use super::Player;
use super::snapshot::Snapshot;
use crate::explanation::{Change, Explanation, Subject};
use crate::graph::EntityId;
use crate::primitives::edge_lists::{ARC, EDGE};

impl Player {
    /// Retells the explanation for this thing. A second click lets go of it.
    pub(super) fn pick(&mut self, entity: Option<EntityId>) {
        self.picked = entity.filter(|_| self.picked != entity);
        self.show(self.position(), self.detail);
    }

    /// What the reader has clicked, or else the example that stays while a weight is changed.
    pub(super) fn picked_at(&self, snapshot: &Snapshot) -> Option<EntityId> {
        self.picked.or(self.held_example.filter(|held| held.0 == snapshot.position).map(|held| held.1))
    }

    /// The explanation of the case that has most to do with what is picked.
    ///
    /// A lesson chooses the nearest case, but an edge is as near to the case at its one end as to that at its other. So
    /// each is told, and so is the story's own case, which stays if it is as good.
    pub(super) fn explain(
        &self,
        snapshot: &Snapshot,
        tell: impl Fn(&Change) -> Option<Explanation>,
    ) -> Option<Explanation> {
        let own = self.tell_for(snapshot, None, None, &tell);
        let Some(picked) = self.picked_at(snapshot) else { return own };
        let names = &self.recording.job.names;
        let ends = match picked.kind {
            EDGE => vec![names.graph.edge(picked.index).u, names.graph.edge(picked.index).v],
            ARC => names.arcs.get(picked.index).map_or(Vec::new(), |arc| vec![arc.from, arc.to]),
            _ => Vec::new(),
        };
        let is_picked = |entity| names.related(entity, picked);
        let relevance = |explanation: &Explanation| {
            let is_named = explanation.mentions().any(|mention| match mention.subject {
                Subject::EntityId(entity) => is_picked(entity),
                Subject::Weight(edge) => is_picked(EntityId::edge(edge)),
                _ => false,
            });
            // A click on a vertex that is only named asks for that vertex's own case.
            (explanation.focus.is_some_and(is_picked), is_named && !ends.is_empty())
        };
        let own = own.filter(|own| relevance(own) != (false, false));
        let near = [picked].into_iter().chain(ends.iter().map(|&end| EntityId::vertex(end)));
        let others = near.filter_map(|followed| self.tell_for(snapshot, Some(picked), Some(followed), &tell));
        own.into_iter().chain(others).min_by_key(|explanation| std::cmp::Reverse(relevance(explanation)))
    }
}
