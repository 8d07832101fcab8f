//! The growing components in memory: as a graph, as B-lists, and as a list beside its tree of hooks.

use crate::algorithms::johnson_metaxas::sub_phase::{PLUG, SubPhase};
use crate::algorithms::johnson_metaxas::{BLists, Growth, INITIALIZE, Labels, RESET, SELECT, SUB_PHASE, State};
use crate::primitives::edge_lists::{EDGE, VERTEX, Weight};
use crate::scene::color::{self, GOOD, MUTED, READ, WRITE};
use crate::scene::views::graph::{EdgeLook, GraphPicture, VertexStyle};
use crate::scene::views::lists::{List, ListBox, ListPicture, gathered};
use crate::scene::views::tree::{Link, Node, TreePicture};
use crate::scene::views::{Sight, tops};
use crate::scene::{Color, Rect, Scene, Thing};

/// The colour and the name of a component's state, with its counter against B.
fn standing(sight: &Sight, growth: Growth, v: usize) -> Option<(Color, String, &'static str)> {
    let count = sight.get(growth.counter, v).filter(|&count| count > 0).map(|count| format!("{count}/{}", growth.b));
    match sight.get(growth.state, v)? {
        State::Active => Some((READ, count?, "")),
        State::Promoted => Some((GOOD, count?, "promoted")),
        State::Waiting => Some((WRITE, count?, "waiting")),
        State::Done => Some((MUTED, String::new(), "done")),
        State::Merged => None,
    }
}

pub fn graph(sight: &Sight, scene: &mut Scene, area: Rect) {
    let mut picture = GraphPicture::new(sight, area);
    let Some(growth) = sight.find::<Growth>() else { return picture.draw(scene) };
    let (state, parent, mark) = (sight.all(growth.state), sight.all(growth.parent), sight.all(growth.mark));
    picture.leaders = tops(state.len(), |v| matches!(state[v], State::Merged | State::Waiting).then_some(parent[v]));
    for (arc, weight) in sight.names.arcs.iter().zip(sight.all(growth.lists.weight)) {
        if mark[arc.edge] || weight == Weight::INFINITE {
            picture.edges[arc.edge] = if mark[arc.edge] { EdgeLook::Forest } else { EdgeLook::Discarded };
        }
    }
    for (v, arc) in sight.find::<SubPhase>().into_iter().flat_map(|it| sight.entries(it.choice)) {
        let edge = sight.names.arcs[arc].edge;
        picture.edges[edge] = if mark[edge] { EdgeLook::Forest } else { EdgeLook::Chosen };
        picture.hooks.extend((parent[v] != v).then_some(arc));
    }
    let labels = sight.find().map(|Labels(label)| sight.all(label)).unwrap_or_default();
    let hues = picture.hues();
    for (v, style) in picture.vertices.iter_mut().enumerate() {
        let label = labels.get(v).copied().flatten().map(|root| (hues[root], sight.names.vertex(root)));
        let badge =
            || standing(sight, growth, v).map(|(hue, count, word)| (hue, format!("{count} {word}").trim().into()));
        let (ring, note) = label.or_else(badge).unzip();
        *style = VertexStyle { ring, note };
    }
    picture.draw(scene);
}

/// Every B-list that has an arc, from its head.
pub fn b_lists(sight: &Sight, lists: BLists) -> Vec<Vec<usize>> {
    let next = sight.all(lists.next);
    let mut is_head: Vec<bool> = next.iter().map(Option::is_some).collect();
    next.iter().flatten().for_each(|&node| is_head[node] = false);
    let list = |head| std::iter::successors(Some(head), |&node| next[node]).collect();
    (0..next.len()).filter(|&node| is_head[node]).map(list).collect()
}

fn b_box(sight: &Sight, lists: BLists, node: usize) -> ListBox {
    let mut item = ListBox { next: sight.get(lists.next, node).flatten(), ..ListBox::new(sight.names, node) };
    if let Some((near, far)) = sight.get(lists.near, node).zip(sight.get(lists.far, node)) {
        item.title = format!("{}→{}", sight.names.vertex(near), sight.names.vertex(far));
    }
    item
}

fn headed(sight: &Sight, growth: Growth, owner: usize, boxes: Vec<ListBox>) -> List {
    let (ring, note) = standing(sight, growth, owner)
        .map(|(hue, count, word)| (hue, if word.is_empty() { count } else { word.into() }))
        .unzip();
    List { owner, ring, note, boxes }
}

