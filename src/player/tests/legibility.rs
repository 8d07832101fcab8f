//! The stage can be read at any size: nothing is cut, covered or without its name.

use std::collections::BTreeSet;

use petgraph::unionfind::UnionFind;

use super::explanations::{demand_none, texts, visible};
use crate::algorithms::Params;
use crate::graph::{Family, Graph, Limits, Point};
use crate::job::{Job, Request};
use crate::player::Panel;
use crate::player::testing::{STAGE, examples, open, story_of};
use crate::primitives::edge_lists::VERTEX;
use crate::scene::views::Placement;
use crate::scene::views::graph::GraphPicture;
use crate::scene::{Camera, Host, Item, Lighting, Mark, Rect, Scene, Shape, curve_until};
use crate::testing::{graph_of, petersen, random_graph, ring_with_chords};

/// The stage under a long legend: in Present at 1024 × 768, and on a phone.
const SMALL_STAGES: [Point; 2] = [Point::new(437.0, 288.0), Point::new(371.0, 281.0)];

pub(super) fn with_role<'a>(scene: &'a Scene, roles: &'a [&str]) -> impl Iterator<Item = &'a Item> {
    visible(scene).filter(|item| item.key.is_some_and(|key| roles.contains(&key.0)))
}

fn request(algorithm: &str) -> Request {
    Request { algorithm: algorithm.into(), params: Params::Classroom, ..Request::default() }
}

fn edges_under_vertices(stage: &Scene) -> Vec<String> {
    let mut complaints = Vec::new();
    for edge in with_role(stage, &["edge", "link", "shortcut"]).filter(|it| it.host.is_some()) {
        let Shape::Curve { points, .. } = edge.shape else { continue };
        let along: Vec<Point> = (0..=40).map(|k| curve_until(points, f64::from(k) / 40.0)[3]).collect();
        for vertex in with_role(stage, &["vertex", "node"]) {
            let disc = vertex.shape.bounds();
            let is_under = |piece: &[Point]| disc.center().distance_to_segment(piece[0], piece[1]) < disc.w / 2.0 - 0.5;
            if edge.shape.bounds().overlaps(disc) && along.windows(2).any(is_under) {
                complaints.push(format!("{:?} runs under {:?}", edge.key, vertex.key));
            }
        }
    }
    complaints
}

/// A band may reach only the vertices that bands join it to.
fn bands_over_other_vertices(stage: &Scene) -> Vec<String> {
    let ends = |band: &Item| match band.host {
        Some(Host::Between([u, v])) => [u.1, v.1],
        _ => [band.key.unwrap().1; 2],
    };
    let discs: Vec<&Item> = stage.items.iter().filter(|it| it.key.is_some_and(|key| key.0 == "vertex")).collect();
    let mut joined = UnionFind::new(discs.iter().map(|disc| ends(disc)[0] + 1).max().unwrap_or(0));
    with_role(stage, &["branch"]).map(ends).for_each(|[u, v]| _ = joined.union(u, v));
    for (a, b) in discs.iter().flat_map(|a| discs.iter().map(move |b| (a, b))) {
        if a.shape.bounds().center().distance(b.shape.bounds().center()) < 0.01 {
            joined.union(ends(a)[0], ends(b)[0]);
        }
    }
    let mut complaints = Vec::new();
    for band in with_role(stage, &["branch", "member"]) {
        let outside = with_role(stage, &["vertex"]).filter(|it| !joined.equiv(ends(it)[0], ends(band)[0]));
        let covered = outside.filter(|vertex| paints_over(band, vertex));
        complaints.extend(covered.map(|vertex| format!("{:?} covers {:?}", band.key, vertex.key)));
    }
    complaints
}

fn paints_over(band: &Item, vertex: &Item) -> bool {
    let (disc, own) = (vertex.shape.bounds(), band.shape.bounds());
    let is_within = |reach: f64, point: Point| point.distance(disc.center()) < reach + disc.w / 2.0;
    match (&band.shape, band.stroke) {
        (&Shape::Curve { points, .. }, Some((_, width))) => {
            own.inset(-width).overlaps(disc)
                && (0..=100).any(|k| is_within(width / 2.0, curve_until(points, f64::from(k) / 100.0)[3]))
        }
        _ => is_within(own.w / 2.0, own.center()),
    }
}

