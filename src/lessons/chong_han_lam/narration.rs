//! What each step of a process did to its lists.

use super::chart::{Schedule, schedule};
use super::views::{half_edges, input_arc, rows, threshold};
use super::{own_process, sets, slots_with};
use crate::algorithms::chong_han_lam::process::{Fate, Process};
use crate::algorithms::chong_han_lam::schedule::Phase;
use crate::algorithms::chong_han_lam::{PROCESS, Team};
use crate::prose::{agree, count, list};
use crate::scene::views::Sight;
use crate::sets::distinct;

/// The process that the step belongs to, and its name.
fn who(now: &Sight) -> (Process, String) {
    (own_process(now).expect("the step lies in a process"), format!("Process {}", now.number_of(PROCESS).unwrap_or(0)))
}

/// 2^level vertices of the graph that the process was given.
fn size(now: &Sight, level: usize) -> String {
    format!("{} {}vertices", 1 << level, if now.handles::<Team>().done > 0 { "contracted " } else { "" })
}

fn edges(now: &Sight, process: Process, slots: &[usize]) -> Vec<usize> {
    distinct(slots.iter().filter_map(|&slot| Some(now.names.arcs[input_arc(now, process, slot)?].edge)))
}

/// The first arc with this fate: its edge, its vertex, and its list's threshold.
fn example(now: &Sight, process: Process, fate: Fate) -> Option<[String; 3]> {
    let slot = slots_with(now, process, fate).into_iter().min_by_key(|&slot| now.get(process.weight, slot))?;
    let (arc, row) = (
        now.names.arcs[input_arc(now, process, slot)?],
        rows(now, process).into_iter().find(|row| row.contains(&slot))?,
    );
    Some([
        now.names.weighted_edge(arc.edge),
        now.names.vertex(arc.from),
        now.names.weight(threshold(now, process, &row)),
    ])
}

pub fn intro(sight: &Sight) -> String {
    format!(
        "In Borůvka's algorithm each round waits for the one before. Here the forest of these {} comes in sets B1, B2, …, \
         each from a process of its own, and all the processes work at once.",
        count(sight.names.graph.n(), "vertex")
    )
}

pub fn order(now: &Sight, _: &Sight) -> String {
    let Some(Schedule { clock, team, .. }) = schedule(now) else { return "Each vertex's edges are sorted.".into() };
    format!(
        "The lists are sorted, and the clock starts for {}. A superstep has {}, the fewest in which every phase fits. \
         Click a row to watch that process in the other views.",
        if team.size == 1 { "one process".into() } else { format!("{} processes", team.size) },
        count(clock.superstep, "step"),
    )
}

pub fn construct(now: &Sight, _: &Sight) -> String {
    let ((process, name), phase) = (who(now), now.handles::<Phase>());
    let cut = example(now, process, Fate::Truncated)
        .map(|[edge, vertex, h]| format!("{vertex} leaves out {edge}, so its threshold is {h}."));
    format!(
        "{name} serves trees of fewer than {}, so it copies up to {} of each. {}",
        size(now, phase.i),
        count(phase.capacity(), "lightest edge"),
        cut.unwrap_or("A list's threshold h is the lightest weight that it leaves out.".into()),
    )
}

pub fn read(now: &Sight, _: &Sight) -> String {
    let ((process, name), phase, done) = (who(now), now.handles::<Phase>(), now.handles::<Team>().done);
    let wait = match phase.i - phase.to {
        1 => "That is the last set that it needs.".into(),
        _ => format!("It does not wait for B{}, which does not exist yet.", done + phase.i - 1),
    };
    format!(
        "{name} starts phase {}, and reads {}. Its lists hold {} of these forest edges. {wait}",
        phase.j,
        list((phase.from + 1..=phase.to).map(|k| format!("B{}", done + k)), 6),
        edges(now, process, &now.flagged(process.fresh)).len(),
    )
}

pub fn merge(now: &Sight, _: &Sight) -> String {
    let (process, name) = who(now);
    let half = edges(now, process, &half_edges(now, process));
    let mut full = edges(now, process, &now.flagged(process.fresh));
    full.retain(|edge| half.binary_search(edge).is_err());
    let rest = match half.len() {
        0 => String::new(),
        many => format!(
            " Of {}, only one copy is left: {}.",
            now.names.edges(half),
            agree(many, "a half edge", "half edges")
        ),
    };
    format!(
        "{name} has both copies of {}. At each of these full edges, two rings swap successors and become one.{rest}",
        count(full.len(), "new edge")
    )
}

