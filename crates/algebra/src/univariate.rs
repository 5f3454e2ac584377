//! Polynomials in one variable, as their coefficients from the constant up, with no zero at the end.

use crate::{Field, Interrupt, Meter};

type Dense<F> = Vec<<F as Field>::Element>;

/// The product of the distinct irreducible factors of a nonzero `f`, up to a constant.
pub fn squarefree_part<F: Field>(field: &F, f: &[F::Element], meter: &Meter) -> Result<Dense<F>, Interrupt> {
    if f.len() <= 2 {
        return Ok(f.to_vec());
    }
    let slope = derivative(field, f);
    if slope.is_empty() {
        // Over GF(p), f(x) = g(xᵖ) = g(x)ᵖ.
        let step =
            (2..f.len()).find(|&n| field.is_zero(&integer(field, n))).expect("the characteristic divides the degree");
        return squarefree_part(field, &f.iter().step_by(step).cloned().collect::<Vec<_>>(), meter);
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

fn integer<F: Field>(field: &F, n: usize) -> F::Element {
    field.embed(&num_rational::BigRational::from_integer(n.into())).expect("no denominator")
}

fn trimmed<F: Field>(field: &F, mut f: Dense<F>) -> Dense<F> {
    while f.pop_if(|last| field.is_zero(last)).is_some() {}
    f
}

fn derivative<F: Field>(field: &F, f: &[F::Element]) -> Dense<F> {
    trimmed(field, f.iter().enumerate().skip(1).map(|(power, c)| field.multiply(&integer(field, power), c)).collect())
}

fn multiply<F: Field>(field: &F, f: &[F::Element], g: &[F::Element], meter: &Meter) -> Result<Dense<F>, Interrupt> {
    let mut product = vec![field.zero(); f.len() + g.len() - 1];
    for (shift, factor) in f.iter().enumerate() {
        field.add_multiple(&mut product[shift..], factor, g, meter)?;
    }
    Ok(product)
}

/// The quotient and the remainder.
fn divide<F: Field>(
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

fn gcd<F: Field>(field: &F, mut f: Dense<F>, mut g: Dense<F>, meter: &Meter) -> Result<Dense<F>, Interrupt> {
    while let Some(lead) = g.last() {
        // Monic remainders keep fractions short.
        let inverse = field.invert(lead);
        let monic: Dense<F> = g.iter().map(|c| field.multiply(c, &inverse)).collect();
        (g, f) = (divide(field, f, &monic, meter)?.1, monic);
    }
    Ok(f)
}
