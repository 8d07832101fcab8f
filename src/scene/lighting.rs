//! What matters in a picture just now, and so what is lit, what is labelled first and what is dimmed.

use std::collections::HashMap;

use super::{Mark, Thing};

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
}

impl Lighting {
    /// The first mark that a thing is given stays.
    pub fn light(&mut self, thing: Thing, glow: Glow, mark: Option<Mark>) {
        let light = self.lights.entry(thing).or_default();
        *light = (light.0.max(glow), light.1.or(mark));
    }

    /// The same light, before anything is judged.
    pub fn unmarked(&self) -> Self {
        Self {
            focus: self.focus,
            lights: self.lights.iter().map(|(&thing, &(glow, _))| (thing, (glow, None))).collect(),
        }
    }

    pub fn glow(&self, thing: impl Into<Option<Thing>>) -> Glow {
        let unlit = if self.focus.is_some() { Glow::Dim } else { Glow::Plain };
        thing.into().and_then(|thing| self.lights.get(&thing)).map_or(unlit, |light| light.0)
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
