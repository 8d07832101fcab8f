//! The pictures between two scenes. Views know nothing of motion: they only give their items keys.

use std::collections::HashMap;

use super::{Color, Item, Rect, Scene, Shape, curve_until};

pub struct Motion {
    /// The items of the new scene that move, by their places in it, and what each was.
    moving: Vec<(usize, Option<Item>)>,
    leaving: Vec<Item>,
}

impl Motion {
    pub fn new(from: Scene, to: &Scene) -> Self {
        let mut old: Vec<Option<Item>> = from.items.into_iter().map(|item| item.key.map(|_| item)).collect();
        let places: HashMap<_, usize> =
            old.iter().zip(0..).filter_map(|(item, at)| Some((item.as_ref()?.key?, at))).collect();
        let change = |(at, item): (usize, &Item)| {
            let origin = places.get(&item.key?).and_then(|&place| old[place].take());
            (origin.as_ref() != Some(item)).then_some((at, origin))
        };
        let moving = to.items.iter().enumerate().filter_map(change).collect();
        Self { moving, leaving: old.into_iter().flatten().collect() }
    }

    pub fn moves(&self) -> bool {
        !self.leaving.is_empty() || !self.moving.is_empty()
    }

    /// From the old scene at 0 to exactly the new one at 1.
    pub fn at(&self, to: &Scene, t: f64) -> Scene {
        if t >= 1.0 {
            return to.clone();
        }
        let t = t * t * (3.0 - 2.0 * t);
        let leaving = self.leaving.iter().filter(|_| t < 0.5);
        let mut items: Vec<Item> =
            leaving.map(|item| Item { opacity: item.opacity * (1.0 - 2.0 * t), ..item.clone() }).collect();
        let first = items.len();
        items.extend_from_slice(&to.items);
        for (at, origin) in &self.moving {
            items[first + at] = match origin {
                Some(origin) => between(origin, &to.items[*at], t),
                None => entering(&to.items[*at], t),
            };
        }
        Scene { items, ..Scene::default() }
    }
}

/// Values travel, arrows grow, hulls close in, and all else fades in.
fn entering(item: &Item, t: f64) -> Item {
    let mut item = item.clone();
    let to_go = item.way.as_deref().map(|way| curve_until(*way, t)[3] - way[3]);
    match (&mut item.shape, to_go) {
        (Shape::Box { rect, .. }, Some(to_go)) => *rect = Rect::around(rect.center() + to_go, rect.w, rect.h),
        (Shape::Text(text), Some(to_go)) => text.at = text.at + to_go,
        (Shape::Curve { points, heads: [false, true] }, _) => *points = curve_until(*points, t),
        (Shape::Curve { points, heads: [true, false] }, _) => {
            points.reverse();
            *points = curve_until(*points, t);
            points.reverse();
        }
        (Shape::Polygon(_), _) => {
            item.stroke = item.stroke.map(|(color, width)| (color, width * (2.0 - t)));
            item.opacity *= t;
        }
        _ => item.opacity *= t,
    }
    item
}

fn between(from: &Item, to: &Item, t: f64) -> Item {
    let mix = |a: f64, b: f64| a + (b - a) * t;
    let mut item = to.clone();
    match (&from.shape, &mut item.shape) {
        (Shape::Box { rect: was, radius: round }, Shape::Box { rect, radius }) => {
            (*rect, *radius) = (was.lerp(*rect, t), mix(*round, *radius));
        }
        (Shape::Curve { points: was, .. }, Shape::Curve { points, .. }) => {
            points.iter_mut().zip(was).for_each(|(point, was)| *point = was.lerp(*point, t));
        }
        (Shape::Text(was), Shape::Text(text)) => {
            (text.at, text.size) = (was.at.lerp(text.at, t), mix(was.size, text.size))
        }
        (Shape::Polygon(was), Shape::Polygon(points)) => {
            for point in points {
                let nearest = was.iter().min_by(|a, b| a.distance(*point).total_cmp(&b.distance(*point)));
                *point = nearest.map_or(*point, |nearest| nearest.lerp(*point, t));
            }
        }
        _ => {}
    }
    let blend = |was: Option<Color>, now: Color| was.map_or(now, |was| was.mix(now, t));
    item.fill = to.fill.map(|fill| blend(from.fill, fill));
    item.stroke = to.stroke.map(|(color, width)| {
        let (was_color, was_width) = from.stroke.unzip();
        (blend(was_color, color), mix(was_width.unwrap_or(width), width))
    });
    item.opacity = mix(from.opacity, to.opacity);
    item
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Point;

    #[test]
    fn keyed_items_move_arrows_grow_and_the_end_is_the_new_scene() {
        let mut from = Scene::default();
        let mut to = Scene::default();
        from.circle(Point::new(0.0, 0.0), 1.0).key("disc", 0);
        from.circle(Point::new(0.0, 0.0), 1.0).key("disc", 1);
        to.circle(Point::new(10.0, 0.0), 1.0).key("disc", 0);
        to.line(Point::new(0.0, 0.0), Point::new(0.0, 6.0)).arrow().key("arrow", 0);
        let motion = Motion::new(from, &to);
        assert_eq!(motion.at(&to, 0.0).items.len(), 3);
        let halfway = motion.at(&to, 0.5).items;
        assert_eq!((halfway[0].shape.bounds().center().x, halfway[1].shape.bounds().h), (5.0, 3.0));
        assert_eq!(motion.at(&to, 1.0), to);
    }
}
