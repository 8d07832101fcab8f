//! Section 3: Phase 1, which finds forest edges that include every vertex's k-Min tree.

use super::Parameters;
use super::boruvka_a::{self, Layer, Life, STEP, Vitals};
use crate::algorithms::boruvka::packed::{Descent, Problem};
use crate::algorithms::sampling::{CALL, RETURN, SampleSolved, Size, Task, sample};
use crate::algorithms::verify::binary_tree::Family;
use crate::algorithms::verify::{Verdict, compare_with_paths};
use crate::machine::{Array, Domain, Kind, Lane, Machine, Processor, log2_ceil};
use crate::primitives::compaction::Compaction;
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::{maximum, run_starts, spread_over_runs};
use crate::primitives::selection::{lightest_arcs, select_lightest};
use crate::primitives::sort::Sorter;
use crate::primitives::subgraph::{simple_arcs, subgraph};
use crate::primitives::{Probe, lists};

pub const KEEP: &str = "Keep k";
pub const K_MIN_FILTER: &str = "k-Min filter";

/// The edges of a graph that the latest discard has kept.
#[derive(Clone, Copy)]
pub struct Kept(pub Array<bool>);

#[derive(Clone, Copy)]
pub struct K(pub usize);

/// Flags in `k_min` the edges that Find-k-Min returns.
pub async fn phase_one(m: &Machine, task: Task, k_min: Array<bool>, parameters: &Parameters) {
    let graph = task.problem.graph;
    let mut descent = Descent::new(Problem { graph, mark: k_min });
    m.expose(K(parameters.k));
    let vitals = keep_lightest(&m.span(KEEP), m, &mut descent, parameters.k, parameters.sorter).await;
    let expected =
        Size { edges: task.expected.edges.min(task.expected.vertices * parameters.k as f64), ..task.expected };
    let task = Task { problem: descent.problem, expected, is_sample: false };
    find_k_min(m, m, task, vitals, parameters.levels.len() + 2, parameters).await;
    descent.pass_back(&m.span(RETURN));
}

/// Keeps an edge if it is among the k lightest, to different neighbours, at either end.
async fn keep_lightest(m: &Machine, owner: &Lane, descent: &mut Descent, k: usize, sorter: Sorter) -> Vitals {
    let graph @ EdgeLists { vertices, arcs, twin, edge, .. } = descent.problem.graph;
    let mut usable = m.array("usable: whether this arc may be chosen, being no loop or known duplicate", arcs, false);
    m.step("Every arc but a loop may be chosen.", arcs, move |p| {
        let leads_out = p.read(graph.from, p.id()) != p.read(graph.to, p.id());
        p.write(usable, p.id(), leads_out);
    });
    let select = async |usable: Array<bool>| {
        let flags = [
            "chosen: whether this arc is among the few lightest that its vertex keeps",
            "crowded: whether this arc's vertex has more usable arcs than it may keep",
        ]
        .map(|name| m.array(name, arcs, false));
        select_lightest(m, graph, k, move |p, arc| p.read(usable, arc), flags).await;
        flags
    };
    let [mut chosen, crowded] = select(usable).await;
    // Only a multigraph pays for a sort of whole lists.
    if repeats_a_neighbour(m, graph, k, sorter, move |p, arc| p.read(chosen, arc) && p.read(crowded, arc)).await {
        usable = simple_arcs(m, graph, sorter);
        [chosen, _] = select(usable).await;
    }
    let kept = m.array("kept: whether either end has chosen to keep this edge", graph.edges, false);
    let lost = m.array("lost: whether this arc was usable, but neither end has kept it", arcs, false);
    m.step("An edge stays if either end has chosen it.", arcs, move |p| {
        let (me, back) = (p.id(), p.read(twin, p.id()));
        let (stays, counts) = (p.read(chosen, me) | p.read(chosen, back), p.read(usable, me));
        p.write(lost, me, counts && !stays);
        if stays && me < back {
            let edge = p.read(edge, me);
            p.write(kept, edge, true);
        }
    });
    let fresh = Vitals {
        threshold: m.array(
            "no threshold: this vertex's threshold before it has lost any edge, which is ∞",
            vertices,
            Weight::INFINITE,
        ),
        life: owner.array("life: whether this vertex is live, or why it died", vertices, Life::Live),
        depth: 0,
    };
    discard(m, owner, descent, fresh, kept, lost).await
}

