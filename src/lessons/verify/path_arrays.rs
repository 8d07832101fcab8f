//! The macrotree beside the paper's Path_To_Anc, with a row for each leaf.

use super::query::{followed, halves};
use super::trees::{boruvka_tree, node_thing};
use super::views;
use crate::algorithms::verify::macrotree::{MAXIMA, Macrotree, PATHS};
use crate::algorithms::verify::queries::Tour;
use crate::graph::{Point, Thing};
use crate::primitives::edge_lists::Weight;
use crate::scene::color::{FAINT, INK, MUTED, PAPER};
use crate::scene::views::Sight;
use crate::scene::views::tree::{Levels, TreePicture};
use crate::scene::{Align, Glow, Mark, Rect, Scene, text_width};

const ROW_HEIGHT: f64 = 30.0;

pub fn draw(sight: &Sight, scene: &mut Scene, area: Rect) {
    let Some(it) = sight.find::<Macrotree>() else {
        let area = area.pad(10.0, area.h * 0.4);
        scene.heading(
            area,
            "There are no path arrays yet. They are made near the end, once the microtrees have been cut off",
        );
        return;
    };
    let (left, right) = views::halves(area, 0.56);
    let left = scene.heading(left, "The Borůvka tree. Its untinted nodes are the macrotree");
    let (table, mut nodes) = (Table::new(sight, it), boruvka_tree(sight).unwrap_or_default());
    let is_few = table.rows.len() <= 12;
    nodes.iter_mut().for_each(|node| node.is_named = is_few && table.rows.iter().any(|row| Some(row.0) == node.thing));
    TreePicture::new(nodes, Levels::FromLeaves, sight.lighting, left.inset(4.0)).draw(scene);

    let title = match sight.title() {
        PATHS => "For each leaf of the macrotree, the weights on its way up",
        _ => "For each leaf of the macrotree, the heaviest weight within so many levels up",
    };
    let right = scene.heading(right, title).pad(8.0, 2.0);
    table.draw(scene, right);
}

struct Table<'a> {
    sight: &'a Sight<'a>,
    it: Macrotree,
    /// For each row its leaf, and how many cells it uses.
    rows: Vec<(Thing, String, usize)>,
    /// The cells that the followed edge's queries look up.
    asked: Vec<usize>,
}

impl<'a> Table<'a> {
    fn new(sight: &'a Sight<'a>, it: Macrotree) -> Self {
        let (Tour { tree, level, .. }, order) = (sight.handles(), sight.all(it.order.node));
        let row = |place: usize| {
            let leaf = *order.get(place)?;
            Some((
                node_thing(sight, tree.nodes, leaf),
                sight.namer().value(tree.nodes.kind, leaf as i32),
                sight.get(level, leaf)?,
            ))
        };
        let cell = |query: usize| Some(sight.get(it.column, query)?? + sight.get(it.row, query)? * it.depth);
        let queries = followed(sight).map_or(Vec::new(), |edge| halves(sight, edge));
        let asked = queries.into_iter().filter_map(|half| cell(half.0)).collect();
        Self { sight, it, rows: sight.all(it.leaves).into_iter().filter_map(row).collect(), asked }
    }

    /// Of too many rows, those around the named one. Of too many columns, those up to the last that is asked for.
    fn draw(&self, scene: &mut Scene, area: Rect) {
        let (sight, depth) = (self.sight, self.it.depth);
        let (paths, old) = (sight.all(self.it.paths), sight.before().all(self.it.paths));
        let room = ((area.h / ROW_HEIGHT) as usize).saturating_sub(1).max(1);
        let named = self.rows.iter().position(|row| sight.lighting.glow(row.0) == Glow::Named);
        let first = named.unwrap_or(0).saturating_sub(room / 2).min(self.rows.len().saturating_sub(room));
        let shown = || self.rows.iter().enumerate().skip(first).take(room);
        let names_width = shown().map(|(_, row)| text_width(&row.1, 13.0) * 1.1).fold(56.0, f64::max) + 8.0;
        let widest = paths
            .iter()
            .take(400)
            .map(|&weight| text_width(&sight.names.weight(weight), 13.0) * 1.1)
            .fold(26.0, f64::max)
            + 8.0;
        let columns = depth.min(((area.w - names_width) / widest) as usize).max(1);
        let wanted = self.asked.iter().find(|&&cell| Some(cell / depth) == named).map_or(0, |cell| cell % depth);
        let (skipped, across) =
            ((wanted + 1).saturating_sub(columns), ((area.w - names_width) / columns as f64).min(widest + 26.0));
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
        for (line, (row, (thing, name, length))) in (1..).zip(shown()) {
            let is_dim = sight.lighting.glow(*thing) < Glow::Named && sight.lighting.focus.is_some();
            scene.text(left_of(line), name, 13.0).align(Align::Right).bold(!is_dim).dim(is_dim).naming(Some(*thing));
            for (column, cell) in (skipped..*length).take(columns).map(|column| (column, row * depth + column)) {
                let rect = Rect::around(place(line, column), across - 3.0, ROW_HEIGHT - 3.0);
                let thing = sight.names.edge_weighing(paths[cell]).map(Thing::edge);
                let shape = scene.rect(rect, 3.0).fill(PAPER).stroke(FAINT, 1.0).standing_for(thing);
                if self.asked.contains(&cell) && !is_dim {
                    shape.marked(Mark::Asked, 0.8);
                }
                let was = old.get(cell).filter(|&&was| sight.title() == MAXIMA && was != paths[cell]);
                let at = |down: f64| rect.at(0.5, if was.is_some() { down } else { 0.5 });
                was.into_iter().for_each(|&was| {
                    _ = scene.text(at(0.25), format!("{} ›", sight.names.weight(was)), 12.0).fill(MUTED).dim(is_dim)
                });
                let mark = sight.lighting.mark(thing).filter(|_| self.asked.contains(&cell) && !is_dim);
                let color = mark.map_or(INK, |mark| mark.look().color);
                let value = scene
                    .text(at(0.74), sight.names.weight(paths[cell]), 13.0)
                    .fill(color)
                    .bold(paths[cell] != Weight::LEAST);
                value.dim(is_dim).naming(thing).mark = mark;
            }
        }
    }
}
