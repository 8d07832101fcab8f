//! Section 3.2: Borůvka steps in which a vertex dies as soon as it is sure of k neighbours.
//!
//! A step's length depends on k alone.

use super::flaws::{PAST_THRESHOLD, hook_regardless};
use super::lists::{Life, Lists, Visit};
use super::merging::merge_lists;
use crate::machine::{Array, Lane, listing};
use crate::primitives::Links;
use crate::primitives::edge_lists::Weight;

pub const STEP: &str = "Borůvka-A";
pub const CHOOSE: &str = "Choose";
pub const DEPTH: &str = "Depth";
pub const CONTRACT: &str = "Contract";

/// One step's trees of hooks, by seat. It is also one level of the filter forest.
#[derive(Clone, Copy)]
pub struct Layer {
    pub lists: Lists,
    /// The arc that the vertex took. It is in the forest even if the vertex dies.
    pub hook: Links,
    /// The weight that it took, or the threshold that it died at.
    pub label: Array<Weight>,
    /// Its child with the lightest hook, and its sibling with the next heavier one.
    pub successors: [Links; 2],
    /// How many such links lie between its root and it. One that dies has none.
    pub depth: Array<Option<usize>>,
}

/// One modified Borůvka step. The layer lives as long as `owner`.
pub fn step(m: &Lane, owner: &Lane, lists: Lists) -> Layer {
    let seats = lists.seats();
    let layer = Layer {
        lists,
        hook: owner.array_like(lists.first, "hook: the arc that this vertex has taken in one step", None),
        label: owner.array(
            "label: the weight that this vertex took, or the threshold that it died at",
            seats,
            Weight::LEAST,
        ),
        successors: [
            "first child: the child with the lightest hook",
            "next sibling: the sibling with the next heavier hook",
        ]
        .map(|name| owner.array_of(seats.kind, name, seats, None)),
        depth: owner.array("depth: how many vertices come before this one, on the way from its root", seats, None),
    };
    owner.expose(layer);
    let root = m.array_of(lists.vertex.holds, "root: the root of this vertex's tree of hooks", seats, None);
    choose(&m.span(CHOOSE), layer, root);
    find_depths(&m.span(DEPTH), layer, root);
    contract(&m.span(CONTRACT), layer, root);
    layer
}

/// Line 1.
fn choose(m: &Lane, layer @ Layer { lists, hook, label, .. }: Layer, root: Links) {
    match m.has_flaw(PAST_THRESHOLD) {
        false => hook_or_die(m, lists, hook, label),
        true => hook_regardless(m, lists, hook, label),
    }
    find_roots(m, layer, root);
}

fn hook_or_die(m: &Lane, lists: Lists, hook: Links, label: Array<Weight>) {
    let Lists { graph, life, first, threshold, child, .. } = lists;
    let (twin, weight) = (graph.twin, graph.weight);
    let caption = "Each live vertex takes its lightest edge, or dies if that is not below its threshold.";
    lists
        .for_live(m, caption, move |p, me| {
            let (limit, arc) = (p.read(threshold, me), p.read(first, me));
            let least = arc.map_or(Weight::INFINITE, |arc| p.read(weight, arc));
            p.write(label, me, least.min(limit));
            let Some(arc) = arc.filter(|_| least < limit) else { return p.write(life, me, Life::Dead) };
            let back = p.read(twin, arc);
            p.write(hook, me, Some(arc));
            p.write(child, back, Some(me));
        })
        .listed(listing!(
            "
            for v in seats pardo
              if {life}[v] != \"live\" then stop
              limit = {threshold}[v]
              arc = {first}[v]
              least = ∞ if arc == none else {weight}[arc]
              if least < limit then back = {twin}[arc]
              {label}[v] = min(least, limit)
              if least >= limit then {life}[v] = \"dead\"
              else
                {hook}[v] = arc
                {child}[back] = v
            # An arc is in only one list, and no two arcs have the same twin."
        ));
}

