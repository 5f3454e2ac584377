//! The Macaulay matrix of one degree, and the search for a degree that suffices.

use algebra::macaulay::{Matrix, count_up_to};
use algebra::{Meter, Monomial};
use document::grouped;
use problem::{Fix, InputError, Key};

use crate::budget::Stop;
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::matrix_size::{MatrixSize, limits_in_words};

const HIGHEST_DEGREE_TRIED: u32 = 40;

/// What the matrix of one degree comes to.
pub struct Attempt {
    pub degree: u32,
    pub rows: usize,
    pub columns: usize,
    pub rank: usize,
    /// The corners of the true staircase that are no pivots, largest first.
    pub missing: Vec<Monomial>,
}

impl Attempt {
    /// `matrix` is in echelon form, and `corners` are those of the true staircase.
    pub fn of(degree: u32, matrix: &Matrix<DynField>, corners: &[Monomial]) -> Self {
        let pivots = matrix.pivots();
        let mut missing = corners.to_vec();
        missing.retain(|corner| !pivots.contains(corner));
        Self {
            degree,
            rows: matrix.rows.len(),
            columns: matrix.columns.len(),
            rank: matrix.rank,
            missing,
        }
    }

    /// Whether the contour is a Gröbner basis.
    pub fn suffices(&self) -> bool {
        self.missing.is_empty()
    }
}

/// The multiples of the generators by all monomials of at most this degree, unless they are too
/// many to show.
pub fn build_matrix<'a>(
    context: &DynContext<'a>,
    degree: u32,
    meter: &Meter,
) -> Result<Matrix<'a, DynField>, Stop> {
    let generators = &context.setup.generators;
    let multipliers = count_up_to(&degree.into(), context.ring.variables());
    let mut size = MatrixSize {
        rows: multipliers * generators.len(),
        columns: None,
    };
    check_size(&size, degree)?;
    let matrix = Matrix::up_to(context.ring, generators, degree, meter)?;
    size.columns = Some(matrix.columns.len());
    check_size(&size, degree)?;
    Ok(matrix)
}

fn check_size(size: &MatrixSize, degree: u32) -> Result<(), InputError> {
    if size.is_within_limits() {
        return Ok(());
    }
    let message = format!(
        "At degree {degree}, the matrix would have {size}. {limits}",
        degree = grouped(degree as usize),
        size = size.in_words(),
        limits = limits_in_words(),
    );
    let mut error = InputError::of(Key::Degree, message);
    if degree > 1 {
        error = error.with_fix(Fix::new("Use degree 1", Key::Degree, "1"));
    }
    Err(error)
}

/// Each degree from 0 to the first that suffices, as far as that comes quickly.
pub fn try_degrees(context: &DynContext, corners: &[Monomial]) -> Vec<Attempt> {
    let mut attempts = Vec::new();
    context.optional(|meter| {
        for degree in 0..=HIGHEST_DEGREE_TRIED {
            let built = meter.with_scratch_memory(|| build_matrix(context, degree, meter));
            let Ok(mut matrix) = built else {
                break;
            };
            while matrix.pivot(meter)?.is_some() {}
            let attempt = Attempt::of(degree, &matrix, corners);
            let suffices = attempt.suffices();
            attempts.push(attempt);
            if suffices {
                break;
            }
        }
        Ok(())
    });
    attempts
}

/// The least degree that suffices, if the search reached it.
pub fn least_degree(attempts: &[Attempt]) -> Option<u32> {
    let first = attempts.iter().find(|attempt| attempt.suffices())?;
    Some(first.degree)
}
