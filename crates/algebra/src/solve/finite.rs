//! The solutions that lie in a prime field.
//!
//! ```text
//! from the last variable x to the first, for the ideal of each partial solution:
//!     for each root c of the minimal polynomial of x, with multiplicity k:
//!         add (x − c)ᵏ to the ideal, which gives a longer partial solution
//! ```

use super::solutions::{Partial, Solutions};
use crate::factor::modular::roots;
use crate::monomial_ideal::count_standard;
use crate::radical::minimal_polynomial_of;
use crate::univariate::divide;
use crate::{Field, Interrupt, Meter, Polynomial, PrimeField, Ring, reduced_basis};

/// A partial solution, before all the values of its variable are known.
struct Extension {
    parent: usize,
    root: u32,
    multiplicity: u32,
}

/// From a Gröbner basis with finitely many standard monomials. A partial solution may have no
/// extension in the field.
pub fn points(
    ring: &Ring<PrimeField>,
    basis: &[Polynomial<u32>],
    meter: &Meter,
) -> Result<Solutions<u32>, Interrupt> {
    let mut solutions = Solutions {
        values: vec![Vec::new(); ring.variables()],
        levels: vec![Vec::new(); ring.variables()],
    };
    let mut fibres = vec![basis.to_vec()];
    for variable in (0..ring.variables()).rev() {
        let mut extensions = Vec::new();
        for (parent, fibre) in std::mem::take(&mut fibres).into_iter().enumerate() {
            let x = ring.variable(variable);
            let minimal =
                meter.with_scratch_memory(|| minimal_polynomial_of(ring, &fibre, &x, meter))?;
            for root in roots(ring.field(), &minimal, meter)? {
                let mut generators = fibre.clone();
                generators.push(factor_at(ring, variable, &minimal, root, meter)?);
                let smaller_fibre = reduced_basis(ring, &generators, meter)?;
                extensions.push(Extension {
                    parent,
                    root,
                    multiplicity: count_solutions(ring, &smaller_fibre, meter)?,
                });
                fibres.push(smaller_fibre);
            }
        }
        let mut values: Vec<u32> = extensions.iter().map(|found| found.root).collect();
        values.sort_unstable();
        values.dedup();
        for extension in extensions {
            solutions.levels[variable].push(Partial {
                parent: extension.parent,
                value: values.partition_point(|&value| value < extension.root),
                multiplicity: extension.multiplicity,
            });
        }
        solutions.values[variable] = values;
    }
    Ok(solutions)
}

/// The highest power of x − `root` that divides `f`. With its whole power, the factor keeps all
/// that the quotient has at this root.
fn factor_at(
    ring: &Ring<PrimeField>,
    variable: usize,
    f: &[u32],
    root: u32,
    meter: &Meter,
) -> Result<Polynomial<u32>, Interrupt> {
    let linear = [ring.field().negate(&root), 1];
    let mut rest = f.to_vec();
    let mut exponent = 0;
    loop {
        let division = divide(ring.field(), rest, &linear, meter)?;
        if !division.remainder.is_empty() {
            return ring.power(&ring.univariate(variable, &linear), exponent, meter);
        }
        rest = division.quotient;
        exponent += 1;
    }
}

/// With multiplicity, and in the algebraic closure.
fn count_solutions(
    ring: &Ring<PrimeField>,
    basis: &[Polynomial<u32>],
    meter: &Meter,
) -> Result<u32, Interrupt> {
    let leads = Polynomial::leading_monomials(basis);
    let count = count_standard(&leads, ring.variables(), meter)?.ok_or(Interrupt::Work)?;
    u32::try_from(count).map_err(|_| Interrupt::Work)
}
