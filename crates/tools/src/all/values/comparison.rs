//! Two ways to a basis at given values: put them into the general basis, or into the input.

use algebra::factor::Exact;
use algebra::parametric::{specialise, value_at};
use algebra::{Interrupt, Rationals, Ring, reduced_basis};
use document::{DisplayPolynomial, to_display};
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::Zero;

use crate::context::DynContext;

/// The reduced basis with the parameters as symbols.
pub struct GeneralBasis {
    pub elements: Vec<DisplayPolynomial>,
    /// The polynomials in the parameters that its computation took to be nonzero.
    pub conditions: Vec<Exact>,
}

pub struct Comparison {
    /// The generators with the values put in.
    pub inputs: Vec<DisplayPolynomial>,
    /// Their reduced basis.
    pub afresh: Vec<DisplayPolynomial>,
    /// The general basis with the values put in, unless a denominator is zero there.
    pub specialised: Option<Vec<DisplayPolynomial>>,
    /// Those of the general basis's conditions that are zero at the values.
    pub failed_conditions: Vec<Exact>,
    /// The solutions in general, and at the values; `None` for infinitely many.
    pub general_count: Option<BigUint>,
    pub count: Option<BigUint>,
}

/// Goes both ways, unless the input itself is not defined at the values.
pub fn compare(
    context: &DynContext,
    general: &GeneralBasis,
    values: &[BigRational],
) -> Result<Option<Comparison>, Interrupt> {
    let ring = context.setup.ring(Rationals);
    let Some(inputs) = specialise_all(context, &ring, &context.setup.generators, values)? else {
        return Ok(None);
    };
    let afresh = all_to_display(&reduced_basis(&ring, &inputs, context.meter)?);
    let specialised = specialise_all(context, &ring, &general.elements, values)?;
    let mut failed_conditions = Vec::new();
    for factor in &general.conditions {
        if value_at(factor, values, context.meter)?.is_zero() {
            failed_conditions.push(factor.clone());
        }
    }
    let general_count = context.count_standard(&general.elements)?;
    let count = context.count_standard(&afresh)?;
    Ok(Some(Comparison {
        inputs: all_to_display(&inputs),
        afresh,
        specialised: specialised.as_deref().map(all_to_display),
        failed_conditions,
        general_count,
        count,
    }))
}

/// The polynomials with the values put in, unless a denominator is zero there.
fn specialise_all(
    context: &DynContext,
    ring: &Ring<Rationals>,
    polynomials: &[DisplayPolynomial],
    values: &[BigRational],
) -> Result<Option<Vec<Exact>>, Interrupt> {
    let field = context.ring.field();
    let mut all = Vec::new();
    for f in polynomials {
        let f = f.map(|coefficient| field.fraction(coefficient));
        let Some(specialised) = specialise(ring, &f, values, context.meter)? else {
            return Ok(None);
        };
        all.push(specialised);
    }
    Ok(Some(all))
}

fn all_to_display(polynomials: &[Exact]) -> Vec<DisplayPolynomial> {
    polynomials.iter().map(to_display).collect()
}
