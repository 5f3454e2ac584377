//! Conway polynomials, by which Sage, Magma and Singular define GF(pᵏ).
//!
//! Write a monic polynomial as xᵏ − c₁xᵏ⁻¹ + c₂xᵏ⁻² − …. The Conway polynomial has the least list
//! c₁, c₂, … such that x generates the nonzero elements, and for each divisor d of k the norm of
//! x down to GF(pᵈ) is a root of the Conway polynomial of degree d.

use crate::factor::modular::power;
use crate::meter::unmetered;
use crate::univariate::{multiply_modulo, subtract};
use crate::{Field, Interrupt, Meter, PrimeField};

/// The search is quick for fields of up to so many elements.
pub const LARGEST_CONWAY_FIELD: u32 = 1 << 16;

/// Its coefficients from the constant up, or `None` past [`LARGEST_CONWAY_FIELD`].
///
/// ```
/// use staircase_algebra::{PrimeField, conway_polynomial};
///
/// let field = PrimeField::new(3).unwrap();
/// assert_eq!(conway_polynomial(field, 2), Some(vec![2, 2, 1])); // x² + 2x + 2
/// ```
pub fn conway_polynomial(field: PrimeField, degree: u32) -> Option<Vec<u32>> {
    let size = field.prime().checked_pow(degree)?;
    if degree == 0 || size > LARGEST_CONWAY_FIELD {
        return None;
    }
    let mut subfields = Vec::new();
    for divisor in (1..degree).rev().filter(|&d| degree.is_multiple_of(d)) {
        subfields.push(conway_polynomial(field, divisor)?);
    }
    (0..size)
        .map(|number| candidate(field, degree, number))
        .find(|f| f[0] != 0 && unmetered(|meter| is_suitable(&field, f, size, &subfields, meter)))
}

/// The digits of `number` in base p are c₁, c₂, …
fn candidate(field: PrimeField, degree: u32, mut number: u32) -> Vec<u32> {
    let mut coefficients = Vec::new();
    for index in (1..=degree).rev() {
        let digit = number % field.prime();
        number /= field.prime();
        coefficients.push(match index % 2 {
            0 => digit,
            _ => field.negate(&digit),
        });
    }
    coefficients.push(1);
    coefficients
}

fn is_suitable(
    field: &PrimeField,
    f: &[u32],
    size: u32,
    subfields: &[Vec<u32>],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    let order = size - 1;
    let power_of_x = |exponent| power(field, &[0, 1], exponent, f, meter);
    for smaller in subfields {
        let norm = power_of_x(order / (field.prime().pow(smaller.len() as u32 - 1) - 1))?;
        let mut value = Vec::new();
        for coefficient in smaller.iter().rev() {
            let product = multiply_modulo(field, &value, &norm, f, meter)?;
            value = subtract(field, product, &[field.negate(coefficient)], meter)?;
        }
        if !value.is_empty() {
            return Ok(false);
        }
    }
    if power_of_x(order)? != [1] {
        return Ok(false);
    }
    for divisor in (1..order).filter(|&d| order.is_multiple_of(d)) {
        if power_of_x(divisor)? == [1] {
            return Ok(false);
        }
    }
    Ok(true)
}
