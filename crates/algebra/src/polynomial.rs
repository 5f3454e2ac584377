//! Polynomials, as sorted lists of terms. Their arithmetic belongs to a ring.

use serde::{Deserialize, Serialize};

use crate::Monomial;

/// A coefficient times a monomial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Term<C> {
    /// Never zero inside a [`Polynomial`].
    pub coefficient: C,
    /// The product of variables.
    pub monomial: Monomial,
}

/// Nonzero terms with distinct monomials, largest first in the order of the [`Ring`](crate::Ring)
/// that made them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Polynomial<C> {
    pub(crate) terms: Vec<Term<C>>,
}

impl<C> Polynomial<C> {
    /// The polynomial with no terms.
    pub fn zero() -> Self {
        Self { terms: Vec::new() }
    }

    /// The terms, largest first.
    pub fn terms(&self) -> &[Term<C>] {
        &self.terms
    }

    /// The terms, largest first.
    pub fn into_terms(self) -> Vec<Term<C>> {
        self.terms
    }

    /// The monomials of the terms, largest first.
    pub(crate) fn monomials(&self) -> impl Iterator<Item = &Monomial> {
        self.terms.iter().map(|term| &term.monomial)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether this is a nonzero constant.
    pub fn is_unit(&self) -> bool {
        self.terms
            .first()
            .is_some_and(|term| term.monomial.is_one())
    }

    /// LT: the largest term.
    ///
    /// # Panics
    /// On the zero polynomial, which has none.
    pub fn leading_term(&self) -> &Term<C> {
        self.terms.first().expect("zero has no leading term")
    }

    /// LM: the monomial of [`Self::leading_term`].
    pub fn leading_monomial(&self) -> &Monomial {
        &self.leading_term().monomial
    }

    /// The leading monomials of a list with no zero in it.
    pub fn leading_monomials(list: &[Self]) -> Vec<Monomial> {
        list.iter().map(|f| f.leading_monomial().clone()).collect()
    }

    /// A list without its zeros.
    pub(crate) fn nonzero(list: &[Self]) -> Vec<Self>
    where
        C: Clone,
    {
        list.iter().filter(|f| !f.is_zero()).cloned().collect()
    }

    /// The largest total degree of a term; 0 for the zero polynomial.
    pub fn degree(&self) -> u64 {
        self.monomials().map(Monomial::degree).max().unwrap_or(0)
    }

    /// The highest power of one variable.
    pub fn degree_in(&self, variable: usize) -> u32 {
        self.terms
            .iter()
            .map(|term| term.monomial.exponents()[variable])
            .max()
            .unwrap_or(0)
    }

    /// The variables that occur.
    pub fn variables(&self) -> Vec<usize> {
        let count = self.monomials().next().map_or(0, |m| m.exponents().len());
        (0..count)
            .filter(|&place| self.degree_in(place) > 0)
            .collect()
    }

    /// Whether all its terms have one degree.
    pub fn is_homogeneous(&self) -> bool {
        let degree = self.degree();
        self.monomials().all(|monomial| monomial.degree() == degree)
    }

    /// Whether none of the first `count` variables occurs.
    pub fn is_free_of_first(&self, count: usize) -> bool {
        (0..count).all(|variable| self.degree_in(variable) == 0)
    }

    /// The same monomials with these coefficients, of which only those that are `is_nonzero` stay.
    pub(crate) fn with_coefficients<D: Clone>(
        &self,
        coefficients: &[D],
        is_nonzero: impl Fn(&D) -> bool,
    ) -> Polynomial<D> {
        let mut terms = Vec::new();
        for (monomial, coefficient) in self.monomials().zip(coefficients) {
            if is_nonzero(coefficient) {
                terms.push(Term {
                    coefficient: coefficient.clone(),
                    monomial: monomial.clone(),
                });
            }
        }
        Polynomial { terms }
    }

    /// The same monomials with each coefficient rewritten, which must keep it nonzero.
    pub fn map<D>(&self, rewrite: impl Fn(&C) -> D) -> Polynomial<D> {
        let terms = self.terms.iter().map(|term| Term {
            coefficient: rewrite(&term.coefficient),
            monomial: term.monomial.clone(),
        });
        Polynomial {
            terms: terms.collect(),
        }
    }
}
