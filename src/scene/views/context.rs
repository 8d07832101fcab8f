//! What a lesson has to go on.

use std::ops::Deref;

use super::placement::Placement;
use crate::graph::{EntityId, Namer, Names};
use crate::machine::{Kind, Memory, Model, View};
use crate::scene::{Camera, Lighting};

/// The machine's memory at one position, the names of the input, and what the reader is looking at.
#[derive(Clone, Copy)]
pub struct ViewContext<'a> {
    pub view: View<'a>,
    pub names: &'a Names,
    /// The run's model, which the reader may have made more lenient than the algorithm needs.
    pub model: Model,
    pub placement: &'a Placement,
    /// Whether the view's step has ended, or is still to come.
    pub is_after_step: bool,
    /// Memory as the explanation began, if one is being told.
    pub earlier: Option<&'a Memory>,
    pub lighting: &'a Lighting,
    /// What the reader has clicked on the stage.
    pub picked: Option<EntityId>,
    /// Which stop of the lesson's slider the reader has chosen.
    pub slider_stop: usize,
    /// The reader's own. Without one, a crowded graph zooms in on what is lit.
    pub camera: Option<Camera>,
}

impl<'a> Deref for ViewContext<'a> {
    type Target = View<'a>;

    fn deref(&self) -> &View<'a> {
        &self.view
    }
}

impl<'a> ViewContext<'a> {
    pub fn namer(&self) -> Namer<'a> {
        self.names.seen_in(self.view)
    }

    /// The same handles, on memory as the explanation began.
    pub fn before(&self) -> Self {
        Self { view: View { memory: self.earlier.unwrap_or(self.memory), ..self.view }, earlier: None, ..*self }
    }

    /// The index of what is picked, if it is of this kind.
    pub fn picked(&self, kind: Kind) -> Option<usize> {
        self.picked.filter(|entity| entity.kind == kind).map(|entity| entity.index)
    }

    /// The one set of these handles, which a program exposes before the step that is being told.
    pub fn handles<T: Copy + 'static>(&self) -> T {
        self.find().expect("a program exposes its arrays before the steps that a lesson tells of")
    }
}
