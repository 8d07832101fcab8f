use super::*;
use crate::testing::{finish, run_lane};

fn conflicts(run: &Run) -> Vec<Conflict> {
    match &run.fault {
        Some(Fault::Conflicts(conflicts)) => conflicts.clone(),
        None => vec![],
        other => panic!("unexpected {other:?}"),
    }
}

/// Runs one step of three processors on the cells 10, 11, 12, 13.
fn one_step(model: Model, seed: u64, body: fn(&mut Processor, Array<i32>)) -> (Run, Vec<i32>) {
    let (run, cells) = run_lane(model, seed, |m| {
        let cells = m.load(Kind::Number, "cells", Kind::Count, &[10, 11, 12, 13]);
        m.step("", 3, move |p| body(p, cells));
        cells
    });
    let values = run.memory.all(cells);
    (run, values)
}

fn check(body: fn(&mut Processor, Array<i32>), rejected_by: &[Model]) {
    for model in Model::ALL {
        let (run, _) = one_step(model, 0, body);
        assert_eq!(!conflicts(&run).is_empty(), rejected_by.contains(&model), "on {model:?}");
    }
}

#[test]
fn each_model_rejects_what_it_must_and_accepts_the_rest() {
    use Model::*;
    // Own cells, a read and a write of one cell, and one cell read in different cycles.
    check(|p, a| p.write(a, p.id(), 1), &[]);
    check(
        |p, a| {
            let value = p.read(a, p.id() + 1);
            p.write(a, p.id(), value);
        },
        &[],
    );
    check(|p, a| (0..3).for_each(|k| _ = p.read(a, (p.id() + k) % 3)), &[]);
    // A shared read, equal writes, different writes.
    check(|p, a| _ = p.read(a, 0), &[Erew]);
    check(|p, a| p.write(a, 0, 7), &[Erew, Crew]);
    check(|p, a| p.write(a, 0, p.id() as i32), &[Erew, Crew, CrcwCommon]);
    // Writes clash across cycles, and even when one processor makes both.
    check(|p, a| (0..2).for_each(|k| p.write(a, p.id() + k, 7)), &[Erew, Crew]);
    check(|p, a| (0..2).for_each(|k| p.write(a, p.id(), k)), &[Erew, Crew, CrcwCommon]);
}

#[test]
fn reads_see_the_start_of_the_step() {
    let (_, values) = one_step(Model::Erew, 0, |p, a| {
        p.write(a, p.id() + 1, 0);
        let value = p.read(a, p.id());
        assert_eq!(value, 10 + p.id() as i32);
    });
    assert_eq!(values, [10, 0, 0, 0]);
}

#[test]
fn a_conflict_names_its_place_and_ends_the_run_with_no_write_landed() {
    let (run, a) = run_lane(Model::Erew, 0, |m| {
        let a = m.array("a", 4, 0);
        m.step("", 4, move |p| p.write(a, p.id(), 1));
        m.step("", 4, move |p| {
            p.read(a, p.id());
            p.read(a, if p.id() == 0 { 0 } else { 2 });
            p.write(a, p.id(), 2);
        });
        m.step("", 4, move |p| p.write(a, p.id(), 3));
        a
    });
    let cell = Cell { array: a.id, index: 2 };
    assert_eq!(conflicts(&run), [Conflict { cycle: Cycle::Read(1), cell, processors: vec![1, 2, 3] }]);
    assert_eq!((run.cost.steps, run.memory.all(a)), (2, vec![1; 4]));
}

#[test]
fn the_model_picks_the_winning_write() {
    let winner = |model, seed| one_step(model, seed, |p, a| p.write(a, 0, 5 - p.id() as i32)).1[0];
    assert_eq!(winner(Model::CrcwPriority, 0), 5);
    assert_eq!(winner(Model::Qrqw, 0), 5);
    let arbitrary: Vec<i32> = (0..40).map(|seed| winner(Model::CrcwArbitrary, seed)).collect();
    assert!([3, 4, 5].iter().all(|value| arbitrary.contains(value)));
    assert!((0..40).all(|seed| arbitrary[seed] == winner(Model::CrcwArbitrary, seed as u64)));
}

#[test]
fn misuse_is_a_fault_and_not_a_panic() {
    let fault = |body| one_step(Model::Crew, 0, body).0.fault;
    assert_eq!(fault(|p, a| (0..16).for_each(|_| _ = p.read(a, 0))), None);
    assert_eq!(fault(|p, a| (0..17).for_each(|_| _ = p.read(a, 0))), Some(Fault::TooManyAccesses));
    assert_eq!(fault(|p, a| (0..17).for_each(|_| p.write(a, 0, 0))), Some(Fault::TooManyAccesses));
    let stray = Some(Fault::NoSuchCell { processor: 2, cell: Cell { array: 0, index: 4 } });
    assert_eq!(fault(|p, a| _ = p.read(a, 2 * p.id())), stray);
    assert_eq!(fault(|p, a| p.write(a, 2 * p.id(), 0)), stray);
}

#[test]
fn a_span_frees_its_arrays() {
    let (run, ()) = run_lane(Model::Erew, 0, |m| {
        let gone = m.span("inner").array("gone", 1, 0);
        m.step("", 1, move |p| _ = p.read(gone, 0));
    });
    assert!(matches!(run.fault, Some(Fault::NoSuchCell { .. })));
}

#[test]
fn time_counts_cycles_and_work_counts_accesses() {
    let (run, ()) = run_lane(Model::Erew, 0, |m| {
        let a = m.array("a", 10, 0);
        m.step("", 3, move |p| match p.id() {
            0 => (0..3).for_each(|k| _ = p.read(a, k)),
            1 => (0..2).for_each(|k| p.write(a, k, 1)),
            _ => {}
        });
        m.step("", 5, |_| {});
    });
    assert_eq!(run.cost, Cost { steps: 2, time: 1 + (3 + 2) + 1, work: 10 + (3 + 2 + 1) + 5, processors: 5 });
}

