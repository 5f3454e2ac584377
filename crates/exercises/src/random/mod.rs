//! What tasks draw their problems from.

mod divisions;
mod generator;
mod ideals;
mod numbers;
mod pieces;
mod terms_to_order;

pub use divisions::{draw_division, ring_for_division};
pub use generator::{Generator, RationalPolynomial, RingChoice, all_differ, is_small};
pub use ideals::{
    HandRun, MOST_SUBTRACTIONS, draw_generators, draw_incomplete_basis, draw_reduced_basis,
    small_reduced_basis,
};
pub use pieces::{draw_linear, draw_monomials, draw_points_and_line, draw_variable};
pub use terms_to_order::{draw_terms_to_order, ring_for_ordering};
