//! From one scene to the next. Nodes go their own ways, edges keep to their nodes, and labels to their edges and nodes.

use std::collections::HashMap;

use super::dodge::{self, keep_apart};
use crate::graph::Point;
use crate::scene::{Color, Host, Item, Key, Scene, Shape, Travel, curve_until, point_along};

/// An item that changes, as it was and as it will be. It has at least one of the two.
struct Track {
    from: Option<Item>,
    /// With its place in the new scene.
    to: Option<(usize, Item)>,
}

pub struct Tween {
    /// Those that leave come first.
    tracks: Vec<Track>,
    /// For each that leaves, how many items of the new scene are painted under it.
    depths: Vec<usize>,
    by_key: HashMap<Key, usize>,
    /// The nodes that are the same in both scenes. There are none if no node moves.
    standing: Vec<Item>,
    has_moving_nodes: bool,
}

impl Track {
    fn ends(&self) -> [&Item; 2] {
        match (&self.from, &self.to) {
            (Some(from), Some((_, to))) => [from, to],
            (Some(only), None) | (None, Some((_, only))) => [only, only],
            (None, None) => unreachable!("a track has an item"),
        }
    }

    /// What it hangs on, unless that changes on the way.
    fn host(&self) -> Option<Host> {
        let [from, to] = self.ends();
        from.host.filter(|_| from.host == to.host)
    }

    /// Its host as it was in the scene of its own first end, and in that of its last.
    fn ends_of<'a>(&self, host: &'a Self) -> [&'a Item; 2] {
        let [from, to] = host.ends();
        [if self.from.is_some() { from } else { to }, if self.to.is_some() { to } else { from }]
    }
}

impl Tween {
    pub fn new(from: &Scene, to: &Scene) -> Self {
        let places: HashMap<Key, usize> =
            from.items.iter().zip(0..).filter_map(|(it, at)| Some((it.key?, at))).collect();
        let mut old: Vec<Option<&Item>> = from.items.iter().map(|item| item.key.map(|_| item)).collect();
        let mut changed = Vec::new();
        let mut standing = Vec::new();
        for (at, item) in to.items.iter().enumerate() {
            let Some(key) = item.key else { continue };
            match places.get(&key).and_then(|&place| old[place].take_if(|was| !has_other_ends(was, item))) {
                Some(was) if was == item => standing.extend(is_node(item).then_some(item)),
                was => changed.push(Track { from: was.cloned(), to: Some((at, item.clone())) }),
            }
        }
        let new_places: HashMap<Key, usize> =
            to.items.iter().zip(0..).filter_map(|(it, at)| Some((it.key?, at))).collect();
        let mut depths = Vec::new();
        let mut depth = 0;
        for (item, left) in from.items.iter().zip(&old) {
            match left {
                Some(_) => depths.push(depth),
                None => depth = depth.max(item.key.and_then(|key| new_places.get(&key)).map_or(0, |at| at + 1)),
            }
        }
        let leaving = old.into_iter().flatten().map(|item| Track { from: Some(item.clone()), to: None });
        let tracks: Vec<Track> = leaving.chain(changed).collect();
        let has_moving_nodes = tracks.iter().map(Track::ends).any(|[from, to]| is_disc(to) && from.shape != to.shape);
        Self {
            by_key: tracks.iter().zip(0..).filter_map(|(track, at)| Some((track.ends()[0].key?, at))).collect(),
            standing: standing.into_iter().filter(|_| has_moving_nodes).cloned().collect(),
            has_moving_nodes,
            depths,
            tracks,
        }
    }

    /// From the old scene at 0 to the new one at 1. What has no key is as in the new one throughout.
    pub fn at(&self, to: &Scene, t: f64) -> Scene {
        let t = t * t * (3.0 - 2.0 * t);
        let mut items: Vec<Item> = self.tracks.iter().map(|track| by_itself(track, t)).collect();
        if self.has_moving_nodes {
            self.dodge(&mut items);
            self.hang_edges(&mut items, t);
            self.hang_labels(&mut items, t);
        }
        let mut staying = to.items.clone();
        for (track, item) in self.tracks[self.depths.len()..].iter().zip(items.split_off(self.depths.len())) {
            if let Some((at, _)) = track.to {
                staying[at] = if track.from.is_some() { item } else { entering(item, t) };
            }
        }
        let mut scene = Scene::default();
        let mut staying = staying.into_iter().enumerate().peekable();
        for (item, &depth) in items.into_iter().zip(&self.depths) {
            scene.items.extend(std::iter::from_fn(|| staying.next_if(|(at, _)| *at < depth)).map(|it| it.1));
            scene.items.extend(leaving(item, t));
        }
        scene.items.extend(staying.map(|it| it.1));
        scene
    }

