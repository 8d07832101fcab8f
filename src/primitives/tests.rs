//! Every primitive runs on EREW, inside a lane, beside a second copy of itself.

use proptest::collection::vec;
use proptest::prelude::*;

use super::compaction::Compaction;
use super::lists::copy;
use super::probe::{action, probe};
use super::*;
use super::{ElementFn, combine};
use crate::algorithms::loader::{load_edge_lists, load_hooks};
use crate::machine::{Kind, Lane, Machine, Model, Run, Word};
use crate::testing::{any_forest, any_graph, check_all, run_lane, run_program};

/// `prepare` loads an input, and `program` works on it and leaves its output there.
pub fn in_lanes<I: Copy>(prepare: impl Fn(&Machine) -> I, program: impl Fn(&Lane, I)) -> (Run, I) {
    let (run, input) = run_lane(Model::Erew, 0, |m| {
        let inputs = [prepare(m), prepare(m)];
        m.side_by_side(inputs.map(|input| m.track("lane", None, |m| program(m, input))));
        inputs[1]
    });
    assert_eq!(run.fault, None);
    (run, input)
}

pub fn load<T: Word>(m: &Machine, values: &[T]) -> Array<T> {
    m.load(T::KIND, "input", Kind::Count, values)
}

/// Lists that share out the elements 0..n in a random order.
pub fn any_lists() -> impl Strategy<Value = Vec<Vec<usize>>> {
    (0..60_usize)
        .prop_flat_map(|n| (Just((0..n).collect::<Vec<_>>()).prop_shuffle(), 1..40_usize))
        .prop_map(|(order, cut)| order.chunk_by(|a, _| a % cut != cut - 1).map(<[usize]>::to_vec).collect())
}

pub fn links(lists: &[Vec<usize>], rings: bool) -> Vec<Option<usize>> {
    let mut next = vec![None; lists.concat().len()];
    for list in lists {
        list.windows(2).for_each(|pair| next[pair[0]] = Some(pair[1]));
        next[list[list.len() - 1]] = rings.then_some(list[0]);
    }
    next
}

pub fn longest(lists: &[Vec<usize>]) -> usize {
    lists.iter().map(Vec::len).max().unwrap_or(0)
}

/// A probe for a test that looks at no listing.
pub fn unlisted<T>(body: impl ElementFn<T>) -> impl Probe<T> {
    probe(body, |_| String::new())
}

/// Affine maps modulo 251 compose associatively, but do not commute.
fn compose(f: usize, g: usize) -> usize {
    (f / 251 * (g / 251) % 251) * 251 + (f % 251 * (g / 251) + g % 251) % 251
}

pub fn scrambled(element: usize) -> usize {
    element * 37 % 61
}

#[test]
fn broadcast_fills_the_array() {
    for len in 0..70 {
        let (run, cells) = in_lanes(|m| load(m, &(5..5 + len).collect::<Vec<i32>>()), broadcast::broadcast);
        assert_eq!(run.memory.all(cells), vec![5; len as usize]);
    }
}

#[test]
fn prefix_sums_keep_the_order_of_their_operands() {
    check_all(200, vec((251..251 * 251_usize, prop::bool::weighted(0.2)), 0..70), |cells| {
        let (values, starts): (Vec<usize>, Vec<bool>) = cells.into_iter().unzip();
        let (run, (plain, segmented, _)) = in_lanes(
            |m| (load(m, &values), load(m, &values), load(m, &starts)),
            |m, (plain, segmented, starts)| {
                prefix_sums::prefix_sums(m, plain, combine::operation("", compose));
                prefix_sums::segmented_prefix_sums(m, segmented, starts, combine::operation("", compose));
            },
        );
        for i in 0..values.len() {
            let from = |start: usize| values[start..=i].iter().copied().reduce(compose).unwrap();
            assert_eq!(run.memory.all(plain)[i], from(0));
            assert_eq!(run.memory.all(segmented)[i], from((0..=i).rfind(|&k| starts[k]).unwrap_or(0)));
        }
    });
}

#[test]
fn compaction_packs_in_order() {
    check_all(100, vec(any::<bool>(), 0..70), |flags| {
        let kept: Vec<usize> = (0..flags.len()).filter(|&i| flags[i]).collect();
        let (run, (_, out)) = in_lanes(
            |m| (load(m, &flags), load(m, &vec![0_usize; kept.len()])),
            |m, (flags, out)| {
                let chosen = Compaction::new(m, flags.domain, flags);
                copy(m, chosen.pack(m, "packed", out.len()), out);
            },
        );
        assert_eq!(run.memory.all(out), kept);
    });
}

