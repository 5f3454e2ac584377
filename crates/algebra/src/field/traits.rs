//! What every field of coefficients can do.

use std::fmt::Debug;

use num_rational::BigRational;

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

    /// The work, in the units of a [`Meter`], of one operation on `a` and `b`.
    fn cost(&self, a: &Self::Element, b: &Self::Element) -> u64 {
        match (self.bits(a), self.bits(b)) {
            (0, 0) => 1,
            (a, b) => 12 + (a + b) / 8 + (a / 256) * (b / 256),
        }
    }

    /// An estimate of the memory that these elements take, the same on every machine.
    fn bytes(&self, elements: &[Self::Element]) -> u64 {
        let mut bytes = 8 * elements.len() as u64;
        for element in elements {
            let bits = self.bits(element);
            if bits > 0 {
                bytes += 64 + bits / 8;
            }
        }
        bytes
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
        for (total, entry) in sum.iter_mut().zip(row) {
            if !self.is_zero(entry) {
                meter.spend(2 * self.cost(factor, entry))?;
                *total = self.add(total, &self.multiply(factor, entry));
            }
        }
        Ok(())
    }
}
