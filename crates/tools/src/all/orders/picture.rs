//! Monomials in the lattice, and an order as a path through it.

use algebra::Monomial;
use document::figure::{Figure, Lattice, LatticeTerm, Slice, View};
use document::{Detail, Sentence, sentence};
use itertools::iproduct;

use super::layers;
use super::steps::{OrdersStep, sorted_terms};
use crate::narration::order_in_words;
use crate::setup::Setup;
use crate::trace::TraceCursor;

const MOST_TERMS: usize = 200;

pub fn figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
    let setup = cursor.setup();
    let step: &OrdersStep = cursor.event().data()?;
    let lattice = match step {
        OrdersStep::Sorted(_) => {
            let terms = setup.f.iter().flat_map(|f| f.terms()).take(MOST_TERMS);
            let monomials: Vec<Monomial> = terms.map(|term| term.monomial.clone()).collect();
            lattice_of_monomials(setup, view, &monomials)
        }
        OrdersStep::Comparison => {
            lattice_of_monomials(setup, view, &sorted_terms(&cursor.trace)?.monomials)
        }
        OrdersStep::Path => lattice_of_path(setup, view),
    };
    let order = order_in_words(&setup.order);
    let caption = match step {
        OrdersStep::Sorted(_) | OrdersStep::Comparison => sentence!(
            "The squares are the monomials in question, and the diamond marks the largest in \
             {order}.",
            order
        ),
        OrdersStep::Path => sentence!(
            "Each arrow leads to the next larger of these monomials in {order}.",
            order
        ),
    };
    if matches!(step, OrdersStep::Path) && view.axes.len() == 3 {
        return Some(path_in_layers(setup, view, caption));
    }
    let figure = Figure::of_lattice(&lattice, &setup.notation(Detail::PAGE), view)
        .described(caption.text())
        .about("The lattice of monomials", caption);
    Some(figure)
}

/// A square for each monomial, and a diamond on the largest.
fn lattice_of_monomials(setup: &Setup, view: &View, monomials: &[Monomial]) -> Lattice {
    let slice = slice(setup, Some(&view.axes));
    let mut terms = Vec::new();
    for monomial in monomials {
        if let Some(at) = slice.point_of(monomial) {
            terms.push(LatticeTerm {
                at,
                is_divisible: true,
                is_fresh: false,
            });
        }
    }
    let largest = monomials.iter().max_by(|a, b| setup.order.compare(a, b));
    let diamond = largest.and_then(|largest| slice.point_of(largest));
    Lattice::without_ideal(slice, terms, diamond, Vec::new())
}

fn lattice_of_path(setup: &Setup, view: &View) -> Lattice {
    let slice = slice(setup, Some(&view.axes));
    let path = ascent(setup, Some(&view.axes))
        .iter()
        .filter_map(|monomial| slice.point_of(monomial))
        .collect();
    Lattice::without_ideal(slice, Vec::new(), None, path)
}

fn path_in_layers(setup: &Setup, view: &View, caption: Sentence) -> Figure {
    let mut axes = view.axes.clone();
    axes.sort_unstable();
    let slice = slice(setup, Some(&axes));
    let mut path = Vec::new();
    for monomial in ascent(setup, Some(&axes)) {
        if let Some(exponents) = slice.point_of(&monomial) {
            path.push((monomial, exponents));
        }
    }
    let (figure, meaning) = layers::draw(&path, axes[0], &setup.notation(Detail::PAGE));
    let caption = Sentence::paragraph([caption, meaning]);
    figure
        .described(caption.text())
        .about("The lattice of monomials", caption)
}

/// The monomials of low degree in the variables of the axes, smallest first.
pub fn ascent(setup: &Setup, axes: Option<&[usize]>) -> Vec<Monomial> {
    let slice = slice(setup, axes);
    let dimension = slice.axes.len();
    let degree = if dimension == 3 { 2 } else { 4 };
    let exponents = |axis: usize| if axis < dimension { 0..=degree } else { 0..=0 };
    let mut path = Vec::new();
    for (first, second, third) in iproduct!(exponents(0), exponents(1), exponents(2)) {
        if first + second + third <= degree {
            path.push(slice.monomial([first, second, third]));
        }
    }
    path.sort_by(|a, b| setup.order.compare(a, b));
    path
}

/// The part of the lattice that these axes span, or else the first three variables.
fn slice(setup: &Setup, axes: Option<&[usize]>) -> Slice {
    let variables = setup.variables.len();
    let first_three: Vec<usize> = (0..variables.min(3)).collect();
    Slice::through(axes.unwrap_or(&first_three), &vec![0; variables])
}