#[test]
fn each_component_is_one_band_that_covers_no_other_vertex_and_differs_from_those_that_it_touches() {
    let geometric = Family::Geometric.generate(120, 1, Limits::PLAYER).unwrap();
    for (graph, is_planar) in [(geometric, true), (random_graph(40, 70, 1), false), (row(), false)] {
        let job = Job::new(&request("boruvka"), graph).unwrap();
        let (names, lighting) = (&job.names, Lighting::default());
        let (graph, placement) = (&names.graph, Placement::of(&names.graph));
        let lightest = |v: usize| graph.edges().filter(|e| (e.u == v) != (e.v == v)).min_by_key(|e| names.rank(e.id));
        let forest: Vec<_> = (0..graph.n()).filter_map(lightest).collect();
        let mut sets = UnionFind::new(graph.n());
        forest.iter().for_each(|edge| _ = sets.union(edge.u, edge.v));
        let leaders = sets.into_labeling();
        // A component's tree need not be on show.
        for mark in [Mark::Forest, Mark::Edge] {
            let mut picture = GraphPicture::placed(names, &placement, &lighting, Rect::sized(STAGE), Camera::default());
            picture.leaders.clone_from(&leaders);
            picture.mark(forest.iter().map(|edge| edge.id), mark);
            let mut stage = Scene::default();
            picture.draw(&mut stage);
            demand_none(&bands_over_other_vertices(&stage));
            let bands: BTreeSet<usize> = with_role(&stage, &["branch"]).map(|it| it.key.unwrap().1).collect();
            assert_eq!(bands, forest.iter().map(|edge| edge.id).collect());
            let band = |v| stage.find(("branch", lightest(v)?.id))?.stroke;
            let is_close =
                |u: usize, v: usize| picture.positions[u].distance(picture.positions[v]) < 4.0 * picture.radius;
            for (u, v) in (0..graph.n()).flat_map(|u| (0..u).map(move |v| (u, v))).filter(|_| is_planar) {
                let is_alike = band(u).zip(band(v)).is_some_and(|(a, b)| a.0 == b.0);
                assert!(leaders[u] == leaders[v] || !is_close(u, v) || !is_alike, "{u} and {v}");
            }
        }
    }
}

/// A vertex has its name inside it, and is neither cut by the stage's edge nor covered.
fn illegible_vertices(stage: &Scene, size: Point) -> Vec<String> {
    let mut complaints = Vec::new();
    for (at, vertex) in stage.items.iter().enumerate() {
        let is_disc = vertex.key.is_some_and(|key| ["vertex", "node"].contains(&key.0)) && vertex.opacity > 0.0;
        if !is_disc || vertex.entity.is_none_or(|entity| entity.kind != VERTEX) {
            continue;
        }
        let disc = vertex.shape.bounds();
        let covers = |item: &Item| matches!(item.shape, Shape::Box { rect, .. } if item.fill.is_some() && rect.overlaps(disc.inset(2.5)));
        if !Rect::sized(size).holds(disc) || stage.items[at + 1..].iter().any(|it| it.opacity > 0.0 && covers(it)) {
            complaints.push(format!("{:?} is cut or covered", vertex.key));
        }
        if !texts(stage).any(|(item, text)| item.entity == vertex.entity && disc.contains(text.at)) {
            complaints.push(format!("{:?} is empty", vertex.key));
        }
    }
    complaints
}

/// Five vertices in a row, with edges that skip some, two of them parallel, and a loop.
fn row() -> Graph {
    let ends = [(0, 1), (1, 2), (2, 3), (3, 4), (0, 2), (0, 2), (0, 4), (1, 4), (2, 2)];
    let mut graph = graph_of(6, ends.into_iter().zip(1..).map(|((u, v), weight)| (u, v, weight)));
    let places = [(0.0, 0.0), (10.0, 0.0), (20.0, 0.0), (24.0, 0.0), (40.0, 0.0), (20.0, 12.0)];
    graph.positions = Some(places.map(|(x, y)| Point::new(x, y)).into());
    graph
}

#[test]
fn no_edge_runs_under_a_vertex_that_is_not_its_end() {
    let mut complaints = Vec::new();
    let random = (1..=6).map(|seed| random_graph(4 * seed as usize + 2, 8 * seed as usize + 4, seed));
    for (nth, graph) in [petersen(), ring_with_chords(), row()].into_iter().chain(random).enumerate() {
        let mut panels = open(Job::new(&request("boruvka"), graph).unwrap());
        for size in [STAGE, SMALL_STAGES[0], SMALL_STAGES[1]] {
            let own = edges_under_vertices(&panels.picture(Panel::Stage, size, 1.0));
            complaints.extend(own.iter().map(|it| format!("graph {nth}, {} wide: {it}", size.x)));
        }
    }
    demand_none(&complaints);
}

