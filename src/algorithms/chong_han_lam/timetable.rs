//! The step at which each phase of each process runs. It depends on n and m alone.

use std::ops::Range;

use super::cost::{construct_cost, deliver_cost, phase_cost, read_cost};
use super::schedule::{Phase, SETS_IN_WINDOW, Variant, WINDOW};
use crate::machine::{CostFormula, Size};
use crate::primitives::sort::Sorter;

/// Steps count from the team's first.
pub struct Timetable {
    pub variant: Variant,
    /// Whether the processes allocate before they start: see [`crate::machine::Lane::recycling`].
    pub recycles: bool,
    /// The fewest steps with which every phase fits in its supersteps, or 0 without a clock.
    pub superstep: u64,
    /// The steps of a phase after its reading, by how many sets the process lacks as it starts, its own included.
    working: Vec<u64>,
    /// For each k, the step from which B_k can be read.
    delivered: Vec<u64>,
    /// Of all the phases from 1 on and the deliveries, one after another.
    phases: CostFormula,
    /// The most arrays that one phase uses.
    most_arrays: u64,
}

impl Timetable {
    pub fn new(variant: Variant, processes: usize, slots: Size, sorter: Sorter) -> Self {
        // The network needs log L arrays for a sort, and makes no superstep O(1) anyway.
        let recycles = variant.overlaps() && sorter == Sorter::Cole;
        let count = processes as u64;
        let mut it = Self {
            variant,
            recycles,
            superstep: 0,
            working: vec![0; 2],
            delivered: vec![0],
            phases: read_cost() * (count * count.saturating_sub(1) / 2) + deliver_cost() * count,
            most_arrays: 0,
        };
        for lacking in 2..=processes {
            let formula = phase_cost(slots, lacking as u64, sorter);
            let formula = if recycles { formula.recycled() } else { formula };
            it.working.push(formula.steps);
            it.most_arrays = it.most_arrays.max(formula.allocations());
            it.phases = it.phases + formula * it.phases_lacking(lacking, processes);
        }
        if variant.has_clock() {
            // Every phase is like the first of some process. Process 1 needs two steps, to construct and to deliver.
            let firsts = (2..=processes).filter_map(|i| variant.phases(i).nth(1));
            it.superstep = firsts.map(|phase| it.superstep_for(phase)).fold(2, u64::max);
        }
        for i in 1..=processes {
            let after_its_phases = || it.bars(i).last().map_or(0, |(_, steps)| steps.end) + 1;
            it.delivered.push(if variant.has_clock() { i as u64 * it.superstep } else { after_its_phases() });
        }
        it
    }

    /// Phase j of Process i lacks ⌊i / 2^(j−1)⌋ sets.
    fn phases_lacking(&self, lacking: usize, processes: usize) -> u64 {
        let earlier = (0..self.variant.most_phases()).take_while(|&earlier| lacking << earlier <= processes);
        earlier.map(|earlier| (((lacking + 1) << earlier).min(processes + 1) - (lacking << earlier)) as u64).sum()
    }

    fn superstep_for(&self, phase: Phase) -> u64 {
        let only_reading = phase.windows().saturating_sub(2);
        let for_what_follows = if phase.is_last() { 1 } else { WINDOW };
        let steps = WINDOW + self.working[phase.i - phase.from] + for_what_follows;
        steps.div_ceil((phase.supersteps() - only_reading) as u64)
    }

    /// Each phase of Process i, with its steps.
    pub fn bars(&self, i: usize) -> impl Iterator<Item = (Phase, Range<u64>)> + '_ {
        self.variant.phases(i).scan(0, move |free, phase| {
            let start = match self.variant {
                // Every Phase 0 reads the same lists, so they take turns.
                Variant::Crew | Variant::Erew if phase.j == 0 => i as u64 - 1,
                Variant::Crew | Variant::Erew => {
                    phase.to as u64 * self.superstep - if phase.windows() > 1 { WINDOW } else { 0 }
                }
                Variant::TwoPhases => self.delivered[phase.to].max(*free),
                Variant::Sequential | Variant::OnePhase => self.delivered[i - 1].max(*free),
            };
            *free = start + if phase.j == 0 { 1 } else { self.reading(phase) + self.working[i - phase.from] };
            Some((phase, start..*free))
        })
    }

    /// The step from which B_k can be read.
    pub fn delivered(&self, k: usize) -> u64 {
        self.delivered[k]
    }

    /// Here and below, steps count from the phase's first.
    fn window_start(&self, nth: usize) -> u64 {
        nth.checked_sub(1).map_or(0, |later| WINDOW + later as u64 * self.superstep)
    }

    /// How long the phase reads.
    pub fn reading(&self, phase: Phase) -> u64 {
        match self.variant.has_clock() {
            true => self.window_start(phase.windows() - 1) + WINDOW,
            false => (phase.to - phase.from) as u64,
        }
    }

    /// When it reads B_k.
    pub fn read_at(&self, phase: Phase, k: usize) -> u64 {
        let nth = k - phase.from - 1;
        match self.variant {
            Variant::Erew => self.window_start(nth / SETS_IN_WINDOW) + phase.turn(k),
            Variant::Crew => self.window_start(nth / SETS_IN_WINDOW) + (nth % SETS_IN_WINDOW) as u64,
            _ => nth as u64,
        }
    }

    pub fn cost(&self) -> CostFormula {
        let processes = self.delivered.len() as u64 - 1;
        let CostFormula { cycles, sorting, widest, .. } = self.phases;
        let steps = self.delivered(processes as usize);
        let constructs = construct_cost() * processes;
        if !self.variant.overlaps() {
            return self.phases + constructs;
        }
        // A common step costs no more than the widest of each kind, and no more than all its lanes together.
        let common = (u128::from(steps) * u128::from(widest[0] + widest[1])).min(u128::from(steps) + cycles);
        // A recycling process may need an array in two sizes, for Cole's two ways of placing lists.
        let arrays = if self.recycles { 2 * self.most_arrays * processes } else { self.phases.allocations() };
        let phases = CostFormula {
            steps,
            cycles: common,
            sorting: common * sorting / cycles.max(1),
            ..CostFormula::arrays(arrays)
        };
        phases + CostFormula { steps: 0, ..constructs }
    }
}
