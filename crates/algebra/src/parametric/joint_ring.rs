//! Between ℚ(a, b)\[x, y\] and the joint ring ℚ\[x, y, a, b\], where the parameters are variables.

use std::collections::BTreeMap;

use crate::factor::{Exact, cancel};
use crate::{Field, Fractions, Interrupt, Meter, Monomial, Poly, Rationals, Ring, Term};

/// The variables and then the parameters, in an order in which the parameters only break ties.
pub(super) fn joint_ring(ring: &Ring<Fractions>) -> Ring<Rationals> {
    let variables = ring.variables();
    let parameters = ring.field().ring().variables();
    let order = ring.order().above(variables, parameters);
    Ring::new(Rationals, variables + parameters, order)
}

/// Reads a polynomial in the variables and then the parameters as one in the variables alone.
pub fn collect_parameters(ring: &Ring<Fractions>, f: &Exact) -> Poly<Fractions> {
    let mut groups: BTreeMap<Monomial, Vec<_>> = BTreeMap::new();
    for term in f.terms() {
        let (variables, parameters) = term.monomial.exponents().split_at(ring.variables());
        let monomial = Monomial::new(variables.iter().copied());
        groups.entry(monomial).or_default().push(Term {
            coefficient: term.coefficient.clone(),
            monomial: Monomial::new(parameters.iter().copied()),
        });
    }
    let field = ring.field();
    let terms = groups.into_iter().map(|(monomial, group)| Term {
        coefficient: field.whole(field.ring().sum(group)),
        monomial,
    });
    ring.sum(terms.collect())
}

/// The reverse of [`collect_parameters`], after multiplying by the least common denominator.
pub(super) fn expand_parameters(
    joint: &Ring<Rationals>,
    field: &Fractions,
    f: &Poly<Fractions>,
    meter: &Meter,
) -> Result<Exact, Interrupt> {
    let ring = field.ring();
    let mut lcm = ring.one();
    for term in f.terms() {
        let missing = cancel(ring, &lcm, &term.coefficient.denominator).second;
        lcm = ring.multiply(&lcm, &missing, meter)?;
    }
    let lcm = field.whole(lcm);
    let mut terms = Vec::new();
    for outer in f.terms() {
        let cleared = field.multiply(&outer.coefficient, &lcm).numerator;
        for inner in cleared.into_terms() {
            let exponents = [outer.monomial.exponents(), inner.monomial.exponents()].concat();
            terms.push(Term {
                coefficient: inner.coefficient,
                monomial: Monomial::new(exponents),
            });
        }
    }
    Ok(joint.sum(terms))
}
