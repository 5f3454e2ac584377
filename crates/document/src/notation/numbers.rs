//! How a coefficient is written.

use algebra::Fraction;
use algebra::factor::{Exact, content};
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::ring::Notation;
use crate::formula;
use crate::formula::Formula;
use crate::number::{Number, to_display};

impl Notation {
    pub fn integer(&self, integer: &BigUint) -> Formula {
        let digits = integer.to_string();
        if digits.len() <= self.detail.digits {
            return Formula::Number(digits);
        }
        self.note_shortening();
        Formula::ShortenedNumber(digits[..3].into(), digits[digits.len() - 3..].into())
    }

    /// A sum is put in brackets, so that it can be a factor.
    pub fn number(&self, number: &Number) -> Formula {
        let magnitude = self.magnitude(number);
        if number.is_negative() {
            formula!("−{magnitude}", magnitude)
        } else {
            magnitude
        }
    }

    pub fn rational(&self, number: &BigRational) -> Formula {
        self.number(&number.clone().into())
    }

    /// A polynomial in the parameters.
    pub fn in_parameters(&self, f: &Exact) -> Formula {
        match &self.parameters {
            Some(parameters) => parameters.polynomial(&to_display(f)),
            None => Formula::default(),
        }
    }

    /// A number without its sign.
    pub(super) fn magnitude(&self, number: &Number) -> Formula {
        let number = match number {
            Number::Rational(number) => number,
            Number::Symbolic(fraction) => return self.rational_function(fraction),
        };
        let numerator = self.integer(number.numer().magnitude());
        if number.is_integer() {
            return numerator;
        }
        Formula::Coefficient {
            numerator: Box::new(numerator),
            denominator: Box::new(self.integer(number.denom().magnitude())),
            is_small: true,
        }
    }

    fn rational_function(&self, fraction: &Fraction) -> Formula {
        let (above, below) = with_integer_coefficients(fraction);
        let numerator = self.in_parameters(&above);
        if below.is_unit() && below.leading_term().coefficient.is_one() {
            if above.terms().len() > 1 {
                return formula!("({numerator})", numerator);
            }
            return numerator;
        }
        let is_simple = |part: &Exact| part.terms().len() == 1 && part.degree() < 2;
        Formula::Coefficient {
            numerator: Box::new(numerator),
            denominator: Box::new(self.in_parameters(&below)),
            is_small: is_simple(&above) && is_simple(&below),
        }
    }
}

/// The numerator and the denominator with integer coefficients, the first of each positive.
fn with_integer_coefficients(fraction: &Fraction) -> (Exact, Exact) {
    let [above, below] = fraction.parts();
    let content = content(above);
    let scale = content.denom();
    let signed_scale = scale * content.numer().signum();
    (above.map(|c| c * &signed_scale), below.map(|c| c * scale))
}
