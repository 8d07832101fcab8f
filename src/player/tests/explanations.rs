//! Walks every explanation, and holds its words against the picture and against memory.

use std::collections::HashSet;

use super::recount::Recount;
use crate::algorithms::{Params, Setting, Values};
use crate::explanation::{Mention, Part, Subject, glossary};
use crate::graph::{EntityId, Graph, Point};
use crate::job::{Job, Request};
use crate::lessons::{CATALOGUE, Lesson};
use crate::player::testing::{PHONE_STAGE, STAGE, STRIP, examples, open};
use crate::player::{Move, Panel, Panels, Player};
use crate::primitives::edge_lists::{ARC, EDGE};
use crate::scene::color::{CONFLICT, FOCUS, GOOD, PAPER, READ, WASH, WRITE};
use crate::scene::memory_panel::wired_processor;
use crate::scene::{Item, Mark, SMALLEST_TEXT, Scene, Shape, Target, curve_until};
use crate::testing::{any_graph, check_all, random_graph};

type Complaints = Vec<String>;

struct Screen<'a> {
    player: &'a Player,
    size: Point,
    stage: Scene,
    strip: Scene,
    legend: Vec<&'static str>,
}

pub(super) fn visible(scene: &Scene) -> impl Iterator<Item = &Item> {
    scene.items.iter().filter(|item| item.opacity > 0.0)
}

pub(super) fn texts(scene: &Scene) -> impl Iterator<Item = (&Item, &crate::scene::Text)> {
    visible(scene).filter_map(|item| match &item.shape {
        Shape::Text(text) if !text.text.is_empty() => Some((item, text)),
        _ => None,
    })
}

impl<'a> Screen<'a> {
    fn new(panels: &'a mut Panels, size: Point) -> Self {
        let stage = panels.picture(Panel::Stage, size, 1.0);
        let strip = panels.picture(Panel::Memory, Point::new(size.x, STRIP), 1.0);
        let legend = panels.legend().iter().map(|entry| entry.meaning).collect();
        Self { player: &panels.player, size, stage, strip, legend }
    }

    /// Whether the stage has a text for this thing that starts with these words.
    fn says(&self, entity: EntityId, words: &str) -> bool {
        let names = &self.player.recording.job.names;
        texts(&self.stage).any(|(item, text)| {
            item.entity.is_some_and(|own| names.related(own, entity))
                && text.text.strip_prefix(words).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
                && crate::scene::Rect::sized(self.size).contains(text.at)
        })
    }

    fn shows(&self, mention: &Mention) -> bool {
        let names = &self.player.recording.job.names;
        let has_ends = |edge: usize| {
            let edge = names.graph.edge(edge);
            [edge.u, edge.v].into_iter().all(|end| self.says(EntityId::vertex(end), &names.vertex(end)))
        };
        let has_weight = |edge: usize| self.says(EntityId::edge(edge), &names.weight_of(edge));
        match mention.subject {
            Subject::EntityId(entity) if self.says(entity, &mention.text) => true,
            Subject::EntityId(EntityId { kind: EDGE, index }) => {
                let is_boxed = |(arc, it): (usize, &crate::graph::Arc)| {
                    it.edge == index && self.says(EntityId::arc(arc), &names.arc(arc))
                };
                let is_named =
                    self.says(EntityId::edge(index), &names.edge(index)) || names.arcs.iter().enumerate().any(is_boxed);
                (has_ends(index) || is_named) && (has_weight(index) || mention.text == names.edge(index))
            }
            Subject::EntityId(EntityId { kind: ARC, index }) => {
                let edge = names.arcs[index].edge;
                has_ends(edge)
                    && visible(&self.stage)
                        .any(|item| item.entity.is_some_and(|it| names.related(it, EntityId::arc(index))))
            }
            Subject::EntityId(_) => false,
            Subject::Weight(edge) => has_weight(edge),
            Subject::Cell { cell, .. } => {
                let mut boxes = visible(&self.strip).filter(|item| item.target == Some(Target::Cell(cell)));
                boxes.any(|it| {
                    texts(&self.strip)
                        .any(|(_, text)| text.text.trim_end_matches(" ›") == mention.text && it.shape.contains(text.at))
                })
            }
            Subject::Count { .. } | Subject::Total | Subject::Given => true,
        }
    }

