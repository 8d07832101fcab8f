//! The cost of an algorithm whose schedule follows from n and m, for graphs far larger than any that could be run.

use serde::Serialize;

use super::split;
use crate::algorithms::CATALOGUE;
use crate::algorithms::{Forecast, Params, Settings};
use crate::machine::{CostFormula, Size};
use crate::prose::list;

/// For n = 2^`log_n` and m = 4n.
#[derive(Serialize)]
pub struct Point {
    pub algorithm: String,
    pub log_n: u64,
    pub steps: u64,
    /// The worst case, and how much of it is sorting.
    pub time: u128,
    pub sorting: u128,
}

pub struct Forecaster {
    /// `NAME`, or `NAME/VARIANT`.
    pub algorithm: String,
    formula: Forecast,
    settings: Settings,
}

impl Forecaster {
    pub fn new(algorithm: &str, assignments: &[String]) -> Result<Self, String> {
        let (lesson, assignments) = split(algorithm, assignments)?;
        let formula = lesson.algorithm.forecast.ok_or_else(|| {
            let names = CATALOGUE.iter().filter(|it| it.forecast.is_some()).map(|it| it.name.to_owned());
            format!("{} has no forecast; those that have are {}", lesson.algorithm.name, list(names, usize::MAX))
        })?;
        let settings = Settings::defaults(lesson.algorithm.settings, Params::Paper, (0, 0))
            .assign(lesson.algorithm.settings, &assignments)?;
        Ok(Self { algorithm: algorithm.into(), formula, settings })
    }

    /// For a graph with at least two vertices and an edge.
    pub fn cost(&self, vertices: Size, edges: Size) -> CostFormula {
        (self.formula)(vertices, edges, &self.settings)
    }

    pub fn at(&self, log_n: u64) -> Point {
        let vertices = Size::power_of_two(log_n);
        let formula = self.cost(vertices, vertices.times(4));
        Point {
            algorithm: self.algorithm.clone(),
            log_n,
            steps: formula.steps,
            time: formula.time(),
            sorting: formula.sorting,
        }
    }
}
