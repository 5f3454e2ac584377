//! Coefficient fields.

mod prime;
mod rationals;

use std::fmt::Debug;

use num_rational::BigRational;

pub use prime::PrimeField;
pub use rationals::Rationals;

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

    /// The work, in the units of a [`Meter`](crate::Meter), of one operation on `a` and `b`.
    fn cost(&self, a: &Self::Element, b: &Self::Element) -> u64 {
        match (self.bits(a), self.bits(b)) {
            (0, 0) => 1,
            (a, b) => 12 + (a + b) / 8 + (a / 256) * (b / 256),
        }
    }
}
