//! What each line of Borůvka's algorithm did to one component.

use super::views::leaders;
use crate::algorithms::boruvka::definition::TWO_CYCLE;
use crate::algorithms::boruvka::{Contraction, Status};
use crate::explanation::{Change, Explanation, count, say};
use crate::graph::EntityId;
use crate::lessons::components::Components;
use crate::lessons::forest::tell_forest;
use crate::machine::Model;
use crate::prose::agree;
use crate::scene::Mark;
use crate::scene::views::ViewContext;
use crate::scene::views::inset::{Entry, Inset};
use crate::sets::walk;

pub fn components(context: &ViewContext) -> Components {
    Components::new(leaders(context, context.handles()))
}

/// The arcs of a component's list, from its first on.
pub fn list_of(context: &ViewContext, v: usize) -> Vec<usize> {
    let Contraction { lists, .. } = context.handles();
    context.get(lists.first, v).flatten().map_or(Vec::new(), |first| walk(&context.all(lists.next), first))
}

/// One of the components that have picked an arc, with that arc.
fn chooser(now: &Change, components: &Components, wanted: impl Fn(usize) -> bool) -> Option<(usize, usize)> {
    let choices = now.entries(now.handles::<Contraction>().lightest).filter(|&(v, _)| wanted(v));
    now.choose(choices, |&(v, _)| components.entities(v), |_| ())
}

fn root(now: &Change, components: &Components) -> Option<usize> {
    let roots = now.before.holding(now.handles::<Contraction>().status, Status::Root);
    now.choose(roots, |&v| components.entities(v), |_| ())
}

fn list_title(now: &Change, v: usize) -> String {
    format!("{}’s list: each box is an arc, with its weight", now.names.vertex(v))
}

pub fn intro(now: &Change) -> Explanation {
    let graph = &now.names.graph;
    let Contraction { lists, .. } = now.handles();
    let what = say!(
        "Which of these {edges} join the {vertices} most cheaply? Borůvka’s algorithm finds that minimum spanning tree in parallel.",
        edges = count("input edges", graph.m(), "edge"),
        vertices = count("input vertices", graph.n(), "vertex"),
    );
    let why = match now.model {
        Model::Erew => {
            "the machine, a [PRAM], has many [processors|processor]: one for each end of every edge. In one step they all act at once, but no two may touch the same cell of memory ([EREW])."
        }
        _ => {
            "the machine, a [PRAM], has many [processors|processor]: one for each end of every edge. In one step they all act at once. This model lets them share a cell of memory, but the algorithm never does, so it runs on [EREW] too."
        }
    };
    Explanation::new(what, why).shows(lists.weight)
}

pub fn prepare(now: &Change) -> Option<Explanation> {
    let (state, arcs) = (now.handles::<Contraction>(), &now.names.arcs);
    let loop_at = |v: usize| arcs.iter().find(|arc| arc.from == v && arc.to == v).map(|arc| arc.edge);
    let mut has_loop = vec![false; state.lists.vertices.len];
    arcs.iter().filter(|arc| arc.from == arc.to).for_each(|arc| has_loop[arc.from] = true);
    let v = now.choose(0..has_loop.len(), |&v| [EntityId::vertex(v)], |&v| has_loop[v])?;
    let list = list_of(now, v);
    let what = say!(
        "{v} starts as a [component] of its own, with its {edges} in a list. Every vertex does the same.{dropped}",
        v = now.vertex(v),
        edges = count("edges out", list.len(), "edge").lighting(list.iter().map(|&arc| EntityId::arc(arc))),
        dropped = loop_at(v).map(|edge| say!(
            " The loop {edge} joins nothing, and goes.",
            edge = now.edge(edge).marked(Mark::RuledOut)
        )),
    );
    let why = "an edge is stored twice, as an [arc] in the list of each end. Every arc has a processor of its own, so all of a list can work at once.";
    let inset = Inset::new(list_title(now, v)).group("", now.entries_of(&list, None));
    Some(Explanation::new(what, why).about(EntityId::vertex(v)).inset(inset).writes(state.parent))
}

