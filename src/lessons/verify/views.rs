//! The given tree in its graph, and beside the tree that is made from it.

use super::query::{followed, path_in_given_tree};
use super::trees::{boruvka_tree, given_tree};
use crate::algorithms::verify::binary_tree::Family;
use crate::algorithms::verify::queries::Tour;
use crate::algorithms::verify::shunting::{JOIN, ROUND};
use crate::algorithms::verify::{COMPARE, Verdict};
use crate::scene::color::MUTED;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::tree::{Levels, TreePicture};
use crate::scene::{Mark, Rect, Scene};

pub const GRAPH: usize = 0;
pub const TREES: usize = 1;
pub const TABLE: usize = 2;

/// Side by side or, on a narrow stage, one over the other.
pub fn halves(area: Rect, share: f64) -> (Rect, Rect) {
    if area.w < 560.0 { area.cut(area.h * 0.45) } else { area.split(share) }
}

/// The proposed tree, with the followed edge and its path.
pub fn graph(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let mut picture = GraphPicture::new(context, area);
    let graph = &context.names.graph;
    picture.mark((0..graph.m()).filter(|&edge| graph.tree.as_ref().is_none_or(|tree| tree[edge])), Mark::Forest);
    for edge in context.find::<Verdict>().map_or(Vec::new(), |verdict| context.flagged(verdict.light)) {
        picture.tags[edge] = Some("too light".into());
    }
    let is_asking = context.find::<Family>().is_none() || context.find::<Tour>().is_some();
    // Just before the verdict, the followed edge would give it away.
    let is_undecided = context.title() == COMPARE && !context.is_after_step;
    if let Some(edge) = followed(context).filter(|_| is_asking && !is_undecided) {
        picture.mark(path_in_given_tree(context, edge.u, edge.v).map_or(Vec::new(), |path| path.0), Mark::Picked);
        picture.mark([edge.id], Mark::Asked);
    }
    picture.draw(scene);
}

pub fn both_trees(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let draw = |scene: &mut Scene, title, nodes: Option<_>, levels, area| {
        let area = scene.heading(area, title).inset(4.0);
        match nodes.filter(|nodes: &Vec<_>| !nodes.is_empty()) {
            Some(nodes) => TreePicture::new(nodes, levels, context.lighting, area).draw(scene),
            None => _ = scene.text(area.center(), "Nothing yet.", 14.0).fill(MUTED),
        }
    };
    let is_shrinking = context.within(ROUND).is_some() || context.title() == JOIN && !context.is_after_step;
    let is_built = !is_shrinking && (context.title() == JOIN || context.find::<Tour>().is_some());
    let (left, right) = halves(area, if is_shrinking { 0.5 } else { 0.4 });
    if is_shrinking {
        draw(scene, "The given tree, shrinking", given_tree(context), Levels::FromRoot, left);
    } else {
        let left = scene.heading(left, "The given tree");
        graph(context, scene, left);
    }
    match is_shrinking || is_built {
        true => draw(
            scene,
            "The Borůvka tree, which records the merges. A bare edge weighs −∞",
            boruvka_tree(context),
            Levels::FromLeaves,
            right,
        ),
        false => draw(scene, "The same tree, hung from its root", given_tree(context), Levels::FromRoot, right),
    }
}
