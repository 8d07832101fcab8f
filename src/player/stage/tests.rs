//! Samples frames inside the motion of every explanation, and holds each against the rules for a true picture.

use std::collections::{BTreeSet, HashMap};

use crate::algorithms::Params;
use crate::graph::{Graph, Point};
use crate::job::{Job, Request};
use crate::lessons::CATALOGUE;
use crate::player::testing::{PHONE_STAGE, STAGE, examples, open, story_of};
use crate::player::{Move, Panel, Panels};
use crate::scene::{Host, Item, Key, Scene, Shape, curve_until};
use crate::testing::{any_graph, check_all};

const FRACTIONS: [f64; 5] = [0.15, 0.35, 0.5, 0.65, 0.85];

/// One beat: its two ends, and some frames between them.
struct Sampled {
    place: String,
    from: Scene,
    to: Scene,
    frames: Vec<Scene>,
}

/// Calls `look` for each beat of the motion that Next has just started.
fn sample(name: &str, panels: &mut Panels, size: Point, look: &mut impl FnMut(&Graph, Sampled)) {
    panels.picture(Panel::Stage, size, 1.0);
    let (recording, step) = (panels.player.recording.clone(), panels.player.position().done);
    let Some(motion) = panels.motion(Panel::Stage) else { return };
    let beats: Vec<_> = motion.beats().map(|(beat, times)| (beat.caption.clone(), times)).collect();
    for (nth, (caption, [start, arrival])) in beats.into_iter().enumerate() {
        let frames = FRACTIONS.map(|share| motion.at(start + (arrival - start) * share)).into();
        let place = format!("{name}, step {step}, beat {nth} `{caption}`, {} wide", size.x);
        let (from, to) = (motion.at((start - 1e-9).max(0.0)), motion.at(arrival));
        look(&recording.job.names.graph, Sampled { place, from, to, frames });
    }
}

/// Each one's centre, radius and opacity.
fn nodes(scene: &Scene) -> HashMap<Key, (Point, f64, f64)> {
    let node = |item: &Item| {
        let key = item.key.filter(|key| ["vertex", "node", "element"].contains(&key.0))?;
        let Shape::Box { rect, radius } = item.shape else { return None };
        (rect.w == 2.0 * radius).then_some((key, (rect.center(), radius, item.opacity)))
    };
    scene.items.iter().filter_map(node).collect()
}

fn loose_edges(graph: &Graph, beat: &Sampled, frame: &Scene) -> Vec<Key> {
    let nodes = nodes(frame);
    let is_loose = |item: &Item| {
        let (key, Shape::Curve { points, heads }) = (item.key?, &item.shape) else { return None };
        let ends = match (key, item.host) {
            // One that comes off on purpose falls away, or flies to the Borůvka tree.
            (("edge" | "link", _), None) => {
                let is_gone = beat.to.find(key).is_none_or(|it| it.opacity == 0.0);
                return (!is_gone && key.0 == "edge").then_some(key);
            }
            (("link", _), _) if beat.from.find(key).is_some_and(|it| it.host.is_none()) => return None,
            (("edge", id), _) => [("vertex", graph.edge(id).u), ("vertex", graph.edge(id).v)],
            (("link" | "plugged edge", _), Some(Host::Between(ends))) => ends,
            _ => return None,
        };
        let is_off = |end: Key, point: Point| nodes.get(&end).is_some_and(|it| it.0.distance(point) > it.1 + 1.0);
        // A pointer grows from its tail.
        (is_off(ends[0], points[0]) || !heads[1] && is_off(ends[1], points[3])).then_some(key)
    };
    frame.items.iter().filter(|item| item.opacity > 0.0).filter_map(is_loose).collect()
}

/// Nodes that are in sight at both ends of the beat, or that slide into another, must not overlap unless they merge.
fn collisions(beat: &Sampled, frame: &Scene) -> Vec<[Key; 2]> {
    let [from, to, now] = [&beat.from, &beat.to, frame].map(nodes);
    let staying: Vec<Key> = now.keys().copied().filter(|key| from.contains_key(key) && to.contains_key(key)).collect();
    let depth = |at: &HashMap<Key, (Point, f64, f64)>, a, b| at[&a].1 + at[&b].1 - at[&a].0.distance(at[&b].0);
    let pairs = staying.iter().flat_map(|&a| staying.iter().filter(move |&&b| a < b).map(move |&b| [a, b]));
    pairs
        .filter(|&[a, b]| now[&a].2.min(now[&b].2) > 0.0 && depth(&now, a, b) > 2.0)
        .filter(|&[a, b]| depth(&from, a, b) <= 0.0 && depth(&to, a, b) <= 0.0)
        .collect()
}

fn complaints_about(name: &str, job: Job, size: Point) -> Vec<String> {
    let mut complaints = Vec::new();
    story_of(&mut open(job), |panels| {
        sample(name, panels, size, &mut |graph, beat| {
            for frame in &beat.frames {
                let bounds = frame.items.iter().map(|item| item.shape.bounds());
                assert!(bounds.map(|it| it.x + it.y + it.w + it.h).all(f64::is_finite), "{}", beat.place);
                let loose = loose_edges(graph, &beat, frame).into_iter().map(|key| format!("{key:?} is off its ends"));
                let collided = collisions(&beat, frame).into_iter().map(|pair| format!("{pair:?} overlap"));
                complaints.extend(loose.chain(collided).map(|it| format!("{}: {it}", beat.place)));
            }
        });
    });
    complaints.dedup();
    complaints
}

