//! Matrices of polynomials, as lists of rows.

use itertools::Itertools;

use crate::{Field, Interrupt, Meter, Poly, Polynomial, Ring};

/// By Bareiss's elimination, in which every division is exact:
///
/// ```text
/// previous := 1
/// for each k, with rows exchanged so that a[k][k] ≠ 0:
///     for all i, j > k: a[i][j] := (a[i][j]·a[k][k] − a[i][k]·a[k][j]) / previous
///     previous := a[k][k]
/// return ±previous
/// ```
///
/// See Geddes, Czapor and Labahn, *Algorithms for Computer Algebra*, chapter 9.
pub fn determinant<F: Field>(
    ring: &Ring<F>,
    matrix: &[Vec<Poly<F>>],
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    let mut rows = matrix.to_vec();
    let mut previous = ring.one();
    let mut is_negated = false;
    while !rows.is_empty() {
        let Some(place) = rows.iter().position(|row| !row[0].is_zero()) else {
            return Ok(Polynomial::zero());
        };
        if place % 2 == 1 {
            is_negated = !is_negated;
        }
        let mut pivot_row = rows.remove(place);
        let pivot = pivot_row.remove(0);
        for row in &mut rows {
            let first = row.remove(0);
            for (entry, above) in row.iter_mut().zip(&pivot_row) {
                meter.spend(16)?;
                let diagonal = ring.multiply(entry, &pivot, meter)?;
                let antidiagonal = ring.multiply(&first, above, meter)?;
                let minor = ring.subtract(diagonal, &antidiagonal, meter)?;
                *entry = ring
                    .exact_quotient(&minor, &previous, meter)?
                    .expect("by Sylvester's identity");
            }
        }
        previous = pivot;
    }
    if is_negated {
        return Ok(ring.negate(&previous));
    }
    Ok(previous)
}

/// det(t·1 − M) for a square matrix of numbers, from the constant up. Berkowitz's method takes one
/// more row and column at a time. It never divides, so it puts no condition on parameters.
pub fn characteristic_polynomial<F: Field>(
    field: &F,
    matrix: &[Vec<F::Element>],
    meter: &Meter,
) -> Result<Vec<F::Element>, Interrupt> {
    // Highest coefficient first.
    let mut polynomial = vec![field.one()];
    for (size, last_row) in matrix.iter().enumerate() {
        // With the block A, the new row r and the new column c: 1, −corner, −rc, −rAc, −rA²c, …
        let mut factors = vec![field.one(), field.negate(&last_row[size])];
        let mut row = last_row[..size].to_vec();
        for _ in 0..size {
            let mut product = vec![field.zero(); size + 1];
            for (entry, above) in row.iter().zip(matrix) {
                if !field.is_zero(entry) {
                    field.add_multiple(&mut product, entry, &above[..=size], meter)?;
                }
            }
            factors.push(field.negate(&product.remove(size)));
            row = product;
        }
        let mut next = vec![field.zero(); size + 2];
        for (shift, coefficient) in polynomial.iter().enumerate() {
            field.add_multiple(&mut next[shift..], coefficient, &factors, meter)?;
        }
        polynomial = next;
    }
    polynomial.reverse();
    Ok(polynomial)
}

/// The nonzero minors of one size.
pub fn minors<F: Field>(
    ring: &Ring<F>,
    matrix: &[Vec<Poly<F>>],
    size: usize,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let width = matrix.first().map_or(0, Vec::len);
    let mut minors = Vec::new();
    for rows in matrix.iter().combinations(size) {
        for columns in (0..width).combinations(size) {
            meter.spend(64)?;
            let select = |row: &&Vec<Poly<F>>| columns.iter().map(|&j| row[j].clone()).collect();
            let minor = determinant(ring, &rows.iter().map(select).collect::<Vec<_>>(), meter)?;
            if !minor.is_zero() {
                meter.keep(ring.bytes(&minor))?;
                minors.push(minor);
            }
        }
    }
    Ok(minors)
}

/// The partial derivatives, a row for each polynomial.
pub fn jacobian<F: Field>(ring: &Ring<F>, map: &[Poly<F>]) -> Vec<Vec<Poly<F>>> {
    let mut rows = Vec::new();
    for f in map {
        let derivatives = (0..ring.variables()).map(|variable| ring.derivative(f, variable));
        rows.push(derivatives.collect());
    }
    rows
}

/// The Sylvester matrix in one variable: the multiples of `f`, then those of `g`, highest first.
/// Its determinant is the resultant.
pub fn sylvester<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    g: &Poly<F>,
    variable: usize,
) -> Vec<Vec<Poly<F>>> {
    let size = f.degree_in(variable) + g.degree_in(variable);
    let mut rows = Vec::new();
    for polynomial in [f, g] {
        for shift in (0..size - polynomial.degree_in(variable)).rev() {
            let mut row = Vec::new();
            for power in (0..size).rev() {
                row.push(match power.checked_sub(shift) {
                    Some(exponent) => ring.coefficient_in(polynomial, variable, exponent),
                    None => Polynomial::zero(),
                });
            }
            rows.push(row);
        }
    }
    rows
}
