//! The pictures between two scenes. Views know nothing of motion: they give their items keys, and say what hangs on what.

mod dodge;
mod tween;

use super::legend::Legend;
use super::{Item, Scene};
use tween::Tween;

/// A beat with a caption stands still for this long once it has arrived, so that it can be taken in.
const REST_SECONDS: f64 = 0.45;

/// One stretch of a motion, and the picture that it ends on.
pub struct Beat {
    /// A beat without one only leads from one picture to another, and is no still of its own.
    pub caption: String,
    /// How long it travels.
    pub seconds: f64,
    pub scene: Scene,
    /// What its marks mean, where that is not what they mean in the last picture.
    pub glosses: Legend,
}

impl Beat {
    pub fn silent(seconds: f64, scene: Scene) -> Self {
        Self { caption: String::new(), seconds, scene, glosses: Legend::new() }
    }

    fn length(&self) -> f64 {
        self.seconds + if self.caption.is_empty() { 0.0 } else { REST_SECONDS }
    }
}

pub struct Motion {
    from: Scene,
    beats: Vec<Beat>,
    /// That of the beat that was last on show.
    tween: Option<(usize, Tween)>,
}

impl Motion {
    pub fn new(from: Scene, beats: Vec<Beat>) -> Self {
        Self { from, beats, tween: None }
    }

    pub fn moves(&self) -> bool {
        fn keyed(scene: &Scene) -> impl Iterator<Item = &Item> {
            scene.items.iter().filter(|item| item.key.is_some())
        }
        self.beats.iter().any(|beat| keyed(&beat.scene).ne(keyed(&self.from)))
    }

    pub fn seconds(&self) -> f64 {
        self.beats.iter().map(Beat::length).sum()
    }

    /// Each beat, with the fraction of the motion at which it starts and the one at which it has arrived.
    pub fn beats(&self) -> impl Iterator<Item = (&Beat, [f64; 2])> {
        let whole = self.seconds();
        self.beats.iter().scan(0.0, move |elapsed, beat| {
            let start = std::mem::replace(elapsed, *elapsed + beat.length());
            Some((beat, [start / whole, (start + beat.seconds) / whole]))
        })
    }

    /// The picture at this fraction of the motion.
    pub fn at(&mut self, t: f64) -> Scene {
        let begun = self.beats().take_while(|(_, [start, _])| *start <= t).enumerate().last();
        let Some((nth, (_, [start, arrival]))) = begun else { return self.from.clone() };
        let to = &self.beats[nth].scene;
        if t >= arrival {
            return to.clone();
        }
        let from = nth.checked_sub(1).map_or(&self.from, |before| &self.beats[before].scene);
        self.tween.take_if(|(built_for, _)| *built_for != nth);
        let (_, tween) = self.tween.get_or_insert_with(|| (nth, Tween::new(from, to)));
        tween.at(to, (t - start) / (arrival - start))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::Point;
    use crate::scene::{Shape, bow_between, curve_until};

    fn halfway(from: Scene, to: Scene) -> Vec<Item> {
        Motion::new(from, vec![Beat::silent(1.0, to)]).at(0.5).items
    }

    fn center(items: &[Item], role: &'static str, index: usize) -> Point {
        items.iter().find(|item| item.key == Some((role, index))).unwrap().shape.bounds().center()
    }

    /// Discs of radius 10, and edges with a label at a quarter of their length.
    fn graph(places: &[(f64, f64)], edges: &[(usize, usize)]) -> Scene {
        let mut scene = Scene::default();
        let place = |v: usize| Point::new(places[v].0, places[v].1);
        for (id, &(u, v)) in edges.iter().enumerate() {
            let way = bow_between(place(u), place(v), 0.0, [10.0; 2]);
            scene.curve(way).key("edge", id).between(("disc", u), ("disc", v));
            scene.text(curve_until(way, 0.25)[3], "7", 12.0).key("label", id).on(("edge", id));
        }
        (0..places.len())
            .for_each(|v| _ = scene.circle(place(v), 10.0).key("disc", v).stands_for(crate::machine::Kind::Number, v));
        scene
    }

    #[test]
    fn keyed_items_move_arrows_grow_and_each_beat_ends_on_its_scene() {
        let from = graph(&[(0.0, 0.0), (0.0, 50.0)], &[]);
        let mut to = graph(&[(10.0, 0.0)], &[]);
        to.line(Point::new(0.0, 0.0), Point::new(0.0, 6.0)).arrow().key("arrow", 0);
        let items = halfway(from.clone(), to.clone());
        assert_eq!((items[0].shape.bounds().center().x, items[1].shape.bounds().h), (5.0, 3.0));

        let there = Beat { caption: "There.".into(), ..Beat::silent(2.0 - REST_SECONDS, to.clone()) };
        let mut motion = Motion::new(from.clone(), vec![there, Beat::silent(2.0, from.clone())]);
        let arrival = 0.5 - REST_SECONDS / 4.0;
        assert_eq!(motion.beats().map(|beat| beat.1).collect::<Vec<_>>(), [[0.0, arrival], [0.5, 1.0]]);
        assert_eq!([arrival, 0.49, 1.0].map(|t| motion.at(t)), [to.clone(), to, from]);
    }

    #[test]
    fn a_new_edge_and_its_label_keep_to_nodes_that_are_still_on_their_way() {
        let items = halfway(graph(&[(0.0, 0.0), (0.0, 200.0)], &[]), graph(&[(0.0, 0.0), (200.0, 0.0)], &[(0, 1)]));
        let Shape::Curve { points, .. } = items[0].shape else { panic!() };
        assert!((points[3].distance(Point::new(100.0, 100.0)) - 10.0).abs() < 1e-6);
        assert!(center(&items, "label", 0).distance_to_segment(points[0], points[3]) < 1e-6);
    }

    #[test]
    fn nodes_go_round_each_other_unless_they_merge() {
        let from = || graph(&[(0.0, 0.0), (100.0, 0.0)], &[]);
        let gap = |items: Vec<Item>| center(&items, "disc", 0).distance(center(&items, "disc", 1));
        assert!(gap(halfway(from(), graph(&[(200.0, 0.0), (100.0, 0.0)], &[]))) >= 20.0);
        let merged = graph(&[(100.0, 0.0), (100.0, 0.0)], &[]);
        assert!(gap(Motion::new(from(), vec![Beat::silent(1.0, merged)]).at(0.95).items) < 1.0);
    }
}
