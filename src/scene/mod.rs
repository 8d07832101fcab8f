//! Pictures as display lists. Everything here is pure: it draws on no canvas and keeps no state.

mod camera;
mod collage;
pub mod color;
mod item;
mod labels;
pub mod legend;
mod lighting;
mod mark;
pub mod memory_panel;
mod motion;
mod rect;
pub mod stage_wires;
pub mod timeline;
pub mod views;
pub mod whole_run;
mod words;

use crate::graph::{EntityId, Point};
pub use camera::Camera;
pub use collage::{Collage, Line, Phrase};
pub use color::Color;
pub use item::{
    Align, BOLD, Control, Focus, Host, Item, Key, Shape, Target, Text, Travel, shaft_and_heads, text_width,
};
pub use labels::{Label, Site};
pub use lighting::{Emphasis, Lighting};
pub use mark::{Form, Mark};
pub use motion::{Beat, Motion};
pub use rect::Rect;
pub use words::Words;

/// Items in the order in which they are painted, in CSS pixels.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub items: Vec<Item>,
    /// Set it to `Some`, and the pictures that are drawn also describe themselves in it.
    pub words: Option<Words>,
    /// What its pictures mean by marks that they use in a sense of their own.
    pub glosses: legend::Legend,
    /// How a crowded graph has zoomed in by itself, on what is lit.
    pub close_up: Option<Camera>,
}

/// No text is set smaller.
pub const SMALLEST_TEXT: f64 = 12.0;

impl Scene {
    pub fn add(&mut self, shape: Shape) -> &mut Item {
        self.items.push(Item::new(shape));
        let last = self.items.len() - 1;
        &mut self.items[last]
    }

    pub fn describe(&mut self, describe: impl FnOnce(&mut Words)) {
        if let Some(words) = &mut self.words {
            describe(words);
        }
    }

    /// Describes things of which none stands out.
    pub fn say<I: IntoIterator<Item = String>>(&mut self, sentences: impl FnOnce() -> I) {
        self.describe(|words| sentences().into_iter().for_each(|it| words.add(Emphasis::Plain, it)));
    }

    /// Words a mark for the legend. The first wording stays, and comes before the explanation's and the lesson's.
    pub fn gloss(&mut self, mark: Mark, meaning: &'static str) {
        self.glosses.push((mark, meaning));
    }

    pub fn rect(&mut self, rect: Rect, radius: f64) -> &mut Item {
        self.add(Shape::Box { rect, radius })
    }

    pub fn circle(&mut self, center: Point, radius: f64) -> &mut Item {
        self.rect(Rect::around(center, 2.0 * radius, 2.0 * radius), radius)
    }

    /// Adds nothing if there is no tile.
    pub fn tiles(&mut self, tiles: Vec<Rect>, color: Color, mark: Option<Mark>) {
        if !tiles.is_empty() {
            self.add(Shape::Tiles(tiles.into())).fill(color).mark = mark;
        }
    }

    /// A cubic Bézier curve.
    pub fn curve(&mut self, points: [Point; 4]) -> &mut Item {
        self.add(Shape::Curve { points, heads: [false; 2] })
    }

    pub fn line(&mut self, from: Point, to: Point) -> &mut Item {
        self.curve(bow(from, to, 0.0))
    }

    pub fn text(&mut self, at: Point, text: impl Into<String>, size: f64) -> &mut Item {
        let text = Text { at, text: text.into(), size, align: Align::Center, bold: false };
        self.add(Shape::Text(text)).fill(color::INK)
    }

    /// Text made smaller until it is no wider than `width`. If that is too small to read, the text is left out.
    pub fn fitted_text(&mut self, at: Point, text: &str, size: f64, width: f64) -> &mut Item {
        let size = (width / text_width(text, 1.0)).min(size.max(SMALLEST_TEXT));
        self.text(at, if size < SMALLEST_TEXT { "" } else { text }, size.max(SMALLEST_TEXT))
    }

    /// Writes a title over a part of the picture, and gives the room that is left under it.
    pub fn heading(&mut self, area: Rect, title: &str) -> Rect {
        const LINE_HEIGHT: f64 = 16.0;
        self.describe(|words| words.summary.push(format!("{title}.")));
        let lines = wrap(title, 13.0, area.w - 8.0);
        for (nth, line) in lines.iter().enumerate() {
            let at = area.at(0.5, 0.0) + Point::new(0.0, 12.0 + nth as f64 * LINE_HEIGHT);
            self.text(at, line, 13.0).fill(color::MUTED);
        }
        area.cut(6.0 + lines.len() as f64 * LINE_HEIGHT).1
    }

