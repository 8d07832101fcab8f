//! Section 3, and the adaptation to EREW in section 5.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use crate::algorithms::chong_han_lam::schedule::Variant;
use crate::algorithms::chong_han_lam::team::{CLOCK, Superstep};
use crate::algorithms::chong_han_lam::timetable::Timetable;
use crate::graph::Graph;
use crate::job::{Job, Request};
use crate::machine::{Model, Op, Size};
use crate::primitives::sort::Sorter;
use crate::testing::random_graph;

fn timetable(variant: Variant, processes: usize, sorter: Sorter) -> Timetable {
    Timetable::new(variant, processes, Size::power_of_two(processes as u64).times(8), sorter)
}

fn job(settings: &[&str], model: Option<Model>, graph: Graph) -> Job {
    let settings = settings.iter().map(|&setting| setting.into()).collect();
    Job::new(&Request { algorithm: "chong-han-lam".into(), model, settings, ..Request::default() }, graph).unwrap()
}

#[test]
fn the_phases_are_the_papers() {
    let ends = |variant: Variant, i| variant.phases(i).map(|phase| phase.to).collect::<Vec<_>>();
    let expected = [&[0][..], &[0, 1], &[0, 4, 6], &[0, 4, 6, 7], &[0, 7, 10, 12]];
    assert_eq!([1, 2, 7, 8, 13].map(|i| ends(Variant::Erew, i)), expected);
    assert_eq!([Variant::OnePhase, Variant::TwoPhases].map(|variant| ends(variant, 8)), [&[0, 7][..], &[0, 4, 7]]);
}

#[test]
fn with_coles_sort_a_superstep_is_bounded_however_many_processes_there_are() {
    let superstep = |processes, sorter| timetable(Variant::Erew, processes, sorter).superstep;
    for processes in [2, 5, 16, 100, 1000, 30_000] {
        assert!(superstep(processes, Sorter::Cole) <= 1500, "{processes}: {}", superstep(processes, Sorter::Cole));
    }
    assert!(superstep(1000, Sorter::Network) > 10_000);
}

/// A step takes at most 32 cycles, so only allocations and peeks could make a superstep's time outgrow its steps.
#[test]
fn with_coles_sort_nothing_but_steps_takes_time_on_the_clock() {
    let (mut job, mut others) = (job(&["sort=cole"], None, random_graph(40, 60, 1)), Vec::new());
    while let Some(op) = job.advance() {
        others.extend(matches!(op, Op::Alloc { .. } | Op::Peek(_)).then_some(job.run.cost.steps));
    }
    let clock = job.run.outline.spans.iter().find(|span| span.title == CLOCK).unwrap().steps.clone();
    assert_eq!(clock.len() as u64, Timetable::new(Variant::Erew, 6, 120.into(), Sorter::Cole).superstep * 6);
    assert!(job.fault.is_none() && others.iter().all(|&done| done <= clock.start || done >= clock.end));
}

#[test]
fn a_process_reads_four_sets_in_a_superstep_once_they_exist_and_never_with_another() {
    let (table, mut taken) = (timetable(Variant::Erew, 700, Sorter::Cole), HashSet::new());
    for i in 1..=700 {
        let (mut in_superstep, mut free) = (BTreeMap::new(), 0);
        for (phase, steps) in table.bars(i) {
            assert!(std::mem::replace(&mut free, steps.end) <= steps.start && steps.end < table.delivered(i));
            for k in phase.from + 1..=phase.to {
                let step = steps.start + table.read_at(phase, k);
                assert!(step >= table.delivered(k) && taken.insert((k, step)), "{phase:?} reads B{k}");
                *in_superstep.entry(step / table.superstep).or_insert(0) += 1;
            }
        }
        assert!(in_superstep.values().all(|&sets| sets <= 4) && in_superstep.values().sum::<usize>() == i - 1);
    }
}

#[test]
fn example_2_halves_the_wait_for_a_set() {
    let wait = |variant| {
        let table = timetable(variant, 400, Sorter::Cole);
        (table.delivered(200) - table.delivered(199)) as f64
    };
    let share = wait(Variant::TwoPhases) / wait(Variant::OnePhase);
    assert!((0.45..0.65).contains(&share), "{share}");
}

#[test]
fn b_k_is_delivered_as_superstep_k_ends_and_nothing_reads_it_before() {
    for variant in ["variant=erew", "variant=crew"] {
        let mut job = job(&[variant], None, random_graph(300, 330, 1));
        job.run.accesses = Some(Vec::new());
        let (mut reads, mut writes, mut lanes, mut clock) = (BTreeSet::new(), BTreeSet::new(), 0, None);
        while let Some(op) = job.advance() {
            let Op::Step(step) = op else { continue };
            lanes = lanes.max(step.parts.len());
            let view = job.run.view(step.parts[0].span);
            clock = clock.or(view.find::<Superstep>().zip(view.within(CLOCK).map(|span| span.steps.start)));
            for access in job.run.accesses.iter().flatten() {
                let name = job.run.outline.arrays[access.cell.array].name;
                if let Some(k) = name.strip_prefix('B').and_then(|number| number.parse::<usize>().ok()) {
                    if access.cycle.is_write() { &mut writes } else { &mut reads }.insert((k, job.run.cost.steps));
                }
            }
        }
        let (Superstep(superstep), start) = clock.unwrap();
        assert!(job.fault.is_none() && lanes >= 3 && writes.len() >= 3, "{:?} {lanes} {writes:?}", job.fault);
        assert!(writes.iter().all(|(k, step)| *step == start + k * superstep));
        assert!(reads.iter().all(|(k, step)| *step > start + k * superstep));
    }
}

#[test]
fn the_crew_variant_has_two_processes_read_one_set_together() {
    let mut job = job(&["variant=crew"], Some(Model::Erew), random_graph(12, 20, 1));
    while job.advance().is_some() {}
    assert!(job.fault.unwrap().message.contains("both read B1["));
}
