//! The setting `op`.

use problem::settings::read_choice;
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::Choice;

#[derive(Serialize, Deserialize)]
pub struct Options {
    pub operation: Operation,
}

impl Options {
    pub(super) fn read(problem: &Problem) -> Result<Self, InputError> {
        Ok(Self {
            operation: read_choice(Key::Op, OPERATIONS, problem.get(Key::Op).trim())?,
        })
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
}

const fn operation(
    value: Operation,
    [name, label, summary]: [&'static str; 3],
    aliases: &'static [&'static str],
) -> Choice<Operation> {
    Choice {
        value,
        name,
        label,
        summary,
        aliases,
    }
}

pub const OPERATIONS: &[Choice<Operation>] = &[
    operation(
        Operation::Compare,
        [
            "compare",
            "compare",
            "Are they equal, or is one contained in the other?",
        ],
        &["equal", "contained", "contains"],
    ),
    operation(
        Operation::Sum,
        ["sum", "sum", "The solutions that both have."],
        &[],
    ),
    operation(
        Operation::Product,
        [
            "product",
            "product",
            "The solutions of either, by multiplying generators.",
        ],
        &[],
    ),
    operation(
        Operation::Intersect,
        [
            "intersect",
            "intersection",
            "The polynomials that lie in both.",
        ],
        &["intersection"],
    ),
    operation(
        Operation::Quotient,
        [
            "quotient",
            "quotient",
            "What takes J into I, when it multiplies it.",
        ],
        &["colon"],
    ),
    operation(
        Operation::Saturate,
        [
            "saturate",
            "saturation",
            "Removes the solutions of J from those of I.",
        ],
        &["saturation"],
    ),
    operation(
        Operation::Split,
        [
            "split",
            "split",
            "Breaks the solutions of I into pieces, by factoring.",
        ],
        &[],
    ),
];
