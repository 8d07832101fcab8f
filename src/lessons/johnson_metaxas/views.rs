//! The growing components in memory: as a graph, as B-lists, and as a list beside its tree of hooks.

use super::memory::{b_lists, components};
use crate::algorithms::johnson_metaxas::sub_phase::{PLUG, SubPhase};
use crate::algorithms::johnson_metaxas::{BLists, Growth, INITIALIZE, Labels, RESET, SELECT, SUB_PHASE, State};
use crate::graph::EntityId;
use crate::lessons::StageView;
use crate::primitives::edge_lists::{VERTEX, Weight};
use crate::scene::color::{self, MUTED};
use crate::scene::views::ViewContext;
use crate::scene::views::graph::{GraphPicture, VertexStyle};
use crate::scene::views::lists::{List, ListBox, ListPicture, gathered};
use crate::scene::views::tree::{Levels, Link, Node, TreePicture};
use crate::scene::{Mark, Rect, Scene};
use crate::sets::tops;

pub const GRAPH: usize = 0;
pub const LISTS: usize = 1;

pub const ALL: &[StageView] = &[
    StageView::graph("Graph", graph).with_inset(),
    StageView::new("B-lists", lists),
    StageView::new("Preorder", preorder),
];

/// A component's state, with its counter against B.
fn standing(context: &ViewContext, growth: Growth, v: usize) -> VertexStyle {
    let counter = context.get(growth.counter, v).unwrap_or(0);
    let count = (counter > 0).then(|| format!("{counter}/{}", growth.b));
    let (ring, note) = match context.get(growth.state, v) {
        Some(State::Active) => (None, count),
        Some(State::Promoted) => (Some(Mark::Finished), count.filter(|_| counter >= growth.b)),
        Some(State::Waiting) => (Some(Mark::Waiting), None),
        _ => (None, None),
    };
    VertexStyle { ring, note }
}

fn graph(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let mut labels = context.find().into_iter().flat_map(|Labels(label)| context.entries(label));
    if labels.next().is_some() {
        scene.gloss(Mark::Badge, "a vertex’s label");
    }
    picture(context, area).draw(scene);
}

pub fn picture<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = GraphPicture::new(context, area);
    let Some(growth @ Growth { lists, b_lists, .. }) = context.find() else { return picture };
    let parent = context.all(growth.parent);
    let mark = context.all(growth.mark);
    let weight = context.all(lists.weight);
    let next = context.all(b_lists.next);
    let near = context.all(b_lists.near);
    let far = context.all(b_lists.far);
    picture.leaders = components(context, growth).leaders;
    if context.within(SUB_PHASE).or(context.within(RESET)).is_some() {
        picture.edges.fill(Some(Mark::Aside));
    }
    let edge_of = |arc: usize| context.names.arcs[arc].edge;
    let arcs = || 0..context.names.arcs.len();
    picture.mark(arcs().filter(|&arc| next[arc].is_some()).map(edge_of), Mark::Edge);
    let was_dropped_as_internal = |arc: usize| next[arc].is_none() && near[arc] == far[arc] && near[arc] < parent.len();
    picture.mark(
        arcs().filter(|&arc| weight[arc] == Weight::INFINITE || was_dropped_as_internal(arc)).map(edge_of),
        Mark::RuledOut,
    );
    for (v, arc) in context.find::<SubPhase>().into_iter().flat_map(|it| context.entries(it.choice)) {
        picture.edges[edge_of(arc)] = Some(Mark::Picked);
        picture.hooks.extend((parent[v] != v).then_some(arc));
    }
    picture.mark((0..mark.len()).filter(|&edge| mark[edge]), Mark::Forest);
    let labels = context.find().map(|Labels(label)| context.all(label)).unwrap_or_default();
    for (v, style) in picture.vertices.iter_mut().enumerate() {
        *style = match labels.get(v).copied().flatten() {
            Some(root) => VertexStyle { ring: None, note: Some(context.names.vertex(root)) },
            None => standing(context, growth, v),
        };
    }
    picture
}

