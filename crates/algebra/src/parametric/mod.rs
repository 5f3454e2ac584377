//! Polynomials whose coefficients depend on parameters, and what becomes of them at special values.

mod cases;

pub use cases::{Case, Condition, cases};
use num_rational::BigRational;

use crate::factor::{Exact, cancel, factor};
use crate::{Field, Fraction, Fractions, Interrupt, Meter, Monomial, Poly, Rationals, Ring, Term};

/// Reads a polynomial in the variables and then the parameters as one in the variables alone.
pub fn collect_parameters(ring: &Ring<Fractions>, f: &Exact) -> Poly<Fractions> {
    let mut groups = std::collections::BTreeMap::<Monomial, Vec<_>>::new();
    for Term {
        coefficient,
        monomial,
    } in f.terms()
    {
        let (own, parameters) = monomial.exponents().split_at(ring.variables());
        let term = Term {
            coefficient: coefficient.clone(),
            monomial: Monomial::new(parameters.iter().copied()),
        };
        groups
            .entry(Monomial::new(own.iter().copied()))
            .or_default()
            .push(term);
    }
    let field = ring.field();
    ring.sum(
        groups
            .into_iter()
            .map(|(monomial, terms)| Term {
                monomial,
                coefficient: field.whole(field.ring().sum(terms)),
            })
            .collect(),
    )
}

/// The reverse of [`collect_parameters`], after multiplying by the least common denominator.
fn spread(
    joint: &Ring<Rationals>,
    field: &Fractions,
    f: &Poly<Fractions>,
    meter: &Meter,
) -> Result<Exact, Interrupt> {
    let ring = field.ring();
    let common = f.terms().iter().try_fold(ring.one(), |lcm, term| {
        ring.multiply(&lcm, &cancel(ring, &lcm, &term.coefficient.below)[2], meter)
    })?;
    let mut terms = Vec::new();
    for Term {
        coefficient,
        monomial,
    } in f.terms()
    {
        let whole = field
            .multiply(coefficient, &field.whole(common.clone()))
            .above
            .into_terms();
        let joined =
            |own: &Monomial| Monomial::new([monomial.exponents(), own.exponents()].concat());
        terms.extend(whole.into_iter().map(|term| Term {
            monomial: joined(&term.monomial),
            ..term
        }));
    }
    Ok(joint.sum(terms))
}

/// The value of a polynomial in the parameters.
pub fn value_at(
    f: &Exact,
    values: &[BigRational],
    meter: &Meter,
) -> Result<BigRational, Interrupt> {
    let numbers = Ring::new(Rationals, 0, crate::Order::Lex);
    let constants: Vec<Exact> = values
        .iter()
        .map(|value| numbers.constant(value.clone()))
        .collect();
    Ok(numbers
        .substitute(f, &constants, meter)?
        .into_terms()
        .pop()
        .map_or(Rationals.zero(), |term| term.coefficient))
}

/// `f` at these values of the parameters, unless a denominator vanishes there.
pub fn specialise(
    ring: &Ring<Rationals>,
    f: &Poly<Fractions>,
    values: &[BigRational],
    meter: &Meter,
) -> Result<Option<Exact>, Interrupt> {
    let mut terms = Vec::new();
    for Term {
        coefficient: Fraction { above, below },
        monomial,
    } in f.terms()
    {
        match value_at(below, values, meter)? {
            below if Rationals.is_zero(&below) => return Ok(None),
            below => terms.push(Term {
                coefficient: value_at(above, values, meter)? / below,
                monomial: monomial.clone(),
            }),
        }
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
    let mut places = std::collections::BTreeSet::new();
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
