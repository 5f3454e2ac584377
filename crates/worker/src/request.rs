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
    /// The part of a program that can answer it with the least code. See static/start/workers.js.
    pub fn part(&self) -> &'static str {
        match self {
            Self::Preview(problem) | Self::Answer { problem, .. }
                if tools::is_for_stepper(problem) =>
            {
                "stepper"
            }
            Self::Query(_) => "tasks",
            _ => "tools",
        }
    }
}