    fn check_mentions(&self, complaints: &mut Complaints) {
        let (graph, recount) = (&self.player.recording.job.names.graph, Recount::new(self.player));
        for mention in self.player.snapshot.explanation.iter().flat_map(|explanation| explanation.mentions()) {
            let truth = match mention.subject {
                Subject::Count { quantity, .. } => Some(recount.count(quantity).to_string()),
                Subject::Total => Some(graph.total_weight(&graph.reference_forest()).to_string()),
                _ => None,
            };
            if let Some(truth) = truth.filter(|truth| mention.text.split(' ').next() != Some(truth)) {
                complaints.push(format!("`{}` should be {truth}", mention.text));
            }
            complaints.extend((!self.shows(mention)).then(|| format!("`{}` is not in the picture", mention.text)));
        }
    }

    fn check_terms(&self, complaints: &mut Complaints) {
        let parts = self
            .player
            .snapshot
            .explanation
            .iter()
            .flat_map(|explanation| explanation.what.parts.iter().chain(&explanation.why.parts));
        let entries = parts.filter_map(|part| if let Part::Term { entry, .. } = part { Some(entry) } else { None });
        complaints.extend(entries.filter(|it| glossary::definition(it).is_none()).map(|it| format!("no entry `{it}`")));
    }

    fn check_wires(&self, complaints: &mut Complaints) {
        let wired: HashSet<usize> = visible(&self.strip)
            .filter_map(|item| item.key.filter(|key| key.0 == "wire").map(|key| wired_processor(key.1)))
            .collect();
        for item in visible(&self.strip) {
            let Some(Target::Processor(id)) = item.target else { continue };
            let is_lit = item.fill.is_some_and(|fill| ![PAPER, WASH].contains(&fill));
            complaints.extend((is_lit && !wired.contains(&id)).then(|| format!("processor {id} has no wire")));
        }
    }

    /// A stroke that is dashed or has a colour of its own means something, and so it has to be a mark.
    fn check_legend(&self, complaints: &mut Complaints) {
        for item in visible(&self.stage).filter(|item| item.mark.is_none()) {
            let is_coloured = item.stroke.is_some_and(|it| [CONFLICT, FOCUS, GOOD, READ, WRITE].contains(&it.0));
            complaints
                .extend((is_coloured || item.dash.is_some()).then(|| format!("{:?} has a look but no mark", item.key)));
        }
        let marks: HashSet<_> = visible(&self.stage).filter_map(|item| item.mark).collect();
        let listed = self.player.legend(&self.player.snapshot, &self.stage);
        complaints.extend(
            marks
                .iter()
                .filter(|&&mark| !listed.iter().any(|it| it.0 == mark))
                .map(|mark| format!("{mark:?} is not in the legend")),
        );
        let meanings: HashSet<_> = self.legend.iter().collect();
        complaints.extend((meanings.len() != listed.len()).then(|| format!("the legend is {:?}", self.legend)));
    }

