//! What the pictures and the sentences both read from memory.

use crate::algorithms::chong_han_lam::observer::{process, sets};
use crate::algorithms::chong_han_lam::process::{Fate, Process};
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::team::{PROCESS, Team};
use crate::explanation::Mention;
use crate::graph::EntityId;
use crate::lessons::components::Components;
use crate::machine::{Kind, View};
use crate::primitives::edge_lists::Weight;
use crate::scene::views::ViewContext;

pub const A_PROCESS: Kind = Kind::Named("process");
const A_SET: Kind = Kind::Named("set");

pub fn process_name(level: usize) -> Mention {
    Mention::of(EntityId { kind: A_PROCESS, index: level }, format!("Process {level}"))
}

pub fn set_name(level: usize) -> Mention {
    Mention::of(EntityId { kind: A_SET, index: level }, format!("B{level}"))
}

/// The process that the reader has picked, or else the one at work, with its number.
pub fn chosen(context: &ViewContext) -> Option<(usize, Process)> {
    let last = context.find().map(|team: Team| team.done + team.size);
    [context.picked(A_PROCESS), context.number_of(PROCESS), last]
        .into_iter()
        .flatten()
        .find_map(|level| Some((level, process(context, level)?)))
}

/// The trees of the sets that the present phase knows of or, outside a phase, of all sets so far.
pub fn trees(context: &ViewContext) -> Components {
    let known =
        context.find::<Phase>().zip(context.find::<Team>()).map_or(usize::MAX, |(phase, team)| team.done + phase.to);
    trees_after(context, known)
}

pub fn trees_after(context: &ViewContext, known: usize) -> Components {
    Components::joined_by(&context.names.graph, sets(context).into_iter().take(known).flatten(), [])
}

/// The input's arc in a slot.
pub fn input_arc(view: &View, process: Process, slot: usize) -> Option<usize> {
    view.origin(process.slots, slot)
}

/// The slots that the length test has named after the same list as this one, lightest first.
pub fn named_list(view: &View, process: Process, slot: usize) -> Vec<usize> {
    let (list, fate) = (view.all(process.list), view.all(process.fate));
    let mut slots: Vec<usize> =
        (0..list.len()).filter(|&other| list[other] == list[slot] && fate[other] != Fate::Absent).collect();
    slots.sort_by_cached_key(|&slot| view.get(process.weight, slot));
    slots
}

/// The vertex after which a slot's list is named: the first that has an arc in it.
pub fn home(context: &ViewContext, process: Process, slot: usize) -> usize {
    let is_merged = context.get(process.list, slot).flatten().is_some();
    let slots = if is_merged { named_list(context, process, slot) } else { vec![slot] };
    slots
        .into_iter()
        .filter_map(|slot| Some(context.names.arcs[input_arc(context, process, slot)?].from))
        .min()
        .unwrap_or(0)
}

/// The list's threshold h.
pub fn threshold(view: &View, process: Process, slots: &[usize]) -> Weight {
    slots.iter().filter_map(|&slot| view.get(process.threshold, slot)).min().unwrap_or(Weight::INFINITE)
}
