//! Section 3.2: Borůvka steps in which a vertex dies as soon as its k-Min tree is known.

use crate::algorithms::boruvka::packed::{Descent, Joined, Problem, take_edges};
use crate::machine::{Array, Lane, Machine, word_enum};
use crate::primitives::anderson_miller::scan_lists;
use crate::primitives::contraction::{Contracted, contract_edges, plugged_rings};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::reduce_runs;
use crate::primitives::selection::lightest_arcs;
use crate::primitives::{Links, lists};

pub const STEP: &str = "Borůvka-A";
pub const CHOOSE: &str = "Choose";
pub const DEPTH: &str = "Depth";
pub const CONTRACT: &str = "Contract";

word_enum! {
    Life {
        Live = "live",
        /// Its lightest edge was not below its threshold.
        AtThreshold = "threshold",
        DeadRoot = "dead root",
        TooDeep = "too deep",
    }
}

/// The state of a graph's vertices. Its arrays are not changed once they are filled.
#[derive(Clone, Copy)]
pub struct Vitals {
    /// The lightest weight that the vertex has lost.
    pub threshold: Array<Weight>,
    pub life: Array<Life>,
    /// How many samples deep the graph is.
    pub depth: usize,
}

/// One step's choices, on the graph that it began with.
#[derive(Clone, Copy)]
pub struct Choices {
    pub graph: EdgeLists,
    pub before: Vitals,
    pub life: Array<Life>,
    pub hook: Links,
    pub taken: Array<bool>,
}

/// One level of the filter forest (section 3.3): each vertex hangs from the one that it became.
#[derive(Clone, Copy)]
pub struct Layer {
    pub members: Array<usize>,
    /// By place in `members`.
    pub parent: Array<usize>,
    pub label: Array<Weight>,
    pub parents: usize,
    pub depth: usize,
}

/// One modified Borůvka step. The new graph lives as long as `owner`, and the layer as long as `keeper`.
pub async fn step(
    m: &Machine,
    [owner, keeper]: [&Lane; 2],
    descent: &mut Descent,
    before: Vitals,
    k: usize,
) -> (Vitals, Layer) {
    let problem @ Problem { graph, .. } = descent.problem;
    let it = Choices {
        graph,
        before,
        life: m.array(
            "life: whether this vertex is still live in this step, or why it died",
            graph.vertices,
            Life::Live,
        ),
        hook: m.array_of(
            graph.arcs.kind,
            "hook: the arc along which this vertex hooks to its parent",
            graph.vertices,
            None,
        ),
        taken: owner.array("taken: whether either end has chosen this edge in this step", graph.edges, false),
    };
    m.expose(it);
    let label = m.array(
        "label: the weight that this vertex chose, or the threshold that it died at",
        graph.vertices,
        Weight::LEAST,
    );
    let joined = owner.array("joined: whether this edge is contracted in this step", graph.edges, false);
    it.choose(&m.span(CHOOSE), problem, label);
    it.die_with_the_root_or_of_depth(&m.span(DEPTH), k).await;

    let m = m.span(CONTRACT);
    m.step("Each vertex that is still live is to be contracted into its parent.", graph.vertices, move |p| {
        if let Some(arc) = p.read(it.hook, p.id()).filter(|_| p.read(it.life, p.id()) == Life::Live) {
            let edge = p.read(graph.edge, arc);
            p.write(joined, edge, true);
        }
    });
    let Contracted { graph: smaller, new_vertex, members } =
        contract_edges(&m, keeper, graph, move |p, edge| p.read(joined, edge)).await;
    let (vertices, rows) = (smaller.lists.vertices, members.named_places());
    let after = Vitals {
        threshold: owner.array(
            "threshold: the lightest weight that this vertex has lost, or ∞",
            vertices,
            Weight::INFINITE,
        ),
        life: owner.array("life: whether this vertex is live, or why it died", vertices, Life::Live),
        ..before
    };
    let parent =
        keeper.blank_array(vertices.kind, "filter parent: the new vertex that this old one has become part of", rows);
    let labels = keeper.array(
        "filter label: the weight that this vertex chose, or the threshold that it died at",
        rows,
        Weight::LEAST,
    );
    let layer = Layer { members, parent, label: labels, parents: vertices.len, depth: before.depth };
    let inherited = (
        m.array(
            "least threshold: the least threshold so far among the vertices that merge into one",
            rows,
            Weight::INFINITE,
        ),
        m.array("members' life: whether this vertex of a merging group is live, or why it died", rows, Life::Live),
    );
    m.step("Each vertex hangs in the filter forest, by the weight that it chose or died at.", rows, move |p| {
        let v = p.read(members, p.id());
        let (new, label, threshold, life) =
            (p.read(new_vertex, v), p.read(label, v), p.read(before.threshold, v), p.read(it.life, v));
        p.write(parent, p.id(), new);
        p.write(labels, p.id(), label);
        p.write(inherited.0, p.id(), threshold);
        p.write(inherited.1, p.id(), life);
    });
    descent.enter(owner, smaller);
    owner.expose(Joined(joined));
    owner.expose(after);
    keeper.expose(layer);
    reduce_runs(
        &m,
        parent,
        inherited,
        |a, b| (a.0.min(b.0), b.1),
        move |p, new, (threshold, life)| {
            p.write(after.threshold, new, threshold);
            p.write(after.life, new, life);
        },
    );
    (after, layer)
}

