//! The graph as text.

use std::collections::BTreeSet;

use super::{GraphPicture, VertexStyle};
use crate::graph::EntityId;
use crate::prose::{count, grouped, list};
use crate::scene::legend::Legend;
use crate::scene::{Emphasis, Mark, Words};

/// A sentence about a lit component names at most so many of its vertices. Another has them all.
const MOST_MEMBERS: usize = 12;

impl GraphPicture<'_> {
    pub(super) fn describe(&self, words: &mut Words, components: &[Vec<usize>], glosses: &Legend) {
        let names = self.names;
        let told = |members: &[usize], most| list(members.iter().map(|&v| names.vertex(v)), most);
        let of_vertex = |v| self.lighting.emphasis(EntityId::vertex(v));
        let of_edge = |edge| self.lighting.emphasis(EntityId::edge(edge));
        let vertices: Vec<usize> = (0..self.leaders.len()).collect();
        words.add(Emphasis::Plain, format!("Vertices: {}.", told(&vertices, usize::MAX)));
        for (leader, members) in components.iter().enumerate().filter(|(_, members)| members.len() > 1) {
            let sentence = |most| format!("Component {}: {}.", names.vertex(leader), told(members, most));
            let is_cut = members.len() > MOST_MEMBERS && of_vertex(leader) > Emphasis::Plain;
            if is_cut {
                words.add(of_vertex(leader), sentence(MOST_MEMBERS));
            }
            words.add(if is_cut { Emphasis::Plain } else { of_vertex(leader) }, sentence(usize::MAX));
        }
        for (v, VertexStyle { ring, note }) in self.vertices.iter().enumerate() {
            let facts: Vec<&str> =
                ring.map(|ring| ring.meaning_in(glosses)).into_iter().chain(note.as_deref()).collect();
            if !facts.is_empty() {
                words.add(of_vertex(v), format!("Vertex {}: {}.", names.vertex(v), facts.join(", ")));
            }
        }
        for &arc in &self.hooks {
            words.add(of_edge(names.arcs[arc].edge), format!("Arrow {}.", names.arc(arc)));
        }
        let mut marks = BTreeSet::new();
        let marked = || (0..self.edges.len()).filter_map(|edge| Some((edge, self.mark_of(edge)?)));
        for (edge, mark) in marked() {
            let facts =
                (mark != Mark::Edge).then(|| mark.meaning_in(glosses)).into_iter().chain(self.tags[edge].as_deref());
            let facts: String = facts.map(|fact| format!(", {fact}")).collect();
            words.add(of_edge(edge), format!("Edge {}{facts}.", names.weighted_edge(edge)));
            marks.insert(mark);
        }

        let groups = components.iter().filter(|members| !members.is_empty()).count();
        let groups =
            if groups < vertices.len() { format!(" in {}", count(groups, "component")) } else { String::new() };
        let edges = count(marked().count(), "edge");
        words.summary.push(format!("The graph shows {}{groups}, and {edges}.", count(vertices.len(), "vertex")));
        for mark in marks.into_iter().filter(|&mark| mark != Mark::Edge) {
            let number = marked().filter(|it| it.1 == mark).count();
            words.summary.push(format!("Edges marked “{}”: {}.", mark.meaning_in(glosses), grouped(number)));
        }
    }
}
