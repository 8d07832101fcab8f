use super::*;
use crate::algorithms::{Params, Setting, Values};
use crate::graph::Graph;
use crate::job::Request;
use crate::player::testing::{examples, open};
use crate::testing::{any_graph, check_all, graph_of, random_graph};

#[test]
fn each_lessons_examples_reach_all_its_lines_and_events_without_a_conflict() {
    for lesson in CATALOGUE {
        let players: Vec<_> = examples()
            .filter(|(_, job)| job.algorithm.name == lesson.algorithm.name)
            .map(|(_, job)| open(job))
            .collect();
        let jobs = || players.iter().map(|panels| &panels.player.recording.job);
        assert!(jobs().all(|job| job.fault.is_none()), "{}", lesson.algorithm.name);
        for line in jobs().flat_map(|job| Lesson::of(job).code) {
            let mut spans = jobs().flat_map(|job| &job.run.outline.spans);
            assert!(
                spans.any(|span| span.title == line.span && !span.steps.is_empty()),
                "{}: {}",
                lesson.algorithm.name,
                line.text
            );
        }
        for event in lesson.algorithm.events {
            assert!(jobs().any(|job| job.report().events[event.name] > 0), "{}: {}", lesson.algorithm.name, event.name);
        }
    }
}

#[test]
fn every_array_says_in_one_short_line_what_a_cell_means() {
    let check = |name: &str, job| {
        let job = &open(job).player.recording.job;
        assert!(job.fault.is_none(), "{name}");
        for array in &job.run.outline.arrays {
            let length = array.meaning.chars().count();
            assert!((1..=70).contains(&length), "{name}: the meaning of `{}` has {length} characters", array.name);
        }
    };
    examples().for_each(|(name, job)| check(&name, job));

    // A ring of doubled edges, with chords, a loop and an isolated vertex.
    let edges = (0..12).flat_map(|v| [(v, (v + 1) % 12), ((v + 1) % 12, v), (v, (v + 5) % 12)]).chain([(0, 0)]);
    let multigraph = graph_of(13, edges.zip(0..).map(|((u, v), nth)| (u, v, nth * 7 % 23)));
    for lesson in CATALOGUE {
        let variants = match lesson.algorithm.settings.iter().find(|setting| setting.name == "variant") {
            Some(Setting { values: Values::Choice { choices, .. }, .. }) => {
                choices.iter().map(|choice| vec![format!("variant={choice}")]).collect()
            }
            _ => vec![Vec::new()],
        };
        for settings in variants {
            let name = format!("{} {settings:?}", lesson.algorithm.name);
            let request = Request {
                algorithm: lesson.algorithm.name.into(),
                params: Params::Classroom,
                settings,
                ..Request::default()
            };
            check(&name, crate::job::Job::new(&request, multigraph.clone()).unwrap());
        }
    }
}

#[test]
fn a_wrong_setting_is_refused_with_the_choices() {
    let refusal = |setting: &str| {
        let request = Request { algorithm: "prefix-sums".into(), settings: vec![setting.into()], ..Request::default() };
        crate::job::Job::new(&request, Graph::default()).err().unwrap().to_string()
    };
    assert_eq!(refusal("segment"), "the setting `segment` is not KEY=VALUE");
    assert_eq!(refusal("B=2"), "there is no setting `B`; this algorithm has variant and segment");
    assert_eq!(refusal("segment=0"), "segment must be a whole number from 1 to 131072, not `0`");
    assert_eq!(refusal("variant=x"), "variant must be one of plain, segmented, broadcast, not `x`");
}

#[test]
fn every_algorithm_that_sorts_takes_coles_sort_and_finds_the_same() {
    let sorts = |job: &crate::job::Job, title| job.run.outline.spans.iter().any(|span| span.title == title);
    for lesson in CATALOGUE {
        let request =
            Request { algorithm: lesson.algorithm.name.into(), params: Params::Classroom, ..Request::default() };
        let run = |settings: Vec<String>, graph: &Graph| {
            let mut job = crate::job::Job::new(&Request { settings, ..request.clone() }, graph.clone()).unwrap();
            while job.advance().is_some() {}
            assert!(job.fault.is_none(), "{}", lesson.algorithm.name);
            job
        };
        if !sorts(&run(Vec::new(), &random_graph(30, 150, 1)), "Sort") {
            continue;
        }
        assert!(
            !sorts(&run(vec!["sort=cole".into()], &random_graph(30, 150, 1)), "Compare halves"),
            "{}",
            lesson.algorithm.name
        );
        check_all(12, any_graph(20), |graph| {
            let [network, cole] = ["sort=network", "sort=cole"].map(|it| run(vec![it.into()], &graph).report());
            assert_eq!((network.forest, network.output), (cole.forest, cole.output), "{}", lesson.algorithm.name);
        });
    }
}

#[test]
fn every_output_is_found_by_its_key() {
    for (name, mut job) in examples() {
        while job.advance().is_some() {}
        let keys: Vec<&str> = job.outputs().into_iter().map(|(key, _)| key).collect();
        assert_eq!(keys, job.algorithm.outputs, "{name}");
    }
}
