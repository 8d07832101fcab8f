//! The processes that run from the same lists, each in a lane of its own.

use super::process::{DELIVER, PHASE, Process, Slots};
use super::schedule::Variant;
use super::sorted_lists::SortedLists;
use super::timetable::Timetable;
use crate::machine::{Array, CostFormula, Lane, Size, Track};
use crate::primitives::edge_lists::EdgeLists;
use crate::primitives::sort::Sorter;

pub const CLOCK: &str = "Clock";
pub const PROCESS: &str = "Process";

/// Its Process i finds B_(done + i).
#[derive(Clone, Copy)]
pub struct Team {
    pub done: usize,
    pub size: usize,
    pub variant: Variant,
    pub sorter: Sorter,
}

/// The number of steps in a superstep, or 0 if the team has no clock.
#[derive(Clone, Copy)]
pub struct Superstep(pub usize);

/// B_level, as a flag on both arcs of each of its edges.
#[derive(Clone, Copy)]
pub struct Delivery {
    pub level: usize,
    pub arcs: Array<bool>,
    pub graph: EdgeLists,
}

macro_rules! b_names {
    ($($level:literal)+) => {
        [$(concat!("B", $level, ": whether this arc's edge is in one process's set of forest edges")),+]
    };
}

const B_NAMES: [&str; 20] = b_names!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20);

impl Team {
    /// The team's sets, empty. They live as long as `owner`.
    pub fn sets(self, owner: &Lane, graph: EdgeLists) -> Vec<Array<bool>> {
        let set = |level: usize| {
            let arcs = owner.array(B_NAMES[level - 1], graph.arcs, false);
            owner.expose(Delivery { level, arcs, graph });
            arcs
        };
        (self.done + 1..=self.done + self.size).map(set).collect()
    }

    pub fn run(self, m: &Lane, lists: SortedLists, slots: Slots, sets: &[Array<bool>]) {
        if lists.graph.arcs.len == 0 {
            return;
        }
        let timetable = Timetable::new(self.variant, self.size, slots.len(lists.graph).into(), self.sorter);
        let clock = m.span(CLOCK);
        clock.expose(Superstep(timetable.superstep as usize));
        let lane = |i| clock.nth_span(PROCESS, self.done + i);
        let lanes: Vec<Lane> =
            (1..=self.size).map(|i| if timetable.recycles { lane(i).recycling() } else { lane(i) }).collect();
        let track = |(i, lane): (usize, &Lane)| {
            let process = Process::new(lane, lists.graph, slots, i, self.sorter);
            clock.expose(process);
            let phases = timetable.bars(i).fold(Track::default(), |so_far, (phase, steps)| {
                let track = lane.track(PHASE, Some(phase.j), |m| process.phase(m, phase, lists, sets, &timetable));
                so_far.then_at(steps.start as usize, track)
            });
            let delivery = lane.track(DELIVER, None, |m| process.deliver(m, sets[i - 1]));
            phases.then_at(timetable.delivered(i) as usize - 1, delivery)
        };
        clock.side_by_side((1..).zip(&lanes).map(track));
    }

    /// Of [`Self::sets`] and [`Self::run`].
    pub fn cost(self, slots: Size) -> CostFormula {
        let arrays = CostFormula::arrays(1 + Process::ARRAYS) * self.size as u64;
        arrays + Timetable::new(self.variant, self.size, slots, self.sorter).cost()
    }
}

/// Marks the edges of each set.
pub fn gather(m: &Lane, graph: EdgeLists, sets: &[Array<bool>], mark: Array<bool>) {
    for &set in sets {
        m.step("The edges of one of the sets are marked as forest edges.", graph.arcs, move |p| {
            if p.read(set, p.id()) && p.id() < p.read(graph.twin, p.id()) {
                let edge = p.read(graph.edge, p.id());
                p.write(mark, edge, true);
            }
        });
    }
}

pub fn gather_cost(sets: u64) -> CostFormula {
    CostFormula::step(3, 1) * sets
}
