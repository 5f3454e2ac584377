//! Faugère's F4: all pairs of one degree are reduced at once, as the rows of a matrix.
//!
//! Each function here gives the reduced basis, largest leading monomial first.

mod elimination;
mod integers;
mod lanes;
mod matrix;
mod monomials;
mod pairs;
mod recipe;
mod run;

pub use recipe::{F4Trace, aligned};
use run::Run;

use super::route::Task;
use crate::{Interrupt, Meter, Poly, Polynomial, PrimeField, Rationals, Ring};

type Modular = Polynomial<u32>;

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

/// With a `recipe`, the rounds are noted in it.
pub fn modular(
    ring: &Ring<PrimeField>,
    generators: &[Modular],
    task: Task,
    mut recipe: Option<&mut F4Trace>,
    meter: &Meter,
) -> Result<Vec<Modular>, Interrupt> {
    let mut eliminate = |matrix, goal, elements: &[_]| {
        let outcome = elimination::eliminate(*ring.field(), &matrix, goal, elements, meter)?;
        if let Some(recipe) = &mut recipe {
            meter.keep(recipe.note(matrix, goal, &outcome))?;
        }
        Ok(outcome
            .rows
            .into_iter()
            .map(|row| (row.columns.into_owned(), row.coefficients.into_owned()))
            .collect())
    };
    Run::new(ring, &mut eliminate, meter).complete(
        generators,
        |row| recipe::monic(ring.field(), row),
        task,
    )
}

/// With a record from which it is quick to get the basis modulo other primes.
pub fn learn(
    ring: &Ring<PrimeField>,
    generators: &[Modular],
    task: Task,
    meter: &Meter,
) -> Result<F4Trace, Interrupt> {
    let mut recipe = F4Trace {
        inputs: generators.to_vec(),
        rounds: Vec::new(),
        basis: Vec::new(),
    };
    recipe.basis = modular(ring, generators, task, Some(&mut recipe), meter)?;
    meter.keep(recipe.bytes())?;
    Ok(recipe)
}
