//! Splits a run's cost among its lines of pseudocode, with sorting and calls to connectivity apart.

use serde::{Deserialize, Serialize};

use crate::algorithms::corollaries::connectivity::CONNECTIVITY;
use crate::lessons::Lesson;
use crate::machine::{Cost, Op, Outline, Run, SpanId};
use crate::primitives::sort::SORT;

pub const SORTING: &str = "Sorting";
const PEEKS: &str = "Peeks";
const BETWEEN: &str = "Between lines";

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Share {
    pub span: String,
    pub time: u64,
    pub work: u64,
}

pub struct CostSplit {
    lesson: &'static Lesson,
    shares: Vec<Share>,
    /// For each span so far, the name under which it is counted.
    categories: Vec<&'static str>,
}

impl CostSplit {
    pub fn new(lesson: &'static Lesson) -> Self {
        Self { lesson, shares: Vec::new(), categories: Vec::new() }
    }

    /// Takes the operation that the run has just carried out, and the run's cost before it.
    pub fn record(&mut self, run: &Run, op: &Op, before: Cost) {
        let (time, work) = (run.cost.time - before.time, run.cost.work - before.work);
        match op {
            Op::Peek(_) => self.add(PEEKS, time, work),
            Op::Alloc { array, .. } => {
                let category = self.category(&run.outline, run.outline.arrays[*array].owner);
                self.add(category, time, work);
            }
            Op::Step(step) => {
                // Lanes share the step's time, so it goes to the one that works most.
                let works = &run.traffic().work;
                let busiest = (0..works.len()).max_by_key(|&lane| works[lane]);
                for (lane, part) in step.parts.iter().enumerate() {
                    let category = self.category(&run.outline, part.span);
                    self.add(category, if Some(lane) == busiest { time } else { 0 }, works[lane]);
                }
            }
            _ => {}
        }
    }

    pub fn shares(self) -> Vec<Share> {
        self.shares
    }

    fn category(&mut self, outline: &Outline, span: SpanId) -> &'static str {
        for span in outline.spans.iter().take(span + 1).skip(self.categories.len()) {
            let is_narrated =
                || self.lesson.code.iter().any(|line| line.span == span.title && line.narration.is_some());
            self.categories.push(match span.parent.map_or(BETWEEN, |parent| self.categories[parent]) {
                _ if span.title == SORT => SORTING,
                BETWEEN if is_narrated() || span.title == CONNECTIVITY => span.title,
                inherited => inherited,
            });
        }
        self.categories[span]
    }

    fn add(&mut self, category: &str, time: u64, work: u64) {
        match self.shares.iter_mut().find(|share| share.span == category) {
            Some(share) => (share.time, share.work) = (share.time + time, share.work + work),
            None => self.shares.push(Share { span: category.into(), time, work }),
        }
    }
}
