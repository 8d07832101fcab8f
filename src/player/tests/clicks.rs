//! A click retells a scene for what is clicked.

use super::explanations::demand_none;
use crate::explanation::Subject;
use crate::graph::EntityId;
use crate::player::Panels;
use crate::player::testing::{examples, open, story_of};
use crate::primitives::edge_lists::{ARC, EDGE, VERTEX};

/// Also those of the arcs that it names.
fn named_edges(panels: &Panels) -> Vec<EntityId> {
    let arcs = &panels.player.recording.job.names.arcs;
    let mentions = panels.player.snapshot.explanation.iter().flat_map(|explanation| explanation.mentions());
    let edges = mentions.filter_map(|mention| match mention.subject {
        Subject::EntityId(EntityId { kind: ARC, index }) => Some(arcs[index].edge),
        Subject::EntityId(EntityId { kind: EDGE, index }) => Some(index),
        _ => None,
    });
    edges.map(EntityId::edge).collect()
}

#[test]
fn a_click_on_the_example_changes_nothing_and_one_on_a_named_edge_keeps_it_in_the_sentence() {
    let (mut complaints, mut clicks) = (Vec::new(), 0);
    for (name, job) in examples() {
        story_of(&mut open(job), |panels| {
            let (before, focus) = (panels.player.frame().narration, panels.player.snapshot.lighting.focus);
            for entity in named_edges(panels).into_iter().chain(focus.filter(|focus| focus.kind == VERTEX)) {
                panels.player.pick(Some(entity));
                let after = panels.player.frame().narration;
                let is_kept =
                    if Some(entity) == focus { after == before } else { named_edges(panels).contains(&entity) };
                complaints.extend((!is_kept).then(|| format!("{name}, {entity:?}: “{before}” became “{after}”")));
                panels.player.pick(None);
                clicks += 1;
            }
        });
    }
    demand_none(&complaints);
    assert!(clicks > 500);
}
