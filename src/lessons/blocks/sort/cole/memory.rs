//! The unions and the messages, as they lie in memory.

use std::ops::Range;

use crate::graph::EntityId;
use crate::machine::{Kind, View};
use crate::primitives::sort::cole::height_for;
use crate::primitives::sort::cole::stage::{MERGE, Pipeline, STAGE};
use crate::primitives::sort::cole::tree::{LEFT, Line, PARENT, Tree};
use crate::scene::views::ViewContext;

/// The edge whose weight it is. A stand-in has none.
pub type Key = Option<usize>;

/// As the present stage began. Fewer than two keys need no tree.
pub fn tree(context: &ViewContext) -> Option<Tree> {
    let keys = context.names.graph.m();
    (keys > 1).then(|| Tree { height: height_for(keys), stage: context.number_of(STAGE).unwrap_or(1), base: 0 })
}

/// Whether the step on show has put the new unions in place.
pub fn has_merged(context: &ViewContext) -> bool {
    context.is_after_step && context.within(MERGE).is_some_and(|span| context.step + 1 >= span.steps.end)
}

pub fn node_entity(tree: Tree, level: usize, node: usize) -> EntityId {
    EntityId { kind: Kind::Named("node"), index: (1 << (tree.height - level)) + node }
}

/// The lines of the live nodes, from the lowest level up.
pub fn lines(tree: Tree) -> impl Iterator<Item = Line> {
    tree.live_levels()
        .flat_map(move |level| (0..3 << (tree.height - level)).map(move |nth| tree.line(level, nth / 3, nth % 3)))
}

fn keys(view: &View, item: fn(Pipeline) -> crate::machine::Array<i32>, cells: Range<usize>) -> Vec<Key> {
    let Some(items) = view.find().map(item) else { return Vec::new() };
    cells.map(|cell| usize::try_from(view.get(items, cell)?).ok()).collect()
}

pub fn union(view: &View, line: Line) -> Vec<Key> {
    keys(view, |it| it.union.item, line.start..line.start + line.union_len())
}

/// The message that comes in on this line.
pub fn message(view: &View, line: Line) -> Vec<Key> {
    keys(view, |it| it.message[0].item, line.start..line.start + line.heard())
}

/// For each key of the union, whether it came in on this line.
pub fn came_by(view: &View, line: Line) -> Vec<bool> {
    let count = |place: usize| view.get(view.find::<Pipeline>()?.count, line.start + place);
    (0..line.union_len()).map(|place| count(place) > place.checked_sub(1).map_or(Some(0), count)).collect()
}

/// A node's three lines: to its left child, its right child and its parent.
pub fn sides(line: Line) -> [Line; 3] {
    [LEFT, LEFT + 1, PARENT].map(|side| line.tree.line(line.level, line.node, side))
}
