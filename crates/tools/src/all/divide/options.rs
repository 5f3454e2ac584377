//! The settings `arrange` and `uses`.

use itertools::Itertools;
use problem::settings::{bad_places, read_places};
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};

use crate::setup::Setup;

#[derive(Serialize, Deserialize)]
pub struct Options {
    /// For each divisor in turn, its place among the nonzero inputs.
    pub arrangement: Vec<usize>,
    /// The divisors chosen for the first subtractions.
    pub uses: Vec<usize>,
}

impl Options {
    pub(super) fn read(problem: &Problem, setup: &Setup) -> Result<Self, InputError> {
        let mut arrangement = read_places(Key::Arrange, problem.get(Key::Arrange))?;
        let uses = read_places(Key::Uses, problem.get(Key::Uses))?;
        let count = setup.generators.len();
        if arrangement.is_empty() {
            arrangement.extend(0..count);
        } else if !arrangement.iter().copied().sorted().eq(0..count) {
            let message = format!("The order of the divisors must name each of 1 to {count} once.");
            return Err(bad_places(Key::Arrange, message));
        }
        Ok(Self { arrangement, uses })
    }
}