fn b_box(context: &ViewContext, lists: BLists, node: usize) -> ListBox {
    let mut item = ListBox { next: context.get(lists.next, node).flatten(), ..ListBox::new(context.names, node) };
    if let Some((near, far)) = context.get(lists.near, node).zip(context.get(lists.far, node)) {
        item.title = format!("{}→{}", context.names.vertex(near), context.names.vertex(far));
    }
    item
}

/// As the graph marks its edge.
fn hook_mark(context: &ViewContext, growth: Growth, arc: usize) -> Mark {
    if context.get(growth.mark, context.names.arcs[arc].edge) == Some(true) { Mark::Forest } else { Mark::Picked }
}

fn headed(context: &ViewContext, growth: Growth, owner: usize, boxes: Vec<ListBox>) -> List {
    let VertexStyle { ring, note } = standing(context, growth, owner);
    List { owner, ring, note, boxes }
}

fn lists(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Some(growth) = context.find::<Growth>() else { return graph(context, scene, area) };
    let full = growth.lists;
    let short = growth.b_lists;
    let weight = context.all(growth.lists.weight);
    let in_use = [SUB_PHASE, RESET, SELECT].iter().any(|title| context.within(title).is_some());
    let b_lists = b_lists(context, short);
    if b_lists.is_empty() || !in_use && context.title() != INITIALIZE {
        let mut picture = ListPicture::of_rings(context, full);
        for item in picture.boxes().filter(|item| weight[item.arc] == Weight::INFINITE) {
            (item.caption, item.mark) = ("∞".into(), Some(Mark::RuledOut));
        }
        return picture.draw(scene, context, area);
    }

    let near = context.all(short.near);
    let from = context.all(full.from);
    let to = context.all(full.to);
    let mut rows: Vec<Vec<ListBox>> = (0..full.vertices.len).map(|_| Vec::new()).collect();
    let mut left_out: Vec<bool> = context.all(full.next).iter().map(Option::is_some).collect();
    let mut is_hook = vec![false; short.nodes.len];
    context
        .find::<SubPhase>()
        .into_iter()
        .flat_map(|it| context.entries(it.choice))
        .for_each(|(_, arc)| is_hook[arc] = true);
    // While lists plug in they stay in their rows, so that the pointers are seen to swing.
    let plugging = context.within(PLUG).is_some();
    let mut heads = vec![None; rows.len()];
    let mut open = Vec::new();
    for (head, node) in b_lists.iter().flat_map(|list| list.iter().map(|&node| (list[0], node))) {
        let mark = is_hook[node].then(|| hook_mark(context, growth, node));
        let badge = gathered(context, node);
        open.extend((plugging && is_hook[node]).then_some(near[node]));
        let row = open.last().copied().unwrap_or(near[head]);
        open.pop_if(|&mut owner| node == short.dummy(owner));
        heads[near[node]] = Some(row);
        rows[row].push(ListBox { mark, badge, origin: Some(near[node]), ..b_box(context, short, node) });
        if let Some(flag) = left_out.get_mut(node) {
            *flag = false;
        }
    }
    let row = tops(rows.len(), |v| heads[v].or(Some(near[short.dummy(v)]).filter(|&root| root < heads.len())));
    let mut rest: Vec<usize> = (0..left_out.len()).filter(|&arc| left_out[arc]).collect();
    rest.sort_by_cached_key(|&arc| weight[arc]);
    for (arc, near, far) in rest.into_iter().map(|arc| (arc, row[from[arc]], row[to[arc]])) {
        let title = format!("{}→{}", context.names.vertex(near), context.names.vertex(far));
        rows[near].extend((near != far).then(|| ListBox {
            title,
            mark: Some(Mark::Aside),
            ..ListBox::new(context.names, arc)
        }));
    }
    scene.gloss(Mark::Aside, "out of this B-list, for this phase");
    if rows.iter().flatten().any(|item| item.badge.is_some()) {
        scene.gloss(Mark::Badge, "counter / B, or what an arc knows so far");
    }
    let lists = rows.into_iter().enumerate().filter(|(_, boxes)| !boxes.is_empty());
    ListPicture { lists: lists.map(|(owner, boxes)| headed(context, growth, owner, boxes)).collect() }
        .draw(scene, context, area);
}

