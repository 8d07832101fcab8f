//! What each line of Borůvka's algorithm did to these vertices and weights.

use super::views::leaders;
use crate::algorithms::boruvka::{Contraction, ROUND, Status};
use crate::machine::log2_ceil;
use crate::prose::{agree, count, list};
use crate::scene::views::Sight;
use crate::sets::distinct;

fn state(sight: &Sight) -> Contraction {
    sight.handles()
}

fn with_status(sight: &Sight, wanted: Status) -> Vec<usize> {
    let status = sight.all(state(sight).status);
    (0..status.len()).filter(|&v| status[v] == wanted).collect()
}

/// Each component that has chosen, with its lightest arc.
fn choices(sight: &Sight) -> Vec<(usize, usize)> {
    sight.all(state(sight).lightest).into_iter().enumerate().filter_map(|(v, arc)| Some((v, arc?))).collect()
}

/// The edges that have left the lists since `before`.
fn dropped(now: &Sight, before: &Sight) -> Vec<usize> {
    let next = state(now).lists.next;
    let (was, is) = (before.all(next), now.all(next));
    let gone = (0..is.len()).filter(|&arc| was[arc].is_some() && is[arc].is_none());
    distinct(gone.map(|arc| now.names.arcs[arc].edge))
}

pub fn intro(sight: &Sight) -> String {
    let graph = &sight.names.graph;
    format!(
        "Which of these {} join the {} most cheaply? A PRAM has a processor for every vertex and every end of an \
         edge, all working at once on one shared memory. Press Next to watch them.",
        count(graph.m(), "edge"),
        count(graph.n(), "vertex"),
    )
}

pub fn prepare(now: &Sight, before: &Sight) -> String {
    let (loops, idle) = (dropped(now, before), with_status(now, Status::Done));
    let mut text = "Each vertex starts as a component of its own, and keeps its edges in a circular list.".to_owned();
    if let Some(&v) = with_status(now, Status::Active).first().filter(|_| loops.is_empty()) {
        let arcs = (0..now.names.arcs.len()).filter(|&arc| now.names.arcs[arc].from == v);
        text += &format!(" {}'s list holds {}.", now.names.vertex(v), list(arcs.map(|arc| now.names.arc(arc)), 4));
    }
    if !loops.is_empty() {
        let names = list(loops.iter().map(|&edge| now.names.weighted_edge(edge)), 3);
        text += &format!(
            " The {} {names} cannot join anything and {} dropped.",
            agree(loops.len(), "loop", "loops"),
            agree(loops.len(), "is", "are")
        );
    }
    if !idle.is_empty() {
        text += &format!(" {} {} no edge to take.", now.names.vertices(idle.clone()), agree(idle.len(), "has", "have"));
    }
    text
}

pub fn minimum(now: &Sight, _: &Sight) -> String {
    let (choices, names) = (choices(now), now.names);
    let owner = if now.number_of(ROUND) == Some(1) { "" } else { "component " };
    let choice = |&(v, arc): &(usize, usize)| {
        format!("{} for {owner}{}", names.weighted_edge(names.arcs[arc].edge), names.vertex(v))
    };
    format!(
        "All {} search their lists at once for the lightest edge that leads out: {}.",
        count(choices.len(), "component"),
        list(choices.iter().map(choice), 4),
    )
}

pub fn hook(now: &Sight, _: &Sight) -> String {
    let parent = now.all(state(now).parent);
    let hooks =
        choices(now).into_iter().map(|(v, _)| format!("{} to {}", now.names.vertex(v), now.names.vertex(parent[v])));
    format!(
        "Each component hooks to the one across its lightest edge: {}. An arrow with two heads was chosen from both ends.",
        list(hooks, 6)
    )
}

pub fn roots(now: &Sight, before: &Sight) -> String {
    let (roots, partner) = (with_status(now, Status::Root), before.all(state(now).parent));
    let pair = |&v: &usize| format!("{} with {}", now.names.vertex(v), now.names.vertex(partner[v]));
    format!(
        "{} chose the same edge: {}. So {} {}, and the remaining {} the forest.",
        agree(roots.len(), "One pair", "Some pairs"),
        list(roots.iter().map(pair), 4),
        now.names.vertices(roots.clone()),
        agree(roots.len(), "becomes the root", "become roots"),
        match choices(now).len() - roots.len() {
            1 => "hook joins".into(),
            hooks => format!("{hooks} hooks join"),
        },
    )
}

pub fn plug(now: &Sight, _: &Sight) -> String {
    let (state, names) = (state(now), now.names);
    let (status, parent, twin) = (now.all(state.status), now.all(state.parent), now.all(state.lists.twin));
    let children: Vec<_> = choices(now).into_iter().filter(|&(v, _)| status[v] == Status::Done).collect();
    let Some(&(child, arc)) = children.first() else { return String::new() };
    let (child, parent) = (names.vertex(child), names.vertex(parent[child]));
    let others = match children.len() - 1 {
        0 => String::new(),
        others => format!(
            " In the same step, {} the same.",
            if others == 1 { "one other does".into() } else { format!("{others} others do") }
        ),
    };
    format!(
        "{child} plugs its list into {parent}'s, right after the twin of its hook arc, {parent}→{child} ({}).{others} \
         The new pointers, orange in the edge lists, make one ring of each tree's lists.",
        names.weight_of(names.arcs[twin[arc]].edge),
    )
}

pub fn rename(now: &Sight, _: &Sight) -> String {
    let (roots, leaders) = (with_status(now, Status::Root), leaders(now, state(now)));
    let Some(&root) = roots.first() else { return String::new() };
    let members: Vec<usize> = (0..leaders.len()).filter(|&v| v != root && leaders[v] == root).collect();
    format!(
        "Each root's name travels round its ring, and the arcs take it as their own: {} now {} by the name {root}. \
         An arc that reads {root}→{root} leads nowhere new.",
        now.names.vertices(members.clone()),
        agree(members.len(), "goes", "go"),
        root = now.names.vertex(root),
    )
}

pub fn drop_internal(now: &Sight, before: &Sight) -> String {
    let mark = now.all(state(now).mark);
    let (taken, spare): (Vec<usize>, Vec<usize>) = dropped(now, before).into_iter().partition(|&edge| mark[edge]);
    let spare = match spare.len() {
        0 => String::new(),
        _ => format!(
            ", and also {}, which would close a cycle",
            list(spare.iter().map(|&edge| now.names.weighted_edge(edge)), 3)
        ),
    };
    let left = match with_status(now, Status::Active) {
        active if active.is_empty() => "No component has an edge left.".into(),
        active => format!("{} go on: {}.", count(active.len(), "component"), now.names.vertices(active.clone())),
    };
    format!("Each tree closes up into one vertex. The lists lose {}{spare}. {left}", count(taken.len(), "forest edge"))
}

pub fn outro(sight: &Sight) -> String {
    let n = sight.names.graph.n();
    format!(
        "{} The machine ran all ⌈log {}⌉ = {} without asking whether it was finished, because asking every processor \
         takes time too.",
        sight.names.forest(&sight.flagged(state(sight).mark)),
        n.max(1),
        count(log2_ceil(n), "round"),
    )
}
