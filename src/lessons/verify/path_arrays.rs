//! The macrotree beside the paper's Path_To_Anc, with a row for each leaf.

use super::query::{followed, halves};
use super::trees::{boruvka_tree, node_entity};
use super::views;
use crate::algorithms::verify::macrotree::{MAXIMA, Macrotree, PATHS};
use crate::algorithms::verify::queries::Tour;
use crate::graph::{EntityId, Point};
use crate::primitives::edge_lists::Weight;
use crate::scene::color::{FAINT, INK, MUTED, PAPER};
use crate::scene::views::ViewContext;
use crate::scene::views::tree::{Levels, TreePicture};
use crate::scene::{Align, Emphasis, Mark, Rect, Scene, text_width};

const ROW_HEIGHT: f64 = 30.0;

pub fn draw(context: &ViewContext, scene: &mut Scene, area: Rect) {
    let Some(it) = context.find::<Macrotree>() else {
        let area = area.pad(10.0, area.h * 0.4);
        scene.heading(
            area,
            "There are no path arrays yet. They are made near the end, once the microtrees have been cut off",
        );
        return;
    };
    let (left, right) = views::halves(area, 0.56, [1.2, 1.0]);
    let left = scene.heading(left, "The Borůvka tree. Untinted: the macrotree");
    let table = Table::new(context, it);
    let mut nodes = boruvka_tree(context).unwrap_or_default();
    let is_few = table.rows.len() <= 12;
    nodes.iter_mut().for_each(|node| node.is_named = is_few && table.rows.iter().any(|row| Some(row.0) == node.entity));
    TreePicture::new(nodes, Levels::FromLeaves, context.lighting, left.inset(4.0)).draw(scene);

    let title = match context.title() {
        PATHS => "For each leaf of the macrotree, the weights on its way up",
        _ => "For each leaf of the macrotree, the heaviest weight within so many levels up",
    };
    let right = scene.heading(right, title).pad(8.0, 2.0);
    scene.gloss(Mark::Asked, "a cell that is looked up");
    table.draw(scene, right);
}

struct Table<'a> {
    context: &'a ViewContext<'a>,
    it: Macrotree,
    /// For each row its leaf, and how many cells it uses.
    rows: Vec<(EntityId, String, usize)>,
    /// The cells that the followed edge's queries look up.
    asked: Vec<usize>,
}

impl<'a> Table<'a> {
    fn new(context: &'a ViewContext<'a>, it: Macrotree) -> Self {
        let Tour { tree, level, .. } = context.handles();
        let order = context.all(it.order.node);
        let row = |place: usize| {
            let leaf = *order.get(place)?;
            Some((
                node_entity(context, tree.nodes, leaf),
                context.namer().value(tree.nodes.kind, leaf as i32),
                context.get(level, leaf)?,
            ))
        };
        let cell = |query: usize| Some(context.get(it.column, query)?? + context.get(it.row, query)? * it.depth);
        let queries = followed(context).map_or(Vec::new(), |edge| halves(context, edge));
        let asked = queries.into_iter().filter_map(|half| cell(half.0)).collect();
        Self { context, it, rows: context.all(it.leaves).into_iter().filter_map(row).collect(), asked }
    }

    /// Of too many rows, those around the named one. Of too many columns, those up to the last that is asked for.
    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (context, depth) = (self.context, self.it.depth);
        let paths = context.all(self.it.paths);
        let old = context.before().all(self.it.paths);
        let room = ((area.h / ROW_HEIGHT) as usize).saturating_sub(1).max(1);
        let named = self.rows.iter().position(|row| context.lighting.emphasis(row.0) == Emphasis::Named);
        let first = named.unwrap_or(0).saturating_sub(room / 2).min(self.rows.len().saturating_sub(room));
        let shown = || self.rows.iter().enumerate().skip(first).take(room);
        let names_width = shown().map(|(_, row)| text_width(&row.1, 13.0) * 1.1).fold(56.0, f64::max) + 8.0;
        let widest = paths
            .iter()
            .take(400)
            .map(|&weight| text_width(&context.names.weight(weight), 13.0) * 1.1)
            .fold(26.0, f64::max)
            + 8.0;
        let columns = depth.min(((area.w - names_width) / widest) as usize).max(1);
        let wanted = self.asked.iter().find(|&&cell| Some(cell / depth) == named).map_or(0, |cell| cell % depth);
        let skipped = (wanted + 1).saturating_sub(columns);
        let across = ((area.w - names_width) / columns as f64).min(widest + 26.0);
        let place = |line: usize, column: usize| {
            Point::new(
                area.x + names_width + ((column - skipped) as f64 + 0.5) * across,
                area.y + (line as f64 + 0.5) * ROW_HEIGHT,
            )
        };
        let left_of = |line: usize| Point::new(area.x + names_width - 6.0, place(line, skipped).y);
        scene.text(left_of(0), "levels up", 12.0).align(Align::Right).fill(MUTED);
        for column in (skipped..depth).take(columns) {
            scene.text(place(0, column), (column + 1).to_string(), 12.0).fill(MUTED);
        }
        for (line, (row, (entity, name, length))) in (1..).zip(shown()) {
            let is_dim = context.lighting.emphasis(*entity) < Emphasis::Named && context.lighting.focus.is_some();
            scene.text(left_of(line), name, 13.0).align(Align::Right).bold(!is_dim).dim(is_dim).naming(Some(*entity));
            for (column, cell) in (skipped..*length).take(columns).map(|column| (column, row * depth + column)) {
                let rect = Rect::around(place(line, column), across - 3.0, ROW_HEIGHT - 3.0);
                let entity = context.names.edge_weighing(paths[cell]).map(EntityId::edge);
                let shape = scene.rect(rect, 3.0).fill(PAPER).stroke(FAINT, 1.0).standing_for(entity);
                if self.asked.contains(&cell) && !is_dim {
                    shape.marked(Mark::Asked, 0.8);
                }
                let was = old.get(cell).filter(|&&was| context.title() == MAXIMA && was != paths[cell]);
                let at = |down: f64| rect.at(0.5, if was.is_some() { down } else { 0.5 });
                was.into_iter().for_each(|&was| {
                    _ = scene.text(at(0.25), format!("{} ›", context.names.weight(was)), 12.0).fill(MUTED).dim(is_dim)
                });
                let mark = context.lighting.mark(entity).filter(|_| self.asked.contains(&cell) && !is_dim);
                let color = mark.map_or(INK, |mark| mark.look().color);
                let value = scene
                    .text(at(0.74), context.names.weight(paths[cell]), 13.0)
                    .fill(color)
                    .bold(paths[cell] != Weight::LEAST);
                value.dim(is_dim).naming(entity).mark = mark;
            }
        }
    }
}
