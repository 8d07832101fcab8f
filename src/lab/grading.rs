//! Runs a user's program at many sizes: to plot its cost, or to check it against a challenge.

use serde::Serialize;

use super::axes::{Axes, hue, log_ticks, marker};
use crate::export::svg;
use crate::graph::{Family, Limits, Point};
use crate::job::{Job, Request};
use crate::language::challenge::{Challenge, Growth};
use crate::language::syntax::{Action, is_primitive};
use crate::language::{Script, Source};
use crate::machine::{Cost, Model, Op};
use crate::prose::{clip, grouped};
use crate::scene::{Align, Collage, Rect, Scene};

const PLOTTED: [usize; 9] = [4, 8, 16, 32, 64, 128, 256, 512, 1024];
/// Small and odd ones for the answer, each with three seeds.
const CHECKED: [usize; 10] = [1, 2, 3, 5, 8, 13, 37, GROWN_FROM, 100, GROWN_TO];
const LARGEST_SMALL: usize = 37;
const GROWN_FROM: usize = 64;
const GROWN_TO: usize = 4096;
/// How much faster than its bound a cost may grow. One more factor of log n would make that 2.
const SLACK: f64 = 1.3;

/// One thing that a solution has to achieve.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Finding {
    pub holds: bool,
    pub text: String,
    /// The run that went wrong, if one did.
    pub case: Option<FailedRun>,
}

/// As attributes for a player.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct FailedRun {
    set: String,
    seed: String,
    model: &'static str,
}

pub struct Grading {
    request: Request,
    challenge: Option<&'static Challenge>,
    /// The sizes and seeds that are still to run, the next one last.
    waiting: Vec<(usize, u64)>,
    running: Option<(Job, usize, Vec<Option<i32>>)>,
    costs: Vec<(usize, Cost)>,
    /// Why it has ended early.
    trouble: Option<String>,
}

impl Grading {
    /// With no challenge, it only measures.
    pub fn new(text: &str, model: Option<Model>, challenge: Option<&'static Challenge>) -> Self {
        let seeds =
            |n: usize| (0..if challenge.is_some() && n <= LARGEST_SMALL { 3 } else { 1 }).map(move |seed| (n, seed));
        let sizes = if challenge.is_some() { &CHECKED[..] } else { &PLOTTED };
        let mut waiting: Vec<_> = sizes.iter().copied().flat_map(seeds).collect();
        waiting.reverse();
        let request =
            Request { program: Some(text.into()), model: challenge.map(|it| it.model).or(model), ..Request::default() };
        let trouble = challenge.and_then(|challenge| keeps_the_rules(text, challenge).err());
        Self { request, challenge, waiting, running: None, costs: Vec::new(), trouble }
    }

    /// Carries out one operation, and says whether all runs have ended.
    pub fn advance(&mut self) -> bool {
        if self.trouble.is_none() {
            self.trouble = self.work().err();
        }
        self.trouble.is_some() || self.running.is_none() && self.waiting.is_empty()
    }

    fn work(&mut self) -> Result<(), String> {
        let Some((job, n, input)) = &mut self.running else {
            let Some((n, seed)) = self.waiting.pop() else { return Ok(()) };
            let request = Request { seed, settings: vec![format!("n={n}")], ..self.request.clone() };
            let graph = Family::Random.generate(if self.challenge.is_some() { 0 } else { n }, seed, Limits::PLAYER)?;
            self.running = Some((Job::new(&request, graph)?, n, Vec::new()));
            return Ok(());
        };
        if input.is_empty() {
            *input = job.values(0);
        }
        match job.advance() {
            Some(Op::Peek(_)) if self.challenge.is_some_and(|it| !it.allows_peeks) => {
                return Err(format!(
                    "Line {} reads a cell for the whole machine. That is a peek, which broadcasts for you. \
                     Here your processors have to do that themselves.",
                    job.script.as_ref().map_or(0, Script::line_of_peek)
                ));
            }
            Some(_) => return Ok(()),
            None => {}
        }
        if let Some(fault) = &job.fault {
            let is_too_dear = self.challenge.is_some() && *n > LARGEST_SMALL && job.run.fault.is_none();
            let opening = if is_too_dear && fault.message.contains("the limit") {
                "It is right for small n, but costs far too much. "
            } else {
                ""
            };
            let (n, model) = (grouped(n), job.run.model.title());
            return Err(format!("{opening}On {model} with n = {n}, it stops at {}", fault.message));
        }
        self.challenge.map_or(Ok(()), |challenge| check_answer(job, input, challenge))?;
        self.costs.push((*n, job.run.cost));
        self.running = None;
        Ok(())
    }

    fn case(&self) -> Option<FailedRun> {
        let (job, n, _) = self.running.as_ref().filter(|it| self.challenge.is_some() && it.1 <= LARGEST_SMALL)?;
        Some(FailedRun { set: format!("n={n}"), seed: job.request.seed.to_string(), model: job.run.model.name() })
    }