#[test]
fn no_weight_stands_on_a_crossing_where_its_edge_has_room_elsewhere() {
    for graph in [petersen(), ring_with_chords()] {
        let stage = open(Job::new(&request("boruvka"), graph).unwrap()).picture(Panel::Stage, STAGE, 1.0);
        assert!(with_role(&stage, &["pill"]).count() >= 15);
        for pill in with_role(&stage, &["pill"]) {
            let mut others = with_role(&stage, &["edge"]).filter(|edge| edge.entity != pill.entity);
            assert!(!others.any(|edge| edge.shape.contains(pill.shape.bounds().center())), "{:?}", pill.key);
        }
    }
}

#[test]
fn every_scene_of_every_example_is_legible_on_a_small_stage() {
    let mut complaints = Vec::new();
    for (name, job) in examples() {
        story_of(&mut open(job), |panels| {
            for size in SMALL_STAGES {
                let stage = panels.picture(Panel::Stage, size, 1.0);
                let own =
                    [illegible_vertices(&stage, size), edges_under_vertices(&stage), bands_over_other_vertices(&stage)]
                        .concat();
                let step = panels.player.position().done;
                complaints.extend(own.first().map(|it| format!("{name}, step {step}, {} wide: {it}", size.x)));
            }
        });
    }
    demand_none(&complaints);
}

#[test]
fn a_close_up_slices_no_vertex_and_its_map_covers_none() {
    let (mut close_ups, size) = (0, SMALL_STAGES[0]);
    story_of(&mut open(Job::new(&request("boruvka"), random_graph(80, 130, 1)).unwrap()), |panels| {
        let mut stage = panels.picture(Panel::Stage, size, 1.0);
        // In a crowd, the label of what a sentence names may cover another vertex.
        stage.items.retain(|item| item.host.is_none());
        if stage.close_up.is_some() {
            close_ups += 1;
            demand_none(&illegible_vertices(&stage, size).into_iter().filter(|it| it.contains("cut")).collect());
        }
    });
    assert!(close_ups > 0);
}

#[test]
fn an_exercise_shows_its_names_and_weights_on_a_phone() {
    let (mut complaints, size) = (Vec::new(), SMALL_STAGES[1]);
    for lesson in crate::lessons::CATALOGUE.iter().filter(|lesson| lesson.exercise.is_some()) {
        let name = lesson.algorithm.name;
        let mut panels = open(lesson.exercise.unwrap().job(&request(name)).unwrap());
        panels.player.set_exercise(true).unwrap();
        story_of(&mut panels, |panels| {
            let stage = panels.picture(Panel::Stage, size, 1.0);
            let has_weight = |edge: &Item| texts(&stage).any(|(item, _)| item.entity == edge.entity);
            let bare = with_role(&stage, &["edge"]).filter(|edge| !has_weight(edge));
            let mut own = illegible_vertices(&stage, size);
            own.extend(bare.filter(|_| panels.player.quiz.is_some()).map(|it| format!("{:?} has no weight", it.key)));
            complaints.extend(own.first().map(|it| format!("{name}, step {}: {it}", panels.player.position().done)));
        });
    }
    demand_none(&complaints);
}

#[test]
fn names_that_are_words_share_one_size() {
    for names in [["Ayr", "Cork", "Deal"], ["Ayr", "Bude", "Londonderry"]] {
        let mut graph = Graph::default();
        names.into_iter().for_each(|name| _ = graph.add_vertex(name));
        graph.add_edge(0, 1, 4.0, "4");
        graph.add_edge(1, 2, 2.0, "2");
        let stage = open(Job::new(&request("boruvka"), graph).unwrap()).picture(Panel::Stage, STAGE, 1.0);
        let sizes: Vec<f64> =
            texts(&stage).filter(|(_, it)| names.contains(&&*it.text)).map(|(_, it)| it.size).collect();
        assert_eq!(sizes, [sizes[0]; 3], "{names:?}");
    }
}

#[test]
fn the_timeline_tells_calls_apart_in_as_many_words_as_fit() {
    let job = crate::lessons::find("poon-ramachandran").unwrap().examples[0].job(&request("poon-ramachandran"));
    let mut panels = open(job.unwrap());
    for (width, label) in [(1100.0, "Call 2, on a sample from Call 1"), (400.0, "Call 2")] {
        let timeline = panels.picture(Panel::Timeline, Point::new(width, 22.0), 1.0);
        let labels: Vec<&str> = texts(&timeline).map(|(_, it)| &*it.text).collect();
        assert!(labels.contains(&label), "{labels:?}");
    }
}
