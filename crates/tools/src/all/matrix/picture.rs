//! Steps whose picture is the staircase of the pivots.

use algebra::Monomial;
use algebra::macaulay::Matrix;
use algebra::monomial_ideal::minimal_generators;

use super::attempts::Attempt;
use crate::field::DynField;
use crate::trace::{Picture, RenderedStep, Stairs};

/// A step up to the end of the elimination.
pub fn step_under_way(heading: &str, matrix: &Matrix<DynField>) -> RenderedStep {
    let stairs = stairs_of(matrix.pivots());
    RenderedStep {
        is_partial: true,
        ..RenderedStep::new(heading).showing(Picture::Stairs(stairs))
    }
}

/// `step` as it looks after the elimination, which marks the smallest corner that is missing.
pub fn after_elimination(
    step: RenderedStep,
    matrix: &Matrix<DynField>,
    attempt: &Attempt,
) -> RenderedStep {
    let mut stairs = stairs_of(matrix.pivots());
    if let Some(corner) = attempt.missing.last() {
        stairs.diamonds = (vec![corner.clone()], "missing corner".into());
    }
    RenderedStep {
        is_partial: !attempt.suffices(),
        ..step.showing(Picture::Stairs(stairs))
    }
}

fn stairs_of(pivots: Vec<Monomial>) -> Stairs {
    let mut corners = Vec::new();
    for place in minimal_generators(&pivots) {
        corners.push(pivots[place].clone());
    }
    Stairs {
        squares: (pivots, "pivot".into()),
        ..Stairs::of_leads("The staircase of the pivots", corners)
    }
}
