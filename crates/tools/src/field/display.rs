//! Fields whose elements can be written down.

use algebra::factor::Exact;
use algebra::{BasisField, Field, Interrupt, Meter, Poly, PrimeField, Rationals};
use document::{DisplayPolynomial, Number};
use num_rational::BigRational;

pub trait DisplayField: BasisField {
    fn show(&self, element: &Self::Element) -> Number;

    /// The element that is shown as `number`.
    fn element(&self, number: &Number) -> Self::Element;

    fn show_polynomial(&self, f: &Poly<Self>) -> DisplayPolynomial {
        f.map(|coefficient| self.show(coefficient))
    }

    /// The polynomial that is shown as `f`.
    fn polynomial(&self, f: &DisplayPolynomial) -> Poly<Self> {
        f.map(|coefficient| self.element(coefficient))
    }

    /// With parameters, the irreducible factors of what has been divided by since this was last
    /// asked. So no tool can divide without saying so.
    fn conditions(&self, _: &Meter) -> Result<Vec<Exact>, Interrupt> {
        Ok(Vec::new())
    }

    /// With parameters, makes it a condition that this is not zero.
    fn assume_nonzero(&self, _: &Self::Element) {}
}

impl DisplayField for Rationals {
    fn show(&self, element: &BigRational) -> Number {
        element.clone().into()
    }

    fn element(&self, number: &Number) -> BigRational {
        number.rational().cloned().expect("there are no parameters")
    }
}

impl DisplayField for PrimeField {
    fn show(&self, element: &u32) -> Number {
        self.balanced(*element).into()
    }

    fn element(&self, number: &Number) -> u32 {
        let integer = number.rational().expect("there are no parameters");
        self.embed(integer).expect("it has no denominator")
    }
}