impl Choices {
    /// Line 1. An edge that is taken is in the forest even if its taker dies.
    fn choose(self, m: &Lane, problem: Problem, label: Array<Weight>) {
        let Self { graph, before, life, hook, .. } = self;
        let lightest = m.array_like(hook, "lightest: the lightest arc that leaves this vertex", None);
        let chosen = m.array("chosen: whether this arc's vertex has chosen to hook along it", graph.arcs, false);
        lists::copy(m, before.life, life);
        lightest_arcs(m, graph, |_, _| true, move |p, v, arc, _| p.write(lightest, v, Some(arc)));
        m.step(
            "Each live vertex takes its lightest edge, or dies if that is not below its threshold.",
            graph.vertices,
            move |p| {
                let me = p.id();
                if p.read(life, me) != Life::Live {
                    return;
                }
                let (threshold, arc) = (p.read(before.threshold, me), p.read(lightest, me));
                let weight = arc.map_or(Weight::INFINITE, |arc| p.read(graph.weight, arc));
                p.write(label, me, weight.min(threshold));
                match arc.filter(|_| weight < threshold) {
                    Some(arc) => {
                        p.write(hook, me, Some(arc));
                        p.write(chosen, arc, true);
                    }
                    None => p.write(life, me, Life::AtThreshold),
                }
            },
        );
        take_edges(m, problem, chosen, self.taken);
        m.step("Of two vertices that chose each other, the first is the root.", graph.vertices, move |p| {
            if p.read(hook, p.id())
                .is_some_and(|arc| p.id() < p.read(graph.to, arc) && p.follow(graph.twin, arc, chosen))
            {
                p.write(hook, p.id(), None);
            }
        });
    }

    /// Lines 2 and 3. The plugged lists are an Euler tour, so one list ranking finds all depths.
    async fn die_with_the_root_or_of_depth(self, m: &Machine, k: usize) {
        let Self { graph, life, hook, taken, .. } = self;
        let tour = plugged_rings(m, graph, move |p, edge| p.read(taken, edge));
        let climb = m.array("climb: hooks up minus hooks down from here to the root; a vertex's depth", tour.domain, 0);
        let doomed =
            m.array("root is dead: whether the root at the end of this node's tour is dead", tour.domain, false);
        m.step("Each tour ends at its root. A hook arc climbs 1, and its twin descends.", graph.vertices, move |p| {
            let (node, is_dead) = (graph.arcs.len + p.id(), p.read(life, p.id()) != Life::Live);
            if let Some(arc) = p.read(hook, p.id()) {
                let back = p.read(graph.twin, arc);
                p.write(climb, arc, 1);
                p.write(climb, back, -1);
            } else {
                p.write(tour, node, None);
                p.write(doomed, node, is_dead);
            }
        });
        scan_lists(m, tour, (climb, doomed), None, |a, b| (a.0 + b.0, b.1)).await;
        m.step("A vertex dies if its root is dead, or if it is at depth k or more.", graph.vertices, move |p| {
            let node = graph.arcs.len + p.id();
            if p.read(hook, p.id()).is_some() {
                match (p.read(doomed, node), p.read(climb, node) as usize >= k) {
                    (true, _) => p.write(life, p.id(), Life::DeadRoot),
                    (_, true) => p.write(life, p.id(), Life::TooDeep),
                    _ => {}
                }
            }
        });
    }
}
