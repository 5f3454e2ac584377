//! The kinds of order, and how each compares two monomials.

use std::cmp::Ordering;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::comparison::{Comparison, weighted_degree};
use super::rank::independent_rows;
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

impl Order {
    /// Compares two monomials.
    ///
    /// ```
    /// use staircase_algebra::{Monomial, Order};
    ///
    /// let xz = Monomial::new([1, 0, 1]);
    /// let y2 = Monomial::new([0, 2, 0]);
    /// assert!(Order::Grlex.compare(&xz, &y2).is_gt());
    /// assert!(Order::Grevlex.compare(&xz, &y2).is_lt());
    /// ```
    pub fn compare(&self, a: &Monomial, b: &Monomial) -> Ordering {
        self.compare_exponents(a.exponents(), b.exponents())
    }

    pub(crate) fn compare_exponents(&self, left: &[u32], right: &[u32]) -> Ordering {
        let by_weight =
            |weights: &[i32]| weighted_degree(weights, left).cmp(&weighted_degree(weights, right));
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
        let all = 0..variables;
        let mut list = Vec::new();
        match self {
            Self::Lex => list.extend(all.map(Comparison::More)),
            Self::Grlex => {
                list.push(Comparison::Degree(all.clone()));
                list.extend(all.map(Comparison::More));
            }
            Self::Grevlex => list.extend(grevlex_comparisons(all)),
            Self::Weights(weights) => {
                list.push(Comparison::Weighted(weights.clone()));
                list.extend(reverse_lex_comparisons(all));
            }
            Self::Elimination(count) => {
                list.push(Comparison::Degree(0..*count));
                list.extend(grevlex_comparisons(all));
            }
            Self::Blocks(sizes) => list.extend(blocks(sizes).flat_map(grevlex_comparisons)),
            Self::Matrix(rows) => list.extend(rows.iter().cloned().map(Comparison::Weighted)),
        }
        list
    }

    /// The weights that the order compares first, if they are all positive.
    pub fn grading(&self, variables: usize) -> Option<Vec<u32>> {
        let weights = match self.comparisons(variables).first() {
            Some(first) => first.row(variables),
            None => Vec::new(),
        };
        if weights.iter().any(|&weight| weight <= 0) {
            return None;
        }
        Some(weights.into_iter().map(i32::unsigned_abs).collect())
    }

    /// The order on the monomials in some of so many variables, given in increasing place.
    #[must_use]
    pub fn restricted(&self, kept: &[usize], variables: usize) -> Self {
        let select = |row: &Vec<i32>| kept.iter().map(|&variable| row[variable]).collect();
        match self {
            Self::Lex | Self::Grlex | Self::Grevlex => self.clone(),
            _ if kept.is_empty() => Self::Grevlex,
            Self::Weights(weights) => Self::Weights(select(weights)),
            _ => {
                let rows = self.square_matrix(variables);
                Self::Matrix(independent_rows(rows.iter().map(select)))
            }
        }
    }

    /// An order that eliminates `dropped` new variables, put first, and is this one on the `kept`
    /// others.
    #[must_use]
    pub fn eliminating(&self, dropped: usize, kept: usize) -> Self {
        match self {
            _ if dropped == 0 => self.clone(),
            Self::Lex => Self::Lex,
            _ if kept == 0 => Self::Grevlex,
            Self::Grevlex => Self::Blocks(vec![dropped, kept]),
            _ => Self::product(&Self::Grevlex, dropped, self, kept),
        }
    }

    /// This order on so many variables, with ties broken by grevlex on `more` that come after them.
    #[must_use]
    pub fn above(&self, variables: usize, more: usize) -> Self {
        match self {
            Self::Grevlex => Self::Blocks(vec![variables, more]),
            order => Self::product(order, variables, &Self::Grevlex, more),
        }
    }

    /// `first` on the first few variables, with ties broken by `second` on the others.
    pub(crate) fn product(
        first: &Self,
        first_variables: usize,
        second: &Self,
        second_variables: usize,
    ) -> Self {
        let mut rows = Vec::new();
        for row in first.square_matrix(first_variables) {
            rows.push([row, vec![0; second_variables]].concat());
        }
        for row in second.square_matrix(second_variables) {
            rows.push([vec![0; first_variables], row].concat());
        }
        Self::Matrix(rows)
    }

    /// The same order as an invertible matrix.
    pub fn square_matrix(&self, variables: usize) -> Vec<Vec<i32>> {
        let comparisons = self.comparisons(variables);
        independent_rows(comparisons.iter().map(|each| each.row(variables)))
    }
}

fn grevlex_comparisons(block: Range<usize>) -> impl Iterator<Item = Comparison> {
    std::iter::once(Comparison::Degree(block.clone())).chain(reverse_lex_comparisons(block))
}

/// The first variable is left out: once the degree and the others tie, so does it.
fn reverse_lex_comparisons(block: Range<usize>) -> impl Iterator<Item = Comparison> {
    block.skip(1).rev().map(Comparison::Less)
}

/// The variables of each block.
fn blocks(sizes: &[usize]) -> impl Iterator<Item = Range<usize>> {
    let mut end = 0;
    sizes.iter().map(move |size| {
        end += size;
        end - size..end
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
