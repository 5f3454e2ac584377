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
];
