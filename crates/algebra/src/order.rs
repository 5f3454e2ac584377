//! Monomial orders.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::Monomial;

/// A monomial order. In each, the first variable of the ring is the one written first.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    /// The first exponent that differs decides: more is larger.
    Lex,
    /// Total degree, then lex.
    Grlex,
    /// Total degree, then the last exponent that differs: less is larger.
    Grevlex,
    /// Weighted degree, then ties as in grevlex. See [`Order::check`].
    Weights(Vec<i32>),
}

/// Why the parameters of an [`Order`] give no monomial order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The variable with this weight would be smaller than 1.
    #[error(
        "every weight must be positive: with weight {0}, the powers of that variable get smaller for ever, so division might never stop"
    )]
    WeightNotPositive(i32),
    /// There is not one weight for each variable.
    #[error("each variable needs one weight, but the counts differ (variables: {variables}, weights: {weights})")]
    WeightCount {
        /// How many weights were given.
        weights: usize,
        /// How many variables the ring has.
        variables: usize,
    },
}

impl Order {
    /// Checks that this is a monomial order on so many variables.
    pub fn check(&self, variables: usize) -> Result<(), OrderError> {
        let Self::Weights(weights) = self else { return Ok(()) };
        if let Some(&weight) = weights.iter().find(|&&weight| weight <= 0) {
            return Err(OrderError::WeightNotPositive(weight));
        }
        if weights.len() != variables {
            return Err(OrderError::WeightCount { weights: weights.len(), variables });
        }
        Ok(())
    }

    /// Compares two monomials.
    ///
    /// ```
    /// use staircase_algebra::{Monomial, Order};
    ///
    /// let (xz, y2) = (Monomial::new([1, 0, 1]), Monomial::new([0, 2, 0]));
    /// assert!(Order::Grlex.compare(&xz, &y2).is_gt());
    /// assert!(Order::Grevlex.compare(&xz, &y2).is_lt());
    /// ```
    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        let lex = || a.exponents().cmp(b.exponents());
        let reverse_lex = || b.exponents().iter().rev().cmp(a.exponents().iter().rev());
        match self {
            Self::Lex => lex(),
            Self::Grlex => a.degree().cmp(&b.degree()).then_with(lex),
            Self::Grevlex => a.degree().cmp(&b.degree()).then_with(reverse_lex),
            Self::Weights(weights) => weigh(weights, a).cmp(&weigh(weights, b)).then_with(reverse_lex),
        }
    }
}

fn weigh(weights: &[i32], monomial: &Monomial) -> i128 {
    let products = weights.iter().zip(monomial.exponents()).map(|(&w, &e)| i64::from(w) * i64::from(e));
    products.map(i128::from).sum()
}