#[test]
fn a_qrqw_cycle_costs_its_longest_queue() {
    let body: fn(&mut Processor, Array<i32>) = |p, a| {
        p.read(a, 0);
        p.read(a, p.id());
        p.write(a, p.id() / 2, 0);
    };
    assert_eq!(one_step(Model::Qrqw, 0, body).0.cost.time, 3 + 1 + 2);
    assert_eq!(one_step(Model::CrcwPriority, 0, body).0.cost.time, 3);
}

#[test]
fn a_peek_steers_the_program_and_costs_a_broadcast() {
    for model in Model::ALL {
        let run = finish(Run::new(model, 0, |m| {
            Box::pin(async move {
                let a = m.array("a", 9, 0);
                while m.peek(a, 8).await < 2 {
                    m.step("", 9, move |p| {
                        let count = p.read(a, p.id());
                        p.write(a, p.id(), count + 1);
                    });
                }
            })
        }));
        let peeks = if matches!(model, Model::Erew | Model::Qrqw) { 1 + 4 + 4 } else { 3 };
        assert_eq!((run.cost.steps, run.cost.time), (2, 1 + 2 * 2 + peeks), "on {model:?}");
    }
}

#[test]
fn random_bits_depend_on_seed_step_and_processor_alone() {
    let draws = |seed| {
        let (run, a) = run_lane(Model::Erew, seed, |m| {
            let a = m.array("a", 64, 0);
            for half in [0, 32] {
                m.step("", 32, move |p| {
                    assert_eq!(p.random(), p.random());
                    p.write(a, half + p.id(), p.random() as i32);
                });
            }
            a
        });
        run.memory.all(a)
    };
    assert_eq!(draws(1), draws(1));
    let distinct: std::collections::HashSet<i32> = [draws(1), draws(2)].concat().into_iter().collect();
    assert_eq!(distinct.len(), 128);
}

#[test]
fn lanes_share_steps_and_are_checked_against_each_other() {
    let two_lanes = |second_reads: usize| {
        run_lane(Model::Erew, 0, move |m| {
            let a = m.array("a", 2, 0);
            let lane = |index, steps| {
                m.track("lane", Some(index), |m| {
                    (0..steps).for_each(|_| _ = m.step("", 1, move |p| _ = p.read(a, index)))
                })
            };
            m.side_by_side([lane(0, 3), lane(second_reads, 2)]);
        })
        .0
    };
    let apart = two_lanes(1);
    assert_eq!((apart.fault, apart.cost), (None, Cost { steps: 3, time: 4, work: 7, processors: 2 }));
    assert_eq!(apart.outline.spans.iter().map(|span| span.steps.clone()).collect::<Vec<_>>(), [0..3, 0..3, 0..2]);
    assert_eq!(conflicts(&two_lanes(0))[0].processors, [0, 1]);
}

#[test]
fn conflicts_are_found_and_not_invented_after_the_stamps_wrap() {
    let (run, ()) = run_lane(Model::Erew, 0, |m| {
        let a = m.array("a", 2, 0);
        // Reads that ascend would need no stamps.
        (0..70_000).for_each(|_| _ = m.step("", 2, move |p| _ = p.read(a, 1 - p.id())));
        m.step("", 2, move |p| _ = p.read(a, 0));
    });
    assert_eq!((run.cost.steps, conflicts(&run).len()), (70_001, 1));
}

type Moment = (Vec<i32>, Vec<Access>);

/// Records a long run of random contested writes, with the memory and the accesses of every step.
fn recorded() -> (Trace, Vec<Moment>) {
    let mut run = Run::new(Model::CrcwArbitrary, 7, |m| {
        let a = m.array("a", 8, 0);
        for round in 0..3000 {
            let m = m.nth_span("round", round);
            let scratch = m.array("scratch", 400, 1);
            m.step("", 4, move |p| {
                let sum = p.read(a, p.id()) + p.read(scratch, p.id());
                p.write(a, (p.random() % 8) as usize, sum + p.id() as i32);
            });
        }
        Box::pin(async {})
    });
    run.accesses = Some(Vec::new());
    let (mut trace, mut history) = (Trace::new(&run), Vec::new());
    while let Some(op) = run.advance() {
        if matches!(op, Op::Step(_)) {
            history.push((run.memory.arrays.concat(), run.accesses.clone().unwrap()));
        }
        trace.record(&mut run, op);
    }
    (trace, history)
}

#[test]
fn a_trace_seeks_in_both_directions_from_few_checkpoints() {
    let (trace, history) = recorded();
    assert!((32..=192).contains(&trace.checkpoints()), "{} checkpoints", trace.checkpoints());
    for step in (0..60).chain((2940..3000).rev()).chain((0..200).map(|k| k * 1777 % 3000)) {
        assert_eq!((trace.memory_after(step).arrays.concat(), trace.accesses(step)), history[step], "step {step}");
    }
}

#[test]
fn a_trace_finds_the_writes_of_a_cell() {
    let (trace, history) = recorded();
    let cell = Cell { array: 0, index: 5 };
    let wrote = |step: &usize| history[*step].1.iter().any(|access| access.cycle.is_write() && access.cell == cell);
    for at in (0..=3000).step_by(50) {
        assert_eq!(trace.last_write(cell, at), (0..at).rfind(wrote));
        assert_eq!(trace.next_write(cell, at), (at..3000).find(wrote));
    }
}