    fn dodge(&self, items: &mut [Item]) {
        let is_present = |track: &Track| track.to.is_some() && track.ends().into_iter().any(is_node);
        let own: Vec<usize> = (0..items.len()).filter(|&at| is_present(&self.tracks[at])).collect();
        let node = |[from, to]: [&Item; 2], now: &Item| dodge::Node {
            from: center(from),
            to: center(to),
            center: center(now),
            radius: radius(now),
        };
        let moving = own.iter().map(|&at| node(self.tracks[at].ends(), &items[at]));
        let mut nodes: Vec<_> = moving.chain(self.standing.iter().map(|item| node([item; 2], item))).collect();
        keep_apart(&mut nodes);
        for (at, node) in own.into_iter().zip(nodes) {
            let by = node.center - center(&items[at]);
            items[at].shape.shift(by);
        }
    }

    fn hang_edges(&self, items: &mut [Item], t: f64) {
        let standing: HashMap<Key, &Item> = self.standing.iter().filter_map(|item| Some((item.key?, item))).collect();
        for (at, track) in self.tracks.iter().enumerate() {
            let Some(Host::Between(keys)) = track.host() else { continue };
            // Each node where the curve by itself takes it to be, and as it really is.
            let end = |key: Key| match self.by_key.get(&key) {
                Some(&host) => Some((track.ends_of(&self.tracks[host]), &items[host])),
                None => standing.get(&key).map(|&item| ([item; 2], item)),
            };
            let (Some(first), Some(last)) = (end(keys[0]), end(keys[1])) else { continue };
            let assumed = [first, last].map(|([from, to], _)| center(from).lerp(center(to), t));
            let actual = [first, last].map(|(_, now)| (center(now), radius(now)));
            let own = track.ends()[1];
            let is_on_rim =
                |end: f64, node: &Item| (point_of(own, end).distance(center(node)) - radius(node)).abs() < 0.5;
            let on_rim = [is_on_rim(0.0, first.0[1]), is_on_rim(1.0, last.0[1])];
            let Shape::Curve { points, .. } = &mut items[at].shape else { continue };
            let axis = assumed[1] - assumed[0];
            for point in points.iter_mut() {
                let share = ((*point - assumed[0]).dot(axis) / axis.dot(axis).max(1.0)).clamp(0.0, 1.0);
                *point = *point + (actual[0].0 - assumed[0]).lerp(actual[1].0 - assumed[1], share);
            }
            for (side, [end, control]) in [[0, 1], [3, 2]].into_iter().enumerate().filter(|&(side, _)| on_rim[side]) {
                let (center, radius) = actual[side];
                points[end] = center + (points[control] - center).unit() * radius;
            }
        }
    }

    fn hang_labels(&self, items: &mut [Item], t: f64) {
        for (at, track) in self.tracks.iter().enumerate() {
            let Some(Host::On(key)) = track.host() else { continue };
            let Some(&host) = self.by_key.get(&key) else { continue };
            let hosts = track.ends_of(&self.tracks[host]);
            let [from, to] = [0, 1].map(|side| nearest_fraction(hosts[side], center(track.ends()[side])));
            let assumed = point_of(hosts[0], from).lerp(point_of(hosts[1], to), t);
            let actual = point_of(&items[host], from + (to - from) * t);
            items[at].shape.shift(actual - assumed);
        }
    }
}

/// An edge that is drawn between other nodes than before is another edge: it must not slide off its ends.
fn has_other_ends(was: &Item, now: &Item) -> bool {
    match (was.host, now.host) {
        (Some(Host::Between(old)), Some(Host::Between(new))) => old != new,
        // It had fallen away.
        (None, Some(_)) => was.opacity == 0.0,
        _ => false,
    }
}

