//! Coefficient fields.

mod fractions;
mod prime;
mod rationals;

use std::fmt::Debug;

use num_rational::BigRational;

pub use fractions::{Fraction, Fractions};
pub use prime::PrimeField;
pub use rationals::Rationals;

use crate::{Interrupt, Meter};

/// A field, as an object that acts on plain elements.
pub trait Field: Clone {
    /// An element, in a canonical form so that `==` is equality in the field.
    type Element: Clone + PartialEq + Debug;

    /// The additive identity.
    fn zero(&self) -> Self::Element;
    /// The multiplicative identity.
    fn one(&self) -> Self::Element;
    /// Whether `a` is 0.
    fn is_zero(&self, a: &Self::Element) -> bool;
    /// `a + b`.
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `−a`.
    fn negate(&self, a: &Self::Element) -> Self::Element;
    /// `a · b`.
    fn multiply(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `1 / a`.
    ///
    /// # Panics
    /// If `a` is zero.
    fn invert(&self, a: &Self::Element) -> Self::Element;
    /// The image of a fraction, or `None` if its denominator is zero in this field.
    fn embed(&self, fraction: &BigRational) -> Option<Self::Element>;
    /// The size of `a` in bits, or 0 if all elements have one small size.
    fn bits(&self, a: &Self::Element) -> u64;

    /// The image of an integer.
    fn integer(&self, integer: i64) -> Self::Element {
        self.embed(&BigRational::from_integer(integer.into()))
            .expect("it has no denominator")
    }

    /// The work, in the units of a [`Meter`](crate::Meter), of one operation on `a` and `b`.
    fn cost(&self, a: &Self::Element, b: &Self::Element) -> u64 {
        match (self.bits(a), self.bits(b)) {
            (0, 0) => 1,
            (a, b) => 12 + (a + b) / 8 + (a / 256) * (b / 256),
        }
    }

    /// An estimate of the memory that these elements take, the same on every machine.
    fn bytes(&self, elements: &[Self::Element]) -> u64 {
        let digits = |bits: u64| if bits == 0 { 0 } else { 64 + bits / 8 };
        elements.iter().map(|a| 8 + digits(self.bits(a))).sum()
    }

    /// Adds `factor` · `row` to the first entries of `sum`.
    fn add_multiple(
        &self,
        sum: &mut [Self::Element],
        factor: &Self::Element,
        row: &[Self::Element],
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        meter.spend(row.len() as u64 / 8)?;
        for (entry, c) in sum.iter_mut().zip(row).filter(|(_, c)| !self.is_zero(c)) {
            meter.spend(2 * self.cost(factor, c))?;
            *entry = self.add(entry, &self.multiply(factor, c));
        }
        Ok(())
    }
}
