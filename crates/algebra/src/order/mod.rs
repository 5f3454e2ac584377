//! Monomial orders.

mod validity;

use std::cmp::Ordering;
use std::ops::Range;

use serde::{Deserialize, Serialize};
pub use validity::OrderError;

use crate::Monomial;

/// A monomial order. In each, the first variable of the ring is the one written first.
/// Those with parameters must pass [`Order::check`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    /// The first exponent that differs decides: more is larger.
    Lex,
    /// Total degree, then lex.
    Grlex,
    /// Total degree, then the last exponent that differs: less is larger.
    Grevlex,
    /// Weighted degree, then ties as in grevlex.
    Weights(Vec<i32>),
    /// The degree in so many of the first variables, then grevlex.
    Elimination(usize),
    /// Grevlex on each block of variables in turn, given by their sizes.
    Blocks(Vec<usize>),
    /// The weighted degree for each row in turn.
    Matrix(Vec<Vec<i32>>),
}

/// One of the comparisons that an order makes in turn, until one of them decides.
#[derive(Clone, Debug, PartialEq)]
pub enum Comparison {
    /// The higher degree in these variables is larger.
    Degree(Range<usize>),
    /// The higher weighted degree is larger.
    Weighted(Vec<i32>),
    /// More of this variable is larger.
    More(usize),
    /// Less of this variable is larger.
    Less(usize),
}

impl Comparison {
    /// The weights whose weighted degree it compares.
    pub fn row(&self, variables: usize) -> Vec<i32> {
        let weight = |variable: usize| match self {
            Self::Degree(counted) => counted.contains(&variable).into(),
            Self::Weighted(weights) => weights[variable],
            Self::More(own) => (variable == *own).into(),
            Self::Less(own) => -i32::from(variable == *own),
        };
        (0..variables).map(weight).collect()
    }

    /// The larger score wins.
    pub fn score(&self, monomial: &Monomial) -> i128 {
        weigh(&self.row(monomial.exponents().len()), monomial.exponents())
    }
}

