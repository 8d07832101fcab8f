//! A tree that the reader is putting together, edge by edge, to have it verified.

use crate::graph::{Graph, Thing};
use crate::primitives::edge_lists::EDGE;
use crate::scene::views::Sight;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

/// A flag for each edge.
pub struct Draft(pub Vec<bool>);

impl Draft {
    pub fn toggle(&mut self, thing: Thing) {
        if thing.kind == EDGE {
            self.0[thing.index] ^= true;
        }
    }

    /// The edges' ids, or what keeps them from being a spanning forest.
    pub fn edges(&self, graph: &Graph) -> Result<Vec<usize>, String> {
        graph.check_tree(&self.0).map(|()| (0..graph.m()).filter(|&edge| self.0[edge]).collect())
    }

    pub fn narration(&self, graph: &Graph) -> String {
        let state = match self.edges(graph) {
            Ok(edges) => {
                format!("These edges span the graph and weigh {}. Is that the least?", graph.total_weight(&edges))
            }
            Err(flaw) => format!("Not yet: {flaw}."),
        };
        format!("Click edges to put them in your tree or take them out. {state}")
    }

    pub fn draw(&self, sight: &Sight, scene: &mut Scene, area: Rect) {
        let mut picture = GraphPicture::new(sight, area);
        picture.edges = self.0.iter().map(|&chosen| Some(if chosen { Mark::Picked } else { Mark::Edge })).collect();
        picture.draw(scene);
    }
}
