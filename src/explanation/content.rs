//! What an explanation holds.

use super::sentence::{Mention, Sentence, Subject};
use crate::graph::{Names, Thing};
use crate::machine::{Array, ArrayId, Cell};
use crate::primitives::edge_lists::{ARC, EDGE};
use crate::scene::legend::Legend;
use crate::scene::views::inset::Inset;
use crate::scene::{Glow, Lighting, Mark, Scene};

/// More things than this cannot all stand out, so they are only kept from being dimmed.
const MOST_LIT: usize = 24;

#[derive(Clone, Debug, Default)]
pub struct Explanation {
    /// The one case that is told. Without one, nothing is dimmed.
    pub focus: Option<Thing>,
    pub what: Sentence,
    /// About this case. It follows the word "Why:".
    pub why: Sentence,
    pub inset: Option<Inset>,
    /// The memory strip's one or two rows. The first has the wires.
    pub arrays: Vec<ArrayId>,
    /// The array whose writing picks the step for the wires.
    pub written: Option<ArrayId>,
    pub has_read_wires: bool,
    /// Next passes over it, if one like it has been told.
    pub is_routine: bool,
    lit: Vec<(Thing, Option<Mark>)>,
    glosses: Legend,
}

impl Explanation {
    pub fn new(what: impl Into<Sentence>, why: impl Into<Sentence>) -> Self {
        Self { what: what.into(), why: why.into(), ..Self::default() }
    }

    pub fn about(self, focus: Thing) -> Self {
        Self { focus: Some(focus), ..self }
    }

    /// Lights more than the sentences mention.
    pub fn lights(mut self, things: impl IntoIterator<Item = Thing>) -> Self {
        self.lit.extend(things.into_iter().map(|thing| (thing, None)));
        self
    }

    pub fn marks(mut self, things: impl IntoIterator<Item = Thing>, mark: Mark) -> Self {
        self.lit.extend(things.into_iter().map(|thing| (thing, Some(mark))));
        self
    }

    pub fn inset(self, inset: Inset) -> Self {
        Self { inset: Some(inset), ..self }
    }

    /// Puts the array in the strip, with the wires of the processors that write it.
    pub fn writes<T>(self, array: Array<T>) -> Self {
        Self { written: Some(array.id), ..self }.shows(array)
    }

    /// The same with the wires of those that read `source`, in the step that writes `target`.
    pub fn reads<T, U>(self, source: Array<T>, target: Array<U>) -> Self {
        Self { written: Some(target.id), has_read_wires: true, ..self }.shows(source)
    }

    /// One more row of the strip, with the same indices as the first.
    pub fn shows<T>(mut self, array: Array<T>) -> Self {
        self.arrays.push(array.id);
        self
    }

    /// Says in the lesson's own words what the mark's meaning comes to here.
    pub fn gloss(mut self, mark: Mark, meaning: &'static str) -> Self {
        self.glosses.push((mark, meaning));
        self
    }

    pub fn routine(self, is_routine: bool) -> Self {
        Self { is_routine, ..self }
    }

    /// The same for all explanations that tell the same kind of case.
    pub fn idea(&self) -> &'static str {
        self.what.template
    }

    pub fn mentions(&self) -> impl Iterator<Item = &Mention> {
        self.what.mentions().chain(self.why.mentions())
    }

    pub fn mentioned_cells(&self) -> Vec<Cell> {
        let cell = |it: &Mention| if let Subject::Cell { cell, .. } = it.subject { Some(cell) } else { None };
        self.mentions().filter_map(cell).collect()
    }

    pub fn lighting(&self, names: &Names) -> Lighting {
        let mut lighting = Lighting::default();
        lighting.focus = self.focus;
        // An arc lights its edge, and an edge its ends.
        let light = |lighting: &mut Lighting, thing: Thing, glow: Glow, mark: Option<Mark>| {
            lighting.light(thing, glow, mark);
            let edge = match thing.kind {
                ARC => names.arcs.get(thing.index).map(|arc| arc.edge),
                EDGE => Some(thing.index),
                _ => None,
            };
            if let Some(edge) = edge.map(|edge| names.graph.edge(edge)) {
                lighting.light(Thing::edge(edge.id), glow, mark);
                [edge.u, edge.v].into_iter().for_each(|end| lighting.light_in_passing(Thing::vertex(end), glow, None));
            }
        };
        let glow_of = |things: usize| if things <= MOST_LIT { Glow::Lit } else { Glow::Plain };
        self.focus.into_iter().for_each(|focus| light(&mut lighting, focus, Glow::Named, None));
        for (mention, &thing) in self.mentions().flat_map(|it| it.things.iter().map(move |thing| (it, thing))) {
            match mention.subject {
                Subject::Thing(_) => light(&mut lighting, thing, Glow::Named, mention.mark),
                Subject::Weight(_) => lighting.light(thing, Glow::Named, mention.mark),
                _ => light(&mut lighting, thing, glow_of(mention.things.len()), mention.mark),
            }
        }
        self.lit.iter().for_each(|&(thing, mark)| light(&mut lighting, thing, glow_of(self.lit.len()), mark));
        let entries = self.inset.iter().flat_map(|inset| &inset.groups).flat_map(|group| &group.entries);
        let listed: Vec<_> = entries.filter_map(|entry| Some((entry.thing?, entry.mark))).collect();
        for &(thing, mark) in &listed {
            light(&mut lighting, thing, glow_of(listed.len()), mark.filter(|&mark| mark == Mark::Aside));
        }
        lighting
    }

    /// The marks that the scene shows, in this explanation's words or else the lesson's.
    pub fn legend(&self, scene: &Scene, usual: &[(Mark, &'static str)]) -> Legend {
        let gloss = |mark: Mark| self.glosses.iter().chain(usual).find(|gloss| gloss.0 == mark).copied();
        scene.marks().into_iter().map(|mark| gloss(mark).unwrap_or((mark, mark.look().meaning))).collect()
    }
}