fn is_disc(item: &Item) -> bool {
    matches!(item.shape, Shape::Box { rect, radius } if rect.w == rect.h && rect.w == 2.0 * radius)
}

fn is_node(item: &Item) -> bool {
    is_disc(item) && item.target.is_some() && item.host.is_none()
}

fn center(item: &Item) -> Point {
    item.shape.bounds().center()
}

fn radius(item: &Item) -> f64 {
    item.shape.bounds().h / 2.0
}

/// So far along a curve, or the middle of any other shape.
fn point_of(item: &Item, fraction: f64) -> Point {
    if let Shape::Curve { points, .. } = item.shape { curve_until(points, fraction)[3] } else { center(item) }
}

fn nearest_fraction(item: &Item, to: Point) -> f64 {
    let distance = |fraction: &f64| point_of(item, *fraction).distance(to);
    let fractions = (0..=20).map(|nth| f64::from(nth) / 20.0).filter(|_| matches!(item.shape, Shape::Curve { .. }));
    fractions.min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0.0)
}

/// As if nothing else moved.
fn by_itself(track: &Track, t: f64) -> Item {
    let [from, to] = track.ends();
    let is_staying = track.from.is_some() && track.to.is_some();
    let mut item = if is_staying { between(from, to, t) } else { to.clone() };
    let has_come = is_staying && from.travel == to.travel;
    let (Travel::Along(way), Some(_), false) = (&to.travel, &track.to, has_come) else { return item };
    let [start, end] = [0.0, 1.0].map(|fraction| point_along(way, fraction));
    let detour = point_along(way, t) - if is_staying { start.lerp(end, t) } else { end };
    match &mut item.shape {
        // It is a pointer's head that travels.
        Shape::Curve { points, heads } if is_staying => {
            heads[1] = true;
            (points[2], points[3]) = (points[2] + detour * 0.6, points[3] + detour);
        }
        shape => shape.shift(detour),
    }
    item
}

/// The first part of a curve that grows, from its tail.
fn grown(item: &Item, share: f64) -> Option<Shape> {
    let Shape::Curve { points, heads } = item.shape else { return None };
    let reversed = |mut points: [Point; 4]| {
        points.reverse();
        points
    };
    let points = match (heads, &item.travel) {
        ([true, false], _) => reversed(curve_until(reversed(points), share)),
        ([false, true], _) | (_, Travel::Growing) => curve_until(points, share),
        _ => return None,
    };
    Some(Shape::Curve { points, heads })
}

/// Values travel, arrows grow, and all else fades in.
fn entering(mut item: Item, t: f64) -> Item {
    match (grown(&item, t), &item.travel) {
        (Some(shape), _) => (item.shape, item.opacity) = (shape, item.opacity * (20.0 * t).min(1.0)),
        (_, Travel::Along(_)) => {}
        _ => item.opacity *= t,
    }
    item
}

/// It is gone by half time. An arrow is drawn back to its tail.
fn leaving(item: Item, t: f64) -> Option<Item> {
    let left = Some(1.0 - 2.0 * t).filter(|&left| left > 0.0)?;
    Some(match grown(&item, left).filter(|_| item.travel == Travel::Growing) {
        Some(shape) => Item { shape, ..item },
        None => Item { opacity: item.opacity * left, ..item },
    })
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
            (text.at, text.size) = (was.at.lerp(text.at, t), mix(was.size, text.size));
            if t < 0.5 {
                text.text.clone_from(&was.text);
            }
        }
        (Shape::Polygon(was), Shape::Polygon(points)) => {
            points.iter_mut().zip(was).for_each(|(point, was)| *point = was.lerp(*point, t));
        }
        _ => {}
    }
    let blend = |was: Option<Color>, now: Color| was.map_or(now, |was| was.mix(now, t));
    item.fill = to.fill.map(|fill| blend(from.fill, fill));
    item.stroke = to.stroke.map(|(color, width)| {
        let (was_color, was_width) = from.stroke.unzip();
        (blend(was_color, color), mix(was_width.unwrap_or(width), width))
    });
    // What is on its way out of sight stays in sight for most of that way.
    let faded = if to.opacity < from.opacity { t.powi(4) } else { 1.0 - (1.0 - t).powi(4) };
    item.opacity = from.opacity + (to.opacity - from.opacity) * faded;
    item
}
