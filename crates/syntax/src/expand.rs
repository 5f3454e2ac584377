//! Multiplies an expression out, stopping as soon as a limit is passed.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use algebra::{Field, Monomial, Poly, Rationals, Ring, Term};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};

use super::expression::{Expression, Shape};
use super::limits::{self, Limit};
use super::refusals;
use crate::feedback::quote;
use crate::field::FieldName;
use crate::{Error, Span};

/// A polynomial in no particular order, which knows its own size.
#[derive(Clone)]
pub(super) struct Expansion<C> {
    pub terms: BTreeMap<Monomial, C>,
    pub bits: u64,
}

impl<C> Default for Expansion<C> {
    fn default() -> Self {
        Self {
            terms: BTreeMap::new(),
            bits: 0,
        }
    }
}

impl<C: Clone> Expansion<C> {
    pub fn sorted<F: Field<Element = C>>(&self, ring: &Ring<F>) -> Poly<F> {
        ring.sum(
            self.terms
                .iter()
                .map(|(monomial, c)| Term {
                    coefficient: c.clone(),
                    monomial: monomial.clone(),
                })
                .collect(),
        )
    }
}

pub(super) struct Expander<'a, F: Field> {
    pub field: &'a F,
    pub field_name: FieldName,
    pub variables: usize,
    pub text: &'a str,
    pub earlier: &'a [Expansion<F::Element>],
    /// Shared by the whole text.
    pub work: &'a Cell<u64>,
}

type Expanded<F> = Result<Expansion<<F as Field>::Element>, Error>;

