//! Factoring in one variable modulo a prime, after Cantor and Zassenhaus.

use crate::univariate::{divide, gcd, multiply_modulo, subtract};
use crate::{Field, Interrupt, Meter, PrimeField};

type Dense = Vec<u32>;

/// The monic irreducible factors of a monic squarefree polynomial, modulo an odd prime.
pub fn irreducibles(
    field: &PrimeField,
    mut rest: Dense,
    meter: &Meter,
) -> Result<Vec<Dense>, Interrupt> {
    let (mut factors, mut frobenius, mut degree) = (Vec::new(), vec![0, 1], 1);
    while rest.len() > 2 * degree {
        // x^(p^d) − x is the product of the irreducibles whose degree divides d.
        frobenius = power(field, &frobenius, field.prime(), &rest, meter)?;
        let alike = gcd(
            field,
            subtract(field, frobenius.clone(), &[0, 1], meter)?,
            rest.clone(),
            meter,
        )?;
        rest = divide(field, rest, &alike, meter)?.0;
        factors.extend(separate(field, alike, degree, meter)?);
        degree += 1;
    }
    factors.extend((rest.len() > 1).then_some(rest));
    Ok(factors)
}

/// The distinct roots in the field of a nonzero polynomial, smallest first.
pub fn roots(field: &PrimeField, f: &[u32], meter: &Meter) -> Result<Vec<u32>, Interrupt> {
    if field.prime() == 2 {
        return Ok([f[0], f.iter().sum()]
            .into_iter()
            .zip(0..)
            .filter(|(value, _)| value % 2 == 0)
            .map(|(_, x)| x)
            .collect());
    }
    let frobenius = power(field, &[0, 1], field.prime(), f, meter)?;
    let linear = gcd(
        field,
        subtract(field, frobenius, &[0, 1], meter)?,
        f.to_vec(),
        meter,
    )?;
    let mut roots: Vec<u32> = separate(field, linear, 1, meter)?
        .iter()
        .map(|factor| field.negate(&factor[0]))
        .collect();
    roots.sort_unstable();
    Ok(roots)
}

/// Splits a product of distinct irreducibles of one degree, by whether a trial polynomial is a square modulo each.
fn separate(
    field: &PrimeField,
    product: Dense,
    degree: usize,
    meter: &Meter,
) -> Result<Vec<Dense>, Interrupt> {
    let (mut open, mut factors, mut state) = (vec![product], Vec::new(), 1u64);
    while let Some(f) = open.pop() {
        if f.len() <= degree + 1 {
            factors.extend((f.len() > 1).then_some(f));
            continue;
        }
        let mut draw = |_| {
            state = state
                .wrapping_mul(6_364_136_223_846_793_005)
                .wrapping_add(1);
            (state >> 33) as u32 % field.prime()
        };
        let mut conjugate: Dense = (1..2 * degree).map(&mut draw).chain([1]).collect();
        let mut norm = conjugate.clone();
        for _ in 1..degree {
            conjugate = power(field, &conjugate, field.prime(), &f, meter)?;
            norm = multiply_modulo(field, [&norm, &conjugate], &f, meter)?;
        }
        let symbol = power(field, &norm, field.prime() / 2, &f, meter)?;
        let squares = gcd(
            field,
            subtract(field, symbol, &[1], meter)?,
            f.clone(),
            meter,
        )?;
        open.extend([divide(field, f, &squares, meter)?.0, squares]);
    }
    Ok(factors)
}

fn power(
    field: &PrimeField,
    base: &[u32],
    exponent: u32,
    modulus: &[u32],
    meter: &Meter,
) -> Result<Dense, Interrupt> {
    (0..=exponent.ilog2())
        .rev()
        .try_fold(vec![1], |power, bit| {
            let square = multiply_modulo(field, [&power, &power], modulus, meter)?;
            if exponent >> bit & 1 == 1 {
                multiply_modulo(field, [&square, base], modulus, meter)
            } else {
                Ok(square)
            }
        })
}
