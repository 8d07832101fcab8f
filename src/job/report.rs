//! The result JSON.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{FaultReport, Job};
use crate::lessons::{Params, Settings, Violation};
use crate::machine::{ArrayId, Cell, Cost, Fault, Kind};
use crate::sets::map_of;

#[derive(Debug, Serialize)]
pub struct Report {
    pub algorithm: &'static str,
    pub model: &'static str,
    pub params: Params,
    pub settings: Settings,
    pub n: usize,
    pub m: usize,
    pub components: usize,
    pub forest: Vec<usize>,
    pub weight: f64,
    #[serde(flatten)]
    pub cost: Cost,
    pub conflicts: usize,
    pub events: BTreeMap<&'static str, usize>,
    pub warnings: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stages: Option<Vec<Vec<usize>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minimum: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub violations: Option<Vec<Violation>>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub output: BTreeMap<&'static str, Vec<Option<i32>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fault: Option<FaultReport>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refusal: Option<String>,
}

impl Job {
    /// The arrays that hold the answer, unless the run broke off. A program's are all of its own that last.
    pub fn outputs(&self) -> Vec<ArrayId> {
        let arrays = &self.run.outline.arrays;
        let named = |name: &&str| arrays.iter().rposition(|array| array.owner == 0 && array.name == *name);
        let is_own =
            |&id: &ArrayId| arrays[id].owner == 0 && (!arrays[id].is_input || arrays[id].holds == Kind::Number);
        match self.script {
            _ if self.fault.is_some() || self.findings.lack.is_some() => Vec::new(),
            Some(_) => (0..arrays.len()).filter(is_own).collect(),
            None => self.lesson.outputs.iter().filter_map(named).collect(),
        }
    }

    pub fn values(&self, array: ArrayId) -> Vec<Option<i32>> {
        let cells = self.run.memory.raw(array).unwrap_or_default();
        let least = || if self.run.outline.arrays[array].holds == Kind::Number { i32::MIN + 1 } else { 0 };
        cells.iter().map(|&raw| (raw >= least()).then_some(raw)).collect()
    }

    pub fn conflicts(&self) -> usize {
        match &self.run.fault {
            Some(Fault::Conflicts(conflicts)) => conflicts.len(),
            Some(Fault::Stopped) => 0,
            fault => usize::from(fault.is_some()),
        }
    }

    pub fn report(&self) -> Report {
        let Self { run, graph, .. } = self;
        let flag = |edge| run.result.and_then(|array| run.memory.cell(Cell { array, index: edge }));
        let found = |edge| flag(edge).is_some_and(|flag| flag != 0);
        let forest: Vec<usize> =
            (0..graph.m()).filter(|&edge| graph.tree.as_ref().map_or(found(edge), |tree| tree[edge])).collect();
        let named = |&(edge, weight)| Some(Violation { edge, heaviest: self.names.edge_weighing(weight)? });
        let violations: Option<Vec<_>> =
            self.findings.violations.as_ref().map(|all| all.iter().filter_map(named).collect());
        let output = |array: ArrayId| (run.outline.arrays[array].name, self.values(array));
        Report {
            algorithm: self.lesson.name,
            model: run.model.name(),
            params: self.request.params,
            settings: self.settings.clone(),
            warnings: self.request.warnings.clone(),
            n: graph.n(),
            m: graph.m(),
            components: graph.components(),
            weight: graph.total_weight(&forest),
            forest,
            cost: run.cost,
            conflicts: self.conflicts(),
            events: self.findings.events.clone(),
            stages: self.findings.stages.clone(),
            minimum: violations.as_ref().map(Vec::is_empty),
            violations,
            output: map_of(self.outputs().into_iter().map(output)),
            fault: self.fault.clone(),
            refusal: self.refusal(),
        }
    }
}
