//! A run's time on machines that are nearer to real ones, worked out from its own cycles.

use serde::{Deserialize, Serialize};

use crate::machine::{Cost, Model, Op, Run, log2_ceil};

/// Each kind of cycle, as its processors and its longest queue, with how often it occurs. In ascending order.
#[derive(Default, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Profile(Vec<((usize, usize), u64)>);

#[derive(Clone, Copy)]
pub struct Hardware {
    pub processors: usize,
    /// The time between two of a processor's accesses to shared memory.
    pub gap: u64,
    /// The time of a barrier.
    pub latency: u64,
}

#[derive(Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Times {
    pub brent: u64,
    pub qrqw: u64,
    pub qsm: u64,
    pub bsp: u64,
    /// How many cycles give each processor at least L/g + g log p accesses, as the papers' emulation on BSP needs.
    pub slack: u64,
}

impl Profile {
    /// Takes the operation that the run has just carried out, and the run's cost before it.
    pub(super) fn enter(&mut self, run: &Run, op: &Op, before: Cost) {
        let (time, queues) = (run.cost.time - before.time, &run.traffic().queues);
        match op {
            Op::Alloc { len, .. } => self.add(*len, 1, time),
            Op::Step(step) if queues.is_empty() => self.add(step.processors(), 1, time),
            Op::Step(step) => queues.iter().for_each(|&queue| self.add(step.processors(), queue, 1)),
            Op::Peek(_) if matches!(run.model, Model::Erew | Model::Qrqw) => self.add(1, 1, time),
            // Where processors queue, a broadcast by doubling is the better way to read one cell.
            Op::Peek(_) => self.add(1, log2_ceil(run.cost.processors).max(1), time),
            _ => {}
        }
    }

    fn add(&mut self, processors: usize, queue: usize, cycles: u64) {
        match self.0.binary_search_by_key(&(processors, queue), |entry| entry.0) {
            Ok(at) => self.0[at].1 += cycles,
            Err(at) => self.0.insert(at, ((processors, queue), cycles)),
        }
    }

    pub fn times(&self, Hardware { processors, gap, latency }: Hardware) -> Times {
        let enough = latency.div_ceil(gap.max(1)) + gap * log2_ceil(processors) as u64;
        let mut times = Times::default();
        for &((wanted, queue), cycles) in &self.0 {
            let turns = wanted.div_ceil(processors.max(1)).max(1) as u64;
            let queue = queue as u64;
            times.brent += cycles * turns;
            times.qrqw += cycles * queue;
            times.qsm += cycles * (gap * turns).max(queue);
            times.bsp += cycles * (turns + gap * turns.max(queue) + latency);
            times.slack += if turns >= enough { cycles } else { 0 };
        }
        times
    }
}
