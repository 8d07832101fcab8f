//! The stars on the graph, the bids for their cells, and the trees of parents.

use crate::algorithms::awerbuch_shiloach::definition::bids_by_root;
use crate::algorithms::awerbuch_shiloach::{BID, HOOK, SHORTCUT, Stars, Winners};
use crate::graph::{EntityId, Point};
use crate::lessons::StageView;
use crate::lessons::components::Components;
use crate::primitives::edge_lists::{ARC, VERTEX};
use crate::scene::color::{FAINT, INK, MUTED, PAPER};
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::tree::{Levels, Link, Node, TreePicture};
use crate::scene::{Mark, Rect, Scene, bow_between};
use crate::sets::tops;

pub const GRAPH: usize = 0;
pub const TREES: usize = 2;

pub const ALL: &[StageView] =
    &[StageView::graph("Graph", graph).with_inset(), StageView::new("Bids", bids), StageView::new("Trees", trees)];

fn parents(context: &ViewContext) -> Vec<Option<usize>> {
    let parent = context.find().map(|stars: Stars| context.all(stars.parent)).unwrap_or_default();
    // Of two roots that point at each other, the first is drawn as the root.
    let is_root = |v: usize| parent[v] >= parent.len() || parent[parent[v]] == v && v <= parent[v];
    (0..parent.len()).map(|v| (!is_root(v)).then_some(parent[v])).collect()
}

pub fn components(context: &ViewContext) -> Components {
    let parent = parents(context);
    Components::new(tops(context.names.graph.n(), |v| parent.get(v).copied().flatten()))
}

pub fn picture<'a>(context: &ViewContext<'a>, area: Rect) -> GraphPicture<'a> {
    let mut picture = GraphPicture::new(context, area);
    picture.leaders = components(context).leaders;
    let is_hooking = context.within(BID).or(context.within(HOOK)).is_some();
    for (v, arc) in
        context.find().filter(|_| is_hooking).into_iter().flat_map(|Winners(winner)| context.entries(winner))
    {
        picture.mark([context.names.arcs[arc].edge], Mark::Picked);
        picture.hooks.extend((picture.leaders[v] != v).then_some(arc));
    }
    context.find().into_iter().for_each(|stars: Stars| picture.mark(context.flagged(stars.mark), Mark::Forest));
    picture
}

fn graph(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let picture = picture(context, area);
    // A hook's parent need not be the far end of its edge, so the example shows where the two ends point.
    let mut pointers = Scene::default();
    let parent = parents(context);
    let example =
        context.lighting.focus.filter(|focus| focus.kind == VERTEX && context.title() == HOOK).map(|it| it.index);
    if let Some((v, above)) = example.and_then(|v| Some((v, parent[v]?))) {
        let far =
            context.find().and_then(|Winners(winner)| context.get(winner, v)?).map(|arc| context.names.arcs[arc].to);
        for from in far.filter(|&far| far != above).into_iter().flat_map(|far| [v, far]) {
            let way = bow_between(
                picture.positions[from],
                picture.positions[above],
                1.5 * picture.radius,
                [picture.radius; 2],
            );
            pointers.curve(way).marked(Mark::NewPointer, 1.0).arrow();
        }
    }
    picture.draw_around(scene, pointers, Vec::new());
}

/// A jump is drawn on the trees as they were, so that the old pointer and the new are seen together.
fn trees(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Some(Stars { in_star, .. }) = context.find() else { return };
    let parent = parents(context);
    let old = if context.title() == SHORTCUT { parents(&context.before()) } else { parent.clone() };
    let link = |mark| Link { mark: Some(mark), ..Link::default() };
    let node = |v: usize| Node {
        key: v,
        label: context.names.vertex(v),
        parent: old[v],
        link: link(if old[v] == parent[v] { Mark::Pointer } else { Mark::Former }),
        shortcut: parent[v].filter(|_| old[v] != parent[v]).map(|to| (to, link(Mark::NewPointer))),
        ring: (parent[v].is_none() && context.get(in_star, v) == Some(false)).then_some(Mark::Waiting),
        entity: Some(EntityId::vertex(v)),
        ..Node::default()
    };
    let area = scene.heading(
        area,
        if context.title() == SHORTCUT {
            "The same vertices, each under the parent that it had"
        } else {
            "The same vertices, each under its parent"
        },
    );
    TreePicture::new((0..parent.len()).map(node).collect(), Levels::FromRoot, context.lighting, area.inset(6.0))
        .draw(scene);
}

