//! What each step of a phase and of a sub-phase did to these components.

use super::views::{Walk, b_lists, largest_walk};
use super::{multiple_edges, with_state};
use crate::algorithms::johnson_metaxas::sub_phase::SubPhase;
use crate::algorithms::johnson_metaxas::{Growth, Labels, PHASE, State, phases};
use crate::primitives::Links;
use crate::primitives::edge_lists::Weight;
use crate::prose::{agree, count, list};
use crate::scene::views::Sight;
use crate::sets::distinct;

fn growth(sight: &Sight) -> Growth {
    sight.handles()
}

/// The edges of which an arc has left these lists since `before`.
fn unlinked(now: &Sight, before: &Sight, next: Links) -> Vec<usize> {
    let gone = before.entries(next).filter(|&(arc, _)| now.get(next, arc) == Some(None));
    distinct(gone.filter_map(|(arc, _)| Some(now.names.arcs.get(arc)?.edge)))
}

fn newly(now: &Sight, before: &Sight, state: State) -> Vec<usize> {
    with_state(now, state).into_iter().filter(|&v| before.get(growth(now).state, v) != Some(state)).collect()
}

pub fn intro(sight: &Sight) -> String {
    format!(
        "Borůvka is slow on a PRAM because every round searches long edge lists. Here each of the {} will look at only \
         B = {} of its edges at a time, and the long lists are touched only once in a phase.",
        count(sight.names.graph.n(), "vertex"),
        growth(sight).b,
    )
}

pub fn connectivity_intro(sight: &Sight) -> String {
    format!(
        "Which of these {} hang together? Any spanning forest tells, so each edge takes its position in the input as \
         its weight, and Johnson and Metaxas's algorithm does the rest.",
        count(sight.names.graph.n(), "vertex")
    )
}

/// An example of an arc that its component's B-list leaves out.
fn left_out(now: &Sight) -> String {
    let Growth { lists, b_lists, b, .. } = growth(now);
    let outside = now.entries(lists.next).map(|(arc, _)| arc).filter(|&arc| now.get(b_lists.next, arc) == Some(None));
    match outside.min_by_key(|&arc| now.get(lists.weight, arc)) {
        None => "Here no list is longer than that.".into(),
        Some(arc) => format!(
            "{} leaves out {}: before that edge's turn, it would have merged with the {b} neighbours across lighter ones.",
            now.names.vertex(now.all(lists.from)[arc]),
            now.names.weighted_edge(now.names.arcs[arc].edge),
        ),
    }
}

pub fn initialize(now: &Sight, _: &Sight) -> String {
    match now.find::<Growth>() {
        Some(Growth { b, .. }) => format!("Each vertex puts its {b} lightest edges in its B-list. {}", left_out(now)),
        None => {
            "The edge lists are copied, because the run will use them up and the labelling needs them whole.".into()
        }
    }
}

pub fn reset(now: &Sight, _: &Sight) -> String {
    let (b, phase) = (growth(now).b, now.number_of(PHASE).unwrap_or(1));
    format!(
        "Phase {phase} begins with {}, each with a counter of 1 out of B = {b}. Its aim is that every component that \
         can still grow has at least {} vertices.",
        count(with_state(now, State::Active).len(), "active component"),
        b.saturating_pow(phase as u32),
    )
}

pub fn hook(now: &Sight, _: &Sight) -> String {
    let (it, names) = (now.handles::<SubPhase>(), now.names);
    let parent = now.all(it.growth.parent);
    let hook = |(v, arc): (usize, usize)| {
        format!("{} to {} ({})", names.vertex(v), names.vertex(parent[v]), names.weight_of(names.arcs[arc].edge))
    };
    format!(
        "Each active component hooks along the first edge of its B-list: {}.",
        list(now.entries(it.choice).map(hook), 6)
    )
}

