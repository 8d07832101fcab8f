//! What scripts add to a picture for a moment, and the ways in which things leave it.

use super::{QUICK, SLOW};
use crate::explanation::Storyboard;
use crate::graph::{EntityId, Names, Point};
use crate::scene::color::{INK, MUTED, PAPER};
use crate::scene::views::graph::GraphPicture;
use crate::scene::{BOLD, Item, Key, Mark, Rect, Scene, Shape, Travel, bow, curve_until, point_along, text_width};

pub const ABOUT_TO_GO: &str = "about to go";

const TAG_HEIGHT: f64 = 22.0;
const TAG_TEXT: f64 = 14.0;

pub type Way = Vec<[Point; 4]>;

pub fn reversed([a, b, c, d]: [Point; 4]) -> [Point; 4] {
    [d, c, b, a]
}

/// The curve of an edge that is in the picture, leaving this vertex.
pub fn edge_from(scene: &Scene, names: &Names, edge: usize, from: usize) -> Option<[Point; 4]> {
    let curve = scene.curve_of(("edge", edge))?;
    Some(if names.graph.edge(edge).u == from { curve } else { reversed(curve) })
}

/// The same curves, with the gaps between them bridged.
pub fn joined(curves: impl IntoIterator<Item = [Point; 4]>) -> Way {
    let mut way = Way::new();
    for curve in curves {
        way.extend(way.last().map(|last| bow(last[3], curve[0], 0.0)));
        way.push(curve);
    }
    way
}

/// A dot that has run along this way.
pub fn token(scene: &mut Scene, way: &[[Point; 4]], index: usize) {
    let dot = scene.circle(point_along(way, 1.0), 7.0).fill(Mark::Token.look().color).stroke(PAPER, 2.0);
    dot.meaning(Mark::Token).key("token", index).arriving(way);
}

fn tag_width(text: &str) -> f64 {
    (text_width(text, TAG_TEXT) * BOLD + 12.0).max(TAG_HEIGHT)
}

/// A value in a frame of the mark's colour, which has come along this way.
pub fn tag(scene: &mut Scene, text: &str, mark: Mark, way: &[[Point; 4]], index: usize) {
    let (center, color) = (point_along(way, 1.0), mark.look().color);
    let frame = scene.rect(Rect::around(center, tag_width(text), TAG_HEIGHT), 6.0).fill(color.tint());
    frame.stroke(color, 2.0).meaning(mark).key("tag", index).arriving(way);
    scene.text(center, text, TAG_TEXT).bold(true).key("tag text", index).arriving(way);
}

/// A weight that is compared with others.
pub struct Compared {
    pub text: String,
    pub mark: Mark,
    /// The keys of its line and of its label there.
    pub keys: [Key; 2],
}

/// The weights of these edges of the input line up. The lightest is the first.
pub fn compare(scene: &mut Scene, names: &Names, edges: &[(usize, Mark)], near: Point, area: Rect) -> Option<()> {
    let compared = |&(edge, mark): &(usize, Mark)| Compared {
        text: names.weight_of(edge),
        mark,
        keys: [("edge", edge), ("pill", edge)],
    };
    line_up(scene, &edges.iter().map(compared).collect::<Vec<_>>(), near, area)
}

/// The weights leave their lines, and line up near a point as `3 < 6 < 12`.
pub fn line_up(scene: &mut Scene, weights: &[Compared], near: Point, area: Rect) -> Option<()> {
    const SIGN: f64 = 18.0;
    let width = weights.iter().map(|it| tag_width(&it.text) + SIGN).sum::<f64>() - SIGN;
    let row = scene.room_near(area, near, Point::new(width + 8.0, TAG_HEIGHT + 8.0))?;
    scene.rect(row, 8.0).fill(PAPER).stroke(MUTED, 1.0).key("comparison", 0);
    let mut x = row.x + 4.0;
    for (nth, Compared { text, mark, keys: [line, label] }) in weights.iter().enumerate() {
        let place = Point::new(x + tag_width(text) / 2.0, row.center().y);
        let on_line = scene.curve_of(*line).map(|curve| curve_until(curve, 0.5)[3]);
        let start = scene.center_of(*label).or(on_line).unwrap_or(place);
        if nth > 0 {
            let sign = if weights[nth - 1].text == *text { "=" } else { "<" };
            scene.text(Point::new(x - SIGN / 2.0, place.y), sign, TAG_TEXT).fill(INK).key("sign", nth);
        }
        tag(scene, text, *mark, &[bow(start, place, 0.0)], line.1);
        x += tag_width(text) + SIGN;
    }
    Some(())
}