    pub fn findings(&self) -> Vec<Finding> {
        let (Some(challenge), None, Some((GROWN_TO, _))) = (self.challenge, &self.trouble, self.costs.last()) else {
            return self
                .trouble
                .iter()
                .map(|text| Finding { holds: false, text: text.clone(), case: self.case() })
                .collect();
        };
        let runs =
            format!("The answer is right and legal on {} in all {} runs.", challenge.model.title(), self.costs.len());
        vec![
            Finding { holds: true, text: runs, case: None },
            self.growth("time", challenge.time, |cost| cost.time),
            self.growth("work", challenge.work, |cost| cost.work),
        ]
    }

    fn growth(&self, what: &str, bound: Growth, measure: fn(&Cost) -> u64) -> Finding {
        let up_to = |most: usize| self.costs.iter().filter(move |it| it.0 <= most).map(|it| measure(&it.1));
        let [from, to] = [GROWN_FROM, GROWN_TO].map(|n| up_to(n).max().unwrap_or(0));
        // Left in, a large fixed cost would flatten any growth.
        let fixed = up_to(GROWN_TO).min().unwrap_or(0);
        let seen = (to - fixed).max(1) as f64 / (from - fixed).max(1) as f64;
        let allowed = bound.at(GROWN_TO) / bound.at(GROWN_FROM);
        let text = format!(
            "As n goes from {GROWN_FROM} to {}, the most {what} goes from {} to {}. Without the {} that every run costs, \
             that is {seen:.1}×. {} grows {allowed:.0}×, and up to {:.1}× passes.",
            grouped(GROWN_TO),
            grouped(from),
            grouped(to),
            grouped(fixed),
            bound.name(),
            SLACK * allowed,
        );
        Finding { holds: seen <= SLACK * allowed, text, case: None }
    }

    pub fn chart(&self, dark: bool) -> String {
        const SIZE: Point = Point::new(420.0, 230.0);
        let mut scene = Scene::default();
        let point = |n: usize, cost: u64| Point::new((n as f64).log2(), (cost.max(1) as f64).log2());
        let (time, work): (Vec<_>, Vec<_>) =
            self.costs.iter().map(|&(n, it)| (point(n, it.time), point(n, it.work))).unzip();
        let (low, high) = Point::bounds(time.iter().chain(&work).copied().chain([point(4, 1), point(8, 8)]));
        let axes = Axes {
            frame: Rect::new(48.0, 14.0, SIZE.x - 110.0, SIZE.y - 60.0),
            low,
            high: high + Point::new(0.0, 0.5),
        };
        axes.rule_y(&mut scene, log_ticks(low.y, high.y));
        axes.rule_x(&mut scene, self.costs.iter().map(|&(n, _)| (point(n, 1).x, n.to_string())), "n".into());
        for (nth, (title, points)) in [("time", time), ("work", work)].into_iter().enumerate() {
            axes.curve(&mut scene, &points, hue(nth), 2.2, false);
            points.iter().for_each(|&at| marker(&mut scene, axes.place(at), nth));
            if let Some(&last) = points.last() {
                let beside = Point::new(10.0, if nth == 0 { 6.0 } else { -6.0 });
                scene.text(axes.place(last) + beside, title, 13.0).align(Align::Left).bold(true);
            }
        }
        svg(&Collage::of_scene(scene, SIZE), dark, "Time and work against n, on logarithmic axes")
    }

    /// Each run's n, time and work.
    pub fn costs(&self) -> Vec<[u64; 3]> {
        self.costs.iter().map(|&(n, cost)| [n as u64, cost.time, cost.work]).collect()
    }
}

fn keeps_the_rules(text: &str, challenge: &Challenge) -> Result<(), String> {
    let inputs = |source: &Source| {
        let inputs = source.statements.iter().filter(|it| matches!(it.action, Action::Input(..) | Action::Graph));
        Vec::from_iter(inputs.map(|it| source.quote(it.place).split_whitespace().collect::<Vec<_>>().join(" ")))
    };
    let [own, starter] = [text, challenge.starter.text]
        .map(|text| Source::read(text).map_err(|program_error| program_error.to_string()));
    let (own, wanted) = (own?, inputs(&starter?));
    if inputs(&own) != wanted {
        return Err(format!("The one input has to stay as it was: `{}`.", wanted.concat()));
    }
    for statement in own.all().into_iter().filter(|_| !challenge.allows_primitives) {
        if let Action::Call(name, _) = statement.action
            && is_primitive(name.text)
        {
            return Err(format!(
                "Line {} calls `{}`, but this challenge allows no primitives.",
                name.place.line, name.text
            ));
        }
    }
    Ok(())
}

fn check_answer(job: &Job, input: &[Option<i32>], challenge: &Challenge) -> Result<(), String> {
    let (name, expected) = (challenge.answer, (challenge.expected)(input));
    let answer = job
        .report()
        .output
        .remove(name)
        .ok_or(format!("The answer has to be in an array called `{name}`, outside all spans."))?;
    let Some(wrong) = (0..expected.len()).find(|&at| answer.get(at) != Some(&expected[at])) else { return Ok(()) };
    let show = |value: &Option<i32>| value.map_or("none".into(), |it| it.to_string());
    Err(format!(
        "With n = {} and the input {}, {name}[{wrong}] should be {}, but {}.",
        input.len(),
        clip(&input.iter().map(show).collect::<Vec<_>>().join(" "), 60),
        show(&expected[wrong]),
        answer.get(wrong).map_or("there is no such cell".into(), |it| format!("is {}", show(it))),
    ))
}
