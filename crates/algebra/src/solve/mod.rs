//! Every solution of a system that has finitely many: over ℚ the complex ones, and over a prime
//! field those that lie in it.

mod arithmetic;
mod complex;
mod finite;
mod roots;
mod solutions;
mod traces;

pub use complex::{Value, solve};
pub use finite::points;
pub use solutions::{Partial, Solutions};