fn find_roots(m: &Lane, Layer { lists, hook, depth, .. }: Layer, root: Links) {
    let Lists { graph, vertex, child, .. } = lists;
    let twin = graph.twin;
    m.step("Of two vertices that chose each other, the first is the root.", lists.seats(), move |p| {
        let me = p.id();
        let Some(arc) = p.read(hook, me).filter(|&arc| p.read(child, arc).is_some()) else { return };
        let (back, name) = (p.read(twin, arc), p.read(vertex, me));
        if arc < back {
            p.write(child, back, None);
            p.write(depth, me, Some(0));
            p.write(root, me, Some(name));
        }
    })
    .listed(listing!(
        "
        for v in seats pardo
          arc = {hook}[v]
          if arc == none or {child}[arc] == none then stop
          back = {twin}[arc]
          name = {vertex}[v]
          if arc < back then
            {child}[back] = none
            {depth}[v] = 0
            {root}[v] = name
        # Two that chose each other have twin arcs, and only the one whose arc is stored first writes."
    ));
}

/// Lines 2 and 3. Word goes from each live root to its first child, and from each vertex on to its first child and its
/// next sibling, so no cell has two readers. It never comes from a dead vertex, or along an edge that is not listed.
fn find_depths(m: &Lane, Layer { lists, successors, depth, .. }: Layer, root: Links) {
    let Lists { life, child, .. } = lists;
    let [first_child, next_sibling] = successors;
    let caption = "Each live vertex walks its list, and links its children in the order of their hooks.";
    lists.walk(
        m,
        (caption, 1),
        |_, _| None,
        move |p, Visit { me, arc, .. }, elder| {
            let Some(own) = p.read(child, arc) else { return elder };
            p.write(child, arc, None);
            match elder {
                Some(elder) => p.write(next_sibling, elder, Some(own)),
                None => p.write(first_child, me, Some(own)),
            }
            Some(own)
        },
    );
    for round in 1..lists.k {
        m.step("Each vertex that has just learnt its depth and its root passes them on.", lists.seats(), move |p| {
            if p.read(depth, p.id()) == Some(round - 1) {
                let name = p.read(root, p.id());
                for successor in successors.map(|links| p.read(links, p.id())).into_iter().flatten() {
                    p.write(depth, successor, Some(round));
                    p.write(root, successor, name);
                }
            }
        })
        .listed(listing!(
            "
            for v in seats pardo
              if {depth}[v] != {latest} then stop
              name = {root}[v]
              below = {first_child}[v]
              beside = {next_sibling}[v]
              if below != none then
                {depth}[below] = {round}
                {root}[below] = name
              if beside != none then
                {depth}[beside] = {round}
                {root}[beside] = name
            # A vertex is either the first child or the next sibling of one other.",
            latest = round - 1
        ));
    }
    lists
        .for_live(m, "Each vertex that has not heard from a live root dies.", move |p, me| {
            if p.read(depth, me).is_none() {
                p.write(life, me, Life::Dead);
            }
        })
        .listed(listing!(
            "
            for v in seats pardo
              if {life}[v] == \"live\" and {depth}[v] == none then
                {life}[v] = \"dead\""
        ));
}

/// The live top of each tree becomes one vertex, in its root's seat.
fn contract(m: &Lane, Layer { lists, successors, depth, .. }: Layer, root: Links) {
    let (far, twin) = (lists.far, lists.graph.twin);
    let caption = "Each live vertex tells the twins of its arcs who its root is.";
    lists.walk(
        m,
        (caption, 1),
        move |p, me| p.read(root, me),
        move |p, visit, name| {
            let back = p.read(twin, visit.arc);
            p.write(far, back, name);
            name
        },
    );
    let caption = "Each live vertex drops the arcs that lead to its own tree.";
    lists.retain(m, (caption, 2), lists, move |p, visit| p.read(far, visit.arc) != p.read(root, visit.me));
    merge_lists(m, lists, successors, depth);
}