/// Draws a plain edge afresh in a new look, growing from one end. It covers the edge, which has to be in the scene.
pub fn grow(scene: &mut Scene, names: &Names, edge: usize, from: usize, mark: Mark) -> Option<()> {
    let curve = edge_from(scene, names, edge, from)?;
    let after = scene.items.iter().rposition(|item| item.key.is_some_and(|key| key.0 == "edge"))?;
    let mut own = Scene::default();
    own.curve(curve).marked(mark, 1.1).growing().key("grown", edge);
    scene.items.splice(after + 1..after + 1, own.items);
    Some(())
}

/// The line and the label of an edge.
pub fn parts_of(scene: &Scene, edge: usize) -> impl Iterator<Item = &Item> {
    let is_own = move |item: &&Item| item.entity == Some(EntityId::edge(edge)) && item.key.is_some();
    scene.items.iter().filter(is_own)
}

/// The same item, come loose and gone out of sight.
fn gone(item: &Item, shape: Shape) -> Item {
    Item { shape, opacity: 0.0, host: None, travel: Travel::Straight, target: None, entity: None, ..item.clone() }
}

/// These edges, if there are any, light up and then fall out of the picture.
pub fn drop_edges(board: &mut Storyboard, picture: &mut GraphPicture, edges: &[usize], caption: &str) {
    if edges.is_empty() {
        return;
    }
    board.gloss(Mark::Asked, ABOUT_TO_GO);
    picture.mark(edges.iter().copied(), Mark::Asked);
    board.show("", QUICK, picture);
    edges.iter().for_each(|&edge| picture.hidden[edge] = true);
    let mut scene = board.draw(picture);
    for item in edges.iter().flat_map(|&edge| parts_of(board.latest(), edge)) {
        let mut shape = item.shape.clone();
        shape.shift(Point::new(0.0, 90.0));
        scene.items.push(gone(item, shape));
    }
    board.beat(caption, SLOW, scene);
}

/// The item goes to where another one is in `scene`, and is lost in it.
pub fn absorbed(item: &Item, scene: &Scene, other: Key) -> Option<Item> {
    let mut shape = item.shape.clone();
    match (&mut shape, scene.curve_of(other)) {
        (Shape::Curve { points, .. }, Some(curve)) => {
            let is_backwards = (points[3] - points[0]).dot(curve[3] - curve[0]) < 0.0;
            *points = if is_backwards { reversed(curve) } else { curve };
        }
        (shape, curve) => {
            let place = curve.map(|curve| curve_until(curve, 0.5)[3]).or(scene.center_of(other))?;
            shape.shift(place - shape.bounds().center());
        }
    }
    Some(gone(item, shape))
}

/// The new scene, in which only what `is_done` has changed yet.
pub fn partly(old: &Scene, new: &Scene, is_done: impl Fn(&Item) -> bool) -> Scene {
    let by_key = |scene: &Scene| -> std::collections::HashMap<Key, usize> {
        scene.items.iter().zip(0..).filter_map(|(item, at)| Some((item.key?, at))).collect()
    };
    let (was, is) = (by_key(old), by_key(new));
    let waiting = old.items.iter().filter(|item| item.key.is_some_and(|key| !is.contains_key(&key)) && !is_done(item));
    let current = new.items.iter().filter_map(|item| match item.key.filter(|_| !is_done(item)) {
        Some(key) => Some(&old.items[*was.get(&key)?]),
        None => Some(item),
    });
    Scene { items: waiting.chain(current).cloned().collect(), ..Scene::default() }
}
