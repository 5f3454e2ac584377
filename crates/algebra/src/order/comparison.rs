//! The single comparisons that an order is made of.

use std::ops::Range;

use crate::Monomial;

/// One of the comparisons that an order makes in turn, until one of them decides.
#[derive(Clone, Debug, PartialEq)]
pub enum Comparison {
    /// The higher degree in these variables is larger.
    Degree(Range<usize>),
    /// The higher weighted degree is larger.
    Weighted(Vec<i32>),
    /// More of this variable is larger.
    More(usize),
    /// Less of this variable is larger.
    Less(usize),
}

impl Comparison {
    /// The weights whose weighted degree it compares.
    pub fn row(&self, variables: usize) -> Vec<i32> {
        (0..variables)
            .map(|variable| self.weight(variable))
            .collect()
    }

    fn weight(&self, variable: usize) -> i32 {
        match self {
            Self::Degree(counted) => i32::from(counted.contains(&variable)),
            Self::Weighted(weights) => weights[variable],
            Self::More(compared) => i32::from(variable == *compared),
            Self::Less(compared) => -i32::from(variable == *compared),
        }
    }

    /// The larger score wins.
    pub fn score(&self, monomial: &Monomial) -> i128 {
        let exponents = monomial.exponents();
        weighted_degree(&self.row(exponents.len()), exponents)
    }
}

pub(super) fn weighted_degree(weights: &[i32], exponents: &[u32]) -> i128 {
    let mut degree = 0;
    for (&weight, &exponent) in weights.iter().zip(exponents) {
        degree += i128::from(i64::from(weight) * i64::from(exponent));
    }
    degree
}
