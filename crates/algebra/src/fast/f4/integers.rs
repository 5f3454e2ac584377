//! Exact elimination. Rows hold integers with no common factor, which needs far fewer GCDs than fractions do.

use std::borrow::Cow;

use dashu_base::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use num_bigint::{BigInt, BigUint, Sign};
use num_rational::BigRational;

use super::elimination::Goal;
use super::matrix::{Matrix, Row};
use super::run::Rows;
use crate::{Interrupt, Meter};

type Sparse<'a> = (Cow<'a, [u32]>, Cow<'a, [IBig]>);

pub fn eliminate(
    matrix: &Matrix,
    goal: Goal,
    elements: &[Vec<IBig>],
    meter: &Meter,
) -> Result<Rows<IBig>, Interrupt> {
    meter.make_room(matrix.bytes() + 96 * matrix.width as u64)?;
    let mut elimination = Elimination {
        meter,
        pivots: vec![None; matrix.width],
        sums: vec![IBig::ZERO; matrix.width],
    };
    for Row { element, columns } in &matrix.reducers {
        elimination.pivots[columns[0] as usize] =
            Some((columns.into(), (&elements[*element]).into()));
    }
    let mut rows = Vec::new();
    for Row { element, columns } in &matrix.targets {
        let row = elimination.reduce(
            columns,
            &elements[*element],
            usize::from(goal == Goal::ReducedTails),
        )?;
        if let (Some(&lead), Goal::NewRows) = (row.0.first(), goal) {
            elimination.pivots[lead as usize] = Some((row.0.clone().into(), row.1.clone().into()));
        }
        rows.extend((!row.0.is_empty()).then_some(row));
    }
    if goal == Goal::NewRows {
        rows.sort_by_key(|(columns, _)| columns[0]);
        for row in rows.iter_mut().rev() {
            *row = elimination.reduce(&row.0, &row.1, 1)?;
            elimination.pivots[row.0[0] as usize] =
                Some((row.0.clone().into(), row.1.clone().into()));
        }
    }
    Ok(rows)
}

struct Elimination<'a> {
    meter: &'a Meter<'a>,
    /// For each column, the row that starts there.
    pivots: Vec<Option<Sparse<'a>>>,
    /// The row being reduced. Between rows it is all zero.
    sums: Vec<IBig>,
}

impl Elimination<'_> {
    /// Reduces all but the first `skipped` terms of a row.
    fn reduce(
        &mut self,
        columns: &[u32],
        row: &[IBig],
        skipped: usize,
    ) -> Result<(Vec<u32>, Vec<IBig>), Interrupt> {
        columns
            .iter()
            .zip(row)
            .for_each(|(&column, entry)| self.sums[column as usize] = entry.clone());
        let first = columns[0] as usize;
        for column in first + skipped..self.sums.len() {
            let Some((columns, pivot)) = self.pivots[column]
                .as_ref()
                .filter(|_| !self.sums[column].is_zero())
            else {
                continue;
            };
            let entry = std::mem::take(&mut self.sums[column]);
            self.meter.spend(
                4 * cost(&entry, &pivot[0]) + columns.len() as u64 * cost(&entry, &pivot[0]),
            )?;
            self.meter
                .make_room((self.sums.len() * (entry.bit_len() / 16)) as u64)?;
            let shared = IBig::from((&entry).gcd(&pivot[0]));
            let (scale, factor) = (&pivot[0] / &shared, entry / &shared);
            if !scale.is_one() {
                let mut work = (self.sums.len() - first) as u64 / 16;
                for sum in self.sums[first..].iter_mut().filter(|sum| !sum.is_zero()) {
                    work += cost(sum, &scale);
                    *sum *= &scale;
                }
                self.meter.spend(work)?;
            }
            columns
                .iter()
                .zip(pivot.iter())
                .skip(1)
                .for_each(|(&place, c)| self.sums[place as usize] -= &factor * c);
        }
        self.meter.spend((self.sums.len() - first) as u64 / 8)?;
        let left = (0..)
            .zip(&mut self.sums)
            .skip(first)
            .filter(|(_, sum)| !sum.is_zero());
        let (columns, row): (Vec<u32>, Vec<IBig>) = left
            .map(|(column, sum)| (column, std::mem::take(sum)))
            .unzip();
        self.meter
            .spend(row.iter().map(|entry| 4 * cost(entry, entry)).sum())?;
        let row = primitive(row);
        self.meter.keep(
            row.iter()
                .map(|entry| 32 + entry.bit_len() as u64 / 8)
                .sum(),
        )?;
        Ok((columns, row))
    }
}

fn cost(a: &IBig, b: &IBig) -> u64 {
    let [a, b] = [a, b].map(|n| n.bit_len() as u64 / 64);
    if a + b == 0 {
        1
    } else {
        3 + (a + 1) * (b + 1) / 16
    }
}

/// With no common factor, and a positive first entry.
fn primitive(row: Vec<IBig>) -> Vec<IBig> {
    let Some(first) = row.first() else { return row };
    let shared = row
        .iter()
        .rev()
        .fold(first.unsigned_abs(), |shared, entry| {
            match shared.is_one() {
                true => shared,
                false => shared.gcd(entry),
            }
        });
    let divisor = IBig::from_parts(first.sign(), shared);
    if divisor.is_one() {
        row
    } else {
        row.into_iter().map(|entry| entry / &divisor).collect()
    }
}

/// A multiple of a row of fractions.
pub fn cleared(row: &[BigRational]) -> Vec<IBig> {
    let convert = |n: &BigInt| IBig::from_le_bytes(&n.to_signed_bytes_le());
    let common = row
        .iter()
        .map(|c| convert(c.denom()))
        .fold(IBig::ONE, |lcm, d| &lcm / (&lcm).gcd(&d) * d);
    primitive(
        row.iter()
            .map(|c| convert(c.numer()) * (&common / convert(c.denom())))
            .collect(),
    )
}

pub fn fraction(integer: &IBig) -> BigRational {
    let sign = if *integer < IBig::ZERO {
        Sign::Minus
    } else {
        Sign::Plus
    };
    BigInt::from_biguint(
        sign,
        BigUint::from_bytes_le(&UBig::to_le_bytes(&integer.unsigned_abs())),
    )
    .into()
}
