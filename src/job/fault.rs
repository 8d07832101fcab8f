//! A broken rule, in words.

use serde::Serialize;

use crate::graph::Names;
use crate::language::ProgramError;
use crate::machine::{Conflict, Cycle, Fault, Model, Op, Run};
use crate::prose::list;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct FaultReport {
    /// From 0, as in a trace file.
    pub step: usize,
    pub message: String,
    #[serde(flatten)]
    pub place: Option<ConflictPlace>,
    /// Where it is in the text of a user's program.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<ProgramError>,
}

/// The first conflict of the step.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct ConflictPlace {
    pub access: &'static str,
    pub cycle: usize,
    pub array: &'static str,
    pub index: usize,
    pub processors: Vec<usize>,
}

impl FaultReport {
    pub fn announcement(&self) -> String {
        match self.source {
            Some(_) => format!("The run stops at {}", self.message.replace('`', "")),
            None => format!("The run stops. {}", self.message),
        }
    }

    pub(super) fn of_program_error(run: &Run, program_error: ProgramError) -> Self {
        Self {
            step: run.cost.steps.saturating_sub(1),
            message: program_error.to_string(),
            place: None,
            source: Some(program_error),
        }
    }

    pub fn new(run: &Run, op: &Op, names: &Names) -> Option<Self> {
        let names = names.seen_in(run.view(0));
        let processor = |id: usize| match op {
            Op::Step(step) => match step.locate(id).filter(|_| step.parts.len() > 1) {
                Some((lane, _)) => format!("{} of {}", names.processor(step, id), run.outline.lane_name(step, lane)),
                None => names.processor(step, id),
            },
            _ => id.to_string(),
        };
        let (message, place) = match run.fault.as_ref()? {
            Fault::Conflicts(conflicts) => {
                let Conflict { cycle, cell, processors } = conflicts[0].clone();
                let (access, cycle, when) = match cycle {
                    Cycle::Read(nth) => ("read", nth, format!("in read cycle {}", nth + 1)),
                    Cycle::Write(nth) => ("write", nth, "in one step".into()),
                };
                let message = format!(
                    "Processors {} {} {access} {} {when}. The rule of {}: {}{}",
                    list(processors.iter().map(|&id| processor(id)), 5),
                    if processors.len() == 2 { "both" } else { "all" },
                    names.cell(cell),
                    run.model.title(),
                    run.model.rule(),
                    if run.model == Model::CrcwArbitrary { " This algorithm needs the lowest id to win." } else { "" },
                );
                let array = run.outline.arrays[cell.array].name;
                (message, Some(ConflictPlace { access, cycle, array, index: cell.index, processors }))
            }
            Fault::NoSuchCell { processor: id, cell } => {
                let array = run.outline.arrays[cell.array].name;
                (
                    format!("Processor {} reaches for {array}[{}], which does not exist.", processor(*id), cell.index),
                    None,
                )
            }
            Fault::Stopped => ("A processor cannot go on.".into(), None),
            Fault::TooManyAccesses => ("A processor makes more than 16 reads or 16 writes in one step.".into(), None),
        };
        Some(Self { step: run.cost.steps.saturating_sub(1), message, place, source: None })
    }
}
