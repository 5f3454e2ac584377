//! Polynomials whose coefficients depend on parameters, and what becomes of them at special values.

mod cases;
mod joint_ring;
mod values;

pub use cases::{Case, Condition, cases};
pub use joint_ring::collect_parameters;
pub use values::{note_factors, specialise, value_at};
