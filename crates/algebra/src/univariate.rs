//! Polynomials in one variable, as their coefficients from the constant up, with no zero at the end.

use crate::{Field, Interrupt, Meter};

pub type Dense<F> = Vec<<F as Field>::Element>;

/// The product of the distinct irreducible factors of a nonzero `f`, up to a constant.
pub fn squarefree_part<F: Field>(
    field: &F,
    f: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    if f.len() <= 2 {
        return Ok(f.to_vec());
    }
    let slope = derivative(field, f);
    if slope.is_empty() {
        // Over GF(p), f(x) = g(xᵖ) = g(x)ᵖ.
        let step = (2..f.len())
            .find(|&n| field.is_zero(&field.integer(n as i64)))
            .expect("the characteristic divides the degree");
        return squarefree_part(
            field,
            &f.iter().step_by(step).cloned().collect::<Vec<_>>(),
            meter,
        );
    }
    let repeated = gcd(field, f.to_vec(), slope, meter)?;
    let once = divide(field, f.to_vec(), &repeated, meter)?.0;
    // What is left has only the factors whose multiplicity is zero in the field.
    let mut rest = repeated;
    loop {
        let shared = gcd(field, rest.clone(), once.clone(), meter)?;
        if shared.len() == 1 {
            return multiply(field, &once, &squarefree_part(field, &rest, meter)?, meter);
        }
        rest = divide(field, rest, &shared, meter)?.0;
    }
}

pub fn trimmed<F: Field>(field: &F, mut f: Dense<F>) -> Dense<F> {
    while f.pop_if(|last| field.is_zero(last)).is_some() {}
    f
}

pub fn derivative<F: Field>(field: &F, f: &[F::Element]) -> Dense<F> {
    trimmed(
        field,
        f.iter()
            .enumerate()
            .skip(1)
            .map(|(power, c)| field.multiply(&field.integer(power as i64), c))
            .collect(),
    )
}

pub fn multiply<F: Field>(
    field: &F,
    f: &[F::Element],
    g: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    let mut product = vec![
        field.zero();
        if f.is_empty() || g.is_empty() {
            0
        } else {
            f.len() + g.len() - 1
        }
    ];
    for (shift, factor) in f.iter().enumerate().take(product.len()) {
        field.add_multiple(&mut product[shift..], factor, g, meter)?;
    }
    Ok(product)
}

/// The quotient and the remainder.
pub fn divide<F: Field>(
    field: &F,
    mut f: Dense<F>,
    g: &[F::Element],
    meter: &Meter,
) -> Result<(Dense<F>, Dense<F>), Interrupt> {
    let inverse = field.invert(g.last().expect("the divisor is not zero"));
    let mut quotient = vec![field.zero(); (f.len() + 1).saturating_sub(g.len())];
    for shift in (0..quotient.len()).rev() {
        quotient[shift] = field.multiply(&f[shift + g.len() - 1], &inverse);
        field.add_multiple(&mut f[shift..], &field.negate(&quotient[shift]), g, meter)?;
    }
    Ok((quotient, trimmed(field, f)))
}

pub fn gcd<F: Field>(
    field: &F,
    mut f: Dense<F>,
    mut g: Dense<F>,
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    while let Some(lead) = g.last() {
        // Monic remainders keep fractions short.
        let inverse = field.invert(lead);
        let monic: Dense<F> = g.iter().map(|c| field.multiply(c, &inverse)).collect();
        (g, f) = (divide(field, f, &monic, meter)?.1, monic);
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
    [f, g]: [&[F::Element]; 2],
    modulus: &[F::Element],
    meter: &Meter,
) -> Result<Dense<F>, Interrupt> {
    Ok(divide(field, multiply(field, f, g, meter)?, modulus, meter)?.1)
}

/// For coprime factors uᵢ of `f`, the sᵢ of lower degree with Σ sᵢ · f/uᵢ = 1.
pub fn partial_fractions<F: Field>(
    field: &F,
    f: &[F::Element],
    factors: &[Dense<F>],
    meter: &Meter,
) -> Result<Vec<Dense<F>>, Interrupt> {
    let inverse = |factor: &Dense<F>| {
        let mut remainders = [factor.clone(), divide(field, f.to_vec(), factor, meter)?.0];
        let mut cofactors = [Vec::new(), vec![field.one()]];
        while !remainders[1].is_empty() {
            let (quotient, remainder) = divide(
                field,
                std::mem::take(&mut remainders[0]),
                &remainders[1],
                meter,
            )?;
            let taken = multiply(field, &quotient, &cofactors[1], meter)?;
            (remainders[0], cofactors[0]) = (
                remainder,
                subtract(field, std::mem::take(&mut cofactors[0]), &taken, meter)?,
            );
            remainders.swap(0, 1);
            cofactors.swap(0, 1);
        }
        multiply_modulo(
            field,
            [&cofactors[0], &[field.invert(&remainders[0][0])]],
            factor,
            meter,
        )
    };
    factors.iter().map(inverse).collect()
}
