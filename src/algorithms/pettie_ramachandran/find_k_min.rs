//! Sections 3.1 and 3.4: Phase 1, which finds forest edges that include every vertex's k-Min tree.

use super::Parameters;
use super::allocation::{Groups, allocate};
use super::boruvka_a::{self, Layer, STEP};
use super::filter::{Paths, filter};
use super::lists::{Life, Lists};
use crate::algorithms::boruvka::packed::{Problem, take_edges};
use crate::algorithms::sampling::{CALL, Call, RETURN, SAMPLE, Size, Task};
use crate::machine::{Array, Lane, Machine, Model, log2_ceil, mix};
use crate::primitives::Links;
use crate::primitives::selection::rank_neighbours;

pub const KEEP: &str = "Keep k";
pub const ALLOCATE: &str = "Allocate";
pub const PACK: &str = "Reallocate";
pub const K_MIN_FILTER: &str = "k-Min filter";

#[derive(Clone, Copy)]
pub struct K(pub usize);

/// The arcs that Phase 1 has taken, outside samples.
#[derive(Clone, Copy)]
pub struct Found(pub Array<bool>);

/// The coins that draw a sample of some lists, and their odds.
#[derive(Clone, Copy)]
pub struct Drawn {
    pub lists: Lists,
    pub one_in: f64,
    pub heads: Array<bool>,
}

/// What a call is given.
#[derive(Clone, Copy)]
struct Job {
    lists: Lists,
    task: Task,
    level: usize,
    groups: Groups,
    /// The arcs that are taken, unless the call is within a sample.
    found: Option<Array<bool>>,
}

/// Flags in `k_min` the edges that Find-k-Min returns, and marks them as forest edges.
pub async fn phase_one(m: &Machine, task: Task, k_min: Array<bool>, parameters: &Parameters) {
    let problem @ Problem { graph, .. } = task.problem;
    let k = parameters.k;
    m.expose(K(k));
    let keep = m.span(KEEP);
    let (seating, groups) = match m.model() {
        Model::Qrqw => {
            let groups = Groups::for_elements(graph.vertices.len);
            (Some(allocate(&keep.span(ALLOCATE), m, graph.vertices, groups.count).await.board), groups)
        }
        _ => (None, Groups::ONE),
    };
    let lists = Lists::new(m, graph, k, seating.map_or(graph.vertices.len, |board| board.len()));
    m.expose(lists);
    keep_lightest(&keep, lists, seating, parameters).await;
    drop(keep);
    let found = m.array("found: whether Phase 1 has taken this arc", graph.arcs, false);
    m.expose(Found(found));
    let expected = Size { edges: task.expected.edges.min(task.expected.vertices * k as f64), ..task.expected };
    let job =
        Job { lists, task: Task { expected, ..task }, level: parameters.levels.len() + 2, groups, found: Some(found) };
    find_k_min(m, m, job, parameters);
    take_edges(&m.span(RETURN), problem, found, k_min);
}

/// Each vertex lists its k lightest arcs to different neighbours. `seating` has the vertex in each seat, if not its own.
async fn keep_lightest(m: &Machine, lists: Lists, seating: Option<Links>, parameters: &Parameters) {
    let Lists { graph, k, vertex, life, first, threshold, next, .. } = lists;
    let lightest = rank_neighbours(m, graph, k + 1, parameters.sorter).await;
    m.step("Each vertex takes its seat, its lightest arc and its threshold.", lists.seats(), move |p| {
        let me = p.id();
        let Some(own) = seating.map_or(Some(me), |board| p.read(board, me)) else { return };
        p.write(vertex, me, own);
        p.write(life, me, Life::Live);
        let Some(start) = p.read(graph.first, own) else { return };
        let arc = p.read(lightest.arc, start);
        p.write(first, me, arc);
        if start + k < graph.arcs.len
            && p.read(lightest.rank, start + k) == Some(k)
            && let Some(arc) = p.read(lightest.arc, start + k)
        {
            let lost = p.read(graph.weight, arc);
            p.write(threshold, me, lost);
        }
    });
    m.step("Each vertex's k lightest arcs link up in order.", graph.arcs, move |p| {
        if p.id() > 0 && p.read(lightest.rank, p.id()).is_some_and(|rank| (1..k).contains(&rank)) {
            let own = p.read(lightest.arc, p.id());
            let lighter = p.read(lightest.arc, p.id() - 1);
            if let Some(lighter) = lighter {
                p.write(next, lighter, own);
            }
        }
    });
}

