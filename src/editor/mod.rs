//! Drawing a graph on the stage. It needs no browser: clicks and keys come in, and a scene goes out.

mod history;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::formats::{Choices, Reading};
use crate::graph::{EntityId, Graph, Limits, Names, Point};
use crate::primitives::edge_lists::{EDGE, VERTEX};
use crate::prose::list;
use crate::scene::color::{FOCUS, MUTED, WRITE};
use crate::scene::views::Placement;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Camera, Focus, Lighting, Rect, Scene};
use history::{History, Sketch};

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Edit {
    AddVertex,
    /// A loop at the selected vertex.
    AddLoop,
    Delete,
    Clear,
    Deselect,
    Undo,
    Redo,
    /// The selected vertex's name, or the selected edge's weight.
    Label(String),
    /// The whole graph, from the text view.
    Text(String),
    /// Moves the selected vertex by so many steps.
    Nudge(f64, f64),
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct EditorState {
    /// Counts up with each change of the graph.
    revision: usize,
    text: String,
    /// If a tree is being verified: its edges in this graph, as the `tree` attribute has them.
    tree: Option<String>,
    hint: String,
    /// "Name" or "Weight", and its value.
    field: Option<(&'static str, String)>,
    /// About the text that the graph was last read from, and about the tree.
    warnings: Vec<String>,
    can_undo: bool,
    can_redo: bool,
}

pub struct Editor {
    history: History,
    selected: Option<EntityId>,
    /// With the revision that they are about.
    warnings: (usize, Vec<String>),
    pub focus: Option<Focus>,
    pointer: Option<Point>,
    /// Whether the present drag has made its entry in the history.
    is_dragging: bool,
    pub camera: Camera,
    pub size: Point,
}

impl Editor {
    pub fn new(graph: &Graph, placement: Placement) -> Self {
        let history = History::new(Sketch::of(graph, placement));
        Self {
            history,
            selected: None,
            warnings: (0, Vec::new()),
            focus: None,
            pointer: None,
            is_dragging: false,
            camera: Camera::default(),
            size: Point::new(800.0, 272.0),
        }
    }

    pub fn graph(&self) -> Graph {
        self.history.present().graph()
    }

    fn placement(&self) -> Placement {
        self.history.present().placement()
    }

    pub fn scene(&self) -> Scene {
        let names = Names::new(self.graph());
        let mut scene = Scene::default();
        let area = Rect::sized(self.size);
        GraphPicture::placed(&names, &self.placement(), &Lighting::default(), area, self.camera).draw(&mut scene);
        if names.graph.n() == 0 {
            scene.text(area.center(), "Click anywhere to add a vertex.", 16.0).fill(MUTED);
        }
        for (color, entity) in [(FOCUS, self.focus.and_then(|focus| focus.entity)), (WRITE, self.selected)] {
            let halos = scene.halos(color, |item| entity.is_some() && item.entity == entity);
            scene.items.extend(halos.items);
        }
        scene
    }

    pub fn state(&self) -> EditorState {
        let (sketch, names) = (self.history.present(), Names::new(self.graph()));
        let hint = match self.selected {
            Some(EntityId { kind: VERTEX, index }) => {
                format!("Click another vertex to join it to {}, or rename or delete it.", names.vertex(index))
            }
            Some(EntityId { index, .. }) => format!("Type the weight of {}, or delete it.", names.edge(index)),
            None => "Click an empty place for a vertex, and two vertices in turn for an edge. Drag to move.".into(),
        };
        let field = self.selected.map(|EntityId { kind, index }| match kind {
            VERTEX => ("Name", sketch.names[index].clone()),
            _ => ("Weight", sketch.edges[index].2.clone()),
        });
        let (can_undo, can_redo) = self.history.can_move();
        let revision = self.history.revision;
        let mut warnings = if self.warnings.0 == revision { self.warnings.1.clone() } else { Vec::new() };
        let (tree, added) = sketch.spanning_tree().unzip();
        if let Some(added) = added.filter(|added| !added.is_empty()) {
            let edges = list(added.into_iter().map(|id| names.edge(id)), 4);
            warnings.push(format!("the tree to verify no longer spanned the graph, so it was given {edges}"));
        }
        let tree = tree.map(|ids| ids.iter().map(usize::to_string).collect::<Vec<_>>().join(" "));
        EditorState { revision, tree, text: names.graph.edge_list(), hint, field, warnings, can_undo, can_redo }
    }

    pub fn point(&mut self, at: Option<Point>) -> bool {
        let focus = at.and_then(|at| self.scene().hit(at)?.focus());
        (self.pointer, self.is_dragging) = (at, false);
        std::mem::replace(&mut self.focus, focus) != focus
    }

    /// Moves the keyboard's cursor, and names what it is on.
    pub fn move_cursor(&mut self, by: isize) -> Option<String> {
        (self.focus, self.pointer) = (self.scene().next_focus(self.focus, by), None);
        Some(Names::new(self.graph()).entity(self.focus?.entity?))
    }

    pub fn click(&mut self) -> Result<(), String> {
        match (self.selected, self.focus.and_then(|focus| focus.entity)) {
            (Some(EntityId { kind: VERTEX, index: u }), Some(EntityId { kind: VERTEX, index: v })) if u != v => {
                return self.add_edge(u, v);
            }
            (None, None) => {
                let (frame, Some(at)) =
                    (self.placement().frame(self.camera.apply(Rect::sized(self.size))), self.pointer)
                else {
                    return Ok(());
                };
                return self.history.change(|sketch| {
                    sketch.add_vertex(Some(Point::new((at.x - frame.x) / frame.w, (at.y - frame.y) / frame.h)))
                });
            }
            (selected, entity) => self.selected = entity.filter(|_| entity != selected),
        }
        Ok(())
    }

    /// Moves the vertex that is pointed at, or else the whole picture.
    pub fn drag(&mut self, by: Point) {
        let frame = self.placement().frame(self.camera.apply(Rect::sized(self.size)));
        let Some(EntityId { kind: VERTEX, index }) = self.focus.and_then(|focus| focus.entity) else {
            return self.camera.pan(by);
        };
        let is_fresh = !std::mem::replace(&mut self.is_dragging, true);
        self.history.amend(is_fresh, |sketch| {
            sketch.places[index] = sketch.places[index] + Point::new(by.x / frame.w, by.y / frame.h)
        });
    }

    fn add_edge(&mut self, u: usize, v: usize) -> Result<(), String> {
        self.history.change(|sketch| sketch.add_edge(u, v))?;
        self.selected = EntityId::of(EDGE, self.history.present().edges.len() - 1);
        Ok(())
    }

    /// A refused edit changes nothing.
    pub fn edit(&mut self, edit: Edit) -> Result<(), String> {
        let subject = self.selected.or(self.focus.and_then(|focus| focus.entity).filter(|_| self.pointer.is_none()));
        match (edit, subject) {
            (Edit::Label(text), Some(entity)) => return self.history.change(|sketch| sketch.relabel(entity, &text)),
            (Edit::Nudge(x, y), Some(EntityId { kind: VERTEX, index })) => {
                self.history
                    .amend(true, |sketch| sketch.places[index] = sketch.places[index] + Point::new(x / 50.0, y / 20.0));
                return Ok(());
            }
            (Edit::AddLoop, Some(EntityId { kind: VERTEX, index })) => return self.add_edge(index, index),
            (Edit::Label(_) | Edit::Nudge(..) | Edit::AddLoop, _) | (Edit::Delete, None) => return Ok(()),
            (Edit::AddVertex, _) => self.history.change(|sketch| sketch.add_vertex(None))?,
            (Edit::Delete, Some(entity)) => self.history.amend(true, |sketch| sketch.delete(entity)),
            (Edit::Clear, _) => self.history.amend(true, |sketch| *sketch = Sketch::default()),
            (Edit::Text(text), _) => {
                let reading = Graph::read(text.as_bytes(), Limits::PLAYER, &Choices::default());
                let Reading { graph, doubts, .. } = reading.map_err(|error| error.to_string())?;
                self.history.amend(true, |sketch| sketch.become_like(&graph));
                let doubts = doubts.iter().filter(|_| !text.trim().is_empty());
                self.warnings = (self.history.revision, doubts.map(ToString::to_string).collect());
            }
            (Edit::Undo, _) => self.history.undo(),
            (Edit::Redo, _) => self.history.redo(),
            (Edit::Deselect, _) => {}
        }
        // These edits may have renumbered what was selected.
        (self.selected, self.focus) = (None, None);
        Ok(())
    }
}
