//! Multiplies out an expression that may divide by polynomials: a map, or coefficients with parameters.

use algebra::Field;
use num_traits::{Signed, ToPrimitive};

use super::expand::{Expander, Expansion};
use super::expression::{Expression, Shape};
use super::limits::{self, Limit};
use super::refusals;
use crate::{Error, Span};

/// A numerator and a nonzero denominator. Nothing is cancelled, so that no division is forgotten.
pub(super) type Ratio<F> = [Expansion<<F as Field>::Element>; 2];

pub(super) struct Divider<'a, F: Field> {
    pub expander: Expander<'a, F>,
    pub earlier: &'a [Ratio<F>],
    /// So many of the first variables may not be divided by.
    pub barred: usize,
}

impl<F: Field> Divider<'_, F> {
    pub fn expand(&self, expression: &Expression) -> Result<Ratio<F>, Error> {
        let (span, expander) = (&expression.span, &self.expander);
        let whole = |above| Ok([above, expander.constant(expander.field.one(), span)?]);
        match &expression.shape {
            Shape::Number(_) | Shape::Variable(_) => whole(expander.expand(expression)?),
            Shape::Earlier(entry) => self
                .earlier
                .get(*entry)
                .cloned()
                .ok_or_else(|| refusals::variable_exponent(span)),
            Shape::Negative(inner) => {
                let [above, below] = self.expand(inner)?;
                Ok([
                    expander.multiply(
                        &above,
                        &expander.constant(expander.field.integer(-1), span)?,
                        span,
                    )?,
                    below,
                ])
            }
            Shape::Reciprocal(inner) => {
                self.reciprocal(self.expand(inner)?, span, refusals::variable_denominator)
            }
            Shape::Sum(parts) => {
                parts
                    .iter()
                    .try_fold(whole(Expansion::default())?, |[a, b], part| {
                        let [c, d] = self.expand(part)?;
                        if b.terms == d.terms {
                            return Ok([expander.add(a, c, span)?, b]);
                        }
                        let [first, second, below] = [(&a, &d), (&c, &b), (&b, &d)]
                            .map(|(p, q)| expander.multiply(p, q, span));
                        Ok([expander.add(first?, second?, span)?, below?])
                    })
            }
            Shape::Product(factors) => factors.iter().try_fold(
                whole(expander.constant(expander.field.one(), span)?)?,
                |[a, b], factor| {
                    let [c, d] = self.expand(factor)?;
                    Ok([
                        expander.multiply(&a, &c, span)?,
                        expander.multiply(&b, &d, span)?,
                    ])
                },
            ),
            Shape::Power(base, exponent) => {
                let (base, exponent) = (self.expand(base)?, expander.exponent(exponent)?);
                let [above, below] = if exponent.is_negative() {
                    self.reciprocal(base, span, refusals::negative_exponent)?
                } else {
                    base
                };
                let exponent = exponent
                    .abs()
                    .to_u32()
                    .filter(|&exponent| exponent <= limits::EXPONENT);
                let exponent = exponent.ok_or_else(|| Limit::Exponent.passed_at(span))?;
                Ok([
                    expander.power(above, exponent, span)?,
                    expander.power(below, exponent, span)?,
                ])
            }
        }
    }

    fn reciprocal(
        &self,
        [above, below]: Ratio<F>,
        span: &Span,
        barred: fn(&Span) -> Error,
    ) -> Result<Ratio<F>, Error> {
        let expander = &self.expander;
        if above.terms.keys().any(|monomial| {
            monomial.exponents()[..self.barred]
                .iter()
                .any(|&exponent| exponent > 0)
        }) {
            return Err(barred(span));
        }
        if above.terms.keys().any(|monomial| !monomial.is_one()) {
            return Ok([below, above]);
        }
        let inverse = expander.reciprocal(&above, span, barred)?;
        Ok([
            expander.multiply(&below, &inverse, span)?,
            expander.constant(expander.field.one(), span)?,
        ])
    }
}
