//! The given tree in its graph, and beside the tree that is made from it.

use super::query::{followed, path_in_given_tree};
use super::trees::{boruvka_tree, given_tree};
use crate::algorithms::verify::binary_tree::Family;
use crate::algorithms::verify::queries::Tour;
use crate::algorithms::verify::shunting::{JOIN, RECORD, ROUND};
use crate::algorithms::verify::{COMPARE, Verdict};
use crate::scene::color::MUTED;
use crate::scene::views::ViewContext;
use crate::scene::views::graph::GraphPicture;
use crate::scene::views::tree::{Levels, Node, TreePicture};
use crate::scene::{Mark, Rect, Scene};

pub const GRAPH: usize = 0;
pub const TREES: usize = 1;
pub const TABLE: usize = 2;

/// A narrower stage has its pictures one over the other.
const NARROW: f64 = 560.0;
/// In pixels: a heading of one line, with the gap round the picture under it.
const HEADING: f64 = 26.0;

/// Side by side with this share for the first or, on a narrow stage, in proportion to the heights that they need.
pub fn halves(area: Rect, share: f64, [upper, lower]: [f64; 2]) -> (Rect, Rect) {
    if area.w < NARROW {
        area.cut(HEADING + (area.h - 2.0 * HEADING) * upper / (upper + lower))
    } else {
        area.split(share)
    }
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
    let draw = |scene: &mut Scene, title, nodes: Vec<Node>, levels, area| {
        let area = scene.heading(area, title).pad(4.0, 2.0);
        match nodes.is_empty() {
            true => _ = scene.text(area.center(), "Nothing yet.", 14.0).fill(MUTED),
            false => TreePicture::new(nodes, levels, context.lighting, area).draw(scene),
        }
    };
    let draw_graph = |scene: &mut Scene, area| {
        let area = scene.heading(area, "The given tree");
        graph(context, scene, area);
    };
    let height = |nodes: &[Node], levels| TreePicture::least_height(nodes.to_vec(), levels, context.lighting);
    let is_shrinking = context.within(ROUND).is_some() || context.title() == JOIN && !context.is_after_step;
    let is_built = !is_shrinking && (context.title() == JOIN || context.find::<Tour>().is_some());
    let is_narrow = area.w < NARROW;
    if !is_shrinking && !is_built {
        let hung = given_tree(context).unwrap_or_default();
        // The two are the same tree, so a narrow stage does with one.
        match (is_narrow, hung.is_empty()) {
            (true, true) => draw_graph(scene, area),
            (true, false) => draw(scene, "The given tree, hung from its root", hung, Levels::FromRoot, area),
            (false, _) => {
                let (left, right) = area.split(0.4);
                draw_graph(scene, left);
                draw(scene, "The same tree, hung from its root", hung, Levels::FromRoot, right);
            }
        }
        return;
    }

    let merges = boruvka_tree(context).unwrap_or_default();
    let lower = height(&merges, Levels::FromLeaves);
    let rest = if is_shrinking {
        if context.title() == RECORD {
            scene.gloss(Mark::Picked, "just recorded");
            scene.gloss(Mark::Badge, "a leaf’s number, or a group’s members");
        } else {
            scene.gloss(Mark::Picked, "the new edge");
        }
        let given = given_tree(context).unwrap_or_default();
        let (first, rest) = halves(area, 0.5, [height(&given, Levels::FromRoot), lower]);
        draw(scene, "The given tree, shrinking", given, Levels::FromRoot, first);
        rest
    } else {
        let (first, rest) = halves(area, 0.4, [1.0, 1.3]);
        draw_graph(scene, first);
        rest
    };
    let title = match is_narrow {
        true => "The Borůvka tree. A bare edge weighs −∞",
        false => "The Borůvka tree, which records the merges. A bare edge weighs −∞",
    };
    draw(scene, title, merges, Levels::FromLeaves, rest);
}
