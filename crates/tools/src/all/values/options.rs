//! The setting `values`.

use num_rational::BigRational;
use problem::settings::use_default;
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::{quote, read_number};

use crate::setup::Setup;

#[derive(Serialize, Deserialize)]
pub struct Options {
    /// One for each parameter.
    pub values: Vec<BigRational>,
}

impl Options {
    pub(super) fn read(problem: &Problem, setup: &Setup) -> Result<Self, InputError> {
        Ok(Self {
            values: read_values(problem.get(Key::Values), &setup.parameters)?,
        })
    }
}

/// `a=1, b=2`, or `1, 2`. Those not given are 2, 3, 4, …, which are seldom special.
fn read_values(text: &str, parameters: &[String]) -> Result<Vec<BigRational>, InputError> {
    let mut values: Vec<BigRational> = (2..)
        .take(parameters.len())
        .map(|value: i32| BigRational::from_integer(value.into()))
        .collect();
    for (place, item) in text
        .split(',')
        .filter(|item| !item.trim().is_empty() && !parameters.is_empty())
        .enumerate()
    {
        let (place, value) = match item.split_once('=') {
            Some((name, value)) => (
                parameters.iter().position(|known| known == name.trim()),
                value,
            ),
            None => (Some(place).filter(|&place| place < parameters.len()), item),
        };
        let refuse = |fault: String| use_default(Key::Values, format!("{} {fault}.", quote(item)));
        let place = place.ok_or_else(|| {
            refuse(format!(
                "belongs to none of the parameters {}",
                parameters.join(", ")
            ))
        })?;
        values[place] = read_number(value)
            .ok_or_else(|| refuse("does not give a number such as 2, -0.5 or 1/3".into()))?;
    }
    Ok(values)
}
