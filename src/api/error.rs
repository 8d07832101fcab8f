//! The one error type of the public interface.

use crate::job::{FaultReport, JobError};

/// Why a graph was refused or a run gave no result. It displays as a message for a person.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
    conflict: Option<Box<Conflict>>,
    line: Option<usize>,
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The edges or the file do not make a graph, or make one that is too large.
    InvalidGraph,
    /// The catalogue has no algorithm of this name.
    UnknownAlgorithm,
    /// The algorithm has no such setting, or the value is out of its range.
    InvalidSetting,
    /// The tree to verify is missing or is no spanning forest, or a tree was given to an algorithm that takes none.
    InvalidTree,
    /// The graph lacks something that the algorithm needs, such as being connected.
    UnmetPrecondition,
    /// Processors met at a cell where the model forbids it. [`Error::conflict`] says where.
    Conflict,
    /// The program broke another rule of the machine, for instance by reading a cell that does not exist.
    InvalidProgram,
    /// The run needs more than the limit of machine memory.
    OutOfMemory,
}

/// The first access that the model forbids.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Conflict {
    step: usize,
    array: &'static str,
    index: usize,
    processors: Vec<usize>,
    is_write: bool,
}

impl Error {
    pub(super) fn new(kind: ErrorKind, message: impl ToString) -> Self {
        Self { kind, message: message.to_string(), conflict: None, line: None }
    }

    pub(super) fn at_line(self, line: Option<usize>) -> Self {
        Self { line, ..self }
    }

    pub(super) fn of_job(error: JobError) -> Self {
        let kind = match error {
            JobError::UnknownAlgorithm(_) => ErrorKind::UnknownAlgorithm,
            JobError::Program(_) => ErrorKind::InvalidProgram,
            JobError::Setting(_) => ErrorKind::InvalidSetting,
            JobError::Tree(_) => ErrorKind::InvalidTree,
            JobError::OutOfMemory { .. } => ErrorKind::OutOfMemory,
        };
        Self::new(kind, error)
    }

    pub(super) fn of_fault(FaultReport { step, message, place, .. }: FaultReport) -> Self {
        let Some(place) = place else { return Self::new(ErrorKind::InvalidProgram, message) };
        let conflict = Conflict {
            step,
            array: place.array,
            index: place.index,
            processors: place.processors,
            is_write: place.access == "write",
        };
        Self { conflict: Some(Box::new(conflict)), ..Self::new(ErrorKind::Conflict, message) }
    }

    /// What class of error this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Who met where, if the kind is [`ErrorKind::Conflict`].
    pub fn conflict(&self) -> Option<&Conflict> {
        self.conflict.as_deref()
    }

    /// The line of a graph file at which reading stopped, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl Conflict {
    /// The step that ended the run, counted from 0.
    pub fn step(&self) -> usize {
        self.step
    }

    /// The name of the array.
    pub fn array(&self) -> &str {
        self.array
    }

    /// The index of the cell in that array.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The ids of the processors that met at the cell, in ascending order.
    pub fn processors(&self) -> &[usize] {
        &self.processors
    }

    /// Whether they wrote the cell. If not, they read it.
    pub fn is_write(&self) -> bool {
        self.is_write
    }
}
