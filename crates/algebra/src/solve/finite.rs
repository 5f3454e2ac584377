//! The solutions that lie in a prime field.

use super::{Partial, Solutions};
use crate::factor::modular::roots;
use crate::monomial_ideal::count_standard;
use crate::radical::minimal_polynomial;
use crate::univariate::divide;
use crate::{Field, Interrupt, Meter, Polynomial, PrimeField, Ring, reduced_basis};

/// From a Gröbner basis with finitely many standard monomials. A partial solution may have no extension in the field.
pub fn points(
    ring: &Ring<PrimeField>,
    basis: &[Polynomial<u32>],
    meter: &Meter,
) -> Result<Solutions<u32>, Interrupt> {
    let (field, count) = (ring.field(), ring.variables());
    let mut solutions = Solutions {
        values: vec![Vec::new(); count],
        levels: vec![Vec::new(); count],
    };
    let mut fibres = vec![basis.to_vec()];
    for variable in (0..count).rev() {
        let mut found = Vec::new();
        for (parent, fibre) in std::mem::take(&mut fibres).into_iter().enumerate() {
            let minimal =
                meter.with_scratch_memory(|| minimal_polynomial(ring, &fibre, variable, meter))?;
            for root in roots(field, &minimal, meter)? {
                // With its whole power, the factor keeps all that the quotient has at this root.
                let (linear, mut rest, mut exponent) =
                    ([field.negate(&root), 1], minimal.clone(), 0);
                while let (quotient, remainder) = divide(field, rest, &linear, meter)?
                    && remainder.is_empty()
                {
                    (rest, exponent) = (quotient, exponent + 1);
                }
                let power = ring.power(&ring.univariate(variable, &linear), exponent, meter)?;
                let own = reduced_basis(ring, &[&fibre[..], &[power]].concat(), meter)?;
                let size = count_standard(&Polynomial::leading_monomials(&own), count, meter)?;
                found.push((
                    parent,
                    root,
                    size.and_then(|size| size.try_into().ok())
                        .ok_or(Interrupt::Work)?,
                ));
                fibres.push(own);
            }
        }
        let values = &mut solutions.values[variable];
        values.extend(found.iter().map(|(_, root, _)| *root));
        values.sort_unstable();
        values.dedup();
        let partial = |(parent, root, multiplicity)| Partial {
            parent,
            value: values.partition_point(|&value| value < root),
            multiplicity,
        };
        solutions.levels[variable] = found.into_iter().map(partial).collect();
    }
    Ok(solutions)
}
