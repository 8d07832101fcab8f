//! What matters in a picture just now, and so what is lit, what is labelled first and what is dimmed.

use std::collections::{HashMap, HashSet};

use super::Mark;
use crate::graph::Thing;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Glow {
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
    pub focus: Option<Thing>,
    lights: HashMap<Thing, (Glow, Option<Mark>)>,
    /// The things that are lit in their own right, and not only as the end of an edge.
    members: HashSet<Thing>,
}

impl Lighting {
    /// The first mark that a thing is given stays.
    pub fn light(&mut self, thing: Thing, glow: Glow, mark: Option<Mark>) {
        self.members.insert(thing);
        self.light_in_passing(thing, glow, mark);
    }

    /// Lights an edge's end, and not the forest around it.
    pub fn light_in_passing(&mut self, thing: Thing, glow: Glow, mark: Option<Mark>) {
        let light = self.lights.entry(thing).or_default();
        *light = (light.0.max(glow), light.1.or(mark));
    }

    /// The same light, before anything is judged.
    pub fn unmarked(&self) -> Self {
        Self {
            focus: self.focus,
            members: self.members.clone(),
            lights: self.lights.iter().map(|(&thing, &(glow, _))| (thing, (glow, None))).collect(),
        }
    }

    pub fn glow(&self, thing: impl Into<Option<Thing>>) -> Glow {
        let unlit = if self.focus.is_some() { Glow::Dim } else { Glow::Plain };
        thing.into().and_then(|thing| self.lights.get(&thing)).map_or(unlit, |light| light.0)
    }

    pub fn is_member(&self, thing: Thing) -> bool {
        self.focus.is_none() || self.members.contains(&thing)
    }

    pub fn is_dim(&self, thing: impl Into<Option<Thing>>) -> bool {
        self.glow(thing) == Glow::Dim
    }

    /// The mark that overrules a picture's own.
    pub fn mark(&self, thing: impl Into<Option<Thing>>) -> Option<Mark> {
        self.lights.get(&thing.into()?)?.1
    }

    pub fn is_focus(&self, thing: impl Into<Option<Thing>>) -> bool {
        self.focus.is_some() && self.focus == thing.into()
    }
}
