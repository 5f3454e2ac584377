//! Which parameters give a monomial order.

use super::monomial_order::Order;
use super::rank::independent_rows;

/// More rows than this are never needed, and would slow every comparison.
const MOST_ROWS: usize = 128;

/// Why the parameters of an [`Order`] give no monomial order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The variable with this weight would be smaller than 1.
    #[error(
        "a variable of weight {0} would be smaller than 1, so division might never stop. \
         Every weight must be positive, since ties go to the lower power"
    )]
    WeightNotPositive(i32),
    /// There is not one weight for each variable.
    #[error(
        "each variable needs one weight, but the counts differ \
         (variables: {variables}, weights: {weights})"
    )]
    WeightCount {
        /// How many weights were given.
        weights: usize,
        /// How many variables the ring has.
        variables: usize,
    },
    /// More variables are to be eliminated than this many, or none.
    #[error("the number of variables to eliminate must be from 1 to {0}")]
    EliminationCount(usize),
    /// The blocks do not share out this many variables.
    #[error("the sizes of the blocks must be positive and add up to the number of variables, {0}")]
    BlockSizes(usize),
    /// This column, counted from 1, makes its variable smaller than 1.
    #[error(
        "the first nonzero entry in column {0} of the matrix is negative, so the powers of that \
         variable get smaller for ever"
    )]
    ColumnNegative(usize),
    /// The rank, and the number of variables.
    #[error("the matrix has rank {0} for {1} variables, so some different monomials would tie")]
    RankTooLow(usize, usize),
    /// The matrix has more rows than could ever be needed.
    #[error("the matrix has more rows than the limit of {MOST_ROWS}")]
    TooManyRows,
}

impl Order {
    /// Checks that this is a monomial order on so many variables.
    pub fn check(&self, variables: usize) -> Result<(), OrderError> {
        match self {
            Self::Lex | Self::Grlex | Self::Grevlex => Ok(()),
            Self::Weights(weights) => check_weights(weights, variables),
            Self::Elimination(count) => check_elimination(*count, variables),
            Self::Blocks(sizes) => check_blocks(sizes, variables),
            Self::Matrix(rows) => check_matrix(rows, variables),
        }
    }
}

fn check_weights(weights: &[i32], variables: usize) -> Result<(), OrderError> {
    if let Some(&weight) = weights.iter().find(|&&weight| weight <= 0) {
        return Err(OrderError::WeightNotPositive(weight));
    }
    check_length(weights, variables)
}

fn check_length(weights: &[i32], variables: usize) -> Result<(), OrderError> {
    if weights.len() != variables {
        return Err(OrderError::WeightCount {
            weights: weights.len(),
            variables,
        });
    }
    Ok(())
}

fn check_elimination(count: usize, variables: usize) -> Result<(), OrderError> {
    if count == 0 || count > variables {
        return Err(OrderError::EliminationCount(variables));
    }
    Ok(())
}

fn check_blocks(sizes: &[usize], variables: usize) -> Result<(), OrderError> {
    let is_partition = sizes.iter().all(|size| (1..=variables).contains(size))
        && sizes.iter().sum::<usize>() == variables;
    if !is_partition {
        return Err(OrderError::BlockSizes(variables));
    }
    Ok(())
}

fn check_matrix(rows: &[Vec<i32>], variables: usize) -> Result<(), OrderError> {
    if rows.len() > MOST_ROWS {
        return Err(OrderError::TooManyRows);
    }
    for row in rows {
        check_length(row, variables)?;
    }
    for column in 0..variables {
        let first_nonzero = rows.iter().map(|row| row[column]).find(|&entry| entry != 0);
        if first_nonzero.is_some_and(|entry| entry < 0) {
            return Err(OrderError::ColumnNegative(column + 1));
        }
    }
    let rank = independent_rows(rows.iter().cloned()).len();
    if rank < variables {
        return Err(OrderError::RankTooLow(rank, variables));
    }
    Ok(())
}
