//! Multiplies an expression out, stopping as soon as a limit is passed.

mod arithmetic;
mod expansion;
mod polynomial;
mod ratio;

pub(crate) use arithmetic::Arithmetic;
pub(crate) use expansion::{Expansion, TotalSize};
pub(crate) use polynomial::Expander;
pub use ratio::Ratio;
pub(crate) use ratio::RatioExpander;
