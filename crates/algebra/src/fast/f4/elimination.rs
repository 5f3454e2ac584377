//! Sparse Gaussian elimination modulo a prime. Every row is reduced in full: nothing is left to
//! chance.

use std::borrow::Cow;

use super::lanes::{Lanes, Modulus, Sums};
use super::matrix::{Goal, Matrix, Row};
use super::sorting::sort_by_rank;
use crate::{Field, Interrupt, Meter, PrimeField};

/// A row whose first coefficient is 1.
#[derive(Clone)]
pub struct Sparse<'a> {
    pub columns: Cow<'a, [u32]>,
    pub coefficients: Cow<'a, [u32]>,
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
    let reducers = borrow(&matrix.reducers, coefficients);
    let mut elimination = Elimination::new(field, matrix.width, reducers, meter);
    let targets = borrow(&matrix.targets, coefficients);
    let mut needed_targets = vec![true; matrix.targets.len()];
    let rows = match goal {
        Goal::ReducedTails => elimination.reduce_tails(&targets)?,
        Goal::NewRows => {
            needed_targets = elimination.add_pivots(&targets)?;
            let mut found = elimination.pivots[matrix.reducers.len()..].to_vec();
            sort_by_rank(&mut found, |row| [row.columns[0].into(), 0]);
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

#[inline(never)]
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
    used: Vec<UsedPivot>,
}

/// A pivot that was subtracted.
struct UsedPivot {
    pivot: usize,
    /// A bit for each row of the block that it was subtracted from.
    rows: u32,
}

impl<'a> Elimination<'a> {
    #[inline(never)]
    fn new(field: PrimeField, width: usize, pivots: Vec<Sparse<'a>>, meter: &'a Meter<'a>) -> Self {
        let mut pivot_in = vec![None; width];
        for (pivot, row) in pivots.iter().enumerate() {
            pivot_in[row.columns[0] as usize] = Some(pivot as u32);
        }
        let modulus = Modulus::new(field.prime());
        let is_needed = vec![false; pivots.len()];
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
    #[inline(never)]
    fn add_pivots(&mut self, rows: &[Sparse]) -> Result<Vec<bool>, Interrupt> {
        let mut gave_pivot = Vec::with_capacity(rows.len());
        for chunk in rows.chunks(self.modulus.rows()) {
            let mut block = self.reduce(chunk, 0)?;
            let mut survivors = 0;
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
                self.pivots.push(compress(
                    block.columns[lead],
                    &block.columns[lead + 1..],
                    &monic[1..],
                ));
                self.is_needed.push(true);
                survivors |= 1 << place;
            }
            for used in &block.used {
                self.is_needed[used.pivot] |= used.rows & survivors != 0;
            }
        }
        Ok(gave_pivot)
    }

    fn reduce_tails(&mut self, rows: &[Sparse]) -> Result<Vec<Sparse<'static>>, Interrupt> {
        let mut reduced = Vec::with_capacity(rows.len());
        for chunk in rows.chunks(self.modulus.rows()) {
            let block = self.reduce(chunk, 1)?;
            for used in &block.used {
                self.is_needed[used.pivot] = true;
            }
            for (row, tail) in chunk.iter().zip(block.rows) {
                reduced.push(compress(row.columns[0], &block.columns, &tail));
            }
        }
        Ok(reduced)
    }

    /// Reduces a block of rows, less their first `skipped` terms, by all pivots.
    fn reduce(&mut self, rows: &[Sparse], skipped: usize) -> Result<Block, Interrupt> {
        let mut start = self.sums.width();
        for (lane, row) in rows.iter().enumerate() {
            let entries = row.columns.iter().zip(row.coefficients.iter());
            for (&column, &coefficient) in entries.skip(skipped) {
                self.sums.set(lane, column as usize, coefficient);
                start = start.min(column as usize);
            }
        }
        self.meter.spend((self.sums.width() - start) as u64 / 2)?;
        let mut columns = Vec::new();
        let mut remaining = Vec::new();
        let mut used = Vec::new();
        while let Some((column, entries)) = self.sums.take_next(start) {
            start = column + 1;
            let Some(pivot) = self.pivot_in[column] else {
                columns.push(column as u32);
                remaining.push(entries);
                continue;
            };
            let row = &self.pivots[pivot as usize];
            self.meter.spend(2 + row.columns.len() as u64 / 4)?;
            self.sums
                .subtract(&entries, &row.columns[1..], &row.coefficients[1..]);
            used.push(UsedPivot {
                pivot: pivot as usize,
                rows: nonzero_lanes(&entries),
            });
        }
        let rows = (0..rows.len()).map(|lane| self.residues(&remaining, lane));
        Ok(Block {
            columns,
            rows: rows.collect(),
            used,
        })
    }

    /// One row of a block, from its columns.
    #[inline(never)]
    fn residues(&self, columns: &[Lanes], lane: usize) -> Vec<u32> {
        columns
            .iter()
            .map(|entries| self.modulus.residue(entries[lane]))
            .collect()
    }
}

/// A bit for each lane, set unless its entry is 0.
fn nonzero_lanes(entries: &Lanes) -> u32 {
    let mut bits = 0;
    for &entry in entries.iter().rev() {
        bits = bits << 1 | u32::from(entry != 0.0);
    }
    bits
}

/// The row with 1 in the column `lead`, and then the nonzero entries of a dense tail.
#[inline(never)]
fn compress(lead: u32, tail_columns: &[u32], tail: &[u32]) -> Sparse<'static> {
    let length = 1 + tail.iter().filter(|&&entry| entry != 0).count();
    // With no branch, since zeros come at random: each is written, and then written over.
    let mut columns = vec![lead; length + 1];
    let mut coefficients = vec![1; length + 1];
    let mut place = 1;
    for (&column, &entry) in tail_columns.iter().zip(tail) {
        columns[place] = column;
        coefficients[place] = entry;
        place += usize::from(entry != 0);
    }
    columns.truncate(length);
    coefficients.truncate(length);
    Sparse {
        columns: columns.into(),
        coefficients: coefficients.into(),
    }
}