#[test]
fn in_every_frame_edges_are_on_their_ends_and_only_merging_nodes_overlap() {
    let laptop = examples().flat_map(|(name, job)| complaints_about(&name, job, STAGE));
    let blocks = examples().filter(|(_, job)| crate::lessons::Lesson::of(job).is_building_block);
    let complaints: Vec<String> =
        laptop.chain(blocks.flat_map(|(name, job)| complaints_about(&name, job, PHONE_STAGE))).collect();
    assert!(complaints.is_empty(), "{} complaints:\n{}", complaints.len(), complaints.join("\n"));
}

#[test]
fn scripts_keep_edges_on_their_ends_on_any_graph() {
    check_all(6, any_graph(10), |graph| {
        for lesson in CATALOGUE
            .iter()
            .filter(|it| it.code.iter().any(|line| line.narration.is_some_and(|it| it.script.is_some())))
        {
            let request =
                Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, ..Request::default() };
            let mut complaints =
                complaints_about(lesson.algorithm.name, Job::new(&request, graph.clone()).unwrap(), STAGE);
            complaints.retain(|it| it.ends_with("off its ends"));
            assert!(complaints.is_empty(), "{}", complaints.join("\n"));
        }
    });
}

#[test]
fn every_script_plays_in_some_example_with_short_captions_and_ends_on_the_true_picture() {
    let (mut scripted, mut played) = (BTreeSet::new(), BTreeSet::new());
    for (name, job) in examples().filter(|(_, job)| job.flaw.is_none()) {
        let (algorithm, mut panels) = (job.algorithm.name, open(job));
        let steps: Vec<usize> = panels.player.story.explanations(true).map(|it| it.steps.end).collect();
        for step in steps {
            panels.go(Move::Step(step)).unwrap();
            let Some(script) = panels.player.script() else { continue };
            let line = (algorithm, script as usize);
            let truth = panels.picture(Panel::Stage, STAGE, 1.0);
            panels.replay();
            let motion = panels.motion(Panel::Stage).unwrap();
            let captions: Vec<String> =
                motion.beats().map(|it| it.0.caption.clone()).filter(|it| !it.is_empty()).collect();
            assert!(captions.iter().all(|it| it.chars().count() <= 52), "{name}: {captions:?}");
            assert!(motion.seconds() < 20.0, "{name}, step {step}: {} s", motion.seconds());
            assert!(motion.at(1.0) == super::motion::without_wires(truth), "{name}, step {step}");
            scripted.insert(line);
            played.extend((!captions.is_empty()).then_some(line));
        }
    }
    assert_eq!(scripted, played);
    assert!(played.len() > 40);
}

fn crosses([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let side = |from: Point, to: Point, point: Point| (to - from).normal().dot(point - from);
    side(a, b, c) * side(a, b, d) < -1e-6 && side(c, d, a) * side(c, d, b) < -1e-6
}

#[test]
fn the_merged_ring_has_the_order_of_memory_and_crosses_neither_itself_nor_the_tree() {
    let own = examples()
        .filter(|(_, job)| ["edge-plugging", "contraction"].contains(&job.algorithm.name) && job.flaw.is_none());
    for (name, job) in own {
        let mut panels = open(job);
        panels.player.open_at(None, None, Some("Plug"));
        let next = panels.player.recording.job.run.outline.keyed("next").unwrap();
        let next = panels.player.snapshot.memory.raw(next).unwrap().to_vec();
        for size in [STAGE, PHONE_STAGE] {
            panels.refresh();
            panels.picture(Panel::Stage, size, 1.0);
            panels.replay();
            let beats = panels.motion(Panel::Stage).unwrap().beats();
            let scene = &beats.map(|it| it.0).find(|beat| beat.caption.starts_with("One list")).unwrap().scene;
            for (bead, &after) in next.iter().enumerate() {
                let (crossing, after) = (scene.curve_of(("crossing", bead)).unwrap(), after as usize);
                assert!(crossing[0].distance(scene.center_of(("bead", bead)).unwrap()) < 0.01, "{name}");
                assert!(crossing[3].distance(scene.curve_of(("ring arc", 3 * after)).unwrap()[0]) < 0.01, "{name}");
            }
            let is_line = |key: &Key| ["crossing", "ring arc", "plugged edge"].contains(&key.0);
            let pieces = |key: Key| {
                let point = |nth: u8| curve_until(scene.curve_of(key).unwrap(), f64::from(nth) / 12.0)[3];
                (0..12).map(|nth| (key, [point(nth), point(nth + 1)])).collect::<Vec<_>>()
            };
            let all: Vec<_> = scene.items.iter().filter_map(|item| item.key.filter(is_line)).flat_map(pieces).collect();
            for (at, (key, piece)) in all.iter().enumerate() {
                let other = all[..at].iter().find(|other| crosses(other.1, *piece));
                assert!(other.is_none(), "{name}, {} wide: {key:?} crosses {other:?}", size.x);
            }
        }
    }
}

#[test]
fn children_keep_their_order_as_the_tree_is_made_binary() {
    for leaves in 2..=7 {
        let star = crate::testing::graph_of(leaves + 2, (1..=leaves + 1).map(|v| (0, v, v as i32)));
        let mut panels = open(Job::new(&Request { algorithm: "shunting".into(), ..Request::default() }, star).unwrap());
        let orders = ["Root", "Binarize"].map(|span| {
            panels.player.open_at(None, None, Some(span));
            panels.refresh();
            let scene = panels.picture(Panel::Stage, STAGE, 1.0);
            let root = (0..leaves + 2).find(|&v| scene.find(("link", v)).is_none());
            let mut order: Vec<usize> = (1..leaves + 2).filter(|&v| Some(v) != root).collect();
            order.sort_by_key(|&v| scene.center_of(("node", v)).unwrap().x as i64);
            order
        });
        assert_eq!(orders[0], orders[1]);
    }
}