    fn check_labels(&self, complaints: &mut Complaints) {
        for scene in [&self.stage, &self.strip] {
            let labels: Vec<_> = texts(scene).map(|(_, text)| text).collect();
            for (at, label) in labels.iter().enumerate() {
                let clash = labels[..at].iter().find(|other| other.bounds().inset(0.5).overlaps(label.bounds()));
                complaints.extend(clash.map(|other| format!("`{}` overlaps `{}`", label.text, other.text)));
                let is_legible = label.size >= SMALLEST_TEXT && !label.text.ends_with('…');
                complaints.extend((!is_legible).then(|| format!("`{}` is too small or cut off", label.text)));
            }
        }
        let role =
            |roles: &'static [&str]| visible(&self.stage).filter(|it| it.key.is_some_and(|key| roles.contains(&key.0)));
        for (vertex, disc) in role(&["vertex"]).map(|it| (it, it.shape.bounds())) {
            let covering = role(&["weight", "name"])
                .find(|it| it.entity != vertex.entity && it.shape.bounds().overlaps(disc.inset(2.0)));
            complaints.extend(covering.map(|label| format!("{:?} covers {:?}", label.key, vertex.key)));
            for edge in role(&["edge", "hook"]).filter(|_| self.size == STAGE) {
                let Shape::Curve { points, .. } = edge.shape else { continue };
                let crosses =
                    (1..20).any(|k| curve_until(points, f64::from(k) / 20.0)[3].distance(disc.center()) < disc.w / 2.0);
                complaints.extend(crosses.then(|| format!("{:?} passes through {:?}", edge.key, vertex.key)));
            }
        }
    }
}

/// For a scene that is no part of the story, such as an answer.
pub fn complaints_about_scene(panels: &mut Panels) -> Complaints {
    let (narration, mut own) = (panels.player.frame().narration, Vec::new());
    let screen = Screen::new(panels, STAGE);
    screen.check_mentions(&mut own);
    screen.check_terms(&mut own);
    screen.check_legend(&mut own);
    own.into_iter().map(|it| format!("{it}. {narration}")).collect()
}

/// Also walks what Next folds or passes over.
pub(super) fn walk(name: &str, job: Job, sizes: &[Point], is_example: bool) -> Complaints {
    let mut panels = open(job);
    let (story, mut complaints, mut told) = (&panels.player.story, Vec::new(), HashSet::new());
    let stops = story.stops.clone();
    let others = story.explanations(true).map(|it| it.steps.end).filter(|end| !stops.contains(end));
    for (step, is_stop) in
        stops.iter().map(|&stop| (stop, true)).chain(others.map(|end| (end, false))).collect::<Vec<_>>()
    {
        panels.go(Move::Step(step)).unwrap();
        let (narration, mut own) = (panels.player.frame().narration, Vec::new());
        for &size in sizes {
            let screen = Screen::new(&mut panels, size);
            screen.check_mentions(&mut own);
            screen.check_terms(&mut own);
            screen.check_wires(&mut own);
            screen.check_legend(&mut own);
            if is_example {
                screen.check_labels(&mut own);
            }
            complaints
                .extend(own.drain(..).map(|it| format!("{name}, step {step}, {} wide: {it}. {narration}", size.x)));
        }
        let what = panels.player.snapshot.explanation.as_ref().map(|explanation| explanation.what.to_string());
        if is_example && is_stop && !told.insert(what) {
            complaints.push(format!("{name}, step {step} repeats an earlier explanation: {narration}"));
        }
    }
    complaints
}

pub fn demand_none(complaints: &Complaints) {
    assert!(complaints.is_empty(), "{} complaints:\n{}", complaints.len(), complaints.join("\n"));
}

/// Each lesson, in each of its variants.
fn requests() -> Vec<Request> {
    let variants =
        |lesson: &&crate::lessons::Lesson| match lesson.algorithm.settings.iter().find(|it| it.name == "variant") {
            Some(Setting { values: Values::Choice { choices, .. }, .. }) => {
                choices.iter().map(|it| vec![format!("variant={it}")]).collect()
            }
            _ => vec![Vec::new()],
        };
    let request = |name: &str, settings| Request {
        algorithm: name.into(),
        params: Params::Classroom,
        settings,
        ..Request::default()
    };
    CATALOGUE
        .iter()
        .flat_map(|lesson| variants(lesson).into_iter().map(|settings| request(lesson.algorithm.name, settings)))
        .chain([request("sort", vec!["sort=cole".into()])])
        .collect()
}

