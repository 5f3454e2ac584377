//! An ideal that takes a Gröbner basis to write down.

use std::ops::Range;

/// How the polynomials of a list make up an ideal, where an intersection is part of it.
#[derive(Clone, Debug, PartialEq)]
pub enum Combination {
    /// The ideal of the polynomials at these places in the list.
    Listed(Range<usize>),
    Sum(Box<[Combination; 2]>),
    Product(Box<[Combination; 2]>),
    Intersection(Box<[Combination; 2]>),
}
