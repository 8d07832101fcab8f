//! What matters in a picture just now, and so what is lit, what is labelled first and what is dimmed.

use std::collections::{HashMap, HashSet};

use super::Mark;
use crate::graph::EntityId;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Emphasis {
    Dim,
    #[default]
    Plain,
    Lit,
    /// A sentence names it, so its label must not give way.
    Named,
}

/// With no focus, nothing is dimmed.
#[derive(Clone, Debug, Default)]
pub struct Lighting {
    pub focus: Option<EntityId>,
    lights: HashMap<EntityId, (Emphasis, Option<Mark>)>,
    /// The things that are lit in their own right, and not only as the end of an edge.
    members: HashSet<EntityId>,
    /// While all act together, nothing is dimmed in spite of the focus.
    pub is_undimmed: bool,
}

impl Lighting {
    /// The first mark that a thing is given stays.
    pub fn light(&mut self, entity: EntityId, emphasis: Emphasis, mark: Option<Mark>) {
        self.members.insert(entity);
        self.light_in_passing(entity, emphasis, mark);
    }

    /// Lights an edge's end, and not the forest around it.
    pub fn light_in_passing(&mut self, entity: EntityId, emphasis: Emphasis, mark: Option<Mark>) {
        let light = self.lights.entry(entity).or_default();
        *light = (light.0.max(emphasis), light.1.or(mark));
    }

    /// The same light, before anything is judged.
    pub fn unmarked(&self) -> Self {
        Self {
            focus: self.focus,
            members: self.members.clone(),
            is_undimmed: self.is_undimmed,
            lights: self.lights.iter().map(|(&entity, &(emphasis, _))| (entity, (emphasis, None))).collect(),
        }
    }

    pub fn emphasis(&self, entity: impl Into<Option<EntityId>>) -> Emphasis {
        let unlit = if self.focus.is_some() && !self.is_undimmed { Emphasis::Dim } else { Emphasis::Plain };
        entity.into().and_then(|entity| self.lights.get(&entity)).map_or(unlit, |light| light.0)
    }

    pub fn is_member(&self, entity: EntityId) -> bool {
        self.focus.is_none() || self.is_undimmed || self.members.contains(&entity)
    }

    pub fn is_dim(&self, entity: impl Into<Option<EntityId>>) -> bool {
        self.emphasis(entity) == Emphasis::Dim
    }

    /// The mark that overrules a picture's own.
    pub fn mark(&self, entity: impl Into<Option<EntityId>>) -> Option<Mark> {
        self.lights.get(&entity.into()?)?.1
    }

    pub fn is_focus(&self, entity: impl Into<Option<EntityId>>) -> bool {
        self.focus.is_some() && self.focus == entity.into()
    }
}