fn walk_all_lessons(graph: &Graph, seed: u64) -> Complaints {
    let own = |request: Request| {
        let name = format!("{} {:?}", request.algorithm, request.settings);
        walk(&name, Job::new(&Request { seed, ..request }, graph.clone()).unwrap(), &[STAGE], false)
    };
    requests().into_iter().flat_map(own).collect()
}

#[test]
fn every_explanation_of_every_example_agrees_with_its_picture_and_with_memory() {
    demand_none(&examples().flat_map(|(name, job)| walk(&name, job, &[STAGE, PHONE_STAGE], true)).collect());
}

#[test]
fn the_papers_stories_hold_with_coles_sort_too() {
    let walk_example = |(_, job): (String, Job)| {
        let request = Request { settings: [job.request.settings, vec!["sort=cole".into()]].concat(), ..job.request };
        walk(job.algorithm.name, Job::new(&request, job.graph).unwrap(), &[STAGE], true)
    };
    let papers = examples().filter(|(_, job)| ["johnson-metaxas", "chong-han-lam"].contains(&job.algorithm.name));
    demand_none(&papers.flat_map(walk_example).collect());
}

#[test]
fn what_a_graph_lacks_is_told_last_and_marked_on_it() {
    let bow_tie = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 2)];
    for (algorithm, more, words, mark) in [
        ("ear-decomposition", (4, 5), "4–5 is a bridge", Mark::Bridge),
        ("strong-orientation", (5, 5), "no path leads from 0 to 5", Mark::Flaw),
        ("st-numbering", (4, 5), "2 is a cut vertex", Mark::Flaw),
        ("euler-circuit", (4, 5), "odd number of edges end at 4", Mark::Flaw),
        ("euler-circuit", (5, 5), "no path leads from 0 to 5", Mark::Flaw),
    ] {
        let graph = crate::testing::graph_of(6, bow_tie.into_iter().chain([more]).map(|(u, v)| (u, v, 1)));
        let job = || Job::new(&Request { algorithm: algorithm.into(), ..Request::default() }, graph.clone()).unwrap();
        demand_none(&walk(algorithm, job(), &[STAGE], false));
        let mut panels = open(job());
        panels.go(Move::End).unwrap();
        assert!(panels.player.frame().narration.contains(words), "{}", panels.player.frame().narration);
        assert!(panels.picture(Panel::Stage, STAGE, 1.0).marks().contains(&mark));
    }
}

#[test]
fn a_call_to_connectivity_is_one_explanation_that_can_be_opened() {
    for (name, job) in examples().filter(|(_, job)| Lesson::of(job).is_corollary) {
        let (mut panels, mut calls) = (open(job), 0);
        while !panels.player.frame().at_end {
            panels.go(Move::Next).unwrap();
            let call = panels.player.frame();
            assert!(!call.path.contains(&"Connectivity".into()), "{name}");
            if call.narration.contains("call to connectivity") {
                panels.go(Move::Unfold).unwrap();
                assert!(panels.player.frame().narration.starts_with("Inside the call"), "{name}");
                while panels.player.position().done < call.step {
                    panels.go(Move::Next).unwrap();
                }
                calls += 1;
            }
        }
        assert!((1..=2).contains(&calls), "{name}");
    }
}

#[test]
fn a_call_stays_one_explanation_within_a_range_and_is_opened_if_it_is_the_range() {
    let paths = |range| {
        let mut panels = open(examples().find(|(_, job)| job.algorithm.name == "biconnectivity").unwrap().1);
        panels.player.set_range(Some(range)).unwrap();
        let mut paths = Vec::new();
        while !panels.player.frame().at_end {
            panels.go(Move::Next).unwrap();
            paths.push(panels.player.frame().path.join("/"));
        }
        paths
    };
    assert_eq!(paths("Link upwards to Blocks"), ["Link upwards", "Follow the links", "Blocks"]);
    let inside = paths("Follow the links");
    assert!(inside.len() > 1 && inside.iter().all(|path| path.starts_with("Follow the links/")), "{inside:?}");
}

