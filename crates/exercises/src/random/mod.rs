//! What tasks draw their problems from.

mod generator;
mod ideals;
mod numbers;
mod terms_to_order;

pub use generator::{Generator, RationalPolynomial, RingChoice, all_differ, is_small};
pub use ideals::{
    HandRun, MOST_SUBTRACTIONS, draw_generators, draw_incomplete_basis, draw_reduced_basis,
    small_reduced_basis,
};
pub use terms_to_order::{draw_terms_to_order, ring_for_ordering};
