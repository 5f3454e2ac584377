//! The engine behind "result only": it keeps no record, so it is free to take short cuts.
//!
//! A problem first gets a short time with [`plain`] Buchberger, in its own field and order. Past that
//! it goes to [`f4`]: over ℚ exactly, which finishes most of a course, and if that takes long, by
//! [`modular`] lifting. Orders that are not graded take the [`route`] through grevlex.

mod f4;
mod fglm;
mod modular;
mod plain;
mod route;

use crate::{Field, Fractions, Interrupt, Meter, Poly, Polynomial, PrimeField, Rationals, Ring};

/// The work that exact arithmetic may do before primes take over.
const SMALL_PROBLEM: u64 = 1_500_000;

/// The reduced Gröbner basis, largest leading monomial first.
///
/// Over ℚ, a large problem is computed modulo primes if the meter [allows](Meter::allowing_primes)
/// that. The meter then [records](Meter::lifted) how the result was checked.
pub fn reduced_basis<F: BasisField>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    if let Some(basis) = meter.attempt(F::TINY_PROBLEM, || plain::basis(ring, generators, meter))? {
        return Ok(basis);
    }
    let nonzero: Vec<Poly<F>> = generators
        .iter()
        .filter(|f| !f.is_zero())
        .cloned()
        .collect();
    F::basis(ring, &nonzero, SMALL_PROBLEM, meter)
}

/// The same, by the methods for large problems whatever the size.
pub fn large_basis<F: BasisField>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let nonzero: Vec<Poly<F>> = generators
        .iter()
        .filter(|f| !f.is_zero())
        .cloned()
        .collect();
    F::basis(ring, &nonzero, 0, meter)
}

/// A field with its best method for large problems.
pub trait BasisField: Field {
    /// The work that plain Buchberger may do before [`Self::basis`] takes over.
    const TINY_PROBLEM: u64 = 30_000;

    /// The reduced basis of nonzero generators. Exact arithmetic gets `patience` units of work at least.
    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        patience: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt>;
}

impl BasisField for PrimeField {
    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        _: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt> {
        modulo_prime(ring, generators, meter)
    }
}

impl BasisField for Rationals {
    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        patience: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt> {
        let exactly = || {
            route::basis(
                ring,
                generators,
                &mut |ring, list, task| f4::exact(ring, list, task, meter),
                meter,
            )
        };
        if !meter.allows_primes() {
            return exactly();
        }
        if patience > 0
            && let Some(basis) = meter.attempt(patience, exactly)?
        {
            return Ok(basis);
        }
        let (basis, lifted) = modular::basis(ring, generators, meter)?;
        meter.note_lifted(lifted);
        Ok(basis)
    }
}

/// Plain Buchberger throughout, since it divides by little, and each division is a condition on the parameters.
impl BasisField for Fractions {
    const TINY_PROBLEM: u64 = 0;

    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        patience: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt> {
        let directly = || meter.attempt(10 * patience, || plain::basis(ring, generators, meter));
        match ring.field().forgetting_failure(directly)? {
            Some(basis) => Ok(basis),
            None => route::basis(
                ring,
                generators,
                &mut |ring, list, _| plain::basis(ring, list, meter),
                meter,
            ),
        }
    }
}

fn modulo_prime(
    ring: &Ring<PrimeField>,
    generators: &[Polynomial<u32>],
    meter: &Meter,
) -> Result<Vec<Polynomial<u32>>, Interrupt> {
    route::basis(
        ring,
        generators,
        &mut |ring, list, task| f4::modular(ring, list, task, None, meter),
        meter,
    )
}
