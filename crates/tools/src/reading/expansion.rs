//! Multiplies the polynomials of a text out, in the field of the problem.

use algebra::parametric::collect_parameters;
use algebra::{Field, Order, Rationals, Ring};
use document::{DisplayPolynomial, Number};
use problem::InputError;

use super::text::InputText;
use crate::field::{DisplayField, DynField};
use crate::setup::Setup;

/// For a problem with no parameters.
pub fn expand_plain(text: &InputText, setup: &Setup) -> Result<Vec<DisplayPolynomial>, InputError> {
    match DynField::prime_of(setup.field) {
        Some(prime) => expand_in(prime, text, setup),
        None => expand_in(Rationals, text, setup),
    }
}

fn expand_in<F: DisplayField>(
    field: F,
    text: &InputText,
    setup: &Setup,
) -> Result<Vec<DisplayPolynomial>, InputError> {
    let ring = setup.ring(field);
    let list = text.expand(&ring, setup.field)?;
    Ok(list
        .iter()
        .map(|f| ring.field().show_polynomial(f))
        .collect())
}

/// Numerators and denominators. A denominator has no variable in it unless `allows_fractions`.
pub fn expand_ratios(
    text: &InputText,
    ring: &Ring<DynField>,
    setup: &Setup,
    allows_fractions: bool,
) -> Result<Vec<[DisplayPolynomial; 2]>, InputError> {
    let field = ring.field();
    let count = ring.variables();
    let barred = if allows_fractions { 0 } else { count };
    if let Some(prime) = field.prime {
        let ratios = text.expand_ratios(&setup.ring(prime), setup.field, barred, count)?;
        let show = |ratio: [_; 2]| ratio.map(|part| prime.show_polynomial(&part));
        return Ok(ratios.into_iter().map(show).collect());
    }

    // The parameters are read as further variables, and then gathered into the coefficients.
    let joint_ring = Ring::new(Rationals, count + setup.parameters.len(), Order::Lex);
    let own_ring = setup.ring(field.fractions.clone());
    let mut ratios = Vec::new();
    for ratio in text.expand_ratios(&joint_ring, setup.field, barred, count)? {
        let [above, below] =
            ratio.map(|part| collect_parameters(&own_ring, &part).map(|c| Number::from(c.clone())));
        if below.is_unit() {
            let inverse = field.invert(&below.leading_term().coefficient);
            ratios.push([above.map(|c| field.multiply(c, &inverse)), ring.one()]);
        } else {
            ratios.push([above, below]);
        }
    }
    Ok(ratios)
}
