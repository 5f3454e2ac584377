//! Monomial orders. See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 2, §2.

mod comparison;
mod monomial_order;
mod rank;
mod validity;

pub use comparison::Comparison;
pub use monomial_order::Order;
pub use validity::OrderError;
