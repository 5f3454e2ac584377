//! Multiplies the polynomials of a text out, in the field of the problem.

use algebra::parametric::collect_parameters;
use algebra::{Field, Meter, Order, Rationals, Ring};
use document::{DisplayPolynomial, Number, to_rational};
use problem::InputError;

use super::text::InputText;
use crate::budget::OPTIONAL_WORK;
use crate::field::algebraic::{from_element, over_extension};
use crate::field::{DisplayField, DynField};
use crate::setup::Setup;

/// For a problem over ℚ or GF(p).
pub fn expand_plain(text: &InputText, setup: &Setup) -> Result<Vec<DisplayPolynomial>, InputError> {
    match DynField::prime_of(setup.field.prime_field) {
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
    let list = text.expand(&ring, setup.field.prime_field)?;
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
    // The symbols in the coefficients are read as further variables, and then gathered.
    let all = count + setup.symbols_in_coefficients().len();
    let joint = match field.prime {
        Some(prime) => ratios_in(prime, all, text, setup, barred)?,
        None => ratios_in(Rationals, all, text, setup, barred)?,
    };
    let mut ratios = Vec::new();
    for [above, below] in joint {
        let above = gathered(&above, ring, text)?;
        let below = gathered(&below, ring, text)?;
        if below.is_zero() {
            let message = format!("This divides by something that is zero in {}.", setup.field);
            return Err(InputError::of(text.key, message));
        }
        if below.is_unit() {
            let inverse = field.invert(&below.leading_term().coefficient);
            ratios.push([above.map(|c| field.multiply(c, &inverse)), ring.one()]);
        } else {
            ratios.push([above, below]);
        }
    }
    Ok(ratios)
}

/// In a ring of so many variables, of which the first `barred` may not be divided by.
fn ratios_in<F: DisplayField>(
    field: F,
    variables: usize,
    text: &InputText,
    setup: &Setup,
    barred: usize,
) -> Result<Vec<[DisplayPolynomial; 2]>, InputError> {
    let ring = Ring::new(field, variables, Order::Lex);
    let ratios = text.expand_ratios(
        &ring,
        setup.field.prime_field,
        barred,
        setup.variables.len(),
    )?;
    let show = |ratio: [_; 2]| ratio.map(|part| ring.field().show_polynomial(&part));
    Ok(ratios.into_iter().map(show).collect())
}

/// A polynomial in the variables and the symbols, as one of `ring`.
fn gathered(
    f: &DisplayPolynomial,
    ring: &Ring<DynField>,
    text: &InputText,
) -> Result<DisplayPolynomial, InputError> {
    let field = ring.field();
    if let Some(extension) = &field.extension {
        let (own, _) = over_extension(extension, ring, &[]);
        let Ok(f) = own.collect_numbers(f, &Meter::new(OPTIONAL_WORK, &|_| {})) else {
            let message = "Reducing these powers of algebraic numbers passes the limit on work.";
            return Err(InputError::of(text.key, message));
        };
        return Ok(f.map(|c| from_element(extension, c)));
    }
    let own = Ring::new(
        field.fractions.clone(),
        ring.variables(),
        ring.order().clone(),
    );
    let f = to_rational(f).expect("its symbols are variables");
    Ok(collect_parameters(&own, &f).map(|c| Number::from(c.clone())))
}
