//! Sparse Gaussian elimination modulo a prime. Every row is reduced in full: nothing is left to chance.

use std::borrow::Cow;

use super::lanes::{Modulus, Sums};
use super::matrix::{Matrix, Row};
use crate::{Field, Interrupt, Meter, PrimeField};

/// A row whose first coefficient is 1.
#[derive(Clone)]
pub struct Sparse<'a> {
    pub columns: Cow<'a, [u32]>,
    pub coefficients: Cow<'a, [u32]>,
}

/// What is asked of the targets of a matrix.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    /// The rows that they add to the reducers, in reduced echelon form, leftmost first.
    NewRows,
    /// Each with all but its first term reduced.
    ReducedTails,
}

pub struct Eliminated {
    pub rows: Vec<Sparse<'static>>,
    /// For each reducer and each target, whether `rows` depend on it.
    pub needed_reducers: Vec<bool>,
    pub needed_targets: Vec<bool>,
}

pub fn eliminate(
    field: PrimeField,
    matrix: &Matrix,
    goal: Goal,
    coefficients: &[Vec<u32>],
    meter: &Meter,
) -> Result<Eliminated, Interrupt> {
    meter.make_room(matrix.bytes() + (matrix.width * Sums::BYTES_PER_COLUMN) as u64)?;
    let mut elimination = Elimination::new(
        field,
        matrix.width,
        borrow(&matrix.reducers, coefficients),
        meter,
    );
    let (targets, mut needed_targets) = (
        borrow(&matrix.targets, coefficients),
        vec![true; matrix.targets.len()],
    );
    let rows = match goal {
        Goal::ReducedTails => elimination.reduce_tails(&targets)?,
        Goal::NewRows => {
            needed_targets = elimination.add_pivots(&targets)?;
            let mut found = elimination.pivots[matrix.reducers.len()..].to_vec();
            found.sort_by_key(|row| row.columns[0]);
            elimination.reduce_tails(&found)?
        }
    };
    elimination.is_needed.truncate(matrix.reducers.len());
    Ok(Eliminated {
        rows,
        needed_reducers: elimination.is_needed,
        needed_targets,
    })
}

fn borrow<'a>(rows: &'a [Row], coefficients: &'a [Vec<u32>]) -> Vec<Sparse<'a>> {
    rows.iter()
        .map(|row| Sparse {
            columns: (&row.columns).into(),
            coefficients: (&coefficients[row.element]).into(),
        })
        .collect()
}

struct Elimination<'a> {
    field: PrimeField,
    modulus: Modulus,
    meter: &'a Meter<'a>,
    pivots: Vec<Sparse<'a>>,
    is_needed: Vec<bool>,
    /// For each column, the pivot that starts there.
    pivot_in: Vec<Option<u32>>,
    /// The block being reduced. Between blocks it is all zero.
    sums: Sums,
}

/// A block after reduction: its rows are dense over the columns in which anything is left.
struct Block {
    columns: Vec<u32>,
    rows: Vec<Vec<u32>>,
    /// Each pivot that was subtracted, with a bit for each row that it was subtracted from.
    used: Vec<(usize, u32)>,
}

impl<'a> Elimination<'a> {
    fn new(field: PrimeField, width: usize, pivots: Vec<Sparse<'a>>, meter: &'a Meter<'a>) -> Self {
        let mut pivot_in = vec![None; width];
        (0..)
            .zip(&pivots)
            .for_each(|(pivot, row)| pivot_in[row.columns[0] as usize] = Some(pivot));
        let (modulus, is_needed) = (Modulus::new(field.prime()), vec![false; pivots.len()]);
        Self {
            field,
            modulus,
            meter,
            pivots,
            is_needed,
            pivot_in,
            sums: Sums::new(modulus, width),
        }
    }

