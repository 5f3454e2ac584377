//! Rough widths of terms, in ems, from which a subtraction is laid out in columns.

use algebra::Monomial;
use algebra::factor::Exact;
use num_rational::BigRational;

use super::ring::Notation;
use crate::number::Number;

impl Notation {
    /// The width of a term without its sign.
    pub fn width(&self, coefficient: &Number, monomial: &Monomial) -> f32 {
        let mut variables = 0.0;
        for (name, exponent) in self.powers(monomial) {
            variables += match exponent {
                1 => name.width(),
                _ => name.width() + 0.05 + 0.4 * (exponent.ilog10() + 1) as f32,
            };
        }
        if coefficient.is_plus_or_minus_one() && !monomial.is_one() {
            return variables;
        }
        let number = match coefficient {
            Number::Rational(number) => self.rational_width(number),
            Number::Symbolic(fraction) => {
                let [above, below] = fraction.parts().map(|part| self.width_in_parameters(part));
                above.max(below) - 0.6
            }
        };
        number + variables
    }

    fn rational_width(&self, number: &BigRational) -> f32 {
        let bits = number.numer().bits();
        if number.is_integer() {
            0.5 * self.digits_shown(bits)
        } else {
            0.25 + 0.36 * self.digits_shown(bits.max(number.denom().bits()))
        }
    }

    fn digits_shown(&self, bits: u64) -> f32 {
        const SHORTENED: f32 = 9.0;
        let digits = (bits as f32 * std::f32::consts::LOG10_2).ceil();
        if digits > self.detail.digits as f32 + 1.0 {
            SHORTENED
        } else {
            digits
        }
    }

    fn width_in_parameters(&self, f: &Exact) -> f32 {
        let Some(parameters) = &self.parameters else {
            return 0.0;
        };
        let mut width = 0.0;
        for term in f.terms().iter().take(self.detail.terms) {
            width += 1.2 + parameters.width(&term.coefficient.clone().into(), &term.monomial);
        }
        width
    }
}