pub fn minimum(now: &Change) -> Option<Explanation> {
    let components = components(now);
    let (v, arc) = chooser(now, &components, |_| true)?;
    let mut others = list_of(now, v);
    let who = components.name(now, v);
    let edges = count("edges out", others.len(), "edge");
    let edge = now.edge(now.names.arcs[arc].edge).marked(Mark::Picked);
    let what = match others.len() {
        1 => say!("{who} picks {edge}, its only way out. Every other component picks at the same time.", who, edge),
        _ => say!(
            "{who} picks {edge}, the lightest of its {edges} out. Every other component picks at the same time.",
            who,
            edge,
            edges
        ),
    };
    let why = say!(
        "some edge has to join {who} to the rest, and none does it more cheaply. That is the [cut property]. The arcs find it by comparing in pairs, in about log n steps.",
        who
    );
    others.retain(|&other| other != arc);
    let inset = Inset::new(list_title(now, v))
        .group("lightest", [now.entry(arc, Some(Mark::Picked))])
        .group("the others", now.entries_of(&others, None));
    let explanation = Explanation::new(what, why)
        .inset(inset)
        .writes(now.handles::<Contraction>().lightest)
        .gloss(Mark::Picked, "picked, by either end");
    Some(components.focus(explanation, v))
}

pub fn hook(now: &Change) -> Option<Explanation> {
    let (state, components) = (now.handles::<Contraction>(), components(now));
    let (v, arc) = chooser(now, &components, |_| true)?;
    let parent = now.get(state.parent, v)?;
    let what = say!(
        "{who} [hooks|hook] to {parent}: it points at it along {edge}, and calls it its parent. All the others hook too.",
        who = components.name(now, v),
        parent = components.name(now, parent),
        edge = now.edge(now.names.arcs[arc].edge).marked(Mark::Picked),
    );
    let why = "the arrows show which components are going to merge. Each processor writes only its own component’s cell, so one step is enough.";
    Some(components.focus(Explanation::new(what, why).lights(components.entities(parent)).writes(state.parent), v))
}

pub fn roots(now: &Change) -> Option<Explanation> {
    let state = now.handles::<Contraction>();
    let old = components(&now.before);
    let new = components(now);
    let v = now.choose(now.holding(state.status, Status::Root), |&v| new.entities(v), |_| ())?;
    let (arc, partner) = (now.get(state.lightest, v)??, now.before.get(state.parent, v)?);
    let what = say!(
        "{who} and {partner} both picked {edge}, so {v} takes its arrow back and becomes the [root]. The picked edges join the forest.",
        who = old.name(now, v),
        partner = old.name(now, partner),
        edge = now.edge(now.names.arcs[arc].edge),
        v = now.vertex(v),
    );
    let why = say!(
        "two arrows at each other would go round for ever, so the one that comes first in the input gives way. Now all the group’s arrows lead to {who}.",
        who = old.name(now, v),
    );
    Some(new.focus(Explanation::new(what, why).writes(state.parent).tells(TWO_CYCLE.name), v))
}

pub fn plug(now: &Change) -> Option<Explanation> {
    let state = now.handles::<Contraction>();
    let children = now.entries(state.lightest).filter(|&(v, _)| now.get(state.status, v) == Some(Status::Done));
    let (v, arc) = now.choose(children, |&(v, arc)| [EntityId::vertex(v), EntityId::arc(arc)], |_| ())?;
    let (parent, twin) = (now.get(state.parent, v)?, now.get(state.lists.twin, arc)?);
    let ring = walk(&now.all(state.lists.next), twin);
    let (own, rest) = ring[1..].split_at(ring.iter().position(|&other| other == arc)?);
    let what = say!(
        "{v} hooked along {arc}. It splices its list into {parent}’s, just behind that arc’s [twin], {twin}. All children splice in the same step.",
        v = now.vertex(v),
        parent = now.vertex(parent),
        arc = now.arc(arc),
        twin = now.arc(twin).marked(Mark::Picked),
    );
    let why = "the merged component needs one list, to pick from in the next round. Each child splices at a different place, so no two processors touch the same cell.";
    let name = now.names.vertex(v);
    let has_guests = own.len() > list_of(&now.before, v).len();
    let inset = Inset::new("The merged list. It is a ring: the last box links back to the first".into())
        .group("the twin", [now.entry(twin, Some(Mark::Picked))])
        .group(
            if has_guests { format!("{name}’s list, with its children’s") } else { format!("{name}’s list") },
            now.entries_of(own, None),
        )
        .group("the rest", now.entries_of(rest, None));
    let explanation = Explanation::new(what, why).about(EntityId::vertex(v)).inset(inset).writes(state.lists.next);
    Some(explanation.gloss(Mark::Picked, "the place of the splice"))
}

