//! Random numbers, monomials and polynomials that are the same in every release.

use std::hash::Hasher;

use algebra::{Monomial, Term};
use num_rational::BigRational;
use num_traits::{One, Signed};
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

use super::{Maker, Polynomial};

pub(super) struct Dice(Pcg32);

impl Dice {
    pub fn new(seed: &str) -> Self {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(seed.as_bytes());
        Self(Pcg32::new(hasher.finish(), 0))
    }

    /// Not one of `rand`'s distributions, which may change from version to version.
    pub fn below(&mut self, bound: u32) -> u32 {
        self.0.next_u32() % bound
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len() as u32) as usize]
    }

    /// A nonzero integer of at most this size.
    pub fn integer(&mut self, size: u32) -> i64 {
        i64::from(1 + self.below(size)) * self.pick(&[1, -1])
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|place| items.swap(place, self.below(place as u32 + 1) as usize));
    }
}

/// Whether it is short, with small numbers.
pub(super) fn is_handy(p: &Polynomial) -> bool {
    let is_small = |c: &BigRational| c.numer().abs() <= 20.into() && *c.denom() <= 9.into();
    p.terms().len() <= 5
        && p.degree() <= 7
        && p.terms().iter().all(|term| is_small(&term.coefficient))
}

impl Maker {
    pub fn monomial(&mut self, degree: u32) -> Monomial {
        loop {
            let monomial =
                Monomial::new((0..self.ring.variables()).map(|_| self.dice.below(degree + 1)));
            if monomial.degree() <= degree.into() {
                return monomial;
            }
        }
    }

    pub fn term(&mut self, degree: u32, size: u32) -> Term<BigRational> {
        Term {
            monomial: self.monomial(degree),
            coefficient: BigRational::from_integer(self.dice.integer(size).into()),
        }
    }

    /// With exactly so many terms, and coefficients of at most `size`.
    pub fn polynomial(&mut self, count: usize, degree: u32, size: u32) -> Polynomial {
        let mut terms: Vec<Term<BigRational>> = Vec::new();
        while terms.len() < count {
            let term = self.term(degree, size);
            terms.extend(
                terms
                    .iter()
                    .all(|other| other.monomial != term.monomial)
                    .then_some(term),
            );
        }
        self.ring.sum(terms)
    }

    /// The same, with this leading coefficient.
    pub fn led_by(&mut self, lead: u32, count: usize, degree: u32, size: u32) -> Polynomial {
        let mut terms = self.polynomial(count, degree, size).into_terms();
        terms[0].coefficient = BigRational::one() * num_bigint::BigInt::from(lead);
        self.ring.sum(terms)
    }
}
