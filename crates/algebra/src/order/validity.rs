//! Which parameters give a monomial order.

use num_bigint::BigInt;
use num_traits::Zero;

use super::Order;

/// More rows than this are never needed, and would slow every comparison.
const MOST_ROWS: usize = 128;

/// Why the parameters of an [`Order`] give no monomial order.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OrderError {
    /// The variable with this weight would be smaller than 1.
    #[error(
        "a variable of weight {0} would be smaller than 1, so division might never stop. Every weight must be positive, since ties go to the lower power"
    )]
    WeightNotPositive(i32),
    /// There is not one weight for each variable.
    #[error(
        "each variable needs one weight, but the counts differ (variables: {variables}, weights: {weights})"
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
        "the first nonzero entry in column {0} of the matrix is negative, so the powers of that variable get smaller for ever"
    )]
    ColumnNegative(usize),
    /// The rank, and the number of variables.
    #[error("the matrix has rank {0} for {1} variables, so some different monomials would tie")]
    RankTooLow(usize, usize),
    /// There are more than [`MOST_ROWS`].
    #[error("the matrix has more rows than the limit of {MOST_ROWS}")]
    TooManyRows,
}

impl Order {
    /// Checks that this is a monomial order on so many variables.
    pub fn check(&self, variables: usize) -> Result<(), OrderError> {
        let miscount = |row: &Vec<i32>| {
            (row.len() != variables).then_some(OrderError::WeightCount {
                weights: row.len(),
                variables,
            })
        };
        let fault = match self {
            Self::Lex | Self::Grlex | Self::Grevlex => None,
            Self::Weights(weights) => weights
                .iter()
                .find(|&&weight| weight <= 0)
                .map(|&weight| OrderError::WeightNotPositive(weight))
                .or(miscount(weights)),
            Self::Elimination(count) => (!(1..=variables).contains(count))
                .then_some(OrderError::EliminationCount(variables)),
            Self::Blocks(sizes) => {
                let is_partition = sizes.iter().all(|size| (1..=variables).contains(size))
                    && sizes.iter().sum::<usize>() == variables;
                (!is_partition).then_some(OrderError::BlockSizes(variables))
            }
            Self::Matrix(rows) if rows.len() > MOST_ROWS => Some(OrderError::TooManyRows),
            Self::Matrix(rows) => rows
                .iter()
                .find_map(miscount)
                .or_else(|| matrix_fault(rows, variables)),
        };
        fault.map_or(Ok(()), Err)
    }
}

fn matrix_fault(rows: &[Vec<i32>], variables: usize) -> Option<OrderError> {
    let is_negative = |&column: &usize| {
        rows.iter()
            .map(|row| row[column])
            .find(|&entry| entry != 0)
            .is_some_and(|entry| entry < 0)
    };
    let rank = independent_rows(rows.iter().cloned()).len();
    let negative = (0..variables)
        .find(is_negative)
        .map(|column| OrderError::ColumnNegative(column + 1));
    negative.or((rank < variables).then_some(OrderError::RankTooLow(rank, variables)))
}

/// The rows that are no combination of earlier ones; the others never decide. By Bareiss's elimination.
pub(super) fn independent_rows(rows: impl Iterator<Item = Vec<i32>>) -> Vec<Vec<i32>> {
    let mut echelon: Vec<(usize, Vec<BigInt>)> = Vec::new();
    let is_new = |row: &Vec<i32>| {
        let (mut rest, mut divisor): (Vec<BigInt>, _) = (
            row.iter().map(|&entry| entry.into()).collect(),
            BigInt::from(1),
        );
        for (pivot, earlier) in &echelon {
            rest = rest
                .iter()
                .zip(earlier)
                .map(|(own, other)| (own * &earlier[*pivot] - other * &rest[*pivot]) / &divisor)
                .collect();
            divisor = earlier[*pivot].clone();
        }
        rest.iter()
            .position(|entry| !entry.is_zero())
            .map(|pivot| echelon.push((pivot, rest)))
            .is_some()
    };
    rows.filter(is_new).collect()
}