pub fn plug(now: &Sight, before: &Sight) -> String {
    let (it, names) = (now.handles::<SubPhase>(), now.names);
    let (merged, roots) = (newly(now, before, State::Merged), with_state(now, State::Active));
    let mut text = match merged.len() {
        0 => String::new(),
        _ => format!(
            "{} {} in after the twin of the hook arc. ",
            names.vertices(merged.clone()),
            agree(merged.len(), "plugs", "plug")
        ),
    };
    if let Some(&v) = newly(now, before, State::Waiting).first() {
        let parent = names.vertex(now.all(it.growth.parent)[v]);
        text += &format!(
            "{} cannot plug in: the twin, {parent}→{0}, is not in {parent}'s B-list. Its edge joins the forest, and its \
             list waits for the end of the phase.",
            names.vertex(v)
        );
    } else if roots.is_empty() {
        text += "That leaves no active root: they have all joined components that are resting.";
    } else {
        let verb = agree(
            roots.len(),
            "was plugged into along its own edge, and is the root",
            "were plugged into along their own edges, and are the roots",
        );
        text += &format!("{} {verb}.", names.vertices(roots));
    }
    text.trim().into()
}

pub fn compact(now: &Sight, _: &Sight) -> String {
    let Some(Walk { nodes, hooks }) = largest_walk(now, now.handles()) else { return String::new() };
    format!(
        "Read from the front, this list of {} meets the hook {} of {}: the tree of hooks in preorder. Jumping over \
         the other nodes leaves E(C), in which each hook arc carries its component's counter.",
        count(nodes.len(), "node"),
        agree(hooks.len(), "arc", "arcs"),
        now.names.vertices(hooks.iter().map(|&(v, _)| v)),
    )
}

pub fn promote(now: &Sight, _: &Sight) -> String {
    let it = now.handles::<SubPhase>();
    let (b, counter) = (it.growth.b, now.all(it.growth.counter));
    let verdict = |(v, length): (usize, usize)| {
        let name = now.names.vertex(v);
        match counter[v] {
            _ if length > it.longest() => {
                (0, format!("{name}'s list has more than B² = {} nodes, so it is promoted.", it.longest()))
            }
            count if count >= b => (1, format!("{name}'s counter reaches {count}, so it is promoted.")),
            count => (2, format!("{name} counts only {count} of {b}, and stays active.")),
        }
    };
    let mut verdicts: Vec<(u8, String)> = now.entries(it.length).map(verdict).collect();
    verdicts.sort_by_key(|verdict| verdict.0);
    verdicts.dedup_by_key(|verdict| verdict.0);
    let told: Vec<String> = verdicts.into_iter().map(|verdict| verdict.1).collect();
    format!("Each root adds up the counters along its E(C). {}", told.join(" "))
}

pub fn rename(now: &Sight, _: &Sight) -> String {
    let roots = with_state(now, State::Active);
    format!(
        "Only {} {} still active, with at most B² nodes in a list. That is short enough for the root's name to reach \
         every arc at once, and each arc passes it to its twin.",
        now.names.vertices(roots.clone()),
        agree(roots.len(), "is", "are"),
    )
}

pub fn clean(now: &Sight, before: &Sight) -> String {
    let multiple = multiple_edges(now, growth(now));
    let mut internal = unlinked(now, before, growth(now).b_lists.next);
    internal.retain(|edge| multiple.binary_search(edge).is_err());
    let others = match multiple.len() {
        0 => "No two of the remaining arcs lead to the same neighbour.".into(),
        edges => format!(
            "{} {} too: a lighter edge leads to the same neighbour.",
            now.names.edges(multiple),
            agree(edges, "goes", "go")
        ),
    };
    format!("The active lists lose the edges that are now internal: {}. {others}", now.names.edges(internal))
}

