//! The setting `drop`.

use itertools::Itertools;
use problem::settings::use_default;
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::quote;

use crate::reading::read_names;
use crate::setup::Setup;

#[derive(Serialize, Deserialize)]
pub struct Options {
    /// The variables to eliminate, in the order of the ring.
    pub drop: Vec<usize>,
}

impl Options {
    pub(super) fn read(problem: &Problem, setup: &Setup) -> Result<Self, InputError> {
        let variables = &setup.variables;
        let mut names = read_names(problem, Key::Drop)?;
        if names.is_empty()
            && let Some((_, stated)) = setup.stated.iter().find(|(key, _)| *key == Key::Drop)
        {
            names = syntax::read_variables(stated)?;
        }
        if names.is_empty() {
            return Ok(Self { drop: vec![0] });
        }
        if let Some(unknown) = names.iter().find(|name| !variables.contains(name)) {
            let message = format!(
                "{unknown} cannot be eliminated: the variables are {variables}.",
                unknown = quote(unknown),
                variables = variables.join(", "),
            );
            return Err(use_default(Key::Drop, message));
        }
        let drop = variables.iter().positions(|name| names.contains(name));
        Ok(Self {
            drop: drop.collect(),
        })
    }
}
