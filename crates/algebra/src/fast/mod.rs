//! The engine behind "result only": it keeps no record, so it is free to take short cuts.
//!
//! A problem first gets a short time with [`plain`] Buchberger, in its own field and order. Past
//! that it goes to [`f4`]: over ℚ exactly, which finishes most of a course, and if that takes long,
//! by [`modular`] lifting. Orders that are not graded take the [`route`] through grevlex.
//!
//! A browser starts with unoptimised code, and optimises a function once it has run for a while,
//! for its later calls only. So a loop over terms is in a small function that is called often, and
//! `#[inline(never)]` keeps it there.

mod f4;
mod fglm;
mod modular;
mod plain;
mod relations;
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
    F::basis(ring, &Polynomial::nonzero(generators), SMALL_PROBLEM, meter)
}

/// The same, by the methods for large problems whatever the size.
pub fn large_basis<F: BasisField>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    F::basis(ring, &Polynomial::nonzero(generators), 0, meter)
}

/// A field with its best method for large problems.
pub trait BasisField: Field {
    /// The work that plain Buchberger may do before [`Self::basis`] takes over.
    const TINY_PROBLEM: u64 = 30_000;

    /// The reduced basis of nonzero generators. Exact arithmetic gets `exact_work` units of work at
    /// least.
    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        exact_work: u64,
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
        modular::basis_modulo_prime(ring, generators, meter)
    }
}

impl BasisField for Rationals {
    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        exact_work: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt> {
        let exactly = || exact_basis(ring, generators, meter);
        if !meter.allows_primes() {
            return exactly();
        }
        if exact_work > 0
            && let Some(basis) = meter.attempt(exact_work, exactly)?
        {
            return Ok(basis);
        }
        let (basis, lifted) = modular::basis(ring, generators, meter)?;
        meter.note_lifted(lifted);
        Ok(basis)
    }
}

/// Plain Buchberger throughout, since it divides by little, and each division is a condition on the
/// parameters.
impl BasisField for Fractions {
    const TINY_PROBLEM: u64 = 0;

    fn basis(
        ring: &Ring<Self>,
        generators: &[Poly<Self>],
        exact_work: u64,
        meter: &Meter,
    ) -> Result<Vec<Poly<Self>>, Interrupt> {
        let directly = || meter.attempt(10 * exact_work, || plain::basis(ring, generators, meter));
        if let Some(basis) = ring.field().forgetting_failure(directly)? {
            return Ok(basis);
        }
        let mut engine = |ring: &_, list: &[_], _| plain::basis(ring, list, meter);
        route::basis(ring, generators, &mut engine, meter)
    }
}

fn exact_basis(
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
    meter: &Meter,
) -> Result<Vec<Poly<Rationals>>, Interrupt> {
    let mut engine = |ring: &_, list: &[_], task| f4::exact(ring, list, task, meter);
    route::basis(ring, generators, &mut engine, meter)
}
