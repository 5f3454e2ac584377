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

use crate::scatter::Scatter;
use crate::univariate::{divide, gcd, multiply_modulo, subtract};
use crate::{Field, Interrupt, Meter, PrimeField};

type Dense = Vec<u32>;

/// The polynomial x.
const X: &[u32] = &[0, 1];

/// The monic irreducible factors of a monic squarefree polynomial, modulo a prime.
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
/// square modulo each or, in characteristic 2, by its trace.
fn split_equal_degree(
    field: &PrimeField,
    product: Dense,
    degree: usize,
    meter: &Meter,
) -> Result<Vec<Dense>, Interrupt> {
    let mut stack = vec![product];
    let mut factors = Vec::new();
    let mut random = Scatter::new(1);
    while let Some(f) = stack.pop() {
        if f.len() <= 1 {
            continue;
        }
        if f.len() <= degree + 1 {
            factors.push(f);
            continue;
        }
        let trial = random_monic(field, 2 * degree - 1, &mut random);
        let separator = if field.prime() == 2 {
            trace(field, trial, degree, &f, meter)?
        } else {
            let symbol = legendre_symbol(field, trial, degree, &f, meter)?;
            subtract(field, symbol, &[1], meter)?
        };
        let part = gcd(field, separator, f.clone(), meter)?;
        stack.push(divide(field, f, &part, meter)?.quotient);
        stack.push(part);
    }
    Ok(factors)
}

/// Modulo each factor of `f`, it is 1 if `trial` is a nonzero square there.
fn legendre_symbol(
    field: &PrimeField,
    trial: Dense,
    degree: usize,
    f: &[u32],
    meter: &Meter,
) -> Result<Dense, Interrupt> {
    let mut conjugate = trial.clone();
    let mut norm = trial;
    for _ in 1..degree {
        conjugate = power(field, &conjugate, field.prime(), f, meter)?;
        norm = multiply_modulo(field, &norm, &conjugate, f, meter)?;
    }
    power(field, &norm, field.prime() / 2, f, meter)
}

/// In characteristic 2, modulo each factor of `f` it is 0 or 1.
fn trace(
    field: &PrimeField,
    trial: Dense,
    degree: usize,
    f: &[u32],
    meter: &Meter,
) -> Result<Dense, Interrupt> {
    let mut conjugate = trial.clone();
    let mut sum = trial;
    for _ in 1..degree {
        conjugate = multiply_modulo(field, &conjugate, &conjugate, f, meter)?;
        sum = subtract(field, sum, &conjugate, meter)?;
    }
    Ok(sum)
}

fn random_monic(field: &PrimeField, degree: usize, random: &mut Scatter) -> Dense {
    let mut f: Dense = (0..degree).map(|_| random.below(field.prime())).collect();
    f.push(1);
    f
}

pub fn power(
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