impl Order {
    /// Compares two monomials.
    ///
    /// ```
    /// use staircase_algebra::{Monomial, Order};
    ///
    /// let (xz, y2) = (Monomial::new([1, 0, 1]), Monomial::new([0, 2, 0]));
    /// assert!(Order::Grlex.compare(&xz, &y2).is_gt());
    /// assert!(Order::Grevlex.compare(&xz, &y2).is_lt());
    /// ```
    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        self.compare_exponents(a.exponents(), b.exponents())
    }

    pub(crate) fn compare_exponents(&self, left: &[u32], right: &[u32]) -> Ordering {
        let by_weight = |weights: &[i32]| weigh(weights, left).cmp(&weigh(weights, right));
        match self {
            Self::Lex => left.cmp(right),
            Self::Grlex => by_degree(left, right).then_with(|| left.cmp(right)),
            Self::Grevlex => grevlex(left, right),
            Self::Weights(weights) => by_weight(weights).then_with(|| reverse_lex(left, right)),
            Self::Elimination(count) => {
                by_degree(&left[..*count], &right[..*count]).then_with(|| grevlex(left, right))
            }
            Self::Blocks(sizes) => first_decision(
                blocks(sizes).map(|block| grevlex(&left[block.clone()], &right[block])),
            ),
            Self::Matrix(rows) => first_decision(rows.iter().map(|row| by_weight(row))),
        }
    }

    /// The same order as a list of comparisons, for explaining it.
    pub fn comparisons(&self, variables: usize) -> Vec<Comparison> {
        let ties = |block: Range<usize>| block.skip(1).rev().map(Comparison::Less);
        let graded = |block: Range<usize>| {
            [Comparison::Degree(block.clone())]
                .into_iter()
                .chain(ties(block))
        };
        match self {
            Self::Lex => (0..variables).map(Comparison::More).collect(),
            Self::Grlex => [Comparison::Degree(0..variables)]
                .into_iter()
                .chain((0..variables).map(Comparison::More))
                .collect(),
            Self::Grevlex => graded(0..variables).collect(),
            Self::Weights(weights) => [Comparison::Weighted(weights.clone())]
                .into_iter()
                .chain(ties(0..variables))
                .collect(),
            Self::Elimination(count) => [Comparison::Degree(0..*count)]
                .into_iter()
                .chain(graded(0..variables))
                .collect(),
            Self::Blocks(sizes) => blocks(sizes).flat_map(graded).collect(),
            Self::Matrix(rows) => rows.iter().cloned().map(Comparison::Weighted).collect(),
        }
    }

    /// The weights that the order compares first, if they are all positive.
    pub fn grading(&self, variables: usize) -> Option<Vec<u32>> {
        let first = self
            .comparisons(variables)
            .first()
            .map_or(Vec::new(), |comparison| comparison.row(variables));
        first
            .into_iter()
            .map(|weight| (weight > 0).then_some(weight.unsigned_abs()))
            .collect()
    }

    /// The order on the monomials in some of so many variables, given in increasing place.
    #[must_use]
    pub fn restricted(&self, kept: &[usize], variables: usize) -> Self {
        let select = |row: &Vec<i32>| {
            kept.iter()
                .map(|&variable| row[variable])
                .collect::<Vec<_>>()
        };
        match self {
            Self::Lex | Self::Grlex | Self::Grevlex => self.clone(),
            _ if kept.is_empty() => Self::Grevlex,
            Self::Weights(weights) => Self::Weights(select(weights)),
            _ => Self::Matrix(validity::independent_rows(
                self.square_matrix(variables).iter().map(select),
            )),
        }
    }

    /// An order that eliminates `dropped` new variables, put first, and is this one on the `kept` others.
    #[must_use]
    pub fn eliminating(&self, dropped: usize, kept: usize) -> Self {
        match self {
            _ if dropped == 0 => self.clone(),
            Self::Lex => Self::Lex,
            _ if kept == 0 => Self::Grevlex,
            Self::Grevlex => Self::Blocks(vec![dropped, kept]),
            _ => {
                let first = Self::Grevlex
                    .square_matrix(dropped)
                    .into_iter()
                    .map(|row| [row, vec![0; kept]].concat());
                let second = self
                    .square_matrix(kept)
                    .into_iter()
                    .map(|row| [vec![0; dropped], row].concat());
                Self::Matrix(first.chain(second).collect())
            }
        }
    }

    /// The same order as an invertible matrix.
    pub fn square_matrix(&self, variables: usize) -> Vec<Vec<i32>> {
        validity::independent_rows(
            self.comparisons(variables)
                .iter()
                .map(|comparison| comparison.row(variables)),
        )
    }
}

fn blocks(sizes: &[usize]) -> impl Iterator<Item = Range<usize>> {
    sizes.iter().scan(0, |start, size| {
        Some(std::mem::replace(start, *start + size)..*start)
    })
}

fn first_decision(mut outcomes: impl Iterator<Item = Ordering>) -> Ordering {
    outcomes
        .find(|outcome| outcome.is_ne())
        .unwrap_or(Ordering::Equal)
}

fn by_degree(a: &[u32], b: &[u32]) -> Ordering {
    let degree = |exponents: &[u32]| exponents.iter().copied().map(u64::from).sum::<u64>();
    degree(a).cmp(&degree(b))
}

fn reverse_lex(a: &[u32], b: &[u32]) -> Ordering {
    b.iter().rev().cmp(a.iter().rev())
}

fn grevlex(a: &[u32], b: &[u32]) -> Ordering {
    by_degree(a, b).then_with(|| reverse_lex(a, b))
}

fn weigh(weights: &[i32], exponents: &[u32]) -> i128 {
    let products = weights
        .iter()
        .zip(exponents)
        .map(|(&w, &e)| i64::from(w) * i64::from(e));
    products.map(i128::from).sum()
}
