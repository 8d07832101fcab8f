use proptest::collection::vec;
use proptest::prelude::*;

use super::cole::stage::{MERGE, MESSAGE_KEYS_IN_GAP, Pipeline, RANK, STAGE, UNION_KEYS_IN_GAP};
use super::cole::tree::{Tree, block_size, stages};
use super::*;
use crate::machine::{Model, Op, Run, mix};
use crate::primitives::lists::copy;
use crate::primitives::probe::itself;
use crate::primitives::tests::{any_lists, in_lanes, links, load, longest, scrambled, unlisted};
use crate::testing::{check_all, run_lane};

const SORTERS: [Sorter; 2] = [Sorter::Network, Sorter::Cole];

#[test]
fn the_network_sorts_every_length() {
    // By the 0–1 principle, this proves the network for these lengths.
    for len in 0..=11_usize {
        for bits in 0..1_usize << len {
            let items: Vec<usize> = (0..len).collect();
            let (run, items) = in_lanes(
                |m| load(m, &items),
                |m, items| Sorter::Network.sort(m, items, unlisted(move |_, i| bits >> i & 1)),
            );
            assert!(run.memory.all(items).is_sorted_by_key(|i| bits >> i & 1));
        }
    }
}

#[test]
fn arrays_sort_by_keys_of_up_to_three_cells_with_ties() {
    fn check<K: Key + std::fmt::Debug>(keys: &[usize], spell: fn(usize) -> K) {
        for sorter in SORTERS {
            let all: Vec<usize> = (0..keys.len()).collect();
            let (run, (items, _)) = in_lanes(
                |m| (load(m, &all), load(m, keys)),
                |m, (items, keys)| sorter.sort(m, items, unlisted(move |p, i| spell(p.read(keys, i)))),
            );
            let mut items = run.memory.all(items);
            assert!(items.is_sorted_by_key(|&i| spell(keys[i])), "{sorter:?}");
            items.sort();
            assert_eq!(items, all);
        }
    }
    check_all(40, vec(prop_oneof![9 => 0..50_usize, 1 => Just(LAST)], 0..150), |keys| {
        check(&keys, |key| key);
        check(&keys, |key| (key % 3 == 0, key));
        check(&keys, |key| ((key.checked_sub(20), key % 2), key));
    });
}

/// Random, in order, reversed, bit-reversed, and in clumps that interleave at some scale.
fn hard_keys() -> impl Strategy<Value = Vec<usize>> {
    (3..=10_u32, 0..6, any::<u64>()).prop_map(|(log, shape, seed)| {
        let clump = (seed % u64::from(log)) as u32;
        let random = |i: usize| mix(seed, i as u64) as usize % 100_000;
        let key = |i: usize| match shape {
            0 => random(i),
            1 => i,
            2 => (1 << log) - i,
            3 => i.reverse_bits() >> (usize::BITS - log),
            4 => random(i >> clump),
            _ => random(i >> clump) + random(i) % (1 << (seed >> 8 & 15)),
        };
        (0..1 << log).map(key).collect()
    })
}

#[test]
fn no_gap_holds_more_keys_than_the_cover_lemma_allows() {
    let most = std::cell::Cell::new([0; 3]);
    check_all(120, hard_keys(), |keys| {
        let mut run = Run::new(Model::Erew, 0, |m| {
            let (items, keys) = (load(&m, &Vec::from_iter(0..keys.len())), load(&m, &keys));
            Sorter::Cole.sort(&m, items, keys);
            Box::pin(async {})
        });
        while let Some(op) = run.advance() {
            let Op::Step(step) = op else { continue };
            let view = run.view(step.parts[0].span);
            let (Some(Pipeline { walkers, .. }), [RANK | MERGE]) = (view.find(), [view.title()]) else { continue };
            let [left, a, a_end] = [walkers.left, walkers.a, walkers.a_end].map(|array| view.all(array));
            for walker in (0..left.len()).filter(|&walker| left[walker] > 0) {
                let (first, mut seen) = (a_end[walker] - a[walker], most.get());
                let second = left[walker] - first;
                let counts = if view.title() == RANK { [first, second, 0] } else { [0, 0, first.max(second)] };
                (0..3).for_each(|nth| seen[nth] = seen[nth].max(counts[nth]));
                most.set(seen);
                assert!(counts[0] <= UNION_KEYS_IN_GAP, "stage {:?}", view.number_of(STAGE));
                assert!(counts[1].max(counts[2]) <= MESSAGE_KEYS_IN_GAP, "stage {:?}", view.number_of(STAGE));
            }
        }
        assert_eq!(run.fault, None);
    });
    // The inputs are hard enough to come near the bounds.
    assert!(matches!(most.get(), [(10..), 2, 2]), "{:?}", most.get());
}

#[test]
fn the_live_nodes_fit_in_the_block_and_hold_a_linear_number_of_keys() {
    for height in 1..=24 {
        for stage in 1..=stages(height) {
            let tree = Tree { height, stage, base: 0 };
            assert!(tree.locate(block_size(height)).is_none(), "{tree:?}");
            let keys: usize = tree.live_levels().map(|level| tree.union_len(level) << (height - level)).sum();
            assert!((1 << height..2 << height).contains(&keys), "{tree:?}");
        }
    }
}

