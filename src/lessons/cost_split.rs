//! Splits a run's cost among its lines of pseudocode, with sorting and calls to connectivity apart.

use serde::{Deserialize, Serialize};

use super::CodeLine;
use crate::algorithms::corollaries::connectivity::CONNECTIVITY;
use crate::machine::{Op, Outline, SpanId};
use crate::primitives::sort::SORT;

pub const SORTING: &str = "Sorting";
const PEEKS: &str = "Peeks";
const BETWEEN: &str = "Between lines";

#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Share {
    pub span: String,
    /// What a reader sees in place of `span`.
    pub title: String,
    pub time: u64,
    pub work: u64,
}

/// The title under which a span is counted and, for a statement of a user's program, its line.
type Category = (&'static str, Option<usize>);

#[derive(Clone)]
pub struct CostSplit {
    code: Vec<CodeLine>,
    shares: Vec<(Category, Share)>,
    /// For each span so far.
    categories: Vec<Category>,
}

impl CostSplit {
    pub fn new(code: &[CodeLine]) -> Self {
        Self { code: code.to_vec(), shares: Vec::new(), categories: Vec::new() }
    }

    /// Takes the operation that a run has just carried out, with its time and its work. A step's work is also given by lane.
    pub fn record(&mut self, outline: &Outline, op: &Op, [time, work]: [u64; 2], works: &[u64]) {
        match op {
            Op::Peek(_) => self.add((PEEKS, None), time, work),
            Op::Alloc { array, .. } => {
                let category = self.category(outline, outline.arrays[*array].owner);
                self.add(category, time, work);
            }
            Op::Step(step) => {
                // Lanes share the step's time, so it goes to the one that works most.
                let busiest = (0..works.len()).max_by_key(|&lane| works[lane]);
                for (lane, part) in step.parts.iter().enumerate() {
                    let category = self.category(outline, part.span);
                    self.add(category, if Some(lane) == busiest { time } else { 0 }, works[lane]);
                }
            }
            _ => {}
        }
    }

    /// In the order in which they first cost something.
    pub fn shares(&self) -> Vec<Share> {
        self.shares.iter().map(|(_, share)| share.clone()).collect()
    }

    /// The place among the shares of the one that has this span.
    pub fn share_of(&self, span: SpanId) -> Option<usize> {
        self.shares.iter().position(|(category, _)| Some(category) == self.categories.get(span))
    }

    fn category(&mut self, outline: &Outline, span: SpanId) -> Category {
        for span in outline.spans.iter().take(span + 1).skip(self.categories.len()) {
            let line = self.code.iter().find(|line| line.span == span.title && line.narration.is_some());
            self.categories.push(match span.parent.map_or((BETWEEN, None), |parent| self.categories[parent]) {
                _ if span.title == SORT => (SORTING, None),
                (BETWEEN, _) if line.is_some() || span.title == CONNECTIVITY => {
                    (span.title, line.and_then(|line| line.number).and(span.number))
                }
                inherited => inherited,
            });
        }
        self.categories[span]
    }

    fn add(&mut self, category @ (title, line): Category, time: u64, work: u64) {
        let name = || line.map_or(title.into(), |line| format!("{title} {line}"));
        let shown = || if title == BETWEEN { "New arrays, and the rest".into() } else { name() };
        match self.shares.iter_mut().find(|(own, _)| *own == category) {
            Some((_, share)) => (share.time, share.work) = (share.time + time, share.work + work),
            None => self.shares.push((category, Share { span: name(), title: shown(), time, work })),
        }
    }
}
