//! Fields of algebraic numbers, such as ℚ(i, √2) or GF(2)\[g\]/⟨g² + g + 1⟩.
//!
//! An element is a polynomial in the adjoined numbers, reduced by their minimal polynomials. Bases
//! and factors are found in the joint ring, where the numbers are further variables and their
//! minimal polynomials further generators. So they come from the engines of the smaller field.

use std::collections::BTreeMap;

use num_rational::BigRational;

use crate::decomposition::minimal_primes;
use crate::factor::Factoring;
use crate::meter::unmetered;
use crate::radical::minimal_polynomial_of;
use crate::{
    BasisField, Field, Interrupt, Meter, Monomial, Order, Poly, Polynomial, Ring, Term,
    reduced_basis,
};

/// k\[a, b, …\]/⟨m₁(a), m₂(b), …⟩.
///
/// ```
/// use staircase_algebra::{Extension, Field, Rationals};
///
/// let square_plus_one = [1, 0, 1].map(|c| Rationals.integer(c)).to_vec();
/// let gaussian = Extension::new(Rationals, &[square_plus_one]);
/// let i = gaussian.ring().variable(0);
/// assert_eq!(gaussian.invert(&i), gaussian.negate(&i));
/// ```
#[derive(Clone, Debug)]
pub struct Extension<F: Field> {
    ring: Ring<F>,
    relations: Vec<Poly<F>>,
}

impl<F: Field> Extension<F> {
    /// From the coefficients of each number's minimal polynomial, from the constant up. Each must
    /// be irreducible over the field that the other numbers generate.
    pub fn new(base: F, minimal_polynomials: &[Vec<F::Element>]) -> Self {
        let ring = Ring::new(base, minimal_polynomials.len(), Order::Grevlex);
        let mut relations = Vec::new();
        for (number, coefficients) in minimal_polynomials.iter().enumerate() {
            let relation = ring.univariate(number, coefficients);
            relations.push(unmetered(|meter| ring.monic(&relation, meter)));
        }
        Self { ring, relations }
    }

    /// The polynomials in the adjoined numbers.
    pub fn ring(&self) -> &Ring<F> {
        &self.ring
    }

    /// The minimal polynomials, as members of that ring.
    pub fn relations(&self) -> &[Poly<F>] {
        &self.relations
    }

    /// The degree over the smaller field.
    pub fn degree(&self) -> u64 {
        self.relations.iter().map(Polynomial::degree).product()
    }

    fn reduced(&self, a: &Poly<F>, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        Ok(self.ring.divide(a, &self.relations, meter)?.remainder)
    }
}

impl<F: Field> Field for Extension<F> {
    type Element = Poly<F>;

    fn zero(&self) -> Poly<F> {
        Polynomial::zero()
    }

    fn one(&self) -> Poly<F> {
        self.ring.one()
    }

    fn is_zero(&self, a: &Poly<F>) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        unmetered(|meter| self.ring.add(a.clone(), b, meter))
    }

    fn negate(&self, a: &Poly<F>) -> Poly<F> {
        self.ring.negate(a)
    }

    fn multiply(&self, a: &Poly<F>, b: &Poly<F>) -> Poly<F> {
        unmetered(|meter| self.reduced(&self.ring.multiply(a, b, meter)?, meter))
    }

    /// If c₀ + c₁a + c₂a² + … = 0, then 1/a = −(c₁ + c₂a + …)/c₀.
    fn invert(&self, a: &Poly<F>) -> Poly<F> {
        assert!(!a.is_zero(), "zero has no inverse");
        let Self { ring, relations } = self;
        let base = ring.field();
        if a.is_unit() {
            return ring.constant(base.invert(&a.leading_term().coefficient));
        }
        let coefficients = unmetered(|meter| minimal_polynomial_of(ring, relations, a, meter));
        let mut sum = Polynomial::zero();
        for coefficient in coefficients[1..].iter().rev() {
            sum = self.add(&self.multiply(&sum, a), &ring.constant(coefficient.clone()));
        }
        let scale = base.negate(&base.invert(&coefficients[0]));
        self.multiply(&sum, &ring.constant(scale))
    }

    fn embed(&self, fraction: &BigRational) -> Option<Poly<F>> {
        Some(self.ring.constant(self.ring.field().embed(fraction)?))
    }

    fn bits(&self, a: &Poly<F>) -> u64 {
        8 * self.ring.bytes(a)
    }

    fn cost(&self, a: &Poly<F>, b: &Poly<F>) -> u64 {
        let size = |a: &Poly<F>| a.terms().len() as u64 + self.bits(a) / 2048;
        100 + 60 * size(a) * size(b).max(self.degree())
    }
}

