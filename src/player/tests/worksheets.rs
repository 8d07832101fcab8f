//! Holds each key against a run that is made afresh from its link.

use std::collections::{BTreeMap, BTreeSet};

use crate::algorithms::Params;
use crate::graph::{Graph, Limits};
use crate::job::{Job, Request};
use crate::lessons::CATALOGUE;
use crate::player::testing::open;
use crate::player::{Panels, Task, Worksheets};
use crate::scene::Phrase;
use crate::scene::color::GOOD;
use crate::testing::{labels, lightest_outgoing};

const SITE: &str = "https://example.org/";

fn sheets(algorithm: &str, seed: u64) -> Worksheets {
    let request = Request { algorithm: algorithm.into(), params: Params::Classroom, seed, ..Request::default() };
    Worksheets::new(request, 3, SITE).unwrap()
}

fn tasks(algorithm: &str, asking: &str) -> Vec<Task> {
    let sheets = sheets(algorithm, 1);
    let all = (0..6).flat_map(|nth| sheets.sheet(nth).unwrap());
    let found: Vec<Task> = all.filter(|task| task.question.text().contains(asking)).collect();
    assert!(found.len() >= 6, "{asking}");
    found
}

fn follow(task: &Task) -> Panels {
    let decode = |text: &str| {
        let mut pieces = text.split('%');
        let mut bytes = Vec::from(pieces.next().unwrap());
        for piece in pieces {
            bytes.push(u8::from_str_radix(&piece[..2], 16).unwrap());
            bytes.extend(piece[2..].bytes());
        }
        String::from_utf8(bytes).unwrap()
    };
    let fragment = task.answer.link.as_ref().unwrap().strip_prefix(SITE).unwrap().strip_prefix('#').unwrap();
    let pairs = fragment.split('&').filter_map(|pair| pair.split_once('='));
    let link: BTreeMap<_, _> = pairs.map(|(key, value)| (key, decode(value))).collect();
    let request = Request {
        algorithm: link["algorithm"].clone(),
        seed: link["seed"].parse().unwrap(),
        params: Params::named(&link["params"]).unwrap(),
        settings: link.get("set").iter().flat_map(|it| it.split(' ')).map(String::from).collect(),
        tree: link.get("tree").cloned(),
        ..Request::default()
    };
    let mut panels = open(Job::new(&request, Graph::from_link(&link["graph"], Limits::PLAYER).unwrap().graph).unwrap());
    panels.player.open_at(link["step"].parse().ok(), None, link.get("at").map(|it| &**it));
    panels
}

fn answer(task: &Task) -> &str {
    &task.answer.sentences[1][1].text
}

/// Weights are distinct, so they tell the edges.
fn edges_answered(task: &Task, graph: &Graph) -> BTreeSet<usize> {
    (0..graph.m()).filter(|&id| answer(task).contains(&format!("({})", graph.edge(id).label))).collect()
}

#[test]
fn every_algorithm_has_sheets_that_differ_and_whose_links_open_on_their_answers() {
    for lesson in CATALOGUE {
        let all = [0, 1].map(|nth| sheets(lesson.algorithm.name, 7).sheet(nth).unwrap());
        let links = |tasks: &[Task]| Vec::from_iter(tasks.iter().map(|task| task.answer.link.clone()));
        assert_eq!(links(&all[0]), links(&sheets(lesson.algorithm.name, 7).sheet(0).unwrap()));
        let others =
            [links(&all[0]), links(&all[1]), links(&sheets(lesson.algorithm.name, 8).sheet(0).unwrap())].concat();
        assert!(
            all[0].len() >= 4 && BTreeSet::from_iter(&others).len() == 3 * all[0].len(),
            "{}",
            lesson.algorithm.name
        );
        for task in all.iter().flatten() {
            let (player, asked) = (follow(task).player, task.question.text());
            let report = player.recording.job.report();
            assert!(report.conflicts == 0 && player.position().done > 0);
            let path = player.frame().path.join(" › ");
            assert!(task.question.title.contains(&path) || path.contains(&task.question.title[3..]), "{path}: {asked}");
            assert!(!asked.to_lowercase().contains("click") && task.question.link.is_none(), "{asked}");
            assert!(!asked.contains(Phrase::joined(&task.answer.sentences[1][2..]).trim_start_matches(". ")));
            let mut items = task.question.picture.scenes.iter().flat_map(|it| &it.1.items);
            assert!(!items.any(|it| it.stroke == Some((GOOD, 9.0))), "a sheet shows an answer: {asked}");
        }
    }
}

#[test]
fn boruvkas_key_has_the_edges_of_the_round() {
    for task in tasks("boruvka", "lightest way out") {
        let (player, title) = (follow(&task).player, &task.question.title);
        let round: usize = title.split(' ').nth(2).unwrap().parse().unwrap();
        let (graph, stages) = (&player.recording.job.graph, player.recording.job.report().stages.unwrap().clone());
        let by_the_rule = lightest_outgoing(graph, &labels(graph, stages[..round - 1].concat()));
        assert_eq!(edges_answered(&task, graph), stages[round - 1].iter().copied().collect());
        assert_eq!(edges_answered(&task, graph), by_the_rule.into_values().collect());
    }
}

#[test]
fn the_papers_keys_take_edges_of_the_forest_and_filter_none_of_them() {
    for (algorithm, asking, is_in_forest) in [
        ("johnson-metaxas", "lightest way out", true),
        ("chong-han-lam", "lightest way out", true),
        ("poon-ramachandran", "lightest way out", true),
        ("poon-ramachandran", "F-heavy", false),
        ("pettie-ramachandran", "lightest way out", true),
    ] {
        let mut answered = 0;
        for task in tasks(algorithm, asking) {
            let player = follow(&task).player;
            let (graph, forest) = (&player.recording.job.graph, player.recording.job.report().forest);
            let edges = edges_answered(&task, graph);
            assert!(edges.iter().all(|edge| forest.contains(edge) == is_in_forest), "{}", task.answer.text());
            answered += edges.len();
        }
        assert!(answered >= 6, "{algorithm}");
    }
}

#[test]
fn verifications_key_has_the_runs_violations() {
    for task in tasks("verify", "not minimum") {
        let player = follow(&task).player;
        let violations = player.recording.job.report().violations.unwrap();
        assert_eq!(edges_answered(&task, &player.recording.job.graph), violations.iter().map(|it| it.edge).collect());
    }
}
