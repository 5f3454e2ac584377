//! The kinds of answer, each of which has its own box or buttons on the page.

use serde::{Deserialize, Serialize};

/// The kind of thing that an answer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    Polynomial,
    /// One in the degree, with rational coefficients.
    HilbertPolynomial,
    List,
    /// A list in the variables of the target of a map.
    Equations,
    /// Terms, in an order that matters.
    Sequence,
    /// A polynomial for each generator.
    Cofactors,
    /// A polynomial for each divisor, and then the remainder.
    Quotients,
    /// Lists in brackets, each the generators of an ideal.
    Ideals,
    /// Lists in brackets, each with a polynomial for each generator.
    Rows,
    /// A whole number, or "infinite".
    Count,
    /// A whole number, or "none".
    Exponent,
    /// A whole number, or "empty".
    Dimension,
    YesOrNo,
    /// Yes or no, and then a polynomial.
    YesOrNoWithNormalForm,
    /// Yes, or else no, with a pair and its remainder.
    YesOrNoWithPair,
    /// How the first of two ideals compares with the second.
    Comparison,
    Criterion,
    /// The same, where the chain criterion is not known.
    CoprimeCriterion,
    /// Two elements, or "stop".
    Pair,
    /// Tuples of numbers, or "none".
    Points,
    /// A monomial order.
    Order,
}

const COPRIME: (&str, &str) = ("coprime", "Yes, by the coprime criterion");
const NO_CRITERION: (&str, &str) = ("no", "No, it must be divided");

impl Form {
    /// Each choice as it is stored, and as it is offered.
    pub fn choices(self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::YesOrNo | Self::YesOrNoWithNormalForm | Self::YesOrNoWithPair => {
                &[("yes", "Yes"), ("no", "No")]
            }
            Self::Comparison => &[
                ("equal", "They are equal"),
                ("smaller", "The first is smaller"),
                ("larger", "The first is larger"),
                ("neither", "Neither contains the other"),
            ],
            Self::Criterion => &[
                COPRIME,
                ("chain", "Yes, by the chain criterion"),
                NO_CRITERION,
            ],
            Self::CoprimeCriterion => &[COPRIME, NO_CRITERION],
            _ => &[],
        }
    }

    /// Whether a reason follows the choice, at least for some choices.
    pub fn has_reason(self) -> bool {
        matches!(self, Self::YesOrNoWithNormalForm | Self::YesOrNoWithPair)
    }

    /// Whether this choice is not yet the whole answer.
    pub fn needs_reason(self, choice: &str) -> bool {
        self == Self::YesOrNoWithNormalForm || (self == Self::YesOrNoWithPair && choice == "no")
    }

    pub fn placeholder(self) -> &'static str {
        match self {
            Self::List | Self::Equations => "A list, with commas between",
            Self::Sequence => "Largest first, with commas",
            Self::Cofactors => "One for each, with commas",
            Self::Quotients => "The quotients, then the remainder",
            Self::Ideals => "Each in brackets, as (x), (y, z)",
            Self::Rows => "Each in brackets, as (y, -x, 0)",
            Self::Points => "Points such as (1, -√2), or “none”",
            Self::Count => "A number, or “infinite”",
            Self::Exponent => "A number, or “none”",
            Self::Dimension => "A number, or “empty”",
            Self::YesOrNoWithNormalForm => "The normal form",
            Self::YesOrNoWithPair => "A pair and its remainder, as f1, f2: x - y",
            Self::Order => "Such as lex with y > x, or weights(2, 3)",
            _ => "",
        }
    }

    /// What the keys for signs type, on a phone.
    pub fn keys(self) -> &'static [&'static str] {
        match self {
            Self::Count | Self::Exponent | Self::Dimension => &[],
            Self::Points => &["(", ")", ", ", "-", " + ", "/", "√", "±"],
            Self::Order => &[" > ", "(", ")", ", "],
            Self::Polynomial | Self::HilbertPolynomial | Self::YesOrNoWithNormalForm => {
                &["^", "/", " + ", " - ", "(", ")"]
            }
            _ => &["^", "/", " + ", " - ", ", ", "(", ")"],
        }
    }
}
