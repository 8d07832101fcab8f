//! The cost lab: counts what real runs cost, and sets that beside what the papers claim.

mod axes;
pub mod chart;
pub mod crossover;
pub mod crossover_chart;
pub mod density;
pub mod forecast;
pub mod grading;
mod machines;
pub mod plot;
pub mod race;
mod summary;
#[cfg(test)]
mod tests;
pub mod trials;

use serde::{Deserialize, Serialize};

use crate::algorithms::claim::Claim;
use crate::algorithms::sorter::SORT;
use crate::algorithms::{Params, Settings, refuse_flaw};
use crate::graph::{Family, Graph, Limits};
use crate::job::{Job, Request};
use crate::lessons::cost_split::{CostSplit, SORTING, Share};
use crate::lessons::{self, Lesson};
use crate::machine::Cost;

pub use machines::{Hardware, Profile, Times};
pub use summary::{csv, findings};

/// One run.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Sample {
    /// `NAME`, or `NAME/VARIANT`.
    pub algorithm: String,
    /// `network` or `cole`, if the algorithm sorts.
    pub sort: Option<String>,
    pub family: String,
    pub seed: u64,
    pub n: usize,
    pub m: usize,
    pub steps: usize,
    pub time: u64,
    pub work: u64,
    pub processors: usize,
    /// They add up to the run's time and work.
    pub spans: Vec<Share>,
}

/// Runs the algorithm on a generated graph. Only if it `counts_queues` does the profile hold for other models.
pub fn measure(request: &Request, family: Family, n: usize, counts_queues: bool) -> Result<(Sample, Profile), String> {
    measure_on(request, family, family.generate(n, request.seed, Limits::COMMAND_LINE)?, counts_queues)
}

pub fn measure_on(
    request: &Request,
    family: Family,
    graph: Graph,
    counts_queues: bool,
) -> Result<(Sample, Profile), String> {
    let n = graph.n();
    if n < 2 {
        return Err(format!("the size {n} is too small to measure; the least is 2"));
    }
    let (lesson, settings) = split(&request.algorithm, &request.settings)?;
    let mut job = Job::new(&Request { algorithm: lesson.algorithm.name.into(), settings, ..request.clone() }, graph)?;
    if counts_queues {
        job.run.count_queues();
    }
    let mut cost_split = CostSplit::new(lesson.code);
    let mut profile = Profile::default();
    let mut before = job.run.cost;
    while let Some(op) = job.advance() {
        let cost = [job.run.cost.time - before.time, job.run.cost.work - before.work];
        cost_split.record(&job.run.outline, &op, cost, &job.run.traffic().work);
        profile.enter(&job.run, &op, before);
        before = job.run.cost;
    }
    job.check_memory()?;
    job.refusal().map_or(Ok(()), |why| Err(format!("at n = {n}, {why}")))?;
    if job.fault.is_some() {
        return Err(format!("{} broke the rules of {} at n = {n}", request.algorithm, job.run.model.title()));
    }
    let algorithm = request.algorithm.clone();
    let family = family.name().into();
    let seed = request.seed;
    let sort = sorts(lesson).then(|| job.settings.choice(&SORT).into());
    let Cost { steps, time, work, processors } = before;
    Ok((
        Sample {
            algorithm,
            sort,
            family,
            seed,
            n,
            m: job.graph.m(),
            steps,
            time,
            work,
            processors,
            spans: cost_split.shares(),
        },
        profile,
    ))
}

/// The lesson, and its settings with the one that chooses its variant. A lesson that does not sort ignores `sort`.
fn split(algorithm: &str, assignments: &[String]) -> Result<(&'static Lesson, Vec<String>), String> {
    let (name, variant) = algorithm.split_once('/').map_or((algorithm, None), |(name, variant)| (name, Some(variant)));
    let lesson = lessons::find(name)?;
    let assignments = refuse_flaw(lesson.algorithm.flaws, assignments, "a comparison of costs")?;
    let (choices, mut others): (Vec<String>, Vec<String>) =
        assignments.into_iter().partition(|assignment| assignment.starts_with("sort="));
    Settings::defaults(&[SORT], Params::Paper, (0, 0)).assign(&[SORT], &choices)?;
    if sorts(lesson) {
        others.extend(choices);
    }
    others.extend(variant.map(|variant| format!("variant={variant}")));
    Ok((lesson, others))
}

fn sorts(lesson: &Lesson) -> bool {
    lesson.algorithm.settings.iter().any(|setting| setting.name == SORT.name)
}

impl Sample {
    pub fn sorting(&self) -> (u64, u64) {
        self.spans.iter().find(|share| share.span == SORTING).map_or((0, 0), |share| (share.time, share.work))
    }
}

/// One algorithm's samples, by size. Never empty.
struct Series<'a> {
    title: String,
    claim: Option<Claim>,
    samples: Vec<&'a Sample>,
}

/// In the order in which the algorithms first appear.
fn series(samples: &[Sample]) -> Vec<Series<'_>> {
    let is_first = |&(at, sample): &(usize, &Sample)| samples[..at].iter().all(|it| it.algorithm != sample.algorithm);
    let series = |(_, first): (usize, &Sample)| {
        let (lesson, variant) = split(&first.algorithm, &[]).ok()?;
        let defaults = Settings::defaults(lesson.algorithm.settings, Params::Paper, (first.n, first.m));
        let claim = (lesson.algorithm.claim)(&defaults.assign(lesson.algorithm.settings, &variant).ok()?);
        let mut samples: Vec<&Sample> = samples.iter().filter(|it| it.algorithm == first.algorithm).collect();
        samples.sort_by_cached_key(|sample| sample.n);
        let title = first.algorithm.replacen(lesson.algorithm.name, lesson.title, 1).replace('/', ", ");
        Some(Series { title, claim, samples })
    };
    samples.iter().enumerate().filter(is_first).filter_map(series).collect()
}
