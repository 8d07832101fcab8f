//! The Euler tour of Tarjan and Vishkin: a walk around a tree, as a linked list, turns tree problems into list ones.

use super::edge_lists::{ARC, EdgeLists, VERTEX};
use super::list_ranking::rank_lists;
use super::{Links, Probe};
use crate::machine::{Array, Lane, listing};

pub const LINK: &str = "Link";
pub const CUT: &str = "Cut";
pub const RANK: &str = "Rank";
pub const ORIENT: &str = "Orient";

#[derive(Clone, Copy)]
pub struct EulerTour {
    /// A list for each tree, from its root's first arc on.
    pub tour: Links,
    /// How many arcs of the tour come after each.
    pub rank: Array<usize>,
    /// Whether the arc leads away from the root.
    pub down: Array<bool>,
    pub parent: Array<Option<usize>>,
    /// Of each vertex's subtree, itself included.
    pub size: Array<usize>,
}

/// Roots a forest, given one vertex of each tree that `is_root`.
pub fn euler_tour(m: &Lane, forest: EdgeLists, is_root: impl Probe<bool>) -> EulerTour {
    let EdgeLists { vertices, arcs, twin, from, to, .. } = forest;
    let rooted = EulerTour {
        tour: m.array_of(ARC, "tour: the arc that follows this one in the Euler tour", arcs, None),
        rank: m.array("rank: how many arcs come after this one in the Euler tour", arcs, 0),
        down: m.array("down: whether this arc leads away from the root", arcs, false),
        parent: m.array_of(VERTEX, "parent: the vertex above this one in its rooted tree", vertices, None),
        size: m.array("size: how many vertices this one's subtree has, itself included", vertices, 1),
    };
    let EulerTour { tour, rank, down, parent, size } = rooted;
    m.expose(rooted);

    let opens = link_tours(m, forest, is_root, tour);
    rank_lists(&m.span(RANK), tour, rank, arcs.len);

    m.span(ORIENT)
        .step("An arc that comes before its twin leads down, from parent to child.", arcs, move |p| {
            let me = p.id();
            let back = p.read(twin, me);
            let (mine, twins) = (p.read(rank, me), p.read(rank, back));
            if mine > twins {
                let above = p.read(from, me);
                let below = p.read(to, me);
                let opening = p.read(opens, me);
                p.write(down, me, true);
                p.write(parent, below, Some(above));
                p.write(size, below, (mine - twins).div_ceil(2));
                if opening {
                    p.write(size, above, mine.div_ceil(2) + 1);
                }
            }
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              back = {twin}[arc]
              mine = {rank}[arc]
              theirs = {rank}[back]
              if mine < theirs then stop
              above = {from}[arc]
              below = {to}[arc]
              is_first = {opens}[arc]
              {down}[arc] = yes
              {parent}[below] = above
              {size}[below] = (mine - theirs + 1) / 2
              if is_first then {size}[above] = (mine + 1) / 2 + 1
            # Only one arc leads down to each vertex."
        ));
    rooted
}

/// Makes `tour` a list for each tree, and says which arcs open them. An arc that is its own twin is passed, not crossed.
pub fn link_tours(m: &Lane, forest: EdgeLists, is_root: impl Probe<bool>, tour: Links) -> Array<bool> {
    let EdgeLists { vertices, arcs, first, next, twin, .. } = forest;
    m.span(LINK)
        .step("Each arc is followed by the arc after its twin.", arcs, move |p| {
            let back = p.read(twin, p.id());
            let onward = p.read(next, back);
            p.write(tour, p.id(), onward);
        })
        .listed(listing!(
            "
            for arc in arcs pardo
              back = {twin}[arc]
              onward = {next}[back]
              {tour}[arc] = onward
            # No two arcs have the same twin."
        ));

    let opens = m.array("opens: whether the Euler tour starts with this arc", arcs, false);
    let cut = m.span(CUT);
    cut.step("Each root marks its first arc as the start of the tour.", vertices, move |p| {
        if is_root.get(p, p.id())
            && let Some(arc) = p.read(first, p.id())
        {
            p.write(opens, arc, true);
        }
    })
    .listed(listing!(
        "
        for v in vertices pardo
          if {is_root} then
            arc = {first}[v]
            if arc != none then {opens}[arc] = yes",
        is_root = is_root.at("v")
    ));
    cut.step("The arc that leads back to the start ends the tour.", arcs, move |p| {
        if p.read(tour, p.id()).is_some_and(|onward| p.read(opens, onward)) {
            p.write(tour, p.id(), None);
        }
    })
    .listed(listing!(
        "
        for arc in arcs pardo
          onward = {tour}[arc]
          if onward != none and {opens}[onward] then
            {tour}[arc] = none"
    ));
    opens
}
