//! The rows of an order's matrix that matter.

use num_bigint::BigInt;
use num_traits::{One, Zero};

struct EchelonRow {
    /// The column of the first nonzero entry.
    pivot: usize,
    entries: Vec<BigInt>,
}

/// The rows that are no combination of earlier ones, since the others never decide a comparison.
/// By Bareiss's elimination.
pub(super) fn independent_rows(rows: impl Iterator<Item = Vec<i32>>) -> Vec<Vec<i32>> {
    let mut independent = Vec::new();
    let mut echelon: Vec<EchelonRow> = Vec::new();
    for row in rows {
        let mut entries: Vec<BigInt> = row.iter().map(|&entry| entry.into()).collect();
        let mut previous_pivot = BigInt::one();
        for earlier in &echelon {
            let pivot = &earlier.entries[earlier.pivot];
            let factor = entries[earlier.pivot].clone();
            for (entry, above) in entries.iter_mut().zip(&earlier.entries) {
                *entry = (&*entry * pivot - above * &factor) / &previous_pivot;
            }
            previous_pivot = pivot.clone();
        }
        if let Some(pivot) = entries.iter().position(|entry| !entry.is_zero()) {
            echelon.push(EchelonRow { pivot, entries });
            independent.push(row);
        }
    }
    independent
}