impl<F: Field> Expander<'_, F> {
    pub fn expand(&self, expression: &Expression) -> Expanded<F> {
        let span = &expression.span;
        match &expression.shape {
            Shape::Number(value) => {
                let value = self
                    .field
                    .embed(value)
                    .ok_or_else(|| self.no_inverse(span, "has a denominator that is"))?;
                self.constant(value, span)
            }
            Shape::Variable(variable) => {
                let monomial =
                    Monomial::new((0..self.variables).map(|other| u32::from(other == *variable)));
                self.single(monomial, self.field.one(), span)
            }
            Shape::Earlier(entry) => {
                let value = self
                    .earlier
                    .get(*entry)
                    .ok_or_else(|| refusals::variable_exponent(span))?;
                self.multiply(value, &self.constant(self.field.one(), span)?, span)
            }
            Shape::Negative(inner) => {
                let mut value = self.expand(inner)?;
                self.spend(value.terms.len() as u64, span)?;
                value
                    .terms
                    .values_mut()
                    .for_each(|coefficient| *coefficient = self.field.negate(coefficient));
                Ok(value)
            }
            Shape::Reciprocal(inner) => {
                self.reciprocal(&self.expand(inner)?, span, refusals::variable_denominator)
            }
            Shape::Sum(parts) => parts.iter().try_fold(Expansion::default(), |sum, part| {
                self.add(sum, self.expand(part)?, span)
            }),
            Shape::Product(factors) => factors
                .iter()
                .try_fold(self.constant(self.field.one(), span)?, |product, factor| {
                    self.multiply(&product, &self.expand(factor)?, span)
                }),
            Shape::Power(base, exponent) => {
                let (base, times) = (self.expand(base)?, self.exponent(exponent)?);
                let base = if times.is_negative() {
                    self.reciprocal(&base, span, refusals::negative_exponent)?
                } else {
                    base
                };
                let times = times
                    .abs()
                    .to_u32()
                    .filter(|&times| times <= limits::EXPONENT);
                self.power(
                    base,
                    times.ok_or_else(|| Limit::Exponent.passed_at(span))?,
                    span,
                )
            }
        }
    }

    /// Exponents are integers whatever the field: x^7 is not x^0 modulo 7.
    pub fn exponent(&self, exponent: &Expression) -> Result<BigInt, Error> {
        let Self {
            variables,
            text,
            work,
            ..
        } = *self;
        let exact = Expander {
            field: &Rationals,
            field_name: FieldName::Rationals,
            variables,
            text,
            earlier: &[],
            work,
        };
        let value = exact
            .as_constant(&exact.expand(exponent)?)
            .ok_or_else(|| refusals::variable_exponent(&exponent.span))?;
        if value.is_integer() {
            Ok(value.to_integer())
        } else {
            Err(refusals::fractional_exponent(&exponent.span))
        }
    }

    pub fn reciprocal(
        &self,
        value: &Expansion<F::Element>,
        span: &Span,
        has_variable: fn(&Span) -> Error,
    ) -> Expanded<F> {
        match self.as_constant(value) {
            None => Err(has_variable(span)),
            Some(zero) if self.field.is_zero(&zero) => Err(self.no_inverse(span, "is")),
            Some(constant) => self.constant(self.field.invert(&constant), span),
        }
    }

    fn no_inverse(&self, span: &Span, verb: &str) -> Error {
        let written = quote(&self.text[span.clone()]);
        Error::at(
            span,
            match self.field_name {
                FieldName::Rationals => "This is a division by zero.".to_owned(),
                field => {
                    format!("{written} {verb} zero in {field}, so this is a division by zero.")
                }
            },
        )
    }

    fn as_constant(&self, value: &Expansion<F::Element>) -> Option<F::Element> {
        match value.terms.last_key_value() {
            None => Some(self.field.zero()),
            Some((monomial, coefficient)) => monomial.is_one().then(|| coefficient.clone()),
        }
    }

    pub fn constant(&self, value: F::Element, span: &Span) -> Expanded<F> {
        self.single(Monomial::one(self.variables), value, span)
    }

    fn single(&self, monomial: Monomial, coefficient: F::Element, span: &Span) -> Expanded<F> {
        let mut value = Expansion::default();
        self.add_term(&mut value, monomial, coefficient, span)
            .map(|()| value)
    }

    /// Moves the smaller into the larger, so that nested sums stay cheap.
    pub fn add(
        &self,
        a: Expansion<F::Element>,
        b: Expansion<F::Element>,
        span: &Span,
    ) -> Expanded<F> {
        let (mut larger, smaller) = if a.terms.len() < b.terms.len() {
            (b, a)
        } else {
            (a, b)
        };
        for (monomial, coefficient) in smaller.terms {
            self.add_term(&mut larger, monomial, coefficient, span)?;
        }
        Ok(larger)
    }

    fn add_term(
        &self,
        sum: &mut Expansion<F::Element>,
        monomial: Monomial,
        mut value: F::Element,
        span: &Span,
    ) -> Result<(), Error> {
        if monomial
            .exponents()
            .iter()
            .any(|&exponent| exponent > limits::EXPONENT)
        {
            return Err(Limit::Exponent.passed_at(span));
        }
        let place = sum.terms.entry(monomial);
        if let Entry::Occupied(alike) = &place {
            self.spend(self.field.cost(alike.get(), &value) / 32, span)?;
            sum.bits -= self.field.bits(alike.get());
            value = self.field.add(alike.get(), &value);
        }
        match place {
            Entry::Occupied(alike) if self.field.is_zero(&value) => drop(alike.remove()),
            _ if self.field.is_zero(&value) => {}
            _ if self.field.bits(&value) > limits::BITS + 1 => {
                return Err(Limit::Digits.passed_at(span));
            }
            _ => {
                sum.bits += self.field.bits(&value);
                place.insert_entry(value);
            }
        }
        check_size(sum.terms.len(), sum.bits, span)
    }

    pub fn multiply(
        &self,
        a: &Expansion<F::Element>,
        b: &Expansion<F::Element>,
        span: &Span,
    ) -> Expanded<F> {
        let mut product = Expansion::default();
        self.add_product(&mut product, a, b, span).map(|()| product)
    }

    fn add_product(
        &self,
        sum: &mut Expansion<F::Element>,
        a: &Expansion<F::Element>,
        b: &Expansion<F::Element>,
        span: &Span,
    ) -> Result<(), Error> {
        // The products are paid for in advance, so that too many are refused at once.
        let cost = 4 + self.variables.saturating_sub(4) as u64 / 2;
        self.spend(cost * a.terms.len() as u64 * b.terms.len() as u64, span)?;
        for (first, c) in &a.terms {
            for (second, d) in &b.terms {
                self.spend(self.field.cost(c, d) / 32, span)?;
                let monomial = first
                    .times(second)
                    .map_err(|_| Limit::Exponent.passed_at(span))?;
                self.add_term(sum, monomial, self.field.multiply(c, d), span)?;
            }
        }
        Ok(())
    }

    /// (t + rest)^n = Σ C(n, k) · t^(n−k) · rest^k, which costs about as much as its result is long.
    pub fn power(&self, mut rest: Expansion<F::Element>, n: u32, span: &Span) -> Expanded<F> {
        let highest = rest
            .terms
            .keys()
            .flat_map(Monomial::exponents)
            .max()
            .map_or(0, |&e| u64::from(e));
        if highest * u64::from(n) > u64::from(limits::EXPONENT) {
            return Err(Limit::Exponent.passed_at(span));
        }
        let Some((monomial, coefficient)) = rest.terms.pop_last() else {
            return if n == 0 {
                self.constant(self.field.one(), span)
            } else {
                Ok(rest)
            };
        };
        let inverse = self.field.invert(&coefficient);
        let mut coefficient_power = self.constant_power(&coefficient, n, span)?;
        let mut rest_power = self.constant(self.field.one(), span)?;
        let (mut sum, mut binomial) = (Expansion::default(), BigInt::from(1));
        for k in 0..=n {
            self.spend(binomial.bits() / 256, span)?;
            let factor = self
                .field
                .embed(&binomial.clone().into())
                .unwrap_or_else(|| self.field.zero());
            let monomial_power = Monomial::new(
                monomial
                    .exponents()
                    .iter()
                    .map(|exponent| exponent * (n - k)),
            );
            let term = self.single(
                monomial_power,
                self.field.multiply(&factor, &coefficient_power),
                span,
            )?;
            self.add_product(&mut sum, &term, &rest_power, span)?;
            if k == n || rest.terms.is_empty() {
                break;
            }
            binomial = binomial * (n - k) / (k + 1);
            coefficient_power = self.field.multiply(&coefficient_power, &inverse);
            rest_power = self.multiply(&rest_power, &rest, span)?;
        }
        Ok(sum)
    }

    fn constant_power(&self, base: &F::Element, n: u32, span: &Span) -> Result<F::Element, Error> {
        let mut power = self.field.one();
        if *base == power {
            return Ok(power);
        }
        for bit in (0..u32::BITS - n.leading_zeros()).rev() {
            self.spend(1 + self.field.cost(&power, &power) / 32, span)?;
            power = self.field.multiply(&power, &power);
            if n >> bit & 1 == 1 {
                power = self.field.multiply(&power, base);
            }
            if self.field.bits(&power) > limits::BITS + 1 {
                return Err(Limit::Digits.passed_at(span));
            }
        }
        Ok(power)
    }

    fn spend(&self, units: u64, span: &Span) -> Result<(), Error> {
        self.work.set(self.work.get() + units);
        if self.work.get() > limits::WORK {
            Err(Limit::Work.passed_at(span))
        } else {
            Ok(())
        }
    }
}

pub(super) fn check_size(terms: usize, bits: u64, span: &Span) -> Result<(), Error> {
    match () {
        () if terms > limits::TERMS => Err(Limit::Terms.passed_at(span)),
        () if bits > limits::TOTAL_BITS => Err(Limit::TotalSize.passed_at(span)),
        () => Ok(()),
    }
}
