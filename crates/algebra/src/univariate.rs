//! Polynomials in one variable, as their coefficients from the constant up, with no zero at the
//! end.

use crate::{Field, Interrupt, Meter};

pub type Dense<F> = Vec<<F as Field>::Element>;

pub struct DenseDivision<F: Field> {
    pub quotient: Dense<F>,
    pub remainder: Dense<F>,
}

pub fn is_squarefree<F: Field>(
    field: &F,
    f: &[F::Element],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    Ok(gcd(field, f.to_vec(), derivative(field, f), meter)?.len() == 1)
}

/// The product of the distinct irreducible factors of a nonzero `f`, up to a constant.
pub fn squarefree_part<F: Field>(
    field: &F,
    f: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    if f.len() <= 2 {
        return Ok(f.to_vec());
    }
    let derivative = derivative(field, f);
    if derivative.is_empty() {
        // Over GF(p), f(x) = g(xᵖ) = g(x)ᵖ.
        let characteristic = (2..f.len())
            .find(|&integer| field.is_zero(&field.integer(integer as i64)))
            .expect("the characteristic divides the degree");
        let g: Dense<F> = f.iter().step_by(characteristic).cloned().collect();
        return squarefree_part(field, &g, meter);
    }
    let mut rest = gcd(field, f.to_vec(), derivative, meter)?;
    let distinct = divide(field, f.to_vec(), &rest, meter)?.quotient;
    loop {
        let shared = gcd(field, rest.clone(), distinct.clone(), meter)?;
        if shared.len() == 1 {
            break;
        }
        rest = divide(field, rest, &shared, meter)?.quotient;
    }
    // What is left has only the factors whose multiplicity is zero in the field.
    let others = squarefree_part(field, &rest, meter)?;
    multiply(field, &distinct, &others, meter)
}

/// Without the zeros at the end.
pub fn trimmed<F: Field>(field: &F, mut f: Dense<F>) -> Dense<F> {
    while f.last().is_some_and(|last| field.is_zero(last)) {
        f.pop();
    }
    f
}

fn derivative<F: Field>(field: &F, f: &[F::Element]) -> Dense<F> {
    let mut derivative = Vec::new();
    for (power, coefficient) in f.iter().enumerate().skip(1) {
        derivative.push(field.multiply(&field.integer(power as i64), coefficient));
    }
    trimmed(field, derivative)
}

fn multiply<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    if f.is_empty() || g.is_empty() {
        return Ok(Vec::new());
    }
    let mut product = vec![field.zero(); f.len() + g.len() - 1];
    for (shift, factor) in f.iter().enumerate() {
        field.add_multiple(&mut product[shift..], factor, g, meter)?;
    }
    Ok(product)
}

pub fn divide<F: Field>(
    field: &F,
    mut f: Dense<F>,
    g: &[F::Element],
    meter: &Meter,
) -> Result<DenseDivision<F>, Interrupt> {
    let inverse = field.invert(g.last().expect("the divisor is not zero"));
    let mut quotient = vec![field.zero(); (f.len() + 1).saturating_sub(g.len())];
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = field.multiply(&f[shift + g.len() - 1], &inverse);
        field.add_multiple(&mut f[shift..], &field.negate(&quotient[shift]), g, meter)?;
    }
    Ok(DenseDivision {
        quotient,
        remainder: trimmed(field, f),
    })
}

/// By Euclid's algorithm. It is monic unless `g` is zero.
pub fn gcd<F: Field>(
    field: &F,
    mut f: Dense<F>,
    mut g: Dense<F>,
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    while let Some(lead) = g.last() {
        // Monic remainders keep fractions short.
        let inverse = field.invert(lead);
        let monic: Dense<F> = g
            .iter()
            .map(|entry| field.multiply(entry, &inverse))
            .collect();
        g = divide(field, f, &monic, meter)?.remainder;
        f = monic;
    }
    Ok(f)
}

pub fn subtract<F: Field>(
    field: &F,
    mut f: Dense<F>,
    g: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    f.resize(f.len().max(g.len()), field.zero());
    field.add_multiple(&mut f, &field.integer(-1), g, meter)?;
    Ok(trimmed(field, f))
}

pub fn multiply_modulo<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    modulus: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    let product = multiply(field, f, g, meter)?;
    Ok(divide(field, product, modulus, meter)?.remainder)
}

/// For coprime factors uᵢ of `f`, the sᵢ of lower degree with Σ sᵢ · f/uᵢ = 1.
pub fn partial_fractions<F: Field>(
    field: &F,
    f: &[F::Element],
    factors: &[Dense<F>],
    meter: &Meter,
) -> Result<Vec<Dense<F>>, Interrupt> {
    let mut inverses = Vec::new();
    for factor in factors {
        let others = divide(field, f.to_vec(), factor, meter)?.quotient;
        inverses.push(inverse_modulo(field, others, factor, meter)?);
    }
    Ok(inverses)
}

/// By the extended Euclidean algorithm: each remainder is its cofactor times `f`.
fn inverse_modulo<F: Field>(
    field: &F,
    f: Dense<F>,
    modulus: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    let mut old_remainder = modulus.to_vec();
    let mut old_cofactor = Vec::new();
    let mut remainder = f;
    let mut cofactor = vec![field.one()];
    while !remainder.is_empty() {
        let division = divide(field, old_remainder, &remainder, meter)?;
        let product = multiply(field, &division.quotient, &cofactor, meter)?;
        let next_cofactor = subtract(field, old_cofactor, &product, meter)?;
        old_remainder = remainder;
        old_cofactor = cofactor;
        remainder = division.remainder;
        cofactor = next_cofactor;
    }
    let scale = [field.invert(&old_remainder[0])];
    multiply_modulo(field, &old_cofactor, &scale, modulus, meter)
}
