//! The fields over which polynomials can be factored.

use super::{modular, rational};
use crate::univariate::squarefree_part;
use crate::{BasisField, Field, Interrupt, Meter, Poly, PrimeField, Rationals, Ring};

/// Irreducible factors, each with its multiplicity. Their product may differ from the polynomial
/// by a number.
pub type Factorisation<F> = Vec<(Poly<F>, u32)>;

/// A field with a method of factoring.
pub trait Factoring: BasisField {
    /// 0, or the prime p with p = 0.
    fn characteristic(&self) -> u32;

    /// The distinct irreducible factors of a polynomial that is no constant. In characteristic p,
    /// it is `None` unless the polynomial has only one variable.
    fn irreducible_factors(
        ring: &Ring<Self>,
        f: &Poly<Self>,
        meter: &Meter,
    ) -> Result<Option<Vec<Poly<Self>>>, Interrupt>;
}

/// [`Factoring::irreducible_factors`] of a nonzero polynomial, with their multiplicities.
pub fn factorisation<F: Factoring>(
    ring: &Ring<F>,
    f: &Poly<F>,
    meter: &Meter,
) -> Result<Option<Factorisation<F>>, Interrupt> {
    match f.degree() {
        0 => return Ok(Some(Vec::new())),
        1 => return Ok(Some(vec![(f.clone(), 1)])),
        _ => {}
    }
    let Some(factors) = F::irreducible_factors(ring, f, meter)? else {
        return Ok(None);
    };
    let mut rest = f.clone();
    let mut counted = Vec::new();
    for factor in factors {
        let mut multiplicity = 0;
        while let Some(quotient) = ring.exact_quotient(&rest, &factor, meter)? {
            rest = quotient;
            multiplicity += 1;
        }
        counted.push((factor, multiplicity));
    }
    Ok(Some(counted))
}

impl Factoring for Rationals {
    fn characteristic(&self) -> u32 {
        0
    }

    fn irreducible_factors(
        ring: &Ring<Self>,
        f: &Poly<Self>,
        meter: &Meter,
    ) -> Result<Option<Vec<Poly<Self>>>, Interrupt> {
        let factors = rational::factor(ring, f, meter)?;
        Ok(Some(factors.into_iter().map(|(g, _)| g).collect()))
    }
}

impl Factoring for PrimeField {
    fn characteristic(&self) -> u32 {
        self.prime()
    }

    fn irreducible_factors(
        ring: &Ring<Self>,
        f: &Poly<Self>,
        meter: &Meter,
    ) -> Result<Option<Vec<Poly<Self>>>, Interrupt> {
        let [variable] = f.variables()[..] else {
            return Ok(None);
        };
        meter.spend(f.degree())?;
        let field = ring.field();
        let mut distinct = squarefree_part(field, &ring.dense(f, variable), meter)?;
        let inverse = field.invert(&distinct[distinct.len() - 1]);
        for coefficient in &mut distinct {
            *coefficient = field.multiply(coefficient, &inverse);
        }
        let mut factors = modular::irreducibles(field, distinct, meter)?;
        factors.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let factors = factors.iter().map(|g| ring.univariate(variable, g));
        Ok(Some(factors.collect()))
    }
}
