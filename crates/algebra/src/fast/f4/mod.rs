//! Faugère's F4: all pairs of one degree are reduced at once, as the rows of a matrix.
//!
//! The pseudocode is in [`crate::textbook_f4`]. Here the loop is in `run`, the choice of pairs in
//! `pairs`, symbolic preprocessing in `matrix`, and the row reduction in `elimination` (modulo a
//! prime) and `integers` (exact).
//!
//! Each function here gives the reduced basis, largest leading monomial first.

mod divisors;
mod elimination;
mod integers;
mod lanes;
mod matrix;
mod monomials;
mod pairs;
mod run;
mod sorting;
mod trace;

use matrix::OwnedRow;
use run::Run;
use trace::Modular;
pub use trace::{F4Trace, aligned};

use super::route::Task;
use crate::{Interrupt, Meter, Poly, PrimeField, Rationals, Ring};

pub fn exact(
    ring: &Ring<Rationals>,
    generators: &[Poly<Rationals>],
    task: Task,
    meter: &Meter,
) -> Result<Vec<Poly<Rationals>>, Interrupt> {
    let mut eliminate =
        |matrix, goal, elements: &[_]| integers::eliminate(&matrix, goal, elements, meter);
    let basis =
        Run::new(ring, &mut eliminate, meter).complete(generators, integers::cleared, task)?;
    basis
        .iter()
        .map(|g| ring.monic(&g.map(integers::fraction), meter))
        .collect()
}

/// With a `trace`, the rounds are recorded in it.
pub fn modular(
    ring: &Ring<PrimeField>,
    generators: &[Modular],
    task: Task,
    mut trace: Option<&mut F4Trace>,
    meter: &Meter,
) -> Result<Vec<Modular>, Interrupt> {
    let field = ring.field();
    let mut eliminate = |matrix, goal, elements: &[_]| {
        let outcome = elimination::eliminate(*field, &matrix, goal, elements, meter)?;
        if let Some(trace) = &mut trace {
            meter.keep(trace.record(matrix, goal, &outcome))?;
        }
        let rows = outcome.rows.into_iter().map(|row| OwnedRow {
            columns: row.columns.into_owned(),
            coefficients: row.coefficients.into_owned(),
        });
        Ok(rows.collect())
    };
    let run = Run::new(ring, &mut eliminate, meter);
    run.complete(generators, |row| trace::monic(field, row), task)
}

/// With a record from which it is quick to get the basis modulo other primes.
pub fn learn(
    ring: &Ring<PrimeField>,
    generators: &[Modular],
    task: Task,
    meter: &Meter,
) -> Result<F4Trace, Interrupt> {
    let mut trace = F4Trace {
        inputs: generators.to_vec(),
        rounds: Vec::new(),
        basis: Vec::new(),
    };
    trace.basis = modular(ring, generators, task, Some(&mut trace), meter)?;
    meter.keep(trace.bytes())?;
    Ok(trace)
}
