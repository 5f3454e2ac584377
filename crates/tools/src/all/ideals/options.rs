//! The settings `op` and `to`.

use document::{Letter, Notation, Sentence, sentence};
use problem::settings::{read_choice, use_default};
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::{Choice, quote, unused_name};

use crate::reading::read_names;
use crate::setup::Setup;

#[derive(Serialize, Deserialize)]
pub struct Options {
    pub operation: Operation,
    /// For homogenising.
    pub new_variable: Option<String>,
}

impl Options {
    pub(super) fn read(problem: &Problem, setup: &Setup) -> Result<Self, InputError> {
        let operation = Operation::read(problem)?;
        let new_variable = match operation {
            Operation::Homogenise => Some(read_new_variable(problem, setup)?),
            _ => None,
        };
        Ok(Self {
            operation,
            new_variable,
        })
    }
}

fn read_new_variable(problem: &Problem, setup: &Setup) -> Result<String, InputError> {
    let taken = [setup.variables.clone(), setup.symbols_in_coefficients()].concat();
    match &read_names(problem, Key::To)?[..] {
        [] => Ok(unused_name("hwt", "", &taken)),
        [name] if !taken.contains(name) => Ok(name.clone()),
        [name] => {
            let message = format!(
                "{} is in use, so it cannot be the new variable.",
                quote(name)
            );
            Err(use_default(Key::To, message))
        }
        _ => Err(use_default(
            Key::To,
            "Homogenising takes one new variable.".to_owned(),
        )),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Operation {
    Compare,
    Sum,
    Product,
    Intersect,
    Quotient,
    Saturate,
    Split,
    Homogenise,
}

impl Operation {
    pub(super) fn read(problem: &Problem) -> Result<Self, InputError> {
        read_choice(Key::Op, OPERATIONS, problem.get(Key::Op).trim())
    }

    pub(super) fn question(self, notation: &Notation) -> Sentence {
        let first = notation.letter(Letter::IDEAL);
        let second = notation.letter(Letter::SECOND_IDEAL);
        match self {
            Self::Compare => sentence!(
                "Are {first} and {second} equal, or does one contain the other?",
                first,
                second
            ),
            Self::Sum => sentence!("What is the sum of {first} and {second}?", first, second),
            Self::Product => sentence!(
                "What is the product of {first} and {second}?",
                first,
                second
            ),
            Self::Intersect => sentence!(
                "What is the intersection of {first} and {second}?",
                first,
                second
            ),
            Self::Quotient => sentence!(
                "What is the quotient of {first} by {second}?",
                first,
                second
            ),
            Self::Saturate => sentence!(
                "What is the saturation of {first} by {second}?",
                first,
                second
            ),
            Self::Split => sentence!("Into which pieces do the zeros of {first} split?", first),
            Self::Homogenise => sentence!("What is the homogenisation of {first}?", first),
        }
    }

    pub(super) fn needs_second_ideal(self) -> bool {
        !matches!(self, Self::Split | Self::Homogenise)
    }
}

pub const OPERATIONS: &[Choice<Operation>] = &[
    Choice {
        value: Operation::Compare,
        name: "compare",
        label: "compare",
        summary: "Are they equal, or is one contained in the other?",
        aliases: &["equal", "contained", "contains"],
    },
    Choice {
        value: Operation::Sum,
        name: "sum",
        label: "sum",
        summary: "The solutions that both have.",
        aliases: &[],
    },
    Choice {
        value: Operation::Product,
        name: "product",
        label: "product",
        summary: "The solutions of either, by multiplying generators.",
        aliases: &[],
    },
    Choice {
        value: Operation::Intersect,
        name: "intersect",
        label: "intersection",
        summary: "The polynomials that lie in both.",
        aliases: &["intersection"],
    },
    Choice {
        value: Operation::Quotient,
        name: "quotient",
        label: "quotient",
        summary: "What takes J into I, when it multiplies it.",
        aliases: &["colon"],
    },
    Choice {
        value: Operation::Saturate,
        name: "saturate",
        label: "saturation",
        summary: "Removes the solutions of J from those of I.",
        aliases: &["saturation"],
    },
    Choice {
        value: Operation::Split,
        name: "split",
        label: "split",
        summary: "Breaks the solutions of I into pieces, by factoring.",
        aliases: &[],
    },
    Choice {
        value: Operation::Homogenise,
        name: "homogenize",
        label: "homogenise",
        summary: "Adds the points at infinity to the solutions of I.",
        aliases: &["homogenise", "homogenization", "homogenisation"],
    },
];
