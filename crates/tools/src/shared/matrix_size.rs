//! The size of a matrix in words, and whether it is too large to be shown.

use document::grouped;
use num_bigint::BigUint;

use crate::limits::{MATRIX_ENTRIES, MATRIX_ROWS};

/// "6 × 10"
pub fn dimensions(rows: usize, columns: usize) -> String {
    let rows = grouped(rows);
    let columns = grouped(columns);
    format!("{rows} × {columns}")
}

/// The size of a matrix that may not have been built yet.
pub struct MatrixSize {
    pub rows: BigUint,
    /// They are known only once it is built.
    pub columns: Option<usize>,
}

impl MatrixSize {
    pub fn is_within_limits(&self) -> bool {
        let Ok(rows) = usize::try_from(&self.rows) else {
            return false;
        };
        let entries = rows.saturating_mul(self.columns.unwrap_or(0));
        rows <= MATRIX_ROWS && entries <= MATRIX_ENTRIES
    }

    /// "6 rows and 10 columns"
    pub fn in_words(&self) -> String {
        let rows = match usize::try_from(&self.rows) {
            Ok(rows) => grouped(rows),
            Err(_) => {
                let exponent = self.rows.to_string().len() - 1;
                format!("about 10^{exponent}")
            }
        };
        match self.columns.map(grouped) {
            Some(columns) => format!("{rows} rows and {columns} columns"),
            None => format!("{rows} rows"),
        }
    }
}

/// The sentence that ends a refusal.
pub fn limits_in_words() -> String {
    let rows = grouped(MATRIX_ROWS);
    let entries = grouped(MATRIX_ENTRIES);
    format!("The limits are {rows} rows and {entries} entries.")
}
