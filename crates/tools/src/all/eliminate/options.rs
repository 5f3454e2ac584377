//! The setting `drop`.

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
        Ok(Self {
            drop: read_drop(problem, &setup.variables)?,
        })
    }
}

fn read_drop(problem: &Problem, variables: &[String]) -> Result<Vec<usize>, InputError> {
    let names = read_names(problem, Key::Drop)?;
    if let Some(unknown) = names.iter().find(|name| !variables.contains(name)) {
        let message = format!(
            "{} cannot be eliminated: the variables are {}.",
            quote(unknown),
            variables.join(", ")
        );
        return Err(use_default(Key::Drop, message));
    }
    Ok(if names.is_empty() {
        vec![0]
    } else {
        (0..variables.len())
            .filter(|&v| names.contains(&variables[v]))
            .collect()
    })
}
