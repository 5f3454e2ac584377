//! The record of a run (Traverso's "trace"): its matrices, less the rows that came to nothing.

use super::elimination::{Eliminated, eliminate};
use super::matrix::{Goal, Matrix, Row};
use crate::{Field, Interrupt, Meter, Polynomial, PrimeField};

pub type Modular = Polynomial<u32>;

pub struct F4Trace {
    pub(super) inputs: Vec<Modular>,
    pub(super) rounds: Vec<Round>,
    /// Modulo the prime of the recorded run.
    pub basis: Vec<Modular>,
}

pub(super) struct Round {
    matrix: Matrix,
    goal: Goal,
    /// The columns of each row that it gave.
    results: Vec<Vec<u32>>,
}

impl F4Trace {
    /// Records a round, and returns the memory that this takes.
    #[inline(never)]
    pub(super) fn record(&mut self, matrix: Matrix, goal: Goal, outcome: &Eliminated) -> u64 {
        if outcome.rows.is_empty() {
            return 0;
        }
        let matrix = Matrix {
            width: matrix.width,
            reducers: needed_rows(matrix.reducers, &outcome.needed_reducers),
            targets: needed_rows(matrix.targets, &outcome.needed_targets),
        };
        let bytes = matrix.bytes();
        let results = outcome.rows.iter().map(|row| row.columns.to_vec());
        self.rounds.push(Round {
            matrix,
            goal,
            results: results.collect(),
        });
        bytes
    }

    pub(super) fn bytes(&self) -> u64 {
        self.rounds.iter().map(|round| round.matrix.bytes()).sum()
    }

    /// The same row operations modulo another prime, or `None` if they take another course there.
    /// It gives the coefficients at the monomials of [`Self::basis`].
    #[inline(never)]
    pub fn replay(
        &self,
        field: PrimeField,
        inputs: &[Modular],
        meter: &Meter,
    ) -> Result<Option<Vec<Vec<u32>>>, Interrupt> {
        let Some(mut elements) = aligned(inputs, &self.inputs) else {
            return Ok(None);
        };
        for element in &mut elements {
            *element = monic(&field, element);
        }
        for round in &self.rounds {
            let rows = eliminate(field, &round.matrix, round.goal, &elements, meter)?.rows;
            if rows.len() != round.results.len() {
                return Ok(None);
            }
            for (row, columns) in rows.iter().zip(&round.results) {
                let entries = row.columns.iter().zip(row.coefficients.iter().copied());
                let Some(coefficients) = padded(entries, columns.iter()) else {
                    return Ok(None);
                };
                elements.push(coefficients);
            }
        }
        Ok(Some(elements.split_off(elements.len() - self.basis.len())))
    }

    /// The basis that has these coefficients.
    pub fn basis_with(&self, coefficients: &[Vec<u32>]) -> Vec<Modular> {
        let mut basis = Vec::new();
        for (shape, row) in self.basis.iter().zip(coefficients) {
            basis.push(shape.with_coefficients(row, |&coefficient| coefficient != 0));
        }
        basis
    }
}

fn needed_rows(rows: Vec<Row>, is_needed: &[bool]) -> Vec<Row> {
    let rows = rows.into_iter().zip(is_needed);
    rows.filter(|&(_, &is_needed)| is_needed)
        .map(|(row, _)| row)
        .collect()
}

/// The coefficients of `list` at the monomials of `shapes`, or `None` if it has other leads or
/// further terms.
pub fn aligned(list: &[Modular], shapes: &[Modular]) -> Option<Vec<Vec<u32>>> {
    if list.len() != shapes.len() {
        return None;
    }
    let mut rows = Vec::new();
    for (f, shape) in list.iter().zip(shapes) {
        let entries = f
            .terms()
            .iter()
            .map(|term| (&term.monomial, term.coefficient));
        rows.push(padded(entries, shape.monomials())?);
    }
    Some(rows)
}

/// The entry at each of `places`, or 0. `None` if the first is 0, or an entry has no place.
#[inline(never)]
fn padded<K: PartialEq>(
    entries: impl Iterator<Item = (K, u32)>,
    places: impl Iterator<Item = K>,
) -> Option<Vec<u32>> {
    let mut entries = entries.peekable();
    let row: Vec<u32> = places
        .map(|place| match entries.next_if(|(key, _)| *key == place) {
            Some((_, coefficient)) => coefficient,
            None => 0,
        })
        .collect();
    if entries.next().is_some() || row[0] == 0 {
        return None;
    }
    Some(row)
}

pub(super) fn monic(field: &PrimeField, coefficients: &[u32]) -> Vec<u32> {
    let mut scaled = vec![0; coefficients.len()];
    field.add_scaled(&mut scaled, field.invert(&coefficients[0]), coefficients);
    scaled
}
