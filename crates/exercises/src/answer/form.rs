//! The kinds of answer, each of which has its own box or buttons on the page.

use serde::{Deserialize, Serialize};

/// The kind of thing that an answer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    Polynomial,
    List,
    /// Terms, in an order that matters.
    Sequence,
    /// A whole number, or "infinite".
    Count,
    YesOrNo,
    Criterion,
    /// Two elements, or "stop".
    Pair,
    /// Tuples of numbers, or "none".
    Points,
}

impl Form {
    /// Each choice as it is stored, and as it is offered.
    pub fn choices(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::YesOrNo => &[("yes", "Yes"), ("no", "No")],
            Self::Criterion => &[
                ("coprime", "Yes, by the coprime criterion"),
                ("chain", "Yes, by the chain criterion"),
                ("no", "No, it must be divided"),
            ],
            _ => &[],
        }
    }

    pub fn placeholder(self) -> &'static str {
        match self {
            Self::List => "A list, with commas between",
            Self::Sequence => "Largest first, with commas between",
            Self::Points => "Points such as (1, -2), or “none”",
            Self::Count => "A number, or “infinite”",
            _ => "",
        }
    }
}
