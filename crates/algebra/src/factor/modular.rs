//! Factoring in one variable modulo a prime p, after Cantor and Zassenhaus.
//!
//! ```text
//! for d = 1, 2, …:
//!     g := gcd(f, x^(p^d) − x), the product of the factors of degree d;  f := f / g
//!     until g is split completely:
//!         draw h at random, and split g by gcd(g, h^((p^d − 1)/2) − 1)
//! ```
//!
//! See von zur Gathen and Gerhard, *Modern Computer Algebra*, chapter 14.

use crate::univariate::{divide, gcd, multiply_modulo, subtract};
use crate::{Field, Interrupt, Meter, PrimeField};

type Dense = Vec<u32>;

/// The polynomial x.
const X: &[u32] = &[0, 1];

/// The monic irreducible factors of a monic squarefree polynomial, modulo an odd prime.
pub fn irreducibles(
    field: &PrimeField,
    mut f: Dense,
    meter: &Meter,
) -> Result<Vec<Dense>, Interrupt> {
    let mut factors = Vec::new();
    let mut frobenius = X.to_vec();
    let mut degree = 1;
    while f.len() > 2 * degree {
        // x^(p^d) − x is the product of the irreducibles whose degree divides d.
        frobenius = power(field, &frobenius, field.prime(), &f, meter)?;
        let difference = subtract(field, frobenius.clone(), X, meter)?;
        let product = gcd(field, difference, f.clone(), meter)?;
        f = divide(field, f, &product, meter)?.quotient;
        factors.extend(split_equal_degree(field, product, degree, meter)?);
        degree += 1;
    }
    if f.len() > 1 {
        factors.push(f);
    }
    Ok(factors)
}

/// The distinct roots in the field of a nonzero polynomial, smallest first.
pub fn roots(field: &PrimeField, f: &[u32], meter: &Meter) -> Result<Vec<u32>, Interrupt> {
    let mut roots = Vec::new();
    if field.prime() == 2 {
        if f[0] == 0 {
            roots.push(0);
        }
        if f.iter().sum::<u32>().is_multiple_of(2) {
            roots.push(1);
        }
        return Ok(roots);
    }
    let frobenius = power(field, X, field.prime(), f, meter)?;
    let difference = subtract(field, frobenius, X, meter)?;
    let product = gcd(field, difference, f.to_vec(), meter)?;
    for linear in split_equal_degree(field, product, 1, meter)? {
        roots.push(field.negate(&linear[0]));
    }
    roots.sort_unstable();
    Ok(roots)
}

/// Splits a product of distinct irreducibles of one degree, by whether a trial polynomial is a
/// square modulo each.
fn split_equal_degree(
    field: &PrimeField,
    product: Dense,
    degree: usize,
    meter: &Meter,
) -> Result<Vec<Dense>, Interrupt> {
    let mut stack = vec![product];
    let mut factors = Vec::new();
    let mut seed = 1;
    while let Some(f) = stack.pop() {
        if f.len() <= 1 {
            continue;
        }
        if f.len() <= degree + 1 {
            factors.push(f);
            continue;
        }
        let mut conjugate = random_monic(field, 2 * degree - 1, &mut seed);
        let mut norm = conjugate.clone();
        for _ in 1..degree {
            conjugate = power(field, &conjugate, field.prime(), &f, meter)?;
            norm = multiply_modulo(field, &norm, &conjugate, &f, meter)?;
        }
        let symbol = power(field, &norm, field.prime() / 2, &f, meter)?;
        let difference = subtract(field, symbol, &[1], meter)?;
        let squares = gcd(field, difference, f.clone(), meter)?;
        stack.push(divide(field, f, &squares, meter)?.quotient);
        stack.push(squares);
    }
    Ok(factors)
}

/// From a linear congruential generator, so that runs repeat.
fn random_monic(field: &PrimeField, degree: usize, seed: &mut u64) -> Dense {
    let mut f = Vec::new();
    for _ in 0..degree {
        *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        f.push((*seed >> 33) as u32 % field.prime());
    }
    f.push(1);
    f
}

fn power(
    field: &PrimeField,
    base: &[u32],
    exponent: u32,
    modulus: &[u32],
    meter: &Meter,
) -> Result<Dense, Interrupt> {
    let mut power = vec![1];
    for bit in (0..=exponent.ilog2()).rev() {
        power = multiply_modulo(field, &power, &power, modulus, meter)?;
        if (exponent >> bit) & 1 == 1 {
            power = multiply_modulo(field, &power, base, modulus, meter)?;
        }
    }
    Ok(power)
}
