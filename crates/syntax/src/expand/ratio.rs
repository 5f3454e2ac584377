//! Multiplies out an expression that may divide by polynomials: a map, or coefficients with
//! parameters.

use algebra::Field;
use num_traits::Signed;

use super::expansion::Expansion;
use super::polynomial::{Expander, Refusal, absolute_exponent};
use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Span};
use crate::refusals;

/// A quotient of two polynomials. Nothing is cancelled, so that no division is forgotten.
#[derive(Clone, Debug, PartialEq)]
pub struct Ratio<P> {
    pub numerator: P,
    /// Never zero.
    pub denominator: P,
}

type Fraction<F> = Ratio<Expansion<F>>;

pub(crate) struct RatioExpander<'a, F: Field> {
    pub polynomials: Expander<'a, F>,
    /// The values of the entries before this one.
    pub earlier: &'a [Fraction<F>],
    /// The variables before this one may not be divided by.
    pub first_divisor: usize,
}

impl<F: Field> RatioExpander<'_, F> {
    pub fn expand(&self, expression: &Expression) -> Result<Fraction<F>, Error> {
        let span = &expression.span;
        match &expression.shape {
            Shape::Number(_) | Shape::Root(_) | Shape::Variable(_) => {
                self.over_one(self.polynomials.expand(expression)?, span)
            }
            Shape::Earlier(entry) => match self.earlier.get(*entry) {
                // Unlike a clone, this counts the work of copying.
                Some(value) => self.multiply(
                    value,
                    &self.over_one(self.polynomials.arithmetic.one(span)?, span)?,
                    span,
                ),
                None => Err(refusals::variable_exponent(span)),
            },
            Shape::Negative(inner) => self.negate(self.expand(inner)?, span),
            Shape::Reciprocal(inner) => {
                self.reciprocal(self.expand(inner)?, span, refusals::variable_denominator)
            }
            Shape::Derivative(inner, variable) => {
                self.derivative(&self.expand(inner)?, *variable, span)
            }
            Shape::Sum(terms) => {
                let mut sum = self.over_one(Expansion::zero(), span)?;
                for term in terms {
                    sum = self.add(sum, self.expand(term)?, span)?;
                }
                Ok(sum)
            }
            Shape::Product(factors) => {
                let mut product = self.over_one(self.polynomials.arithmetic.one(span)?, span)?;
                for factor in factors {
                    product = self.multiply(&product, &self.expand(factor)?, span)?;
                }
                Ok(product)
            }
            Shape::Power { base, exponent } => self.power(self.expand(base)?, exponent, span),
        }
    }

    fn over_one(&self, numerator: Expansion<F>, span: &Span) -> Result<Fraction<F>, Error> {
        Ok(Ratio {
            numerator,
            denominator: self.polynomials.arithmetic.one(span)?,
        })
    }

    /// By the quotient rule.
    fn derivative(
        &self,
        f: &Fraction<F>,
        variable: usize,
        span: &Span,
    ) -> Result<Fraction<F>, Error> {
        let arithmetic = &self.polynomials.arithmetic;
        let above = arithmetic.derivative(&f.numerator, variable, span)?;
        let below = arithmetic.derivative(&f.denominator, variable, span)?;
        if below.terms.is_empty() {
            return Ok(Ratio {
                numerator: above,
                denominator: f.denominator.clone(),
            });
        }
        let first = arithmetic.multiply(&above, &f.denominator, span)?;
        let second = arithmetic.multiply(&f.numerator, &below, span)?;
        Ok(Ratio {
            numerator: arithmetic.add(first, arithmetic.negate(second, span)?, span)?,
            denominator: arithmetic.multiply(&f.denominator, &f.denominator, span)?,
        })
    }

    fn negate(&self, f: Fraction<F>, span: &Span) -> Result<Fraction<F>, Error> {
        let arithmetic = &self.polynomials.arithmetic;
        let minus_one = arithmetic.constant(arithmetic.field.integer(-1), span)?;
        Ok(Ratio {
            numerator: arithmetic.multiply(&f.numerator, &minus_one, span)?,
            denominator: f.denominator,
        })
    }

    fn add(&self, f: Fraction<F>, g: Fraction<F>, span: &Span) -> Result<Fraction<F>, Error> {
        let arithmetic = &self.polynomials.arithmetic;
        if f.denominator.terms == g.denominator.terms {
            return Ok(Ratio {
                numerator: arithmetic.add(f.numerator, g.numerator, span)?,
                denominator: f.denominator,
            });
        }
        let first = arithmetic.multiply(&f.numerator, &g.denominator, span)?;
        let second = arithmetic.multiply(&g.numerator, &f.denominator, span)?;
        let denominator = arithmetic.multiply(&f.denominator, &g.denominator, span);
        Ok(Ratio {
            numerator: arithmetic.add(first, second, span)?,
            denominator: denominator?,
        })
    }

    fn multiply(
        &self,
        f: &Fraction<F>,
        g: &Fraction<F>,
        span: &Span,
    ) -> Result<Fraction<F>, Error> {
        let arithmetic = &self.polynomials.arithmetic;
        Ok(Ratio {
            numerator: arithmetic.multiply(&f.numerator, &g.numerator, span)?,
            denominator: arithmetic.multiply(&f.denominator, &g.denominator, span)?,
        })
    }

    fn power(
        &self,
        mut base: Fraction<F>,
        exponent: &Expression,
        span: &Span,
    ) -> Result<Fraction<F>, Error> {
        let arithmetic = &self.polynomials.arithmetic;
        let exponent = self.polynomials.exponent(exponent)?;
        if exponent.is_negative() {
            base = self.reciprocal(base, span, refusals::negative_exponent)?;
        }
        let exponent = absolute_exponent(&exponent, span)?;
        Ok(Ratio {
            numerator: arithmetic.power(base.numerator, exponent, span)?,
            denominator: arithmetic.power(base.denominator, exponent, span)?,
        })
    }

    fn reciprocal(
        &self,
        f: Fraction<F>,
        span: &Span,
        refusal: Refusal,
    ) -> Result<Fraction<F>, Error> {
        let arithmetic = &self.polynomials.arithmetic;
        if f.numerator.highest_exponent(0..self.first_divisor) > 0 {
            return Err(refusal(span));
        }
        if f.numerator.as_constant(arithmetic.field).is_none() {
            return Ok(Ratio {
                numerator: f.denominator,
                denominator: f.numerator,
            });
        }
        let inverse = self.polynomials.reciprocal(&f.numerator, span, refusal)?;
        self.over_one(arithmetic.multiply(&f.denominator, &inverse, span)?, span)
    }
}
