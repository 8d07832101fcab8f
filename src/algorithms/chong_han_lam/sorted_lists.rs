//! The lists that every process of a team starts from.

use crate::machine::{Array, CostFormula, Domain, Lane, Processor, Size, fragment};
use crate::primitives::edge_lists::{EdgeLists, Weight};
use crate::primitives::prefix_sums::{segmented_prefix_sums, segmented_prefix_sums_cost};
use crate::primitives::probe::{not, probe};
use crate::primitives::sort::{KeyShape, Sorter};
use crate::primitives::subgraph::{simple_arcs, simple_arcs_cost};
use crate::primitives::{Links, combine};

/// A list for each vertex, or for each tree, lightest first.
#[derive(Clone, Copy)]
pub struct SortedLists {
    pub graph: EdgeLists,
    /// How many arcs of its list come before this one. An arc that is in no list has none.
    pub rank: Array<Option<usize>>,
    pub heavier: Links,
    /// The weight of the heavier arc, or the list's threshold if there is none.
    pub beyond: Array<Weight>,
    /// Each arc's list has a name, under which its first arc is found.
    pub list: Array<usize>,
    pub head: Array<usize>,
}

impl SortedLists {
    /// With no arc in any list.
    pub fn new(m: &Lane, graph: EdgeLists, list: Array<usize>, names: Domain) -> Self {
        let arcs = graph.arcs;
        Self {
            graph,
            rank: m.array("rank: how many arcs of its sorted list are lighter than this one", arcs, None),
            heavier: m.array_of(arcs.kind, "heavier: the next arc in this arc's sorted list", arcs, None),
            beyond: m.array(
                "beyond: the least weight that is lost if the list is cut after this arc",
                arcs,
                Weight::INFINITE,
            ),
            list,
            head: m.blank_array(arcs.kind, "lightest: the first arc of the sorted list that has this name", names),
        }
    }

    #[inline]
    pub fn enter(&self, p: &mut Processor, arc: usize, name: usize, rank: usize, onward: (Option<usize>, Weight)) {
        p.write(self.rank, arc, Some(rank));
        p.write(self.heavier, arc, onward.0);
        p.write(self.beyond, arc, onward.1);
        if rank == 0 {
            p.write(self.head, name, arc);
        }
    }
}

/// Each vertex's list, and all arcs in an order in which each list is in one piece. Both live as long as `owner`.
///
/// The paper's graphs are simple, so loops and the heavier of parallel edges are left out.
pub fn sort_lists(m: &Lane, owner: &Lane, graph: EdgeLists, sorter: Sorter) -> (SortedLists, Array<usize>) {
    let useful = simple_arcs(m, graph, sorter);
    let order = owner.blank_array(
        graph.arcs.kind,
        "order: the arc at this place, by vertex, then useful ones by weight",
        graph.arcs.len,
    );
    sorter.sort_all(m, order, ((graph.from, not(useful)), graph.weight));
    let lists = SortedLists::new(owner, graph, graph.from, graph.vertices);
    m.expose(lists);
    let nth = m.array("number: this place's number among those of one vertex's arcs, from 1", order.domain, 1_usize);
    let starts = probe(
        move |p, i| i == 0 || p.follow(order, i, graph.from) != p.follow(order, i - 1, graph.from),
        move |i| fragment!("{i} == 0 or {from}[{order}[{i}]] != {from}[{order}[{i} - 1]]", graph.from),
    );
    segmented_prefix_sums(m, nth, starts, combine::sum());
    m.step("Each useful arc learns how many of its vertex's arcs are lighter, and the next.", order.domain, move |p| {
        let (place, arc) = (p.id(), p.read(order, p.id()));
        if !p.read(useful, arc) {
            return;
        }
        let (vertex, rank) = (p.read(graph.from, arc), p.read(nth, place) - 1);
        let goes_on = place + 1 < order.len() && p.read(nth, place + 1) > 1;
        let heavier = goes_on.then(|| p.read(order, place + 1)).filter(|&heavier| p.read(useful, heavier));
        let beyond = heavier.map_or(Weight::INFINITE, |heavier| p.read(graph.weight, heavier));
        lists.enter(p, arc, vertex, rank, (heavier, beyond));
    });
    (lists, order)
}

pub fn sort_lists_cost(arcs: Size, sorter: Sorter) -> CostFormula {
    let sorts = simple_arcs_cost(arcs, sorter) + sorter.sorted_cost(arcs, KeyShape::plain(3));
    sorts + CostFormula::arrays(5) + segmented_prefix_sums_cost(arcs, 4) + CostFormula::step(8, 4)
}