pub fn truncate(now: &Sight, before: &Sight) -> String {
    let Growth { b, b_lists: short, counter, .. } = growth(now);
    let cut = before.entries(short.next).map(|(arc, _)| arc).find(|&arc| now.get(short.next, arc) == Some(None));
    let done = newly(now, before, State::Done);
    let mut text = match cut.and_then(|arc| Some((arc, now.get(short.near, arc)?))) {
        None => "Each active list is put back in order of weight. None has more than B − counter edges.".into(),
        Some((arc, root)) => {
            let have = now.all(counter)[root];
            format!(
                "{} holds {have} of the {b} components it needs, so {} to new neighbours {} enough. It lets go of {}.",
                now.names.vertex(root),
                count(b - have, "edge"),
                agree(b - have, "is", "are"),
                now.names.weighted_edge(now.names.arcs[arc].edge),
            )
        }
    };
    if !done.is_empty() {
        text +=
            &format!(" {} {} no edge left: done.", now.names.vertices(done.clone()), agree(done.len(), "has", "have"));
    }
    text
}

pub fn finish(now: &Sight, before: &Sight) -> String {
    let waited = with_state(before, State::Waiting);
    let late = if waited.is_empty() {
        String::new()
    } else {
        format!(", also for {}, which had to wait", now.names.vertices(waited))
    };
    let roots = now.entries(growth(now).lists.first).map(|(v, _)| v);
    format!(
        "No component is active any more. Now the full edge lists are plugged along all this phase's hooks{late}. Every \
         arc learns its root: {}.",
        now.names.vertices(roots)
    )
}

pub fn rename_all(now: &Sight, before: &Sight) -> String {
    let useless = |sight: &Sight| {
        sight.all(growth(now).lists.weight).into_iter().filter(|&weight| weight == Weight::INFINITE).count()
    };
    format!(
        "All arcs take their roots' names, in the B-lists or not. The arcs of {} now lead from a component to itself, \
         and get the weight ∞.",
        count((useless(now) - useless(before)) / 2, "edge")
    )
}

pub fn multiples(now: &Sight, _: &Sight) -> String {
    match multiple_edges(now, growth(now)) {
        edges if edges.is_empty() => {
            "Sorting all arcs by their two ends shows that no two edges join the same components.".into()
        }
        edges => format!(
            "Sorting all arcs by their two ends brings together the edges between the same components. The lightest of \
             each run stays, and {} {} the weight ∞.",
            now.names.edges(edges.clone()),
            agree(edges.len(), "gets", "get"),
        ),
    }
}

pub fn remove(now: &Sight, before: &Sight) -> String {
    let Growth { lists, .. } = growth(now);
    let left = match now.entries(lists.next).count() / 2 {
        0 => "No component has an edge left, so all are done.".into(),
        edges => format!(
            "That leaves {} between {}.",
            count(edges, "edge"),
            now.names.vertices(with_state(now, State::Promoted))
        ),
    };
    format!("The {} of weight ∞ leave the lists. {left}", count(2 * unlinked(now, before, lists.next).len(), "arc"))
}

pub fn select(now: &Sight, _: &Sight) -> String {
    match b_lists(now, growth(now).b_lists).len() {
        0 => "There is no edge to put in a B-list, so any later phase has nothing to do.".into(),
        lists => format!(
            "Each of the {lists} components puts its {} lightest edges in a new B-list. {}",
            growth(now).b,
            left_out(now)
        ),
    }
}

pub fn outro(sight: &Sight) -> String {
    let Growth { mark, b, .. } = growth(sight);
    let schedule = count(phases(sight.names.graph.n(), b), "phase");
    format!("{} The machine ran {schedule}, a number fixed by n and B.", sight.names.forest(&sight.flagged(mark)))
}

pub fn connectivity_outro(sight: &Sight) -> String {
    let roots = distinct(sight.entries(sight.handles::<Labels>().0).map(|(_, root)| root));
    format!(
        "Every vertex now carries its root's name and colour. The graph has {}: {}.",
        count(roots.len(), "component"),
        sight.names.vertices(roots.clone())
    )
}
