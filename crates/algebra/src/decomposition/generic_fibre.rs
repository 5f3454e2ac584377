//! An ideal over the rational functions in its independent variables. There it has finitely many
//! solutions, so the methods for points apply.
//!
//! See Gianni, Trager and Zacharias, "Gröbner bases and primary decomposition of polynomial
//! ideals", and Greuel and Pfister, *A Singular Introduction to Commutative Algebra*, §4.3.

use num_bigint::BigUint;

use crate::factor::{Factoring, Factorisation, factorisation};
use crate::monomial_ideal::{count_standard, minimal_generators};
use crate::{Elimination, Interrupt, Meter, Monomial, Order, Poly, Ring, Term};

/// What a basis says of an ideal J, if its order ranks the dependent variables first.
pub struct GenericFibre<F: Factoring> {
    /// The independent variables U.
    pub independent: Vec<usize>,
    /// The others.
    pub dependent: Vec<usize>,
    /// The dimension of the quotient ring over k(U).
    pub degree: BigUint,
    /// The irreducible factors of the leading coefficients over k(U). Saturating by them gives all
    /// the polynomials that lie in J once U may be divided by.
    pub denominators: Vec<Poly<F>>,
}

/// The minimal polynomial over k(U) of an element of the quotient ring.
pub struct MinimalPolynomial<F: Factoring> {
    /// The element.
    pub element: Poly<F>,
    /// It is in the independent variables, and then one for the element.
    pub polynomial: Poly<F>,
    /// Its factors, in the same variables.
    pub factors: Factorisation<F>,
}

impl<F: Factoring> GenericFibre<F> {
    /// The ideal must have finitely many solutions over k(`independent`), and at least one.
    pub fn of(
        ring: &Ring<F>,
        generators: &[Poly<F>],
        independent: Vec<usize>,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let mut dependent: Vec<usize> = (0..ring.variables()).collect();
        dependent.retain(|variable| !independent.contains(variable));
        let count = dependent.len();
        let mut basis = Elimination::of(ring, generators, &dependent, meter)?.basis;
        // Of several elements with one leading monomial over k(U), the smallest is kept.
        basis.reverse();
        let leads: Vec<Monomial> = basis
            .iter()
            .map(|g| Monomial::new(g.leading_monomial().exponents()[..count].iter().copied()))
            .collect();

        let mut denominators = Vec::new();
        for place in minimal_generators(&leads) {
            let coefficient = coefficient_of(ring, &basis[place], &leads[place], &independent);
            let factors = factorisation(ring, &coefficient, meter)?;
            for (factor, _) in factors.expect("in characteristic p it is a constant") {
                if !denominators.contains(&factor) {
                    denominators.push(factor);
                }
            }
        }
        let degree = count_standard(&leads, count, meter)?;
        Ok(Self {
            independent,
            dependent,
            degree: degree.expect("there are finitely many solutions over k(U)"),
            denominators,
        })
    }

    /// For an ideal that saturating by the denominators leaves as it is. Eliminating the dependent
    /// variables from it and t − `element` then leaves one polynomial.
    pub fn minimal_polynomial(
        &self,
        ring: &Ring<F>,
        basis: &[Poly<F>],
        element: Poly<F>,
        meter: &Meter,
    ) -> Result<MinimalPolynomial<F>, Interrupt> {
        let field = ring.field();
        let large = Ring::new(field.clone(), ring.variables() + 1, Order::Grevlex);
        let mut graph: Vec<Poly<F>> = basis.iter().map(|g| large.moved(g, Some)).collect();
        let t = large.variable(ring.variables());
        graph.push(large.subtract(t, &large.moved(&element, Some), meter)?);
        let mut result = Elimination::of(&large, &graph, &self.dependent, meter)?.result;
        let polynomial = result.pop().expect("the element is algebraic over k(U)");

        let small = Ring::new(field.clone(), self.independent.len() + 1, Order::Grevlex);
        let factors = factorisation(&small, &polynomial, meter)?;
        Ok(MinimalPolynomial {
            element,
            polynomial,
            factors: factors.expect("in characteristic p it has one variable"),
        })
    }

    /// A factor of a minimal polynomial, with its element put in.
    pub(super) fn at_element(
        &self,
        ring: &Ring<F>,
        factor: &Poly<F>,
        element: &Poly<F>,
        meter: &Meter,
    ) -> Result<Poly<F>, Interrupt> {
        let mut values: Vec<Poly<F>> = self.independent.iter().map(|&u| ring.variable(u)).collect();
        values.push(element.clone());
        ring.substitute(factor, &values, meter)
    }
}

impl<F: Factoring> MinimalPolynomial<F> {
    /// The degree in the variable that stands for the element.
    pub fn degree(&self) -> u32 {
        let variables = self.polynomial.leading_monomial().exponents().len();
        self.polynomial.degree_in(variables - 1)
    }

    /// Whether it has one factor, and that once.
    pub fn is_irreducible(&self) -> bool {
        matches!(self.factors[..], [(_, 1)])
    }
}

/// The coefficient of `monomial` in `g`, whose variables are the dependent ones and then these.
fn coefficient_of<F: Factoring>(
    ring: &Ring<F>,
    g: &Poly<F>,
    monomial: &Monomial,
    independent: &[usize],
) -> Poly<F> {
    let mut terms = Vec::new();
    for term in g.terms() {
        let (first, rest) = term
            .monomial
            .exponents()
            .split_at(monomial.exponents().len());
        if first == monomial.exponents() {
            let mut exponents = vec![0; ring.variables()];
            for (&variable, &exponent) in independent.iter().zip(rest) {
                exponents[variable] = exponent;
            }
            terms.push(Term {
                coefficient: term.coefficient.clone(),
                monomial: Monomial::new(exponents),
            });
        }
    }
    ring.sum(terms)
}
