//! A tree that the reader is putting together, edge by edge, to have it verified.

use crate::graph::{EntityId, Graph};
use crate::primitives::edge_lists::EDGE;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Mark, Rect, Scene};

/// A flag for each edge.
pub struct Draft(pub Vec<bool>);

impl Draft {
    pub fn toggle(&mut self, entity: EntityId) {
        if entity.kind == EDGE {
            self.0[entity.index] ^= true;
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

    pub fn draw(&self, context: &ViewContext, scene: &mut Scene, area: Rect) {
        let mut picture = GraphPicture::new(context, area);
        picture.edges = self.0.iter().map(|&chosen| Some(if chosen { Mark::Picked } else { Mark::Edge })).collect();
        picture.draw(scene);
    }
}
