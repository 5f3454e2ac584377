//! Between algebraic numbers as they are shown, and as the algebra computes with them.

use algebra::{Extension, Field, Fraction, Poly, Ring};
use document::{DisplayPolynomial, Number, to_display, to_rational};

/// A number as an element of an extension.
pub fn to_element<F: Field<Element = Number>>(
    extension: &Extension<F>,
    a: &Number,
) -> DisplayPolynomial {
    match a {
        Number::Rational(_) => extension.ring().constant(a.clone()),
        Number::Symbolic(fraction) => to_display(fraction.parts()[0]),
    }
}

/// The reverse of [`to_element`].
pub fn from_element<F: Field<Element = Number>>(
    extension: &Extension<F>,
    a: &DisplayPolynomial,
) -> Number {
    let polynomial = to_rational(a).expect("the smaller field has no symbols");
    Fraction::whole(polynomial, extension.ring().variables()).into()
}

/// The same ring over the extension itself, and some polynomials as members of that.
pub fn over_extension<F: Field<Element = Number>>(
    extension: &Extension<F>,
    ring: &Ring<F>,
    list: &[DisplayPolynomial],
) -> (Ring<Extension<F>>, Vec<Poly<Extension<F>>>) {
    let own = Ring::new(extension.clone(), ring.variables(), ring.order().clone());
    let list = list.iter().map(|f| f.map(|c| to_element(extension, c)));
    (own, list.collect())
}

pub fn from_extension<F: Field<Element = Number>>(
    extension: &Extension<F>,
    list: &[Poly<Extension<F>>],
) -> Vec<DisplayPolynomial> {
    let list = list.iter().map(|f| f.map(|c| from_element(extension, c)));
    list.collect()
}