pub fn length(now: &Sight, _: &Sight) -> String {
    let ((process, name), phase) = (who(now), now.handles::<Phase>());
    let verdict = match example(now, process, Fate::TooLong) {
        Some([_, vertex, _]) => format!(
            "The one with {vertex} is longer, so its tree has {} already, and it is dropped.",
            size(now, phase.i)
        ),
        None => "None is longer.".into(),
    };
    format!(
        "{name} keeps merged lists of up to {} edges, each with the least threshold of its parts. {verdict}",
        phase.longest()
    )
}

pub fn half(now: &Sight, _: &Sight) -> String {
    let (process, name) = who(now);
    let slot =
        half_edges(now, process).into_iter().find(|&slot| now.get(process.fate, slot) == Some(Fate::WithHalfEdge));
    let Some(arc) = slot.and_then(|slot| input_arc(now, process, slot)).map(|arc| now.names.arcs[arc]) else {
        return String::new();
    };
    format!(
        "{name} drops the list with the half edge {}. {} cut that edge off behind lighter ones, so the tree that {} has \
         joined is large enough.",
        now.names.weighted_edge(arc.edge),
        now.names.vertex(arc.to),
        now.names.vertex(arc.from),
    )
}

pub fn internal(now: &Sight, _: &Sight) -> String {
    let (process, name) = who(now);
    format!(
        "{name} removes the edges that have both copies in one list: {}.",
        now.names.edges(edges(now, process, &slots_with(now, process, Fate::Internal)))
    )
}

pub fn threshold_removal(now: &Sight, _: &Sight) -> String {
    let (process, name) = who(now);
    let Some([edge, vertex, h]) = example(now, process, Fate::OverThreshold) else { return String::new() };
    format!(
        "{name} removes {edge} from the list with {vertex}. That list lacks an edge of weight {h}, so it cannot vouch for anything as heavy."
    )
}

pub fn duplicates(now: &Sight, _: &Sight) -> String {
    let (process, name) = who(now);
    match edges(now, process, &slots_with(now, process, Fate::Duplicate)) {
        found if found.is_empty() => {
            format!("{name} sorts each list by where the twins are, and finds no two edges that lead to the same list.")
        }
        found => format!(
            "{name} sorts each list by where the twins are, and removes {}: a lighter edge joins the same two lists.",
            now.names.edges(found)
        ),
    }
}

pub fn truncate(now: &Sight, _: &Sight) -> String {
    let ((process, name), phase) = (who(now), now.handles::<Phase>());
    let cut = example(now, process, Fate::Truncated)
        .map(|[edge, vertex, h]| format!("The list with {vertex} lets go of {edge}, and its threshold is now {h}."));
    format!(
        "Trees now have at least {}, so {name} needs only {} in a list to reach {}. {}",
        size(now, phase.to),
        count(phase.capacity(), "edge"),
        1 << phase.i,
        cut.unwrap_or("No list has more.".into()),
    )
}

pub fn deliver(now: &Sight, _: &Sight) -> String {
    let level = now.number_of(PROCESS).unwrap_or(1);
    format!(
        "Process {level} delivers B{level}, the one edge left in each list: {}. Every tree that can still grow now has at \
         least {} vertices.",
        now.names.edges(sets(now).swap_remove(level - 1)),
        1 << level,
    )
}

pub fn gather(now: &Sight, _: &Sight) -> String {
    let sizes = sets(now)
        .into_iter()
        .zip(1..)
        .filter(|(set, _)| !set.is_empty())
        .map(|(set, level)| format!("{} from B{level}", set.len()));
    format!("The forest's edges are gathered: {}.", list(sizes, 8))
}

pub fn shrink(now: &Sight, _: &Sight) -> String {
    let Team { done, size } = now.handles();
    format!(
        "Each tree becomes one vertex, which stands for at least {}. So the next stage can afford longer lists, and more \
         processes.",
        1 << (done + size)
    )
}
