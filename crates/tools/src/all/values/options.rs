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
    if parameters.is_empty() {
        return Ok(Vec::new());
    }
    let mut values: Vec<BigRational> = (0..parameters.len())
        .map(|place| BigRational::from_integer((place + 2).into()))
        .collect();
    let items = text.split(',').filter(|item| !item.trim().is_empty());
    for (place, item) in items.enumerate() {
        let (parameter, number) = match item.split_once('=') {
            Some((name, number)) => {
                let named = parameters.iter().position(|known| known == name.trim());
                (named, number)
            }
            None if place < parameters.len() => (Some(place), item),
            None => (None, item),
        };
        let item = quote(item);
        let Some(parameter) = parameter else {
            let names = parameters.join(", ");
            let message = format!("{item} belongs to none of the parameters {names}.");
            return Err(use_default(Key::Values, message));
        };
        let Some(value) = read_number(number) else {
            let message = format!("{item} does not give a number such as 2, -0.5 or 1/3.");
            return Err(use_default(Key::Values, message));
        };
        values[parameter] = value;
    }
    Ok(values)
}