/// The example's cell and the most contested ones, each under the processors that write it.
fn bids(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let mut bids_by_root = bids_by_root(context);
    let Some(Winners(winner)) = context.find().filter(|_| !bids_by_root.is_empty()) else {
        scene.text(area.center(), "No arc is writing to a root just now.", 16.0).fill(MUTED);
        return;
    };
    let is_example = |root: usize| context.lighting.is_focus(EntityId::vertex(root));
    bids_by_root.sort_by_cached_key(|(root, bids)| std::cmp::Reverse((is_example(*root), bids.len())));
    let most = ((area.w / 52.0) as usize).max(bids_by_root[0].1.len());
    let shown = (1..=bids_by_root.len())
        .take_while(|&cells| bids_by_root[..cells].iter().map(|it| it.1.len()).sum::<usize>() <= most)
        .count();
    let area = scene.heading(
        area,
        &format!("{shown} of the {} cells that are written, and the processors that write them", bids_by_root.len()),
    );
    let bidders: usize = bids_by_root[..shown].iter().map(|it| it.1.len()).sum();
    let pitch = (area.w / (bidders as f64 + 0.5 * shown as f64)).min(64.0);
    let mut x = area.center().x - pitch * (bidders as f64 + 0.5 * shown as f64 - 1.5) / 2.0;
    let size = (pitch * 0.3).min(15.0);
    for (root, bids) in &bids_by_root[..shown] {
        let cell = Rect::around(
            Point::new(x + pitch * (bids.len() - 1) as f64 / 2.0, area.y + area.h * 0.8),
            pitch * 1.3,
            30.0,
        );
        let won = context.get(winner, *root).flatten();
        for &(id, arc) in bids {
            let pill = Rect::around(Point::new(x, area.y + area.h * 0.24), pitch * 0.9, 46.0);
            let wins = won == Some(arc);
            let from = pill.at(0.5, 1.0);
            let to = cell.at(0.5, 0.0);
            let pull = Point::new(0.0, area.h * 0.2);
            scene
                .curve([from, from + pull, to - pull, to])
                .marked(Mark::Write, 1.0)
                .arrow()
                .dim(won.is_some() && !wins)
                .key("bid", arc);
            let shape = scene.rect(pill, 8.0).fill(PAPER).stroke(FAINT, 1.5).stands_for(ARC, arc);
            if wins {
                shape.marked(Mark::Picked, 1.0);
            }
            if size >= 7.0 {
                scene
                    .fitted_text(pill.at(0.5, -0.25), &format!("id {id}"), size * 0.9, pitch - 2.0)
                    .fill(if wins { INK } else { MUTED })
                    .bold(wins);
                scene.fitted_text(pill.at(0.5, 0.3), &context.names.arc(arc), size, pill.w - 4.0);
                scene
                    .fitted_text(
                        pill.at(0.5, 0.72),
                        &context.names.weight_of(context.names.arcs[arc].edge),
                        size,
                        pill.w - 4.0,
                    )
                    .bold(true);
            }
            x += pitch;
        }
        scene.rect(cell, 3.0).fill(PAPER).stroke(INK, 1.8).stands_for(VERTEX, *root);
        scene
            .fitted_text(cell.center(), &won.map_or("–".into(), |arc| context.names.arc(arc)), 15.0, cell.w - 4.0)
            .fill(INK)
            .bold(true);
        scene
            .fitted_text(cell.at(0.5, 1.45), &format!("winner[{}]", context.names.vertex(*root)), 13.0, pitch * 1.45)
            .fill(MUTED);
        x += pitch * 0.5;
    }
}
