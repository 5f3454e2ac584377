//! Exact elimination. Rows hold integers with no common factor, which needs far fewer GCDs than
//! fractions do.

use std::borrow::Cow;

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use super::matrix::{Goal, Matrix, OwnedRow, Row};
use super::sorting::sort_by_rank;
use crate::{Interrupt, Meter};

#[derive(Clone)]
struct Pivot<'a> {
    columns: Cow<'a, [u32]>,
    coefficients: Cow<'a, [IBig]>,
}

pub fn eliminate(
    matrix: &Matrix,
    goal: Goal,
    elements: &[Vec<IBig>],
    meter: &Meter,
) -> Result<Vec<OwnedRow<IBig>>, Interrupt> {
    meter.make_room(matrix.bytes() + 96 * matrix.width as u64)?;
    let mut elimination = Elimination {
        meter,
        pivots: vec![None; matrix.width],
        sums: vec![IBig::ZERO; matrix.width],
    };
    for Row { element, columns } in &matrix.reducers {
        elimination.pivots[columns[0] as usize] = Some(Pivot {
            columns: Cow::Borrowed(columns),
            coefficients: Cow::Borrowed(&elements[*element]),
        });
    }
    let skipped = match goal {
        Goal::NewRows => 0,
        Goal::ReducedTails => 1,
    };
    let mut rows = Vec::new();
    for Row { element, columns } in &matrix.targets {
        let row = elimination.reduce(columns, &elements[*element], skipped)?;
        if row.columns.is_empty() {
            continue;
        }
        if goal == Goal::NewRows {
            elimination.set_pivot(&row);
        }
        rows.push(row);
    }
    if goal == Goal::NewRows {
        sort_by_rank(&mut rows, |row| [row.columns[0].into(), 0]);
        for row in rows.iter_mut().rev() {
            *row = elimination.reduce(&row.columns, &row.coefficients, 1)?;
            elimination.set_pivot(row);
        }
    }
    Ok(rows)
}

struct Elimination<'a> {
    meter: &'a Meter<'a>,
    /// For each column, the row that starts there.
    pivots: Vec<Option<Pivot<'a>>>,
    /// The row being reduced. Between rows it is all zero.
    sums: Vec<IBig>,
}

impl Elimination<'_> {
    fn set_pivot(&mut self, row: &OwnedRow<IBig>) {
        self.pivots[row.columns[0] as usize] = Some(Pivot {
            columns: Cow::Owned(row.columns.clone()),
            coefficients: Cow::Owned(row.coefficients.clone()),
        });
    }

    /// Reduces all but the first `skipped` terms of a row.
    fn reduce(
        &mut self,
        columns: &[u32],
        coefficients: &[IBig],
        skipped: usize,
    ) -> Result<OwnedRow<IBig>, Interrupt> {
        for (&column, entry) in columns.iter().zip(coefficients) {
            self.sums[column as usize] = entry.clone();
        }
        let first = columns[0] as usize;
        for column in first + skipped..self.sums.len() {
            let Some(pivot) = &self.pivots[column] else {
                continue;
            };
            if self.sums[column].is_zero() {
                continue;
            }
            let entry = std::mem::take(&mut self.sums[column]);
            let lead = &pivot.coefficients[0];
            self.meter
                .spend((4 + pivot.columns.len() as u64) * cost(&entry, lead))?;
            self.meter
                .make_room((self.sums.len() * (entry.bit_len() / 16)) as u64)?;
            // The row becomes scale · row − factor · pivot.
            let gcd = IBig::from((&entry).gcd(lead));
            let scale = lead / &gcd;
            let factor = entry / &gcd;
            if !scale.is_one() {
                scale_row(&mut self.sums[first..], &scale, self.meter)?;
            }
            subtract_tail(&mut self.sums, &factor, pivot);
        }
        self.take_row(first)
    }

    /// Clears the sums from the column `first` on, and gives them as a primitive row.
    #[inline(never)]
    fn take_row(&mut self, first: usize) -> Result<OwnedRow<IBig>, Interrupt> {
        self.meter.spend((self.sums.len() - first) as u64 / 8)?;
        let mut columns = Vec::new();
        let mut entries = Vec::new();
        for (column, sum) in self.sums.iter_mut().enumerate().skip(first) {
            if !sum.is_zero() {
                columns.push(column as u32);
                entries.push(std::mem::take(sum));
            }
        }
        let work = entries.iter().map(|entry| 4 * cost(entry, entry)).sum();
        self.meter.spend(work)?;
        let coefficients = primitive(entries);
        let bytes = coefficients
            .iter()
            .map(|entry| 32 + entry.bit_len() as u64 / 8);
        self.meter.keep(bytes.sum())?;
        Ok(OwnedRow {
            columns,
            coefficients,
        })
    }
}

#[inline(never)]
fn subtract_tail(sums: &mut [IBig], factor: &IBig, pivot: &Pivot) {
    for (&column, coefficient) in pivot.columns[1..].iter().zip(&pivot.coefficients[1..]) {
        sums[column as usize] -= factor * coefficient;
    }
}

#[inline(never)]
fn scale_row(row: &mut [IBig], scale: &IBig, meter: &Meter) -> Result<(), Interrupt> {
    let mut work = row.len() as u64 / 16;
    for entry in row.iter_mut().filter(|entry| !entry.is_zero()) {
        work += cost(entry, scale);
        *entry *= scale;
    }
    meter.spend(work)
}

/// The work of one multiplication.
fn cost(a: &IBig, b: &IBig) -> u64 {
    let a_words = a.bit_len() as u64 / 64;
    let b_words = b.bit_len() as u64 / 64;
    if a_words + b_words == 0 {
        1
    } else {
        3 + (a_words + 1) * (b_words + 1) / 16
    }
}

/// With no common factor, and a positive first entry.
fn primitive(row: Vec<IBig>) -> Vec<IBig> {
    let Some(first) = row.first() else { return row };
    let mut gcd = first.unsigned_abs();
    for entry in row.iter().rev() {
        if gcd.is_one() {
            break;
        }
        gcd = gcd.gcd(entry);
    }
    let divisor = IBig::from_parts(first.sign(), gcd);
    if divisor.is_one() {
        return row;
    }
    row.into_iter().map(|entry| entry / &divisor).collect()
}

/// The primitive multiple of a row of fractions.
pub fn cleared(row: &[BigRational]) -> Vec<IBig> {
    let convert = |integer: &BigInt| IBig::from_le_bytes(&integer.to_signed_bytes_le());
    let mut lcm = IBig::ONE;
    for fraction in row {
        let denominator = convert(fraction.denom());
        lcm = &lcm / (&lcm).gcd(&denominator) * denominator;
    }
    let integers = row
        .iter()
        .map(|fraction| convert(fraction.numer()) * (&lcm / convert(fraction.denom())));
    primitive(integers.collect())
}

pub fn fraction(integer: &IBig) -> BigRational {
    let sign = if *integer < IBig::ZERO {
        Sign::Minus
    } else {
        Sign::Plus
    };
    let magnitude = BigUint::from_bytes_le(&UBig::to_le_bytes(&integer.unsigned_abs()));
    BigInt::from_biguint(sign, magnitude).into()
}
