//! What an expression of code can stand for.

use std::rc::Rc;

use super::ordering::Ordering;
use crate::expression::Expression;

#[derive(Clone)]
pub(super) enum Value {
    /// Its variables are the places of symbols in the store.
    Polynomial(Expression),
    List(Rc<[Value]>),
    Matrix(Rc<Matrix>),
    Ideal(Rc<Ideal>),
    /// With no variables, it is a field.
    Ring(Rc<Ring>),
    Order(Rc<Ordering>),
    Text(Rc<str>),
}

/// Each entry is small to copy, and the rows have one length.
pub(super) type Matrix = Vec<Vec<Expression>>;

impl Value {
    pub fn list(entries: impl IntoIterator<Item = Self>) -> Self {
        Self::List(entries.into_iter().collect())
    }

    /// For a message.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Polynomial(_) => "a polynomial",
            Self::List(_) => "a list",
            Self::Matrix(_) => "a matrix",
            Self::Ideal(_) => "an ideal",
            Self::Ring(_) => "a ring",
            Self::Order(_) => "an order",
            Self::Text(_) => "a text",
        }
    }
}

/// A ring, or as much of one as a command states.
#[derive(Clone, Default)]
pub(super) struct Ring {
    /// As the setting `field` would spell it.
    pub field: Option<String>,
    pub parameters: Vec<String>,
    pub variables: Vec<String>,
    pub order: Option<Ordering>,
}

#[derive(Clone)]
pub(super) struct Ideal {
    pub generators: Generators,
    /// The ring that was in use when it was made, and the statement that declared that.
    pub ring: Option<(Rc<Ring>, usize)>,
    /// What the commands that it went through have said.
    pub stated: Ring,
    pub elimination: Option<Elimination>,
    /// Whether the system would have other generators for it than these: a Gröbner basis, say.
    pub is_computed: bool,
}

#[derive(Clone)]
pub(super) enum Generators {
    /// Each is small to copy.
    Listed(Vec<Expression>),
    /// Only where an intersection is within.
    Combined(Combining, Box<[Generators; 2]>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Combining {
    Sum,
    Product,
    Intersection,
}

impl Generators {
    /// How many polynomials are listed within, and how many combinations.
    pub fn size(&self) -> (usize, usize) {
        match self {
            Self::Listed(list) => (list.len(), 0),
            Self::Combined(_, parts) => {
                let [first, second] = [parts[0].size(), parts[1].size()];
                (first.0 + second.0, first.1 + second.1 + 1)
            }
        }
    }
}

/// Which variables a command is to eliminate.
#[derive(Clone)]
pub(super) enum Elimination {
    These(Vec<String>),
    AllBut(Vec<String>),
    TheFirst(usize),
}
