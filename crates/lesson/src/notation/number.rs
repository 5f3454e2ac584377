//! A coefficient of any field, and how it is written.

use std::ops::Neg;
use std::rc::Rc;

use algebra::factor::{Exact, content};
use algebra::{Fraction, Monomial, Polynomial};
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use serde::{Deserialize, Serialize};

use super::{Formula, Notation};
use crate::math;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Number {
    /// In GF(p), the integer nearest to zero.
    Rational(BigRational),
    /// It depends on a parameter.
    Symbolic(Rc<Fraction>),
}

/// A polynomial as it is shown, whatever its field.
pub type DisplayPolynomial = Polynomial<Number>;

pub fn shown(f: &Exact) -> DisplayPolynomial {
    f.map(|coefficient| coefficient.clone().into())
}

/// `None` if it depends on a parameter.
pub fn exact(f: &DisplayPolynomial) -> Option<Exact> {
    let is_rational = f
        .terms()
        .iter()
        .all(|term| term.coefficient.rational().is_some());
    is_rational.then(|| f.map(|coefficient| coefficient.rational().cloned().unwrap_or_default()))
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
        match fraction.parts() {
            [above, _] if above.is_zero() => 0.into(),
            [above, below] if above.is_unit() && below.is_unit() => {
                above.leading_term().coefficient.clone().into()
            }
            _ => Self::Symbolic(Rc::new(fraction)),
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
        if let Self::Rational(number) = self {
            Some(number)
        } else {
            None
        }
    }

    pub fn is_zero(&self) -> bool {
        self.rational().is_some_and(Zero::is_zero)
    }

    pub fn is_one(&self) -> bool {
        self.rational().is_some_and(One::is_one)
    }

    /// Whether it is 1 or −1.
    pub(super) fn is_sign(&self) -> bool {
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

    /// Without that sign.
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
        let of = |number: &BigRational| {
            number
                .numer()
                .magnitude()
                .max(number.denom().magnitude())
                .clone()
        };
        match self {
            Self::Rational(number) => of(number),
            Self::Symbolic(fraction) => fraction
                .parts()
                .iter()
                .flat_map(|part| part.terms())
                .map(|term| of(&term.coefficient))
                .max()
                .unwrap_or_default(),
        }
    }
}

/// Numerator and denominator with whole coefficients, the first of each positive.
fn whole_parts(fraction: &Fraction) -> [Exact; 2] {
    let [above, below] = fraction.parts();
    let shared = content(above);
    let (scale, sign) = (shared.denom(), shared.numer().signum());
    [above.map(|c| c * (scale * &sign)), below.map(|c| c * scale)]
}

impl Notation {
    pub fn integer(&self, integer: &BigUint) -> Formula {
        let digits = integer.to_string();
        if digits.len() <= self.detail.digits {
            return Formula::digits(digits);
        }
        self.note_shortening();
        let (first, last) = (&digits[..3], &digits[digits.len() - 3..]);
        Formula {
            tex: format!(r"{first}{{\dots}}{last}"),
            text: format!("{first}…{last}"),
        }
    }

    /// A sum is in brackets, so that it can be a factor.
    pub fn number(&self, number: &Number) -> Formula {
        let size = self.magnitude(number);
        if number.is_negative() {
            math!("−{}", size)
        } else {
            size
        }
    }

    pub fn rational(&self, number: &BigRational) -> Formula {
        self.number(&number.clone().into())
    }

    pub fn in_parameters(&self, f: &Exact) -> Formula {
        self.parameters
            .as_ref()
            .map(|parameters| parameters.polynomial(&shown(f)))
            .unwrap_or_default()
    }

    pub(super) fn magnitude(&self, number: &Number) -> Formula {
        let number = match number {
            Number::Rational(number) => number,
            Number::Symbolic(fraction) => return self.symbolic(fraction),
        };
        let above = self.integer(number.numer().magnitude());
        if number.is_integer() {
            return above;
        }
        let below = self.integer(number.denom().magnitude());
        Formula {
            tex: format!(r"\tfrac{{{}}}{{{}}}", above.tex, below.tex),
            text: format!("{}/{}", above.text, below.text),
        }
    }

    fn symbolic(&self, fraction: &Fraction) -> Formula {
        let parts = whole_parts(fraction);
        let [above, below] = parts.each_ref().map(|part| self.in_parameters(part));
        if below.text == "1" {
            return if parts[0].terms().len() > 1 {
                math!("({})", above)
            } else {
                above
            };
        }
        // Singular would read a^2/3 as a power of 2/3.
        let enclosed = |part: &Formula, signs: &[char]| {
            if part.text.contains(signs) {
                format!("({})", part.text)
            } else {
                part.text.clone()
            }
        };
        let style = if parts
            .iter()
            .all(|part| part.terms().len() == 1 && part.degree() < 2)
        {
            "t"
        } else {
            "d"
        };
        Formula {
            tex: format!(r"\{style}frac{{{}}}{{{}}}", above.tex, below.tex),
            text: format!(
                "{}/{}",
                enclosed(&above, &[' ', '^']),
                enclosed(&below, &[' ', '^', '*'])
            ),
        }
    }

    /// Roughly how many ems it takes without its sign, before this monomial.
    pub(super) fn number_width(&self, number: &Number, monomial: &Monomial) -> f32 {
        let digits = |bits: u64| match (bits as f32 * std::f32::consts::LOG10_2).ceil() {
            digits if digits > self.detail.digits as f32 + 1.0 => 9.0,
            digits => digits,
        };
        match (number, &self.parameters) {
            _ if number.is_sign() && !monomial.is_one() => 0.0,
            (Number::Rational(number), _) if number.is_integer() => {
                0.5 * digits(number.numer().bits())
            }
            (Number::Rational(number), _) => {
                0.25 + 0.36 * digits(number.numer().bits().max(number.denom().bits()))
            }
            (Number::Symbolic(fraction), parameters) => {
                let width = |part: &Exact| {
                    let terms = part
                        .terms()
                        .iter()
                        .take(self.detail.terms)
                        .zip(parameters.iter().cycle());
                    terms
                        .map(|(term, own)| {
                            1.2 + own.width(&term.coefficient.clone().into(), &term.monomial)
                        })
                        .sum::<f32>()
                };
                fraction.parts().map(width).into_iter().fold(0.0, f32::max) - 0.6
            }
        }
    }
}
