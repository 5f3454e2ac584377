//! The settings that one or two tools have, beyond a ring and its ideal.

use document::DisplayPolynomial;
use num_rational::BigRational;
use serde::{Deserialize, Serialize};

use crate::feedback::quote;
use crate::problem::settings::{OPERATIONS, Operation, choice_of, read_choice, read_number};
use crate::problem::{Key, Problem, Tool};
use crate::{Fix, InputError};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Particulars {
    pub congruent: Option<DisplayPolynomial>,
    /// The nonzero generators of the second ideal.
    pub other: Vec<DisplayPolynomial>,
    pub operation: Operation,
    /// Numerators and denominators.
    pub map: Vec<[DisplayPolynomial; 2]>,
    pub targets: Vec<String>,
    /// In the order of the variables.
    pub drop: Vec<usize>,
    pub degree: u32,
    /// One for each parameter.
    pub values: Vec<BigRational>,
}

pub(super) fn read_names(problem: &Problem, key: Key) -> Result<Vec<String>, InputError> {
    syntax::read_variables(problem.get(key)).map_err(|error| InputError {
        key,
        ..error.into()
    })
}

fn reset(key: Key, message: String) -> InputError {
    InputError::of(key, message).with_fix(Fix::new("Use the default", key, ""))
}

impl Particulars {
    /// All but what needs the polynomials.
    pub(super) fn read(problem: &Problem) -> Result<Self, InputError> {
        let own = |key: Key| {
            if problem.tool.reads(key) {
                problem.get(key).trim()
            } else {
                ""
            }
        };
        let degree = match own(Key::Degree) {
            "" => 1,
            text => text.parse().map_err(|_| {
                reset(
                    Key::Degree,
                    format!("{} is not a degree such as 0, 1 or 2.", quote(text)),
                )
            })?,
        };
        let (congruent, other, map, targets, drop, values) = Default::default();
        Ok(Self {
            operation: read_choice(Key::Op, OPERATIONS, own(Key::Op))?,
            degree,
            congruent,
            other,
            map,
            targets,
            drop,
            values,
        })
    }

    /// The settings that hold polynomials here, the main one first.
    pub(super) fn texts(&self, problem: &Problem) -> Vec<Key> {
        let is_needed = |key: &Key| match key {
            Key::Other => self.operation != Operation::Split,
            Key::Congruent => !problem.get(*key).trim().is_empty(),
            Key::Ideal if problem.tool == Tool::Image => !problem.get(*key).trim().is_empty(),
            _ => true,
        };
        let mut keys: Vec<Key> = problem
            .tool
            .texts()
            .iter()
            .map(|(key, _)| *key)
            .filter(is_needed)
            .collect();
        keys.sort_by_key(|key| *key == Key::F);
        keys
    }

    /// The settings that name variables or parameters. A map has so many coordinates.
    pub(super) fn read_names(
        &mut self,
        problem: &Problem,
        [variables, parameters]: [&[String]; 2],
        coordinates: usize,
    ) -> Result<(), InputError> {
        match problem.tool {
            Tool::Eliminate => self.drop = read_drop(problem, variables)?,
            Tool::Values => self.values = read_values(problem.get(Key::Values), parameters)?,
            Tool::Image | Tool::Invert => {
                self.targets =
                    read_targets(problem, &[variables, parameters].concat(), coordinates)?
            }
            _ => {}
        }
        Ok(())
    }

    /// Each as a link spells it.
    pub fn settings(&self, [variables, parameters]: [&[String]; 2]) -> [(Key, String); 5] {
        let values = parameters
            .iter()
            .zip(&self.values)
            .map(|(name, value)| format!("{name}={value}"));
        [
            (
                Key::Op,
                choice_of(OPERATIONS, &self.operation)
                    .map_or("", |choice| choice.name)
                    .to_owned(),
            ),
            (Key::To, self.targets.join(",")),
            (
                Key::Drop,
                self.drop
                    .iter()
                    .map(|&variable| variables[variable].as_str())
                    .collect::<Vec<_>>()
                    .join(","),
            ),
            (Key::Degree, self.degree.to_string()),
            (Key::Values, values.collect::<Vec<_>>().join(",")),
        ]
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
        return Err(reset(Key::Drop, message));
    }
    Ok(if names.is_empty() {
        vec![0]
    } else {
        (0..variables.len())
            .filter(|&v| names.contains(&variables[v]))
            .collect()
    })
}

fn read_targets(
    problem: &Problem,
    taken: &[String],
    count: usize,
) -> Result<Vec<String>, InputError> {
    let names = read_names(problem, Key::To)?;
    if count > crate::limits::VARIABLES {
        return Err(InputError::of(
            Key::Map,
            format!(
                "The map has more coordinates than the limit of {}.",
                crate::limits::VARIABLES
            ),
        ));
    }
    if let Some(shared) = names.iter().find(|name| taken.contains(name)) {
        return Err(reset(
            Key::To,
            format!(
                "{} occurs in the map, so it cannot also name a coordinate of the target.",
                quote(shared)
            ),
        ));
    }
    if names.len() == count {
        return Ok(names);
    }
    if !names.is_empty() {
        return Err(reset(
            Key::To,
            format!(
                "The map has {count} coordinates, and the target has names for {}.",
                names.len()
            ),
        ));
    }
    let lettered = ["xyz", "uvw", "XYZ"].map(|letters| {
        letters
            .chars()
            .take(count)
            .map(String::from)
            .collect::<Vec<_>>()
    });
    let numbered = (1..).map(|length| {
        (1..=count)
            .map(|number| format!("{}{number}", "y".repeat(length)))
            .collect::<Vec<_>>()
    });
    let is_free = |names: &Vec<String>| {
        names.len() == count && names.iter().all(|name| !taken.contains(name))
    };
    Ok(lettered
        .into_iter()
        .chain(numbered)
        .find(is_free)
        .unwrap_or_default())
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
        let refuse = |fault: String| reset(Key::Values, format!("{} {fault}.", quote(item)));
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
