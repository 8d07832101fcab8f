//! Borůvka-A without the first of its three deaths.

use super::lists::{Life, Lists};
use crate::machine::{Array, Flaw, Lane, listing};
use crate::primitives::Links;
use crate::primitives::edge_lists::Weight;

pub const PAST_THRESHOLD: Flaw = Flaw {
    name: "past-threshold",
    safeguard: "A vertex dies at its threshold",
    instead: "a vertex hooks past its threshold",
};

/// In place of `hook_or_die`.
pub(super) fn hook_regardless(m: &Lane, lists: Lists, hook: Links, label: Array<Weight>) {
    let Lists { graph, life, first, threshold, child, .. } = lists;
    lists
        .for_live(m, "Each live vertex takes its lightest edge, and dies only if it has none.", move |p, me| {
            let Some(arc) = p.read(first, me) else {
                let limit = p.read(threshold, me);
                p.write(label, me, limit);
                return p.write(life, me, Life::Dead);
            };
            let (least, back) = (p.read(graph.weight, arc), p.read(graph.twin, arc));
            p.write(label, me, least);
            p.write(hook, me, Some(arc));
            p.write(child, back, Some(me));
        })
        .listed(listing!(
            "
            for v in seats pardo
              if {life}[v] != \"live\" then stop
              arc = {first}[v]
              if arc == none then
                {label}[v] = {threshold}[v]
                {life}[v] = \"dead\"
              else
                least = {weight}[arc]
                back = {twin}[arc]
                {label}[v] = least
                {hook}[v] = arc
                {child}[back] = v
            # An arc is in only one list, and no two arcs have the same twin.",
            graph.weight,
            graph.twin
        ));
}