    /// Says of each row whether it gave a new pivot.
    fn add_pivots(&mut self, rows: &[Sparse]) -> Result<Vec<bool>, Interrupt> {
        let mut gave_pivot = Vec::with_capacity(rows.len());
        for chunk in rows.chunks(self.modulus.rows()) {
            let (mut block, mut survivors) = (self.reduce(chunk, 0)?, 0);
            for place in 0..chunk.len() {
                let (row, later) = block.rows[place..]
                    .split_first_mut()
                    .expect("the place is in the block");
                let lead = row.iter().position(|&entry| entry != 0);
                gave_pivot.push(lead.is_some());
                let Some(lead) = lead else { continue };
                self.meter
                    .spend((row.len() * (later.len() + 1) / 8) as u64)?;
                let mut monic = vec![0; row.len() - lead];
                self.field
                    .add_scaled(&mut monic, self.field.invert(&row[lead]), &row[lead..]);
                for other in later.iter_mut().filter(|other| other[lead] != 0) {
                    let factor = self.field.negate(&other[lead]);
                    self.field.add_scaled(&mut other[lead..], factor, &monic);
                }
                self.pivot_in[block.columns[lead] as usize] = Some(self.pivots.len() as u32);
                self.pivots
                    .push(compress(block.columns[lead..].iter().copied().zip(monic)));
                self.is_needed.push(true);
                survivors |= 1 << place;
            }
            block
                .used
                .iter()
                .for_each(|&(pivot, rows)| self.is_needed[pivot] |= rows & survivors != 0);
        }
        Ok(gave_pivot)
    }

    fn reduce_tails(&mut self, rows: &[Sparse]) -> Result<Vec<Sparse<'static>>, Interrupt> {
        let mut reduced = Vec::with_capacity(rows.len());
        for chunk in rows.chunks(self.modulus.rows()) {
            let block = self.reduce(chunk, 1)?;
            block
                .used
                .iter()
                .for_each(|&(pivot, _)| self.is_needed[pivot] = true);
            for (row, tail) in chunk.iter().zip(block.rows) {
                reduced.push(compress(
                    [(row.columns[0], 1)]
                        .into_iter()
                        .chain(block.columns.iter().copied().zip(tail)),
                ));
            }
        }
        Ok(reduced)
    }

    /// Reduces a block of rows, less their first `skipped` terms, by all pivots.
    fn reduce(&mut self, rows: &[Sparse], skipped: usize) -> Result<Block, Interrupt> {
        let mut start = self.sums.width();
        for (lane, row) in rows.iter().enumerate() {
            for (&column, &coefficient) in row
                .columns
                .iter()
                .zip(row.coefficients.iter())
                .skip(skipped)
            {
                self.sums.set(lane, column as usize, coefficient);
                start = start.min(column as usize);
            }
        }
        self.meter.spend((self.sums.width() - start) as u64 / 2)?;
        let (mut columns, mut left, mut used) = (Vec::new(), Vec::new(), Vec::new());
        while let Some((column, entries)) = self.sums.take_next(start) {
            start = column + 1;
            let Some(pivot) = self.pivot_in[column] else {
                columns.push(column as u32);
                left.push(entries);
                continue;
            };
            let Sparse {
                columns,
                coefficients,
            } = &self.pivots[pivot as usize];
            self.meter.spend(2 + columns.len() as u64 / 4)?;
            self.sums
                .subtract(&entries, &columns[1..], &coefficients[1..]);
            let changed = entries
                .iter()
                .rev()
                .fold(0, |bits, &entry| bits << 1 | u32::from(entry != 0.0));
            used.push((pivot as usize, changed));
        }
        let row = |lane: usize| {
            left.iter()
                .map(|entries| self.modulus.residue(entries[lane]))
                .collect()
        };
        Ok(Block {
            columns,
            rows: (0..rows.len()).map(row).collect(),
            used,
        })
    }
}

fn compress(entries: impl Iterator<Item = (u32, u32)>) -> Sparse<'static> {
    let (columns, coefficients): (Vec<u32>, Vec<u32>) =
        entries.filter(|&(_, entry)| entry != 0).unzip();
    Sparse {
        columns: columns.into(),
        coefficients: coefficients.into(),
    }
}
