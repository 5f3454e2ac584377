//! A monomial order as a path through the lattice.

use algebra::Monomial;
use document::figure::{Lattice, LatticeTerm, Slice, View};

use super::run::{OrdersStep, sorted_terms};
use crate::setup::Setup;
use crate::trace::TraceCursor;

fn slice(setup: &Setup, axes: Option<&[usize]>) -> Slice {
    let first: Vec<usize> = (0..setup.variables.len().min(3)).collect();
    Slice::through(axes.unwrap_or(&first), &vec![0; setup.variables.len()])
}

/// The monomials of low degree in the variables of the axes, smallest first.
pub fn ascent(setup: &Setup, axes: Option<&[usize]>) -> Vec<Monomial> {
    let slice = slice(setup, axes);
    let degree = if slice.axes.len() == 3 { 2 } else { 4 };
    let along = |axis: usize| 0..=if axis < slice.axes.len() { degree } else { 0 };
    let spots = along(0).flat_map(|a| along(1).flat_map(move |b| along(2).map(move |c| [a, b, c])));
    let mut path: Vec<Monomial> = spots
        .filter(|spot| spot.iter().sum::<u32>() <= degree)
        .map(|spot| slice.monomial(spot))
        .collect();
    path.sort_by(|a, b| setup.order.compare(a, b));
    path
}

/// The monomials that the step is about, with the largest marked; at the last step, the path.
pub(super) fn subject(cursor: &TraceCursor, view: &View) -> Lattice {
    let (setup, slice) = (cursor.setup(), slice(cursor.setup(), Some(&view.axes)));
    let (marked, path): (Vec<&Monomial>, _) =
        match (cursor.event().data(), sorted_terms(&cursor.trace)) {
            (Some(OrdersStep::Comparison), Some(sorted_terms)) => {
                (sorted_terms.monomials.iter().collect(), Vec::new())
            }
            (Some(OrdersStep::Path), _) => (Vec::new(), ascent(setup, Some(&view.axes))),
            _ => (
                setup
                    .f
                    .iter()
                    .flat_map(|f| f.terms())
                    .take(200)
                    .map(|term| &term.monomial)
                    .collect(),
                Vec::new(),
            ),
        };
    let largest = marked
        .iter()
        .max_by(|a, b| setup.order.compare(a, b))
        .and_then(|largest| slice.point_of(largest));
    let terms = marked
        .iter()
        .filter_map(|monomial| slice.point_of(monomial))
        .map(|at| LatticeTerm {
            at,
            is_divisible: true,
            is_fresh: false,
        })
        .collect();
    Lattice::without_ideal(
        slice.clone(),
        terms,
        largest,
        path.iter()
            .filter_map(|monomial| slice.point_of(monomial))
            .collect(),
    )
}