    /// The marks that are on show, in the order of the legend.
    pub fn marks(&self) -> Vec<Mark> {
        let mut marks = std::collections::BTreeSet::new();
        for item in self.items.iter().filter(|item| item.opacity > 0.0) {
            marks.extend(item.mark);
            marks.extend(item.key.filter(|key| key.0 == "hook").map(|_| Mark::Hook));
        }
        marks.into_iter().collect()
    }

    pub fn find(&self, key: Key) -> Option<&Item> {
        self.items.iter().find(|item| item.key == Some(key))
    }

    pub fn curve_of(&self, key: Key) -> Option<[Point; 4]> {
        if let Shape::Curve { points, .. } = self.find(key)?.shape { Some(points) } else { None }
    }

    pub fn center_of(&self, key: Key) -> Option<Point> {
        Some(self.find(key)?.shape.bounds().center())
    }

    /// The topmost item under the point that stands for something.
    pub fn hit(&self, point: Point) -> Option<&Item> {
        self.items.iter().rev().find(|item| item.target.is_some() && item.shape.contains(point))
    }

    /// For the keyboard: the thing so many places after this one, with vertices first.
    pub fn next_focus(&self, from: Option<Focus>, by: isize) -> Option<Focus> {
        let mut seen = std::collections::HashSet::new();
        let mut all: Vec<Focus> =
            self.items.iter().filter_map(Item::focus).filter(|&focus| seen.insert(focus)).collect();
        all.sort_by_cached_key(|focus| match (focus.target, focus.entity) {
            (Target::Cell(_), _) => (3, 0),
            (Target::CellsFrom(_) | Target::CellsUpTo(_) | Target::ArraysFrom(_), _) => (4, 0),
            (Target::Processor(_), _) | (_, None) => (0, 0),
            (_, Some(EntityId { kind, index })) => (1 + u8::from(kind == crate::primitives::edge_lists::EDGE), index),
        });
        let at = all.iter().position(|&focus| Some(focus) == from).map_or(by.min(0), |at| at as isize + by);
        all.get(at.checked_rem_euclid(all.len() as isize)? as usize).copied()
    }

    /// Outlines for the items that are `lit`, to be painted over the scene.
    pub fn halos(&self, color: Color, lit: impl Fn(&Item) -> bool) -> Self {
        let mut halos = Self::default();
        for item in self.items.iter().filter(|item| item.target.is_some() && lit(item)) {
            match item.shape {
                Shape::Box { rect, radius } => halos.rect(rect.inset(-1.5), radius + 1.5).stroke(color, 3.0),
                Shape::Curve { points, .. } => halos.curve(points).stroke(color, 9.0).opacity(0.35),
                _ => continue,
            };
        }
        halos
    }
}

/// The lines of a text that is broken between its words.
pub fn wrap(text: &str, size: f64, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| text_width(&format!("{line} {word}"), size) <= width) {
            Some(line) => *line = format!("{line} {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

/// A curve whose middle lies `bend` to the right of the straight way.
pub fn bow(from: Point, to: Point, bend: f64) -> [Point; 4] {
    let push = (to - from).unit().normal() * (bend / 0.75);
    [from, from.lerp(to, 1.0 / 3.0) + push, from.lerp(to, 2.0 / 3.0) + push, to]
}

/// The same between the rims of two discs.
pub fn bow_between(from: Point, to: Point, bend: f64, radii: [f64; 2]) -> [Point; 4] {
    let [_, near, far, _] = bow(from, to, bend);
    [from + (near - from).unit() * radii[0], near, far, to + (far - to).unit() * radii[1]]
}

/// The first part of a curve, up to `t`. Its last point is the curve's point there.
pub fn curve_until([a, b, c, d]: [Point; 4], t: f64) -> [Point; 4] {
    let ab = a.lerp(b, t);
    let bc = b.lerp(c, t);
    let cd = c.lerp(d, t);
    let (abc, bcd) = (ab.lerp(bc, t), bc.lerp(cd, t));
    [a, ab, abc, abc.lerp(bcd, t)]
}

/// The point at this fraction of the length of some curves that follow one another.
pub fn point_along(way: &[[Point; 4]], fraction: f64) -> Point {
    let length = |[a, b, c, d]: [Point; 4]| (a.distance(d) + a.distance(b) + b.distance(c) + c.distance(d)) / 2.0;
    let mut to_go = fraction * way.iter().copied().map(length).sum::<f64>();
    for &curve in way {
        if to_go < length(curve) {
            return curve_until(curve, to_go / length(curve))[3];
        }
        to_go -= length(curve);
    }
    way.last().map_or(Point::default(), |last| last[3])
}
