//! What a script has to go on, and the beats that it writes.

use super::content::Explanation;
use crate::primitives::edge_lists::VERTEX;
use crate::scene::legend::Legend;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Beat, Mark, Rect, Scene};

/// Adds the beats between an explanation's two true pictures. If it gives nothing, the one turns straight into the other.
pub type Script = fn(&mut Storyboard) -> Option<()>;

/// A view of a graph. It draws what stands around the graph, and gives the graph itself undrawn.
pub type GraphView = for<'a> fn(&ViewContext<'a>, &mut Scene, Rect) -> GraphPicture<'a>;

pub struct Storyboard<'a> {
    pub explanation: &'a Explanation,
    /// Memory before the explanation, in its light but without its marks, and memory after it.
    pub old: ViewContext<'a>,
    pub new: ViewContext<'a>,
    /// The room of the view, and that of the inset.
    pub area: Rect,
    pub band: Option<Rect>,
    /// The two true pictures. The first has no inset.
    pub first: &'a Scene,
    pub last: &'a Scene,
    pub beats: Vec<Beat>,
    /// What the marks mean in the beats from here on.
    pub glosses: Legend,
    /// What stands around the graph.
    pub backdrop: Scene,
}

impl<'a> Storyboard<'a> {
    /// The old graph and the new, both without the explanation's marks.
    pub fn graphs(&mut self, view: GraphView) -> [GraphPicture<'a>; 2] {
        self.backdrop = Scene::default();
        let new = ViewContext { lighting: self.old.lighting, ..self.new };
        [view(&self.old, &mut self.backdrop, self.area), view(&new, &mut Scene::default(), self.area)]
    }

    pub fn draw(&self, picture: &GraphPicture) -> Scene {
        let mut scene = self.backdrop.clone();
        picture.draw(&mut scene);
        scene
    }

    pub fn beat(&mut self, caption: impl Into<String>, seconds: f64, scene: Scene) {
        self.beats.push(Beat { caption: caption.into(), seconds, scene, glosses: self.glosses.clone() });
    }

    /// A beat that ends on this picture.
    pub fn show(&mut self, caption: impl Into<String>, seconds: f64, picture: &GraphPicture) {
        self.beat(caption, seconds, self.draw(picture));
    }

    /// A beat that ends on the true picture.
    pub fn finish(&mut self, caption: impl Into<String>, seconds: f64) {
        self.glosses.clear();
        self.beat(caption, seconds, self.last.clone());
    }

    /// The picture that the next beat starts from.
    pub fn latest(&self) -> &Scene {
        self.beats.last().map_or(self.first, |beat| &beat.scene)
    }

    pub fn gloss(&mut self, mark: Mark, meaning: &'static str) {
        self.glosses.retain(|gloss| gloss.0 != mark);
        self.glosses.push((mark, meaning));
    }

    /// The vertex that is the example, or an end of the edge or the arc that is.
    pub fn example(&self) -> Option<usize> {
        let (focus, names) = (self.explanation.focus?, self.new.names);
        if focus.kind == VERTEX { Some(focus.index) } else { Some(names.graph.edge(self.example_edge()?).u) }
    }

    pub fn example_edge(&self) -> Option<usize> {
        self.explanation.focus.filter(|focus| focus.kind == crate::primitives::edge_lists::EDGE).map(|it| it.index)
    }

    /// The first of these edges that the sentences name.
    pub fn named_edge(&self, edges: &[usize]) -> Option<usize> {
        let names = self.new.names;
        let mut named = self.explanation.mentions().filter(|it| matches!(it.subject, super::Subject::EntityId(_)));
        named.find_map(|it| {
            edges.iter().copied().find(|&edge| names.related(it.entities[0], crate::graph::EntityId::edge(edge)))
        })
    }

    pub fn name(&self, vertex: usize) -> String {
        crate::prose::clip(&self.new.names.vertex(vertex), 14)
    }
}
