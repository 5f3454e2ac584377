//! Matrices of polynomials, as lists of rows.

use crate::{Field, Interrupt, Meter, Poly, Polynomial, Ring};

/// By Bareiss's elimination, in which every division is exact.
pub fn determinant<F: Field>(
    ring: &Ring<F>,
    matrix: &[Vec<Poly<F>>],
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    let (mut rows, mut previous, mut is_negated) = (matrix.to_vec(), ring.one(), false);
    while !rows.is_empty() {
        let Some(place) = rows.iter().position(|row| !row[0].is_zero()) else {
            return Ok(Polynomial::zero());
        };
        is_negated ^= place % 2 == 1;
        let mut pivot = rows.remove(place);
        let corner = pivot.remove(0);
        for row in &mut rows {
            let first = row.remove(0);
            for (entry, above) in row.iter_mut().zip(&pivot) {
                meter.spend(16)?;
                let (kept, taken) = (
                    ring.multiply(entry, &corner, meter)?,
                    ring.multiply(&first, above, meter)?,
                );
                let minor = ring.subtract(kept, &taken, meter)?;
                *entry = ring
                    .exact_quotient(&minor, &previous, meter)?
                    .expect("by Sylvester's identity");
            }
        }
        previous = corner;
    }
    Ok(if is_negated {
        ring.negate(&previous)
    } else {
        previous
    })
}

/// The partial derivatives, a row for each polynomial.
pub fn jacobian<F: Field>(ring: &Ring<F>, map: &[Poly<F>]) -> Vec<Vec<Poly<F>>> {
    map.iter()
        .map(|f| {
            (0..ring.variables())
                .map(|variable| ring.derivative(f, variable))
                .collect()
        })
        .collect()
}

/// The Sylvester matrix in one variable: the multiples of `f`, then those of `g`, highest first.
/// Its determinant is the resultant.
pub fn sylvester<F: Field>(
    ring: &Ring<F>,
    [f, g]: [&Poly<F>; 2],
    variable: usize,
) -> Vec<Vec<Poly<F>>> {
    let [m, n] = [f, g].map(|p| p.degree_in(variable));
    let row = |p: &Poly<F>, shift: u32| {
        let entry = |power: u32| {
            power.checked_sub(shift).map_or(Polynomial::zero(), |own| {
                ring.coefficient_in(p, variable, own)
            })
        };
        (0..m + n).rev().map(entry).collect()
    };
    (0..n)
        .rev()
        .map(|shift| row(f, shift))
        .chain((0..m).rev().map(|shift| row(g, shift)))
        .collect()
}
