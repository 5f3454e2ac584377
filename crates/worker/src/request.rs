//! What the page asks of a worker.

use problem::Problem;
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// An encoded [`AnyQuery`](crate::queries::AnyQuery).
    Query(Vec<u8>),
    /// How a problem is read, without its answer.
    Preview(Problem),
    /// Enough of the answer for a thumbnail, in one batch, if it comes quickly.
    Thumbnail(Problem),
    Answer {
        problem: Problem,
        /// How many times the budget is doubled.
        extensions: u32,
        /// How many elements and steps the page already has. A run is repeatable, so going on is
        /// starting again, and nothing is lost with a worker.
        already_received: usize,
    },
}

impl Request {
    /// Whether the module of the first page can answer it.
    pub fn is_for_stepper(&self) -> bool {
        match self {
            Self::Preview(problem) | Self::Answer { problem, .. } => tools::is_for_stepper(problem),
            Self::Query(_) | Self::Thumbnail(_) => false,
        }
    }
}