pub fn rename(now: &Change) -> Option<Explanation> {
    let Contraction { lists, .. } = now.handles();
    let components = components(now);
    let v = root(now, &components)?;
    let list = list_of(now, v);
    let from = now.all(lists.from);
    let to = now.all(lists.to);
    let is_renamed = |arc: usize| now.before.get(lists.from, arc) != Some(v);
    let arc = now.choose(list.iter().copied(), |&arc| [EntityId::arc(arc)], |&arc| (is_renamed(arc), to[arc] != v))?;
    let what = say!(
        "The name of the root, {v}, travels along the merged list. The arc {arc} learns that it now runs from component {near} to component {far}.",
        v = now.vertex(v),
        arc = now.arc(arc).marked(Mark::Picked),
        near = now.value(lists.from, arc),
        far = now.value(lists.to, arc),
    );
    let why = "the names will show which arcs now lie inside a component. The arcs are not allowed to read it all at once, so those that have it pass it on, and their number doubles in each step.";
    let entry = |&other: &usize| Entry {
        value: format!("{} to {}", now.names.vertex(from[other]), now.names.vertex(to[other])),
        ..now.entry(other, (other == arc).then_some(Mark::Picked))
    };
    let title = format!("{}’s list: each arc, and the components that it now joins", now.names.vertex(v));
    let explanation = Explanation::new(what, why).inset(Inset::new(title).group("", list.iter().map(entry)));
    Some(
        components
            .focus(explanation.writes(lists.from).shows(lists.to).gloss(Mark::Picked, "the arc in the sentence"), v),
    )
}

pub fn drop_internal(now: &Change) -> Option<Explanation> {
    let (state, components) = (now.handles::<Contraction>(), components(now));
    let v = root(now, &components)?;
    let next = now.all(state.lists.next);
    let mark = now.all(state.mark);
    let edge_of = |arc: usize| now.names.arcs[arc].edge;
    let (kept, gone): (Vec<usize>, Vec<usize>) =
        list_of(&now.before, v).into_iter().partition(|&arc| next[arc].is_some());
    let (taken, spare): (Vec<usize>, Vec<usize>) = gone.into_iter().partition(|&arc| mark[edge_of(arc)]);
    let left = match kept.len() {
        0 => "No edge leads out, so it is finished.".into(),
        left => say!(
            "It keeps {edges} to other components.",
            edges = count("edges out", left, "edge").lighting(kept.iter().map(|&arc| EntityId::arc(arc)))
        ),
    };
    let (edge, reason) = match spare.first() {
        Some(&arc) => (now.edge(edge_of(arc)).marked(Mark::RuledOut), "would close a cycle"),
        None => (now.edge(edge_of(*taken.first()?)), "is in the forest already"),
    };
    let who = components.name(now, v);
    let what = say!("{who} drops every edge that has both ends inside it, such as {edge}. {left}", who, edge, left);
    let why = say!("{edge} {reason}, and must not be picked in the next round.", edge, reason);
    let inset = Inset::new(list_title(now, v))
        .group("kept", now.entries_of(&kept, None))
        .group("dropped: in the forest", now.entries_of(&taken, Some(Mark::Forest)))
        .group("dropped: ruled out", now.entries_of(&spare, Some(Mark::RuledOut)));
    Some(components.focus(Explanation::new(what, why).inset(inset).writes(state.lists.next), v))
}

pub fn rounds(now: &Change) -> Explanation {
    let (state, components) = (now.handles::<Contraction>(), components(now));
    let what = say!(
        "{rounds} {go} the same way, from {before} down to {after} with an edge left.",
        rounds = count("repeats", now.story.repeats, "more round"),
        go = agree(now.story.repeats, "goes", "go"),
        before = count("growing before", now.before.holding(state.status, Status::Active).len(), "component"),
        after = crate::explanation::number("growing", now.holding(state.status, Status::Active).len()),
    );
    let why =
        "every component that has an edge merges with at least one other, so each round at least halves their number.";
    let explanation = Explanation::new(what, why).writes(state.mark);
    match now.choose(components.leaders.iter().copied(), |&v| [EntityId::vertex(v)], |_| ()) {
        Some(v) if !now.holding(state.status, Status::Active).is_empty() => components.focus(explanation, v),
        _ => explanation,
    }
}

pub fn outro(now: &Change) -> Explanation {
    let why = "every edge that was taken was the lightest out of some component. Each round at least halves the components, so log n rounds are enough.";
    tell_forest(now, now.handles::<Contraction>().mark, why.into())
}
