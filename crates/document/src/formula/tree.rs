//! The tree, and the ways to build one.

use serde::{Deserialize, Serialize};

use super::name::Name;
use super::sign::Sign;
use super::symbol::{Fence, Style, Symbol};

/// How many colours the basis elements take in turn.
pub const TONES: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Formula {
    /// Parts side by side. An empty row shows nothing.
    Row(Vec<Formula>),
    Sign(Sign),
    /// Digits, perhaps with a decimal point.
    Number(String),
    /// The first and the last digits of a long integer.
    ShortenedNumber(Box<str>, Box<str>),
    Name(Name),
    /// A constant such as the imaginary unit.
    Upright(Name),
    /// A vector.
    Bold(Name),
    /// Variables with their exponents, none of them 0.
    Monomial(Vec<(Name, u32)>),
    /// Factors with no dot between them.
    Product(Vec<Formula>),
    Power {
        base: Box<Formula>,
        exponent: Box<Formula>,
    },
    Subscript {
        base: Box<Formula>,
        index: Box<Formula>,
    },
    Fraction {
        numerator: Box<Formula>,
        denominator: Box<Formula>,
    },
    /// A fraction that is a coefficient. In plain text it has only the brackets that it needs.
    Coefficient {
        numerator: Box<Formula>,
        denominator: Box<Formula>,
        is_small: bool,
    },
    /// A square root has the index 2.
    Root {
        index: u32,
        body: Box<Formula>,
    },
    Matrix {
        fence: Fence,
        rows: Vec<Vec<Formula>>,
    },
    Symbol(Symbol),
    Styled {
        style: Style,
        body: Box<Formula>,
    },
    /// Letters, digits, spaces and plain punctuation.
    Words(Box<str>),
    /// A later summand that stands alone in a cell, and keeps the spacing of a sum.
    Summand(Box<Formula>),
    /// Marked as a leading term.
    Leading(Box<Formula>),
    /// In the colour of a basis element, counted from 0, and lit up with it.
    OfElement {
        element: usize,
        body: Box<Formula>,
    },
    /// With a brace and a word of ours beneath.
    Braced {
        body: Box<Formula>,
        word: Box<str>,
    },
}

impl Default for Formula {
    fn default() -> Self {
        Self::Row(Vec::new())
    }
}

impl From<Name> for Formula {
    fn from(name: Name) -> Self {
        Self::Name(name)
    }
}

impl From<Sign> for Formula {
    fn from(sign: Sign) -> Self {
        Self::Sign(sign)
    }
}

impl Formula {
    /// The parts side by side.
    pub fn row(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Vec::new();
        for part in parts {
            match part {
                Self::Row(inner) => row.extend(inner),
                single => row.push(single),
            }
        }
        match <[Self; 1]>::try_from(row) {
            Ok([single]) => single,
            Err(row) => Self::Row(row),
        }
    }

    /// The parts with a separator between them.
    pub fn join(parts: impl IntoIterator<Item = Self>, separator: &Self) -> Self {
        Self::row(itertools::intersperse(parts, separator.clone()))
    }

    /// The parts with commas between them, after each of which a line may break.
    pub fn list(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::join(parts, &Sign::ListComma.into())
    }

    /// `(a, b, c)`, on one line.
    pub fn tuple(parts: impl IntoIterator<Item = Self>) -> Self {
        let comma = Self::row([Sign::Comma.into(), Sign::Space.into()]);
        Self::row([
            Sign::OpenParenthesis.into(),
            Self::join(parts, &comma),
            Sign::CloseParenthesis.into(),
        ])
    }

    pub fn integer(integer: impl Into<i128>) -> Self {
        let integer = integer.into();
        let digits = Self::Number(integer.unsigned_abs().to_string());
        if integer < 0 {
            Self::row([Sign::Minus.into(), digits])
        } else {
            digits
        }
    }

    pub fn fraction(numerator: Self, denominator: Self) -> Self {
        Self::Fraction {
            numerator: Box::new(numerator),
            denominator: Box::new(denominator),
        }
    }

    #[must_use]
    pub fn power(self, exponent: Self) -> Self {
        Self::Power {
            base: Box::new(self),
            exponent: Box::new(exponent),
        }
    }

    #[must_use]
    pub fn subscript(self, index: Self) -> Self {
        Self::Subscript {
            base: Box::new(self),
            index: Box::new(index),
        }
    }

    #[must_use]
    pub fn square_root(self) -> Self {
        self.root(2)
    }

    #[must_use]
    pub fn root(self, index: u32) -> Self {
        Self::Root {
            index,
            body: Box::new(self),
        }
    }

    #[must_use]
    pub(super) fn styled(self, style: Style) -> Self {
        Self::Styled {
            style,
            body: Box::new(self),
        }
    }

    /// A product with no dot in it.
    #[must_use]
    pub fn times(self, factor: Self) -> Self {
        match self {
            Self::Product(mut factors) => {
                factors.push(factor);
                Self::Product(factors)
            }
            first => Self::Product(vec![first, factor]),
        }
    }

    #[must_use]
    pub fn leading(self) -> Self {
        Self::Leading(Box::new(self))
    }

    #[must_use]
    pub fn of_element(self, element: usize) -> Self {
        Self::OfElement {
            element,
            body: Box::new(self),
        }
    }

    #[must_use]
    pub fn braced(self, word: &'static str) -> Self {
        Self::Braced {
            body: Box::new(self),
            word: word.into(),
        }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Row(parts) if parts.is_empty())
    }

    /// Calls `change` on every sign in it.
    pub(crate) fn for_each_sign(&mut self, change: fn(&mut Sign)) {
        match self {
            Self::Sign(sign) => change(sign),
            Self::Row(parts) | Self::Product(parts) => {
                for part in parts {
                    part.for_each_sign(change);
                }
            }
            Self::Power {
                base: first,
                exponent: second,
            }
            | Self::Subscript {
                base: first,
                index: second,
            }
            | Self::Fraction {
                numerator: first,
                denominator: second,
            }
            | Self::Coefficient {
                numerator: first,
                denominator: second,
                ..
            } => {
                first.for_each_sign(change);
                second.for_each_sign(change);
            }
            Self::Matrix { rows, .. } => {
                for entry in rows.iter_mut().flatten() {
                    entry.for_each_sign(change);
                }
            }
            Self::Root { body, .. }
            | Self::Styled { body, .. }
            | Self::Summand(body)
            | Self::Leading(body)
            | Self::OfElement { body, .. }
            | Self::Braced { body, .. } => body.for_each_sign(change),
            Self::Number(_)
            | Self::ShortenedNumber(..)
            | Self::Name(_)
            | Self::Upright(_)
            | Self::Bold(_)
            | Self::Symbol(_)
            | Self::Words(_)
            | Self::Monomial(_) => {}
        }
    }
}
