//! How much is shown. docs/input.md states the same figures.

/// The largest matrix that is built for showing.
pub const MATRIX_ROWS: usize = 2_000;
pub const MATRIX_ENTRIES: usize = 1_000_000;
/// The most solutions that are listed, counted with multiplicity.
pub const SOLUTIONS: usize = 500;