#[test]
fn the_five_stories_hold_where_the_graph_has_all_that_they_need() {
    for (n, rounds) in [(7, 2), (31, 2), (53, 3)] {
        let chords = (1..=rounds).flat_map(|round| (0..n).map(move |v| (v * 3 % n, (v * 3 + round * round) % n, 1)));
        let graph = crate::testing::graph_of(n, chords.chain([(2, 2, 1), (0, 4, 1), (4, 0, 1)]));
        for request in requests().into_iter().filter(|it| crate::lessons::find(&it.algorithm).unwrap().is_corollary) {
            let job = || Job::new(&request, graph.clone()).unwrap();
            assert!(open(job()).player.recording.job.refusal().is_none());
            demand_none(&walk(&request.algorithm, job(), &[STAGE], false));
        }
    }
}

#[test]
fn pettie_ramachandran_tells_of_the_graph_that_phase_2_gets_and_rules_out_no_edge_that_it_needs() {
    let at = |example: &str, seed, title: &str| {
        let request =
            Request { algorithm: "pettie-ramachandran".into(), params: Params::Classroom, seed, ..Request::default() };
        let example = crate::lessons::find(&request.algorithm).unwrap().example(example).unwrap();
        let mut panels = open(example.job(&request).unwrap());
        let spans = &panels.player.recording.job.run.outline.spans;
        let step = spans.iter().find(|span| span.title == title).unwrap().steps.end;
        panels.go(Move::Step(step)).unwrap();
        panels
    };
    let marked = |panels: &mut Panels, is_wanted: fn(Mark) -> bool| -> HashSet<EntityId> {
        let stage = panels.picture(Panel::Stage, STAGE, 1.0);
        visible(&stage)
            .filter(|it| it.mark.is_some_and(is_wanted))
            .filter_map(|it| it.entity)
            .filter(|it| it.kind == EDGE)
            .collect()
    };
    let mut shrunk = at("both-phases", 0, "Shrink");
    assert!(shrunk.player.frame().narration.contains("leaves 3 vertices. The 10 edges"));
    assert_eq!(marked(&mut shrunk, |mark| mark == Mark::Edge).len(), 10);

    let mut filtered = at("three-deaths", 1, "k-Min filter");
    let forest = filtered.player.recording.job.names.graph.reference_forest();
    assert!(marked(&mut filtered, |mark| mark == Mark::RuledOut).iter().all(|edge| !forest.contains(&edge.index)));
    assert!(filtered.player.frame().path.last().is_some_and(|span| span.contains("ilter")));
}

#[test]
fn every_explanation_on_random_graphs_agrees_with_its_picture_and_with_memory() {
    let own = |(seed, (n, m))| walk_all_lessons(&random_graph(n, m, seed), seed);
    demand_none(&(1..).zip([(9, 20), (24, 40), (40, 130)]).flat_map(own).collect());
}

#[test]
fn a_large_graph_with_long_names_keeps_what_is_named_in_sight() {
    let (sparse, mut graph) = (random_graph(150, 400, 4), Graph::default());
    (0..sparse.n()).for_each(|v| _ = graph.add_vertex(format!("Character{v}")));
    sparse.edges().for_each(|edge| graph.add_edge(edge.u, edge.v, edge.weight, edge.label));
    demand_none(&walk_all_lessons(&graph, 1));
}

#[test]
fn every_explanation_on_graphs_with_ties_loops_and_isolated_vertices_agrees_too() {
    check_all(8, any_graph(12), |graph| demand_none(&walk_all_lessons(&graph, 1)));
}