/// A B-list, and the components in it that have hooked in this sub-phase, each with its hook arc.
struct Walk {
    nodes: Vec<usize>,
    hooks: Vec<(usize, usize)>,
}

/// The example's list. With no example, the one into which most components have just merged, by preference one with an
/// active root.
fn walk_to_show(context: &ViewContext, it: SubPhase) -> Option<Walk> {
    let mut chooser = vec![None; it.growth.b_lists.nodes.len];
    context.entries(it.choice).for_each(|(v, arc)| chooser[arc] = Some(v));
    let walk =
        |nodes: Vec<usize>| Walk { hooks: nodes.iter().filter_map(|&arc| Some((chooser[arc]?, arc))).collect(), nodes };
    let walks = b_lists(context, it.growth.b_lists).into_iter().map(walk).filter(|walk| !walk.hooks.is_empty());
    let example = context.lighting.focus.filter(|focus| focus.kind == VERTEX).map(|focus| focus.index);
    let has_example = |walk: &Walk| {
        let is_own =
            |v: usize| walk.nodes.contains(&it.growth.b_lists.dummy(v)) || walk.hooks.iter().any(|it| it.0 == v);
        example.is_none_or(is_own)
    };
    walks.filter(has_example).rev().max_by_key(|walk| (walk.hooks[0].1 == walk.nodes[0], walk.hooks.len()))
}

fn preorder(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let found = context.find::<SubPhase>().and_then(|it| Some((it, walk_to_show(context, it)?)));
    let Some((it, Walk { nodes, hooks })) = found else {
        let words = match context.lighting.focus.filter(|focus| focus.kind == VERTEX) {
            Some(focus) => format!("{}’s list holds no hook arc just now.", context.names.vertex(focus.index)),
            None => "No list holds a hook arc just now.".into(),
        };
        scene.text(area.center(), words, 16.0).fill(MUTED);
        return;
    };
    let (growth, names) = (it.growth, context.names);
    let (left, right) = area.split(0.3);
    let place_of = |v: usize| hooks.iter().position(|&(other, _)| other == v);
    let node = |(at, &(v, arc)): (usize, &(usize, usize))| Node {
        key: v,
        label: names.vertex(v),
        parent: context.get(growth.parent, v).and_then(place_of).filter(|&above| above < at),
        fill: Some(color::group(v).tint()),
        note: Some(crate::prose::ordinal(at + 1)),
        entity: Some(EntityId::vertex(v)),
        link: Link {
            label: names.weight_of(names.arcs[arc].edge),
            entity: Some(EntityId::edge(names.arcs[arc].edge)),
            ..Link::default()
        },
        ..Node::default()
    };
    scene.gloss(Mark::Badge, "a place in the list, or a counter");
    let left = scene.heading(left, "The tree of hooks");
    TreePicture::new(hooks.iter().enumerate().map(node).collect(), Levels::FromRoot, context.lighting, left.inset(6.0))
        .draw(scene);

    let item = |&node: &usize| {
        let value = context.get(it.value, node).filter(|&value| value > 0);
        let mark = hooks.iter().any(|&(_, arc)| arc == node).then(|| hook_mark(context, growth, node));
        let origin = context.get(growth.b_lists.near, node);
        ListBox { mark, origin, badge: value.map(|value| format!("+{value}")), ..b_box(context, growth.b_lists, node) }
    };
    let owner = context.get(growth.b_lists.near, nodes[0]).unwrap_or(hooks[0].0);
    let right = scene.heading(right, "Its merged B-list: the framed hook arcs are E(C), each with its counter");
    ListPicture { lists: vec![headed(context, growth, owner, nodes.iter().map(item).collect())] }
        .draw(scene, context, right);
}
