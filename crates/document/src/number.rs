//! Coefficients and polynomials of any field, in the form in which they are shown.

use std::ops::Neg;
use std::rc::Rc;

use algebra::factor::Exact;
use algebra::{Fraction, Polynomial};
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Number {
    /// In GF(p), the integer nearest to zero.
    Rational(BigRational),
    /// It depends on a parameter.
    Symbolic(Rc<Fraction>),
}

/// A polynomial as it is shown, whatever its field.
pub type DisplayPolynomial = Polynomial<Number>;

pub fn to_display(f: &Exact) -> DisplayPolynomial {
    f.map(|coefficient| coefficient.clone().into())
}

/// `None` if it depends on a parameter.
pub fn to_rational(f: &DisplayPolynomial) -> Option<Exact> {
    for term in f.terms() {
        term.coefficient.rational()?;
    }
    Some(f.map(|coefficient| coefficient.rational().cloned().unwrap_or_default()))
}

impl From<BigRational> for Number {
    fn from(number: BigRational) -> Self {
        Self::Rational(number)
    }
}

impl From<i64> for Number {
    fn from(integer: i64) -> Self {
        Self::Rational(BigRational::from_integer(integer.into()))
    }
}

impl From<Fraction> for Number {
    fn from(fraction: Fraction) -> Self {
        let [numerator, denominator] = fraction.parts();
        if numerator.is_zero() {
            0.into()
        } else if numerator.is_unit() && denominator.is_unit() {
            numerator.leading_term().coefficient.clone().into()
        } else {
            Self::Symbolic(Rc::new(fraction))
        }
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        match self {
            Number::Rational(number) => Number::Rational(-number),
            Number::Symbolic(fraction) => Number::Symbolic(Rc::new(fraction.negated())),
        }
    }
}

impl Number {
    pub fn rational(&self) -> Option<&BigRational> {
        match self {
            Self::Rational(number) => Some(number),
            Self::Symbolic(_) => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.rational().is_some_and(Zero::is_zero)
    }

    pub fn is_one(&self) -> bool {
        self.rational().is_some_and(One::is_one)
    }

    pub(crate) fn is_plus_or_minus_one(&self) -> bool {
        self.rational()
            .is_some_and(|number| number.is_integer() && number.numer().magnitude().is_one())
    }

    /// Whether it is written with a minus sign in front.
    pub fn is_negative(&self) -> bool {
        match self {
            Self::Rational(number) => number.is_negative(),
            Self::Symbolic(fraction) => {
                fraction.parts()[0].leading_term().coefficient.is_negative()
            }
        }
    }

    /// The number without that sign.
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() {
            -self
        } else {
            self.clone()
        }
    }

    /// The largest numerator or denominator in it.
    pub fn height(&self) -> BigUint {
        match self {
            Self::Rational(number) => height(number),
            Self::Symbolic(fraction) => fraction
                .parts()
                .iter()
                .flat_map(|part| part.terms())
                .map(|term| height(&term.coefficient))
                .max()
                .unwrap_or_default(),
        }
    }
}

fn height(number: &BigRational) -> BigUint {
    let numerator = number.numer().magnitude();
    numerator.max(number.denom().magnitude()).clone()
}
