//! What the steps find.

use algebra::{Interrupt, Ring, determinant};
use document::DisplayPolynomial;

use crate::context::DynContext;
use crate::field::DynField;
use crate::setup::Setup;

/// The coordinates of the map. This tool allows no fractions, so they are the numerators.
pub fn polynomial_map(setup: &Setup) -> Vec<DisplayPolynomial> {
    let numerators = setup.map.iter().map(|[numerator, _]| numerator);
    numerators.cloned().collect()
}

pub struct Jacobian {
    /// A row of partial derivatives for each coordinate of the map.
    pub matrix: Vec<Vec<DisplayPolynomial>>,
    pub determinant: DisplayPolynomial,
}

pub fn jacobian(context: &DynContext, map: &[DisplayPolynomial]) -> Result<Jacobian, Interrupt> {
    let matrix = determinant::jacobian(context.ring, map);
    let determinant = determinant::determinant(context.ring, &matrix, context.meter)?;
    context.assume_lead(&determinant);
    Ok(Jacobian {
        matrix,
        determinant,
    })
}

/// Why a map has no polynomial inverse.
pub enum Obstacle {
    /// Those of its source and its target differ.
    Dimensions,
    /// This Jacobian determinant is not a nonzero constant.
    Determinant(DisplayPolynomial),
    /// It fails van den Essen's criterion.
    BasisOfGraph,
}

pub struct Inverse {
    pub coordinates: Vec<DisplayPolynomial>,
    /// Its compositions with the map, unless they take too long to multiply out.
    pub after_map: Option<Vec<DisplayPolynomial>>,
    pub before_map: Option<Vec<DisplayPolynomial>>,
}

/// `outer` after `inner`, in the ring of `inner`, or `None` if that takes too long.
pub fn compose(
    context: &DynContext,
    ring: &Ring<DynField>,
    outer: &[DisplayPolynomial],
    inner: &[DisplayPolynomial],
) -> Option<Vec<DisplayPolynomial>> {
    context.optional(|meter| {
        outer
            .iter()
            .map(|f| ring.substitute(f, inner, meter))
            .collect()
    })
}
