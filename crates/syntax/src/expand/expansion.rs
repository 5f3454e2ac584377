//! A polynomial while it is being multiplied out.

use std::collections::BTreeMap;
use std::ops::Range;

use algebra::{Field, Monomial, Poly, Ring, Term};

use crate::feedback::{Error, Span};
use crate::limits::{self, Limit};

/// A polynomial in no particular monomial order, which knows its own size.
#[derive(Clone)]
pub(crate) struct Expansion<F: Field> {
    pub terms: BTreeMap<Monomial, F::Element>,
    /// The size of all its coefficients together.
    pub bits: u64,
}

impl<F: Field> Expansion<F> {
    pub fn zero() -> Self {
        Self {
            terms: BTreeMap::new(),
            bits: 0,
        }
    }

    /// Its value, if it has no variable.
    pub fn as_constant(&self, field: &F) -> Option<F::Element> {
        match self.terms.last_key_value() {
            None => Some(field.zero()),
            Some((monomial, coefficient)) if monomial.is_one() => Some(coefficient.clone()),
            Some(_) => None,
        }
    }

    /// The highest exponent that any of these variables has, or 0.
    pub fn highest_exponent(&self, variables: Range<usize>) -> u32 {
        let exponents = self
            .terms
            .keys()
            .flat_map(|monomial| &monomial.exponents()[variables.clone()]);
        exponents.copied().max().unwrap_or(0)
    }

    pub fn sorted(&self, ring: &Ring<F>) -> Poly<F> {
        let terms = self.terms.iter().map(|(monomial, coefficient)| Term {
            coefficient: coefficient.clone(),
            monomial: monomial.clone(),
        });
        ring.sum(terms.collect())
    }

    pub fn check_size(&self, span: &Span) -> Result<(), Error> {
        check_size(self.terms.len(), self.bits, span)
    }
}

/// The size of all the polynomials of a text so far.
#[derive(Default)]
pub(crate) struct TotalSize {
    terms: usize,
    bits: u64,
}

impl TotalSize {
    pub fn add<F: Field>(
        &mut self,
        value: &Expansion<F>,
        copies: usize,
        span: &Span,
    ) -> Result<(), Error> {
        self.terms = self
            .terms
            .saturating_add(value.terms.len().saturating_mul(copies));
        self.bits += value.bits * copies as u64;
        check_size(self.terms, self.bits, span)
    }
}

fn check_size(terms: usize, bits: u64, span: &Span) -> Result<(), Error> {
    if terms > limits::TERMS {
        return Err(Limit::Terms.passed_at(span));
    }
    if bits > limits::TOTAL_BITS {
        return Err(Limit::TotalSize.passed_at(span));
    }
    Ok(())
}
