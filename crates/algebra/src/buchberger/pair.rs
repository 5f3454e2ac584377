//! Pairs of basis elements, and the strategies that rank them.
//!
//! For sugar, see Giovini, Mora, Niesi, Robbiano and Traverso, "One sugar cube, please".

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::{Monomial, Order};

/// Two basis elements, counted from 0, with `i < j`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pair {
    /// The older element.
    pub i: usize,
    /// The newer element.
    pub j: usize,
}

impl Pair {
    /// The pair of two different elements, given in either order.
    pub fn new(a: usize, b: usize) -> Self {
        Self {
            i: a.min(b),
            j: a.max(b),
        }
    }

    /// How many pairs so many elements form.
    pub fn count_among(elements: usize) -> usize {
        elements * elements.saturating_sub(1) / 2
    }

    /// Its place in the order of arrival: (0, 1), (0, 2), (1, 2), (0, 3), …
    pub fn serial(self) -> usize {
        Self::count_among(self.j) + self.i
    }
}

/// A pair with what the strategies compare.
#[derive(Clone, Debug, PartialEq)]
pub struct WaitingPair {
    /// The two elements.
    pub pair: Pair,
    /// The lcm of their leading monomials.
    pub lcm: Monomial,
    /// The sugar of their S-polynomial.
    pub sugar: u64,
}

/// All that the queue needs to know of a basis element.
#[derive(Clone, Copy, Debug)]
pub struct ElementHead<'a> {
    /// Its leading monomial.
    pub lead: &'a Monomial,
    /// The degree that it would have if the input had been homogenised.
    pub sugar: u64,
}

impl ElementHead<'_> {
    /// The sugar of the multiple that leads with `lcm`.
    fn sugar_at(self, lcm: &Monomial) -> u64 {
        self.sugar.saturating_add(lcm.degree() - self.lead.degree())
    }
}

impl WaitingPair {
    /// The pair of two elements.
    pub fn new(pair: Pair, first: ElementHead, second: ElementHead) -> Self {
        let lcm = first.lead.lcm(second.lead);
        let sugar = first.sugar_at(&lcm).max(second.sugar_at(&lcm));
        Self { pair, lcm, sugar }
    }
}

/// Which pair is taken next.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Strategy {
    /// The oldest.
    First,
    /// The one with the smallest lcm, then the oldest.
    Normal,
    /// The one with the least sugar, then as [`Self::Normal`].
    Sugar,
}

impl Strategy {
    /// `Less` if `a` is taken before `b`.
    pub fn compare(self, order: &Order, a: &WaitingPair, b: &WaitingPair) -> Ordering {
        let by_age = || a.pair.serial().cmp(&b.pair.serial());
        let by_lcm = || order.compare(&a.lcm, &b.lcm).then_with(by_age);
        match self {
            Self::First => by_age(),
            Self::Normal => by_lcm(),
            Self::Sugar => a.sugar.cmp(&b.sugar).then_with(by_lcm),
        }
    }
}