#[test]
fn array_primitives_do_linear_work_in_logarithmic_time() {
    let programs: [fn(&Lane, Array<usize>); 4] = [
        |m, a| broadcast::broadcast(m, a),
        |m, a| prefix_sums::prefix_sums(m, a, combine::sum()),
        |m, a| prefix_sums::segmented_prefix_sums(m, a, unlisted(|_, i| i == 3), combine::sum()),
        |m, a| _ = Compaction::new(m, a.domain, unlisted(|_, i| i % 2 == 0)).pack(m, "packed", a.len()),
    ];
    for program in programs {
        let [small, large] = [1 << 7, 1 << 14].map(|n| in_lanes(|m| load(m, &vec![1; n]), program).0.cost);
        assert!(large.work as f64 <= 1.1 * 128.0 * small.work as f64, "{small:?} {large:?}");
        assert!(large.time as f64 <= 2.3 * small.time as f64, "{small:?} {large:?}");
    }
}

#[test]
fn list_ranking_gives_the_distance_to_the_end() {
    check_all(100, any_lists(), |lists| {
        let next = links(&lists, false);
        let (run, (_, rank)) = in_lanes(
            |m| (load(m, &next), load(m, &vec![9_usize; next.len()])),
            |m, (next, rank)| list_ranking::rank_lists(m, next, rank, longest(&lists)),
        );
        let rank = run.memory.all(rank);
        assert!(lists.iter().all(|list| list.iter().rev().enumerate().all(|(distance, &e)| rank[e] == distance)));
    });
}

#[test]
fn minimum_spread_and_skip_work_on_lists_and_rings() {
    check_all(200, (any_lists(), any::<bool>(), 1..9_usize), |(lists, rings, sparsity)| {
        let next = links(&lists, rings);
        let kept = move |e: usize| scrambled(e).is_multiple_of(sparsity);
        let seeds: Vec<Option<usize>> = (0..next.len()).map(|e| kept(e).then_some(e)).collect();
        let (run, (relinked, least, seeds)) = in_lanes(
            |m| (load(m, &next), load(m, &vec![0_usize; next.len()]), load(m, &seeds)),
            |m, (next, least, seeds)| {
                lists::list_minimum(m, next, longest(&lists), unlisted(|_, e| scrambled(e)), least);
                lists::spread(m, next, longest(&lists), seeds);
                lists::skip(m, next, longest(&lists), unlisted(move |_, e| kept(e)));
            },
        );
        for list in &lists {
            for (at, &e) in list.iter().enumerate() {
                let onward = list[at..].iter().chain(if rings { &list[..=at] } else { &[] }).copied();
                assert_eq!(Some(run.memory.all(least)[e]), onward.clone().map(scrambled).min());
                assert_eq!(run.memory.all(seeds)[e], onward.clone().find(|&e| kept(e)));
                assert_eq!(run.memory.all(relinked)[e], onward.skip(1).find(|&other| kept(other) && kept(e)));
            }
        }
    });
}

#[test]
fn plugging_makes_one_ring_of_each_tree_in_one_step() {
    check_all(150, any_graph(24), |graph| {
        let (run, (lists, _)) = in_lanes(
            |m| (load_edge_lists(m, &graph), load_hooks(m, &graph)),
            |m, (lists, hook)| edge_plugging::plug(m, lists, hook, ()),
        );
        assert!(run.cost.steps <= 1);
        let (next, arcs, label) =
            (run.memory.all(lists.next), graph.arcs(), crate::testing::labels(&graph, 0..graph.m()));
        let mut seen = 0;
        for (root, first) in run.memory.all(lists.first).into_iter().enumerate() {
            let ring = std::iter::successors(first, |&arc| next[arc].filter(|&arc| Some(arc) != first));
            let ring: Vec<usize> = ring.take(arcs.len() + 1).collect();
            assert!(ring.iter().all(|&arc| label[arcs[arc].from] == label[root]));
            assert!(first.is_none() || ring.len() == arcs.iter().filter(|arc| label[arc.from] == label[root]).count());
            seen += ring.len();
        }
        assert_eq!(seen, arcs.len());
    });
}