/// Whether two of a vertex's `chosen` arcs, of which it has at most k, lead to one neighbour.
async fn repeats_a_neighbour(
    m: &Machine,
    graph: EdgeLists,
    k: usize,
    sorter: Sorter,
    chosen: impl Probe<bool>,
) -> bool {
    let arcs = Compaction::new(m, graph.arcs, chosen)
        .collect(m, m, "chosen arc: an arc chosen by a vertex that has more than it may keep")
        .await;
    let places = arcs.named_places();
    let [from, to] = ["from: the vertex that this chosen arc leaves", "to: the vertex that this chosen arc leads to"]
        .map(|name| m.blank_array(graph.vertices.kind, name, places));
    let next = m.array_of(places.kind, "next: the next chosen arc of the same vertex", places, None);
    m.step("The chosen arcs of each vertex form a short list.", places, move |p| {
        let (near, far) = (p.follow(arcs, p.id(), graph.from), p.follow(arcs, p.id(), graph.to));
        let goes_on = p.id() + 1 < places.len && p.follow(arcs, p.id() + 1, graph.from) == near;
        p.write(from, p.id(), near);
        p.write(to, p.id(), far);
        p.write(next, p.id(), goes_on.then_some(p.id() + 1));
    });
    sorter.sort_lists(m, next, k, run_starts(from), move |p, place| p.read(to, place));
    let repeats = move |p: &mut Processor, place| {
        p.read(next, place).is_some_and(|after| p.read(to, place) == p.read(to, after)).into()
    };
    maximum(m, places, repeats).await > 0
}

/// Goes on with the `kept` edges. Each `lost` arc lowers its vertex's threshold.
async fn discard(
    m: &Machine,
    owner: &Lane,
    descent: &mut Descent,
    vitals: Vitals,
    kept: Array<bool>,
    lost: Array<bool>,
) -> Vitals {
    let graph = descent.problem.graph;
    let lowered = Vitals {
        threshold: owner.array(
            "threshold: the lightest weight that this vertex has lost, or ∞",
            graph.vertices,
            Weight::INFINITE,
        ),
        ..vitals
    };
    lists::copy(m, vitals.threshold, lowered.threshold);
    owner.expose(lowered);
    m.expose(Kept(kept));
    lightest_arcs(
        m,
        graph,
        move |p, arc| p.read(lost, arc),
        move |p, v, _, weight| {
            let least = p.read(vitals.threshold, v).min(weight);
            p.write(lowered.threshold, v, least);
        },
    );
    descent.enter(owner, subgraph(m, owner, graph, move |p, edge| p.read(kept, edge)).await);
    lowered
}

/// Procedure Find-k-Min at level i. Gives the layers of its filter forest, which live as long as `owner`.
async fn find_k_min(
    m: &Machine,
    owner: &Lane,
    task: Task,
    mut vitals: Vitals,
    i: usize,
    parameters: &Parameters,
) -> Vec<Layer> {
    let (factor, one_in) = parameters.levels[i - 3];
    // Even with no edge the vertices have to die, so that the filter forest gets their thresholds.
    let m = task.open(m, CALL, "Find-k-Min").unwrap_or_else(|| m.span(CALL));
    m.expose(vitals);
    let (mut descent, mut layers, mut all_are_dead) = (Descent::new(task.problem), Vec::new(), false);
    let factor = if i == 3 { factor.max(parameters.k as u64 + 1) } else { factor };
    for round in 1..=log2_ceil(factor.min(1 << 30) as usize) {
        let layer;
        all_are_dead = descent.problem.graph.arcs.len == 0;
        (vitals, layer) =
            boruvka_a::step(&m.nth_span(STEP, round), [&m, owner], &mut descent, vitals, parameters.k).await;
        layers.push(layer);
        if all_are_dead {
            break;
        }
    }
    if i > 3 && !all_are_dead {
        let (graph, [of_sample, of_rest]) =
            (descent.problem.graph, task.contracted(descent.problem, factor).halves(one_in));
        let drawn = sample(&m, &m, graph, one_in).await.lists;
        let problem = Problem {
            graph: drawn,
            mark: m.array("found: whether this sampled edge is known to be in the sample's forest", drawn.edges, false),
        };
        let (on_sample, deeper) =
            (Task { problem, expected: of_sample, is_sample: true }, Vitals { depth: vitals.depth + 1, ..vitals });
        let forest = Box::pin(find_k_min(&m, &m, on_sample, deeper, i - 1, parameters)).await;
        m.expose(SampleSolved);
        vitals = filter(&m.span(K_MIN_FILTER), &m, &mut descent, vitals, &forest, parameters.microtree).await;
        let on_rest = Task { problem: descent.problem, expected: of_rest, is_sample: false };
        layers.extend(Box::pin(find_k_min(&m, owner, on_rest, vitals, i - 1, parameters)).await);
    }
    descent.pass_back(&m.span(RETURN));
    layers
}

