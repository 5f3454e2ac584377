//! The record of a run (Traverso's "trace"): its matrices, less the rows that came to nothing.

use super::Modular;
use super::elimination::{Eliminated, Goal, eliminate};
use super::matrix::{Matrix, Row};
use crate::{Field, Interrupt, Meter, PrimeField};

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
    /// Returns the memory that this takes.
    pub(super) fn note(&mut self, matrix: Matrix, goal: Goal, outcome: &Eliminated) -> u64 {
        if outcome.rows.is_empty() {
            return 0;
        }
        let needed = |rows: Vec<Row>, is_needed: &[bool]| -> Vec<Row> {
            rows.into_iter()
                .zip(is_needed)
                .filter_map(|(row, is_needed)| is_needed.then_some(row))
                .collect()
        };
        let reducers = needed(matrix.reducers, &outcome.needed_reducers);
        let matrix = Matrix {
            width: matrix.width,
            reducers,
            targets: needed(matrix.targets, &outcome.needed_targets),
        };
        let bytes = matrix.bytes();
        self.rounds.push(Round {
            matrix,
            goal,
            results: outcome
                .rows
                .iter()
                .map(|row| row.columns.to_vec())
                .collect(),
        });
        bytes
    }

    pub(super) fn bytes(&self) -> u64 {
        self.rounds.iter().map(|round| round.matrix.bytes()).sum()
    }

    /// The same row operations modulo another prime, or `None` if they take another course there.
    pub fn follow(
        &self,
        field: PrimeField,
        inputs: &[Modular],
        meter: &Meter,
    ) -> Result<Option<Vec<Modular>>, Interrupt> {
        let Some(mut elements) = aligned(inputs, &self.inputs) else {
            return Ok(None);
        };
        elements
            .iter_mut()
            .for_each(|element| *element = monic(&field, element));
        for Round {
            matrix,
            goal,
            results,
        } in &self.rounds
        {
            let rows = eliminate(field, matrix, *goal, &elements, meter)?.rows;
            if rows.len() != results.len() {
                return Ok(None);
            }
            for (row, columns) in rows.iter().zip(results) {
                let entries = row.columns.iter().zip(row.coefficients.iter().copied());
                let Some(coefficients) = spread(entries, columns.iter()) else {
                    return Ok(None);
                };
                elements.push(coefficients);
            }
        }
        let reduced = &elements[elements.len() - self.basis.len()..];
        Ok(Some(
            self.basis
                .iter()
                .zip(reduced)
                .map(|(shape, row)| shape.with_coefficients(row, |&c| c != 0))
                .collect(),
        ))
    }
}

/// The coefficients of `list` at the monomials of `shapes`, or `None` if it has other leads or further terms.
pub fn aligned(list: &[Modular], shapes: &[Modular]) -> Option<Vec<Vec<u32>>> {
    let one = |(f, shape): (&Modular, &Modular)| {
        let entries = f
            .terms()
            .iter()
            .map(|term| (&term.monomial, term.coefficient));
        spread(entries, shape.terms().iter().map(|term| &term.monomial))
    };
    list.iter()
        .zip(shapes)
        .map(one)
        .collect::<Option<_>>()
        .filter(|_| list.len() == shapes.len())
}

fn spread<K: PartialEq>(
    entries: impl Iterator<Item = (K, u32)>,
    places: impl Iterator<Item = K>,
) -> Option<Vec<u32>> {
    let mut entries = entries.peekable();
    let spread: Vec<u32> = places
        .map(|place| {
            entries
                .next_if(|(key, _)| *key == place)
                .map_or(0, |(_, c)| c)
        })
        .collect();
    (entries.next().is_none() && spread[0] != 0).then_some(spread)
}

pub(super) fn monic(field: &PrimeField, coefficients: &[u32]) -> Vec<u32> {
    let mut scaled = vec![0; coefficients.len()];
    field.add_scaled(&mut scaled, field.invert(&coefficients[0]), coefficients);
    scaled
}