#[test]
fn the_euler_tour_finds_parents_and_sizes() {
    check_all(150, any_forest(40), |(forest, parents)| {
        let roots: Vec<bool> = parents.iter().map(Option::is_none).collect();
        let (run, (_, _, parent, size)) = in_lanes(
            |m| {
                (
                    load_edge_lists(m, &forest),
                    load(m, &roots),
                    load(m, &vec![None; roots.len()]),
                    load(m, &vec![0_usize; roots.len()]),
                )
            },
            |m, (lists, roots, parent, size)| {
                let rooted = euler_tour::euler_tour(m, lists, roots);
                copy(m, rooted.parent, parent);
                copy(m, rooted.size, size);
            },
        );
        let mut sizes = vec![0; parents.len()];
        (0..parents.len()).flat_map(|v| std::iter::successors(Some(v), |&v| parents[v])).for_each(|v| sizes[v] += 1);
        assert_eq!((run.memory.all(parent), run.memory.all(size)), (parents, sizes));
    });
}

fn scan(lists: &[Vec<usize>], rings: bool) -> (Run, Vec<usize>, Vec<bool>) {
    let next = links(lists, rings);
    let values: Vec<usize> = (0..next.len()).map(|e| 251 + scrambled(e) * 251 + e % 251).collect();
    let (run, (value, opens)) = run_program(move |m| {
        Box::pin(async move {
            let (next, value, opens) = (load(m, &next), load(m, &values), load(m, &vec![false; values.len()]));
            anderson_miller::scan_lists(m, next, value, rings.then_some(opens), combine::operation("", compose)).await;
            (value, opens)
        })
    });
    let (value, opens) = (run.memory.all(value), run.memory.all(opens));
    (run, value, opens)
}

#[test]
fn anderson_miller_scans_lists_and_opens_rings() {
    // Interleaved queues make long chains of neighbouring fronts, which is what the rulers are for.
    let chained = (1..300_usize, any::<bool>()).prop_map(|(n, backwards)| {
        let mut list: Vec<usize> = (0..n).collect();
        list.sort_by_key(|&e| (e % crate::machine::log2_ceil(n).max(2), if backwards { n - e } else { e }));
        vec![list]
    });
    check_all(500, (prop_oneof![any_lists(), chained], any::<bool>()), |(lists, rings)| {
        let (_, value, opens) = scan(&lists, rings);
        for mut list in lists {
            assert_eq!(list.iter().filter(|&&e| opens[e]).count(), usize::from(rings));
            let head = list.iter().position(|&e| opens[e]).unwrap_or(0);
            list.rotate_left(head);
            for at in 0..list.len() {
                assert_eq!(
                    Some(value[list[at]]),
                    list[at..].iter().map(|&e| 251 + scrambled(e) * 251 + e % 251).reduce(compose)
                );
            }
        }
    });
}

#[test]
fn anderson_miller_does_linear_work_in_logarithmic_time() {
    let orders: [fn(usize, usize) -> u64; 3] =
        [|e, _| crate::machine::mix(1, e as u64), |e, _| e as u64, |e, log| (e % log * 100_000 + e) as u64];
    for order in orders {
        let [small, large] = [8, 15].map(|log| {
            let mut list: Vec<usize> = (0..1 << log).collect();
            list.sort_by_key(|&e| order(e, log));
            scan(&[list], false).0.cost
        });
        assert!(large.work as f64 <= 1.15 * 128.0 * small.work as f64, "{small:?} {large:?}");
        assert!(large.time as f64 <= 2.5 * small.time as f64, "{small:?} {large:?}");
    }
}

#[test]
fn look_up_serves_crowded_rows_without_a_conflict() {
    check_all(200, (vec((0..5_usize, prop::option::of(0..100_usize)), 0..50), 1..7_usize), |(mut queries, width)| {
        queries.sort_by_key(|query| query.0);
        let (rows, columns): (Vec<usize>, Vec<_>) =
            queries.iter().map(|&(row, column)| (row, column.map(|it| it % width))).unzip();
        let table: Vec<usize> = (0..5 * width).collect();
        let (run, (.., answer)) = in_lanes(
            |m| (load(m, &table), load(m, &rows), load(m, &columns), load(m, &vec![None; rows.len()])),
            |m, (table, row, column, answer)| {
                look_up::look_up(
                    m,
                    (
                        action(move |p, row, column: usize| p.read(table, row * width + column), |_, _| String::new()),
                        width,
                    ),
                    row,
                    column,
                    answer.cast::<usize>(),
                );
            },
        );
        let expected: Vec<_> = rows.iter().zip(columns).map(|(row, column)| Some(row * width + column?)).collect();
        assert_eq!(run.memory.all(answer), expected);
    });
}