/// Procedure Find-k-Min. Within a sample it gives its filter forest, which lives as long as `owner`.
fn find_k_min(m: &Lane, owner: &Lane, job: Job, parameters: &Parameters) -> Option<Paths> {
    let Job { lists, task: Task { problem, expected, is_sample }, level, .. } = job;
    let m = m.span(CALL);
    let (factor, one_in) = parameters.levels[level - 3];
    m.expose(Call { name: "Find-k-Min", problem, expected, is_sample });
    m.expose(lists);
    let factor = if level == 3 { factor.max(lists.k as u64 + 1) } else { factor };
    let rounds = 1..=log2_ceil(factor.min(1 << 30) as usize);
    let step = |round| boruvka_a::step(&m.nth_span(STEP, round), &m, if round == 1 { lists } else { lists.merged() });
    let layers: Vec<Layer> = rounds.map(step).collect();
    let job = Job { lists: lists.merged(), ..job };
    let mut above = None;
    if level > 3 {
        let task = job.task.contracted(problem, 1 << layers.len());
        let (packed, old_seat) = pack(&m.span(PACK), &m, job, task.expected.vertices.ceil() as usize);
        let [on_sample, on_rest] = task.halves(one_in).map(|expected| Task { expected, is_sample: false, ..task });
        let job = Job { lists: packed, task: on_rest, level: level - 1, ..job };
        let sample = sample(&m.span(SAMPLE), &m, packed, one_in);
        let on_sample = Job { lists: sample, task: Task { is_sample: true, ..on_sample }, found: None, ..job };
        let forest = find_k_min(&m, &m, on_sample, parameters);
        if let Some(paths) = forest {
            filter(&m.span(K_MIN_FILTER), packed, paths);
        }
        above = find_k_min(&m, &m, job, parameters).map(|paths| (paths, old_seat));
    }
    let m = m.span(RETURN);
    let Some(found) = job.found else {
        return Some(Paths::new(&m, owner, lists, &layers, above));
    };
    for Layer { hook, .. } in layers {
        m.step("Each vertex marks the arc that it took in one step.", hook.domain, move |p| {
            if let Some(arc) = p.read(hook, p.id()) {
                p.write(found, arc, true);
            }
        });
    }
    None
}

/// The at most `live` live vertices move to fewer seats, within their groups. Gives the seat that each came from.
fn pack(m: &Lane, owner: &Lane, Job { lists, groups, .. }: Job, live: usize) -> (Lists, Links) {
    let (old_room, life) = (lists.seats().len / groups.count, lists.life);
    let room = groups.room_for(live).min(old_room);
    let packed = lists.reseated(owner, groups.count * room);
    let old_seat = owner.array_of(lists.seats().kind, "old seat: where this vertex sat before", packed.seats(), None);
    owner.expose(packed);
    let numbers = groups.number(m, lists.seats(), move |p, seat| p.read(life, seat) == Life::Live);
    // One that finds no room, which is all but impossible, drops out as if dead, and leaves more to Phase 2.
    lists.for_live(m, "Each live vertex moves to the seat with its number.", move |p, me| {
        let Some(nth) = Some(p.read(numbers, me) - 1).filter(|&nth| nth < room) else { return };
        let name = p.read(lists.vertex, me);
        let arc = p.read(lists.first, me);
        let limit = p.read(lists.threshold, me);
        let seat = me / old_room * room + nth;
        p.write(packed.vertex, seat, name);
        p.write(packed.life, seat, Life::Live);
        p.write(packed.first, seat, arc);
        p.write(packed.threshold, seat, limit);
        p.write(old_seat, seat, Some(me));
    });
    (packed, old_seat)
}

/// Keeps each listed edge with probability 1 / `one_in`. The sample lives as long as `owner`.
fn sample(m: &Lane, owner: &Lane, lists: Lists, one_in: f64) -> Lists {
    let sample = lists.emptied(owner);
    let arcs = lists.graph.arcs;
    let twin = lists.graph.twin;
    let heads = owner.array("heads: whether this arc's coin has put its edge in the sample", arcs, false);
    let told = m.array("twin's coin: the coin that this arc's twin has flipped for both, if any", arcs, None);
    owner.expose(Drawn { lists, one_in, heads });
    let luck = (u64::MAX as f64 / one_in) as u64;
    lists.walk(
        m,
        ("Each arc flips a coin, and the first of two twins tells the other.", 1),
        |_, _| None,
        move |p, visit, _| {
            let back = p.read(twin, visit.arc);
            let is_drawn = mix(p.random(), visit.arc as u64) <= luck;
            p.write(heads, visit.arc, is_drawn);
            if visit.arc < back {
                p.write(told, back, Some(is_drawn.into()));
            }
            None
        },
    );
    lists.for_live(m, "Each live vertex enters the sample, with its threshold.", move |p, me| {
        let limit = p.read(lists.threshold, me);
        p.write(sample.threshold, me, limit);
        p.write(sample.life, me, Life::Live);
    });
    lists.retain(m, ("The arcs that were drawn link up as the sample's lists.", 2), sample, move |p, visit| {
        let Some(coin) = p.read(told, visit.arc) else { return p.read(heads, visit.arc) };
        p.write(heads, visit.arc, coin == 1);
        coin == 1
    });
    sample
}