/// The elements from `loose` on are in lists that nobody asks to have sorted.
fn sort_in_lanes(sorter: Sorter, lists: &[Vec<usize>], loose: usize) -> (Run, Links, Array<Option<usize>>) {
    let next = links(lists, false);
    let mut heads = vec![false; next.len()];
    lists[..loose].iter().for_each(|list| heads[list[0]] = true);
    let (run, (next, _, place)) = in_lanes(
        |m| (load(m, &next), load(m, &heads), load(m, &next)),
        |m, (next, heads, place)| {
            copy(m, sorter.sort_lists(m, next, longest(&lists[..loose]), heads, unlisted(|_, e| scrambled(e))), place);
        },
    );
    (run, next, place)
}

fn check_lists(sorter: Sorter, lists: &[Vec<usize>], loose: usize) {
    let ((run, next, place), mut lists) = (sort_in_lanes(sorter, lists, loose), lists.to_vec());
    lists[..loose].iter_mut().for_each(|list| list.sort_by_key(|&e| (scrambled(e), e)));
    assert_eq!(run.memory.all(next), links(&lists, false));
    let place = run.memory.all(place);
    for (nth, list) in lists.iter().enumerate() {
        assert!(list.iter().enumerate().all(|(at, &e)| place[e] == (nth < loose).then_some(at)));
    }
}

fn equal_lists(count: usize, len: usize) -> Vec<Vec<usize>> {
    (0..count).map(|k| (0..len).map(|at| at * count + k).collect()).collect()
}

#[test]
fn short_lists_sort_in_place_and_the_others_stay() {
    check_all(120, (any_lists(), 0..2_usize), |(lists, loose)| {
        SORTERS.into_iter().for_each(|sorter| check_lists(sorter, &lists, lists.len().saturating_sub(loose)));
    });
    // So many that Cole's sort spaces their blocks out.
    check_lists(Sorter::Cole, &equal_lists(400, 3), 399);
}

#[test]
fn short_lists_sort_in_steps_that_stop_growing_with_their_number() {
    let steps = |sorter, count| sort_in_lanes(sorter, &equal_lists(count, 4), count).0.cost.steps;
    assert_eq!(steps(Sorter::Network, 2), steps(Sorter::Network, 400));
    assert_eq!(steps(Sorter::Cole, 300), steps(Sorter::Cole, 2000));
    assert!(steps(Sorter::Cole, 300) < steps(Sorter::Cole, 100));
}

#[test]
fn no_cell_of_a_block_is_read_before_it_is_written() {
    let next = links(&[equal_lists(2, 70).concat(), vec![140]], false);
    let mut run = Run::new(Model::Erew, 0, |m| {
        Sorter::Cole.sort_lists(&m, load(&m, &next), 140, unlisted(|_, e| e % 140 == 0), unlisted(|_, e| scrambled(e)));
        Box::pin(async {})
    });
    run.accesses = Some(Vec::new());
    let (mut written, mut reads) = (std::collections::HashSet::new(), 0);
    while let Some(op) = run.advance() {
        let accesses = run.accesses.iter().flatten().filter(|_| matches!(op, Op::Step(_)));
        let (writes, others): (Vec<_>, Vec<_>) =
            accesses.partition::<Vec<&crate::machine::Access>, _>(|it| it.cycle.is_write());
        for access in others {
            let array = run.outline.arrays[access.cell.array];
            let is_in_block = array.domain.len > next.len() && !["height", "left"].contains(&array.name);
            assert!(!is_in_block || written.contains(&access.cell), "{}", array.name);
            reads += usize::from(is_in_block);
        }
        written.extend(writes.iter().map(|access| access.cell));
    }
    assert!(run.fault.is_none() && reads > 10_000);
}

#[test]
fn the_cost_for_lists_holds_whether_their_blocks_are_packed_or_spaced() {
    for (sorter, (count, len)) in SORTERS.into_iter().flat_map(|it| [(3, 1), (7, 37), (300, 4)].map(|size| (it, size)))
    {
        let next = links(&equal_lists(count, len), false);
        let (run, _) = run_lane(Model::Erew, 0, |m| {
            sorter.sort_lists(
                m,
                load(m, &next),
                len,
                unlisted(move |_, e| e < count),
                unlisted(|_, e| (e % 2, scrambled(e))),
            )
        });
        let formula =
            sorter.sort_lists_cost(next.len().into(), Size::from(len).log(), 0, KeyShape { cells: 2, reads: 0 });
        assert_eq!(formula.steps, run.cost.steps as u64);
        assert!(formula.time() >= run.cost.time.into());
    }
}

#[test]
fn coles_steps_grow_as_log_n_and_the_networks_as_its_square() {
    let steps = |sorter: Sorter, log: u32| {
        let plan = Run::new(Model::Erew, 0, |m| {
            sorter.sorted(&m, (1 << log).into(), itself());
            Box::pin(async {})
        });
        plan.planned_steps() as f64
    };
    assert!(steps(Sorter::Cole, 16) <= 2.0 * steps(Sorter::Cole, 8));
    assert!(steps(Sorter::Network, 16) > 3.5 * steps(Sorter::Network, 8));
}