/// Between K\[x, y\] and the joint ring k\[x, y, a, b\].
impl<F: Field> Ring<Extension<F>> {
    /// The variables and then the numbers, in an order in which the numbers only break ties.
    pub fn joint_ring(&self) -> Ring<F> {
        let numbers = self.field().ring();
        let order = self.order().above(self.variables(), numbers.variables());
        let variables = self.variables() + numbers.variables();
        Ring::new(numbers.field().clone(), variables, order)
    }

    /// Generators of the ideal of the joint ring that stands for that of `list`.
    pub fn joint_generators(&self, joint: &Ring<F>, list: &[Poly<Extension<F>>]) -> Vec<Poly<F>> {
        let mut generators = Vec::new();
        for f in list {
            let mut terms = Vec::new();
            for outer in f.terms() {
                for inner in outer.coefficient.terms() {
                    let exponents = [outer.monomial.exponents(), inner.monomial.exponents()];
                    terms.push(Term {
                        coefficient: inner.coefficient.clone(),
                        monomial: Monomial::new(exponents.concat()),
                    });
                }
            }
            generators.push(joint.sum(terms));
        }
        for relation in self.field().relations() {
            generators.push(joint.moved(relation, |number| Some(self.variables() + number)));
        }
        generators
    }

    /// A polynomial of the joint ring as one of this.
    pub fn collect_numbers(
        &self,
        f: &Poly<F>,
        meter: &Meter,
    ) -> Result<Poly<Extension<F>>, Interrupt> {
        let mut groups: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
        for term in f.terms() {
            let (variables, numbers) = term.monomial.exponents().split_at(self.variables());
            let monomial = Monomial::new(variables.iter().copied());
            groups.entry(monomial).or_default().push(Term {
                coefficient: term.coefficient.clone(),
                monomial: Monomial::new(numbers.iter().copied()),
            });
        }
        let field = self.field();
        let mut terms = Vec::new();
        for (monomial, group) in groups {
            terms.push(Term {
                coefficient: field.reduced(&field.ring.sum(group), meter)?,
                monomial,
            });
        }
        Ok(self.sum(terms))
    }

    /// The reduced basis here, from that of the same ideal in the joint ring. The minimal
    /// polynomials become zero, and every other element is monic because this is a field.
    fn collect_basis(
        &self,
        basis: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Vec<Poly<Extension<F>>>, Interrupt> {
        let mut collected = Vec::new();
        for g in basis {
            collected.push(self.collect_numbers(g, meter)?);
        }
        collected.retain(|g| !g.is_zero());
        Ok(collected)
    }
}

impl<F: BasisField> BasisField for Extension<F> {
    const TINY_PROBLEM: u64 = 0;

    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        _: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt> {
        let joint = ring.joint_ring();
        let basis = reduced_basis(&joint, &ring.joint_generators(&joint, generators), meter)?;
        ring.collect_basis(&basis, meter)
    }
}

impl<F: Factoring> Factoring for Extension<F> {
    fn characteristic(&self) -> u32 {
        self.ring.field().characteristic()
    }

    /// Each factor generates one of the minimal primes of ⟨f⟩.
    fn irreducible_factors(
        ring: &Ring<Self>,
        f: &Poly<Self>,
        meter: &Meter,
    ) -> Result<Option<Vec<Poly<Self>>>, Interrupt> {
        let used = f.variables();
        if used.len() > 1 && ring.field().characteristic() > 0 {
            return Ok(None);
        }
        let small = Ring::new(ring.field().clone(), used.len(), Order::Grevlex);
        let f = small.moved(f, |variable| used.iter().position(|&u| u == variable));
        let joint = small.joint_ring();
        let mut factors = Vec::new();
        for prime in minimal_primes(&joint, &small.joint_generators(&joint, &[f]), meter)? {
            for factor in small.collect_basis(&prime, meter)? {
                factors.push(ring.moved(&factor, |variable| Some(used[variable])));
            }
        }
        Ok(Some(factors))
    }
}
