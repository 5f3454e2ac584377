//! From exact polynomials to the curves and surfaces that the page draws.

use algebra::factor::{Exact, factor};
use algebra::{Order, Rationals, Ring};
use document::figure::{Layer, RealPolynomial, RealTerm};
use document::{Detail, DisplayPolynomial, to_rational};
use num_traits::{Signed, ToPrimitive};

use super::writing::Naming;
use crate::context::DynContext;

/// More curves or surfaces than this cannot be told apart.
const MOST_LAYERS: usize = 8;
/// Past this, floating point draws noise.
const HIGHEST_DEGREE: u64 = 40;
/// With more terms than these, a picture would be too slow to move.
const MOST_TERMS_OF_CURVES: usize = 600;
const MOST_TERMS_OF_SURFACES: usize = 200;

/// A polynomial of up to three variables, in floating point.
pub fn to_real(f: &Exact) -> RealPolynomial {
    let mut terms = Vec::new();
    for term in f.terms() {
        terms.push(RealTerm {
            coefficient: term.coefficient.to_f64().unwrap_or(0.0),
            exponents: on_three_axes(term.monomial.exponents()),
        });
    }
    RealPolynomial { terms }
}

/// The first three entries, with zeros for any that are missing.
pub fn on_three_axes<T: Copy + Default>(entries: &[T]) -> [T; 3] {
    std::array::from_fn(|axis| entries.get(axis).copied().unwrap_or_default())
}

/// A curve or surface for each polynomial in the variables `names`, or `None` unless all of them
/// can be drawn.
pub fn layers(
    context: &DynContext,
    names: &[String],
    polynomials: &[DisplayPolynomial],
    naming: Naming,
) -> Option<Vec<Layer>> {
    if !context.ring.field().is_rational() || !can_be_drawn(names.len(), polynomials) {
        return None;
    }
    let ring = Ring::new(Rationals, names.len(), Order::Grevlex);
    let notation = context.setup.notation(Detail::BRIEF).renamed(names);
    let mut layers = Vec::new();
    for (place, f) in polynomials.iter().enumerate() {
        let f = ring.adopt(&[to_rational(f)?]).remove(0);
        // A repeated factor has no change of sign to be found by, and factors cross more cleanly
        // when they are drawn one by one.
        let factors = context.optional(|meter| factor(&ring, &f, meter))?;
        layers.push(Layer {
            is_element: matches!(naming, Naming::Elements),
            factors: factors.iter().map(|(g, _)| to_scaled_real(g)).collect(),
            ..Layer::named(naming.name(&notation, place).text())
        });
    }
    Some(layers)
}

pub fn can_be_drawn(variables: usize, polynomials: &[DisplayPolynomial]) -> bool {
    let most_terms = match variables {
        2 => MOST_TERMS_OF_CURVES,
        3 => MOST_TERMS_OF_SURFACES,
        _ => return false,
    };
    let terms: usize = polynomials.iter().map(|f| f.terms().len()).sum();
    polynomials.len() <= MOST_LAYERS
        && terms <= most_terms
        && polynomials.iter().all(|f| f.degree() <= HIGHEST_DEGREE)
}

/// Divided by its largest coefficient, so that none overflows.
pub fn to_scaled_real(f: &Exact) -> RealPolynomial {
    let sizes = f.terms().iter().map(|term| term.coefficient.abs());
    let largest = sizes.max().unwrap_or_default();
    to_real(&f.map(|coefficient| coefficient / &largest))
}
