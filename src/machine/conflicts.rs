//! Applies a model's rules to a step in which processors met at a cell.

use super::processor::mix;
use super::{Access, Cell, Cycle, MOST_ACCESSES, Model};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    /// For writes, the cycle in which the cell is first written against the rule.
    pub cycle: Cycle,
    pub cell: Cell,
    pub processors: Vec<usize>,
}

/// Why a run ended early. The offending step is its last, and none of that step's writes land.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Never empty, and in the order of their cycles.
    Conflicts(Vec<Conflict>),
    NoSuchCell {
        processor: usize,
        cell: Cell,
    },
    TooManyAccesses,
    /// A processor could not go on, as when it was to divide by zero.
    Stopped,
}

/// The weakest model on which a step with these accesses is legal.
pub fn weakest_model(accesses: &[Access]) -> Model {
    let allows = |&model: &Model| judge(accesses, model, 0).conflicts.is_empty();
    [Model::Erew, Model::Crew, Model::CrcwCommon].into_iter().find(allows).unwrap_or(Model::CrcwArbitrary)
}

pub(super) struct Verdict {
    pub conflicts: Vec<Conflict>,
    /// One write for each written cell.
    pub winners: Vec<(Cell, i32)>,
    /// Each cycle's longest queue.
    pub queues: Vec<usize>,
}

pub(super) fn judge(accesses: &[Access], model: Model, step_seed: u64) -> Verdict {
    let mut sorted = accesses.to_vec();
    sorted.sort_by_cached_key(|access| (access.cell, access.cycle));
    let mut conflicts = Vec::new();
    let mut longest_queues = [[0; MOST_ACCESSES]; 2];
    for queue in sorted.chunk_by(|a, b| (a.cell, a.cycle) == (b.cell, b.cycle)) {
        let (Cycle::Read(nth) | Cycle::Write(nth)) = queue[0].cycle;
        let longest = &mut longest_queues[usize::from(queue[0].cycle.is_write())][nth];
        *longest = queue.len().max(*longest);
        if model == Model::Erew && queue.len() > 1 && !queue[0].cycle.is_write() {
            conflicts.push(conflict(queue, &queue[1]));
        }
    }

    sorted.retain(|access| access.cycle.is_write());
    let mut winners = Vec::new();
    for writes in sorted.chunk_by(|a, b| a.cell == b.cell) {
        let offender = match model {
            Model::Erew | Model::Crew => writes.get(1),
            Model::CrcwCommon => writes.iter().find(|write| write.value != writes[0].value),
            _ => None,
        };
        conflicts.extend(offender.map(|offender| conflict(writes, offender)));
        let cell_seed = mix(mix(step_seed, writes[0].cell.array as u64), writes[0].cell.index as u64);
        let precedence = |write: &&Access| match model {
            Model::CrcwArbitrary => mix(cell_seed, write.processor as u64),
            _ => write.processor as u64,
        };
        winners.extend(writes.iter().min_by_key(precedence).map(|write| (write.cell, write.value)));
    }
    conflicts.sort_by_cached_key(|conflict| (conflict.cycle, conflict.cell));
    Verdict { conflicts, winners, queues: longest_queues.into_iter().flatten().filter(|&queue| queue > 0).collect() }
}

/// What EREW would say to these accesses of one step.
pub fn erew_conflicts(accesses: &[Access]) -> Vec<Conflict> {
    judge(accesses, Model::Erew, 0).conflicts
}

fn conflict(accesses: &[Access], offender: &Access) -> Conflict {
    let mut processors: Vec<usize> = accesses.iter().map(|access| access.processor).collect();
    processors.sort_unstable();
    Conflict { cycle: offender.cycle, cell: offender.cell, processors }
}
