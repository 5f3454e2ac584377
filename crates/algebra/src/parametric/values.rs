//! Giving values to the parameters, and the factors that must not vanish there.

use std::collections::BTreeSet;

use num_rational::BigRational;
use num_traits::Zero;

use crate::factor::{Exact, factor};
use crate::{Fractions, Interrupt, Meter, Order, Poly, Rationals, Ring, Term};

/// The value of a polynomial in the parameters.
pub fn value_at(
    f: &Exact,
    values: &[BigRational],
    meter: &Meter,
) -> Result<BigRational, Interrupt> {
    let numbers = Ring::new(Rationals, 0, Order::Lex);
    let constants: Vec<Exact> = values
        .iter()
        .map(|value| numbers.constant(value.clone()))
        .collect();
    let value = numbers.substitute(f, &constants, meter)?;
    match value.into_terms().pop() {
        Some(term) => Ok(term.coefficient),
        None => Ok(BigRational::zero()),
    }
}

/// `f` at these values of the parameters, unless a denominator vanishes there.
pub fn specialise(
    ring: &Ring<Rationals>,
    f: &Poly<Fractions>,
    values: &[BigRational],
    meter: &Meter,
) -> Result<Option<Exact>, Interrupt> {
    let mut terms = Vec::new();
    for term in f.terms() {
        let denominator = value_at(&term.coefficient.denominator, values, meter)?;
        if denominator.is_zero() {
            return Ok(None);
        }
        let numerator = value_at(&term.coefficient.numerator, values, meter)?;
        terms.push(Term {
            coefficient: numerator / denominator,
            monomial: term.monomial.clone(),
        });
    }
    Ok(Some(ring.sum(terms)))
}

/// The places in `known` of the irreducible factors of these divisors. New ones are added to it.
pub fn note_factors(
    ring: &Ring<Rationals>,
    divisors: Vec<Exact>,
    known: &mut Vec<Exact>,
    meter: &Meter,
) -> Result<Vec<usize>, Interrupt> {
    let mut places = BTreeSet::new();
    for mut rest in divisors {
        for (place, old) in known.iter().enumerate() {
            while let Some(quotient) = ring.exact_quotient(&rest, old, meter)? {
                places.insert(place);
                rest = quotient;
            }
        }
        for (new, _) in factor(ring, &rest, meter)? {
            places.insert(known.len());
            known.push(new);
        }
    }
    Ok(places.into_iter().collect())
}
