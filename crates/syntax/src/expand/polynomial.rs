//! Multiplies out an expression that divides by constants only.

use algebra::{Field, Rationals};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::arithmetic::Arithmetic;
use super::expansion::Expansion;
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span, quote};
use crate::limits::{self, Limit};
use crate::refusals;
use crate::settings::field::FieldName;

/// Words the error for a division by a variable, as the division was written.
pub(super) type Refusal = fn(&Span) -> Error;

pub(crate) struct Expander<'a, F: Field> {
    pub arithmetic: Arithmetic<'a, F>,
    pub field_name: FieldName,
    pub text: &'a str,
    /// The values of the entries before this one.
    pub earlier: &'a [Expansion<F>],
}

impl<F: Field> Expander<'_, F> {
    pub fn expand(&self, expression: &Expression) -> Result<Expansion<F>, Error> {
        let arithmetic = &self.arithmetic;
        let span = &expression.span;
        match &expression.shape {
            Shape::Number(number) => match arithmetic.field.embed(number) {
                Some(value) => arithmetic.constant(value, span),
                None => Err(self.division_by_zero(span, "has a denominator that is")),
            },
            Shape::Root(_) => Err(Error::at(span, "A square root cannot stand here.")),
            Shape::Variable(variable) => arithmetic.variable(*variable, span),
            Shape::Earlier(entry) => match self.earlier.get(*entry) {
                // Unlike a clone, this counts the work of copying.
                Some(value) => arithmetic.multiply(value, &arithmetic.one(span)?, span),
                None => Err(refusals::variable_exponent(span)),
            },
            Shape::Negative(inner) => arithmetic.negate(self.expand(inner)?, span),
            Shape::Reciprocal(inner) => {
                self.reciprocal(&self.expand(inner)?, span, refusals::variable_denominator)
            }
            Shape::Derivative(inner, variable) => {
                arithmetic.derivative(&self.expand(inner)?, *variable, span)
            }
            Shape::Sum(terms) => {
                let mut sum = Expansion::zero();
                for term in terms {
                    sum = arithmetic.add(sum, self.expand(term)?, span)?;
                }
                Ok(sum)
            }
            Shape::Product(factors) => {
                let mut product = arithmetic.one(span)?;
                for factor in factors {
                    product = arithmetic.multiply(&product, &self.expand(factor)?, span)?;
                }
                Ok(product)
            }
            Shape::Power { base, exponent } => {
                let mut base = self.expand(base)?;
                let exponent = self.exponent(exponent)?;
                if exponent.is_negative() {
                    base = self.reciprocal(&base, span, refusals::negative_exponent)?;
                }
                arithmetic.power(base, absolute_exponent(&exponent, span)?, span)
            }
        }
    }

    /// Exponents are integers whatever the field: x^7 is not x^0 modulo 7.
    pub(super) fn exponent(&self, exponent: &Expression) -> Result<BigInt, Error> {
        let over_rationals = Expander {
            arithmetic: Arithmetic {
                field: &Rationals,
                variables: self.arithmetic.variables,
                work: self.arithmetic.work,
            },
            field_name: FieldName::Rationals,
            text: self.text,
            earlier: &[],
        };
        match over_rationals.expand(exponent)?.as_constant(&Rationals) {
            Some(value) if value.is_integer() => Ok(value.to_integer()),
            Some(_) => Err(refusals::fractional_exponent(&exponent.span)),
            None => Err(refusals::variable_exponent(&exponent.span)),
        }
    }

    pub(super) fn reciprocal(
        &self,
        value: &Expansion<F>,
        span: &Span,
        refusal: Refusal,
    ) -> Result<Expansion<F>, Error> {
        let field = self.arithmetic.field;
        let Some(constant) = value.as_constant(field) else {
            return Err(refusal(span));
        };
        if field.is_zero(&constant) {
            return Err(self.division_by_zero(span, "is"));
        }
        self.arithmetic.constant(field.invert(&constant), span)
    }

    fn division_by_zero(&self, span: &Span, verb: &str) -> Error {
        let written = quote(&self.text[span.clone()]);
        let message = match self.field_name {
            FieldName::Rationals => "This is a division by zero.".to_owned(),
            field => format!("{written} {verb} zero in {field}, so this is a division by zero."),
        };
        Error::at(span, message)
    }
}

/// The exponent without its sign, if it is within the limit.
pub(super) fn absolute_exponent(exponent: &BigInt, span: &Span) -> Result<u32, Error> {
    match exponent.abs().to_u32() {
        Some(size) if size <= limits::EXPONENT => Ok(size),
        _ => Err(Limit::Exponent.passed_at(span)),
    }
}
