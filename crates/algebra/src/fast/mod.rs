//! The engine behind "result only": it keeps no record, so it is free to take short cuts.
//!
//! A problem first gets a short time with [`plain`] Buchberger, in its own field and order, which
//! finishes most of a course. Past that, a prime field goes to [`f4`] and ℚ to [`modular`], and
//! orders that are not graded take the [`route`] through grevlex.

mod f4;
mod fglm;
mod modular;
mod plain;
mod route;

use crate::{Field, Interrupt, Meter, Poly, Polynomial, PrimeField, Rationals, Ring};

/// The work that plain Buchberger may do before the heavier methods take over.
const SMALL_PROBLEM: u64 = 600_000;

/// The reduced Gröbner basis, largest leading monomial first.
///
/// Over ℚ, a large problem is computed modulo primes if the meter [allows](Meter::allowing_primes)
/// that. The meter then [records](Meter::lifted) how the result was checked.
pub fn reduced_basis<F: BasisField>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    match meter.attempt(SMALL_PROBLEM / F::HASTE, || plain::basis(ring, generators, meter))? {
        Some(basis) => Ok(basis),
        None => large_basis(ring, generators, meter),
    }
}

/// The same, by the methods for large problems whatever the size.
pub fn large_basis<F: BasisField>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let nonzero: Vec<Poly<F>> = generators.iter().filter(|f| !f.is_zero()).cloned().collect();
    F::large_basis(ring, &nonzero, meter)
}

/// A field with its best method for large problems.
pub trait BasisField: Field {
    /// How many times sooner than usual that method takes over.
    const HASTE: u64 = 1;

    /// See [`large_basis`]. No generator is zero.
    fn large_basis(ring: &Ring<Self>, generators: &[Poly<Self>], meter: &Meter) -> Result<Vec<Poly<Self>>, Interrupt> {
        exactly(ring, generators, meter)
    }
}

impl BasisField for PrimeField {
    const HASTE: u64 = 8;

    fn large_basis(ring: &Ring<Self>, generators: &[Poly<Self>], meter: &Meter) -> Result<Vec<Poly<Self>>, Interrupt> {
        modulo_prime(ring, generators, meter)
    }
}

impl BasisField for Rationals {
    fn large_basis(ring: &Ring<Self>, generators: &[Poly<Self>], meter: &Meter) -> Result<Vec<Poly<Self>>, Interrupt> {
        if !meter.allows_primes() {
            return exactly(ring, generators, meter);
        }
        let (basis, lifted) = modular::basis(ring, generators, meter)?;
        meter.note_lifted(lifted);
        Ok(basis)
    }
}

fn exactly<F: Field>(ring: &Ring<F>, generators: &[Poly<F>], meter: &Meter) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut engine = |ring: &_, list: &[_], task| match task {
        route::Task::Complete => plain::basis(ring, list, meter),
        route::Task::ReduceTails => plain::reduce_tails(ring, list.to_vec(), meter),
    };
    route::basis(ring, generators, &mut engine, meter)
}

fn modulo_prime(
    ring: &Ring<PrimeField>,
    generators: &[Polynomial<u32>],
    meter: &Meter,
) -> Result<Vec<Polynomial<u32>>, Interrupt> {
    route::basis(ring, generators, &mut |ring, list, task| f4::basis(ring, list, task, meter), meter)
}