/// The filter forest as one tree: the roots hang from a new node by −∞, so a path between two trees is both root paths.
fn family_of(m: &Lane, graph: EdgeLists, layers: &[Layer]) -> Family {
    let roots = layers.last().map_or(graph.vertices.len, |layer| layer.parents);
    let rows = layers.iter().map(|layer| layer.members.len()).sum::<usize>() + roots;
    let family = Family::new(m, Domain { len: rows + 1, kind: Kind::Like(graph.first.id) }, rows, rows);
    let mut start = 0;
    for &layer in layers {
        let (first, above) = (start, start + layer.members.len());
        m.step("One more level of the filter forest goes into the table of children.", layer.parent.domain, move |p| {
            let (child, parent, label) =
                (p.read(layer.members, p.id()), p.read(layer.parent, p.id()), p.read(layer.label, p.id()));
            p.write(family.child, first + p.id(), first + child);
            p.write(family.parent, first + p.id(), above + parent);
            p.write(family.weight, first + p.id(), label);
        });
        start = above;
    }
    m.step("The roots hang from one new node.", roots, move |p| {
        p.write(family.child, start + p.id(), start + p.id());
        p.write(family.parent, start + p.id(), family.root);
    });
    family
}

/// For each of the graph's arcs, the root of its vertex's filter tree.
fn trees_of(m: &Lane, graph: EdgeLists, layers: &[Layer]) -> Array<usize> {
    let mut above: Option<Array<usize>> = None;
    for &layer in layers.iter().rev() {
        let by_row =
            m.array("tree: the number of the filter tree that the vertex listed here is in", layer.parent.domain, 0);
        let by_vertex =
            m.array("vertex's tree: the number of the filter tree that this vertex is in", layer.members.len(), 0);
        let known = above;
        spread_over_runs(m, layer.parent, by_row, move |p, parent| known.map_or(parent, |tree| p.read(tree, parent)));
        m.step("Each node takes its parent's tree.", layer.parent.domain, move |p| {
            let (v, tree) = (p.read(layer.members, p.id()), p.read(by_row, p.id()));
            p.write(by_vertex, v, tree);
        });
        above = Some(by_vertex);
    }
    let by_arc = m.array("arc's tree: the number of the filter tree that this arc's vertex is in", graph.arcs, 0);
    spread_over_runs(m, graph.from, by_arc, move |p, v| above.map_or(v, |tree| p.read(tree, v)));
    by_arc
}

/// Section 3.3. Only a discard between two filter trees lowers thresholds: within one, the cycle property rules it out.
async fn filter(
    m: &Machine,
    owner: &Lane,
    descent: &mut Descent,
    vitals: Vitals,
    layers: &[Layer],
    microtree: usize,
) -> Vitals {
    let graph = descent.problem.graph;
    let verdict = Verdict::new(m, graph);
    compare_with_paths(m, graph, family_of(m, graph, layers), |_, _| true, microtree, verdict).await;
    let tree = trees_of(m, graph, layers);
    let kept = m.array("kept: whether this edge passes the filter", graph.edges, false);
    let lost = m.array("lost: whether this arc is discarded, and joins two different filter trees", graph.arcs, false);
    m.step("An edge that is heavier than its way through the filter forest is discarded.", graph.arcs, move |p| {
        let (me, back) = (p.id(), p.read(graph.twin, p.id()));
        if me < back {
            let (edge, is_between) = (p.read(graph.edge, me), p.read(tree, me) != p.read(tree, back));
            let stays = p.read(graph.weight, me) <= p.read(verdict.heaviest, edge);
            p.write(kept, edge, stays);
            [me, back].into_iter().for_each(|arc| p.write(lost, arc, is_between && !stays));
        }
    });
    discard(m, owner, descent, vitals, kept, lost).await
}