pub fn lists(sight: &Sight, scene: &mut Scene, area: Rect) {
    let Some(growth) = sight.find::<Growth>() else { return graph(sight, scene, area) };
    let (full, short, weight) = (growth.lists, growth.b_lists, sight.all(growth.lists.weight));
    let in_use = [SUB_PHASE, RESET, SELECT].iter().any(|title| sight.within(title).is_some());
    let b_lists = b_lists(sight, short);
    if b_lists.is_empty() || !in_use && sight.title() != INITIALIZE {
        let mut picture = ListPicture::of_rings(sight, full);
        for item in picture.boxes().filter(|item| weight[item.arc] == Weight::INFINITE) {
            (item.caption, item.dimmed) = ("∞".into(), true);
        }
        return picture.draw(scene, sight.names, area);
    }

    let (near, from, to) = (sight.all(short.near), sight.all(full.from), sight.all(full.to));
    let mut rows: Vec<Vec<ListBox>> = (0..full.vertices.len).map(|_| Vec::new()).collect();
    let mut left_out: Vec<bool> = sight.all(full.next).iter().map(Option::is_some).collect();
    let mut is_hook = vec![false; short.nodes.len];
    sight
        .find::<SubPhase>()
        .into_iter()
        .flat_map(|it| sight.entries(it.choice))
        .for_each(|(_, arc)| is_hook[arc] = true);
    // While lists plug in they stay in their rows, so that the pointers are seen to swing.
    let plugging = sight.within(PLUG).is_some();
    let (mut heads, mut open) = (vec![None; rows.len()], Vec::new());
    for (head, node) in b_lists.iter().flat_map(|list| list.iter().map(|&node| (list[0], node))) {
        let (accent, badge) = (is_hook[node].then_some(READ), gathered(sight, node));
        open.extend((plugging && is_hook[node]).then_some(near[node]));
        let row = open.last().copied().unwrap_or(near[head]);
        open.pop_if(|&mut owner| node == short.dummy(owner));
        heads[near[node]] = Some(row);
        rows[row].push(ListBox { accent, badge, origin: Some(near[node]), ..b_box(sight, short, node) });
        left_out.get_mut(node).into_iter().for_each(|flag| *flag = false);
    }
    let row = tops(rows.len(), |v| heads[v].or(Some(near[short.dummy(v)]).filter(|&root| root < heads.len())));
    let mut rest: Vec<usize> = (0..left_out.len()).filter(|&arc| left_out[arc]).collect();
    rest.sort_by_key(|&arc| weight[arc]);
    for (arc, near, far) in rest.into_iter().map(|arc| (arc, row[from[arc]], row[to[arc]])) {
        let title = format!("{}→{}", sight.names.vertex(near), sight.names.vertex(far));
        rows[near].extend((near != far).then(|| ListBox { title, dimmed: true, ..ListBox::new(sight.names, arc) }));
    }
    let lists = rows.into_iter().enumerate().filter(|(_, boxes)| !boxes.is_empty());
    ListPicture { lists: lists.map(|(owner, boxes)| headed(sight, growth, owner, boxes)).collect() }.draw(
        scene,
        sight.names,
        area,
    );
}

/// A B-list, and the components in it that have hooked in this sub-phase, each with its hook arc.
pub struct Walk {
    pub nodes: Vec<usize>,
    pub hooks: Vec<(usize, usize)>,
}

/// The list into which most components have just merged, by preference one with an active root.
pub fn largest_walk(sight: &Sight, it: SubPhase) -> Option<Walk> {
    let mut chooser = vec![None; it.growth.b_lists.nodes.len];
    sight.entries(it.choice).for_each(|(v, arc)| chooser[arc] = Some(v));
    let walk =
        |nodes: Vec<usize>| Walk { hooks: nodes.iter().filter_map(|&arc| Some((chooser[arc]?, arc))).collect(), nodes };
    let walks = b_lists(sight, it.growth.b_lists).into_iter().map(walk).filter(|walk| !walk.hooks.is_empty());
    walks.rev().max_by_key(|walk| (walk.hooks[0].1 == walk.nodes[0], walk.hooks.len()))
}

pub fn preorder(sight: &Sight, scene: &mut Scene, area: Rect) {
    let found = sight.find::<SubPhase>().and_then(|it| Some((it, largest_walk(sight, it)?)));
    let Some((it, Walk { nodes, hooks })) = found else {
        scene.text(area.center(), "No list holds a hook arc just now.", 16.0).fill(MUTED);
        return;
    };
    let (growth, names) = (it.growth, sight.names);
    let (left, right) = area.split(0.3);
    let place_of = |v: usize| hooks.iter().position(|&(other, _)| other == v);
    let node = |(at, &(v, arc)): (usize, &(usize, usize))| Node {
        key: v,
        label: names.vertex(v),
        parent: sight.get(growth.parent, v).and_then(place_of).filter(|&above| above < at),
        fill: Some(color::group(v).tint()),
        note: Some(crate::prose::ordinal(at + 1)),
        thing: Thing::of(VERTEX, v),
        link: Link {
            label: names.weight_of(names.arcs[arc].edge),
            thing: Thing::of(EDGE, names.arcs[arc].edge),
            ..Link::default()
        },
        ..Node::default()
    };
    let left = scene.heading(left, "The tree of hooks");
    TreePicture::new(hooks.iter().enumerate().map(node).collect(), left.inset(6.0)).draw(scene);

    let item = |&node: &usize| {
        let value = sight.get(it.value, node).filter(|&value| value > 0);
        let accent = hooks.iter().any(|&(_, arc)| arc == node).then_some(READ);
        let origin = sight.get(growth.b_lists.near, node);
        ListBox { accent, origin, badge: value.map(|value| format!("+{value}")), ..b_box(sight, growth.b_lists, node) }
    };
    let owner = sight.get(growth.b_lists.near, nodes[0]).unwrap_or(hooks[0].0);
    let right = scene.heading(right, "Its merged B-list: the framed hook arcs are E(C), each with its counter");
    ListPicture { lists: vec![headed(sight, growth, owner, nodes.iter().map(item).collect())] }
        .draw(scene, names, right);
}
