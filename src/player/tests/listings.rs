//! Holds every listing against real runs.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use crate::algorithms::{Params, Values};
use crate::graph::{Family, Graph, Limits};
use crate::job::{Job, Request};
use crate::lessons::CATALOGUE;
use crate::machine::{Access, ArrayInfo, Op, Outline, Part, Step};
use crate::player::code::own_index;
use crate::player::code::syntax::Listing;
use crate::player::testing::{examples, flawed_examples};
use crate::testing::{any_graph, check_all, graph_of};

/// Each step of these has a listing, unless it is inside Cole's sort.
const LISTED_THROUGHOUT: [&str; 12] = [
    "boruvka",
    "johnson-metaxas",
    "connectivity",
    "verify",
    "awerbuch-shiloach",
    "prefix-sums",
    "list-ranking",
    "pointer-jumping",
    "sort",
    "euler-tour",
    "edge-plugging",
    "shunting",
];
/// Of a large run, only so many steps with one caption are checked.
const MOST_STEPS_ALIKE: usize = 60;

#[derive(Default)]
struct Findings {
    /// By caption, so that a wrong listing is reported once.
    complaints: BTreeMap<&'static str, String>,
    /// Whether each marked access has been made.
    is_reached: BTreeMap<String, bool>,
}

/// The places of the processor's accesses, unless they have no path through the listing, or more than one.
fn sites(
    listing: &Listing,
    part: &Part,
    id: usize,
    own: &[Access],
    arrays: &[ArrayInfo],
) -> Result<Vec<(usize, usize)>, String> {
    let (mut paths, mut errors): (Vec<_>, Vec<_>) =
        listing.paths(own_index(part, id), own, arrays).partition(Result::is_ok);
    match (paths.pop(), paths.len()) {
        (Some(path), 0) => Ok(path?.sites.iter().map(|site| (site.line, site.span.start)).collect()),
        (Some(_), _) => Err("there are two paths".into()),
        (None, _) => Err(errors.swap_remove(0).unwrap_err()),
    }
}

impl Findings {
    fn check_part(&mut self, part: &Part, first: usize, accesses: &[Access], outline: &Outline) -> Result<(), String> {
        let Some(lines) = part.listing() else { return Ok(()) };
        // Array ids and sizes differ from run to run.
        let shapes: Vec<String> = lines.iter().map(|line| line.replace(|c: char| c.is_ascii_digit(), "")).collect();
        let listing = Listing::read(lines, &outline.arrays)?;
        let key = |line: usize, start: usize| {
            let nth = listing.lines[line].arrays.iter().position(|(name, _)| name.start == start).unwrap();
            let twins = shapes[..line].iter().filter(|shape| **shape == shapes[line]).count();
            format!("{} `{}` ({twins}), access {nth}", part.caption, shapes[line].trim())
        };
        let mut reached = BTreeSet::new();
        for id in 0..part.processors.len {
            let own = accesses.partition_point(|it| it.processor < first + id)
                ..accesses.partition_point(|it| it.processor <= first + id);
            reached.extend(sites(&listing, part, id, &accesses[own], &outline.arrays)?);
        }
        for (at, line) in listing.lines.iter().enumerate() {
            for (name, _) in &line.arrays {
                *self.is_reached.entry(key(at, name.start)).or_default() |= reached.contains(&(at, name.start));
            }
        }
        Ok(())
    }

    fn check_run(&mut self, mut job: Job) {
        let is_cole = job.settings.assignments().contains(&"sort=cole".into());
        let needs_listings = LISTED_THROUGHOUT.contains(&job.algorithm.name) && !is_cole;
        let mut seen = BTreeMap::<_, usize>::new();
        job.run.accesses = Some(Vec::new());
        while let Some(op) = job.advance() {
            let Op::Step(Step { parts }) = op else { continue };
            let mut first = 0;
            for part in &parts {
                let alike = seen.entry(part.caption).or_default();
                *alike += 1;
                let outcome = match *alike {
                    1 if needs_listings && part.listing().is_none() => Err("it has no listing".into()),
                    nth if nth <= MOST_STEPS_ALIKE || nth % 16 == 0 => {
                        self.check_part(part, first, job.run.accesses.as_ref().unwrap(), &job.run.outline)
                    }
                    _ => Ok(()),
                };
                if let Err(complaint) = outcome {
                    self.complaints.entry(part.caption).or_insert(format!("{}: {complaint}", job.algorithm.name));
                }
                first += part.processors.len;
            }
        }
    }

