//! The workers, in which all algebra runs. [`client`] is the page's end of one, and [`server`] the other.

pub mod client;
pub mod queries;
mod server;
pub mod tutor;

use lesson::answer;
use lesson::problem::Problem;
use serde::{Deserialize, Serialize};
pub use server::{serve_every_tool, serve_stepper};

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// A packed [`queries::AnyQuery`].
    Query(Vec<u8>),
    Preview(Problem),
    /// The result alone, in one batch, if it comes quickly.
    Glance(Problem),
    Answer {
        problem: Problem,
        /// How many times the budget is doubled.
        extensions: u32,
        /// How many elements and steps the page already has. A run is repeatable, so going on is
        /// starting again, and nothing is lost with a worker.
        held: usize,
    },
}

impl Request {
    /// Whether the module of the first page can answer it.
    fn is_for_stepper(&self) -> bool {
        matches!(self, Self::Preview(problem) | Self::Answer { problem, .. } if answer::is_for_stepper(problem))
    }
}
