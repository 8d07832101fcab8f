//! Why a job cannot start, or ends without a result.

use crate::algorithms::UnknownAlgorithm;
use crate::language::ProgramError;

#[derive(Debug, thiserror::Error)]
pub enum JobError {
    #[error(transparent)]
    UnknownAlgorithm(#[from] UnknownAlgorithm),
    #[error("{0}")]
    Program(ProgramError),
    #[error("{0}")]
    Setting(String),
    /// The proposed tree is no spanning forest of the graph.
    #[error("{0}")]
    Tree(String),
    #[error("this run needs more than the limit of {limit_mb} MB of machine memory")]
    OutOfMemory { limit_mb: u64 },
}

/// The command and the page only show an error's message.
impl From<JobError> for String {
    fn from(error: JobError) -> Self {
        error.to_string()
    }
}
