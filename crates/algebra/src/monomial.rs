//! Monomials, as lists of exponents.

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::Interrupt;

/// A product of variables, as one exponent for each variable of the ring, largest variable first.
///
/// The derived `Ord` is for use as a map key; monomial orders are in [`Order`](crate::Order).
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Monomial(SmallVec<[u32; 8]>);

impl Monomial {
    /// The monomial with these exponents.
    pub fn new(exponents: impl IntoIterator<Item = u32>) -> Self {
        Self(exponents.into_iter().collect())
    }

    /// The monomial 1.
    pub fn one(variables: usize) -> Self {
        Self(SmallVec::from_elem(0, variables))
    }

    /// A power of one of so many variables.
    pub fn power(variables: usize, variable: usize, exponent: u32) -> Self {
        Self::new((0..variables).map(|each| if each == variable { exponent } else { 0 }))
    }

    /// One exponent for each variable.
    pub fn exponents(&self) -> &[u32] {
        &self.0
    }

    /// The total degree.
    pub fn degree(&self) -> u64 {
        self.0.iter().copied().map(u64::from).sum()
    }

    /// Whether this is the monomial 1.
    pub fn is_one(&self) -> bool {
        self.0.iter().all(|&exponent| exponent == 0)
    }

    /// The variables that occur.
    pub fn variables(&self) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(|&place| self.0[place] > 0)
    }

    /// The last variable that occurs.
    pub(crate) fn last_variable(&self) -> Option<usize> {
        self.0.iter().rposition(|&exponent| exponent > 0)
    }

    /// Whether `other` is a multiple of this.
    pub fn divides(&self, other: &Self) -> bool {
        self.zip(other).all(|(a, b)| a <= b)
    }

    /// Whether the two have no variable in common.
    pub fn is_coprime_to(&self, other: &Self) -> bool {
        self.zip(other).all(|(a, b)| a == 0 || b == 0)
    }

    /// The least common multiple.
    pub fn lcm(&self, other: &Self) -> Self {
        Self::new(self.zip(other).map(|(a, b)| a.max(b)))
    }

    /// The greatest common divisor.
    pub fn gcd(&self, other: &Self) -> Self {
        Self::new(self.zip(other).map(|(a, b)| a.min(b)))
    }

    /// The product, unless an exponent overflows.
    pub fn times(&self, other: &Self) -> Result<Self, Interrupt> {
        let mut product = self.clone();
        for (exponent, more) in product.0.iter_mut().zip(other.exponents()) {
            *exponent = exponent
                .checked_add(*more)
                .ok_or(Interrupt::ExponentOverflow)?;
        }
        Ok(product)
    }

    /// The quotient, if `divisor` divides this.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        if !divisor.divides(self) {
            return None;
        }
        Some(Self::new(self.zip(divisor).map(|(a, b)| a - b)))
    }

    fn zip<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (u32, u32)> + 'a {
        debug_assert_eq!(self.0.len(), other.0.len(), "monomials of different rings");
        self.0.iter().copied().zip(other.0.iter().copied())
    }
}
