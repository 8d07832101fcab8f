//! The forest by its sets, and one process's lists.

use super::{process, sets, slots_with};
use crate::algorithms::chong_han_lam::process::{Fate, MERGE, PHASE, Process, READ as READ_SETS};
use crate::algorithms::chong_han_lam::{PROCESS, Team};
use crate::machine::{Kind, View, Word};
use crate::primitives::edge_lists::Weight;
use crate::scene::color::{self, CONFLICT, READ};
use crate::scene::views::Sight;
use crate::scene::views::graph::{EdgeLook, GraphPicture};
use crate::scene::views::lists::{List, ListBox, ListPicture};
use crate::scene::{Color, Rect, Scene};
use crate::sets::groups;

/// What a row of the schedule stands for.
pub const A_PROCESS: Kind = Kind::Named("process");

pub fn set_color(level: usize) -> Color {
    color::group(level - 1)
}

/// The process that the reader has picked, or else the one at work, with its number.
pub fn chosen(sight: &Sight) -> Option<(usize, Process)> {
    let candidates =
        [sight.picked(A_PROCESS), sight.number_of(PROCESS), sight.find().map(|team: Team| team.done + team.size)];
    candidates.into_iter().flatten().find_map(|level| Some((level, process(sight, level)?)))
}

/// The input's arc in a slot.
pub fn input_arc(view: &View, process: Process, slot: usize) -> Option<usize> {
    view.origin(process.slots, slot)
}

pub fn half_edges(view: &View, process: Process) -> Vec<usize> {
    view.flagged(process.half).into_iter().filter(|&slot| view.get(process.fresh, slot) == Some(true)).collect()
}

pub fn graph(sight: &Sight, scene: &mut Scene, area: Rect) {
    let merging = chosen(sight).filter(|_| sight.within(PHASE).is_some() || sight.picked(A_PROCESS).is_some());
    let title =
        merging.map(|(level, _)| format!("Process {level}'s new edges: two heads on a full edge, one on a half edge"));
    let mut picture = GraphPicture::new(
        sight,
        scene.heading(area, &title.unwrap_or("Each forest edge, with the set that delivered it".into())),
    );
    let sets = sets(sight);
    for (level, &edge) in sets.iter().zip(1..).flat_map(|(set, level)| set.iter().map(move |edge| (level, edge))) {
        (picture.edges[edge], picture.accents[edge], picture.tags[edge]) =
            (EdgeLook::Forest, Some(set_color(level)), Some(format!("B{level}")));
    }
    if let Some((_, process)) = merging {
        picture.hooks =
            sight.flagged(process.fresh).into_iter().filter_map(|slot| input_arc(sight, process, slot)).collect();
        for arc in half_edges(sight, process).into_iter().filter_map(|slot| input_arc(sight, process, slot)) {
            let edge = sight.names.arcs[arc].edge;
            (picture.accents[edge], picture.tags[edge]) = (Some(CONFLICT), Some("half".into()));
        }
    }
    picture.draw(scene);
}

/// The slots that this phase began with, list by list: first in the order of the pointers, then by weight.
pub fn rows(sight: &Sight, process: Process) -> Vec<Vec<usize>> {
    let (next, fate, list, weight) =
        (sight.all(process.next), sight.all(process.fate), sight.all(process.list), sight.all(process.weight));
    let has_names = list.iter().any(Option::is_some) || !slots_with(sight, process, Fate::TooLong).is_empty();
    let vertex =
        |slot| sight.find().and_then(|set: super::Delivery| sight.get(set.graph.from, sight.get(process.arc, slot)?));
    let present = (0..fate.len()).filter(|&slot| fate[slot] != Fate::Absent);
    let groups = groups(present, |slot| if has_names { list[slot] } else { vertex(slot) });
    let mut pending = vec![false; fate.len()];
    let mut in_order = |mut slots: Vec<usize>| {
        slots.sort_by_key(|&slot| (next[slot].is_none() && fate[slot] != Fate::Listed, weight[slot]));
        slots.iter().for_each(|&slot| pending[slot] = true);
        let head = slots
            .iter()
            .copied()
            .find(|&slot| next[slot].is_some() && !slots.iter().any(|&other| next[other] == Some(slot)));
        let mut row = Vec::new();
        for start in head.filter(|_| sight.title() != MERGE).into_iter().chain(slots.clone()) {
            let walk = std::iter::successors(Some(start), |&slot| next[slot]);
            row.extend(walk.take_while(|&slot| std::mem::take(&mut pending[slot])));
        }
        row
    };
    groups.into_iter().map(&mut in_order).collect()
}

/// The list's threshold h.
pub fn threshold(sight: &Sight, process: Process, row: &[usize]) -> Weight {
    row.iter().filter_map(|&slot| sight.get(process.threshold, slot)).min().unwrap_or(Weight::INFINITE)
}

pub fn lists(sight: &Sight, scene: &mut Scene, area: Rect) {
    let Some((level, process)) = chosen(sight) else { return graph(sight, scene, area) };
    let (names, half) = (sight.names, half_edges(sight, process));
    let item = |slot: usize| {
        let (arc, fate) = (input_arc(sight, process, slot)?, sight.get(process.fate, slot)?);
        let is_new = sight.get(process.fresh, slot) == Some(true);
        let weight = names.weight_of(names.arcs[arc].edge);
        // Internal arcs are of no more interest once they are unlinked.
        sight.get(process.next, slot)?.or((fate != Fate::Internal).then_some(slot))?;
        Some(ListBox {
            next: sight.get(process.next, slot)?.and_then(|after| input_arc(sight, process, after)),
            accent: if half.contains(&slot) { Some(CONFLICT) } else { is_new.then_some(READ) },
            dimmed: fate != Fate::Listed,
            caption: match fate {
                Fate::OverThreshold | Fate::Duplicate | Fate::Truncated => {
                    format!("{weight} {}", sight.namer().value(Fate::KIND, fate.encode()))
                }
                _ => weight,
            },
            ..ListBox::new(names, arc)
        })
    };
    let list = |row: Vec<usize>| {
        let boxes: Vec<ListBox> = row.iter().filter_map(|&slot| item(slot)).collect();
        let note = match sight.get(process.fate, row[0])? {
            Fate::TooLong => "too long".into(),
            Fate::WithHalfEdge => "dropped".into(),
            _ => format!("h={}", names.weight(threshold(sight, process, &row))),
        };
        Some(List {
            owner: boxes.iter().map(|item| names.arcs[item.arc].from).min()?,
            ring: None,
            note: Some(note),
            boxes,
        })
    };
    let mut lists: Vec<List> = rows(sight, process).into_iter().filter_map(list).collect();
    lists.sort_by_key(|list| list.owner);
    let hint = if sight.title() == READ_SETS { "; the new forest edges are framed" } else { "" };
    let area = scene.heading(area, &format!("The lists of Process {level}, each with its threshold h{hint}"));
    ListPicture { lists }.draw(scene, names, area);
}