    fn check_graph(&mut self, algorithm: &str, graph: &Graph, settings: &[String]) {
        let request = Request {
            algorithm: algorithm.into(),
            params: Params::Classroom,
            settings: settings.into(),
            ..Request::default()
        };
        self.check_run(Job::new(&request, graph.clone()).unwrap());
    }
}

#[test]
fn each_processors_accesses_are_one_path_through_the_listing_and_each_access_is_reached() {
    let findings = RefCell::new(Findings::default());
    examples().for_each(|(_, job)| findings.borrow_mut().check_run(job));
    flawed_examples().for_each(|job| findings.borrow_mut().check_run(job));
    check_all(6, any_graph(9), |graph| {
        for algorithm in CATALOGUE.iter().map(|lesson| lesson.algorithm) {
            findings.borrow_mut().check_graph(algorithm.name, &graph, &[]);
            for flaw in algorithm.flaws {
                findings.borrow_mut().check_graph(algorithm.name, &graph, &[format!("flaw={}", flaw.name)]);
            }
            for setting in algorithm.settings {
                let Values::Choice { choices, .. } = setting.values else { continue };
                for choice in choices.iter().skip(1).filter(|&&it| it != "cole" || algorithm.name == "johnson-metaxas")
                {
                    findings.borrow_mut().check_graph(algorithm.name, &graph, &[format!("{}={choice}", setting.name)]);
                }
            }
        }
    });
    let mut findings = findings.into_inner();
    // Long lists, deep microtrees and long chains of neighbouring queues need larger graphs.
    for (algorithm, family, n, setting) in [
        ("verify", Family::Random, 150, "microtree=9"),
        ("list-ranking", Family::Path, 200, "variant=anderson-miller"),
        ("pettie-ramachandran", Family::Complete, 24, "k=2"),
        ("pettie-ramachandran", Family::Random, 60, "k=4"),
        ("chong-han-lam", Family::Path, 40, "variant=linear"),
    ] {
        findings.check_graph(algorithm, &family.generate(n, 1, Limits::PLAYER).unwrap(), &[setting.into()]);
    }
    let doubled = (0..12).flat_map(|u| (0..u).flat_map(move |v| [(u, v, (u * v) as i32), (u, v, (u * v + 1) as i32)]));
    findings.check_graph("pettie-ramachandran", &graph_of(12, doubled), &[]);
    let complaints = findings.complaints.iter().map(|(caption, complaint)| format!("{caption} {complaint}"));
    let unreached =
        findings.is_reached.iter().filter(|(_, is_reached)| !**is_reached).map(|it| format!("never made: {}", it.0));
    let all: Vec<String> = complaints.chain(unreached).collect();
    assert!(all.is_empty(), "{}", all.join("\n"));
}

#[test]
fn a_body_that_swaps_two_accesses_or_changes_an_index_or_a_value_has_no_path() {
    let request = Request { algorithm: "edge-plugging".into(), ..Request::default() };
    let mut job = crate::lessons::find("edge-plugging").unwrap().examples[0].job(&request).unwrap();
    job.run.accesses = Some(Vec::new());
    let is_plug = |step: &Step| step.parts[0].caption.starts_with("Each child swaps");
    let steps =
        std::iter::from_fn(|| job.advance()).filter_map(|op| if let Op::Step(step) = op { Some(step) } else { None });
    let step = { steps }.find(is_plug).unwrap();
    let (part, arrays) = (&step.parts[0], &job.run.outline.arrays);
    let listing = Listing::read(part.listing().unwrap(), arrays).unwrap();
    let mut by_processor = job.run.accesses.as_ref().unwrap().chunk_by(|a, b| a.processor == b.processor);
    let real = by_processor.find(|own| own.len() == 7).unwrap();
    let fits = |own: &[Access]| sites(&listing, part, own[0].processor, own, arrays).is_ok();
    assert!(fits(real) && !fits(&real[..6]));
    for at in 0..real.len() {
        let changed = |change: &dyn Fn(&mut [Access])| {
            let mut own = real.to_vec();
            change(&mut own);
            fits(&own)
        };
        assert!(!changed(&|own| own[at].cell.index += 1), "the index of access {at}");
        assert!(!real[at].cycle.is_write() || !changed(&|own| own[at].value += 1), "the value of access {at}");
        let has_neighbour = real.get(at + 1).is_some_and(|next| next.cycle.is_write() == real[at].cycle.is_write());
        assert!(!has_neighbour || !changed(&|own| own.swap(at, at + 1)), "accesses {at} and {}", at + 1);
    }
}
